//! Cuts along the sides of a wall or another line, for one-way shear and for a wall's reaction.
//! They stand clear of the centre line, where neither converges.

use base::{Point, plane};
use geo::Buffer;
use model::{Floor, Wall};
use solver::Triple;

use super::enclosure::Enclosure;
use super::forces::Cut;
use crate::{Loading, Region, Stiffness, Structure};

/// A straight wall, beam, load or step, and where cuts beside it are wanted.
#[derive(Debug, Clone)]
pub struct Alongside {
    /// One end of its centre line.
    pub from: Point,
    /// The other end.
    pub to: Point,
    /// Between its faces; nil for a line.
    pub width: f64,
    /// From each face to the cuts.
    pub distance: f64,
    /// What the cuts leave out at its start and its end, each at most a quarter of its length.
    pub margins: [f64; 2],
    /// Outlines that the cuts stay away from, each by its own clearance.
    pub obstacles: Vec<(Vec<Point>, f64)>,
}

impl Alongside {
    /// One of a floor's walls, with cuts that keep `clearance` from other walls and columns.
    pub fn wall(floor: &Floor, wall: usize, distance: f64, clearance: f64, margin: f64) -> Self {
        let own = &floor.walls[wall];
        let walls = floor.walls.iter().filter(|other| other.name != own.name);
        let others =
            walls.map(Wall::outline).chain(floor.columns.iter().map(model::Column::outline));
        Self {
            from: own.from,
            to: own.to,
            width: own.thickness,
            distance,
            margins: [margin; 2],
            obstacles: others.map(|outline| (outline, clearance)).collect(),
        }
    }
}

/// A length of wall, and the cuts that give its reaction.
#[derive(Debug, Clone)]
pub struct WallWindow<'a> {
    /// Its ends, as distances from the wall's start, in m.
    pub reach: [f64; 2],
    sides: [Cut<'a>; 2],
    /// The slab between the two sides.
    between: Enclosure<'a>,
}

impl WallWindow<'_> {
    /// The mean downward force on the wall in kN/m, negative where the floor lifts: what slab and
    /// beams bring across the two sides, and the load between them. It is linear, as a cut's is.
    pub fn reaction(
        &self,
        displacements: &[Triple],
        stiffness: &Stiffness,
        loading: &Loading,
    ) -> f64 {
        let shear = |side: &Cut| side.forces(displacements, stiffness, loading).total().shear;
        let between = self.between.load(loading);
        (self.sides.iter().map(shear).sum::<f64>() + between) / (self.reach[1] - self.reach[0])
    }
}

impl Structure {
    /// Straight cuts on both sides of a line, with the line on their left: `shear` over
    /// [`Cut::length`] is the one-way shear toward it.
    ///
    /// Each is `window` long, or as long as fits, and overlaps the next by half or more. They stay
    /// on the slab that reaches the line. There are none where obstacles leave no room.
    pub fn shear_cuts(&self, member: &Alongside, window: f64) -> Vec<Cut<'_>> {
        let side = Sides::new(member);
        let clear = side.clear_of_obstacles();
        let mut cuts = Vec::new();
        for sense in [1.0, -1.0] {
            let on_slab = side.stretches_in(&self.layout.region, sense);
            for stretch in common(&on_slab, &side.stretches_in(&clear, sense)) {
                // From edge to edge a cut is exact, however short it is.
                let is_neck = on_slab.contains(&stretch) && side.is_inner(stretch);
                if !is_neck && side.is_remnant(stretch, member.distance) {
                    continue;
                }
                let lines = windows(stretch, window).map(|reach| side.line(reach, sense));
                cuts.extend(
                    lines.filter(|line| self.bears(member, line)).map(|line| self.cut(&line)),
                );
            }
        }
        cuts
    }

    /// Windows along a wall for its reaction, laid as [`shear_cuts`](Self::shear_cuts)
    /// are, but half a window further from other supports: where walls meet, one is pressed
    /// and the other lifted by forces that cancel at the junction.
    pub fn wall_windows(
        &self,
        floor: &Floor,
        wall: usize,
        distance: f64,
        window: f64,
        margin: f64,
    ) -> Vec<WallWindow<'_>> {
        let member = Alongside::wall(floor, wall, distance, distance + window / 2.0, margin);
        let side = Sides::new(&member);
        let clear = side.clear_of_obstacles();
        let stretches = common(&side.stretches_in(&clear, 1.0), &side.stretches_in(&clear, -1.0));
        let stretches =
            stretches.into_iter().filter(|&stretch| !side.is_remnant(stretch, window / 2.0));
        let reaches = stretches.flat_map(|stretch| windows(stretch, window));
        let of_reach = |reach: [f64; 2]| {
            let lines = [1.0, -1.0].map(|sense| side.line(reach, sense));
            let between = self.enclosure(lines.as_flattened());
            let sides =
                lines.map(|line| self.cut(if self.bears(&member, &line) { &line } else { &[] }));
            WallWindow { reach, sides, between }
        };
        reaches.map(of_reach).collect()
    }

    /// Whether the slab along a cut reaches the member beside it anywhere, as it does not across a
    /// joint or a shaft.
    fn bears(&self, member: &Alongside, [from, to]: &[Point; 2]) -> bool {
        let slab = &self.layout.region;
        (0..=8).map(|step| from.lerp(*to, f64::from(step) / 8.0)).any(|p| {
            let foot = plane::nearest_on_segment(p, member.from, member.to);
            let face = foot.move_towards(p, member.width / 2.0 + 2e-3);
            slab.stretches(p, face, 1e-4) == [[0.0, 1.0]]
        })
    }
}

