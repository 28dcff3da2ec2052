//! What B makes of the commands that the board may send to A. They meet by address and bit.

use panel_spec::Panel;
use panel_spec::panel::{BusKind, Field, Register, Registers, Values};
use panel_spec::runtime::pins::Role;

use super::findings::{Findings, Severity, list};
use super::fitting::Fitting;

pub fn check(fitting: &Fitting<'_>, findings: &mut Findings) {
    let Some(a) = &fitting.a.registers else { return };
    let Some(b) = fitting.b.registers.as_ref().filter(|b| b.bus == a.bus) else {
        if a.bus == BusKind::Commands && fitting.b.controller.is_some() {
            let text =
                "B's spec maps none of its commands, so what it makes of the board's is not known";
            findings.add(Severity::CantTell, "registers", text).on_both(&["registers", "bus"]);
            return;
        }
        let text = "B has none, so nothing answers the board's commands";
        findings.add(Severity::WrongPicture, "registers", text).on_both(&[
            "registers",
            "bus",
            "address",
        ]);
        return;
    };
    let has_pins = |panel: &Panel| panel.pins().any(|pin| pin.role == Role::Scl);
    let is_traced = has_pins(fitting.a) && has_pins(fitting.b);
    if a.bus == BusKind::I2c && !is_traced && !fitting.is_same_model() {
        let text = "its pins are not in both specs, so it is not known to reach B";
        findings.add(Severity::CantTell, "I2C bus", text);
    }
    bus(a, b, findings);
    for old in &a.map {
        let page = old.page.map(|page| format!(" on page 0x{:02X}", page.0)).unwrap_or_default();
        let subject = format!("register 0x{:02X}{page} ({})", old.address, old.name);
        // An address may have one register to read and another to write.
        let at_address =
            b.map.iter().filter(|new| (new.address, new.page) == (old.address, old.page));
        let Some(new) =
            at_address.max_by_key(|new| (new.access == old.access, new.name == old.name))
        else {
            findings
                .add(Severity::WrongPicture, subject, "B has none at this address")
                .on_a(&old.path);
            continue;
        };
        for (severity, text) in register((a, old), (b, new)) {
            findings.add(severity, &subject, text).on(&old.path, &new.path);
        }
    }
}

fn bus(a: &Registers, b: &Registers, findings: &mut Findings) {
    let subject = if a.bus == BusKind::I2c { "I2C bus" } else { "registers" };
    let mut add = |key, severity, text: String| {
        findings.add(severity, subject, text).on_both(&["registers", "bus", key]);
    };
    if a.address != b.address {
        let text =
            format!("the board calls 0x{:02X}, and B answers at 0x{:02X}", a.address, b.address);
        add("address", Severity::WrongPicture, text);
    }
    if a.address_size != b.address_size {
        let [old, new] = [a, b].map(|registers| 8 * registers.address_size.bytes());
        add(
            "address_bits",
            Severity::WrongPicture,
            format!("a register's address has {old} bits on A, and {new} on B"),
        );
    }
    let mut fields = a.map.iter().flat_map(|register| &register.fields);
    if a.byte_order != b.byte_order && fields.any(|field| field.pieces.len() > 1) {
        let [old, new] =
            [a, b].map(|registers| format!("{:?}", registers.byte_order).to_lowercase());
        add("byte_order", Severity::WrongPicture, format!("A is {old}-endian, and B {new}-endian"));
    }
    if let Some(limit) = b.max_burst.filter(|&limit| a.max_burst.is_none_or(|own| own > limit)) {
        add(
            "max_burst",
            Severity::CantTell,
            format!("B takes at most {limit} bytes a command, and A more"),
        );
    }
    if let Some(gap) = b.command_gap.filter(|_| b.command_gap > a.command_gap) {
        add(
            "command_gap",
            Severity::CantTell,
            format!("B needs more than {gap} between commands, and A less"),
        );
    }
}

