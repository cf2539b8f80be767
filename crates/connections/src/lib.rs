//! Connection files and tables of column forces, to punching verdicts.
//!
//! A connection file is YAML. Its forces may come from a CSV or XLSX table, with a row for each
//! column and combination or with a building model's end forces by storey and load case. A table
//! that also gives the dimensions is enough by itself.
//!
//! ```
//! use flatslab_connections::{Options, check_source};
//!
//! let source = model::Source::parse("edge.yaml", "
//!     connections:
//!       - name: P4
//!         column: {size: [30 cm, 40 cm]}
//!         edges: {west: 0}
//!         thickness: 16 cm
//!         depth: 12.94 cm
//!         rho: 0.53 %
//!         fck: 30
//!         forces: {n: 194.88, my: 60.48}
//! ")?;
//! let results = check_source(&source, &Options::default())?;
//! assert!(results.passed && results.connections[0].punching.reinforcement.is_some());
//! # Ok::<(), model::InputError>(())
//! ```

mod build;
mod building;
mod draft;
mod headings;
mod keys;
mod reading;
mod table;
mod yaml;

use std::path::Path;

use base::{Code, Phrase};
use input::{DefaultUsed, InputError, Problem, Setting, Table};
use model::Source;
use punching::Punching;
use rayon::prelude::*;
use serde::Serialize;

use reading::{Item, Origin};

/// How to check a file. The default takes each connection's own code, with all the working.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Each connection is checked under each of these; under its own code if there are none.
    pub codes: Vec<Code>,
    /// Leave out the steps, drawings and remedies, as [`punching::verdict`] does.
    pub verdicts_only: bool,
}

/// The punching checks of one file.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Results {
    /// The version of the JSON's layout.
    pub format: u32,
    /// The file's title, or else its name.
    pub name: String,
    /// Whether every connection passes, under every code asked for.
    pub passed: bool,
    /// About the file. Each connection has its own too.
    pub warnings: Vec<Phrase>,
    /// What any connection left unsaid, and the value taken.
    pub defaults: Vec<DefaultUsed>,
    /// In the file's order. Under several codes, a connection comes once for each, in a row.
    pub connections: Vec<Checked>,
}

/// One connection under one code.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Checked {
    /// As the file has it, or `COLUMN @ STOREY` from a table with storeys.
    pub name: String,
    /// Its checks and any shear reinforcement.
    #[serde(flatten)]
    pub punching: Punching,
}

/// Checks a YAML, CSV or XLSX file, with settings made over it as `--set` makes them.
pub fn check_file(
    path: impl AsRef<Path>,
    settings: &[Setting],
    options: &Options,
) -> Result<Results, InputError> {
    let path = path.as_ref();
    if !is_table(path) {
        return check_source(&Source::open(path)?.with(settings)?, options);
    }
    let table = Table::open(path, headings::is_known)?;
    check(&Source::parse(path, "format: 1")?.with(settings)?, Some(table), options)
}

/// Checks a connection file that is already parsed.
pub fn check_source(source: &Source, options: &Options) -> Result<Results, InputError> {
    check(source, None, options)
}

/// Whether a parsed file holds connections, and not a floor.
pub fn holds_connections(source: &Source) -> bool {
    source.has("connections") || source.has("table")
}

/// The JSON Schema of a connection file.
pub fn schema() -> String {
    input::json_schema("flatslab connections", keys::FILE)
}

fn is_table(path: &Path) -> bool {
    let extension = path.extension().and_then(|extension| extension.to_str()).unwrap_or_default();
    ["csv", "tsv", "txt", "xlsx", "xlsm", "xls"]
        .iter()
        .any(|known| known.eq_ignore_ascii_case(extension))
}

fn check(source: &Source, table: Option<Table>, options: &Options) -> Result<Results, InputError> {
    let reading = reading::read(source, table)?;
    let under_each_code = |item: &Item| {
        let codes =
            if options.codes.is_empty() { vec![item.own_code()] } else { options.codes.clone() };
        codes.into_iter().map(|code| check_item(item, code, options)).collect::<Result<Vec<_>, _>>()
    };
    let outcomes: Vec<_> = reading.items.par_iter().map(under_each_code).collect();

    let mut connections = Vec::new();
    let mut in_file = Vec::new();
    let mut in_table = Vec::new();
    for (item, outcome) in reading.items.iter().zip(outcomes) {
        let problems = match outcome {
            Ok(checked) => {
                connections.extend(checked);
                continue;
            }
            Err(problems) => problems,
        };
        for problem in problems {
            match &item.origin {
                Origin::Entry(entry) => in_file.push(placed_at_entry(entry, problem)),
                Origin::Row(row) => in_table.push(placed_at_row(row, &item.name, problem)),
            }
        }
    }
    source.refuse(in_file)?;
    if !in_table.is_empty() {
        return Err(InputError::new(&reading.table_file, in_table));
    }
    let wind_level = reading.wind_level(&options.codes);
    let file_name = || source.path().file_stem().unwrap_or_default().to_string_lossy().into_owned();
    Ok(Results {
        format: 1,
        passed: connections.iter().all(|checked: &Checked| checked.punching.passed),
        defaults: reading.defaults(!options.codes.is_empty()),
        name: reading.title.unwrap_or_else(file_name),
        warnings: reading.warnings.into_iter().chain(wind_level).collect(),
        connections,
    })
}

fn check_item(item: &Item, code: Code, options: &Options) -> Result<Checked, Vec<Problem>> {
    let connection = item.under(code)?;
    let check = if options.verdicts_only { punching::verdict } else { punching::check };
    let punching = check(&connection)
        .map_err(|error| vec![Problem::new(error.problem).at_key(error.field)])?;
    Ok(Checked { name: item.name.clone(), punching })
}

fn with_help_of(placed: Problem, original: Problem) -> Problem {
    original.help.into_iter().fold(placed, Problem::help)
}

fn placed_at_entry(entry: &input::Entry, problem: Problem) -> Problem {
    let placed = match &entry[problem.key.as_str()] {
        own if own.is_given() => own.problem(&problem.message),
        _ if problem.key.is_empty() => entry.problem(&problem.message),
        _ => entry.problem(format!("{}: {}", problem.key, problem.message)),
    };
    with_help_of(placed, problem)
}

fn placed_at_row(row: &input::Row, name: &str, problem: Problem) -> Problem {
    let placed = row.problem(format!("{name}: {}", problem.message)).at_key(&problem.key);
    if problem.key.is_empty() {
        return placed.help("add it to the table (a column's size is `cx` and `cy`), or give it for all, as in --set thickness=22cm");
    }
    with_help_of(placed, problem)
}
