//! Beams as bars along the mesh. A bar adds what the T-section has beyond the slab that is its
//! flange, since the slab is already there.

use base::{Point, plane};
use concrete::Profile;
use model::{Beam, Column, Floor};
use nalgebra::Matrix3;

use crate::element::{Bar, Elasticity};
use crate::geometry::{ON_EDGE, beam_lines};
use crate::index::NONE;
use crate::mesh::Mesh;
use crate::supports::Supports;
use crate::ties::rigid_arm;
use crate::{Error, Layout, profile_of};

/// A void no wider than this between two separate slabs is a joint, which parts a beam too, in m.
const WIDEST_JOINT: f64 = 0.1;

/// The length of a beam between two nodes.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct BeamPiece {
    /// Its index among the floor's beams.
    pub beam: usize,
    /// Counts up at each support along the beam.
    pub span: usize,
    /// Its two nodes' positions, in the beam's own sense.
    pub ends: [Point; 2],
    /// The T-section, with its effective flange.
    pub profile: Profile,
    /// The whole T's stiffness over the bar's.
    pub(crate) with_flange: f64,
    /// Whether its centre line is off the slab, as it is across an opening.
    pub(crate) is_off_slab: bool,
}

impl BeamPiece {
    /// Whether a point lies over its web.
    pub(crate) fn is_under(&self, p: Point) -> bool {
        plane::distance_to_segment(p, self.ends[0], self.ends[1]) <= self.profile.web_width / 2.0
    }
}

pub(crate) struct BeamBuilder<'a> {
    pub layout: &'a Layout,
    pub mesh: &'a mut Mesh,
    pub supports: &'a mut Supports,
    pub elasticity: Elasticity,
}

