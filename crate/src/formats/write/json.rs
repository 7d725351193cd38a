//! The JSON of a code, with a line for each key and for each element of its list.

use super::{Out, WriteError};
use crate::{
    Code,
    formats::{MAX_BYTES, json::CodeJson},
};
use serde::Serialize;
use serde_json::{Serializer, ser::Formatter};
use std::io::{Result as Written, Write};

pub fn write(out: &mut Out, code: &Code) -> Result<(), WriteError> {
    let (mut bytes, too_long) = (Vec::new(), WriteError::TooLong(out.format));
    // A copy takes at least a digit, a comma and a space. Writing to memory does not fail.
    let mut serializer = Serializer::with_formatter(&mut bytes, Lines { lists: 0, objects: 0 });
    if 3 * code.storage() > MAX_BYTES || CodeJson::from(code).serialize(&mut serializer).is_err() {
        return Err(too_long);
    }
    out.put(&String::from_utf8_lossy(&bytes)).end_line()
}

/// How many lists and objects are open. Only the outermost of each breaks lines.
struct Lines {
    lists: usize,
    objects: usize,
}

fn put<W: ?Sized + Write>(writer: &mut W, parts: &[&str]) -> Written<()> {
    parts.iter().try_for_each(|part| writer.write_all(part.as_bytes()))
}

fn separator(first: bool, line: Option<&'static str>) -> [&'static str; 2] {
    [if first { "" } else { "," }, line.unwrap_or(if first { "" } else { " " })]
}

impl Formatter for Lines {
    fn begin_array<W: ?Sized + Write>(&mut self, writer: &mut W) -> Written<()> {
        self.lists += 1;
        put(writer, &["["])
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, writer: &mut W, first: bool) -> Written<()> {
        put(writer, &separator(first, (self.lists == 1).then_some("\n    ")))
    }

    fn end_array<W: ?Sized + Write>(&mut self, writer: &mut W) -> Written<()> {
        self.lists -= 1;
        put(writer, &[if self.lists == 0 { "\n  ]" } else { "]" }])
    }

    fn begin_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> Written<()> {
        self.objects += 1;
        put(writer, &["{"])
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, writer: &mut W, first: bool) -> Written<()> {
        put(writer, &separator(first, (self.objects == 1).then_some("\n  ")))
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, writer: &mut W) -> Written<()> {
        put(writer, &[": "])
    }

    fn end_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> Written<()> {
        self.objects -= 1;
        put(writer, &[if self.objects == 0 { "\n}" } else { "}" }])
    }
}
