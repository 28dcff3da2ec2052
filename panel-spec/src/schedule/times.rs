//! The times and the order of one half of the schedule.

use panel_runtime::units::{Micros, Unit};

use super::Error;
use super::network::{Bound, Kind, Network};
use crate::sequence::{Edge, Event, Row, Signal};

/// Margins are raised step by step for all maxima alike, so that no one takes all the room.
const MARGINS: [i64; 9] = [1, 10, 100, 1000, 2000, 3000, 5000, 10_000, 20_000];
/// Half an hour, which also fits the `int` of C.
const MAX_DURATION: i64 = 1_800_000_000;

pub(super) struct Half {
    pub act: Edge,
    /// The network's signals, in the order of their acts.
    pub order: Vec<usize>,
    /// By signal.
    pub times: Vec<i64>,
    /// By bound of the network: how far the schedule keeps clear of it.
    pub margins: Vec<i64>,
}

pub(super) fn solve(network: &Network<'_>, act: Edge) -> Result<Half, Error> {
    let mut times = earliest(network, act).map_err(|cycle| contradiction(network, cycle))?;
    let end = times.iter().copied().max().unwrap_or(0);
    if end > MAX_DURATION {
        return Err(Error {
            message: "the power sequence takes more than half an hour".to_owned(),
            help: "check the units".to_owned(),
            row: None,
        });
    }

    let mut outgoing = vec![Vec::new(); times.len()];
    for (index, bound) in network.half(act) {
        outgoing[bound.earlier.signal].push(index);
    }
    let mut margins = vec![0; network.bounds.len()];
    let mut growing: Vec<usize> = network
        .half(act)
        .filter(|(_, bound)| bound.kind == Kind::Maximum || bound.weight < 0)
        .map(|(index, _)| index)
        .collect();
    for margin in MARGINS {
        growing.retain(|&index| {
            let kept = std::mem::replace(&mut margins[index], margin);
            let fits = make_room(network, &outgoing, &margins, index, end, &mut times);
            if !fits {
                margins[index] = kept;
            }
            fits
        });
    }
    // Making room may have moved the first act too.
    let start = network.acting(act).map(|signal| times[signal]).min().unwrap_or(0);
    times.iter_mut().for_each(|time| *time -= start);
    Ok(Half { act, order: order(network, act, &times), times, margins })
}

/// Bellman-Ford. Bounds that still push after as many rounds as there are acts form a cycle.
pub(super) fn earliest<'n, 'a>(
    network: &'n Network<'a>,
    act: Edge,
) -> Result<Vec<i64>, Vec<&'n Bound<'a>>> {
    let count = network.signals.len();
    let mut times = vec![0; count];
    let mut causes: Vec<Option<&Bound<'_>>> = vec![None; count];
    let mut pushed = None;
    for _ in 0..=count {
        pushed = None;
        for (_, bound) in network.half(act) {
            let time = times[bound.earlier.signal] + bound.weight;
            if time > times[bound.later.signal] {
                (times[bound.later.signal], causes[bound.later.signal], pushed) =
                    (time, Some(bound), Some(bound));
            }
        }
        if pushed.is_none() {
            return Ok(times);
        }
    }
    let mut trail = std::iter::successors(pushed, |bound| causes[bound.earlier.signal]).skip(count);
    let first = trail.next();
    let rest =
        trail.take_while(|bound| Some(bound.later.signal) != first.map(|first| first.later.signal));
    Err(first.into_iter().chain(rest).collect())
}

pub(super) fn contradiction(network: &Network<'_>, mut cycle: Vec<&Bound<'_>>) -> Error {
    cycle.reverse();
    let start =
        cycle.iter().position(|bound| bound.kind == Kind::Maximum).map_or(0, |maximum| maximum + 1);
    cycle.rotate_left(start);
    let mut causes: Vec<String> = Vec::new();
    for bound in &cycle {
        let (row, time) = (bound.row, bound.row.time);
        let limit = match bound.kind {
            Kind::Minimum => format!("at least {}", time.lowest().unwrap_or(Micros(0))),
            Kind::Maximum => format!("at most {}", time.highest().unwrap_or(Micros(0))),
            Kind::Awaited => {
                format!("for which the panel may take {}", time.highest().unwrap_or(Micros(0)))
            }
            Kind::Implied | Kind::Preferred => {
                let [earlier, later] = [bound.earlier, bound.later].map(|node| Event {
                    signal: network.signals[node.signal].clone(),
                    edge: node.act,
                });
                causes.push(format!("{earlier} before {later}"));
                continue;
            }
        };
        causes.push(format!("`{}` ({} to {}, {limit})", row.name, row.from, row.to));
    }
    let is_counted = |delay: &&Row| {
        cycle.iter().any(|bound| [&bound.row.from, &bound.row.to].contains(&&delay.to))
    };
    for delay in
        network.rows.iter().filter(|row| row.is_panels_delay() && row.is_ramp()).filter(is_counted)
    {
        causes.push(format!("`{}` ({} after {})", delay.name, delay.to, delay.describe_time()));
    }
    for (index, ramp) in network.ramps.iter().enumerate() {
        let counts =
            cycle.iter().any(|bound| [bound.earlier_ramp, bound.later_ramp].contains(&Some(index)));
        if counts && ramp.max.is_some_and(|max| max > ramp.min) {
            let row =
                network.ramp_row(ramp).map_or(String::new(), |row| format!("`{}` ", row.name));
            causes.push(format!("{row}({} after {})", ramp.event, ramp.describe()));
        }
    }
    let excess = Micros::SCALE.show(cycle.iter().map(|bound| bound.weight).sum());
    Error {
        message: format!("no schedule keeps these rows, which conflict by {excess}: {}", causes.join(", ")),
        help: "check `from` and `to` of each against the datasheet's figure; a schedule must hold for every ramp allowed".to_owned(),
        row: cycle.last().map(|bound| bound.row.name.clone()),
    }
}

