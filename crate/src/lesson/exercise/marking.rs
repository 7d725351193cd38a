//! Marks an answer on the matrix. The stored solution gives only the value of an optimum or a bound,
//! and the measure for partial credit.

use super::{Answer, ExerciseKind as Kind, Form, Instance, Mark, TEXT};
use crate::{
    Batch, Code, Item, ItemSet, Job, Outcome, Server, ServerSet,
    geometry::{AxiomCheck, Shape},
    lesson::say,
};
use std::cmp::Ordering;

pub(super) fn mark(exercise: &Instance, answers: &[Answer]) -> Mark {
    let Some(answer) = answers.first() else { return exercise.wrong_form() };
    let (items, number) = (exercise.chosen_items(answer), exercise.given_number(answer));
    let mark = match exercise.kind {
        Kind::CountUnion => number.map(|(number, right)| exercise.union_size(number, right)),
        Kind::ComputeBound | Kind::StorageBound => number.map(|(number, right)| exercise.number(number, right, &[])),
        Kind::SmallestFailingBatch | Kind::HiddenShortage => {
            items.map(|(items, solution)| exercise.failing_batch(items, solution.count()))
        }
        Kind::LeastUnion => items.map(|(items, solution)| exercise.least_union(items, solution)),
        Kind::LineThroughPoints | Kind::ParallelLine => items.map(|(items, _)| exercise.line(items)),
        Kind::CompleteClass => items.map(|(items, solution)| exercise.class(items, solution.count())),
        Kind::AssignBatch => exercise.chosen_reads(answer).map(|reads| exercise.reads(reads)),
        Kind::RepairDesign => {
            exercise.edited_matrix(answer).and_then(|(matrix, intact)| exercise.repair(matrix, intact))
        }
        Kind::DropItems => items.map(|(items, solution)| exercise.dropped(items, solution.count())),
        Kind::LatinSquare => exercise.edited_matrix(answer).and_then(|(matrix, _)| exercise.square(matrix)),
        Kind::CountRows => number.map(|_| exercise.counted_rows(answers)),
    };
    mark.unwrap_or_else(|| exercise.wrong_form())
}

/// The answer and the stored solution, if both have the form that is asked for.
impl Instance {
    fn chosen_items<'a>(&'a self, answer: &'a Answer) -> Option<(&'a ItemSet, &'a ItemSet)> {
        let (Answer::Items(items), Answer::Items(solution)) = (answer, self.solution.first()?) else { return None };
        // To drop nothing is an answer, though a wrong one.
        (items.capacity() == self.code.n() && (!items.is_empty() || self.kind == Kind::DropItems))
            .then_some((items, solution))
    }

    fn chosen_reads<'a>(&self, answer: &'a Answer) -> Option<&'a [(Item, Server)]> {
        let Answer::Reads(reads) = answer else { return None };
        Some(reads)
    }

    fn edited_matrix<'a>(&'a self, answer: &'a Answer) -> Option<(&'a Code, &'a Code)> {
        let (Answer::Matrix(matrix), Answer::Matrix(intact)) = (answer, self.solution.first()?) else { return None };
        ((matrix.n(), matrix.m()) == (self.code.n(), self.code.m())).then_some((matrix, intact))
    }

    fn given_number(&self, answer: &Answer) -> Option<(u64, u64)> {
        let (Answer::Number(number), Answer::Number(right)) = (answer, self.solution.first()?) else { return None };
        Some((*number, *right))
    }
}

impl Mark {
    fn at(mut self, items: &[Item], servers: &[Server]) -> Self {
        items.iter().for_each(|&item| self.items.insert(item));
        servers.iter().for_each(|&server| self.servers.insert(server));
        self
    }
}

impl Instance {
    pub(super) fn marked_as(&self, score: usize, stem: &str, part: &str, numbers: &[(&str, usize)]) -> Mark {
        let (items, servers) = (ItemSet::empty(self.code.n()), ServerSet::empty(self.code.m()));
        Mark { score: score as u8, feedback: say(TEXT, stem, part, numbers), items, servers }
    }

    fn wrong_form(&self) -> Mark {
        let why = match self.form {
            Form::Items => "form.items",
            Form::Reads => "form.reads",
            Form::Matrix => "form.matrix",
            Form::Number => "form.number",
        };
        self.wrong(0, why, &[])
    }

    pub(super) fn right(&self, numbers: &[(&str, usize)]) -> Mark {
        self.marked_as(100, self.kind.name(), "right", numbers)
    }

    pub(super) fn wrong(&self, score: usize, why: &str, numbers: &[(&str, usize)]) -> Mark {
        self.marked_as(score.min(90), "wrong", why, numbers)
    }

    /// Feedback that names these items as {a} and {b}, and this server as {p}, and points at them.
    pub(super) fn wrong_at(&self, score: usize, why: &str, items: &[Item], server: Option<Server>) -> Mark {
        let item = |at: usize| items.get(at).map_or(0, |item| item.index().saturating_add(1));
        let numbers = [("a", item(0)), ("b", item(1)), ("p", server.map_or(0, |p| p.index().saturating_add(1)))];
        self.wrong(score, why, &numbers).at(items, server.as_slice())
    }

    fn number(&self, number: u64, right: u64, numbers: &[(&str, usize)]) -> Mark {
        match number.cmp(&right) {
            Ordering::Less => self.marked_as(0, self.kind.name(), "low", &[]),
            Ordering::Equal => self.right(numbers),
            Ordering::Greater => self.marked_as(0, self.kind.name(), "high", &[]),
        }
    }

