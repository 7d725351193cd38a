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
    lesson::exercise::{Answer, Exercise, Form, Kind, Mark},
    ranges,
};
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Attempt {
    pub exercise: Rc<Exercise>,
    /// The exercise before any work.
    pub blank: Document,
    /// The number typed so far.
    pub answer: String,
    /// The mark of the answer on screen, until the answer changes.
    pub mark: Option<Mark>,
    /// How many hints are out. One more than there are means that a solution was shown.
    pub hints: usize,
    /// The best score so far, in percent.
    pub best: u8,
}

impl Attempt {
    pub fn new(kind: Kind, seed: u32) -> Self {
        let exercise = Exercise::new(kind, seed);
        let source = exercise.construction.map_or(Source::Own(None), |built| Source::Built(built.into()));
        let mut blank = Document::new(LoadedCode::new(source, exercise.code.clone()));
        if exercise.form == Form::Reads {
            blank.batch.items = exercise.given.clone();
        }
        Self { exercise: Rc::new(exercise), blank, answer: String::new(), mark: None, hints: 0, best: 0 }
    }

    /// Otherwise columns are selected: as the answer, or as scratch work towards a number.
    pub fn uses_cells(&self) -> bool {
        matches!(self.exercise.form, Form::Reads | Form::Matrix)
    }

    pub fn revealed(&self) -> bool {
        self.hints > self.exercise.hints.len()
    }

    pub fn write(&self, Document { loaded, reads, .. }: &Document) -> Settings {
        let mut settings = Settings::default();
        settings.set("exercise", self.exercise.kind.name());
        settings.set("seed", self.exercise.seed);
        settings.put("code", (!loaded.code.same_matrix(&self.exercise.code)).then(|| loaded.packed()));
        let reads: Vec<_> = reads.iter().map(|(item, server)| format!("{item}.{server}")).collect();
        settings.put("assign", (!reads.is_empty()).then(|| comma_list(&reads)));
        settings.put("answer", self.answer.trim().parse::<usize>().ok());
        settings.put("hints", (self.hints > 0).then_some(self.hints));
        settings.put("score", (self.best > 0).then_some(self.best));
        settings
    }

    /// Takes up the work that settings hold, and returns the part of it that is in the matrix.
    pub fn read(&mut self, settings: &Settings, problems: &mut Problems) -> Document {
        let mut number = |key| problems.check(settings.number(key)).flatten();
        self.answer = number("answer").map(|answer| answer.to_string()).unwrap_or_default();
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
        let answer = self.answer.trim().parse::<u32>().map(|answer| answer.to_string()).unwrap_or_default();
        let selection = if self.uses_cells() || batch.items.is_empty() { Vec::new() } else { batch.items.to_bytes() };
        let cells: Vec<u8> = match &loaded.code {
            code if !code.same_matrix(&self.exercise.code) => {
                code.items().flat_map(|item| code.column(item).to_bytes()).collect()
            }
            _ => reads.iter().flat_map(|(item, server)| [item.number() as u8, server.number() as u8]).collect(),
        };
        let work = [answer, base64::encode(&selection), base64::encode(&cells)].join(".");
        Record { seed: self.exercise.seed, best: self.best, hints: self.hints, work: work.trim_end_matches('.').into() }
    }

    /// Takes up a record's work, and returns the part of it that is in the matrix.
    pub fn restore(&mut self, record: &Record) -> Result<Document, Refusal> {
        let mut parts = record.work.split('.');
        let [answer, selection, cells] = [(); 3].map(|()| parts.next().unwrap_or_default());
        (self.best, self.hints) = (record.best, record.hints.min(self.exercise.hints.len() + 1));
        self.answer = answer.to_owned();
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
        if self.exercise.form == Form::Matrix {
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

    pub fn type_answer(&mut self, text: &str) {
        (self.answer, self.mark) = (text.to_owned(), None);
    }

    pub fn hint(&mut self) {
        self.hints += usize::from(self.hints < self.exercise.hints.len());
    }

    fn judge(&self, work: &Document) -> Result<Mark, Refusal> {
        Ok(self.exercise.mark(&match self.exercise.form {
            Form::Items => Answer::Items(work.batch.items.clone()),
            Form::Reads => Answer::Reads(work.reads.clone()),
            Form::Matrix => Answer::Matrix(work.loaded.code.clone()),
            Form::Number => Answer::Number(whole_number(&words("exercise.answer"), &self.answer)? as u64),
        }))
    }

    /// Whether the instance was given up, and the work on screen solves it.
    pub fn shows_solution(&self, work: &Document) -> bool {
        self.revealed() && self.judge(work).is_ok_and(|mark| mark.is_right())
    }

    /// Marks the work, and returns its score unless a solution was shown.
    pub fn submit(&mut self, work: &Document) -> Result<Option<u8>, Refusal> {
        let mark = self.judge(work)?;
        let score = (!self.revealed()).then_some(mark.score);
        (self.best, self.mark) = (self.best.max(score.unwrap_or(0)), Some(mark));
        Ok(score)
    }

    /// Gives the instance up, and returns a solution as work.
    pub fn reveal(&mut self) -> Document {
        (self.hints, self.mark) = (self.exercise.hints.len() + 1, None);
        let mut document = self.blank.clone();
        match self.exercise.solution() {
            Answer::Items(items) => document.batch.items = items,
            Answer::Reads(reads) => document.reads = reads,
            Answer::Matrix(code) => document = document.with_code(code),
            Answer::Number(number) => self.answer = number.to_string(),
        }
        document
    }
}
