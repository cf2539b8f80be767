//! The demand and the resistance on one perimeter under one combination.

use super::Zone;
use crate::codes::{Case, Steel, Stresses, one_way};
use crate::geometry::{Perimeter, Situation};
use crate::trace::{Quantity, Trace, demand_of, resistance_of};
use crate::{Section, summing};

const EASED: Quantity = Quantity(
    "Eased, since the code asks only for a shorter perimeter",
    "Atenuada, pois a norma só exige um contorno mais curto",
    "MPa",
);

impl Zone<'_> {
    fn demand(&self, case: &Case, trace: &mut Trace) -> f64 {
        if is_beam(case) { one_way::demand(case, trace) } else { self.rules.demand(case, trace) }
    }

    fn plain_resistance(&self, case: &Case, trace: &mut Trace) -> f64 {
        if is_beam(case) {
            let rho = one_way::steel_ratio(case, self.site.bars, trace);
            self.rules.one_way(case, rho, trace)
        } else {
            self.rules.concrete(case, trace)
        }
    }

    /// The demand on the perimeter's mean section, against the sum of its segments' resistances.
    fn stresses(
        &self,
        (perimeter, distance): (&Perimeter, f64),
        combination: usize,
        trace: &mut Trace,
        rate: impl Fn(&Case, &mut Trace) -> Stresses,
    ) -> Stresses {
        let mean = self.section_on(perimeter, distance);
        let case = self.case(perimeter, &mean, combination);
        if summing::is_uniform(perimeter) {
            return weighed(perimeter, rate(&case, trace), trace);
        }
        let (demand, _) = demand_of(trace, |trace| rate(&case, trace));
        let of_section = |section: &Section, trace: &mut Trace| {
            let case = self.case(perimeter, section, combination);
            resistance_of(trace, |trace| rate(&case, trace)).1
        };
        weighed(
            perimeter,
            (demand, summing::resistance(perimeter, &mean, trace, of_section)),
            trace,
        )
    }

    pub fn concrete(
        &self,
        perimeter: &Perimeter,
        combination: usize,
        trace: &mut Trace,
    ) -> Stresses {
        self.stresses((perimeter, self.shape.control), combination, trace, |case, trace| {
            (self.demand(case, trace), self.plain_resistance(case, trace))
        })
    }

    pub fn reinforced(
        &self,
        perimeter: &Perimeter,
        combination: usize,
        steel: &Steel,
        trace: &mut Trace,
    ) -> Stresses {
        let mean = self.section_on(perimeter, self.shape.control);
        let demand = self.demand(&self.case(perimeter, &mean, combination), trace);
        let (demand, _) = weighed(perimeter, (demand, 0.0), trace);
        let of_section = |section: &Section, trace: &mut Trace| {
            let case = self.case(perimeter, section, combination);
            // Rings around the support do not reach across a beam's whole width.
            if is_beam(&case) {
                return self.plain_resistance(&case, trace);
            }
            self.rules.reinforced(&case, steel, demand * mean.depth / section.depth, trace)
        };
        (demand, summing::resistance(perimeter, &mean, trace, of_section))
    }

    pub fn face(&self, perimeter: &Perimeter, combination: usize, trace: &mut Trace) -> Stresses {
        self.stresses((perimeter, 0.0), combination, trace, |case, trace| {
            // A code that draws a face and gives no formula for it fails there.
            let stresses = self.rules.face(case, &self.controls[combination], trace);
            stresses.unwrap_or((f64::INFINITY, 0.0))
        })
    }

    /// `distance` is the outer perimeter's, from the support's face.
    pub fn outer(
        &self,
        perimeter: &Perimeter,
        combination: usize,
        distance: f64,
        trace: &mut Trace,
    ) -> Stresses {
        self.stresses((perimeter, distance), combination, trace, |case, trace| {
            if is_beam(case) {
                (self.demand(case, trace), self.plain_resistance(case, trace))
            } else {
                self.rules.outer(case, &self.controls[combination], trace)
            }
        })
    }
}

fn is_beam(case: &Case) -> bool {
    case.perimeter.situation == Situation::Strip
}

fn weighed(perimeter: &Perimeter, (demand, resistance): Stresses, trace: &mut Trace) -> Stresses {
    let weight = perimeter.weight;
    if weight < 1.0 {
        trace.step(EASED, "", "τ* = {w} × {τ}", &[weight, demand], weight * demand);
    }
    (weight * demand, resistance)
}
