//! What the Model Code 2010's level III takes from the analysis: where the radial moment vanishes,
//! and the mean moment in each support strip (7.3.5.4).

use analysis::{Layout, Moments, Structure};
use base::{ByDirection, Code, Direction, Point, plane};
use model::Column;
use punching::Connection;
use rayon::prelude::*;

use super::connection::nominal_connection;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::forces::{Ultimate, UltimateForces};
use crate::pipeline::steel::{Steel, wood_armer};

pub(super) struct SupportStrips {
    contraflexure: ByDirection<f64>,
    /// For each ultimate combination.
    moments: Vec<ByDirection<f64>>,
}

impl SupportStrips {
    pub fn apply(&self, connection: &mut Connection) {
        connection.contraflexure = Some(self.contraflexure.into_array());
        for (combination, moments) in connection.combinations.iter_mut().zip(&self.moments) {
            combination.strip_moments = Some(moments.into_array());
        }
    }
}

/// One for each column. None unless level III is asked for and the method gives slab moments;
/// without them the punching engine refuses that level.
pub(super) fn support_strips(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
) -> Option<Vec<SupportStrips>> {
    if basis.punching_code() != Code::Mc2010 || basis.floor.punching.level != Some(3) {
        return None;
    }
    let structure = steel.structure();
    let layout = &structure.layout;
    let columns = &basis.floor.columns;
    let first = forces.all[0].cell_moments(structure)?;
    let radii_of = |column: &Column| {
        ByDirection::from_fn(|direction| contraflexure(layout, &first, column.at, direction))
    };
    let radii: Vec<ByDirection<f64>> = columns.iter().map(radii_of).collect();

    let sides_of = |(index, radii): (usize, &ByDirection<f64>)| {
        let mut connection = nominal_connection(basis, index);
        connection.contraflexure = Some(radii.into_array());
        connection.spans = Some(basis.longer_spans(columns[index].at));
        // The same geometry then stops that column's check, with its reason.
        punching::support_strips(&connection).unwrap_or_default()
    };
    let sides: Vec<[[f64; 2]; 2]> = radii.iter().enumerate().map(sides_of).collect();

    let at_columns = |ultimate: &Ultimate| -> Option<Vec<ByDirection<f64>>> {
        let cells = ultimate.cell_moments(structure)?;
        let at_column = |(column, sides): (&Column, &[[f64; 2]; 2])| {
            ByDirection::from_fn(|along| {
                strip_moment(structure, &cells, column, along, sides[along.axis()])
            })
        };
        Some(columns.iter().zip(&sides).map(at_column).collect())
    };
    let moments: Vec<_> = forces.all.par_iter().map(at_columns).collect::<Option<_>>()?;
    let strips = |(column, &contraflexure)| SupportStrips {
        contraflexure,
        moments: moments.iter().map(|all: &Vec<ByDirection<f64>>| all[column]).collect(),
    };
    Some(radii.iter().enumerate().map(strips).collect())
}

/// The mean hogging design moment at the worse of a column's two faces.
fn strip_moment(
    structure: &Structure,
    cells: &[Moments],
    column: &Column,
    along: Direction,
    sides: [f64; 2],
) -> f64 {
    let grid = &structure.layout.grid;
    let across = along.across();
    let (low, high) = plane::bounds(column.outline());
    let at_face = |face: f64, side: f64| {
        let [from, to] =
            sides.map(|offset| along.point(face + side * 1e-3, across.of(column.at) + offset));
        let mut sum = 0.0;
        let mut total = 1e-12;
        for cell in grid.cells_in(from, to) {
            let Moments { bending, twisting, shear, .. } = cells[cell];
            let (start, end) = grid.cell_bounds(cell);
            let within = across.of(end.min(to) - start.max(from)).max(0.0);
            let weight = structure.flexible_areas()[cell] * within / across.of(end - start);
            let to_face = face.clamp(along.of(start), along.of(end)) - along.of(start + end) / 2.0;
            let own = along.of(bending) + along.of(shear) * to_face;
            sum += weight * wood_armer(own, across.of(bending), twisting).top;
            total += weight;
        }
        sum / total
    };
    at_face(along.of(low), -1.0).max(at_face(along.of(high), 1.0))
}

/// The farther of the two places in a direction where hogging ends, or the slab does.
fn contraflexure(layout: &Layout, cells: &[Moments], centre: Point, along: Direction) -> f64 {
    let step = layout.spacing / 4.0;
    let hogs = |point: Point| {
        let cell = layout.grid.cell_at(point);
        let from_centre = along.of(point - layout.grid.centre(cell));
        let moment = along.of(cells[cell].bending) + along.of(cells[cell].shear) * from_centre;
        layout.covers(point) && moment <= 0.0
    };
    let reach = |side: f64| {
        let points =
            (1..).map(|count: u32| centre + along.unit() * (side * step * f64::from(count)));
        step * points.take_while(|&point| hogs(point)).count() as f64
    };
    let span = layout.typical_span;
    reach(-1.0).max(reach(1.0)).clamp(0.1 * span, span)
}
