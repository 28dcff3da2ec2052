use embassy_time_driver::TICK_HZ;

use super::counter::Rate;
use super::{Clock, Instant};
use crate::units::Micros;

/// The clock of embassy-time, at whatever tick rate it has. Sleep with its `Delay`.
#[derive(Clone, Copy, Debug, Default)]
pub struct EmbassyClock;

impl Clock for EmbassyClock {
    const TICK: Micros = Rate(TICK_HZ).tick();
    const CHECKED_TICK: Micros = Rate(TICK_HZ).checked_tick();

    fn now(&self) -> Instant {
        let time = embassy_time_driver::now().wrapping_mul(const { Rate(TICK_HZ).step() });
        Instant((time >> 32) as u32)
    }
}
