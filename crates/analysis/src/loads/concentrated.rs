//! Line loads and point loads, as forces at points.

use base::{Point, plane};
use solver::Triple;

use super::loading::{Loading, Lump};
use crate::Structure;
use crate::element::{add, referred};
use crate::geometry::ON_EDGE;

impl Structure {
    /// Across an opening, a line load rests on a beam under it, or else on the two edges.
    pub(super) fn add_line(&self, loading: &mut Loading, intensity: f64, from: Point, to: Point) {
        let stretches = self.layout.region.stretches(from, to, ON_EDGE);
        let stops = [0.0].into_iter().chain(stretches.into_iter().flatten()).chain([1.0]);
        let stops: Vec<Point> = stops.map(|share| from.lerp(to, share)).collect();
        for (index, ends) in stops.windows(2).enumerate().filter(|(_, ends)| ends[0] != ends[1]) {
            let is_void = index % 2 == 0;
            for (at, spread) in self.gauss_points(ends[0], ends[1]) {
                let force = [intensity * spread[0].distance(spread[1]), 0.0, 0.0];
                if is_void && let Some(weights) = self.beam_under(at) {
                    self.share(loading, force, at, spread, &weights);
                } else if is_void && index > 0 && index + 2 < stops.len() {
                    let far = at.distance(ends[0]) / ends[1].distance(ends[0]);
                    self.add_force(loading, force.map(|part| part * (1.0 - far)), ends[0]);
                    self.add_force(loading, force.map(|part| part * far), ends[1]);
                } else {
                    self.share(
                        loading,
                        force,
                        at,
                        spread,
                        &self.mesh.locate(&self.layout, at).weights,
                    );
                }
            }
        }
    }

    /// Each with the ends of the length that it stands for. Two between grid lines are exact for a grillage; a
    /// plate needs a few more.
    fn gauss_points(&self, from: Point, to: Point) -> Vec<(Point, [Point; 2])> {
        let pieces = if self.mesh.is_plate() { 4 } else { 1 };
        let mut points = Vec::new();
        for cut in self.layout.grid.cuts(from, to).windows(2) {
            let step = (cut[1] - cut[0]) / f64::from(pieces);
            for (piece, side) in (0..pieces).flat_map(|piece| [(piece, -1.0), (piece, 1.0)]) {
                let place =
                    |offset: f64| from.lerp(to, cut[0] + step * (f64::from(piece) + 0.5 + offset));
                points.push((place(side / 12.0_f64.sqrt()), [place(0.0), place(side / 2.0)]));
            }
        }
        points
    }

    /// The two nodes of the beam that bridges a void under a point, with their weights.
    fn beam_under(&self, at: Point) -> Option<[(u32, f64); 2]> {
        let bars = &self.elements.bars[self.slab_bar_count()..];
        let under = self
            .beam_pieces
            .iter()
            .zip(bars)
            .filter(|(piece, _)| piece.is_off_slab && piece.is_under(at));
        let feet = under.map(|(piece, bar)| {
            (plane::nearest_on_segment(at, piece.ends[0], piece.ends[1]), piece, bar)
        });
        let (foot, piece, bar) =
            feet.min_by(|a, b| a.0.distance(at).total_cmp(&b.0.distance(at)))?;
        let far = foot.distance(piece.ends[0]) / bar.length();
        Some([(bar.nodes[0], 1.0 - far), (bar.nodes[1], far)])
    }

    /// Shares a load evenly among points of its area. Where an edge cuts the area, the rest takes
    /// it all, with the moment that keeps its line of action.
    pub(super) fn add_concentrated(
        &self,
        loading: &mut Loading,
        load: Triple,
        at: Point,
        size: Option<Point>,
    ) {
        let mut points = size.map(|size| self.bearing_points(at, size)).unwrap_or_default();
        if points.is_empty() {
            points.push(at);
        }
        let count = points.len() as f64;
        let centre = points.iter().sum::<Point>() / count;
        let share = referred(load, at - centre).map(|part| part / count);
        points.into_iter().for_each(|point| self.add_force(loading, share, point));
    }

    /// A lattice on the slab under a load, finer than the mesh.
    fn bearing_points(&self, at: Point, size: Point) -> Vec<Point> {
        let counts =
            (4.0 * size / self.layout.spacing).ceil().clamp(Point::splat(4.0), Point::splat(32.0));
        let rows = 0..counts.y as u32;
        let places =
            rows.flat_map(|j| (0..counts.x as u32).map(move |i| Point::new(i.into(), j.into())));
        let turn = Point::from_angle(self.load_rotation);
        let points = places.map(|place| at + turn.rotate(((place + 0.5) / counts - 0.5) * size));
        points.filter(|&point| self.layout.covers(point)).collect()
    }

    fn add_force(&self, loading: &mut Loading, force: Triple, at: Point) {
        self.share(loading, force, at, [at; 2], &self.mesh.locate(&self.layout, at).weights);
    }

    fn share(
        &self,
        loading: &mut Loading,
        force: Triple,
        at: Point,
        spread: [Point; 2],
        weights: &[(u32, f64)],
    ) {
        let carried: Point =
            weights.iter().map(|&(node, weight)| self.nodes()[node as usize] * weight).sum();
        for &(node, weight) in weights.iter().filter(|(_, weight)| *weight != 0.0) {
            let lump =
                Lump { node, at, spread, force: referred(force, at - carried) }.scaled(weight);
            add(&mut loading.nodal[node as usize], 1.0, lump.force);
            loading.lumps.push(lump);
        }
        add(&mut loading.applied, 1.0, referred(force, at));
    }
}
