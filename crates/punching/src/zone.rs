//! One set of perimeters, around a support or around its head, under every combination.

use base::Point;

use crate::codes::{Case, Control, Detailing, Rules, Shape, Steel, Stresses};
use crate::geometry::{Corners, Offset, Perimeter, Site, TOLERANCE};
use crate::support::minimum_width;
use crate::trace::{Quantity, Trace};
use crate::{Connection, Section, Support};

/// The ratio taken for a face whose steel is not known: the minimum that the codes allow there.
pub(crate) const UNKNOWN_RHO: f64 = 0.001;

const EASED: Quantity = Quantity(
    "Eased, since the code asks only for a shorter perimeter",
    "Atenuada, pois a norma só exige um contorno mais curto",
    "MPa",
);

/// The worst pairing of a perimeter with a combination.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Governing {
    pub perimeter: usize,
    pub combination: usize,
    pub demand: f64,
    pub resistance: f64,
}

impl Governing {
    pub fn utilisation(&self) -> f64 {
        self.demand / self.resistance.max(1e-6)
    }
}

/// How the section changes with the distance from the support's face.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Profile {
    pub slab: Section,
    /// The head's section, how far it reaches, and whether it tapers.
    pub head: Option<(Section, f64, bool)>,
}

impl Profile {
    pub fn at(&self, distance: f64) -> Section {
        match self.head {
            Some((head, reach, tapered)) if distance <= reach + TOLERANCE => {
                let fallen = if tapered { distance / reach.max(TOLERANCE) } else { 0.0 };
                let depth = head.depth + (self.slab.depth - head.depth) * fallen;
                // The same bars run on through a taper, so their ratio would rise; it is held.
                Section { thickness: head.thickness + depth - head.depth, depth, ..head }
            }
            _ => self.slab,
        }
    }
}

pub(crate) struct Zone<'a> {
    pub connection: &'a Connection,
    pub rules: &'a dyn Rules,
    pub site: Site,
    profile: Profile,
    shape: Shape,
    /// The section on the control perimeter.
    pub section: Section,
    pub control: Vec<Perimeter>,
    /// For each combination.
    controls: Vec<Control>,
    /// The control check with the concrete alone.
    pub unreinforced: Governing,
    /// False around a head whose inside is checked too.
    pub is_innermost: bool,
}

impl<'a> Zone<'a> {
    pub fn new(
        connection: &'a Connection,
        rules: &'a dyn Rules,
        site: Site,
        profile: Profile,
    ) -> Self {
        let at_face = profile.at(0.0);
        let mut shape = rules.shape(at_face.thickness, at_face.depth, minimum_width(&site.hull));
        // Shear does not gather at a drop panel's corners as it does at a stiff support's.
        shape.straight_limit = shape.straight_limit.filter(|_| site.column.is_none());
        let control = site.perimeters(&Offset {
            distance: shape.control,
            corners: shape.corners,
            reduction: shape.reduction,
            straight_limit: shape.straight_limit,
            studs: &[],
        });
        let section = profile.at(shape.control);
        let unreinforced = Governing::default();
        let mut zone = Self {
            connection,
            rules,
            site,
            profile,
            shape,
            section,
            control,
            controls: Vec::new(),
            unreinforced,
            is_innermost: true,
        };
        zone.unreinforced = zone.governing(&zone.control, |p, c, trace| zone.concrete(p, c, trace));
        zone.controls =
            (0..connection.combinations.len()).map(|index| zone.summarise(index)).collect();
        zone
    }

    /// Whether the code wants shear reinforcement however strong the concrete is.
    pub fn must_have_steel(&self) -> bool {
        let connection = self.connection;
        connection.options.global_stability
            && connection.code.is_nbr()
            && matches!(connection.support, Support::Column(_))
            && self.is_innermost
    }

    pub fn needs_steel(&self) -> bool {
        self.unreinforced.utilisation() > 1.0 || self.must_have_steel()
    }

    fn summarise(&self, combination: usize) -> Control {
        let mut summary =
            Control { force: 0.0, length: self.control[0].whole_length, resistance: f64::MAX };
        for perimeter in &self.control {
            let (demand, resistance) = self.concrete(perimeter, combination, &mut Trace::off());
            // `max` and `min` would drop a NaN, and leave the other perimeters with no force.
            if !(demand.is_finite() && resistance.is_finite()) {
                return Control { force: f64::INFINITY, ..summary };
            }
            summary.force =
                summary.force.max(1000.0 * demand * perimeter.whole_length * self.section.depth);
            summary.resistance = summary.resistance.min(resistance / perimeter.weight);
        }
        summary
    }

