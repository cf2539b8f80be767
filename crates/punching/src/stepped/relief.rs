//! The sections of the slab along a ray. Points are measured from the support's centre.

use base::{Point, plane};

use crate::geometry::Hull;
use crate::{Connection, Section};

/// A stretch shorter than this, in m, is the rounding of two outlines that abut.
const SLIVER: f64 = 1e-4;

/// A length of a ray in one section. At a step in level it has no length.
#[derive(Debug, Clone, Copy)]
pub(super) struct Stretch {
    pub start: f64,
    pub end: f64,
    pub section: Section,
}

#[derive(Debug)]
struct Patch {
    ring: Vec<Point>,
    section: Section,
    level: f64,
}

/// The slab's sections around a support.
#[derive(Debug)]
pub(crate) struct Relief {
    /// The section wherever no patch is.
    pub(super) slab: Section,
    patches: Vec<Patch>,
    outline: Vec<Point>,
}

impl Relief {
    pub fn of(connection: &Connection) -> Self {
        let centre = connection.support.centre();
        let local = |ring: &[Point]| ring.iter().map(|point| *point - centre).collect();
        let patches = connection.regions.iter().map(|region| Patch {
            ring: local(&region.outline),
            section: region.section,
            level: region.level,
        });
        Self {
            slab: connection.section,
            patches: patches.collect(),
            outline: local(&connection.outline),
        }
    }

    /// Whether the connection has one section only.
    pub fn is_plain(&self) -> bool {
        self.patches.is_empty()
    }

    pub(super) fn deepest(&self) -> f64 {
        self.patches.iter().map(|patch| patch.section.depth).fold(self.slab.depth, f64::max)
    }

    pub(super) fn corners(&self) -> impl Iterator<Item = Point> {
        self.patch_corners().chain(self.outline.iter().copied())
    }

    pub fn patch_corners(&self) -> impl Iterator<Item = Point> {
        self.patches.iter().flat_map(|patch| &patch.ring).copied()
    }

    /// Each section on the slab within `length` of `origin`, and where it starts. Empty if the
    /// connection has one section only.
    pub fn sections_along(&self, origin: Point, way: Point, length: f64) -> Vec<(f64, Section)> {
        if self.is_plain() {
            return Vec::new();
        }
        let stretches = self.along(origin, way, [0.0, length]);
        stretches.into_iter().map(|stretch| (stretch.start, stretch.section)).collect()
    }

    /// The one section within `reach` of a hull, if no patch has a side there.
    pub(super) fn uniform_around(&self, hull: &Hull, reach: f64) -> Option<Section> {
        let mut sides = self.patches.iter().flat_map(|patch| plane::sides(&patch.ring));
        let is_clear = sides.all(|(a, b)| hull.distance_to_segment(a, b) > reach);
        is_clear.then(|| self.at(hull.centre()).0)
    }

    /// The section at a point, and its level.
    fn at(&self, point: Point) -> (Section, f64) {
        let patch = self.patches.iter().rev().find(|patch| plane::contains(&patch.ring, point));
        patch.map_or((self.slab, 0.0), |patch| (patch.section, patch.level))
    }

    fn is_on_slab(&self, point: Point) -> bool {
        self.outline.is_empty() || plane::contains(&self.outline, point)
    }

    /// What lies on the slab between two distances along the unit vector `way` from `origin`.
    pub(super) fn along(&self, origin: Point, way: Point, [from, to]: [f64; 2]) -> Vec<Stretch> {
        let crossing = |(a, b): (Point, Point)| {
            let side_of_a = way.perp_dot(a - origin);
            let side_of_b = way.perp_dot(b - origin);
            let crosses = (side_of_a > 0.0) != (side_of_b > 0.0);
            crosses.then(|| (a.lerp(b, side_of_a / (side_of_a - side_of_b)) - origin).dot(way))
        };
        let rings = self.patches.iter().map(|patch| &patch.ring).chain([&self.outline]);
        let crossings = rings.flat_map(|ring| plane::sides(ring)).filter_map(crossing);
        let mut marks: Vec<f64> = crossings.filter(|mark| (from..to).contains(mark)).collect();
        marks.extend([from, to]);
        marks.sort_by(f64::total_cmp);

        let mut stretches = Vec::new();
        let mut previous: Option<(Section, f64)> = None;
        for pair in marks.windows(2).filter(|pair| pair[1] - pair[0] > SLIVER) {
            let start = pair[0];
            let end = pair[1];
            let middle = origin + way * start.midpoint(end);
            if !self.is_on_slab(middle) {
                previous = None;
                continue;
            }
            let here = self.at(middle);
            let step = previous.replace(here).and_then(|before| common_section(before, here));
            stretches.extend(step.map(|section| Stretch { start, end: start, section }));
            stretches.push(Stretch { start, end, section: here.0 });
        }
        stretches
    }
}

/// The concrete that two parts at different levels share, where it is less than the thinner part.
fn common_section(a: (Section, f64), b: (Section, f64)) -> Option<Section> {
    let top = a.1.min(b.1);
    let soffit = (a.1 - a.0.thickness).max(b.1 - b.0.thickness);
    let thinner = if a.0.thickness <= b.0.thickness { a.0 } else { b.0 };
    let lost = thinner.thickness - (top - soffit);
    let depth = (thinner.depth - lost).max(0.01);
    let thickness = thinner.thickness - thinner.depth + depth;
    (lost > SLIVER).then_some(Section { thickness, depth, ..thinner })
}
