//! `batch-codes verify`

use crate::{
    Exit, Result,
    input::{Input, Servers},
    output,
    progress::{Clock, Limit},
};
use batch_codes::{
    Batch, Code, Job, Reads,
    bounds::{Assessment, StorageVerdict},
    formats::{counted, json::VerifyReport},
    solver::{Goal, Solver, Status},
};

/// Once a claim is decided, this many more steps go to finding k itself: a few tenths of a second.
const EXTRA_STEPS: usize = 2000;

#[derive(clap::Args)]
pub struct Arguments {
    /// Decide whether any K items can be read at once, which can be much quicker than finding k
    #[arg(long, allow_negative_numbers = true)]
    k: Option<usize>,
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
        let code = self.input.read()?;
        let setting = self.servers.batch(&code, "")?;
        let status = solve(&code, &setting, self.k, &self.limit.start());
        let report = VerifyReport::new(&code, setting.reads, self.k, &status);
        if self.json {
            output::json(&report)
        } else {
            output::lines(&describe(&code, &setting, self.k, &status, &report))
        }?;
        Ok(match (report.claim_holds, report.k) {
            (Some(false), _) => Exit::No,
            (None, None) => Exit::OutOfTime,
            _ => Exit::Done,
        })
    }
}

fn solve(code: &Code, setting: &Batch, claim: Option<usize>, clock: &Clock) -> Status {
    let solver = |goal| Solver::new(code, &setting.down, setting.reads, goal);
    let mut first = solver(claim.map_or(Goal::Exact, Goal::Decide));
    clock.run(&mut first, |solver| {
        let status = solver.status();
        (status.progress, format!("{} ≤ k ≤ {}, {} nodes", status.k_min, status.k_max, status.nodes))
    });
    let status = first.status();
    if status.k().is_some() {
        return status;
    }
    let mut exact = solver(Goal::Exact);
    let found = (0..EXTRA_STEPS).take_while(|_| !clock.is_up()).any(|_| exact.step());
    if found { exact.status() } else { status }
}

fn describe(code: &Code, setting: &Batch, claim: Option<usize>, status: &Status, report: &VerifyReport) -> Vec<String> {
    let mut size =
        format!("{} on {}, storage N = {}", counted(code.n(), "item"), counted(code.m(), "server"), report.storage);
    if setting.reads != Reads::ONE {
        size += &format!(", {} reads per server", setting.reads.get());
    }
    if !setting.down.is_empty() {
        size += &format!(", {} off", counted(setting.down.count(), "server"));
    }
    let mut lines = vec![size + "."];
    lines.push(match report.k {
        Some(0) => "k = 0: an item has no copy that can be read.".to_owned(),
        Some(k) if k == code.n() => format!("k = {k}: all items can be read at once."),
        Some(k) => format!("k = {k}: any {} can be read at once.", counted(k, "item")),
        None if report.claim_holds.is_some() => format!("Proven: {} ≤ k ≤ {}.", status.k_min, status.k_max),
        None => format!("Out of time. Proven so far: {} ≤ k ≤ {}.", status.k_min, status.k_max),
    });
    let answer = report.claim_holds.map_or("undecided", |holds| if holds { "true" } else { "false" });
    lines.extend(claim.map(|k| format!("The claim k ≥ {k} is {answer}.")));
    let heading = if report.k.is_some() { "A smallest failing batch" } else { "The smallest failing batch found" };
    lines.extend(status.violator.iter().flat_map(|violator| output::violator(heading, violator)));
    // The bounds are for one read from each of the m servers.
    if let Some(k) = report.k.filter(|_| setting.reads == Reads::ONE && setting.down.is_empty()) {
        lines.extend(Assessment::of(code, k).iter().flat_map(standing));
    }
    lines
}

fn standing(assessment: &Assessment) -> Vec<String> {
    let (bound, argument) = (assessment.lower_bound.value, assessment.lower_bound.argument.phrase());
    let mut lines = vec![match assessment.storage_verdict {
        StorageVerdict::Optimal => format!("The storage is optimal: it meets {argument}."),
        StorageVerdict::AboveOptimum { excess } => {
            format!("The storage is {excess} above the least possible, {bound}.")
        }
        StorageVerdict::AboveBound { gap } => {
            format!("The storage is {gap} above the lower bound of {bound}, from {argument}.")
        }
    }];
    let uniform = "It is an optimal uniform code: none with this m, c and k has more items.";
    lines.extend(assessment.is_optimal_uniform().then(|| uniform.to_owned()));
    lines
}
