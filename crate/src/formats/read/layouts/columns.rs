//! Tables whose columns have roles: those that the caller names, and the few that headings or keys make safe to guess.

use super::input::Input;
use crate::formats::read::{
    error::{Fault, Result, quote},
    import::Import,
    meaning::{
        roles::{self, Roles},
        totals,
    },
    options::ReadOptions,
    read_as::ReadAs,
    table::{records::Records, rows::MOST},
    text::{cell::Value, lines},
};

/// How many rows are looked at for a header, and for what the cells hold.
const SAMPLE: usize = 200;

/// The first rows of a table, without their quotes.
fn sample(records: &Records) -> Vec<Vec<String>> {
    let names = |row: Vec<&str>| row.into_iter().map(|cell| records.name(cell)).collect();
    records.rows().map_while(Result::ok).take(SAMPLE).map(names).collect()
}

/// Reads the columns that the caller has named.
pub fn read_named(input: &Input, options: ReadOptions) -> Result<Import> {
    if let Some(choice) = input.chosen.filter(|&choice| !choice.is_plain() && choice != ReadAs::ItemServerPairs) {
        return Err(Fault::inapplicable(choice, " together with named columns"));
    }
    let list = |names: &str| {
        names.split(',').map(|name| name.trim().to_owned()).filter(|name| !name.is_empty()).collect::<Vec<_>>()
    };
    let (items, servers) = (list(options.item_column), list(options.server_columns));
    let headings: Vec<&String> = items.iter().chain(&servers).filter(|name| name.parse::<usize>().is_err()).collect();
    let has_headings = |row: &[&str]| {
        headings.iter().all(|wanted| row.iter().any(|cell| cell.to_lowercase() == wanted.to_lowercase()))
    };
    let records = Records::in_brackets(input.text, has_headings).unwrap_or_else(|| Records::find(input.text));
    let rows = sample(&records);
    let is_header = |row: &Vec<String>| has_headings(&row.iter().map(String::as_str).collect::<Vec<_>>());
    let filled = |row: &Vec<String>| row.iter().filter(|cell| !cell.is_empty()).count();
    // Above the table there may be a title.
    let first = rows.iter().position(|row| filled(row) > 1).filter(|&first| first < 8).unwrap_or(0);
    let top = if headings.is_empty() { first } else { rows.iter().take(20).position(is_header).unwrap_or(first) };
    let (head, body) = rows[top..]
        .split_first()
        .ok_or_else(|| Fault::at(input.first, "This text has no rows to take columns from."))?;
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let columns = |names: &[String]| names.iter().map(|name| column(name, head, width)).collect::<Result<Vec<_>>>();
    let mut roles = Roles { items: columns(&items)?, servers: columns(&servers)?, lists: true, ticked: None };
    if roles.servers.is_empty() && width == 2 {
        roles.servers.extend((0..2).filter(|column| !roles.items.contains(column)));
    }
    if roles.servers.is_empty() || roles.servers.iter().any(|column| roles.items.contains(column)) {
        return Err(Fault::new(
            "Name the columns of the servers too. They must differ from that of the items.".to_owned(),
        ));
    }

    let has_header = !headings.is_empty() || records.has_keys() || looks_like_header(head, body, &roles.servers);
    if input.chosen.map_or_else(|| has_header && are_ticks(body, &roles.servers), ReadAs::is_matrix) {
        let heading = |&column: &usize| head.get(column).filter(|name| has_header && !name.is_empty()).cloned();
        roles.ticked = Some(
            roles.servers.iter().map(|column| heading(column).unwrap_or(format!("column {}", column + 1))).collect(),
        );
    }
    let last = roles.items.iter().chain(&roles.servers).max().map_or(0, |last| last + 1);
    // Among spaces, words after the last column are a remark, unless that column is wanted. And a line such as
    // "Topic: orders" is a title, which says nothing of the width.
    let is_closed = has_header && !head[0].contains(": ") && (!records.is_spaced() || last >= head.len());
    let top_row = records.rows().nth(top).and_then(Result::ok).filter(|_| has_header).unwrap_or_default();
    let fitted = |row| match records.aligned(row, &top_row) {
        row if is_closed && row.iter().skip(last.max(head.len())).any(|cell| !cell.is_empty()) => {
            let cause =
                "This row has more cells than the header. Put a list in quotes, or name all its columns by number.";
            Err(Fault::at(row[last.max(head.len())], cause))
        }
        row => Ok(row),
    };
    let is_total = |row: &Vec<&str>| {
        roles.ticked.is_some() && row.first().is_some_and(|cell| totals::is_summary(&records.name(cell)))
    };
    let mut has_total = false;
    let data = records.rows().enumerate().filter(|(at, row)| row.is_err() || *at >= top + usize::from(has_header));
    let data = data.map(|(_, row)| row.and_then(fitted)).filter(|row| {
        let skipped = row.as_ref().is_ok_and(is_total);
        has_total |= skipped;
        !skipped
    });
    let import = roles::read(data, &roles, &|cell| records.name(cell), input.chosen, records.describe())?;
    let import = import.noting(has_total.then_some("Skipped the row of totals."));
    let header = match (has_header, head.iter().all(|cell| Value::of(cell) == Value::Word)) {
        (true, _) => Some("Skipped the header, and the other columns."),
        (false, true) => {
            Some("The first row was taken for data. If it is a header, name the columns by their headings.")
        }
        (false, false) => None,
    };
    Ok(import.noting(lines::title_note(top)).noting(header))
}

