//! `batch-codes check`

use crate::{
    Exit, Result,
    input::{Input, Servers},
    output,
};
use batch_codes::{
    Batch, Outcome, Verdict,
    formats::{counted, json::CheckReport},
};

#[derive(clap::Args)]
pub struct Arguments {
    /// The batch, such as 1,2,5-9
    #[arg(long, value_name = "LIST", allow_negative_numbers = true)]
    items: String,
    #[command(flatten)]
    servers: Servers,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: Input,
}

impl Arguments {
    pub fn run(self) -> Result<Exit> {
        let code = self.input.read()?;
        let batch = self.servers.batch(&code, &self.items)?;
        let verdict = batch.check(&code);
        if self.json {
            output::json(&CheckReport::new(&batch, &verdict))
        } else {
            output::lines(&describe(&batch, &verdict))
        }?;
        Ok(if verdict.served() { Exit::Done } else { Exit::No })
    }
}

fn describe(batch: &Batch, verdict: &Verdict) -> Vec<String> {
    let noun = if batch.down.is_empty() { "server" } else { "working server" };
    let each = if batch.reads.get() > 1 { format!(", with {} reads each", batch.reads.get()) } else { String::new() };
    let reach = format!("{} {}{each}.", output::items_reach(batch.items.count()), counted(verdict.union.count(), noun));
    let Some(violator) = &verdict.violator else {
        let reads = verdict.reads().map(|(item, server)| format!("  item {item} from server {server}"));
        return [format!("{reach} The batch can be read at once.")].into_iter().chain(reads).collect();
    };
    let why = if verdict.outcome == Outcome::HiddenShortage { "That is enough in all, but the" } else { "The" };
    let most = verdict.reads().count();
    let mut lines = vec![format!("{reach} {why} batch cannot be read at once: at most {} can.", counted(most, "item"))];
    lines.extend(output::violator("The shortage", violator));
    lines
}
