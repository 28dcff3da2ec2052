//! Whether each strap of B means what the board means by it. `video` judges what comes of that.

use panel_spec::panel::Strap;
use panel_spec::runtime::Level;
use panel_spec::runtime::pixels::Depth;
use panel_spec::{Name, Panel};

use super::findings::{Findings, Severity};
use super::fitting::Fitting;
use super::setup::{self, Setup, Source};

/// What a strap can select.
#[derive(Clone, Copy, PartialEq)]
enum Aspect {
    Mapping,
    Depth,
    Order,
    FrameRate,
    Function,
}

impl Aspect {
    const ALL: [Self; 5] =
        [Self::Mapping, Self::Depth, Self::Order, Self::FrameRate, Self::Function];

    /// What a level selects, if that is one thing.
    fn meaning(self, panel: &Panel, strap: &Strap, level: Level) -> Option<String> {
        let needs = |when: &[(Name, Level)]| when.contains(&(strap.name.clone(), level));
        let formats = panel.formats.iter().filter(|format| needs(&format.when));
        let modes = panel.modes.iter().filter(|mode| needs(&mode.when));
        let mut meanings: Vec<String> = match self {
            // With six bits the mappings are the same.
            Self::Mapping => formats
                .filter(|format| format.depth != Depth::Six)
                .filter_map(|format| Some(format!("{:?}", format.mapping?).to_uppercase()))
                .collect(),
            Self::Depth => {
                formats.map(|format| format!("{} bits", format.depth.number())).collect()
            }
            Self::Order => {
                formats.map(|format| format!("{:?}", format.order).to_uppercase()).collect()
            }
            Self::FrameRate => modes
                .map(|mode| {
                    format!("{} Hz", mode.typical.frame_rate().0.saturating_add(500) / 1000)
                })
                .collect(),
            Self::Function if level == Level::High => strap.high.iter().cloned().collect(),
            Self::Function => strap.low.iter().cloned().collect(),
        };
        meanings.dedup();
        meanings.pop().filter(|_| meanings.is_empty())
    }

    /// What high and what low selects.
    fn sense(self, panel: &Panel, strap: &Strap) -> [Option<String>; 2] {
        [Level::High, Level::Low].map(|level| self.meaning(panel, strap, level))
    }
}

pub fn check(fitting: &Fitting<'_>, setups: &[Setup<'_>], findings: &mut Findings) {
    let mut reached = Vec::new();
    for new in &fitting.b.straps {
        let pins = fitting.at_b(new.name.as_str());
        let subject = match pins {
            Some((_, pin)) => format!("pin {} ({})", pin.number, new.name),
            None => format!("strap {}", new.name),
        };
        let source = Source::of(fitting, new);
        let verdict = match source {
            Source::Strap(old) => {
                reached.push(&old.name);
                let is_given = setups.iter().any(|setup| setup.given(old).is_some());
                let is_settled = is_given && !has_function(old);
                let opposite = opposite(fitting, old, new).map(|text| {
                    // With the wiring known, the formats and the modes show whether it matters.
                    (if is_settled { Severity::Note } else { Severity::WrongPicture }, text)
                });
                opposite
                    .or_else(|| other_function(old, new))
                    .or_else(|| other_default(old, new).filter(|_| !is_settled))
            }
            _ if !has_function(new) => None,
            Source::Fixed(wiring) => Some(match setup::level(new, wiring) {
                Some(level) => {
                    let meaning = Aspect::Function.meaning(fitting.b, new, level);
                    let meaning = meaning.map_or(String::new(), |meaning| format!(" ({meaning})"));
                    (
                        Severity::CantTell,
                        format!(
                            "A has no such strap, and on the board it is {}{meaning}",
                            level.name()
                        ),
                    )
                }
                None => (
                    Severity::CantTell,
                    "the board leaves it open, and B doesn't say what that selects".to_owned(),
                ),
            }),
            Source::Unknown => {
                Some((Severity::CantTell, "its level on the board is not known".to_owned()))
            }
        };
        if let Some((severity, text)) = verdict {
            let finding = findings.add(severity, subject, text).on_b(&new.path);
            if let Source::Strap(old) = source {
                finding.on_a(&old.path);
            }
            if let Some((a, b)) = pins {
                finding.on(&a.path, &b.path);
            }
        }
    }
    for old in
        fitting.a.straps.iter().filter(|old| has_function(old) && !reached.contains(&&old.name))
    {
        let text = format!("it is not known to reach a strap of B ({})", functions(old));
        findings.add(Severity::CantTell, format!("A's strap {}", old.name), text).on_a(&old.path);
    }
}

fn has_function(strap: &Strap) -> bool {
    strap.high.is_some() || strap.low.is_some()
}

fn functions(strap: &Strap) -> String {
    let levels = [("high", &strap.high), ("low", &strap.low)];
    let stated =
        levels.iter().filter_map(|(level, text)| Some(format!("{level}: {}", text.as_ref()?)));
    if has_function(strap) {
        stated.collect::<Vec<_>>().join(", ")
    } else {
        "no function".to_owned()
    }
}

fn opposite(fitting: &Fitting<'_>, a: &Strap, b: &Strap) -> Option<String> {
    Aspect::ALL.into_iter().find_map(|aspect| {
        let ([Some(high), Some(low)], [Some(own_high), Some(own_low)]) =
            (aspect.sense(fitting.a, a), aspect.sense(fitting.b, b))
        else {
            return None;
        };
        if high == low || (&high, &low) != (&own_low, &own_high) {
            return None;
        }
        let open = match (a.open, b.open) {
            (Some(Level::High), Some(Level::Low)) => format!("; left open, both select {high}"),
            (Some(Level::Low), Some(Level::High)) => format!("; left open, both select {low}"),
            _ => String::new(),
        };
        Some(format!(
            "it has the opposite sense of A's {}: high selects {high} on A, and {low} on B{open}",
            a.name
        ))
    })
}

fn other_function(a: &Strap, b: &Strap) -> Option<(Severity, String)> {
    let text = format!("A's {} has {}, and B's strap has {}", a.name, functions(a), functions(b));
    ((&a.high, &a.low) != (&b.high, &b.low)).then_some((Severity::CantTell, text))
}

fn other_default(a: &Strap, b: &Strap) -> Option<(Severity, String)> {
    let (old, new) = (a.open?.name(), b.open.map_or("not stated", Level::name));
    let text = format!("the board may leave it open, which is {old} on A and {new} on B");
    (a.open != b.open).then_some((Severity::CantTell, text))
}
