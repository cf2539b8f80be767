//! The model on disk: the only file that the workbench writes.

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{fs, io};

use base::{Phrase, phrase};
use input::{InputError, Problem, decode, limits, read_bytes};
use model::Source;

use crate::SaveError;
use crate::saving::stage_beside;

const BYTE_ORDER_MARK: &str = "\u{feff}";

pub(super) struct ModelFile {
    pub path: PathBuf,
    /// The price list that the model named at the start, which may lie in another folder.
    prices: Option<PathBuf>,
    saving: Mutex<()>,
}

impl ModelFile {
    /// The file need not exist yet, but its folder must.
    pub fn new(path: &Path) -> Result<Self, InputError> {
        let prices = Source::open(path).ok().and_then(|source| source.file_at("prices"));
        let file = Self { path: path.to_owned(), prices, saving: Mutex::new(()) };
        if !file.folder().is_dir() {
            return Err(InputError::new(
                path.display(),
                [Problem::new("its folder does not exist").help("make it first")],
            ));
        }
        file.text().map(|_| file)
    }

    fn folder(&self) -> &Path {
        self.path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
    }

    pub fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    fn bytes(&self) -> Result<Option<Vec<u8>>, InputError> {
        self.path.exists().then(|| read_bytes(&self.path, limits::YAML_BYTES)).transpose()
    }

    fn decoded(&self, bytes: Option<&[u8]>) -> Result<Option<String>, InputError> {
        bytes
            .map(decode)
            .transpose()
            .map_err(|problem| InputError::new(self.path.display(), [problem]))
    }

    /// None if there is no file yet.
    pub fn text(&self) -> Result<Option<String>, InputError> {
        self.decoded(self.bytes()?.as_deref())
    }

    /// A text from the page as this model. It may name no file outside the model's folder.
    pub fn source(&self, text: &str) -> Result<Source, InputError> {
        let source = Source::parse(&self.path, text)?;
        let is_within = |prices: &Path| {
            let found = prices.canonicalize().ok().zip(self.folder().canonicalize().ok());
            found.is_some_and(|(prices, folder)| prices.starts_with(folder))
        };
        if source
            .file_at("prices")
            .is_some_and(|prices| Some(&prices) != self.prices.as_ref() && !is_within(&prices))
        {
            let problem = Problem::new(phrase!(
                "there is no such file in the model's folder",
                "esse arquivo não existe na pasta do modelo"
            ));
            let help = phrase!(
                "put it there, or save and start the workbench again",
                "coloque-o lá, ou salve e reinicie a bancada"
            );
            return Err(source.error(vec![problem.at_key("prices").help(help)]));
        }
        Ok(source)
    }

    /// Replaces the file whole, unless it no longer holds `last_seen`. Its line ends are kept.
    pub fn save(&self, text: &str, last_seen: Option<&str>) -> Result<(), Phrase> {
        let _turn = self.saving.lock();
        let told = |error: InputError| Phrase::worded(|language| error.text(language));
        let old = self.bytes().map_err(told)?;
        if self.decoded(old.as_deref()).map_err(told)?.as_deref() != last_seen {
            return Err(phrase!(
                "the file was changed in another editor, and was not overwritten",
                "o arquivo foi alterado em outro editor, e não foi sobrescrito"
            ));
        }
        let Some(old) = old else {
            return crate::save_new(&self.path, text).map_err(|error| error.phrase());
        };
        let mark = if old.starts_with(BYTE_ORDER_MARK.as_bytes()) { BYTE_ORDER_MARK } else { "" };
        let line_end = if old.contains(&b'\r') { "\r\n" } else { "\n" };
        self.replace(&format!("{mark}{}", text.replace('\n', line_end)))
            .map_err(|error| SaveError::Unwritable(self.path.clone(), error.kind()).phrase())
    }

    fn replace(&self, content: &str) -> io::Result<()> {
        // A link stays a link.
        let target = self.path.canonicalize()?;
        let permissions = fs::metadata(&target)?.permissions();
        if permissions.readonly() {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let staged = stage_beside(&target, content)?;
        staged.as_file().set_permissions(permissions)?;
        staged.as_file().sync_all()?;
        staged.persist(target)?;
        Ok(())
    }
}
