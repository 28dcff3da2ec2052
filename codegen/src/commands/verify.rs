//! A capture goes one way: `capture` reads levels, `timeline` puts the `activity` of each signal in
//! order, `pulses` names the edges of a reset, `rows` measures it, and `report` prints the result.

mod activity;
mod capture;
mod notes;
mod probes;
mod pulses;
mod report;
mod rows;
mod sight;
mod time;
mod timeline;

use std::path::PathBuf;

use crate::failure::{Failure, Result};
use crate::output::Output;
use crate::spec;
use capture::Capture;
use probes::Mapping;
use report::Report;
use timeline::Timeline;

#[derive(clap::Args)]
pub struct Args {
    /// A YAML file, or the name of a bundled panel
    spec: PathBuf,
    /// A VCD file, or a CSV file from sigrok or Saleae Logic
    capture: PathBuf,
    /// The channel that shows a signal, such as vdd=D0; 'backlight=!D2' inverts it
    /// [default: the channels that are named like signals]
    #[arg(long = "signal", value_name = "SIGNAL=CHANNEL")]
    signals: Vec<Mapping>,
    #[command(flatten)]
    output: Output,
}

impl Args {
    pub fn run(self) -> Result {
        self.output.spare([&self.spec, &self.capture])?;
        let panel = spec::load(&self.spec)?;
        if panel.sequence.is_empty() {
            return Err(Failure::Input(format!("{} has no `power_sequence`", self.spec.display())));
        }
        let capture = Capture::open(&self.capture)?;
        let probes = probes::attach(&panel, capture.channels(), &self.signals)?;
        let mut timeline = Timeline::new(&panel, &probes);
        let note = capture.read(&probes, &mut timeline)?;
        let report = Report { panel: &panel, probes: &probes, outcome: timeline.finish(), note };
        self.output.write(report.to_string())?;
        if report.passes() { Ok(()) } else { Err(Failure::No) }
    }
}
