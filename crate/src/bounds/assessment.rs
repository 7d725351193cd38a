//! How an actual code stands against the bounds.

use super::{LowerBound, Natural, OutOfRange, ParameterError, Parameters, UniformBound};
use crate::Code;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assessment {
    pub parameters: Parameters,
    pub storage: u64,
    pub lower_bound: LowerBound,
    pub storage_verdict: StorageVerdict,
    /// Bound (2) and the verdict against it, if every item has the same number of copies.
    pub uniform: Option<Result<(UniformBound, UniformVerdict), OutOfRange>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StorageVerdict {
    /// It meets the lower bound, whose argument is the proof.
    Optimal,
    /// N(n,k,m) is known, and is smaller by `excess`.
    AboveOptimum { excess: u64 },
    /// It is `gap` above a bound that perhaps no code attains, so it may still be optimal.
    AboveBound { gap: u64 },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum UniformVerdict {
    /// n meets bound (2).
    Optimal,
    /// n is `gap` short of bound (2), yet meets n(m,2,5) = ⌊m²/4⌋ of Balachandran and Bhattacharya.
    OptimalByFormula { gap: Natural },
    /// n is `gap` short of bound (2), which perhaps no code attains.
    BelowBound { gap: Natural },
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
        let storage_verdict = match storage.saturating_sub(lower_bound.value) {
            0 => StorageVerdict::Optimal,
            excess if parameters.exact().is_some() => StorageVerdict::AboveOptimum { excess },
            gap => StorageVerdict::AboveBound { gap },
        };
        let uniform = uniformity.map(|c| {
            let bound = parameters.uniform_bound(c)?;
            let verdict = match bound.value.minus(n) {
                gap if gap.to_u64() == Some(0) => UniformVerdict::Optimal,
                gap if (c, k, n) == (2, 5, m * m / 4) => UniformVerdict::OptimalByFormula { gap },
                gap => UniformVerdict::BelowBound { gap },
            };
            Ok((bound, verdict))
        });
        Self { parameters, storage, lower_bound, storage_verdict, uniform }
    }

    pub fn has_optimal_storage(&self) -> bool {
        self.storage_verdict == StorageVerdict::Optimal
    }

    /// Whether it is proven that no uniform code with this m, c and k has more items.
    pub fn is_optimal_uniform(&self) -> bool {
        matches!(self.uniform, Some(Ok((_, UniformVerdict::Optimal | UniformVerdict::OptimalByFormula { .. }))))
    }
}
