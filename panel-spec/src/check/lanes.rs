//! The picture's pins agree with the interface: none twice, and none missing that a format needs.

use std::collections::HashMap;

use panel_runtime::Interface;
use panel_runtime::pins::{Color, Lane, Link, Role, Wire};

use crate::KeyPath;
use crate::finding::{Findings, Place};
use crate::panel::{Connector, Format, Pin};

pub(super) fn check(
    connectors: &[Connector],
    interface: Interface,
    lanes: Option<u8>,
    formats: &[Format],
    findings: &mut Findings,
) {
    let pins = || connectors.iter().flat_map(|connector| &connector.pins);
    let errors = findings.errors();
    let mut found: HashMap<_, &Pin> = HashMap::new();
    for pin in pins() {
        let fits = match pin.role {
            Role::Lvds(.., Wire::Minus) => matches!(interface, Interface::Lvds(_)),
            Role::Edp(_, Wire::Minus) => interface == Interface::Edp,
            Role::Dsi(_, Wire::Minus) => interface == Interface::Dsi,
            // A controller brings out its RGB bus, whether or not the board uses it.
            Role::Rgb(..) if interface.is_dbi() => continue,
            Role::Rgb(..) => interface == Interface::Rgb,
            _ => continue,
        };
        let links = interface.links().count();
        if !fits {
            findings.error(
                pin.path.join("role"),
                format!(
                    "pin {} carries {}, which is not the panel's interface",
                    pin.number,
                    pin.role_word()
                ),
                "check `interface.kind`",
            );
        } else if let Role::Lvds(Link(link), ..) = pin.role
            && u32::from(link) > links
        {
            findings.error(
                pin.path.join("link"),
                format!("there is no link {link}: the interface has {links}"),
                "check `interface.links`; links count from 1",
            );
        } else if let Some(earlier) = found.insert(&pin.role, pin) {
            let message =
                format!("pins {} and {} are both {}", earlier.number, pin.number, pin.describe());
            findings.error(
                Place::Key(pin.path.clone()),
                message,
                "one entry is probably a copy of the other: check `link`, `lane` and `bits`",
            );
        }
    }
    // What is missing may be among the unknown pins, or be the pin that was just reported.
    if found.is_empty() || findings.errors() > errors || pins().any(|pin| pin.role == Role::Unknown)
    {
        return;
    }

    let deepest = formats.iter().max_by_key(|format| format.depth);
    let (path, user) = deepest
        .map_or((KeyPath::of(&["interface"]), "every format".to_owned()), |format| {
            (format.path.join("bits"), format.name().to_string())
        });
    let help = "look for it in the pin table, or check `bits` and `links`";
    match interface {
        Interface::Lvds(links) => {
            let lanes = (0..deepest.map_or(3, |format| format.depth.lvds_lanes()))
                .map(|lane| (Lane::Data(lane), format!("lane {lane}")));
            for (lane, name) in lanes.chain([(Lane::Clock, "a clock pair".to_owned())]) {
                for link in (1..=links.count() as u8)
                    .filter(|&link| !found.contains_key(&Role::Lvds(Link(link), lane, Wire::Minus)))
                {
                    findings.error(
                        &path,
                        format!("{user} needs {name}, which link {link} lacks"),
                        help,
                    );
                }
            }
        }
        Interface::Edp => {
            for lane in (0..lanes.unwrap_or(1))
                .filter(|&lane| !found.contains_key(&Role::Edp(Lane::Data(lane), Wire::Minus)))
            {
                findings.error(
                    KeyPath::of(&["interface", "lanes"]),
                    format!("no pins carry lane {lane}"),
                    "add them to the pin table, or check `lanes`",
                );
            }
        }
        Interface::Dsi => {
            let lanes =
                (0..lanes.unwrap_or(1)).map(|lane| (Lane::Data(lane), format!("lane {lane}")));
            for (lane, name) in lanes.chain([(Lane::Clock, "the clock".to_owned())]) {
                if !found.contains_key(&Role::Dsi(lane, Wire::Minus)) {
                    let help = "add them to the pin table, or check `lanes`";
                    findings.error(
                        KeyPath::of(&["interface", "lanes"]),
                        format!("no pins carry {name}"),
                        help,
                    );
                }
            }
        }
        _ => {
            for color in [Color::Red, Color::Green, Color::Blue] {
                let wired = found
                    .keys()
                    .filter(|role| matches!(role, Role::Rgb(wired, _) if *wired == color))
                    .count();
                if deepest.is_some_and(|format| wired < format.depth.bits_of(color).into()) {
                    findings.error(
                        &path,
                        format!(
                            "{user} needs more {} pins than the {wired} given",
                            format!("{color:?}").to_lowercase()
                        ),
                        "look for them in the pin table, or check `bits`",
                    );
                }
            }
        }
    }
}