/// Moves acts later until the bound `widened` has its margin. Fails, and moves nothing, if that
/// would delay the last act or chase its own tail.
fn make_room(
    network: &Network<'_>,
    outgoing: &[Vec<usize>],
    margins: &[i64],
    widened: usize,
    end: i64,
    times: &mut [i64],
) -> bool {
    let source = network.bounds[widened].earlier.signal;
    let mut moved = Vec::new();
    let mut pending = std::collections::VecDeque::from([widened]);
    while let Some(index) = pending.pop_front() {
        let bound = &network.bounds[index];
        let (signal, time) =
            (bound.later.signal, times[bound.earlier.signal] + bound.weight + margins[index]);
        if time <= times[signal] {
            continue;
        }
        if time > end || signal == source {
            moved.into_iter().rev().for_each(|(signal, time)| times[signal] = time);
            return false;
        }
        moved.push((signal, std::mem::replace(&mut times[signal], time)));
        pending.extend(&outgoing[signal]);
    }
    true
}

/// By time. Acts at the same time follow their rows; failing that, supplies come on first and go
/// off last, and the bus is the first to end.
fn order(network: &Network<'_>, act: Edge, times: &[i64]) -> Vec<usize> {
    let mut followers = vec![Vec::new(); times.len()];
    let mut awaited = vec![0; times.len()];
    let mut orders: Vec<_> = network
        .half(act)
        .map(|(_, bound)| bound)
        .filter(|bound| bound.weight >= 0 && bound.kind != Kind::Maximum)
        .collect();
    // Of rows that each want their own act first, the one that does harm gives way.
    orders.sort_by_key(|bound| (bound.kind != Kind::Implied, is_harmful(network, bound)));
    for bound in orders {
        let (earlier, later) = (bound.earlier.signal, bound.later.signal);
        if times[earlier] < times[later] || !leads_to(&followers, later, earlier) {
            followers[earlier].push(later);
            awaited[later] += 1;
        }
    }
    let rank = |signal: usize| match (network.signals[signal], act) {
        (Signal::Supply(_), Edge::On) | (Signal::Bus, Edge::Off) => 0,
        (Signal::Supply(_), _) => 2,
        _ => 1,
    };
    let mut left: Vec<usize> = network.acting(act).collect();
    left.sort_by_key(|&signal| (times[signal], rank(signal)));
    let mut order = Vec::with_capacity(left.len());
    while let Some(&first) = left.first() {
        let ready = left
            .iter()
            .take_while(|&&signal| times[signal] == times[first])
            .position(|&signal| awaited[signal] == 0);
        let signal = left.remove(ready.unwrap_or(0));
        followers[signal].iter().for_each(|&follower| awaited[follower] -= 1);
        order.push(signal);
    }
    order
}

/// Whether the bound has a signal on without a supply, or the backlight without a signal.
fn is_harmful(network: &Network<'_>, bound: &Bound<'_>) -> bool {
    let [earlier, later] =
        [bound.earlier, bound.later].map(|node| match network.signals[node.signal] {
            Signal::Supply(_) => 0,
            Signal::Backlight => 2,
            _ => 1,
        });
    if bound.later.act == Edge::On { earlier > later } else { earlier < later }
}

fn leads_to(followers: &[Vec<usize>], start: usize, end: usize) -> bool {
    let (mut is_seen, mut pending) = (vec![false; followers.len()], vec![start]);
    while let Some(signal) = pending.pop() {
        if !std::mem::replace(&mut is_seen[signal], true) {
            pending.extend(&followers[signal]);
        }
    }
    is_seen[end]
}
