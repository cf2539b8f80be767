//! The `flatslab` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(flatslab::cli::run(std::env::args_os()))
}
