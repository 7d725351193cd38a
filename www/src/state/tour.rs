//! The tour: what each step sets up, and what it waits for. Its words are in text/tour.txt.

use super::{Document, Panel, Picture, State, Subject, Tool, picker, settings::Settings};
use batch_codes::{Code, Family, Layout, Outcome, Verdict, ranges};

pub const STEPS: usize = TOUR.len();

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tour {
    pub active: bool,
    /// From 0. It is kept while the tour is left, so that it can be resumed.
    pub step: usize,
    /// Whether the reader has done what the step asks. It stays so while they play on.
    pub done: bool,
    /// What was on screen before the tour. Leaving it brings that back.
    shelved: Option<Document>,
}

struct Step {
    /// The entry in text/tour.txt.
    key: &'static str,
    /// A construction, its q and its number of groups. Without one it is six items on three servers.
    code: Option<[&'static str; 3]>,
    select: &'static str,
    tab: Panel,
    picture: Picture,
    goal: fn(&State, &Verdict) -> bool,
}

const PLANE: Option<[&str; 3]> = Some(["affine", "3", ""]);

const fn pictured(
    key: &'static str,
    code: Option<[&'static str; 3]>,
    select: &'static str,
    picture: Picture,
    goal: fn(&State, &Verdict) -> bool,
) -> Step {
    Step { key, code, select, tab: Panel::Geometry, picture, goal }
}

fn size(state: &State) -> usize {
    state.document.batch.items.count()
}

const TOUR: [Step; 11] = [
    pictured("clash", None, "", Picture::Shelves, |state, verdict| size(state) == 2 && !verdict.served()),
    Step {
        tab: Panel::Edit,
        ..pictured("copy", None, "1,2", Picture::Shelves, |state, verdict| {
            size(state) >= 2 && verdict.served() && state.document.subject.storage > 6
        })
    },
    pictured("lines", PLANE, "1", Picture::Plane, |state, verdict| size(state) == 3 && verdict.union.count() == 9),
    pictured("join", PLANE, "", Picture::Plane, |state, _| state.pointer.picked.len() == 2),
    pictured("parallel", PLANE, "4", Picture::Plane, |state, _| {
        let line = state.line_in_hand().filter(|_| state.tool == Tool::Parallel);
        line.zip(state.pointer.picked.first()).is_some_and(|(line, &point)| !state.code().stores(line, point))
    }),
    pictured("hall", PLANE, "1,4,7,10", Picture::Growth, |_, verdict| !verdict.served()),
    pictured("td", Some(["td-blocks", "4", ""]), "1", Picture::Td, |state, verdict| {
        size(state) == 2 && verdict.union.count() == 5
    }),
    pictured("hidden", Some(["td-blocks", "4", "2"]), "1,2,5,6,10,13", Picture::Td, |_, verdict| {
        verdict.outcome == Outcome::HiddenShortage
    }),
    Step {
        tab: Panel::Why,
        ..pictured("why", Some(["td", "4", ""]), "1,2,5", Picture::Td, |state, _| size(state) == 11)
    },
    Step {
        tab: Panel::ExactK,
        ..pictured("limit", Some(["td", "4", ""]), "", Picture::Td, |state, verdict| {
            size(state) == 12 && !verdict.served()
        })
    },
    Step {
        tab: Panel::Bounds,
        ..pictured("optimal", Some(["td-blocks", "4", ""]), "", Picture::Td, |state, _| {
            matches!(state.document.subject.family(), Some(Family::Td | Family::Affine | Family::TdPunctured))
        })
    },
];

impl Tour {
    /// Whether the step is about the panel, which should then come before the matrix in one column.
    pub fn leads_with_panel(&self) -> bool {
        self.active && matches!(self.key(), "join" | "parallel" | "optimal")
    }

    pub fn key(&self) -> &'static str {
        TOUR[self.step].key
    }
}

impl Step {
    fn tool(&self) -> Tool {
        if self.key == "parallel" { Tool::Parallel } else { Tool::Join }
    }

    fn document(&self, state: &State) -> Option<Document> {
        let subject = match self.code {
            None => {
                let code = Code::from_numbers(3, &[1, 1, 2, 2, 3, 3].map(|server| vec![server])).ok()?;
                Subject::own(
                    code.with_layout(Layout { name: Some("Tour example".to_owned()), ..Layout::default() }).ok()?,
                )
            }
            Some(values) => {
                let mut settings = Settings::default();
                let given = ["construction", "q", "groups"].into_iter().zip(values).filter(|pair| !pair.1.is_empty());
                given.for_each(|(key, value)| settings.set(key, value.to_owned()));
                picker::subject(&settings, &state.document.subject).ok()?
            }
        };
        let items = ranges::parse(self.select, subject.code.n()).ok()?;
        Some(Document::with_items(subject, items))
    }
}

impl State {
    pub(super) fn go_to_step(&mut self, index: Option<usize>) {
        let Some((index, step)) = index.and_then(|index| Some((index, TOUR.get(index)?))) else {
            self.tour.shelved.take().into_iter().for_each(|document| self.commit(document));
            // Past the last step the tour is finished: the exercises come next, and another tour starts afresh.
            self.view.tab = if index.is_some() { Panel::Exercises } else { Panel::Geometry };
            self.tour = Tour { step: if index.is_some() { 0 } else { self.tour.step }, ..Tour::default() };
            self.view.picture = None;
            return;
        };
        self.start_exercise(None);
        let shelved = if self.tour.active { self.tour.shelved.take() } else { Some(self.document.clone()) };
        step.document(self).into_iter().for_each(|document| self.commit(document));
        self.tour = Tour { active: true, step: index, done: false, shelved };
        (self.view.tab, self.view.picture, self.view.sheet) = (step.tab, Some(step.picture), None);
        self.pointer = Default::default();
        (self.tool, self.view.fact) = (step.tool(), None);
    }

    /// Continues a stored tour on the stored document.
    pub(super) fn restore_tour(&mut self, active: Option<usize>, resume: Option<usize>) {
        let step = active.or(resume).unwrap_or(0);
        self.tour = Tour {
            active: active.is_some(),
            step,
            done: self.tour.done && step == self.tour.step,
            shelved: self.tour.shelved.take(),
        };
        self.tool = active.map_or(self.tool, |step| TOUR[step].tool());
    }

    pub fn follow_tour(&mut self, verdict: &Verdict) {
        self.tour.done |= self.tour.active && (TOUR[self.tour.step].goal)(self, verdict);
    }
}
