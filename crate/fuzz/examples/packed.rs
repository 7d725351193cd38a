//! No link panics, and whatever is decoded survives being packed again.
#![no_main]

use batch_codes::code::packed;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = packed::from_text(&String::from_utf8_lossy(bytes));
    // With a right checksum the input reaches the decoder proper.
    let sealed = [bytes, &packed::checksum(bytes).to_le_bytes()].concat();
    if let Ok(code) = packed::decode(&sealed)
        && code.n() + code.m() <= 2000
    {
        assert_eq!(packed::decode(&packed::encode(&code)), Ok(code));
    }
});
