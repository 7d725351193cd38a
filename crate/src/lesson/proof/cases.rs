//! The cases of the proofs for Constructions I, II and IV, in the paper's order, and the bound of each.

use super::{Fact, tally::Tally};
use crate::Family;

/// How the largest count h compares with i.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// r = q², in the affine plane only.
    FullBatch,
    /// h ≥ i + 2.
    TwoAbove,
    /// h = i + 1.
    OneAbove,
    /// h = i.
    Level,
}

impl Case {
    pub(super) fn of(tally: &Tally) -> Self {
        match tally.largest - tally.i {
            _ if tally.family == Family::Affine && tally.i == tally.q - 1 => Self::FullBatch,
            0 => Self::Level,
            1 => Self::OneAbove,
            _ => Self::TwoAbove,
        }
    }

    pub fn key(self) -> &'static str {
        ["full-batch", "two-above", "one-above", "level"][self as usize]
    }
}

/// A leader is a class with i + 1 selected columns. `proof.txt` has the condition and the argument of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SubCase {
    PlaneFullClass,
    PlaneOneClass,
    PlaneOneLeader,
    PlaneTwoLeaders,
    FullClass,
    ManyWithGroups,
    ManyWithClass,
    LeaderWithClass,
    LeaderWithGroups,
    LeaderWithShortGroups,
    AllGroups,
    TwoLackOne,
    OneLacksOneWithGroups,
    OneLacksOneWithClass,
    TwoLackTwo,
    OneLacksTwo,
    LevelTwoClasses,
    LevelWithGroups,
    LevelWithShortGroups,
    FourLeft,
    ThreeLeft,
    FourInTwoGroups,
    FourInMoreGroups,
}

/// The columns that a sub-case uses, and what they cover.
pub(super) struct Plan {
    /// How many from each of the four fullest parallel classes.
    pub columns: [usize; 4],
    /// Whether the selected special columns are used.
    pub special: bool,
    pub bound: usize,
    /// Where each further column adds the same number of points, that number.
    pub gain: usize,
    pub formula: &'static str,
    pub rests_on: &'static [Fact],
}

impl SubCase {
    pub(super) fn of(tally: &Tally) -> Self {
        let &Tally { q, i, j, x, largest, runner_up, .. } = tally;
        let (plane, short) = (tally.family == Family::Affine, tally.short_groups());
        let two_leaders = runner_up == largest;
        match Case::of(tally) {
            Case::FullBatch => Self::PlaneFullClass,
            Case::TwoAbove if plane => Self::PlaneOneClass,
            _ if plane && j == 1 => Self::PlaneOneLeader,
            _ if plane => Self::PlaneTwoLeaders,

            Case::TwoAbove if i + 2 == q || (short && runner_up < i) => Self::FullClass,
            Case::TwoAbove if short => Self::ManyWithClass,
            Case::TwoAbove => Self::ManyWithGroups,

            Case::OneAbove if i + 4 <= q && x <= i => Self::LeaderWithClass,
            Case::OneAbove if i + 4 <= q && short => Self::LeaderWithShortGroups,
            Case::OneAbove if i + 3 <= q && x >= i && !short => Self::LeaderWithGroups,
            Case::OneAbove if i + 3 == q && two_leaders => Self::TwoLackTwo,
            Case::OneAbove if i + 3 == q => Self::OneLacksTwo,
            Case::OneAbove if x + 1 == q => Self::AllGroups,
            Case::OneAbove if two_leaders => Self::TwoLackOne,
            Case::OneAbove if short => Self::OneLacksOneWithClass,
            Case::OneAbove => Self::OneLacksOneWithGroups,

            Case::Level if x == 0 || (i + 3 <= q && x <= i) => Self::LevelTwoClasses,
            Case::Level if x >= i && short => Self::LevelWithShortGroups,
            Case::Level if x >= i => Self::LevelWithGroups,
            Case::Level if x + 4 <= q => Self::FourLeft,
            Case::Level => match tally.left_over() {
                (..4, _) => Self::ThreeLeft,
                (_, ..3) => Self::FourInTwoGroups,
                _ => Self::FourInMoreGroups,
            },
        }
    }

