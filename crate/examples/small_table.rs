//! Writes the table of N(n,k,m) for m ≤ 8, and a code for each of its lines. It reads nothing of the old table.
//!
//! ```text
//! cargo run --release -p batch-codes --example small_table [EFFORT]
//! ```
//!
//! EFFORT multiplies the designer's allowance. The searches are seeded, so one effort always gives the same files.

use batch_codes::{
    Code, Job,
    bounds::{MAX_COMPUTED_SERVERS, Parameters, binomial},
    designer::Designer,
};
use std::{error::Error, fs, path::Path};

const DEFAULT_EFFORT: usize = 3;

/// One line of the table.
struct Entry {
    parameters: Parameters,
    lower_bound: usize,
    /// The servers of each item as bits, the items with the fewest copies first.
    items: Vec<usize>,
}

impl Entry {
    fn storage(&self) -> usize {
        storage(&self.items)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let effort = std::env::args().nth(1).map_or(Ok(DEFAULT_EFFORT), |effort| effort.parse());
    let effort = effort.map_err(|_| "The effort must be a whole number, such as 3.")?;
    let heading = format!("# Written by examples/small_table.rs with effort {effort}. Each line has n, k, m, then");
    let mut values = format!("{heading} a lower bound and a storage.\n");
    let mut codes = format!("{heading} each item's servers as bits.\n");
    for (m, k) in (1..=MAX_COMPUTED_SERVERS).flat_map(|m| (2..=m).map(move |k| (m, k))) {
        for entry in entries(k, m, effort)? {
            let n = entry.parameters.n();
            let items: Vec<String> = entry.items.iter().map(|item| format!("{item:x}")).collect();
            values += &format!("{n} {k} {m} {} {}\n", entry.lower_bound, entry.storage());
            codes += &format!("{n} {k} {m} {}\n", items.join(" "));
        }
    }
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    fs::write(source.join("bounds/computed.txt"), values)?;
    fs::write(source.join("designer/stored.txt"), codes)?;
    Ok(())
}

/// Every n that no formula covers, ascending. They are searched from the top, since a code less its last items is
/// still a code, and often a best one.
fn entries(k: usize, m: usize, effort: usize) -> Result<Vec<Entry>, Box<dyn Error>> {
    let mut entries: Vec<Entry> = Vec::new();
    for n in (k..binomial(m, k - 2).unwrap_or(0) as usize).rev() {
        let parameters = Parameters::new(n as u64, k, m)?;
        if parameters.exact().is_some() {
            continue;
        }
        let inherited = entries.last().map(|larger| larger.items[..n].to_vec());
        let inherited_storage = inherited.as_deref().map_or(usize::MAX, storage);
        let mut designer = Designer::from_scratch(parameters, effort)?;
        while designer.status().lower_bound < inherited_storage && !designer.step() {}
        let design = designer.best();
        let items = inherited.filter(|_| inherited_storage < design.storage).unwrap_or_else(|| masks(&design.code));
        let entry = Entry { parameters, lower_bound: designer.best_lower_bound(), items };
        eprintln!("{} ≤ N({n},{k},{m}) ≤ {}", entry.lower_bound, entry.storage());
        entries.push(entry);
    }
    entries.reverse();
    Ok(entries)
}

fn masks(code: &Code) -> Vec<usize> {
    let mask = |item| code.column(item).iter().map(|server| 1 << server.index()).sum();
    let mut masks: Vec<usize> = code.items().map(mask).collect();
    masks.sort_by_key(|&mask| (mask.count_ones(), mask));
    masks
}

fn storage(items: &[usize]) -> usize {
    items.iter().map(|item| item.count_ones() as usize).sum()
}
