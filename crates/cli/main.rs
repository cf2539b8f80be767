//! The `flatslab` command: arguments, progress and exit statuses.

mod commands;
mod console;
mod failure;
mod options;
mod progress;
mod saving;
mod watch;

use std::process::ExitCode;

use clap::Parser;

use commands::Command;
use failure::Status;

/// Analyses reinforced-concrete flat slabs, and checks their punching and long-term deflection.
#[derive(Parser)]
#[command(name = "flatslab", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "\
Examples:
  flatslab new floor.yaml --spans 3x7.5,2x6 --thickness 22cm
  flatslab analyze floor.yaml --out report
  flatslab punch connections.yaml --code all

Exit status:
  0  everything passes
  1  a check fails or could not be made
  2  bad input
  3  the analysis failed";

fn main() -> ExitCode {
    ExitCode::from(Status::of(Arguments::parse().command.run()) as u8)
}
