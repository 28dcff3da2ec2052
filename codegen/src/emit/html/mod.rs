//! One page for the bench. Each file makes the view of one section, and the templates lay them out.

mod caveats;
mod commands;
mod connectors;
mod drawing;
mod frame;
mod origin;
mod overview;
mod power;
mod ratings;
mod registers;
mod trace;
mod waveform;

use minijinja::context;
use panel_spec::Panel;

use super::{one_line, render};
use crate::failure::Result;
use caveats::Section;

const TEMPLATES: &[(&str, &str)] = &[
    ("page.html", include_str!("templates/page.html")),
    ("parts.html", include_str!("templates/parts.html")),
    ("commands.html", include_str!("templates/commands.html")),
    ("drawing.html", include_str!("templates/drawing.html")),
    ("page.css", include_str!("templates/page.css")),
    ("waveform.css", include_str!("templates/waveform.css")),
];

pub fn page(panel: &Panel) -> Result<String> {
    render(
        TEMPLATES,
        context! {
            title => one_line(&panel.title()),
            summary => overview::summary(panel),
            facts => overview::facts(panel),
            precautions => overview::precautions(panel),
            signals => overview::signals(panel),
            lacking_signals => panel.lacking_signals(),
            connectors => connectors::all(panel),
            power => power::view(panel),
            controller => commands::view(panel),
            modes => frame::all(panel),
            formats => overview::formats(panel),
            straps => overview::straps(panel),
            backlight => overview::backlight(panel),
            registers => registers::view(panel),
            ratings => ratings::all(panel),
            caveats => caveats::all(panel),
            sections => Section::ALL.map(|section| section.view(panel)),
        },
    )
}
