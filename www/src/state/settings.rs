//! The state as named texts: the one form behind attributes, links and `element.state`.

use super::{
    Document, History, Notice, Panel, Picture, Refusal, Source, State, Theme, View, link, picker, refusal, tour,
    whole_number,
};
use batch_codes::{
    Reads,
    code::{Index, Set, base64, excerpt},
    ranges,
};
use std::rc::Rc;

/// The `format` of `element.state`.
pub const STATE_FORMAT: &str = "cbc-state/1";

/// The keys that say which code it is.
pub const CODE_KEYS: [&str; 7] = ["construction", "q", "groups", "m", "k", "code", "family"];
/// The keys that hold a reader's work on an exercise.
pub const WORK_KEYS: [&str; 6] = ["select", "code", "assign", "answer", "hints", "score"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings(Vec<(String, String)>);

impl Settings {
    /// From keys and values in turn. Of two equal keys the first counts.
    pub fn from_flat(flat: &[String]) -> Self {
        Self(flat.chunks_exact(2).map(|pair| (pair[0].clone(), pair[1].clone())).collect())
    }

    pub fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.pairs().find(|pair| pair.0 == key).map(|pair| pair.1)
    }

    pub fn set(&mut self, key: &str, value: String) {
        self.remove(&[key]);
        self.0.push((key.to_owned(), value));
    }

    pub fn set_number(&mut self, key: &str, value: usize) {
        self.set(key, value.to_string());
    }

    pub fn number(&self, key: &str) -> Result<Option<usize>, Refusal> {
        self.get(key).map(|text| whole_number(key, text)).transpose()
    }

    pub fn remove(&mut self, keys: &[&str]) {
        self.0.retain(|pair| !keys.contains(&pair.0.as_str()));
    }

    /// Takes a key's value from `other`, or drops the key if `other` lacks it.
    fn copy(&mut self, key: &str, other: &Self) {
        self.remove(&[key]);
        self.0.extend(other.get(key).map(|value| (key.to_owned(), value.to_owned())));
    }

    pub fn names_a_code(&self) -> bool {
        CODE_KEYS.iter().any(|key| self.get(key).is_some())
    }

    /// Writes a set as ranges, or as "~" and its bits where that is much shorter.
    fn set_members<T: Index>(&mut self, key: &str, set: &Set<T>) {
        let text = ranges::format(set);
        if !set.is_empty() {
            self.set(
                key,
                if text.len() > 200 + set.capacity() / 6 {
                    ["~", &base64::encode(&set.to_bytes())].concat()
                } else {
                    text
                },
            );
        }
    }

    fn members<T: Index>(&self, key: &str, count: usize) -> Result<Set<T>, Refusal> {
        let text = self.get(key).unwrap_or_default();
        match text.strip_prefix('~') {
            Some(bits) => base64::decode(bits)
                .and_then(|bytes| Set::from_bytes(count, &bytes))
                .ok_or_else(|| format!("The list in “{key}” is damaged, or belongs to another code.")),
            None => ranges::parse(text, count).map_err(refusal),
        }
    }
}

/// Collects refusals, so that one bad setting does not cost the others.
#[derive(Default)]
pub struct Problems(Vec<Refusal>);

impl Problems {
    pub fn check<T>(&mut self, result: Result<T, Refusal>) -> Option<T> {
        result.map_err(|problem| self.0.push(problem)).ok()
    }
}

