//! Standard output and standard error. Neither panics when it is closed.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use model::input::printable;

use crate::failure::{Failure, Outcome, Status};

static READER_HAS_GONE: AtomicBool = AtomicBool::new(false);

/// Writes results. A reader that has gone, as `head` does, is no failure.
pub fn print(text: &str) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {
            READER_HAS_GONE.store(true, Ordering::Relaxed);
            Ok(())
        }
        written => written
            .map_err(|error| Failure::bad_input(format!("cannot write the results: {error}"))),
    }
}

pub fn reader_has_gone() -> bool {
    READER_HAS_GONE.load(Ordering::Relaxed)
}

/// Writes lines that are not results.
pub fn say(text: &str) {
    let lines: String = text.lines().map(|line| printable(line) + "\n").collect();
    // With standard error closed there is nowhere left to complain.
    let _ = io::stderr().write_all(lines.as_bytes());
}

/// A command's status, with its failure printed if there is one.
pub fn conclude(outcome: Outcome) -> Status {
    outcome.unwrap_or_else(|failure| {
        say(&format!("error: {}", failure.message));
        failure.status
    })
}
