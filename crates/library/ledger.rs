//! The list that a folder keeps of the files that flatslab wrote in it.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

/// Each line has a file's fingerprint and its name.
pub(crate) const LEDGER: &str = ".flatslab-files";

pub(crate) struct Ledger(Vec<String>);

impl Ledger {
    pub fn read(folder: &Path) -> Self {
        let text = fs::read_to_string(folder.join(LEDGER)).unwrap_or_default();
        Self(text.lines().map(str::to_owned).collect())
    }

    pub fn lists(&self, entry: &str) -> bool {
        self.0.iter().any(|own| own == entry)
    }

    /// Only plain names, so that a ledger cannot point outside its folder.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let names = self.0.iter().filter_map(|entry| Some(entry.split_once(' ')?.1));
        names.filter(|name| !name.starts_with('.') && !name.contains(['/', '\\', ':']))
    }
}

/// The ledger's line for a plain file as it is now: the FNV-1a hash of its content, and its name.
pub(crate) fn entry(path: &Path, name: &str) -> io::Result<String> {
    if !fs::symlink_metadata(path)?.is_file() {
        return Err(io::ErrorKind::InvalidInput.into());
    }
    let mix = |hash: u64, byte: &u8| (hash ^ u64::from(*byte)).wrapping_mul(0x0100_0000_01b3);
    let mut hash = 0xcbf2_9ce4_8422_2325;
    let mut file = File::open(path)?;
    let mut buffer = vec![0; 1 << 16];
    loop {
        match file.read(&mut buffer)? {
            0 => return Ok(format!("{hash:016x} {name}")),
            count => hash = buffer[..count].iter().fold(hash, mix),
        }
    }
}
