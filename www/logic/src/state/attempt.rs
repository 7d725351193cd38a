//! A reader's work on one exercise. The core sets it and marks it.

use super::{
    document::Document,
    loaded::{LoadedCode, Source},
    record::Record,
    refusal::{Problems, Refusal, whole_number},
    settings::{Settings, comma_list},
};
use crate::text::{fill, words};
use batch_codes::{
    Item, ItemSet, Server, ServerSet,
    code::{base64, packed},
    lesson::exercise::{Answer, ExerciseKind, Form, Instance, Mark, Square},
    ranges,
};
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Attempt {
    pub exercise: Rc<Instance>,
    /// The exercise before any work.
    pub blank: Document,
    /// The number typed so far. In an exercise with steps, there is one for each step that is open.
    pub answers: Vec<String>,
    /// The mark of the answer on screen, until the answer changes.
    pub mark: Option<Mark>,
    /// How many hints are out. One more than there are means that a solution was shown.
    pub hints: usize,
    /// The wrong answers to this instance. They are counted only where attempts are limited.
    pub wrong: usize,
    /// A stamp of the last of those, or 0.
    pub checked: u16,
    /// The best score so far, in percent.
    pub best: u8,
}

impl Attempt {
    pub fn new(kind: ExerciseKind, seed: u32) -> Self {
        let exercise = Instance::new(kind, seed);
        let source = exercise.construction.map_or(Source::Own(None), |built| Source::Built(built.into()));
        let mut blank = Document::new(LoadedCode::new(source, exercise.code.clone()));
        if exercise.form == Form::Reads || kind == ExerciseKind::DropItems {
            blank.batch.items = exercise.given.clone();
        }
        Self {
            exercise: Rc::new(exercise),
            blank,
            answers: vec![String::new()],
            mark: None,
            hints: 0,
            wrong: 0,
            checked: 0,
            best: 0,
        }
    }

    /// Otherwise columns are selected: as the answer, or as scratch work towards a number.
    pub fn uses_cells(&self) -> bool {
        matches!(self.exercise.form, Form::Reads | Form::Matrix)
    }

    pub fn revealed(&self) -> bool {
        self.hints > self.exercise.hints.len()
    }

    /// Whether its wrong answers have used up the attempts.
    pub fn is_spent(&self, attempts: Option<usize>) -> bool {
        attempts.is_some_and(|attempts| self.wrong >= attempts)
    }

    /// The items that can be selected, unless all can.
    pub fn selectable(&self) -> Option<&ItemSet> {
        (self.exercise.kind == ExerciseKind::DropItems).then_some(&self.exercise.given)
    }

    /// The typed numbers, with a hyphen between two steps. What is no number is left out.
    fn write_answers(&self) -> String {
        let number = |text: &String| text.trim().parse::<u32>().map(|number| number.to_string()).unwrap_or_default();
        self.answers.iter().map(number).collect::<Vec<_>>().join("-")
    }

    fn read_answers(&mut self, text: &str) {
        self.answers = text.splitn(self.exercise.solution.len(), '-').map(str::to_owned).collect();
    }

    pub fn write(&self, Document { loaded, reads, .. }: &Document) -> Settings {
        let mut settings = Settings::default();
        settings.set("exercise", self.exercise.kind.name());
        settings.set("seed", self.exercise.seed);
        settings.put("code", (!loaded.code.same_matrix(&self.exercise.code)).then(|| loaded.packed()));
        let reads: Vec<_> = reads.iter().map(|(item, server)| format!("{item}.{server}")).collect();
        settings.put("assign", (!reads.is_empty()).then(|| comma_list(&reads)));
        settings.put("answer", Some(self.write_answers()).filter(|answers| !answers.is_empty()));
        settings.put("wrong", (self.wrong > 0).then_some(self.wrong));
        settings.put("checked", (self.wrong > 0).then_some(self.checked));
        settings.put("hints", (self.hints > 0).then_some(self.hints));
        settings.put("score", (self.best > 0).then_some(self.best));
        settings
    }

    /// Takes up the work that settings hold, and returns the part of it that is in the matrix.
    pub fn read(&mut self, settings: &Settings, problems: &mut Problems) -> Document {
        self.read_answers(settings.get("answer").unwrap_or_default());
        for answer in &mut self.answers {
            if !answer.is_empty() && problems.check(whole_number("answer", answer)).is_none() {
                answer.clear();
            }
        }
        let mut number = |key| problems.check(settings.number(key)).flatten();
        self.wrong = self.wrong.max(number("wrong").unwrap_or(0));
        self.checked = number("checked").unwrap_or(0) as u16;
        self.hints = number("hints").unwrap_or(0).min(self.exercise.hints.len() + 1);
        self.best = number("score").unwrap_or(0).min(100) as u8;
        problems.check(self.read_document(settings)).unwrap_or_else(|| self.blank.clone())
    }

