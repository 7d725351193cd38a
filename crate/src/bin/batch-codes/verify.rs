//! `batch-codes verify`

use crate::{
    Exit, Result, certificate,
    input::{Input, Servers},
    output,
    progress::{Clock, Limit},
};
use batch_codes::{
    Batch, Code, ItemSet, Job, Reads,
    bounds::{Assessment, LowerBound, Standing, UniformStanding},
    certificate::check_conditions,
    formats::{
        counted,
        json::{PromiseReport, VerifyReport},
    },
    ranges,
    solver::{FailingCase, Goal, Promise, Solver},
};
use std::path::PathBuf;

/// Once a claim is decided, this many more steps go to finding k itself: a few tenths of a second.
const EXTRA_STEPS: usize = 2000;
/// How many numbers and ranges of a set are shown to a person. JSON has them all.
const SHOWN: usize = 40;

#[derive(clap::Args)]
pub struct Arguments {
    /// Decide whether any K items can be read at once, which can be much quicker than finding k
    #[arg(long, allow_negative_numbers = true)]
    k: Option<usize>,
    /// Find k when any F servers may be down, beside those of --down
    #[arg(long, value_name = "F", allow_negative_numbers = true)]
    failures: Option<String>,
    /// Find k when a batch may ask for one item up to R times; k then counts requests
    #[arg(long, value_name = "R", allow_negative_numbers = true)]
    repeats: Option<String>,
    /// Also write a proof of k to this file, for another program to check
    #[arg(long, value_name = "OUT")]
    certificate: Option<PathBuf>,
    #[command(flatten)]
    servers: Servers,
    #[command(flatten)]
    limit: Limit,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: Input,
}

impl Arguments {
    pub fn run(self) -> Result<Exit> {
        let promise = Promise::parse(self.failures.as_deref().unwrap_or("0"), self.repeats.as_deref().unwrap_or("1"))?;
        let code = self.input.read()?;
        let question = Question { setting: self.servers.batch(&code, "")?, code, promise, claim: self.k };
        let clock = self.limit.start();
        let Some(path) = &self.certificate else { return self.report(&question, &question.solve(&clock)) };
        check_conditions(&question.setting.down, question.setting.reads, promise)?;
        certificate::check_path(path, &self.input.file)?;
        let certifier = certificate::write(&question.code, path, &clock)?;
        let exit = self.report(&question, certifier.solver())?;
        Ok(if certifier.is_complete() { exit } else { Exit::OutOfTime })
    }

    fn report(&self, question: &Question, solver: &Solver) -> Result<Exit> {
        let report = VerifyReport::new(&question.code, question.setting.reads, self.k, &solver.status());
        if !self.json {
            output::lines(&question.describe(solver, &report))
        } else if self.failures.is_some() || self.repeats.is_some() {
            output::json(&PromiseReport::new(report.clone(), question.promise, solver))
        } else {
            output::json(&report)
        }?;
        Ok(match (report.claim_holds, report.k) {
            (Some(false), _) => Exit::No,
            (None, None) => Exit::OutOfTime,
            _ => Exit::Done,
        })
    }
}

struct Question {
    code: Code,
    /// The servers that are off, and the reads of the others.
    setting: Batch,
    promise: Promise,
    claim: Option<usize>,
}

impl Question {
    fn solve(&self, clock: &Clock) -> Solver {
        let Batch { down, reads, .. } = &self.setting;
        let solver = |goal| Solver::new(&self.code, down, *reads, goal).promising(self.promise);
        let mut first = solver(self.claim.map_or(Goal::Exact, Goal::Decide));
        clock.run(&mut first, |solver| {
            let status = solver.status();
            (status.progress, format!("{} ≤ k ≤ {}, {} nodes", status.k_min, status.k_max, status.nodes))
        });
        if first.status().k().is_some() {
            return first;
        }
        let mut exact = solver(Goal::Exact);
        let found = (0..EXTRA_STEPS).take_while(|_| !clock.is_up()).any(|_| exact.step());
        if found { exact } else { first }
    }

    fn describe(&self, solver: &Solver, report: &VerifyReport) -> Vec<String> {
        let VerifyReport { k, k_min, k_max, claim_holds, .. } = *report;
        let mut lines = vec![self.size()];
        lines.push(match k {
            Some(k) => format!("k = {k}: {}.", self.meaning(k)),
            None if claim_holds.is_some() => format!("Proven: {k_min} ≤ k ≤ {k_max}."),
            None => format!("Out of time. Proven so far: {k_min} ≤ k ≤ {k_max}."),
        });
        let answer = claim_holds.map_or("undecided", |holds| if holds { "true" } else { "false" });
        lines.extend(self.claim.map(|k| format!("The claim k ≥ {k} is {answer}.")));
        let heading = if k.is_some() { "A smallest failing batch" } else { "The smallest failing batch found" };
        if self.promise != Promise::PLAIN {
            lines.extend(solver.failing_case().iter().flat_map(|case| failing_case(heading, case)));
            return lines;
        }
        lines.extend(solver.status().violator.iter().flat_map(|violator| output::violator(heading, violator)));
        // The bounds are for one read from each of the m servers.
        if let Some(k) = k.filter(|_| self.setting.reads == Reads::ONE && self.setting.down.is_empty()) {
            lines.extend(Assessment::of(&self.code, k).iter().flat_map(|assessment| standing(&self.code, assessment)));
        }
        lines
    }

