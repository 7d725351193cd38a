//! `batch-codes bounds`

use crate::{Exit, Result, output};
use batch_codes::{bounds::Parameters, formats::json::BoundsReport};

/// The parameters that `bounds` and `design` take.
#[derive(clap::Args)]
pub struct Size {
    /// The number of items
    #[arg(long, allow_negative_numbers = true)]
    n: u64,
    /// How many items must be readable at once
    #[arg(long, allow_negative_numbers = true)]
    k: usize,
    /// The number of servers
    #[arg(long, allow_negative_numbers = true)]
    m: usize,
}

impl Size {
    pub fn parameters(&self) -> Result<Parameters> {
        Ok(Parameters::new(self.n, self.k, self.m)?)
    }
}

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    size: Size,
    /// Also bound the items of a uniform code, which has C copies of each
    #[arg(long, allow_negative_numbers = true)]
    c: Option<usize>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Arguments {
    pub fn run(self) -> Result<Exit> {
        let parameters = self.size.parameters()?;
        let report = BoundsReport::new(parameters, self.c)?;
        if self.json { output::json(&report) } else { output::lines(&describe(parameters, self.c)) }?;
        Ok(Exit::Done)
    }
}

fn describe(parameters: Parameters, c: Option<usize>) -> Vec<String> {
    let (n, k, m) = (parameters.n(), parameters.k(), parameters.m());
    let lower = parameters.lower_bound();
    let mut lines = vec![
        match (parameters.exact(), parameters.published()) {
            (Some(exact), _) => format!(
                "The least storage is N({n},{k},{m}) = {}, by the formula for {}.",
                exact.value,
                exact.formula.range()
            ),
            (None, Some(published)) => {
                format!("The least storage is N({n},{k},{m}) = {}, by {published}.", published.value)
            }
            (None, None) => format!(
                "The least storage is N({n},{k},{m}) ≥ {}, from {}. No formula gives its value.",
                lower.value,
                lower.argument.phrase()
            ),
        },
        match parameters.storage_bound() {
            Ok(bound) => {
                format!("Bound (1): N ≥ {}, with s = {} and U(m,k,s) = {}.", bound.value, bound.s, bound.capacity)
            }
            Err(range) => range.to_string(),
        },
        format!("Full replication takes k·n = {}.", parameters.full_replication()),
    ];
    lines.extend(c.map(|c| match parameters.uniform_bound(c) {
        Ok(bound) => format!("Bound (2): a uniform code with c = {c} has n ≤ {}.", bound.value.brief()),
        Err(range) => range.to_string(),
    }));
    lines
}
