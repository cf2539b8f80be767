//! A model file, with the settings made over it.

use std::path::{Path, PathBuf};

use input::{Document, Entry, Fragment, InputError, Key, Problem, Setting, scalar};

use crate::{Floor, read};

/// A parsed YAML file, and the settings made over it. Clones share the parsed tree, so each
/// variant of a model costs only what it changes.
#[derive(Debug, Clone)]
pub struct Source(Document);

impl Source {
    /// Reads and parses the file at `path`, in UTF-8, UTF-16 or Windows-1252.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, InputError> {
        Document::open(path).map(Self)
    }

    /// Parses `text` as though it were the file at `path`.
    pub fn parse(path: impl AsRef<Path>, text: &str) -> Result<Self, InputError> {
        Document::parse(path, text).map(Self)
    }

    /// The floor that this model describes, or everything that is wrong with it.
    pub fn floor(&self) -> Result<Floor, InputError> {
        read::floor(&self.0)
    }

    /// The file that messages name, and that other files are found from.
    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// A variant with these settings made, in order.
    pub fn with(&self, settings: &[Setting]) -> Result<Self, InputError> {
        self.0.with_each(settings, set).map(Self)
    }

    /// Whether there is a value at a dotted key, such as `columns.P7.size`.
    pub fn has(&self, key: &str) -> bool {
        self.0.has(key)
    }

    /// The value at `key` as YAML on one line, if there is one.
    pub fn get(&self, key: &str) -> Option<String> {
        self.0.get(key)
    }

    /// The file that the text at `key` names, relative to this one.
    pub fn file_at(&self, key: &str) -> Option<PathBuf> {
        self.0.file_at(key)
    }

    /// The document with its settings, without comments or anchors. A price list that it names
    /// is written into it, so that it can be saved anywhere.
    pub fn to_yaml(&self) -> String {
        let mut document = self.0.clone();
        if let Some(Ok(prices)) = self.file_at("prices").map(Document::open) {
            // `prices` was just found in this map, so it can be set.
            let _ = document.set("prices", &prices.into());
        }
        document.to_yaml()
    }

    /// The file's text with the settings written into it. Comments, order and units stay.
    pub fn rewritten(&self) -> Result<String, InputError> {
        self.0.rewritten()
    }

    /// Reads the document against `keys`. What is wrong is absent from the entry, and listed.
    pub fn check(&self, keys: &'static [Key]) -> (Entry, Vec<Problem>) {
        self.0.check(keys)
    }

    /// An error that shows each problem's source line, unless there are no problems.
    pub fn refuse(&self, problems: Vec<Problem>) -> Result<(), InputError> {
        self.0.refuse(problems)
    }

    /// An error that shows each problem's source line, found by its key if need be.
    pub fn error(&self, problems: Vec<Problem>) -> InputError {
        self.0.error(problems)
    }
}

/// The columns of a `column_grid` answer to `columns.*` and `columns.NAME` as listed ones do.
fn set(model: &mut Document, key: &str, value: &Fragment) -> Result<(), Problem> {
    let item_key = key.strip_prefix("columns.").and_then(|rest| rest.split_once('.'));
    if let Some((name, rest)) = item_key.filter(|_| model.has("column_grid")) {
        if name == "*" {
            model.set(&format!("column_grid.{rest}"), value)?;
            if !model.has("columns.1") {
                return Ok(());
            }
        } else if rest != "name" && !model.has(&format!("columns.{name}")) {
            let amendment = Fragment::parse(&format!("{{name: {}}}", scalar(name)))?;
            model.set("columns.+", &amendment)?;
        }
    }
    model.set(key, value)
}
