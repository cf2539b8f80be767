mod analyze;
mod compare;
mod import;
mod new;
mod optimize;
mod punch;
mod schema;
mod score;
mod serve;
mod study;

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use crate::cli::console;
use crate::cli::failure::{Outcome, Status};

/// Analyses reinforced-concrete flat slabs, and checks their punching and long-term deflection.
#[derive(Parser)]
#[command(name = "flatslab", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

const EXAMPLES: &str = "\
Examples:
  flatslab new floor.yaml --spans 3x7.5,2x6 --thickness 22cm
  flatslab serve floor.yaml
  flatslab analyze floor.yaml --out report
  flatslab punch connections.yaml --code all

Exit status:
  0  the checks made pass
  1  a check fails or could not be made
  2  bad input
  3  the analysis failed";

#[derive(Subcommand)]
pub enum Command {
    Analyze(analyze::Analyze),
    Serve(serve::Serve),
    Punch(punch::Punch),
    Study(study::Study),
    Optimize(optimize::Optimize),
    Compare(compare::Compare),
    Score(score::Score),
    New(new::New),
    Import(import::Import),
    Schema(schema::Schema),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(flatslab completions bash)")]
    Completions {
        #[arg(value_enum, ignore_case = true)]
        shell: Shell,
    },
}

impl Command {
    /// That of its messages.
    pub fn language(&self) -> base::Language {
        match self {
            Self::Analyze(command) => command.output.language(),
            Self::Punch(command) => command.output.language(),
            Self::Study(command) => command.output.language(),
            Self::Optimize(command) => command.output.language(),
            Self::Compare(command) => command.output.language(),
            Self::Score(command) => command.output.language(),
            Self::Import(command) => command.lang.into(),
            Self::Serve(_) | Self::New(_) | Self::Schema(_) | Self::Completions { .. } => {
                base::Language::English
            }
        }
    }

    pub fn run(&self) -> Outcome {
        match self {
            Self::Analyze(command) => command.run(),
            Self::Serve(command) => command.run(),
            Self::Punch(command) => command.run(),
            Self::Study(command) => command.run(),
            Self::Optimize(command) => command.run(),
            Self::Compare(command) => command.run(),
            Self::Score(command) => command.run(),
            Self::New(command) => command.run(),
            Self::Import(command) => command.run(),
            Self::Schema(command) => command.run(),
            Self::Completions { shell } => completions(*shell),
        }
    }
}

fn completions(shell: Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "flatslab", &mut script);
    console::print(&String::from_utf8_lossy(&script)).map(|()| Status::Passed)
}
