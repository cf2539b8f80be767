use base::{Phrase, Point, phrase, plane};
use geo::{Area, BooleanOps};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::findings::Findings;
use super::index::{MARGIN, envelope, is_sound};
use crate::{ColumnConnection, Floor, Storey, WallConnection};

/// Columns may touch, but not share more than this area, in m².
const SHARED_AREA: f64 = 1e-4;

/// The farthest that a slab's point may lie from every support, in m.
const MAX_REACH: f64 = 50.0;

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
                phrase!(
                    "the column overlaps `{other}`",
                    "o pilar se sobrepõe a `{other}`",
                    other = floor.columns[other].name
                ),
                phrase!(
                    "move one, or join them in one `outline`",
                    "mova um deles, ou una-os em um só `outline`"
                ),
            );
        }
    }
}

pub(super) fn stability(floor: &Floor, found: &mut Findings) {
    let has_height = |storey: Storey| storey.below.or(storey.above).is_some();
    let no_height = || phrase!("it has no storey below or above", "não tem lance abaixo nem acima");
    for column in floor.columns.iter().filter(|c| c.connection != ColumnConnection::Pinned) {
        if !has_height(column.storey) {
            found.add(
                format!("columns.{}.storey", column.name),
                no_height(),
                phrase!("give a height, or pin it", "dê uma altura, ou articule-o"),
            );
        }
    }
    for wall in floor.walls.iter().filter(|wall| wall.connection == WallConnection::Rigid) {
        if !has_height(wall.storey) {
            found.add(
                format!("walls.{}.storey", wall.name),
                no_height(),
                phrase!("give a height, or pin it", "dê uma altura, ou articule-o"),
            );
        }
    }

    let wall_ends = floor.walls.iter().flat_map(|wall| [wall.from, wall.to]);
    let held: Vec<Point> = floor.columns.iter().map(|column| column.at).chain(wall_ends).collect();
    let key = if floor.columns.is_empty() && !held.is_empty() { "walls" } else { "columns" };
    let clamped = floor.walls.iter().any(|wall| wall.connection != WallConnection::Pinned)
        || floor.columns.iter().any(|column| column.connection != ColumnConnection::Pinned);
    if held.is_empty() {
        found.add(
            key,
            phrase!("the slab has no supports", "a laje não tem apoios"),
            phrase!(
                "add `columns`, a `column_grid` or `walls`",
                "acrescente `columns`, `column_grid` ou `walls`"
            ),
        );
    } else if !clamped && held.iter().all(|p| p.is_finite()) && lie_in_a_line(&held) {
        let help = phrase!(
            "add a support off that line, or make a column or a wall `rigid`",
            "acrescente um apoio fora dessa linha, ou torne `rigid` um pilar ou uma parede"
        );
        found.add(
            key,
            phrase!(
                "all supports lie in a line, so the slab can tip about it",
                "todos os apoios estão alinhados, e a laje pode tombar em torno deles"
            ),
            help,
        );
    }
}

/// A plan in cm or mm has spans that no slab bridges, and a mesh that no machine holds.
pub(super) fn reach(floor: &Floor, found: &mut Findings) {
    const SAMPLES: u32 = 16;
    let outline = &floor.slab.outline;
    let columns = floor.columns.iter().map(|column| (column.at, column.at));
    let walls = floor.walls.iter().map(|wall| (wall.from, wall.to));
    let supports: Vec<(Point, Point)> = columns.chain(walls).collect();
    let (low, high) = plane::bounds(outline.iter().copied());
    let is_read = is_sound(outline) && supports.iter().all(|(from, to)| (*from + *to).is_finite());
    if supports.is_empty() || !is_read || high.distance(low) < MAX_REACH {
        return;
    }
    // An irrational step keeps the samples off any regular grid of columns.
    let share = |step: u32| (f64::from(step) * std::f64::consts::SQRT_2).fract();
    let samples =
        (0..SAMPLES * SAMPLES).map(|n| Point::new(share(n / SAMPLES + 1), share(n % SAMPLES + 1)));
    let on_slab =
        samples.map(|shares| low + (high - low) * shares).filter(|&at| floor.slab.covers(at, 0.0));
    let distance = |at: Point| {
        let each = supports.iter().map(|&(from, to)| plane::distance_to_segment(at, from, to));
        each.fold(f64::INFINITY, f64::min)
    };
    let farthest = on_slab.map(distance).fold(0.0, f64::max);
    if farthest > MAX_REACH {
        let problem = phrase!(
            "part of the slab lies {farthest:.0} m from the nearest support",
            "parte da laje fica a {farthest:.0} m do apoio mais próximo"
        );
        found.add("slab.outline", problem, likely_unit(high.x - low.x));
    }
}

/// With the plan's `width` as the example.
pub(super) fn likely_unit(width: f64) -> Phrase {
    let width = input::short(width);
    phrase!(
        "coordinates are in metres unless they carry a unit; if the plan is in centimetres or millimetres, convert it, or write `{width} cm` or `{width} mm`",
        "as coordenadas estão em metros, salvo se trouxerem unidade; se a planta está em centímetros ou milímetros, converta-a, ou escreva `{width} cm` ou `{width} mm`"
    )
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
