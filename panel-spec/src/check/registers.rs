//! The bus and the register map: addresses, lengths and what registers require of each other.

use std::collections::{BTreeMap, HashMap};

use panel_runtime::units::Micros;

use super::{command_list, fields, plausible, read};
use crate::finding::{Findings, Place};
use crate::model::{self, Spec, entries};
use crate::panel::{
    Access, AddressSize, BusKind, ByteOrder, Condition, Pages, Register, Registers,
};
use crate::{KeyPath, Quantity};

const MAX_CONDITIONS: usize = 255;

pub(super) fn all(
    spec: &Spec,
    model: &model::Registers,
    pages: Option<&Pages>,
    findings: &mut Findings,
) -> Registers {
    let (bus, path) = (&model.bus, KeyPath::of(&["registers", "bus"]));
    let kind = findings.choice(&path.join("kind"), &bus.kind).unwrap_or(BusKind::I2c);
    let address = match (kind, &bus.address) {
        (BusKind::I2c, Some(address)) => bus_address(&path.join("address"), address, findings),
        (BusKind::I2c, None) => {
            let message = format!("`{path}` lacks the key `address`");
            findings.error(Place::Key(path.clone()), message, "add `address:`");
            None
        }
        (BusKind::Commands, _) => {
            check_command_bus(spec, &path, bus, findings);
            None
        }
    };
    let byte_order = findings.optional_choice(&path.join("byte_order"), &bus.byte_order);
    let mut registers = Registers {
        bus: kind,
        address: address.unwrap_or(0),
        address_size: findings
            .optional_choice(&path.join("address_bits"), &bus.address_bits)
            .unwrap_or(AddressSize::OneByte),
        byte_order: byte_order.unwrap_or(ByteOrder::Big),
        max_burst: bus
            .max_burst
            .as_ref()
            .and_then(|burst| findings.whole(&path.join("max_burst"), burst, u16::MAX.into()))
            .map(|burst| burst as u16),
        command_gap: command_gap(&path.join("command_gap"), bus, findings),
        map: Vec::new(),
        conditions: Vec::new(),
    };

    let map = KeyPath::of(&["registers", "map"]);
    let models = &model.map.0;
    let mut addresses: HashMap<_, HashMap<_, _>> = HashMap::new();
    for (name, model) in models {
        let path = map.join(name);
        let pages = pages.filter(|_| kind == BusKind::Commands);
        let page = model
            .page
            .as_ref()
            .and_then(|page| command_list::page(&path.join("page"), &page.0, pages, findings));
        let page = page.filter(|&page| pages.is_some_and(|pages| pages.standard != page));
        let addresses = addresses.entry(page).or_default();
        let register =
            Register { page, ..register(path, name, model, &registers, addresses, findings) };
        registers.map.push(register);
    }
    if bus.byte_order.is_none() {
        check_single_bytes(&map, models, findings);
    }
    let targets = targets(models, &registers.map);
    for (index, (_, model)) in models.iter().enumerate() {
        for (target, value) in entries(&model.requires) {
            require(&mut registers, &targets, index, target, &value.0, findings);
        }
    }
    check_reachable(&registers, findings);
    registers
}

fn check_command_bus(spec: &Spec, path: &KeyPath, bus: &model::Bus, findings: &mut Findings) {
    if spec.commands.is_none() {
        findings.error(
            path.join("kind"),
            "the spec has no `commands`",
            "add the vendor's list as `commands.init`",
        );
    }
    let keys = [
        ("address", bus.address.is_some()),
        ("address_bits", bus.address_bits.is_some()),
        ("command_gap", bus.command_gap.is_some()),
    ];
    for (key, _) in keys.into_iter().filter(|(_, is_given)| *is_given) {
        let help = "check `kind`; if it is right, move this to a `missing` caveat";
        findings.error(Place::Key(path.join(key)), format!("`{key}` is for I2C"), help);
    }
}

/// Registers that wait for each other could never be used.
fn check_reachable(registers: &Registers, findings: &mut Findings) {
    let mut can_hold: Vec<_> = registers
        .conditions
        .iter()
        .map(|condition| registers.holds_by_default(condition))
        .collect();
    let is_usable = |register: &Register, can_hold: &[bool]| {
        register.requires.iter().all(|&condition| can_hold[condition])
    };
    while let Some(index) = (0..can_hold.len()).find(|&index| {
        !can_hold[index]
            && is_usable(&registers.map[registers.conditions[index].register], &can_hold)
    }) {
        can_hold[index] = true;
    }
    if let Some(register) = registers.map.iter().find(|register| !is_usable(register, &can_hold)) {
        findings.error(
            Place::Key(register.path.join("requires")),
            format!(
                "`{}` can never be used: the registers that it requires wait for each other",
                register.name
            ),
            "check each `requires`, or give the field that holds first its `default`",
        );
    }
}

/// Even a field of one bit lies in another byte if the order of its `bytes` is the other one.
fn check_single_bytes(
    map: &KeyPath,
    models: &[(String, model::Register)],
    findings: &mut Findings,
) {
    let mut all = models
        .iter()
        .flat_map(|(register, model)| model.fields.0.iter().map(move |field| (register, field)));
    let wide =
        all.find(|(_, (_, model))| matches!(fields::bytes(model), (first, last) if first < last));
    if let Some((register, (name, _))) = wide {
        findings.error(
            map.join(register).join("fields").join(name).join("bytes"),
            format!("`{name}` spans several bytes, and their order isn't given"),
            "add `byte_order: big` or `little` to the bus; if the datasheet doesn't say, add an `assumed` caveat too",
        );
    }
}

