//! The only module that names `serde_yaml`, which is archived upstream.
//!
//! It reads a file twice. Asked for anything, `serde_yaml` turns `1.10` into a float; asked for a
//! string, it gives the spelling, but then it must be known that a scalar comes next. So the first
//! pass takes the shape and the second the text. A string that is borrowed from the input also
//! tells its place.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::node::Entry;
use super::prescan::{self, Masked};
use super::{MAX_DEPTH, Node, Span, TOO_DEEP, TOO_DEEP_HELP, Value, keys, syntax};
use crate::finding::{Findings, Place, Problem};
use crate::number::DASHES;
use crate::source::is_hidden;

const MAX_NODES: usize = 100_000;
/// An alias of a long string is a single node, so text has a limit of its own.
const MAX_TEXT: usize = 4 << 20;
/// Each key is copied into the path of all that lies under it.
const MAX_KEY: usize = 1000;
const MERGE_KEY: &str = "<<";

pub(crate) fn parse(text: &str, findings: &mut Findings) -> Option<Node> {
    if let Some((offset, problem)) = prescan::too_costly(text) {
        findings.error(Place::Offset(offset), problem.message, problem.help);
        return None;
    }
    let masked = Masked::new(text);
    let budget = Budget::default();
    let mut errors = Vec::new();
    match read(&masked, &budget, &mut errors) {
        Ok(Some(root)) if errors.is_empty() => return Some(root),
        Ok(Some(_)) => {}
        Ok(None) => {
            let problem = Problem::new("the file is empty", "`panel-codegen new` writes a starter");
            errors.push((Place::Offset(0), problem));
        }
        Err(error) => {
            let offset =
                masked.source_offset(error.location().map_or(0, |location| location.index()));
            let (offset, problem) = match budget.problem.take() {
                Some(problem) => (offset, problem),
                None => syntax::explain(&error.to_string(), text, offset),
            };
            errors.push((Place::Offset(offset), problem));
        }
    }
    for (place, problem) in errors {
        findings.error(place, problem.message, problem.help);
    }
    None
}

fn read(
    masked: &Masked,
    budget: &Budget,
    errors: &mut Vec<(Place, Problem)>,
) -> serde_yaml::Result<Option<Node>> {
    let documents = || serde_yaml::Deserializer::from_str(&masked.text).enumerate();
    let mut found = None;
    for (index, document) in documents() {
        let shape = ShapeOf { budget, depth: 0, is_extra: found.is_some(), is_key: false }
            .deserialize(document)?;
        if !matches!(shape, Shape::Empty) {
            found = Some((index, shape));
        }
    }
    let Some((index, shape)) = found else { return Ok(None) };
    let errors = &RefCell::new(errors);
    let document = documents().nth(index);
    document
        .map(|(_, document)| NodeOf { shape: &shape, masked, errors }.deserialize(document))
        .transpose()
}

enum Shape {
    Empty,
    Scalar,
    List(Vec<Shape>),
    /// Of the values. Keys are scalars.
    Map(Vec<Shape>),
}

#[derive(Default)]
struct Budget {
    nodes: Cell<usize>,
    text: Cell<usize>,
    /// Why the first pass was stopped. The error that carries it up only adds the place.
    problem: Cell<Option<Problem>>,
}

#[derive(Clone, Copy)]
struct ShapeOf<'a> {
    budget: &'a Budget,
    depth: usize,
    /// An earlier document already holds a spec.
    is_extra: bool,
    is_key: bool,
}

