//! The arguments that several commands share.

use std::path::{Path, PathBuf};

use base::{Code, Language, Phrase};
use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Args, ValueEnum};
use model::input::{Measure, printable};
use model::{Problem, Setting, Source};

use crate::cli::console;
use crate::cli::failure::Failure;
use crate::cli::signals::uninterrupted;

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    Text,
    Json,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Tongue {
    /// English
    En,
    /// Brazilian Portuguese
    #[value(alias = "pt-br", alias = "pt_br")]
    Pt,
}

impl From<Tongue> for Language {
    fn from(tongue: Tongue) -> Self {
        match tongue {
            Tongue::En => Self::English,
            Tongue::Pt => Self::Portuguese,
        }
    }
}

#[derive(Debug, Args)]
pub struct Sheets {
    /// Read only this sheet of a workbook, by name or number [default: each that holds such a table]
    #[arg(long = "sheet", value_name = "NAME")]
    pub names: Vec<String>,
    /// The encoding of a CSV file, such as gbk, shift_jis or windows-1251 [default: detected]
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// What to print: a summary, or everything as JSON
    #[arg(long, value_enum, ignore_case = true, default_value = "text")]
    format: Format,
    /// The language of the summary, the report, the CSV tables and the messages
    #[arg(long, value_enum, ignore_case = true, default_value = "en")]
    lang: Tongue,
    /// Write the report and its tables into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

impl Output {
    pub fn language(&self) -> Language {
        self.lang.into()
    }

    pub fn is_summary_alone(&self) -> bool {
        matches!(self.format, Format::Text) && !self.wants_files()
    }

    pub fn wants_files(&self) -> bool {
        self.out.is_some()
    }

    /// Prints the warnings and the results, and writes the files if they are wanted.
    pub fn deliver(&self, results: &impl crate::Report) -> Result<(), Failure> {
        let language = self.language();
        let lead = Phrase::new("warning", "aviso");
        for warning in results.warnings() {
            console::say(&printable(lead.join(": ", &warning).text(language)));
        }
        match self.format {
            Format::Text => console::print(&results.text(language))?,
            Format::Json => console::stream(|out| results.write_json(out))?,
        }
        let Some(folder) = &self.out else { return Ok(()) };
        let names = uninterrupted(|| crate::save(results, language, folder))?;
        let wrote = Phrase::new("wrote in", "gravado em");
        console::say(&format!(
            "{} {}: {}",
            wrote.text(language),
            folder.display(),
            names.join(", ")
        ));
        Ok(())
    }
}

#[derive(Debug, Args)]
pub struct Settings {
    /// Change a key of the file for this run: slab.thickness=22cm, columns.P7.size=50cm
    #[arg(long = "set", value_name = "KEY=VALUE")]
    pub list: Vec<Setting>,
}

impl Settings {
    pub fn open(&self, path: &Path) -> Result<Source, Failure> {
        Ok(Source::open(path)?.with(&self.list)?)
    }
}

/// Reads an argument as a quantity with an optional unit.
pub fn quantity(measure: Measure) -> impl Fn(&str) -> Result<f64, Problem> + Clone {
    move |text| measure.parse(text)
}

/// Reads a code's name in any spelling, and offers the names to help and completion.
#[derive(Clone)]
pub struct CodeName;

impl TypedValueParser for CodeName {
    type Value = Code;

    fn parse_ref(
        &self,
        command: &clap::Command,
        argument: Option<&clap::Arg>,
        value: &std::ffi::OsStr,
    ) -> Result<Code, clap::Error> {
        str::parse::<Code>.parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(Code::ALL.iter().map(|code| PossibleValue::new(code.name()))))
    }
}
