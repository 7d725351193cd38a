//! `batch-codes bounds`

use crate::{Exit, Result, output};
use batch_codes::{
    bounds::{ItemsSource, Parameters},
    formats::json::BestBoundsReport,
};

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
        let report = BestBoundsReport::new(parameters, self.c)?;
        if self.json { output::json(&report) } else { output::lines(&describe(parameters, self.c)) }?;
        Ok(Exit::Done)
    }
}

fn describe(parameters: Parameters, c: Option<usize>) -> Vec<String> {
    let mut lines = vec![least_storage(parameters)];
    if let Some(count) = parameters.row_count() {
        lines.extend(output::row_count(&format!("Counting rows: N ≥ {}.", count.storage), &count));
    }
    lines.push(match parameters.storage_bound() {
        Ok(bound) => format!("Bound (1): N ≥ {}, with s = {} and U(m,k,s) = {}.", bound.value, bound.s, bound.capacity),
        Err(range) => range.to_string(),
    });
    lines.push(format!("Full replication takes k·n = {}.", parameters.full_replication()));
    lines.extend(c.into_iter().flat_map(|c| most_items(parameters, c)));
    lines
}

fn least_storage(parameters: Parameters) -> String {
    let least = format!("The least storage is N({},{},{})", parameters.n(), parameters.k(), parameters.m());
    let best = parameters.best_bound();
    match (parameters.exact(), parameters.published(), parameters.computed()) {
        (Some(exact), ..) => format!("{least} = {}, by the formula for {}.", exact.value, exact.formula.range()),
        (_, Some(published), _) => format!("{least} = {}, by {published}.", published.value),
        (.., Some(computed)) if computed.storage == best.value => {
            format!("{least} = {}: a code found here meets {}.", best.value, best.source)
        }
        (.., Some(computed)) => format!(
            "{least} ≥ {}, from {}. A code found here has {}, and the value is open.",
            best.value, best.source, computed.storage
        ),
        _ => format!("{least} ≥ {}, from {}. No formula gives its value.", best.value, best.source),
    }
}

fn most_items(parameters: Parameters, c: usize) -> Vec<String> {
    let (bound, most) = match parameters.uniform_bound(c).and_then(|bound| Ok((bound, parameters.most_items(c)?))) {
        Ok(bounds) => bounds,
        Err(range) => return vec![range.to_string()],
    };
    let mut lines = vec![format!("Bound (2): a uniform code with c = {c} has n ≤ {}.", bound.value.brief())];
    if most.source != ItemsSource::UniformBound {
        lines.push(format!("In fact n ≤ {}, by {}.", most.value.brief(), most.source));
        lines.extend(output::one_more_item(&most));
    }
    lines
}
