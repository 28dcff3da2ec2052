//! The values for the template of the power sequence. A board states its ramps as macros, so each
//! time is an expression that the C compiler works out.

use minijinja::{Value, context};
use panel_spec::panel::{Edge, Signal};
use panel_spec::runtime::__private::{self, MAX_RAMP};
use panel_spec::schedule::{Act, Ramp, Rule, RuleKind, Schedule};
use panel_spec::{KeyPath, Name, Panel};

use super::signals::level;
use super::text::{Comment, string};

struct Macros<'a> {
    schedule: &'a Schedule,
    prefix: &'a str,
}

pub fn act_name(act: &Act) -> String {
    Name::new(act.event.to_string()).upper()
}

pub fn power(panel: &Panel, prefix: &str) -> Value {
    let (schedule, macros) = (&panel.schedule, Macros { schedule: &panel.schedule, prefix });
    let comment = Comment::new(
        "What the board does to switch the panel: power-up in its order, then power-down.",
    )
    .list(panel.sequence.iter().map(ToString::to_string))
    .caveats(panel, &KeyPath::of(&["power_sequence"]));
    let acts = schedule.acts.iter().enumerate().filter(|(_, act)| !act.is_awaited()).map(|(place, act)| {
        let slack = act.slack.as_ref().map(|(slack, row)| format!(", and up to {slack} later ({row})"));
        let comment = Comment::new(format!("at {}{}", act.at, slack.unwrap_or_default()));
        let running = panel.running_level(&act.event.signal.wire());
        context! {
            NAME => act_name(act),
            // The wait for HPD has a number among the acts, and no name: nobody must drive that pin.
            number => schedule.awaited().map(|_| place),
            level => running.map(|running| level(Some(if act.event.leaves_on() { running } else { running.opposite() }))),
            comment => comment.inline(),
        }
    });
    let undone: Vec<_> = schedule.undone().into_iter().map(|act| act as u8).collect();
    let rules = schedule.rules.iter().map(|rule| {
        let is_deadline = rule.kind == RuleKind::Deadline;
        context! {
            time => format!("PANELS_TIME_({}{})", macros.time(rule), if is_deadline { " + 1" } else { "" }),
            needs => __private::Rule::needs(rule.from as u8, rule.to as u8, schedule.up().len() as u8, &undone),
            from => macros.act(rule.from),
            to => macros.act(rule.to),
            is_deadline => is_deadline.to_string(),
            row => string(rule.row.as_str()),
            comment => Comment::new(&rule.row).inline(),
        }
    });
    let mut needed: Vec<_> = schedule
        .ramps
        .iter()
        .filter(|ramp| ramp.max.is_none())
        .map(|ramp| macros.ramp(ramp, "MAX"))
        .collect();
    let comment = if panel.has_assumed_sequence() {
        needed.push(format!("{prefix}_ACCEPT_ASSUMED_LIMITS"));
        comment.paragraph(format!(
            "To accept these limits, define {prefix}_ACCEPT_ASSUMED_LIMITS before this header."
        ))
    } else {
        comment
    };
    let (simulation, deadline_checks) = macros.simulation();
    context! {
        comment => comment.block(),
        acts => acts.collect::<Value>(),
        undone => schedule.undone().into_iter().map(|act| act_name(&schedule.acts[act])).collect::<Value>(),
        events => schedule.acts.iter().map(|act| string(&act.event.to_string())).collect::<Value>(),
        half => schedule.up().len(),
        until_bus => schedule.until_bus().unwrap_or(schedule.up().len()),
        dimmed => dimmed(schedule),
        tick => macros.tick(),
        awaited => schedule.awaited().map(|rule| context! { rule, act => schedule.rules[rule].to }),
        rules => rules.collect::<Value>(),
        ramps => schedule.ramps.iter().map(|ramp| macros.describe(ramp)).collect::<Value>(),
        gates => needed.iter().map(|name| Value::from_serialize((name, format!("define_{name}_before_the_header")))).collect::<Value>(),
        simulation,
        deadline_checks,
    }
}

/// The acts that take the dimmer on and off: its own, or those of the line that it goes with.
fn dimmed(schedule: &Schedule) -> Option<Value> {
    let (acts, up) = (&schedule.acts, schedule.up());
    let hosted = [Signal::Dimming, Signal::Backlight, Signal::Video]
        .iter()
        .find_map(|signal| schedule.place(signal, Edge::On).zip(schedule.place(signal, Edge::Off)));
    let around_rest = || Some((up.iter().rposition(|act| !act.is_awaited())?, up.len()));
    let (on, off) = hosted.or_else(around_rest)?;
    Some(context! { on => act_name(&acts[on]), off => act_name(acts.get(off)?), acts => on + 1 })
}

