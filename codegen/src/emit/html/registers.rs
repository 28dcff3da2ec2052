//! Each register: its bytes in the order on the wire, and its fields.

use panel_spec::panel::{BusKind, ByteOrder, Field, Register, Registers, Values};
use panel_spec::{KeyPath, Panel};
use serde::Serialize;

use super::caveats::{Mark, marks};
use super::drawing::{Anchor, Drawing, shortened, width_of};
use super::overview::Fact;

const BIT: i32 = 19;
const TINTS: [&str; 5] = ["link1", "strap", "link2", "bus", "green"];

#[derive(Serialize)]
pub struct RegistersView {
    bus: Vec<Fact>,
    map: Vec<RegisterView>,
}

#[derive(Serialize)]
struct RegisterView {
    address: String,
    name: String,
    access: String,
    doc: Option<String>,
    requires: Vec<String>,
    bytes: Vec<Drawing>,
    fields: Vec<FieldView>,
    marks: Vec<Mark>,
}

#[derive(Serialize)]
struct FieldView {
    name: String,
    class: &'static str,
    position: String,
    values: Vec<String>,
    default: Option<String>,
    doc: Option<String>,
}

pub fn view(panel: &Panel) -> Option<RegistersView> {
    let registers = panel.registers.as_ref()?;
    let fact = |key, label, value: String| {
        Fact::new(panel, &KeyPath::of(&["registers", "bus", key]), label, value)
    };
    let first = if registers.byte_order == ByteOrder::Big { "most" } else { "least" };
    let bus = [
        Some(match registers.bus {
            BusKind::Commands => fact("kind", "bus", "the controller's commands".to_owned()),
            _ => fact("address", "I2C address", format!("0x{:02X} (7 bits)", registers.address)),
        }),
        Some(fact(
            "address_bits",
            "register address",
            format!("{} bits", 8 * registers.address_size.bytes()),
        )),
        Some(fact("byte_order", "byte order", format!("{first} significant first"))),
        registers
            .max_burst
            .map(|bytes| fact("max_burst", "a command", format!("at most {bytes} bytes"))),
        registers
            .command_gap
            .map(|gap| fact("command_gap", "between commands", format!("more than {gap}"))),
    ];
    let map = registers.map.iter().map(|own| register(panel, registers, own));
    Some(RegistersView { bus: bus.into_iter().flatten().collect(), map: map.collect() })
}

fn register(panel: &Panel, registers: &Registers, register: &Register) -> RegisterView {
    let digits = 2 * registers.address_size.bytes();
    let conditions = register.requires.iter().map(|&index| &registers.conditions[index]);
    let page = register.page.map(|page| format!(" on page 0x{:02X}", page.0));
    RegisterView {
        address: format!("0x{:0digits$X}{}", register.address, page.unwrap_or_default()),
        name: register.name.to_string(),
        access: register.access.as_str().replace('_', " and "),
        doc: register.doc.clone(),
        requires: conditions.map(|condition| registers.describe(condition)).collect(),
        bytes: (0..register.size).map(|index| byte(register, index)).collect(),
        fields: register
            .fields
            .iter()
            .zip(TINTS.iter().cycle())
            .map(|(own, class)| field(own, class))
            .collect(),
        marks: marks(panel, &register.path),
    }
}

fn field(field: &Field, class: &'static str) -> FieldView {
    let digits = usize::from(field.width.div_ceil(4));
    FieldView {
        name: field.name.to_string(),
        class,
        position: field.position(),
        values: match &field.values {
            Values::Named(values) => {
                values.iter().map(|(name, value)| format!("0x{value:0digits$X} {name}")).collect()
            }
            Values::Between(min, max) => vec![format!("{min} to {max}")],
        },
        default: field.default.map(|value| field.show(value)),
        doc: field.doc.clone(),
    }
}

fn byte(register: &Register, index: usize) -> Drawing {
    let mut drawing = Drawing::new(&format!("Byte {index} of {}", register.name), 8 * BIT + 2, 56);
    drawing.text("faint", (1, 53), Anchor::Start, &format!("byte {index}"));
    for place in 0..8 {
        drawing.rect("unused", (1 + place * BIT, 14), (BIT, 26));
        drawing.text(
            "number",
            (1 + place * BIT + BIT / 2, 10),
            Anchor::Middle,
            &(7 - place).to_string(),
        );
    }
    for (field, tint) in register.fields.iter().zip(TINTS.iter().cycle()) {
        for piece in field.pieces.iter().filter(|piece| piece.byte == index) {
            let (x, width) =
                (1 + BIT * i32::from(8 - piece.shift - piece.width), BIT * i32::from(piece.width));
            drawing.rect(format!("field {tint}"), (x, 14), (width, 26));
            let part = format!(
                "{}[{}:{}]",
                field.name,
                piece.value_shift + piece.width - 1,
                piece.value_shift
            );
            let label = match field.name.as_str() {
                _ if field.pieces.len() > 1 && width_of(&part) < width => part,
                name if piece.width == 1 && width_of(name) > width => {
                    name.chars().take(1).collect()
                }
                name => shortened(name, width - 2),
            };
            drawing.text("", (x + width / 2, 31), Anchor::Middle, &label);
        }
    }
    drawing
}
