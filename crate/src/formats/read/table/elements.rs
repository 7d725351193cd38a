//! The syntax of a row that is a list in brackets.

use super::rows::{Cells, Syntax};
use crate::formats::read::{
    error::{Fault, Result},
    text::{
        brackets::{Node, Nodes, unquote},
        cell::{Cell, Value},
    },
};

pub const PROGRAM: &str = "This is a program that computes the blocks. Run it, and paste what it prints.";

/// The elements of one list, with GAP's ranges `[ 1 .. 3 ]` and `[ 1, 4 .. 7 ]` written out.
pub struct Elements;

impl Syntax for Elements {
    fn split<'a>(&self, row: &'a str, cells: &mut Cells<'a>) -> Result<()> {
        let mut nodes = Nodes(cells.push_numbers(row.trim_ascii_start(), b',', true));
        while let Some(node) = nodes.next()? {
            if !node.key.is_empty() {
                return Err(Fault::quoting(node.key, "is a key, but a row holds only entries."));
            }
            if node.text == "for" || node.text == "->" {
                return Err(Fault::at(node.text, PROGRAM));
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
