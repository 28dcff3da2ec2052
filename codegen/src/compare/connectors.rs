//! Whether the board's plugs, and the panel itself, fit.

use panel_spec::panel::{Connector, Rating};
use panel_spec::runtime::pins::Role;
use panel_spec::{KeyPath, Panel};

use super::findings::{Findings, Severity, list};
use super::fitting::{Fitting, Purpose, carries_picture};

pub fn check(fitting: &Fitting<'_>, findings: &mut Findings) {
    let Fitting { a, b, .. } = *fitting;
    let has_pinout = |panel: &Panel| panel.pins().any(|pin| carries_picture(panel, pin));
    let lacking = match (has_pinout(a), has_pinout(b)) {
        (true, true) => None,
        (false, false) if fitting.is_same_model() => None,
        (false, false) => Some("neither spec gives"),
        (false, true) => Some("A's spec doesn't give"),
        (true, false) => Some("B's spec doesn't give"),
    };
    if let Some(lacking) = lacking {
        let text = format!("{lacking} the pins that carry the video");
        findings.add(Severity::CantTell, "connectors", text).on_both(&["connectors"]);
    }
    for (old, new) in &fitting.connectors {
        plug(fitting, old, new, findings);
    }
    for new in b.connectors.iter().filter(|_| has_pinout(a)) {
        if !fitting.connectors.iter().any(|(_, paired)| paired.name == new.name) {
            unplugged(b, new, findings);
        }
    }
    for old in a.connectors.iter().filter(|_| has_pinout(b)) {
        if !fitting.connectors.iter().any(|(paired, _)| paired.name == old.name) {
            let subject = format!("A's connector {}", old.name);
            findings.add(Severity::Note, subject, "B has none like it").on_a(&old.path);
        }
    }
    for keys in [["display", "active_area"], ["mechanical", "outline"]] {
        if let (Some(old), Some(new)) = (size(a, &keys), size(b, &keys))
            && old != new
        {
            let text = format!("A's is {old}, and B's {new}");
            findings.add(Severity::Note, keys[1].replace('_', " "), text).on_both(&keys);
        }
    }
}

fn plug(fitting: &Fitting<'_>, a: &Connector, b: &Connector, findings: &mut Findings) {
    let subject = format!("connector {}", b.name);
    if a.pins.len() != b.pins.len() {
        let text =
            format!("the board's plug has {} pins, and B's socket {}", a.pins.len(), b.pins.len());
        findings.add(Severity::NoPicture, subject, text).on(&a.path, &b.path);
        return;
    }
    if a.count != b.count {
        let text = format!("A has {} of them, and B {}", a.count, b.count);
        findings
            .add(Severity::CantTell, &subject, text)
            .on(&a.path.join("count"), &b.path.join("count"));
    }
    let part = |connector: &Connector| match (&connector.part, &connector.note) {
        (Some(part), Some(note)) => format!("{part} ({note})"),
        (Some(part), None) => part.clone(),
        (None, _) => "not named".to_owned(),
    };
    let takes_same_plug = a.mate.is_some() && a.mate == b.mate;
    let (severity, text) = match (&a.part, &b.part) {
        _ if takes_same_plug => return,
        (None, None) if !fitting.is_same_model() => {
            (Severity::Note, "neither spec names the part".to_owned())
        }
        (old, new) if old == new => return,
        _ => (
            Severity::CantTell,
            format!("A's part is {}, and B's is {}; check that the plug fits", part(a), part(b)),
        ),
    };
    findings.add(severity, subject, text).on(&a.path.join("part"), &b.path.join("part"));
}

fn unplugged(panel: &Panel, connector: &Connector, findings: &mut Findings) {
    let supplies = connector.pins.iter().filter(|pin| matches!(pin.role, Role::Supply(_)));
    let supplies = list(supplies.map(|pin| &pin.name));
    let is_needed = matches!(Purpose::of(panel, connector), Purpose::Video | Purpose::Backlight);
    let severity =
        if is_needed || !supplies.is_empty() { Severity::NoPicture } else { Severity::CantTell };
    let mut text = "the board has no plug for it".to_owned();
    if !supplies.is_empty() {
        text += &format!(", so nothing feeds {supplies}");
    }
    if let Some(note) = &connector.note {
        text += &format!(" ({note})");
    }
    findings.add(severity, format!("B's connector {}", connector.name), text).on_b(&connector.path);
}

/// Such as "1083 x 627 x 54.1 mm".
fn size(panel: &Panel, keys: &[&str]) -> Option<String> {
    let path = KeyPath::of(keys);
    let sides = panel.ratings.iter().filter(|rating| rating.path.is_within(&path));
    let sides: Vec<&Rating> = sides.collect();
    let number = |side: &&Rating| {
        Some(side.scale.number(side.range.typ.or(side.range.max).or(side.range.min)?).to_string())
    };
    let numbers: Vec<_> = sides.iter().filter_map(number).collect();
    Some(format!("{} {}", numbers.join(" x "), sides.first()?.scale.symbol()))
}