impl Macros<'_> {
    fn act(&self, place: usize) -> String {
        match &self.schedule.acts[place] {
            act if act.is_awaited() => place.to_string(),
            act => format!("{}_ACT_{}", self.prefix, act_name(act)),
        }
    }

    fn ramp(&self, ramp: &Ramp, end: &str) -> String {
        format!("{}_RAMP_{}_{end}_US", self.prefix, ramp.name().upper())
    }

    fn describe(&self, ramp: &Ramp) -> Value {
        let advice = match ramp.max {
            Some(_) => {
                "For a shorter schedule, define the board's own before this header.".to_owned()
            }
            None => format!(
                "The datasheet sets no maximum: define {} before this header.",
                self.ramp(ramp, "MAX")
            ),
        };
        context! {
            comment => Comment::new(format!("The ramp until {}: {}. {advice}", ramp.event, ramp.describe())).block(),
            name => ramp.name().lower(),
            MIN => self.ramp(ramp, "MIN"),
            MAX => self.ramp(ramp, "MAX"),
            min => ramp.min.0,
            max => ramp.max.unwrap_or(MAX_RAMP).0,
            is_open => ramp.max.is_none(),
        }
    }

    /// A tick that is fine enough as long as these ramps are the datasheet's. `None` without a maximum.
    fn tick(&self) -> Option<Value> {
        let schedule = self.schedule;
        let last = schedule.rules.iter().rposition(|rule| rule.kind == RuleKind::Deadline)?;
        let rules = &schedule.rules[..=last];
        // Waits from the other half that all lead to the first act only put the whole half off.
        let is_first = |rule: &Rule| rule.to == 0 || rule.to == schedule.up().len();
        let is_shift = rules.iter().all(|rule| schedule.is_within_half(rule) || is_first(rule));
        let counts = |ramp| {
            let mut rules = rules.iter().filter(|rule| !is_shift || schedule.is_within_half(rule));
            rules.any(|rule| [rule.from_ramp, rule.to_ramp].contains(&Some(ramp)))
        };
        let ramps = schedule.ramps.iter().enumerate().filter(|(index, _)| counts(*index));
        let ramps = ramps.flat_map(|(_, ramp)| {
            [("MIN", ramp.min), ("MAX", ramp.max.unwrap_or(ramp.min))]
                .map(|(end, time)| Value::from_serialize((self.ramp(ramp, end), time.0)))
        });
        Some(context! { sure => schedule.sure_tick().0, ramps => ramps.collect::<Value>() })
    }

    fn time(&self, rule: &Rule) -> String {
        let (from_end, to_end) =
            if rule.kind == RuleKind::Wait { ("MAX", "MIN") } else { ("MIN", "MAX") };
        let term = |sign: char, ramp: Option<usize>, end| {
            ramp.map(|ramp| {
                format!(" {sign} (long long)({})", self.ramp(&self.schedule.ramps[ramp], end))
            })
        };
        format!(
            "{}LL{}{}",
            rule.base,
            term('+', rule.from_ramp, from_end).unwrap_or_default(),
            term('-', rule.to_ramp, to_end).unwrap_or_default()
        )
    }

    /// A long open-ended ramp can push an act past a maximum. This gives enumerators that follow the
    /// waits, and a condition for each maximum that such a ramp can reach.
    fn simulation(&self) -> (Vec<[String; 3]>, Vec<[String; 2]>) {
        let schedule = self.schedule;
        let (mut steps, mut checks, mut needed_steps) = (Vec::new(), Vec::new(), 0);
        let mut times = vec!["0".to_owned()];
        let mut has_met_open_ramp = false;
        for rule in schedule.rules.iter().filter(|rule| schedule.is_within_half(rule)) {
            times.resize(rule.to + 1, times[times.len() - 1].clone());
            has_met_open_ramp |= schedule.is_open(rule.from_ramp) || schedule.is_open(rule.to_ramp);
            let due = format!("{} + {}", times[rule.from], self.time(rule));
            if rule.kind == RuleKind::Wait {
                let name = format!("{}_TIME_{}_", self.prefix, steps.len());
                steps.push([name.clone(), std::mem::replace(&mut times[rule.to], name), due]);
            } else if has_met_open_ramp {
                checks.push([
                    format!("{} <= {due}", times[rule.to]),
                    format!("these_ramps_miss_the_maximum_of_{}", rule.row.lower()),
                ]);
                needed_steps = steps.len().max(1);
            }
        }
        if steps.is_empty() {
            steps.push([format!("{}_TIME_0_", self.prefix), "0".to_owned(), "0".to_owned()]);
        }
        steps.truncate(needed_steps);
        (steps, checks)
    }
}
