//! The table of outputs. The command's values, their help and the refusals of flags come from it.

use panel_spec::Panel;
use panel_spec::schedule::StatedRamp;

use super::{c, html, json, modeline, rust, system};
use crate::failure::{Failure, Result};
use crate::selection::{Choices, Selection};
use Flag::{Choice, Crate, Ramp, UBoot};
use Writer::{Binary, Selected, Text, Whole};

/// Every output, in the order of the help.
#[rustfmt::skip]
pub static OUTPUTS: &[Output] = &[
    row("c", "A C99 header", &[Ramp], Whole(c::header)),
    row("rust", "What the derive generates", &[Ramp, Crate], Text(rust_source)),
    row("json", "The checked panel, in whole numbers", &[Ramp], Whole(|panel| Ok(json::document(panel)))),
    row("modeline", "An X11 modeline", &[Choice], Selected(modeline::text)),
    row("dts", "A Linux device-tree node", &[Choice, Ramp, UBoot], Text(dts)),
    row("dt-binding", "The binding for that node", &[Choice], Text(dt_binding)),
    row("mipi-dbi", "The firmware file of Linux's panel-mipi-dbi", &[Choice], Binary("a firmware file", mipi_dbi)),
    row("drm", "An entry for Linux's panel-simple.c", &[Choice, Ramp], Selected(system::drm)),
    row("zephyr", "A Zephyr device-tree node", &[Choice, Ramp], Selected(system::zephyr)),
    row("edid", "An EDID 1.4", &[Choice], Binary("an EDID", edid)),
    row("html", "A page with drawings", &[Ramp], Whole(html::page)),
];

/// The output of this name.
pub fn find(name: &str) -> Option<&'static Output> {
    OUTPUTS.iter().find(|output| output.name == name)
}

/// A form in which a panel can be written.
pub struct Output {
    /// Such as `dt-binding`.
    pub name: &'static str,
    /// What it is, in a few words.
    pub help: &'static str,
    flags: &'static [Flag],
    writer: Writer,
}

/// What only some outputs heed.
#[derive(Clone, Default)]
pub struct Options {
    /// The mode and the format, for an output that holds one.
    pub choices: Choices,
    /// Whether a device tree takes U-Boot's form.
    pub u_boot: bool,
    /// The path of the `panels` crate in Rust, if the dependency is renamed.
    pub krate: Option<String>,
}

/// A flag that changes an output.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Flag {
    /// `--mode`, `--strap` and `--bits`.
    Choice,
    Ramp,
    UBoot,
    Crate,
}

enum Writer {
    /// Text with every mode and format.
    Whole(fn(&Panel) -> Result<String>),
    /// Text with the chosen mode and format.
    Selected(fn(&Panel, &Selection<'_>) -> Result<String>),
    /// Text that depends on other options.
    Text(fn(&Panel, &Options) -> Result<String>),
    /// Bytes, and what a message calls them.
    Binary(&'static str, fn(&Panel, &Options) -> Result<Vec<u8>>),
}

const fn row(
    name: &'static str,
    help: &'static str,
    flags: &'static [Flag],
    writer: Writer,
) -> Output {
    Output { name, help, flags, writer }
}

impl Output {
    /// The panel in this form. Warnings go to standard error.
    pub fn write(&self, panel: &Panel, options: &Options) -> Result<Vec<u8>> {
        let text = match self.writer {
            Whole(write) => write(panel),
            Selected(write) => write(panel, &options.choices.select(panel)?),
            Text(write) => write(panel, options),
            Binary(_, write) => return write(panel, options),
        };
        text.map(String::into_bytes)
    }

    /// What a message calls it, such as `an EDID`, if it is no text.
    pub fn binary(&self) -> Option<&'static str> {
        if let Binary(what, _) = self.writer { Some(what) } else { None }
    }

    /// Refuses a flag that changes nothing, which would let the user believe that it did.
    pub fn refuse_idle(&self, options: &Options, ramps: &[StatedRamp]) -> Result {
        let given = [
            (Choice, options.choices.are_given()),
            (Ramp, !ramps.is_empty()),
            (UBoot, options.u_boot),
            (Crate, options.krate.is_some()),
        ];
        let idle =
            given.into_iter().find(|(flag, is_given)| *is_given && !self.flags.contains(flag));
        idle.map_or(Ok(()), |(flag, _)| Err(Failure::Usage(flag.refusal())))
    }
}

impl Flag {
    fn refusal(self) -> String {
        let goes_with = |flag: &str| {
            let takers = OUTPUTS.iter().filter(|output| output.flags.contains(&self));
            let takers: Vec<_> = takers.map(|output| format!("`emit {}`", output.name)).collect();
            format!("{flag} goes with {}", takers.join(" or "))
        };
        match self {
            Choice => {
                "this output holds every mode and format: leave out --mode, --strap and --bits"
                    .to_owned()
            }
            Ramp => "this output holds no delays that a ramp changes: leave out --ramp".to_owned(),
            UBoot => goes_with("--u-boot"),
            Crate => goes_with("--crate"),
        }
    }
}

fn rust_source(panel: &Panel, options: &Options) -> Result<String> {
    rust::source(panel, options.krate.as_deref())
}

fn dts(panel: &Panel, options: &Options) -> Result<String> {
    match (options.u_boot, panel.interface.is_dbi()) {
        (true, _) => system::u_boot(panel, &options.choices.select(panel)?),
        (_, true) => system::mipi_dbi::dts(panel, &options.choices),
        _ => system::dts(panel, &options.choices.select(panel)?),
    }
}

fn dt_binding(panel: &Panel, options: &Options) -> Result<String> {
    if panel.interface.is_dbi() {
        return system::mipi_dbi::binding(panel, &options.choices);
    }
    system::dt_binding(panel, &options.choices.select(panel)?)
}

fn mipi_dbi(panel: &Panel, options: &Options) -> Result<Vec<u8>> {
    system::mipi_dbi::firmware(panel, &options.choices)
}

fn edid(panel: &Panel, options: &Options) -> Result<Vec<u8>> {
    system::edid(panel, &options.choices)
}
