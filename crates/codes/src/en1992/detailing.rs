//! Sections 8 and 9.

use base::Trace;
use concrete::{Face, Profile};

use super::materials::En1992;
use crate::rules::named::{MIN_GAP, MIN_STEEL};
use crate::rules::{
    BarPlace, BarRole, DetailingRules, MaximumSteel, Provision, SlabDuty, spacing_by_thickness,
};

impl DetailingRules for En1992 {
    fn minimum_thickness(&self, _: SlabDuty) -> Option<Provision> {
        None
    }

    /// Equation 9.1N, with bt the mean width in tension. It is for the main direction (9.3.1.1(1)).
    fn minimum_steel(
        &self,
        profile: &Profile,
        tension: Face,
        depth: f64,
        role: BarRole,
        trace: &mut Trace,
    ) -> f64 {
        let width = match (tension, role) {
            (Face::Top, _) => profile.area() / profile.depth,
            (Face::Bottom, BarRole::Main | BarRole::TwoWay) => profile.web_width,
            (Face::Bottom, BarRole::Secondary) => return 0.0,
        };
        let fctm = self.materials.tensile_strength.mpa();
        let fyk = self.materials.fyk.mpa();
        let area = (0.26 * fctm / fyk).max(0.0013) * width * depth;
        let equation = "As,min = 10000 × max(0.26 × {fctm} / {fyk}; 0.0013) × {bt} × {d}";
        trace.step(MIN_STEEL, "9.2.1.1", equation, &[fctm, fyk, width, depth], area * 1e4);
        area
    }

    fn minimum_steel_clause(&self) -> &'static str {
        "9.2.1.1"
    }

    fn secondary_share(&self) -> Option<Provision> {
        Some(Provision::new(0.2, "9.3.1.1(2)"))
    }

    fn maximum_steel(&self) -> Option<MaximumSteel> {
        Some(MaximumSteel { ratio: Provision::new(0.04, "9.2.1.1(3)"), is_for_both_faces: false })
    }

    fn bar_diameters(&self) -> &'static [f64] {
        &[0.008, 0.010, 0.012, 0.016, 0.020, 0.025]
    }

    fn max_bar_diameter(&self, _: f64, _: &mut Trace) -> Option<Provision> {
        None
    }

    fn max_bar_spacing(&self, place: &BarPlace, trace: &mut Trace) -> Option<Provision> {
        let (multiple, cap) = match (place.role, place.is_at_peak) {
            (BarRole::Main | BarRole::TwoWay, true) => (2.0, 0.25),
            (BarRole::Main | BarRole::TwoWay, false) | (BarRole::Secondary, true) => (3.0, 0.40),
            (BarRole::Secondary, false) => (3.5, 0.45),
        };
        Some(spacing_by_thickness(place, multiple, cap, "9.3.1.1(3)", trace))
    }

    fn min_clear_gap(&self, diameter: f64, aggregate: f64, trace: &mut Trace) -> Provision {
        let gap = diameter.max(aggregate + 0.005).max(0.020);
        let numbers = [diameter * 1e3, aggregate * 1e3];
        trace.step(MIN_GAP, "8.2(2)", "amin = max(20; {φ}; {dg} + 5)", &numbers, gap * 1e3);
        Provision::new(gap, "8.2(2)")
    }
}
