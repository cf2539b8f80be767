use std::fmt;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::Arc;

use super::grammar::{self, Entry, Key};
use super::yaml::{self, Node};
use super::{decode, read_bytes};
use crate::{InputError, Problem, limits};

/// A parsed YAML file, and the settings made over it. Clones share the parsed tree, so each
/// variant of a model costs only what it changes.
#[derive(Debug, Clone)]
pub struct Source {
    path: Arc<Path>,
    text: Arc<str>,
    root: Node,
}

/// `KEY=VALUE`, as `--set` takes it. The value is YAML; an empty one removes the key.
///
/// A key enters a list by an item's name, by its place counted from 1, or by `*` for every item:
/// `columns.P7.size`, `columns.*.size`. `columns.+` adds an item.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setting {
    pub key: String,
    pub value: String,
}

impl Setting {
    pub fn new(key: impl Into<String>, value: impl fmt::Display) -> Self {
        Self { key: key.into(), value: value.to_string() }
    }
}

impl FromStr for Setting {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Self, Problem> {
        match text.split_once('=') {
            Some((key, value)) if !key.trim().is_empty() => Ok(Self::new(key.trim(), value.trim())),
            _ => Err(Problem::new("expected KEY=VALUE, such as slab.thickness=22cm")),
        }
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.key, self.value)
    }
}

impl Source {
    pub fn open(path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        let text = decode(&read_bytes(path, limits::YAML_BYTES)?);
        Self::parse(path, &text.map_err(|problem| InputError::new(path.display(), [problem]))?)
    }

    /// Parses `text` as though it were the file at `path`.
    pub fn parse(path: impl AsRef<Path>, text: &str) -> Result<Self, InputError> {
        // Text pasted from a web page or a word processor brings no-break spaces.
        let text: Arc<str> = text.trim_start_matches('\u{feff}').replace('\u{a0}', " ").into();
        let unparsed = Self { path: path.as_ref().into(), text, root: Node::default() };
        match yaml::parse(&unparsed.text) {
            Ok(root) if root.is_empty() => {
                Err(unparsed.error(vec![Problem::new("the file is empty")]))
            }
            Ok(root) => Ok(Self { root, ..unparsed }),
            Err(problem) => Err(unparsed.error(vec![problem])),
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// A variant with these settings made, in order.
    pub fn with(&self, settings: &[Setting]) -> Result<Self, InputError> {
        let mut variant = self.clone();
        let mut problems = Vec::new();
        for Setting { key, value } in settings {
            let made = yaml::parse(value).and_then(|node| variant.set(key, &node.unplaced()));
            problems.extend(made.err().map(|problem| problem.at_span(None).at_key(key)));
        }
        if problems.is_empty() {
            Ok(variant)
        } else {
            Err(InputError::new(self.path.display(), problems))
        }
    }

    /// The columns of a `column_grid` answer to `columns.*` and `columns.NAME` as listed ones do.
    fn set(&mut self, key: &str, node: &Node) -> Result<(), Problem> {
        let item_key = key.strip_prefix("columns.").and_then(|rest| rest.split_once('.'));
        if let Some((name, rest)) = item_key.filter(|_| self.has("column_grid")) {
            if name == "*" {
                self.root.set(&format!("column_grid.{rest}"), node)?;
                if !self.has("columns.1") {
                    return Ok(());
                }
            } else if rest != "name" && !self.has(&format!("columns.{name}")) {
                let amendment = yaml::parse(&format!("{{name: {}}}", yaml::scalar(name)))?;
                self.root.set("columns.+", &amendment.unplaced())?;
            }
        }
        self.root.set(key, node)
    }

    pub fn has(&self, key: &str) -> bool {
        self.node(key).is_some()
    }

    /// The value at `key` as YAML on one line, if there is one.
    pub fn get(&self, key: &str) -> Option<String> {
        self.node(key).map(Node::to_flow)
    }

    fn node(&self, key: &str) -> Option<&Node> {
        let (node, _, whole) = self.root.find(key);
        (whole && !node.is_empty()).then_some(node)
    }

    /// The file that the text at `key` names, relative to this one.
    pub fn file_at(&self, key: &str) -> Option<PathBuf> {
        let name = self.node(key)?.text()?.replace('\\', "/");
        Some(self.path.parent()?.join(name))
    }

    /// The document with its settings, without comments or anchors. A price list that it names
    /// is written into it, so that it can be saved anywhere.
    pub fn to_yaml(&self) -> String {
        let mut root = self.root.clone();
        if let Some(Ok(prices)) = self.file_at("prices").map(Self::open) {
            // `prices` was just found in this map, so it can be set.
            let _ = root.set("prices", &prices.root);
        }
        root.to_yaml()
    }

    /// Reads the document against `keys`. What is wrong is absent from the entry, and listed.
    pub fn check(&self, keys: &'static [Key]) -> (Entry, Vec<Problem>) {
        grammar::check(&self.root, keys)
    }

    /// An error that shows each problem's source line, unless there are no problems.
    pub fn refuse(&self, problems: Vec<Problem>) -> Result<(), InputError> {
        if problems.is_empty() { Ok(()) } else { Err(self.error(problems)) }
    }

    /// An error that shows each problem's source line, found by its key if need be.
    pub fn error(&self, mut problems: Vec<Problem>) -> InputError {
        let unplaced = problems.iter_mut().filter(|p| p.span.is_none() && !p.key.is_empty());
        for problem in unplaced.take(1000) {
            let (node, span, _) = self.root.find(&problem.key);
            problem.span = span.filter(|_| node.span.is_some() && !std::ptr::eq(node, &self.root));
        }
        InputError::in_text(&self.path.display().to_string(), &self.text, problems)
    }
}
