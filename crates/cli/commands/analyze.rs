use std::path::PathBuf;
use std::time::Instant;

use crate::design::Phase;
use crate::{Code, Setting, Source};
use clap::Args;

use crate::cli::failure::{Failure, Outcome, Status};
use crate::cli::options::{CodeName, Output, Settings};
use crate::cli::{console, progress, watch};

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
    pub output: Output,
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
        watch::repeat(self.output.language(), files, || self.run_once())
    }

    fn source(&self) -> Result<Source, Failure> {
        let method = self.method.iter().map(|method| Setting::new("analysis.method", method));
        let spacing = self.spacing.iter().map(|spacing| Setting::new("analysis.spacing", spacing));
        let code = self.code.map(crate::code_setting);
        let flags: Vec<Setting> = method.chain(spacing).chain(code).collect();
        Ok(self.settings.open(&self.model)?.with(&flags)?)
    }

    fn run_once(&self) -> Outcome {
        let started = Instant::now();
        let source = self.source()?;

        let bar = progress::bar(Phase::ALL.len());
        let show = |phase: Phase| {
            bar.set_message(phase.label().text(self.output.language()).to_owned());
            let done = Phase::ALL.iter().take_while(|&&earlier| earlier != phase).count();
            bar.set_position(done as u64);
        };
        let mut options = crate::Options::default();
        options.linear = self.linear;
        options.fields = self.output.wants_files();
        options.brief = self.output.is_summary_alone();
        options.progress = Some(&show);
        let analysis = crate::analyze(&source, &options);
        bar.finish_and_clear();
        let analysis = analysis?;

        let analysed = started.elapsed().as_secs_f64();
        self.output.deliver(&analysis)?;
        if self.timings {
            show_timings(&analysis.results.timings, analysed, started.elapsed().as_secs_f64());
        }
        let status = Status::of_verdict(analysis.results.passed);
        // Freeing the results takes a fiftieth of a run, and the exit need not wait for it.
        let _ = std::thread::Builder::new().spawn(|| drop(analysis));
        Ok(status)
    }
}

/// `analysed` and `total` are the seconds from the start to the results, and to the end.
fn show_timings(phases: &[(Phase, f64)], analysed: f64, total: f64) {
    let show =
        |name: &str, seconds: f64| console::say(&format!("{:>9.1} ms  {name}", seconds * 1e3));
    let in_phases: f64 = phases.iter().map(|(_, seconds)| seconds).sum();
    show("reading", analysed - in_phases);
    for (phase, seconds) in phases {
        show(&phase.label().to_string(), *seconds);
    }
    show("writing", total - analysed);
    show("total", total);
}
