//! Data in brackets, alone or among the statements of a program or a pasted session.
//!
//! [`scan`] finds the lists, records and calls at the top level, and [`select`] picks the data among them.
//! [`call`] and [`record`] unwrap one to its list and what they say about it, and [`lists`] reads that.
//! All that are picked must give the same design.

mod call;
mod lists;
mod orbits;
mod record;
mod scan;
mod select;
mod start;

use super::input::Input;
use crate::{
    Code,
    code::MAX_SIDE,
    formats::{
        read::{
            error::{Fault, Result, quote},
            import::Import,
            meaning::hints::Hints,
            read_as::ReadAs,
            table::{elements::PROGRAM, rows::MOST},
            text::{
                brackets::{Node, Nodes},
                lines, prompts,
            },
        },
        terms::counted,
    },
};
use scan::{FoundValue, Kind, Scan};
use select::Session;

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    if input.is_named_csv() {
        return None;
    }
    let start = lines::offset(input.text, start::find(input.text)?);
    let text = prompts::blanked(input.text);
    let hints =
        Hints { choice: input.choice_in_program(), from_one: text.contains(":="), names: true, ..Hints::default() };
    let import =
        Scan::new(&text, input.text, start).and_then(Session::new).and_then(|session| read_as_chosen(&session, hints));
    let is_program = |line: &&str| line.contains(" for ") && line.contains(" in ") && line.contains('[');
    Some(import.map_err(|fault| match lines::content(&input.text[start..]).next().filter(is_program) {
        Some(line) if !input.is_json() => Fault::at(line, PROGRAM),
        _ => fault.moved(&text, input.text),
    }))
}

/// Refuses a long list where it passes the limit, before anything has gone through all of it.
pub fn too_long(input: &Input) -> Option<Result<Import>> {
    const SHORT: usize = 1 << 18;
    let opening = input.text.get(..SHORT).and(lines::from(input.text, input.first).as_bytes().get(..400))?;
    let opens = |at: &usize| {
        b"[({".contains(&opening[*at]) && matches!(opening[at + 1..].trim_ascii_start(), [b'[' | b'(' | b'{', ..])
    };
    let mut rows = Nodes(&lines::from(input.text, input.first)[(0..opening.len()).find(opens)? + 1..]);
    let mut rest = std::iter::from_fn(|| rows.next().ok()?.filter(|row| row.inside.is_some())).skip(MAX_SIDE);
    let first_extra = rest.next()?;
    rest.nth(MOST - MAX_SIDE).map(|_| Err(Fault::too_many(first_extra.text, "rows")))
}

/// A choice that changes nothing here, and names no pattern that was found, does not apply.
fn read_as_chosen<'a>(session: &Session<'a>, hints: Hints<'a>) -> Result<Import> {
    let import = read(session, hints)?;
    let layout = import.code.layout();
    let has_effect = |choice| match choice {
        ReadAs::ParallelClasses => !layout.classes.is_empty(),
        ReadAs::LatinSquares | ReadAs::OrthogonalArray => !layout.groups.is_empty(),
        ReadAs::BlocksInColumns => import.notes[0].contains("each column"),
        _ => choice.is_plain(),
    };
    hints.choice.filter(|&choice| !has_effect(choice)).map_or(Ok(import), |choice| Err(Fault::inapplicable(choice, "")))
}

fn read<'a>(session: &Session<'a>, hints: Hints<'a>) -> Result<Import> {
    let (points, servers) = (session.points.map(Node::list).transpose()?, session.servers);
    let hints = Hints { points, servers, from_one: hints.from_one || servers.is_some(), ..hints };
    let (main, mut import) = agreed(session, hints)?;
    let used = [&session.used[..], &[main.span]].concat();
    if let Some(groups) = session.groups {
        import = lists::add_groups(import, groups, hints)?;
    }
    Ok(import.noting(skipped(session.text, used)))
}

/// The find that says most, and its design, if the others only repeat that.
fn agreed<'s, 'a>(session: &'s Session<'a>, hints: Hints<'a>) -> Result<(&'s FoundValue<'a>, Import)> {
    let finds = &session.finds;
    // A record or a call states the points. Of several the last is what the program made of the others.
    let main = finds.iter().rposition(|find| find.kind == Kind::Whole).unwrap_or(0);
    let import = read_find(session, &finds[main], hints)?;
    for (at, other) in finds.iter().enumerate().filter(|&(at, _)| at != main) {
        let same = |choice| {
            read_find(session, other, Hints { choice, ..hints }).map(|other| same_blocks(&other.code, &import.code))
        };
        let choices = [ReadAs::BlocksFromZero, ReadAs::BlocksFromOne, ReadAs::BlocksOfNames].map(Some);
        // GAP prints the record that a call gives, so that call need not be understood.
        let answered =
            at + 1 == main && finds[main].first.head == "rec" && !other.first.is_record() && other.kind == Kind::Whole;
        if !same(hints.choice).unwrap_or(answered) && !choices.into_iter().any(|choice| same(choice).unwrap_or(false)) {
            return Err(lists::second_list(finds[at.max(main)].first.text));
        }
    }
    Ok((&finds[main], import))
}

fn read_find<'a>(session: &Session<'a>, find: &FoundValue<'a>, hints: Hints<'a>) -> Result<Import> {
    call::check_suffix(lines::after(session.text, find.span))?;
    if find.count > 1 {
        return lists::read_run(find.span, hints);
    }
    let call::Unwrapped { node, hints, groups, generators, notes } =
        call::unwrap(find.first, &session.variables, hints)?;
    let mut import = match node.first_child().filter(|first| first.is_record() && !node.is_record()) {
        _ if node.is_record() || node.text == "{}" => record::read(node, hints)?,
        Some(_) => record::read_list(node, hints)?,
        None if node.text.ends_with('>') => lists::read_run(call::magma_blocks(node), hints)?,
        None => lists::read(node.list()?, hints, "a list of lists")?,
    };
    if let Some(group) = generators {
        import = orbits::develop(import, group)?;
    }
    if let Some(groups) = groups {
        import = lists::add_groups(import, groups, hints)?;
    }
    Ok(import.noting(notes))
}

/// Whether the codes have the same blocks, in any order.
fn same_blocks(a: &Code, b: &Code) -> bool {
    let sorted = |code: &Code| {
        let mut blocks: Vec<Vec<_>> =
            code.items().map(|item| code.column(item).iter().map(|server| server.index()).collect()).collect();
        blocks.sort_unstable();
        blocks
    };
    sorted(a) == sorted(b)
}

/// A note on the text outside the spans that were `used`.
fn skipped<'a>(text: &'a str, mut used: Vec<&'a str>) -> Option<String> {
    used.sort_unstable_by_key(|span| span.as_ptr());
    used.push(&text[text.len()..]);
    let mut from = 0;
    let gaps = used.iter().map(|span| {
        let start = lines::offset(text, span);
        let gap = &text[from.min(start)..start];
        from = from.max(start + span.len());
        gap
    });
    let mut rest = gaps.flat_map(lines::content).filter(|line| line.contains(char::is_alphanumeric));
    let first = quote(rest.next()?.trim_start_matches([';', ',', ' ']));
    Some(match rest.count() {
        0 => format!("Skipped {first} outside the data."),
        more => format!("Skipped {first} and {} outside the data.", counted(more, "more line")),
    })
}
