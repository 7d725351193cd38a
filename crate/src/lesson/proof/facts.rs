//! The observations and lemmas that the proofs rest on, each with a selection that shows it.

use crate::{
    Batch, Construction, Family, Item, ItemSet, Server, ServerSet,
    lesson::{say, small},
    text::Catalog,
};

const TEXT: Catalog = Catalog(include_str!("facts.txt"));

/// An observation or lemma of the paper, or the short proof for the affine plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fact {
    /// Observation A.
    Disjoint,
    /// Observation B.
    CrossingBlocks,
    /// Observation C.
    GroupsAdd,
    /// q−1 blocks of one class wholly cover at most one block of another.
    OneCovered,
    /// In TD(2, q), at most two classes have q−2 blocks on the same points.
    FourPoints,
    /// Two blocks of one class and two of another share at most 4 points.
    TwoByTwo,
    /// At most three classes have q−2 blocks that miss three points in different groups.
    ThreePoints,
    /// The short second proof for the affine plane.
    RemoveAPoint,
}

/// A fact, with a selection on which it is tight. Show [`Fact::claim`] first, then `explanation`, then `statement`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Illustration {
    /// [`Fact::key`].
    pub key: &'static str,
    /// [`Fact::title`].
    pub title: String,
    /// The fact in the paper's notation. It explains its own letters.
    pub statement: String,
    /// Why it holds, without letters.
    pub explanation: String,
    /// The code to show it on, in the paper's order.
    pub construction: Construction,
    /// What "show me" selects.
    pub selection: ItemSet,
    /// The servers that it switches off.
    pub down: ServerSet,
    /// The points that the caption calls marked.
    pub marked: ServerSet,
    /// What to see in the picture, with numbers counted on the matrix.
    pub caption: String,
}

impl Fact {
    /// In the paper's order.
    pub const ALL: [Self; 8] = [
        Self::Disjoint,
        Self::CrossingBlocks,
        Self::GroupsAdd,
        Self::OneCovered,
        Self::FourPoints,
        Self::TwoByTwo,
        Self::ThreePoints,
        Self::RemoveAPoint,
    ];

    /// Its name in links, and in `facts.txt`.
    pub fn key(self) -> &'static str {
        match self {
            Self::Disjoint => "a",
            Self::CrossingBlocks => "b",
            Self::GroupsAdd => "c",
            Self::OneCovered => "one-covered",
            Self::FourPoints => "four-points",
            Self::TwoByTwo => "two-by-two",
            Self::ThreePoints => "three-points",
            Self::RemoveAPoint => "remove-a-point",
        }
    }

    /// A few words for a heading.
    pub fn title(self) -> String {
        say(TEXT, self.key(), "title", &[])
    }

    /// What it says, in a plain sentence or two without letters.
    pub fn claim(self) -> String {
        say(TEXT, self.key(), "claim", &[])
    }

    /// Its words, and a selection that shows it.
    pub fn illustration(self) -> Illustration {
        let construction = match self {
            Self::CrossingBlocks | Self::TwoByTwo => small(Family::TdBlocks, 5, None),
            Self::GroupsAdd => small(Family::Td, 4, None),
            Self::FourPoints => small(Family::TdBlocks, 4, Some(2)),
            Self::RemoveAPoint => small(Family::Affine, 3, None),
            Self::Disjoint | Self::OneCovered | Self::ThreePoints => small(Family::TdBlocks, 4, None),
        };
        let (code, q) = (construction.build(), construction.q().get());
        let items = |indices: &[usize]| ItemSet::of(code.n(), indices.iter().copied().map(Item::from_index));
        let points = |indices: &[usize]| ServerSet::of(code.m(), indices.iter().copied().map(Server::from_index));
        let reach = |indices: &[usize]| code.union(&items(indices));
        // The blocks that miss the points, from the classes that have q − 2 such blocks.
        let dodging = |marked: ServerSet| {
            let mut blocks = code.avoiding(&marked);
            for class in &code.layout().classes {
                if class.items.iter().filter(|&&block| blocks.contains(block)).count() < q - 2 {
                    class.items.iter().for_each(|&block| blocks.remove(block));
                }
            }
            (blocks, marked)
        };
        let crossing = |first: &[usize], second: &[usize]| {
            (items(&[first, second].concat()), reach(first).without(&reach(second).complement()))
        };
        let (selection, marked) = match self {
            Self::Disjoint => (items(&[4, 5, 6]), reach(&[4, 5, 6])),
            Self::CrossingBlocks => crossing(&[0, 1], &[5]),
            Self::GroupsAdd => (items(&[0, 1, 17]), reach(&[17]).without(&reach(&[0, 1]))),
            Self::OneCovered => {
                let mut blocks = code.avoiding(&reach(&[3]));
                blocks.intersect_with(&items(&[0, 1, 2, 3, 4, 5, 6, 7]));
                (blocks, reach(&[3]))
            }
            Self::FourPoints => dodging(reach(&[2, 3])),
            Self::TwoByTwo => crossing(&[0, 1], &[5, 6]),
            Self::ThreePoints => dodging(points(&[0, 4, 9])),
            Self::RemoveAPoint => (code.avoiding(&points(&[4])), points(&[4])),
        };
        let mut batch = Batch::of(&code, selection);
        if self == Self::RemoveAPoint {
            batch.down.union_with(&marked);
        }
        let verdict = batch.check(&code);
        let Batch { items: selection, down, .. } = batch;
        let touched = code.layout().classes.iter().filter(|class| class.items.iter().any(|&i| selection.contains(i)));
        let numbers = [
            ("q", q),
            ("r", selection.count()),
            ("union", verdict.union.count()),
            ("marked", marked.count()),
            ("classes", touched.count()),
            ("later", selection.iter().filter(|item| item.index() >= q).count()),
            ("read", verdict.reads().count()),
        ];
        let key = self.key();
        let [title, statement, explanation, caption] =
            ["title", "statement", "why", "caption"].map(|part| say(TEXT, key, part, &numbers));
        Illustration { key, title, statement, explanation, construction, selection, down, marked, caption }
    }
}