/// The place of the column with this heading, or with this number from 1.
fn column(name: &str, head: &[String], width: usize) -> Result<usize> {
    let mut matches = (0..head.len()).filter(|&at| head[at].to_lowercase() == name.to_lowercase());
    let shown: Vec<String> = head.iter().take(12).map(|cell| quote(cell)).collect();
    Err(Fault::new(match (name.parse::<usize>(), matches.next(), matches.next()) {
        (Ok(number), ..) if (1..=width).contains(&number) => return Ok(number - 1),
        (Ok(_), ..) => format!("There is no column {name}: they are numbered from 1 to {width}."),
        (_, Some(only), None) => return Ok(only),
        (_, Some(_), Some(_)) => format!("Several columns are headed {}. Name one by its number.", quote(name)),
        (_, None, _) => format!("No column is headed {}. The first row has {}.", quote(name), shown.join(", ")),
    }))
}

fn cells<'a>(rows: &'a [Vec<String>], columns: &'a [usize]) -> impl Iterator<Item = &'a String> {
    rows.iter().flat_map(|row| columns.iter().filter_map(|&column| row.get(column)))
}

/// A header's cells are words that no other row has, and unlike those rows: those have digits, lists or repeats.
fn looks_like_header(head: &[String], body: &[Vec<String>], servers: &[usize]) -> bool {
    let below: Vec<&str> = cells(body, servers).flat_map(|cell| roles::members(cell)).collect();
    let count = |name: &str| below.iter().filter(|&&other| other == name).count();
    let has_digit = |name: &str| name.contains(|c: char| c.is_ascii_digit());
    let is_heading = |cell: &String| {
        let is_unlike =
            |other: &&str| Value::of(other) != Value::Word || has_digit(other) != has_digit(cell) || count(other) > 1;
        let is_known = roles::heads_servers(cell.trim_end_matches('s'));
        let is_word = Value::of(cell) == Value::Word && roles::members(cell).count() == 1;
        is_word && count(cell) == 0 && (is_known || below.iter().take(SAMPLE).all(is_unlike))
    };
    !body.is_empty() && servers.iter().filter_map(|&column| head.get(column)).take(SAMPLE).all(is_heading)
}

/// Whether most cells are marks, as in a roster with a column for each day. The others are then errors.
fn are_ticks(body: &[Vec<String>], servers: &[usize]) -> bool {
    let filled = || cells(body, servers).filter(|cell| !cell.is_empty());
    let ticks = || filled().filter(|cell| roles::tick(cell).is_some());
    servers.len() > 1
        && 10 * ticks().count() >= 7 * filled().count()
        && (servers.len() > 2
            || cells(body, servers).any(|cell| roles::tick(cell).is_some() && Value::of(cell).number().is_none()))
}

