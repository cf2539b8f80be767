use clap::Args;

use crate::console;
use crate::failure::{Outcome, Status};

/// Print the JSON Schema of the model file, for completion in editors
#[derive(Args)]
#[command(after_help = "\
Example:
  flatslab schema > flatslab.schema.json
and start the model with this line:
  # yaml-language-server: $schema=flatslab.schema.json")]
pub struct Schema {}

impl Schema {
    pub fn run(&self) -> Outcome {
        console::print(&(model::schema() + "\n")).map(|()| Status::Passed)
    }
}
