//! Times the solver, and prints one line of JSON for each case. `scripts/bench-solver` makes tables of them.
//!
//! ```text
//! solver_bench [--with-code] CASE...
//! ```
//!
//! A case is a JSON file, a construction such as `td:7` or `td-blocks:16:3` (q, then groups), or
//! `random:M:N:C` for N items on C of M servers each.

use batch_codes::{
    Code, Construction, Job, PrimePower, Reads, Server, ServerSet,
    formats::json::CodeJson,
    rng::Rng,
    solver::{Goal, Solver, Status},
};
use std::{error::Error, time::Instant};

/// A case is run this often, and each step counts with its least time, which filters out other processes.
const RUNS: usize = 5;
const MOST_STEPS: usize = 10_000;

fn load(case: &str) -> Result<Code, Box<dyn Error>> {
    let Some((name, numbers)) = case.split_once(':').filter(|_| !case.ends_with(".json")) else {
        return Ok(serde_json::from_str::<CodeJson>(&std::fs::read_to_string(case)?)?.try_into()?);
    };
    match (name, &numbers.split(':').map(str::parse).collect::<Result<Vec<usize>, _>>()?[..]) {
        ("random", &[m, n, c]) => {
            Code::check_size(n, m)?;
            let mut rng = Rng::new(1);
            let column = |_| ServerSet::of(m, rng.sample(m, c).into_iter().map(Server::from_index));
            Ok(Code::from_columns(m, (0..n).map(column).collect())?)
        }
        (_, &[q]) => Ok(Construction::new(name.parse()?, PrimePower::new(q)?, None)?.build()),
        (_, &[q, groups]) => Ok(Construction::new(name.parse()?, PrimePower::new(q)?, Some(groups))?.build()),
        _ => Err(format!("“{case}” is not a case.").into()),
    }
}

/// The result, and the seconds of each step. The first includes creating the solver.
fn run(code: &Code) -> (Status, Vec<f64>) {
    let (mut start, mut seconds) = (Instant::now(), Vec::new());
    let mut solver = Solver::new(code, &ServerSet::empty(code.m()), Reads::ONE, Goal::Exact);
    loop {
        let finished = solver.step();
        seconds.push(std::mem::replace(&mut start, Instant::now()).elapsed().as_secs_f64());
        if finished || seconds.len() == MOST_STEPS {
            return (solver.status(), seconds);
        }
    }
}

/// The most memory that this process has held, where the system tells.
fn peak_kilobytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}

fn main() -> Result<(), Box<dyn Error>> {
    let with_code = std::env::args().any(|argument| argument == "--with-code");
    for case in std::env::args().skip(1).filter(|argument| argument != "--with-code") {
        let code = load(&case)?;
        let (status, mut steps) = run(&code);
        for _ in 1..RUNS {
            steps.iter_mut().zip(run(&code).1).for_each(|(least, seconds)| *least = least.min(seconds));
        }
        let report = serde_json::json!({
            "case": case,
            "k_min": status.k_min,
            "k_max": status.k_max,
            "nodes": status.nodes,
            "seconds": steps.iter().sum::<f64>(),
            "longest_step": steps.iter().copied().fold(0.0, f64::max),
            "peak_kilobytes": peak_kilobytes(),
            "code": with_code.then(|| CodeJson::from(&code)),
        });
        println!("{report}");
    }
    Ok(())
}
