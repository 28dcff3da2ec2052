//! Where results go.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use crate::failure::{Failure, Result};

/// A file, or standard output if there is none or it is `-`.
pub struct Destination(pub Option<PathBuf>);

impl Destination {
    /// A file is replaced atomically, and only if it changed.
    pub fn write(&self, content: impl AsRef<[u8]>) -> Result {
        match self.file() {
            Some(path) => replace(path, content.as_ref()).map(drop),
            None => print(content),
        }
    }

    /// Refuses to write over a file that the command reads.
    pub fn spare<'a>(&self, inputs: impl IntoIterator<Item = &'a PathBuf>) -> Result {
        let Some(file) = self.file().filter(|file| file.is_file()) else { return Ok(()) };
        let own = fs::canonicalize(file).ok();
        if inputs.into_iter().any(|input| fs::canonicalize(input).ok() == own) {
            return Err(Failure::unwritable(file, "it is an input of this command"));
        }
        Ok(())
    }

    /// Refuses to write over any file. It is for specs, which people go on to edit.
    pub fn must_be_new(&self) -> Result {
        match self.file() {
            Some(file) if file.is_file() || file.is_dir() => Err(Failure::unwritable(
                file,
                "it exists already; remove it, or choose another name",
            )),
            _ => Ok(()),
        }
    }

    /// `None` for standard output.
    pub fn file(&self) -> Option<&Path> {
        self.0.as_deref().filter(|path| *path != Path::new("-"))
    }
}

/// Writes to standard output. A reader that stops early, as `head` does, is no error.
pub fn print(content: impl AsRef<[u8]>) -> Result {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(content.as_ref()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::unwritable(Path::new("standard output"), error))
        }
        _ => Ok(()),
    }
}

/// Whether the file holds just this content.
pub fn is_current(path: &Path, content: &[u8]) -> bool {
    let has_same_size =
        fs::metadata(path).is_ok_and(|file| file.is_file() && file.len() == content.len() as u64);
    has_same_size && fs::read(path).is_ok_and(|old| old == content)
}

/// Writes a file atomically, unless it is current. Returns whether it changed.
pub fn replace(path: &Path, content: &[u8]) -> Result<bool> {
    if is_current(path, content) {
        return Ok(false);
    }
    write_atomically(path, content).map_err(|error| Failure::unwritable(path, error))?;
    Ok(true)
}

fn write_atomically(path: &Path, content: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    // A rename would put a plain file in the place of a pipe or a device.
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, content);
    }
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder =
        target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // Not `tempfile()`, whose files only their owner can read.
    let mut file = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    file.write_all(content)?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.persist(target)?;
    Ok(())
}

/// What `--check` says of a file that isn't current.
pub fn stale(path: &Path) -> String {
    let state = if path.exists() { "stale" } else { "missing" };
    format!("{} is {state}; run the same command without --check", path.display())
}
