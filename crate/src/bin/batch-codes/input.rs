//! The arguments that name a code to read, and the state of its servers.

use crate::{Result, output};
use batch_codes::{
    Batch, Code, Reads,
    formats::{self, MAX_BYTES, ReadAs, ReadOptions, Refusal},
    ranges,
};
use std::{
    fs::File,
    io::{self, Read},
    path::PathBuf,
};

#[derive(clap::Args)]
pub struct Input {
    /// The code, in any format that can be read; - for standard input
    pub file: PathBuf,
    #[arg(long, visible_alias = "reading", value_name = "READING", help = reading_help())]
    read_as: Option<ReadAs>,
    /// Swap items and servers after reading
    #[arg(long)]
    transpose: bool,
    /// Do not tell how the input was read
    #[arg(long)]
    quiet: bool,
}

impl Input {
    pub fn read(&self) -> Result<Code> {
        let stdin = self.file.as_os_str() == "-";
        let name = if stdin { "standard input".into() } else { self.file.to_string_lossy() };
        let bytes = if stdin { read_limited(io::stdin()) } else { File::open(&self.file).and_then(read_limited) };
        let bytes = bytes.map_err(|error| format!("Cannot read {name}: {error}."))?;
        let options = ReadOptions::default().with_choice(self.read_as).with_file_name(&name);
        let import =
            formats::read_with(&bytes, options).map_err(|error| format!("{name}: {}", with_choices(&error)))?;
        let plain_json = import.notes.len() == 1 && import.notes[0].contains("JSON");
        if !self.quiet && !plain_json {
            output::remark(&format!("note: {}", import.notes.join(" ")));
        }
        Ok(if self.transpose { import.code.transposed() } else { import.code })
    }
}

/// One byte past the limit is enough to refuse an input, even an endless one.
fn read_limited(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn reading_help() -> String {
    let names: Vec<_> = ReadAs::ALL.iter().map(|choice| choice.name()).collect();
    format!("How to read an ambiguous input: {}", names.join(", "))
}

fn with_choices(error: &Refusal) -> String {
    let choice = |reading: &ReadAs| format!("\n  --read-as {:<24}{}", reading.name(), reading.label());
    let choices: String = error.choices.iter().map(choice).collect();
    if choices.is_empty() { error.to_string() } else { format!("{error} You can choose a reading:{choices}") }
}

#[derive(clap::Args)]
pub struct Servers {
    /// How many items one server can deliver at once
    #[arg(long, value_name = "T", default_value = "1", allow_negative_numbers = true)]
    reads: Reads,
    /// Servers that are switched off, such as 3,4
    #[arg(long, value_name = "LIST", allow_negative_numbers = true)]
    down: Option<String>,
}

impl Servers {
    /// A request for these items, written as in `1,2,5-9`.
    pub fn batch(&self, code: &Code, items: &str) -> Result<Batch> {
        let down = ranges::parse(self.down.as_deref().unwrap_or_default(), code.m())?;
        Ok(Batch { items: ranges::parse(items, code.n())?, down, reads: self.reads })
    }
}
