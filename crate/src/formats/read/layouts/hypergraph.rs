//! Hypergraphs with a header: hMETIS, and the files of the DIMACS and PACE challenges. An edge is an item.
//!
//! hMETIS opens with the numbers of edges and vertices, then perhaps 1 if each edge starts with its weight, 10 if a
//! weight for each vertex follows the edges, or 11 for both. The others open with `p edge`, `p hs` or the like,
//! then the numbers of vertices and edges.

use super::input::Input;
use crate::{
    Code, Server, ServerSet,
    formats::{
        read::{
            error::{Fault, Result},
            import::Import,
            read_as::ReadAs,
            text::{cell::Cell, lines},
        },
        terms::counted,
    },
};

struct Header<'a> {
    line: &'a str,
    source: &'static str,
    edges: Cell<'a>,
    vertices: Cell<'a>,
    /// The third number of hMETIS.
    weights: Option<usize>,
}

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    if !input.allows(ReadAs::Hmetis) {
        return None;
    }
    let is_comment = |line: &&str| line.starts_with('%') || *line == "c" || line.starts_with("c ");
    let is_header = |line: &str| line.starts_with("p ") || line.starts_with(|c: char| c.is_ascii_digit());
    let (text, title) =
        lines::below_title(input.text, is_header).filter(|_| !is_comment(&input.first)).unwrap_or((input.text, None));
    let mut body = lines::content(text).filter(|line| !is_comment(line));
    let line = body.next()?;
    let words: Vec<Cell> = lines::words(line).take(5).map(Cell::new).collect();
    let named = input.choice.is_some() || input.has_extension("hgr") || input.has_extension("hmetis");
    let hmetis = |edges, vertices, weights| Header { line, source: "hMETIS", edges, vertices, weights };
    let header = match words[..] {
        [p, kind, vertices, edges] if p.text == "p" && ["edge", "col", "hs", "ds", "tw"].contains(&kind.text) => {
            return Some(
                read(&Header { line, source: "DIMACS", edges, vertices, weights: None }, body)
                    .map(|import| import.noting(title)),
            );
        }
        [edges, vertices] if named => hmetis(edges, vertices, None),
        [edges, vertices, weights] if matches!(weights.value.number(), Some(0 | 1 | 10 | 11)) => {
            hmetis(edges, vertices, weights.value.number())
        }
        _ if named => {
            let cause =
                "An hMETIS file starts with its numbers of edges and vertices, and perhaps 1, 10 or 11 for weights.";
            return Some(Err(Fault::at(line, cause).offering(&[ReadAs::BlocksFromZero, ReadAs::BlocksFromOne])));
        }
        _ => return None,
    };
    let import = read(&header, body).map(|import| import.noting(title));
    if named {
        return Some(import.map_err(|fault| fault.offering(&[ReadAs::BlocksFromZero, ReadAs::BlocksFromOne])));
    }
    // With no name to go by, the whole text must fit. A few short rows can do so by chance.
    let fewest = if header.weights < Some(10) { 3 } else { 2 };
    let import = import.ok().filter(|import| import.code.n() >= fewest && import.code.m() > 1)?;
    if header.weights < Some(10) && header.edges.value != header.vertices.value {
        let evidence = "the first line could be the header of an hMETIS file, or a block";
        return Some(Err(Fault::doubt(line, evidence, ReadAs::Hmetis)));
    }
    Some(Ok(import))
}

fn read<'a>(header: &Header<'a>, mut body: impl Iterator<Item = &'a str>) -> Result<Import> {
    let (n, m) = (header.edges.size("item")?, header.vertices.size("server")?);
    let (edge_weights, vertex_weights) = (matches!(header.weights, Some(1 | 11)), header.weights >= Some(10));
    let expected = n + if vertex_weights { m } else { 0 };
    let mismatch = |place, found: &str| {
        let cause = format!(
            "The {} header announces {} below it, but there are {found}.",
            header.source,
            counted(expected, "line")
        );
        Fault::at(place, &cause)
    };
    let mut next = || body.next().ok_or_else(|| mismatch(header.line, "fewer"));
    let mut columns = Vec::new();
    for _ in 0..n {
        let line = next()?;
        let mut words = lines::words(line.strip_prefix("e ").unwrap_or(line)).map(Cell::new);
        if edge_weights {
            words.next().map(Cell::whole).transpose()?;
        }
        let mut column = ServerSet::empty(m);
        for cell in words {
            let server = Server::from_index(cell.index("server", 1, m)?);
            if column.contains(server) {
                return Err(Fault::quoting(cell.text, "comes twice in this edge."));
            }
            column.insert(server);
        }
        if column.is_empty() {
            return Err(Fault::at(line, "This edge has no vertex."));
        }
        columns.push(column);
    }
    for _ in n..expected {
        let line = next()?;
        Cell::new(line).whole().map_err(|_| Fault::at(line, "This line should give the weight of one vertex."))?;
    }
    if let Some(extra) = body.next() {
        return Err(mismatch(extra, "more"));
    }
    let import = Import::new(
        Code::from_columns(m, columns)?,
        header.source,
        "an item for each edge and a server for each vertex",
    );
    Ok(import
        .noting(edge_weights.then_some("Skipped the weights of the edges."))
        .noting(vertex_weights.then_some("Skipped the weights of the vertices.")))
}
