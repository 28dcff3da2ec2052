use std::cell::Cell;

use crate::KeyPath;
use crate::printed::Mark;

/// Bytes of the text.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Span {
    pub start: usize,
    pub len: usize,
}

#[derive(Debug)]
pub(crate) struct Node {
    pub value: Value,
    /// A scalar's place, if it stands in the text as it reads.
    pub span: Option<Span>,
    /// The keys that the format has here. Known once the model has been read.
    pub known_keys: Cell<&'static [&'static str]>,
    /// Of a numeric cell that is no firm value. Known once the model has been read.
    pub mark: Cell<Option<Mark>>,
}

#[derive(Debug)]
pub(crate) enum Value {
    /// Nothing, `null`, or the dashes of an empty cell.
    Empty,
    /// Any other scalar, as spelt: `1.10` stays `1.10`.
    Text(String),
    List(Vec<Node>),
    Map(Vec<Entry>),
}

#[derive(Debug)]
pub(crate) struct Entry {
    pub key: String,
    pub span: Option<Span>,
    pub node: Node,
    /// The key of the format that a misspelt one is taken for, so that the checks can go on.
    pub meant: Cell<Option<&'static str>>,
}

impl Entry {
    pub fn name(&self) -> &str {
        self.meant.get().unwrap_or(&self.key)
    }
}

impl Node {
    pub fn new(value: Value, span: Option<Span>) -> Self {
        Self { value, span, known_keys: Cell::new(&[]), mark: Cell::new(None) }
    }

    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Whether this is a cell such as `TBD`, or holds one.
    pub fn has_placeholder(&self) -> bool {
        match &self.value {
            Value::List(items) => items.iter().any(Self::has_placeholder),
            Value::Map(entries) => entries.iter().any(|entry| entry.node.has_placeholder()),
            Value::Empty | Value::Text(_) => self.mark.get().is_some_and(Mark::is_empty_cell),
        }
    }

    pub fn entries(&self) -> &[Entry] {
        match &self.value {
            Value::Map(entries) => entries,
            _ => &[],
        }
    }

    /// The child with this key or index, and the place of its key.
    pub fn child(&self, key: &str) -> Option<(&Self, Option<Span>)> {
        match &self.value {
            Value::List(items) => {
                items.get(key.parse::<usize>().ok()?).map(|item| (item, item.first_span()))
            }
            _ => self
                .entries()
                .iter()
                .find(|entry| entry.key == key || entry.name() == key)
                .map(|entry| (&entry.node, entry.span)),
        }
    }

    /// The places of the key and of the value at `path`, or of the nearest key above it.
    pub fn spans(&self, path: &KeyPath) -> (Span, Span) {
        let (mut node, mut key_span) = (self, self.first_span().unwrap_or_default());
        for key in path.keys() {
            let Some((child, span)) = node.child(key) else { break };
            (node, key_span) = (child, span.unwrap_or(key_span));
        }
        (key_span, node.span.unwrap_or(key_span))
    }

    fn first_span(&self) -> Option<Span> {
        self.span.or_else(|| match &self.value {
            Value::List(items) => items.first()?.first_span(),
            _ => self.entries().first()?.span,
        })
    }
}
