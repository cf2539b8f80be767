//! Columns that stand so close that their perimeters overlap.

use std::collections::BTreeSet;

use analysis::Layout;
use base::{Point, plane};
use model::{Column, Floor};

/// A column in plan, and how far a perimeter lies from its face.
#[derive(Debug, Clone)]
pub(crate) struct ColumnReach {
    pub outline: Vec<Point>,
    pub centre: Point,
    radius: f64,
    pub reach: f64,
}

impl ColumnReach {
    /// Each column's control perimeter at 2d, the farthest that any code puts it.
    pub fn of_control_perimeters(floor: &Floor, layout: &Layout) -> Vec<Self> {
        let of_column = |column: &Column| {
            let outline = column.outline();
            let centre = plane::centroid(&outline);
            let radius = outline.iter().map(|corner| corner.distance(centre)).fold(0.0, f64::max);
            let thickness = layout.parts[layout.part_at(centre)].section.thickness;
            Self { outline, centre, radius, reach: 2.0 * (thickness - floor.slab.cover) }
        };
        floor.columns.iter().map(of_column).collect()
    }

    fn meets(&self, other: &Self) -> bool {
        let reach = self.reach + other.reach;
        let may_meet = self.centre.distance(other.centre) < self.radius + other.radius + reach;
        may_meet && plane::gap(&self.outline, &other.outline) < reach
    }
}

/// Each column with those whose perimeters meet its own, where there are any.
pub(crate) fn groups_within(columns: &[ColumnReach]) -> BTreeSet<Vec<usize>> {
    let around = |own: &ColumnReach| -> Vec<usize> {
        (0..columns.len()).filter(|&other| own.meets(&columns[other])).collect()
    };
    columns.iter().map(around).filter(|group| group.len() > 1).collect()
}

/// Such as `P1+P2`.
pub(crate) fn group_name(floor: &Floor, group: &[usize]) -> String {
    let names: Vec<&str> = group.iter().map(|&column| &*floor.columns[column].name).collect();
    names.join("+")
}
