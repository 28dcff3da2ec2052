//! Every error, warning and caveat of some specs.

use std::path::PathBuf;

use panel_spec::{Diagnostic, Report, Severity};
use serde_json::{Value, json};

use crate::failure::{Answer, Failure, Result, say};
use crate::spec;

/// How specs are judged and reported.
#[derive(Clone, Copy, Default)]
pub struct Options {
    /// Whether a warning fails a spec.
    pub is_strict: bool,
    /// Whether the answer is JSON with the diagnostics. If not, they go to standard error.
    pub is_json: bool,
}

/// What a check found.
pub struct Outcome {
    /// Whether the specs that could be read all pass.
    pub answer: Answer,
    /// A message for each spec that couldn't be read.
    pub unreadable: Vec<String>,
}

/// Checks each file or bundled panel, and goes on after one that fails.
pub fn specs(specs: &[PathBuf], options: Options) -> Result<Outcome> {
    let (mut summary, mut diagnostics, mut unreadable) = (String::new(), Vec::new(), Vec::new());
    let mut all_pass = true;
    for path in specs {
        let report = match spec::read(path) {
            Err(Failure::Usage(message)) => {
                unreadable.push(message);
                continue;
            }
            report => report?,
        };
        let passes =
            report.panel.is_some() && !(options.is_strict && count(&report, Severity::Warning) > 0);
        all_pass &= passes;
        if options.is_json {
            diagnostics.extend(report.diagnostics.iter().map(to_json));
        } else {
            let shown: Vec<_> =
                report.diagnostics.iter().map(|diagnostic| format!("{diagnostic}\n")).collect();
            if !shown.is_empty() {
                say(shown.join("\n"));
            }
            summary += &format!(
                "{}: {}{}\n",
                path.display(),
                if passes { "ok" } else { "failed" },
                tally(&report)
            );
        }
    }
    if options.is_json {
        summary = format!(
            "{:#}\n",
            json!({
                "ok": all_pass && unreadable.is_empty(),
                "diagnostics": diagnostics,
                "unreadable": unreadable,
            })
        );
    }
    Ok(Outcome { answer: Answer { is_yes: all_pass, text: summary }, unreadable })
}

fn count(report: &Report, severity: Severity) -> usize {
    report.diagnostics.iter().filter(|diagnostic| diagnostic.severity == severity).count()
}

/// Such as ", 1 warning, 3 caveats".
fn tally(report: &Report) -> String {
    let counts =
        [Severity::Error, Severity::Warning, Severity::Caveat].map(|severity| {
            match count(report, severity) {
                0 => String::new(),
                1 => format!(", 1 {severity}"),
                count => format!(", {count} {severity}s"),
            }
        });
    counts.concat()
}

fn to_json(diagnostic: &Diagnostic) -> Value {
    json!({
        "severity": diagnostic.severity.to_string(),
        "file": diagnostic.file,
        "line": diagnostic.line,
        "column": diagnostic.column,
        "end_column": diagnostic.end_column(),
        "path": diagnostic.path.as_ref().map(ToString::to_string),
        "message": diagnostic.message,
        "help": diagnostic.help,
        "rendered": diagnostic.to_string(),
    })
}
