//! The paper's proof that any k items can be read, followed for one selection.
//!
//! By Hall's theorem it is enough that any r ≤ k items reach r servers. The proof counts the selected
//! columns in each class, keeps a few of them, and bounds their union from below:
//! union of the selection ≥ union of the used columns ≥ bound ≥ r. Two of the paper's letters
//! differ here. Its t is h, because t is the number of reads per server. Its x is g, because x is a coordinate.
//!
//! ```
//! use batch_codes::lesson::proof::explain;
//! use batch_codes::{Construction, Family, PrimePower, ranges};
//!
//! let code = Construction::new(Family::Td, PrimePower::new(4)?, None)?.build();
//! let proof = explain(Family::Td, &code, &ranges::parse("1,2,5,9,13,17,18", code.n())?)?;
//! assert!(proof.claim().starts_with("We prove that this batch of 7 items reaches at least 7 servers."));
//! assert_eq!((proof.formula_filled.as_str(), proof.bound), ("(1+1)·(4−1) + 2·(4−1−1)", 10));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cases;
mod class_counts;
mod facts;

pub use cases::{Case, SubCase};
pub use facts::{Fact, Illustration};

use super::say;
use crate::{Code, Family, ItemSet, ServerSet, text::Catalog};
use class_counts::ClassCounts;

const TEXT: Catalog = Catalog(include_str!("proof.txt"));

/// Why the proof says nothing about a selection.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NoProof {
    /// No item is selected.
    #[error("Select some items to follow the proof on them.")]
    Empty,
    /// More than k items are selected.
    #[error("The proof covers batches of up to k = {k} items. These {r} are beyond the code’s promise.")]
    BeyondK {
        /// The number of selected items.
        r: usize,
        /// The k that the paper states.
        k: usize,
    },
    /// The code is not this construction.
    #[error("The proof is about Construction {}, and this code does not have its classes and sizes.", .0.numeral())]
    LayoutDoesNotFit(Family),
}

/// The proof for one selection. Its words come in three layers, to be shown in this order:
///
/// 1. What is proved: [`Self::claim`].
/// 2. Why, in plain words: `title`, `reduction`, [`Self::reason`] and [`Self::conclusion`].
/// 3. The paper's notation: `setup`, which explains every letter, then `case_title`, [`Self::condition`], `formula`
///    and `repair`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    /// The order of the design.
    pub q: usize,
    /// The number of selected items.
    pub r: usize,
    /// The selected columns in each class of the layout, the special one included.
    pub counts: Vec<usize>,
    /// r = i·q + j + g with j < q, or r = i·(q+1) + j with 1 ≤ j ≤ q+1 in the affine plane.
    pub i: usize,
    /// What is left over once each parallel class has i.
    pub j: usize,
    /// The selected columns of the special class. The words and the formulas call it g.
    pub x: usize,
    /// h, the most columns from one parallel class.
    pub largest: usize,
    /// The case of the paper's proof.
    pub case: Case,
    /// The line of argument within that case.
    pub sub_case: SubCase,
    /// For III and V: why the proof for I or IV applies.
    pub reduction: Option<String>,
    /// What each letter means, and its value.
    pub setup: String,
    /// The case, in words and letters.
    pub case_title: String,
    /// The title of the sub-case, without letters.
    pub title: String,
    /// The counting for this selection, without letters. [`Self::reason`] introduces its terms.
    pub argument: String,
    /// Where the paper's argument has a gap at this selection: what it is, and how it is closed here.
    pub repair: Option<String>,
    /// The observations and lemmas that the argument uses.
    pub rests_on: Vec<Fact>,
    /// The selected columns that the argument needs.
    pub used: ItemSet,
    /// At most the size of `used_union`, and at least r.
    pub bound: usize,
    /// The bound in symbols, such as "(i+1)·(q−1) + g·(q−i−1)".
    pub formula: String,
    /// The same with numbers, such as "(1+1)·(4−1) + 2·(4−1−1)".
    pub formula_filled: String,
    /// The servers that the used columns reach.
    pub used_union: ServerSet,
    /// The servers that the selection reaches.
    pub union: ServerSet,
}

impl Explanation {
    /// What is being proved, without letters.
    pub fn claim(&self) -> String {
        let family = if self.is_about_a_plane() { Family::Affine } else { Family::Td };
        say(TEXT, "claim", "any", &[("r", self.r), ("k", family.stated_k(self.q))])
    }

    /// How the code is built, as far as `argument` needs it.
    pub fn ground(&self) -> String {
        let numbers = [("q", self.q), ("classes", self.counts.len()), ("groups", self.q.saturating_sub(1))];
        say(TEXT, "ground", if self.is_about_a_plane() { "plane" } else { "td" }, &numbers)
    }

