//! From the solved times to the waits and deadlines that hold on a real board, where acts are late.

use std::ops::Range;

use panel_runtime::units::Micros;

use super::network::{Kind, Network, Node};
use super::safe_order::{Hazard, HazardKind, Refused};
use super::times::Half;
use super::{Act, Rule, RuleKind, Schedule};
use crate::sequence::{Edge, Event};

pub(super) fn schedule(network: Network<'_>, halves: &[Half; 2], refused: Refused) -> Schedule {
    let count = network.signals.len();
    let mut schedule = Schedule { rising: halves[0].order.len(), ..Schedule::default() };
    let mut positions = vec![0; 2 * count];
    let slot = |node: Node| node.signal + if node.act == Edge::On { 0 } else { count };
    for half in halves {
        for &signal in &half.order {
            positions[slot(Node { signal, act: half.act })] = schedule.acts.len();
            let event = Event { signal: network.signals[signal].clone(), edge: half.act };
            schedule.acts.push(Act { event, at: Micros(half.times[signal] as u32), slack: None });
        }
    }

    schedule.ramps = network.ramps;
    let (mut waits, mut deadlines) = (Vec::new(), Vec::new());
    for (index, bound) in network.bounds.iter().enumerate() {
        let (earlier, later) = (positions[slot(bound.earlier)], positions[slot(bound.later)]);
        let row = bound.row.name.clone();
        if bound.earlier.act != bound.later.act || earlier < later {
            let wait = Rule {
                from: earlier,
                to: later,
                kind: RuleKind::Wait,
                base: bound.base,
                from_ramp: bound.earlier_ramp,
                to_ramp: bound.later_ramp,
                is_awaited: bound.kind == Kind::Awaited,
                row,
            };
            waits.push(wait);
        } else {
            if let Some((_, rows)) = refused.minima.iter().find(|(bound, _)| *bound == index) {
                let rows = rows.iter().filter(|other| **other != row).cloned().collect();
                schedule.hazards.push(Hazard { kind: HazardKind::Reversed(row.clone()), rows });
            }
            let deadline = Rule {
                from: later,
                to: earlier,
                kind: RuleKind::Deadline,
                base: -bound.base,
                from_ramp: bound.later_ramp,
                to_ramp: bound.earlier_ramp,
                is_awaited: false,
                row,
            };
            deadlines.push((
                deadline,
                halves[usize::from(bound.earlier.act == Edge::Off)].margins[index],
            ));
        }
    }

    schedule.hazards.extend(refused.unpowered);

    bridge_skipped_acts(&schedule, &mut waits);
    for wait in waits {
        add_wait(&mut schedule, wait);
    }
    for half in [0..schedule.rising, schedule.rising..schedule.acts.len()] {
        start_after_the_other_half(
            &mut schedule,
            half,
            deadlines.iter().map(|(deadline, _)| deadline),
        );
    }

    // The latest first: holding an act back only bears on deadlines that start before it.
    deadlines.sort_by_key(|(deadline, _)| std::cmp::Reverse(deadline.from));
    for (deadline, margin) in &deadlines {
        hold_back(&mut schedule, deadline, *margin);
    }
    for (deadline, _) in &deadlines {
        note_slack(&mut schedule, deadline);
    }
    schedule.rules.extend(deadlines.into_iter().rev().map(|(deadline, _)| deadline));
    schedule.rules.sort_by_key(|rule| (rule.to, rule.kind == RuleKind::Deadline));
    schedule
}

/// After an abort, what never came on isn't switched off. A wait that runs through such an act is
/// kept by one that goes around it.
fn bridge_skipped_acts(schedule: &Schedule, waits: &mut Vec<Rule>) {
    let (half, undone) = (schedule.up().len(), schedule.undone());
    let came_on = |act: usize| act.checked_sub(half).map(|act| undone[act]);
    let mut skippable: Vec<usize> = (half..schedule.acts.len()).collect();
    skippable.sort_by_key(|&act| std::cmp::Reverse(came_on(act)));
    for act in skippable {
        let outlasts = |other| other >= half && came_on(other) < came_on(act);
        let into = waits
            .iter()
            .filter(|wait| wait.to == act && wait.to_ramp.is_none() && outlasts(wait.from));
        let onward: Vec<_> =
            waits.iter().filter(|wait| wait.from == act && outlasts(wait.to)).collect();
        let mut bridges: Vec<_> = into
            .flat_map(|first| {
                onward.iter().map(move |&second| Rule {
                    from: first.from,
                    from_ramp: first.from_ramp,
                    base: first.base + second.base,
                    ..second.clone()
                })
            })
            .collect();
        bridges.sort_by_key(|wait| (wait.from, wait.to, wait.from_ramp, wait.to_ramp, -wait.base));
        bridges.dedup_by_key(|wait| (wait.from, wait.to, wait.from_ramp, wait.to_ramp));
        waits.append(&mut bridges);
    }
}

