//! An input that is not yet open: what the reader has said about it, and how it was read.

use super::loaded::LoadedCode;
use batch_codes::code::packed;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What the reader has said about an input. A text that is empty is not set.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Options {
    pub reading: String,
    /// Headings or numbers from 1, with commas between them.
    pub item_column: String,
    pub server_column: String,
    pub sheet: String,
}

/// Other options, and the size of the code that they give.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Offer {
    pub label: String,
    pub items: usize,
    pub servers: usize,
    pub options: Options,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Ignored,
    Items,
    Servers,
}

/// The first rows of the input, as they were split into columns.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Table {
    /// Empty if there is no header.
    pub headings: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Table {
    pub fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).fold(self.headings.len(), usize::max)
    }

    /// Its heading if that can name it, which also tells that there is a header, and else its number.
    fn name(&self, column: usize) -> String {
        let can_name = |heading: &&String| {
            let alike = self.headings.iter().filter(|other| other.to_lowercase() == heading.to_lowercase());
            heading.starts_with(char::is_alphabetic)
                && heading.trim() == *heading
                && !heading.contains(',')
                && alike.count() == 1
        };
        self.headings.get(column).filter(can_name).cloned().unwrap_or_else(|| (column + 1).to_string())
    }

    pub fn role(&self, column: usize, options: &Options) -> Role {
        let names = [self.name(column), (column + 1).to_string()];
        let is_in = |list: &str| list.split(',').any(|listed| names.iter().any(|name| name == listed));
        match (is_in(&options.item_column), is_in(&options.server_column)) {
            (true, _) => Role::Items,
            (_, true) => Role::Servers,
            _ => Role::Ignored,
        }
    }

    /// The options after one column has got a new role.
    pub fn marked(&self, options: &Options, marked: usize, new_role: Role) -> Options {
        let role = |column| if column == marked { new_role } else { self.role(column, options) };
        let list = |wanted| {
            let columns = (0..self.width()).filter(|&column| role(column) == wanted);
            columns.map(|column| self.name(column)).collect::<Vec<_>>().join(",")
        };
        let (item_column, server_column) = (list(Role::Items), list(Role::Servers));
        Options { item_column, server_column, sheet: options.sheet.clone(), reading: String::new() }
    }
}

/// What the readers in www/bindings make of an input.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Reply {
    /// The packed code, or else why there is none.
    code: Result<String, String>,
    notes: Vec<String>,
    offers: Vec<Offer>,
    table: Option<Table>,
    sheets: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Outcome {
    #[default]
    Nothing,
    Reading,
    Read(Rc<LoadedCode>),
    Refused(String),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Import {
    pub options: Options,
    /// Whether items and servers are swapped after reading.
    pub swapped: bool,
    pub outcome: Outcome,
    pub notes: Vec<String>,
    pub offers: Vec<Offer>,
    pub table: Option<Table>,
    /// Those of a workbook that hold data.
    pub sheets: Vec<String>,
}

impl Import {
    /// The table and the sheets stay meanwhile, since the focus is in one of their menus.
    pub fn rereading(self, options: Options) -> Self {
        Self { options, outcome: Outcome::Reading, notes: Vec::new(), offers: Vec::new(), ..self }
    }

    pub fn answered(self, reply: Result<Reply, String>) -> Self {
        let Reply { code, notes, offers, table, sheets } = match reply {
            Ok(reply) => reply,
            Err(problem) => return Self { outcome: Outcome::Refused(problem), ..self },
        };
        let outcome = match code.and_then(|code| packed::from_text(&code).map_err(|error| error.to_string())) {
            Ok(code) => Outcome::Read(LoadedCode::own(if self.swapped { code.transposed() } else { code })),
            Err(problem) => Outcome::Refused(problem),
        };
        Self { outcome, notes, offers, table, sheets, ..self }
    }

    pub fn with_sides_swapped(self) -> Self {
        let outcome = match self.outcome {
            Outcome::Read(loaded) => Outcome::Read(LoadedCode::own(loaded.code.transposed())),
            other => other,
        };
        Self { outcome, swapped: !self.swapped, ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_column_is_named_by_its_heading_unless_that_is_unfit() {
        let headings = ["Plot no", "a,b", "x", "X", "2"].map(str::to_owned).to_vec();
        let table = Table { headings, rows: Vec::new() };
        let options = (1..5).fold(Options::default(), |options, column| table.marked(&options, column, Role::Servers));
        let options = table.marked(&table.marked(&options, 0, Role::Items), 2, Role::Ignored);
        assert_eq!([&options.item_column, &options.server_column], ["Plot no", "2,4,5"]);
        assert_eq!([0, 1, 2].map(|column| table.role(column, &options)), [Role::Items, Role::Servers, Role::Ignored]);
    }
}
