//! Entering and leaving the tour. It gives back what was on screen before it.

use super::{
    State,
    tour::{STEPS, Tour, Work},
    view::Panel,
};

impl State {
    pub(super) fn go_to_step(&mut self, index: usize) {
        let Some(step) = STEPS.get(index) else {
            // Past the last step the tour is finished: the exercises come next, and another tour starts afresh.
            self.leave_tour();
            (self.tour.step, self.view.tab) = (0, Panel::Exercises);
            return;
        };
        self.leave_exercise();
        let set_aside = if self.tour.active { self.tour.set_aside.take() } else { Some(self.document.clone()) };
        if let Some(document) = step.document(&self.document.loaded) {
            self.commit(document);
        }
        self.tour = Tour { active: true, step: index, done: false, set_aside };
        (self.view.tab, self.view.picture, self.view.sheet) = (step.tab, Some(step.picture), None);
        (self.pointer, self.tool, self.view.fact) = (Default::default(), step.tool, None);
    }

    pub(super) fn leave_tour(&mut self) {
        self.leave_exercise();
        if let Some(document) = self.tour.set_aside.take() {
            self.commit(document);
        }
        self.tour = Tour { step: self.tour.step, ..Tour::default() };
        (self.view.tab, self.view.picture) = (Panel::Geometry, None);
    }

    /// Continues a stored tour on the stored document.
    pub(super) fn restore_tour(&mut self, active: Option<usize>, resume: Option<usize>) {
        let step = active.or(resume).unwrap_or(0);
        self.tour.done &= step == self.tour.step;
        (self.tour.active, self.tour.step) = (active.is_some(), step);
        self.tool = self.tour.current().map_or(self.tool, |step| step.tool);
    }

    pub(super) fn follow_tour(&mut self) {
        if let Some(step) = self.tour.current().filter(|_| !self.tour.done) {
            let (loaded, batch) = (&self.document.loaded, &self.document.batch);
            let (r, verdict) = (batch.items.count(), batch.check(&loaded.code));
            self.tour.done = (step.goal)(&Work { loaded, r, off: batch.down.count(), verdict, pointer: &self.pointer });
        }
    }
}
