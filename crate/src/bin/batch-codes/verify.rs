//! `batch-codes verify`

use crate::{
    Exit, Result,
    input::{Input, Servers},
    output,
    progress::{Clock, Limit},
};
use batch_codes::{
    Batch, Code, ItemSet, Job, Reads,
    bounds::{Assessment, LowerBound, Standing},
    formats::{
        counted,
        json::{PromiseReport, VerifyReport},
    },
    ranges,
    solver::{FailingCase, Goal, Promise, Solver},
};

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
        let solver = question.solve(&self.limit.start());
        let report = VerifyReport::new(&question.code, question.setting.reads, self.k, &solver.status());
        if !self.json {
            output::lines(&question.describe(&solver, &report))
        } else if self.failures.is_some() || self.repeats.is_some() {
            output::json(&PromiseReport::new(report.clone(), promise, &solver))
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
            lines.extend(Assessment::of(&self.code, k).iter().flat_map(standing));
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

fn standing(assessment: &Assessment) -> Vec<String> {
    let storage = match assessment.standing() {
        Standing::Optimal { meets } => Some(format!("The storage is optimal: it meets {meets}.")),
        Standing::AboveOptimum { least } => {
            Some(format!("The storage is {} above the least possible, {least}.", assessment.storage - least))
        }
        Standing::AboveBound(LowerBound { value, argument }) => {
            let gap = assessment.storage - value;
            Some(format!("The storage is {gap} above the lower bound of {value}, from {}.", argument.phrase()))
        }
        // A k that was computed never beats a bound.
        _ => None,
    };
    let mut lines = Vec::from_iter(storage);
    let uniform = "It is an optimal uniform code: none with this m, c and k has more items.";
    lines.extend(assessment.is_optimal_uniform().then(|| uniform.to_owned()));
    lines
}