    pub fn case<'p>(
        &self,
        perimeter: &'p Perimeter,
        section: &Section,
        combination: usize,
    ) -> Case<'p> {
        let forces = &self.connection.combinations[combination];
        let lifts = forces.n < 0.0;
        let reversed = || {
            let known = section.rho_reversed.unwrap_or(section.rho.map(|rho| rho.min(UNKNOWN_RHO)));
            known.map(|rho| rho.max(1e-5))
        };
        // The slab pushes down on a support and up on a load, so their moments lean opposite ways.
        let turned = lifts != matches!(self.connection.support, Support::Load(_));
        Case {
            perimeter,
            thickness: section.thickness,
            depth: section.depth,
            rho: if lifts { reversed() } else { section.rho },
            force: forces.n.abs(),
            moment: Point::new(forces.my, -forces.mx) * if turned { -1.0 } else { 1.0 },
            strip_moments: forces.strip_moments,
        }
    }

    pub fn section_at(&self, distance: f64) -> Section {
        self.profile.at(distance)
    }

    pub fn detailing(&self, system: base::shear::ShearSystem) -> Detailing {
        self.rules.detailing(self.section.thickness, self.section.depth, system)
    }

    pub fn governing(
        &self,
        perimeters: &[Perimeter],
        rate: impl Fn(&Perimeter, usize, &mut Trace) -> Stresses,
    ) -> Governing {
        let mut governing: Option<Governing> = None;
        for (perimeter, on) in perimeters.iter().enumerate() {
            for combination in 0..self.connection.combinations.len() {
                let (demand, resistance) = rate(on, combination, &mut Trace::off());
                // A formula that breaks down must fail the check, not drop out of the comparison.
                let rated = if demand.is_finite() && resistance.is_finite() {
                    Governing { perimeter, combination, demand, resistance }
                } else {
                    Governing { perimeter, combination, demand: 1e9, resistance: 0.0 }
                };
                let is_lower =
                    |so_far: Governing| rated.utilisation() > so_far.utilisation() * (1.0 + 1e-9);
                if governing.is_none_or(is_lower) {
                    governing = Some(rated);
                }
            }
        }
        governing.expect("a zone has a perimeter and a combination")
    }

    pub fn concrete(
        &self,
        perimeter: &Perimeter,
        combination: usize,
        trace: &mut Trace,
    ) -> Stresses {
        let case = self.case(perimeter, &self.section, combination);
        let stresses = (self.rules.demand(&case, trace), self.rules.concrete(&case, trace));
        weighed(perimeter, stresses, trace)
    }

    pub fn reinforced(
        &self,
        perimeter: &Perimeter,
        combination: usize,
        steel: &Steel,
        trace: &mut Trace,
    ) -> Stresses {
        let case = self.case(perimeter, &self.section, combination);
        let demand = self.rules.demand(&case, trace);
        let (demand, _) = weighed(perimeter, (demand, 0.0), trace);
        (demand, self.rules.reinforced(&case, steel, demand, trace))
    }

    /// The perimeters at the support's face, if the code checks it.
    pub fn face_perimeters(&self) -> Option<Vec<Perimeter>> {
        let reduction = self.shape.face?;
        let corners = Corners::Rounded;
        let studs = &[];
        Some(self.site.perimeters(&Offset {
            distance: 0.0,
            corners,
            reduction,
            straight_limit: None,
            studs,
        }))
    }

    pub fn face(&self, perimeter: &Perimeter, combination: usize, trace: &mut Trace) -> Stresses {
        let case = self.case(perimeter, &self.profile.at(0.0), combination);
        let stresses = self.rules.face(&case, &self.controls[combination], trace);
        // A code that draws a face and gives no formula for it fails there.
        weighed(perimeter, stresses.unwrap_or((f64::INFINITY, 0.0)), trace)
    }

    /// The perimeters beyond the steel. With no `studs`, they follow the last ring all round.
    pub fn outer_perimeters(
        &self,
        steel: &Steel,
        detailing: &Detailing,
        studs: &[Point],
    ) -> Vec<Perimeter> {
        let (distance, straight_limit) = match studs {
            [] => (steel.reach() + detailing.outer, self.shape.straight_limit),
            _ => (detailing.outer, detailing.outer_gap),
        };
        let reduction = self.shape.reduction;
        self.site.perimeters(&Offset {
            distance,
            corners: Corners::Rounded,
            reduction,
            straight_limit,
            studs,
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
        let case = self.case(perimeter, &self.profile.at(distance), combination);
        weighed(perimeter, self.rules.outer(&case, &self.controls[combination], trace), trace)
    }
}

fn weighed(perimeter: &Perimeter, (demand, resistance): Stresses, trace: &mut Trace) -> Stresses {
    let weight = perimeter.weight;
    if weight < 1.0 {
        trace.step(EASED, "", "τ* = {w} × {τ}", &[weight, demand], weight * demand);
    }
    (weight * demand, resistance)
}
