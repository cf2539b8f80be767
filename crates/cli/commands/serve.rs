use std::path::PathBuf;

use clap::Args;

use crate::cli::console;
use crate::cli::failure::{Failure, Outcome, Status};
use crate::workbench::Server;

/// Edit a floor in the browser, and see it redesigned at each change
#[derive(Args)]
#[command(after_help = "\
Examples:
  flatslab serve floor.yaml
  flatslab serve floor.yaml --port 8118 --no-open

If the model does not exist yet, start from a grid or from a drawing. The address is the first line printed.")]
pub struct Serve {
    /// The model file
    model: PathBuf,
    /// The port on this machine; 0 picks a free one
    #[arg(long, value_name = "N", default_value_t = 0)]
    port: u16,
    /// Do not open the browser
    #[arg(long)]
    no_open: bool,
}

impl Serve {
    pub fn run(&self) -> Outcome {
        let server = Server::bind(&self.model, self.port)?;
        let address = server.address();
        console::print(&format!("{address}\n"))?;
        console::say("the workbench is at that address; Ctrl-C stops it");
        if !self.no_open && open::that_detached(&address).is_err() {
            console::say("no browser could be started: open the address in one");
        }
        server
            .run()
            .map_err(|error| Failure::bad_input(format!("the workbench stopped: {error}")))?;
        Ok(Status::Passed)
    }
}