impl ShapeOf<'_> {
    fn stop<T, E: de::Error>(self, message: &str, help: &str) -> Result<T, E> {
        self.budget.problem.set(Some(Problem::new(message, help)));
        Err(E::custom(message))
    }

    fn count<E: de::Error>(self, text: usize) -> Result<(), E> {
        self.budget.nodes.update(|nodes| nodes + 1);
        self.budget.text.update(|sum| sum + text);
        if self.budget.nodes.get() > MAX_NODES {
            self.stop(
                "the file has more than 100000 nodes once its aliases are expanded",
                "a spec holds one panel; look for aliases that repeat aliases",
            )
        } else if self.budget.text.get() > MAX_TEXT {
            self.stop(
                "the file has more than 4 MiB of text once its aliases are expanded",
                "look for a long text that aliases repeat",
            )
        } else {
            Ok(())
        }
    }

    fn scalar<E: de::Error>(self, text: usize) -> Result<Shape, E> {
        self.inner::<E>(0)?;
        self.count(text).map(|()| Shape::Scalar)
    }

    fn inner<E: de::Error>(self, levels: usize) -> Result<Self, E> {
        if self.is_extra {
            self.stop(
                "the file holds a second document",
                "a spec holds one panel: remove the `---` above, or split the file",
            )
        } else if self.is_key && levels > 0 {
            self.stop(
                "this key is a list or a map",
                "a key is plain text; give several pins as \"17,28\", in quotes",
            )
        } else if self.depth + levels > MAX_DEPTH {
            self.stop(TOO_DEEP, TOO_DEEP_HELP)
        } else {
            Ok(Self { depth: self.depth + levels, ..self })
        }
    }
}

impl<'de> DeserializeSeed<'de> for ShapeOf<'_> {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($visit:ident($type:ty)),*) => {$(
        fn $visit<E: de::Error>(self, _: $type) -> Result<Shape, E> {
            self.scalar(0)
        }
    )*};
}

impl<'de> Visitor<'de> for ShapeOf<'_> {
    type Value = Shape;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("any value")
    }

    scalars!(
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_i128(i128),
        visit_u128(u128),
        visit_f64(f64)
    );

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Shape, E> {
        self.scalar(text.len())
    }

    fn visit_unit<E: de::Error>(self) -> Result<Shape, E> {
        self.count(0).map(|()| Shape::Empty)
    }

    fn visit_none<E: de::Error>(self) -> Result<Shape, E> {
        self.visit_unit()
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, _: A) -> Result<Shape, A::Error> {
        self.stop(
            "YAML takes a word that starts with `!` for a tag, and a spec has none",
            "put the text in quotes",
        )
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Shape, A::Error> {
        self.count(0)?;
        let (inner, mut items) = (self.inner(1)?, Vec::new());
        while let Some(item) = list.next_element_seed(inner)? {
            items.push(item);
        }
        Ok(Shape::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Shape, A::Error> {
        self.count(0)?;
        let (inner, mut values) = (self.inner(1)?, Vec::new());
        while map.next_key_seed(Self { is_key: true, ..inner })?.is_some() {
            values.push(map.next_value_seed(inner)?);
        }
        Ok(Shape::Map(values))
    }
}

#[derive(Clone, Copy)]
struct NodeOf<'a, 'e> {
    shape: &'a Shape,
    masked: &'a Masked,
    errors: &'a RefCell<&'e mut Vec<(Place, Problem)>>,
}

impl NodeOf<'_, '_> {
    fn report(self, span: Option<Span>, message: String, help: &str) {
        self.errors
            .borrow_mut()
            .push((Place::Span(span.unwrap_or_default()), Problem::new(message, help)));
    }

    fn scalar(self, text: &str, span: Option<Span>) -> Node {
        Node::new(
            if matches!(self.shape, Shape::Empty) {
                Value::Empty
            } else {
                Value::Text(self.masked.restore(text))
            },
            span,
        )
    }

    /// Refuses repeated keys, which `serde_yaml` would let pass, and applies merge keys.
    fn map(self, written: Vec<Entry>) -> Vec<Entry> {
        let mut keys = HashSet::with_capacity(written.len());
        for entry in &written {
            if entry.key.len() > MAX_KEY {
                let message = format!("this key is longer than {MAX_KEY} bytes");
                self.report(entry.span, message, "shorten it");
            } else if !keys.insert(entry.key.as_str()) && !keys::is_cut_off_digits(entry) {
                self.report(
                    entry.span,
                    format!("the key `{}` is given twice", entry.key),
                    "check both against the datasheet: correct this key, and remove it only if it is a copy",
                );
            }
        }
        if !keys.contains(MERGE_KEY) {
            return written;
        }
        let mut keys: HashSet<String> = keys.into_iter().map(str::to_owned).collect();
        let mut entries = Vec::new();
        for entry in written {
            if entry.key != MERGE_KEY {
                entries.push(entry);
                continue;
            }
            let sources = match entry.node.value {
                Value::List(sources) => sources,
                _ => vec![entry.node],
            };
            for source in sources {
                match source.value {
                    Value::Map(merged) => entries.extend(
                        merged.into_iter().filter(|merged| keys.insert(merged.key.clone())),
                    ),
                    _ => self.report(
                        entry.span,
                        "`<<` merges maps, and this is none".to_owned(),
                        "write `<<: *anchor`",
                    ),
                }
            }
        }
        entries
    }
}

impl<'de> DeserializeSeed<'de> for NodeOf<'_, '_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        match self.shape {
            Shape::Empty | Shape::Scalar => deserializer.deserialize_str(self),
            Shape::List(_) | Shape::Map(_) => deserializer.deserialize_any(self),
        }
    }
}

