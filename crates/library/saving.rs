//! Writing files whole or not at all, and never over a file that is not ours.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use base::{Language, Phrase, phrase};
use report::Report;
use tempfile::NamedTempFile;

use crate::ledger::{LEDGER, Ledger, entry};

/// Why nothing was saved.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.phrase())]
#[non_exhaustive]
pub enum SaveError {
    /// A new file's name is taken.
    Exists(PathBuf),
    /// A result would replace somebody else's work.
    NotOurs(PathBuf),
    /// The system refused. Its own message would name a temporary file, so only the kind is kept.
    Unwritable(PathBuf, io::ErrorKind),
}

impl SaveError {
    /// The message in every language.
    pub fn phrase(&self) -> Phrase {
        let (Self::Exists(path) | Self::NotOurs(path) | Self::Unwritable(path, _)) = self;
        let path = path.display();
        match self {
            Self::Exists(_) => phrase!(
                "{path} already exists; remove it or choose another name",
                "`{path}` já existe; apague-o ou escolha outro nome"
            ),
            Self::NotOurs(_) => phrase!(
                "{path} was not written by flatslab, or has been changed since, so nothing was written; move it, or choose another folder",
                "`{path}` não foi gravado pelo flatslab, ou foi alterado depois, e por isso nada foi gravado; mova-o, ou escolha outra pasta"
            ),
            Self::Unwritable(_, kind) => phrase!(
                "cannot write to {path}: {kind}; nothing was changed: close it if it is open, or choose another place",
                "não foi possível gravar `{path}`: {kind}; nada foi alterado: feche-o se estiver aberto, ou escolha outro lugar"
            ),
        }
    }
}

fn unwritable(path: &Path) -> impl Fn(io::Error) -> SaveError {
    move |error| SaveError::Unwritable(path.into(), error.kind())
}

/// Writes a report and its tables into a folder, and gives their names. The folder then holds
/// this run's results, or on an error the last run's. Only files that flatslab wrote there and
/// nobody has changed are replaced or removed.
pub fn save(
    report: &(impl Report + ?Sized),
    language: Language,
    folder: &Path,
) -> Result<Vec<&'static str>, SaveError> {
    fs::create_dir_all(folder).map_err(unwritable(folder))?;
    // Two runs take turns, where the system can lock a folder.
    let _turn = fs::File::open(folder).inspect(|folder| drop(folder.lock()));
    let staging = tempfile::Builder::new()
        .prefix(".flatslab-")
        .tempdir_in(folder)
        .map_err(unwritable(folder))?;
    let [new, old] = ["new", "old"].map(|name| staging.path().join(name));
    fs::create_dir(&new).and_then(|()| fs::create_dir(&old)).map_err(unwritable(folder))?;

    let names = stage_results(report, language, &new, folder)?;
    let ledger = Ledger::read(folder);
    let mut entries = Vec::new();
    let mut outgoing = Vec::new();
    for &name in &names {
        let path = folder.join(name);
        let fresh = entry(&new.join(name), name).map_err(unwritable(&path))?;
        if fs::symlink_metadata(&path).is_ok() {
            let is_ours =
                entry(&path, name).is_ok_and(|found| found == fresh || ledger.lists(&found));
            is_ours.then_some(()).ok_or(SaveError::NotOurs(path))?;
            outgoing.push(name);
        }
        entries.push(fresh);
    }
    for name in ledger.names().filter(|name| !names.contains(name)) {
        let path = folder.join(name);
        let is_an_input = report.inputs().iter().any(|input| is_same_file(input, &path));
        match entry(&path, name).ok().filter(|found| ledger.lists(found)) {
            Some(found) if is_an_input => entries.push(found),
            Some(_) if !outgoing.contains(&name) => outgoing.push(name),
            _ => {}
        }
    }
    fs::write(new.join(LEDGER), entries.join("\n") + "\n").map_err(unwritable(folder))?;

    let mut moves = Moves::default();
    let last_ledger = folder.join(LEDGER).exists().then_some(LEDGER);
    for name in outgoing.into_iter().chain(last_ledger) {
        moves.make(folder.join(name), old.join(name)).map_err(unwritable(&folder.join(name)))?;
    }
    for name in [LEDGER].iter().chain(&names) {
        moves.make(new.join(name), folder.join(name)).map_err(unwritable(&folder.join(name)))?;
    }
    moves.keep();
    Ok(names)
}

fn stage_results(
    report: &(impl Report + ?Sized),
    language: Language,
    staging: &Path,
    folder: &Path,
) -> Result<Vec<&'static str>, SaveError> {
    let mut names = Vec::new();
    for file in report.files(language) {
        fs::write(staging.join(file.name), &file.content)
            .map_err(unwritable(&folder.join(file.name)))?;
        names.push(file.name);
    }
    if let Some(name) = report.large_json() {
        let written =
            fs::File::create(staging.join(name)).and_then(|mut file| report.write_json(&mut file));
        written.map_err(unwritable(&folder.join(name)))?;
        names.push(name);
    }
    Ok(names)
}

fn is_same_file(a: &Path, b: &Path) -> bool {
    a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}

/// Renamings, which are undone unless they are kept. The old files all leave before a new one
/// comes, so even a power cut cannot mix two runs.
#[derive(Default)]
struct Moves(Vec<(PathBuf, PathBuf)>);

impl Moves {
    fn make(&mut self, from: PathBuf, to: PathBuf) -> io::Result<()> {
        fs::rename(&from, &to)?;
        self.0.push((from, to));
        Ok(())
    }

    fn keep(mut self) {
        self.0.clear();
    }
}

impl Drop for Moves {
    fn drop(&mut self) {
        for (from, to) in self.0.iter().rev() {
            // The opposite move has just worked, and the first error is the one to tell.
            let _ = fs::rename(to, from);
        }
    }
}

/// Writes a file that does not exist yet, such as a new model.
pub fn save_new(path: &Path, content: &str) -> Result<(), SaveError> {
    let staged = stage_beside(path, content);
    match staged.and_then(|file| file.persist_noclobber(path).map_err(|failure| failure.error)) {
        Ok(_) => Ok(()),
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {
            Err(SaveError::Exists(path.into()))
        }
        Err(error) => Err(unwritable(path)(error)),
    }
}

pub(crate) fn stage_beside(path: &Path, content: &str) -> io::Result<NamedTempFile> {
    let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty());
    // Made as any other file is, so that it has the usual permissions.
    let mut file = tempfile::Builder::new()
        .prefix(".flatslab-")
        .make_in(folder.unwrap_or(Path::new(".")), |path| fs::File::create_new(path))?;
    file.write_all(content.as_bytes())?;
    Ok(file)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moves_that_are_not_kept_are_undone() {
        let folder = tempfile::tempdir().unwrap();
        let path = |name: &str| folder.path().join(name);
        fs::write(path("report"), "last run").unwrap();
        let mut moves = Moves::default();
        moves.make(path("report"), path("aside")).unwrap();
        assert!(moves.make(path("absent"), path("report")).is_err());
        drop(moves);
        assert_eq!(fs::read_to_string(path("report")).unwrap(), "last run");
    }
}
