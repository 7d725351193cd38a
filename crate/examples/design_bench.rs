//! Times the designer, without its stored table, and the bounds.
//!
//! ```text
//! cargo run --release -p batch-codes --example design_bench -- small     every case with m ≤ 8 and n ≤ 20
//! cargo run --release -p batch-codes --example design_bench -- large     a spread of larger cases
//! cargo run --release -p batch-codes --example design_bench -- calls     the slowest calls that do not search
//! cargo run --release -p batch-codes --example design_bench -- 9,5,6     the cases named, as n,k,m
//! ```

use batch_codes::{
    Job,
    bounds::{Assessment, Parameters},
    designer::{Designer, Proof, StorageMap},
};
use std::{
    error::Error,
    hint::black_box,
    time::{Duration, Instant},
};

const LARGE: &str = "30,6,12 50,8,16 100,10,20 1000,10,20 40,12,30 60,20,30 1000,20,50 300,8,100 120,30,100 \
                     8192,100,200 2000,30,1000 8192,100,1000 8192,14,6000 8192,4000,4100";

fn main() -> Result<(), Box<dyn Error>> {
    for argument in std::env::args().skip(1) {
        match argument.as_str() {
            "small" => small()?,
            "large" => LARGE.split_whitespace().try_for_each(named)?,
            "calls" => calls()?,
            case => named(case)?,
        }
    }
    Ok(())
}

fn named(case: &str) -> Result<(), Box<dyn Error>> {
    let numbers = case.split(',').map(str::parse).collect::<Result<Vec<usize>, _>>()?;
    let [n, k, m] = numbers[..] else { return Err("Name a case as n,k,m, or give small, large or calls.".into()) };
    run(Parameters::new(n as u64, k, m)?)?;
    Ok(())
}

/// Prints one row, and returns the proof and the time.
fn run(case: Parameters) -> Result<(Option<Proof>, Duration), Box<dyn Error>> {
    let start = Instant::now();
    let mut designer = Designer::from_scratch(case, 1)?;
    let (constructed, mut steps) = (designer.status().storage, vec![Duration::ZERO]);
    while !designer.status().finished {
        steps.push(timed(|| designer.step()));
    }
    let (design, time) = (designer.best(), start.elapsed());
    steps.sort();
    println!(
        "n={} k={} m={}: bound {}, proven {}, found {}, constructed {constructed}; {time:.1?}, median step {:.1?}; {}",
        case.n(),
        case.k(),
        case.m(),
        case.lower_bound().value,
        design.lower_bound,
        design.storage,
        steps[steps.len() / 2],
        design.method,
    );
    Ok((design.proof, time))
}

fn small() -> Result<(), Box<dyn Error>> {
    let (mut cases, mut searched, mut unproven, mut slowest) = (0, 0, 0, Duration::ZERO);
    for m in 1..=8 {
        for (k, n) in (1..=m).flat_map(|k| (k..=20).map(move |n| (k, n))) {
            let (proof, time) = run(Parameters::new(n as u64, k, m)?)?;
            cases += 1;
            searched += usize::from(proof == Some(Proof::Search));
            unproven += usize::from(proof.is_none());
            slowest = slowest.max(time);
        }
    }
    println!("{cases} cases, {searched} proven by search, {unproven} unproven; the slowest took {slowest:.1?}");
    Ok(())
}

fn calls() -> Result<(), Box<dyn Error>> {
    const SIZES: [usize; 13] = [2, 3, 5, 14, 19, 100, 1000, 3000, 4000, 4100, 6000, 8100, 8192];
    let names = ["lower_bound", "Assessment::new", "Designer::new", "Designer::best", "StorageMap::new"];
    let mut slowest = [(Duration::ZERO, (0, 0, 0)); 5];
    for m in SIZES {
        for (k, n) in SIZES.into_iter().flat_map(|k| SIZES.map(|n| (k, n))).filter(|&(k, n)| k <= m.min(n)) {
            let case = Parameters::new(n as u64, k, m)?;
            let designer = Designer::new(case)?;
            let calls: [&dyn Fn() -> Duration; 5] = [
                &|| timed(|| case.lower_bound()),
                &|| timed(|| Assessment::new(case, case.full_replication(), Some(k - 1))),
                &|| timed(|| Designer::new(case)),
                &|| timed(|| designer.best()),
                &|| timed(|| StorageMap::new(k, m, n, 60)),
            ];
            for (call, slowest) in calls.iter().zip(&mut slowest) {
                *slowest = (call().min(call()).min(call()), (n, k, m)).max(*slowest);
            }
        }
    }
    for (name, (time, case)) in names.iter().zip(slowest) {
        println!("{name}: {time:.1?} at (n, k, m) = {case:?}");
    }
    Ok(())
}

fn timed<T>(call: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    black_box(call());
    start.elapsed()
}
