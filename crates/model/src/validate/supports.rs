use base::{Point, plane};
use geo::{Area, BooleanOps};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::findings::Findings;
use super::index::{MARGIN, envelope, is_sound};
use crate::{ColumnConnection, Floor, Storey, WallConnection};

/// Columns may touch, but not share more than this area, in m².
const SHARED_AREA: f64 = 1e-4;

pub(super) fn overlaps(floor: &Floor, found: &mut Findings) {
    let outlines: Vec<Vec<Point>> = floor.columns.iter().map(|column| column.outline()).collect();
    let sound = || outlines.iter().enumerate().filter(|(_, ring)| is_sound(ring));
    let around = |ring: &[Point]| envelope(ring.iter().copied(), 0.0);
    let boxed = |(index, ring): (usize, &Vec<Point>)| {
        GeomWithData::new(Rectangle::from(around(ring)), index)
    };
    let tree = RTree::bulk_load(sound().map(boxed).collect());
    for (index, ring) in sound() {
        if found.is_full() {
            return;
        }
        let shares_area = |other: &usize| {
            let local = |of: &[Point]| {
                plane::to_polygon(&of.iter().map(|&p| p - ring[0]).collect::<Vec<_>>())
            };
            local(ring).intersection(&local(&outlines[*other])).unsigned_area() > SHARED_AREA
        };
        let near = tree.locate_in_envelope_intersecting(&around(ring)).map(|other| other.data);
        if let Some(other) = near.filter(|&other| other < index).find(shares_area) {
            found.add(
                format!("columns.{}.at", floor.columns[index].name),
                format!("the column overlaps `{}`", floor.columns[other].name),
                "move one, or join them in one `outline`",
            );
        }
    }
}

pub(super) fn stability(floor: &Floor, found: &mut Findings) {
    let has_height = |storey: Storey| storey.below.or(storey.above).is_some();
    let no_height = "it has no storey below or above";
    for column in floor.columns.iter().filter(|c| c.connection != ColumnConnection::Pinned) {
        if !has_height(column.storey) {
            found.add(
                format!("columns.{}.storey", column.name),
                no_height,
                "give a height, or pin it",
            );
        }
    }
    for wall in floor.walls.iter().filter(|wall| wall.connection == WallConnection::Rigid) {
        if !has_height(wall.storey) {
            found.add(format!("walls.{}.storey", wall.name), no_height, "give a height, or pin it");
        }
    }

    let wall_ends = floor.walls.iter().flat_map(|wall| [wall.from, wall.to]);
    let held: Vec<Point> = floor.columns.iter().map(|column| column.at).chain(wall_ends).collect();
    let key = if floor.columns.is_empty() && !held.is_empty() { "walls" } else { "columns" };
    let clamped = floor.walls.iter().any(|wall| wall.connection != WallConnection::Pinned)
        || floor.columns.iter().any(|column| column.connection != ColumnConnection::Pinned);
    if held.is_empty() {
        found.add(key, "the slab has no supports", "add `columns`, a `column_grid` or `walls`");
    } else if !clamped && held.iter().all(|p| p.is_finite()) && lie_in_a_line(&held) {
        let help = "add a support off that line, or make a column or a wall `rigid`";
        found.add(key, "all supports lie in a line, so the slab can tip about it", help);
    }
}

fn lie_in_a_line(points: &[Point]) -> bool {
    let farthest_from = |from: Point| {
        let distance = |p: &Point| p.distance_squared(from);
        points.iter().copied().max_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(from)
    };
    let start = farthest_from(points[0]);
    let end = farthest_from(start);
    points.iter().all(|&p| plane::distance_to_segment(p, start, end) <= 10.0 * MARGIN)
}
