//! 13.2.4, 17.3.5, 18.3.2, 19.3.3 and 20.1.

use base::Trace;
use concrete::{Face, Profile};

use super::materials::Nbr6118;
use crate::rules::named::{MAX_DIAMETER, MAX_SPACING, MIN_GAP, MIN_STEEL};
use crate::rules::{
    BarPlace, BarRole, DetailingRules, MaximumSteel, Provision, SlabDuty, SlabSystem,
    spacing_by_thickness,
};

impl DetailingRules for Nbr6118 {
    fn minimum_thickness(&self, duty: SlabDuty) -> Option<Provision> {
        let by_system: f64 = match duty.system {
            SlabSystem::OnBeamsOrWalls => 0.0,
            SlabSystem::OnColumnHeads => 0.14,
            SlabSystem::OnBareColumns => 0.16,
        };
        let by_use = self.edition.minimum_thickness.of(duty.activity);
        let as_cantilever = if duty.is_cantilever { self.edition.minimum_cantilever } else { 0.0 };
        Some(Provision::new(by_system.max(by_use).max(as_cantilever), "13.2.4.1"))
    }

    /// Table 19.1.
    fn minimum_steel(
        &self,
        profile: &Profile,
        tension: Face,
        _: f64,
        role: BarRole,
        trace: &mut Trace,
    ) -> f64 {
        let ratio = (self.edition.minimum_ratio)(&self.materials).max(0.0015);
        let (share, at_least) = match (tension, role) {
            (Face::Top, _) | (Face::Bottom, BarRole::Main) => (1.0, 0.0),
            (Face::Bottom, BarRole::TwoWay) => (0.67, 0.0),
            (Face::Bottom, BarRole::Secondary) => (0.5, 0.9e-4),
        };
        let area = (share * ratio * profile.area()).max(at_least);
        let equation = "As,min = max(10000 × {k} × {ρmin} × {Ac}; {As,0})";
        let numbers = [share, ratio, profile.area(), at_least * 1e4];
        trace.step(MIN_STEEL, "T19.1", equation, &numbers, area * 1e4);
        area
    }

    fn minimum_steel_clause(&self) -> &'static str {
        "19.3.3.2"
    }

    fn secondary_share(&self) -> Option<Provision> {
        Some(Provision::new(0.2, "20.1"))
    }

    fn maximum_steel(&self) -> Option<MaximumSteel> {
        Some(MaximumSteel { ratio: Provision::new(0.04, "17.3.5.2.4"), is_for_both_faces: true })
    }

    fn bar_diameters(&self) -> &'static [f64] {
        &[0.0063, 0.008, 0.010, 0.0125, 0.016, 0.020, 0.025]
    }

    fn max_bar_diameter(&self, thickness: f64, trace: &mut Trace) -> Option<Provision> {
        let equation = "φmax = 10 × {h} / 8";
        trace.step(MAX_DIAMETER, "20.1", equation, &[thickness * 100.0], thickness * 125.0);
        Some(Provision::new(thickness / 8.0, "20.1"))
    }

    fn max_bar_spacing(&self, place: &BarPlace, trace: &mut Trace) -> Option<Provision> {
        let limit = |equation, numbers: &[f64], spacing: f64, trace: &mut Trace| {
            trace.step(MAX_SPACING, "20.1", equation, numbers, spacing * 100.0);
            Some(Provision::new(spacing, "20.1"))
        };
        if place.role == BarRole::Secondary {
            limit("smax", &[], 0.33, trace)
        } else if !place.is_at_peak {
            None
        } else if self.edition.spaces_thick_bars_wider && place.diameter >= 0.020 - 1e-9 {
            limit("smax = 15 × {φ}", &[place.diameter * 100.0], 15.0 * place.diameter, trace)
        } else {
            Some(spacing_by_thickness(place, 2.0, 0.20, "20.1", trace))
        }
    }

    fn min_clear_gap(&self, diameter: f64, aggregate: f64, trace: &mut Trace) -> Provision {
        let gap = diameter.max(1.2 * aggregate).max(0.020);
        let numbers = [diameter * 1e3, aggregate * 1e3];
        trace.step(MIN_GAP, "18.3.2.2", "amin = max(20; {φ}; 1.2 × {dg})", &numbers, gap * 1e3);
        Provision::new(gap, "18.3.2.2")
    }
}
