use clap::Args;

use crate::cli::console;
use crate::cli::failure::{Outcome, Status};

/// Print the JSON Schema of the model file, for completion in editors
#[derive(Args)]
#[command(after_help = "\
Example:
  flatslab schema > flatslab.schema.json
and start the model with this line:
  # yaml-language-server: $schema=flatslab.schema.json")]
pub struct Schema {
    /// Print that of the connection file instead
    #[arg(long)]
    connections: bool,
}

impl Schema {
    pub fn run(&self) -> Outcome {
        let schema = if self.connections { connections::schema() } else { model::schema() };
        console::print(&(schema + "\n")).map(|()| Status::Passed)
    }
}
