//! Base64 with the alphabet for addresses and no padding (RFC 4648, section 5).
//!
//! ```
//! use batch_codes::code::base64;
//!
//! assert_eq!(base64::encode(&[251, 255]), "-_8");
//! assert_eq!(base64::decode("-_8"), Some(vec![251, 255]));
//! ```

use ::base64::{
    Engine, alphabet,
    engine::{GeneralPurpose, general_purpose::NO_PAD},
};

/// The spare bits of the last character mean nothing, so a stored link opens whatever they are.
const ENGINE: GeneralPurpose = GeneralPurpose::new(&alphabet::URL_SAFE, NO_PAD.with_decode_allow_trailing_bits(true));

/// The bytes as text.
pub fn encode(bytes: &[u8]) -> String {
    ENGINE.encode(bytes)
}

/// The bytes, or `None` if the text has a wrong character or length.
pub fn decode(text: &str) -> Option<Vec<u8>> {
    ENGINE.decode(text).ok()
}
