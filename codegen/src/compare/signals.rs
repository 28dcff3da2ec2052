//! The level of DE, and the edge of the clock on which the data is latched.

use panel_spec::Panel;
use panel_spec::runtime::timing::ClockEdge;
use panel_spec::runtime::{Interface, Level};

use super::findings::{Findings, Severity, list};
use super::fitting::Fitting;

pub fn check(fitting: &Fitting<'_>, findings: &mut Findings) {
    let Fitting { a, b, .. } = *fitting;
    if a.interface != b.interface {
        return;
    }
    let level = |panel: &Panel| panel.data_enable.map(Level::name);
    let edge = |panel: &Panel| {
        panel.sampled_on.map(|edge| if edge == ClockEdge::Rising { "rising" } else { "falling" })
    };
    let is_parallel = a.interface == Interface::Rgb;
    let mut unknown = Vec::new();
    for (key, subject, old, new, differing) in [
        ("data_enable", "level of DE", level(a), level(b), Severity::NoPicture),
        ("sampled_on", "sampling edge", edge(a), edge(b), Severity::WrongPicture),
    ] {
        let (severity, text) = match (old, new) {
            (Some(old), Some(new)) if old == new => continue,
            (Some(old), Some(new)) => (differing, format!("it is {old} on A, and {new} on B")),
            (None, None) => {
                unknown.push(key);
                continue;
            }
            // Within LVDS, a high DE goes without saying.
            (Some("high"), None) | (None, Some("high")) if !is_parallel => continue,
            (Some(old), None) => {
                (Severity::CantTell, format!("it is {old} on A, and B's spec has no `{key}`"))
            }
            (None, Some(new)) => {
                (Severity::CantTell, format!("it is {new} on B, and A's spec has no `{key}`"))
            }
        };
        findings.add(severity, subject, text).on_both(&["interface", key]);
    }
    if is_parallel && !unknown.is_empty() && !fitting.is_same_model() {
        let keys = list(unknown.iter().map(|key| format!("`{key}`")));
        findings.add(Severity::Note, "interface", format!("both specs lack {keys}"));
    }
}
