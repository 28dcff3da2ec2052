//! Draws waveforms with the bounds between their edges.
//!
//! Time is not to scale: each event has a column, as far from the others as their labels need. So
//! 0.1 ms and 3400 ms fit one figure, and no two labels overlap.

use panel_spec::panel::{Edge, Event, Signal};

use super::drawing::{Anchor, Drawing, shortened, width_of};
use super::trace::{Lane, SWING, Wire};

const MARGIN: i32 = 16;
/// The height of a bound with its two labels.
const TRACK: i32 = 34;
const MAX_LABEL: i32 = 200;

pub struct Figure<'a> {
    pub title: String,
    /// From top to bottom.
    pub wires: Vec<Wire<'a>>,
    pub starts_on: bool,
    pub columns: Vec<Column>,
    pub bounds: Vec<Bound>,
    pub footnotes: Vec<String>,
}

pub struct Column {
    pub event: Event,
    pub time: String,
    /// Whether it is the panel's doing, and not the board's.
    pub is_panels: bool,
}

pub struct Bound {
    /// Indexes into the columns.
    pub from: usize,
    pub to: usize,
    pub name: String,
    pub limits: String,
    pub is_panels: bool,
}

impl Bound {
    fn span(&self) -> (usize, usize) {
        (self.from.min(self.to), self.from.max(self.to))
    }

    fn label_width(&self) -> i32 {
        width_of(&self.name).min(MAX_LABEL).max(width_of(&self.limits))
    }
}

impl Column {
    fn name(&self) -> String {
        format!("{}.{}", label(&self.event.signal), self.event.word())
    }

    fn half_width(&self) -> i32 {
        width_of(&self.name()).max(width_of(&self.time)) / 2
    }
}

fn label(signal: &Signal) -> String {
    shortened(signal.as_str(), MAX_LABEL)
}

struct Layout {
    /// Where the waveforms start and end.
    left: i32,
    right: i32,
    /// By column.
    xs: Vec<i32>,
    /// By wire: the height of its high level.
    tops: Vec<i32>,
    /// By bound: the height of its arrow.
    arrows: Vec<i32>,
    bottom: i32,
}

impl Layout {
    fn new(figure: &Figure<'_>) -> Self {
        let names = figure
            .wires
            .iter()
            .map(|wire| width_of(&label(wire.signal)).max(wire.hint().map_or(0, width_of)));
        let left = MARGIN + names.max().unwrap_or(0) + 12;
        let mut xs: Vec<i32> = Vec::new();
        for (index, column) in figure.columns.iter().enumerate() {
            let clear_of_last = match index.checked_sub(1) {
                Some(last) => {
                    xs[last] + figure.columns[last].half_width() + column.half_width() + 12
                }
                None => left + 28,
            };
            let ending = figure.bounds.iter().filter(|bound| bound.span().1 == index);
            let needs = ending.map(|bound| xs[bound.span().0] + bound.label_width() + 16);
            xs.push(needs.fold(clear_of_last, i32::max));
        }
        let overhang = figure.columns.last().map_or(0, Column::half_width).max(28);

        // A bound lies above the waveform that it leads to, on the first track that has room.
        let (mut tops, mut arrows, mut y) =
            (Vec::new(), vec![0; figure.bounds.len()], 2 * MARGIN + 8);
        for wire in &figure.wires {
            let mut tracks: Vec<Vec<(usize, usize)>> = Vec::new();
            let bounds = figure.bounds.iter().zip(&mut arrows);
            for (bound, arrow) in bounds
                .filter(|(bound, _)| figure.columns[bound.to].event.signal.wire() == *wire.signal)
            {
                let (start, end) = bound.span();
                let has_room = |taken: &Vec<(usize, usize)>| {
                    taken.iter().all(|span| span.1 <= start || end <= span.0)
                };
                let track = tracks.iter().position(has_room).unwrap_or(tracks.len());
                tracks.resize(tracks.len().max(track + 1), Vec::new());
                tracks[track].push((start, end));
                *arrow = y + TRACK * track as i32 + TRACK / 2;
            }
            y += (TRACK * tracks.len() as i32).max(8) + 2;
            tops.push(y);
            y += SWING + 6;
        }
        Self { left, right: xs.last().unwrap_or(&left) + overhang, xs, tops, arrows, bottom: y + 6 }
    }
}

