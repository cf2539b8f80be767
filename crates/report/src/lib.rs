//! Results as text, JSON, CSV, HTML and DXF. Nothing is computed here.
#![allow(dead_code, unused_imports)]

mod connection;
mod floor;
mod layout;
mod punch;
mod svg;
mod variants;

use base::{Language, Phrase};
use model::DefaultUsed;

pub use floor::FloorReport;
use layout::{Cell, Table, Words};

/// What a command found, in each form that it can be given in.
pub trait Report {
    /// A short summary for a terminal.
    fn text(&self, language: Language) -> String;
    /// Everything, as JSON.
    fn json(&self) -> String;
    /// The files that `--out` writes. Drawings are made here and nowhere else.
    fn files(&self, language: Language) -> Vec<File>;
    /// What belongs on standard error.
    fn warnings(&self) -> Vec<Phrase>;
}

/// A file of results.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct File {
    pub name: &'static str,
    pub content: Vec<u8>,
}

impl File {
    fn new(name: &'static str, content: impl Into<Vec<u8>>) -> Self {
        Self { name, content: content.into() }
    }
}

/// Any result as indented JSON, ending in a new line.
fn json(results: &impl serde::Serialize) -> String {
    serde_json::to_string_pretty(results).expect("results have only texts as keys") + "\n"
}

/// A failure, followed by what would mend it.
fn with_remedies(failure: Phrase, remedies: impl Iterator<Item = Phrase>) -> Phrase {
    let or = ("; or", "; ou").phrase();
    match remedies.reduce(|all, next| all.join("", &or).join(" ", &next)) {
        Some(all) => failure.join(". ", &("To mend it", "Para resolver").phrase()).join(": ", &all),
        None => failure,
    }
}

/// Keys and values as a file would give them.
fn defaults_table(defaults: &[DefaultUsed]) -> Table {
    let value = |default: &DefaultUsed| match default.value.as_str() {
        said @ "from fck, by the code" => Cell::text((said, "de fck, pela norma")),
        said @ "from the spans" => Cell::text((said, "conforme os vãos")),
        written => Cell::text(written),
    };
    Table::facts(defaults.iter().map(|default| ((&default.key).phrase(), value(default))))
}
