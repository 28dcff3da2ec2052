//! No table has more entries than the other checks and the outputs can bear.

use crate::KeyPath;
use crate::finding::Findings;
use crate::model::{Spec, entries, items};

pub(super) const MAX_PINS: u32 = 1000;
/// Of registers, of the fields of one and of the values of one field.
const MAX_ENTRIES: usize = 1024;

/// `None` if one has.
pub(super) fn check(spec: &Spec, findings: &mut Findings) -> Option<()> {
    let errors = findings.errors();
    let mut at_most = |keys: &[&str], count: usize, max: usize| {
        if count > max {
            let path = KeyPath::of(keys);
            let message = format!("`{path}` has {count} entries");
            findings.error(path, message, format!("at most {max} are supported"));
        }
    };
    at_most(&["interface", "formats"], items(&spec.interface.formats).len(), 32);
    at_most(&["straps"], entries(&spec.straps).len(), 64);
    at_most(&["supplies"], entries(&spec.supplies).len(), 128);
    at_most(&["connectors"], entries(&spec.connectors).len(), 32);
    at_most(&["modes"], entries(&spec.modes).len(), 32);
    if let Some(commands) = &spec.commands {
        at_most(&["commands", "init"], commands.init.0.len(), 2000);
        at_most(&["commands", "exit"], items(&commands.exit).len(), 2000);
    }
    at_most(&["power_sequence"], entries(&spec.power_sequence).len(), 1000);
    at_most(&["precautions"], items(&spec.precautions).len(), 256);
    at_most(&["caveats"], items(&spec.caveats).len(), 256);
    for (name, connector) in entries(&spec.connectors) {
        at_most(&["connectors", name, "pins"], connector.pins.0.len(), MAX_PINS as usize);
    }
    let map = spec.registers.as_ref().map_or(&[][..], |registers| &registers.map.0);
    at_most(&["registers", "map"], map.len(), MAX_ENTRIES);
    for (register, model) in map {
        at_most(&["registers", "map", register, "fields"], model.fields.0.len(), MAX_ENTRIES);
        for (field, model) in &model.fields.0 {
            let path = ["registers", "map", register, "fields", field, "values"];
            at_most(&path, entries(&model.values).len(), MAX_ENTRIES);
        }
    }
    (findings.errors() == errors).then_some(())
}
