use base::Trace;

use super::provision::Provision;

/// A wall or a beam that the analysis lets the slab turn on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LineSupport {
    /// Whether the slab stops there.
    pub is_end: bool,
    /// Whether the analysis gives it no fixity at all.
    pub is_pinned: bool,
}

/// The top steel that a support needs for fixity that was not counted on.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RestraintSteel {
    /// How much.
    pub amount: RestraintAmount,
    /// How far it reaches from the face, as a share of the span.
    pub reach: Provision,
}

/// What that steel is measured by.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum RestraintAmount {
    /// This share of the minimum steel for hogging.
    OfMinimum(f64),
    /// What resists this share of the span's largest moment.
    OfSpanMoment(f64),
}

/// A thickening around a column, seen along the bars.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct DropPanel {
    /// Of the slab around it.
    pub slab_thickness: f64,
    /// Below that slab.
    pub projection: f64,
    /// The least distance from the column's face to its rim.
    pub overhang: f64,
    /// The least distance from the column's centre to its rim, over the span on that side.
    pub reach: f64,
}

/// Steel over supports and in cantilevers, beyond what the moments need.
pub trait SupportRules {
    /// None if the code asks for none at such a support.
    fn restraint_steel(&self, support: LineSupport) -> Option<RestraintSteel>;

    /// The share of the top steel for a panel's whole width that must lie within an eighth of
    /// that width on each side of an inner column.
    fn share_over_inner_columns(&self) -> Option<Provision>;

    /// The part of its projection that counts in bending. None if the code sets no limit.
    fn drop_in_bending(&self, drop: &DropPanel, trace: &mut Trace) -> Option<Provision>;

    /// The clause by which a cantilever's bottom bars must carry its permanent load.
    fn cantilever_bottom_clause(&self) -> Option<&'static str>;
}
