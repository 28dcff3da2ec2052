use std::fmt::{self, Display, Formatter};

use panel_spec::panel::Caveat;
use panel_spec::runtime::CaveatKind;
use panel_spec::{KeyPath, Panel};

use super::findings::{Finding, Severity, list};
use crate::text::one_line;

pub struct Report<'a> {
    pub a: &'a Panel,
    pub b: &'a Panel,
    pub findings: Vec<Finding>,
}

impl Report<'_> {
    pub fn is_drop_in(&self) -> bool {
        self.findings.iter().all(|finding| finding.severity == Severity::Note)
    }

    fn of(&self, severity: Severity) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(move |finding| finding.severity == severity)
    }

    fn verdict(&self) -> String {
        if self.is_drop_in() {
            let has_caveats = !self.a.caveats.is_empty() || !self.b.caveats.is_empty();
            let proviso = if has_caveats { " That rests on the caveats below." } else { "" };
            return format!("Yes: by the two specs, B is a drop-in for A.{proviso}");
        }
        let counts = Severity::ALL.into_iter().filter(|&severity| severity != Severity::Note);
        let counts = counts.map(|severity| (self.of(severity).count(), severity.name()));
        let counts =
            counts.filter(|(count, _)| *count > 0).map(|(count, name)| format!("{name}: {count}"));
        let is_sure = self.findings.iter().any(|finding| finding.severity < Severity::CantTell);
        let answer = if is_sure {
            "No: B is not a drop-in for A"
        } else {
            "Can't tell whether B is a drop-in for A"
        };
        format!("{answer} ({}).", counts.collect::<Vec<_>>().join(", "))
    }

    fn finding(&self, finding: &Finding, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "  - {}.", one_line(&finding.text))?;
        let mut caveats: Vec<_> =
            cited('A', self.a, &finding.in_a).chain(cited('B', self.b, &finding.in_b)).collect();
        caveats.sort_by_key(|(kind, _)| *kind);
        let kinds = caveats.chunk_by(|one, other| one.0 == other.0).map(|alike| {
            let labels: Vec<_> = alike.iter().map(|(_, label)| label.as_str()).collect();
            format!("{} ({})", labels.join(", "), alike[0].0.name())
        });
        match caveats.len() {
            0 => Ok(()),
            1 => writeln!(out, "    Rests on caveat {}.", list(kinds)),
            _ => writeln!(out, "    Rests on caveats {}.", list(kinds)),
        }
    }
}

/// The kind and the label, such as "B3", of each caveat that bears on one of the keys.
fn cited(
    side: char,
    panel: &Panel,
    paths: &[KeyPath],
) -> impl Iterator<Item = (CaveatKind, String)> {
    let bears = move |caveat: &Caveat| paths.iter().any(|path| caveat.casts_doubt_on(path));
    let caveats = (1..).zip(&panel.caveats).filter(move |(_, caveat)| bears(caveat));
    caveats.map(move |(number, caveat)| (caveat.kind, format!("{side}{number}")))
}

impl Display for Report<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "A: {}, which the board was built for", one_line(&self.a.title()))?;
        writeln!(out, "B: {}\n\n{}", one_line(&self.b.title()), self.verdict())?;
        for severity in Severity::ALL.into_iter().filter(|&severity| self.of(severity).count() > 0)
        {
            writeln!(out, "\n{}", severity.name())?;
            self.of(severity).try_for_each(|finding| self.finding(finding, out))?;
        }
        let [of_a, of_b] = [self.a, self.b].map(|panel| {
            panel.caveats.iter().map(|caveat| one_line(&caveat.to_string())).collect::<Vec<_>>()
        });
        if !of_a.is_empty() || !of_b.is_empty() {
            writeln!(out, "\ncaveats")?;
        }
        let sides: &[_] = if of_a == of_b {
            &[(&["A", "B"][..], of_a)]
        } else {
            &[(&["A"], of_a), (&["B"], of_b)]
        };
        for (sides, caveats) in sides {
            for (number, caveat) in (1..).zip(caveats) {
                let labels: Vec<_> = sides.iter().map(|side| format!("{side}{number}")).collect();
                writeln!(out, "  {} {caveat}", labels.join("/"))?;
            }
        }
        Ok(())
    }
}
