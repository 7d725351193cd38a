//! The paper's proof that any k items can be read, followed for one selection.
//!
//! By Hall's theorem it is enough that any r ≤ k items reach r servers. The proof counts the selected
//! columns in each class, keeps a few of them, and bounds their union from below:
//! union of the selection ≥ union of the used columns ≥ bound ≥ r. The largest count, which the
//! paper calls t, is h here, because t is the number of reads per server.

mod cases;
mod facts;
mod tally;

pub use cases::{Case, SubCase};
pub use facts::{Fact, Illustration};

use super::say;
use crate::{Code, Family, ItemSet, ServerSet, text::Catalog};
use tally::Tally;

const TEXT: Catalog = Catalog(include_str!("proof.txt"));

/// Why the proof says nothing about a selection.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NoProof {
    #[error("Select some items to follow the proof on them.")]
    Empty,
    #[error("The proof covers batches of up to k = {k} items. These {r} are beyond the code’s promise.")]
    BeyondK { r: usize, k: usize },
    #[error("The proof is about Construction {}, and this code does not have its classes and sizes.", .0.numeral())]
    LayoutDoesNotFit(Family),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    pub q: usize,
    /// The number of selected items.
    pub r: usize,
    /// The selected columns in each class of the layout, the special one included.
    pub counts: Vec<usize>,
    /// r = i·q + j + x, or r = i·(q+1) + j in the affine plane.
    pub i: usize,
    pub j: usize,
    /// The selected columns of the special class.
    pub x: usize,
    /// h, the most columns from one parallel class.
    pub largest: usize,
    pub case: Case,
    pub sub_case: SubCase,
    /// For III and V: why the proof for I or IV applies.
    pub reduction: Option<String>,
    /// How r splits into i, j and x.
    pub setup: String,
    pub case_title: String,
    /// The title of the sub-case.
    pub title: String,
    pub argument: String,
    /// Where the paper's argument has a gap at this selection: what it is, and how it is closed here.
    pub repair: Option<String>,
    pub rests_on: Vec<Fact>,
    /// The selected columns that the argument needs.
    pub used: ItemSet,
    /// At most the size of `used_union`, and at least r.
    pub bound: usize,
    /// The bound in symbols, such as "(i+1)·(q−1) + x·(q−i−1)".
    pub formula: String,
    /// The same with numbers, such as "(1+1)·(4−1) + 2·(4−1−1)".
    pub formula_filled: String,
    pub used_union: ServerSet,
    pub union: ServerSet,
}

/// The first construction whose classes and sizes this code has, as after recognition.
pub fn fitting_family(code: &Code) -> Option<Family> {
    Family::ALL.into_iter().find(|&family| tally::order(family, code).is_some())
}

/// The heart of an [`Explanation`], without its words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Argument {
    pub sub_case: SubCase,
    pub used: ItemSet,
    pub bound: usize,
}

/// The sub-case, columns and bound that [`explain`] gives, cheaply enough to try millions of selections.
/// It is what the proof claims: nothing is recounted.
pub fn argue(family: Family, code: &Code, selection: &ItemSet) -> Result<Argument, NoProof> {
    let tally = Tally::new(family, code, selection)?;
    let sub_case = SubCase::of(&tally);
    let plan = sub_case.plan(&tally);
    Ok(Argument { sub_case, used: tally.take(&plan.columns, plan.special), bound: plan.bound })
}

/// Follows the proof for `family`, on any design and in any order of rows and columns.
///
/// The unions are counted on the matrix, and a code that falls short of the bound is refused. The
/// axioms are not checked: that is [`crate::geometry::AxiomCheck`].
pub fn explain(family: Family, code: &Code, selection: &ItemSet) -> Result<Explanation, NoProof> {
    let tally = Tally::new(family, code, selection)?;
    let sub_case = SubCase::of(&tally);
    let plan = sub_case.plan(&tally);
    let used = tally.take(&plan.columns, plan.special);
    let used_union = code.union(&used);
    if used_union.count() < plan.bound {
        return Err(NoProof::LayoutDoesNotFit(family));
    }

    let r = selection.count();
    let Tally { q, i, j, x, largest, .. } = tally;
    let numbers = [
        ("q", q),
        ("i", i),
        ("j", j),
        ("x", x),
        ("h", largest),
        ("r", r),
        ("s", r - x),
        ("classes", tally.ranking.len()),
        ("first", plan.columns[0]),
        ("second", plan.columns[1]),
        ("size", if family == Family::Affine { q } else { q - 1 }),
        ("bound", plan.bound),
        ("gain", plan.gain),
    ];
    let text = |stem, part| say(TEXT, stem, part, &numbers);
    let filled = |symbol: char| match numbers[..4].iter().find(|(name, _)| name.starts_with(symbol)) {
        Some((_, value)) => value.to_string(),
        None => symbol.to_string(),
    };
    let case = Case::of(&tally);
    let setup = match family {
        Family::Affine => "plane",
        Family::TdBlocks => "blocks",
        _ => "td",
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
        argument: text(sub_case.key(), "why"),
        repair: sub_case.gap(&tally).map(|gap| text("repair", gap)),
        rests_on: plan.rests_on.to_vec(),
        used,
        bound: plan.bound,
        formula: plan.formula.to_owned(),
        formula_filled: plan.formula.chars().map(filled).collect(),
        used_union,
        union: code.union(selection),
        counts: tally.counts,
    })
}
