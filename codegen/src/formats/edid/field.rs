//! A number in an EDID, whose low and high bits often lie in different bytes.

#[derive(Clone, Copy)]
pub struct Field {
    low: Bits,
    high: Bits,
}

#[derive(Clone, Copy)]
struct Bits {
    at: usize,
    shift: u32,
    width: u32,
}

pub const fn byte(at: usize) -> Field {
    bits(at, 0, 8)
}

/// `width` bits of the byte `at`, from the bit `shift` up.
pub const fn bits(at: usize, shift: u32, width: u32) -> Field {
    Field { low: Bits { at, shift, width }, high: Bits { at, shift: 0, width: 0 } }
}

/// One number of two fields that each lie in one byte.
pub const fn split(low: Field, high: Field) -> Field {
    Field { low: low.low, high: high.low }
}

impl Field {
    pub const fn max(self) -> u32 {
        (1 << (self.low.width + self.high.width)) - 1
    }

    pub fn get(self, bytes: &[u8]) -> u32 {
        self.high.get(bytes) << self.low.width | self.low.get(bytes)
    }

    pub fn is_set(self, bytes: &[u8]) -> bool {
        self.get(bytes) != 0
    }

    /// The field must still be 0, and the value must fit.
    pub fn put(self, bytes: &mut [u8], value: impl Into<u32>) {
        let value = value.into();
        self.low.put(bytes, value);
        self.high.put(bytes, value >> self.low.width);
    }
}

impl Bits {
    fn mask(self) -> u32 {
        (1 << self.width) - 1
    }

    fn get(self, bytes: &[u8]) -> u32 {
        u32::from(bytes[self.at]) >> self.shift & self.mask()
    }

    fn put(self, bytes: &mut [u8], value: u32) {
        bytes[self.at] |= ((value & self.mask()) << self.shift) as u8;
    }
}
