//! Writing files whole or not at all, and never over a file that is not ours.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use design::Language;
use report::{File, Report};
use tempfile::NamedTempFile;

/// Lists the fingerprint and name of each file that we wrote in a folder.
const LEDGER: &str = ".flatslab-files";

/// Why nothing was saved.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SaveError {
    /// A new file's name is taken.
    #[error("{} already exists; remove it or choose another name", .0.display())]
    Exists(PathBuf),
    /// A result would replace somebody else's work.
    #[error(
        "{} was not written by flatslab, or has been changed since, so nothing was written; \
         move it, or choose another folder", .0.display()
    )]
    NotOurs(PathBuf),
    /// The system refused. Its own message would name a temporary file, so only the kind is kept.
    #[error("cannot write to {}: {}", .0.display(), .1)]
    Unwritable(PathBuf, io::ErrorKind),
}

/// Writes a report and its tables into a folder, and gives their names. It replaces only files
/// that flatslab wrote there and nobody has changed.
pub fn save(
    report: &impl Report,
    language: Language,
    folder: &Path,
) -> Result<Vec<&'static str>, SaveError> {
    let files = report.files(language);
    let ledger = next_ledger(folder, &files)?;
    let mut contents = vec![(LEDGER, ledger.as_bytes())];
    contents.extend(files.iter().map(|file| (file.name, file.content.as_slice())));
    write_all(folder, &contents)
        .map_err(|error| SaveError::Unwritable(folder.into(), error.kind()))?;
    Ok(files.iter().map(|file| file.name).collect())
}

/// Writes a file that does not exist yet, such as a new model.
pub fn save_new(path: &Path, content: &str) -> Result<(), SaveError> {
    let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty());
    let staged = stage(folder.unwrap_or(Path::new(".")), content.as_bytes());
    let written =
        staged.and_then(|file| file.persist_noclobber(path).map_err(|failure| failure.error));
    match written {
        Ok(_) => Ok(()),
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {
            Err(SaveError::Exists(path.into()))
        }
        Err(error) => Err(SaveError::Unwritable(path.into(), error.kind())),
    }
}

/// The ledger once these files are written. A file in the way that is not in it is an error.
fn next_ledger(folder: &Path, files: &[File]) -> Result<String, SaveError> {
    let ledger = fs::read_to_string(folder.join(LEDGER)).unwrap_or_default();
    let is_replaced = |line: &&str| {
        files.iter().any(|file| line.split_once(' ').is_some_and(|(_, name)| name == file.name))
    };
    let mut entries: Vec<String> =
        ledger.lines().filter(|line| !is_replaced(line)).map(str::to_owned).collect();
    for file in files {
        let path = folder.join(file.name);
        let new = entry(file.name, &file.content);
        if let Ok(found) = fs::symlink_metadata(&path) {
            let content = found.is_file().then(|| fs::read(&path).ok()).flatten();
            let old = content.map(|content| entry(file.name, &content));
            let is_ours = |old: &String| *old == new || ledger.lines().any(|line| line == old);
            let old = old.filter(is_ours).ok_or(SaveError::NotOurs(path))?;
            // It stays listed, in case this run is cut short before replacing it.
            entries.extend((old != new).then_some(old));
        }
        entries.push(new);
    }
    Ok(entries.join("\n") + "\n")
}

/// The FNV-1a hash of the content, and the name.
fn entry(name: &str, content: &[u8]) -> String {
    let mix = |hash: u64, byte: &u8| (hash ^ u64::from(*byte)).wrapping_mul(0x0100_0000_01b3);
    format!("{:016x} {name}", content.iter().fold(0xcbf2_9ce4_8422_2325, mix))
}

/// No file is replaced until all are staged.
fn write_all(folder: &Path, contents: &[(&str, &[u8])]) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let mut staged = Vec::new();
    for (name, content) in contents {
        staged.push((name, stage(folder, content)?));
    }
    for (name, file) in staged {
        file.persist(folder.join(name))?;
    }
    Ok(())
}

fn stage(folder: &Path, content: &[u8]) -> io::Result<NamedTempFile> {
    // Made as any other file is, so that it has the usual permissions.
    let mut file = tempfile::Builder::new()
        .prefix(".flatslab-")
        .make_in(folder, |path| fs::File::create_new(path))?;
    file.write_all(content)?;
    Ok(file)
}
