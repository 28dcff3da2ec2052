//! The interface, its formats and the straps that select them.

use panel_runtime::pixels::{ColorOrder, Depth, Mapping};
use panel_runtime::timing::ClockEdge;
use panel_runtime::{Interface, Level, Links};

use super::read;
use crate::finding::{Findings, Place};
use crate::model::{self, Choice, InterfaceKind, Map, Spec, entries, items};
use crate::panel::{Format, Strap};
use crate::{KeyPath, Name};

pub(super) fn interface(model: &model::Interface, findings: &mut Findings) -> Option<Interface> {
    let path = KeyPath::of(&["interface"]);
    let kind = findings.choice(&path.join("kind"), &model.kind);
    let links = model
        .links
        .as_ref()
        .map_or(Some(Links::One), |links| findings.choice(&path.join("links"), links));
    let (kind, links) = (kind?, links?);
    if kind != InterfaceKind::Lvds && links != Links::One {
        findings.error(
            path.join("links"),
            "only LVDS has several links",
            "if these are the lanes of eDP, call the key `lanes`; else check `kind`",
        );
    }
    let is_dbi = matches!(kind, InterfaceKind::Spi | InterfaceKind::Qspi | InterfaceKind::I8080);
    let has_lanes = matches!(kind, InterfaceKind::Edp | InterfaceKind::Dsi);
    let misplaced = [
        (
            model.lanes.is_some() && !has_lanes,
            "lanes",
            "eDP and DSI",
            "check `kind` and `links`, then remove it: the lanes of an LVDS link follow from its formats",
        ),
        (
            model.lane_rate.is_some() && kind != InterfaceKind::Dsi,
            "lane_rate",
            "DSI",
            "if `kind` is right, move it to `ratings`",
        ),
        (
            model.dc.is_some() && kind != InterfaceKind::Spi,
            "dc",
            "SPI",
            if is_dbi {
                "if `kind` is right, remove it: 8080 always has a D/C pin, and QSPI needs none"
            } else {
                "if `kind` is right and the panel is set up over SPI, it belongs in `commands.bus`"
            },
        ),
        (
            model.clock.is_some() && !is_dbi,
            "clock",
            "SPI, QSPI and 8080",
            "a pixel clock belongs in a mode, and that of the commands in `commands.bus`",
        ),
    ];
    for (_, key, owner, help) in misplaced.into_iter().filter(|(is_misplaced, ..)| *is_misplaced) {
        findings.error(Place::Key(path.join(key)), format!("`{key}` is for {owner}"), help);
    }
    if kind == InterfaceKind::Edp
        && model.lanes.as_ref().and_then(Choice::get).is_some_and(|it| it.0 == 3)
    {
        findings.error(
            path.join("lanes"),
            "eDP has 1, 2 or 4 lanes",
            "count the pairs of the main link, without AUX",
        );
    }
    Some(match kind {
        InterfaceKind::Lvds => Interface::Lvds(links),
        InterfaceKind::Rgb => Interface::Rgb,
        InterfaceKind::Edp => Interface::Edp,
        InterfaceKind::Dsi => Interface::Dsi,
        InterfaceKind::Spi => Interface::Spi,
        InterfaceKind::Qspi => Interface::Qspi,
        InterfaceKind::I8080 => Interface::I8080,
    })
}

/// The level of DE, and the edge on which data is latched.
pub(super) fn signals(
    model: &model::Interface,
    interface: Option<Interface>,
    findings: &mut Findings,
) -> (Option<Level>, Option<ClockEdge>) {
    let path = |key| KeyPath::of(&["interface", key]);
    if model.data_enable.is_some()
        && !matches!(interface, None | Some(Interface::Rgb | Interface::Lvds(_)))
    {
        findings.error(
            Place::Key(path("data_enable")),
            "only RGB and LVDS have a DE signal",
            "if `kind` is right, remove `data_enable`",
        );
    }
    if model.sampled_on.is_some() && interface.is_some_and(|interface| interface != Interface::Rgb)
    {
        findings.error(
            Place::Key(path("sampled_on")),
            "only a parallel panel latches data on an edge of the pixel clock",
            "if `kind` is right, remove `sampled_on`",
        );
    }
    (
        findings.optional_choice(&path("data_enable"), &model.data_enable),
        findings.optional_choice(&path("sampled_on"), &model.sampled_on),
    )
}

pub(super) fn straps(spec: &Spec, findings: &mut Findings) -> Vec<Strap> {
    let path = KeyPath::of(&["straps"]);
    let straps = entries(&spec.straps).iter().map(|(name, strap)| {
        let path = path.join(name);
        Strap {
            name: findings.name(&path, name),
            open: findings.optional_choice(&path.join("open"), &strap.open),
            low: read::text(&strap.low),
            high: read::text(&strap.high),
            note: read::text(&strap.note),
            path,
        }
    });
    straps.collect()
}

