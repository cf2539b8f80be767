//! The bars: their drawings, their list, and the model with them written in.

mod axes;
mod blocks;
mod calloffs;
mod formwork;
mod groups;
mod list;
mod notes;
mod pens;
mod plans;
mod reinforced;
mod sections;

use base::{Language, Phrase, plane};
use design::Results;
use model::Floor;

pub(crate) use reinforced::reinforced_model;

use self::axes::Axes;
use self::calloffs::CallOffs;
use crate::File;
use crate::drawing::{self, Paper, Sheet, TitleBlock};
use crate::layout::{Words, workbook};

/// Around a plan, for its axes and its title, in mm.
const BORDER: f64 = 45.0;

/// What every drawing of one floor shares.
struct Drawings<'a> {
    floor: &'a Floor,
    results: &'a Results,
    language: Language,
    calloffs: CallOffs<'a>,
    axes: Axes,
    paper: Paper,
}

impl Drawings<'_> {
    fn worded(&self, words: impl Words) -> String {
        words.phrase().text(self.language).to_owned()
    }

    /// The plans, and then the notes, sections and tables.
    fn sheets(&self, verdict: &Phrase) -> Vec<Sheet> {
        let mut blocks = vec![self.notes(verdict)];
        blocks.extend(self.sections());
        blocks.extend(
            self.calloffs
                .tables(self.floor)
                .iter()
                .flat_map(|(title, table)| self.table(title, table)),
        );
        let title =
            self.worded(("Notes, sections and bar list", "Notas, cortes e tabela de ferros"));
        let mut sheets = self.plans();
        sheets.extend(
            drawing::packed(self.paper, blocks)
                .into_iter()
                .map(|sketch| Sheet { title: title.clone(), sketch }),
        );
        sheets
    }
}

/// None for a run that placed no bars.
pub(crate) fn files(
    floor: &Floor,
    results: &Results,
    verdict: &Phrase,
    language: Language,
) -> Vec<File> {
    if results.bar_marks.is_empty() {
        return Vec::new();
    }
    let axes = Axes::new(floor);
    let (low, high) = plane::bounds(axes.corners());
    let paper = Paper::fitting(high - low, BORDER);
    let drawings = Drawings {
        floor,
        results,
        language,
        calloffs: CallOffs::new(floor, results, language),
        axes,
        paper,
    };
    let sheets = drawings.sheets(verdict);
    let block = TitleBlock {
        project: results.name.clone(),
        code: results.code.title().into(),
        verdict: drawings.worded(verdict),
        passed: results.passed,
    };
    let tables = drawings.calloffs.tables(floor);
    vec![
        File::new(
            "reinforcement.dxf",
            drawing::side_by_side(sheets.iter().map(|sheet| &sheet.sketch)),
        ),
        File::new("reinforcement.html", drawing::to_html(paper, &block, &sheets, language)),
        File::new("bars.csv", tables[0].1.to_csv(language)),
        File::new("bars.xlsx", workbook(&tables, language)),
    ]
}
