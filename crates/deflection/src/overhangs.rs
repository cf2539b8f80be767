//! The slab beyond the bays, grouped by the line or point of support that is nearest.

use std::collections::BTreeMap;

use base::{Point, plane};
use model::Floor;
use rstar::RTree;
use rstar::primitives::{GeomWithData, Line};

use crate::bays::Bay;
use crate::supports::SupportPoint;

/// What an overhang springs from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Root {
    /// A side of a bay.
    Side([usize; 2]),
    /// A wall with no bay beside it, and which side of it.
    Wall(usize, bool),
    /// A support point, where the nearest line ends.
    Corner(usize),
}

#[derive(Debug, Default)]
pub(crate) struct Overhang {
    pub samples: Vec<usize>,
    /// From the supports' centre line to its farthest sample.
    pub length: f64,
    pub supports: Vec<usize>,
    /// The bays that it adjoins.
    pub bays: Vec<usize>,
    /// An overhang shorter than this is only a margin of those bays.
    pub least_length: f64,
}

pub(crate) fn find_overhangs(
    floor: &Floor,
    points: &[SupportPoint],
    bays: &[Bay],
    outside: &[(usize, Point)],
) -> Vec<Overhang> {
    let bay_of: BTreeMap<[usize; 2], usize> = bays
        .iter()
        .enumerate()
        .flat_map(|(index, bay)| bay.rim.iter().map(move |&side| (side, index)))
        .collect();
    let line = |a: Point, b: Point, root: Root| {
        GeomWithData::new(Line::new(a.to_array(), (b + 1e-12).to_array()), root)
    };
    let open = bay_of.keys().filter(|&&[a, b]| !bay_of.contains_key(&[b, a]));
    let mut roots: Vec<_> =
        open.map(|&[a, b]| line(points[a].at, points[b].at, Root::Side([a, b]))).collect();
    roots.extend(
        floor
            .walls
            .iter()
            .enumerate()
            .map(|(index, wall)| line(wall.from, wall.to, Root::Wall(index, false))),
    );
    roots.extend(
        points
            .iter()
            .enumerate()
            .map(|(index, point)| line(point.at, point.at + 1e-9, Root::Corner(index))),
    );
    let roots = RTree::bulk_load(roots);

    let mut found = BTreeMap::<Root, Overhang>::new();
    for &(sample, p) in outside {
        let mut near = roots
            .nearest_neighbor_iter_with_distance_2(&p.to_array())
            .map(|(root, squared)| (root, squared.sqrt()))
            .peekable();
        let Some(&(_, distance)) = near.peek() else { continue };
        let tied = near.take_while(|(_, other)| *other < distance + 1e-6).map(|(entry, _)| entry);
        let claims: Vec<Root> = tied.filter_map(|entry| claim(entry, p, distance)).collect();
        // Sides come before walls and walls before corners; those of one kind share the sample.
        let first = claims.iter().min().map(std::mem::discriminant);
        let nearest_point = || {
            (0..points.len())
                .min_by(|&a, &b| points[a].at.distance(p).total_cmp(&points[b].at.distance(p)))
        };
        let fallback = if claims.is_empty() { nearest_point().map(Root::Corner) } else { None };
        for root in claims
            .iter()
            .copied()
            .filter(|root| Some(std::mem::discriminant(root)) == first)
            .chain(fallback)
        {
            let overhang = found.entry(root).or_default();
            overhang.samples.push(sample);
            overhang.length = overhang.length.max(distance);
        }
    }
    for (root, overhang) in &mut found {
        overhang.supports = match *root {
            Root::Side(side) => side.to_vec(),
            Root::Wall(wall, _) => {
                (0..points.len()).filter(|&point| points[point].walls.contains(&wall)).collect()
            }
            Root::Corner(point) => vec![point],
        };
        let touches = |side: &[usize; 2]| {
            if let Root::Side(own) = root {
                side == own
            } else {
                side.iter().any(|end| overhang.supports.contains(end))
            }
        };
        overhang.bays =
            bay_of.iter().filter(|(side, _)| touches(side)).map(|(_, &bay)| bay).collect();
        let span = overhang.bays.iter().map(|&bay| bays[bay].span).fold(0.0, f64::max);
        overhang.least_length = match *root {
            Root::Side([a, b]) if points[a].shared_wall(&points[b]).is_none() => {
                points[a].at.distance(points[b].at).max(span) / 8.0
            }
            Root::Corner(_) => span / 8.0 * 2.0_f64.sqrt(),
            _ => span / 8.0,
        };
    }
    found.into_values().collect()
}

/// A line claims the samples that lie square to it.
fn claim(entry: &GeomWithData<Line<[f64; 2]>, Root>, p: Point, distance: f64) -> Option<Root> {
    let (a, b) = (Point::from(entry.geom().from), Point::from(entry.geom().to));
    let is_square = (p - plane::nearest_on_segment(p, a, b)).dot((b - a).normalize()).abs() < 1e-5;
    match entry.data {
        Root::Corner(_) => Some(entry.data),
        _ if !is_square => None,
        Root::Wall(wall, _) => {
            Some(Root::Wall(wall, distance > 1e-6 && (b - a).perp_dot(p - a) > 0.0))
        }
        side => Some(side),
    }
}
