//! The engine on a solved panel, for more sequences and ticks than can be compiled.

use panel_spec::Panel;
use panel_spec::schedule::{RuleKind, Schedule};
use panels::__private::{Bound, Engine, Next, Plan, RampLimit, Rule, Start, resolve};
use panels::power::{Ramp, Turn};
use panels::units::Micros;
use tests::trace::Before;

use crate::scenario::{Log, Scenario};
use crate::world::World;

fn undone(schedule: &Schedule) -> Vec<u8> {
    schedule.undone().into_iter().map(|act| act as u8).collect()
}

/// What the derive's tables and `schedule` do, at run time.
pub fn rules(schedule: &Schedule, stated: &[Option<Ramp>]) -> Option<Vec<Rule>> {
    let bounds = schedule.rules.iter().map(|rule| {
        let new = if rule.kind == RuleKind::Wait { Bound::wait } else { Bound::deadline };
        let bound = new("", rule.from as u8, rule.to as u8, rule.base);
        let bound = rule.from_ramp.map_or(bound, |ramp| bound.after_ramp(ramp as u8));
        rule.to_ramp.map_or(bound, |ramp| bound.until_ramp(ramp as u8))
    });
    let limits: Vec<_> =
        schedule.ramps.iter().map(|ramp| RampLimit("", ramp.min, ramp.max)).collect();
    let mut rules = vec![Rule::NONE; schedule.rules.len()];
    resolve(
        &bounds.collect::<Vec<_>>(),
        &limits,
        stated,
        (schedule.up().len() as u8, &undone(schedule)),
        &mut rules,
    )
    .ok()?;
    Some(rules)
}

/// As `Scenario::run`, with a clock of any tick.
pub fn run_engine(panel: &Panel, rules: &[Rule], scenario: &Scenario, tick: u32) -> Log {
    let world = World::<0>::new(scenario.script.clone());
    // Leaving a wild reading out is not the engine's job.
    world.0.borrow_mut().script.flaws.wild = (0, 0);
    let undone = undone(&panel.schedule);
    let plan =
        Plan { rules, half: panel.schedule.up().len() as u8, undone: &undone, tick: Micros(tick) };
    let start = match scenario.before {
        Before::JustOff => Start::Warm,
        Before::LongOff => Start::Cold,
        Before::JustOn => Start::Adopted,
    };
    let (mut engine, mut ends) =
        (Engine::new(|time| vec![time; rules.len()], plan, start, world.read(tick)), Vec::new());
    while ends.len() < 4 || engine.target == Turn::On {
        let abort = if engine.target == Turn::On { Some(0) } else { scenario.abort };
        if engine.target == Turn::Off {
            engine.request_on(plan);
        }
        for count in 0.. {
            if abort == Some(count) {
                engine.target = Turn::Off;
            }
            match engine.step(plan, world.read(tick)) {
                Next::Do(act) => {
                    let has_worked =
                        world.act(&panel.schedule.acts[usize::from(act)].event.to_string()).is_ok();
                    engine.report(plan, world.read(tick), has_worked);
                }
                Next::Wait(time) => world.sleep(time.0),
                Next::Done => break,
            }
        }
        let end =
            engine.fault.map_or(if engine.target == Turn::On { "on" } else { "off" }, |_| "fault");
        world.pass(scenario.dwell[usize::from(end != "on")]);
        ends.push((end.to_owned(), world.trace().len()));
    }
    Log { trace: world.trace(), ends }
}
