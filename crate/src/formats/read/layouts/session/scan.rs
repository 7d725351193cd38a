//! Walks the top level of a text, and sorts what it finds: data, statements about the data, and the rest.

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

/// How many finds are kept, how many of them are read, and how many broken lines are passed over.
/// The limits keep the time linear.
const MOST_KEPT: usize = 256;
const MOST_READ: usize = 8;
const MOST_BROKEN: usize = 8;

/// Statements that change a list after it was written down.
const EDITS: [&str; 9] = [".append", ".extend", ".add", ".remove", ".pop", ".insert", "Add", "Append", "Remove"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Lists of entries.
    Flat,
    /// Lists of lists.
    Nested,
    /// A record, a call or MATLAB's matrix, which no neighbour continues.
    Whole,
}

/// What a name, or the command before it, says that a list is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Data,
    Points,
    Groups,
}

/// One value, or a run of lists that follow each other.
#[derive(Clone, Copy)]
pub struct Find<'a> {
    /// The text, from the name of the first value on.
    pub span: &'a str,
    pub first: Node<'a>,
    pub count: usize,
    pub kind: Kind,
    role: Role,
}

pub struct Session<'a> {
    pub text: &'a str,
    /// What may be the data. There is at least one.
    pub finds: Vec<Find<'a>>,
    pub points: Option<Node<'a>>,
    pub groups: Option<Node<'a>>,
    pub variables: Variables<'a>,
    /// The statements that only give a value to one of the finds.
    used: Vec<&'a str>,
}

impl<'a> Session<'a> {
    /// `text` is `original` with its prompts blanked. The first line that looks like data begins at `start`.
    pub fn scan(text: &'a str, original: &str, start: usize) -> Result<Self> {
        let mut session = Self {
            text,
            finds: Vec::new(),
            points: None,
            groups: None,
            variables: Variables::default(),
            used: Vec::new(),
        };
        let (mut nodes, mut previous, mut broken) = (Nodes(text), None::<Node>, 0);
        loop {
            let before = nodes;
            let node = match nodes.next() {
                Ok(Some(node)) => node,
                Ok(None) => break,
                Err(fault) => {
                    broken += 1;
                    nodes = after_prose(text, before.0, start).filter(|_| broken <= MOST_BROKEN).ok_or(fault)?;
                    continue;
                }
            };
            session.variables.define(node);
            if node.inside.is_some() {
                session.take(node, previous, original, start)?;
                previous = Some(node);
            }
        }
        session.select(start, lines::content(original).take(32).any(prompts::is_typed))?;
        Ok(session)
    }

    /// The number in a statement such as `v = 9`.
    pub fn servers(&self) -> Result<Option<usize>> {
        self.variables
            .get("v")
            .filter(|count| count.inside.is_none())
            .map(|count| count.cell().size("server"))
            .transpose()
    }

