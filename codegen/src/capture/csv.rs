//! The rows of a CSV file from sigrok or Saleae Logic.
//!
//! Not `csv` 1.4: it splits rows 20 to 60 % slower, and misplaces a row after CRLF or a blank line.

use panel_spec::runtime::Level;

use super::columns::{Clock, Columns};
use super::lines::Lines;
use super::sink::Sink;
use super::time::Time;
use super::{numbers, quote};
use crate::failure::Result;

/// sigrok's `dedup` keeps a repeated row only where one block of samples meets the next.
const REPEATS_WITHOUT_DEDUP: u64 = 8;

pub fn read(
    lines: &mut Lines,
    columns: &Columns,
    probed: &[usize],
    sink: &mut impl Sink,
) -> Result<Option<&'static str>> {
    let mut listeners = vec![Vec::new(); columns.count];
    for (index, &channel) in probed.iter().enumerate() {
        listeners[columns.first + channel].push(index);
    }
    let mut times = Times { clock: columns.clock, rows: 0, origin: None, stands_still: false };
    let (mut previous, mut repeats, mut most_repeats) = (Vec::new(), 0, 0);
    let mut has_row = !columns.has_labels || lines.advance()?;
    while has_row {
        let line = lines.current();
        let stamp = line.split(|&byte| byte == columns.separator).next().unwrap_or(line);
        let time = times.next(stamp.trim_ascii());
        time.and_then(|time| sink.advance(time)).map_err(|cause| lines.error(cause))?;
        // Most rows of a file with every sample repeat the one before.
        let levels = if columns.first == 0 { line } else { &line[stamp.len()..] };
        if times.rows > 1 && levels == previous {
            repeats += 1;
            most_repeats = most_repeats.max(repeats);
        } else {
            row(line, columns, &listeners, sink).map_err(|cause| lines.error(cause))?;
            levels.clone_into(&mut previous);
            repeats = 0;
        }
        has_row = lines.advance()?;
    }
    if times.stands_still && most_repeats < REPEATS_WITHOUT_DEDUP {
        return Err(
            lines.error("every time is 0, and repeated rows are left out: export without `dedup`")
        );
    }
    Ok(times
        .stands_still
        .then_some("every time in the file is 0, so each row is taken as one sample"))
}

fn row(
    line: &[u8],
    columns: &Columns,
    listeners: &[Vec<usize>],
    sink: &mut impl Sink,
) -> std::result::Result<(), String> {
    let fields = || line.split(|&byte| byte == columns.separator);
    let count = fields().count();
    if count != columns.count {
        return Err(format!("the row has {count} columns, and the header {}", columns.count));
    }
    for (field, probes) in fields().zip(listeners) {
        for &probe in probes {
            let level = match field.trim_ascii() {
                b"0" => Some(Level::Low),
                b"1" => Some(Level::High),
                b"X" | b"x" => None,
                other => return Err(format!("{} is no digital level", quote(other))),
            };
            sink.set(probe, level);
        }
    }
    Ok(())
}

struct Times {
    clock: Clock,
    rows: u64,
    /// The first row's time, as the file gives it.
    origin: Option<i128>,
    /// sigrok writes only zeros if it learns the sample rate late, as it does from a raw file.
    stands_still: bool,
}

impl Times {
    /// `Ok(None)` if it is out of range.
    fn next(&mut self, stamp: &[u8]) -> std::result::Result<Option<Time>, String> {
        let no_time = || format!("{} is no time", quote(stamp));
        let row = i128::from(self.rows);
        self.rows += 1;
        let picos = match self.clock {
            Clock::Rows { rate } => row * Time::PER_SECOND / i128::from(rate),
            Clock::Seconds if stamp.get(10) == Some(&b'T') => {
                let picos = numbers::timestamp(stamp).ok_or_else(no_time)?;
                picos.saturating_sub(*self.origin.get_or_insert(picos))
            }
            Clock::Seconds => numbers::scaled(stamp, 12).ok_or_else(no_time)?,
            Clock::Ticks { rate } => {
                let ticks = numbers::whole(stamp).ok_or_else(no_time)?;
                self.ticks(row, ticks.into(), rate.into())?
            }
        };
        Ok(Time::from_picos(picos))
    }

    fn ticks(&mut self, row: i128, ticks: i128, rate: i128) -> std::result::Result<i128, String> {
        // The unit is the coarsest of s, ms, us and so on that is no longer than a sample.
        let mut per_second = 1;
        while per_second < rate {
            per_second *= 1000;
        }
        let (period, origin) = (per_second / rate, *self.origin.get_or_insert(ticks));
        self.stands_still |= row == 1 && ticks == 0;
        if self.stands_still && ticks != 0 {
            Err("the time moves on, after rows that all have the time 0".to_owned())
        } else if self.stands_still {
            Ok(row * Time::PER_SECOND / rate)
        } else if origin == period {
            // libsigrok 0.5 adds up a period that it has rounded down: 41 ns at 24 MHz.
            Ok((ticks - origin) * Time::PER_SECOND / (period * rate))
        } else {
            Ok(ticks * Time::PER_SECOND / per_second)
        }
    }
}
