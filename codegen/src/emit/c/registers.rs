//! The values for the template of the registers.

use minijinja::{Value, context};
use panel_spec::panel::{BusKind, Field, Pages, Register, Registers, Values};
use panel_spec::{KeyPath, Panel};

use super::text::{Comment, hex, within};

pub fn all(panel: &Panel, registers: &Registers, prefix: &str) -> Value {
    let are_commands = registers.bus == BusKind::Commands;
    let summary = if are_commands {
        "Sends a register's command. It reads if it has room for an answer."
    } else {
        "The panel's address, in 7 bits."
    };
    let comment = Comment::new(summary).list(registers.bus_rules());
    let has_pages = registers.map.iter().any(|register| register.page.is_some());
    let pages = panel.controller.as_ref().and_then(|controller| controller.pages.as_ref());
    context! {
        comment => comment.caveats(panel, &KeyPath::of(&["registers", "bus"])).block(),
        are_commands,
        pages => pages.filter(|_| has_pages).map(paging),
        address => hex(registers.address),
        gap_us => registers.command_gap.map(|gap| gap.0.saturating_add(1)),
        defaults => panel.known_after_power_up().iter().map(bool::to_string).collect::<Value>(),
        map => (0..registers.map.len()).map(|index| register(panel, registers, index, prefix)).collect::<Value>(),
    }
}

fn paging(pages: &Pages) -> Value {
    context! {
        code => hex(pages.code),
        prefix => pages.prefix.iter().copied().map(hex).collect::<Value>(),
        standard => hex(pages.standard.0),
    }
}

fn register(panel: &Panel, registers: &Registers, index: usize, prefix: &str) -> Value {
    let register = &registers.map[index];
    let requires = register
        .requires
        .iter()
        .map(|&flag| format!("Requires {}.", registers.describe(&registers.conditions[flag])));
    let comment = Comment::new(register.summary())
        .note(&register.doc)
        .list(requires)
        .caveats(panel, &register.path);
    let provided = registers
        .conditions
        .iter()
        .enumerate()
        .filter(|(_, condition)| condition.register == index);
    let provides = provided.map(|(flag, condition)| {
        Value::from_serialize((
            flag,
            format!(
                "value->{} == {}",
                registers.field(condition).name.snake(),
                hex(condition.value)
            ),
        ))
    });
    let spare_bits =
        register.field_bits().into_iter().enumerate().filter(|(_, bits)| *bits != u8::MAX);
    context! {
        comment => comment.block(),
        NAME => register.name.upper(),
        name => register.name.lower(),
        address => hex(register.address),
        address_bytes => registers.address_bytes(register).into_iter().map(hex).collect::<Value>(),
        page => register.page.map(|page| hex(page.0)),
        size => register.size,
        can_read => register.access.can_read(),
        can_write => register.access.can_write(),
        default => register.fields.iter().map(|field| field.default.map(hex)).collect::<Option<Value>>(),
        fields => register.fields.iter().map(|own| field(register, own, prefix)).collect::<Value>(),
        encoded => encoded(register),
        spare_bits => spare_bits.map(|(byte, bits)| Value::from_serialize((byte, hex(!bits)))).collect::<Value>(),
        requires => register.requires,
        provides => provides.collect::<Value>(),
    }
}

fn field(register: &Register, field: &Field, prefix: &str) -> Value {
    let name = format!("{}_{}", register.name.upper(), field.name.upper());
    let (defines, test): (Vec<_>, _) = match &field.values {
        Values::Named(values) => (
            values
                .iter()
                .map(|(value, number)| (format!("VALUE_{name}_{}", value.upper()), hex(*number)))
                .collect(),
            values
                .iter()
                .map(|(_, number)| format!("(value) == {}", hex(*number)))
                .collect::<Vec<_>>()
                .join(" || "),
        ),
        Values::Between(min, max) => (
            vec![
                (format!("FIELD_{name}_MIN"), format!("{min}u")),
                (format!("FIELD_{name}_MAX"), format!("{max}u")),
            ],
            within("value", (*min).into(), (*max).into()),
        ),
    };
    let pieces = field.pieces.iter().map(|piece| {
        let bits = format!("(data[{}] & {})", piece.byte, hex(piece.mask()));
        format!("(uint32_t){bits}{}{}", shift(">>", piece.shift), shift("<<", piece.value_shift))
    });
    context! {
        member => field.name.snake(),
        comment => Comment::new(field.summary()).note(&field.doc).inline(),
        defines,
        OK => format!("{prefix}_FIELD_{name}_OK"),
        test,
        decoded => pieces.collect::<Vec<_>>().join(" | "),
    }
}

/// The cast drops what belongs to the next byte, and the range check keeps the last from overflowing.
fn encoded(register: &Register) -> Vec<String> {
    let mut bytes = vec![Vec::new(); register.size];
    for field in &register.fields {
        for piece in &field.pieces {
            bytes[piece.byte].push(format!(
                "value->{}{}{}",
                field.name.snake(),
                shift(">>", piece.value_shift),
                shift("<<", piece.shift)
            ));
        }
    }
    bytes
        .iter()
        .map(|pieces| {
            if pieces.is_empty() {
                "0".to_owned()
            } else {
                format!("(uint8_t)({})", pieces.join(" | "))
            }
        })
        .collect()
}

fn shift(operator: &str, bits: u8) -> String {
    if bits == 0 { String::new() } else { format!(" {operator} {bits}") }
}
