//! The state to and from settings: links, saved states and attributes.

use super::{
    State,
    document::Document,
    history::History,
    link,
    loaded::Source,
    picker,
    refusal::{Problems, Refusal, one_of, step_number},
    settings::{CODE_KEYS, STATE_FORMAT, Settings, WORK_KEYS},
    tour::STEPS,
    view::{SETTINGS, Scope},
};
use crate::text::{fill, words};
use batch_codes::{Reads, code::excerpt};
use std::rc::Rc;

impl State {
    pub fn settings(&self) -> Settings {
        let Document { loaded, batch, .. } = &self.document;
        let mut settings = self.exercise_settings().unwrap_or_else(|| picker::describe(loaded));
        settings.set_members("select", &batch.items);
        settings.set_members("down", &batch.down);
        settings.put("reads", (batch.reads != Reads::ONE).then_some(batch.reads.get()));
        for (_, setting) in SETTINGS {
            settings.put(setting.key, (setting.write)(&self.view));
        }
        self.view.pictures.settings.iter().for_each(|picture| picture.write(&mut settings));
        settings.put("tour", self.tour.active.then_some(self.tour.step + 1));
        settings.put("resume", (!self.tour.active && self.tour.step > 0).then_some(self.tour.step + 1));
        settings
    }

    /// The value of `element.state`. How much shows and whether the code is locked are the page's business.
    pub fn saved(&self) -> Settings {
        let mut saved = Settings::of(&[("format", STATE_FORMAT)]);
        self.settings().pairs().for_each(|(key, value)| saved.set(key, value));
        for (_, setting) in SETTINGS.iter().filter(|(scope, _)| *scope == Scope::Page) {
            saved.remove(&[setting.key]);
        }
        saved
    }

    pub(super) fn open_link(&mut self, text: &str) -> Result<(), Refusal> {
        let (settings, intact) = link::read(text)?;
        match (self.adopt(&settings), intact) {
            (result, true) => result,
            (Ok(()), false) => Err(Refusal(fill("refusal.link-cut", &[("detail", &words("refusal.link-opened"))]))),
            (Err(detail), false) => Err(Refusal(fill("refusal.link-cut", &[("detail", &detail.0)]))),
        }
    }

    pub(super) fn open_state(&mut self, settings: &Settings) -> Result<(), Refusal> {
        let refuse = |key, text| Err(Refusal(fill(key, &[("format", &STATE_FORMAT), ("text", &excerpt(text))])));
        match settings.get("format") {
            Some(STATE_FORMAT) => self.adopt(settings),
            Some(other) => refuse("refusal.state-format", other),
            None => refuse("refusal.no-state", ""),
        }
    }

    pub(super) fn resume(&mut self, mut saved: Settings) -> Result<(), Refusal> {
        let Some(homework) = &self.homework else { return Ok(()) };
        // The first release did not name the task, and counted any instance of its kind.
        if !homework.is_set && saved.get("task").is_none() {
            saved.set("task", homework.tasks[0]);
        }
        let mut earlier = Self { homework: None, ..self.clone() };
        let opened = earlier.open_state(&saved);
        earlier.follow_homework();
        earlier.homework.map_or(Ok(()), |saved| self.merge_homework(&saved)).and(opened)
    }

    /// Follows the element's attributes. What they do not mention stays as the reader left it.
    pub(super) fn configure(&mut self, attributes: Settings, changed: &[String]) -> Result<(), Refusal> {
        let any = |keys: &[&str]| changed.iter().any(|key| keys.contains(&key.as_str()));
        let other_task = any(&CODE_KEYS) || any(&["exercise", "exercises", "seed"]);
        let other_code = other_task || any(&["tour"]);
        let mut settings = self.settings();
        if any(&["tour"]) && attributes.get("tour").is_some() {
            settings.remove(&CODE_KEYS);
        }
        if other_task {
            settings.remove(&WORK_KEYS);
            settings.remove(&["family", "seed", "exercise", "exercises"]);
            self.homework.take_if(|_| attributes.get("exercises").is_none());
        }
        if other_code {
            settings.remove(&["select", "down", "groups", "order"]);
            for key in CODE_KEYS.iter().chain(&["select", "down", "exercise", "exercises", "seed"]) {
                attributes.get(key).into_iter().for_each(|value| settings.set(key, value));
            }
        }
        changed.iter().for_each(|key| settings.put(key, attributes.get(key)));
        // The glue shows the buttons, and only their names are checked here.
        let mut names = attributes.get("buttons").unwrap_or_default().split([',', ' ']).filter(|name| !name.is_empty());
        let buttons =
            names.try_for_each(|name| one_of("button", name, &["reset", "fullscreen"], |name| name).map(drop));
        self.view.fill = attributes.get("fill").is_some();
        self.attributes = attributes;
        let result = self.adopt(&settings).and(buttons);
        if other_code && self.view.locked {
            self.history = History::default();
        }
        result
    }

    /// Takes every setting that it can, and names those that it cannot.
    fn adopt(&mut self, settings: &Settings) -> Result<(), Refusal> {
        let (mut problems, before) = (Problems::default(), self.document.loaded.clone());
        self.view = self.view.unset();
        for (scope, setting) in SETTINGS {
            let attribute = self.attributes.get(setting.key).filter(|_| *scope != Scope::Reader);
            if let Some(text) = settings.get(setting.key).or(attribute) {
                problems.check((setting.read)(&mut self.view, text));
            }
        }
        for picture in &mut self.view.pictures.settings {
            *picture = picture.read(settings, &mut problems);
        }
        let mut step = |key| problems.check(step_number(key, settings.get(key)?, STEPS.len()));
        match (step("tour"), step("resume")) {
            (Some(active), _) if !settings.names_a_code() => self.go_to_step(active),
            (active, resume) => {
                self.restore_tour(active, resume);
                self.adopt_document(settings, &mut problems);
            }
        }
        if self.view.locked && !Rc::ptr_eq(&before, &self.document.loaded) {
            self.history = History::default();
        }
        problems.into_result()
    }

    fn adopt_document(&mut self, settings: &Settings, problems: &mut Problems) {
        let work = self.adopt_exercise(settings, problems);
        let current = &self.document.loaded;
        let loaded = || match settings.names_a_code() || !matches!(current.source, Source::Own(_)) {
            true => picker::loaded(settings, current),
            false => Ok(current.clone()),
        };
        let Some(mut document) = work.or_else(|| problems.check(loaded()).map(Document::new)) else { return };
        if self.can_select() {
            let (code, batch) = (&document.loaded.code, &mut document.batch);
            if Rc::ptr_eq(&document.loaded, current) {
                batch.clone_from(&self.document.batch);
            }
            // A set's work holds its own selections, and an exercise may start with one.
            let has_own =
                self.open_set().is_some() || self.attempt.as_ref().is_some_and(|at| at.selectable().is_some());
            if !has_own || settings.get("select").is_some() {
                problems.check(settings.members("select", code.n()).map(|items| batch.items = items));
            }
            problems.check(settings.members("down", code.m()).map(|down| batch.down = down));
            problems.check(settings.get("reads").unwrap_or("1").parse().map(|reads| batch.reads = reads));
        }
        self.commit(document);
    }
}
