use std::fmt::Write as _;

use codegen::{Result, spec};
use panel_spec::runtime::Interface;

use super::flags::OutputFlag;

pub fn run(output: OutputFlag) -> Result {
    let mut table = String::new();
    for panel in spec::load_bundled()? {
        let interface = match panel.interface {
            Interface::Lvds(links) => format!("LVDS x{}", links.count()),
            Interface::Edp => "eDP".to_owned(),
            _ => "RGB".to_owned(),
        };
        let (width, height) = (panel.resolution.width.0, panel.resolution.height.0);
        let modes: Vec<_> = panel.modes.iter().map(|mode| mode.name.as_str()).collect();
        let _ = writeln!(
            table,
            "{:<18}{:<18}{width}x{height}  {interface}  {}",
            panel.slug(),
            panel.title(),
            modes.join(", ")
        );
    }
    output.destination().write(table)
}
