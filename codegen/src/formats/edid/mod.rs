//! The layout of an EDID, versions 1.0 to 1.4.

pub(crate) mod base;
pub(crate) mod descriptor;
pub(crate) mod field;

/// The first bytes of every EDID.
pub const HEADER: [u8; 8] = [0, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0];
/// The size of a block, whose last byte is its [`checksum`].
pub const BLOCK: usize = 128;

pub(crate) type Block = [u8; BLOCK];

/// The byte that follows `bytes` to make their sum 0.
pub fn checksum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum.wrapping_sub(*byte))
}

/// The size of the base block and its extensions, if the bytes reach the field that gives it.
pub(crate) fn declared_size(bytes: &[u8]) -> Option<usize> {
    bytes.get(base::EXTENSIONS).map(|&count| BLOCK * (1 + usize::from(count)))
}