fn register(
    (a, old): (&Registers, &Register),
    (b, new): (&Registers, &Register),
) -> Vec<(Severity, String)> {
    let wrong = |text: String| vec![(Severity::WrongPicture, text)];
    if old.size != new.size {
        return wrong(format!("its size in bytes is {} on A, and {} on B", old.size, new.size));
    }
    if (old.access.can_read() && !new.access.can_read())
        || (old.access.can_write() && !new.access.can_write())
    {
        return wrong(format!(
            "its access is {} on A, and {} on B",
            old.access.as_str(),
            new.access.as_str()
        ));
    }
    let mut verdicts = Vec::new();
    if old.name != new.name {
        verdicts.push((
            Severity::CantTell,
            format!("B calls it {}; check that it does the same", new.name),
        ));
    }
    for field in &old.fields {
        match new.fields.iter().find(|own| own.position() == field.position()) {
            Some(own) => verdicts.extend(values(field, own)),
            None => verdicts.extend(wrong(format!(
                "B has no field at {}, where A has {}",
                field.position(),
                field.name
            ))),
        }
        if let Some(own) = new
            .fields
            .iter()
            .find(|own| own.name == field.name && own.position() != field.position())
        {
            verdicts.extend(wrong(format!(
                "{} lies at {} on A, and at {} on B",
                field.name,
                field.position(),
                own.position()
            )));
        }
    }
    let place = |registers: &Registers, index: usize| {
        let condition = &registers.conditions[index];
        (
            registers.map[condition.register].address,
            registers.field(condition).position(),
            condition.value,
        )
    };
    for &index in &new.requires {
        if !old.requires.iter().any(|&own| place(a, own) == place(b, index)) {
            let condition = b.describe(&b.conditions[index]);
            verdicts
                .push((Severity::CantTell, format!("B requires {condition} first, and A doesn't")));
        }
    }
    verdicts
}

fn values(a: &Field, b: &Field) -> Vec<(Severity, String)> {
    let name = &a.name;
    let is_taken = |value: u32| match b.values {
        Values::Named(_) => b.name_of(value).is_some(),
        Values::Between(min, max) => (min..=max).contains(&value),
    };
    let mut verdicts = Vec::new();
    if a.name != b.name {
        verdicts.push((
            Severity::CantTell,
            format!("B calls the field {name} {}; check that it does the same", b.name),
        ));
    }
    match (&a.values, &b.values) {
        (Values::Named(named), _) => {
            for (meaning, value) in named {
                let said = format!("{name} 0x{value:02X} means \"{meaning}\" on A");
                verdicts.extend(match b.name_of(*value) {
                    Some(own) if own == meaning => None,
                    Some(own) => {
                        Some((Severity::WrongPicture, format!("{said}, and \"{own}\" on B")))
                    }
                    None if is_taken(*value) => {
                        Some((Severity::CantTell, format!("{said}, and is a plain number on B")))
                    }
                    None => Some((Severity::WrongPicture, format!("{said}, and nothing on B"))),
                });
            }
        }
        (&Values::Between(min, max), &Values::Between(low, high)) if min < low || max > high => {
            verdicts.push((
                Severity::CantTell,
                format!("{name} takes {min} to {max} on A, and {low} to {high} on B"),
            ));
        }
        (Values::Between(..), Values::Between(..)) => {}
        (Values::Between(..), Values::Named(named)) => {
            let names = list(named.iter().map(|(name, _)| name));
            verdicts.push((
                Severity::CantTell,
                format!("{name} is a number on A, and one of {names} on B"),
            ));
        }
    }
    let [old, new] = [a, b].map(|field| field.default.map(|value| field.show(value)));
    if let Some(old) = old.filter(|old| Some(old) != new.as_ref()) {
        let new = new.unwrap_or("not stated".to_owned());
        verdicts.push((
            Severity::CantTell,
            format!("after power-up {name} is {old} on A, and {new} on B"),
        ));
    }
    verdicts
}