impl State {
    pub fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        let Document { subject, batch, .. } = &self.document;
        match &self.attempt {
            Some(attempt) => attempt.write(self, &mut settings),
            None => picker::describe(subject, &mut settings),
        }
        settings.set_members("select", &batch.items);
        settings.set_members("down", &batch.down);
        let view = &self.view;
        let panels: Vec<&str> = view.panels.iter().map(|panel| panel.name()).collect();
        let optional = [
            ("reads", batch.reads != Reads::ONE, batch.reads.get().to_string()),
            ("tab", view.tab != Panel::Geometry, view.tab.name().to_owned()),
            ("picture", view.picture.is_some(), self.picture().name().to_owned()),
            ("derivation", view.derivation > 0, (view.derivation + 1).to_string()),
            ("tour", self.tour.active, (self.tour.step + 1).to_string()),
            ("resume", !self.tour.active && self.tour.step > 0, (self.tour.step + 1).to_string()),
            ("theme", view.theme != Theme::Auto, view.theme.name().to_owned()),
            ("panels", !panels.is_empty(), panels.join(",")),
            ("locked", view.locked, "1".to_owned()),
        ];
        optional.into_iter().filter(|entry| entry.1).for_each(|(key, _, value)| settings.set(key, value));
        settings
    }

    pub fn open_link(&mut self, text: &str) {
        match link::read(text) {
            Ok((settings, intact)) => {
                self.adopt(&settings);
                if !intact {
                    let detail = self
                        .notice
                        .take()
                        .map_or("It is opened as far as it could be read.".to_owned(), |notice| notice.text);
                    self.complain(["This link was cut short or changed, so it may be damaged. ", &detail].concat());
                }
            }
            Err(problem) => self.complain(problem),
        }
    }

    pub fn open_state(&mut self, settings: &Settings) {
        match settings.get("format") {
            Some(STATE_FORMAT) => self.adopt(settings),
            Some(other) => {
                self.complain(format!("This state has format “{}”; this release reads {STATE_FORMAT}.", excerpt(other)))
            }
            None => self.complain(format!("This is not a saved state: it lacks “format”: “{STATE_FORMAT}”.")),
        }
    }

    /// Follows the element's attributes. What they do not mention stays as the reader left it.
    pub fn configure(&mut self, attributes: Settings, changed: &[String]) {
        let any = |keys: &[&str]| changed.iter().any(|key| keys.contains(&key.as_str()));
        let mut settings = self.settings();
        let other_code = any(&CODE_KEYS) || any(&["exercise", "seed", "tour"]);
        if any(&["tour"]) && attributes.get("tour").is_some() {
            settings.remove(&CODE_KEYS);
        }
        if other_code {
            settings.remove(&["select", "down", "groups"]);
            if any(&CODE_KEYS) || any(&["exercise", "seed"]) {
                settings.remove(&WORK_KEYS);
                settings.remove(&["family", "seed", "exercise"]);
            }
            let given = CODE_KEYS
                .iter()
                .chain(&["select", "down", "exercise", "seed"])
                .filter(|key| attributes.get(key).is_some());
            given.for_each(|key| settings.copy(key, &attributes));
        }
        changed.iter().for_each(|key| settings.copy(key, &attributes));
        self.view.fill = attributes.get("fill").is_some();
        self.attributes = attributes;
        self.adopt(&settings);
        if other_code && self.view.locked {
            self.history = History::default();
        }
    }

    fn complain(&mut self, text: String) {
        self.notice = Some(Notice { text, error: true });
    }

    fn adopt(&mut self, settings: &Settings) {
        let mut problems = Problems::default();
        let before = self.document.subject.clone();
        self.adopt_view(settings, &mut problems);
        let mut step = |key| problems.check(step_number(settings, key, tour::STEPS)).flatten();
        let (active, resume) = (step("tour"), step("resume"));
        if active.is_some() && !settings.names_a_code() {
            self.go_to_step(active);
        } else {
            self.restore_tour(active, resume);
            self.adopt_document(settings, &mut problems);
        }
        if self.view.locked && !Rc::ptr_eq(&before, &self.document.subject) {
            self.history = History::default();
        }
        self.drafts.retain(|draft| !draft.0.shows_state());
        self.notice = None;
        if !problems.0.is_empty() {
            self.complain(problems.0.join(" "));
        }
    }

    fn adopt_view(&mut self, settings: &Settings, problems: &mut Problems) {
        let get = |key| {
            settings.get(key).or(self.attributes.get(key).filter(|_| matches!(key, "panels" | "theme" | "locked")))
        };
        self.view = View {
            panels: get("panels").and_then(|names| problems.check(Panel::parse_list(names))).unwrap_or_default(),
            tab: get("tab").and_then(|name| problems.check(Panel::parse(name))).unwrap_or(Panel::Geometry),
            picture: get("picture").and_then(|name| problems.check(Picture::parse(name))),
            derivation: problems
                .check(step_number(settings, "derivation", View::DERIVATION_STEPS))
                .flatten()
                .unwrap_or(0),
            theme: get("theme").and_then(|name| problems.check(Theme::parse(name))).unwrap_or(Theme::Auto),
            locked: get("locked").is_some_and(|value| !matches!(value, "false" | "0")),
            ..self.view
        };
    }

    fn adopt_document(&mut self, settings: &Settings, problems: &mut Problems) {
        let exercise = self.adopt_exercise(settings, problems);
        let current = &self.document.subject;
        let subject = || match settings.names_a_code() || !matches!(current.source, Source::Own(_)) {
            true => picker::subject(settings, current),
            false => Ok(current.clone()),
        };
        let Some(mut document) = exercise.or_else(|| problems.check(subject()).map(Document::new)) else { return };
        let (n, m) = (document.subject.code.n(), document.subject.code.m());
        let same_code = Rc::ptr_eq(&document.subject, current);
        if self.attempt.as_ref().is_none_or(|attempt| attempt.uses_selection()) {
            let batch = &mut document.batch;
            if same_code {
                batch.clone_from(&self.document.batch);
            }
            problems.check(settings.members("select", n).map(|items| batch.items = items));
            problems.check(settings.members("down", m).map(|down| batch.down = down));
            problems
                .check(settings.get("reads").unwrap_or("1").parse().map(|reads| batch.reads = reads).map_err(refusal));
        }
        self.commit(document);
    }
}

/// A step counted from 1 in the settings, and from 0 in the result.
fn step_number(settings: &Settings, key: &str, steps: usize) -> Result<Option<usize>, Refusal> {
    match settings.get(key) {
        Some("") => Ok(Some(0)),
        _ => match settings.number(key)? {
            Some(step) if !(1..=steps).contains(&step) => {
                Err(format!("“{key}” has steps 1 to {steps}; there is no step {step}."))
            }
            step => Ok(step.map(|step| step - 1)),
        },
    }
}
