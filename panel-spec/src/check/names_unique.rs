//! No two names of a spec become the same name in Rust or C.
//!
//! Rust keeps each kind of name in a scope of its own, where `CamelCase` is the spelling that loses
//! most. C joins the names of a register, its field and a value into one.

use std::collections::{HashMap, HashSet};

use crate::finding::{Findings, Place};
use crate::panel::{Pin, Signal, Values};
use crate::{KeyPath, Name, Panel};

#[derive(Default)]
struct Scope<'a>(HashMap<String, &'a KeyPath>);

impl<'a> Scope<'a> {
    /// Whether the spelling was free.
    fn claim(&mut self, spelling: String, path: &'a KeyPath, findings: &mut Findings) -> bool {
        let Some(other) = self.0.get(&spelling) else {
            self.0.insert(spelling, path);
            return true;
        };
        findings.error(
            Place::Key(path.clone()),
            format!("`{path}` and `{other}` would both be called `{spelling}` in generated code"),
            "rename one: case and punctuation don't tell names apart there",
        );
        false
    }
}

/// Claims each name in a new Rust scope, and after `prefix` in the C scope. Returns which were free.
fn claim_all<'a>(
    names: impl Iterator<Item = (&'a Name, &'a KeyPath)>,
    prefix: &str,
    c: &mut Scope<'a>,
    findings: &mut Findings,
) -> Vec<bool> {
    let mut rust = Scope::default();
    names
        .map(|(name, path)| {
            rust.claim(name.camel(), path, findings)
                && c.claim(format!("{prefix}_{}", name.upper()), path, findings)
        })
        .collect()
}

pub(super) fn check(panel: &Panel, findings: &mut Findings) {
    let ratings: Vec<_> =
        panel.ratings.iter().map(|rating| (rating.name(), &rating.path)).collect();
    let nets: Vec<_> = panel.connectors.iter().map(|connector| connector.nets()).collect();
    let fields = || {
        panel
            .registers
            .iter()
            .flat_map(|registers| &registers.map)
            .flat_map(|register| &register.fields)
    };
    let value_paths: HashMap<&KeyPath, Vec<KeyPath>> = fields()
        .filter_map(|field| match &field.values {
            Values::Named(values) => Some((
                &field.path,
                values.iter().map(|(name, _)| field.path.join("values").join(name)).collect(),
            )),
            Values::Between(..) => None,
        })
        .collect();

    let c = &mut Scope::default();
    claim_all(panel.modes.iter().map(|mode| (&mode.name, &mode.path)), "MODE", c, findings);
    claim_all(panel.straps.iter().map(|strap| (&strap.name, &strap.path)), "STRAP", c, findings);
    if check_signals(panel, findings) {
        for (name, path) in &ratings {
            c.claim(format!("RATING_{}", name.upper()), path, findings);
        }
    }

    let free = claim_all(
        panel.connectors.iter().map(|connector| (&connector.name, &connector.path)),
        "PINS",
        c,
        findings,
    );
    for ((connector, nets), _) in
        panel.connectors.iter().zip(&nets).zip(free).filter(|(_, is_free)| *is_free)
    {
        let usable = connector.pins.iter().filter(|pin| pin.role.is_usable());
        claim_all(
            usable.map(|pin| (&pin.code_name, &pin.path)),
            &format!("PIN_{}", connector.name.upper()),
            c,
            findings,
        );
        for (name, pins) in nets {
            c.claim(
                format!("NET_{}_{}", connector.name.upper(), name.upper()),
                &pins[0].path,
                findings,
            );
        }
    }

    let registers = panel.registers.iter().flat_map(|registers| &registers.map);
    let free = claim_all(
        registers.clone().map(|register| (&register.name, &register.path)),
        "REG",
        c,
        findings,
    );
    for (register, _) in registers.zip(free).filter(|(_, is_free)| *is_free) {
        let name = register.name.upper();
        let free = claim_all(
            register.fields.iter().map(|field| (&field.name, &field.path)),
            &format!("FIELD_{name}"),
            c,
            findings,
        );
        for (field, _) in register.fields.iter().zip(free).filter(|(_, is_free)| *is_free) {
            if let (Values::Named(values), Some(paths)) =
                (&field.values, value_paths.get(&field.path))
            {
                claim_all(
                    values.iter().map(|(name, _)| name).zip(paths),
                    &format!("VALUE_{name}_{}", field.name.upper()),
                    c,
                    findings,
                );
            }
        }
    }
}

/// Supplies, switched pins and the signals that every panel has share one scope.
fn check_signals(panel: &Panel, findings: &mut Findings) -> bool {
    let errors = findings.errors();
    let supplies = panel.supplies.iter().map(|supply| (supply.name.clone(), &supply.path));
    let is_line = |pin: &&Pin| {
        pin.running.is_some()
            || panel
                .schedule
                .signals()
                .any(|signal| matches!(signal, Signal::Pin(name) if name.as_str() == pin.name))
    };
    let mut seen = HashSet::new();
    let pins = panel
        .pins()
        .filter(is_line)
        .filter(|pin| seen.insert(&pin.name))
        .map(|pin| (Name::new(&pin.name), &pin.path));
    let hot_plug = panel
        .sequence
        .iter()
        .find(|row| matches!(row.to.signal, Signal::HotPlug(_)))
        .map(|row| (row.to.signal.name(), &row.path));
    let mut scope = Scope::default();
    for (name, path) in supplies.chain(pins).chain(hot_plug) {
        match Signal::COMMON.iter().find(|signal| signal.as_str() == name.lower()) {
            Some(signal) => findings.error(
                Place::Key(path.clone()),
                format!("`{}` is a signal of every power sequence", signal.as_str()),
                format!("call this one something else, such as `{name}_in`"),
            ),
            None => drop(scope.claim(name.camel(), path, findings)),
        }
    }
    findings.errors() == errors
}
