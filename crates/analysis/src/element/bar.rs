use base::Point;
use solver::Triple;

use super::freedoms::mismatch;
use super::number::{LANES, Lanes, Number, Plan};

/// An Euler-Bernoulli bar with Saint-Venant torsion.
#[derive(Debug, Clone)]
pub(crate) struct Bar<T: Number = f64> {
    pub nodes: [T::Node; 2],
    /// A unit vector.
    along: Plan<T>,
    per_length: T,
    /// EI.
    bending: T,
    /// GJ.
    torsion: T,
}

/// A bar's internal forces.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BarStress<T = f64> {
    /// At its middle, sagging positive.
    pub moment: T,
    /// The moment's gradient.
    pub shear: T,
    pub torque: T,
}

impl Bar {
    pub fn new(nodes: [u32; 2], edge: Point, bending: f64, torsion: f64) -> Self {
        let per_length = edge.length_recip();
        Self { nodes, along: (edge * per_length).into(), per_length, bending, torsion }
    }

    #[inline(always)]
    pub fn side_by_side(bars: [&Self; LANES]) -> Bar<Lanes> {
        let ends = |end: usize| bars.map(|bar| bar.nodes[end]);
        Bar {
            nodes: [ends(0), ends(1)],
            along: Plan::of(bars, |bar| bar.along),
            per_length: Lanes::of(bars, |bar| bar.per_length),
            bending: Lanes::of(bars, |bar| bar.bending),
            torsion: Lanes::of(bars, |bar| bar.torsion),
        }
    }

    /// A unit vector.
    pub fn along(&self) -> Point {
        self.along.into()
    }

    pub fn length(&self) -> f64 {
        self.per_length.recip()
    }

    /// The nodal loads that would bend it by `curvature` if it were free.
    pub fn imposed(&self, curvature: f64, ratio: f64) -> [Triple; 2] {
        self.forces(BarStress { moment: ratio * self.bending * curvature, shear: 0.0, torque: 0.0 })
    }
}

impl<T: Number> Bar<T> {
    #[inline(always)]
    pub fn gather(&self, displacements: &[Triple]) -> [[T; 3]; 2] {
        [T::at(self.nodes[0], displacements), T::at(self.nodes[1], displacements)]
    }

    /// From its first node to its second.
    #[inline(always)]
    fn edge(&self) -> Plan<T> {
        Plan { x: self.along.x / self.per_length, y: self.along.y / self.per_length }
    }

    /// At its middle, sagging positive.
    #[inline(always)]
    pub fn curvature(&self, [a, b]: &[[T; 3]; 2]) -> T {
        self.along.dot(Plan::slope(a) - Plan::slope(b)) * self.per_length
    }

    /// With bending and torsional stiffness both scaled by `ratio`.
    #[inline(always)]
    pub fn stress(&self, ends: &[[T; 3]; 2], ratio: T) -> BarStress<T> {
        let [a, b] = ends;
        let bending = ratio * self.bending;
        let per_cube = self.per_length * self.per_length * self.per_length;
        let twist = self.along.perp().dot(Plan::slope(a) - Plan::slope(b)) * self.per_length;
        BarStress {
            moment: bending * self.curvature(ends),
            shear: bending * (per_cube * 12.0 * mismatch(a, b, self.edge())),
            torque: ratio * self.torsion * twist,
        }
    }

    #[inline(always)]
    pub fn forces(&self, stress: BarStress<T>) -> [[T; 3]; 2] {
        let turning = self.along * stress.moment + self.along.perp() * stress.torque;
        let lever = self.edge() * (stress.shear * 0.5);
        let a = turning - lever;
        let b = turning + lever;
        [[-stress.shear, a.x, a.y], [stress.shear, -b.x, -b.y]]
    }
}
