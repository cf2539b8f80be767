//! The problems found in a floor so far.

use base::{Phrase, Point};
use input::{Problem, short};

/// Past this many, a floor is not searched for more problems.
const MAX_FINDINGS: usize = 200;

pub(super) struct Findings(pub Vec<Problem>);

impl Findings {
    pub fn is_full(&self) -> bool {
        self.0.len() >= MAX_FINDINGS
    }

    pub fn add(&mut self, key: impl Into<String>, message: Phrase, help: impl Into<Phrase>) {
        if self.is_full() {
            return;
        }
        let problem = Problem::new(message).at_key(key);
        let help = help.into();
        self.0.push(if help == Phrase::default() { problem } else { problem.help(help) });
    }
}

pub(crate) fn written(p: Point) -> String {
    let p = (p * 1e3).round() / 1e3;
    format!("[{}, {}]", short(p.x), short(p.y))
}
