//! Against closed forms and series.

mod cuts;
mod members;
mod plate;
mod refinement;
mod wall_cuts;

use base::{Point, Stress, plane};
use model::{Floor, Load, Method, Wall};

use crate::{Cut, CutForces, Loading, Solution, Stiffness, Structure};

const METHODS: [Method; 2] = [Method::Grillage, Method::Plate];
const MODULUS: Stress = Stress::from_mpa(30_000.0);

/// A rectangle about the origin, with no supports.
fn slab(size: Point, thickness: f64, method: Method, spacing: f64) -> Floor {
    let mut floor =
        Floor::new(plane::rectangle(Point::ZERO, size), thickness, Stress::from_mpa(30.0));
    floor.analysis.method = method;
    floor.analysis.spacing = Some(spacing);
    floor
}

/// Pinned walls under some of the outline's sides: 0 is south, 1 east, and so on.
fn add_walls(floor: &mut Floor, sides: &[usize]) {
    let all: Vec<_> = plane::sides(&floor.slab.outline).collect();
    floor.walls.extend(
        sides.iter().map(|&side| Wall::new(format!("W{side}"), all[side].0, all[side].1, 0.2)),
    );
}

fn solved(floor: &Floor, loads: &[Load]) -> (Structure, Solution) {
    let structure = Structure::new(floor, MODULUS).unwrap();
    let loading = structure.loading(loads);
    let solution =
        structure.factor(Stiffness::ELASTIC).unwrap().solve(&[&loading]).unwrap().remove(0);
    (structure, solution)
}

/// The floor of a model file, by one method at one spacing.
fn read(yaml: &str, method: Method, spacing: f64) -> Floor {
    let mut floor = model::Source::parse("floor.yaml", yaml).unwrap().floor().unwrap();
    floor.analysis.method = method;
    floor.analysis.spacing = Some(spacing);
    floor
}

/// A floor solved under some loads.
struct Loaded {
    structure: Structure,
    loading: Loading,
    solution: Solution,
}

impl Loaded {
    fn new(floor: &Floor, loads: &[Load]) -> Self {
        let (structure, solution) = solved(floor, loads);
        Self { loading: structure.loading(loads), structure, solution }
    }

    fn forces(&self, cut: &Cut) -> CutForces {
        cut.forces(&self.solution.displacements, &Stiffness::ELASTIC, &self.loading)
    }

    fn across(&self, line: &[(f64, f64)]) -> CutForces {
        self.forces(&self.structure.cut(&line.iter().copied().map(Point::from).collect::<Vec<_>>()))
    }
}

fn deflection(floor: &Floor, loads: &[Load], at: Point) -> f64 {
    let (structure, solution) = solved(floor, loads);
    structure.samples([at]).deflections(&solution.displacements)[0]
}

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value / expected - 1.0).abs() <= tolerance, "{value} is not {expected}");
}
