//! How coarse a clock a schedule takes.

use panel_runtime::__private::{self as engine, Bound};
use panel_runtime::units::Micros;

use super::{RuleKind, Schedule};
use crate::Name;

/// The ticks with which a board that acts at once and wakes on time keeps every maximum.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TickLimit {
    /// Every tick up to this one does.
    pub tick: Micros,
    /// The row that the next coarser tick misses.
    pub row: Name,
    /// Coarser ticks of whole milliseconds whose multiples happen to fit.
    pub also: Vec<Micros>,
}

impl TickLimit {
    /// No limit above this is looked for: no clock is that coarse.
    pub const HIGHEST: Micros = Micros(100_000);
}

impl Schedule {
    /// `None` if every tick up to [`TickLimit::HIGHEST`] will do.
    pub fn tick_limit(&self) -> Option<TickLimit> {
        let (rules, half) = (self.engine_rules()?, self.up().len() as u8);
        let mut times = vec![0; rules.len()];
        let mut missed = |tick| engine::missed_with_tick(&rules, half, Micros(tick), &mut times);
        let ticks = self.sure_tick().0.max(1)..=TickLimit::HIGHEST.0;
        let (first, rule) = ticks.into_iter().find_map(|tick| Some((tick, missed(tick)?)))?;
        let coarser = (first.next_multiple_of(1000)..=TickLimit::HIGHEST.0).step_by(1000);
        Some(TickLimit {
            tick: Micros(first - 1),
            row: self.rules[rule].row.clone(),
            also: coarser.filter(|&tick| missed(tick).is_none()).map(Micros).collect(),
        })
    }

    /// A tick that will do, as will every finer one. It is quick to find, and not the coarsest.
    pub fn sure_tick(&self) -> Micros {
        let sure =
            self.engine_rules().map(|rules| engine::sure_tick(&rules, self.up().len() as u8));
        sure.map_or(Micros(0), |tick| tick.min(TickLimit::HIGHEST))
    }

    /// The rules as firmware has them when it states no ramp.
    fn engine_rules(&self) -> Option<Vec<engine::Rule>> {
        let bounds = self.rules.iter().map(|rule| {
            let new = if rule.kind == RuleKind::Wait { Bound::wait } else { Bound::deadline };
            new("", rule.from as u8, rule.to as u8, self.time_of(rule))
        });
        let undone: Vec<_> = self.undone().into_iter().map(|act| act as u8).collect();
        let (bounds, half): (Vec<_>, _) = (bounds.collect(), self.up().len() as u8);
        let mut rules = vec![engine::Rule::NONE; bounds.len()];
        engine::resolve(&bounds, &[], &[], (half, &undone), &mut rules).ok()?;
        Some(rules)
    }
}
