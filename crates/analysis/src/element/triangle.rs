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
use super::freedoms::{mismatch, slope};

#[derive(Debug, Clone)]
pub(crate) struct Triangle {
    pub nodes: [u32; 3],
    pub area: f64,
    sides: [Point; 3],
    /// The mean curvature that a unit of each side's mismatch adds, by columns.
    bubbles: Matrix3<f64>,
    /// The stiffness of the mismatches, beyond what they add to the mean curvature.
    higher_order: Matrix3<f64>,
    pub rigidity: PlateRigidity,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct TriangleStrain {
    /// κx, κy and 2 κxy, sagging positive.
    pub curvature: Vector3<f64>,
    mismatches: Vector3<f64>,
}

/// The curvature of a slope field that is `direction` times a function with this `gradient`.
#[inline]
fn curvature_of(gradient: Point, direction: Point) -> Vector3<f64> {
    -Vector3::new(
        gradient.x * direction.x,
        gradient.y * direction.y,
        gradient.x * direction.y + gradient.y * direction.x,
    )
}

impl PlateRigidity {
    /// mxx, myy and mxy, with the stiffness along x and y scaled by `ratios`.
    #[inline]
    fn moments(&self, curvature: Vector3<f64>, [x, y]: [f64; 2]) -> Vector3<f64> {
        let coupling = self.poisson * x.min(y);
        Vector3::new(
            self.bending * (x * curvature.x + coupling * curvature.y),
            self.bending * (y * curvature.y + coupling * curvature.x),
            self.twisting * (x * y).sqrt() * curvature.z,
        )
    }
}

impl Triangle {
    /// The corners run anticlockwise.
    pub fn new(nodes: [u32; 3], corners: [Point; 3], rigidity: PlateRigidity) -> Self {
        let sides: [Point; 3] = from_fn(|k| corners[(k + 2) % 3] - corners[(k + 1) % 3]);
        let area = sides[0].perp_dot(sides[1]) / 2.0;
        let gradients = sides.map(|side| side.perp() / (2.0 * area));
        // Katili's φ is the compliance times this; 1/(1 + φ) of a mismatch bends and the rest shears.
        let slenderness = sides.map(|side| 12.0 * rigidity.bending / side.length_squared());
        let bent = slenderness.map(|value| 1.0 / (1.0 + value * rigidity.shear_compliance));
        let tangents: [Point; 3] =
            from_fn(|k| sides[k] * (1.5 * bent[k] / sides[k].length_squared()));
        let mean: [_; 3] = from_fn(|k| curvature_of(gradients[k] * (-4.0 / 3.0), tangents[k]));

        let mut higher_order = Matrix3::zeros();
        for midside in 0..3 {
            let weight = |corner: usize| if corner % 3 == midside { 0.0 } else { 0.5 };
            let terms = |k: usize| {
                (gradients[(k + 2) % 3] * weight(k + 1), gradients[(k + 1) % 3] * weight(k + 2))
            };
            let variation: [_; 3] =
                from_fn(|k| curvature_of((terms(k).0 + terms(k).1) * 4.0, tangents[k]) - mean[k]);
            let shear_force: [Point; 3] =
                from_fn(|k| (terms(k).0 - terms(k).1) * (bent[k] * slenderness[k]));
            let moments = variation.map(|curvature| rigidity.moments(curvature, [1.0; 2]));
            higher_order += Matrix3::from_fn(|i, j| {
                let shear = rigidity.shear_compliance * shear_force[i].dot(shear_force[j]);
                area / 3.0 * (variation[i].dot(&moments[j]) + shear)
            });
        }
        Self { nodes, area, sides, bubbles: Matrix3::from_columns(&mean), higher_order, rigidity }
    }

    #[inline]
    pub fn gather(&self, displacements: &[Triple]) -> [Triple; 3] {
        self.nodes.map(|node| displacements[node as usize])
    }

    #[inline]
    pub fn strain(&self, corners: &[Triple; 3]) -> TriangleStrain {
        let mismatches = Vector3::from_fn(|k, _| {
            mismatch(&corners[(k + 1) % 3], &corners[(k + 2) % 3], self.sides[k])
        });
        let [a, b, c]: [_; 3] = from_fn(|k| curvature_of(self.sides[k].perp(), slope(&corners[k])));
        TriangleStrain {
            curvature: (a + b + c) * (0.5 / self.area) + self.bubbles * mismatches,
            mismatches,
        }
    }

    /// The mean of mxx, myy and mxy.
    #[inline]
    pub fn moments(&self, strain: &TriangleStrain, ratios: [f64; 2]) -> Vector3<f64> {
        self.rigidity.moments(strain.curvature, ratios)
    }

    /// The vertical force that each side carries from its start to its end.
    #[inline]
    pub fn side_forces(&self, strain: &TriangleStrain, ratios: [f64; 2]) -> Vector3<f64> {
        let higher = self.higher_order * strain.mismatches * (ratios[0] * ratios[1]).sqrt();
        self.bubbles.tr_mul(&self.moments(strain, ratios)) * self.area + higher
    }

    #[inline]
    pub fn forces(&self, strain: &TriangleStrain, ratios: [f64; 2]) -> [Triple; 3] {
        let moments = self.moments(strain, ratios);
        let side_forces = self.side_forces(strain, ratios);
        from_fn(|k| {
            let normal = self.sides[k].perp();
            let ending = (k + 1) % 3;
            let starting = (k + 2) % 3;
            let bending = Point::new(
                moments.x * normal.x + moments.z * normal.y,
                moments.y * normal.y + moments.z * normal.x,
            );
            let levers = self.sides[ending] * side_forces[ending]
                + self.sides[starting] * side_forces[starting];
            let moment = (bending + levers) * -0.5;
            [side_forces[ending] - side_forces[starting], moment.x, moment.y]
        })
    }

    /// The mean shear forces qx and qy that forces along its sides stand for.
    pub fn shear(&self, side_forces: [f64; 3]) -> Point {
        (0..3).map(|k| self.sides[k] * side_forces[k]).sum::<Point>() / self.area
    }

    /// The nodal loads that would bend it by these curvatures along x and y if it were free.
    pub fn imposed(&self, [x, y]: [f64; 2], ratios: [f64; 2]) -> [Triple; 3] {
        self.forces(
            &TriangleStrain { curvature: Vector3::new(x, y, 0.0), mismatches: Vector3::zeros() },
            ratios,
        )
    }
}
