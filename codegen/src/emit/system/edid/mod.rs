//! An EDID 1.4 base block. It has no room for text, so its caveats go to standard error.

mod ranges;
mod timing;

use panel_spec::Panel;
use panel_spec::panel::{Chromaticity, Mode};
use panel_spec::runtime::Interface;
use panel_spec::runtime::pixels::Depth;
use panel_spec::runtime::timing::VideoTiming;
use panel_spec::runtime::units::{Nanometres, Ratio};

use super::{MILLIMETRE, refusal, size_in, warn};
use crate::emit::say_caveats;
use crate::failure::{Result, say};
use crate::selection::{Choices, Selection, agree, show_levels, show_mode};

type Descriptor = [u8; 18];

const HEADER: [u8; 8] = [0, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0];
/// Of the four descriptors, the range limits and the name take two.
const MAX_TIMINGS: usize = 2;
const NAME_TAG: u8 = 0xFC;
const DUMMY_TAG: u8 = 0x10;
/// 2006, the earliest that EDID 1.4 takes, as a model year.
const DATE: [u8; 2] = [0xFF, 16];
/// 2.2.
const GAMMA: u8 = 120;
const PREFERRED_IS_NATIVE: u8 = 0x02;
const IS_SRGB: u8 = 0x04;
/// The colour points of sRGB. An EDID that has them must say so.
const SRGB: [u8; 10] = [0xEE, 0x91, 0xA3, 0x54, 0x4C, 0x99, 0x26, 0x0F, 0x50, 0x54];

pub fn edid(panel: &Panel, choices: &Choices) -> Result<Vec<u8>> {
    let selection = choices.select(panel)?;
    let timings = timings(panel, choices, &selection)?;
    let (centimetres, millimetres) = size(panel);
    let colors = colors(panel.chromaticity);

    let mut block = HEADER.to_vec();
    block.extend(maker(&panel.vendor).to_be_bytes());
    block.extend([0; 6]); // no product code and no serial number
    block.extend(DATE);
    block.extend([1, 4, input(panel, &selection)]);
    block.extend(centimetres);
    block.extend([GAMMA, PREFERRED_IS_NATIVE | if colors == SRGB { IS_SRGB } else { 0 }]);
    block.extend(colors);
    block.extend([0; 3]); // no established timings
    block.extend([1; 16]); // no standard timings
    let descriptors = timings
        .iter()
        .map(|(_, timing)| timing::descriptor(timing, millimetres))
        .chain(ranges::descriptor(&timings))
        .chain([name(&panel.model)])
        .chain(std::iter::repeat(descriptor(DUMMY_TAG, 0, [0; 13])));
    block.extend(descriptors.take(4).flatten());
    block.push(0); // no extensions
    block.push(block.iter().fold(0, |sum: u8, byte| sum.wrapping_sub(*byte)));

    assume("a gamma of 2.2, the product code 0 and the model year 2006");
    if timings
        .iter()
        .any(|(_, timing)| timing.horizontal.polarity.and(timing.vertical.polarity).is_none())
    {
        assume("a positive sync pulse where the spec gives no polarity");
    }
    if !selection.straps.is_empty() {
        say(format_args!(
            "note: the board must set the straps: {}",
            show_levels(&selection.straps)
        ));
    }
    say_caveats(&panel.caveats);
    Ok(block)
}

/// For a field that an EDID must fill and a spec doesn't give.
fn assume(what: impl std::fmt::Display) {
    say(format_args!("caveat: assumed for the EDID: {what}"));
}

