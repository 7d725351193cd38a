//! The case of the short proof that is on show: which servers are off, and how the items that miss them are read.

use crate::state::{Action, Highlight, LoadedCode};
use batch_codes::{
    Item, Server, ServerSet,
    lesson::short_proof::{OffCase, Pattern, ShortProof},
};
use std::rc::Rc;

#[derive(Clone)]
pub struct ProofCase {
    pub proof: Rc<ShortProof>,
    /// It has been recounted on the matrix.
    pub case: Rc<OffCase>,
    /// The matrix with the classes and groups that the proof speaks of.
    pub loaded: Rc<LoadedCode>,
    /// The server that was switched off last. Of two, it is the one that stays off when the reader picks another.
    newest: Server,
}

impl ProofCase {
    /// The case for the servers that are `down`, if they are as many as the proof takes, and else for the first ones.
    pub fn new(proof: &Rc<ShortProof>, own: &Rc<LoadedCode>, down: &ServerSet, before: Option<Self>) -> Option<Self> {
        let (code, before) = (proof.code(), before.filter(|before| Rc::ptr_eq(&before.proof, proof)));
        let first =
            || code.layout().groups.iter().flat_map(|group| group.servers.iter().copied()).chain(code.servers());
        let off = if down.count() == proof.servers_off() {
            down.clone()
        } else {
            ServerSet::of(code.m(), first().take(proof.servers_off()))
        };
        if before.as_ref().is_some_and(|before| before.case.off == off) {
            return before;
        }
        let newest = before.as_ref().map_or(off.clone(), |before| off.without(&before.case.off)).iter().last()?;
        let fresh = || if code == &own.code { own.clone() } else { LoadedCode::own(code.clone()) };
        let loaded = before.map_or_else(fresh, |before| before.loaded);
        Some(Self { proof: proof.clone(), case: Rc::new(proof.case(&off).ok()?), loaded, newest })
    }

    /// Switches these servers off, and selects the items that miss them.
    pub fn show(&self, off: impl IntoIterator<Item = Server>) -> Action {
        let servers = ServerSet::of(self.loaded.code.m(), off);
        Action::ShowCase(Highlight { items: self.loaded.code.avoiding(&servers), servers })
    }

    /// What a click on a point does.
    pub fn pick(&self, server: Server) -> Action {
        match self.case.off.contains(server) {
            true => self.show(self.case.off.iter()),
            false => self.show([server, self.newest].into_iter().take(self.proof.servers_off())),
        }
    }

    /// A pinwheel has a stage for each class, and fans have one each. Evening out crosses copies out, and then reads.
    pub fn last_stage(&self) -> usize {
        match &self.case.pattern {
            Pattern::Pinwheel(vanes) => vanes.len(),
            Pattern::Fans(fans) => fans.len(),
            _ => 2,
        }
    }

    /// The items that are read after this many stages, or after all, each with its server.
    pub fn reads_until(&self, stage: Option<usize>) -> Vec<(Item, Server)> {
        match (&self.case.pattern, stage.filter(|&stage| stage < self.last_stage())) {
            (_, None) => self.case.reads.clone(),
            (Pattern::Pinwheel(vanes), Some(stage)) => {
                vanes[..stage].iter().flat_map(|vane| vane.reads.clone()).collect()
            }
            (Pattern::Fans(fans), Some(stage)) => fans[..stage].iter().flat_map(|fan| fan.reads.clone()).collect(),
            _ => Vec::new(),
        }
    }

    /// Where the proof reads an item.
    pub fn read_of(&self, item: Item) -> Option<Server> {
        let reads = &self.case.reads;
        Some(reads[reads.binary_search_by_key(&item, |read| read.0).ok()?].1)
    }
}
