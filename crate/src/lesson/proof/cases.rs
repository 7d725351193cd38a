//! The cases of the proofs for Constructions I, II and IV, in the paper's order, and the bound of each.

use super::{Fact, class_counts::ClassCounts};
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
    pub(super) fn of(counts: &ClassCounts) -> Self {
        match counts.largest - counts.i {
            _ if counts.family == Family::Affine && counts.i == counts.q - 1 => Self::FullBatch,
            0 => Self::Level,
            1 => Self::OneAbove,
            _ => Self::TwoAbove,
        }
    }

    /// Its name in `proof.txt`.
    pub fn key(self) -> &'static str {
        match self {
            Self::FullBatch => "full-batch",
            Self::TwoAbove => "two-above",
            Self::OneAbove => "one-above",
            Self::Level => "level",
        }
    }
}

/// One line of argument. The letters are those of [`super::Explanation`], and a leader is a class with i + 1
/// selected columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SubCase {
    /// II, r = q²: one class is selected whole.
    PlaneFullClass,
    /// II, h ≥ i + 2: the fullest class is enough.
    PlaneOneClass,
    /// II, h = i + 1 and j = 1.
    PlaneOneLeader,
    /// II, h = i + 1 and j ≥ 2.
    PlaneTwoLeaders,
    /// h ≥ i + 2, and one class is selected whole.
    FullClass,
    /// I, h ≥ i + 2: the fullest class and the groups.
    ManyWithGroups,
    /// IV, h ≥ i + 2: the fullest class and one more.
    ManyWithClass,
    /// h = i + 1, i ≤ q−4 and g ≤ i.
    LeaderWithClass,
    /// I, h = i + 1, i ≤ q−3 and g ≥ i.
    LeaderWithGroups,
    /// IV, h = i + 1, i ≤ q−4 and g > i.
    LeaderWithShortGroups,
    /// I, h = i + 1, i = q−2 and g = q−1.
    AllGroups,
    /// i = q−2, with two leaders.
    TwoLackOne,
    /// I, i = q−2, with one leader.
    OneLacksOneWithGroups,
    /// IV, i = q−2, with one leader.
    OneLacksOneWithClass,
    /// i = q−3, with two leaders.
    TwoLackTwo,
    /// i = q−3, with one leader.
    OneLacksTwo,
    /// h = i, with g = 0, or with i ≤ q−3 and g ≤ i.
    LevelTwoClasses,
    /// I, h = i and g ≥ i.
    LevelWithGroups,
    /// IV, h = i and g ≥ i.
    LevelWithShortGroups,
    /// h = i = q−2 and g ≤ q−4.
    FourLeft,
    /// h = i = q−2 and g = q−3, and two classes miss at most 3 points.
    ThreeLeft,
    /// The same, but they miss 4 points in two groups.
    FourInTwoGroups,
    /// The same, but they miss 4 points in three or four groups.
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
    /// The entry `step.…` of `proof.txt` that follows the first class, if the argument goes on.
    pub step: Option<&'static str>,
    pub rests_on: &'static [Fact],
}

impl SubCase {
    pub(super) fn of(counts: &ClassCounts) -> Self {
        let &ClassCounts { q, i, j, x, largest, runner_up, .. } = counts;
        let (plane, short) = (counts.family == Family::Affine, counts.short_groups());
        let two_leaders = runner_up == largest;
        match Case::of(counts) {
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
            Case::Level => match counts.left_over() {
                (..4, _) => Self::ThreeLeft,
                (_, ..3) => Self::FourInTwoGroups,
                _ => Self::FourInMoreGroups,
            },
        }
    }

