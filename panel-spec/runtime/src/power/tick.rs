//! Whether a clock is fine enough for a schedule. The C headers hold a copy of [`missed_with_tick`].
//!
//! By the clock's readings, each wait lasts its time rounded up to whole ticks, and one tick more.
//! A maximum gives one tick up. So waits that follow each other add up, and a coarser tick can fit
//! where a finer one doesn't.

use super::engine::Rule;
use crate::units::Micros;

/// The rule whose maximum is missed with this tick, even by a board that acts at once and wakes on
/// time. `times` is room for one value for each rule.
pub fn missed_with_tick(
    rules: &[Rule],
    half: u8,
    tick: Micros,
    times: &mut [u32],
) -> Option<usize> {
    // After a long rest, and after none.
    for is_rested in [true, false] {
        let mut now = 0_u32;
        for (index, rule) in rules.iter().enumerate() {
            let mut earlier = rules.iter().zip(&*times).take(index).rev();
            let from = earlier.find(|(other, _)| other.to <= rule.from && rule.from < rule.to);
            let passed = now - from.map_or(0, |(_, time)| *time);
            let ticks = rule.time.checked_add(tick.0)?.checked_sub(1)?.checked_div(tick.0)?;
            if rule.is_deadline {
                // No tick is to blame for a maximum of 0.
                if rule.time > 1 && passed + 1 >= ticks {
                    return Some(index);
                }
            } else if !is_rested || (rule.from < half) == (rule.to < half) {
                now = now.saturating_add((ticks + 1).saturating_sub(passed));
            }
            *times.get_mut(index)? = now;
        }
    }
    None
}

/// A tick that [`missed_with_tick`] accepts, as it does every finer one. This is far from the coarsest,
/// but the compiler works it out, so that firmware with a usual clock links no check.
pub const fn sure_tick(rules: &[Rule], half: u8) -> Micros {
    let (mut sure, mut pass) = (u32::MAX as u64, 0);
    while pass < 2 {
        let (mut times, mut act, mut index, mut waits) = ([0_u64; 256], 0, 0, 0);
        let mut last_waiting = u8::MAX;
        while index < rules.len() {
            let rule = rules[index];
            let (from, to) = (rule.from as usize, rule.to as usize);
            while act < to {
                times[act + 1] = times[act];
                act += 1;
            }
            let due = rule.time as u64 + if from < to { times[from] } else { 0 };
            if rule.is_deadline {
                // Each act that waits may cost two ticks.
                let share = due.saturating_sub(times[to] + 1) / (2 * waits + 1);
                if rule.time > 1 && share < sure {
                    sure = share;
                }
            } else if pass == 1 || (rule.from < half) == (rule.to < half) {
                waits += (last_waiting != rule.to) as u64;
                last_waiting = rule.to;
                if due > times[to] {
                    times[to] = due;
                }
            }
            index += 1;
        }
        pass += 1;
    }
    Micros(sure as u32)
}
