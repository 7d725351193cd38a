//! Settings as the part of an address after "#": `v=1.SUM&key=value&…`.
//!
//! SUM is a checksum of the rest. It comes first, so a link that lost its end gives itself away.
//! A link written by hand leaves it out. docs/embedding.md lists the keys.

use super::{refusal::Refusal, settings::Settings};
use crate::text::fill;
use batch_codes::code::{base64, excerpt, packed::checksum};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const VERSION: &str = "1";
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b',').remove(b':').remove(b'~');

/// Links longer than this do not survive every mail program and server.
pub const LONGEST: usize = 8000;

fn sum(body: &str) -> String {
    base64::encode(&checksum(body.as_bytes()).to_le_bytes()[..3])
}

/// `key=value&…`
pub fn query(settings: &Settings) -> String {
    let pair = |(key, value)| format!("{key}={}", utf8_percent_encode(value, ESCAPED));
    settings.pairs().map(pair).collect::<Vec<_>>().join("&")
}

pub fn write(settings: &Settings) -> String {
    let body = query(settings);
    format!("v={VERSION}.{}&{body}", sum(&body))
}

/// The settings, and whether they are as they were written.
pub fn read(link: &str) -> Result<(Settings, bool), Refusal> {
    let link = link.trim().trim_start_matches('#');
    let (head, body) = link.split_once('&').unwrap_or((link, ""));
    let refuse = |key, text| Refusal(fill(key, &[("version", &VERSION), ("text", &excerpt(text))]));
    let stamp = head.strip_prefix("v=").ok_or_else(|| refuse("refusal.link-start", head))?;
    let (version, stated) = stamp.split_once('.').map_or((stamp, None), |(version, sum)| (version, Some(sum)));
    if version != VERSION {
        return Err(refuse("refusal.link-version", version));
    }
    let mut settings = Settings::default();
    // No release writes nearly this many keys.
    for pair in body.split('&').filter(|pair| !pair.is_empty()).take(100) {
        let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
        settings.set(key, percent_decode_str(value).decode_utf8_lossy());
    }
    let intact = stated.is_none_or(|stated| stated == sum(&query(&settings)));
    Ok((settings, intact))
}
