//! Tests that drive the real binary.

mod command_line;
mod compare;
mod format_one;
mod punch;
mod score;
mod starting;
mod support;