/// The `when` of the format or mode at `owner`.
pub(super) fn when(
    owner: &KeyPath,
    when: &Option<Map<Choice<Level>>>,
    straps: &[Strap],
    findings: &mut Findings,
) -> Vec<(Name, Level)> {
    let levels = entries(when).iter().filter_map(|(name, level)| {
        let path = owner.join("when").join(name);
        let level = findings.choice(&path, level);
        let strap = straps.iter().find(|strap| strap.name.as_str() == name);
        if strap.is_none() {
            findings.unknown(
                Place::Key(path),
                "strap",
                name,
                straps.iter().map(|strap| &strap.name),
                "add it to `straps`",
            );
        }
        Some((strap?.name.clone(), level?))
    });
    levels.collect()
}

fn depth(
    path: &KeyPath,
    bits: &Choice<Depth>,
    interface: Option<Interface>,
    findings: &mut Findings,
) -> Option<Depth> {
    if let Some(meant) = depth_of_pixel(&bits.0) {
        findings.error(
            path,
            format!(
                "`bits` counts the bits of one colour, and `{}` describes a whole pixel",
                bits.0
            ),
            format!("write `bits: {}`", meant.number()),
        );
        return None;
    }
    let depth = findings.choice(path, bits)?;
    if depth == Depth::Rgb565 && matches!(interface, Some(Interface::Lvds(_) | Interface::Edp)) {
        findings.error(
            path,
            "LVDS and eDP don't carry RGB565",
            "give the bits that the link carries for each colour, as the datasheet's mapping shows them",
        );
    }
    Some(depth)
}

/// The depth that is meant by the bits or the colours of a whole pixel, such as `18` or `262K`.
pub fn depth_of_pixel(text: &str) -> Option<Depth> {
    match text
        .to_uppercase()
        .trim_start_matches("RGB")
        .trim_end_matches("BIT")
        .trim_matches([' ', '-'])
    {
        "16" | "65K" | "64K" => Some(Depth::Rgb565),
        "18" | "666" | "262K" => Some(Depth::Six),
        "24" | "888" | "16.7M" => Some(Depth::Eight),
        "30" | "101010" | "1.07B" => Some(Depth::Ten),
        _ => None,
    }
}

pub(super) fn formats(
    model: &model::Interface,
    interface: Option<Interface>,
    straps: &[Strap],
    findings: &mut Findings,
) -> Vec<Format> {
    let mut formats: Vec<Format> = Vec::new();
    for (index, format) in items(&model.formats).iter().enumerate() {
        let path = KeyPath::of(&["interface", "formats"]).join(index);
        let errors = findings.errors();
        let depth = depth(&path.join("bits"), &format.bits, interface, findings);
        let mut mapping = findings.optional_choice(&path.join("mapping"), &format.mapping);
        match (interface, &format.mapping) {
            // With six bits the two mappings are the same.
            (Some(Interface::Lvds(_)), None) if depth.is_none_or(|depth| depth <= Depth::Six) => {
                mapping = Some(Mapping::Vesa);
            }
            (Some(Interface::Lvds(_)), None) => findings.error(
                &path,
                "an LVDS format needs a mapping",
                "see lane 0 in the datasheet's figure: add `mapping: vesa` if it carries R0, the lowest bit, and else `mapping: jeida`",
            ),
            (Some(other), Some(_)) if !matches!(other, Interface::Lvds(_)) => findings.error(
                path.join("mapping"),
                "only an LVDS format has a mapping",
                "if `kind` is right, remove it",
            ),
            _ => {}
        }
        let order =
            findings.optional_choice(&path.join("order"), &format.order).unwrap_or_default();
        if order != ColorOrder::Rgb
            && matches!(interface, Some(Interface::Lvds(_) | Interface::Edp))
        {
            findings.error(
                path.join("order"),
                "LVDS and eDP have no other order of colours",
                "if this is the order of the sub-pixels on the glass, give it as `display.arrangement`",
            );
        }
        let when = when(&path, &format.when, straps, findings);
        let Some(depth) = depth.filter(|_| findings.errors() == errors) else { continue };
        let format = Format { mapping, depth, order, when, path };
        if formats.iter().any(|other| other.name() == format.name()) {
            findings.error(
                &format.path,
                format!("the format {} is listed twice", format.name()),
                "check `mapping` and `bits`, and remove one only if it is a copy",
            );
            continue;
        }
        let selects_the_same = |other: &&Format| {
            other.when.len() == format.when.len()
                && other.when.iter().all(|level| format.when.contains(level))
        };
        if let Some(other) = formats.iter().filter(selects_the_same).find(|other| {
            !other.when.is_empty() && (other.mapping, other.order) != (mapping, order)
        }) {
            let message =
                format!("the same strap levels select both {} and {}", other.name(), format.name());
            findings.warning(
                format.path.join("when"),
                message,
                "one of the two levels is probably copied from the other",
            );
        }
        formats.push(format);
    }
    formats
}
