//! The surroundings of a connection, ready to draw.

use base::{Point, plane};

use crate::geometry::{Corners, Hull, contour};
use crate::zone::Zone;
use crate::{Drawing, Footprint, Punching};

pub(crate) fn draw(inner: &Zone, rim: Option<&Zone>, result: &Punching) -> Drawing {
    let connection = inner.connection;
    let centre = connection.support.centre();
    let traced = |hull: &Hull| {
        let mut line = contour::polylines(&hull.offset(0.0, Corners::Rounded), centre).concat();
        line.pop();
        line
    };
    let outline = |footprint: &Footprint| match footprint {
        Footprint::Polygon(ring) => ring.clone(),
        Footprint::Circle { .. } => traced(&Hull::of(footprint, centre)),
    };
    let support_m =
        connection.support.footprint().map_or_else(|| traced(&inner.site.hull), outline);

    let site = &rim.unwrap_or(inner).site;
    let lines =
        result.checks.iter().flat_map(|check| check.effective_m.iter().chain(&check.ineffective_m));
    let points: Vec<Point> = lines.flatten().chain(&support_m).copied().collect();
    let farthest = points.iter().map(|point| point.distance(centre)).fold(0.0, f64::max);
    let shading: Vec<_> = site.shading(farthest - site.hull.bounding_radius()).collect();
    let tangents = shading.iter().flat_map(|opening| opening.tangent_points());
    let tangents_m: Vec<[Point; 2]> =
        tangents.map(|through| [centre, centre + through.clamp_length_min(farthest)]).collect();
    // The window shows the near side of each opening that counts, however large it is.
    let nearest = shading.iter().filter_map(|opening| {
        let feet =
            plane::sides(&opening.ring).map(|(a, b)| plane::nearest_on_segment(Point::ZERO, a, b));
        feet.min_by(|a, b| a.length().total_cmp(&b.length()))
    });
    let (low, high) =
        plane::bounds(points.iter().copied().chain(nearest.map(|foot| foot + centre)));
    let margin = 0.1 * (high - low).max_element();
    let window_m = [low - margin, high + margin];

    let mut slab = connection.outline.clone();
    if plane::area(&slab) < 0.0 {
        slab.reverse();
    }
    let is_seen =
        |ring: &&Vec<Point>| plane::sides(ring).any(|side| clip(side, window_m).is_some());
    let regions = connection.regions.iter().map(|region| &region.outline);
    Drawing {
        centre_m: centre,
        window_m,
        support_m,
        head_m: connection.head.as_ref().map(|head| outline(&head.footprint)),
        regions_m: regions.filter(is_seen).cloned().collect(),
        edges_m: plane::sides(&slab).filter_map(|side| clip(side, window_m)).collect(),
        openings_m: connection.openings.iter().filter(is_seen).cloned().collect(),
        tangents_m,
    }
}

/// The part of a segment that lies in a box.
fn clip((a, b): (Point, Point), [low, high]: [Point; 2]) -> Option<[Point; 2]> {
    let to_low = (low - a) / (b - a);
    let to_high = (high - a) / (b - a);
    let enters = to_low.min(to_high).max_element().max(0.0);
    let leaves = to_low.max(to_high).min_element().min(1.0);
    (enters < leaves).then(|| [a.lerp(b, enters), a.lerp(b, leaves)])
}
