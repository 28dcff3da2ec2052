//! The sequencer itself. It does no I/O and reads no clock. The C headers hold a copy of it.

use super::Turn;
use crate::time::Instant;
use crate::units::Micros;

/// A minimum or a maximum between two acts, each given by its place in the schedule.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    /// The shortest time that a wait allows, or the shortest that a deadline doesn't.
    pub(super) time: u32,
    pub(super) from: u8,
    pub(super) to: u8,
    pub(super) needs: u8,
    pub(super) is_deadline: bool,
}

impl Rule {
    /// Fills a table before it is worked out.
    pub const NONE: Self = Self { time: 0, from: 0, to: 0, needs: 0, is_deadline: false };

    /// How many acts of power-up must have been begun for a rule between these acts to count.
    pub const fn needs(from: u8, to: u8, half: u8, undone: &[u8]) -> u8 {
        if to < half {
            return 0;
        }
        let from = if from < half { from } else { undone[(from - half) as usize] };
        let to = undone[(to - half) as usize];
        1 + if from > to { from } else { to }
    }
}

/// What the engine follows. The acts of power-up come first, then those of power-down.
#[derive(Clone, Copy)]
pub struct Plan<'a> {
    /// The minima and maxima.
    pub rules: &'a [Rule],
    /// How many acts power-up has.
    pub half: u8,
    /// For each act of power-down, the act of power-up that it undoes.
    pub undone: &'a [u8],
    /// How far a reading of the clock may lag.
    pub tick: Micros,
}

impl Plan<'_> {
    fn end(&self) -> u8 {
        self.half + self.undone.len() as u8
    }
}

/// The wait for HPD.
#[derive(Clone, Copy)]
pub struct Awaited {
    /// Its place among the acts.
    pub act: u8,
    /// The rule that has the longest time that the panel may take.
    pub rule: u16,
}

/// How soon a board that watches HPD looks again.
const WATCH_PERIOD: u32 = 1000;

/// How long a line that won't switch off is left alone, so that a glitch can pass.
const RETRY_PAUSE: u16 = 5000;

/// The bit of `Engine::failed` that the acts beyond the others share. It is never cleared.
const SHARED_BIT: u32 = 1 << 31;

/// What the panel was doing before the engine was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// It may have gone off just now.
    Warm,
    /// It has been off for long.
    Cold,
    /// It may have come on just now.
    Adopted,
}

/// What the engine wants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Next {
    /// This act.
    Do(u8),
    /// To be asked again after this long.
    Wait(Micros),
    /// Nothing more.
    Done,
}

/// The first thing that went wrong.
///
/// Its wide tag, at the start of every state, is where a `Result` of states keeps its own. One that
/// sat further in would have each move done piecemeal, for 300 bytes of flash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// This rule's maximum was missed.
    Late(u16),
    /// This act failed.
    Board(u16),
    /// The clock is too coarse to begin.
    Tick,
}

/// No rule is longer, which leaves room for a tick. Its bytes differ, so that filling an array with
/// it links no `memset`.
pub(super) const LONGEST: u32 = 0xC000_0000;

/// The state of a power sequence.
///
/// Each rule has a timer that counts down and stops at zero. Unlike a time stamp, that stays true
/// when the clock wraps.
#[repr(C)] // The bytes come first, where short instructions reach them.
pub struct Engine<Timers> {
    /// Why the panel is going off against the firmware's wish.
    pub fault: Option<Cause>,
    next: u8,
    /// How many acts of power-up have been begun. Only those are undone.
    reached: u8,
    /// Whether `next` has been begun.
    is_begun: bool,
    /// Where the panel is heading.
    pub target: Turn,
    /// The act that power-down has got to, or 0 before it. `next` falls behind to try others again.
    furthest: u8,
    /// Whether the clock rules a maximum out, so that power-up is refused.
    pub is_too_coarse: bool,
    /// What remains of [`RETRY_PAUSE`].
    pause: u16,
    /// A bit for each act of power-down whose last try has failed.
    failed: u32,
    /// How far the clock has stepped back, and so may jump ahead again. `u32::MAX` if it hasn't.
    setback: u32,
    last: Instant,
    timers: Timers,
}

impl<Timers: AsMut<[u32]>> Engine<Timers> {
    /// `timers` gives one for each rule, with this value.
    #[inline(always)]
    pub fn new(
        timers: impl FnOnce(u32) -> Timers,
        plan: Plan<'_>,
        start: Start,
        now: Instant,
    ) -> Self {
        let (half, is_on) = (plan.half, start == Start::Adopted);
        Self {
            // Unless the start is cold, whatever a wait counts from may have happened just now.
            timers: timers(if start == Start::Cold { 0 } else { LONGEST }),
            last: now,
            setback: u32::MAX,
            fault: None,
            next: if is_on { half } else { plan.end() },
            reached: half,
            is_begun: false,
            target: if is_on { Turn::On } else { Turn::Off },
            furthest: 0,
            is_too_coarse: false,
            pause: 0,
            failed: 0,
        }
    }

