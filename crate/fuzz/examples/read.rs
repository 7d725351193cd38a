//! No input panics, every offer is true, and whatever is read can be written and read back.
#![no_main]

use batch_codes::formats::{self, Format, ReadAs, ReadOptions};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length picks the reading, the columns and the format, so that ordinary files serve as seeds.
    let options = ReadOptions::default().with_choice(ReadAs::ALL.get(bytes.len() % 47).copied());
    let columns = [("", "2"), ("1", "2"), ("block", "variety"), ("", "2,3,4"), ("1,2", "3")];
    let (item, servers) = columns.get(bytes.len() % 13).copied().unwrap_or_default();
    let options = options.with_item_column(item).with_server_columns(servers);
    let format = Format::ALL[bytes.len() % Format::ALL.len()];
    let outcome = formats::read_with(bytes, options);
    let offers = match &outcome {
        Ok(import) => formats::other_readings(bytes, options, import),
        Err(refusal) => refusal.offers.clone(),
    };
    for offer in offers {
        let code = formats::read_with(bytes, offer.options()).unwrap().code;
        assert_eq!((code.n(), code.m()), (offer.items, offer.servers));
    }
    assert!(
        formats::split(bytes, options, 6).is_none_or(|table| table
            .rows
            .iter()
            .chain([&table.headings])
            .any(|row| row.len() > 1))
    );
    let Ok(formats::Import { code, .. }) = outcome else { return };
    if code.n() + code.m() > 200 {
        return;
    }
    let export = formats::write(&code, format).unwrap();
    if format != Format::Svg {
        let back = formats::read(export.text.as_bytes(), None).unwrap().code;
        assert!(back.same_matrix(&code), "{}", export.text);
        assert!(back == code || !export.losses.is_empty(), "{}", export.text);
    }
});