impl<'de> Visitor<'de> for NodeOf<'_, '_> {
    type Value = Node;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("what the first pass found")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        // The source has none, so it comes from an escape such as "\e".
        match text.chars().find(|&c| is_hidden(c)) {
            Some(hidden) => Err(E::custom(format_args!(
                "{}U+{:04X}",
                syntax::ESCAPED_CONTROL,
                u32::from(hidden)
            ))),
            None => Ok(self.scalar(text, None)),
        }
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<Node, E> {
        let start = text.as_ptr().addr().wrapping_sub(self.masked.text.as_ptr().addr());
        let span = (start < self.masked.text.len() && !text.is_empty()).then(|| {
            let (start, end) =
                (self.masked.source_offset(start), self.masked.source_offset(start + text.len()));
            Span { start, len: end - start }
        });
        Ok(self.scalar(text, span))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let mut items = Vec::new();
        if let Shape::List(shapes) = self.shape {
            for shape in shapes {
                items.extend(list.next_element_seed(Self { shape, ..self })?);
            }
        }
        Ok(Node::new(Value::List(items), None))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let mut entries = Vec::new();
        if let Shape::Map(shapes) = self.shape {
            for shape in shapes {
                let pair = map.next_entry_seed(
                    Self { shape: &Shape::Scalar, ..self },
                    Self { shape, ..self },
                )?;
                if let Some((Node { value: Value::Text(key), span, .. }, mut node)) = pair {
                    let key =
                        if key.trim().len() < key.len() { key.trim().to_owned() } else { key };
                    if is_empty_cell(&key, &node) {
                        node.value = Value::Empty;
                    }
                    entries.push(Entry { key, span, node, meant: Cell::new(None) });
                }
            }
        }
        Ok(Node::new(Value::Map(self.map(entries)), None))
    }
}

/// Dashes mean an empty cell, except where a caveat quotes them and where one may be a sign.
fn is_empty_cell(key: &str, node: &Node) -> bool {
    let Some(text) = node.text().filter(|text| text.chars().all(|c| DASHES.contains(&c))) else {
        return false;
    };
    match (text.chars().count(), key) {
        (_, "printed") => false,
        // A caveat needs a reason, and releases have taken the other dashes for one.
        (_, "why") => ["-", "–", "−", "—", "--", "---"].contains(&text),
        (1, "polarity") => text == "—",
        (count, _) => (1..=3).contains(&count),
    }
}
