//! A cut, and the forces across it under one solution.

use std::collections::BTreeMap;

use base::{Point, plane};
use solver::Triple;

use super::path::Path;
use crate::element::{add, referred, slope};
use crate::{Loading, Stiffness, Structure};

/// A line located on a structure's mesh, for any number of solutions. See [`Structure::cut`].
#[derive(Debug, Clone)]
pub struct Cut<'a> {
    pub(super) structure: &'a Structure,
    pub(super) line: Vec<Point>,
    pub(super) length: f64,
    pub(super) centre: Point,
    pub(super) path: Option<Path>,
    /// The multiple of each bar's force that crosses, from its first node to its second.
    pub(super) bars: BTreeMap<usize, f64>,
    pub(super) triangles: BTreeMap<usize, TriangleShare>,
    pub(super) nodes: BTreeMap<u32, NodeShare>,
    pub(super) end_faces: Vec<EndFace>,
}

/// A face of the mesh in which the line stops. The line takes its share of what would cross it if
/// it ran on, of the loads as of the elements' forces.
#[derive(Debug, Clone)]
pub(super) struct EndFace {
    pub ring: Vec<Point>,
    pub prolonged: Path,
    pub share: f64,
}

/// What crosses a cut within one triangle.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct TriangleShare {
    /// The multiple of the force along each side.
    pub sides: [f64; 3],
    /// The length and direction over which its moments act.
    pub run: Point,
}

/// What crosses a cut between a node and the loads that it stands for.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct NodeShare {
    /// For each kN that pressures put on the node, about the cut's centre.
    pub pressed: Triple,
    /// The crossings from the seat that holds the node to the node itself.
    pub from_seat: f64,
}

/// What the right side of a cut applies to its left side, about the cut's centre.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Resultant {
    /// Downward, in kN: positive where load passes from right to left, as into a ring that runs
    /// anticlockwise round a column.
    pub shear: f64,
    /// About the chord from the cut's start to its end, sagging positive, in kN.m. A closed cut's
    /// chord is taken along x.
    pub moment: f64,
    /// About the chord's normal in plan, in kN.m: the twisting moments and the shear's own lever.
    /// It is positive where it presses down the end of the cut and lifts its start.
    pub torsion: f64,
    /// The same couple about x by the right-hand rule, as a column's is, in kN.m.
    pub mx: f64,
    /// And about y.
    pub my: f64,
}

/// The forces across a cut.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct CutForces {
    /// In the slab, where it is a beam's flange too.
    pub slab: Resultant,
    /// In what the beams that it crosses add to the slab.
    pub beams: Resultant,
}

impl Resultant {
    fn new(force: Triple, along: Point) -> Self {
        let couple = slope(&force);
        Self {
            shear: force[0],
            moment: couple.dot(along.perp()),
            torsion: couple.dot(along),
            mx: -couple.y,
            my: couple.x,
        }
    }

    /// Superposes `factor` times another's forces.
    pub fn add(&mut self, factor: f64, other: &Self) {
        self.shear += factor * other.shear;
        self.moment += factor * other.moment;
        self.torsion += factor * other.torsion;
        self.mx += factor * other.mx;
        self.my += factor * other.my;
    }
}

impl CutForces {
    /// Superposes `factor` times another's forces.
    pub fn add(&mut self, factor: f64, other: &Self) {
        self.slab.add(factor, &other.slab);
        self.beams.add(factor, &other.beams);
    }

    /// In slab and beams together.
    pub fn total(&self) -> Resultant {
        let mut total = self.slab;
        total.add(1.0, &self.beams);
        total
    }
}

impl Cut<'_> {
    /// Its corners.
    pub fn line(&self) -> &[Point] {
        &self.line
    }

    /// Of the part that is on the slab, in m.
    pub fn length(&self) -> f64 {
        self.length
    }

    /// The centroid of the part that is on the slab. Moments are taken about it.
    pub fn centre(&self) -> Point {
        self.centre
    }

    /// The forces under `displacements`, which `loading` caused on `stiffness`. They are linear in
    /// the displacements and the loading together. Imposed curvatures are not provided for.
    pub fn forces(
        &self,
        displacements: &[Triple],
        stiffness: &Stiffness,
        loading: &Loading,
    ) -> CutForces {
        let structure = self.structure;
        let [mut slab, mut beams] = self.load_across(loading);
        for (&index, &weight) in &self.bars {
            let bar = &structure.elements.bars[index];
            let [_, at_end] =
                bar.forces(bar.stress(&bar.gather(displacements), stiffness.ratio(index)));
            let sum = if index < structure.slab_bar_count() { &mut slab } else { &mut beams };
            add(sum, weight, referred(at_end, self.arm(bar.nodes[1])));
        }
        for (&index, share) in &self.triangles {
            let triangle = &structure.elements.triangles[index];
            let strain = triangle.strain(&triangle.gather(displacements));
            let ratios = structure.triangle_ratios(stiffness, index);
            let side_forces = triangle.side_forces(&strain, ratios);
            for (side, force) in side_forces.into_iter().enumerate() {
                let [from, to] = [1, 2].map(|next| self.arm(triangle.nodes[(side + next) % 3]));
                add(&mut slab, share.sides[side], referred([force, 0.0, 0.0], from.midpoint(to)));
            }
            let [mxx, myy, mxy] = triangle.moments(&strain, ratios);
            let normal = share.run.perp();
            slab[1] += mxx * normal.x + mxy * normal.y;
            slab[2] += myy * normal.y + mxy * normal.x;
        }
        let chord = self.line.last().zip(self.line.first()).map(|(end, start)| *end - *start);
        let along = chord.filter(|chord| chord.length() > 1e-5).map_or(Point::X, Point::normalize);
        CutForces { slab: Resultant::new(slab, along), beams: Resultant::new(beams, along) }
    }

    /// The load that nodes on the left took from the right, less the reverse: the slab's, and
    /// that on the beams that are crossed.
    pub(super) fn load_across(&self, loading: &Loading) -> [Triple; 2] {
        let structure = self.structure;
        let mut sums = [[0.0; 3]; 2];
        let Some(path) = &self.path else { return sums };
        let first_beam = structure.slab_bar_count();
        let is_on_beam = |at: Point| {
            self.bars
                .range(first_beam..)
                .any(|(bar, _)| structure.beam_pieces[bar - first_beam].is_under(at))
        };
        for (&node, share) in &self.nodes {
            add(&mut sums[0], loading.pressed[node as usize], share.pressed);
            for lump in loading.lumps_on(node) {
                let end = self.end_faces.iter().find(|face| plane::contains(&face.ring, lump.at));
                let (path, taken) = end.map_or((path, 1.0), |face| (&face.prolonged, face.share));
                let from_node =
                    lump.mean(|at| path.crossings(structure.nodes()[node as usize], at));
                let crossings = share.from_seat + taken * from_node;
                if crossings != 0.0 {
                    let sum = &mut sums[usize::from(is_on_beam(lump.at))];
                    add(sum, crossings, referred(lump.force, self.arm(node)));
                }
            }
        }
        sums
    }

    fn arm(&self, node: u32) -> Point {
        self.structure.nodes()[node as usize] - self.centre
    }
}
