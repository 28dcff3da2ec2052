//! What the columns of a CSV file mean, from the comments and the labels above them.

use super::{Channel, numbers, quote, text};

/// sigrok's labels for its time column. The unit follows from the sample rate in any case.
const SIGROK_TIMES: [&str; 7] = [
    "time",
    "time(sample_rate)",
    "samples",
    "milliseconds",
    "microseconds",
    "nanoseconds",
    "picoseconds",
];
const SALEAE_TIME: &str = "time[s]";

/// What sigrok writes above the labels, and above a VCD's header too.
#[derive(Default)]
pub struct Preamble {
    names: Vec<String>,
    /// In hertz.
    rate: Option<u64>,
}

impl Preamble {
    /// Returns whether the line is a part of it. The error is a cause.
    pub fn take(&mut self, line: &[u8]) -> Result<bool, String> {
        let line = text(line);
        let Some(comment) = line.strip_prefix(';').or(line.strip_prefix("META ")) else {
            return Ok(false);
        };
        match comment.trim().split_once(": ") {
            Some(("Samplerate" | "samplerate", rate)) => {
                let cause = || format!("{} is no sample rate", quote(rate.as_bytes()));
                self.rate = Some(hertz(rate).ok_or_else(cause)?).filter(|&rate| rate > 0);
            }
            Some((key, names)) if key.starts_with("Channels (") => {
                self.names = names.split(", ").map(str::to_owned).collect();
            }
            _ => {}
        }
        Ok(true)
    }
}

fn hertz(text: &str) -> Option<u64> {
    let (number, unit) = text.split_once(' ').unwrap_or((text, "Hz"));
    let places = 3 * ["Hz", "kHz", "MHz", "GHz"].iter().position(|known| *known == unit)?;
    numbers::scaled(number.as_bytes(), places as i64)?.try_into().ok()
}

/// Where a row's time comes from.
#[derive(Clone, Copy)]
pub enum Clock {
    /// Saleae: the first column, in seconds or as a date.
    Seconds,
    /// sigrok: each row is a sample.
    Rows { rate: u64 },
    /// sigrok with `time=true`: the first column.
    Ticks { rate: u64 },
}

pub struct Columns {
    pub clock: Clock,
    pub channels: Vec<Channel>,
    pub separator: u8,
    /// The column of the first channel.
    pub first: usize,
    pub count: usize,
    /// If not, the line that was looked at is the first sample.
    pub has_labels: bool,
}

impl Columns {
    /// The error is a cause.
    pub fn of(line: &[u8], preamble: Preamble) -> Result<Self, String> {
        let separator = b"\t,;".iter().copied().find(|byte| line.contains(byte)).unwrap_or(b',');
        let labels = labels(line, separator);
        let keys: Vec<_> =
            labels.iter().map(|label| label.to_lowercase().replace(' ', "")).collect();
        let clock = clock(&keys, &preamble, line)?;
        let first = usize::from(!matches!(clock, Clock::Rows { .. }));
        let is_level = |label: &String| label == "0" || label == "1";
        let is_number = |label: &String| numbers::whole(label.as_bytes()).is_some();
        let has_labels = labels == preamble.names || !labels.iter().all(is_number);

        let names = if !preamble.names.is_empty() {
            let has_trigger = keys.last().is_some_and(|key| key == "trigger");
            let extra = (labels.len() - first).checked_sub(preamble.names.len());
            let fits = extra == Some(0) || (extra == Some(1) && has_trigger);
            if !fits || (!has_labels && !labels.iter().all(is_level)) {
                return Err(format!(
                    "{} doesn't fit the {} channels named above: export logic channels only, with labels",
                    quote(line),
                    preamble.names.len()
                ));
            }
            preamble.names
        } else if !has_labels || keys.iter().any(|key| key == "logic") {
            return Err("the file names no channels: export it with its header".to_owned());
        } else {
            labels[first..].to_vec()
        };
        let channel = |name: String| Channel { full_name: name.clone(), name, is_one_bit: true };
        let channels = names.into_iter().map(channel).collect();
        Ok(Self { clock, channels, separator, first, count: labels.len(), has_labels })
    }
}

fn labels(line: &[u8], separator: u8) -> Vec<String> {
    let mut is_quoted = false;
    let fields = line.split(|&byte| {
        is_quoted ^= byte == b'"';
        byte == separator && !is_quoted
    });
    fields.map(|field| text(field).trim_matches('"').to_owned()).collect()
}

fn clock(keys: &[String], preamble: &Preamble, line: &[u8]) -> Result<Clock, String> {
    let (first, rest) = (keys[0].as_str(), &keys[1..]);
    let cause = match preamble.rate {
        _ if rest.iter().any(|key| key == SALEAE_TIME) => {
            "there are several time columns: export the digital channels alone"
        }
        _ if rest.iter().any(|key| key.starts_with("data[")) => {
            "all channels share one column: export them with a column each"
        }
        _ if first == SALEAE_TIME && !rest.is_empty() => return Ok(Clock::Seconds),
        Some(rate) if SIGROK_TIMES.contains(&first) => return Ok(Clock::Ticks { rate }),
        Some(rate) => return Ok(Clock::Rows { rate }),
        None if first == "sample" => {
            "the rows have sample numbers and no sample rate: export them with time stamps"
        }
        None if !preamble.names.is_empty() => "the file gives no sample rate",
        None => {
            return Err(format!(
                "{} starts neither a VCD file nor a CSV file with sigrok's header or Saleae's `Time [s]`",
                quote(line)
            ));
        }
    };
    Err(cause.to_owned())
}
