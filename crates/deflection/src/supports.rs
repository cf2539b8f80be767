//! The points that panels span between.

use base::{Point, plane};
use model::Floor;
use rstar::RTree;
use rstar::primitives::GeomWithData;

/// Supports nearer than this, such as twin columns at a joint, are one.
const TWIN: f64 = 1.0;

#[derive(Debug, Clone, Default)]
pub(crate) struct SupportPoint {
    pub at: Point,
    pub names: Vec<String>,
    /// The indices of the walls that it lies on.
    pub walls: Vec<usize>,
}

impl SupportPoint {
    pub fn shared_wall(&self, other: &Self) -> Option<usize> {
        self.walls.iter().copied().find(|wall| other.walls.contains(wall))
    }
}

/// Columns, walls' ends, and the points of each wall that face another support.
pub(crate) fn support_points(floor: &Floor, typical_span: f64) -> Vec<SupportPoint> {
    let ends = floor.walls.iter().flat_map(|wall| [wall.from, wall.to]);
    let columns = floor.columns.iter().map(|column| (column.at, Some(column.name.as_str())));
    let mut points = merged(columns.chain(ends.map(|end| (end, None))).collect());
    let anchors: Vec<Point> = points.iter().map(|point| point.at).collect();
    let gap = (0.1499 * typical_span).max(TWIN);
    for wall in &floor.walls {
        let feet = anchors.iter().map(|&p| (plane::nearest_on_segment(p, wall.from, wall.to), p));
        let mut feet: Vec<(Point, f64)> = feet.map(|(foot, p)| (foot, foot.distance(p))).collect();
        feet.sort_by(|a, b| a.1.total_cmp(&b.1));
        let mut taken: Vec<Point> = Vec::new();
        for (foot, distance) in feet.into_iter().filter(|foot| foot.1 < 2.5 * typical_span) {
            if taken.iter().all(|other| other.distance(foot) > gap) {
                taken.push(foot);
                if distance > TWIN / 2.0 {
                    points.push(SupportPoint { at: foot, ..SupportPoint::default() });
                }
            }
        }
    }
    for point in &mut points {
        for (index, wall) in floor.walls.iter().enumerate() {
            if plane::distance_to_segment(point.at, wall.from, wall.to) <= TWIN / 2.0 + 1e-6 {
                point.walls.push(index);
                point.names.push(wall.name.clone());
            }
        }
    }
    points
}

/// Each group of near points becomes one, at their mean.
fn merged(points: Vec<(Point, Option<&str>)>) -> Vec<SupportPoint> {
    let entries = points
        .iter()
        .enumerate()
        .map(|(index, point)| GeomWithData::new(point.0.to_array(), index));
    let mut tree = RTree::bulk_load(entries.collect());
    let mut groups = Vec::new();
    for (seed, _) in &points {
        let near = tree.drain_within_distance(seed.to_array(), (TWIN - 1e-4).powi(2));
        let members: Vec<_> = near.map(|entry| points[entry.data]).collect();
        if !members.is_empty() {
            let at = members.iter().map(|member| member.0).sum::<Point>() / members.len() as f64;
            let names = members.iter().filter_map(|member| member.1.map(String::from)).collect();
            groups.push(SupportPoint { at, names, walls: Vec::new() });
        }
    }
    groups
}
