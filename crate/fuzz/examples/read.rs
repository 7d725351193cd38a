//! No input panics, and whatever is read can be written and read back.
#![no_main]

use batch_codes::formats::{self, Format, ReadAs, ReadOptions};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length picks the reading and the format, so that ordinary files serve as seeds.
    let options = ReadOptions::default().with_choice(ReadAs::ALL.get(bytes.len() % 47).copied());
    let format = Format::ALL[bytes.len() % Format::ALL.len()];
    let Ok(formats::Import { code, .. }) = formats::read_with(bytes, options) else { return };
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
