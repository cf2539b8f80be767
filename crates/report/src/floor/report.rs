use base::phrase;
use design::Results;
use model::{Floor, Source};

use super::anchors::{column_id, other_id};
use crate::connection::Named;
use crate::layout::{Page, Words};

/// A floor and what was found for it. The contour plots need `Results::fields`.
#[derive(Clone, Copy)]
pub struct FloorReport<'a> {
    pub(super) floor: &'a Floor,
    pub(super) results: &'a Results,
    pub(super) model: Option<&'a Source>,
}

impl<'a> FloorReport<'a> {
    /// `results` must be those of `floor`, whose lists they index.
    pub fn new(floor: &'a Floor, results: &'a Results) -> Self {
        Self { floor, results, model: None }
    }

    /// With the model that the floor was read from, the files include `reinforced.yaml`.
    pub fn with_model(self, model: &'a Source) -> Self {
        Self { model: Some(model), ..self }
    }

    pub(super) fn column_checks(self) -> Vec<Named<'a>> {
        let named = |(index, column): (usize, &'a design::ColumnResult)| {
            Some(Named {
                name: &column.name,
                id: column_id(index),
                punching: column.punching.as_ref()?,
            })
        };
        self.results.columns.iter().enumerate().filter_map(named).collect()
    }

    /// Punching at walls, under loads and around groups of columns.
    pub(super) fn other_checks(self) -> Vec<Named<'a>> {
        let numbered = self.results.other_punching.iter().enumerate();
        numbered
            .map(|(index, o)| Named { name: &o.name, id: other_id(index), punching: &o.punching })
            .collect()
    }

    pub(super) fn blank_page(self) -> Page {
        let Results { code, punching_code, mesh, .. } = self.results;
        let mut subtitle = code.title().phrase();
        if punching_code != code {
            let other = punching_code.title();
            subtitle = subtitle.join(", ", &phrase!("punching to {other}", "punção pela {other}"));
        }
        let size = phrase!("{n} nodes", "{n} nós", n = mesh.nodes);
        Page::new(
            &self.results.name,
            subtitle.join(" · ", &self.results.method.label()).join(", ", &size),
        )
    }
}
