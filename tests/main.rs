//! Tests that drive the real binary.

mod bars;
mod best_estimate;
mod code_checks;
mod command_line;
mod compare;
mod details;
mod files;
mod floors;
mod format_one;
mod irregular;
mod joints;
mod properties;
mod punch;
mod punching_geometry;
mod random_floors;
mod reference;
mod score;
mod serve;
mod serviceability;
mod starting;
mod studies;
mod support;
mod tutorial;
