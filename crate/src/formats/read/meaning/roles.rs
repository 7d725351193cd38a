//! Rows whose columns have roles: some name an item, some name its servers, and the rest are ignored.

use super::blocks;
use crate::{
    Code, Layout, Server, ServerSet,
    code::MAX_SIDE,
    formats::read::{
        error::{Fault, Result, quote},
        import::Import,
        read_as::ReadAs,
        table::frame::kept_names,
        text::{
            cell::{Cell, Value, sort_key},
            lines,
        },
    },
};
use std::collections::HashMap;

pub const REPEATED_ROWS: &str = "Rows that come twice count once.";
const MISSING: [&str; 9] = ["", "-", "–", "—", "null", "none", "na", "n/a", "nan"];
const PAIRS: &str = "a row for each copy, with its item and its server";

fn is_among(heading: &str, nouns: &[&str]) -> bool {
    nouns.contains(&heading.to_ascii_lowercase().trim_end_matches("id").trim_end_matches(['_', ' ']))
}

pub fn heads_items(heading: &str) -> bool {
    is_among(heading, &["item", "block", "line", "edge", "file", "partition"])
}

pub fn heads_servers(heading: &str) -> bool {
    is_among(heading, &["server", "point", "node", "vertex", "host", "disk", "broker"])
}

/// Whether a code was read as pairs of an item and a server.
pub fn were_read(import: &Import) -> bool {
    import.notes[0].contains(PAIRS)
}

/// The servers that a cell lists: between commas, semicolons, bars or “and”, or between spaces if each has a digit.
/// Brackets around them are dropped, and so is a label such as `Replicas:`.
pub fn members(cell: &str) -> impl Iterator<Item = &str> {
    let list = Some(lines::label(cell).1).filter(|rest| rest.starts_with(' ')).unwrap_or(cell);
    let parts = list
        .split([',', ';', '|', '\n'])
        .flat_map(|part| part.split(" and "))
        .map(|part| part.trim_matches(|c: char| c.is_whitespace() || "[]{}()\"'".contains(c)));
    let words = parts.flat_map(|part| {
        let are_names = part.split_whitespace().all(|word| word.contains(|c: char| c.is_ascii_digit()));
        part.split(move |c: char| are_names && c.is_whitespace())
    });
    words.filter(|word| !MISSING.iter().any(|missing| missing.eq_ignore_ascii_case(word)))
}

/// What a cell of a roster says, if it is a mark.
pub fn tick(cell: &str) -> Option<bool> {
    Value::of(cell).bit().or(["n", "y"].iter().position(|letter| letter.eq_ignore_ascii_case(cell)).map(|at| at == 1))
}

/// A name among numbers, or one such as `1-3`, is more likely a range, a remark or a slip than a server.
fn check_alike(names: &[String]) -> Result<()> {
    let is_number = |name: &str| Value::of(name).number().is_some();
    let is_range = |name: &str| {
        ["-", "–", "..", "/"].iter().filter_map(|sign| name.split_once(sign)).any(|(a, b)| is_number(a) && is_number(b))
    };
    let has_numbers = names.iter().any(|name| is_number(name));
    names.iter().find(|name| !is_number(name) && (has_numbers || is_range(name))).map_or(Ok(()), |name| {
        let cause = format!(
            "{} is not a server's number. Write out each number, or read all the servers as names.",
            quote(name)
        );
        Err(Fault::new(cause).offering(&[ReadAs::BlocksOfNames]))
    })
}

/// Which columns hold what, from 0.
pub struct Roles {
    /// With none, each row is an item.
    pub items: Vec<usize>,
    pub servers: Vec<usize>,
    /// Whether a cell may list several servers.
    pub lists: bool,
    /// Where the columns of servers hold marks, the servers that head them.
    pub ticked: Option<Vec<String>>,
}

impl Roles {
    /// An item in one of two columns, and a server in the other.
    pub fn pair(item: usize) -> Self {
        Self { items: vec![item], servers: vec![1 - item], lists: false, ticked: None }
    }
}

/// Names in the order in which they first came.
#[derive(Default)]
struct Names {
    list: Vec<String>,
    places: HashMap<String, usize>,
}

impl Names {
    /// `place` is where the name stands, for the error if it is one too many.
    fn index(&mut self, name: &str, place: &str, what: &str) -> Result<usize> {
        if let Some(&index) = self.places.get(name) {
            return Ok(index);
        } else if self.list.len() == MAX_SIDE {
            return Err(Fault::too_many(place, what));
        }
        self.places.insert(name.to_owned(), self.list.len());
        self.list.push(name.to_owned());
        Ok(self.list.len() - 1)
    }
}

