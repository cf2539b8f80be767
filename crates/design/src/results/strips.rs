use base::{Point, Step};
use serde::Serialize;

/// A band of slab whose moments are averaged across it, and which gets one set of bars.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct StripResult {
    /// Such as `X:P7` over a column and `X:P7+1` beside it, or the model's name for it.
    pub name: String,
    /// Of its bars: `x` or `y`.
    pub direction: &'static str,
    /// Convex unless it is given, so it may reach over an opening.
    pub outline_m: Vec<Point>,
    /// Whether the model gives it.
    pub given: bool,
    /// Its number from its support's line: 0 over the support, negative before it.
    pub band: i32,
    /// The most used one of each face that a moment stretches.
    pub sections: Vec<StripSection>,
}

/// A cross-section of a strip, under its design moment.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct StripSection {
    /// `span` or `support`.
    pub name: &'static str,
    /// The face in tension: `bottom` or `top`.
    pub face: &'static str,
    /// Its middle.
    pub at_m: Point,
    /// The width of slab that bends there.
    pub width_m: f64,
    /// The bars' effective depth.
    pub depth_m: f64,
    /// Over that width, with Wood and Armer's share of the twist.
    pub moment_knm: f64,
    /// What that moment needs, before any minimum.
    pub required_cm2: f64,
    /// The bars within that width.
    pub provided_cm2: f64,
    /// The moment over their resistance.
    pub utilisation: f64,
    /// The hand calculation, for a metre of that width.
    pub steps: Vec<Step>,
}
