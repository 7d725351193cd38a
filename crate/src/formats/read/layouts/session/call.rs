//! Calls around the data, such as `IncidenceStructure(9, [[…]])` or `matrix(GF(2), [[…]])`.

use crate::{
    code::MAX_SIDE,
    formats::read::{
        error::{Fault, Result, quote},
        meaning::hints::Hints,
        read_as::ReadAs,
        text::brackets::Node,
    },
};
use std::collections::HashMap;

/// How deep calls may nest, and how many arguments one may have.
const MOST_CALLS: usize = 4;
const MOST_ARGUMENTS: usize = 16;

/// Parts of the names of functions that give another design than they take.
const CHANGES: [&str; 7] = ["transpos", "dual", "complement", "derived", "residual", "delete", "added"];

/// The lists, numbers and groups that statements have given a name, and whether each is a list of lists.
#[derive(Default)]
pub struct Variables<'a>(HashMap<&'a str, (Node<'a>, bool)>);

impl<'a> Variables<'a> {
    pub fn define(&mut self, node: Node<'a>) {
        let is_value =
            || node.is_list() || node.cell().value.number().is_some() || node.head == "range" || is_group(node);
        if !node.key.is_empty() && self.0.len() < MAX_SIDE && is_value() {
            self.0.insert(node.key, (node, node.is_nested()));
        }
    }

    pub fn get(&self, name: &str) -> Option<Node<'a>> {
        self.0.get(name).map(|value| value.0)
    }

    /// The values that a constructor takes by name.
    pub fn named_in(&self, call: Node<'a>) -> Vec<Node<'a>> {
        arguments(call).filter(|_| is_constructor(call)).filter_map(|argument| self.get(argument.text)).collect()
    }
}

fn arguments(call: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    call.each_child().take(MOST_ARGUMENTS)
}

fn is_design(call: Node) -> bool {
    ["Design", "Structure", "Plane", "Space", "Hypergraph"].iter().any(|ending| call.head.ends_with(ending))
}

fn is_matrix(call: Node) -> bool {
    ["atrix", "rray", "ensor"].iter().any(|ending| call.head.ends_with(ending))
}

fn is_constructor(call: Node) -> bool {
    is_design(call) || is_matrix(call)
}

fn is_group(call: Node) -> bool {
    call.head.contains("Group") && !is_design(call)
}

/// Whether a call has rows among its arguments.
pub fn holds_data<'a>(call: Node<'a>, variables: &Variables<'a>) -> bool {
    fn search<'a>(call: Node<'a>, variables: &Variables<'a>, depth: usize) -> bool {
        let is_data = |argument: Node<'a>| match variables.0.get(argument.text) {
            Some(&(_, nested)) => nested && is_constructor(call),
            None if argument.is_list() => argument.is_nested() || argument.is_record() || is_matrix(call),
            None => argument.is_record() || argument.inside.is_some() && search(argument, variables, depth + 1),
        };
        depth < MOST_CALLS && !is_group(call) && arguments(call).any(is_data)
    }
    call.text.ends_with('>') || search(call, variables, 0)
}

/// Refuses what follows the data if that changes it, as `.transpose()` does.
pub fn check_suffix(after: &str) -> Result<()> {
    let method = after.strip_prefix('.').and_then(|rest| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next());
    if let Some(operator) = after.trim_start_matches(' ').get(..1).filter(|operator| ["*", "+", "^"].contains(operator))
    {
        return Err(changes(operator));
    }
    if after.starts_with('\'') || method.is_some_and(|method| method == "T" || is_change(method)) {
        return Err(changes(&after[..1 + method.map_or(0, str::len)]));
    }
    Ok(())
}

pub fn is_change(name: &str) -> bool {
    CHANGES.iter().any(|change| name.to_ascii_lowercase().contains(change))
}

fn changes(name: &str) -> Fault {
    Fault::quoting(name, "changes the design, and is not carried out here. Print the result, and paste only that.")
}

/// The list or record inside any calls, and what those say about it.
pub struct Unwrapped<'a> {
    pub node: Node<'a>,
    pub hints: Hints<'a>,
    /// A partition of the points.
    pub groups: Option<Node<'a>>,
    /// A permutation group, whose orbits of the blocks are the design.
    pub generators: Option<Node<'a>>,
    pub notes: Vec<String>,
}

pub fn unwrap<'a>(node: Node<'a>, variables: &Variables<'a>, hints: Hints<'a>) -> Result<Unwrapped<'a>> {
    let mut unwrapped = Unwrapped { node, hints, groups: None, generators: None, notes: Vec::new() };
    for _ in 0..MOST_CALLS {
        let call = unwrapped.node;
        if call.text.ends_with('>') {
            unwrapped.magma(call)?;
            break;
        } else if let Some([points, blocks]) = points_and_blocks(call) {
            // Sage answers a question with True and the certificate.
            if points.text != "True" {
                unwrapped.state_points(points)?;
            }
            unwrapped.node = blocks;
        } else if !call.is_list() && !call.is_record() {
            unwrapped.enter(call, variables)?;
        }
    }
    Ok(unwrapped)
}

/// The two parts of a pair such as `([1, 2, 3], [[1, 2], [2, 3]])`.
fn points_and_blocks(pair: Node<'_>) -> Option<[Node<'_>; 2]> {
    let mut parts = arguments(pair).take_while(|_| pair.head.is_empty());
    let points = parts.next().filter(|first| {
        first.key.is_empty()
            && !first.is_nested()
            && (first.is_list() || first.text == "True" || first.cell().value.number().is_some())
    })?;
    let blocks = parts.next().filter(|second| second.is_nested())?;
    parts.next().is_none().then_some([points, blocks])
}

