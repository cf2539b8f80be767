use std::path::PathBuf;
use std::time::Instant;

use base::Code;
use clap::Args;
use design::Phase;
use model::{Setting, Source};
use report::FloorReport;

use crate::failure::{Failure, Outcome, Status};
use crate::options::{CodeName, Output, Settings};
use crate::{console, progress, watch};

/// Analyse a floor, and check its punching and long-term deflection
#[derive(Args)]
#[command(
    visible_alias = "analyse",
    after_help = "\
Examples:
  flatslab analyze floor.yaml
  flatslab analyze floor.yaml --out report --lang pt
  flatslab analyze floor.yaml --method plate --set slab.thickness=22cm --format json"
)]
pub struct Analyze {
    /// The model file
    model: PathBuf,
    /// Stop after the elastic solve: reactions, deflections and moments, with no checks
    #[arg(long)]
    linear: bool,
    /// The structural model [default: the file's]
    #[arg(long, value_parser = ["grillage", "plate", "frames"], ignore_case = true)]
    method: Option<String>,
    /// The mesh's longest step [default: the file's]
    #[arg(long, value_name = "LENGTH")]
    spacing: Option<String>,
    /// The design code [default: the file's]. One that covers only punching is used for that
    #[arg(long, value_parser = CodeName)]
    code: Option<Code>,
    #[command(flatten)]
    settings: Settings,
    /// Run again whenever the model is saved
    #[arg(long)]
    watch: bool,
    /// Show how long each phase took
    #[arg(long)]
    timings: bool,
    #[command(flatten)]
    output: Output,
}

impl Analyze {
    pub fn run(&self) -> Outcome {
        if !self.watch {
            return self.run_once();
        }
        let files = || {
            let prices = self.source().ok().and_then(|source| source.file_at("prices"));
            [self.model.clone()].into_iter().chain(prices).collect()
        };
        watch::repeat(files, || self.run_once())
    }

    fn source(&self) -> Result<Source, Failure> {
        let method = self.method.iter().map(|method| Setting::new("analysis.method", method));
        let spacing = self.spacing.iter().map(|spacing| Setting::new("analysis.spacing", spacing));
        let code = self.code.map(|code| {
            Setting::new(if code.covers_floors() { "code" } else { "punching.code" }, code)
        });
        let flags: Vec<Setting> = method.chain(spacing).chain(code).collect();
        Ok(self.settings.open(&self.model)?.with(&flags)?)
    }

    fn run_once(&self) -> Outcome {
        let started = Instant::now();
        let source = self.source()?;
        let floor = source.floor()?;
        let reading = started.elapsed().as_secs_f64();

        let bar = progress::bar(Phase::ALL.len());
        let show = |phase: Phase| {
            bar.set_message(phase.label().text(self.output.language()).to_owned());
            bar.set_position(
                Phase::ALL.iter().take_while(|&&earlier| earlier != phase).count() as u64
            );
        };
        let mut options = design::Options::default();
        (options.linear, options.fields) = (self.linear, self.output.wants_files());
        options.progress = Some(&show);
        let results = design::analyze(&floor, &options);
        bar.finish_and_clear();
        let results = results.map_err(|error| Failure::of_design(error, &source))?;

        let writing = Instant::now();
        self.output.deliver(&FloorReport::new(&floor, &results))?;
        if self.timings {
            let phases = results
                .timings
                .iter()
                .map(|(phase, seconds)| (phase.label().to_string(), *seconds));
            let ends = [("writing", writing), ("total", started)]
                .map(|(name, since)| (name.to_owned(), since.elapsed().as_secs_f64()));
            for (name, seconds) in
                [("reading".to_owned(), reading)].into_iter().chain(phases).chain(ends)
            {
                console::say(&format!("{:>9.1} ms  {name}", seconds * 1e3));
            }
        }
        Ok(Status::of_verdict(results.passed))
    }
}
