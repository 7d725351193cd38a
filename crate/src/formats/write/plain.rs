//! The formats that hold only the matrix.

use super::{Out, WriteError};
use crate::{
    Code,
    formats::{Reading, counted, read_text},
};

/// Whether the text, read with no help, gives this matrix.
pub fn reads_back(text: &str, code: &Code) -> bool {
    read_text(text, None).is_ok_and(|import| import.code.same_matrix(code))
}

/// One or two columns can look like blocks. A comment then says what they are.
pub fn matrix(out: &mut Out, code: &Code) -> Result<(), WriteError> {
    for row in code.rows() {
        out.bits(&row, " ").end_line()?;
    }
    if code.n() <= 2 && !reads_back(&out.text, code) {
        out.text.insert_str(0, &format!("# {}\n", Reading::Matrix.name()));
    }
    Ok(())
}

/// A comment gives the numbering and the number of servers where the blocks alone do not.
pub fn blocks(out: &mut Out, code: &Code) -> Result<(), WriteError> {
    for item in code.items() {
        let column = code.column(item);
        out.members(column, 1, " ").put(if column.is_empty() { "-" } else { "" }).end_line()?;
    }
    if !reads_back(&out.text, code) {
        out.text.insert_str(0, &format!("# {} on {}\n", Reading::BlocksFromOne.name(), counted(code.m(), "server")));
    }
    Ok(())
}

pub fn sage(out: &mut Out, code: &Code, losses: &mut Vec<String>) -> Result<(), WriteError> {
    let blocks = code.items().map(|item| code.column(item).iter().map(|server| server.index()).collect::<Vec<_>>());
    if !blocks.is_sorted() {
        losses.push("Sage sorts the blocks, so it numbers the items differently.".to_owned());
    }
    out.put("# Sage sorts the blocks, so it may number the items differently. Servers count from 0.\n");
    out.put("IncidenceStructure(").number(code.m()).put(", ");
    nested(out, code, 0)?;
    out.put(")").end_line()
}

/// The record `code` needs no package. `design` is what the functions of the DESIGN package take.
pub fn gap(out: &mut Out, code: &Code, losses: &mut Vec<String>) -> Result<(), WriteError> {
    if code.items().any(|item| code.column(item).is_empty()) {
        losses.push(
            "GAP allows no empty block, so its “design” leaves out the items with no copy; “code” has them.".to_owned(),
        );
    }
    out.put("code := rec(v := ").number(code.m()).put(", blocks := ");
    nested(out, code, 1)?;
    out.put(");\n# code.blocks has the items in order. The DESIGN package sorts them, and allows no empty block.\n");
    out.put("if LoadPackage(\"design\", false) = true then\n");
    out.put("  design := BlockDesign(code.v, Filtered(code.blocks, block -> not IsEmpty(block)));\nfi;").end_line()
}

fn nested(out: &mut Out, code: &Code, base: usize) -> Result<(), WriteError> {
    for item in code.items() {
        out.put(if item.index() == 0 { "[" } else { "," }).end_line()?;
        out.put("  [").members(code.column(item), base, ", ").put("]");
    }
    out.put("\n]");
    Ok(())
}

pub fn market(out: &mut Out, code: &Code) -> Result<(), WriteError> {
    out.put("%%MatrixMarket matrix coordinate pattern general\n% A row for each server, a column for each item.\n");
    out.number(code.m()).put(" ").number(code.n()).put(" ").number(code.storage()).end_line()?;
    for item in code.items() {
        for server in code.column(item).iter() {
            out.number(server.number()).put(" ").number(item.number()).end_line()?;
        }
    }
    Ok(())
}

pub fn alist(out: &mut Out, code: &Code) -> Result<(), WriteError> {
    let sides = [code, &code.transposed()];
    let weights = sides.map(|side| side.items().map(|item| side.column(item).count()).collect::<Vec<_>>());
    let most = [0, 1].map(|side| weights[side].iter().copied().max().unwrap_or(0));
    out.number(code.n()).put(" ").number(code.m()).put("\n").number(most[0]).put(" ").number(most[1]).end_line()?;
    for weights in &weights {
        out.numbers(&mut weights.iter().copied(), " ").end_line()?;
    }
    for (side, most) in sides.into_iter().zip(most) {
        for item in side.items() {
            let padded = side.column(item).iter().map(|member| member.number()).chain(std::iter::repeat(0));
            out.numbers(&mut padded.take(most.max(1)), " ").end_line()?;
        }
    }
    Ok(())
}
