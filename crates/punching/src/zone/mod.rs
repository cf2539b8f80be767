//! One set of perimeters, around a support or around its head, under every combination.

mod stresses;

use base::Point;

use crate::codes::{Case, Control, Detailing, Rules, Shape, Steel, Stresses};
use crate::geometry::{Corners, Offset, Perimeter, Site, Situation};
use crate::profile::{Profile, control_crack, control_section};
use crate::stepped::{Crack, Relief, mean_section};
use crate::support::minimum_width;
use crate::trace::Trace;
use crate::{Connection, Section, Support};

/// The ratio taken for a face whose steel is not known: the minimum that the codes allow there.
pub(crate) const UNKNOWN_RHO: f64 = 0.001;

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

pub(crate) struct Zone<'a> {
    pub connection: &'a Connection,
    pub rules: &'a dyn Rules,
    pub site: Site,
    relief: &'a Relief,
    profile: Profile,
    shape: Shape,
    /// The thinnest section on the control perimeter, which sets the detailing.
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
        relief: &'a Relief,
        site: Site,
        profile: Profile,
    ) -> Self {
        let width = minimum_width(&site.hull);
        let (section, sized_for) = control_section(rules, relief, &site.hull, &profile);
        let mut shape = rules.shape(sized_for.thickness, sized_for.depth, width);
        // Shear does not gather at a drop panel's corners as it does at a stiff support's.
        shape.straight_limit = shape.straight_limit.filter(|_| site.column.is_none());
        let mut control = site.perimeters(&Offset {
            distance: shape.control,
            corners: shape.corners,
            reduction: shape.reduction,
            straight_limit: shape.straight_limit,
            studs: &[],
        });
        let crack = control_crack(rules, &site.hull, &profile);
        control.iter_mut().for_each(|perimeter| crack.cut(relief, perimeter));
        let segments = control.iter().flat_map(|perimeter| &perimeter.segments);
        let thinnest = segments.map(|each| each.section).min_by(|a, b| a.depth.total_cmp(&b.depth));
        let section = thinnest.unwrap_or(section);
        let unreinforced = Governing::default();
        let mut zone = Self {
            connection,
            rules,
            site,
            relief,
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

    /// The control perimeters that are not a beam's sections, or those if there is no other.
    pub fn around_support(&self) -> impl Iterator<Item = &Perimeter> {
        let is_strip = |perimeter: &Perimeter| perimeter.situation == Situation::Strip;
        let has_no_other = self.control.iter().all(is_strip);
        self.control.iter().filter(move |perimeter| has_no_other || !is_strip(perimeter))
    }

    fn summarise(&self, combination: usize) -> Control {
        let mut summary =
            Control { force: 0.0, length: self.control[0].whole_length, resistance: f64::MAX };
        for perimeter in self.around_support() {
            let (demand, resistance) = self.concrete(perimeter, combination, &mut Trace::off());
            // `max` and `min` would drop a NaN, and leave the other perimeters with no force.
            if !(demand.is_finite() && resistance.is_finite()) {
                return Control { force: f64::INFINITY, ..summary };
            }
            let depth = self.section_on(perimeter, self.shape.control).depth;
            summary.force = summary.force.max(1000.0 * demand * perimeter.whole_length * depth);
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
            is_innermost: self.is_innermost,
        }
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

    /// The mean section of a perimeter that lies `distance` from the face.
    pub fn section_on(&self, perimeter: &Perimeter, distance: f64) -> Section {
        mean_section(&perimeter.segments).unwrap_or_else(|| self.profile.at(distance))
    }

    pub fn control_distance(&self) -> f64 {
        self.shape.control
    }

    /// The perimeters at the support's face, if the code checks it.
    pub fn face_perimeters(&self) -> Option<Vec<Perimeter>> {
        let reduction = self.shape.face?;
        let corners = Corners::Rounded;
        let studs = &[];
        let offset = Offset { distance: 0.0, corners, reduction, straight_limit: None, studs };
        Some(self.divided(&offset, Crack::at_face(self.profile.at(0.0))))
    }

    fn divided(&self, offset: &Offset, crack: Crack) -> Vec<Perimeter> {
        let mut perimeters = self.site.perimeters(offset);
        perimeters.iter_mut().for_each(|perimeter| crack.cut(self.relief, perimeter));
        perimeters
    }

    /// The perimeters beyond the steel. With no `studs`, they follow the last ring all round.
    pub fn outer_perimeters(
        &self,
        steel: &Steel,
        detailing: &Detailing,
        studs: &[Point],
    ) -> Vec<Perimeter> {
        let (start, straight_limit) = match studs {
            [] => (steel.reach(), self.shape.straight_limit),
            _ => (0.0, detailing.outer_gap),
        };
        let crack = Crack {
            run: detailing.outer / self.section.depth,
            start,
            behind: steel.reach(),
            own: self.profile.at(steel.reach() + detailing.outer),
            own_depth: self.profile.at(self.shape.control).depth,
        };
        let offset = Offset {
            distance: start + detailing.outer,
            corners: Corners::Rounded,
            reduction: self.shape.reduction,
            straight_limit,
            studs,
        };
        self.divided(&offset, crack)
    }
}
