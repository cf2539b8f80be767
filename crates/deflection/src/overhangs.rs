//! The slab beyond the bays, grouped by the line or point of support that is nearest.

use std::collections::BTreeMap;

use base::{Point, plane};
use model::Floor;
use rstar::RTree;
use rstar::primitives::{GeomWithData, Line};

use crate::bays::Bay;
use crate::supports::SupportPoint;

/// An overhang narrower than this, along its root, may belong to its neighbour.
const SLIVER: f64 = 0.6;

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
    let places: BTreeMap<usize, Point> = outside.iter().copied().collect();
    hand_over_slivers(&mut found, points, &places);
    found.into_values().collect()
}

/// A balcony that ends just past a column gives its tip to the root that carries the rest of it.
fn hand_over_slivers(
    found: &mut BTreeMap<Root, Overhang>,
    points: &[SupportPoint],
    places: &BTreeMap<usize, Point>,
) {
    let mut tips = Vec::new();
    for (&root, overhang) in found.iter() {
        let Root::Side([a, b]) = root else { continue };
        let (start, along) = (points[a].at, (points[b].at - points[a].at).normalize());
        let is_far =
            |sample: &usize| along.perp_dot(places[sample] - start).abs() > overhang.least_length;
        let far: Vec<usize> = overhang.samples.iter().copied().filter(is_far).collect();
        let (low, high) =
            plane::bounds(far.iter().map(|sample| Point::splat(along.dot(places[sample]))));
        if !far.is_empty() {
            tips.push(Tip {
                root,
                ends: [a, b],
                length: overhang.length,
                is_sliver: high.x - low.x < SLIVER,
                samples: far,
            });
        }
    }
    for tip in tips.iter().filter(|tip| tip.is_sliver) {
        let carries_it = |other: &&Tip| {
            !other.is_sliver
                && other.length > tip.length - 1e-3
                && other.ends.iter().any(|end| tip.ends.contains(end))
        };
        let Some(heir) = tips.iter().find(carries_it) else { continue };
        found.entry(heir.root).or_default().samples.extend(&tip.samples);
        let sliver = found.entry(tip.root).or_default();
        sliver.samples.retain(|sample| !tip.samples.contains(sample));
        sliver.length = 0.0;
    }
}

/// What lies beyond the margin of a bay's side.
struct Tip {
    root: Root,
    ends: [usize; 2],
    length: f64,
    is_sliver: bool,
    samples: Vec<usize>,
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