/// What needs no option: objects with an item and a server each, a table headed `item,servers` with lists in its
/// cells, and more rows under `item,server` than a [`Table`](crate::formats::read::table::rows::Table) holds. With the
/// choice `item-server-pairs`, also any pairs in brackets, and any number of them.
pub fn recognise(input: &Input) -> Option<Result<Import>> {
    let chosen = input.choice == Some(ReadAs::ItemServerPairs);
    if !input.allows(ReadAs::ItemServerPairs) || input.is_named_csv() {
        return None;
    }
    let bracketed = Records::in_brackets(input.text, |keys| headed_pair(keys, false).is_some());
    let in_brackets = bracketed.is_some();
    let records = bracketed.unwrap_or_else(|| Records::find(input.text));
    if in_brackets && !chosen && !records.has_keys() || input.is_json() && !records.has_keys() {
        return None;
    }
    let names = |row: &Vec<&str>| row.iter().map(|cell| records.name(cell)).collect::<Vec<_>>();
    let opening: Vec<_> = records.rows().map_while(Result::ok).take(8).map(|row| names(&row)).collect();
    let header = |plural| {
        let fitting = opening.iter().enumerate().filter(|(_, row)| row.len() == 2 || records.has_keys());
        fitting.into_iter().find_map(|(at, row)| Some((at + 1, headed_pair(row, plural)?)))
    };
    let is_long = || lines::content(input.text).nth(MOST - 16).is_some();
    let (top, (item, server), lists) = match (header(false), header(true)) {
        (Some((top, columns)), _) if in_brackets || is_long() => (top, columns, false),
        (None, Some((top, columns))) if !in_brackets && has_lists(&records, top, columns.1) => (top, columns, true),
        (None, _) if chosen && (in_brackets || is_long()) => (0, (0, 1), false),
        _ => return None,
    };
    let is_pair = |row: &Vec<&str>| records.has_keys() || row.iter().skip(2).all(|cell| cell.is_empty());
    let checked = |row: Result<Vec<_>>| match row? {
        row if is_pair(&row)
            && (lists
                || row.get(server).is_some_and(|cell: &&str| !cell.is_empty() && !cell.starts_with(['[', '{']))) =>
        {
            Ok(row)
        }
        row => Err(Fault::at(row[0], "Each row must hold one item and one server.")),
    };
    let roles = Roles { items: vec![item], servers: vec![server], lists, ticked: None };
    let import = roles::read(
        records.rows().skip(top).map(checked),
        &roles,
        &|cell| records.name(cell),
        None,
        records.describe(),
    );
    let skipped = if in_brackets {
        "Skipped whatever lies outside the list, and any other keys."
    } else {
        "Skipped the header, and any text above it."
    };
    Some(import.map(|import| import.noting((top > 0).then_some(skipped))))
}

/// The columns of the items and of the servers, if the headings tell them.
fn headed_pair(headings: &[impl AsRef<str>], plural: bool) -> Option<(usize, usize)> {
    let heads_servers = |heading: &str| match heading.to_ascii_lowercase().strip_suffix('s') {
        Some(singular) if plural => {
            roles::heads_servers(singular) || ["replica", "member", "vertice"].contains(&singular)
        }
        _ => !plural && roles::heads_servers(heading),
    };
    let find = |heads: &dyn Fn(&str) -> bool| headings.iter().position(|heading| heads(heading.as_ref()));
    find(&roles::heads_items).zip(find(&heads_servers))
}

/// Whether the rows are two cells wide, and some of them list several servers.
fn has_lists(records: &Records, top: usize, column: usize) -> bool {
    let rows = sample(records).split_off(top);
    rows.iter().all(|row| row.len() <= 2) && cells(&rows, &[column]).any(|cell| roles::members(cell).nth(1).is_some())
}