    pub fn spans_used(&self) -> impl Iterator<Item = &'a str> {
        let count = self.variables.get("v").filter(|count| count.inside.is_none());
        self.used.iter().copied().chain(count.map(|count| self.statement(count)))
    }

    fn statement(&self, node: Node<'a>) -> &'a str {
        lines::span(self.text, if node.key.is_empty() { node.text } else { node.key }, node.text)
    }

    fn take(&mut self, node: Node<'a>, previous: Option<Node<'a>>, original: &str, start: usize) -> Result<()> {
        let is_edit = |edit: &&str| node.head == *edit || edit.starts_with('.') && node.head.ends_with(edit);
        let replaces = call::is_change(node.head)
            && !node.key.is_empty()
            && self.finds.iter().any(|find| find.first.key == node.key);
        if (EDITS.iter().any(is_edit) || node.key.starts_with('[')) && !self.finds.is_empty() || replaces {
            return Err(Fault::quoting(
                self.statement(node),
                "changes the data above it. Print the result, and paste only that.",
            ));
        }
        let Some(kind) = self.kind(node) else { return Ok(()) };
        let gap = |previous: Node| {
            lines::offset(self.text, previous.text) + previous.text.len()..lines::offset(self.text, node.text)
        };
        let gap = &original[previous.map_or(0..lines::offset(self.text, node.text), gap)];
        if gap.trim_end().ends_with("generators") {
            return Ok(());
        }
        let typed = lines::all(gap).skip(1).any(|line| prompts::is_typed(line.trim_start()));
        let command = previous.filter(|_| !typed && node.key.is_empty()).map_or("", |call| call.head);
        let role = match [node.key, command].concat().to_ascii_lowercase() {
            _ if kind == Kind::Whole => Role::Data,
            name if ["points", "ground_set", "vertices", "pointset"].iter().any(|end| name.ends_with(end)) => {
                Role::Points
            }
            name if name.ends_with("groups") => Role::Groups,
            _ => Role::Data,
        };
        let (text, span) = (self.text, self.statement(node));
        let follows = |last: &Find| {
            previous.is_some_and(|previous| {
                last.span.as_bytes().as_ptr_range().end == previous.text.as_bytes().as_ptr_range().end
            })
        };
        if let Some(last) =
            self.finds.last_mut().filter(|last| follows(last) && last.role == Role::Data && last.kind != Kind::Whole)
        {
            if last.count == 1 && is_point_set(last.first, node) {
                last.role = Role::Points;
            } else if role == Role::Data
                && kind != Kind::Whole
                && !typed
                && (kind == last.kind || node.key.is_empty())
                && lines::offset(text, last.first.text) >= start
            {
                (last.span, last.count) = (lines::span(text, last.span, node.text), last.count + 1);
                return Ok(());
            }
        }
        if self.finds.len() == MOST_KEPT {
            return Err(lists::second_list(self.finds[1].first.text));
        }
        // The first row of a run may have a label, as the others may.
        let before = text
            .get(lines::offset(text, node.text) - gap.len()..lines::offset(text, span))
            .and_then(|gap| gap.rsplit(['\n', '\r']).next());
        let is_label = |words: &&str| {
            words.starts_with(char::is_alphabetic)
                && words.len() < 20
                && words.chars().all(|c| c.is_alphanumeric() || c == ' ')
        };
        let label = before.map(str::trim).filter(|_| kind == Kind::Flat).filter(is_label);
        let span = lines::span(text, label.unwrap_or(span), span);
        self.finds.push(Find { span, first: node, count: 1, kind, role });
        Ok(())
    }

    fn kind(&self, node: Node<'a>) -> Option<Kind> {
        let mut children = node.children();
        let is_comprehension = node.text.len() < 400
            && std::iter::from_fn(|| children.next().ok().flatten()).any(|child| child.text == "for");
        if is_comprehension {
            None
        } else if node.is_record() || node.is_list() && !node.is_nested() && node.text.contains(';') {
            Some(Kind::Whole)
        } else if node.is_list() {
            Some(if node.is_nested() { Kind::Nested } else { Kind::Flat })
        } else {
            call::holds_data(node, &self.variables).then_some(Kind::Whole)
        }
    }

    /// Keeps the finds that may be the data, and sets the others aside.
    fn select(&mut self, start: usize, has_prompts: bool) -> Result<()> {
        let text = self.text;
        // Above the data, brackets belong to a title.
        self.finds.retain(|find| {
            find.role != Role::Data || find.kind != Kind::Flat || lines::offset(text, find.first.text) >= start
        });
        // One row, or a dictionary of numbers, is the data only if nothing else is.
        let is_lone_row = |find: &Find| {
            find.kind == Kind::Flat && find.count == 1
                || find.first.is_record() && !find.first.inside.is_some_and(|inside| inside.contains(['[', '(', '{']))
        };
        if self.finds.iter().any(|find| find.role == Role::Data && !is_lone_row(find)) {
            let calls: Vec<Node> = self.finds.iter().map(|find| find.first).filter(|node| !node.is_list()).collect();
            let arguments: Vec<Node> =
                calls.iter().take(MOST_READ).flat_map(|&call| self.variables.named_in(call)).collect();
            for find in std::mem::take(&mut self.finds) {
                match find.role {
                    _ if find.count == 1 && arguments.iter().any(|used| std::ptr::eq(used.text, find.first.text)) => {}
                    Role::Points => self.points = Some(find.first),
                    Role::Groups => self.groups = Some(find.first),
                    // A lone row among statements is some other result.
                    Role::Data if is_lone_row(&find) && (has_prompts || !find.first.key.is_empty()) => continue,
                    Role::Data => {
                        self.finds.push(find);
                        continue;
                    }
                }
                self.used.push(find.span);
            }
            let statements: Vec<_> = arguments.into_iter().map(|argument| self.statement(argument)).collect();
            self.used.extend(statements);
        } else if self.finds.iter().any(|find| find.role == Role::Groups) {
            self.finds.retain(|find| find.role == Role::Groups);
        }
        match self.finds[..] {
            [] => {
                let cause = "This looks like a program or a session, but it holds no list of blocks and no matrix. Print one, and paste that.";
                Err(Fault::at(&text[start..], cause))
            }
            [only] if only.role == Role::Points && only.kind == Kind::Flat => {
                Err(Fault::at(only.span, "This lists the points, but no blocks."))
            }
            [_, second, ..] if self.finds.len() > MOST_READ => Err(lists::second_list(second.first.text)),
            _ => Ok(()),
        }
    }
}

/// Whether `list` is named as a set of points is, and `next` holds lists or is much shorter.
fn is_point_set(list: Node, next: Node) -> bool {
    let length = |node: Node| {
        let mut children = node.children();
        std::iter::from_fn(|| children.next().ok().flatten()).count()
    };
    ["V", "X", "P"].contains(&list.key)
        && (next.is_nested() && !list.is_nested() || length(list) >= 2 * length(next) && !list.is_nested())
}

/// Prose and error messages need not balance their brackets. Gives the text below such a line, in which `rest` starts.
fn after_prose<'a>(text: &'a str, rest: &'a str, start: usize) -> Option<Nodes<'a>> {
    let here = lines::content(rest).next()?;
    let line = lines::first(&text[lines::start_of_line(text, here)..]);
    let is_prose =
        line.trim_start().starts_with(char::is_alphabetic) && !line.contains(['[', '{']) && !line.contains("rec(");
    (lines::offset(text, line) + line.len() < start || is_prose && !line.trim_end().ends_with(['(', ',', '=', ':']))
        .then(|| Nodes(lines::after(text, line)))
}
