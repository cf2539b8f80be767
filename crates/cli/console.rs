//! Standard output and standard error. Neither panics when it is closed.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use base::phrase;
use model::input::printable;

use crate::cli::failure::{Failure, Outcome, Status};

static READER_HAS_GONE: AtomicBool = AtomicBool::new(false);

/// Writes results. A reader that has gone, as `head` does, is no failure.
pub fn print(text: &str) -> Result<(), Failure> {
    stream(|out| out.write_all(text.as_bytes()))
}

/// As [`print`], for results that are written bit by bit.
pub fn stream(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {
            READER_HAS_GONE.store(true, Ordering::Relaxed);
            Ok(())
        }
        written => written.map_err(|error| {
            Failure::bad_input(phrase!(
                "cannot write the results: {error}",
                "não foi possível escrever os resultados: {error}"
            ))
        }),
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
pub fn conclude(outcome: Outcome, language: base::Language) -> Status {
    outcome.unwrap_or_else(|failure| {
        say(phrase!("error", "erro").join(": ", &failure.message).text(language));
        failure.status
    })
}
