//! Concentrated loads, gathered by the place where they bear.

use base::{Point, plane};
use model::{Floor, Load};

/// The side of the area that a load with no `size` is taken to bear on.
const DEFAULT_SIDE: f64 = 0.1;

/// Loads at one place, such as a machine's weight and its charge, which punch together.
#[derive(Debug, Clone)]
pub(crate) struct LoadedArea {
    /// The first load's case and its number there, as `machine:1`.
    pub name: String,
    pub at: Point,
    /// The smallest that any of its loads gives.
    pub size: Option<Point>,
    /// Each load's case and force.
    pub forces: Vec<(usize, f64)>,
}

impl LoadedArea {
    pub fn outline(&self) -> Vec<Point> {
        plane::rectangle(self.at, self.size.unwrap_or(Point::splat(DEFAULT_SIDE)))
    }

    /// `factors` has one for each load case.
    pub fn force(&self, factors: &[f64]) -> f64 {
        self.forces.iter().map(|&(case, force)| factors[case] * force).sum()
    }
}

/// Every concentrated load is in exactly one.
pub(crate) fn loaded_areas(floor: &Floor) -> Vec<LoadedArea> {
    let mut areas: Vec<LoadedArea> = Vec::new();
    for (case, load_case) in floor.load_cases.iter().enumerate() {
        for (load, number) in load_case.loads.iter().zip(1..) {
            if let Load::Point { force, at, size } = *load {
                match areas.iter_mut().find(|area| area.at.distance(at) < DEFAULT_SIDE) {
                    Some(area) => {
                        area.size = area.size.into_iter().chain(size).reduce(Point::min);
                        area.forces.push((case, force));
                    }
                    None => {
                        let name = format!("{}:{number}", load_case.name);
                        areas.push(LoadedArea { name, at, size, forces: vec![(case, force)] });
                    }
                }
            }
        }
    }
    areas
}
