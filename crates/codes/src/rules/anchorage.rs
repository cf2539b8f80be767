use model::BarConvention;

/// A bar at full stress, where it lies.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct AnchoredBar {
    /// φ.
    pub diameter: f64,
    /// Of the concrete that is cast below it.
    pub height: f64,
    /// The slab's.
    pub thickness: f64,
    /// To the nearest face.
    pub cover: f64,
    /// Clear, to the next bar.
    pub gap: f64,
}

/// How far top bars must run from a column, as shares of the longer adjoining span.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TopExtents {
    /// Half of the column strip's steel.
    pub longer_half: f64,
    /// The rest of it.
    pub shorter_half: f64,
    /// The middle strip's.
    pub middle_strip: f64,
    /// Whether they are of the clear span and from the face, or else from the axis.
    pub from_face: bool,
}

/// Anchorage, laps, bends and extents. Lengths are in m.
pub trait AnchorageRules {
    /// Of a straight end.
    fn anchorage_length(&self, bar: &AnchoredBar) -> f64;

    /// Of a hooked end, to the outside of the bend.
    fn hooked_length(&self, bar: &AnchoredBar) -> f64;

    /// A straight end that is shorter than this carries nothing.
    fn minimum_anchorage(&self, bar: &AnchoredBar) -> f64;

    /// With every bar lapped at one section.
    fn lap_length(&self, bar: &AnchoredBar) -> f64;

    /// The least inner diameter of a bend.
    fn mandrel(&self, diameter: f64) -> f64;

    /// aℓ, by which the moment's curve is shifted.
    fn shift(&self, depth: f64, diameter: f64) -> f64;

    /// None if the code leaves them to the moments.
    fn top_extents(&self, has_drops: bool) -> Option<TopExtents>;

    /// Whether all the bottom bars of a column strip run through to the supports.
    fn column_strip_runs_through(&self) -> bool;

    /// The clauses on all of these.
    fn anchorage_clause(&self) -> &'static str;

    /// How bars are called off where the code is used.
    fn convention(&self) -> BarConvention;
}

impl AnchoredBar {
    /// Whether it lies above `limit`, and within the top 30 cm of a deep slab.
    pub(crate) fn has_poor_bond(&self, limit: f64) -> bool {
        self.height > if self.thickness >= 0.6 { self.thickness - 0.3 } else { limit }
    }
}
