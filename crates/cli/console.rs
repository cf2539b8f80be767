//! Standard output and standard error. Neither panics when it is closed.

use std::io::{self, Write};

use model::input::printable;

use crate::failure::Failure;

/// Writes results. A reader that has gone, as `head` does, is no failure.
pub fn print(text: &str) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::bad_input(format!("cannot write the results: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes lines that are not results.
pub fn say(text: &str) {
    let lines: String = text.lines().map(|line| printable(line) + "\n").collect();
    // With standard error closed there is nowhere left to complain.
    let _ = io::stderr().write_all(lines.as_bytes());
}

pub fn error(message: &str) {
    say(&format!("error: {message}"));
}
