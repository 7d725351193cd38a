//! Seeded properties: every data format reads back, and no input panics.

mod common;

use batch_codes::{
    Batch, Code, Layout,
    formats::{self, Format, Reading, json::CodeJson},
    rng::Rng,
};
use proptest::prelude::*;

fn data_formats() -> impl Iterator<Item = Format> {
    Format::ALL.into_iter().filter(|&format| format != Format::Svg)
}

fn round_trip(code: &Code, format: Format) -> Code {
    let text = formats::write(code, format).unwrap().text;
    let read = formats::read(text.as_bytes(), None).unwrap_or_else(|error| panic!("{error}\n{text}")).code;
    assert!(read.same_matrix(code), "{format:?} changed the matrix:\n{text}");
    read
}

#[test]
fn every_matrix_up_to_three_by_three_reads_back() {
    for (n, m) in (1..=3).flat_map(|n| (1..=3).map(move |m| (n, m))) {
        for bits in 0..1 << (n * m) {
            let column = |item| (1..=m).filter(|server| bits >> (item * m + server - 1) & 1 == 1).collect();
            let code = Code::from_numbers(m, &(0..n).map(column).collect::<Vec<_>>()).unwrap();
            data_formats().for_each(|format| assert_eq!(round_trip(&code, format), code, "{format:?}"));
        }
    }
}

/// Text that means something to some reader.
const PIECES: [&str; 48] = [
    "0",
    "1",
    "2",
    "12",
    "8193",
    "4294967296",
    "1.0",
    "1e9",
    "x",
    "é",
    "中",
    "😀",
    " ",
    "\t",
    "\n",
    "\r",
    "\n\n",
    ",",
    ";",
    "\"",
    "'",
    "[",
    "]",
    "(",
    ")",
    "{",
    "}",
    ":",
    "=",
    "..",
    "-",
    "#",
    "%",
    "&",
    "|",
    "\\",
    "\\\\",
    "\\u",
    "\\begin{array}",
    "\\end{array}",
    "rec(",
    "server/item",
    "<",
    "$",
    "^",
    "\u{a0}",
    "sep=",
    "true",
];

fn name() -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(&PIECES[..]), 0..4).prop_map(|pieces| pieces.concat())
}

/// An input that some error points at must have that line and column.
fn survives(bytes: &[u8], reading: Option<Reading>) {
    match formats::read(bytes, reading) {
        Ok(import) => drop(round_trip(&import.code, Format::Json)),
        Err(error) => {
            assert!(error.message.ends_with(['.', '?']), "{error}");
            let line_ends = bytes.iter().filter(|byte| b"\r\n".contains(byte)).count();
            assert!(error.line <= Some(line_ends + 1) && error.column <= Some(bytes.len() + 1), "{error}");
        }
    }
}

proptest! {
    #![proptest_config(common::seeded(1000))]

    #[test]
    fn random_codes_read_back(seed: u64) {
        let code = common::random_code(&mut Rng::new(seed), 14, 14);
        data_formats().for_each(|format| drop(round_trip(&code, format)));
    }

    #[test]
    fn names_read_back_where_the_format_holds_them(seed: u64, names in prop::collection::vec(name(), 9)) {
        let code = common::random_code(&mut Rng::new(seed), 4, 4);
        let (item_names, server_names) = (names[..code.n()].to_vec(), names[4..4 + code.m()].to_vec());
        prop_assume!([&item_names, &server_names].iter().all(|names| !names.concat().is_empty()));
        let layout = Layout { item_names, server_names, ..Layout::default() };
        let code = code.with_layout(layout.clone()).unwrap();
        for format in [Format::Csv, Format::Latex] {
            prop_assert_eq!(&round_trip(&code, format), &code, "{:?}", format);
        }
        let code = code.with_layout(Layout { name: Some(names[8].clone()), ..layout }).unwrap();
        prop_assert_eq!(&round_trip(&code, Format::Json), &code);
        let by_serde = serde_json::to_string(&CodeJson::from(&code)).unwrap();
        prop_assert_eq!(&formats::read_text(&by_serde, None).unwrap().code, &code);
        let by_hand: CodeJson = serde_json::from_str(&formats::write(&code, Format::Json).unwrap().text).unwrap();
        prop_assert_eq!(by_hand, CodeJson::from(&code));
    }

    #[test]
    fn any_batch_can_be_drawn(seed: u64) {
        let mut rng = Rng::new(seed);
        let code = common::random_code(&mut rng, 70, 9);
        let mut batch = Batch::new(&code);
        code.items().for_each(|item| batch.items.set(item, rng.below(8) == 0));
        code.servers().for_each(|server| batch.down.set(server, rng.below(8) == 0));
        let svg = formats::svg(&code, Some(&batch)).unwrap();
        prop_assert_eq!(svg.matches("h.1").count(), code.storage());
        prop_assert_eq!(svg.matches("0-20 0").count(), batch.check(&code).reads().count());
    }
}

proptest! {
    #![proptest_config(common::seeded(10_000))]

    #[test]
    fn noise_never_panics(pieces in prop::collection::vec(prop::sample::select(&PIECES[..]), 0..24), reading in 0..12usize) {
        survives(pieces.concat().as_bytes(), Reading::ALL.get(reading).copied());
    }

    #[test]
    fn damaged_files_never_panic(seed: u64, format in 0..Format::ALL.len()) {
        let mut rng = Rng::new(seed);
        let mut bytes = formats::write(&common::random_code(&mut rng, 5, 5), Format::ALL[format]).unwrap().text.into_bytes();
        for _ in 0..=rng.below(3) {
            let from = rng.below(bytes.len());
            let to = bytes.len().min(from + rng.below(4));
            let stray = [rng.below(256) as u8];
            let patch = PIECES.get(rng.below(PIECES.len() + 8)).map_or(&stray[..], |piece| piece.as_bytes());
            bytes.splice(from..to, patch.iter().copied());
        }
        survives(&bytes, None);
    }
}
