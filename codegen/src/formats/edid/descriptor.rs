//! The fields of a descriptor: a detailed timing, or else what its tag says.

use super::field::{Field, bits, byte, split};

pub type Descriptor = [u8; 18];

/// In steps of [`CLOCK_STEP`] hertz. A descriptor with 0 here is no timing.
pub const CLOCK: Field = split(byte(0), byte(1));
pub const CLOCK_STEP: u32 = 10_000;
pub const IS_INTERLACED: Field = bits(17, 7, 1);
pub const IS_SYNC_DIGITAL: Field = bits(17, 4, 1);
pub const IS_SYNC_SEPARATE: Field = bits(17, 3, 1);

/// One direction of a timing. The back porch is what is left of the blanking.
pub struct AxisFields {
    pub active: Field,
    pub blanking: Field,
    pub front_porch: Field,
    pub sync: Field,
    pub millimetres: Field,
    pub border: Field,
    pub is_positive: Field,
}

pub const HORIZONTAL: AxisFields = AxisFields {
    active: split(byte(2), bits(4, 4, 4)),
    blanking: split(byte(3), bits(4, 0, 4)),
    front_porch: split(byte(8), bits(11, 6, 2)),
    sync: split(byte(9), bits(11, 4, 2)),
    millimetres: split(byte(12), bits(14, 4, 4)),
    border: byte(15),
    is_positive: bits(17, 1, 1),
};

pub const VERTICAL: AxisFields = AxisFields {
    active: split(byte(5), bits(7, 4, 4)),
    blanking: split(byte(6), bits(7, 0, 4)),
    front_porch: split(bits(10, 4, 4), bits(11, 2, 2)),
    sync: split(bits(10, 0, 4), bits(11, 0, 2)),
    millimetres: split(byte(13), bits(14, 0, 4)),
    border: byte(16),
    is_positive: bits(17, 2, 1),
};

// The tags.
pub const NAME: u8 = 0xFC;
pub const RANGES: u8 = 0xFD;
pub const TEXT: u8 = 0xFE;
pub const DUMMY: u8 = 0x10;
const TAG: usize = 3;

/// Where the text of [`NAME`] and [`TEXT`] starts.
pub const DATA: usize = 5;

/// Of [`RANGES`]: the lowest and the highest frame rate in Hz, and then line rate in kHz. Each has
/// a flag that adds [`RATE_OFFSET`].
pub const RATES: [(Field, Field); 4] = [
    (byte(5), bits(4, 0, 1)),
    (byte(6), bits(4, 1, 1)),
    (byte(7), bits(4, 2, 1)),
    (byte(8), bits(4, 3, 1)),
];
pub const RATE_OFFSET: u32 = 255;
/// Of [`RANGES`], in steps of [`MAX_CLOCK_STEP`] megahertz.
pub const MAX_CLOCK: Field = byte(9);
pub const MAX_CLOCK_STEP: u32 = 10;
/// Of [`RANGES`]: the formula by which a source may make timings. Its data follows.
pub const FORMULA: usize = 10;

/// An empty descriptor with this tag.
pub fn tagged(tag: u8) -> Descriptor {
    let mut descriptor = Descriptor::default();
    descriptor[TAG] = tag;
    descriptor
}

pub fn has_tag(descriptor: &Descriptor, tag: u8) -> bool {
    descriptor[..=TAG] == tagged(tag)[..=TAG]
}

/// The text up to its line feed.
pub fn text(descriptor: &Descriptor) -> &[u8] {
    descriptor[DATA..].split(|&byte| byte == b'\n').next().unwrap_or_default()
}

/// Fills `room` with the text, a line feed if that fits, and spaces.
pub fn put_text(room: &mut [u8], text: &str) {
    let padded = text.bytes().chain([b'\n']).chain(std::iter::repeat(b' '));
    room.iter_mut().zip(padded).for_each(|(slot, byte)| *slot = byte);
}
