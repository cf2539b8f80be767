//! Cuts round the ends of walls and along their sides. A reaction at a wall's last node never
//! converges, nor does the shear on its centre line; what crosses a line that stands clear does.

use std::f64::consts::{PI, TAU};

use base::{Point, plane};
use geo::Buffer;
use model::{Floor, Wall};
use solver::Triple;

use super::forces::Cut;
use crate::{Loading, Region, Stiffness, Structure};

/// A perimeter's round corners become chords of this angle.
const CHORD_ANGLE: f64 = PI / 12.0;

/// A wall's free end, or the salient corner of two walls.
#[derive(Debug, Clone, Copy)]
pub struct WallTip {
    /// On the centre line.
    pub at: Point,
    /// Unit vectors from there along each wall, in either order; twice the same at a free end.
    pub along: [Point; 2],
    /// Of the wall, in m.
    pub thickness: f64,
    /// How much of each wall punches, from `at`, in m.
    pub length: f64,
}

impl WallTip {
    /// The open line at `distance` from the faces, anticlockwise round the tip with round corners.
    /// It starts and stops abreast of the points that lie `length` along each wall.
    pub fn perimeter(&self, distance: f64) -> Vec<Point> {
        let [a, b] = self.along;
        let [first, last] = if a.perp_dot(b) >= 0.0 { [b, a] } else { [a, b] };
        let normals = [first.perp(), -last.perp()];
        let half = self.thickness / 2.0;
        let faces = normals.map(|normal| self.at + normal * half);
        let outward = -(first + last).normalize_or(normals[1]);
        // A free end is square, and so is a corner whose mitre would be a spike.
        let mitre = half / outward.dot(normals[0]).max(1e-9);
        let arcs = if mitre <= 2.0 * half {
            vec![(self.at + outward * mitre, normals[0], normals[1])]
        } else {
            vec![(faces[0], normals[0], outward), (faces[1], outward, normals[1])]
        };
        let mut line = vec![faces[0] + first * self.length + normals[0] * distance];
        for (corner, from, to) in arcs {
            let sweep = (from.angle_to(to) + 1e-9).rem_euclid(TAU);
            let steps = (sweep / CHORD_ANGLE - 1e-6).ceil().max(1.0);
            let turned =
                |step: u32| Point::from_angle(sweep * f64::from(step) / steps).rotate(from);
            line.extend((0..=steps as u32).map(|step| corner + turned(step) * distance));
        }
        line.push(faces[1] + last * self.length + normals[1] * distance);
        line
    }
}

/// A length of wall, and the cuts that give its reaction.
#[derive(Debug, Clone)]
pub struct WallWindow<'a> {
    /// Its ends, as distances from the wall's start, in m.
    pub reach: [f64; 2],
    sides: [Cut<'a>; 2],
    /// The slab between the two sides.
    around: Cut<'a>,
    nodes_within: Vec<u32>,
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
        let on_nodes: f64 =
            self.nodes_within.iter().map(|&node| loading.nodal[node as usize][0]).sum();
        let [from_outside, on_beams] = self.around.load_across(loading);
        let between = on_nodes - from_outside[0] - on_beams[0];
        (self.sides.iter().map(shear).sum::<f64>() + between) / (self.reach[1] - self.reach[0])
    }
}

