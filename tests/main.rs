//! Tests that drive the real binary.

mod command_line;
mod format_one;
mod starting;
mod support;
