//! Rows that come in sections, such as the rounds of a schedule, and the classes that those make.

use super::blocks::NAMED;
use crate::{
    Class, Item,
    formats::read::{
        error::Result,
        import::Import,
        table::{
            frame::Frame,
            rows::{CellCounts, Table},
        },
        text::cell::Value,
    },
};
use std::{
    collections::{HashMap, HashSet},
    ops::Range,
};

/// How the name of a class may start.
const NAMES: [&str; 14] = [
    "class",
    "parallel",
    "resolution",
    "factor",
    "round",
    "week",
    "day",
    "monday",
    "tuesday",
    "wednesday",
    "thursday",
    "friday",
    "saturday",
    "sunday",
];

pub fn is_class(name: &str) -> bool {
    NAMES.iter().any(|known| name.get(..known.len()).is_some_and(|start| start.eq_ignore_ascii_case(known)))
}

/// The frame with its first column as names, if that is headed "class" or "round" and stands beside blocks.
pub fn with_class_column<'a>(table: &Table<'a>, frame: &Frame<'a>) -> Option<Frame<'a>> {
    let column = frame.left.checked_sub(usize::from(frame.named))?;
    let heading = table.name(&frame.header, column).to_ascii_lowercase();
    let headed = ["class", "parallel class", "round", "week", "day"].contains(&heading.as_str());
    let rows = frame.rows(table);
    let beside_blocks = || rows.iter().all(|row| row.start == column) && CellCounts::of(rows, column + 1).max > 1;
    (headed && beside_blocks()).then(|| Frame { named: true, left: column + 1, ..frame.clone() })
}

/// Makes a class of the rows that share a name.
pub fn band_by_name(table: &Table, frame: &Frame, mut import: Import) -> Result<Import> {
    let (mut classes, mut known) = (Vec::new(), HashMap::new());
    for (row, item) in frame.rows(table).iter().zip(import.code.items()) {
        let at = *known.entry(row.first.text).or_insert(classes.len());
        if at == classes.len() {
            classes.push(Class { name: table.name(&[row.first], 0), items: Vec::new(), special: false });
        }
        classes[at].items.push(item);
    }
    import.notes.retain(|note| note != NAMED);
    import
        .noting(["The first column gives the classes."])
        .labelled(|layout| (layout.classes, layout.item_names) = (classes, Vec::new()))
}

/// How the blocks within each section lie.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Blocks {
    /// Each section splits the same points into several blocks.
    Parallel,
    Disjoint,
    Overlapping,
}

/// The name, which may be empty, and the first row of each section.
#[derive(Default)]
pub struct Sections(pub Vec<(String, usize)>);

impl Sections {
    /// Starts a section with the next row of the table.
    pub fn start(&mut self, name: &str, table: &Table) {
        self.0.pop_if(|(_, first)| *first == table.rows.len());
        self.0.push((name.to_owned(), table.rows.len()));
    }

    fn ranges(&self, rows: usize) -> impl Iterator<Item = Range<usize>> {
        let starts = self.0.iter().map(|section| section.1);
        starts.clone().zip(starts.skip(1).chain([rows])).map(|(start, end)| start..end)
    }

    pub fn blocks(&self, table: &Table) -> Result<Blocks> {
        let (mut first, mut parallel) = (None, self.0.len() > 1);
        for range in self.ranges(table.rows.len()) {
            let mut points = HashSet::new();
            parallel &= range.len() > 1;
            for row in &table.rows[range] {
                let mut members = table.cells(row.text)?.into_iter().filter(|cell| cell.value != Value::Blank);
                if !members.all(|cell| points.insert(cell.text)) {
                    return Ok(Blocks::Overlapping);
                }
            }
            match &first {
                Some(first) => parallel &= *first == points,
                None => first = Some(points),
            }
        }
        Ok(if parallel { Blocks::Parallel } else { Blocks::Disjoint })
    }

    /// Whether the blocks or the names show that these are classes.
    pub fn are_classes(&self, table: &Table) -> Result<bool> {
        let named = self.0.len() > 1 && self.0[1..].iter().all(|(name, _)| is_class(name));
        let blocks = self.blocks(table)?;
        Ok(blocks == Blocks::Parallel || named && blocks == Blocks::Disjoint)
    }

    /// Gives the code, which has an item for each row, a class for each section.
    pub fn band(&self, import: Import) -> Result<Import> {
        let class = |(at, ((name, _), rows)): (usize, (&(String, usize), Range<usize>))| Class {
            name: if name.is_empty() { format!("class {}", at + 1) } else { name.clone() },
            items: rows.map(Item::from_index).collect(),
            special: false,
        };
        let classes = self.0.iter().zip(self.ranges(import.code.n())).enumerate().map(class);
        let classes: Vec<Class> = classes.filter(|class| !class.items.is_empty()).collect();
        let note =
            format!("The blocks come in {} {}.", classes.len(), if classes.len() == 1 { "class" } else { "classes" });
        import.noting([note]).labelled(|layout| layout.classes = classes)
    }
}
