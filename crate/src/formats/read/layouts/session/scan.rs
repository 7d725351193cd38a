//! Walks the top level of a text, and collects the lists, records and calls that may hold a design.

use super::{
    call::{self, Variables},
    lists,
};
use crate::formats::read::{
    error::{Fault, Result},
    text::{
        brackets::{Node, Nodes},
        lines, prompts,
    },
};

/// How many finds are kept, and how many broken lines are passed over. The limits keep the time linear.
const MOST_FINDS: usize = 256;
const MOST_BROKEN: usize = 8;

/// Calls that change a list after it was written down.
const EDITING_METHODS: [&str; 6] = [".append", ".extend", ".add", ".remove", ".pop", ".insert"];
const EDITING_FUNCTIONS: [&str; 3] = ["Add", "Append", "Remove"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Lists of entries.
    Flat,
    /// Lists of lists.
    Nested,
    /// A record, a call or MATLAB's matrix, which no neighbour continues.
    Whole,
}

impl Kind {
    fn of<'a>(node: Node<'a>, variables: &Variables<'a>) -> Option<Self> {
        let is_comprehension = node.text.len() < 400 && node.each_child().any(|child| child.text == "for");
        match (node.is_list(), node.is_nested()) {
            _ if is_comprehension => None,
            _ if node.is_record() => Some(Self::Whole),
            (true, true) => Some(Self::Nested),
            (true, false) => Some(if node.text.contains(';') { Self::Whole } else { Self::Flat }),
            (false, _) => call::holds_data(node, variables).then_some(Self::Whole),
        }
    }
}

/// What a list is said to be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Data,
    Points,
    Groups,
}

impl Role {
    /// `name` is that of a variable, or of the function that printed the list.
    fn of(name: &str) -> Self {
        let name = name.to_ascii_lowercase();
        if ["points", "ground_set", "vertices", "pointset"].iter().any(|end| name.ends_with(end)) {
            Self::Points
        } else if name.ends_with("groups") {
            Self::Groups
        } else {
            Self::Data
        }
    }
}

/// One value, or a run of lists that follow each other.
#[derive(Clone, Copy)]
pub struct FoundValue<'a> {
    /// The text, from the name of the first value on.
    pub span: &'a str,
    pub first: Node<'a>,
    pub count: usize,
    pub kind: Kind,
    pub role: Role,
}

pub struct Scan<'a> {
    /// The input with its prompts blanked, and as it was.
    pub text: &'a str,
    original: &'a str,
    /// Where the first line that looks like data begins.
    pub start: usize,
    pub finds: Vec<FoundValue<'a>>,
    pub variables: Variables<'a>,
    /// The last node with brackets, and whether the last find ends with it.
    previous: Option<Node<'a>>,
    in_run: bool,
}

impl<'a> Scan<'a> {
    pub fn new(text: &'a str, original: &'a str, start: usize) -> Result<Self> {
        let variables = Variables::default();
        let mut scan = Self { text, original, start, finds: Vec::new(), variables, previous: None, in_run: false };
        let (mut nodes, mut broken) = (Nodes(text), 0);
        loop {
            let rest = nodes.0;
            match nodes.next() {
                Ok(None) => return Ok(scan),
                Ok(Some(node)) => {
                    scan.variables.define(node);
                    if node.inside.is_some() {
                        scan.check_edit(node)?;
                        (scan.in_run, scan.previous) = (scan.take(node)?, Some(node));
                    }
                }
                Err(fault) => {
                    broken += 1;
                    nodes = scan.after_prose(rest).filter(|_| broken <= MOST_BROKEN).ok_or(fault)?;
                }
            }
        }
    }

    pub fn has_prompts(&self) -> bool {
        lines::content(self.original).take(32).any(prompts::is_typed)
    }

