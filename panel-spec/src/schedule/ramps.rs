//! How long supplies take to rise and fall: what the datasheet allows and what a board states.

use std::str::FromStr;

use panel_runtime::__private::MAX_RAMP;
use panel_runtime::Range;
use panel_runtime::units::{Micros, Unit};

use super::Error;
use crate::sequence::{Event, Row, Signal};
use crate::words::show_range;
use crate::{Name, did_you_mean, number, parse_quantity};

/// The time that a supply may take to rise or fall.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Ramp {
    /// Its end: an `up` or a `down`.
    pub event: Event,
    /// The shortest.
    pub min: Micros,
    /// The longest. Without one the ramp is open-ended, and firmware must state it.
    pub max: Option<Micros>,
}

impl Ramp {
    /// Such as `vdd up`, for code.
    pub fn name(&self) -> Name {
        Name::new(self.event.to_string())
    }

    /// Such as "0.4 to 30 ms".
    pub fn describe(&self) -> String {
        show_range(
            Range { min: Some(self.min), typ: None, max: self.max }.map(Unit::raw),
            Micros::SCALE,
        )
    }
}

/// A board's ramp, written `vdd.up=2..5ms`, `vdd.down=..100ms` or `vdd.up=3ms`.
#[derive(Clone, Debug)]
pub struct StatedRamp {
    event: String,
    min: Option<Micros>,
    max: Micros,
}

impl FromStr for StatedRamp {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (event, times) = text
            .rsplit_once('=')
            .ok_or("write a ramp like `vdd.up=2..5ms` or `vdd.down=..100ms`")?;
        let (min, max) = times.split_once("..").unwrap_or((times, times));
        if max.trim().is_empty() {
            return Err("a ramp needs its longest time, as in `vdd.up=2..5ms`".to_owned());
        }
        let min = match (number::split_unit(min), number::split_unit(max)) {
            (("", _), _) => None,
            ((number, ""), (_, unit)) => Some(parse_quantity(&format!("{number}{unit}"))?),
            _ => Some(parse_quantity(min)?),
        };
        let max = parse_quantity(max)?;
        match min {
            Some(min) if min > max => {
                Err(format!("{min} is above {max}: give the shortest time first"))
            }
            _ if max > MAX_RAMP => Err(format!("{max} is too long for a ramp: check the unit")),
            _ => Ok(Self { event: event.trim().to_owned(), min, max }),
        }
    }
}

pub(super) fn shortest(ramps: &[Ramp], index: Option<usize>) -> i64 {
    index.map_or(0, |index| ramps[index].min.raw())
}

pub(super) fn longest(ramps: &[Ramp], index: Option<usize>) -> i64 {
    index.map_or(0, |index| ramps[index].max.unwrap_or(ramps[index].min).raw())
}

/// The ramps that other rows count from or to, and the rest.
pub(super) fn of(rows: &[Row], stated: &[StatedRamp]) -> Result<[Vec<Ramp>; 2], Error> {
    let mut ramps: Vec<(Ramp, bool)> = Vec::new();
    for row in rows {
        let is_ramps_end = |event: &&Event| {
            matches!(event.signal, Signal::Supply(_)) && event.edge != event.edge.act()
        };
        for event in [&row.from, &row.to].into_iter().filter(is_ramps_end) {
            let index =
                ramps.iter().position(|(ramp, _)| ramp.event == *event).unwrap_or(ramps.len());
            if index == ramps.len() {
                ramps.push((Ramp { event: event.clone(), min: Micros(0), max: None }, false));
            }
            let (ramp, is_used) = &mut ramps[index];
            if row.is_ramp() {
                narrow(ramp, row, rows)?;
            } else {
                *is_used = true;
            }
        }
    }
    for (index, board) in stated.iter().enumerate() {
        if stated[..index].iter().any(|earlier| earlier.event == board.event) {
            return Err(Error {
                message: format!("the ramp `{}` is stated twice", board.event),
                help: "state it once".to_owned(),
                row: None,
            });
        }
        let Some((ramp, _)) =
            ramps.iter_mut().find(|(ramp, _)| ramp.event.to_string() == board.event)
        else {
            let known: Vec<_> = ramps.iter().map(|(ramp, _)| ramp.event.to_string()).collect();
            let help = if known.is_empty() {
                "its power sequence has none".to_owned()
            } else {
                did_you_mean(&board.event, known)
            };
            return Err(Error {
                message: format!("the panel has no ramp `{}`", board.event),
                help,
                row: None,
            });
        };
        state(ramp, board, rows)?;
    }
    Ok([true, false].map(|wanted| {
        ramps
            .iter()
            .filter(|(_, is_used)| *is_used == wanted)
            .map(|(ramp, _)| ramp.clone())
            .collect()
    }))
}

fn rows_of<'a>(ramp: &'a Ramp, rows: &'a [Row]) -> impl Iterator<Item = &'a Name> {
    rows.iter().filter(|row| row.is_ramp() && row.to == ramp.event).map(|row| &row.name)
}

fn narrow(ramp: &mut Ramp, row: &Row, rows: &[Row]) -> Result<(), Error> {
    ramp.min = ramp.min.max(row.time.lowest().unwrap_or(Micros(0)));
    ramp.max = [ramp.max, row.time.highest()].into_iter().flatten().min();
    if ramp.max.is_some_and(|max| max < ramp.min) {
        let names: Vec<_> = rows_of(ramp, rows).map(|name| format!("`{name}`")).collect();
        let message = format!(
            "{} contradict each other on the time to `{}`",
            names.join(" and "),
            ramp.event
        );
        return Err(Error {
            message,
            help: "check `from` and `to` of each".to_owned(),
            row: Some(row.name.clone()),
        });
    }
    Ok(())
}

fn state(ramp: &mut Ramp, board: &StatedRamp, rows: &[Row]) -> Result<(), Error> {
    let min = board.min.unwrap_or(ramp.min);
    if min < ramp.min || board.max < ramp.min || ramp.max.is_some_and(|max| board.max > max) {
        let row = rows_of(ramp, rows).next().cloned();
        let given = show_range(
            Range { min: board.min, typ: None, max: Some(board.max) }.map(Unit::raw),
            Micros::SCALE,
        );
        let source = row.as_ref().map_or(String::new(), |row| format!(" (`{row}`)"));
        let message = format!(
            "the board's `{}` takes {given}, and the datasheet allows {}{source}",
            ramp.event,
            ramp.describe()
        );
        return Err(Error {
            message,
            help: "no schedule mends that: change the board's supply".to_owned(),
            row,
        });
    }
    (ramp.min, ramp.max) = (min, Some(board.max));
    Ok(())
}