    /// Begins power-up, after another power-down if a line is stuck. The panel must be off.
    #[inline(always)]
    pub fn request_on(&mut self, plan: Plan<'_>) {
        if self.is_too_coarse {
            self.fault = Some(Cause::Tick);
        } else {
            self.retry_off(plan);
            self.target = Turn::On;
        }
    }

    /// Begins power-down again if a line is stuck. The panel must be off.
    #[inline(always)]
    pub fn retry_off(&mut self, plan: Plan<'_>) {
        self.fault = None;
        if self.is_stuck() {
            (self.next, self.furthest, self.pause, self.failed) = (plan.half, plan.half, 0, 0);
        }
    }

    /// Whether something wouldn't switch off.
    #[inline(always)]
    pub fn is_stuck(&self) -> bool {
        self.failed != 0
    }

    /// Whether power-up has done this many acts, and hasn't turned towards off.
    #[inline(always)]
    pub fn has_done(&self, plan: Plan<'_>, acts: u8) -> bool {
        self.target == Turn::On && self.furthest == 0 && (acts..=plan.half).contains(&self.next)
    }

    /// Whether the panel has reached its target.
    #[inline(always)]
    pub fn is_done(&self, plan: Plan<'_>) -> bool {
        match self.target {
            Turn::On => self.has_done(plan, plan.half),
            Turn::Off => self.next == plan.end(),
        }
    }

    /// Says what is due.
    #[inline(always)]
    pub fn step(&mut self, plan: Plan<'_>, now: Instant) -> Next {
        let half = plan.half;
        loop {
            let wait = self.count(plan.rules, plan.tick, now);
            let (next, is_rising) = (self.next, self.target == Turn::On);
            // Only the acts of power-down undo something.
            match plan.undone.get(usize::from(next).wrapping_sub(half.into())) {
                None if next < half && is_rising => {}
                None if next < half => {
                    (self.next, self.is_begun) = (half, false);
                    continue;
                }
                None if is_rising && half > 0 => {
                    (self.next, self.reached, self.furthest) = (0, 0, 0);
                    continue;
                }
                None => return Next::Done,
                Some(_) if is_rising && self.furthest == 0 => return Next::Done,
                // What never came on isn't switched off, and what has gone off isn't again.
                Some(&undone)
                    if undone >= self.reached
                        || (next < self.furthest && self.failed & self.bit(plan) == 0) =>
                {
                    self.next += 1;
                    continue;
                }
                // Before each act, those that have failed are tried again.
                Some(_) if wait == 0 && next > self.furthest => {
                    self.furthest = next;
                    if self.is_stuck() {
                        self.next = half;
                        continue;
                    }
                }
                Some(_) => {}
            }
            if wait > 0 {
                // A longer sleep would look like the jump that undoes a setback.
                return Next::Wait(Micros(wait.min(self.setback / 2 + 1)));
            }
            self.is_begun = true;
            if next < half {
                self.reached = next + 1;
            }
            return Next::Do(next);
        }
    }

    /// Reports on the act that [`step`](Self::step) asked for. Returns whether it had asked for one.
    #[inline(always)]
    pub fn report(&mut self, plan: Plan<'_>, now: Instant, has_worked: bool) -> bool {
        if !self.is_begun {
            return false;
        }
        self.count(plan.rules, plan.tick, now);
        self.is_begun = false;
        let bit = self.bit(plan);
        if has_worked {
            self.failed &= !bit | SHARED_BIT;
        } else {
            self.fail(Cause::Board(self.next.into()));
            if self.next >= plan.half {
                // What won't switch off gets a second try at once.
                if self.failed & bit == 0 {
                    self.failed |= bit;
                    return true;
                }
                self.pause = RETRY_PAUSE;
            }
        }
        self.next += 1;
        true
    }

    /// The bit of `next` in `failed`.
    #[inline(always)]
    fn bit(&self, plan: Plan<'_>) -> u32 {
        1 << u32::from(self.next).wrapping_sub(plan.half.into()).min(SHARED_BIT.ilog2())
    }

    /// The act that has been asked for, and not yet reported.
    pub fn begun(&self) -> Option<u8> {
        self.is_begun.then_some(self.next)
    }

