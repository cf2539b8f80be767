use std::f64::consts::FRAC_PI_4;

use base::Trace;
use concrete::{ByFace, Face, Layer, Materials, Profile};

/// A cracked section under a service moment.
#[derive(Debug, Clone, Copy)]
pub struct CrackedFace {
    /// The section's overall depth, h.
    pub depth: f64,
    /// The width of concrete at the stretched face.
    pub width: f64,
    /// The tension steel.
    pub bars: Layer,
    /// From the compressed face, x.
    pub neutral_axis: f64,
    /// σs, in kPa.
    pub stress: f64,
    /// σs/Es.
    pub strain: f64,
}

impl CrackedFace {
    /// `steel` must have bars at the face in `tension`.
    pub fn new(
        materials: &Materials,
        profile: &Profile,
        tension: Face,
        steel: ByFace<Layer>,
        moment: f64,
    ) -> Self {
        let bars = steel[tension];
        let cracked = profile.cracked(tension, steel, materials.modular_ratio());
        let lever = bars.depth - cracked.neutral_axis;
        let stress = materials.modular_ratio() * moment * lever / cracked.inertia;
        let width = match tension {
            Face::Top => profile.flange_width,
            Face::Bottom => profile.web_width,
        };
        Self {
            depth: profile.depth,
            width,
            bars,
            neutral_axis: cracked.neutral_axis,
            stress,
            strain: stress / materials.steel_modulus.kpa(),
        }
    }

    /// From the stretched face to the bars' centre.
    pub(crate) fn inset(&self) -> f64 {
        self.depth - self.bars.depth
    }

    pub(crate) fn bar_spacing(&self) -> f64 {
        self.width * FRAC_PI_4 * self.bars.diameter.powi(2) / self.bars.area
    }
}

/// When concrete cracks, and how wide.
pub trait CrackingRules {
    /// The moment at which a face cracks.
    fn cracking_moment(&self, profile: &Profile, tension: Face) -> f64;

    /// The characteristic width of the cracks.
    fn crack_width(&self, face: &CrackedFace, trace: &mut Trace) -> f64;

    /// For moderate exposure. None if the code sets no limit.
    fn crack_width_limit(&self) -> Option<f64>;

    /// The clause on crack width.
    fn crack_width_clause(&self) -> &'static str;
}