/// Acts are held back for the ramps known now, and a board may state a longer open-ended one. If that
/// bears on a deadline, the half starts only when every wait from the other half is over. Its times
/// are then those that were checked for the board's ramps.
fn start_after_the_other_half<'a>(
    schedule: &mut Schedule,
    half: Range<usize>,
    deadlines: impl Iterator<Item = &'a Rule>,
) {
    let (own, other): (Vec<_>, Vec<_>) = schedule
        .rules
        .iter()
        .filter(|wait| half.contains(&wait.to))
        .cloned()
        .partition(|wait| half.contains(&wait.from));
    let first_open =
        own.iter().find(|wait| schedule.is_open(wait.from_ramp)).map_or(usize::MAX, |wait| wait.to);
    if deadlines
        .filter(|deadline| half.contains(&deadline.to))
        .any(|deadline| schedule.is_open(deadline.to_ramp) || first_open <= deadline.to)
    {
        for wait in other {
            add_wait(schedule, Rule { to: half.start, ..wait });
        }
    }
}

/// Keeps the waits ordered by `to`. The order of the acts alone keeps a wait that takes no time,
/// unless an open-ended ramp can lengthen it.
fn add_wait(schedule: &mut Schedule, wait: Rule) {
    if schedule.time_of(&wait) <= 0 && !schedule.is_open(wait.from_ramp) && !wait.is_awaited {
        return;
    }
    let end = schedule.rules.partition_point(|rule| rule.to <= wait.to);
    let into_same_act =
        schedule.rules[..end].iter_mut().rev().take_while(|rule| rule.to == wait.to);
    match into_same_act.into_iter().find(|rule| {
        (rule.from, rule.from_ramp, rule.to_ramp, rule.is_awaited)
            == (wait.from, wait.from_ramp, wait.to_ramp, wait.is_awaited)
    }) {
        Some(twin) if twin.base < wait.base => *twin = wait,
        Some(_) => {}
        None => schedule.rules.insert(end, wait),
    }
}

/// The waits that end within a deadline's span.
fn waits_within<'a>(schedule: &'a Schedule, deadline: &Rule) -> &'a [Rule] {
    let end = |act| schedule.rules.partition_point(|rule| rule.to <= act);
    &schedule.rules[end(deadline.from)..end(deadline.to)]
}

/// For each act of a deadline's span, the least time from it to the span's last act.
fn times_to_end(schedule: &Schedule, deadline: &Rule) -> Vec<i64> {
    let mut times = vec![0; deadline.to - deadline.from + 1];
    let mut waits = waits_within(schedule, deadline).iter().rev().peekable();
    for act in (deadline.from + 1..=deadline.to).rev() {
        let own = times[act - deadline.from];
        let mut reach = |from: usize, time: i64| {
            times[from - deadline.from] = times[from - deadline.from].max(time)
        };
        reach(act - 1, own);
        while let Some(wait) = waits.next_if(|wait| wait.to == act) {
            if (deadline.from..act).contains(&wait.from) {
                reach(wait.from, own + schedule.time_of(wait));
            }
        }
    }
    times
}

/// A wait that reaches into a deadline's span from before it could make the last act late. So the
/// first act waits too, until the rest fits.
fn hold_back(schedule: &mut Schedule, deadline: &Rule, margin: i64) {
    let to_end = times_to_end(schedule, deadline);
    let room = schedule.time_of(deadline) - margin;
    let reaching_in = waits_within(schedule, deadline)
        .iter()
        .filter(|wait| !(deadline.from..wait.to).contains(&wait.from));
    let holds: Vec<Rule> = reaching_in
        .map(|wait| Rule {
            to: deadline.from,
            base: wait.base + to_end[wait.to - deadline.from] - room,
            row: deadline.row.clone(),
            is_awaited: false,
            ..*wait
        })
        .collect();
    for hold in holds {
        add_wait(schedule, hold);
    }
}

fn note_slack(schedule: &mut Schedule, deadline: &Rule) {
    let to_end = times_to_end(schedule, deadline);
    let due = i64::from(schedule.acts[deadline.from].at.0) + schedule.time_of(deadline);
    for (act, to_end) in schedule.acts[deadline.from..=deadline.to].iter_mut().zip(to_end).skip(1) {
        let slack = Micros((due - to_end - i64::from(act.at.0)).max(0) as u32);
        if act.slack.as_ref().is_none_or(|(known, _)| slack < *known) {
            act.slack = Some((slack, deadline.row.clone()));
        }
    }
}
