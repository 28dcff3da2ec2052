//! Whether the board's commands reach B's controller, and put the picture where its glass is.

use panel_spec::panel::{Controller, Ram};
use panel_spec::runtime::commands::{Madctl, Rotation, Window};
use panel_spec::{KeyPath, Panel};

use super::findings::{Findings, Severity, list};
use super::fitting::Fitting;
use super::{lists, ranges, waits};
use crate::words;

pub fn check(fitting: &Fitting<'_>, findings: &mut Findings) {
    let Fitting { a, b, .. } = *fitting;
    let (severity, text) = match (&a.controller, &b.controller) {
        // With another interface, the rest is beside the point.
        _ if a.interface != b.interface => return,
        (None, None) => return,
        (None, Some(_)) => (Severity::NoPicture, "B needs its `init`, and the board sends none"),
        (Some(_), None) => (Severity::CantTell, "the board sends A's, and B's spec has none"),
        (Some(old), Some(new)) => {
            bus(a, old, new, findings);
            model(old, new, findings);
            picture(fitting, old, new, findings);
            waits::check(old, new, findings);
            return lists::check(old, new, findings);
        }
    };
    findings.add(severity, "commands", text).on_both(&["commands"]);
}

fn bus(a: &Panel, old: &Controller, new: &Controller, findings: &mut Findings) {
    let keys: &[_] = if a.interface.is_dbi() { &["interface"] } else { &["commands", "bus"] };
    let [dc, clock] = ["dc", "clock"].map(|key| KeyPath::of(keys).join(key));
    if old.bus != new.bus {
        let [old, new] = [old.bus, new.bus].map(words::bus);
        let text = format!("the board sends {old}, and B takes {new}");
        findings.add(Severity::NoPicture, "D/C", text).on(&dc, &dc);
    }
    let [given, taken] = [old.clock, new.clock].map(words::megahertz);
    if let Some((severity, text)) = ranges::judge(given, taken, Severity::NoPicture) {
        findings.add(severity, "bus clock", text).on(&clock, &clock);
    }
}

/// It is only a note: B's own list says what B needs, and `lists` holds the board's against that.
fn model(old: &Controller, new: &Controller, findings: &mut Findings) {
    if let (Some(old), Some(new)) = (&old.model, &new.model)
        && !old.eq_ignore_ascii_case(new)
    {
        let text = format!(
            "A has {old}, and B {new}, on which a vendor's command may mean something else"
        );
        findings.add(Severity::Note, "controller", text).on_both(&["controller", "model"]);
    }
}

fn picture(fitting: &Fitting<'_>, old: &Controller, new: &Controller, findings: &mut Findings) {
    if old.is_inverted != new.is_inverted {
        let [old, new] = [old, new].map(|own| if own.is_inverted { "on" } else { "off" });
        let text = format!(
            "the board leaves it {old}, and B needs it {new}, so the picture is a negative"
        );
        findings
            .add(Severity::WrongPicture, "inversion", text)
            .on_both(&["controller", "inverted"]);
    }
    let text = match (old.ram, new.ram) {
        (Some(old), Some(new)) if fitting.a.resolution == fitting.b.resolution => {
            return ram(old, new, findings);
        }
        (Some(_), None) => "the board writes to a RAM, and B takes video",
        (None, Some(_)) => "the board sends video, and B takes its picture into a RAM",
        _ => return,
    };
    findings.add(Severity::NoPicture, "RAM", text).on_both(&["controller", "ram"]);
}

fn ram(old: Ram, new: Ram, findings: &mut Findings) {
    let (a, b) = (old.geometry, new.geometry);
    let mut add = |severity, subject: &str, key, text: String| {
        findings.add(severity, subject, text).on_both(&["controller", key]);
    };
    if a.ram != b.ram {
        let [old, new] = [a.ram, b.ram].map(|ram| format!("{} x {}", ram.width.0, ram.height.0));
        add(Severity::Note, "RAM", "ram", format!("A's is {old}, and B's {new}"));
    }
    let windows = |rotation| {
        let view = a.view(rotation);
        (view.window, b.view_with(view.madctl).window)
    };
    let corner = |window: Window| format!("({}, {})", window.x.0, window.y.0);
    let (drawn, glass) = windows(old.rotation);
    let shifted = Rotation::ALL.into_iter().filter(|&it| windows(it).0 != windows(it).1);
    let shifted: Vec<_> = shifted.map(words::degrees).collect();
    if drawn != glass {
        let text = format!(
            "the board draws at {}, and B's glass lies at {}",
            corner(drawn),
            corner(glass)
        );
        add(Severity::WrongPicture, "offset", "offset", text);
    } else if !shifted.is_empty() {
        let text = format!(
            "B's glass lies elsewhere if the board turns the picture by {} degrees",
            list(shifted)
        );
        add(Severity::CantTell, "offset", "offset", text);
    }
    // `video` judges the order of the colours.
    let [sent, own] = [old, new].map(|ram| ram.geometry.view(ram.rotation).madctl.0);
    let both = format!("the board sends {sent:02X}, and B's list {own:02X}");
    if Madctl(a.madctl.0 ^ b.madctl.0).has(Madctl::MX | Madctl::MY) {
        add(
            Severity::WrongPicture,
            "MADCTL",
            "mirror",
            both + ", so the picture is mirrored or turned",
        );
    } else if (sent ^ own) & !Madctl::BGR != 0 {
        add(Severity::Note, "MADCTL", "mirror", both);
    }
}
