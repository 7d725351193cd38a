//! A first row that describes the others: it gives their size, or lists all their points.

use super::{blocks::numbering, hints::Hints};
use crate::{
    Code,
    code::MAX_SIDE,
    formats::read::{
        error::{Fault, Result, quote},
        read_as::ReadAs,
        table::{
            frame::Frame,
            rows::{CellCounts, Row, Table},
        },
        text::{
            cell::{Cell, Value},
            lines,
        },
    },
};

/// Takes a row such as `Points: {1, 2, 3}` or `Points: 9` from above a list of blocks.
pub fn take_labelled_points<'a>(table: &mut Table<'a>, hints: &mut Hints<'a>) -> Result<Option<String>> {
    let lists_points = |row: &Row| {
        let named = ["points", "point set", "vertices"].iter().any(|name| name.eq_ignore_ascii_case(row.first.text));
        named && row.end > row.start + 1 && (row.has_label() || row.rest.words == 0)
    };
    let Some(at) = table.rows.iter().take(8).position(lists_points) else { return Ok(None) };
    let (row, below) = (&table.rows[at], CellCounts::of(&table.rows[at + 1..], 0));
    if below.max <= 1 && below.values > 0 {
        return Ok(None);
    }
    let list = lines::after(row.text, row.first.text).trim_start_matches([':', ',', ';', ' ', '\t']);
    let words = list.split(|c: char| c.is_whitespace() || ",;@{}[]".contains(c)).filter(|word| !word.is_empty());
    let points: Vec<Cell> = words.take(MAX_SIDE + 1).map(Cell::new).collect();
    match (&points[..], numbering(&points)) {
        ([count], _) => (hints.servers, hints.from_one) = (Some(count.size("server")?), true),
        (_, ReadAs::BlocksOfNames) => hints.points = Some(list.trim_matches(['{', '}', '[', ']', ' '])),
        (_, counted) => {
            Code::check_size(1, points.len())?;
            hints.servers = Some(points.len());
            hints.suggest(counted);
        }
    }
    let note = format!("The line {} gives the servers.", quote(row.text.trim()));
    table.rows.remove(at);
    Ok(Some(note))
}

/// Takes the number of servers from a title such as `v = 9` or `9 points`, if the blocks leave some of them out.
pub fn take_stated_count<'a>(
    table: &mut Table<'a>,
    frame: &Frame<'a>,
    hints: &mut Hints<'a>,
) -> Result<Option<String>> {
    let stated = |row: &Row<'a>| {
        let words: Vec<&str> =
            row.text.split([' ', '\t', '=', ':', ',', ';']).filter(|word| !word.is_empty()).take(32).collect();
        words.windows(2).find_map(|pair| match pair {
            ["v", count] | [count, "points" | "vertices"] => count.parse::<usize>().ok(),
            _ => None,
        })
    };
    let below = CellCounts::of(frame.rows(table), frame.left);
    let count =
        table.rows[..frame.top].iter().find_map(stated).filter(|&count| count > below.servers() && count <= MAX_SIDE);
    let Some(count) = count.filter(|_| below.max > 1 && hints.servers.is_none()) else { return Ok(None) };
    (hints.servers, hints.from_one) = (Some(count), true);
    Ok(Some(format!("The text above the data gives {count} servers.")))
}

/// Takes a first row that lists every point above blocks of one smaller size, if that is chosen, and otherwise asks.
pub fn take_points<'a>(table: &mut Table<'a>, frame: &Frame<'a>, hints: &mut Hints<'a>) -> Result<Option<String>> {
    let [head, body @ ..] = frame.rows(table) else { return Ok(None) };
    if hints.choice == Some(ReadAs::PointsFirst) {
        hints.points = Some(table.rows.remove(frame.top).text);
        return Ok(Some("The first row lists the servers.".to_owned()));
    }
    let (all, count) = (CellCounts::of(body, frame.left), head.counts(0));
    let lists_all = count.values == count.servers()
        && count.max >= all.max
        && count.zeros >= all.zeros.min(1)
        && !count.only_fits_matrix();
    let smaller = block_size(body, frame).is_some_and(|size| size > 1 && size < count.values);
    if hints.are_open()
        && hints.servers.is_none()
        && !frame.named
        && lists_all
        && smaller
        && body.len() > 2
        && !all.is_bits()
    {
        let evidence = "the first row could list all the points, or be an item that every server stores";
        return Err(Fault::doubt(head.text, evidence, ReadAs::PointsFirst));
    }
    Ok(None)
}