    /// [`Self::ground`], and then `argument`.
    pub fn reason(&self) -> String {
        format!("{} {}", self.ground(), self.argument)
    }

    /// What the reason shows, and the size of the union as counted on the matrix.
    pub fn conclusion(&self) -> String {
        say(TEXT, "conclusion", "any", &[("r", self.r), ("bound", self.bound), ("union", self.union.count())])
    }

    /// When the sub-case applies, in the letters of `setup`.
    pub fn condition(&self) -> String {
        say(TEXT, self.sub_case.key(), "when", &[])
    }

    fn is_about_a_plane(&self) -> bool {
        use SubCase::{PlaneFullClass, PlaneOneClass, PlaneOneLeader, PlaneTwoLeaders};
        matches!(self.sub_case, PlaneFullClass | PlaneOneClass | PlaneOneLeader | PlaneTwoLeaders)
    }
}

/// The first construction whose classes and sizes this code has, as after recognition.
pub fn fitting_family(code: &Code) -> Option<Family> {
    Family::ALL.into_iter().find(|&family| class_counts::order(family, code).is_some())
}

/// The heart of an [`Explanation`], without its words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Argument {
    /// The line of argument.
    pub sub_case: SubCase,
    /// The selected columns that it needs.
    pub used: ItemSet,
    /// How many servers they reach at least.
    pub bound: usize,
}

/// The sub-case, columns and bound that [`explain`] gives, cheaply enough to try millions of selections.
/// It is what the proof claims: nothing is recounted.
pub fn argue(family: Family, code: &Code, selection: &ItemSet) -> Result<Argument, NoProof> {
    let counts = ClassCounts::new(family, code, selection)?;
    let sub_case = SubCase::of(&counts);
    let plan = sub_case.plan(&counts);
    Ok(Argument { sub_case, used: counts.take(&plan.columns, plan.special), bound: plan.bound })
}

/// Follows the proof for `family`, on any design and in any order of rows and columns.
///
/// The unions are counted on the matrix, and a code that falls short of the bound is refused. The
/// axioms are not checked: that is [`crate::geometry::AxiomCheck`].
pub fn explain(family: Family, code: &Code, selection: &ItemSet) -> Result<Explanation, NoProof> {
    let counts = ClassCounts::new(family, code, selection)?;
    let sub_case = SubCase::of(&counts);
    let plan = sub_case.plan(&counts);
    let used = counts.take(&plan.columns, plan.special);
    let used_union = code.union(&used);
    if used_union.count() < plan.bound {
        return Err(NoProof::LayoutDoesNotFit(family));
    }

    let r = selection.count();
    let ClassCounts { q, i, j, x, largest, .. } = counts;
    let size = if family == Family::Affine { q } else { q - 1 };
    let numbers = [
        ("q", q),
        ("i", i),
        ("j", j),
        ("g", x),
        ("h", largest),
        ("r", r),
        ("classes", counts.ranking.len()),
        ("first", plan.columns[0]),
        ("second", plan.columns[1]),
        ("size", size),
        ("covered", plan.columns[0] * size),
        ("total", q * size),
        ("gain", plan.gain),
    ];
    let text = |stem, part| say(TEXT, stem, part, &numbers);
    let filled = |symbol: char| match numbers[..4].iter().find(|(name, _)| name.starts_with(symbol)) {
        Some((_, value)) => value.to_string(),
        None => symbol.to_string(),
    };
    let steps = (plan.columns[0] > 0).then_some("first").into_iter().chain(plan.step);
    let case = Case::of(&counts);
    let setup = match family {
        Family::Affine => "plane",
        Family::TdBlocks => "blocks",
        Family::Td | Family::TdExtended | Family::TdPunctured => "td",
    };
    Ok(Explanation {
        q,
        r,
        i,
        j,
        x,
        largest,
        case,
        sub_case,
        reduction: matches!(family, Family::TdBlocks | Family::TdPunctured).then(|| text("reduction", family.name())),
        setup: text("setup", setup),
        case_title: text("case", case.key()),
        title: text(sub_case.key(), "title"),
        argument: steps.map(|step| text("step", step)).collect::<Vec<_>>().join(" "),
        repair: sub_case.gap(&counts).map(|gap| text("repair", gap)),
        rests_on: plan.rests_on.to_vec(),
        used,
        bound: plan.bound,
        formula: plan.formula.to_owned(),
        formula_filled: plan.formula.chars().map(filled).collect(),
        used_union,
        union: code.union(selection),
        counts: counts.counts,
    })
}
