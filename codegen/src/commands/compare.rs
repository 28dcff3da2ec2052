//! `fitting` plugs B into A's board. Each other file then judges one thing, and adds findings.

mod backlight;
mod board;
mod connectors;
mod findings;
mod fitting;
mod leds;
mod pins;
mod porches;
mod ranges;
mod registers;
mod report;
mod schedule;
mod setup;
mod signals;
mod straps;
mod supplies;
mod video;

use std::path::PathBuf;

use crate::failure::{Failure, Result};
use crate::output::Output;
use crate::selection::Choices;
use crate::spec;
use findings::Findings;
use fitting::Fitting;
use report::Report;
use setup::Setup;

#[derive(clap::Args)]
pub struct Args {
    /// The panel that the board was built for: a YAML file, or the name of a bundled panel
    a: PathBuf,
    /// The panel that is to take its place
    b: PathBuf,
    #[command(
        flatten,
        next_help_heading = "How the board drives A (each mode and format that these allow is judged)"
    )]
    choices: Choices,
    #[command(flatten, next_help_heading = None::<&str>)]
    output: Output,
}

impl Args {
    pub fn run(self) -> Result {
        self.output.spare([&self.a, &self.b])?;
        let (a, b) = (spec::load(&self.a)?, spec::load(&self.b)?);
        let setups = Setup::all(&a, &self.choices)?;
        let fitting = Fitting::new(&a, &b);
        let mut findings = Findings::default();
        connectors::check(&fitting, &mut findings);
        pins::check(&fitting, &mut findings);
        supplies::check(&fitting, &mut findings);
        straps::check(&fitting, &setups, &mut findings);
        video::check(&fitting, &setups, &mut findings);
        signals::check(&fitting, &mut findings);
        schedule::check(&fitting, &setups, &mut findings);
        backlight::check(&fitting, &mut findings);
        registers::check(&fitting, &mut findings);
        let report = Report { a: &a, b: &b, findings: findings.into_list() };
        self.output.write(report.to_string())?;
        if report.is_drop_in() { Ok(()) } else { Err(Failure::No) }
    }
}
