//! Writing files whole or not at all, and never over a file that is not ours.

use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::{SIGINT, SIGTERM};
use tempfile::NamedTempFile;

use crate::failure::Failure;

/// Lists the fingerprint and name of each file that we wrote in a folder.
const LEDGER: &str = ".flatslab-files";

/// Writes a file that does not exist yet.
pub fn new_file(path: &Path, content: &str) -> Result<(), Failure> {
    let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty());
    let written = uninterrupted(|| {
        let staged = stage(folder.unwrap_or(Path::new(".")), content.as_bytes())?;
        staged.persist_noclobber(path).map(drop).map_err(|failure| failure.error)
    });
    written.map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => already_exists(path),
        _ => unwritable(path, &error),
    })
}

pub fn already_exists(path: &Path) -> Failure {
    Failure::bad_input(format!(
        "{} already exists; remove it or choose another name",
        path.display()
    ))
}

/// Writes `files` into `folder`. It replaces only files that it wrote and nobody has changed.
pub fn into_folder(folder: &Path, files: &[report::File]) -> Result<(), Failure> {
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
            let Some(old) = old.filter(|old| *old == new || ledger.lines().any(|line| line == old))
            else {
                return Err(Failure::bad_input(format!(
                    "{} was not written by flatslab, or has been changed since, so nothing was \
                     written; move it, or choose another folder",
                    path.display()
                )));
            };
            // It stays listed, in case this run is cut short before replacing it.
            entries.extend((old != new).then_some(old));
        }
        entries.push(new);
    }
    let ledger = entries.join("\n") + "\n";
    let contents = [(LEDGER, ledger.as_bytes())]
        .into_iter()
        .chain(files.iter().map(|f| (f.name, &f.content[..])));
    let written = uninterrupted(|| {
        fs::create_dir_all(folder)?;
        let staged = contents.map(|(name, content)| Ok((name, stage(folder, content)?)));
        for (name, file) in staged.collect::<io::Result<Vec<_>>>()? {
            file.persist(folder.join(name))?;
        }
        Ok(())
    });
    written.map_err(|error| unwritable(folder, &error))
}

fn unwritable(path: &Path, error: &io::Error) -> Failure {
    // The error's own text would name a temporary file.
    Failure::bad_input(format!("cannot write to {}: {}", path.display(), error.kind()))
}

/// The FNV-1a hash of the content, and the name.
fn entry(name: &str, content: &[u8]) -> String {
    let mix = |hash: u64, byte: &u8| (hash ^ u64::from(*byte)).wrapping_mul(0x0100_0000_01b3);
    format!("{:016x} {name}", content.iter().fold(0xcbf2_9ce4_8422_2325, mix))
}

fn stage(folder: &Path, content: &[u8]) -> io::Result<NamedTempFile> {
    // Made as any other file is, so that it has the usual permissions.
    let mut file = tempfile::Builder::new()
        .prefix(".flatslab-")
        .make_in(folder, |path| fs::File::create_new(path))?;
    file.write_all(content)?;
    Ok(file)
}

/// Holds Ctrl-C back until `work` is over, so that it leaves no temporary file.
fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    static SIGNALS: LazyLock<(Arc<AtomicBool>, Arc<AtomicUsize>)> = LazyLock::new(|| {
        let (may_stop, caught) = (Arc::new(AtomicBool::new(true)), Arc::default());
        for signal in [SIGINT, SIGTERM] {
            // Without the handlers, files are still whole; only a temporary one may stay.
            let _ = signal_hook::flag::register_conditional_default(signal, Arc::clone(&may_stop))
                .and_then(|_| {
                    signal_hook::flag::register_usize(signal, Arc::clone(&caught), signal as usize)
                });
        }
        (may_stop, caught)
    });
    let (may_stop, caught) = &*SIGNALS;
    may_stop.store(false, Ordering::SeqCst);
    let result = work();
    may_stop.store(true, Ordering::SeqCst);
    match caught.load(Ordering::SeqCst) {
        0 => result,
        signal => std::process::exit(128 + signal as i32),
    }
}