    fn read_document(&self, settings: &Settings) -> Result<Document, Refusal> {
        let (mut document, given) = (self.blank.clone(), &self.exercise.code);
        if let Some(text) = settings.get("code").filter(|_| self.exercise.form == Form::Matrix) {
            let code = packed::from_text(text)?;
            if (code.n(), code.m()) != (given.n(), given.m()) {
                return Err(Refusal(words("refusal.foreign-matrix")));
            }
            document = document.with_code(code);
        }
        for read in settings.get("assign").unwrap_or_default().split_terminator(',').take(given.n()) {
            let (item, server) = read.split_once('.').unwrap_or((read, ""));
            let item = ranges::numbered(whole_number("assign", item)?, given.n())?;
            document.reads.push((item, ranges::numbered(whole_number("assign", server)?, given.m())?));
        }
        Ok(document)
    }

    /// The record's work is `answer.selection.cells`, the last two in base64url. The cells are the reads as
    /// pairs of bytes, or the columns of a changed matrix. No exercise has more than 255 items or servers.
    pub fn record(&self, Document { loaded, batch, reads }: &Document) -> Record {
        let selection = if self.uses_cells() || batch.items == self.blank.batch.items {
            Vec::new()
        } else {
            batch.items.to_bytes()
        };
        let cells: Vec<u8> = match &loaded.code {
            code if !code.same_matrix(&self.exercise.code) => {
                code.items().flat_map(|item| code.column(item).to_bytes()).collect()
            }
            _ => reads.iter().flat_map(|(item, server)| [item.number() as u8, server.number() as u8]).collect(),
        };
        let work = [self.write_answers(), base64::encode(&selection), base64::encode(&cells)].join(".");
        let Self { best, hints, wrong, checked, .. } = *self;
        Record { seed: self.exercise.seed, best, hints, wrong, checked, work: work.trim_end_matches('.').into() }
    }

    /// Takes up a record's work, and returns the part of it that is in the matrix.
    pub fn restore(&mut self, record: &Record) -> Result<Document, Refusal> {
        let mut parts = record.work.split('.');
        let [answer, selection, cells] = [(); 3].map(|()| parts.next().unwrap_or_default());
        (self.best, self.hints) = (record.best, record.hints.min(self.exercise.hints.len() + 1));
        (self.wrong, self.checked) = (record.wrong, record.checked);
        self.read_answers(answer);
        let work = base64::decode(selection).zip(base64::decode(cells));
        work.and_then(|(selection, cells)| self.unpack(&selection, &cells)).ok_or_else(|| Refusal(words("set.damaged")))
    }

    fn unpack(&self, selection: &[u8], cells: &[u8]) -> Option<Document> {
        let (mut document, mut code) = (self.blank.clone(), self.exercise.code.clone());
        let (n, m) = (code.n(), code.m());
        match self.exercise.form {
            Form::Items | Form::Number if !selection.is_empty() => {
                document.batch.items = ItemSet::from_bytes(n, selection)?;
            }
            Form::Reads => {
                for read in cells.chunks_exact(2).take(n) {
                    let item = ranges::numbered(read[0].into(), n).ok()?;
                    document.reads.push((item, ranges::numbered(read[1].into(), m).ok()?));
                }
            }
            Form::Matrix if !cells.is_empty() => {
                let mut columns = cells.chunks(m.div_ceil(8));
                for item in code.items() {
                    let column = ServerSet::from_bytes(m, columns.next()?)?;
                    code.servers().for_each(|server| code.set(item, server, column.contains(server)));
                }
                document = document.with_code(code);
            }
            Form::Items | Form::Number | Form::Matrix => {}
        }
        Some(document)
    }

    /// The work after a click on a cell.
    pub fn click(&self, work: &Document, item: Item, server: Server) -> Result<Document, Refusal> {
        let refuse = |key| Err(Refusal(fill(key, &[("item", &item), ("server", &server)])));
        if self.exercise.kind == ExerciseKind::LatinSquare {
            return self.write_symbol(work, item, server);
        } else if self.exercise.form == Form::Matrix {
            return Ok(work.with_cell_toggled(item, server));
        } else if !self.exercise.given.contains(item) {
            return refuse("refusal.not-in-batch");
        } else if !work.loaded.code.stores(item, server) {
            return refuse("refusal.no-copy");
        }
        let mut next = work.clone();
        next.reads.retain(|read| read.0 != item);
        if !work.reads.contains(&(item, server)) {
            next.reads.push((item, server));
        }
        Ok(next)
    }

