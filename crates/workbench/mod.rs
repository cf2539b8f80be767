//! The workbench: a local server for a page that edits one model, and shows its design.
//!
//! The page holds the model's text, with its undo and redo. The server turns an edit into a new
//! text, a text into a plan and a design, and saves. Neither holds any engineering.

mod assets;
mod bench;
mod edits;
mod file;
mod items;
mod remedies;
mod reply;
mod server;
mod starting;
mod view;

pub(crate) use server::Server;
