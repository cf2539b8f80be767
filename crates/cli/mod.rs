//! The `flatslab` command: arguments, progress and exit statuses, over the library of that name.
//! It is here so that the Python package can install it too.

mod commands;
mod console;
mod failure;
mod options;
mod progress;
mod signals;
mod watch;

use std::ffi::OsString;

use clap::Parser;

use commands::Arguments;

/// Runs a command line, whose first word is the program's name, and gives its exit status.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let command = Arguments::parse_from(arguments).command;
    console::conclude(command.run(), command.language()) as u8
}
