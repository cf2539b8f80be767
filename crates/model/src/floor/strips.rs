//! Design strips that the model gives.

use base::Point;

/// A design strip that replaces those that would be found within its outline.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct StripOverride {
    /// Unique among the floor's strips.
    pub name: String,
    /// The bars that run along it.
    pub direction: StripDirection,
    /// Its corners, anticlockwise, in m. It may reach past the slab's edge.
    pub outline: Vec<Point>,
}

impl StripOverride {
    /// A strip within `outline`, in m.
    pub fn new(name: impl Into<String>, direction: StripDirection, outline: Vec<Point>) -> Self {
        Self { name: name.into(), direction, outline }
    }
}

/// One of the two directions of the bars, which turn with the slab's `direction`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StripDirection {
    /// Along the "x" bars.
    X,
    /// Along the "y" bars.
    Y,
}
