//! Each caveat stands in the section that it is about, and its number beside each row it bears on.

use panel_spec::{KeyPath, Panel};
use serde::Serialize;

use crate::emit::one_line;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Section {
    Connectors,
    Power,
    Commands,
    Modes,
    Straps,
    Backlight,
    Registers,
    Ratings,
}

#[derive(Serialize)]
pub struct SectionView {
    id: Section,
    title: &'static str,
}

impl Section {
    pub const ALL: [Self; 8] = [
        Self::Connectors,
        Self::Power,
        Self::Commands,
        Self::Modes,
        Self::Straps,
        Self::Backlight,
        Self::Registers,
        Self::Ratings,
    ];

    pub fn of(path: &KeyPath) -> Self {
        let keys: Vec<_> = path.keys().iter().map(String::as_str).collect();
        match keys[..] {
            ["connectors", ..] | ["interface", "links", ..] => Self::Connectors,
            ["power_sequence", ..] => Self::Power,
            ["controller" | "commands", ..] | ["interface", "dc"] => Self::Commands,
            ["modes", ..] | ["interface", "data_enable" | "sampled_on"] => Self::Modes,
            ["straps", ..] | ["interface", "formats", ..] => Self::Straps,
            ["backlight", ..] => Self::Backlight,
            ["registers", ..] => Self::Registers,
            _ => Self::Ratings,
        }
    }

    /// `None` if the spec has nothing for it, not even a caveat.
    pub fn view(self, panel: &Panel) -> Option<SectionView> {
        let (title, has_content) = match self {
            Self::Connectors => ("Connectors", !panel.connectors.is_empty()),
            Self::Power => ("Power sequence", !panel.sequence.is_empty()),
            Self::Commands => ("Controller and commands", panel.controller.is_some()),
            Self::Modes => ("Timing", !panel.modes.is_empty()),
            Self::Straps => {
                ("Formats and straps", !panel.formats.is_empty() || !panel.straps.is_empty())
            }
            Self::Backlight => ("Backlight", panel.backlight.is_some()),
            Self::Registers => ("Registers", panel.registers.is_some()),
            Self::Ratings => {
                ("Ratings", panel.ratings.iter().any(|rating| Self::of(&rating.path) == self))
            }
        };
        let has_caveat = panel.caveats.iter().any(|caveat| Self::of(&caveat.path) == self);
        (has_content || has_caveat).then_some(SectionView { id: self, title })
    }
}

#[derive(Serialize)]
pub struct Mark {
    pub number: usize,
    pub kind: &'static str,
}

#[derive(Serialize)]
pub struct CaveatView {
    number: usize,
    kind: &'static str,
    section: Section,
    at: String,
    printed: Option<String>,
    why: String,
}

pub fn all(panel: &Panel) -> Vec<CaveatView> {
    let views = (1..).zip(&panel.caveats).map(|(number, caveat)| CaveatView {
        number,
        kind: caveat.kind.name(),
        section: Section::of(&caveat.path),
        at: one_line(&caveat.path.to_string()),
        printed: caveat.printed.as_deref().map(one_line),
        why: one_line(&caveat.why),
    });
    views.collect()
}

pub fn marks(panel: &Panel, path: &KeyPath) -> Vec<Mark> {
    let caveats = (1..).zip(&panel.caveats);
    caveats
        .filter(|(_, caveat)| caveat.casts_doubt_on(path))
        .map(|(number, caveat)| Mark { number, kind: caveat.kind.name() })
        .collect()
}
