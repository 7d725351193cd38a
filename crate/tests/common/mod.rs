//! Brute force that shares no logic with the crate, and the codes that the tests run on.
#![allow(dead_code)]

use batch_codes::{Code, Construction, Family, PrimePower, rng::Rng};
use proptest::test_runner::{Config, RngSeed};

/// A seeded proptest configuration.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1312_5505), failure_persistence: None, ..Config::default() }
}

pub fn case_path(name: &str) -> String {
    format!("{}/tests/cases/{name}", env!("CARGO_MANIFEST_DIR"))
}

pub fn case(name: &str) -> String {
    std::fs::read_to_string(case_path(name)).unwrap()
}

pub fn build(family: Family, q: usize) -> Code {
    Construction::new(family, PrimePower::new(q).unwrap(), None).unwrap().build()
}

/// A random matrix, with empty rows, empty columns and repeated columns now and then.
pub fn random_code(rng: &mut Rng, most_items: usize, most_servers: usize) -> Code {
    let (n, m) = (1 + rng.below(most_items), 1 + rng.below(most_servers));
    let density = 10 + rng.below(70);
    let mut items: Vec<Vec<usize>> = Vec::new();
    while items.len() < n {
        let column = match rng.below(10) {
            0 if !items.is_empty() => items[rng.below(items.len())].clone(),
            _ => (1..=m).filter(|_| rng.below(100) < density).collect(),
        };
        items.push(column);
    }
    Code::from_numbers(m, &items).unwrap()
}

/// Each column of a code with at most 64 servers as a bit mask.
pub fn masks(code: &Code) -> Vec<u64> {
    code.items().map(|item| code.servers().map(|s| u64::from(code.stores(item, s)) << s.index()).sum()).collect()
}

/// The largest value of |subset| − t·|union| over all subsets of the columns. Hall's condition holds if it is 0.
pub fn deficiency(columns: &[u64], reads: usize) -> usize {
    subsets(columns).map(|(r, union)| r.saturating_sub(reads * union)).max().unwrap()
}

/// k by trying every subset of the columns.
pub fn brute_k(columns: &[u64], reads: usize) -> usize {
    subsets(columns).filter(|&(r, union)| r > reads * union).map(|(r, _)| r - 1).min().unwrap_or(columns.len())
}

fn subsets(columns: &[u64]) -> impl Iterator<Item = (usize, usize)> {
    let mut unions = vec![0u64];
    for column in columns {
        unions.extend(unions.clone().into_iter().map(|union| union | column));
    }
    unions.into_iter().enumerate().map(|(subset, union)| (subset.count_ones() as usize, union.count_ones() as usize))
}
