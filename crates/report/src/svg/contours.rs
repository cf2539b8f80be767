//! Filled contours of values given at the corners of triangles.
//!
//! The mesh is sampled on a raster that is the same for every field, so that a figure's size does
//! not grow with the mesh.

use base::Point;
use contour::ContourBuilder;
use geo::Simplify;

use super::bands::Bands;
use super::canvas::Style;
use super::plan::Plan;

/// The side of a raster cell, in drawing units.
const CELL: f64 = 2.5;
/// How many cells the values are carried past the slab's edge, where they are then cut off.
const OVERRUN: usize = 4;

struct Raster {
    /// The outer corner of the first cell.
    origin: Point,
    step: f64,
    columns: usize,
    rows: usize,
    values: Vec<f64>,
}

impl Raster {
    fn paint(&mut self, corners: [Point; 3], values: [f64; 3]) {
        let [a, b, c] = corners.map(|corner| (corner - self.origin) / self.step - 0.5);
        let low = a.min(b).min(c).ceil();
        let high = a.max(b).max(c).floor();
        let area = (b - a).perp_dot(c - a);
        for row in low.y as usize..=(high.y as usize).min(self.rows - 1) {
            for column in low.x as usize..=(high.x as usize).min(self.columns - 1) {
                let p = Point::new(column as f64, row as f64);
                let weights = [(b, c), (c, a), (a, b)].map(|(u, v)| (u - p).perp_dot(v - p) / area);
                if weights.iter().all(|&weight| weight >= -1e-9) {
                    self.values[row * self.columns + column] =
                        (0..3).map(|i| weights[i] * values[i]).sum();
                }
            }
        }
    }

    /// Gives each empty cell a neighbour's value.
    fn spread(&mut self) {
        let before = self.values.clone();
        for (index, value) in self.values.iter_mut().enumerate().filter(|(_, value)| value.is_nan())
        {
            let around = [
                index.wrapping_sub(1),
                index + 1,
                index.wrapping_sub(self.columns),
                index + self.columns,
            ];
            let mut known =
                around.into_iter().filter_map(|other| before.get(other)).filter(|v| !v.is_nan());
            *value = known.next().copied().unwrap_or(f64::NAN);
        }
    }
}

impl Plan {
    /// Paints `bands` of `values`, which belong to `points`, within `outline`.
    pub fn contours(
        &mut self,
        outline: &[Point],
        (points, triangles): (&[Point], &[[usize; 3]]),
        values: &[f64],
        bands: &Bands,
    ) {
        let (origin, far) = self.window();
        let step = CELL / self.scale();
        let [columns, rows] = ((far - origin) / step).ceil().to_array().map(|count| count as usize);
        let mut raster =
            Raster { origin, step, columns, rows, values: vec![f64::NAN; columns * rows] };
        for triangle in triangles {
            raster.paint(
                triangle.map(|corner| points[corner]),
                triangle.map(|corner| values[corner]),
            );
        }
        (0..OVERRUN).for_each(|_| raster.spread());
        raster.values.iter_mut().for_each(|value| *value = value.max(bands.levels[0]));

        // Each band covers all that is over its level, and the next is painted on top of it.
        let inner_levels = &bands.levels[1..bands.levels.len() - 1];
        let nudge = 1e-9 * (bands.levels[1] - bands.levels[0]);
        let thresholds: Vec<f64> = inner_levels.iter().map(|level| level + nudge).collect();
        let regions =
            ContourBuilder::new(columns, rows, true).contours(&raster.values, &thresholds);
        let regions = regions.expect("the raster has a value for each cell");
        self.polygon(outline, Style::fill(&bands.colours[0]));
        self.clipped(Some(outline), |plan| {
            for (region, colour) in regions.iter().zip(&bands.colours[1..]) {
                let lines = region
                    .geometry()
                    .iter()
                    .flat_map(|part| part.interiors().iter().chain([part.exterior()]));
                let in_plan = |line: &geo::LineString| -> Vec<Point> {
                    line.simplify(0.08)
                        .coords()
                        .map(|c| origin + Point::new(c.x, c.y) * step)
                        .collect()
                };
                let rings: Vec<Vec<Point>> = lines.map(in_plan).collect();
                plan.rings(
                    rings.iter().map(Vec::as_slice),
                    Style::fill(colour).edged("#00000030", 0.5),
                );
            }
        });
    }
}
