//! Checks bars as they are placed. It reads the model, the code and the schedule, and nothing of
//! how the bars were laid out.

mod concrete;
mod sections;

pub use self::concrete::{Cover, least_cover};
pub use sections::{Found, Placed, Section};
