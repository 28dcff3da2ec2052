//! A power sequence as the four delays of Linux's panel-simple.
//!
//! That driver switches one supply, the video and the backlight, in one order, and only sleeps.

use panel_spec::Panel;
use panel_spec::panel::{Edge, Event, Row, Signal};
use panel_spec::runtime::units::Unit;

/// How long the driver keeps the supply on after it is told to cut it, in microseconds.
const AUTOSUSPEND: i64 = 1_000_000;

/// The driver's acts, in its order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Step {
    SupplyOn,
    VideoOn,
    BacklightOn,
    BacklightOff,
    VideoOff,
    SupplyOff,
}

/// In whole milliseconds.
#[derive(Default, serde::Serialize)]
pub struct Delays {
    prepare: i64,
    enable: i64,
    disable: i64,
    unprepare: i64,
}

/// What becomes of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Kept,
    /// The minimum is kept. Nothing watches the maximum.
    MinimumKept,
    /// It is about a ramp, a signal that the driver doesn't switch or a gap that has no delay.
    Unenforced,
    /// What the driver does breaks it.
    Broken,
}

pub struct Plan<'a> {
    panel: &'a Panel,
    /// The supply that the driver switches.
    pub supply: Option<&'a Signal>,
    pub delays: Delays,
}

/// `to` comes at least `time` microseconds after `from`. Both are acts, not ends of ramps.
struct Bound {
    from: Event,
    to: Event,
    time: i64,
}

impl<'a> Plan<'a> {
    pub fn new(panel: &'a Panel) -> Self {
        let bounds = bounds(panel);
        let gap = |from: &Signal, to: &Signal, edge| {
            let event = |signal: &Signal| Event { signal: signal.clone(), edge };
            least_time(&bounds, event(from), &event(to))
        };
        let lamp = panel.backlight.as_ref().and_then(|backlight| backlight.supply.as_ref());
        let supplies = || {
            let is_logic =
                |signal: &&Signal| matches!(signal, Signal::Supply(name) if Some(name) != lamp);
            panel.schedule.signals().filter(is_logic)
        };
        let supply = supplies()
            .find(|supply| gap(supply, &Signal::Video, Edge::On).is_some_and(|time| time >= 0))
            .or_else(|| supplies().next());

        let (video, backlight) = (Some(&Signal::Video), Some(&Signal::Backlight));
        let delay = |from: Option<&Signal>, to: Option<&Signal>, edge| {
            from.zip(to).and_then(|(from, to)| gap(from, to, edge)).unwrap_or(0).max(0)
        };
        let prepare = round_up(delay(supply, video, Edge::On));
        let lit = delay(supply, backlight, Edge::On) - 1000 * prepare;
        // No delay follows the video, so `disable` also takes a wait from backlight to supply.
        let (dark, whole) =
            (delay(backlight, video, Edge::Off), delay(backlight, supply, Edge::Off));
        let is_own_wait = whole > dark + delay(video, supply, Edge::Off);
        let delays = Delays {
            prepare,
            enable: round_up(delay(video, backlight, Edge::On).max(lit)),
            disable: round_up(if is_own_wait { whole } else { dark }),
            unprepare: 0,
        };
        let mut plan = Self { panel, supply, delays };
        // `unprepare` lies between any act of power-down and any of the next power-up.
        for row in panel.sequence.iter().filter(|row| is_between_cycles(row)) {
            if let Some(slept) = plan.slept(row) {
                plan.delays.unprepare += round_up(needed(panel, row).0 - slept);
            }
        }
        plan
    }

    pub fn fate(&self, row: &Row) -> Fate {
        let Some(slept) = self.slept(row).filter(|_| !row.is_ramp()) else {
            return Fate::Unenforced;
        };
        let (least, most) = needed(self.panel, row);
        let (from, to) = (self.step(&row.from), self.step(&row.to));
        let lingers = if to == Some(Step::SupplyOff) { AUTOSUSPEND } else { 0 };
        match most {
            _ if from > to && !is_between_cycles(row) => Fate::Broken,
            Some(most) if slept + lingers > most => Fate::Broken,
            _ if slept < least => Fate::Unenforced,
            Some(_) => Fate::MinimumKept,
            None => Fate::Kept,
        }
    }

    fn step(&self, event: &Event) -> Option<Step> {
        let (on, off) = match &event.signal {
            Signal::Video => (Step::VideoOn, Step::VideoOff),
            Signal::Backlight => (Step::BacklightOn, Step::BacklightOff),
            signal if Some(signal) == self.supply => (Step::SupplyOn, Step::SupplyOff),
            _ => return None,
        };
        Some(if event.edge.act() == Edge::On { on } else { off })
    }

    /// The microseconds that the driver is sure to sleep between a row's acts, if it does both.
    fn slept(&self, row: &Row) -> Option<i64> {
        let Delays { prepare, enable, disable, unprepare } = self.delays;
        let at = |step| match step {
            Step::SupplyOn => 0,
            Step::VideoOn => prepare,
            Step::BacklightOn | Step::BacklightOff => prepare + enable,
            Step::VideoOff | Step::SupplyOff => prepare + enable + disable,
        };
        // Switched on again within the autosuspend, the driver skips `unprepare` and `prepare`.
        if is_between_cycles(row)
            && ![&row.from, &row.to].iter().any(|event| Some(&event.signal) == self.supply)
        {
            return None;
        }
        let cycle = if is_between_cycles(row) { at(Step::SupplyOff) + unprepare } else { 0 };
        Some(1000 * (cycle + at(self.step(&row.to)?) - at(self.step(&row.from)?)))
    }
}

fn is_between_cycles(row: &Row) -> bool {
    (row.from.edge.act(), row.to.edge.act()) == (Edge::Off, Edge::On)
}

/// A sleep keeps a minimum, so it is rounded up.
fn round_up(micros: i64) -> i64 {
    (micros.max(0) + 999) / 1000
}

/// The least and the most time between a row's acts. The driver doesn't watch HPD, and so has to
/// allow the panel all of its time.
fn needed(panel: &Panel, row: &Row) -> (i64, Option<i64>) {
    let (least, most) = panel.schedule.between_acts(&panel.sequence, row);
    match row.time.highest().filter(|_| row.is_panels_delay()) {
        Some(max) => (least + max.raw() - row.time.lowest().map_or(0, Unit::raw), None),
        None => (least, most),
    }
}

/// The bounds within power-up and within power-down. A maximum is a bound that runs backwards.
fn bounds(panel: &Panel) -> Vec<Bound> {
    let mut bounds = Vec::new();
    for row in &panel.sequence {
        if !row.is_ramp() && row.from.edge.act() == row.to.edge.act() {
            let (least, most) = needed(panel, row);
            bounds.push(Bound { from: row.from.act(), to: row.to.act(), time: least });
            bounds.extend(most.map(|most| Bound {
                from: row.to.act(),
                to: row.from.act(),
                time: -most,
            }));
        }
    }
    bounds
}

/// The longest chain of bounds, so that rows count even where they lead through other signals.
fn least_time(bounds: &[Bound], from: Event, to: &Event) -> Option<i64> {
    let mut times = std::collections::HashMap::from([(&from, 0)]);
    for _ in bounds {
        let mut has_changed = false;
        for bound in bounds {
            let time = times.get(&bound.from).map(|time| time + bound.time);
            if let Some(time) = time.filter(|time| Some(time) > times.get(&bound.to)) {
                times.insert(&bound.to, time);
                has_changed = true;
            }
        }
        if !has_changed {
            break;
        }
    }
    times.get(to).copied()
}
