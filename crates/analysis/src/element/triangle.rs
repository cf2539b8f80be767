//! The discrete Kirchhoff-Mindlin triangle, DKMT (Katili, 1993), which is DKT for a thin plate.
//!
//! Its six strains are the mean curvature and each side's mismatch. The mismatches drive the
//! curvature's variation and the shear strain, whose energy is orthogonal to that of the mean.
//! Side k is opposite corner k, and runs from corner k + 1 to corner k + 2.

use std::array::from_fn;

use base::Point;
use nalgebra::{Matrix3, Vector3};
use solver::Triple;

use super::PlateRigidity;
use super::freedoms::mismatch;
use super::number::{LANES, Lanes, Number, Plan};

#[derive(Debug, Clone)]
pub(crate) struct Triangle<T: Number = f64> {
    pub nodes: [T::Node; 3],
    pub area: T,
    sides: [Plan<T>; 3],
    /// The mean curvature that a unit of each side's mismatch adds.
    bubbles: [[T; 3]; 3],
    /// The stiffness of the mismatches, beyond what they add to the mean curvature. It is symmetric.
    higher_order: [[T; 3]; 3],
    pub rigidity: PlateRigidity<T>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct TriangleStrain<T = f64> {
    /// κx, κy and 2 κxy, sagging positive.
    pub curvature: [T; 3],
    mismatches: [T; 3],
}

/// The curvature of a slope field that is `direction` times a function with this `gradient`.
#[inline(always)]
fn curvature_of<T: Number>(gradient: Plan<T>, direction: Plan<T>) -> [T; 3] {
    [
        -(gradient.x * direction.x),
        -(gradient.y * direction.y),
        -(gradient.x * direction.y + gradient.y * direction.x),
    ]
}

#[inline(always)]
fn dot<T: Number>(a: [T; 3], b: [T; 3]) -> T {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

impl<T: Number> PlateRigidity<T> {
    /// mxx, myy and mxy, with the stiffness along x and y scaled by `ratios`.
    #[inline(always)]
    fn moments(&self, [along_x, along_y, twist]: [T; 3], [x, y]: [T; 2]) -> [T; 3] {
        let coupling = self.poisson * x.min(y);
        [
            self.bending * (x * along_x + coupling * along_y),
            self.bending * (y * along_y + coupling * along_x),
            self.twisting * (x * y).sqrt() * twist,
        ]
    }
}

impl Triangle {
    /// The corners run anticlockwise.
    pub fn new(nodes: [u32; 3], corners: [Point; 3], rigidity: PlateRigidity) -> Self {
        let curvature = |gradient: Point, direction: Point| {
            Vector3::from(curvature_of::<f64>(gradient.into(), direction.into()))
        };
        let sides: [Point; 3] = from_fn(|k| corners[(k + 2) % 3] - corners[(k + 1) % 3]);
        let area = sides[0].perp_dot(sides[1]) / 2.0;
        let gradients = sides.map(|side| side.perp() / (2.0 * area));
        // Katili's φ is the compliance times this; 1/(1 + φ) of a mismatch bends and the rest shears.
        let slenderness = sides.map(|side| 12.0 * rigidity.bending / side.length_squared());
        let bent = slenderness.map(|value| 1.0 / (1.0 + value * rigidity.shear_compliance));
        let tangents: [Point; 3] =
            from_fn(|k| sides[k] * (1.5 * bent[k] / sides[k].length_squared()));
        let mean: [_; 3] = from_fn(|k| curvature(gradients[k] * (-4.0 / 3.0), tangents[k]));

        let mut higher_order = Matrix3::zeros();
        for midside in 0..3 {
            let weight = |corner: usize| if corner % 3 == midside { 0.0 } else { 0.5 };
            let terms = |k: usize| {
                (gradients[(k + 2) % 3] * weight(k + 1), gradients[(k + 1) % 3] * weight(k + 2))
            };
            let variation: [Triple; 3] = from_fn(|k| {
                (curvature((terms(k).0 + terms(k).1) * 4.0, tangents[k]) - mean[k]).into()
            });
            let shear_force: [Point; 3] =
                from_fn(|k| (terms(k).0 - terms(k).1) * (bent[k] * slenderness[k]));
            let moments = variation.map(|curvature| rigidity.moments(curvature, [1.0; 2]));
            higher_order += Matrix3::from_fn(|i, j| {
                let shear = rigidity.shear_compliance * shear_force[i].dot(shear_force[j]);
                area / 3.0 * (dot(variation[i], moments[j]) + shear)
            });
        }
        Self {
            nodes,
            area,
            sides: sides.map(Into::into),
            bubbles: mean.map(Into::into),
            higher_order: higher_order.into(),
            rigidity,
        }
    }

    #[inline(always)]
    pub fn side_by_side(all: [&Self; LANES]) -> Triangle<Lanes> {
        let mut packed = Triangle {
            nodes: [[0; LANES]; 3],
            area: Lanes::of(all, |each| each.area),
            sides: [Plan { x: Lanes::splat(0.0), y: Lanes::splat(0.0) }; 3],
            bubbles: [[Lanes::splat(0.0); 3]; 3],
            higher_order: [[Lanes::splat(0.0); 3]; 3],
            rigidity: PlateRigidity {
                bending: Lanes::of(all, |each| each.rigidity.bending),
                poisson: Lanes::of(all, |each| each.rigidity.poisson),
                twisting: Lanes::of(all, |each| each.rigidity.twisting),
                shear_compliance: Lanes::of(all, |each| each.rigidity.shear_compliance),
            },
        };
        for i in 0..3 {
            packed.nodes[i] = all.map(|each| each.nodes[i]);
            packed.sides[i] = Plan::of(all, |each| each.sides[i]);
            for j in 0..3 {
                packed.bubbles[i][j] = Lanes::of(all, |each| each.bubbles[i][j]);
                packed.higher_order[i][j] = Lanes::of(all, |each| each.higher_order[i][j]);
            }
        }
        packed
    }

    /// The mean shear forces qx and qy that forces along its sides stand for.
    pub fn shear(&self, side_forces: [f64; 3]) -> Point {
        (0..3).map(|k| Point::from(self.sides[k]) * side_forces[k]).sum::<Point>() / self.area
    }

    /// The nodal loads that would bend it by these curvatures along x and y if it were free.
    pub fn imposed(&self, [x, y]: [f64; 2], ratios: [f64; 2]) -> [Triple; 3] {
        self.forces(&TriangleStrain { curvature: [x, y, 0.0], mismatches: [0.0; 3] }, ratios)
    }
}

impl<T: Number> Triangle<T> {
    #[inline(always)]
    pub fn gather(&self, displacements: &[Triple]) -> [[T; 3]; 3] {
        let [a, b, c] = self.nodes;
        [T::at(a, displacements), T::at(b, displacements), T::at(c, displacements)]
    }

    #[inline(always)]
    pub fn strain(&self, [a, b, c]: &[[T; 3]; 3]) -> TriangleStrain<T> {
        let [first, second, third] = self.sides;
        let mismatches = [mismatch(b, c, first), mismatch(c, a, second), mismatch(a, b, third)];
        let of_a = curvature_of(first.perp(), Plan::slope(a));
        let of_b = curvature_of(second.perp(), Plan::slope(b));
        let of_c = curvature_of(third.perp(), Plan::slope(c));
        let mut curvature = mismatches;
        for (k, curvature) in curvature.iter_mut().enumerate() {
            let added = dot(self.bubbles.map(|bubble| bubble[k]), mismatches);
            *curvature = (of_a[k] + of_b[k] + of_c[k]) * 0.5 / self.area + added;
        }
        TriangleStrain { curvature, mismatches }
    }

    /// The mean of mxx, myy and mxy.
    #[inline(always)]
    pub fn moments(&self, strain: &TriangleStrain<T>, ratios: [T; 2]) -> [T; 3] {
        self.rigidity.moments(strain.curvature, ratios)
    }

    /// The vertical force that each side carries from its start to its end.
    #[inline(always)]
    pub fn side_forces(&self, strain: &TriangleStrain<T>, ratios: [T; 2]) -> [T; 3] {
        let moments = self.moments(strain, ratios);
        let ratio = (ratios[0] * ratios[1]).sqrt();
        let mut forces = moments;
        for (k, force) in forces.iter_mut().enumerate() {
            let higher = dot(self.higher_order[k], strain.mismatches) * ratio;
            *force = dot(self.bubbles[k], moments) * self.area + higher;
        }
        forces
    }

    #[inline(always)]
    pub fn forces(&self, strain: &TriangleStrain<T>, ratios: [T; 2]) -> [[T; 3]; 3] {
        let [mxx, myy, mxy] = self.moments(strain, ratios);
        let side_forces = self.side_forces(strain, ratios);
        let mut forces = [side_forces; 3];
        for (k, force) in forces.iter_mut().enumerate() {
            let normal = self.sides[k].perp();
            let ending = (k + 1) % 3;
            let starting = (k + 2) % 3;
            let bending =
                Plan { x: mxx * normal.x + mxy * normal.y, y: myy * normal.y + mxy * normal.x };
            let levers = self.sides[ending] * side_forces[ending]
                + self.sides[starting] * side_forces[starting];
            let moment = bending + levers;
            *force =
                [side_forces[ending] - side_forces[starting], moment.x * -0.5, moment.y * -0.5];
        }
        forces
    }
}