/// The chosen mode, which must fit, and the others that do.
fn timings<'a>(
    panel: &'a Panel,
    choices: &Choices,
    selection: &Selection<'a>,
) -> Result<Vec<(&'a Mode, VideoTiming)>> {
    let first = timing::held(selection.mode).map_err(|cause| {
        refusal(panel, &format!("has no EDID in mode {}: {cause}", selection.mode.name))
    })?;
    let mut timings = vec![(selection.mode, first)];
    for mode in choices.modes(panel)?.into_iter().filter(|mode| mode.name != selection.mode.name) {
        let held = match selection.format {
            Some(format) if !agree(&format.when, &mode.when) => {
                Err(format!("its straps rule out the format {}", format.name()))
            }
            _ if timings.len() == MAX_TIMINGS => Err(format!(
                "there is room for {MAX_TIMINGS} timings; choose with --mode or --strap"
            )),
            _ => timing::held(mode),
        };
        match held {
            Ok(timing) => {
                if !agree(&selection.straps, &mode.when) {
                    warn(format_args!(
                        "a source may pick mode {}, which needs other straps; if they are fixed, give them with --strap",
                        show_mode(mode)
                    ));
                }
                timings.push((mode, timing));
            }
            Err(cause) => warn(format_args!("mode {} is left out of the EDID: {cause}", mode.name)),
        }
    }
    Ok(timings)
}

/// Three letters of five bits each.
fn maker(vendor: &str) -> u16 {
    let is_code = vendor.len() == 3 && vendor.bytes().all(|byte| byte.is_ascii_alphabetic());
    let code = if is_code { vendor.to_ascii_uppercase() } else { "XXX".to_owned() };
    assume(format_args!("the manufacturer ID {code}"));
    code.bytes().fold(0, |id, letter| id << 5 | u16::from(letter - b'A' + 1))
}

/// Digital, the depth and the interface. EDID has no code for LVDS or parallel RGB.
fn input(panel: &Panel, selection: &Selection<'_>) -> u8 {
    const DIGITAL: u8 = 0x80;
    const DISPLAY_PORT: u8 = 5;
    // RGB565 has no code either.
    let format = selection.format.filter(|format| format.depth != Depth::Rgb565);
    let depth = format.map_or(0, |format| format.depth.bits() / 2 - 2);
    DIGITAL | depth << 4 | if panel.interface == Interface::Edp { DISPLAY_PORT } else { 0 }
}

/// In centimetres and in millimetres. Zeros mean unknown.
fn size(panel: &Panel) -> ([u8; 2], [u32; 2]) {
    let sizes = size_in(panel, Nanometres(10 * MILLIMETRE.0)).zip(size_in(panel, MILLIMETRE));
    match sizes {
        Some((centimetres, millimetres))
            if centimetres.iter().all(|side| (1..=255).contains(side)) =>
        {
            return (centimetres.map(|side| side as u8), millimetres.map(|side| side as u32));
        }
        Some(_) => warn("the EDID gives no size: it holds sides of 1 to 255 cm"),
        None => warn("the EDID gives no size: the spec has no `display.active_area`"),
    }
    ([0; 2], [0; 2])
}

/// Eight coordinates in 1024ths: their low two bits in two bytes, and then their high eight.
fn colors(points: Option<Chromaticity>) -> [u8; 10] {
    let mut bytes = [0; 10];
    let Some(Chromaticity { red, green, blue, white }) = points else {
        warn("the EDID's colour points are zero: the spec lacks some of `optical.chromaticity`");
        return bytes;
    };
    let coordinates = [red, green, blue, white].into_iter().flat_map(|point| [point.x, point.y]);
    for (index, Ratio(millionths)) in coordinates.enumerate() {
        let value = ((millionths * 1024 + 500_000) / 1_000_000).clamp(0, 1023);
        bytes[index / 4] |= (value as u8 & 3) << (6 - 2 * (index % 4));
        bytes[2 + index] = (value >> 2) as u8;
    }
    bytes
}

fn name(model: &str) -> Descriptor {
    let mut text = [b' '; 13];
    let ascii = model.chars().map(|c| if c == ' ' || c.is_ascii_graphic() { c } else { '?' });
    let ascii: String = ascii.take(text.len()).collect();
    let name = ascii.trim();
    if name != model {
        warn(format_args!("the EDID's name is `{name}`: it holds {} ASCII characters", text.len()));
    }
    for (slot, byte) in text.iter_mut().zip(name.bytes().chain([b'\n'])) {
        *slot = byte;
    }
    descriptor(NAME_TAG, 0, text)
}

fn descriptor(tag: u8, flags: u8, data: [u8; 13]) -> Descriptor {
    let mut bytes = [0; 18];
    (bytes[3], bytes[4]) = (tag, flags);
    bytes[5..].copy_from_slice(&data);
    bytes
}
