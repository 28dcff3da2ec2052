use panel_runtime::units::Micros;

use super::*;
use crate::panel::{Access, AddressSize, BusKind, ByteOrder};

section! {
    Registers "a map with `bus` and `map`" {
        /// How the registers are reached.
        bus: Bus = "{ kind: i2c, address: 0x72 }",
        /// The registers, by a name of your choice.
        map: Map<Register> = "{ blank: { address: 0x1B, access: write, fields: { black: { bytes: 0, bits: 0 } } } }",
    }

    Bus "a map with `kind` and `address`" {
        /// The kind of bus. With `commands`, a register's address is its command.
        kind: Choice<BusKind> = "i2c",
        /// I2C only: the panel's address in 7 bits, without the read/write bit.
        address: Option<Number> = "0x72",
        /// The bits of a register's address, by default 8. 16 bits go out high byte first.
        address_bits: Option<Choice<AddressSize>> = "8",
        /// Which byte of a field comes first. Needed once a field spans several.
        byte_order: Option<Choice<ByteOrder>> = "big",
        /// The most bytes in one command, the register's address included.
        max_burst: Option<Number> = "20",
        /// The pause between two commands. The driver waits longer than its minimum.
        command_gap: Option<Row<Micros>> = "{ min: 100, unit: ms }",
    }

    Register "a map with `address`, `access` and `fields`" {
        /// The register's address.
        address: Number = "0x23",
        /// The controller's page that it lies on. By default, the standard one.
        page: Option<Text> = "0x10",
        /// What may be done with it.
        access: Choice<Access> = "write",
        /// Its length in bytes. By default it ends with its last field. Bits of no field go out as 0.
        size: Option<Number> = "2",
        /// What it does.
        doc: Option<Text> = "Switches the on-screen display window.",
        /// What fields of other registers must hold before it is used, by `register.field`.
        requires: Option<Map<Text>> = "{ osd.state: 'on' }",
        /// Its fields, by a name of your choice.
        fields: Map<Field> = "{ width: { bytes: 0-1, max: 1920, default: 0 } }",
    }

    Field "a map with `bytes`" {
        /// The bytes that hold it, counted from 0 in the order on the wire. By default, byte 0.
        bytes: Option<Run> = "0-1",
        /// Its bits in the number that those bytes make, at most 32. By default, all.
        bits: Option<Run> = "6-0",
        /// The only values that it may hold, by name. This makes it an enum.
        values: Option<Map<Number>> = "{ 'off': 0x00, 'on': 0x04 }",
        /// Its lowest value, by default 0.
        min: Option<Number> = "0",
        /// Its highest value. By default, the highest that its bits hold.
        max: Option<Number> = "1920",
        /// What it holds after power-up: a number, or the name of a value.
        default: Option<Text> = "0",
        /// What it does.
        doc: Option<Text> = "In pixels.",
    }
}

choice! {
    BusKind {
        "i2c" => BusKind::I2c,
        "commands" => BusKind::Commands,
    }
    AddressSize {
        "8" => AddressSize::OneByte,
        "16" => AddressSize::TwoBytes,
    }
    ByteOrder {
        "big" => ByteOrder::Big,
        "little" => ByteOrder::Little,
    }
    Access {
        "write" => Access::Write,
        "read" => Access::Read,
        "read_write" => Access::ReadWrite,
    }
}
