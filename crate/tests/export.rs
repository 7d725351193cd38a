//! What each format looks like, and that LaTeX compiles. These tests need `pdflatex`.

mod common;

use batch_codes::{
    Batch, Code, Family, ItemSet, Layout, ServerSet,
    formats::{self, Format, WriteError, json::CodeJson},
    ranges,
};
use std::{fs, path::Path, process::Command};

fn text(code: &Code, format: Format) -> String {
    formats::write(code, format).unwrap().text
}

fn full(n: usize, m: usize) -> Code {
    Code::from_columns(m, vec![ServerSet::full(m); n]).unwrap()
}

fn with_names(code: Code, name: impl Fn(usize) -> String) -> Code {
    let (item_names, server_names) = ((0..code.n()).map(&name).collect(), (0..code.m()).map(&name).collect());
    code.with_layout(Layout { item_names, server_names, ..Layout::default() }).unwrap()
}

const HOSTILE: [&str; 10] = [
    "=1+1",
    "@SUM(A1)",
    "007",
    "\\input{missing}",
    "a&b%c#d_e^f~g$",
    "</text><script>",
    "[1] \"two\"\nlines",
    "中 😀",
    "ÀÇÑØÅÆßçñøåæÿ",
    "x",
];

fn hostile() -> Code {
    with_names(Code::blank(10, 10).unwrap(), |at| HOSTILE[at].to_owned())
}

#[test]
fn each_format_is_what_its_tool_expects() {
    let code = Code::from_numbers(3, &[vec![1, 2], vec![2, 3], vec![1]]).unwrap();
    let expected = [
        (Format::Matrix, "1 0 1\n1 1 0\n0 1 0\n"),
        (Format::Csv, "1,0,1\n1,1,0\n0,1,0\n"),
        (Format::Blocks, "1 2\n2 3\n1\n"),
        (Format::Alist, "3 3\n2 2\n2 2 1\n2 2 1\n1 2\n2 3\n1 0\n1 3\n1 2\n2 0\n"),
    ];
    for (format, expected) in expected {
        assert_eq!(
            formats::write(&code, format).unwrap(),
            formats::Export { text: expected.to_owned(), losses: Vec::new() }
        );
    }
    assert!(text(&code, Format::Mtx).ends_with("\n3 3 5\n1 1\n2 1\n2 2\n3 2\n1 3\n"));
    let spare = Code::from_numbers(4, &[vec![2], vec![]]).unwrap();
    assert_eq!(text(&spare, Format::Blocks), "# blocks-from-1 on 4 servers\n2\n-\n");
}

#[test]
fn gap_and_sage_say_what_their_designs_change() {
    let code = Code::from_numbers(3, &[vec![1, 2], vec![2, 3], vec![]]).unwrap();
    let gap = formats::write(&code, Format::Gap).unwrap();
    assert!(gap.text.starts_with("code := rec(v := 3, blocks := [\n  [1, 2],\n  [2, 3],\n  []\n]);\n"));
    assert!(gap.text.contains("design := BlockDesign(code.v, ") && gap.losses[0].contains("no empty block"));
    let sage = formats::write(&code, Format::Sage).unwrap();
    assert!(sage.text.ends_with("\nIncidenceStructure(3, [\n  [0, 1],\n  [1, 2],\n  []\n])\n"));
    assert!(sage.text.starts_with("# Sage sorts") && sage.losses[0].contains("numbers the items differently"));
    let sorted = Code::from_numbers(3, &[vec![1], vec![1, 2], vec![2, 3]]).unwrap();
    assert!(
        [Format::Gap, Format::Sage].iter().all(|&format| formats::write(&sorted, format).unwrap().losses.is_empty())
    );
}

#[test]
fn json_holds_everything_and_the_others_say_what_they_lose() {
    for code in Family::ALL.map(|family| common::build(family, 5)) {
        assert_eq!(formats::read_text(&text(&code, Format::Json), None).unwrap().code, code);
        assert_eq!(Code::try_from(CodeJson::from(&code)).as_ref(), Ok(&code));
        for format in Format::ALL {
            let export = formats::write(&code, format).unwrap();
            assert_eq!(export.losses.is_empty(), format == Format::Json);
            assert_eq!(
                formats::read_text(&export.text, None).is_ok_and(|back| back.code.same_matrix(&code)),
                format != Format::Svg
            );
            assert_eq!(format.name().parse(), Ok(format));
        }
    }
    let newer = CodeJson { format: "batch-code/2".to_owned(), ..CodeJson::from(&full(1, 1)) };
    assert!(Code::try_from(newer).unwrap_err().to_string().contains("newer"));
}

#[test]
fn names_stay_text() {
    let csv = text(&hostile(), Format::Csv);
    assert!(csv.starts_with("\u{feff}server/item,\"'=1+1\",\"'@SUM(A1)\",\"'007\","), "{csv}");
    let svg = text(&hostile(), Format::Svg);
    assert!(svg.contains("&lt;/text&gt;&lt;script&gt;") && svg.contains("a&amp;b") && !svg.contains("<script"));
    for format in [Format::Json, Format::Csv, Format::Latex] {
        assert_eq!(formats::read_text(&text(&hostile(), format), None).unwrap().code, hostile(), "{format:?}");
    }
}

#[test]
fn latex_compiles() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("latex");
    fs::create_dir_all(&folder).unwrap();
    let long_names = |code| with_names(code, |_| "中".repeat(70));
    let codes = [
        common::build(Family::Td, 4),
        hostile(),
        common::build(Family::Affine, 19),
        full(540, 540),
        with_names(full(148, 148), |at| at.to_string()),
        full(2, 1100),
        full(1100, 2),
        long_names(full(3, 3)),
    ];
    for (at, code) in codes.iter().enumerate() {
        let file = format!("code-{at}.tex");
        fs::write(folder.join(&file), text(code, Format::Latex)).unwrap();
        let options = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", &file];
        let run = Command::new("pdflatex").args(options).current_dir(&folder).output().expect("pdflatex is installed");
        let log = String::from_utf8_lossy(&run.stdout);
        assert!(run.status.success() && log.contains("(1 page"), "{log}");
    }
}

#[test]
fn the_picture_shows_the_verdict() {
    let plane = common::build(Family::Affine, 3);
    let draw = |items: ItemSet| formats::svg(&plane, Some(&Batch::of(&plane, items))).unwrap();
    let served = draw(ranges::parse("1,4,11", 12).unwrap());
    assert!(served.contains("3 items on 6 servers: all can be read at once") && served.contains(">vertical<"));
    assert!(draw(ItemSet::full(12)).contains("outlined: 10 items on 9 servers"));
    assert!(text(&common::build(Family::Td, 4), Format::Svg).contains("stroke-linecap=\"square\""));
    assert!(text(&common::build(Family::Affine, 64), Format::Svg).len() < 4 << 20);
}

#[test]
fn absurd_outputs_are_refused() {
    let dense = full(8192, 1200);
    assert_eq!(formats::write(&dense, Format::Mtx), Err(WriteError::TooLong(Format::Mtx)));
    assert!(matches!(formats::write(&dense, Format::Svg), Err(WriteError::TooManyDots { .. })));
    assert!(matches!(formats::write(&dense, Format::Latex), Err(WriteError::TooLargeForLatex { .. })));
}
