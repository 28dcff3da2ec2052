//! Checks a logic analyser's capture against the power sequence.
//!
//! A capture goes one way: `timeline` takes its levels and puts the `activity` of each signal in
//! order, `pulses` names the edges of a reset, `rows` measures it, and `report` words the result.

mod activity;
mod notes;
mod probes;
mod pulses;
mod report;
mod rows;
mod sight;
mod timeline;

use panel_spec::Panel;

use crate::capture::Capture;
use crate::failure::{Answer, Result};
pub use probes::Mapping;
use report::Report;
use timeline::Timeline;

/// Whether the capture shows a row of the sequence, and keeps all that it shows. Without `signals`,
/// the channels that are named like signals are taken.
pub fn capture(panel: &Panel, capture: Capture, signals: &[Mapping]) -> Result<Answer> {
    let probes = probes::attach(panel, capture.channels(), signals)?;
    let channels: Vec<_> = probes.iter().map(|probe| probe.channel).collect();
    let mut timeline = Timeline::new(panel, &probes);
    let note = capture.read(&channels, &mut timeline)?;
    let report = Report { panel, probes: &probes, outcome: timeline.finish(), note };
    Ok(Answer { is_yes: report.passes(), text: report.to_string() })
}
