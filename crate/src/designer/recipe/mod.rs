//! Constructions. Each gives its storage without being built, so that all can be compared at once.
//!
//! A recipe fills some of the servers with some of the items. Every other server gets an item of its own,
//! and every other item goes on k servers. Neither can make a batch fail.

mod algebraic;
mod chains;
mod graphs;
mod layers;
mod small_codes;

use super::{Shape, draft::Draft};
use crate::{Code, Construction, PrimePower};

pub(super) use algebraic::largest_overlap;

#[derive(Clone, Copy, Debug)]
enum Recipe {
    /// No items and no servers.
    Empty,
    Chains {
        length: usize,
    },
    Band {
        width: usize,
    },
    Saturated,
    Dense,
    ConstantWeight,
    Clique {
        size: usize,
    },
    Bipartite,
    SmallCode(&'static small_codes::SmallCode),
    Paper(Construction),
    Polynomials {
        q: PrimePower,
        copies: usize,
    },
}

/// A recipe with the items, servers and storage that it takes.
#[derive(Clone, Copy, Debug)]
struct Part {
    recipe: Recipe,
    items: usize,
    servers: usize,
    storage: usize,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Plan {
    shape: Shape,
    part: Part,
}

impl Plan {
    /// The construction with the least storage. It looks no further once `lower_bound` is met.
    pub fn best(shape: Shape, lower_bound: usize) -> Self {
        let mut plan = Self { shape, part: Part { recipe: Recipe::Empty, items: 0, servers: 0, storage: 0 } };
        // The paper's codes come first, so that they win ties.
        algebraic::paper(&mut plan);
        for family in [layers::offer, chains::offer, graphs::offer, small_codes::offer, algebraic::polynomials] {
            if plan.storage() > lower_bound {
                family(&mut plan);
            }
        }
        plan
    }

    /// The items left for a recipe on this many servers, once each other server has its own.
    fn room(&self, servers: usize) -> usize {
        (self.shape.n + servers).saturating_sub(self.shape.m)
    }

    fn offer(&mut self, recipe: Recipe, items: usize, servers: usize, storage: usize) {
        let other = Self { shape: self.shape, part: Part { recipe, items, servers, storage } };
        let whole_paper = matches!(recipe, Recipe::Paper(_)) && other.is_bare();
        if other.storage() < self.storage() + usize::from(whole_paper) {
            *self = other;
        }
    }

    /// The number of items on a server of their own, and on k servers.
    fn additions(&self) -> (usize, usize) {
        let rest = self.shape.n - self.part.items;
        let alone = rest.min(self.shape.m - self.part.servers);
        (alone, rest - alone)
    }

    fn is_bare(&self) -> bool {
        self.part.items == self.shape.n
    }

    pub fn storage(&self) -> usize {
        let (alone, replicated) = self.additions();
        self.part.storage + alone + replicated * self.shape.k
    }

    pub fn build(&self) -> Code {
        let (Part { recipe, items, servers, .. }, k) = (self.part, self.shape.k);
        let inner = Shape { n: items, k, m: servers };
        let mut draft = match recipe {
            Recipe::Empty => Draft::default(),
            Recipe::Chains { length } => chains::chains(k, length),
            Recipe::Band { width } => chains::band(inner, width),
            Recipe::Saturated => layers::saturated(inner),
            Recipe::Dense => layers::dense(inner),
            Recipe::ConstantWeight => layers::constant_weight(inner),
            Recipe::Clique { size } => graphs::clique(inner, size),
            Recipe::Bipartite => graphs::bipartite(inner),
            Recipe::SmallCode(code) => code.draft(),
            Recipe::Polynomials { q, copies } => algebraic::graphs_of_polynomials(items, q, copies),
            Recipe::Paper(_) => Draft::default(),
        };
        draft.truncate(items);
        (servers..servers + self.additions().0).for_each(|server| draft.add(&[server]));
        match recipe {
            Recipe::Paper(construction) => {
                let added = Shape { n: self.shape.n - items, ..self.shape };
                algebraic::adapt(construction, items, self.shape.m, (added.n > 0).then(|| draft.to_code(added)))
            }
            _ => draft.to_code(self.shape),
        }
    }

    pub fn method(&self) -> String {
        let (alone, replicated) = self.additions();
        let mut phrase = match self.part.recipe {
            Recipe::Empty if replicated == 0 => return "one item a server".to_owned(),
            Recipe::Empty => return "one item a server, and the rest on k servers".to_owned(),
            Recipe::Chains { .. } => return "chains of items that share servers".to_owned(),
            Recipe::Paper(construction) => algebraic::describe(construction, self.part.items),
            Recipe::Band { .. } => "chains of items under a band of extra items".to_owned(),
            Recipe::Saturated => "k−1 items on each set of k−1 servers".to_owned(),
            Recipe::Dense => "sets of k−2 and k−1 servers".to_owned(),
            Recipe::ConstantWeight => "sets of k−2 servers and a constant-weight code".to_owned(),
            Recipe::Clique { .. } => "a complete graph with pendant edges".to_owned(),
            Recipe::Bipartite => "a bipartite graph".to_owned(),
            Recipe::SmallCode(_) => "a small code with three more items than servers".to_owned(),
            Recipe::Polynomials { q, .. } => format!("graphs of polynomials over GF({q})"),
        };
        for (count, addition) in [(alone, ", with servers added"), (replicated, ", with the rest on k servers")] {
            phrase += if count > 0 { addition } else { "" };
        }
        phrase
    }
}