impl BeamBuilder<'_> {
    pub fn build(mut self, floor: &Floor, bars: &mut Vec<Bar>) -> Result<Vec<BeamPiece>, Error> {
        let mut pieces = Vec::new();
        for (index, beam) in floor.beams.iter().enumerate() {
            let chains = self.chains(floor, beam);
            if chains.iter().all(|chain| chain.len() < 2) {
                return Err(Error::OffMesh { item: format!("beam {}", beam.name) });
            }
            let pairs =
                chains.iter().flat_map(|chain| chain.windows(2)).map(|pair| [pair[0], pair[1]]);
            let flexible: Vec<_> = pairs.filter(|pair| !self.supports.is_rigid(pair)).collect();
            let spans = flexible.chunk_by(|before, after| {
                before[1] == after[0] && !self.supports.is_held(before[1])
            });
            for (span, pairs) in spans.enumerate() {
                let place = |node: u32| self.mesh.nodes[node as usize];
                let length = place(pairs[0][0]).distance(place(pairs[pairs.len() - 1][1]));
                for &pair in pairs {
                    let ends = pair.map(place);
                    let is_off_slab =
                        !self.layout.region.reaches(ends[0].midpoint(ends[1]), 2.0 * ON_EDGE);
                    let (profile, per_metre) = self.profile(beam, ends, length);
                    let bare = if is_off_slab { beam.width } else { 0.0 };
                    let slab_inertia = (profile.flange_width - bare) * per_metre;
                    let added = (profile.inertia() - slab_inertia).max(1e-3 * profile.inertia());
                    let torsion =
                        beam.torsion_factor * Profile::web_torsion_constant(beam.depth, beam.width);
                    let bending = self.elasticity.modulus * added;
                    let torsion = self.elasticity.shear_modulus() * torsion;
                    bars.push(Bar::new(pair, ends[1] - ends[0], bending, torsion));
                    pieces.push(BeamPiece {
                        beam: index,
                        span,
                        ends,
                        profile,
                        with_flange: profile.inertia() / added,
                        is_off_slab,
                    });
                }
            }
        }
        Ok(pieces)
    }

    /// The beam's nodes in order, in one chain for each length between joints.
    fn chains(&mut self, floor: &Floor, beam: &Beam) -> Vec<Vec<u32>> {
        let mut chains = Vec::new();
        let mut chain = Vec::new();
        self.bear_on_column(floor, beam, beam.from, &mut chain);
        let mut left_slab_at = None;
        for [from, to] in beam_lines(&self.layout.region, beam) {
            if left_slab_at.is_some_and(|edge| self.is_joint(edge, from)) {
                chains.push(std::mem::take(&mut chain));
            }
            let nodes = self.mesh.nodes_along(self.layout, from, to);
            if let Some(&first) = nodes.first() {
                self.bridge(beam, self.mesh.nodes[first as usize], &mut chain);
            }
            for node in nodes {
                let foot =
                    plane::nearest_on_segment(self.mesh.nodes[node as usize], beam.from, beam.to);
                self.link(node, foot, &mut chain);
            }
            left_slab_at = Some(to);
        }
        self.bear_on_column(floor, beam, beam.to, &mut chain);
        chains.push(chain);
        chains
    }

    fn is_joint(&self, edge: Point, beyond: Point) -> bool {
        let Some(other) = self.layout.region.piece_at(beyond) else { return false };
        (ON_EDGE / 10.0..=WIDEST_JOINT).contains(&other.nearest(edge).distance(edge))
    }

    /// Ties an end that is off the slab to the column that it stands on, if any.
    fn bear_on_column(&mut self, floor: &Floor, beam: &Beam, end: Point, chain: &mut Vec<u32>) {
        if self.layout.region.reaches(end, ON_EDGE) {
            return;
        }
        let holds = |column: &Column| plane::covers(&column.outline(), end, ON_EDGE);
        let Some(column) = floor.columns.iter().position(holds) else { return };
        let inward = end.move_towards(beam.from.midpoint(beam.to), beam.width);
        let parts = self
            .supports
            .parts_of(column)
            .map(|(seat, part)| (seat, part.on_slab.distance(inward)));
        if let Some((seat, _)) = parts.min_by(|a, b| a.1.total_cmp(&b.1)) {
            self.bridge(beam, end, chain);
            self.link(self.supports.seats[seat].node, end, chain);
        }
    }

    /// Gives the beam nodes of its own across a void, from the chain's end toward `beyond`.
    fn bridge(&mut self, beam: &Beam, beyond: Point, chain: &mut Vec<u32>) {
        let Some(&last) = chain.last() else { return };
        let from = self.mesh.nodes[last as usize];
        let to = plane::nearest_on_segment(beyond, beam.from, beam.to);
        let steps = (from.distance(to) / self.layout.spacing).round();
        for step in 1..steps as u32 {
            chain.push(self.mesh.nodes.len() as u32);
            self.mesh.nodes.push(from.lerp(to, f64::from(step) / steps));
            self.supports.seat_of.push(NONE);
        }
    }

    /// Adds a node to a chain. One that is off the axis gets a twin at `foot`, rigidly tied.
    fn link(&mut self, node: u32, foot: Point, chain: &mut Vec<u32>) {
        let place = self.mesh.nodes[node as usize];
        let seat = self.supports.seat_of[node as usize];
        if let Some(&last) = chain.last()
            && self.mesh.nodes[last as usize].distance(foot) < self.mesh.tolerance / 2.0
        {
            if seat == NONE {
                return;
            }
            chain.pop();
        }
        if foot.distance(place) < 1e-5 {
            return chain.push(node);
        }
        let twin = self.mesh.nodes.len() as u32;
        let tie = self.supports.ties.of(node);
        let master = tie.map_or(node, |tie| tie.master);
        let map = tie.map_or(Matrix3::identity(), |tie| tie.map);
        self.supports.ties.add(twin, master, rigid_arm(foot - place) * map);
        self.supports.seat_of.push(seat);
        self.mesh.nodes.push(foot);
        chain.push(twin);
    }

    /// The T-section, and the inertia of a metre of its flange's slab. Each side with slab adds
    /// 0.1 a, with a = 0.7 of the span (NBR 6118, 14.6.2.2).
    fn profile(&self, beam: &Beam, ends: [Point; 2], span: f64) -> (Profile, f64) {
        let middle = (ends[0] + ends[1]) / 2.0;
        let normal = (beam.to - beam.from).normalize().perp();
        let outstand = 0.07 * span;
        let has_slab =
            |side: &f64| self.layout.covers(middle + normal * side * (beam.width + outstand) / 2.0);
        let flange_width =
            beam.width + outstand * [-1.0, 1.0].into_iter().filter(has_slab).count() as f64;
        let slab = profile_of(&self.layout.parts[self.layout.part_at(middle)].section);
        let depth = beam.depth.max(slab.depth);
        (
            Profile { depth, web_width: beam.width, flange_width, flange_depth: slab.flange_depth },
            slab.inertia(),
        )
    }
}
