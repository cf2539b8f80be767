use serde::Serialize;

/// One equivalent frame: a line of columns with the slab half-way to its neighbours.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Frame {
    /// `X1`, `X2`… run along x, and `Y1`, `Y2`… along y.
    pub name: String,
    /// From half-way to one neighbour, or the slab's edge, to the other.
    pub width_m: f64,
    /// The width of its column strip; the rest is middle strip.
    pub column_strip_m: f64,
    /// The share of hogging and of sagging moment that the column strip takes.
    pub column_strip_shares: [f64; 2],
    /// From column to column.
    pub spans: Vec<FrameSpan>,
}

/// One span of a frame, with the terms of its hand calculation.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct FrameSpan {
    /// The columns at its ends, as `P1-P2`.
    pub name: String,
    /// Between the columns' centres.
    pub length_m: f64,
    /// The ultimate envelope over the frame's whole width, sagging positive.
    pub start_knm: f64,
    /// The largest within the span.
    pub sagging_knm: f64,
    /// At its far column.
    pub end_knm: f64,
    /// The quasi-permanent load on the frame, for the rest.
    pub load_kn_per_m: f64,
    /// p ℓ⁴/(384 E I).
    pub reference_mm: f64,
    /// θ ℓ/8, for both ends together.
    pub rotations_mm: f64,
    /// Of the column strip, then of the middle strip.
    pub elastic_mm: [f64; 2],
    /// Branson's I/Ic for each strip as one member.
    pub stiffness_ratios: [f64; 2],
}
