//! Entering, changing and leaving exercises. Leaving gives back what was on screen before.
//!
//! The attempt on screen is either the homework's open task or free practice.

use super::{
    State,
    attempt::Attempt,
    document::Document,
    homework::{Homework, Task},
    refusal::{Problems, Refusal},
    settings::Settings,
};
use batch_codes::lesson::exercise::ExerciseKind;
use std::rc::Rc;

impl State {
    /// The set, while one of its exercises is on screen.
    pub fn open_set(&self) -> Option<&Homework> {
        self.homework.as_ref().filter(|homework| homework.on_screen && homework.is_set)
    }

    /// This state with its homework on screen: what a course platform should keep.
    pub fn at_homework(&self) -> Option<Self> {
        let (homework, mut state) = (self.homework.as_ref()?, self.clone());
        if !homework.on_screen {
            state.open_task(homework.open).ok()?;
        }
        Some(state)
    }

    fn fresh_seed(&mut self) -> u32 {
        1 + self.rng.below(99_999) as u32
    }

    fn start(&mut self, attempt: Attempt, work: Document) {
        self.leave_exercise();
        self.set_aside = Some(Rc::new((self.replace(work), std::mem::take(&mut self.history))));
        (self.attempt, self.tour.active, self.view.sheet) = (Some(attempt), false, None);
    }

    pub(super) fn leave_exercise(&mut self) {
        self.attempt = None;
        self.homework.iter_mut().for_each(|homework| homework.on_screen = false);
        if let Some((document, history)) = self.set_aside.take().map(Rc::unwrap_or_clone) {
            self.replace(document);
            self.history = history;
        }
    }

    /// Starts a fresh instance. After one of the same kind it keeps the score, so practising never lowers a mark.
    pub(super) fn practise(&mut self, kind: ExerciseKind) -> Result<(), Refusal> {
        let (homework, seed) = (self.homework.clone(), self.fresh_seed());
        let best = self.attempt.as_ref().filter(|old| old.exercise.kind == kind).map(|old| old.best);
        if best.is_none() && homework.as_ref().is_some_and(|own| !own.is_set && own.tasks[0].kind == kind) {
            return self.open_task(0);
        }
        let attempt = Attempt { best: best.unwrap_or(0), ..Attempt::new(kind, seed) };
        let blank = attempt.blank.clone();
        self.start(attempt, blank);
        if best.is_some() {
            self.homework = homework;
        }
        Ok(())
    }

    /// Puts a task of the homework on screen, as the reader left it.
    pub(super) fn open_task(&mut self, at: usize) -> Result<(), Refusal> {
        let Some(homework) = self.homework.clone().filter(|homework| at < homework.tasks.len()) else { return Ok(()) };
        let (kind, record) = (homework.tasks[at].kind, &homework.records[at]);
        let (mut result, same) = (Ok(()), |old: &&mut Attempt| old.exercise.kind == kind);
        match self.attempt.as_mut().filter(same) {
            // The feedback and the undo history stay.
            Some(attempt) if homework.open == at && attempt.record(&self.document).has_work_of(record) => {
                attempt.best = record.best;
            }
            _ => {
                let mut attempt = Attempt::new(kind, record.seed);
                let work = attempt.restore(record).unwrap_or_else(|problem| {
                    result = Err(problem);
                    attempt.blank.clone()
                });
                self.start(attempt, work);
            }
        }
        self.homework = Some(Homework { open: at, on_screen: true, ..homework });
        result
    }

    /// Marks the work. A set reports its one mark, and any other exercise the score of this answer.
    pub(super) fn submit(&mut self) -> Result<(), Refusal> {
        let Some(attempt) = &mut self.attempt else { return Ok(()) };
        let score = attempt.submit(&self.document, self.view.attempts)?;
        self.follow_homework();
        self.scored = score.map(|score| self.open_set().map_or(f64::from(score) / 100.0, Homework::mark));
        Ok(())
    }

    /// Keeps the open task's record up to date.
    pub(super) fn follow_homework(&mut self) {
        if let (Some(attempt), Some(homework @ Homework { on_screen: true, .. })) = (&self.attempt, &mut self.homework)
        {
            homework.records[homework.open] = attempt.record(&self.document);
        }
    }

    /// Takes in saved work, as far as it was made for this homework. No score falls, and no work on screen is lost.
    pub(super) fn merge_homework(&mut self, saved: &Homework) -> Result<(), Refusal> {
        let Some(homework) = &mut self.homework else { return Ok(()) };
        homework.merge(saved);
        let open = homework.open;
        if homework.on_screen { self.open_task(open) } else { Ok(()) }
    }

    pub(super) fn exercise_settings(&self) -> Option<Settings> {
        if let Some(set) = self.open_set() {
            return Some(set.write_set());
        }
        let attempt = self.attempt.as_ref()?;
        let mut settings = attempt.write(&self.document);
        let practice = Task { kind: attempt.exercise.kind, seed: None };
        let homework = self.homework.as_ref().filter(|homework| homework.on_screen);
        settings.set("task", homework.map_or(practice, |homework| homework.tasks[0]));
        Some(settings)
    }

    /// Starts, keeps or leaves an exercise as the settings say. Returns the work on it.
    pub(super) fn adopt_exercise(&mut self, settings: &Settings, problems: &mut Problems) -> Option<Document> {
        if let Some(mut set) = Homework::read_set(settings, problems, || self.fresh_seed()) {
            // Asking for the same set once more is no reason to start again.
            let earlier = self.homework.take().filter(|old| old.tasks == set.tasks && settings.get("work").is_none());
            earlier.inspect(|earlier| set.merge(earlier));
            let open = self.homework.insert(set).open;
            problems.check(self.open_task(open));
            return Some(self.document.clone());
        }
        let Some(kind) = settings.get("exercise").and_then(|name| problems.check(name.parse())) else {
            self.leave_exercise();
            return None;
        };
        let named = Task { kind, seed: problems.check(settings.number("seed")).flatten().map(|seed| seed as u32) };
        let seed = named.seed.unwrap_or_else(|| self.fresh_seed());
        if self.attempt.as_ref().is_none_or(|attempt| (attempt.exercise.kind, attempt.exercise.seed) != (kind, seed)) {
            let attempt = Attempt::new(kind, seed);
            let blank = attempt.blank.clone();
            self.start(attempt, blank);
        }
        let task = settings.get("task").and_then(|text| problems.check(Task::read(text)));
        self.homework = Some(Homework::single(task.filter(|task| task.kind == kind).unwrap_or(named), seed));
        Some(self.attempt.as_mut()?.read(settings, problems))
    }
}