    /// A node with its name.
    pub fn statement(&self, node: Node<'a>) -> &'a str {
        lines::span(self.text, if node.key.is_empty() { node.text } else { node.key }, node.text)
    }

    /// Refuses `B.append(…)`, `B[0] = …` and `D = D.dual()`.
    fn check_edit(&self, node: Node<'a>) -> Result<()> {
        let edits = EDITING_FUNCTIONS.contains(&node.head)
            || EDITING_METHODS.iter().any(|method| node.head.ends_with(method))
            || node.key.starts_with('[');
        let replaces = |find: &FoundValue| !node.key.is_empty() && find.first.key == node.key;
        if edits && !self.finds.is_empty() || call::is_change(node.head) && self.finds.iter().any(replaces) {
            let complaint = "changes the data above it. Print the result, and paste only that.";
            return Err(Fault::quoting(self.statement(node), complaint));
        }
        Ok(())
    }

    /// Adds the node to the last find or makes it a new one, unless it holds no data.
    fn take(&mut self, node: Node<'a>) -> Result<bool> {
        let (text, span) = (self.text, self.statement(node));
        let from = self.previous.map_or(0, |previous| lines::offset(text, lines::after(text, previous.text)));
        let gap = &self.original[from..lines::offset(text, node.text)];
        // Sage describes a group by a list of cycles.
        let Some(kind) = Kind::of(node, &self.variables).filter(|_| !gap.trim_end().ends_with("generators")) else {
            return Ok(false);
        };
        let after_prompt = lines::all(gap).skip(1).any(|line| prompts::is_typed(line.trim_start()));
        let role = match self.previous {
            _ if kind == Kind::Whole => Role::Data,
            Some(command) if node.key.is_empty() && !after_prompt => Role::of(command.head),
            _ => Role::of(node.key),
        };
        let is_open = |last: &&mut FoundValue| self.in_run && last.role == Role::Data && last.kind != Kind::Whole;
        if let Some(last) = self.finds.last_mut().filter(is_open) {
            let alike = role == Role::Data && (kind == last.kind || kind != Kind::Whole && node.key.is_empty());
            if last.count == 1 && is_point_set(last.first, node) {
                last.role = Role::Points;
            } else if alike && !after_prompt && lines::offset(text, last.first.text) >= self.start {
                (last.span, last.count) = (lines::span(text, last.span, node.text), last.count + 1);
                return Ok(true);
            }
        }
        if self.finds.len() == MOST_FINDS {
            return Err(lists::second_list(self.finds[1].first.text));
        }
        // The first row of a run may have a label, as the others may.
        let label = text.get(from..lines::offset(text, span)).and_then(label_at_end).filter(|_| kind == Kind::Flat);
        self.finds.push(FoundValue {
            span: lines::span(text, label.unwrap_or(span), span),
            first: node,
            count: 1,
            kind,
            role,
        });
        Ok(true)
    }

    /// Prose and error messages need not balance their brackets. Gives the text below such a line, if `rest` starts one.
    fn after_prose(&self, rest: &'a str) -> Option<Nodes<'a>> {
        let begin = lines::start_of_line(self.text, lines::content(rest).next()?);
        let line = lines::first(&self.text[begin..]);
        let opens_data =
            line.contains(['[', '{']) || line.contains("rec(") || line.trim_end().ends_with(['(', ',', '=', ':']);
        let is_prose = line.trim_start().starts_with(char::is_alphabetic) && !opens_data;
        (begin + line.len() < self.start || is_prose).then(|| Nodes(lines::after(self.text, line)))
    }
}

/// A word or two such as `Block 1` on the last line of the text.
fn label_at_end(text: &str) -> Option<&str> {
    let words = text.rsplit(['\n', '\r']).next()?.trim();
    let is_plain = words.len() < 20 && words.chars().all(|c| c.is_alphanumeric() || c == ' ');
    (is_plain && words.starts_with(char::is_alphabetic)).then_some(words)
}

/// Whether `list` is named as a set of points is, and `next` holds lists or is much shorter.
fn is_point_set(list: Node, next: Node) -> bool {
    ["V", "X", "P"].contains(&list.key)
        && !list.is_nested()
        && (next.is_nested() || list.each_child().count() >= 2 * next.each_child().count())
}
