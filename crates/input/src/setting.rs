use std::fmt;
use std::str::FromStr;

use base::phrase;

use crate::Problem;

/// `KEY=VALUE`, as `--set` takes it. The value is YAML; an empty one removes the key.
///
/// A key enters a list by an item's name, by its place counted from 1, or by `*` for every item:
/// `columns.P7.size`, `columns.*.size`. `columns.+` adds an item.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setting {
    /// A dotted path from the top of the file, such as `slab.thickness`.
    pub key: String,
    /// YAML on one line. Empty to remove the key.
    pub value: String,
}

impl Setting {
    /// Neither part is checked until the setting is made.
    pub fn new(key: impl Into<String>, value: impl fmt::Display) -> Self {
        Self { key: key.into(), value: value.to_string() }
    }
}

impl FromStr for Setting {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Self, Problem> {
        match text.split_once('=') {
            Some((key, value)) if !key.trim().is_empty() => Ok(Self::new(key.trim(), value.trim())),
            _ => Err(Problem::new(phrase!(
                "expected KEY=VALUE, such as slab.thickness=22cm",
                "esperava-se CHAVE=VALOR, como slab.thickness=22cm"
            ))),
        }
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.key, self.value)
    }
}
