//! A reader's work on one exercise. The core sets it and marks it.

use super::{
    Document, Field, History, Refusal, Source, State, Subject, refusal,
    settings::{Problems, Settings},
    whole_number,
};
use batch_codes::{
    Item, Server,
    code::packed,
    lesson::exercise::{Answer, Exercise, Form, Kind, Mark},
    ranges,
};

pub struct Attempt {
    pub exercise: Exercise,
    /// The exercise before any work.
    pub blank: Document,
    /// The mark of the answer on screen, until the answer changes.
    pub mark: Option<Mark>,
    /// How many hints are out. One more than there are means that a solution was shown.
    pub hints: usize,
    /// The best score so far, in percent.
    pub best: u8,
    /// The score of an answer that has just been handed in, until the page reports it.
    pub unreported: Option<u8>,
    /// What was on screen before.
    shelved: (Document, History),
}

impl Attempt {
    pub fn uses_cells(&self) -> bool {
        matches!(self.exercise.form, Form::Reads | Form::Matrix)
    }

    /// With a number to find, selecting columns is scratch work.
    pub fn uses_selection(&self) -> bool {
        !self.uses_cells()
    }

    pub fn revealed(&self) -> bool {
        self.hints > self.exercise.hints.len()
    }

    pub(super) fn write(&self, state: &State, settings: &mut Settings) {
        let Document { subject, reads, .. } = &state.document;
        settings.set("exercise", self.exercise.kind.name().to_owned());
        settings.set_number("seed", self.exercise.seed as usize);
        if !subject.code.same_matrix(&self.exercise.code) {
            settings.set("code", subject.packed().to_owned());
        }
        let assign: Vec<String> = reads.iter().map(|(item, server)| format!("{item}.{server}")).collect();
        let answer = state.draft(Field::Answer).and_then(|text| text.trim().parse::<usize>().ok());
        if !assign.is_empty() {
            settings.set("assign", assign.join(","));
        }
        let numbers = [
            ("answer", answer),
            ("hints", Some(self.hints).filter(|&n| n > 0)),
            ("score", Some(self.best.into()).filter(|&n| n > 0)),
        ];
        for (key, number) in numbers {
            number.into_iter().for_each(|number| settings.set_number(key, number));
        }
    }

    /// The work that settings hold.
    fn read(&self, settings: &Settings) -> Result<Document, Refusal> {
        let (mut document, given) = (self.blank.clone(), &self.exercise.code);
        if let Some(text) = settings.get("code").filter(|_| self.exercise.form == Form::Matrix) {
            let code = Some(packed::from_text(text).map_err(refusal)?)
                .filter(|code| (code.n(), code.m()) == (given.n(), given.m()));
            document = document.with_code(code.ok_or("The stored matrix does not belong to this exercise.")?);
        }
        for read in settings.get("assign").unwrap_or_default().split_terminator(',').take(given.n()) {
            let (item, server) = read.split_once('.').unwrap_or((read, ""));
            let item = ranges::numbered(whole_number("An item in “assign”", item)?, given.n()).map_err(refusal)?;
            let server = ranges::numbered(whole_number("A server in “assign”", server)?, given.m()).map_err(refusal)?;
            document.reads.push((item, server));
        }
        Ok(document)
    }
}

impl State {
    pub(super) fn fresh_seed(&mut self) -> u32 {
        1 + self.rng.below(99_999) as u32
    }

    /// Leaves the current exercise, which brings back what was on screen before it, and starts another.
    pub(super) fn start_exercise(&mut self, next: Option<(Kind, u32)>) {
        // Another instance of the same kind keeps the score, so that practising never lowers a mark.
        let same_kind =
            self.attempt.as_ref().filter(|attempt| next.is_some_and(|next| next.0 == attempt.exercise.kind));
        let best = same_kind.map_or(0, |attempt| attempt.best);
        if let Some(Attempt { shelved: (document, history), .. }) = self.attempt.take() {
            self.replace(document);
            self.history = history;
        }
        let Some((kind, seed)) = next else { return };
        let exercise = Exercise::new(kind, seed);
        let mut blank = Document::new(Subject::new(
            exercise.construction.map_or(Source::Own(None), Source::Built),
            exercise.code.clone(),
        ));
        if exercise.form == Form::Reads {
            blank.batch.items = exercise.given.clone();
        }
        let shelved = (self.replace(blank.clone()), std::mem::take(&mut self.history));
        self.attempt = Some(Attempt { exercise, blank, mark: None, hints: 0, best, unreported: None, shelved });
        self.set_draft(Field::Answer, String::new());
        (self.tour.active, self.view.sheet) = (false, None);
    }

