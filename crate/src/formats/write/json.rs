//! The JSON of a code, laid out for reading. It holds what serde makes of `CodeJson`,
//! and keeps a JSON library out of the wasm file.

use super::{Out, WriteError};
use crate::{Code, formats::json::FORMAT};

pub fn write(out: &mut Out, code: &Code) -> Result<(), WriteError> {
    let layout = code.layout();
    out.put("{\n  \"format\": \"").put(FORMAT).put("\"");
    if let Some(name) = &layout.name {
        string(key(out, "name"), name);
    }
    key(out, "servers").number(code.m());
    list(out, "items", code.n(), &|out, at| {
        out.put("[").members(code.column(crate::Item::from_index(at)), 1, ", ").put("]");
    })?;
    for (name, names) in [("item_names", &layout.item_names), ("server_names", &layout.server_names)] {
        list(out, name, names.len(), &|out, at| string(out, &names[at]))?;
    }
    list(out, "classes", layout.classes.len(), &|out, at| {
        let class = &layout.classes[at];
        string(out.put("{\"name\": "), &class.name);
        out.put(", \"items\": [").numbers(&mut class.items.iter().map(|item| item.number()), ", ");
        out.put(if class.special { "], \"special\": true}" } else { "]}" });
    })?;
    list(out, "groups", layout.groups.len(), &|out, at| {
        let group = &layout.groups[at];
        string(out.put("{\"name\": "), &group.name);
        out.put(", \"servers\": [").numbers(&mut group.servers.iter().map(|server| server.number()), ", ").put("]}");
    })?;
    out.put("\n}").end_line()
}

fn key<'a>(out: &'a mut Out, name: &str) -> &'a mut Out {
    out.put(",\n  \"").put(name).put("\": ")
}

/// A key with an element on each line, or nothing if there are none.
fn list(out: &mut Out, name: &str, count: usize, element: &dyn Fn(&mut Out, usize)) -> Result<(), WriteError> {
    for at in 0..count {
        if at == 0 { key(out, name).put("[") } else { out.put(",") }.end_line()?;
        element(out.put("    "), at);
    }
    out.put(if count > 0 { "\n  ]" } else { "" });
    Ok(())
}

fn string(out: &mut Out, text: &str) {
    out.put_char('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => out.put_char('\\').put_char(c),
            _ if c.is_control() => out.put(&format!("\\u{:04x}", u32::from(c))),
            _ => out.put_char(c),
        };
    }
    out.put_char('"');
}
