//! What each row of a mode can be, given all the others.

use panel_runtime::Range;
use panel_runtime::timing::{AxisLimits, Limits};
use panel_runtime::units::Unit;

/// The lowest and the highest value, in a row's stored unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reach {
    pub low: i64,
    high: i64,
}

impl Reach {
    /// Stands for no maximum. Sums of it don't overflow.
    const OPEN: i64 = 1 << 48;

    pub fn of<T: Unit>(range: Range<T>) -> Self {
        Self {
            low: range.lowest().map_or(0, T::raw),
            high: range.highest().map_or(Self::OPEN, T::raw),
        }
    }

    pub fn high(self) -> Option<i64> {
        (self.high < Self::OPEN / 2).then_some(self.high)
    }

    pub fn width(self) -> i64 {
        self.high - self.low
    }

    pub fn range(self) -> Range<i64> {
        Range { min: Some(self.low), typ: None, max: self.high() }
    }

    fn and(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    fn plus(self, other: Self) -> Self {
        Self { low: self.low + other.low, high: self.high + other.high }
    }

    fn minus(self, other: Self) -> Self {
        Self { low: self.low - other.high, high: self.high - other.low }
    }
}

/// The rows of one axis, as far as that axis limits them.
#[derive(Clone, Copy)]
pub(crate) struct AxisReach {
    pub total: Reach,
    pub blanking: Reach,
    pub front_porch: Reach,
    pub sync: Reach,
    pub back_porch: Reach,
    pub sync_and_back_porch: Reach,
}

impl AxisReach {
    pub fn of<T: Unit>(limits: &AxisLimits<T>) -> Self {
        Self::within(limits, Reach::of(limits.total))
    }

    /// Where something else keeps the total within `totals`.
    pub fn within<T: Unit>(limits: &AxisLimits<T>, totals: Reach) -> Self {
        let active = Reach::of(Range::between(limits.active, limits.active));
        let [front, sync, back] =
            [limits.front_porch, limits.sync, limits.back_porch].map(Reach::of);
        let lead = Reach::of(limits.sync_and_back_porch).and(sync.plus(back));
        let blanking = Reach::of(limits.blanking).and(totals.minus(active)).and(front.plus(lead));
        let (front, lead) = (front.and(blanking.minus(lead)), lead.and(blanking.minus(front)));
        Self {
            total: blanking.plus(active),
            blanking,
            front_porch: front,
            sync: sync.and(lead.minus(back)),
            back_porch: back.and(lead.minus(sync)),
            sync_and_back_porch: lead,
        }
    }
}

/// The exact time of a line or a frame: `count` periods of a frequency.
#[derive(Clone, Copy)]
pub(crate) struct Period {
    count: i128,
    millihertz: i128,
}

impl Period {
    fn new(count: i64, millihertz: i64) -> Self {
        Self { count: count.into(), millihertz: millihertz.into() }
    }

    fn is_below(self, other: Self) -> bool {
        self.count * other.millihertz < other.count * self.millihertz
    }

    pub fn min(self, other: Self) -> Self {
        if self.is_below(other) { self } else { other }
    }

    pub fn max(self, other: Self) -> Self {
        if self.is_below(other) { other } else { self }
    }

    /// So many millionths of it in microseconds, rounded down and up. `None` if it has no end.
    pub fn micros(self, millionths: i64) -> Option<(i64, i64)> {
        let time = i128::from(millionths) * self.count * 1000;
        let down = i64::try_from(time.checked_div(self.millihertz)?).ok()?;
        Some((down, down + i64::from(time % self.millihertz != 0)))
    }

