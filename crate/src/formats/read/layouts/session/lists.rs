//! Lists of lists, as Sage, GAP, Magma, NumPy, MATLAB and Mathematica print them or take them.

use crate::{
    Group, Item, ItemSet, ServerSet,
    code::MAX_SIDE,
    formats::read::{
        error::{Fault, Result},
        import::Import,
        meaning::{
            self,
            classes::{Blocks, Sections},
            hints::Hints,
            latin,
        },
        read_as::ReadAs,
        table::{
            elements::{Elements, PROGRAM},
            frame::{Frame, kept_names},
            rows::{MOST, Table},
        },
        text::{
            brackets::{Node, Nodes},
            cell::Value,
            lines,
        },
    },
};

/// A list among others.
pub struct Entry<'a> {
    pub node: Node<'a>,
    /// Its key, or the words before it.
    pub label: String,
    pub starts_line: bool,
}

pub fn second_list(place: &str) -> Fault {
    Fault::at(place, "A second list starts here. Give one code at a time.")
}

/// Reads the inside of a list: a list for each row, or MATLAB's rows between semicolons and line ends.
pub fn read<'a>(inside: &'a str, hints: Hints<'a>, source: &str) -> Result<Import> {
    if inside.contains(['[', '(', '{']) {
        return read_entries(&entries(inside, false)?, hints, source);
    }
    let mut table = Table::new(&Elements);
    lines::content(inside).flat_map(|line| line.split(';')).try_for_each(|row| table.push(row))?;
    meaning::read_whole(&table, Hints { matrix: true, ..hints }, source)
}

/// Reads a list that must hold a list for each row.
pub fn read_lists<'a>(list: Node<'a>, hints: Hints<'a>, source: &str) -> Result<Import> {
    read_entries(&entries(list.list()?, false)?, hints, source)
}

/// Reads lists that follow each other with no brackets around them.
pub fn read_run<'a>(run: &'a str, mut hints: Hints<'a>) -> Result<Import> {
    const SOURCE: &str = "rows in brackets";
    let entries = entries(run, true)?;
    match &entries[..] {
        [only] if only.node.is_nested() => return read_lists(only.node, hints, SOURCE),
        [first, second, ..] if first.node.is_nested() => {
            match read_deep(&entries, hints, SOURCE) {
                Ok(Some(import)) => return Ok(import),
                Ok(None) => {}
                Err(fault) if fault.is_question() => {
                    return Err(
                        second_list(second.node.text).offering(&[ReadAs::ParallelClasses, ReadAs::BlocksOfNames])
                    );
                }
                Err(fault) => return Err(fault),
            }
            // What is left are several designs, or blocks of points such as (0, 1).
            let tuples = first.node.first_child().is_some_and(|point| point.text.starts_with('('));
            if !(tuples && (entries.len() > 2 || hints.points.is_some() || first.label.is_empty())
                || hints.choice == Some(ReadAs::BlocksOfNames))
            {
                return Err(second_list(second.node.text));
            }
        }
        [first, ..] => hints.matrix |= first.node.text.starts_with('[') && !first.node.text.contains(','),
        [] => {}
    }
    read_rows(&entries, hints, SOURCE)
}

pub fn read_entries<'a>(entries: &[Entry<'a>], hints: Hints<'a>, source: &str) -> Result<Import> {
    read_deep(entries, hints, source)?.map_or_else(|| read_rows(entries, hints, source), Ok)
}

/// The lists of one level. In a `run`, words at the start of a line are a label; otherwise there are none.
fn entries(text: &str, run: bool) -> Result<Vec<Entry<'_>>> {
    let (mut nodes, mut entries, mut label, mut end) = (Nodes(text), Vec::new(), None, 0);
    while let Some(node) = nodes.next()? {
        let start = lines::offset(text, node.text);
        let starts_line = end == 0 || text[end..start].contains(['\n', '\r']);
        if node.inside.is_none() {
            let opens_label = starts_line && (node.text.starts_with(char::is_alphabetic) || node.text.ends_with('.'));
            if node.text == "for" {
                return Err(Fault::at(node.text, PROGRAM));
            } else if !run || node.cell().value == Value::Odd || label.is_none() && !opens_label || !node.key.is_empty()
            {
                node.list()?;
            }
            label = Some(lines::span(text, label.unwrap_or(node.text), node.text));
            if label.is_some_and(|label: &str| label.len() > 80) {
                return Err(Fault::at(
                    label.unwrap_or(text),
                    "This text stands between the rows. Give one code at a time.",
                ));
            }
            continue;
        }
        end = start + node.text.len();
        // Sage draws a subdivision as [---+---].
        if node.inside.is_some_and(|inside| inside.starts_with("--")) {
            continue;
        }
        if entries.len() == MOST {
            return Err(Fault::too_many(
                entries.get(MAX_SIDE).map_or(node.text, |entry: &Entry| entry.node.text),
                "rows",
            ));
        }
        let label = [label.take().unwrap_or_default(), node.key].join(" ").trim_matches([' ', '.']).to_owned();
        entries.push(Entry { node, label, starts_line });
    }
    if let Some(pairs) = entries.iter().map(named_pair).collect() {
        return Ok(pairs);
    }
    Ok(entries)
}

