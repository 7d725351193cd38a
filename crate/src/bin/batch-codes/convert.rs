//! `batch-codes convert`

use crate::{Exit, Result, input::Input, output::Output};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
}

impl Arguments {
    pub fn run(self) -> Result<Exit> {
        self.output.write(&self.input.read()?)?;
        Ok(Exit::Done)
    }
}
