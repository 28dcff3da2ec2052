//! A tentative or undetermined cell never passes in silence: the loader makes its caveat.

use panel_runtime::CaveatKind;

use crate::KeyPath;
use crate::finding::Findings;
use crate::panel::Caveat;
use crate::printed::Mark;
use crate::yaml::{Node, Value};

/// Each output looks through the caveats for each row.
const MAX_MARKS: usize = 1000;

struct Marked<'a> {
    path: KeyPath,
    mark: Mark,
    text: &'a str,
    parent: &'a Node,
}

/// `own` are the caveats that the spec gives.
pub(super) fn caveats(root: &Node, own: &[Caveat], findings: &mut Findings) -> Vec<Caveat> {
    let mut cells = Vec::new();
    collect(root, &mut Vec::new(), &mut cells);
    if let Some(extra) = cells.get(MAX_MARKS) {
        let message = format!("more than {MAX_MARKS} cells are tentative or undetermined");
        findings.error(&extra.path, message, "leave such rows out, and say so in one caveat");
        return Vec::new();
    }
    let caveats = cells.into_iter().filter_map(|cell| {
        check_bound(&cell, own, findings);
        let (kind, why) = match cell.mark {
            Mark::Tentative => (CaveatKind::Inferred, "The brackets mark the value as tentative."),
            Mark::Undetermined => {
                (CaveatKind::Missing, "The datasheet leaves it to be determined.")
            }
            Mark::NotApplicable => (CaveatKind::Missing, "The datasheet gives no value."),
        };
        let is_said = own.iter().any(|caveat| caveat.kind == kind && caveat.path == cell.path);
        let printed = Some(cell.text.trim().to_owned());
        (!is_said).then(|| Caveat { kind, path: cell.path, printed, why: why.to_owned() })
    });
    caveats.collect()
}

fn collect<'a>(parent: &'a Node, keys: &mut Vec<String>, found: &mut Vec<Marked<'a>>) {
    let mut visit = |key: &dyn ToString, node: &'a Node| {
        let marked = node.mark.get().zip(node.text());
        if found.len() > MAX_MARKS || (marked.is_none() && node.text().is_some()) {
            return;
        }
        keys.push(key.to_string());
        if let Some((mark, text)) = marked {
            let path = keys.iter().fold(KeyPath::default(), |path, key| path.join(key));
            found.push(Marked { path, mark, text, parent });
        }
        collect(node, keys, found);
        keys.pop();
    };
    match &parent.value {
        Value::Map(entries) => entries.iter().for_each(|entry| visit(&entry.name(), &entry.node)),
        Value::List(items) => {
            items.iter().enumerate().for_each(|(index, item)| visit(&index, item))
        }
        Value::Empty | Value::Text(_) => {}
    }
}

/// Code is generated from these limits, and it would keep one that isn't there.
fn check_bound(cell: &Marked<'_>, own: &[Caveat], findings: &mut Findings) {
    let [section, .., key] = cell.path.keys() else { return };
    let is_given = |key| cell.parent.child(key).is_some_and(|(node, _)| node.text().is_some());
    let is_bound = match key.as_str() {
        "typ" => !is_given("min") && !is_given("max"),
        "active" => false,
        _ => true,
    };
    let keys = cell.path.keys();
    let row = &keys[..keys.len() - usize::from(super::read::KEYS.contains(&key.as_str()))];
    let is_answered = own.iter().any(|caveat| [keys, row].contains(&caveat.path.keys()));
    if cell.mark == Mark::Undetermined
        && matches!(section.as_str(), "power_sequence" | "modes" | "registers")
        && is_bound
        && !is_answered
    {
        findings.warning(
            &cell.path,
            format!("`{}` is read as no bound, so nothing keeps this limit", cell.text.trim()),
            format!(
                "give a safe value with an `assumed` caveat, or accept it with a caveat at `{}`",
                cell.path
            ),
        );
    }
}
