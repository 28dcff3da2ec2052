//! Whether A's lists, with their pauses, keep the minima of B's controller.

use panel_spec::panel::{Command, Controller};
use panel_spec::runtime::commands::dcs;
use panel_spec::runtime::units::Micros;

use super::findings::{Findings, Severity};

pub fn check(a: &Controller, b: &Controller, findings: &mut Findings) {
    let sent: Vec<_> = a.init.iter().chain(&a.exit).collect();
    let after = |code| sent.iter().filter(move |command| command.is(code)).map(|it| it.wait);
    // Power-down may follow at once, and A's own minimum then holds it back.
    let between_sleeps = gaps(&sent, None, dcs::SLPOUT, dcs::SLPIN)
        .chain(gaps(&sent, None, dcs::SLPIN, dcs::SLPOUT))
        .map(|gap| gap.max(a.waits.between_sleeps));
    // A list that opens with SLPOUT waits longer for that command's sake, which is judged below.
    let opens_awake = b.init.first().is_some_and(|command| command.is(dcs::SLPOUT));
    let after_reset = if opens_awake { b.waits.after_reset } else { b.after_reset };
    let minima = [
        ("after_reset", "from a reset to the first command", after_reset, Some(a.after_reset)),
        ("after_reset", "after SWRESET", b.waits.after_reset, after(dcs::SWRESET).min()),
        (
            "reset_to_sleep_out",
            "from a reset to SLPOUT",
            b.waits.reset_to_sleep_out,
            gaps(&sent, Some(a.after_reset), dcs::SWRESET, dcs::SLPOUT).min(),
        ),
        ("after_sleep", "after SLPOUT", b.waits.after_sleep, after(dcs::SLPOUT).min()),
        ("after_sleep", "after SLPIN", b.waits.after_sleep, after(dcs::SLPIN).min()),
        (
            "between_sleeps",
            "between SLPOUT and SLPIN",
            b.waits.between_sleeps,
            between_sleeps.min(),
        ),
    ];
    for (key, when, needed, given) in minima {
        let Some(given) = given.filter(|&given| given < needed) else { continue };
        // Whether the panel is ever on so briefly is up to the firmware.
        let severity =
            if key == "between_sleeps" { Severity::CantTell } else { Severity::NoPicture };
        let text = format!("B needs {needed} {when}, and A's schedule gives as little as {given}");
        findings.add(severity, "waits", text).on_both(&["controller", "waits", key]);
    }
}

/// The time before each `to`, since the last `from`. `lead` has passed since one at the start.
fn gaps(sent: &[&Command], lead: Option<Micros>, from: u8, to: u8) -> impl Iterator<Item = Micros> {
    let mut since = lead;
    sent.iter().filter_map(move |command| {
        let gap = since.filter(|_| command.is(to));
        let start = if command.is(from) { Some(Micros(0)) } else { since };
        since = start.map(|time| Micros(time.0.saturating_add(command.wait.0)));
        gap
    })
}
