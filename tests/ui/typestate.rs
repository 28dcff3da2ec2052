use panels::AuoT460hw03V5 as Panel;
use panels::auo_t460hw03_v5::registers::Osd;
use panels::embedded_hal::delay::DelayNs;
use panels::embedded_hal::i2c::I2c;
use panels::power::{Board, Off, On};
use panels::time::Clock;

fn on_twice(on: On<Panel, impl Board<Panel>, impl Clock>, delay: &mut impl DelayNs) {
    let _ = on.power_up(delay);
}

fn write_while_off(mut off: Off<Panel, (), impl Clock>, i2c: impl I2c, delay: impl DelayNs) {
    let _ = off.registers(i2c, delay).write(Osd::DEFAULT);
}

fn main() {}