    fn size(&self) -> String {
        let Self { code, setting, .. } = self;
        let mut size =
            format!("{} on {}, storage N = {}", counted(code.n(), "item"), counted(code.m(), "server"), code.storage());
        if setting.reads != Reads::ONE {
            size += &format!(", {} reads per server", setting.reads.get());
        }
        if !setting.down.is_empty() {
            size += &format!(", {} off", counted(setting.down.count(), "server"));
        }
        size + "."
    }

    /// What this k promises, as a clause.
    fn meaning(&self, k: usize) -> String {
        let (failures, repeats) = (self.promise.failures(), self.promise.repeats());
        let servers = counted(failures, if self.setting.down.is_empty() { "server" } else { "more server" });
        let served = match k {
            0 if failures > 0 => return format!("with {servers} down, an item can be left with no copy"),
            0 => "an item has no copy that can be read".to_owned(),
            _ if repeats > 1 => {
                format!("any {}, at most {repeats} for one item, can be served at once", counted(k, "request"))
            }
            _ if k == self.code.n() => "all items can be read at once".to_owned(),
            _ => format!("any {} can be read at once", counted(k, "item")),
        };
        if failures > 0 { format!("{served}, with any {servers} down") } else { served }
    }
}

/// A sentence on the case, then its items by how often they are asked for, and its servers.
fn failing_case(heading: &str, case: &FailingCase) -> Vec<String> {
    let listed = |servers| Some(ranges::describe(servers, SHOWN)).filter(|list| !list.is_empty());
    let (requests, working) = (counted(case.size(), "request"), counted(case.servers.count(), "working server"));
    let mut lines = vec![format!("{heading}: {requests} for items on only {working}.")];
    let mut counts = case.times.clone();
    counts.dedup();
    for count in counts {
        let items = case.requests().filter(|&(_, times)| times == count).map(|(item, _)| item);
        let items = ranges::describe(&ItemSet::of(case.items.capacity(), items), SHOWN);
        let often = if case.size() > case.items.count() {
            format!(" ({} each)", counted(count, "request"))
        } else {
            String::new()
        };
        lines.push(format!("  items:   {items}{often}"));
    }
    lines.push(format!("  servers: {}", listed(&case.servers).unwrap_or("none".to_owned())));
    lines.extend(listed(&case.down).map(|down| format!("  down:    {down}")));
    lines
}

/// The verdicts on the storage and on the items. The count of rows comes first where it settles one.
fn standing(code: &Code, assessment: &Assessment) -> Vec<String> {
    let mut lines = Vec::new();
    if let Some(count) = assessment.parameters.row_count().filter(|count| count.storage == assessment.storage) {
        let loads = count.loads(code).loads;
        let [fewest, most] = [loads.iter().min(), loads.iter().max()].map(|load| load.copied().unwrap_or(0));
        let held = if fewest == most { counted(most, "item") } else { format!("from {fewest} to {most} items") };
        lines.extend(output::row_count(&format!("Each server holds {held}, and no copy could be spared:"), &count));
    }
    let above = |value: u64, source: String| {
        format!("The storage is {} above the lower bound of {value}, from {source}.", assessment.storage - value)
    };
    lines.extend(match assessment.standing() {
        Standing::Optimal { meets } => Some(format!("The storage is optimal: it meets {meets}.")),
        Standing::AboveOptimum { least } => {
            Some(format!("The storage is {} above the least possible, {least}.", assessment.storage - least))
        }
        Standing::AboveBound(LowerBound { value, argument }) => Some(above(value, argument.phrase())),
        Standing::AboveBestBound(best) => Some(above(best.value, best.source.to_string())),
        // A k that was computed never beats a bound.
        _ => None,
    });
    match assessment.uniform_standing() {
        Some(UniformStanding::Optimal(most)) => {
            lines.push("It is an optimal uniform code: none with this m, c and k has more items.".to_owned());
            lines.extend(output::one_more_item(&most));
        }
        Some(UniformStanding::NotOptimal { items, construction }) => lines.push(format!(
            "As a uniform code it is not optimal: with this m, c and k, {construction} has {} items.",
            items.brief()
        )),
        _ => {}
    }
    lines
}
