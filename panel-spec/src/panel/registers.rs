use panel_runtime::units::Micros;

use super::Page;
use crate::{KeyPath, Name};

/// The registers and their bus.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Registers {
    /// What carries them.
    pub bus: BusKind,
    /// The panel's I2C address, in 7 bits. It is 0 on another bus.
    pub address: u8,
    /// The size of a register's address.
    pub address_size: AddressSize,
    /// Which byte of a field comes first.
    pub byte_order: ByteOrder,
    /// The most bytes in a command, the register's address included.
    pub max_burst: Option<u16>,
    /// More than this must pass between two commands.
    pub command_gap: Option<Micros>,
    /// The registers, in the order of the spec.
    pub map: Vec<Register>,
    /// Everything that some register requires, each once.
    pub conditions: Vec<Condition>,
}

impl Registers {
    /// The bytes of a register's address on the wire.
    pub fn address_bytes(&self, register: &Register) -> Vec<u8> {
        register.address.to_be_bytes()[2 - self.address_size.bytes()..].to_vec()
    }

    /// The limits on commands, as sentences.
    pub fn bus_rules(&self) -> impl Iterator<Item = String> {
        let burst = self.max_burst.map(|burst| format!("A command has at most {burst} bytes."));
        burst.into_iter().chain(
            self.command_gap.map(|gap| format!("More than {gap} pass between two commands.")),
        )
    }

    /// The field that a condition is about.
    pub fn field(&self, condition: &Condition) -> &Field {
        &self.map[condition.register].fields[condition.field]
    }

    /// Whether a condition holds after power-up.
    pub fn holds_by_default(&self, condition: &Condition) -> bool {
        self.field(condition).default == Some(condition.value)
    }

    /// Such as `osd.state = on`.
    pub fn describe(&self, condition: &Condition) -> String {
        let field = self.field(condition);
        format!(
            "{}.{} = {}",
            self.map[condition.register].name,
            field.name,
            field.show(condition.value)
        )
    }
}

/// What carries a panel's registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BusKind {
    /// I2C.
    I2c,
    /// The bus of the [`Controller`](super::Controller): a register's address is its command.
    Commands,
}

/// The size of a register's address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AddressSize {
    /// 8 bits.
    OneByte = 1,
    /// 16 bits, high byte first.
    TwoBytes = 2,
}

impl AddressSize {
    /// 1 or 2.
    pub fn bytes(self) -> usize {
        self as usize
    }
}

/// Which byte of a field comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ByteOrder {
    /// The most significant.
    Big,
    /// The least significant.
    Little,
}

/// What may be done with a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Access {
    /// Writing.
    Write,
    /// Reading.
    Read,
    /// Both.
    ReadWrite,
}

impl Access {
    /// Whether it may be read.
    pub fn can_read(self) -> bool {
        self != Self::Write
    }

    /// Whether it may be written.
    pub fn can_write(self) -> bool {
        self != Self::Read
    }

    /// Its word in a spec.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Write => "write",
            Self::Read => "read",
            Self::ReadWrite => "read_write",
        }
    }
}

/// One register.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Register {
    /// Its key in the spec.
    pub name: Name,
    /// Its address.
    pub address: u16,
    /// The vendor's page that it lies on. `None` on the standard one.
    pub page: Option<Page>,
    /// What may be done with it.
    pub access: Access,
    /// Its length in bytes, without the address.
    pub size: usize,
    /// What it does.
    pub doc: Option<String>,
    /// What must hold before it is used, as indexes into [`Registers::conditions`].
    pub requires: Vec<usize>,
    /// Its fields: at least one, and none overlaps another.
    pub fields: Vec<Field>,
    /// Its place in the spec.
    pub path: KeyPath,
}

impl Register {
    /// Such as "Register 0x59, osd: write."
    pub fn summary(&self) -> String {
        format!(
            "Register 0x{:02X}, {}: {}.",
            self.address,
            self.name,
            self.access.as_str().replace('_', " and ")
        )
    }

    /// For each of its bytes, the bits that belong to a field.
    pub fn field_bits(&self) -> Vec<u8> {
        let mut bits = vec![0; self.size];
        for piece in self.fields.iter().flat_map(|field| &field.pieces) {
            bits[piece.byte] |= piece.mask();
        }
        bits
    }
}

/// That a field holds a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Condition {
    /// An index into [`Registers::map`].
    pub register: usize,
    /// An index into that register's fields.
    pub field: usize,
    /// The value.
    pub value: u32,
}

/// A field of a register.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Field {
    /// Its key in the spec.
    pub name: Name,
    /// 1 to 32 bits.
    pub width: u8,
    /// Where its bits lie, least significant first.
    pub pieces: Vec<Piece>,
    /// What it may hold.
    pub values: Values,
    /// What it holds after power-up.
    pub default: Option<u32>,
    /// What it does.
    pub doc: Option<String>,
    /// Its place in the spec.
    pub path: KeyPath,
}

impl Field {
    /// Its value in a register's bytes, if they reach that far.
    pub fn read(&self, data: &[u8]) -> Option<u32> {
        let bits = |piece: &Piece| {
            Some(
                u32::from((data.get(piece.byte)? & piece.mask()) >> piece.shift)
                    << piece.value_shift,
            )
        };
        self.pieces.iter().map(bits).sum()
    }

    /// The name of `value`, if it has one.
    pub fn name_of(&self, value: u32) -> Option<&Name> {
        match &self.values {
            Values::Named(values) => {
                values.iter().find(|(_, named)| *named == value).map(|(name, _)| name)
            }
            Values::Between(..) => None,
        }
    }

    /// The name of `value`, or else its number.
    pub fn show(&self, value: u32) -> String {
        self.name_of(value).map_or_else(|| value.to_string(), Name::to_string)
    }

    /// Its name, its place, its range and its default, as sentences.
    pub fn summary(&self) -> String {
        let range = match self.values {
            Values::Between(min, max) => format!(": {min} to {max}"),
            Values::Named(_) => String::new(),
        };
        let default = self.default.map(|default| format!(" By default {}.", self.show(default)));
        format!("{}, in {}{range}.{}", self.name, self.position(), default.unwrap_or_default())
    }

    /// Its place in words, such as "byte 0, bits 6-0".
    pub fn position(&self) -> String {
        let bytes = || self.pieces.iter().map(|piece| piece.byte);
        let (first, last) = (bytes().min().unwrap_or(0), bytes().max().unwrap_or(0));
        let low = self.pieces.first().map_or(0, |piece| piece.shift);
        let bytes =
            if first == last { format!("byte {first}") } else { format!("bytes {first}-{last}") };
        match self.width {
            1 => format!("{bytes}, bit {low}"),
            width => format!("{bytes}, bits {}-{low}", low + width - 1),
        }
    }
}

/// What a field may hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Values {
    /// These values, and no others.
    Named(Vec<(Name, u32)>),
    /// Any number from the first to the second.
    Between(u32, u32),
}

/// The bits of a field that lie in one byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Piece {
    /// The byte, counted from 0 in the order on the wire.
    pub byte: usize,
    /// Their lowest bit in that byte.
    pub shift: u8,
    /// How many they are.
    pub width: u8,
    /// Their lowest bit in the field's value.
    pub value_shift: u8,
}

impl Piece {
    /// Their bits in the byte.
    pub fn mask(&self) -> u8 {
        (u8::MAX >> (8 - self.width)) << self.shift
    }
}
