//! Running again when a file is saved.
//!
//! Contents are polled, which works on any file system and with editors that save by renaming.

use std::path::PathBuf;
use std::thread::sleep;
use std::time::Duration;

use model::input::read_bytes;
use model::limits;

use crate::cli::console;
use crate::cli::failure::Outcome;

const POLL: Duration = Duration::from_millis(200);

/// Calls `run` now and after each change to `files`, until it is interrupted or nobody reads.
pub fn repeat(
    language: base::Language,
    files: impl Fn() -> Vec<PathBuf>,
    run: impl Fn() -> Outcome,
) -> Outcome {
    loop {
        let watched = files();
        let contents = || -> Vec<_> {
            watched.iter().map(|path| read_bytes(path, limits::YAML_BYTES).ok()).collect()
        };
        let before = contents();
        let status = console::conclude(run(), language);
        if console::reader_has_gone() {
            return Ok(status);
        }
        console::say(&format!("watching {}; Ctrl-C stops", watched[0].display()));
        // A change counts once it has stood for one poll, so that a file is not read half saved.
        let mut last = before.clone();
        loop {
            sleep(POLL);
            let now = contents();
            if now != before && now == last {
                break;
            }
            last = now;
        }
        console::say("\n");
    }
}