/// `name` takes the quotes off a cell. `choice` may say how the servers are counted.
pub fn read<'a>(
    rows: impl Iterator<Item = Result<Vec<&'a str>>>,
    roles: &Roles,
    name: &dyn Fn(&str) -> String,
    choice: Option<ReadAs>,
    source: &str,
) -> Result<Import> {
    let (mut items, mut servers, mut columns, mut mentions) = (Names::default(), Names::default(), Vec::new(), 0);
    for heading in roles.ticked.iter().flatten() {
        servers.index(heading, "", "servers")?;
    }
    for row in rows {
        let row = row?;
        let cell = |column: &usize| row.get(*column).copied().unwrap_or(lines::end(row[row.len() - 1]));
        let parts: Vec<String> = roles.items.iter().map(|column| name(cell(column))).collect();
        let item = match roles.items.first() {
            None => items.index(&(columns.len() + 1).to_string(), row[0], "items")?,
            Some(first) if parts.iter().all(String::is_empty) => {
                return Err(Fault::at(
                    cell(first),
                    "This row names no item. If it has that of the row above, fill the cell in.",
                ));
            }
            Some(first) => items.index(&parts.join(" "), cell(first), "items")?,
        };
        columns.resize_with(items.list.len(), || ServerSet::empty(MAX_SIDE));
        for (at, cell) in roles.servers.iter().map(cell).enumerate() {
            let text = name(cell);
            let listed: Vec<&str> = match &roles.ticked {
                Some(headings) => tick(&text)
                    .map_or_else(|| Cell::new(cell).bit(), Ok)?
                    .then_some(&*headings[at])
                    .into_iter()
                    .collect(),
                None if roles.lists && text.contains('{') && text.contains(':') => {
                    return Err(Fault::at(cell, "This cell holds objects, and not the names of servers."));
                }
                None if roles.lists => members(&text).collect(),
                None => vec![&text],
            };
            for server in listed {
                columns[item].insert(Server::from_index(servers.index(server, cell, "servers")?));
                mentions += 1;
            }
        }
    }
    if roles.lists && roles.ticked.is_none() && choice != Some(ReadAs::BlocksOfNames) {
        check_alike(&servers.list)?;
    }
    let (places, server_names, counting) = number_servers(servers.list, roles.ticked.is_some(), choice)?;
    let m = places.iter().max().map_or(0, |last| last + 1);
    let moved =
        |column: ServerSet| ServerSet::of(m, column.iter().map(|server| Server::from_index(places[server.index()])));
    let layout = Layout { item_names: kept_names(items.list, false), server_names, ..Layout::default() };
    let code = Code::from_columns(m, columns.into_iter().map(moved).collect())?.with_layout(layout)?;
    let meaning =
        if roles.lists { format!("an item and its servers on each row, {counting}") } else { PAIRS.to_owned() };
    let (repeats, idle) = ((code.storage() < mentions).then_some(REPEATED_ROWS), blocks::idle_note(&code));
    Ok(Import::new(code, source, &meaning).noting(repeats).noting(idle))
}

/// The place of each server, their names if they keep any, and how they were counted. Numbers count from 0 or from 1 if
/// they hold one of those. Anything else is a name.
fn number_servers(
    names: Vec<String>,
    in_order: bool,
    choice: Option<ReadAs>,
) -> Result<(Vec<usize>, Vec<String>, &'static str)> {
    let numbers: Option<Vec<usize>> =
        names.iter().map(|name| Value::of(name).number().filter(|&number| number <= MAX_SIDE)).collect();
    let least = numbers.iter().flatten().min().copied();
    let base = match choice {
        _ if in_order => return Ok(((0..names.len()).collect(), names, "with a mark under each server's name")),
        Some(ReadAs::BlocksFromZero) => Some(0),
        Some(ReadAs::BlocksFromOne) => Some(1),
        Some(ReadAs::BlocksOfNames) => None,
        _ => least.filter(|&least| least <= 1),
    };
    if let Some(base) = base {
        let places = numbers
            .filter(|_| least >= Some(base))
            .map(|numbers| numbers.into_iter().map(|number| number - base).collect());
        let cause = || Fault::new(format!("The servers are not all numbers from {base} to {MAX_SIDE}."));
        return Ok((
            places.ok_or_else(cause)?,
            Vec::new(),
            ["with servers counted from 0", "with servers counted from 1"][base],
        ));
    }
    let mut order: Vec<usize> = (0..names.len()).collect();
    order.sort_by_cached_key(|&at| sort_key(&names[at], false));
    let mut places = vec![0; names.len()];
    order.iter().enumerate().for_each(|(place, &at)| places[at] = place);
    Ok((places, order.into_iter().map(|at| names[at].clone()).collect(), "with servers by name, in sorted order"))
}