    /// What remains of the waits from the act `from` to the acts before `end`.
    pub fn remaining(&mut self, plan: Plan<'_>, (from, end): (u8, u8), now: Instant) -> Micros {
        self.count(plan.rules, plan.tick, now);
        let timers = plan.rules.iter().zip(self.timers.as_mut());
        let waits =
            timers.filter(|(rule, _)| rule.from == from && rule.to < end && !rule.is_deadline);
        Micros(waits.map(|(_, timer)| *timer).max().unwrap_or(0).min(self.setback / 2 + 1))
    }

    /// Takes back the act that has been begun, and starts its waits. A power-up starts over, by way
    /// of a power-down.
    #[cfg(feature = "async")]
    pub(super) fn withdraw(&mut self, plan: Plan<'_>, now: Instant) {
        self.count(plan.rules, plan.tick, now);
        self.is_begun = false;
        if self.next < plan.half {
            (self.next, self.furthest) = (plan.half, plan.half);
        }
    }

    /// What remains of the waits from the act that is next.
    #[cfg(feature = "async")]
    pub(super) fn remaining_after_next(&mut self, plan: Plan<'_>, now: Instant) -> Micros {
        self.remaining(plan, (self.next, u8::MAX), now)
    }

    /// Starts the waits from an act again, as if it had just been done.
    pub fn restart(&mut self, plan: Plan<'_>, act: u8, now: Instant) {
        self.count(plan.rules, plan.tick, now);
        for (rule, timer) in plan.rules.iter().zip(self.timers.as_mut()) {
            if rule.from == act && !rule.is_deadline {
                *timer = LONGEST;
            }
        }
    }

    /// Whether the panel waits for this act of power-up.
    pub fn is_before(&self, act: u8) -> bool {
        self.next == act && self.target == Turn::On
    }

    /// Ends the wait for HPD, or says when to look again. `is_high` is `None` for a board that
    /// can't see it. It was read after the last [`step`](Self::step), which gave `next`.
    pub fn watch(
        &mut self,
        plan: Plan<'_>,
        awaited: Awaited,
        next: Next,
        is_high: Option<bool>,
        now: Instant,
    ) -> Option<Micros> {
        match (next, is_high) {
            (Next::Wait(time), None) => return Some(time),
            (Next::Wait(time), Some(false)) => return Some(Micros(time.0.min(WATCH_PERIOD))),
            (_, Some(false)) => self.fail(Cause::Late(awaited.rule)),
            _ => {
                // HPD means nothing before the supply is up and the row's minimum is over.
                let timers = plan.rules.iter().zip(self.timers.as_mut()).enumerate();
                let others = timers.filter(|(index, (rule, _))| {
                    rule.to == awaited.act && !rule.is_deadline && *index != awaited.rule.into()
                });
                if let Some(wait @ 1..) = others.map(|(_, (_, timer))| *timer).max() {
                    return Some(Micros(wait));
                }
                (self.is_begun, self.reached) = (true, awaited.act + 1);
                self.report(plan, now, true);
            }
        }
        None
    }

    /// Turns towards off. Only the first cause is kept.
    #[inline(always)]
    pub fn fail(&mut self, cause: Cause) {
        self.target = Turn::Off;
        self.fault.get_or_insert(cause);
    }

    /// Brings the timers up to `now`, and notes a missed deadline. Returns how long `next` must wait.
    fn count(&mut self, rules: &[Rule], tick: Micros, now: Instant) -> u32 {
        let elapsed = now.since(self.last).0;
        // A deadline counts all that may have passed, and a wait only what surely has.
        let mut sure = 0;
        if !now.follows(self.last) {
            self.setback = elapsed.wrapping_neg();
        } else if elapsed >= self.setback {
            self.setback = u32::MAX;
        } else {
            sure = elapsed;
        }
        self.last = now;
        let (mut index, mut wait) = (0, u32::from(self.pause).saturating_sub(sure));
        self.pause = wait as u16;
        while let (Some(rule), Some(timer)) =
            (rules.get(index), self.timers.as_mut().get_mut(index))
        {
            let (full, passed) = if rule.is_deadline {
                (rule.time.saturating_sub(tick.0), elapsed)
            } else {
                (rule.time + tick.0, sure)
            };
            // A deadline starts when its act is begun. A wait starts when that is known to be over.
            let is_held = rule.from == self.next && rule.is_deadline != self.is_begun;
            *timer = if is_held { full } else { full.min(*timer).saturating_sub(passed) };
            if rule.needs <= self.reached {
                if !rule.is_deadline && rule.to == self.next {
                    wait = wait.max(*timer);
                } else if rule.is_deadline
                    && *timer == 0
                    && rule.from < self.next
                    && self.next <= rule.to
                {
                    self.target = Turn::Off;
                    self.fault.get_or_insert(Cause::Late(index as u16));
                }
            }
            index += 1;
        }
        wait
    }
}
