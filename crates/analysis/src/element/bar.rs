use base::Point;
use solver::Triple;

use super::freedoms::{mismatch, slope};

/// An Euler-Bernoulli bar with Saint-Venant torsion.
#[derive(Debug, Clone)]
pub(crate) struct Bar {
    pub nodes: [u32; 2],
    /// A unit vector.
    pub along: Point,
    pub per_length: f64,
    /// EI.
    pub bending: f64,
    /// GJ.
    pub torsion: f64,
}

/// A bar's internal forces.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BarStress {
    /// At its middle, sagging positive.
    pub moment: f64,
    /// The moment's gradient.
    pub shear: f64,
    pub torque: f64,
}

impl Bar {
    pub fn new(nodes: [u32; 2], edge: Point, bending: f64, torsion: f64) -> Self {
        let per_length = edge.length_recip();
        Self { nodes, along: edge * per_length, per_length, bending, torsion }
    }

    pub fn length(&self) -> f64 {
        self.per_length.recip()
    }

    #[inline]
    pub fn gather(&self, displacements: &[Triple]) -> [Triple; 2] {
        self.nodes.map(|node| displacements[node as usize])
    }

    /// At its middle, sagging positive.
    #[inline]
    pub fn curvature(&self, [a, b]: &[Triple; 2]) -> f64 {
        self.along.dot(slope(a) - slope(b)) * self.per_length
    }

    /// With bending and torsional stiffness both scaled by `ratio`.
    #[inline]
    pub fn stress(&self, ends: &[Triple; 2], ratio: f64) -> BarStress {
        let [a, b] = ends;
        let bending = ratio * self.bending;
        BarStress {
            moment: bending * self.curvature(ends),
            shear: 12.0
                * bending
                * self.per_length.powi(3)
                * mismatch(a, b, self.along / self.per_length),
            torque: ratio
                * self.torsion
                * self.along.perp_dot(slope(a) - slope(b))
                * self.per_length,
        }
    }

    #[inline]
    pub fn forces(&self, stress: BarStress) -> [Triple; 2] {
        let turning = self.along * stress.moment + self.along.perp() * stress.torque;
        let lever = self.along * (stress.shear / self.per_length / 2.0);
        let a = turning - lever;
        let b = -turning - lever;
        [[-stress.shear, a.x, a.y], [stress.shear, b.x, b.y]]
    }

    /// The nodal loads that would bend it by `curvature` if it were free.
    pub fn imposed(&self, curvature: f64, ratio: f64) -> [Triple; 2] {
        self.forces(BarStress { moment: ratio * self.bending * curvature, shear: 0.0, torque: 0.0 })
    }
}
