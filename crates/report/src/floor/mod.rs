//! A whole floor's results.

mod cad;
mod inputs;
mod loads;
mod maps;
mod plans;
mod sections;
mod steel;
mod summary;
mod tables;

use base::{Language, Phrase, phrase};
use design::Results;
use model::{Floor, Method};

use crate::connection::{self, Named, research};
use crate::layout::{Page, Words};
use crate::{File, Report};

/// A floor and what was found for it. The contour plots need `Results::fields`.
#[derive(Clone, Copy)]
pub struct FloorReport<'a> {
    floor: &'a Floor,
    results: &'a Results,
}

impl<'a> FloorReport<'a> {
    pub fn new(floor: &'a Floor, results: &'a Results) -> Self {
        Self { floor, results }
    }

    fn column_checks(self) -> Vec<Named<'a>> {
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
    fn other_checks(self) -> Vec<Named<'a>> {
        let numbered = self.results.other_punching.iter().enumerate();
        numbered
            .map(|(index, o)| Named { name: &o.name, id: other_id(index), punching: &o.punching })
            .collect()
    }

    fn blank_page(self) -> Page {
        let Results { code, punching_code, mesh, .. } = self.results;
        let mut subtitle = code.title().phrase();
        if punching_code != code {
            let other = punching_code.title();
            subtitle = subtitle.join(", ", &phrase!("punching to {other}", "punção pela {other}"));
        }
        let size = phrase!("{n} nodes", "{n} nós", n = mesh.nodes);
        Page::new(
            &self.results.name,
            subtitle.join(" · ", &method(self.results.method)).join(", ", &size),
        )
    }

    fn html(self, language: Language) -> Vec<u8> {
        let mut page = Page { signed: true, ..self.blank_page() };
        page.add(self.verdict_section(language));
        page.add(self.inputs_section(language));
        page.add(self.loads_section(language));
        page.add(self.analysis_section(language));
        page.add(self.maps_section(language));
        page.add(self.steel_section(language));
        page.add(self.deflection_section());
        page.add(self.quantities_section());
        page.add(self.punching_section());
        for check in self.column_checks().iter().chain(&self.other_checks()) {
            let research = check.punching.research.as_ref().filter(research::has_fibres);
            page.add(
                connection::section(check, language).with(research::blocks(research, language)),
            );
        }
        page.add(self.caveats_section());
        page.to_html(language)
    }
}

impl Report for FloorReport<'_> {
    fn text(&self, language: Language) -> String {
        self.summary().to_text(language)
    }

    fn json(&self) -> String {
        crate::json(self.results)
    }

    fn files(&self, language: Language) -> Vec<File> {
        let results = self.results;
        let checks: Vec<_> = self.column_checks().into_iter().chain(self.other_checks()).collect();
        vec![
            File::new("report.html", self.html(language)),
            File::new("results.json", self.json()),
            File::new("columns.csv", connection::details(&checks).to_csv(language)),
            File::new("reactions.csv", tables::reactions(results).to_csv(language)),
            File::new("panels.csv", tables::panel_details(&results.panels).to_csv(language)),
            File::new("steel.csv", tables::steel(&results.steel).to_csv(language)),
            File::new("plan.dxf", self.dxf()),
        ]
    }

    fn warnings(&self) -> Vec<Phrase> {
        self.results.warnings.clone()
    }
}

fn column_id(index: usize) -> String {
    format!("column-{}", index + 1)
}

fn other_id(index: usize) -> String {
    format!("punching-{}", index + 1)
}

fn panel_id(index: usize) -> String {
    format!("panel-{}", index + 1)
}

fn method(method: Method) -> Phrase {
    match method {
        Method::Plate => ("plate", "placa"),
        Method::Frames => ("equivalent frames", "pórticos equivalentes"),
        _ => ("grillage", "grelha"),
    }
    .phrase()
}
