//! Lets `serde` read the model from the tree. It reports each error and reads on.

use std::cell::{Cell, RefCell};
use std::{fmt, slice};

use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Visitor};

use super::node::Entry;
use super::{Node, Value, keys};
use crate::KeyPath;
use crate::finding::{Findings, Place, Problem};
use crate::printed::{self, Mark};

/// The names under which the model asks for a numeric cell, and for a row that may be one.
pub(crate) const NUMBER: &str = "Number";
pub(crate) const ROW: &str = "Row";

/// There may be a model in spite of errors, if the checks can still make sense of it.
pub(crate) fn deserialize<T: DeserializeOwned>(root: &Node, findings: &mut Findings) -> Option<T> {
    let read = |findings: &mut Findings| {
        let (findings, is_whole) = (&RefCell::new(findings), &Cell::new(true));
        let reader = Reader { node: root, step: Step::Root, findings, is_whole };
        reader.read(std::marker::PhantomData).ok().map(|model| (model, is_whole.get()))
    };
    let (model, _) = read(findings).filter(|&(_, is_whole)| is_whole)?;
    // `TBD` is an empty cell only where a number is expected, which the first reading has found out.
    if root.has_placeholder() { Some(read(&mut Findings::default())?.0) } else { Some(model) }
}

#[derive(Debug)]
enum Error {
    Missing,
    Other(Problem),
    /// The findings have it already.
    Reported,
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, formatter)
    }
}

impl std::error::Error for Error {}

impl de::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self::Other(Problem::new(message.to_string(), "`panel-codegen new` shows each key in use"))
    }

    fn invalid_type(found: de::Unexpected<'_>, expected: &dyn de::Expected) -> Self {
        let expected = expected.to_string();
        let help = match found {
            de::Unexpected::Unit => "give it a value",
            _ if expected == "a list" => {
                "start each item with `- `, or put `[` and `]` around them"
            }
            _ if expected.contains("a map") => {
                "write `{ key: value }`, with a space after the colon"
            }
            _ => "give one value without brackets; if they are part of a text, put it in quotes",
        };
        let found = match found {
            de::Unexpected::Str(text) => format!("`{text}`"),
            de::Unexpected::Seq => "a list".to_owned(),
            de::Unexpected::Map => "a map".to_owned(),
            _ => "nothing".to_owned(),
        };
        Self::Other(Problem::new(format!("expected {expected}, found {found}"), help))
    }
}

/// The way to a node. It becomes a [`KeyPath`] only if there is something to report.
#[derive(Clone, Copy)]
enum Step<'a> {
    Root,
    Key(&'a Step<'a>, &'a str),
    Index(&'a Step<'a>, usize),
}

impl Step<'_> {
    fn path(self) -> KeyPath {
        match self {
            Self::Root => KeyPath::default(),
            Self::Key(parent, key) => parent.path().join(key),
            Self::Index(parent, index) => parent.path().join(index),
        }
    }
}

#[derive(Clone, Copy)]
struct Reader<'a, 'f> {
    node: &'a Node,
    step: Step<'a>,
    findings: &'a RefCell<&'f mut Findings>,
    is_whole: &'a Cell<bool>,
}

impl<'a, 'f> Reader<'a, 'f> {
    fn read<'de, S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, Error> {
        seed.deserialize(self).map_err(|error| {
            if let Error::Other(problem) = error {
                self.findings.borrow_mut().error(self.step.path(), problem.message, problem.help);
            }
            Error::Reported
        })
    }

    fn numeric<'de, V: Visitor<'de>>(self, text: &str, visitor: V) -> Result<V::Value, Error> {
        self.node.mark.set(Mark::of(text));
        visitor.visit_str(printed::unbracketed(text).as_deref().unwrap_or(text))
    }

    fn report_missing(self, key: &str) -> Error {
        let mut run_together = self.node.entries().iter().filter_map(keys::run_together);
        if !run_together.any(|(name, _)| name == key) {
            let path = self.step.path();
            let owner =
                if path.keys().is_empty() { "the file".to_owned() } else { format!("`{path}`") };
            let (message, help) =
                (format!("{owner} lacks the key `{key}`"), format!("add `{key}:`"));
            self.findings.borrow_mut().error(Place::Key(path), message, help);
        }
        Error::Reported
    }

    fn entries(&'a self, known: Option<&'static [&'static str]>) -> Entries<'a, 'f> {
        let keys = match known {
            Some(known) => Keys::Known(known.iter()),
            None => Keys::Written(self.node.entries().iter()),
        };
        Entries { parent: self, keys, current: ("", None) }
    }
}

