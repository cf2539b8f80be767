//! One floor, from its source to something that can be reported.

use std::path::Path;

pub use comparison::Options as CompareOptions;
use design::model::{Floor, Setting, Source};
use design::{Code, Error, Language, Options, Phrase, Results};
use report::{ComparisonReport, File, FloorReport, Report};

/// A floor, and what was found for it.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Analysis {
    /// As it was read, with every default filled in.
    pub floor: Floor,
    /// The verdict, and everything behind it.
    pub results: Results,
    model: Source,
}

/// Another program's results beside a floor's own. [`Report::json`] has every difference.
#[derive(Debug, Clone)]
pub struct Comparison {
    floor: Floor,
    found: comparison::Comparison,
    model: Source,
}

/// Analyses a floor, designs its steel and checks it. The report has contour plots only if
/// [`Options::fields`] is set.
pub fn analyze(model: &Source, options: &Options) -> Result<Analysis, Error> {
    let floor = model.floor()?;
    let results = design::analyze(&floor, options).map_err(|error| located(error, model))?;
    Ok(Analysis { floor, results, model: model.clone() })
}

/// Analyses a floor, and compares a CSV or XLSX table of reactions, deflections or moments with it.
pub fn compare(
    model: &Source,
    table: &Path,
    options: &CompareOptions,
) -> Result<Comparison, Error> {
    let floor = model.floor()?;
    let found = comparison::compare(&floor, table, options)?;
    Ok(Comparison { floor, found, model: model.clone() })
}

/// The setting that chooses a code. An edition that covers only punching is used for that.
pub fn code_setting(code: Code) -> Setting {
    Setting::new(if code.covers_floors() { "code" } else { "punching.code" }, code)
}

/// Shows the model's own lines in an error about a key that the design refused.
pub(crate) fn located(error: Error, model: &Source) -> Error {
    if let Error::Input(input) = error { model.error(input.problems).into() } else { error }
}

impl Analysis {
    /// The plan with each column's and panel's utilisation, as an SVG document.
    pub fn plan(&self, language: Language) -> String {
        self.report().plan(language)
    }

    pub(crate) fn report(&self) -> FloorReport<'_> {
        FloorReport::new(&self.floor, &self.results).with_model(&self.model)
    }
}

impl Comparison {
    /// Whether the loads balance and every value is within its tolerance.
    pub fn passed(&self) -> bool {
        self.found.passed
    }

    fn report(&self) -> ComparisonReport<'_> {
        ComparisonReport::new(&self.floor, &self.found)
    }
}

/// Reports a type through its `report` method, which borrows its parts.
macro_rules! reported {
    ($owner:ty) => {
        impl Report for $owner {
            fn text(&self, language: Language) -> String {
                self.report().text(language)
            }

            fn json(&self) -> String {
                self.report().json()
            }

            fn files(&self, language: Language) -> Vec<File> {
                self.report().files(language)
            }

            fn warnings(&self) -> Vec<Phrase> {
                self.report().warnings()
            }

            fn inputs(&self) -> Vec<std::path::PathBuf> {
                vec![self.model.path().to_owned()]
            }
        }
    };
}

reported!(Analysis);
reported!(Comparison);
