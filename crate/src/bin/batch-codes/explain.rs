//! `batch-codes explain`

use crate::{Exit, Result, input::Input, output};
use batch_codes::{
    Job,
    formats::json::ExplainReport,
    geometry::Recognizer,
    lesson::short_proof::{ShortProof, ShortProofError},
    ranges,
};

#[derive(clap::Args)]
pub struct Arguments {
    /// The servers to switch off: one of a plane, such as 5, or two of a TD, such as 1,7
    #[arg(long, value_name = "LIST", allow_negative_numbers = true)]
    off: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: Input,
}

impl Arguments {
    pub fn run(self) -> Result<Exit> {
        let code = self.input.read()?;
        let off = ranges::parse(&self.off, code.m())?;
        let mut recognizer = Recognizer::new(&code);
        recognizer.finish();
        let proof = ShortProof::new(recognizer.recognition().ok_or(ShortProofError::OtherCode)?)?;
        let case = proof.case(&off)?;
        let report = ExplainReport::new(&proof, &case);
        if self.json {
            output::json(&report)?;
            return Ok(Exit::Done);
        }
        let mut lines = vec![proof.claim(), proof.reason(&case)];
        lines.extend(
            report.crossed_out.iter().map(|copy| format!("  cross out item {} on server {}", copy.item, copy.server)),
        );
        lines.extend(case.reads.iter().map(|(item, server)| format!("  item {item} from server {server}")));
        lines.extend(output::violator("A batch of one more fails", &proof.failing_batch()));
        output::lines(&lines)?;
        Ok(Exit::Done)
    }
}
