//! The clock that the sequencer and the register driver read.

mod counter;
#[cfg(feature = "embassy-time")]
mod embassy;
#[cfg(feature = "virtual-time")]
mod virtual_time;

pub use counter::Counter;
#[cfg(feature = "embassy-time")]
pub use embassy::EmbassyClock;
#[cfg(feature = "virtual-time")]
pub use virtual_time::VirtualTime;

use crate::units::Micros;

/// A reading of a [`Clock`], in microseconds. It wraps at 2^32, every 71 minutes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Instant(pub u32);

impl Instant {
    /// The reading of a 32-bit millisecond counter, which may wrap too.
    pub const fn from_millis(ticks: u32) -> Self {
        Self(ticks.wrapping_mul(1000))
    }

    /// The time from `earlier` to this reading.
    pub const fn since(self, earlier: Self) -> Micros {
        Micros(self.0.wrapping_sub(earlier.0))
    }

    /// Whether [`since`](Self::since) can be believed. A step back looks like 36 minutes or more,
    /// and a wrap before 2^32 like a lower reading after more than a minute.
    #[inline(always)]
    pub(crate) const fn follows(self, earlier: Self) -> bool {
        self.since(earlier).0 >> if self.0 < earlier.0 { 26 } else { 31 } == 0
    }

    /// Reads three times, so that one wild reading, as of a timer's two halves, is left out.
    #[inline(never)]
    pub(crate) fn read(clock: &impl Clock) -> Self {
        let (first, second, third) = (clock.now(), clock.now(), clock.now());
        if second.since(first).0 <= third.since(first).0 { second } else { first }
    }
}

/// A monotonic clock. For a timer that has another width or rate, there is [`Counter`].
///
/// Time over which it runs backwards or wraps early counts towards no minimum. A maximum that spans
/// such time counts as missed.
pub trait Clock {
    /// How far a reading may lag behind the true time: 1000 us for a millisecond counter. Waits
    /// are lengthened by it, so that a coarse clock never cuts a minimum short.
    const TICK: Micros;

    /// For a clock that loses time unless it is read often. Longer waits are split.
    const LONGEST_WAIT: Option<Micros> = None;

    /// The tick that a schedule must take.
    #[doc(hidden)]
    const CHECKED_TICK: Micros = Self::TICK;

    /// The time now.
    fn now(&self) -> Instant;
}

impl<C: Clock> Clock for &C {
    const TICK: Micros = C::TICK;
    const LONGEST_WAIT: Option<Micros> = C::LONGEST_WAIT;
    const CHECKED_TICK: Micros = C::CHECKED_TICK;

    fn now(&self) -> Instant {
        C::now(self)
    }
}
