use base::Trace;
use model::Ribs;

use super::provision::Provision;

/// A size of a ribbed slab that a code may limit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum RibDimension {
    /// The topping's thickness, at least.
    Topping,
    /// A rib's width, at least.
    Width,
    /// Its depth below the topping, at most.
    Depth,
    /// Between centre lines, at most.
    Spacing,
}

impl RibDimension {
    /// In the order of a report.
    pub const ALL: [Self; 4] = [Self::Topping, Self::Width, Self::Depth, Self::Spacing];
}

/// A limit on one of those sizes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RibLimit {
    /// In m.
    pub size: Provision,
    /// Whether a floor beyond it is allowed, but only as a slab on beams.
    pub bounds_the_method: bool,
}

/// One rib under a shear force.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RibWeb {
    /// bw.
    pub width: f64,
    /// The slab's, overall.
    pub thickness: f64,
    /// Effective.
    pub depth: f64,
    /// The design force on this rib.
    pub shear: f64,
}

/// A rib with upright stirrups. Their area is Asw/s, in m²/m.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Truss {
    /// The force that the concrete carries beside them.
    pub concrete: f64,
    /// The force that a unit of their area carries.
    pub per_area: f64,
    /// The force that crushes the web.
    pub crushing: f64,
    /// Their minimum area.
    pub minimum_area: f64,
    /// Along the rib.
    pub max_spacing: f64,
    /// Where the code gives the model.
    pub clause: &'static str,
}

/// Waffle slabs.
pub trait RibRules {
    /// None if the code leaves that size free.
    fn rib_limit(
        &self,
        dimension: RibDimension,
        ribs: &Ribs,
        thickness: f64,
        trace: &mut Trace,
    ) -> Option<RibLimit>;

    /// The clause by which the topping on these ribs must be checked in bending, if it must.
    fn topping_bending_clause(&self, ribs: &Ribs) -> Option<&'static str>;

    /// The multiple of a slab's shear resistance that these ribs have with no stirrups. None if
    /// they count as beams, which always have stirrups.
    fn plain_rib_factor(&self, ribs: &Ribs) -> Option<f64>;

    /// With stirrups.
    fn truss(&self, web: &RibWeb, trace: &mut Trace) -> Truss;
}
