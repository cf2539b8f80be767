//! Loads along lines, and the loads that are not spread over the whole slab.

use base::{Point, plane};
use model::{Floor, Load};

use super::point_loads::concentrated_loads;

#[derive(Debug, Clone)]
pub(crate) struct LineLoad {
    /// Its case, and its place in that case's list.
    pub name: String,
    pub case: usize,
    pub intensity: f64,
    pub from: Point,
    pub to: Point,
}

pub(crate) fn line_loads(floor: &Floor) -> Vec<LineLoad> {
    let mut found = Vec::new();
    for (case, load_case) in floor.load_cases.iter().enumerate() {
        for (load, number) in load_case.loads.iter().zip(1..) {
            if let Load::Line { intensity, from, to } = *load {
                let name = format!("{}:{number}", load_case.name);
                found.push(LineLoad { name, case, intensity, from, to });
            }
        }
    }
    found
}

/// Whether a point, line or patch load reaches into a ring.
pub(crate) fn has_local_load(floor: &Floor, ring: &[Point]) -> bool {
    let (low, high) = plane::bounds(ring.iter().copied());
    let reaches = |outline: &[Point]| {
        let (start, end) = plane::bounds(outline.iter().copied());
        (start - high).max(low - end).max_element() <= 0.0 && plane::gap(outline, ring) == 0.0
    };
    let is_spread_in = |load: &Load| {
        if let Load::Line { from, to, .. } = *load {
            reaches(&[from, to])
        } else {
            matches!(load, Load::Patch { over, .. } if reaches(over))
        }
    };
    floor.load_cases.iter().flat_map(|case| &case.loads).any(is_spread_in)
        || concentrated_loads(floor).any(|load| reaches(&load.outline()))
}
