use core::cell::Cell;
use core::fmt;

use super::{Clock, Instant};
use crate::units::Micros;

/// How fast a counter counts, in hertz.
#[derive(Clone, Copy)]
pub(super) struct Rate(pub u64);

impl Rate {
    /// One count, in microseconds with 32 bits of fraction: reading then needs no division.
    pub const fn step(self) -> u64 {
        (1_000_000 << 32) / self.0
    }

    /// One count, and the microsecond that a reading's fraction may lose.
    pub const fn tick(self) -> Micros {
        Micros(1_000_000_u64.div_ceil(self.0) as u32 + self.has_fraction() as u32)
    }

    /// With a fraction, a wait may last a count longer than its ticks.
    pub const fn checked_tick(self) -> Micros {
        Micros(self.tick().0 << self.has_fraction() as u32)
    }

    const fn has_fraction(self) -> bool {
        !1_000_000_u64.is_multiple_of(self.0)
    }
}

/// A clock made of a counter that has `BITS` bits and counts up `HZ` times a second.
///
/// It must be read in each half of its period, so waits are split into quarters of that. Time that
/// it misses counts towards no minimum.
///
/// ```
/// # use panel_runtime::time::{Clock, Counter};
/// # let cycle_count = || 0_u32;
/// let clock = Counter::<32, 72_000_000, _>::new(cycle_count);
/// # assert_eq!(clock.now().0, 0);
/// ```
pub struct Counter<const BITS: u32, const HZ: u32, F = fn() -> u32> {
    read: F,
    count: Cell<u32>,
    /// In the unit of [`Rate::step`].
    time: Cell<u64>,
}

impl<const BITS: u32, const HZ: u32, F: Fn() -> u32> Counter<BITS, HZ, F> {
    /// `read` gives the count. For a counter that counts down, give its complement: `!count`.
    pub const fn new(read: F) -> Self {
        const { assert!(8 <= BITS && BITS <= 32, "a counter has 8 to 32 bits") };
        const { assert!(HZ > 0, "a counter must count") };
        Self { read, count: Cell::new(0), time: Cell::new(0) }
    }
}

impl<const BITS: u32, const HZ: u32, F: Fn() -> u32> Clock for Counter<BITS, HZ, F> {
    const TICK: Micros = Rate(HZ as u64).tick();
    const CHECKED_TICK: Micros = Rate(HZ as u64).checked_tick();
    const LONGEST_WAIT: Option<Micros> = {
        let quarter = (250_000 << BITS) / HZ as u64;
        if quarter < 1 << 31 { Some(Micros(quarter as u32 + 1)) } else { None }
    };

    fn now(&self) -> Instant {
        let count = (self.read)();
        // With a sign, so that a count that steps back isn't taken for a whole period.
        let counted =
            (count.wrapping_sub(self.count.replace(count)) << (32 - BITS)) as i32 >> (32 - BITS);
        let passed = (counted as u64).wrapping_mul(const { Rate(HZ as u64).step() });
        self.time.set(self.time.get().wrapping_add(passed));
        Instant((self.time.get() >> 32) as u32)
    }
}

impl<const BITS: u32, const HZ: u32, F> fmt::Debug for Counter<BITS, HZ, F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Counter").field("bits", &BITS).field("hz", &HZ).finish()
    }
}
