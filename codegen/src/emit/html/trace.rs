//! One wire of a figure, at its true levels.

use panel_spec::Panel;
use panel_spec::panel::{Edge, Event, Signal};
use panel_spec::runtime::Level;

use super::drawing::Drawing;
use crate::sequence;

/// From a waveform's high level to its low one.
pub const SWING: i32 = 20;
/// The width of a run of commands.
const BURST: i32 = 10;

pub struct Wire<'a> {
    pub signal: &'a Signal,
    running: Option<Level>,
    is_negative: bool,
    /// The acts that send commands.
    bursts: Vec<&'a Event>,
}

/// Where a wire is drawn.
pub struct Lane {
    pub left: i32,
    pub right: i32,
    pub top: i32,
    pub starts_on: bool,
}

impl<'a> Wire<'a> {
    pub fn new(panel: &'a Panel, signal: &'a Signal) -> Self {
        let mut negative = panel.supplies.iter().filter(|supply| supply.is_negative());
        let is_negative =
            matches!(signal, Signal::Supply(rail) if negative.any(|supply| supply.name == *rail));
        let sending =
            panel.schedule.acts.iter().filter(|act| sequence::sent_by(panel, act).next().is_some());
        let bursts = sending.map(|act| &act.event).collect();
        Self { signal, running: panel.running_level(signal), is_negative, bursts }
    }

    pub fn is_panels(&self) -> bool {
        matches!(self.signal, Signal::HotPlug(_))
    }

    /// What stands under its name.
    pub fn hint(&self) -> Option<&'static str> {
        match self.running {
            Some(Level::Low) => Some("runs low"),
            Some(Level::High) => Some("runs high"),
            None if self.is_negative => Some("below 0 V"),
            None => self.is_panels().then_some("from panel"),
        }
    }

    /// `events` are its own, each with its place.
    pub fn draw(&self, drawing: &mut Drawing, lane: &Lane, events: &[(&Event, i32)]) {
        let (top, low) = (lane.top, lane.top + SWING);
        let falls = self.is_negative || self.running == Some(Level::Low);
        let height = |is_on: bool| if is_on == falls { low } else { top };
        let is_commands = matches!(self.signal, Signal::Commands(_));
        let mut level = height(lane.starts_on && !is_commands);
        let mut points = vec![(lane.left, level)];
        let mut last = lane.left;
        for &(event, x) in events {
            // Commands are no level: the bus rests between their runs.
            if is_commands {
                if self.bursts.contains(&event) {
                    points.extend([(x, low), (x, top), (x + BURST, top), (x + BURST, low)]);
                }
                continue;
            }
            let since = std::mem::replace(&mut last, x);
            if (&event.signal, event.edge) == (&Signal::Video, Edge::Up) {
                // The video is there at once. It is the panel that takes its time.
                drawing.line("area own", &[(since, low), (since, top), (x, top), (x, low)]);
                drawing.line("wave own", &[(since, low), (x, top)]);
                continue;
            }
            if event.edge == event.edge.act() {
                points.push((x, level));
            } else {
                // The step of its act becomes a slope.
                points.pop();
            }
            level = height(event.leaves_on());
            points.push((x, level));
        }
        points.push((lane.right, level));
        let zero = if self.is_negative { top } else { low };
        let (start, end) = ((lane.left, zero), (lane.right, zero));
        let (area, wave) = match self.signal {
            Signal::Supply(_) => ("area rail", "wave rail"),
            Signal::HotPlug(_) => ("area own", "wave own"),
            _ => ("area", "wave"),
        };
        if self.is_negative {
            drawing.line("zero", &[start, end]);
        }
        drawing.line(area, &[&[start], &points[..], &[end]].concat());
        drawing.line(wave, &points);
    }
}
