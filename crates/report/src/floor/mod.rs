//! A whole floor's results.

mod anchors;
mod cad;
mod coverage;
mod estimate;
mod inputs;
mod loads;
mod maps;
mod opening;
mod parts;
mod plans;
mod report;
mod sections;
mod slab_checks;
mod steel;
mod strips;
mod summary;
mod tables;

use base::{Language, Phrase};

use crate::connection::research;
use crate::json::json;
use crate::layout::Page;
use crate::{File, Report, bars, connection};

pub use parts::Subject;
pub use report::FloorReport;

impl FloorReport<'_> {
    fn html(self, language: Language) -> Vec<u8> {
        let mut page = Page { signed: true, ..self.blank_page() };
        page.add(self.opening_section(language));
        page.add(self.results_section());
        page.add(self.coverage_section());
        page.add(self.inputs_section(language));
        page.add(self.loads_section(language));
        page.add(self.analysis_section(language));
        page.add(self.maps_section(language));
        page.add(self.strips_section(language));
        page.add(self.steel_section(language));
        page.add(self.slab_checks_section());
        page.add(self.estimate_section(language));
        page.add(self.deflection_section());
        page.add(self.quantities_section());
        page.add(self.punching_section());
        for check in self.column_checks().iter().chain(&self.other_checks()) {
            let research = check.punching.research.as_ref().filter(research::has_fibres);
            page.add(
                connection::section(check, language).with(research::blocks(research, language)),
            );
        }
        page.add(self.strip_calculations());
        page.add(self.caveats_section());
        page.to_html(language)
    }
}

impl Report for FloorReport<'_> {
    fn text(&self, language: Language) -> String {
        self.summary().to_text(language)
    }

    fn json(&self) -> String {
        json(self.results)
    }

    fn files(&self, language: Language) -> Vec<File> {
        let results = self.results;
        let checks: Vec<_> = self.column_checks().into_iter().chain(self.other_checks()).collect();
        let mut files = vec![
            File::new("report.html", self.html(language)),
            File::new("results.json", self.json()),
            File::new("columns.csv", connection::details(&checks).to_csv(language)),
            File::new("reactions.csv", tables::reactions(results).to_csv(language)),
            File::new("panels.csv", tables::panel_details(&results.panels).to_csv(language)),
            File::new("steel.csv", tables::steel(&results.steel).to_csv(language)),
            File::new("plan.dxf", self.dxf()),
        ];
        files.extend(bars::files(self.floor, results, &self.verdict(), language));
        if let Some(model) = self.model.filter(|_| !results.bar_marks.is_empty()) {
            files.push(File::new("reinforced.yaml", bars::reinforced_model(model, results)));
        }
        files
    }

    fn warnings(&self) -> Vec<Phrase> {
        self.results.warnings.clone()
    }
}
