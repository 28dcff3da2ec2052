//! The names of the standard commands, as controllers' datasheets print them.

/// Each with its code, and with its count of parameters where all controllers agree on that.
const COMMANDS: [(&str, u8, Option<usize>); 28] = [
    ("NOP", 0x00, None),
    ("SWRESET", 0x01, Some(0)),
    ("SLPIN", 0x10, Some(0)),
    ("SLPOUT", 0x11, Some(0)),
    ("PTLON", 0x12, None),
    ("NORON", 0x13, Some(0)),
    ("INVOFF", 0x20, Some(0)),
    ("INVON", 0x21, Some(0)),
    ("GAMSET", 0x26, None),
    ("DISPOFF", 0x28, Some(0)),
    ("DISPON", 0x29, Some(0)),
    ("CASET", 0x2A, Some(4)),
    ("RASET", 0x2B, Some(4)),
    ("PASET", 0x2B, Some(4)),
    ("RAMWR", 0x2C, None),
    ("PTLAR", 0x30, None),
    ("VSCRDEF", 0x33, None),
    ("TEOFF", 0x34, None),
    ("TEON", 0x35, None),
    ("MADCTL", 0x36, Some(1)),
    ("VSCSAD", 0x37, None),
    ("IDMOFF", 0x38, None),
    ("IDMON", 0x39, None),
    ("COLMOD", 0x3A, Some(1)),
    ("PIXSET", 0x3A, Some(1)),
    ("WRDISBV", 0x51, None),
    ("WRCTRLD", 0x53, None),
    ("WRCABC", 0x55, None),
];

pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    COMMANDS.iter().map(|(name, ..)| *name)
}

pub(crate) fn code(name: &str) -> Option<u8> {
    COMMANDS.iter().find(|(known, ..)| known.eq_ignore_ascii_case(name)).map(|(_, code, _)| *code)
}

pub(crate) fn name(code: u8) -> Option<&'static str> {
    COMMANDS.iter().find(|(_, known, _)| *known == code).map(|(name, ..)| *name)
}

pub(crate) fn parameter_count(code: u8) -> Option<usize> {
    COMMANDS.iter().find(|(_, known, _)| *known == code)?.2
}
