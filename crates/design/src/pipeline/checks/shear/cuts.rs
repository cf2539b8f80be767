//! A straight cut: its shear under the worst combination, and its resistance summed part by part.

use std::collections::BTreeMap;

use analysis::Cut;
use base::{Point, Quantity, Trace};

use super::section::ShearSection;
use super::stirrups::StirrupResistance;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::forces::UltimateForces;
use crate::pipeline::checks::rating::Rating;
use crate::pipeline::named::DESIGN_SHEAR;
use crate::pipeline::steel::Steel;
use crate::pipeline::subjects::has_local_load;

const ACROSS: Quantity = Quantity("Force across the cut", "Força que atravessa o corte", "kN");
const LENGTH: Quantity = Quantity("Length of the cut", "Comprimento do corte", "m");
const MEAN_RESISTANCE: Quantity =
    Quantity("Mean resistance of the cut", "Resistência média do corte", "kN/m");
const PART_FORCE: Quantity = Quantity("Force that it resists", "Força que resiste", "kN");
const PART_LENGTH: Quantity = Quantity("Length in this section", "Comprimento nesta seção", "m");
const WITH_STIRRUPS: Quantity = Quantity(
    "Resistance with the ribs' stirrups",
    "Resistência com os estribos das nervuras",
    "kN/m",
);

/// Shear is averaged over this many thicknesses, since a slab spreads a peak.
pub(super) const WINDOW: f64 = 4.0;

/// The reinforced floor under its ultimate forces.
pub(super) struct Slab<'a> {
    pub basis: &'a DesignBasis<'a>,
    pub steel: &'a Steel<'a>,
    pub forces: &'a UltimateForces<'a>,
}

/// Where the shear is taken, for cuts that stand at a distance from a face on their left.
#[derive(Debug, Clone, Copy)]
pub(super) enum Station {
    /// At the cut, unless a concentrated load lies between it and the face (ACI 318-19, 8.4.3.2).
    AtDepth(f64),
    AtFace(f64),
}

/// The length of a cut that lies in one part of the slab.
#[derive(Debug, Clone)]
pub(super) struct CutPart {
    /// Each with its length.
    pub cells: Vec<(usize, f64)>,
    pub section: ShearSection,
}

#[derive(Debug, Clone)]
pub(super) struct LoadedCut {
    pub at: Point,
    pub normal: Point,
    pub parts: Vec<CutPart>,
    /// On each metre.
    shear: f64,
    moment: f64,
    /// How far it lies in a cantilever, and the slab's thickness there.
    cantilever: (f64, f64),
}

impl CutPart {
    fn length(&self) -> f64 {
        self.cells.iter().map(|(_, length)| length).sum()
    }
}

impl Slab<'_> {
    /// The slab's thickness at a point, less its cover.
    pub fn depth_at(&self, at: Point) -> f64 {
        let layout = self.steel.layout();
        layout.parts[layout.part_at(at)].section.thickness - self.basis.floor.slab.cover
    }

    /// Cuts that lie in one line, taken as one. `max_depth` limits their effective depth.
    pub fn load(&self, cuts: &[Cut], station: Station, max_depth: f64) -> LoadedCut {
        let lines: Vec<[Point; 2]> =
            cuts.iter().map(|cut| [cut.line()[0], cut.line()[1]]).collect();
        let unloaded = self.unloaded(&lines, max_depth);
        let length: f64 = cuts.iter().map(Cut::length).sum();
        let (Station::AtDepth(distance) | Station::AtFace(distance)) = station;
        let to_face = unloaded.normal * (distance - 1e-3);
        let rings = lines.iter().map(|&[from, to]| [from, to, to + to_face, from + to_face]);
        let counts = |ring: &[Point; 4]| match station {
            Station::AtDepth(_) => has_local_load(&self.basis.floor, ring),
            Station::AtFace(_) => true,
        };
        let structure = self.steel.structure();
        let between: Vec<_> = rings.filter(counts).map(|ring| structure.enclosure(&ring)).collect();

        if let Some(across_frame) = self.forces.across_frame {
            let along = base::Direction::nearest_to(unloaded.normal);
            let at = unloaded.at;
            let each = self.forces.iter().map(|each| across_frame(each.combination, along, at));
            return unloaded.under_worst(self.basis, each.collect());
        }
        let resultants = self.forces.measure(|moved, stiffness, loading| {
            let across = cuts.iter().map(|cut| cut.forces(moved, stiffness, loading).slab);
            let [shear, moment] = across
                .fold([0.0; 2], |[shear, moment], next| [shear + next.shear, moment + next.moment]);
            let load: f64 = between.iter().map(|within| within.load(loading)).sum();
            [shear, shear + load, moment].map(|whole| whole / length)
        });
        let larger =
            |[at_cut, at_face, moment]: [f64; 3]| [at_cut.abs().max(at_face.abs()), moment];
        unloaded.under_worst(self.basis, resultants.into_iter().map(larger).collect())
    }

    /// Lines on the slab, with no force yet.
    pub fn unloaded(&self, lines: &[[Point; 2]], max_depth: f64) -> LoadedCut {
        let layout = self.steel.layout();
        let [from, to] = lines[0];
        let normal = (to - from).normalize().perp();
        let mut by_part = BTreeMap::<usize, Vec<(usize, f64)>>::new();
        for &[from, to] in lines {
            for ends in layout.grid.cuts(from, to).windows(2) {
                let cell = layout.grid.cell_at(from.lerp(to, ends[0].midpoint(ends[1])));
                let length = (ends[1] - ends[0]) * from.distance(to);
                by_part.entry(layout.part_of(cell)).or_default().push((cell, length));
            }
        }
        let part = |cells: Vec<(usize, f64)>| {
            let section = ShearSection::new(self.basis, self.steel, &cells, normal);
            CutPart { cells, section: section.no_deeper_than(max_depth) }
        };
        let longest =
            lines.iter().max_by(|a, b| a[0].distance(a[1]).total_cmp(&b[0].distance(b[1])));
        let at = longest.map_or(from, |[from, to]| from.midpoint(*to));
        let spanning = self.basis.supports().spanning_at(at);
        let share = spanning.map_or(0.0, |spanning| spanning.cantilever_share());
        LoadedCut {
            at,
            normal,
            parts: by_part.into_values().map(part).collect(),
            shear: 0.0,
            moment: 0.0,
            cantilever: (share, layout.parts[layout.part_at(at)].section.thickness),
        }
    }
}

