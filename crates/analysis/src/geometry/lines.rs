//! Where the grid's lines go. The choice depends on neither the order of items nor the sense of
//! an axis, so a mirrored floor gets the mirrored grid.

use base::{Point, plane};
use model::{Floor, Method};

use super::{Part, Region, footprint};

/// The lines across one axis: through supports, footprints' faces and upright edges, with each
/// interval split evenly into steps no longer than `spacing`.
pub(super) fn grid_lines(
    floor: &Floor,
    region: &Region,
    parts: &[Part],
    axis: usize,
    spacing: f64,
) -> Vec<f64> {
    let upright = |(a, b): (Point, Point)| {
        ((a - b)[axis].abs() < 0.01 * a.distance(b)).then_some((a + b) / 2.0)
    };
    let mut supports = Vec::new();
    let mut centres = Vec::new();
    for column in &floor.columns {
        match footprint(column, Method::Grillage) {
            Some(ring) => {
                supports.extend(ring);
                centres.push(column.at);
            }
            None => supports.push(column.at),
        }
    }
    let walls = floor.walls.iter().map(|wall| (wall.from, wall.to));
    let members = walls.chain(floor.beams.iter().map(|beam| (beam.from, beam.to)));
    supports.extend(members.clone().filter_map(upright));
    let outlines = parts.iter().flat_map(|part| plane::sides(&part.outline));
    let edges: Vec<Point> = region.sides().chain(outlines).filter_map(upright).collect();
    let ends: Vec<Point> = members.flat_map(|(from, to)| [from, to]).collect();

    let (low, high) = region.bounds();
    let low = low[axis];
    let high = high[axis];
    let ranks = [supports, edges, centres, ends]
        .map(|points| points.iter().map(|p| p[axis]).collect::<Vec<_>>());
    // Scattered columns would each bring lines of their own, so the gap widens until few enough do.
    let maximum = 2.0 * (high - low) / spacing + 30.0;
    let mut gap = spacing / 8.0;
    loop {
        let lines =
            ranks.iter().fold(vec![low, high], |lines, wanted| with_lines(lines, wanted, gap));
        let lines = split_evenly(&lines, spacing);
        if lines.len() as f64 <= maximum || gap > spacing / 2.0 {
            return lines;
        }
        gap *= 1.5;
    }
}

/// Adds those of `wanted` that lie between the first and last line, and a `gap` clear of each.
fn with_lines(mut lines: Vec<f64>, wanted: &[f64], gap: f64) -> Vec<f64> {
    let gap = gap * (1.0 - 1e-4);
    let clear = |&at: &f64| {
        let next = lines.partition_point(|&line| line < at);
        next > 0 && next < lines.len() && at - lines[next - 1] > gap && lines[next] - at > gap
    };
    let fresh = thinned(wanted.iter().copied().filter(clear).collect(), gap);
    lines.extend(fresh);
    lines.sort_by(f64::total_cmp);
    lines
}

/// Sorted, with each cluster of values replaced by as few as keep a `gap` apart.
fn thinned(mut values: Vec<f64>, gap: f64) -> Vec<f64> {
    values.sort_by(f64::total_cmp);
    let mut kept = Vec::new();
    for cluster in values.chunk_by(|a, b| b - a < gap) {
        let first = cluster[0];
        let extent = cluster[cluster.len() - 1] - cluster[0];
        match (extent / gap) as u32 {
            0 => kept.push(first + extent / 2.0),
            steps => {
                kept.extend((0..=steps).map(|k| first + extent * f64::from(k) / f64::from(steps)))
            }
        }
    }
    kept
}

fn split_evenly(lines: &[f64], spacing: f64) -> Vec<f64> {
    let mut split = Vec::new();
    for pair in lines.windows(2) {
        let length = pair[1] - pair[0];
        let steps = (length / spacing - 1e-4).ceil().max(1.0);
        split.extend((0..steps as u32).map(|k| pair[0] + length * f64::from(k) / steps));
    }
    split.extend(lines.last());
    split
}