/// Takes a first row such as `9 12` that fits as the size of what follows. If it could as well be a block, it asks.
pub fn take_size<'a>(table: &mut Table<'a>, frame: &Frame<'a>, hints: &mut Hints<'a>) -> Result<Option<String>> {
    let [head, body @ ..] = frame.rows(table) else { return Ok(None) };
    // Lines that were joined can have a size above them too.
    if body.is_empty()
        || frame.declared
        || !hints.allow(ReadAs::SizeFirst) && hints.choice != Some(ReadAs::WrappedLines)
    {
        return Ok(None);
    }
    let numbers = numbers(table, head)?.filter(|numbers| numbers.len() <= 5).unwrap_or_default();
    let fit = if CellCounts::of(body, frame.left).max <= 1 {
        fit_matrix(&numbers, body, frame)
    } else {
        fit_blocks(&numbers, table, body, frame)?
    };
    match fit {
        Some(Fit { certain: false, .. }) if hints.are_open() => {
            let evidence = format!("{} could give the size of what follows, or be a block", quote(head.text.trim()));
            return Err(Fault::doubt(head.text, &evidence, ReadAs::SizeFirst));
        }
        Some(Fit { servers: Some(servers), .. }) => {
            Code::check_size(1, servers).map_err(|error| Fault::from(error).place(head.text))?;
            hints.servers = Some(servers);
        }
        None if hints.choice != Some(ReadAs::SizeFirst) => return Ok(None),
        _ => {}
    }
    hints.from_one = true;
    let note = format!("The line {} was taken for the size, not for a row.", quote(head.text.trim()));
    table.rows.remove(frame.top);
    Ok(Some(note))
}

struct Fit {
    servers: Option<usize>,
    /// Whether the row is unlike the rows below it.
    certain: bool,
}

fn fit_matrix(numbers: &[usize], body: &[Row], frame: &Frame) -> Option<Fit> {
    let (rows, columns) = (body.len(), body[0].end.saturating_sub(frame.left));
    let is_matrix = body.iter().any(|row| row.counts(frame.left).only_fits_matrix());
    let fits = match *numbers {
        [side] => is_matrix && side > 1 && side == rows && side == columns,
        [a, b] => (columns > 2 || is_matrix && rows > 1) && ([a, b] == [rows, columns] || [b, a] == [rows, columns]),
        _ => false,
    };
    fits.then_some(Fit { servers: None, certain: true })
}

/// The row may give the v points and the b blocks in either order, or the parameters of a design with blocks of size k.
fn fit_blocks<'a>(head: &[usize], table: &Table<'a>, body: &[Row<'a>], frame: &Frame) -> Result<Option<Fit>> {
    let (v, b, k) = (CellCounts::of(body, frame.left).servers(), body.len(), block_size(body, frame));
    let all_longer = body.iter().all(|row| row.counts(frame.left).values > head.len());
    let no_block = frame.named || (1..head.len()).any(|at| head[..at].contains(&head[at]));
    let (servers, certain) = match *head {
        [size] if (size == v || size == b) && b > 1 && all_longer => (v, no_block),
        [first, second] if first == b && second >= v || second == b && first >= v => {
            let servers = if first == b && second >= v { second } else { first };
            let unlike = all_longer && (servers == v || k.is_some() && b > 2);
            if !no_block && !unlike && b < if servers == v { 2 } else { 3 } {
                return Ok(None);
            }
            (servers, no_block || unlike || servers == v && recurs_in_order(head, table, body)?)
        }
        [first, second, ..] if b > 2 => {
            let Some(k) = k else { return Ok(None) };
            let third = head.get(2).copied();
            let states =
                [[v, k], [v, b], [b, v]].contains(&[first, second]) || first < k && second == v && third == Some(k);
            // In a design every point lies on equally many blocks.
            if !states || head.len() == k && !(b * k).is_multiple_of(v) {
                return Ok(None);
            }
            (v, no_block)
        }
        _ => return Ok(None),
    };
    Ok(Some(Fit { servers: Some(servers), certain }))
}

/// Whether the blocks are sorted and different, and `head` is among them in its proper place.
fn recurs_in_order<'a>(head: &[usize], table: &Table<'a>, body: &[Row<'a>]) -> Result<bool> {
    let (mut previous, mut found) = (None, false);
    for row in body {
        let block = numbers(table, row)?;
        if block <= previous {
            return Ok(false);
        }
        found |= block.as_deref() == Some(head) && previous.is_some();
        previous = block;
    }
    Ok(found && body.len() > 3)
}

fn block_size(rows: &[Row], frame: &Frame) -> Option<usize> {
    let size = rows.first()?.counts(frame.left).values;
    rows.iter().all(|row| row.counts(frame.left).values == size).then_some(size)
}

fn numbers<'a>(table: &Table<'a>, row: &Row<'a>) -> Result<Option<Vec<usize>>> {
    Ok(table
        .cells(row.text)?
        .iter()
        .filter(|cell| cell.value != Value::Blank)
        .map(|cell| cell.value.number())
        .collect())
}