/// The two lines beside a member. A `sense` of one is its right side, and minus one its left.
struct Sides<'a> {
    member: &'a Alongside,
    /// Within the margins, as distances from its start.
    extent: [f64; 2],
}

impl<'a> Sides<'a> {
    fn new(member: &'a Alongside) -> Self {
        let length = member.from.distance(member.to);
        let [start, end] = member.margins.map(|margin| margin.clamp(0.0, length / 4.0));
        Self { member, extent: [start, length - end] }
    }

    /// Whether a stretch reaches neither margin.
    fn is_inner(&self, [start, end]: [f64; 2]) -> bool {
        start > self.extent[0] + 1e-6 && end < self.extent[1] - 1e-6
    }

    /// Whether a stretch was cut down to under `minimum`, too short for a mean to converge.
    fn is_remnant(&self, [start, end]: [f64; 2], minimum: f64) -> bool {
        end - start < minimum.min(self.extent[1] - self.extent[0]) - 1e-6
    }

    fn point(&self, station: f64, sense: f64) -> Point {
        let Alongside { from, to, width, distance, .. } = *self.member;
        let along = (to - from).normalize();
        from + along * station - along.perp() * sense * (width / 2.0 + distance)
    }

    /// With the member on its left.
    fn line(&self, [start, end]: [f64; 2], sense: f64) -> [Point; 2] {
        let stations = if sense > 0.0 { [start, end] } else { [end, start] };
        stations.map(|station| self.point(station, sense))
    }

    fn stretches_in(&self, region: &Region, sense: f64) -> Vec<[f64; 2]> {
        let [start, end] = self.extent;
        let stretches = region.stretches(self.point(start, sense), self.point(end, sense), 0.0);
        stretches
            .into_iter()
            .map(|shares| shares.map(|share| start + share * (end - start)))
            .collect()
    }

    /// The plan around the member, less the obstacles and their clearances.
    fn clear_of_obstacles(&self) -> Region {
        let lines = [1.0, -1.0].map(|sense| self.line(self.extent, sense));
        let own = lines.as_flattened();
        let (low, high) = plane::bounds(own.iter().copied());
        let mut grown: Vec<Vec<Point>> = Vec::new();
        for (outline, clearance) in &self.member.obstacles {
            // A little less, so that a wall in line with this one does not graze the line.
            let clearance = 0.99 * clearance;
            let (start, end) = plane::bounds(outline.iter().copied());
            let is_abreast = (start - high).max(low - end).max_element() < clearance;
            if is_abreast && plane::gap(own, outline) < clearance {
                let shapes = plane::to_polygon(outline).buffer(clearance);
                grown.extend(shapes.iter().map(|shape| plane::to_ring(shape.exterior())));
            }
        }
        let around = plane::rectangle(low.midpoint(high), high - low + 1.0);
        Region::of_ring(&around).without(grown.iter().map(Vec::as_slice))
    }
}

/// The lengths that two lists of stretches share.
fn common(first: &[[f64; 2]], second: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let pairs = first.iter().flat_map(|a| second.iter().map(|b| [a[0].max(b[0]), a[1].min(b[1])]));
    pairs.filter(|[start, end]| end - start > 1e-3).collect()
}

fn windows([start, end]: [f64; 2], window: f64) -> impl Iterator<Item = [f64; 2]> {
    let window = window.max(0.01).min(end - start);
    let slack = end - start - window;
    let steps = (2.0 * slack / window - 1e-6).ceil().max(0.0);
    (0..=steps as u32).map(move |step| {
        let from = start + slack * f64::from(step) / steps.max(1.0);
        [from, from + window]
    })
}
