//! Chapters 7, 8, 24 and 25.

use base::Trace;
use concrete::{Face, Profile};

use super::materials::Aci318;
use crate::rules::named::{MAX_SPACING, MIN_GAP, MIN_STEEL};
use crate::rules::{
    BarPlace, BarRole, DetailingRules, MaximumSteel, Provision, SlabDuty, SlabSystem,
    spacing_by_thickness,
};

impl Aci318 {
    /// Of a one-way slab's main bars, against cracking, with fs = ⅔ fy.
    fn one_way_spacing(&self, place: &BarPlace, trace: &mut Trace) -> Provision {
        let by_thickness = spacing_by_thickness(place, 3.0, 0.45, "7.7.2.3", trace);
        let stress = self.materials.fyk.mpa() * 2.0 / 3.0;
        let spacing = (0.38 * 280.0 / stress - 2.5 * place.cover).min(0.3 * 280.0 / stress);
        let equation = "smax,w = min(38 × 280 / {fs} − 2.5 × {cc}; 30 × 280 / {fs})";
        let numbers = [stress, place.cover * 100.0];
        trace.step(MAX_SPACING, "24.3.2", equation, &numbers, spacing * 100.0);
        if spacing < by_thickness.value { Provision::new(spacing, "24.3.2") } else { by_thickness }
    }
}

impl DetailingRules for Aci318 {
    fn minimum_thickness(&self, duty: SlabDuty) -> Option<Provision> {
        let thickness = match duty.system {
            SlabSystem::OnBeamsOrWalls => return None,
            SlabSystem::OnColumnHeads => 0.1,
            SlabSystem::OnBareColumns => 0.125,
        };
        Some(Provision::new(thickness, "8.3.1.1"))
    }

    /// Shrinkage and temperature steel has the same minimum (24.4.3.2).
    fn minimum_steel(
        &self,
        profile: &Profile,
        _: Face,
        _: f64,
        _: BarRole,
        trace: &mut Trace,
    ) -> f64 {
        let area = 0.0018 * profile.area();
        let equation = "As,min = 10000 × 0.0018 × {Ag}";
        trace.step(MIN_STEEL, "8.6.1.1", equation, &[profile.area()], area * 1e4);
        area
    }

    fn minimum_steel_clause(&self) -> &'static str {
        "8.6.1.1"
    }

    fn secondary_share(&self) -> Option<Provision> {
        None
    }

    fn maximum_steel(&self) -> Option<MaximumSteel> {
        None
    }

    /// No. 3 to No. 8.
    fn bar_diameters(&self) -> &'static [f64] {
        &[0.0095, 0.0127, 0.0159, 0.0191, 0.0222, 0.0254]
    }

    fn max_bar_diameter(&self, _: f64, _: &mut Trace) -> Option<Provision> {
        None
    }

    fn max_bar_spacing(&self, place: &BarPlace, trace: &mut Trace) -> Option<Provision> {
        let multiple = if place.is_at_peak { 2.0 } else { 3.0 };
        Some(match place.role {
            BarRole::Secondary => spacing_by_thickness(place, 5.0, 0.45, "24.4.3.3", trace),
            BarRole::TwoWay => spacing_by_thickness(place, multiple, 0.45, "8.7.2.2", trace),
            BarRole::Main => self.one_way_spacing(place, trace),
        })
    }

    fn min_clear_gap(&self, diameter: f64, aggregate: f64, trace: &mut Trace) -> Provision {
        let gap = diameter.max(aggregate * 4.0 / 3.0).max(0.025);
        let numbers = [diameter * 1e3, aggregate * 1e3];
        trace.step(MIN_GAP, "25.2.1", "amin = max(25; {φ}; 4 / 3 × {dg})", &numbers, gap * 1e3);
        Provision::new(gap, "25.2.1")
    }
}
