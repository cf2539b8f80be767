//! Columns, or loads, that stand so close that their perimeters overlap.

use std::collections::BTreeSet;

use analysis::Layout;
use base::{Point, plane};
use model::{Column, Floor};

/// A column or a load in plan, and how far a perimeter lies from its face.
#[derive(Debug, Clone)]
pub(crate) struct Reach {
    pub outline: Vec<Point>,
    centre: Point,
    radius: f64,
    pub reach: f64,
}

impl Reach {
    /// That of the control perimeter at 2d, the farthest that any code puts it.
    pub fn of_control_perimeter(floor: &Floor, layout: &Layout, outline: Vec<Point>) -> Self {
        let centre = plane::centroid(&outline);
        let radius = outline.iter().map(|corner| corner.distance(centre)).fold(0.0, f64::max);
        let thickness = layout.parts[layout.part_at(centre)].section.thickness;
        Self { outline, centre, radius, reach: 2.0 * (thickness - floor.slab.cover) }
    }

    pub fn of_columns(floor: &Floor, layout: &Layout) -> Vec<Self> {
        let of_column =
            |column: &Column| Self::of_control_perimeter(floor, layout, column.outline());
        floor.columns.iter().map(of_column).collect()
    }

    fn meets(&self, other: &Self, layout: &Layout) -> bool {
        let reach = self.reach + other.reach;
        let may_meet = self.centre.distance(other.centre) < self.radius + other.radius + reach;
        may_meet && plane::gap(&self.outline, &other.outline) < reach && self.sees(other, layout)
    }

    /// Whether some straight line joins the two without crossing the slab's edge or a joint.
    fn sees(&self, other: &Self, layout: &Layout) -> bool {
        let outlines = layout.region.rings.iter().filter(|ring| plane::area(ring) > 0.0);
        let is_open = |from: Point, to: Point| {
            let left = |a: Point, b: Point, p: Point| (b - a).perp_dot(p - a) > 0.0;
            let bars = |(a, b): (Point, Point)| {
                left(from, to, a) != left(from, to, b) && left(a, b, from) != left(a, b, to)
            };
            !outlines.clone().flat_map(|ring| plane::sides(ring)).any(bars)
        };
        self.seats(layout).any(|from| other.seats(layout).any(|to| is_open(from, to)))
    }

    /// Points just inside its corners that are on the slab.
    fn seats(&self, layout: &Layout) -> impl Iterator<Item = Point> {
        let inside = self.outline.iter().map(|corner| corner.lerp(self.centre, 0.02));
        inside.chain([self.centre]).filter(|&point| layout.covers(point))
    }
}

/// Each one with those of the same slab whose perimeters meet its own, where there are any.
pub(crate) fn groups_within(all: &[Reach], layout: &Layout) -> BTreeSet<Vec<usize>> {
    let around = |own: usize| -> Vec<usize> {
        let meets = |&other: &usize| other == own || all[own].meets(&all[other], layout);
        (0..all.len()).filter(meets).collect()
    };
    (0..all.len()).map(around).filter(|group| group.len() > 1).collect()
}

/// Such as `P1+P2`.
pub(crate) fn group_name(floor: &Floor, group: &[usize]) -> String {
    let names: Vec<&str> = group.iter().map(|&column| &*floor.columns[column].name).collect();
    names.join("+")
}