impl<'de> de::Deserializer<'de> for Reader<'_, '_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match &self.node.value {
            Value::Empty => visitor.visit_unit(),
            Value::Text(text) => visitor.visit_str(text),
            Value::List(items) => {
                visitor.visit_seq(Items { parent: &self, items: items.iter().enumerate() })
            }
            Value::Map(_) => visitor.visit_map(self.entries(None)),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.node.value {
            Value::Empty => visitor.visit_none(),
            Value::Text(_) if self.node.has_placeholder() => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        match self.node.text() {
            Some(text) if name == NUMBER => self.numeric(text, visitor),
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        known: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        match &self.node.value {
            Value::Empty => visitor.visit_unit(),
            Value::Text(text) if name == ROW => self.numeric(text, visitor),
            Value::Text(text) => visitor.visit_str(text),
            // `serde` would fill the fields by position.
            Value::List(_) => Err(de::Error::invalid_type(de::Unexpected::Seq, &visitor)),
            Value::Map(_) => {
                self.node.known_keys.set(known);
                let path = || self.step.path();
                if !keys::report_unknown(self.node, known, &path, &mut self.findings.borrow_mut()) {
                    self.is_whole.set(false);
                }
                visitor.visit_map(self.entries(Some(known)))
            }
        }
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_any(visitor)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct
        seq tuple tuple_struct map enum ignored_any
    }
}

struct Items<'a, 'f> {
    parent: &'a Reader<'a, 'f>,
    items: std::iter::Enumerate<slice::Iter<'a, Node>>,
}

impl<'de> de::SeqAccess<'de> for Items<'_, '_> {
    type Error = Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        let Some((index, node)) = self.items.next() else { return Ok(None) };
        Reader { node, step: Step::Index(&self.parent.step, index), ..*self.parent }
            .read(seed)
            .map(Some)
    }
}

enum Keys<'a> {
    /// Those of the file.
    Written(slice::Iter<'a, Entry>),
    /// Those of the format, also where the file lacks them.
    Known(slice::Iter<'a, &'static str>),
}

struct Entries<'a, 'f> {
    parent: &'a Reader<'a, 'f>,
    keys: Keys<'a>,
    current: (&'a str, Option<&'a Node>),
}

impl<'a> Entries<'a, '_> {
    fn advance(&mut self) -> Option<&'a str> {
        self.current = match &mut self.keys {
            Keys::Written(entries) => {
                entries.next().map(|entry| (&*entry.key, Some(&entry.node)))?
            }
            Keys::Known(keys) => {
                keys.next().map(|&key| (key, self.parent.node.child(key).map(|(node, _)| node)))?
            }
        };
        Some(self.current.0)
    }
}

impl<'de> de::MapAccess<'de> for Entries<'_, '_> {
    type Error = Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.advance().map(|key| seed.deserialize(StrDeserializer::new(key))).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Error> {
        match self.current {
            (key, Some(node)) => {
                Reader { node, step: Step::Key(&self.parent.step, key), ..*self.parent }.read(seed)
            }
            (key, None) => seed.deserialize(Absent).map_err(|_| self.parent.report_missing(key)),
        }
    }
}

/// The value of a key that the file lacks.
struct Absent;

impl<'de> de::Deserializer<'de> for Absent {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Error> {
        Err(Error::Missing)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_none()
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct
        newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