    pub(super) fn plan(self, tally: &Tally) -> Plan {
        use Fact::{CrossingBlocks, Disjoint, FourPoints, GroupsAdd, OneCovered, ThreePoints, TwoByTwo};
        let &Tally { q, i, x, .. } = tally;
        let size = if tally.family == Family::Affine { q } else { q - 1 };
        let one_class = |count: usize, formula| Plan {
            columns: [count, 0, 0, 0],
            special: false,
            bound: count * size,
            gain: 0,
            formula,
            rests_on: &[Disjoint],
        };
        let two_classes = |first: usize, second: usize, formula| Plan {
            columns: [first, second, 0, 0],
            bound: first * size + second * (size - first),
            gain: size - first,
            rests_on: &[CrossingBlocks],
            ..one_class(first, formula)
        };
        let with_groups = |count: usize, formula| {
            let gain = q - usize::from(tally.short_groups()) - count;
            Plan {
                special: true,
                bound: count * size + x * gain,
                gain,
                rests_on: &[GroupsAdd],
                ..one_class(count, formula)
            }
        };
        let all_but_one_add = |first: usize, second: usize, formula| Plan {
            columns: [first, second, 0, 0],
            bound: first * size + second - 1,
            rests_on: &[OneCovered],
            ..one_class(first, formula)
        };
        let all_but = |left: usize, classes: usize, rests_on| Plan {
            columns: [0, 1, 2, 3].map(|class| if class < classes { q - 2 } else { 0 }),
            bound: q * size - left,
            rests_on,
            ..one_class(0, if left == 4 { "q·(q−1) − 4" } else { "q·(q−1) − 3" })
        };
        match self {
            Self::PlaneFullClass => one_class(q, "q·q"),
            Self::PlaneOneClass => one_class(i + 2, "(i+2)·q"),
            Self::PlaneOneLeader => two_classes(i + 1, i, "(i+1)·q + i·(q−i−1)"),
            Self::PlaneTwoLeaders => two_classes(i + 1, i + 1, "(i+1)·q + (i+1)·(q−i−1)"),
            Self::FullClass => one_class(q, "q·(q−1)"),
            Self::ManyWithGroups => with_groups(i + 2, "(i+2)·(q−1) + x·(q−i−2)"),
            Self::ManyWithClass => all_but_one_add(i + 2, i, "(i+2)·(q−1) + i − 1"),
            Self::LeaderWithClass | Self::OneLacksTwo => two_classes(i + 1, i, "(i+1)·(q−1) + i·(q−i−2)"),
            Self::LeaderWithGroups | Self::OneLacksOneWithGroups => with_groups(i + 1, "(i+1)·(q−1) + x·(q−i−1)"),
            Self::LeaderWithShortGroups => with_groups(i + 1, "(i+1)·(q−1) + x·(q−i−2)"),
            Self::AllGroups => with_groups(0, "x·q"),
            Self::TwoLackOne => all_but_one_add(q - 1, q - 1, "(q−1)·(q−1) + q − 2"),
            Self::OneLacksOneWithClass => all_but_one_add(q - 1, q - 2, "(q−1)·(q−1) + q − 3"),
            Self::TwoLackTwo | Self::FourLeft => all_but(4, 2, &[TwoByTwo]),
            Self::LevelTwoClasses => two_classes(i, i, "i·(q−1) + i·(q−i−1)"),
            Self::LevelWithGroups => with_groups(i, "i·(q−1) + x·(q−i)"),
            Self::LevelWithShortGroups => with_groups(i, "i·(q−1) + x·(q−i−1)"),
            Self::ThreeLeft => all_but(3, 2, &[TwoByTwo]),
            Self::FourInTwoGroups => all_but(3, 3, &[TwoByTwo, FourPoints]),
            Self::FourInMoreGroups => all_but(3, 4, &[TwoByTwo, ThreePoints]),
        }
    }

    /// The gap in the paper's proof for Construction IV that this selection falls into, if any.
    pub(super) fn gap(self, tally: &Tally) -> Option<&'static str> {
        match self {
            Self::FullClass if tally.i + 2 < tally.q => Some("lone-class"),
            Self::TwoLackTwo | Self::OneLacksTwo if tally.x + 3 == tally.q => Some("all-special"),
            _ => None,
        }
    }

    /// The stem of its entries in `proof.txt`.
    pub fn key(self) -> &'static str {
        const KEYS: &str = "plane-full-class plane-one-class plane-one-leader plane-two-leaders full-class \
            many-with-groups many-with-class leader-with-class leader-with-groups leader-with-short-groups all-groups \
            two-lack-one one-lacks-one-with-groups one-lacks-one-with-class two-lack-two one-lacks-two \
            level-two-classes level-with-groups level-with-short-groups four-left three-left four-in-two-groups \
            four-in-more-groups";
        KEYS.split(' ').nth(self as usize).unwrap_or_default()
    }
}
