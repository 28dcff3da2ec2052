use core::cell::Cell;
use core::time::Duration;

use super::{Clock, Instant};
use crate::units::Micros;

/// Time for unit tests, which passes only when somebody sleeps. A reference to it is the clock, the
/// blocking delay and the async delay.
///
/// [`new`](Self::new) gives an exact clock, and `VirtualTime::<1000>::default()` one that counts
/// milliseconds.
#[derive(Debug, Default)]
pub struct VirtualTime<const TICK: u32 = 0>(Cell<Duration>);

impl VirtualTime {
    /// An exact clock at time 0.
    pub const fn new() -> Self {
        Self(Cell::new(Duration::ZERO))
    }
}

impl<const TICK: u32> VirtualTime<TICK> {
    /// The true time, which neither lags nor wraps.
    pub fn elapsed(&self) -> Duration {
        self.0.get()
    }

    /// Lets time pass, as a slow act or a late poll does.
    pub fn advance(&self, time: Duration) {
        self.0.set(self.elapsed().saturating_add(time));
    }
}

impl<const TICK: u32> Clock for VirtualTime<TICK> {
    const TICK: Micros = Micros(TICK);

    fn now(&self) -> Instant {
        let (time, tick) = (self.elapsed().as_micros(), u128::from(TICK.max(1)));
        Instant((time - time % tick) as u32)
    }
}

impl<const TICK: u32> embedded_hal::delay::DelayNs for &VirtualTime<TICK> {
    fn delay_ns(&mut self, ns: u32) {
        self.advance(Duration::from_nanos(ns.into()));
    }
}

#[cfg(feature = "async")]
impl<const TICK: u32> embedded_hal_async::delay::DelayNs for &VirtualTime<TICK> {
    async fn delay_ns(&mut self, ns: u32) {
        self.advance(Duration::from_nanos(ns.into()));
    }
}
