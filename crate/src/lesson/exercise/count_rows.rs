//! `count-rows`: the argument of [`crate::bounds::RowCount`], a step at a time, on numbers where a code meets it.

use super::{Answer, Instance, Mark, setting::Draft};
use crate::{ItemSet, ServerSet, bounds::Parameters, builtin::Band};

impl Draft {
    /// Construction I has k = m−1. Half of the instances take a band in its place, which has k = m.
    pub(super) fn count_rows(&mut self) -> Option<Answer> {
        if self.rng.below(2) == 0 {
            let m = 5 + self.rng.below(6);
            self.code = Band::new(m + 2 + self.rng.below(8), m).ok()?.build();
            (self.k, self.construction) = (m, None);
            (self.given, self.marked) = (ItemSet::empty(self.code.n()), ServerSet::empty(m));
        }
        let (k, m) = (self.k, self.code.m());
        let count = Parameters::new(self.code.n() as u64, k, m).ok()?.row_count()?;
        let need = count.items as usize;
        let mut steps = vec![k - 1, need];
        if k < m {
            let (light, heavy) = (need / 2, need / 2 + 1);
            let uneven = (m - 1) * heavy + 2 * light - 1;
            for (name, value) in [("light", light), ("heavy", heavy), ("others", m - 1), ("uneven", uneven)] {
                self.note(name, value);
            }
            steps.extend([heavy, uneven]);
            self.variant = ".two";
        }
        for (name, value) in [("k", k), ("k1", k - 1), ("need", need)] {
            self.note(name, value);
        }
        self.steps = steps.into_iter().map(|value| Answer::Number(value as u64)).collect();
        Some(Answer::Number(count.storage))
    }
}

impl Instance {
    /// Each step that is right earns its share.
    pub(super) fn counted_rows(&self, answers: &[Answer]) -> Mark {
        let done = self.steps_right(answers);
        let (score, numbers) = (100 * done / self.steps.len().max(1), [("step", done + 1)]);
        match (answers.get(done), self.solution.get(done)) {
            (_, None) => self.right(&[("storage", self.code.storage())]),
            (None, _) => self.marked_as(score, self.kind.name(), "so-far", &numbers),
            (Some(Answer::Number(given)), Some(Answer::Number(right))) if given > right => {
                self.marked_as(score, self.kind.name(), "high", &numbers)
            }
            _ => self.marked_as(score, self.kind.name(), "low", &numbers),
        }
    }
}
