//! The JSON of a certificate, with one case on each line. It is written in pieces, as it can be too large to hold as
//! values.

use crate::{Item, Server, ServerSet, Violator};
use std::fmt::Write;

const FORMAT: &str = "cbc-certificate/1";

pub(super) fn open(out: &mut String, k: usize, violator: Option<&Violator>) {
    *out += &format!(r#"{{"format":"{FORMAT}","k":{k},"violator":"#);
    match violator {
        Some(violator) => {
            *out += r#"{"items":"#;
            list(out, violator.items.iter(), |out, item| write!(out, "{item}"));
            *out += "}";
        }
        None => *out += "null",
    }
    *out += r#","cases":["#;
}

pub(super) fn case(out: &mut String, is_first: bool, off: &ServerSet, reads: impl Iterator<Item = (Item, Server)>) {
    *out += if is_first { "\n" } else { ",\n" };
    *out += r#"{"off":"#;
    list(out, off.iter(), |out, server| write!(out, "{server}"));
    *out += r#","reads":"#;
    list(out, reads, |out, (item, server)| write!(out, "[{item},{server}]"));
    *out += "}";
}

pub(super) fn close(out: &mut String) {
    *out += "\n]}\n";
}

fn list<T>(out: &mut String, values: impl Iterator<Item = T>, write: impl Fn(&mut String, T) -> std::fmt::Result) {
    out.push('[');
    for (index, value) in values.enumerate() {
        if index > 0 {
            out.push(',');
        }
        write(out, value).expect("writing to a string cannot fail");
    }
    out.push(']');
}
