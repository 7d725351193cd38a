//! Lists of lists, as Sage, GAP, NumPy, MATLAB and Mathematica print them or take them.

use super::{
    Import, Reading,
    brackets::{Node, Nodes, unquote},
    cell::{Cell, Value},
    error::{Fault, Result},
    frame::Frame,
    lines, record,
    table::{Cells, Hints, Syntax, Table},
};
use std::cell::LazyCell;

/// The text from the line on which the lists begin, if it is written in brackets.
pub fn start(text: &str) -> Option<&str> {
    // A header may hold brackets too, but a table does not end with one.
    let closed = LazyCell::new(|| lines::content(text).last().is_some_and(|last| last.contains([']', ')', '}'])));
    for line in lines::content(text).take(32) {
        let bare: Vec<u8> = lines::unquoted(line).filter(|&byte| byte != b' ').take(400).collect();
        if bare.starts_with(b"[,1]") || bare.starts_with(b"[1,]") && bare.len() > 4 {
            // R labels the rows and columns of a table with brackets.
            return None;
        }
        let has =
            |parts: &[&str]| parts.iter().any(|part| bare.windows(part.len()).any(|window| window == part.as_bytes()));
        let nested = has(&["[[", "[(", "[{", "{{", "{(", "([", ",["]);
        let assigned = has(&["=[", "={", ":[", ":{"]);
        let opens = match bare[..] {
            [b'[' | b'(' | b'{', b'0'..=b'9', ..] => !matches!(bare.last(), Some(b'a'..=b'z')),
            [b'{', ..] | [b'[' | b'('] | [b'[', b']' | b'\'' | b',', ..] | [.., b'(' | b'['] => true,
            _ => has(&["rec("]),
        };

        let certain = matches!(bare[..], [b'[' | b'{', b'[' | b'(' | b'{' | b'0'..=b'9', ..] | [b'{', ..]);
        let listed = nested && (has(&["],"]) || !lines::is_prompt(line));
        if certain || (listed || (opens || assigned) && !lines::is_prompt(line)) && (*closed || bare.ends_with(b",")) {
            return Some(lines::from(text, line));
        }
    }
    None
}

pub fn read(text: &str, reading: Option<Reading>) -> Result<Import> {
    let mut nodes = Nodes(text);
    let mut lists = Vec::new();
    while let Some(node) = nodes.next()?.filter(|_| lists.len() < 2) {
        lists.extend(node.inside.map(|_| node));
    }
    let mut hints = Hints { reading, ..Hints::default() };
    match lists[..] {
        [mut node] => {
            for _ in 0..4 {
                if record::is_record(node)? {
                    return record::read(node, reading);
                }
                if node.head.is_empty() {
                    break;
                }
                node = argument(node, &mut hints)?;
            }
            rows(node.list()?, hints, "a list of lists")
        }
        [first, second, ..]
            if first.children().next()?.is_some_and(|child| child.text.starts_with('[') || !child.key.is_empty()) =>
        {
            Err(Fault::at(second.text, "A second list starts here. Give one code at a time."))
        }
        _ => {
            hints.matrix = lists.first().is_some_and(|first| first.text.starts_with('[') && !first.text.contains(','));
            rows(text, hints, "rows in brackets")
        }
    }
}

/// The list in a call such as `matrix(GF(2), [[…]])` or `IncidenceStructure(9, [[…]])`. The rest gives hints.
fn argument<'a>(call: Node<'a>, hints: &mut Hints<'a>) -> Result<Node<'a>> {
    let (mut arguments, mut list, mut previous) = (call.children(), None, None);
    let design = call.head.ends_with("Design") || call.head.ends_with("Structure") || call.head == "Hypergraph";
    while let Some(argument) = arguments.next()? {
        let first = argument.children().next()?;
        let is_list = argument.inside.is_some()
            && (argument.head.is_empty() || first.is_some_and(|first| first.inside.is_some()));
        if is_list && (argument.key.is_empty() || argument.key == "blocks") {
            previous = list.or(previous);
            list = Some(argument);
        } else if list.is_none() {
            previous = Some(argument);
        }
    }
    let list = list.ok_or_else(|| Fault::quoting(call.text, "holds no list."))?;
    hints.matrix |= ["atrix", "rray", "ensor"].iter().any(|ending| call.head.ends_with(ending));
    hints.blocks |= design && list.head.is_empty();
    match previous {
        Some(points) if design && points.head.is_empty() && points.inside.is_some() => hints.points = points.inside,
        Some(count) if design && matches!(count.cell().value, Value::Number(_)) => {
            hints.servers = Some(count.cell().size("server")?);
            // BlockDesign is a name in both Sage and GAP, and so tells nothing.
            hints.reading = hints.reading.or((call.head == "IncidenceStructure").then_some(Reading::BlocksFromZero));
        }
        Some(count)
            if matches!(count.cell().value, Value::Number(_))
                && list.children().next()?.is_some_and(|first| first.inside.is_none()) =>
        {
            return Err(Fault::at(list.text, "The entries are in one flat list. Give a list for each row."));
        }
        _ => {}
    }
    Ok(list)
}

