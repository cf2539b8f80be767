//! The bars at a joint: the moment that shear leaves (19.5.2) and collapse (19.5.4, 20.3.1).

use concrete::StressBlock;

use super::Nbr;
use crate::Section;
use crate::codes::joint::{self, BY_BENDING, Hanging, Integrity, JointRules, MomentLimit, Width};
use crate::codes::{Case, plastic};
use crate::geometry::Lever;
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};

const BOND: Quantity = Quantity("Bond strength", "Resistência de aderência", "MPa");

impl Nbr<'_> {
    /// η1, by the grade that the yield strength stands for (table 8.2; 9.3.2.1 before 2023).
    fn bond_factor(&self) -> f64 {
        let fyk = self.connection.fyk.mpa();
        if fyk < 400.0 {
            1.0
        } else if fyk < 550.0 {
            2.25
        } else {
            self.edition.ca60_bond
        }
    }
}

impl JointRules for Nbr<'_> {
    /// 17.2.2, with the limit of ductility of 14.6.4.3.
    fn stress_block(&self) -> StressBlock {
        let above_c50 = (self.fck - 50.0).clamp(0.0, 40.0);
        let intensity = 0.85 * (1.0 - above_c50 / 200.0) * (self.edition.brittleness)(self.fck);
        let lambda = 0.8 - above_c50 / 400.0;
        StressBlock {
            stress: 1000.0 * intensity * self.fck / self.gamma_c,
            max_depth_ratio: lambda * (self.edition.max_neutral_axis)(self.fck),
            steel_stress: 1000.0 * self.fyd,
            reduction: 1.0,
        }
    }

    /// 0.67 ρmin, at its lowest (tables 17.3 and 19.1).
    fn minimum_steel(&self, section: &Section) -> f64 {
        0.67 * 0.0015 * section.thickness
    }

    fn transfer_clause(&self, at_edge: bool) -> &'static str {
        if at_edge { "19.5.2.3" } else { "19.5.2.2" }
    }

    /// The code names no width, so ACI 318's is taken.
    fn width(&self, _at_edge: bool) -> Width {
        Width::ThreeThicknesses
    }

    /// At an edge the moment is the one that the shear check takes, about the reduced perimeter.
    fn by_bending(&self, case: &Case, lever: &Lever, trace: &mut Trace) -> f64 {
        let clause = self.transfer_clause(lever.is_at_edge());
        let share = plastic::terms(case)[lever.axis].share(case);
        let moment = trace.given(MOMENT, "M", case.moment.dot(lever.direction));
        if !lever.is_at_edge() {
            return joint::left_by_shear(moment, share, clause, trace);
        }
        let offset = trace.given(OFFSET, "e*", case.perimeter.centroid.dot(lever.direction));
        let relief = case.force * offset;
        let (equation, net) = if offset <= 0.0 {
            ("M* = {M} − {F} × {e*}", moment - relief)
        } else if moment >= 0.0 {
            ("M* = max({M} − {F} × {e*}; 0)", (moment - relief).max(0.0))
        } else {
            ("M* = {M} − min({F} × {e*}; 10 × |{M}|)", moment - relief.min(-plastic::RAMP * moment))
        };
        trace.step(NET_MOMENT, clause, equation, &[moment, case.force, offset], net);
        trace.given(MOMENT_SHARE, "K", share);
        trace.step(BY_BENDING, clause, "Mb = (1 − {K}) × {M*}", &[share, net], (1.0 - share) * net)
    }

    fn moment_limit(&self) -> Option<MomentLimit> {
        None
    }

    fn minimum_tension_clause(&self) -> Option<&'static str> {
        None
    }

    fn minimum_tension_area(&self, _case: &Case, _width: f64, _trace: &mut Trace) -> f64 {
        0.0
    }

    fn integrity(&self) -> Integrity {
        Integrity {
            clause: "20.3.1",
            at_edges: true,
            each_way: false,
            margin: 0.03,
            bars: &[0.010, 0.0125, 0.016, 0.020, 0.025, 0.032],
            hanging: Some(Hanging {
                clause: "19.5.4",
                factor: self.edition.collapse_factor,
                steel_stress: self.fyd,
            }),
        }
    }

    /// lb in good bond, which bottom bars have (9.3.2.1 and 9.4.2.4).
    fn anchorage(&self, bar: f64, trace: &mut Trace) -> f64 {
        let tensile = if self.fck <= 50.0 {
            0.3 * self.fck.powf(2.0 / 3.0)
        } else {
            (self.edition.high_tensile_strength)(self.fck)
        };
        trace.given(super::TENSILE, "fctm", tensile);
        let bond = trace.step(
            BOND,
            "9.3.2.1",
            "fbd = {η1} × 0.7 × {fctm} / {γc}",
            &[self.bond_factor(), tensile, self.gamma_c],
            self.bond_factor() * 0.7 * tensile / self.gamma_c,
        );
        trace.step(
            ANCHORAGE,
            "9.4.2.4",
            "lb = {φ} / 1000 × max({fyd} / (4 × {fbd}); 25)",
            &[bar * 1e3, self.fyd, bond],
            bar * (self.fyd / (4.0 * bond)).max(25.0),
        )
    }
}
