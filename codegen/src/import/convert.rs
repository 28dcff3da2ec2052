//! From a draft to the text of a spec that passes `check`.

use panel_spec::runtime::CaveatKind::Missing;
use panel_spec::{Diagnostic, Severity};

use super::draft::Draft;
use super::yaml;

pub fn spec(mut draft: Draft) -> Result<String, String> {
    // Sources often have a nonsense size or name. That is no reason to lose the timing.
    loop {
        let text = yaml::text(&draft);
        let report = panel_spec::load("imported.yaml", text.as_bytes());
        let faults =
            || report.diagnostics.iter().filter(|fault| fault.severity != Severity::Caveat);
        if faults().any(|fault| leave_out(&mut draft, fault)) {
            continue;
        }
        return match faults().find(|fault| fault.severity == Severity::Error) {
            None => Ok(text),
            Some(Diagnostic { path, message, .. }) => {
                let place = path.as_ref().map_or(String::new(), |path| format!(" at `{path}`"));
                Err(format!("what it says makes no valid spec{place}: {message}"))
            }
        };
    }
}

/// Drops the value that `fault` is about, if a spec can do without it.
fn leave_out(draft: &mut Draft, fault: &Diagnostic) -> bool {
    let path = fault.path.as_ref().map(ToString::to_string).unwrap_or_default();
    let at = match &path {
        path if path.starts_with("display.active_area") && draft.size.take().is_some() => {
            "display.active_area"
        }
        path if path == "compatible" && draft.compatible.take().is_some() => "compatible",
        _ => return false,
    };
    draft.caveats.retain(|caveat| caveat.at != at);
    draft.caveat(
        Missing,
        at,
        format!("The {}'s value is unusable: {}.", draft.source, fault.message),
    );
    true
}