fn bus_address(path: &KeyPath, address: &model::Number, findings: &mut Findings) -> Option<u8> {
    let address = findings.whole(path, address, u8::MAX.into())? as u8;
    match address {
        0x08..=0x77 => {}
        0x80.. => findings.error(
            path,
            format!("0x{address:02X} doesn't fit the 7 bits of an I2C address"),
            format!("it probably includes the read/write bit: write `0x{:02X}`", address >> 1),
        ),
        0x78.. => findings.warning(
            path,
            format!("I2C reserves the address 0x{address:02X}"),
            format!("if it includes the read/write bit, write `0x{:02X}`", address >> 1),
        ),
        _ => findings.warning(
            path,
            format!("I2C reserves the address 0x{address:02X}"),
            "check it against the datasheet",
        ),
    }
    Some(address)
}

fn command_gap(path: &KeyPath, bus: &model::Bus, findings: &mut Findings) -> Option<Micros> {
    let (range, unit) =
        findings.cells(path, &bus.command_gap.as_ref()?.0, Some(Quantity::Micros))?;
    plausible::check(path, range, unit, findings);
    if range.max.is_some() {
        findings.error(
            path.join("max"),
            "a driver can't promise a longest gap between commands",
            "move this maximum to a `missing` caveat; only a shortest gap is a `min`",
        );
    }
    read::typed::<Micros>(range).lowest()
}

fn register<'a>(
    path: KeyPath,
    name: &'a str,
    model: &model::Register,
    bus: &Registers,
    addresses: &mut HashMap<u32, &'a str>,
    findings: &mut Findings,
) -> Register {
    let address = findings.whole(&path.join("address"), &model.address, u16::MAX.into());
    if let Some(address) = address {
        if address > 0xFF && bus.address_size == AddressSize::OneByte {
            findings.error(
                path.join("address"),
                format!("0x{address:X} doesn't fit 8 bits"),
                "check it, or give the bus `address_bits: 16`",
            );
        } else if let Some(other) = addresses.insert(address, name) {
            findings.error(
                path.join("address"),
                format!("`{other}` has the address 0x{address:02X} too"),
                "check both; fields at one address belong to one register",
            );
        }
    }
    let fields = fields::all(&path.join("fields"), &model.fields, bus.byte_order, findings);
    let last_byte = model.fields.0.iter().map(|(_, field)| fields::bytes(field).1).max();
    let spanned = last_byte.unwrap_or(0) + 1;
    let stated = model
        .size
        .as_ref()
        .and_then(|size| findings.whole(&path.join("size"), size, fields::MAX_BYTES));
    if let Some(size) = stated.filter(|&size| (size as usize) < spanned) {
        findings.error(
            path.join("size"),
            format!("the fields take {spanned} bytes, and the size is {size}"),
            "bytes count from 0; check `size`, or leave it out",
        );
    }
    let size = stated.map_or(spanned, |size| spanned.max(size as usize));
    let command = size + bus.address_size.bytes();
    if let Some(burst) = bus.max_burst.filter(|&burst| command > burst.into()) {
        findings.error(
            Place::Key(path.clone()),
            format!(
                "`{name}` takes {command} bytes with its address, and a burst is at most {burst}"
            ),
            "check `bytes` and `max_burst`, or split the register",
        );
    }
    Register {
        name: findings.name(&path, name),
        address: address.unwrap_or(0) as u16,
        page: None,
        access: findings.choice(&path.join("access"), &model.access).unwrap_or(Access::Write),
        size,
        doc: read::text(&model.doc),
        requires: Vec::new(),
        fields,
        path,
    }
}

/// By `register.field`, the index of the register and, unless it has an error, that of the field.
type Targets = BTreeMap<String, (usize, Option<usize>)>;

fn targets(models: &[(String, model::Register)], map: &[Register]) -> Targets {
    let mut targets = Targets::new();
    for (index, ((name, model), register)) in models.iter().zip(map).enumerate() {
        let mut checked = register.fields.iter().enumerate().peekable();
        for (field, _) in &model.fields.0 {
            let found = checked.next_if(|(_, checked)| checked.name.as_str() == field);
            targets.insert(format!("{name}.{field}"), (index, found.map(|(field, _)| field)));
        }
    }
    targets
}

fn require(
    registers: &mut Registers,
    targets: &Targets,
    user: usize,
    target: &str,
    value: &str,
    findings: &mut Findings,
) -> Option<()> {
    let path = registers.map[user].path.join("requires").join(target);
    let Some(&(register, field)) = targets.get(target) else {
        findings.unknown(
            Place::Key(path),
            "field",
            target,
            targets.keys(),
            "add it to its register",
        );
        return None;
    };
    if register == user {
        findings.error(
            Place::Key(path),
            "a register can't require a value of its own",
            "name a field of the register that must be written first",
        );
        return None;
    }
    let field = field?;
    let value =
        fields::value(&path, value, &registers.map[register].fields[field].values, findings)?;
    let condition = Condition { register, field, value };
    let index = registers
        .conditions
        .iter()
        .position(|known| *known == condition)
        .unwrap_or(registers.conditions.len());
    if index == MAX_CONDITIONS {
        findings.error(
            path,
            "the registers require too many different values",
            format!("at most {MAX_CONDITIONS} are supported"),
        );
        return None;
    }
    if index == registers.conditions.len() {
        registers.conditions.push(condition);
    }
    registers.map[user].requires.push(index);
    Some(())
}