pub fn draw(figure: &Figure<'_>) -> Drawing {
    let layout = Layout::new(figure);
    let title = shortened(&figure.title, 3 * MAX_LABEL);
    // The title's letters are a fifth larger.
    let texts =
        figure.footnotes.iter().map(|line| width_of(line)).chain([width_of(&title) * 6 / 5]);
    let width = layout.right.max(MARGIN + texts.max().unwrap_or(0)) + MARGIN;
    let height = layout.bottom + 48 + 15 * figure.footnotes.len() as i32;
    let mut drawing = Drawing::new(&figure.title, width, height);
    drawing.rect("paper", (0, 0), (width, height));
    drawing.text("title", (MARGIN, MARGIN + 10), Anchor::Start, &title);

    for (column, &x) in figure.columns.iter().zip(&layout.xs) {
        drawing.line("guide", &[(x, 2 * MARGIN + 8), (x, layout.bottom)]);
        let class = if column.is_panels { "event own" } else { "event" };
        drawing.text(class, (x, layout.bottom + 14), Anchor::Middle, &column.name());
        drawing.text("faint", (x, layout.bottom + 28), Anchor::Middle, &column.time);
    }
    for (wire, &top) in figure.wires.iter().zip(&layout.tops) {
        trace(&mut drawing, figure, &layout, wire, top);
    }
    // All lines first, so that none crosses a label.
    for (bound, &y) in figure.bounds.iter().zip(&layout.arrows) {
        arrow(&mut drawing, figure, &layout, bound, y);
    }
    for (bound, &y) in figure.bounds.iter().zip(&layout.arrows) {
        let middle = (layout.xs[bound.from] + layout.xs[bound.to]) / 2;
        let name = shortened(&bound.name, MAX_LABEL);
        let symbol = if bound.is_panels { "symbol own" } else { "symbol" };
        for (class, text, y) in [(symbol, &name, y - 5), ("limits", &bound.limits, y + 13)] {
            drawing.rect(
                "halo",
                (middle - width_of(text) / 2 - 2, y - 10),
                (width_of(text) + 4, 13),
            );
            drawing.text(class, (middle, y), Anchor::Middle, text);
        }
    }
    for (line, y) in figure.footnotes.iter().zip((0..).map(|line| layout.bottom + 52 + 15 * line)) {
        drawing.text("faint", (MARGIN, y), Anchor::Start, line);
    }
    drawing
}

fn trace(drawing: &mut Drawing, figure: &Figure<'_>, layout: &Layout, wire: &Wire<'_>, top: i32) {
    let events = figure.columns.iter().map(|column| &column.event).zip(layout.xs.iter().copied());
    let events: Vec<_> = events.filter(|(event, _)| event.signal.wire() == *wire.signal).collect();
    let mut lane =
        Lane { left: layout.left, right: layout.right, top, starts_on: figure.starts_on };
    // No row says when the panel lowers HPD, so it is drawn for power-up only.
    let turn = figure
        .columns
        .iter()
        .position(|column| (column.event.edge.act() == Edge::On) == figure.starts_on);
    if let Some(turn) = turn.filter(|_| wire.is_panels()) {
        let x = layout.xs[turn] - 20;
        lane = if figure.starts_on {
            Lane { left: x, starts_on: false, ..lane }
        } else {
            Lane { right: x, ..lane }
        };
    }
    wire.draw(drawing, &lane, &events);
    let y = top + if wire.hint().is_some() { 8 } else { 14 };
    drawing.text("signal", (MARGIN, y), Anchor::Start, &label(wire.signal));
    if let Some(hint) = wire.hint() {
        drawing.text("faint", (MARGIN, y + 13), Anchor::Start, hint);
    }
}

fn arrow(drawing: &mut Drawing, figure: &Figure<'_>, layout: &Layout, bound: &Bound, y: i32) {
    let (from, to) = (layout.xs[bound.from], layout.xs[bound.to]);
    for (column, x) in [(bound.from, from), (bound.to, to)] {
        let event = &figure.columns[column].event;
        let lane = figure.wires.iter().position(|wire| *wire.signal == event.signal.wire());
        let top = layout.tops[lane.unwrap_or(0)];
        drawing.line("tie", &[(x, y), (x, if y < top { top + SWING } else { top })]);
    }
    let back = if from < to { -7 } else { 7 };
    let (shaft, head) = if bound.is_panels { ("arrow own", "head own") } else { ("arrow", "head") };
    drawing.line(shaft, &[(from, y - 4), (from, y + 4), (from, y), (to + back, y)]);
    drawing.line(head, &[(to, y), (to + back, y - 3), (to + back, y + 3)]);
}
