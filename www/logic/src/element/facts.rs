//! The value of `element.facts`: what a page's prose may quote.

use crate::{model::Model, pictures};
use serde::{Serialize, Serializer};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Fact {
    Number(u64),
    Truth(bool),
}

impl fmt::Display for Fact {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(out),
            Self::Truth(truth) => truth.fmt(out),
        }
    }
}

/// Each by its public name. One that is not known, or belongs to another picture, is `None`.
pub struct Facts(pub Vec<(&'static str, Option<Fact>)>);

impl Serialize for Facts {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().copied())
    }
}

impl Facts {
    pub fn get(&self, name: &str) -> Option<Fact> {
        self.0.iter().find(|fact| fact.0 == name)?.1
    }

    pub fn of(model: &Model) -> Self {
        let (code, batch, verdict) = (model.code(), model.batch(), model.shown_verdict());
        let violator = verdict.and_then(|verdict| verdict.violator.as_ref());
        let number =
            |(name, count): (&'static str, Option<usize>)| (name, count.map(|count| Fact::Number(count as u64)));
        let counts = [
            ("n", Some(code.n())),
            ("m", Some(code.m())),
            ("storage", Some(model.loaded().storage)),
            // The copies of each item, if all have equally many.
            ("copies", code.uniformity()),
            ("k", model.findings.plain.status.k()),
            ("selected", Some(batch.items.count())),
            ("servers_down", Some(batch.down.count())),
            ("union_size", verdict.map(|verdict| verdict.union.count())),
            ("violator_items", violator.map(|violator| violator.items.count())),
            ("violator_servers", violator.map(|violator| violator.servers.count())),
        ];
        let mut facts = Vec::from(counts.map(number));
        // The paper's bound (1) for this n, k and m.
        let bound = model.findings.assessment.get().and_then(|assessment| assessment.parameters.storage_bound().ok());
        facts.push(("storage_bound", bound.map(|bound| Fact::Number(bound.value))));
        facts.push(("served", verdict.map(|verdict| Fact::Truth(verdict.served()))));
        for kind in pictures::ALL {
            let shown = Some(model).filter(|_| kind.picture == model.state.picture());
            facts.extend(kind.facts.iter().map(|&(name, value)| number((name, shown.and_then(value)))));
        }
        Self(facts)
    }
}
