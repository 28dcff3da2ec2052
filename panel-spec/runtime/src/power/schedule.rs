//! From the solved bounds and a board's ramps to the engine's rules, at compile time.

use core::fmt;

use super::Sequenced;
use super::engine::{LONGEST, Rule};
use super::tick::{missed_with_tick, sure_tick};
use crate::units::{Micros, Unit};
use crate::{Message, OutOfRange, PanelSpec};

/// Where the datasheet leaves a ramp open-ended, a board may state up to this.
pub const MAX_RAMP: Micros = Micros(60_000_000);

/// The times that one board keeps with the panel `P`.
///
/// The derive gives the panel a `const fn schedule`, and a constant `SCHEDULE` if the datasheet
/// leaves nothing for the board to state.
pub struct Schedule<P: PanelSpec> {
    pub(super) rules: <P::Act as Sequenced>::Rules,
    sure_tick: Micros,
}

impl<P: PanelSpec> Schedule<P> {
    /// Whether a clock with this tick can keep every maximum. Power-up refuses one that can't.
    #[inline(always)]
    pub fn takes_tick(&self, tick: Micros) -> bool {
        tick.0 <= self.sure_tick.0
            || missed_with_tick(self.rules.as_ref(), P::Act::HALF, tick, P::Act::timers(0).as_mut())
                .is_none()
    }

    #[doc(hidden)]
    pub const fn __new<const N: usize>(ramps: &[Option<Ramp>]) -> Result<Self, ScheduleError>
    where
        P::Act: Sequenced<Rules = [Rule; N]>,
    {
        let mut rules = [Rule::NONE; N];
        let undone = <P::Act as Sequenced>::UNDONE;
        match resolve(
            <P::Act as Sequenced>::BOUNDS,
            <P::Act as Sequenced>::RAMPS,
            ramps,
            (<P::Act as Sequenced>::HALF, undone),
            &mut rules,
        ) {
            Ok(()) => Ok(Self { sure_tick: sure_tick(&rules, <P::Act as Sequenced>::HALF), rules }),
            Err(error) => Err(error),
        }
    }

    #[doc(hidden)]
    pub const fn __unstated<const N: usize>() -> Self
    where
        P::Act: Sequenced<Rules = [Rule; N]>,
    {
        crate::checked!(Self::__new(&[]))
    }
}

impl<P: PanelSpec> fmt::Debug for Schedule<P> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Schedule").field(&self.rules.as_ref()).finish()
    }
}

/// How long one of a board's supplies takes to rise or to fall.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ramp {
    min: Option<Micros>,
    max: Micros,
}

impl Ramp {
    /// From `min` to `max`.
    pub const fn between(min: Micros, max: Micros) -> Self {
        Self { min: Some(min), max }
    }

    /// From the datasheet's minimum to `max`.
    pub const fn up_to(max: Micros) -> Self {
        Self { min: None, max }
    }
}

/// Says that the firmware accepts a power sequence whose limits are not in the datasheet.
#[derive(Clone, Copy, Debug)]
pub struct AcceptAssumedLimits;

/// Why a board's ramps give no schedule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ScheduleError {
    /// A ramp lies outside the datasheet's range.
    Ramp(OutOfRange),
    /// With these ramps, the maximum of this row can't be kept.
    Row(&'static str),
}

impl ScheduleError {
    /// Such as "vdd.up 40 ms is above the maximum of 30 ms".
    pub const fn message(&self) -> Message {
        match self {
            Self::Ramp(error) => error.message(),
            Self::Row(row) => {
                Message::new("with these ramps, the maximum of ").text(row).text(" can't be kept")
            }
        }
    }
}

impl fmt::Display for ScheduleError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(formatter)
    }
}

impl core::error::Error for ScheduleError {}