    /// From the rate of the `longest` to that of the `shortest`, rounded outwards.
    fn rates([shortest, longest]: [Self; 2]) -> Reach {
        let high = (shortest.millihertz + shortest.count - 1).checked_div(shortest.count);
        Reach {
            low: longest.millihertz.checked_div(longest.count).unwrap_or(0) as i64,
            high: high
                .filter(|&high| high < u32::MAX.into())
                .map_or(Reach::OPEN, |high| high as i64),
        }
    }
}

/// The clock and the rates over all legal timings.
pub(crate) struct RateReach {
    pub pixel_clock: Reach,
    pub line_rate: Reach,
    pub frame_rate: Reach,
    /// The shortest and the longest frame.
    pub frames: [Period; 2],
    /// The horizontal and the vertical totals that go with some legal clock.
    pub totals: [Reach; 2],
}

impl RateReach {
    pub fn of(limits: &Limits) -> Self {
        let stated_clock = Reach::of(limits.pixel_clock);
        let (line_rates, frame_rates) =
            (Reach::of(limits.line_rates()), Reach::of(limits.frame_rates()));
        let (mut lines, mut frames) =
            (AxisReach::of(&limits.horizontal).total, AxisReach::of(&limits.vertical).total);
        // Each product links three rows. A second round carries what one learns to the other.
        let mut clock = Periods::of(stated_clock, 1000);
        let mut line_rate = Periods::of(line_rates, 1);
        let mut frame_rate = Periods::of(frame_rates, 1);
        for _ in 0..2 {
            narrow(&mut line_rate, &mut frame_rate, &mut frames);
            narrow(&mut clock, &mut line_rate, &mut lines);
        }
        narrow(&mut line_rate, &mut frame_rate, &mut frames);
        let in_hertz = |period: Period| Period { count: period.count * 1000, ..period };
        Self {
            pixel_clock: Period::rates(clock.0.map(in_hertz)),
            line_rate: Period::rates(line_rate.0),
            frame_rate: Period::rates(frame_rate.0),
            frames: frame_rate.0,
            totals: [lines, frames],
        }
    }
}

/// The shortest and the longest period of a pixel, a line or a frame.
struct Periods([Period; 2]);

impl Periods {
    /// `factor` turns the rates into millihertz.
    fn of(rates: Reach, factor: i64) -> Self {
        let shortest = rates.high().map_or(Period::new(0, 1), |high| Period::new(1, high * factor));
        Self([shortest, Period::new(1, rates.low * factor)])
    }
}

/// A `whole` period is `count` times a `part`: each of the three is narrowed by the other two.
fn narrow(part: &mut Periods, whole: &mut Periods, count: &mut Reach) {
    let ([part_short, part_long], [whole_short, whole_long]) = (part.0, whole.0);
    let ratio = |a: Period, b: Period| (a.count * b.millihertz, b.count * a.millihertz);
    if let (above, below @ 1..) = ratio(whole_short, part_long) {
        count.low = count.low.max(((above + below - 1) / below).min(Reach::OPEN.into()) as i64);
    }
    if let (above, below @ 1..) = ratio(whole_long, part_short) {
        count.high = count.high.min((above / below).min(Reach::OPEN.into()) as i64);
    }
    let (few, many) = (
        i128::from(count.low.clamp(1, MAX_COUNT)),
        count.high().map(|high| i128::from(high.clamp(1, MAX_COUNT))),
    );
    let times = |period: Period, count| reduced(Period { count: period.count * count, ..period });
    let over =
        |period: Period, count| reduced(Period { millihertz: period.millihertz * count, ..period });
    whole.0 = [
        whole_short.max(times(part_short, few)),
        many.map_or(whole_long, |many| whole_long.min(times(part_long, many))),
    ];
    part.0 = [
        many.map_or(part_short, |many| part_short.max(over(whole_short, many))),
        part_long.min(over(whole_long, few)),
    ];
}

/// No total is longer. It keeps the products within 128 bits.
const MAX_COUNT: i64 = 1 << 17;

fn reduced(period: Period) -> Period {
    let (mut divisor, mut rest) = (period.count, period.millihertz);
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    let divisor = divisor.max(1);
    Period { count: period.count / divisor, millihertz: period.millihertz / divisor }
}
