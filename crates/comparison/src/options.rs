use std::path::PathBuf;

use input::Setting;

/// How to read a table and judge it. The default goes by its headings, and allows 5 %.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// A YAML file that says how to read the table and how to judge it.
    pub mapping: Option<PathBuf>,
    /// Made over the mapping: `tolerance=2%`, `negate=[mx, my]`.
    pub settings: Vec<Setting>,
    /// What some of the table's cases are. These prevail over the mapping's `cases`.
    pub cases: Vec<(String, String)>,
    /// The sheets to read, by name or number. With none, each that holds such a table is read.
    pub sheets: Vec<String>,
    /// That of a text file, such as `gbk`. It is detected if not given.
    pub encoding: Option<String>,
}