/// The blocks in `Design< 2, 7 | {1, 2, 4}, … : Check := false >`.
pub fn magma_blocks(call: Node<'_>) -> &str {
    let after_bar = call.inside.and_then(|inside| inside.split_once('|')).map_or("", |(_, blocks)| blocks);
    after_bar.split(':').next().unwrap_or(after_bar)
}

impl<'a> Unwrapped<'a> {
    fn magma(&mut self, call: Node<'a>) -> Result<()> {
        let (parameters, _) = call.inside.and_then(|inside| inside.split_once('|')).ok_or_else(|| no_list(call))?;
        let points = Node { inside: Some(parameters), ..call }.each_child().last().ok_or_else(|| no_list(call))?;
        self.state_points(points)?;
        self.hints.blocks = true;
        if self.hints.points.is_none() {
            self.hints.suggest(ReadAs::BlocksFromOne);
        }
        Ok(())
    }

    /// Moves on to the argument that holds the rows. Each other one gives a hint, or is named in a note.
    fn enter(&mut self, call: Node<'a>, variables: &Variables<'a>) -> Result<()> {
        if is_change(call.head) {
            return Err(changes(call.head));
        }
        let resolve = |argument: Node<'a>| {
            variables.get(argument.text).map_or(argument, |value| Node { key: argument.key, ..value })
        };
        let all: Vec<Node> = arguments(call).map(resolve).collect();
        let is_rows = |argument: &Node<'a>| {
            argument.is_nested() || argument.is_record() || !argument.is_list() && holds_data(*argument, variables)
        };
        let by_key = all.iter().position(|argument| {
            ["blocks", "incidence_matrix", "data"].contains(&argument.key) && argument.inside.is_some()
        });
        let unnamed = |test: &dyn Fn(&Node<'a>) -> bool| {
            all.iter().rposition(|argument| argument.key.is_empty() && test(argument))
        };
        let at =
            by_key.or(unnamed(&is_rows)).or(unnamed(&|argument| argument.is_list())).ok_or_else(|| no_list(call))?;
        self.node = all[at];
        let (design, by_matrix) = (is_design(call), self.node.key == "incidence_matrix");
        self.hints.matrix |= is_matrix(call) || by_matrix;
        self.hints.blocks |= design && self.node.is_list() && !by_matrix;
        if !is_constructor(call) {
            self.notes.push(format!("Read the data inside {}, without that call.", quote(call.head)));
        }
        for (position, &argument) in all.iter().enumerate().filter(|&(position, _)| position != at) {
            let is_number = argument.cell().value.number().is_some();
            let leads = argument.key.is_empty() && position < at;
            if design && (["points", "v"].contains(&argument.key) || leads && position == 0) {
                self.state_points(argument)?;
                // BlockDesign is a name in both Sage and GAP, and so tells nothing.
                if is_number && call.head != "BlockDesign" {
                    self.hints.suggest(ReadAs::BlocksFromZero);
                }
            } else if design && (argument.key == "groups" || leads) && argument.is_nested() {
                self.groups = Some(argument);
            } else if call.head == "BlockDesign"
                && argument.key.is_empty()
                && !leads
                && !argument.text.starts_with(['"', '\''])
                && position == 2
            {
                self.generators = Some(argument);
                self.hints.suggest(ReadAs::BlocksFromOne);
            } else if is_number && leads && !self.node.is_nested() && self.node.is_list() {
                return Err(Fault::at(self.node.text, "The entries are in one flat list. Give a list for each row."));
            } else {
                let shown = if argument.key.is_empty() { argument.text } else { argument.key };
                self.notes.push(format!("Ignored the argument {}.", quote(shown)));
            }
        }
        Ok(())
    }

    /// Takes a number of points, a list of them, or Python's `range(9)` or `range(1, 10)`.
    fn state_points(&mut self, points: Node<'a>) -> Result<()> {
        let range = points.first_child().filter(|_| points.head == "list").unwrap_or(points);
        let bounds: Vec<_> = arguments(range).map(|bound| bound.cell().value.number()).collect();
        let (count, choice) = match (range.head, &bounds[..]) {
            ("range", &[Some(end)] | &[Some(0), Some(end)]) => (end, Some(ReadAs::BlocksFromZero)),
            ("range", &[Some(1), Some(end)]) => (end.saturating_sub(1), Some(ReadAs::BlocksFromOne)),
            _ if points.is_list() && range.head != "range" => {
                self.hints.points = Some(points.list()?);
                return Ok(());
            }
            _ if points.cell().value.number().is_some() => (points.cell().size("server")?, None),
            _ => {
                self.notes.push(format!(
                    "Ignored the argument {}, so only points on a block are servers.",
                    quote(points.text)
                ));
                return Ok(());
            }
        };
        crate::Code::check_size(1, count).map_err(|error| Fault::from(error).place(points.text))?;
        (self.hints.servers, self.hints.points) = (Some(count), None);
        choice.into_iter().for_each(|choice| self.hints.suggest(choice));
        Ok(())
    }
}

fn no_list(call: Node) -> Fault {
    Fault::quoting(call.text, "holds no list.")
}