    /// Only a right answer gets to see the union.
    fn union_size(&self, number: u64, right: u64) -> Mark {
        let servers = self.code.union(&self.given);
        let mark = self.number(number, right, &[("union", servers.count())]);
        if mark.is_right() { Mark { servers, ..mark } } else { mark }
    }

    /// The score is the share of the batch that gets through.
    fn reads(&self, reads: &[(Item, Server)]) -> Mark {
        let mut waiting = self.given.clone();
        let mut reader = vec![None; self.code.m()];
        let mut fault = None;
        for &(item, server) in reads {
            let (why, other) = if !self.given.contains(item) {
                ("not-asked", None)
            } else if !self.code.stores(item, server) {
                ("not-stored", None)
            } else if !waiting.contains(item) {
                ("read-twice", None)
            } else if reader[server.index()].is_some() {
                ("busy", reader[server.index()])
            } else {
                reader[server.index()] = Some(item);
                waiting.remove(item);
                continue;
            };
            fault.get_or_insert((why, [other.unwrap_or(item), item], Some(server)));
        }
        let score = 100 * (self.given.count() - waiting.count()) / self.given.count().max(1);
        match fault.or(waiting.iter().next().map(|item| ("unread", [item; 2], None))) {
            Some((why, items, server)) => self.wrong_at(score, why, &items, server),
            None => self.right(&[]),
        }
    }

    fn failing_batch(&self, items: &ItemSet, smallest: usize) -> Mark {
        if let Some(item) = self.given.without(items).iter().next() {
            return self.wrong_at(0, "left-out", &[item], None);
        }
        let verdict = Batch::of(&self.code, items.clone()).check(&self.code);
        let short = verdict.violator.as_ref().map_or(0, |violator| violator.items.count());
        let numbers = [("r", items.count()), ("union", verdict.union.count()), ("short", short)];
        let hidden = self.kind == Kind::HiddenShortage;
        let mark = match verdict.outcome {
            Outcome::Served => return self.wrong(0, "served", &numbers),
            Outcome::UnionTooSmall if hidden => return self.wrong(25, "plain-shortage", &numbers),
            Outcome::UnionTooSmall | Outcome::HiddenShortage if !hidden && items.count() > smallest => {
                return self.wrong(50 / (items.count() - smallest), "not-smallest", &numbers);
            }
            Outcome::UnionTooSmall | Outcome::HiddenShortage => self.right(&numbers),
        };
        match verdict.violator {
            Some(violator) => Mark { items: violator.items, servers: violator.servers, ..mark },
            None => mark,
        }
    }

    fn least_union(&self, items: &ItemSet, solution: &ItemSet) -> Mark {
        let servers = self.code.union(items);
        let numbers = [("r", solution.count()), ("count", items.count()), ("union", servers.count())];
        if items.count() != solution.count() {
            return self.wrong(0, "count", &numbers);
        }
        let mark = match servers.count().saturating_sub(self.code.union(solution).count()) {
            0 => self.right(&numbers),
            excess => self.wrong(50 / excess, "not-least", &numbers),
        };
        Mark { servers, ..mark }
    }

    /// One line through the marked points that misses the given line, which may stay selected.
    fn line(&self, items: &ItemSet) -> Mark {
        let chosen = items.without(&self.given);
        let Some(line) = chosen.iter().next().filter(|_| chosen.count() == 1) else {
            return self.wrong(0, "one-line", &[]);
        };
        let points = self.code.column(line);
        if let Some(point) = self.marked.without(points).iter().next() {
            return self.wrong_at(0, "off-line", &[line], Some(point));
        }
        match self.given.iter().find_map(|given| Some((given, self.code.column(given).first_common(points)?))) {
            Some((given, point)) => self.wrong_at(0, "meet", &[line, given], Some(point)),
            None => self.right(&[]),
        }
    }

    /// The given block counts whether or not it is selected.
    fn class(&self, items: &ItemSet, size: usize) -> Mark {
        let mut class = items.clone();
        class.union_with(&self.given);
        for a in class.iter() {
            for b in class.iter().filter(|&b| b > a) {
                if let Some(point) = self.code.column(a).first_common(self.code.column(b)) {
                    return self.wrong_at(0, "meet", &[a, b], Some(point));
                }
            }
        }
        let servers = self.code.union(&class).complement();
        if servers.is_empty() {
            return self.right(&[]);
        }
        let score = 100 * class.count().saturating_sub(1) / size;
        Mark { servers: servers.clone(), ..self.wrong(score, "uncovered", &[("count", servers.count())]) }
    }

    /// Any matrix that satisfies the axioms, with the same classes and groups, is right.
    fn repair(&self, matrix: &Code, intact: &Code) -> Option<Mark> {
        let mut check =
            AxiomCheck::new(&matrix.clone().with_layout(intact.layout().clone()).ok()?, Shape::suiting(intact)?);
        check.finish();
        let Some(fault) = check.fault().cloned() else { return Some(self.right(&[])) };
        let damage = |code: &Code| intact.items().filter(|&item| code.column(item) != intact.column(item)).count();
        let mark = self.wrong(if damage(matrix) < damage(&self.code) { 50 } else { 0 }, "axiom", &[]);
        Some(Mark {
            feedback: mark.feedback + " " + &fault.sentence,
            items: fault.items,
            servers: fault.servers,
            ..mark
        })
    }
}
