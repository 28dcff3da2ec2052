//! The orders that the rows allow without demanding them, and that a safe schedule keeps.

use super::network::{Bound, Kind, Network, Node};
use super::{ramps, times};
use crate::Name;
use crate::sequence::{Edge, Event, Signal};

/// A signal that must not reach the panel without power, and the supplies that may be its own.
#[derive(Clone, Debug)]
pub(crate) struct Feed {
    pub signal: Signal,
    pub rails: Vec<Name>,
    /// Whether it should have all of them, as far as the rows allow, and not only the first.
    pub wants_all: bool,
}

impl Feed {
    /// Without a spec, any supply may be the one.
    pub(super) fn of(network: &Network<'_>) -> Vec<Self> {
        let signals = || network.signals.iter().copied();
        let rails: Vec<_> = signals()
            .filter(|signal| matches!(signal, Signal::Supply(_)))
            .map(Signal::name)
            .collect();
        signals()
            .filter(|signal| matches!(signal, Signal::Pin(_) | Signal::Straps | Signal::Bus))
            .map(|signal| Self { signal: signal.clone(), rails: rails.clone(), wants_all: false })
            .collect()
    }
}

/// An order that the rows rule out.
#[derive(Clone, Debug)]
pub(crate) struct Hazard {
    pub kind: HazardKind,
    /// The rows that rule it out.
    pub rows: Vec<Name>,
}

#[derive(Clone, Debug)]
pub(crate) enum HazardKind {
    /// This row's minimum holds only if the board is quick.
    Reversed(Name),
    /// This act comes while this supply isn't up.
    Unpowered(Event, Name),
}

/// What [`prefer`] couldn't have.
#[derive(Default)]
pub(super) struct Refused {
    /// By bound of the network. A tie may still be broken in its favour.
    pub minima: Vec<(usize, Vec<Name>)>,
    pub unpowered: Vec<Hazard>,
}

/// Adds a bound for each safe order that fits: first the rows' own, then power before signals.
pub(super) fn prefer(network: &mut Network<'_>, feeds: &[Feed]) -> Refused {
    let (stated, mut refused) = (network.bounds.len(), Refused::default());
    // A row that ends with a ramp may let its later act come first.
    for index in 0..stated {
        let bound = network.bounds[index];
        if bound.kind == Kind::Minimum && bound.weight <= 0 && bound.earlier.act == bound.later.act
        {
            let order = Bound { earlier_ramp: None, later_ramp: None, base: 0, weight: 0, ..bound };
            if let Err(rows) = try_to_add(network, order) {
                refused.minima.push((index, rows));
            }
        }
    }
    for feed in feeds {
        for rail in first_rails(network, &feed.rails) {
            let name = network.signals[rail].name();
            for edge in [Edge::On, Edge::Off] {
                if let Some(Err(rows)) = power(network, rail, &feed.signal, edge) {
                    let act = Event { signal: feed.signal.clone(), edge };
                    refused
                        .unpowered
                        .push(Hazard { kind: HazardKind::Unpowered(act, name.clone()), rows });
                }
            }
        }
    }
    // A later rail may be a bias that the rows put after the commands, which is no hazard.
    for feed in feeds.iter().filter(|feed| feed.wants_all) {
        let first = first_rails(network, &feed.rails);
        for rail in &feed.rails {
            let later =
                network.index(&Signal::Supply(rail.clone())).filter(|rail| !first.contains(rail));
            for (rail, edge) in
                later.into_iter().flat_map(|rail| [(rail, Edge::On), (rail, Edge::Off)])
            {
                let _ = power(network, rail, &feed.signal, edge);
            }
        }
    }
    network.bounds[stated..].iter_mut().for_each(|bound| bound.weight -= 1);
    refused
}

/// Those that the rows put after none of the others: a panel's logic is the first to get power.
fn first_rails(network: &Network<'_>, rails: &[Name]) -> Vec<usize> {
    let rails: Vec<_> =
        rails.iter().filter_map(|rail| network.index(&Signal::Supply(rail.clone()))).collect();
    let is_before = |first, second| network.forces(first, second, Edge::On);
    let is_first = |&rail: &usize| {
        !rails.iter().any(|&other| is_before(other, rail) && !is_before(rail, other))
    };
    rails.iter().copied().filter(is_first).collect()
}

/// Puts an act of `signal` within the time that `rail` is up. `None` if no row names the signal.
fn power(
    network: &mut Network<'_>,
    rail: usize,
    signal: &Signal,
    act: Edge,
) -> Option<Result<(), Vec<Name>>> {
    let row = network.rows.iter().find(|row| row.names(signal))?;
    let up = Event { signal: network.signals[rail].clone(), edge: Edge::Up };
    let [rail, signal] = [rail, network.index(signal)?].map(|signal| Node { signal, act });
    let (earlier, later) = if act == Edge::On { (rail, signal) } else { (signal, rail) };
    let (earlier_ramp, later_ramp, kind) = (None, None, Kind::Preferred);
    let order = Bound { earlier, later, earlier_ramp, later_ramp, base: 0, weight: 0, kind, row };
    if act == Edge::Off {
        return Some(try_to_add(network, order));
    }
    let earlier_ramp = network.ramps.iter().position(|ramp| ramp.event == up);
    let idle = network.idle_ramps.iter().position(|ramp| ramp.event == up);
    let base = ramps::longest(&network.idle_ramps, idle);
    // Nobody knows when an open-ended rise is over, unless a row says how long to wait.
    if let Some(rise) = idle.map(|idle| &network.idle_ramps[idle]).filter(|rise| rise.max.is_none())
        && !network.forces(rail.signal, signal.signal, act)
    {
        let rows = network.ramp_row(rise).map(|row| row.name.clone()).into_iter().collect();
        let _ = try_to_add(network, Bound { base, weight: base, ..order });
        return Some(Err(rows));
    }
    let weight = base + ramps::longest(&network.ramps, earlier_ramp);
    Some(try_to_add(network, Bound { earlier_ramp, base, weight, ..order }).inspect_err(|_| {
        // A supply that rises is still better than none.
        let _ = try_to_add(network, order);
    }))
}

/// Adds the bound with a microsecond to spare, so that it is never met only by a tie. If there is
/// then no schedule, it gives the rows at fault instead.
fn try_to_add<'a>(network: &mut Network<'a>, bound: Bound<'a>) -> Result<(), Vec<Name>> {
    network.bounds.push(Bound { weight: bound.weight + 1, kind: Kind::Preferred, ..bound });
    let Err(cycle) = times::earliest(network, bound.later.act) else { return Ok(()) };
    let mut rows = Vec::new();
    let is_rows_own = |other: &&&Bound<'_>| other.kind != Kind::Preferred;
    for name in cycle.iter().rev().filter(is_rows_own).map(|other| &other.row.name) {
        if !rows.contains(name) {
            rows.push(name.clone());
        }
    }
    network.bounds.pop();
    Err(rows)
}
