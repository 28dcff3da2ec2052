//! Comments, strings, numbers and tests in C.

use std::fmt::Write as _;

use panel_spec::{KeyPath, Panel};

use crate::emit::comment_text;

const WIDTH: usize = 100;

/// Paragraphs, in which a spec's text stays text.
pub struct Comment(Vec<String>);

impl Comment {
    pub fn new(summary: impl AsRef<str>) -> Self {
        Self(Vec::new()).paragraph(summary)
    }

    pub fn paragraph(mut self, text: impl AsRef<str>) -> Self {
        self.0.push(comment_text(text.as_ref()));
        self
    }

    pub fn note(self, note: &Option<String>) -> Self {
        note.iter().fold(self, Self::paragraph)
    }

    pub fn list(self, items: impl IntoIterator<Item = String>) -> Self {
        items.into_iter().fold(self, |comment, item| comment.paragraph(format!("- {item}")))
    }

    pub fn caveats(self, panel: &Panel, path: &KeyPath) -> Self {
        panel
            .caveats_at(path)
            .fold(self, |comment, caveat| comment.paragraph(format!("Caveat, {caveat}")))
    }

    /// For the end of a line.
    pub fn inline(&self) -> String {
        format!("/* {} */", self.0.join(" "))
    }

    /// For lines of its own.
    pub fn block(&self) -> String {
        if matches!(&self.0[..], [only] if only.len() + 6 <= WIDTH) {
            return self.inline();
        }
        // A line that ends in a backslash would be joined to the next.
        let is_full =
            |line: &str, word: &str| 4 + line.len() + word.len() > WIDTH && !line.ends_with('\\');
        let lines = self
            .0
            .iter()
            .flat_map(|paragraph| panel_spec::wrap(paragraph.split(' '), "  ", is_full));
        format!("/*{}\n */", lines.map(|line| format!("\n * {line}")).collect::<String>())
    }
}

/// A string literal in plain ASCII.
pub fn string(text: &str) -> String {
    let mut literal = String::from('"');
    for byte in text.bytes() {
        // `?` could be part of a trigraph.
        let _ = match byte {
            b'"' | b'\\' | b'?' => write!(literal, "\\{}", char::from(byte)),
            b' '..=b'~' => write!(literal, "{}", char::from(byte)),
            _ => write!(literal, "\\{byte:03o}"),
        };
    }
    literal + "\""
}

/// A value for a macro.
pub fn integer(value: i64) -> String {
    if value < 0 { format!("({value})") } else { value.to_string() }
}

pub fn hex(value: impl Into<u32>) -> String {
    format!("0x{:02X}u", value.into())
}

/// Whether the macro's `parameter` lies within `min..=max`. It is tested as a difference, because a
/// comparison that an unsigned type can't fail is a warning.
pub fn within(parameter: &str, min: i64, max: i64) -> String {
    let offset = if min == 0 { String::new() } else { format!(" - {min}u") };
    match max - min {
        span if span < u32::MAX.into() => {
            format!("(unsigned long long)({parameter}){offset} <= {span}u")
        }
        _ => format!("(unsigned long long)({parameter}) >> 32 == 0u"),
    }
}
