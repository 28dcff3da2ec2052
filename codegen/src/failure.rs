//! The ways in which a command ends badly, and their exit codes.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

/// A value, or why a command ends without it.
pub type Result<T = ()> = std::result::Result<T, Failure>;

/// The answer to a question, such as whether a timing is legal.
#[derive(Debug)]
pub struct Answer {
    /// If not, the command ends with [`Failure::No`].
    pub is_yes: bool,
    /// The reasons, for people to read.
    pub text: String,
}

/// Why a command ends badly.
#[derive(Debug)]
pub enum Failure {
    /// Exit 1: the input is wrong.
    Input(String),
    /// Exit 1: the answer is no, or the input is wrong, and the command has said why.
    No,
    /// Exit 2: bad usage, or a file that can't be read or written.
    Usage(String),
}

impl Failure {
    pub(crate) fn unreadable(path: &Path, error: impl Display) -> Self {
        Self::Usage(format!("can't read {}: {error}", path.display()))
    }

    pub(crate) fn unwritable(path: &Path, error: impl Display) -> Self {
        Self::Usage(format!("can't write {}: {error}", path.display()))
    }

    /// Shows the message on standard error, and gives the exit code.
    pub fn report(self) -> ExitCode {
        if let Self::Input(message) | Self::Usage(message) = &self {
            say(format_args!("error: {message}"));
        }
        ExitCode::from(if matches!(self, Self::Usage(_)) { 2 } else { 1 })
    }
}

/// A line on standard error. Unlike `eprintln!`, it doesn't panic if that is closed.
pub fn say(line: impl Display) {
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}
