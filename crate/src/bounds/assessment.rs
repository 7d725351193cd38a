//! How an actual code stands against the bounds.

use super::{
    BestBound, BoundSource, LowerBound, Natural, OutOfRange, ParameterError, Parameters, UniformBound, UniformStanding,
};
use crate::Code;

/// The verdicts on a code's storage and, if it is uniform, on its number of items.
///
/// Numbers that beat a bound belong to no code, so they are never called optimal: see [`Self::is_impossible`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assessment {
    /// The code's n, k and m.
    pub parameters: Parameters,
    /// Its number of copies.
    pub storage: u64,
    /// [`Parameters::lower_bound`].
    pub lower_bound: LowerBound,
    /// The storage against `lower_bound`. [`Self::standing`] knows every source.
    pub storage_verdict: StorageVerdict,
    /// Bound (2) and the verdict against it, if every item has the same number of copies.
    /// [`Self::uniform_standing`] knows every source.
    pub uniform: Option<Result<(UniformBound, UniformVerdict), OutOfRange>>,
}

/// A storage against [`Parameters::lower_bound`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StorageVerdict {
    /// It meets the lower bound, whose argument is the proof.
    Optimal,
    /// N(n,k,m) is known, and is smaller.
    AboveOptimum {
        /// By how much.
        excess: u64,
    },
    /// It is above a bound that perhaps no code attains, so it may still be optimal.
    AboveBound {
        /// By how much. It is 0 only for numbers that no code has.
        gap: u64,
    },
}

/// The number of items of a uniform code against bound (2).
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum UniformVerdict {
    /// n meets bound (2).
    Optimal,
    /// n is short of bound (2), yet meets n(m,2,5) = ⌊m²/4⌋ of Balachandran and Bhattacharya.
    OptimalByFormula {
        /// How far it is from bound (2).
        gap: Natural,
    },
    /// n is short of bound (2), which perhaps no code attains.
    BelowBound {
        /// By how much. It is 0 only for numbers that no code has.
        gap: Natural,
    },
}

/// A storage against everything that is known.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Standing {
    /// The numbers beat a bound, so no code has them: the k that was claimed is too large.
    Impossible,
    /// No code has less storage.
    Optimal {
        /// What the storage meets, as a noun phrase such as “bound (1)”.
        meets: String,
    },
    /// A code with less storage exists.
    AboveOptimum {
        /// N(n,k,m).
        least: u64,
    },
    /// It is above a bound that perhaps no code attains, so it may still be optimal.
    AboveBound(LowerBound),
    /// The same, where the best bound is one for which a [`LowerBound`] has no argument.
    AboveBestBound(BestBound),
}

impl Assessment {
    /// `k` is the code's computed k. The verdicts hold if the code serves batches of that size.
    pub fn of(code: &Code, k: usize) -> Result<Self, ParameterError> {
        Ok(Self::new(Parameters::new(code.n() as u64, k, code.m())?, code.storage() as u64, code.uniformity()))
    }

    /// For a code that has these parameters, this storage and, if it is uniform, this c.
    pub fn new(parameters: Parameters, storage: u64, uniformity: Option<usize>) -> Self {
        let (n, k, m) = parameters.wide();
        let lower_bound = parameters.lower_bound();
        let uniform_bound = uniformity.map(|c| parameters.uniform_bound(c));
        let possible = !beats_a_bound(parameters, storage, uniform_bound.as_ref().map(Result::as_ref));
        let storage_verdict = match storage.saturating_sub(lower_bound.value) {
            _ if !possible => StorageVerdict::AboveBound { gap: 0 },
            0 => StorageVerdict::Optimal,
            excess if parameters.exact().is_some() => StorageVerdict::AboveOptimum { excess },
            gap => StorageVerdict::AboveBound { gap },
        };
        let judge = |bound: UniformBound| {
            let verdict = match bound.value.minus(n) {
                _ if !possible => UniformVerdict::BelowBound { gap: Natural(0u8.into()) },
                gap if gap.to_u64() == Some(0) => UniformVerdict::Optimal,
                gap if (bound.c, k, n) == (2, 5, m * m / 4) => UniformVerdict::OptimalByFormula { gap },
                gap => UniformVerdict::BelowBound { gap },
            };
            (bound, verdict)
        };
        Self { parameters, storage, lower_bound, storage_verdict, uniform: uniform_bound.map(|bound| bound.map(judge)) }
    }

    /// Whether the storage is below a lower bound, or a uniform code has more items than it can.
    pub fn is_impossible(&self) -> bool {
        let uniform = self.uniform.as_ref().map(|uniform| uniform.as_ref().map(|(bound, _)| bound));
        beats_a_bound(self.parameters, self.storage, uniform)
    }

    /// The storage against [`Parameters::best_bound`] and [`Parameters::known_storage`].
    pub fn standing(&self) -> Standing {
        let best = self.parameters.best_bound();
        match (self.parameters.known_storage(), best.source) {
            _ if self.is_impossible() => Standing::Impossible,
            _ if self.storage == best.value => Standing::Optimal { meets: best.source.to_string() },
            (Some(least), _) => Standing::AboveOptimum { least },
            (None, BoundSource::Argument(_)) => Standing::AboveBound(self.lower_bound),
            (None, _) => Standing::AboveBestBound(best),
        }
    }

    /// The items against [`Parameters::most_items`] and the known constructions. It is `None` if the code is not
    /// uniform, if c ≥ k, where any number of items fits, and for numbers that no code has.
    pub fn uniform_standing(&self) -> Option<UniformStanding> {
        let (bound, _) = self.uniform.as_ref()?.as_ref().ok()?;
        (!self.is_impossible()).then(|| self.parameters.uniform_standing(bound))
    }

    /// Whether it is proven that no code with this n, k and m has less storage.
    pub fn has_optimal_storage(&self) -> bool {
        matches!(self.standing(), Standing::Optimal { .. })
    }

    /// Whether it is proven that no uniform code with this m, c and k has more items.
    pub fn is_optimal_uniform(&self) -> bool {
        matches!(self.uniform_standing(), Some(UniformStanding::Optimal(_)))
    }
}

fn beats_a_bound(parameters: Parameters, storage: u64, uniform: Option<Result<&UniformBound, &OutOfRange>>) -> bool {
    let too_many_items = match uniform {
        Some(Ok(bound)) => parameters.sharpened(bound).value.0 < parameters.n().into(),
        Some(Err(range)) => matches!(range, OutOfRange::NoCopies | OutOfRange::CopiesOverServers { .. }),
        None => false,
    };
    too_many_items || storage < parameters.best_lower_bound()
}