    /// Starts, keeps or leaves an exercise as the settings say. Returns the work on it.
    pub(super) fn adopt_exercise(&mut self, settings: &Settings, problems: &mut Problems) -> Option<Document> {
        let kind = settings.get("exercise").and_then(|name| problems.check(name.parse::<Kind>().map_err(refusal)));
        let mut number = |key| problems.check(settings.number(key)).flatten();
        let (seed, answer, hints, score) = (number("seed"), number("answer"), number("hints"), number("score"));
        let wanted = kind.map(|kind| (kind, seed.map_or_else(|| self.fresh_seed(), |seed| seed as u32)));
        if wanted != self.attempt.as_ref().map(|attempt| (attempt.exercise.kind, attempt.exercise.seed)) {
            self.start_exercise(wanted);
        }
        self.set_draft(Field::Answer, answer.map(|answer| answer.to_string()).unwrap_or_default());
        let attempt = self.attempt.as_mut()?;
        attempt.hints = hints.unwrap_or(0).min(attempt.exercise.hints.len() + 1);
        attempt.best = score.unwrap_or(0).min(100) as u8;
        Some(problems.check(attempt.read(settings)).unwrap_or_else(|| attempt.blank.clone()))
    }

    pub(super) fn answer_cell(&mut self, item: Item, server: Server) -> Result<(), Refusal> {
        let Some(Attempt { exercise, .. }) = &self.attempt else { return Ok(()) };
        let mut document = self.document.clone();
        match exercise.form {
            Form::Matrix => document = document.with_cell_toggled(item, server),
            _ if !exercise.given.contains(item) => {
                return Err(format!("Item {item} is not in the batch. Use the selected columns."));
            }
            _ if !self.code().stores(item, server) => {
                return Err(format!("Server {server} has no copy of item {item}. Click a dot."));
            }
            _ => {
                let again = document.reads.contains(&(item, server));
                document.reads.retain(|read| read.0 != item);
                document.reads.extend((!again).then_some((item, server)));
            }
        }
        self.commit(document);
        Ok(())
    }

    pub(super) fn hint(&mut self) {
        if let Some(attempt) = self.attempt.as_mut().filter(|attempt| attempt.hints < attempt.exercise.hints.len()) {
            attempt.hints += 1;
        }
    }

    pub(super) fn submit(&mut self) -> Result<(), Refusal> {
        let typed = whole_number("The answer", self.draft(Field::Answer).unwrap_or_default());
        let Some(attempt) = &mut self.attempt else { return Ok(()) };
        let mark = attempt.exercise.mark(&match attempt.exercise.form {
            Form::Items => Answer::Items(self.document.batch.items.clone()),
            Form::Reads => Answer::Reads(self.document.reads.clone()),
            Form::Matrix => Answer::Matrix(self.document.subject.code.clone()),
            Form::Number => Answer::Number(typed? as u64),
        });
        if !attempt.revealed() {
            attempt.best = attempt.best.max(mark.score);
            attempt.unreported = Some(mark.score);
        }
        attempt.mark = Some(mark);
        Ok(())
    }

    pub(super) fn reveal(&mut self) {
        let Some(attempt) = &mut self.attempt else { return };
        attempt.hints = attempt.exercise.hints.len() + 1;
        attempt.mark = None;
        let mut document = attempt.blank.clone();
        match attempt.exercise.solution() {
            Answer::Items(items) => document.batch.items = items,
            Answer::Reads(reads) => document.reads = reads,
            Answer::Matrix(code) => document = document.with_code(code),
            Answer::Number(number) => self.set_draft(Field::Answer, number.to_string()),
        }
        self.commit(document);
    }
}
