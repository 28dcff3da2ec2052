use std::collections::HashSet;
use std::fmt::Display;

use panel_spec::KeyPath;

/// The worst comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    Damage,
    NoPicture,
    WrongPicture,
    CantTell,
    /// Worth knowing, and no obstacle.
    Note,
}

impl Severity {
    pub const ALL: [Self; 5] =
        [Self::Damage, Self::NoPicture, Self::WrongPicture, Self::CantTell, Self::Note];

    pub fn name(self) -> &'static str {
        match self {
            Self::Damage => "damage",
            Self::NoPicture => "no picture",
            Self::WrongPicture => "wrong picture",
            Self::CantTell => "can't tell",
            Self::Note => "notes",
        }
    }
}

pub struct Finding {
    pub severity: Severity,
    /// Such as "lcd pins 1-5: the board puts ...".
    pub text: String,
    /// The keys of A's spec that it rests on.
    pub in_a: Vec<KeyPath>,
    pub in_b: Vec<KeyPath>,
}

impl Finding {
    pub fn on_a(&mut self, path: &KeyPath) -> &mut Self {
        self.in_a.push(path.clone());
        self
    }

    pub fn on_b(&mut self, path: &KeyPath) -> &mut Self {
        self.in_b.push(path.clone());
        self
    }

    pub fn on(&mut self, in_a: &KeyPath, in_b: &KeyPath) -> &mut Self {
        self.on_a(in_a).on_b(in_b)
    }

    pub fn on_both(&mut self, keys: &[&str]) -> &mut Self {
        let path = KeyPath::of(keys);
        self.on(&path, &path)
    }
}

#[derive(Default)]
pub struct Findings(Vec<Finding>);

impl Findings {
    pub fn add(
        &mut self,
        severity: Severity,
        subject: impl Display,
        text: impl Display,
    ) -> &mut Finding {
        let text = format!("{subject}: {text}");
        self.0.push_mut(Finding { severity, text, in_a: Vec::new(), in_b: Vec::new() })
    }

    /// Several set-ups of the board may lead to one finding.
    pub fn into_list(mut self) -> Vec<Finding> {
        let mut seen = HashSet::new();
        self.0.retain(|finding| seen.insert(finding.text.clone()));
        self.0
    }
}

/// Such as "a, b and c", each once.
pub fn list<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    let mut seen = HashSet::new();
    let items = items.into_iter().map(|item| item.to_string());
    let items: Vec<_> = items.filter(|item| seen.insert(item.clone())).collect();
    match &items[..] {
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// Such as "pin 7" or "pins 1-5, 9". The numbers ascend.
pub fn pin_numbers(numbers: impl IntoIterator<Item = u16>) -> String {
    let numbers: Vec<_> = numbers.into_iter().collect();
    let runs = numbers.chunk_by(|low, high| low + 1 == *high).map(|run| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run[0].to_string(),
    });
    let noun = if numbers.len() == 1 { "pin" } else { "pins" };
    format!("{noun} {}", runs.collect::<Vec<_>>().join(", "))
}
