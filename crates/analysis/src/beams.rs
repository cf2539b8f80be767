//! Beams as bars along the mesh. A bar adds what the T-section has beyond the slab that is its
//! flange, since the slab is already there.

use base::{Point, plane};
use concrete::Profile;
use model::{Beam, Floor};
use nalgebra::Matrix3;

use crate::element::{Bar, Elasticity};
use crate::index::NONE;
use crate::mesh::Mesh;
use crate::supports::Supports;
use crate::ties::rigid_arm;
use crate::{Error, Layout, profile_of};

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
            let nodes = self.nodes_on_axis(beam);
            if nodes.len() < 2 {
                return Err(Error::OffMesh { item: format!("beam {}", beam.name) });
            }
            let pairs = nodes.windows(2).map(|pair| [pair[0], pair[1]]);
            let flexible: Vec<_> = pairs.filter(|pair| !self.supports.is_rigid(pair)).collect();
            let spans =
                flexible.chunk_by(|before, _| self.supports.seat_of[before[1] as usize] == NONE);
            for (span, pairs) in spans.enumerate() {
                let place = |node: u32| self.mesh.nodes[node as usize];
                let length = place(pairs[0][0]).distance(place(pairs[pairs.len() - 1][1]));
                for &pair in pairs {
                    let ends = pair.map(place);
                    let (profile, slab_inertia) = self.profile(beam, ends, length);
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
                    });
                }
            }
        }
        Ok(pieces)
    }

    /// The mesh's nodes along a beam; one that is off the axis gets a twin on it, rigidly tied.
    fn nodes_on_axis(&mut self, beam: &Beam) -> Vec<u32> {
        let mut chain: Vec<u32> = Vec::new();
        for node in self.mesh.nodes_along(self.layout, beam.from, beam.to) {
            let place = self.mesh.nodes[node as usize];
            let seat = self.supports.seat_of[node as usize];
            let foot = plane::nearest_on_segment(place, beam.from, beam.to);
            if let Some(&last) = chain.last()
                && self.mesh.nodes[last as usize].distance(foot) < self.mesh.tolerance / 2.0
            {
                if seat == NONE {
                    continue;
                }
                chain.pop();
            }
            if foot.distance(place) < 1e-5 {
                chain.push(node);
                continue;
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
        chain
    }

    /// The T-section, and the inertia of the slab that forms its flange. Each side with slab adds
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
            flange_width * slab.inertia(),
        )
    }
}
