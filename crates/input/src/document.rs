use std::path::{Path, PathBuf};
use std::sync::Arc;

use base::phrase;

use crate::grammar::{Entry, Key};
use crate::yaml::Node;
use crate::{InputError, Problem, Setting, decode, grammar, limits, read_bytes, yaml};

/// A parsed YAML file, and the settings made over it. Clones share the parsed tree, so each
/// variant costs only what it changes.
#[derive(Debug, Clone)]
pub struct Document {
    path: Arc<Path>,
    text: Arc<str>,
    root: Node,
}

/// A YAML value from outside a document, to be set in it.
#[derive(Debug, Clone)]
pub struct Fragment(Node);

impl Fragment {
    /// Reads one value, such as `22 cm` or `{name: P7}`.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        yaml::parse(text).map(|node| Self(node.unplaced()))
    }
}

impl From<Document> for Fragment {
    fn from(document: Document) -> Self {
        Self(document.root.unplaced())
    }
}

impl Document {
    /// Reads and parses the file at `path`, in UTF-8, UTF-16 or Windows-1252.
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
            Ok(root) if root.is_empty() => Err(unparsed
                .error(vec![Problem::new(phrase!("the file is empty", "o arquivo está vazio"))])),
            Ok(root) => Ok(Self { root, ..unparsed }),
            Err(problem) => Err(unparsed.error(vec![problem])),
        }
    }

    /// The file that messages name, and that other files are found from.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// A variant with these settings made, in order.
    pub fn with(&self, settings: &[Setting]) -> Result<Self, InputError> {
        self.with_each(settings, Self::set)
    }

    /// As [`Self::with`], for a format in which one setting may change several keys.
    pub fn with_each(
        &self,
        settings: &[Setting],
        set: fn(&mut Self, &str, &Fragment) -> Result<(), Problem>,
    ) -> Result<Self, InputError> {
        let mut variant = self.clone();
        let mut problems = Vec::new();
        for Setting { key, value } in settings {
            let made = Fragment::parse(value).and_then(|value| set(&mut variant, key, &value));
            if let Err(problem) = made {
                problems.push(problem.at_span(None).at_key(key));
            }
        }
        if problems.is_empty() {
            Ok(variant)
        } else {
            Err(InputError::new(self.path.display(), problems))
        }
    }

    /// Puts `value` at a dotted key, making the maps on the way. An empty value removes the key.
    pub fn set(&mut self, key: &str, value: &Fragment) -> Result<(), Problem> {
        self.root.set(key, &value.0)
    }

    /// Whether there is a value at a dotted key, such as `columns.P7.size`.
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
        // A document parsed from a text may have an empty path, which has no parent.
        let folder = self.path.parent().unwrap_or(Path::new(""));
        Some(folder.join(name))
    }

    /// The document with its settings, without comments or anchors.
    pub fn to_yaml(&self) -> String {
        self.root.to_yaml()
    }

    /// The file's text with the settings written into it. Comments, order and spelling stay.
    pub fn rewritten(&self) -> Result<String, InputError> {
        let text = yaml::parse(&self.text)
            .ok()
            .and_then(|old| yaml::rewritten(&self.text, &old, &self.root));
        text.ok_or_else(|| {
            let problem = Problem::new(phrase!(
                "this change cannot be written without changing other values, which an anchor may tie to it",
                "esta alteração não pode ser gravada sem mudar outros valores, talvez ligados a ela por uma âncora"
            ));
            self.error(vec![problem.help(phrase!("make it in the text", "faça-a no texto"))])
        })
    }

    /// The document as JSON, with every single value as a text and every key in its usual spelling.
    pub fn to_json(&self) -> serde_json::Value {
        self.root.to_json()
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