impl LoadedCut {
    /// Each of `forces` is a shear and a moment on a metre.
    pub fn under_worst(mut self, basis: &DesignBasis, forces: Vec<[f64; 2]>) -> Self {
        let none = StirrupResistance::default();
        let mut worst = (f64::NEG_INFINITY, 0.0, 0.0);
        for [shear, moment] in forces {
            self.moment = moment;
            let utilisation =
                shear.abs() / self.resistance(basis, &none, &mut Trace::off()).max(1e-9);
            if utilisation > worst.0 || utilisation.is_nan() {
                worst = (utilisation, shear.abs(), moment);
            }
        }
        (_, self.shear, self.moment) = worst;
        self
    }

    fn length(&self) -> f64 {
        self.parts.iter().map(CutPart::length).sum()
    }

    pub fn demand(&self, basis: &DesignBasis, trace: &mut Trace) -> f64 {
        let length = trace.given(LENGTH, "b", self.length());
        let force = trace.given(ACROSS, "V", self.shear * length);
        let (share, thickness) = self.cantilever;
        let factor = basis.cantilever_factor(share, thickness, trace);
        let equation = if factor > 1.0 { "VSd = {V} / {b} × {γn}" } else { "VSd = {V} / {b}" };
        trace.step(DESIGN_SHEAR, "", equation, &[force, length, factor], factor * self.shear)
    }

    pub fn resistance(
        &self,
        basis: &DesignBasis,
        stirrups: &StirrupResistance,
        trace: &mut Trace,
    ) -> f64 {
        let of_part = |part: &CutPart, trace: &mut Trace| {
            let reinforced = stirrups.across(&part.cells, self.normal);
            if reinforced > part.section.resistance(basis, self.moment, &mut Trace::off()) {
                trace.given(WITH_STIRRUPS, "VRd", reinforced)
            } else {
                part.section.resistance(basis, self.moment, trace)
            }
        };
        if let [only] = &self.parts[..] {
            return of_part(only, trace);
        }
        let mut force = 0.0;
        for (part, number) in self.parts.iter().zip(1..) {
            force += trace.numbered(number, |trace| {
                let numbers = [of_part(part, trace), trace.given(PART_LENGTH, "b", part.length())];
                trace.step(PART_FORCE, "", "R = {VRd} × {b}", &numbers, numbers[0] * numbers[1])
            });
        }
        let length = self.length();
        trace.step(MEAN_RESISTANCE, "", "VRd,m = {ΣR} / {b}", &[force, length], force / length)
    }

    pub fn rate(
        &self,
        basis: &DesignBasis,
        stirrups: &StirrupResistance,
        trace: &mut Trace,
    ) -> Rating {
        Rating {
            demand: self.demand(basis, trace),
            capacity: self.resistance(basis, stirrups, trace),
            at: Some(self.at),
            clause: basis.code.shear_clause(),
        }
    }
}
