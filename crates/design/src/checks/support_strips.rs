//! What the Model Code 2010's level III takes from the analysis: where the radial moment vanishes,
//! and the mean moment in each support strip (7.3.5.4).

use analysis::{Layout, Moments};
use base::{Code, Point, plane};
use punching::Connection;
use rayon::prelude::*;

use super::Checker;
use crate::steel::wood_armer;

pub(super) struct SupportStrips {
    contraflexure: [f64; 2],
    /// For each ultimate combination.
    moments: Vec<[f64; 2]>,
}

impl SupportStrips {
    pub fn apply(&self, connection: &mut Connection) {
        connection.contraflexure = Some(self.contraflexure);
        connection
            .combinations
            .iter_mut()
            .zip(&self.moments)
            .for_each(|(each, &moments)| each.strip_moments = Some(moments));
    }
}

impl Checker<'_> {
    /// One for each column, or none unless level III is asked for.
    pub(super) fn support_strips(&self) -> Vec<SupportStrips> {
        let (floor, structure) = (&self.subject.floor, self.steel.structure);
        if self.subject.punching_code() != Code::Mc2010 || floor.punching.level != Some(3) {
            return Vec::new();
        }
        let Some(first) = self.ultimates[0].cell_moments(structure) else { return Vec::new() };
        let radii: Vec<[f64; 2]> = floor
            .columns
            .iter()
            .map(|column| {
                [0, 1].map(|axis| contraflexure(&structure.layout, &first, column.at, axis))
            })
            .collect();
        let of_columns = |index: usize| {
            let cells = self.ultimates[index].cell_moments(structure)?;
            let of_column = |(column, radii): (&model::Column, &[f64; 2])| {
                let width =
                    (1.5 * (radii[0] * radii[1]).sqrt()).min(structure.layout.bays.typical_span);
                [0, 1].map(|axis| self.strip_moment(&cells, &column.outline(), axis, width))
            };
            Some(floor.columns.iter().zip(&radii).map(of_column).collect::<Vec<_>>())
        };
        let moments: Vec<_> =
            (0..self.ultimates.len()).into_par_iter().filter_map(of_columns).collect();
        let strips = |(column, &contraflexure)| SupportStrips {
            contraflexure,
            moments: moments.iter().map(|all: &Vec<[f64; 2]>| all[column]).collect(),
        };
        radii.iter().enumerate().map(strips).collect()
    }

    /// The mean hogging design moment at the worse of a column's two faces.
    fn strip_moment(&self, cells: &[Moments], ring: &[Point], axis: usize, width: f64) -> f64 {
        let (structure, (low, high)) = (self.steel.structure, plane::bounds(ring.iter().copied()));
        let at_face = |(face, side): (f64, f64)| {
            let (mut from, mut to) = ((low + high - width) / 2.0, (low + high + width) / 2.0);
            (from[axis], to[axis]) = (face + side * 1e-3, face + side * 1e-3);
            let (mut sum, mut total) = (0.0, 1e-12);
            for cell in structure.layout.grid.cells_in(from, to) {
                let (Moments { bending, twisting, shear, .. }, (a, b)) =
                    (cells[cell], structure.layout.grid.cell_bounds(cell));
                let weight = structure.flexible_areas()[cell]
                    * (b.min(to) - a.max(from))[1 - axis].max(0.0)
                    / (b - a)[1 - axis];
                let own = bending[axis]
                    + shear[axis] * (face.clamp(a[axis], b[axis]) - (a + b)[axis] / 2.0);
                (sum, total) = (
                    sum + weight * wood_armer(own, bending[1 - axis], twisting)[1],
                    total + weight,
                );
            }
            sum / total
        };
        [(low[axis], -1.0), (high[axis], 1.0)].into_iter().map(at_face).fold(0.0, f64::max)
    }
}

/// The farther of the two places along an axis where hogging ends, or the slab does.
fn contraflexure(layout: &Layout, cells: &[Moments], centre: Point, axis: usize) -> f64 {
    let step = layout.spacing / 4.0;
    let reach = |side: f64| {
        let hogs = |count: &u32| {
            let p = centre + Point::AXES[axis] * (side * step * f64::from(*count));
            let cell = layout.grid.cell_at(p);
            layout.covers(p)
                && cells[cell].bending[axis]
                    + cells[cell].shear[axis] * (p - layout.grid.centre(cell))[axis]
                    <= 0.0
        };
        step * (1..).take_while(hogs).count() as f64
    };
    reach(-1.0).max(reach(1.0)).clamp(0.1 * layout.bays.typical_span, layout.bays.typical_span)
}
