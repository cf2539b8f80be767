//! From a polyline to the links of the mesh that it crosses.

use std::collections::BTreeMap;

use base::{Point, plane};

use super::forces::{Cut, EndFace};
use super::links::Links;
use super::path::{End, Path};
use crate::element::{add, referred};
use crate::geometry::ON_EDGE;
use crate::mesh::{Corner, Face};
use crate::{Region, Structure};

/// No node of a grillage lies further than this from its slab, in spacings.
const OVERRUN: f64 = 1.5;

impl Structure {
    /// The cut along a polyline, which is closed if it ends where it starts. It may cross openings
    /// and run past the slab's edges.
    ///
    /// Whatever lies on the line itself is on its left. A column's reaction acts at its centre and
    /// a wall's on its centre line, so a cut at a support's face leaves it on one side.
    pub fn cut(&self, line: &[Point]) -> Cut<'_> {
        let mut line: Vec<Point> = line.iter().copied().filter(|p| p.is_finite()).collect();
        line.dedup_by(|next, kept| next.distance(*kept) < 1e-6);
        let (length, centre) = length_and_centre(&line, &self.layout.region);
        let overrun =
            if self.mesh.is_plate() { 2.0 * ON_EDGE } else { OVERRUN * self.layout.spacing };
        let path = (line.len() > 1).then(|| Path::new(&line, &self.layout.region, overrun));
        let mut cut = Cut {
            structure: self,
            line,
            length,
            centre,
            path: path.clone(),
            bars: BTreeMap::new(),
            triangles: BTreeMap::new(),
            nodes: BTreeMap::new(),
            end_faces: Vec::new(),
        };
        if let Some(path) = &path {
            let links =
                self.links.get_or_init(|| Links::new(&self.layout, &self.mesh, &self.elements));
            Builder { structure: self, links, path, cut: &mut cut }.build();
        }
        cut
    }
}

fn length_and_centre(line: &[Point], slab: &Region) -> (f64, Point) {
    let mut length = 0.0;
    let mut moment = Point::ZERO;
    for side in line.windows(2) {
        for stretch in slab.stretches(side[0], side[1], 1e-5) {
            let [from, to] = stretch.map(|share| side[0].lerp(side[1], share));
            length += from.distance(to);
            moment += from.midpoint(to) * from.distance(to);
        }
    }
    (length, if length > 0.0 { moment / length } else { line.first().copied().unwrap_or_default() })
}

struct Builder<'a, 'b> {
    structure: &'a Structure,
    links: &'a Links,
    path: &'b Path,
    cut: &'b mut Cut<'a>,
}

