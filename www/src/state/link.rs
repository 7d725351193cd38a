//! Settings as the part of an address after "#": `v=1.SUM&key=value&…`.
//!
//! SUM is a checksum of the rest. It comes first, so a link that lost its end gives itself away.
//! A link written by hand leaves it out. docs/embedding.md lists the keys.

use super::{Refusal, settings::Settings};
use batch_codes::code::{base64, excerpt, packed::checksum};

const VERSION: &str = "1";

/// Links longer than this do not survive every mail program and server.
pub const LONGEST: usize = 8000;

fn sum(body: &str) -> String {
    base64::encode(&checksum(body.as_bytes()).to_le_bytes()[..3])
}

/// `key=value&…`. Every value that the explorer writes is made of characters that need no escape.
pub fn query(settings: &Settings) -> String {
    settings.pairs().map(|(key, value)| [key, "=", value].concat()).collect::<Vec<_>>().join("&")
}

pub fn write(settings: &Settings) -> String {
    let body = query(settings);
    format!("v={VERSION}.{}&{body}", sum(&body))
}

/// The settings, and whether they are as they were written.
pub fn read(link: &str) -> Result<(Settings, bool), Refusal> {
    let link = link.trim().trim_start_matches('#');
    let (head, body) = link.split_once('&').unwrap_or((link, ""));
    let Some(stamp) = head.strip_prefix("v=") else {
        return Err(format!(
            "This link is damaged: it should start with “v={VERSION}”, but starts with “{}”.",
            excerpt(head)
        ));
    };
    let (version, stated) = stamp.split_once('.').map_or((stamp, None), |(version, sum)| (version, Some(sum)));
    if version != VERSION {
        let version = excerpt(version);
        return Err(format!(
            "This link is damaged or from a later release: it has format version “{version}”, not {VERSION}."
        ));
    }
    let mut settings = Settings::default();
    // No release writes nearly this many keys.
    for pair in body.split('&').filter(|pair| !pair.is_empty()).take(100) {
        let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
        settings.set(key, unescape(value));
    }
    let intact = stated.is_none_or(|stated| stated == sum(&query(&settings)));
    Ok((settings, intact))
}

/// Undoes the escapes that mail programs and editors add.
fn unescape(value: &str) -> String {
    let mut pieces = value.split('%');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let byte = piece.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()).filter(u8::is_ascii);
        text.push(byte.map_or('%', char::from));
        text += &piece[if byte.is_some() { 2 } else { 0 }..];
    }
    text
}