/// A ramp's event, and the shortest and the longest time that the datasheet allows.
pub struct RampLimit(pub &'static str, pub Micros, pub Option<Micros>);

impl RampLimit {
    /// The shortest and the longest time on this board.
    const fn span(&self, stated: Option<Ramp>) -> Result<(i64, i64), OutOfRange> {
        let Self(event, lowest, highest) = *self;
        let (lowest, open_end) = (lowest.0 as i64, MAX_RAMP.0 as i64);
        let Some(Ramp { min, max }) = stated else {
            return Ok((
                lowest,
                if let Some(highest) = highest { highest.0 as i64 } else { lowest },
            ));
        };
        let highest = if let Some(highest) = highest { highest.0 as i64 } else { open_end };
        let (min, max) = (if let Some(min) = min { min.0 as i64 } else { lowest }, max.0 as i64);
        let (value, bound) = if min < lowest {
            (min, lowest)
        } else if max < min {
            (max, min)
        } else if max > highest {
            (max, highest)
        } else {
            return Ok((min, max));
        };
        Err(OutOfRange::new(event, value, bound, Micros::SCALE))
    }
}

/// A [`Rule`] before the ramps count. Bounds are ordered by the act that they lead to.
#[derive(Clone, Copy)]
pub struct Bound {
    row: &'static str,
    base: i64,
    from: u8,
    to: u8,
    from_ramp: Option<u8>,
    to_ramp: Option<u8>,
    is_deadline: bool,
}

impl Bound {
    /// A minimum, in microseconds.
    pub const fn wait(row: &'static str, from: u8, to: u8, base: i64) -> Self {
        Self { row, base, from, to, from_ramp: None, to_ramp: None, is_deadline: false }
    }

    /// A maximum, in microseconds.
    pub const fn deadline(row: &'static str, from: u8, to: u8, base: i64) -> Self {
        Self { is_deadline: true, ..Self::wait(row, from, to, base) }
    }

    /// It starts at the end of this ramp.
    pub const fn after_ramp(self, ramp: u8) -> Self {
        Self { from_ramp: Some(ramp), ..self }
    }

    /// It ends at the end of this ramp.
    pub const fn until_ramp(self, ramp: u8) -> Self {
        Self { to_ramp: Some(ramp), ..self }
    }
}

/// Fills `rules`, and checks that a board which acts at once keeps every maximum.
pub const fn resolve(
    bounds: &[Bound],
    limits: &[RampLimit],
    stated: &[Option<Ramp>],
    (half, undone): (u8, &[u8]),
    rules: &mut [Rule],
) -> Result<(), ScheduleError> {
    let mut spans = [(0, 0); 256];
    let mut index = 0;
    while index < limits.len() {
        spans[index] =
            match limits[index].span(if index < stated.len() { stated[index] } else { None }) {
                Ok(span) => span,
                Err(error) => return Err(ScheduleError::Ramp(error)),
            };
        index += 1;
    }

    let mut times = [0_i64; 256];
    let (mut act, mut index) = (0, 0);
    while index < bounds.len() {
        let bound = bounds[index];
        let (from, to) = (bound.from as usize, bound.to as usize);
        let (from_min, from_max) =
            if let Some(ramp) = bound.from_ramp { spans[ramp as usize] } else { (0, 0) };
        let (to_min, to_max) =
            if let Some(ramp) = bound.to_ramp { spans[ramp as usize] } else { (0, 0) };
        let time =
            bound.base + if bound.is_deadline { from_min - to_max } else { from_max - to_min };
        while act < to {
            times[act + 1] = times[act];
            act += 1;
        }
        if bound.is_deadline && times[to] - times[from] > time {
            return Err(ScheduleError::Row(bound.row));
        }
        if !bound.is_deadline
            && (bound.from < half) == (bound.to < half)
            && times[to] < times[from] + time
        {
            times[to] = times[from] + time;
        }
        let time = time + bound.is_deadline as i64;
        let time = if time < 0 {
            0
        } else if time < LONGEST as i64 {
            time as u32
        } else {
            LONGEST
        };
        let needs = Rule::needs(bound.from, bound.to, half, undone);
        rules[index] =
            Rule { time, from: bound.from, to: bound.to, needs, is_deadline: bound.is_deadline };
        index += 1;
    }
    Ok(())
}
