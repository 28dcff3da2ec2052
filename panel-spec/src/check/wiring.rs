//! No pin has a role that would have a board short it, or drive it against the panel or itself.

use panel_runtime::Level;
use panel_runtime::pins::Role;

use super::sequence::events;
use crate::finding::{Answer, Findings};
use crate::panel::{Pin, Signal};
use crate::{Name, Panel};

pub(super) fn check(panel: &Panel, findings: &mut Findings) {
    check_led_ends(panel, findings);
    check_running_levels(panel, findings);
    check_one_line_a_wire(panel, findings);
    let is_driven = |pin: &&Pin| {
        pin.role == Role::Input
            && panel.sequence.iter().any(|row| row.names(&Signal::Pin(Name::new(&pin.name))))
    };
    let is_hot_plug = |pin: &&Pin| {
        let letters = letters(&pin.name);
        letters.contains("HPD") || letters.contains("HOTPLUG")
    };
    if let Some(pin) = panel.pins().filter(is_hot_plug).find(is_driven) {
        findings.doubt(
            pin.path.join("role"),
            Answer::At(pin.path.clone()),
            format!("firmware would drive `{}`, which by its name is an output of the panel", pin.name),
            format_args!("give it `role: hot_plug`, and move any row with `{}.off` to a `missing` caveat: the sequence then waits for it", pin.name),
        );
    }
}

/// Under its own name, a pin that `dimming` or `straps` drives gets a second line. Releases have
/// read such a spec, so it is no error.
fn check_one_line_a_wire(panel: &Panel, findings: &mut Findings) {
    let backlight = panel.backlight.as_ref();
    let pwm = backlight.and_then(|backlight| backlight.pwm.as_ref()?.pin.as_deref());
    let analog = backlight.and_then(|backlight| backlight.analog.as_ref()?.pin.as_deref());
    let dimmers = pwm.into_iter().chain(analog.filter(|_| analog != pwm));
    let dimmers = dimmers.map(|pin| (pin, "the backlight's dimming pin", Signal::Dimming));
    let straps = panel.straps.iter().map(|strap| (strap.name.as_str(), "a strap", Signal::Straps));
    for (pin, kind, signal) in dimmers.chain(straps) {
        let (wire, signal) = (Signal::Pin(Name::new(pin)), signal.as_str());
        let mut mentions = events(&panel.sequence);
        if let Some((row, key, _)) = mentions.find(|(.., event)| event.signal.wire() == wire) {
            findings.doubt(
                row.path.join(key),
                Answer::At(row.path.clone()),
                format!("`{pin}` is {kind}, so its wire gets two lines, and the rows with `{pin}` don't hold for `{signal}`"),
                format_args!("in every row, its events are `{signal}.on` and `{signal}.off`"),
            );
        }
    }
}

/// In capitals, without digits and spacers, and with a plain minus.
fn letters(name: &str) -> String {
    let is_kept = |c: &char| !c.is_ascii_digit() && !" _()".contains(*c);
    let plain = |c: char| {
        if c.is_alphabetic() || c == '+' || c.is_ascii() { c.to_ascii_uppercase() } else { '-' }
    };
    name.chars().filter(is_kept).map(plain).collect()
}

fn check_led_ends(panel: &Panel, findings: &mut Findings) {
    let lamps =
        panel.backlight.as_ref().and_then(|backlight| backlight.supply.clone()).map(Role::Supply);
    let is_cathode = |pin: &&Pin| {
        let letters = letters(&pin.name);
        let stem = letters.strip_suffix(['-', 'K']);
        let is_anode = |other: &Pin| {
            let other_letters = self::letters(&other.name);
            other.role == pin.role
                && stem.is_some()
                && other_letters.strip_suffix(['+', 'A']) == stem
        };
        let is_on_lamps = Some(&pin.role) == lamps.as_ref() && letters.ends_with('-');
        let is_named_so = stem
            .is_some_and(|stem| stem.is_empty() || stem.trim_end_matches('-').ends_with("LED"))
            || letters.contains("CATHODE")
            || letters == "KLED";
        matches!(pin.role, Role::Supply(_) | Role::Ground)
            && (is_named_so || is_on_lamps || panel.pins().any(is_anode))
    };
    if let Some(pin) = panel.pins().find(is_cathode) {
        findings.doubt(
            pin.path.join("role"),
            Answer::At(pin.path.clone()),
            format!("`{}` joins the net of the {}, and by its name it is the cathode of the LEDs", pin.name, pin.describe()),
            "give each cathode `role: led_cathode` and each anode `role: led_anode`, without `rail`",
        );
    }
}

/// Pins of one name are one line. The backlight's own pins have their levels under `backlight`.
fn check_running_levels(panel: &Panel, findings: &mut Findings) {
    let inputs = panel.running_inputs();
    let enable = panel.backlight.as_ref().and_then(|backlight| backlight.enable.as_ref());
    for (pin, level) in panel.pins().filter_map(|pin| Some((pin, pin.running?))) {
        let mut contradict = |other: Level, source: String| {
            if other != level {
                findings.error(
                    pin.path.join("running"),
                    format!(
                        "`{}` runs {} here, and {} by {source}",
                        pin.name,
                        level.name(),
                        other.name()
                    ),
                    "check both against the datasheet",
                );
            }
        };
        if let Some((first, other)) = inputs.iter().find(|(first, _)| first.name == pin.name) {
            contradict(*other, format!("`{}`", first.path));
        }
        if let Some(enable) = enable.filter(|enable| enable.pin.as_ref() == Some(&pin.name)) {
            contradict(enable.active, "`backlight.enable`".to_owned());
        }
    }
}
