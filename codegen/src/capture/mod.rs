//! Reads a capture as a stream. Its form is told from its content.

mod columns;
mod csv;
mod lines;
mod numbers;
mod sink;
mod time;
mod vcd;

use std::io::Read;
use std::path::Path;

use crate::failure::Result;
use crate::text::one_line;
use columns::Columns;
use lines::Lines;
pub(crate) use sink::Sink;
pub(crate) use time::Time;

pub(crate) struct Channel {
    pub name: String,
    /// With its scopes, in a VCD.
    pub full_name: String,
    pub is_one_bit: bool,
}

enum Form {
    Vcd(vcd::Header),
    Csv(Columns),
}

/// A VCD file, or a CSV file from sigrok or Saleae Logic, of which the header has been read.
pub struct Capture {
    lines: Lines,
    form: Form,
}

impl Capture {
    /// Opens a file. If standard error is a terminal, it shows how much has been read.
    pub fn open(path: &Path) -> Result<Self> {
        Self::start(Lines::open(path)?)
    }

    /// Takes any stream. Errors call it `name`.
    pub fn from_reader(name: &Path, source: impl Read + 'static) -> Result<Self> {
        Self::start(Lines::new(name, source))
    }

    fn start(mut lines: Lines) -> Result<Self> {
        let mut preamble = columns::Preamble::default();
        loop {
            if !lines.advance()? {
                return Err(lines.error("the capture has no samples"));
            }
            let line = lines.current();
            if line.starts_with(b"PK\x03\x04") || line.starts_with(b"<SALEAE>") {
                return Err(lines.error("this is the analyser's own file: export it as VCD or CSV"));
            }
            if !preamble.take(line).map_err(|cause| lines.error(cause))? {
                break;
            }
        }
        let form = if lines.current().starts_with(b"$") {
            Form::Vcd(vcd::Header::read(&mut lines)?)
        } else {
            Form::Csv(Columns::of(lines.current(), preamble).map_err(|cause| lines.error(cause))?)
        };
        Ok(Self { lines, form })
    }

    pub(crate) fn channels(&self) -> &[Channel] {
        match &self.form {
            Form::Vcd(header) => &header.channels,
            Form::Csv(columns) => &columns.channels,
        }
    }

    /// Reads the samples of the channels at the indices `probed`. The result is a note for the
    /// user, if the file needs one.
    pub(crate) fn read(
        mut self,
        probed: &[usize],
        sink: &mut impl Sink,
    ) -> Result<Option<&'static str>> {
        let note = match &self.form {
            Form::Vcd(header) => vcd::read(&mut self.lines, header, probed, sink).map(|()| None),
            Form::Csv(columns) => csv::read(&mut self.lines, columns, probed, sink),
        }?;
        if !sink.has_started() {
            return Err(self.lines.error("the capture has no samples"));
        }
        Ok(note)
    }
}

fn text(bytes: &[u8]) -> String {
    one_line(&String::from_utf8_lossy(bytes))
}

/// The start of something from the file, for a message.
fn quote(bytes: &[u8]) -> String {
    const SHOWN: usize = 40;
    let rest = if bytes.len() > SHOWN { "..." } else { "" };
    format!("`{}{rest}`", text(&bytes[..bytes.len().min(SHOWN)]))
}
