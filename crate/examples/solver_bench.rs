//! Times the solver, and prints one line of JSON for each case. `scripts/bench-solver` makes tables of them.
//!
//! ```text
//! solver_bench [--with-code] [--shuffled] [--seconds=S] [--claim=K] CASE...
//! ```
//!
//! A case is a JSON file, a construction such as `td:7` or `td-blocks:16:3` (q, then groups), or
//! `random:M:N:C` for N items on C of M servers each. A run stops after S seconds on the processor,
//! or without that option after 10,000 steps. With a claim it only decides whether k ≥ K.

use batch_codes::{
    BuiltIn, Code, Job, PrimePower, Reads, Server, ServerSet,
    builtin::Options,
    formats::json::CodeJson,
    rng::Rng,
    solver::{Goal, Solver, Status},
};
use std::{error::Error, time::Instant};

/// A case is run this often, and each step counts with its least time, which filters out other processes.
const RUNS: usize = 5;
/// A case that takes more steps is run once, and timed on the processor.
const MOST_STEPS: usize = 10_000;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn load(case: &str) -> Result<Code> {
    let Some((name, numbers)) = case.split_once(':').filter(|_| !case.ends_with(".json")) else {
        return Ok(serde_json::from_str::<CodeJson>(&std::fs::read_to_string(case)?)?.try_into()?);
    };
    let numbers = numbers.split(':').map(|number| Ok(number.parse()?)).collect::<Result<Vec<usize>>>()?;
    match (name, &numbers[..]) {
        ("random", &[m, n, c]) => {
            Code::check_size(n, m)?;
            let mut rng = Rng::new(1);
            let column = |_| ServerSet::of(m, rng.sample(m, c).into_iter().map(Server::from_index));
            Ok(Code::from_columns(m, (0..n).map(column).collect())?)
        }
        (_, &[q] | &[q, _]) => {
            let options = Options::default().q(PrimePower::new(q)?).groups(numbers.get(1).copied());
            Ok(BuiltIn::new(name.parse()?, options)?.build())
        }
        _ => Err(format!("“{case}” is not a case.").into()),
    }
}

fn shuffled(code: &Code) -> Result<Code> {
    let (m, mut rng) = (code.m(), Rng::new(1));
    let places = rng.sample(m, m);
    let moved = |item| ServerSet::of(m, code.column(item).iter().map(|old| Server::from_index(places[old.index()])));
    let mut columns: Vec<_> = code.items().map(moved).collect();
    rng.shuffle(&mut columns);
    Ok(Code::from_columns(m, columns)?)
}

struct Run {
    status: Status,
    /// The seconds of each step. The first includes creating the solver.
    steps: Vec<f64>,
    on_processor: f64,
}

fn run(code: &Code, goal: Goal, limit: Option<f64>) -> Run {
    let (begun, before) = (Instant::now(), processor_seconds());
    let used = || before.zip(processor_seconds()).map_or(begun.elapsed().as_secs_f64(), |(before, now)| now - before);
    let (mut start, mut steps) = (Instant::now(), Vec::new());
    let mut solver = Solver::new(code, &ServerSet::empty(code.m()), Reads::ONE, goal);
    loop {
        let finished = solver.step();
        steps.push(std::mem::replace(&mut start, Instant::now()).elapsed().as_secs_f64());
        if finished || limit.map_or(steps.len() == MOST_STEPS, |limit| steps.len() % 100 == 0 && used() >= limit) {
            return Run { status: solver.status(), steps, on_processor: used() };
        }
    }
}

/// The time that this process has had a processor, where the system tells.
fn processor_seconds() -> Option<f64> {
    let nanoseconds: f64 = std::fs::read_to_string("/proc/self/schedstat").ok()?.split(' ').next()?.parse().ok()?;
    Some(nanoseconds / 1e9)
}

/// The most memory that this process has held, where the system tells.
fn peak_kilobytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}

fn main() -> Result<()> {
    let (options, cases): (Vec<_>, Vec<_>) = std::env::args().skip(1).partition(|argument| argument.starts_with("--"));
    let option = |name| options.iter().find_map(|option| option.strip_prefix(name));
    let limit = option("--seconds=").map(str::parse).transpose()?;
    let goal = option("--claim=").map(str::parse).transpose()?.map_or(Goal::Exact, Goal::Decide);
    for case in cases {
        let code = if option("--shuffled").is_some() { shuffled(&load(&case)?)? } else { load(&case)? };
        let Run { status, mut steps, on_processor } = run(&code, goal, limit);
        let repeated = steps.len() <= MOST_STEPS;
        for _ in (1..RUNS).filter(|_| repeated) {
            let again = run(&code, goal, limit).steps;
            steps.iter_mut().zip(again).for_each(|(least, seconds)| *least = least.min(seconds));
        }
        let report = serde_json::json!({
            "case": case,
            "k_min": status.k_min,
            "k_max": status.k_max,
            "nodes": status.nodes,
            "seconds": if repeated { steps.iter().sum() } else { on_processor },
            "longest_step": steps.iter().copied().fold(0.0, f64::max),
            "peak_kilobytes": peak_kilobytes(),
            "code": option("--with-code").map(|_| CodeJson::from(&code)),
        });
        println!("{report}");
    }
    Ok(())
}
