//! The native part of the Python package. It hands over paths, texts and JSON; the package gives
//! them their types.
#![cfg(feature = "extension")]

use std::ffi::OsString;
use std::path::PathBuf;

use flatslab::design::Variation;
use flatslab::{Analysis, Code, CompareOptions, Error, Language, Options, Report, Setting, Source};
use pyo3::create_exception;
use pyo3::exceptions::{PyOSError, PyRuntimeError, PyValueError};
use pyo3::prelude::*;

create_exception!(
    flatslab,
    InputError,
    PyValueError,
    "Bad input, with the command line's message."
);
create_exception!(flatslab, AnalysisError, PyRuntimeError, "A mechanism, or no convergence.");

/// A file's path, its text if it is not on disk, and the settings over it.
#[derive(FromPyObject)]
struct Input(PathBuf, Option<String>, Vec<(String, String)>);

impl Input {
    fn settings(&self) -> Vec<Setting> {
        settings(&self.2)
    }

    fn source(&self) -> Result<Source, Error> {
        let source = match &self.1 {
            Some(text) => Source::parse(&self.0, text)?,
            None => Source::open(&self.0)?,
        };
        Ok(source.with(&self.settings())?)
    }
}

fn settings(pairs: &[(String, String)]) -> Vec<Setting> {
    pairs.iter().map(|(key, value)| Setting::new(key, value)).collect()
}

fn language(name: &str) -> PyResult<Language> {
    match name.to_lowercase().as_str() {
        "en" => Ok(Language::English),
        "pt" | "pt-br" | "pt_br" => Ok(Language::Portuguese),
        _ => Err(InputError::new_err(format!("unknown language `{name}`; use en or pt"))),
    }
}

fn code(name: &str) -> PyResult<Code> {
    name.parse().map_err(InputError::new_err)
}

enum Found {
    Floor(Box<Analysis>),
    Other(Box<dyn Report + Send + Sync>),
}

/// What a command found.
#[pyclass(frozen, module = "flatslab._native")]
struct Outcome {
    found: Found,
    language: Language,
}

impl Outcome {
    /// Runs a job with the interpreter's lock released.
    fn of(
        py: Python<'_>,
        lang: &str,
        job: impl FnOnce() -> Result<Found, Error> + Send,
    ) -> PyResult<Self> {
        let language = language(lang)?;
        match py.detach(job) {
            Ok(found) => Ok(Self { found, language }),
            Err(Error::Input(error)) => Err(InputError::new_err(error.text(language))),
            Err(error) => Err(AnalysisError::new_err(error.text(language))),
        }
    }

    fn report(&self) -> &(dyn Report + Sync) {
        match &self.found {
            Found::Floor(analysis) => analysis.as_ref(),
            Found::Other(report) => report.as_ref(),
        }
    }
}

#[pymethods]
impl Outcome {
    fn json(&self, py: Python<'_>) -> String {
        py.detach(|| self.report().json())
    }

    fn text(&self, py: Python<'_>) -> String {
        py.detach(|| self.report().text(self.language))
    }

    fn warnings(&self) -> Vec<String> {
        self.report()
            .warnings()
            .iter()
            .map(|warning| warning.text(self.language).to_owned())
            .collect()
    }

    fn plan(&self) -> Option<String> {
        match &self.found {
            Found::Floor(analysis) => Some(analysis.plan(self.language)),
            Found::Other(_) => None,
        }
    }

    fn save(&self, py: Python<'_>, folder: PathBuf) -> PyResult<Vec<&'static str>> {
        let saved = py.detach(|| flatslab::save(self.report(), self.language, &folder));
        saved.map_err(|error| PyOSError::new_err(error.phrase().text(self.language).to_owned()))
    }
}

#[pyfunction]
fn analyze(
    py: Python<'_>,
    model: Input,
    edition: Option<&str>,
    linear: bool,
    lang: &str,
) -> PyResult<Outcome> {
    let edition = edition.map(code).transpose()?.map(flatslab::code_setting);
    Outcome::of(py, lang, || {
        let mut options = Options::default();
        options.linear = linear;
        options.fields = true;
        Ok(Found::Floor(
            flatslab::analyze(&model.source()?.with(edition.as_slice())?, &options)?.into(),
        ))
    })
}

#[pyfunction]
fn punch(py: Python<'_>, file: Input, editions: Vec<String>, lang: &str) -> PyResult<Outcome> {
    let mut options = connections::Options::default();
    for name in &editions {
        options.codes.extend(if name.eq_ignore_ascii_case("all") {
            Code::ALL.to_vec()
        } else {
            vec![code(name)?]
        });
    }
    options.in_full = Some(connections::REPORTED);
    Outcome::of(py, lang, || {
        let results = match file.1 {
            Some(_) => connections::check_source(&file.source()?, &options)?,
            None => connections::check_file(&file.0, &file.settings(), &options)?,
        };
        Ok(Found::Other(Box::new(results)))
    })
}

/// The mapping file with the settings over it, the sheets and the encoding.
#[derive(FromPyObject)]
struct Reading(Option<PathBuf>, Vec<(String, String)>, Vec<String>, Option<String>);

#[pyfunction]
fn compare(
    py: Python<'_>,
    model: Input,
    table: PathBuf,
    reading: Reading,
    lang: &str,
) -> PyResult<Outcome> {
    let mut options = CompareOptions::default();
    options.mapping = reading.0;
    options.settings = settings(&reading.1);
    options.sheets = reading.2;
    options.encoding = reading.3;
    Outcome::of(py, lang, || {
        Ok(Found::Other(Box::new(flatslab::compare(&model.source()?, &table, &options)?)))
    })
}

#[pyfunction]
fn study(
    py: Python<'_>,
    model: Input,
    vary: Vec<String>,
    grid: bool,
    lang: &str,
) -> PyResult<Outcome> {
    let variations: Result<Vec<Variation>, _> = vary.iter().map(|text| text.parse()).collect();
    Outcome::of(py, lang, || {
        let variations = variations.map_err(|problem| flatslab::InputError::new("", [problem]))?;
        Ok(Found::Other(Box::new(flatslab::study(
            &model.source()?,
            &variations,
            grid,
            &|_, _| {},
        )?)))
    })
}

#[pyfunction]
fn run(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| flatslab::cli::run(arguments))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{AnalysisError, InputError, Outcome, analyze, compare, punch, run, study};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
