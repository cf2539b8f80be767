//! A joint as its rules see it: the perimeters that the code asks for, and a band for each set of bars.

use base::{ByDirection, Direction, Point};
use concrete::Face;

use super::band::{Band, Cut, Reach};
use super::lanes::{Frame, Side};
use super::soffit::Soffit;
use crate::codes::{Case, JointRules, Width};
use crate::geometry::{Lever, Perimeter};
use crate::stepped::Relief;
use crate::zone::Zone;
use crate::{Connection, Forces, Section, Support};

/// Bars run toward an edge when they are within 60° of its normal.
const TOWARD: f64 = 0.5 - 1e-6;

/// The bars of one face that cross a cut.
#[derive(Debug, Clone, Copy)]
pub(super) struct Bars {
    /// In m²/m.
    pub steel: f64,
    pub depth: f64,
    /// Whether the code's minimum stands for bars that were not given.
    pub is_assumed: bool,
}

/// One combination on one perimeter.
#[derive(Clone, Copy)]
pub(super) struct Loading<'a> {
    pub case: Case<'a>,
    pub combination: usize,
    /// The face that its punching force stretches.
    pub stretched: Face,
}

pub(super) struct Joint<'a> {
    pub zone: &'a Zone<'a>,
    pub connection: &'a Connection,
    pub rules: &'a dyn JointRules,
    soffit: Soffit<'a>,
    /// The shortest control perimeter, and any other of its kind.
    pub perimeters: Vec<&'a Perimeter>,
}

impl<'a> Joint<'a> {
    pub fn new(zone: &'a Zone<'a>, relief: &'a Relief, rules: &'a dyn JointRules) -> Self {
        let mut perimeters: Vec<&Perimeter> = zone.around_support().collect();
        let first = perimeters[0];
        perimeters.retain(|each| {
            each.situation == first.situation && (each.weight - first.weight).abs() < 1e-6
        });
        let soffit = Soffit::new(zone, relief);
        Self { zone, connection: zone.connection, rules, soffit, perimeters }
    }

    pub fn is_column(&self) -> bool {
        matches!(self.connection.support, Support::Column(_))
    }

    /// The face whose steel is the section's `rho`.
    fn usual_face(&self) -> Face {
        if self.is_column() { Face::Top } else { Face::Bottom }
    }

    /// A unit vector along one set of bars.
    pub fn along(&self, bars: Direction) -> Point {
        self.zone.site.bars.rotate(bars.unit())
    }

    pub fn frame(&self, bars: Direction) -> Frame<'a> {
        Frame::new(&self.zone.site, self.along(bars), self.along(bars.across()))
    }

    /// The levers that point into the slab from a free edge.
    pub fn edge_levers(&self) -> impl Iterator<Item = Lever> + use<> {
        self.perimeters[0].levers().into_iter().filter(Lever::is_at_edge)
    }

    /// That of the free edge toward which a line runs most squarely, if it runs toward one.
    fn edge_along(&self, along: Point) -> Option<Lever> {
        let squareness = |lever: &Lever| lever.direction.dot(along).abs();
        // Of two edges that are equally square, the nearer gives the narrower band.
        let rank = |lever: &Lever| squareness(lever) - 1e-6 * lever.inset.unwrap_or(0.0);
        let toward = self.edge_levers().filter(|lever| squareness(lever) >= TOWARD);
        toward.max_by(|a, b| rank(a).total_cmp(&rank(b)))
    }

    /// The side on which the slab lies, for bars that run toward a free edge.
    pub fn inward(&self, bars: Direction) -> Option<Side> {
        let along = self.along(bars);
        self.edge_along(along).map(|lever| Side::of(lever.direction.dot(along)))
    }

    pub fn bands(&self) -> ByDirection<Band> {
        ByDirection::from_fn(|bars| self.band(&self.frame(bars)))
    }

    /// The band of bars that would lie square to a free edge.
    pub fn band_along(&self, lever: &Lever) -> Band {
        self.band(&Frame::new(&self.zone.site, lever.direction, lever.direction.perp()))
    }

    fn band(&self, frame: &Frame) -> Band {
        let edge = self.edge_along(frame.along);
        let reach = match (self.rules.width(edge.is_some()), edge.and_then(|lever| lever.inset)) {
            (Width::Effective, Some(inset)) => {
                let is_other = |lever: &Lever| edge.is_some_and(|own| own.axis != lever.axis);
                let other = self.edge_levers().find(is_other);
                let aside = other.map(|lever| -lever.direction.dot(frame.across));
                // Bars that run along the second edge reach it; skew ones get no such width.
                let to_edge = aside.filter(|aside| aside.abs() > 0.99).map(Side::of);
                Reach::ByInset { inset, to_edge }
            }
            (Width::Effective, None) | (Width::ThreeThicknesses, _) => Reach::ByThickness,
        };
        Band::new(frame, &self.soffit, reach)
    }

    /// Every combination on each of its perimeters.
    pub fn loadings(&self) -> Vec<Loading<'a>> {
        let mut loadings = Vec::new();
        for &perimeter in &self.perimeters {
            let section = self.zone.section_on(perimeter, self.zone.control_distance());
            let combinations = self.connection.combinations.iter().enumerate();
            for (combination, forces) in combinations.filter(|(_, forces)| !forces.shear_only) {
                let usual = self.usual_face();
                loadings.push(Loading {
                    case: self.zone.case(perimeter, &section, combination),
                    combination,
                    stretched: if forces.n < 0.0 { usual.opposite() } else { usual },
                });
            }
        }
        loadings
    }

    pub fn forces(&self, loading: &Loading) -> Forces {
        Forces::of(&self.connection.combinations[loading.combination])
    }

    /// The real bars where the connection gives them, or else those of its sections.
    pub fn bars(&self, bars: Direction, band: &Band, side: Side, face: Face) -> Bars {
        let cut = &band.cuts[side];
        let from_sections = self.bars_of_sections(bars, cut, face);
        let Some(given) = self.connection.band_steel else { return from_sections };
        let given = given[bars.axis()];
        let (area, depth) = match face {
            Face::Top => (given.top_area, given.top_depth),
            Face::Bottom => (given.bottom_area, given.bottom_depth),
        };
        let depth = if depth <= 0.0 {
            from_sections.depth
        } else if cut.is_depth_limited() {
            depth.min(from_sections.depth)
        } else {
            depth
        };
        Bars { steel: area / band.width(), depth, is_assumed: false }
    }

    fn bars_of_sections(&self, bars: Direction, cut: &Cut, face: Face) -> Bars {
        let axis = bars.axis();
        let depth = match face {
            Face::Top => cut.top_depth(),
            Face::Bottom => cut.bottom_depth(),
        };
        if face == self.usual_face() {
            let steel = cut.mean_of(|section| section.rho[axis] * section.depth);
            return Bars { steel, depth, is_assumed: false };
        }
        let through = self.connection.bottom_steel.filter(|_| face == Face::Bottom);
        let known = |section: &Section| {
            let own = section.rho_reversed.map(|rho| rho[axis] * section.depth);
            own.or(through.map(|steel| steel[axis]))
        };
        let minimum = self.rules.minimum_steel(&self.connection.section);
        Bars {
            steel: cut.mean_of(|section| known(section).unwrap_or(minimum)),
            depth,
            is_assumed: cut.mean_of(|section| f64::from(known(section).is_none())) > 0.0,
        }
    }
}
