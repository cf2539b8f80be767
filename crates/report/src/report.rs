use base::{Language, Phrase};

/// What a command found, in each form that it can be given in.
pub trait Report {
    /// A short summary for a terminal.
    fn text(&self, language: Language) -> String;
    /// Everything, as JSON.
    fn json(&self) -> String;
    /// The files that `--out` writes. Drawings are made here and nowhere else.
    fn files(&self, language: Language) -> Vec<File>;
    /// What belongs on standard error.
    fn warnings(&self) -> Vec<Phrase>;
    /// Writes the JSON without holding it all, where it is large.
    fn write_json(&self, out: &mut dyn std::io::Write) -> std::io::Result<()> {
        out.write_all(self.json().as_bytes())
    }
    /// The name of a JSON file that is too large for [`Self::files`], which then leaves it out.
    fn large_json(&self) -> Option<&'static str> {
        None
    }
    /// The files that the results came from.
    fn inputs(&self) -> Vec<std::path::PathBuf> {
        Vec::new()
    }
}

/// A file of results.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct File {
    /// Without a folder, such as `report.html`.
    pub name: &'static str,
    /// The bytes to write, already encoded.
    pub content: Vec<u8>,
}

impl File {
    pub(crate) fn new(name: &'static str, content: impl Into<Vec<u8>>) -> Self {
        Self { name, content: content.into() }
    }
}
