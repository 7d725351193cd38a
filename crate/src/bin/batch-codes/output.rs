//! Results go to standard output, and remarks to standard error.

use crate::Result;
use batch_codes::{
    Batch, Code, Violator,
    bounds::{MostItems, RowCount},
    formats::{self, Format, counted},
    ranges,
};
use std::io::{self, ErrorKind, Write};

/// How many numbers and ranges of a set are shown to a person. JSON has them all.
const SHOWN: usize = 40;

#[derive(clap::Args)]
pub struct Output {
    /// json, matrix, csv, blocks, sage, gap, latex, mtx, alist or svg
    #[arg(long, value_name = "F", default_value = "json")]
    pub format: Format,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// With --format svg: the items to show as selected, such as 1,2,5-9
    #[arg(long, value_name = "LIST")]
    pub items: Option<String>,
}

impl Output {
    pub fn write(&self, code: &Code) -> Result<()> {
        match &self.items {
            Some(_) if self.format != Format::Svg => Err("Only --format svg shows a selection of --items.".into()),
            Some(items) => print(&formats::svg(code, Some(&Batch::of(code, ranges::parse(items, code.n())?)))?),
            None => {
                let export = formats::write(code, self.format)?;
                export.losses.iter().for_each(|loss| remark(&format!("note: {loss}")));
                print(&export.text)
            }
        }
    }
}

/// A reader that stops early, as `head` does, is no error.
fn print(text: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("Cannot write the output: {error}.").into()),
        _ => Ok(()),
    }
}

pub fn lines(lines: &[String]) -> Result<()> {
    print(&(lines.join("\n") + "\n"))
}

pub fn json(report: &impl serde::Serialize) -> Result<()> {
    lines(&[serde_json::to_string(report)?])
}

/// If standard error is closed, there is nobody to tell.
pub fn remark(text: &str) {
    let _ = writeln!(io::stderr(), "{text}");
}

/// "3 items reach" or "1 item reaches".
pub fn items_reach(count: usize) -> String {
    format!("{} {}", counted(count, "item"), if count == 1 { "reaches" } else { "reach" })
}

/// A heading, then the steps of the count.
pub fn row_count(heading: &str, count: &RowCount) -> Vec<String> {
    [heading.to_owned()].into_iter().chain(count.sentences().iter().map(|sentence| format!("  {sentence}"))).collect()
}

/// Why a uniform code has no room for one more item, if counting rows shows it.
pub fn one_more_item(most: &MostItems) -> Vec<String> {
    let Some((count, c)) = most.one_more.as_ref().and_then(|count| Some((count, count.copies?))) else {
        return Vec::new();
    };
    let n = count.parameters.n();
    row_count(
        &format!("A uniform code with {n} items would have storage {}, which is too little:", n * c as u64),
        count,
    )
}

/// A sentence on a violator, then its items and its servers.
pub fn violator(heading: &str, violator: &Violator) -> [String; 3] {
    let servers =
        if violator.servers.is_empty() { "none".to_owned() } else { ranges::describe(&violator.servers, SHOWN) };
    [
        format!(
            "{heading}: {} only {}.",
            items_reach(violator.items.count()),
            counted(violator.servers.count(), "server")
        ),
        format!("  items:   {}", ranges::describe(&violator.items, SHOWN)),
        format!("  servers: {servers}"),
    ]
}
