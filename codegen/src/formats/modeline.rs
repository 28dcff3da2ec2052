//! X11 modelines, read and written.

use panel_spec::parse_quantity;
use panel_spec::runtime::timing::{Axis, Polarity, VideoTiming};
use panel_spec::runtime::units::{Lines, PixelClock, Pixels, Unit};

const SHAPE: &str = "a modeline is a clock in MHz and eight numbers, such as `148.5 1920 2008 2052 2200 1080 1084 1089 1125`";

/// Such as `Modeline "1920x1080_60" 148.5 1920 2008 2052 2200 1080 1084 1089 1125 +hsync +vsync`.
pub fn show(timing: &VideoTiming) -> String {
    let (h, v) = (&timing.horizontal, &timing.vertical);
    let rate = timing.frame_rate().0.saturating_add(500) / 1000;
    let clock = PixelClock::SCALE.number(timing.pixel_clock.raw());
    let flags = flag(h.polarity, "hsync") + &flag(v.polarity, "vsync");
    format!(
        r#"Modeline "{}x{}_{rate}" {clock} {} {}{flags}"#,
        h.active.0,
        v.active.0,
        edges(h),
        edges(v)
    )
}

fn edges<T: Unit>(axis: &Axis<T>) -> String {
    let edges = [axis.active, axis.front_porch, axis.sync, axis.back_porch].into_iter().scan(
        0,
        |edge, length| {
            *edge += length.raw();
            Some(edge.to_string())
        },
    );
    edges.collect::<Vec<_>>().join(" ")
}

fn flag(polarity: Option<Polarity>, name: &str) -> String {
    match polarity {
        Some(Polarity::Positive) => format!(" +{name}"),
        Some(Polarity::Negative) => format!(" -{name}"),
        None => String::new(),
    }
}

/// Reads a modeline, with or without the word `Modeline` and a name. From `#` on is a comment.
pub fn parse(text: &str) -> Result<VideoTiming, String> {
    let words = words(text)?;
    let [clock, rest @ ..] = &words[..] else { return Err(SHAPE.to_owned()) };
    let (numbers, flags) = rest.split_at_checked(8).ok_or(SHAPE)?;
    let unit = if clock.ends_with("Hz") { "" } else { " MHz" };
    let pixel_clock = parse_quantity(&format!("{}{unit}", clock.escape_debug()))?;
    let mut timing = VideoTiming {
        pixel_clock,
        horizontal: axis(&numbers[..4], Pixels)?,
        vertical: axis(&numbers[4..], Lines)?,
    };
    for flag in flags {
        let (slot, polarity) = match flag.to_lowercase().as_str() {
            "+hsync" => (&mut timing.horizontal.polarity, Polarity::Positive),
            "-hsync" => (&mut timing.horizontal.polarity, Polarity::Negative),
            "+vsync" => (&mut timing.vertical.polarity, Polarity::Positive),
            "-vsync" => (&mut timing.vertical.polarity, Polarity::Negative),
            _ => {
                return Err(format!(
                    "`{}` is not supported: after its eight numbers, a panel's modeline takes only +hsync, -hsync, +vsync and -vsync",
                    flag.escape_debug()
                ));
            }
        };
        if slot.replace(polarity).is_some_and(|earlier| earlier != polarity) {
            return Err(format!("`{flag}` contradicts a flag before it"));
        }
    }
    Ok(timing)
}

/// The words from the clock on.
fn words(text: &str) -> Result<Vec<&str>, String> {
    let mut words = Vec::new();
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let end = match rest.strip_prefix('"') {
            Some(name) => name.find('"').ok_or("the modeline's name has no closing quote")? + 2,
            None if rest.starts_with('#') => rest.find('\n').unwrap_or(rest.len()),
            None => {
                rest.find(|c: char| c.is_whitespace() || "#\"".contains(c)).unwrap_or(rest.len())
            }
        };
        words.extend(Some(&rest[..end]).filter(|word| !word.starts_with('#')));
        rest = rest[end..].trim_start();
    }
    if words.first().is_some_and(|word| word.eq_ignore_ascii_case("modeline")) {
        words.remove(0);
    }
    // `1920x1080_60Hz` is a name, and `148.5MHz` is not.
    let is_name = |word: &&str| {
        word.starts_with('"')
            || word
                .trim_end_matches("Hz")
                .trim_end_matches(['k', 'M', 'G'])
                .contains(char::is_alphabetic)
    };
    if words.first().is_some_and(is_name) {
        words.remove(0);
    }
    Ok(words)
}

fn axis<T>(words: &[&str], unit: fn(u32) -> T) -> Result<Axis<T>, String> {
    let mut lengths = [0; 4];
    let mut last = 0;
    for (length, word) in lengths.iter_mut().zip(words) {
        let edge: u32 = word
            .parse()
            .map_err(|_| format!("`{}` is no whole number; {SHAPE}", word.escape_debug()))?;
        *length = edge.checked_sub(last).ok_or_else(|| format!("{edge} is below the {last} before it: a modeline gives the picture's end, the sync's start and end, and the total"))?;
        last = edge;
    }
    let [active, front_porch, sync, back_porch] = lengths.map(unit);
    Ok(Axis { active, front_porch, sync, back_porch, polarity: None })
}
