//! The best lower bound on N(n,k,m) that follows from the published results.

use super::{Formula, Parameters, counting::Piece, known::two_extra};

/// Why no code has less storage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Argument {
    /// Bound (1).
    Counting,
    /// The exact value is known.
    Formula(Formula),
    /// N(m+2,k,m), or a published N(m+3,k,m), plus two copies for each further item: while n > m some item has two
    /// copies, and deleting it leaves a code.
    FewerItems,
    /// N(n,4,m): a code for batches of k serves batches of 4.
    SmallerBatch,
}

impl Argument {
    /// A noun phrase, as in “it meets …”.
    pub fn phrase(self) -> String {
        match self {
            Self::Counting => "bound (1)".to_owned(),
            Self::Formula(formula) => format!("the known value for {}", formula.range()),
            Self::FewerItems => "the known value for fewer items, plus two copies for each further item".to_owned(),
            Self::SmallerBatch => "the known value for k = 4, which a larger k cannot beat".to_owned(),
        }
    }
}

/// A lower bound on N(n,k,m), and why it holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LowerBound {
    /// No code has less storage than this.
    pub value: u64,
    /// [`Argument::Counting`] whenever bound (1) is as good as any other.
    pub argument: Argument,
}

impl Parameters {
    /// The best lower bound on the storage that an [`Argument`] gives. It is the exact value where a formula gives
    /// that. [`Self::best_bound`] has further sources.
    pub fn lower_bound(self) -> LowerBound {
        LowerCurve::default().lower_bound(self)
    }
}

/// Lower bounds for many n at one k and m. Neighbouring values of n share their big-number work.
#[derive(Clone, Debug, Default)]
pub struct LowerCurve {
    /// k, m and the piece of bound (1) that was last used.
    last: Option<(usize, usize, Piece)>,
}

impl LowerCurve {
    /// The value of bound (1), or `None` outside its range.
    pub fn counting_bound(&mut self, parameters: Parameters) -> Option<u64> {
        let (k, m) = (parameters.k(), parameters.m());
        let kept = self.last.filter(|last| (last.0, last.1) == (k, m) && last.2.at(parameters).is_some());
        self.last = kept.or_else(|| Some((k, m, Piece::around(parameters).ok()?)));
        Some(self.last?.2.at(parameters)?.1)
    }

    /// The same as [`Parameters::lower_bound`].
    pub fn lower_bound(&mut self, parameters: Parameters) -> LowerBound {
        let (n, k, m) = parameters.wide();
        let mut best = LowerBound { value: self.counting_bound(parameters).unwrap_or(0), argument: Argument::Counting };
        let mut offer = |value, argument| {
            if value > best.value {
                best = LowerBound { value, argument };
            }
        };
        if let Some(exact) = parameters.exact() {
            offer(exact.value, Argument::Formula(exact.formula));
        } else {
            // The formulas leave only k ≥ 5 with n ≥ m+3.
            offer(two_extra(k, m) + 2 * (n - m - 2), Argument::FewerItems);
            if let Some(published) = parameters.with_n(m + 3).ok().filter(|_| n > m + 3).and_then(Parameters::published)
            {
                offer(published.value + 2 * (n - m - 3), Argument::FewerItems);
            }
            let four = Parameters::new(n, 4, parameters.m()).ok().and_then(|four| Formula::K4.value(four));
            offer(four.unwrap_or(0), Argument::SmallerBatch);
        }
        best
    }
}
