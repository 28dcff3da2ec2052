//! Stands in for a HAL, on qemu's `lm3s6965evb`.
//!
//! The clock is the real SysTick. No panel is attached, so the pins, the PWM channel and the buses
//! print what they are told to do. On a real board, keep [`time`] and use your HAL for the rest.

#![no_std]

pub mod time;
pub mod trace;

mod peripherals;

use cortex_m_semihosting::debug;
pub use peripherals::{I2c, Pin, PwmChannel, Spi};

/// Ends qemu, with exit code 0 or 1.
pub fn exit(has_worked: bool) -> ! {
    debug::exit(if has_worked { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    loop {
        cortex_m::asm::wfi();
    }
}

#[panic_handler]
fn panic(_info: &core::panic::PanicInfo<'_>) -> ! {
    #[cfg(feature = "panic-message")]
    cortex_m_semihosting::heprintln!("{}", _info);
    exit(false)
}