impl<'a> Builder<'a, '_> {
    fn build(&mut self) {
        for face in self.faces() {
            let ring = face.ring();
            if self.is_beyond_joint(&face) {
                continue;
            }
            let stops_in = |end: &&End| end.exit.is_none() && plane::contains(&ring, end.at);
            let ends: Vec<&End> = self.path.ends.iter().filter(stops_in).collect();
            self.cross_sides(&face);
            ends.iter().for_each(|end| self.stop_in(&face, end));
            self.carry_pressure(&face, &ends);
        }
        self.cross_beams();
    }

    fn place(&self, node: u32) -> Point {
        self.structure.nodes()[node as usize]
    }

    fn crossings_from_seat(&self, node: u32) -> f64 {
        let supports = &self.structure.supports;
        let seat = supports.seats.get(supports.seat_of[node as usize] as usize);
        seat.map_or(0.0, |seat| self.path.crossings(seat.at, self.place(node)))
    }

    /// Those that the line may cross, and those around each node that it parts from its seat.
    fn faces(&self) -> Vec<Face<'a>> {
        let Structure { layout, mesh, bearers, .. } = self.structure;
        let (low, high) = layout.region.bounds();
        let mut boxes = Vec::new();
        for (a, b) in self.path.segments() {
            let stops =
                layout.grid.cuts(a, b).into_iter().map(|share| a.lerp(b, share).clamp(low, high));
            let stops: Vec<Point> = stops.collect();
            boxes.extend(stops.windows(2).map(|pair| (pair[0].min(pair[1]), pair[0].max(pair[1]))));
        }
        let parted = bearers.nodes.iter().filter(|&&node| self.crossings_from_seat(node) != 0.0);
        boxes.extend(parted.map(|&node| (self.place(node), self.place(node))));
        let widened = boxes.into_iter().map(|(low, high)| (low - 1e-9, high + 1e-9));
        mesh.faces_in(layout, widened)
    }

    /// Whether a point belongs to a slab beyond the edge at which the line ends.
    fn is_beyond(&self, nearest_to: impl Fn(Point) -> Point) -> bool {
        let layout = &self.structure.layout;
        self.path.ends.iter().filter_map(|end| end.exit).any(|exit| {
            let home = nearest_to(exit);
            home.distance(exit) < 2.0 * OVERRUN * layout.spacing && layout.region.parts(exit, home)
        })
    }

    fn is_beyond_joint(&self, face: &Face) -> bool {
        if self.path.ends.iter().all(|end| end.exit.is_none()) {
            return false;
        }
        let slab = face.slab();
        let is_met = || {
            self.cut.line.windows(2).any(|side| {
                let stretches = slab.stretches(side[0], side[1], ON_EDGE / 10.0);
                stretches
                    .iter()
                    .any(|[start, end]| (end - start) * side[0].distance(side[1]) > ON_EDGE)
            })
        };
        self.is_beyond(|exit| slab.nearest(exit)) && !is_met()
    }

    fn cross_sides(&mut self, face: &Face) {
        for (from, to) in face.sides() {
            let crossings = self.crossings_from_seat(from.node)
                + self.path.crossings(from.at, to.at)
                - self.crossings_from_seat(to.node);
            if crossings != 0.0 {
                self.add_link(from.node, to.node, crossings * from.share);
                // The corners run anticlockwise, so the line enters where it crosses left to right.
                self.add_run(face, (face.centre() - from.at.midpoint(to.at)) * crossings);
            }
        }
    }

    /// So far the line stops at the face's centre. This adds the way from there to its true end.
    fn stop_in(&mut self, face: &Face, end: &End) {
        let centre = face.centre();
        self.add_run(face, (end.at - centre) * end.sign);
        let supports = &self.structure.supports;
        // What runs along a support is no force in the slab.
        let is_free = |(from, to): &(&Corner, &Corner)| {
            !supports.is_held(from.node) || !supports.is_held(to.node)
        };
        for (from, to) in face.sides().filter(is_free) {
            let depth = |p: Point| (to.at - from.at).perp_dot(p - from.at);
            let approach = 1.0 - depth(end.at) / depth(centre);
            if self.structure.mesh.is_plate() {
                // Half a side's force passes on each side of its middle, and only the net of the
                // two triangles' is shear: each also holds the twisting moment along the side.
                let weight = -end.sign * (1.0 + 2.0 * approach) / 6.0;
                self.add_link(from.node, to.node, weight);
                self.add_link(to.node, from.node, -weight);
            } else {
                self.add_link(from.node, to.node, -end.sign * approach.max(0.0) * from.share);
            }
        }
    }

    /// Adds a multiple of the force that a bar, or a triangle's side, carries between two nodes.
    fn add_link(&mut self, from: u32, to: u32, weight: f64) {
        let forward = self.links.between(from, to);
        if self.structure.mesh.is_plate() {
            if let Some(side) = forward {
                self.cut.triangles.entry(side / 3).or_default().sides[side % 3] += weight;
            }
        } else if let Some(bar) = forward.or_else(|| self.links.between(to, from)) {
            *self.cut.bars.entry(bar).or_default() +=
                if forward.is_some() { weight } else { -weight };
        }
    }

    fn add_run(&mut self, face: &Face, run: Point) {
        if let [first, second, _] = face.corners[..]
            && let Some(side) = self.links.between(first.node, second.node)
        {
            self.cut.triangles.entry(side / 3).or_default().run += run;
        }
    }

    /// Leads each node's pressure to the face's centre, and from there evenly over the face. Where
    /// the line stops in the face, it takes its share of what it would if it ran on.
    fn carry_pressure(&mut self, face: &Face, ends: &[&End]) {
        let centre = face.centre();
        let radius =
            face.corners.iter().map(|corner| corner.at.distance(centre)).fold(0.0, f64::max);
        let prolonged = (!ends.is_empty()).then(|| self.path.prolonged(ends, 2.0 * radius));
        let path = prolonged.as_ref().unwrap_or(self.path);
        let share = prolonged.as_ref().map_or(1.0, |whole| {
            let outline = Region::of_ring(&face.ring());
            self.path.length_in(&outline) / whole.length_in(&outline).max(1e-12)
        });
        let whole = [face.ring()];
        let (area, moment) =
            path.shadow(centre, radius, face.shape.map_or(&whole, |shape| &shape.rings));
        let beyond = referred([area, moment.x, moment.y], centre - self.cut.centre);
        let face_area: f64 = face.corners.iter().map(|corner| corner.area).sum();
        for corner in &face.corners {
            let from_seat = self.crossings_from_seat(corner.node);
            let node_area = self.links.node_areas[corner.node as usize];
            let weight = if node_area > 0.0 { corner.area / node_area } else { 0.0 };
            let at_node = referred([1.0, 0.0, 0.0], corner.at - self.cut.centre);
            let node = self.cut.nodes.entry(corner.node).or_default();
            node.from_seat = from_seat;
            add(
                &mut node.pressed,
                weight * (from_seat + share * path.crossings(corner.at, centre)),
                at_node,
            );
            add(&mut node.pressed, weight * share / face_area, beyond);
        }
        self.cut.end_faces.extend(prolonged.map(|prolonged| EndFace {
            ring: face.ring(),
            prolonged,
            share,
        }));
    }

    /// A beam's node is on the side of the seat that holds it, or of the node that it is tied to.
    fn cross_beams(&mut self) {
        let Structure { elements, supports, beam_pieces, layout, .. } = self.structure;
        for (piece, index) in beam_pieces.iter().zip(self.structure.slab_bar_count()..) {
            let nodes = elements.bars[index].nodes;
            let [start, end] = nodes.map(|node| {
                let host = self.place(supports.ties.master(node));
                if supports.is_held(node) {
                    self.crossings_from_seat(node)
                } else {
                    self.path.crossings(host, self.place(node))
                }
            });
            let along = self.path.crossings(piece.ends[0], piece.ends[1]);
            let is_crossed = [start, along, end] != [0.0; 3];
            let middle = piece.ends[0].midpoint(piece.ends[1]);
            if is_crossed && !self.is_beyond(|_| layout.region.nearest(middle)) {
                self.cut.bars.insert(index, start + along - end);
                for (node, from_seat) in nodes.into_iter().zip([start, end]) {
                    self.cut.nodes.entry(node).or_default().from_seat = from_seat;
                }
            }
        }
    }
}
