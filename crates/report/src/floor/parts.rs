//! Parts of the report, for a front end that shows one at a time.

use base::{Language, Phrase};

use super::anchors::panel_id;
use super::report::FloorReport;
use crate::connection;
use crate::layout::{Block, Page, Section};

/// What has a calculation of its own, by its name in the results.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Subject<'a> {
    /// A column, a wall's end, a load or a group.
    Punching(&'a str),
    /// A design strip.
    Strip(&'a str),
    /// A bay or a cantilever.
    Panel(&'a str),
}

impl FloorReport<'_> {
    /// The report's pages on one subject, as HTML. None if the results have no such thing.
    pub fn calculation(self, subject: Subject<'_>, language: Language) -> Option<Vec<u8>> {
        let section = match subject {
            Subject::Punching(name) => {
                let mut checks = self.column_checks().into_iter().chain(self.other_checks());
                connection::section(&checks.find(|check| check.name == name)?, language)
            }
            Subject::Strip(name) => {
                let strip = self.results.strips.iter().find(|strip| strip.name == name)?;
                Section::new("strip", name).with(super::strips::calculation(strip))
            }
            Subject::Panel(name) => {
                let id = panel_id(self.results.panels.iter().position(|panel| panel.name == name)?);
                let is_its_own =
                    |block: &Block| matches!(block, Block::Group(own, _) if *own == id);
                Section::new("panel", "")
                    .with(self.deflection_section().blocks.into_iter().filter(is_its_own))
            }
        };
        Some(Page { sections: vec![section], ..self.blank_page() }.to_html(language))
    }

    /// The plan with each column's and panel's utilisation, as an SVG document.
    pub fn plan(self, language: Language) -> String {
        self.utilisation_plan(language).into_document()
    }

    /// The summary's last line.
    pub fn conclusion(self) -> Phrase {
        self.verdict()
    }
}
