//! The values that keys hold.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

/// The value of a section's next key. The tree gives every key of a section, in the model's order.
pub(super) fn next_value<'de, T: Deserialize<'de>, A: MapAccess<'de>>(
    map: &mut A,
) -> Result<T, A::Error> {
    map.next_key::<IgnoredAny>()?;
    map.next_value()
}

struct Scalar(&'static str);

impl Visitor<'_> for Scalar {
    type Value = String;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<String, E> {
        Ok(text.trim().to_owned())
    }
}

macro_rules! scalars {
    ($($(#[$doc:meta])* $name:ident $expected:literal;)*) => {$(
        $(#[$doc])*
        pub(crate) struct $name(pub String);

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_str(Scalar($expected)).map(Self)
            }
        }
    )*};
}

scalars! {
    /// Any scalar, as spelt.
    Text "text";
    /// A number, or two that are the ends of a run.
    Run "a number or a run such as `0-1`";
}

/// A numeric cell, without the brackets of a tentative one.
pub(crate) struct Number(pub String);

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_newtype_struct(crate::yaml::NUMBER, Scalar("a number")).map(Self)
    }
}

/// A type that is given as one of a few words. The `choice!` macro implements it.
pub(crate) trait Choose: Copy + 'static {
    const WORDS: &'static [&'static str];
    /// Other spellings, each with its word.
    const ALIASES: &'static [(&'static str, &'static str)];
    const VALUES: &'static [Self];
}

/// One of the words of `T`, if it is spelt right.
pub(crate) struct Choice<T>(pub String, PhantomData<T>);

impl<T: Choose> Choice<T> {
    /// Case is no matter.
    pub fn get(&self) -> Option<T> {
        let spelling = self.0.to_lowercase();
        let word = T::ALIASES
            .iter()
            .find(|(alias, _)| *alias == spelling)
            .map_or(spelling.as_str(), |(_, word)| word);
        T::WORDS.iter().position(|known| *known == word).map(|index| T::VALUES[index])
    }
}

impl<'de, T> Deserialize<'de> for Choice<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Scalar("a word")).map(|word| Self(word, PhantomData))
    }
}

/// A map whose keys the spec chooses, in the order of the file.
pub(crate) struct Map<T>(pub Vec<(String, T)>);

pub(crate) struct List<T>(pub Vec<T>);

/// The entries of a map that may be left out.
pub(crate) fn entries<T>(map: &Option<Map<T>>) -> &[(String, T)] {
    map.as_ref().map_or(&[], |map| &map.0)
}

/// The items of a list that may be left out.
pub(crate) fn items<T>(list: &Option<List<T>>) -> &[T] {
    list.as_ref().map_or(&[], |list| &list.0)
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Map<T> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        // An entry's error has been reported. Reading on finds those of the others.
        let mut failure = None;
        while let Some(Text(key)) = map.next_key()? {
            match map.next_value() {
                Ok(value) => self.0.push((key, value)),
                Err(error) => failure = Some(error),
            }
        }
        failure.map_or(Ok(self), Err)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Map<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for List<T> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<Self, A::Error> {
        let mut failure = None;
        while let Some(item) = list.next_element().transpose() {
            match item {
                Ok(item) => self.0.push(item),
                Err(error) => failure = Some(error),
            }
        }
        failure.map_or(Ok(self), Err)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for List<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Self(Vec::new()))
    }
}
