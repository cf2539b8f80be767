//! Model files to a validated [`Floor`].

mod floor;

pub use floor::*;