/// A pair such as `('a', [1, 2])`, as the items of a dictionary are.
fn named_pair<'a>(entry: &Entry<'a>) -> Option<Entry<'a>> {
    let mut parts = entry.node.children();
    let name = parts.next().ok()??;
    let node = (entry.node.text.starts_with('(') && name.inside.is_none()).then(|| parts.next().ok()?)??;
    let label = name.text.trim_matches(['"', '\'']).to_owned();
    (node.is_list() && parts.next().ok()?.is_none()).then_some(Entry { node, label, starts_line: true })
}

/// Reads lists that nest three deep as Latin squares or as classes of blocks.
/// `None` if they do not nest so deep, or if the innermost ones are points, given by their coordinates.
fn read_deep<'a>(outer: &[Entry<'a>], hints: Hints<'a>, source: &str) -> Result<Option<Import>> {
    if outer.is_empty()
        || hints.choice == Some(ReadAs::BlocksOfNames)
        || !outer.iter().all(|entry| entry.node.is_nested())
    {
        return Ok(None);
    }
    let (mut table, mut sections) = (Table::new(&Elements), Sections::default());
    for entry in outer {
        sections.start(&entry.label, &table);
        let push = |inner: Vec<Entry<'a>>| inner.iter().try_for_each(|row| table.push_any(row.node.list()?, true));
        if entries(entry.node.list()?, false).and_then(push).is_err() {
            return Ok(None);
        }
    }
    if hints.allow(ReadAs::LatinSquares)
        && let Some(squares) = latin::recognise(&table, &Frame::whole(&table), source)
    {
        return squares.map(Some);
    }
    let blocks = meaning::read_whole(&table, Hints { blocks: true, from_one: true, ..hints }, source);
    if hints.choice == Some(ReadAs::ParallelClasses) || sections.are_classes(&table)? {
        return sections.band(blocks?).map(Some);
    }
    let tuples = outer[0].node.first_child().is_some_and(|point| point.text.starts_with('('));
    if blocks.is_err() || hints.points.is_some() || tuples && sections.blocks(&table)? == Blocks::Overlapping {
        return Ok(None);
    }
    let cause = "This is ambiguous: the lists nest three deep. They could be classes of blocks, or blocks whose \
                 points are \
                 given by coordinates. If they are several codes, give one at a time.";
    Err(Fault::at(outer[0].node.text, cause).offering(&[ReadAs::ParallelClasses, ReadAs::BlocksOfNames]))
}

/// Reads a row from each entry. Labels name the items, or start classes, as lines may.
fn read_rows<'a>(entries: &[Entry<'a>], mut hints: Hints<'a>, source: &str) -> Result<Import> {
    let labelled = entries.iter().filter(|entry| !entry.label.is_empty()).count();
    let headed = entries.iter().skip(1).any(|entry| !entry.label.is_empty()) && labelled < entries.len();
    let (mut table, mut sections) = (Table::new(&Elements), Sections::default());
    for entry in entries {
        if table.rows.is_empty() || if headed { !entry.label.is_empty() } else { entry.starts_line } {
            sections.start(if headed { &entry.label } else { "" }, &table);
        }
        table.push_any(entry.node.list()?, entry.starts_line)?;
    }
    let classes = hints.choice == Some(ReadAs::ParallelClasses)
        || sections.0.len() > 1
            && sections.0.len() < entries.len()
            && !hints.choice.is_some_and(ReadAs::is_matrix)
            && sections.are_classes(&table)?;
    hints.blocks |= classes;
    let import = meaning::read_whole(&table, hints, source)?;
    let is_pattern = !import.code.layout().groups.is_empty();
    if classes {
        sections.band(import)
    } else if headed && !is_pattern && !hints.blocks {
        let fault = second_list(entries[sections.0[1].1].node.text);
        Err(fault.offering(&[ReadAs::ParallelClasses]))
    } else if labelled < entries.len() || is_pattern {
        Ok(import)
    } else {
        let names = kept_names(entries.iter().map(|entry| entry.label.clone()).collect(), false);
        let is_matrix = import.is_matrix();
        import.labelled(|layout| *(if is_matrix { &mut layout.server_names } else { &mut layout.item_names }) = names)
    }
}

/// Makes a group of servers from each list in `groups`, if they split the points. They are counted as the blocks are.
pub fn add_groups<'a>(import: Import, groups: Node<'a>, hints: Hints<'a>) -> Result<Import> {
    let (m, names) = (import.code.m(), &import.code.layout().server_names);
    let choice = (!names.is_empty()).then_some(ReadAs::BlocksOfNames);
    let hints = Hints { choice, blocks: true, servers: Some(m), points: hints.points, ..Hints::default() };
    let parts = read_lists(groups, hints, "").ok().map(|parts| parts.code).filter(|parts| {
        parts.layout().server_names == *names
            && parts.m() == m
            && parts.storage() == m
            && parts.union(&ItemSet::full(parts.n())) == ServerSet::full(m)
    });
    let Some(parts) = parts else { return Ok(import.noting(["Ignored the groups, which do not split the points."])) };
    let group =
        |part: Item| Group { name: format!("group {}", part.number()), servers: parts.column(part).iter().collect() };
    import.labelled(|layout| layout.groups = parts.items().map(group).collect())
}
