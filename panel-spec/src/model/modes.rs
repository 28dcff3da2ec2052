use panel_runtime::Level;
use panel_runtime::timing::Polarity;
use panel_runtime::units::{FrameRate, LineRate, LinkClock};

use super::*;
use crate::panel::HorizontalUnit;

section! {
    Mode "a map with `clock`, `horizontal` and `vertical`" {
        /// The strap levels that select it.
        when: Option<Map<Choice<Level>>> = "{ FR_SEL: low }",
        /// The clock of one link. A mode needs this or a rate. Each of the three may be given as a period.
        clock: Option<Row<LinkClock>> = "{ min: 70, typ: 74.25, max: 80, unit: MHz }",
        /// Frames a second. A typical value alone allows 1 % either way.
        frame_rate: Option<Row<FrameRate>> = "{ min: 57, typ: 60, max: 63, unit: Hz }",
        /// Lines a second. A typical value alone allows 1 % either way.
        line_rate: Option<Row<LineRate>> = "{ min: 64, typ: 67.5, max: 72, unit: kHz }",
        /// One line. It needs a total, a blanking or the porches.
        horizontal: Axis = "{ unit: clocks, active: 960, total: { min: 1050, typ: 1100, max: 1150 } }",
        /// One frame, in lines. It needs a total, a blanking or the porches.
        vertical: Axis = "{ active: 1080, total: { min: 1100, typ: 1125, max: 1200 } }",
    }

    Axis "a map with `active` and `total`" {
        /// Horizontal: `clocks` of one link, or `pixels`; needed with several links. Vertical: `lines`.
        unit: Option<Choice<AxisUnit>> = "clocks",
        /// The picture. By default, what the resolution says. As a row, its cells are all the same.
        active: Option<Row<Count>> = "960",
        /// The picture and the blanking.
        total: Option<Row<Count>> = "{ min: 1050, typ: 1100, max: 1150 }",
        /// Both porches and the sync pulse.
        blanking: Option<Row<Count>> = "{ min: 90, typ: 140, max: 190 }",
        /// From the picture to the sync pulse. Leave the porches out if the panel follows DE alone.
        front_porch: Option<Row<Count>> = "{ min: 5, typ: 44, max: 180 }",
        /// The sync pulse.
        sync: Option<Row<Count>> = "22",
        /// From the end of the sync pulse to the picture.
        back_porch: Option<Row<Count>> = "{ min: 5, typ: 74, max: 180 }",
        /// From the start of the sync pulse to the picture. Many datasheets call this the back porch,
        /// or the blanking.
        sync_and_back_porch: Option<Row<Count>> = "46",
        /// The level of the sync pulse.
        polarity: Option<Choice<Polarity>> = "positive",
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum AxisUnit {
    Horizontal(HorizontalUnit),
    Lines,
}

choice! {
    AxisUnit {
        "clocks" | "tclk" | "tc" | "pclk" | "dclk" => AxisUnit::Horizontal(HorizontalUnit::Clocks),
        "pixels" => AxisUnit::Horizontal(HorizontalUnit::Pixels),
        "lines" | "th" | "thp" | "h" => AxisUnit::Lines,
    }
    Polarity {
        "positive" | "+" => Polarity::Positive,
        "negative" => Polarity::Negative,
    }
}