    pub(super) fn plan(self, counts: &ClassCounts) -> Plan {
        use Fact::{CrossingBlocks, Disjoint, FourPoints, GroupsAdd, OneCovered, ThreePoints, TwoByTwo};
        let &ClassCounts { q, i, x, .. } = counts;
        let size = if counts.family == Family::Affine { q } else { q - 1 };
        let one_class = |count: usize, formula| Plan {
            columns: [count, 0, 0, 0],
            special: false,
            bound: count * size,
            gain: 0,
            formula,
            step: None,
            rests_on: &[Disjoint],
        };
        let two_classes = |first: usize, second: usize, formula| Plan {
            columns: [first, second, 0, 0],
            bound: first * size + second * (size - first),
            gain: size - first,
            step: (second > 0).then_some("crossing"),
            rests_on: &[CrossingBlocks],
            ..one_class(first, formula)
        };
        let with_groups = |count: usize, formula| {
            let gain = q - usize::from(counts.short_groups()) - count;
            let step = match (count, counts.short_groups()) {
                (0, _) => "only-groups",
                (_, true) => "short-groups",
                (_, false) => "groups",
            };
            Plan {
                step: (x > 0).then_some(step),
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
            step: (second > 0).then_some("one-hides"),
            rests_on: &[OneCovered],
            ..one_class(first, formula)
        };
        let all_but = |left: usize, classes: usize, rests_on| Plan {
            columns: [0, 1, 2, 3].map(|class| if class < classes { q - 2 } else { 0 }),
            bound: q * size - left,
            step: Some(if left == 4 { Self::FourLeft.key() } else { self.key() }),
            rests_on,
            ..one_class(0, if left == 4 { "q·(q−1) − 4" } else { "q·(q−1) − 3" })
        };
        match self {
            Self::PlaneFullClass => one_class(q, "q·q"),
            Self::PlaneOneClass => one_class(i + 2, "(i+2)·q"),
            Self::PlaneOneLeader => two_classes(i + 1, i, "(i+1)·q + i·(q−i−1)"),
            Self::PlaneTwoLeaders => two_classes(i + 1, i + 1, "(i+1)·q + (i+1)·(q−i−1)"),
            Self::FullClass => one_class(q, "q·(q−1)"),
            Self::ManyWithGroups => with_groups(i + 2, "(i+2)·(q−1) + g·(q−i−2)"),
            Self::ManyWithClass => all_but_one_add(i + 2, i, "(i+2)·(q−1) + i − 1"),
            Self::LeaderWithClass | Self::OneLacksTwo => two_classes(i + 1, i, "(i+1)·(q−1) + i·(q−i−2)"),
            Self::LeaderWithGroups | Self::OneLacksOneWithGroups => with_groups(i + 1, "(i+1)·(q−1) + g·(q−i−1)"),
            Self::LeaderWithShortGroups => with_groups(i + 1, "(i+1)·(q−1) + g·(q−i−2)"),
            Self::AllGroups => with_groups(0, "g·q"),
            Self::TwoLackOne => all_but_one_add(q - 1, q - 1, "(q−1)·(q−1) + q − 2"),
            Self::OneLacksOneWithClass => all_but_one_add(q - 1, q - 2, "(q−1)·(q−1) + q − 3"),
            Self::TwoLackTwo | Self::FourLeft => all_but(4, 2, &[TwoByTwo]),
            Self::LevelTwoClasses => two_classes(i, i, "i·(q−1) + i·(q−i−1)"),
            Self::LevelWithGroups => with_groups(i, "i·(q−1) + g·(q−i)"),
            Self::LevelWithShortGroups => with_groups(i, "i·(q−1) + g·(q−i−1)"),
            Self::ThreeLeft => all_but(3, 2, &[TwoByTwo]),
            Self::FourInTwoGroups => all_but(3, 3, &[TwoByTwo, FourPoints]),
            Self::FourInMoreGroups => all_but(3, 4, &[TwoByTwo, ThreePoints]),
        }
    }

    /// The gap in the paper's proof for Construction IV that this selection falls into, if any.
    pub(super) fn gap(self, counts: &ClassCounts) -> Option<&'static str> {
        match self {
            Self::FullClass if counts.i + 2 < counts.q => Some("lone-class"),
            Self::TwoLackTwo | Self::OneLacksTwo if counts.x + 3 == counts.q => Some("all-special"),
            _ => None,
        }
    }

    /// The stem of its entries in `proof.txt`.
    pub fn key(self) -> &'static str {
        match self {
            Self::PlaneFullClass => "plane-full-class",
            Self::PlaneOneClass => "plane-one-class",
            Self::PlaneOneLeader => "plane-one-leader",
            Self::PlaneTwoLeaders => "plane-two-leaders",
            Self::FullClass => "full-class",
            Self::ManyWithGroups => "many-with-groups",
            Self::ManyWithClass => "many-with-class",
            Self::LeaderWithClass => "leader-with-class",
            Self::LeaderWithGroups => "leader-with-groups",
            Self::LeaderWithShortGroups => "leader-with-short-groups",
            Self::AllGroups => "all-groups",
            Self::TwoLackOne => "two-lack-one",
            Self::OneLacksOneWithGroups => "one-lacks-one-with-groups",
            Self::OneLacksOneWithClass => "one-lacks-one-with-class",
            Self::TwoLackTwo => "two-lack-two",
            Self::OneLacksTwo => "one-lacks-two",
            Self::LevelTwoClasses => "level-two-classes",
            Self::LevelWithGroups => "level-with-groups",
            Self::LevelWithShortGroups => "level-with-short-groups",
            Self::FourLeft => "four-left",
            Self::ThreeLeft => "three-left",
            Self::FourInTwoGroups => "four-in-two-groups",
            Self::FourInMoreGroups => "four-in-more-groups",
        }
    }
}
