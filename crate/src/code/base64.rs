//! Base64 with the alphabet for addresses and no padding (RFC 4648, section 5).

const ALPHABET: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

pub fn encode(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len() / 3 * 4 + 3);
    for chunk in bytes.chunks(3) {
        let bits = chunk.iter().fold(0, |bits, &byte| bits << 8 | usize::from(byte)) << (24 - 8 * chunk.len());
        (0..=chunk.len()).for_each(|digit| text.push(ALPHABET[bits >> (18 - 6 * digit) & 63].into()));
    }
    text
}

pub fn decode(text: &str) -> Option<Vec<u8>> {
    let mut values = [None; 256];
    (0u8..).zip(ALPHABET).for_each(|(value, &digit)| values[usize::from(digit)] = Some(value));
    let mut bytes = Vec::with_capacity(text.len() / 4 * 3 + 2);
    for chunk in text.as_bytes().chunks(4) {
        let bits = chunk.iter().try_fold(0, |bits, &digit| Some(bits << 6 | u32::from(values[usize::from(digit)]?)))?;
        let count = Some(chunk.len() - 1).filter(|&count| count > 0)?;
        bytes.extend_from_slice(&(bits << (24 - 6 * chunk.len())).to_be_bytes()[1..=count]);
    }
    Some(bytes)
}
