use std::path::PathBuf;

use base::Code;
use clap::Args;

use crate::failure::{Outcome, Status};
use crate::options::{Output, Settings};

/// Check the punching of connections alone, from YAML, CSV or XLSX
#[derive(Args)]
#[command(after_help = "\
Examples:
  flatslab punch connections.yaml
  flatslab punch connections.yaml --code all --out report
  flatslab punch forces.xlsx --set thickness=22cm --set fck=30")]
pub struct Punch {
    /// A connection file, or a table of column forces
    file: PathBuf,
    /// A code, several with commas between, or all [default: the file's]
    #[arg(long, value_name = "CODE|all", value_parser = codes)]
    code: Vec<Codes>,
    #[command(flatten)]
    settings: Settings,
    #[command(flatten)]
    output: Output,
}

#[derive(Clone)]
struct Codes(Vec<Code>);

impl Punch {
    pub fn run(&self) -> Outcome {
        let mut options = connections::Options::default();
        for code in self.code.iter().flat_map(|codes| &codes.0) {
            options.codes.extend(Some(code).filter(|code| !options.codes.contains(code)));
        }
        let results = connections::check_file(&self.file, &self.settings.list, &options)?;
        self.output.deliver(&results)?;
        Ok(Status::of_verdict(results.passed))
    }
}

fn codes(text: &str) -> Result<Codes, String> {
    if text.eq_ignore_ascii_case("all") {
        return Ok(Codes(Code::ALL.to_vec()));
    }
    text.split(',').map(str::parse).collect::<Result<_, _>>().map(Codes)
}
