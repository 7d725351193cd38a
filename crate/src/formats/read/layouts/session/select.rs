//! Sorts the finds of a scan into the data, statements about the data, and other results.

use super::{
    call::Variables,
    lists,
    scan::{FoundValue, Kind, Role, Scan},
};
use crate::formats::read::{
    error::{Fault, Result},
    text::{brackets::Node, lines},
};

/// How many times a text may give its design. Each is read.
const MOST_READ: usize = 8;

#[derive(Default)]
pub struct Session<'a> {
    pub text: &'a str,
    /// What may be the data. There is at least one.
    pub finds: Vec<FoundValue<'a>>,
    pub points: Option<Node<'a>>,
    pub groups: Option<Node<'a>>,
    /// The number in a statement such as `v = 9`.
    pub servers: Option<usize>,
    pub variables: Variables<'a>,
    /// The statements that gave these, or an argument to one of the finds.
    pub used: Vec<&'a str>,
}

impl<'a> Session<'a> {
    pub fn new(mut scan: Scan<'a>) -> Result<Self> {
        let (text, start) = (scan.text, scan.start);
        let mut session = Self { text, ..Self::default() };
        // Above the data, brackets belong to a title.
        let is_title = |find: &FoundValue| {
            find.role == Role::Data && find.kind == Kind::Flat && lines::offset(text, find.first.text) < start
        };
        scan.finds.retain(|find| !is_title(find));
        if scan.finds.iter().any(|find| find.role == Role::Data && !is_slight(find)) {
            session.sort(&scan);
        } else {
            // With no other data, "groups" are the blocks, as those of golfers are.
            let groups = scan.finds.iter().any(|find| find.role == Role::Groups);
            session.finds.extend(scan.finds.iter().filter(|find| !groups || find.role == Role::Groups));
        }
        if let Some(count) = scan.variables.get("v").filter(|count| count.inside.is_none()) {
            session.servers = Some(count.cell().size("server")?);
            session.used.push(scan.statement(count));
        }
        match session.finds[..] {
            [] => {
                let cause = "This looks like a program or a session, but it holds no list of blocks and no matrix. \
                             Print one, and paste that.";
                Err(Fault::at(&text[start..], cause))
            }
            [FoundValue { role: Role::Points, kind: Kind::Flat, span, .. }] => {
                Err(Fault::at(span, "This lists the points, but no blocks."))
            }
            [_, second, ..] if session.finds.len() > MOST_READ => Err(lists::second_list(second.first.text)),
            _ => Ok(Self { variables: scan.variables, ..session }),
        }
    }

    fn sort(&mut self, scan: &Scan<'a>) {
        let calls = scan.finds.iter().filter(|find| !find.first.is_list()).take(MOST_READ);
        let arguments: Vec<Node> = calls.flat_map(|call| scan.variables.named_in(call.first)).collect();
        self.used.extend(arguments.iter().map(|&argument| scan.statement(argument)));
        let has_prompts = scan.has_prompts();
        for &find in &scan.finds {
            match find.role {
                _ if find.count == 1 && arguments.iter().any(|used| std::ptr::eq(used.text, find.first.text)) => {}
                Role::Points => self.points = Some(find.first),
                Role::Groups => self.groups = Some(find.first),
                Role::Data if is_slight(&find) && (has_prompts || !find.first.key.is_empty()) => {}
                Role::Data => self.finds.push(find),
            }
            self.used.extend((find.role != Role::Data).then_some(find.span));
        }
    }
}

/// One row, or a dictionary of numbers. Among statements that is some other result.
fn is_slight(find: &FoundValue) -> bool {
    let holds_list = find.first.inside.is_some_and(|inside| inside.contains(['[', '(', '{']));
    find.kind == Kind::Flat && find.count == 1 || find.first.is_record() && !holds_list
}