    /// Gives a cell of the square this server's symbol, or empties it if it has that one.
    fn write_symbol(&self, work: &Document, cell: Item, server: Server) -> Result<Document, Refusal> {
        let mut code = work.loaded.code.clone();
        let square = Square::of(&self.exercise.code);
        let symbols: Vec<_> =
            square.iter().flat_map(|square| (1..=square.side()).map(|at| square.server_of(at))).collect();
        if self.exercise.given.contains(cell) {
            return Err(Refusal(words("refusal.given-cell")));
        } else if !symbols.contains(&server) {
            return Err(Refusal(words("refusal.no-symbol")));
        }
        let had_it = code.stores(cell, server);
        symbols.into_iter().for_each(|symbol| code.set(cell, symbol, symbol == server && !had_it));
        Ok(work.with_code(code))
    }

    pub fn type_answer(&mut self, step: usize, text: &str) {
        if let Some(answer) = self.answers.get_mut(step) {
            (*answer, self.mark) = (text.to_owned(), None);
        }
    }

    /// The hints for the steps that are done come out together with the next.
    pub fn hint(&mut self) {
        let all = self.exercise.hints.len();
        let behind = self.answers.len().saturating_sub(1) * all / self.exercise.solution.len();
        self.hints = self.hints.max((self.hints.max(behind) + 1).min(all));
    }

    /// The work on screen, as the core marks it.
    fn handed_in(&self, work: &Document) -> Result<Vec<Answer>, Refusal> {
        let number = |text: &String| Ok(Answer::Number(whole_number(&words("exercise.answer"), text)? as u64));
        Ok(vec![match (self.exercise.form, self.selectable()) {
            (Form::Number, _) => return self.answers.iter().map(number).collect(),
            (Form::Items, Some(batch)) => Answer::Items(batch.without(&work.batch.items)),
            (Form::Items, None) => Answer::Items(work.batch.items.clone()),
            (Form::Reads, _) => Answer::Reads(work.reads.clone()),
            (Form::Matrix, _) => Answer::Matrix(work.loaded.code.clone()),
        }])
    }

    /// Whether the instance was given up, and the work on screen solves it.
    pub fn shows_solution(&self, work: &Document) -> bool {
        self.revealed() && self.handed_in(work).is_ok_and(|answers| self.exercise.mark(&answers).is_right())
    }

    /// Whether the last answer was right, and only opened the next step.
    pub fn has_advanced(&self) -> bool {
        self.mark.is_some() && self.answers.last().is_some_and(String::is_empty) && self.answers.len() > 1
    }

    /// Marks the work, and returns its score unless a solution was shown or the attempts were used up.
    pub fn submit(&mut self, work: &Document, attempts: Option<usize>) -> Result<Option<u8>, Refusal> {
        let answers = self.handed_in(work)?;
        let mark = self.exercise.mark(&answers);
        let score = (!self.revealed() && !self.is_spent(attempts)).then_some(mark.score);
        // No attempt goes on the same answer twice, on no work, or on a square that is only unfinished.
        let is_number = self.exercise.form == Form::Number;
        let answer = if is_number { self.write_answers() } else { self.record(work).work };
        // Three digits, so that the largest set still fits into SCORM's saved work.
        let stamp = 1 + answer.bytes().fold(1, |stamp, byte| (stamp * 61 + u16::from(byte)) % 997);
        let is_unfinished = self.exercise.kind == ExerciseKind::LatinSquare && mark.items.is_empty();
        let is_new = stamp != self.checked && (is_number || *work != self.blank) && !is_unfinished;
        if !mark.is_right() && self.exercise.steps_right(&answers) == answers.len() {
            self.answers.push(String::new());
        } else if !mark.is_right() && is_new && score.is_some() && attempts.is_some() {
            (self.wrong, self.checked) = (self.wrong + 1, stamp);
        }
        (self.best, self.mark) = (self.best.max(score.unwrap_or(0)), Some(mark));
        Ok(score)
    }

    /// Gives the instance up, and returns a solution as work.
    pub fn reveal(&mut self) -> Document {
        (self.hints, self.mark) = (self.exercise.hints.len() + 1, None);
        let mut document = self.blank.clone();
        let mut numbers = Vec::new();
        for answer in self.exercise.solution.clone() {
            match answer {
                Answer::Items(items) => {
                    document.batch.items = self.selectable().map_or(items.clone(), |batch| batch.without(&items));
                }
                Answer::Reads(reads) => document.reads = reads,
                Answer::Matrix(code) => document = document.with_code(code),
                Answer::Number(number) => numbers.push(number.to_string()),
            }
        }
        self.read_answers(&numbers.join("-"));
        document
    }
}
