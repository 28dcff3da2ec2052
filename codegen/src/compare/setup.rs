//! The ways in which a board may drive A, and the levels that B's straps then see.

use panel_spec::panel::{Format, Mode, Strap};
use panel_spec::runtime::Level;
use panel_spec::runtime::pins::Role;
use panel_spec::{Name, Panel};

use super::fitting::{Fitting, is_open};
use crate::failure::Result;
use crate::selection::{Choices, Wiring};

pub struct Setup<'a> {
    /// `None` if the picture goes into RAM.
    pub mode: Option<&'a Mode>,
    pub format: Option<&'a Format>,
    /// The straps of A that the user named.
    given: Vec<(&'a Strap, Wiring)>,
}

/// What sets a strap of B.
pub enum Source<'a> {
    Strap(&'a Strap),
    Fixed(Wiring),
    Unknown,
}

impl<'a> Source<'a> {
    pub fn of(fitting: &Fitting<'a>, strap: &Strap) -> Self {
        let named = |name: &str| {
            let mut straps = fitting.a.straps.iter();
            straps.find(|strap| strap.name.as_str() == name).map_or(Self::Unknown, Self::Strap)
        };
        match fitting.at_b(strap.name.as_str()) {
            Some((pin, _)) if pin.role == Role::Strap => named(&pin.name),
            Some((pin, _)) if pin.role == Role::Ground => Self::Fixed(Wiring::Driven(Level::Low)),
            Some((pin, _)) if is_open(&pin.role) => Self::Fixed(Wiring::Open),
            None if fitting.is_same_model() => named(strap.name.as_str()),
            _ => Self::Unknown,
        }
    }
}

/// Whether B's straps select a format or a mode.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Selected {
    No,
    Maybe,
    Yes,
}

impl<'a> Setup<'a> {
    /// Each mode with each format, as far as the user's choices allow. There is at least one.
    pub fn all(a: &'a Panel, choices: &Choices) -> Result<Vec<Self>> {
        let has_ram = a.controller.as_ref().is_some_and(|controller| controller.ram.is_some());
        let modes = if has_ram {
            choices.straps_for_ram(a)?;
            vec![None]
        } else {
            choices.select(a)?;
            choices.modes(a)?.into_iter().map(Some).collect()
        };
        let strap = |name: &str| a.straps.iter().find(|strap| strap.name.as_str() == name);
        let given =
            choices.straps.iter().filter_map(|(name, wiring)| Some((strap(name)?, *wiring)));
        let given: Vec<_> = given.collect();
        let formats: Vec<_> = match &a.formats[..] {
            [] => vec![None],
            // The list sets that one.
            [first, ..] if has_ram => vec![Some(first)],
            formats => formats.iter().map(Some).collect(),
        };
        let mut setups = Vec::new();
        for mode in modes {
            for &format in &formats {
                let setup = Self { mode, format, given: given.clone() };
                let has_bits =
                    format.zip(choices.bits).is_none_or(|(own, bits)| own.depth.number() == bits);
                let is_met = |(name, needed): &(Name, Level)| {
                    strap(name.as_str()).and_then(|strap| level(strap, setup.wiring(strap)?))
                        == Some(*needed)
                };
                if has_bits && setup.needs().all(is_met) {
                    setups.push(setup);
                }
            }
        }
        Ok(setups)
    }

    fn needs(&self) -> impl Iterator<Item = &(Name, Level)> {
        let of_mode = self.mode.iter().flat_map(|mode| &mode.when);
        of_mode.chain(self.format.iter().flat_map(|format| &format.when))
    }

    /// How the user says that a strap of A is wired.
    pub fn given(&self, strap: &Strap) -> Option<Wiring> {
        self.given.iter().find(|(given, _)| given.name == strap.name).map(|(_, wiring)| *wiring)
    }

    /// How a strap of A is wired, if that is known.
    pub fn wiring(&self, strap: &Strap) -> Option<Wiring> {
        let needed = self.needs().find(|(name, _)| *name == strap.name);
        self.given(strap).or(needed.map(|(_, level)| Wiring::Driven(*level)))
    }

    /// The level of a strap of B, if that is known.
    pub fn level_at_b(&self, fitting: &Fitting<'_>, name: &Name) -> Option<Level> {
        let strap = fitting.b.straps.iter().find(|strap| strap.name == *name)?;
        match Source::of(fitting, strap) {
            Source::Strap(old) => level(strap, self.wiring(old)?),
            Source::Fixed(wiring) => level(strap, wiring),
            Source::Unknown => None,
        }
    }

    pub fn selects(&self, fitting: &Fitting<'_>, when: &[(Name, Level)]) -> Selected {
        let one = |(name, needed): &(Name, Level)| match self.level_at_b(fitting, name) {
            Some(level) if level == *needed => Selected::Yes,
            Some(_) => Selected::No,
            None => Selected::Maybe,
        };
        when.iter().map(one).min().unwrap_or(Selected::Yes)
    }
}

pub fn level(strap: &Strap, wiring: Wiring) -> Option<Level> {
    match wiring {
        Wiring::Driven(level) => Some(level),
        Wiring::Open => strap.open,
    }
}