impl Structure {
    /// The cut along a tip's [perimeter](WallTip::perimeter). Its `shear` is the punching force.
    pub fn wall_tip_cut(&self, tip: &WallTip, distance: f64) -> Cut<'_> {
        self.cut(&tip.perimeter(distance))
    }

    /// Straight cuts on both sides of a wall, at `distance` from its faces, with the wall on their
    /// left: `shear` over [`Cut::length`] is the one-way shear toward it.
    ///
    /// Each is `window` long, or as long as fits, and overlaps the next by half or more. They keep
    /// `margins` from the wall's start and end, stay on the slab that the wall bears, and stop at
    /// `distance` from any other wall or column.
    pub fn wall_shear_cuts(
        &self,
        floor: &Floor,
        wall: usize,
        distance: f64,
        window: f64,
        margins: [f64; 2],
    ) -> Vec<Cut<'_>> {
        let side = WallSides::new(floor, wall, distance, margins);
        let clear = side.clear_of_others(distance);
        let mut cuts = Vec::new();
        for sense in [1.0, -1.0] {
            let on_slab = side.stretches_in(&self.layout.region, sense);
            for stretch in common(&on_slab, &side.stretches_in(&clear, sense)) {
                let lines = windows(stretch, window).map(|reach| side.line(reach, sense));
                cuts.extend(
                    lines.filter(|line| self.bears(side.wall, line)).map(|line| self.cut(&line)),
                );
            }
        }
        cuts
    }

    /// Windows along a wall for its reaction, laid as [`wall_shear_cuts`](Self::wall_shear_cuts)
    /// are, but half a window further from other supports: where walls meet, one is pressed
    /// and the other lifted by forces that cancel at the junction.
    pub fn wall_windows(
        &self,
        floor: &Floor,
        wall: usize,
        distance: f64,
        window: f64,
        margins: [f64; 2],
    ) -> Vec<WallWindow<'_>> {
        let side = WallSides::new(floor, wall, distance, margins);
        let clear = side.clear_of_others(distance + window / 2.0);
        let stretches = common(&side.stretches_in(&clear, 1.0), &side.stretches_in(&clear, -1.0));
        let reaches = stretches.into_iter().flat_map(|stretch| windows(stretch, window));
        let of_reach = |reach: [f64; 2]| {
            let lines = [1.0, -1.0].map(|sense| side.line(reach, sense));
            let ring = [lines[0][0], lines[0][1], lines[1][0], lines[1][1], lines[0][0]];
            let around = self.cut(&ring);
            let sides =
                lines.map(|line| self.cut(if self.bears(side.wall, &line) { &line } else { &[] }));
            WallWindow { reach, sides, nodes_within: self.nodes_within(&around), around }
        };
        reaches.map(of_reach).collect()
    }

    /// Whether the slab along a line reaches the wall beside it anywhere, as it does not across a
    /// joint or a shaft.
    fn bears(&self, wall: &Wall, [from, to]: &[Point; 2]) -> bool {
        let slab = &self.layout.region;
        (0..=8).map(|step| from.lerp(*to, f64::from(step) / 8.0)).any(|p| {
            let foot = plane::nearest_on_segment(p, wall.from, wall.to);
            let face = foot.move_towards(p, wall.thickness / 2.0 + 2e-3);
            slab.stretches(p, face, 1e-4) == [[0.0, 1.0]]
        })
    }

    /// The nodes on the left of a closed cut.
    fn nodes_within(&self, ring: &Cut) -> Vec<u32> {
        let Some(path) = &ring.path else { return Vec::new() };
        let (low, high) = plane::bounds(ring.line.iter().copied());
        let outside = high + (high - low) * Point::new(1.0, 0.618);
        let mut nodes = self.mesh.nodes_near(&self.layout, &ring.line, self.layout.spacing);
        nodes.extend(self.elements.bars[self.slab_bar_count()..].iter().flat_map(|bar| bar.nodes));
        nodes.extend(ring.nodes.keys());
        nodes.sort_unstable();
        nodes.dedup();
        nodes.retain(|node| {
            let from_seat = ring.nodes.get(node).map_or(0.0, |share| share.from_seat);
            from_seat + path.crossings(self.nodes()[*node as usize], outside) != 0.0
        });
        nodes
    }
}

/// The two lines beside a wall. A `sense` of one is its right side, and minus one its left.
struct WallSides<'a> {
    floor: &'a Floor,
    wall: &'a Wall,
    distance: f64,
    /// Within the margins, as distances from the wall's start.
    extent: [f64; 2],
}

impl<'a> WallSides<'a> {
    fn new(floor: &'a Floor, wall: usize, distance: f64, margins: [f64; 2]) -> Self {
        let wall = &floor.walls[wall];
        let length = wall.from.distance(wall.to);
        let [start, end] = margins.map(|margin| margin.clamp(0.0, length / 4.0));
        Self { floor, wall, distance, extent: [start, length - end] }
    }

    fn point(&self, station: f64, sense: f64) -> Point {
        let along = (self.wall.to - self.wall.from).normalize();
        self.wall.from + along * station
            - along.perp() * sense * (self.wall.thickness / 2.0 + self.distance)
    }

    /// With the wall on its left.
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

    /// The plan around the wall, less what lies within `clearance` of other supports.
    fn clear_of_others(&self, clearance: f64) -> Region {
        let own = self.wall.outline();
        let walls = self.floor.walls.iter().filter(|other| other.name != self.wall.name);
        let others =
            walls.map(Wall::outline).chain(self.floor.columns.iter().map(model::Column::outline));
        // A little less, so that a wall in line with this one does not graze the line.
        let clearance = 0.99 * clearance;
        let near = others.filter(|other| plane::gap(&own, other) < self.distance + clearance);
        let grown = near.flat_map(|other| plane::to_polygon(&other).buffer(clearance));
        let grown: Vec<Vec<Point>> = grown.map(|shape| plane::to_ring(shape.exterior())).collect();
        let (low, high) = plane::bounds(own);
        let around = plane::rectangle(low.midpoint(high), high - low + 4.0 * self.distance + 1.0);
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
