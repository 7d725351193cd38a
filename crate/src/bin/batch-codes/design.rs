//! `batch-codes design`

use crate::{
    Exit, Result,
    bounds::Size,
    output::{self, Output},
    progress::Limit,
};
use batch_codes::{
    designer::Designer,
    formats::{Format, json::DesignReport},
};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    size: Size,
    #[command(flatten)]
    limit: Limit,
    #[command(flatten)]
    output: Output,
}

impl Arguments {
    /// There is a valid code at any moment, so running out of time is no failure.
    pub fn run(self) -> Result<Exit> {
        let mut designer = Designer::new(self.size.parameters()?)?;
        self.limit.start().run(&mut designer, |designer| {
            let status = designer.status();
            (status.progress, format!("storage {}, lower bound {}", status.storage, designer.best_lower_bound()))
        });
        let design = designer.best();
        let standing = match designer.why_optimal() {
            Some(proof) => format!("It is optimal: {proof}."),
            None => format!(
                "The lower bound is {}; whether less storage is possible is unproven.",
                designer.best_lower_bound()
            ),
        };
        output::remark(&format!("note: Storage N = {} ({}). {standing}", design.storage, design.method));
        if self.output.format == Format::Json && self.output.items.is_none() {
            output::json(&DesignReport::of(&designer))?;
        } else {
            self.output.write(&design.code)?;
        }
        Ok(Exit::Done)
    }
}
