//! The `batch-codes` command. `docs/command.md` is its manual.

mod bounds;
mod build;
mod certificate;
mod check;
mod convert;
mod design;
mod explain;
mod input;
mod output;
mod progress;
mod verify;

use clap::Parser;
use std::process::ExitCode;

/// Build, check and design combinatorial batch codes: n items on m servers, any k readable at once.
#[derive(Parser)]
#[command(name = "batch-codes", version, after_help = AFTER_HELP)]
enum Command {
    /// Build one of the paper's constructions, a uniform family or the band
    Build(build::Arguments),
    /// Check whether one batch of items can be read at once
    Check(check::Arguments),
    /// Find the exact k of a code, or decide a claimed k
    Verify(verify::Arguments),
    /// Show the short proof of k for an affine plane or a TD(q−1,q)
    Explain(explain::Arguments),
    /// Show what is known about the least storage for n, k and m
    Bounds(bounds::Arguments),
    /// Find a code with little storage for n, k and m
    Design(design::Arguments),
    /// Write a code in another format
    Convert(convert::Arguments),
}

const AFTER_HELP: &str = "Examples:
  batch-codes build affine --q 3 > plane.json
  batch-codes check plane.json --items 1,2,5-9
  batch-codes verify plane.json

Exit status: 0 done; 1 the batch cannot be read, or the claim of --k is false; 2 bad input;
3 out of time before an answer.";

/// The exit status.
#[derive(Clone, Copy)]
enum Exit {
    Done = 0,
    No = 1,
    BadInput = 2,
    OutOfTime = 3,
}

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Build(arguments) => arguments.run(),
        Command::Check(arguments) => arguments.run(),
        Command::Verify(arguments) => arguments.run(),
        Command::Explain(arguments) => arguments.run(),
        Command::Bounds(arguments) => arguments.run(),
        Command::Design(arguments) => arguments.run(),
        Command::Convert(arguments) => arguments.run(),
    };
    let exit = outcome.unwrap_or_else(|error| {
        output::remark(&format!("error: {error}"));
        Exit::BadInput
    });
    ExitCode::from(exit as u8)
}
