//! The square that the reader writes, and perhaps a second one that is laid over it.

use crate::{
    state::{
        picture::{PictureSettings, Setting, ValueKind},
        refusal::Refusal,
    },
    text::fill,
};

const SIDES: std::ops::RangeInclusive<usize> = 2..=5;

#[derive(Clone, Debug, PartialEq)]
pub struct Squares {
    /// Row by row. 0 is an empty cell.
    first: Vec<usize>,
    /// Empty if there is no second square. With one, the first cannot be changed.
    second: Vec<usize>,
    /// The cell that was written last.
    pub latest: Option<usize>,
}

impl Default for Squares {
    fn default() -> Self {
        Self { first: vec![0; 9], second: Vec::new(), latest: None }
    }
}

/// A digit for each cell, and a dot for an empty one.
fn read(key: &str, text: &str) -> Result<Vec<usize>, Refusal> {
    let side = text.len().isqrt();
    let digit = |symbol: char| {
        if symbol == '.' {
            Some(0)
        } else {
            symbol.to_digit(10).map(|digit| digit as usize).filter(|&digit| digit <= side)
        }
    };
    let cells = (SIDES.contains(&side) && side * side == text.len()).then(|| text.chars().map(digit).collect());
    cells.flatten().ok_or_else(|| Refusal(fill("write-latin.bad", &[("field", &key)])))
}

fn write(cells: &[usize]) -> String {
    cells.iter().map(|&symbol| if symbol == 0 { ".".to_owned() } else { symbol.to_string() }).collect()
}

impl PictureSettings for Squares {
    const FIELDS: &[Setting<Self>] = &[
        Setting {
            key: "square",
            kind: ValueKind::Text,
            write: |squares| (squares.first != Self::default().first).then(|| write(&squares.first)),
            read: |squares, text| read("square", text).map(|cells| squares.first = cells),
        },
        Setting {
            key: "overlay",
            kind: ValueKind::Text,
            write: |squares| (!squares.second.is_empty()).then(|| write(&squares.second)),
            read: |squares, text| {
                let cells = read("overlay", text)?;
                if cells.len() != squares.first.len() {
                    return Err(Refusal(fill("write-latin.other-size", &[])));
                }
                squares.second = cells;
                Ok(())
            },
        },
    ];
}

impl Squares {
    pub fn side(&self) -> usize {
        self.first.len().isqrt()
    }

    pub fn cells(&self) -> std::ops::Range<usize> {
        0..self.first.len()
    }

    /// A cell's row, its column and its symbols, each from 1: its point in each group. 0 stands for no symbol.
    pub fn points(&self, cell: usize) -> Vec<usize> {
        [cell / self.side() + 1, cell % self.side() + 1, self.first[cell]]
            .into_iter()
            .chain(self.second.get(cell).copied())
            .collect()
    }

    pub fn is_filled(&self, cell: usize) -> bool {
        !self.points(cell).contains(&0)
    }

    /// Whether its item shares two servers with another: a symbol twice in a row or a column, or a pair of symbols twice.
    pub fn clashes(&self, cell: usize) -> bool {
        let shared = |other| self.points(cell).into_iter().zip(self.points(other)).filter(|(a, b)| a == b).count();
        self.is_filled(cell) && self.cells().any(|other| other != cell && self.is_filled(other) && shared(other) > 1)
    }

    /// With the next symbol in this cell of the upper square. After the last the cell is empty again.
    pub fn with_next_symbol(&self, cell: usize) -> Self {
        let mut next = Self { latest: Some(cell), ..self.clone() };
        let square = if next.second.is_empty() { &mut next.first } else { &mut next.second };
        square[cell] = (square[cell] + 1) % (self.side() + 1);
        next
    }
}
