use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use panels::time::{Clock, Instant};

use crate::Window;

const ADDRESS: u8 = 0x72;
const GAP_US: u32 = 100_001;

fn window_command(window: Window) -> [u8; 9] {
    let ([w1, w0], [h1, h0]) = (window.width.to_be_bytes(), window.height.to_be_bytes());
    [0x23, w1, w0, h1, h0, 0, 0, 0, 0]
}

pub fn unchecked(i2c: &mut impl I2c, window: Window) -> Option<()> {
    i2c.write(ADDRESS, &[0x59, 0x04]).ok()?;
    i2c.write(ADDRESS, &window_command(window)).ok()?;
    i2c.write(ADDRESS, &[0x25, window.border, window.border, 255, 0, 0]).ok()?;
    i2c.write(ADDRESS, &[0x6E, 0x02]).ok()
}

/// A driver that keeps the ranges, the gap and `requires`.
pub struct Driver<C> {
    pub clock: C,
    pub last_command: Option<Instant>,
    pub is_osd_on: bool,
    pub is_memc_on: bool,
}

impl<C: Clock> Driver<C> {
    /// Leaves one wild reading out.
    fn now(&self) -> Instant {
        let [first, second, third] = [self.clock.now(), self.clock.now(), self.clock.now()];
        if second.since(first) <= third.since(first) { second } else { first }
    }

    fn send(&mut self, i2c: &mut impl I2c, delay: &mut impl DelayNs, command: &[u8]) -> Option<()> {
        if let Some(last) = self.last_command {
            let now = self.now();
            let is_sound = now.since(last).0 >> if now.0 < last.0 { 26 } else { 31 } == 0;
            let passed = if is_sound { now.since(last).0.saturating_sub(C::TICK.0) } else { 0 };
            if passed < GAP_US {
                delay.delay_us(GAP_US - passed);
            }
        }
        let result = i2c.write(ADDRESS, command);
        self.last_command = Some(self.now());
        result.ok()
    }

    pub fn checked(
        &mut self,
        i2c: &mut impl I2c,
        delay: &mut impl DelayNs,
        window: Window,
    ) -> Option<()> {
        if window.width > 1920 || window.height > 1080 || window.border > 127 {
            return None;
        }
        self.is_osd_on = self.send(i2c, delay, &[0x59, 0x04]).is_some();
        if !self.is_osd_on {
            return None;
        }
        self.send(i2c, delay, &window_command(window))?;
        self.send(i2c, delay, &[0x25, window.border, window.border, 255, 0, 0])?;
        if !self.is_memc_on {
            return None;
        }
        self.send(i2c, delay, &[0x6E, 0x02])
    }
}
