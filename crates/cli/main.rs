//! The `flatslab` command: arguments, progress and exit statuses, over the library of that name.

mod commands;
mod console;
mod failure;
mod options;
mod progress;
mod signals;
mod watch;

use std::process::ExitCode;

use clap::Parser;

use commands::Arguments;

fn main() -> ExitCode {
    let command = Arguments::parse().command;
    ExitCode::from(console::conclude(command.run(), command.language()) as u8)
}
