//! Doc comments, in which a spec's text stays text.

use std::fmt::Display;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::source::is_hidden;
use crate::{KeyPath, Panel, wrap};

const WIDTH: usize = 90;

/// A spec's text as Markdown that shows just that text.
pub(super) fn text(text: &(impl Display + ?Sized)) -> String {
    let letters: Vec<char> = text.to_string().chars().collect();
    let mut markdown = String::with_capacity(letters.len());
    for (index, &letter) in letters.iter().enumerate() {
        let (before, after) =
            (index.checked_sub(1).map(|index| letters[index]), letters.get(index + 1).copied());
        let is_markup = match letter {
            '_' => {
                !(before.is_some_and(char::is_alphanumeric)
                    && after.is_some_and(char::is_alphanumeric))
            }
            // A bare URL is a warning, and `--` and `...` would become other characters.
            ':' => after == Some('/'),
            '-' | '.' => before == Some(letter),
            _ => {
                "\\`*[]<>#|~&\"'".contains(letter)
                    && !(letter == '\'' && before.is_some_and(char::is_alphabetic))
            }
        };
        if is_markup {
            markdown.push('\\');
        }
        markdown.push(if is_hidden(letter) { ' ' } else { letter });
    }
    markdown
}

/// Paragraphs of Markdown.
pub(super) struct Docs(Vec<String>);

impl Docs {
    pub fn new(summary: impl AsRef<str>) -> Self {
        Self(Vec::new()).paragraph(summary)
    }

    pub fn paragraph(mut self, markdown: impl AsRef<str>) -> Self {
        self.separate();
        self.wrap("", markdown.as_ref());
        self
    }

    /// A spec's remark, if there is one.
    pub fn note(self, note: &Option<String>) -> Self {
        note.iter()
            .filter(|note| !note.is_empty())
            .fold(self, |docs, note| docs.paragraph(text(note)))
    }

    pub fn list(mut self, items: impl IntoIterator<Item = String>) -> Self {
        for (index, item) in items.into_iter().enumerate() {
            if index == 0 {
                self.separate();
            }
            self.wrap("- ", &item);
        }
        self
    }

    pub fn caveats(self, panel: &Panel, path: &KeyPath) -> Self {
        panel
            .caveats_at(path)
            .fold(self, |docs, caveat| docs.paragraph(format!("**Caveat**, {}", text(caveat))))
    }

    fn separate(&mut self) {
        if !self.0.is_empty() {
            self.0.push(String::new());
        }
    }

    /// `bullet` begins the first line, and the others are indented as far.
    fn wrap(&mut self, bullet: &str, markdown: &str) {
        let is_full = |line: &str, word: &str| 1 + bullet.len() + line.len() + word.len() > WIDTH;
        let mut lines = wrap(markdown.split_whitespace(), "", is_full).into_iter();
        self.0.push(format!(" {bullet}{}", without_marker(&lines.next().unwrap_or_default())));
        let indent = " ".repeat(bullet.len());
        self.0.extend(lines.map(|line| format!(" {indent}{}", without_marker(&line))));
    }
}

/// Escapes what would begin a list or underline a heading at the start of a line.
fn without_marker(line: &str) -> String {
    let word = line.split(' ').next().unwrap_or(line);
    let digits = word.len() - word.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let is_marker = matches!((digits, &word[digits..]), (1.., "." | ")") | (0, "+" | "-"))
        || word.starts_with('=');
    if is_marker { format!("{}\\{}", &line[..digits], &line[digits..]) } else { line.to_owned() }
}

impl ToTokens for Docs {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let lines = &self.0;
        tokens.extend(quote!(#(#[doc = #lines])*));
    }
}

/// `text` with a capital at its start.
pub(super) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_uppercase().chain(letters).collect()).unwrap_or_default()
}
