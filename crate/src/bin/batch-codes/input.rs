//! The arguments that name a code to read, and the state of its servers.

use crate::{Result, output};
use batch_codes::{
    Batch, Code, Reads,
    formats::{self, MAX_BYTES, Offer, ReadAs, ReadOptions},
    ranges,
};
use clap::builder::NonEmptyStringValueParser;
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
    /// The column of a table that names the items, by heading or by number from 1 [default: each row is an item]
    #[arg(long, value_name = "COLUMN", value_parser = NonEmptyStringValueParser::new())]
    item_column: Option<String>,
    /// The columns that name the servers, such as p1,p2,p3; a cell may list several
    #[arg(long, value_name = "COLUMNS", value_parser = NonEmptyStringValueParser::new())]
    server_column: Option<String>,
    /// The sheet of a workbook, where several hold data
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    sheet: Option<String>,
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
        let options = ReadOptions::default()
            .with_choice(self.read_as)
            .with_file_name(&name)
            .with_item_column(self.item_column.as_deref().unwrap_or_default())
            .with_server_columns(self.server_column.as_deref().unwrap_or_default())
            .with_sheet(self.sheet.as_deref().unwrap_or_default());
        let import = formats::read_with(&bytes, options)
            .map_err(|error| format!("{name}: {error}{}", self.listed("You can choose a reading", &error.offers)))?;
        let plain_json = import.notes.len() == 1 && import.notes[0].contains("JSON");
        if !self.quiet && !plain_json {
            let others =
                self.listed("It can also be read another way", &formats::other_readings(&bytes, options, &import));
            output::remark(&format!("note: {}{others}", import.notes.join(" ")));
        }
        Ok(if self.transpose { import.code.transposed() } else { import.code })
    }

    /// Each offer on an indented line of its own: its options, two spaces or more, and what it gives.
    fn listed(&self, heading: &str, offers: &[Offer]) -> String {
        let line = |offer: &Offer| {
            let mut shown = offer.clone();
            if self.transpose {
                (shown.items, shown.servers) = (offer.servers, offer.items);
            }
            format!("\n  {:<32}  {shown}", arguments(offer))
        };
        if offers.is_empty() {
            String::new()
        } else {
            format!(" {heading}:{}", offers.iter().map(line).collect::<String>())
        }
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

/// The options that take up an offer, quoted for a POSIX shell where they need it.
fn arguments(offer: &Offer) -> String {
    let reading = offer.choice.map_or("", ReadAs::name);
    let options = [
        ("sheet", &*offer.sheet),
        ("read-as", reading),
        ("item-column", &offer.item_column),
        ("server-column", &offer.server_columns),
    ];
    let argument =
        |(option, value): (&str, &str)| match value.chars().all(|c| c.is_alphanumeric() || "-_,.".contains(c)) {
            true => format!("--{option} {value}"),
            false => format!("--{option} '{}'", value.replace('\'', r"'\''").replace(char::is_control, " ")),
        };
    options.into_iter().filter(|option| !option.1.is_empty()).map(argument).collect::<Vec<_>>().join(" ")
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
