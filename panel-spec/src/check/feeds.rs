//! Which supply feeds what.

use super::sequence::events;
use crate::Name;
use crate::model::{Connector, Pin, PinRole, Spec, entries};
use crate::panel::{Batch, Row, Signal};
use crate::schedule::Feed;

fn has(connector: &Connector, wanted: impl Fn(&Pin) -> bool) -> bool {
    connector.pins.0.iter().any(|(_, pin)| wanted(pin))
}

fn has_picture(connector: &Connector) -> bool {
    has(connector, |pin| {
        matches!(
            pin.role.get(),
            Some(PinRole::Lvds | PinRole::Edp | PinRole::Dsi | PinRole::Rgb(_))
        )
    })
}

fn has_rail(connector: &Connector, rail: &str) -> bool {
    has(connector, |pin| pin.rail.as_ref().is_some_and(|own| own.0 == rail))
}

fn connectors(spec: &Spec) -> impl Iterator<Item = &Connector> {
    entries(&spec.connectors).iter().map(|(_, connector)| connector)
}

fn rails(spec: &Spec) -> impl Iterator<Item = &str> {
    entries(&spec.supplies).iter().map(|(rail, _)| &**rail)
}

fn backlights_rail(spec: &Spec) -> Option<&str> {
    Some(&spec.backlight.as_ref()?.supply.as_ref()?.0)
}

/// Whether the rail is for something else than the picture: it is the backlight's, or it comes in
/// only on connectors without picture pins. A panel's one supply is never that.
pub(super) fn is_aside(spec: &Spec, rail: &str) -> bool {
    let (pictures, others): (Vec<_>, Vec<_>) = connectors(spec).partition(|it| has_picture(it));
    let feeds = |connectors: &[&Connector]| connectors.iter().any(|it| has_rail(it, rail));
    let has_own_supply = |connector: &&Connector| has(connector, |pin| pin.rail.is_some());
    let is_elsewhere = pictures.iter().any(has_own_supply) && feeds(&others) && !feeds(&pictures);
    rails(spec).count() > 1 && (is_elsewhere || backlights_rail(spec) == Some(rail))
}

fn panels_rails(spec: &Spec) -> impl Iterator<Item = &str> {
    rails(spec).filter(|rail| !is_aside(spec, rail))
}

/// The rails of a pin on a connector that is for something else than the picture, or the panel's.
fn rails_of_pin<'a>(spec: &'a Spec, name: &Name) -> Vec<&'a str> {
    let is_named = |pin: &Pin| pin.name.as_ref().is_some_and(|own| own.0 == name.as_str());
    let home = connectors(spec).find(|connector| has(connector, is_named));
    let home = home.filter(|home| !has_picture(home) && connectors(spec).count() > 1);
    let own: Vec<_> =
        rails(spec).filter(|rail| home.is_some_and(|it| has_rail(it, rail))).collect();
    if !own.is_empty() && own.iter().all(|rail| is_aside(spec, rail)) {
        own
    } else {
        panels_rails(spec).collect()
    }
}

/// Each signal of the rows that needs a supply.
pub(super) fn all(spec: &Spec, rows: &[Row]) -> Vec<Feed> {
    let mut feeds: Vec<Feed> = Vec::new();
    for signal in events(rows).map(|(.., event)| &event.signal) {
        let rails = match signal {
            _ if feeds.iter().any(|feed| feed.signal == *signal) => continue,
            Signal::Pin(name) => rails_of_pin(spec, name),
            Signal::Straps
            | Signal::Bus
            | Signal::Link
            | Signal::Commands(Batch::First | Batch::End) => panels_rails(spec).collect(),
            Signal::Dimming => backlights_rail(spec).into_iter().collect(),
            _ => continue,
        };
        feeds.push(Feed {
            signal: signal.clone(),
            rails: rails.into_iter().map(Name::new).collect(),
            // A controller has several supplies, and takes nothing without any of them.
            wants_all: spec.commands.is_some(),
        });
    }
    feeds
}

/// Whether a power cycle surely resets the panel's logic: it switches each rail that may feed that.
pub(super) fn is_logic_switched(spec: &Spec, rows: &[Row]) -> bool {
    let is_switched = |rail: &str| {
        let own = Signal::Supply(Name::new(rail));
        let is_for_picture = |row: &Row| row.names(&Signal::Video) || row.names(&Signal::Bus);
        let is_shared = |row: &Row| backlights_rail(spec) != Some(rail) || is_for_picture(row);
        rows.iter().any(|row| row.names(&own) && is_shared(row))
    };
    panels_rails(spec).next().is_some() && panels_rails(spec).all(is_switched)
}