/// Reads text that holds a list for each row, or MATLAB's rows between semicolons and line ends.
pub fn rows<'a>(text: &'a str, mut hints: Hints<'a>, source: &str) -> Result<Import> {
    let mut table = Table::new(&Elements);
    let mut nodes = Nodes(text);
    if text.contains(['[', '(', '{']) {
        while let Some(node) = nodes.next()? {
            // Sage draws a subdivision as [---+---], and a session may end with a prompt.
            let rule = node.inside.is_some_and(|inside| inside.starts_with("--"));
            if !rule && (node.inside.is_some() || !matches!(node.text, "gap>" | ">>>")) {
                table.push_any(node.list()?)?;
            }
        }
    } else {
        hints.matrix = true;
        lines::content(text).flat_map(|line| line.split(';')).try_for_each(|row| table.push(row))?;
    }
    let tallies = table.rows.iter().map(|row| row.tally(0));
    let (words, values) = tallies.fold((0, 0), |(words, values), tally| (words + tally.words, values + tally.values));
    if hints.reading.is_none() && words > values {
        hints.reading = Some(Reading::BlocksOfNames);
    }
    if let Some(points) = hints.points {
        // Points that do not count from 0 or from 1 are names.
        let points = table.cells(points)?;
        let counts = |base| points.iter().zip(base..).all(|(point, number)| point.value == Value::Number(number));
        let by_number =
            [(0, Reading::BlocksFromZero), (1, Reading::BlocksFromOne)].into_iter().find(|(base, _)| counts(*base));
        hints.reading = hints.reading.or(Some(by_number.map_or(Reading::BlocksOfNames, |(_, reading)| reading)));
        crate::Code::check_size(1, points.len())?;
        hints.servers = Some(points.len());
    }
    table.read(Frame::whole(&table), hints, source)
}

/// The elements of one list, with GAP's ranges `[ 1 .. 3 ]` and `[ 1, 4 .. 7 ]` written out.
struct Elements;

impl Syntax for Elements {
    fn split<'a>(&self, row: &'a str, cells: &mut Cells<'a>) -> Result<()> {
        let mut nodes = Nodes(cells.push_numbers(row.trim_ascii_start(), b',', true));
        while let Some(node) = nodes.next()? {
            if !node.key.is_empty() {
                return Err(Fault::quoting(node.key, "is a key, but a row holds only entries."));
            }
            if node.text != ".." {
                let cell = node.cell();
                cells.push(if cell.value == Value::Blank { Cell { value: Value::Odd, ..cell } } else { cell })?;
                continue;
            }
            let end = nodes.next()?.map(Node::cell);
            let (from, step, text, to) = match (&cells.0[..], end) {
                ([Cell { value: Value::Number(from), .. }], Some(Cell { text, value: Value::Number(to) })) => {
                    (*from, 1, text, to)
                }
                (
                    [Cell { value: Value::Number(a), .. }, Cell { value: Value::Number(b), .. }],
                    Some(Cell { text, value: Value::Number(to) }),
                ) if a < b => (*b, b - a, text, to),
                _ => return Err(Fault::at(node.text, "A range is written [ 1 .. 5 ] or [ 1, 3 .. 5 ].")),
            };
            for number in (from..=to).step_by(step as usize).skip(1) {
                cells.push(Cell { text, value: Value::Number(number) })?;
            }
        }
        Ok(())
    }

    fn name(&self, cell: &str) -> String {
        unquote(cell)
    }
}
