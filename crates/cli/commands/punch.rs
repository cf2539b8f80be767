use std::path::PathBuf;

use crate::Setting;
use base::Code;
use clap::Args;

use crate::cli::failure::{Outcome, Status};
use crate::cli::options::{Output, Settings};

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
    sheets: crate::cli::options::Sheets,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Clone)]
struct Codes(Vec<Code>);

impl Punch {
    pub fn run(&self) -> Outcome {
        let mut options = connections::Options::default();
        for code in self.code.iter().flat_map(|codes| &codes.0) {
            options.codes.extend(Some(code).filter(|code| !options.codes.contains(code)));
        }
        options.in_full = Some(connections::REPORTED);
        let sheets: Vec<String> =
            self.sheets.names.iter().map(|name| input::scalar(name)).collect();
        let mut settings = self.settings.list.clone();
        settings.extend(
            (!sheets.is_empty()).then(|| Setting::new("sheet", format!("[{}]", sheets.join(", ")))),
        );
        settings.extend(
            self.sheets.encoding.iter().map(|name| Setting::new("encoding", input::scalar(name))),
        );
        let results = connections::check_file(&self.file, &settings, &options)?;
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
