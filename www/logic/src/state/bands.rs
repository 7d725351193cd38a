//! A code's classes and groups as the views need them: a colour for each item, and stretches to draw.

use batch_codes::{Code, Item, drawing::Colour};
use std::ops::Range;

/// The colour of a class, the same in every view. After ten classes the colours repeat.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tint(u8);

impl Tint {
    pub const SPECIAL: Self = Self(Colour::CLASSES);
    pub const PLAIN: Self = Self(Colour::CLASSES + 1);

    pub fn of_class(class: usize) -> Self {
        Self((class % usize::from(Colour::CLASSES)) as u8)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..=Self::PLAIN.0).map(Self)
    }

    pub fn index(self) -> usize {
        self.0.into()
    }

    pub fn colour(self) -> Colour {
        match self {
            Self::SPECIAL => Colour::Special,
            Self::PLAIN => Colour::Plain,
            Self(class) => Colour::Class(class),
        }
    }

    /// The dashes that tell a class's lines apart without colour.
    pub fn dash(self) -> Option<&'static [u8]> {
        const DASHES: [&[u8]; 9] = [
            &[20, 8],
            &[7, 8],
            &[22, 7, 1, 7],
            &[1, 7],
            &[16, 7, 1, 7, 1, 7],
            &[20, 7, 7, 7],
            &[1, 6, 1, 14],
            &[7, 7, 1, 7],
            &[7, 7, 7, 16],
        ];
        DASHES.get(self.index().checked_sub(1)?).copied()
    }

    /// The CSS class that sets `--tint`.
    pub fn class(self) -> &'static str {
        self.colour().swatch().name
    }
}

/// Consecutive columns of one class, or rows of one group.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub band: usize,
    pub span: Range<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Bands {
    tints: Vec<Tint>,
    class_of: Vec<Option<usize>>,
    pub class_runs: Vec<Run>,
    pub group_runs: Vec<Run>,
}

impl Bands {
    pub fn of(code: &Code) -> Self {
        let (mut class_of, mut group_of, mut tints) =
            (vec![None; code.n()], vec![None; code.m()], vec![Tint::PLAIN; code.n()]);
        for (index, class) in code.layout().classes.iter().enumerate() {
            for item in &class.items {
                class_of[item.index()] = Some(index);
                tints[item.index()] = if class.special { Tint::SPECIAL } else { Tint::of_class(index) };
            }
        }
        for (index, group) in code.layout().groups.iter().enumerate() {
            group.servers.iter().for_each(|server| group_of[server.index()] = Some(index));
        }
        Self { tints, class_runs: runs(&class_of), group_runs: runs(&group_of), class_of }
    }

    pub fn tint(&self, item: Item) -> Tint {
        self.tints[item.index()]
    }

    pub fn class_of(&self, item: Item) -> Option<usize> {
        self.class_of[item.index()]
    }
}

fn runs(bands: &[Option<usize>]) -> Vec<Run> {
    let mut end = 0;
    let run = |stretch: &[Option<usize>]| {
        end += stretch.len();
        Some(Run { band: stretch[0]?, span: end - stretch.len()..end })
    };
    bands.chunk_by(|a, b| a == b).filter_map(run).collect()
}
