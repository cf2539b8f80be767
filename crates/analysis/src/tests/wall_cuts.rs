//! Forces at walls converge, agree between the methods, and do not depend on the wall's angle to
//! the grillage. Where statics gives no value, the plate at a fine spacing is the standard.

use base::Point;
use model::{Floor, Load, Method};

use super::{Loaded, METHODS, assert_near, read};
use crate::{Stiffness, WallTip};

const DEPTH: f64 = 0.18;
const UNIFORM: &[Load] = &[Load::Area(10.0)];

/// A 12 m square on corner columns, and these walls.
fn square(walls: &str) -> String {
    format!(
        "
        concrete: {{fck: 30}}
        slab: {{outline: [[0, 0], [12, 0], [12, 12], [0, 12]], thickness: 0.22}}
        column_grid: {{x: [0.3, 11.7], y: [0.3, 11.7], size: 0.6}}
        {walls}
        "
    )
}

/// Asserts that `measure`, given the floor and its turn, is near its value in the fine plate.
#[track_caller]
fn assert_converges(yaml: &str, tolerance: f64, measure: impl Fn(&Floor, &Loaded, Point) -> f64) {
    let value = |method, spacing, angle| {
        let floor = read(yaml, method, spacing).moved(Point::ZERO, angle);
        measure(&floor, &Loaded::new(&floor, UNIFORM), Point::from_angle(angle))
    };
    let fine = value(Method::Plate, 0.15, 0.0);
    for method in METHODS {
        for (spacing, angle) in [(0.5, 0.0), (0.25, 0.0), (0.35, 0.5), (0.25, 0.8)] {
            assert_near(value(method, spacing, angle), fine, tolerance);
        }
    }
}

fn punching_force(loaded: &Loaded, turn: Point, at: Point, along: [Point; 2]) -> f64 {
    let along = along.map(|along| turn.rotate(along));
    let tip = WallTip { at: turn.rotate(at), along, thickness: 0.2, length: 1.5 * DEPTH };
    loaded.forces(&loaded.structure.wall_tip_cut(&tip, 2.0 * DEPTH)).slab.shear
}

fn shears(floor: &Floor, loaded: &Loaded, wall: usize) -> Vec<f64> {
    let member = crate::Alongside::wall(floor, wall, DEPTH, DEPTH, 1.5 * DEPTH);
    let cuts = loaded.structure.shear_cuts(&member, 0.9);
    cuts.iter().map(|cut| loaded.forces(cut).slab.shear / cut.length()).collect()
}

fn reactions(floor: &Floor, loaded: &Loaded, wall: usize) -> Vec<f64> {
    let windows = loaded.structure.wall_windows(floor, wall, 2.0 * DEPTH, 1.8, 1.5 * DEPTH);
    let displacements = &loaded.solution.displacements;
    windows
        .iter()
        .map(|window| window.reaction(displacements, &Stiffness::ELASTIC, &loaded.loading))
        .collect()
}

#[test]
fn a_tips_perimeter_has_the_length_of_its_geometry() {
    let length = |along| {
        let line = WallTip { at: Point::ZERO, along, thickness: 0.2, length: 0.3 }.perimeter(0.4);
        line.windows(2).map(|side| side[0].distance(side[1])).sum::<f64>()
    };
    let half_circle = 0.4 * std::f64::consts::PI;
    assert_near(length([Point::X; 2]), 0.8 + half_circle, 0.003);
    assert_near(length([Point::X, Point::Y]), 0.8 + half_circle / 2.0, 0.003);
    assert_near(length([Point::Y, Point::X]), 0.8 + half_circle / 2.0, 0.003);
}

#[test]
fn the_force_at_a_free_end_converges() {
    let yaml = square("walls: [{from: [6, 0], to: [6, 5.5], thickness: 0.2}]");
    assert_converges(&yaml, 0.1, |_, loaded, turn| {
        punching_force(loaded, turn, Point::new(6.0, 5.5), [-Point::Y; 2])
    });
}

#[test]
fn the_force_at_a_cores_corner_converges() {
    let yaml = square(
        "cores: [{path: [[4.5, 4.5], [7.5, 4.5], [7.5, 7.5], [4.5, 7.5]], closed: true, thickness: 0.2}]",
    );
    assert_converges(&yaml, 0.12, |_, loaded, turn| {
        punching_force(loaded, turn, Point::splat(4.5), [Point::X, Point::Y])
    });
}

#[test]
fn the_shear_beside_a_tee_converges() {
    let yaml = square(
        "walls: [{from: [0, 6], to: [12, 6], thickness: 0.2}, {from: [6, 0], to: [6, 6], thickness: 0.2}]",
    );
    assert_converges(&yaml, 0.15, |floor, loaded, _| {
        shears(floor, loaded, 0).into_iter().fold(0.0, f64::max)
    });
}

#[test]
fn a_wall_is_not_lifted_beside_its_free_end() {
    let yaml = square("walls: [{from: [6, 0], to: [6, 5.5], thickness: 0.2}]");
    for method in METHODS {
        let floor = read(&yaml, method, 0.35);
        let found = reactions(&floor, &Loaded::new(&floor, UNIFORM), 0);
        assert!(found.len() > 3 && found.iter().all(|&reaction| reaction > 0.0), "{found:?}");
    }
}

#[test]
fn a_long_overhang_lifts_the_wall_behind_it() {
    let yaml = "
        concrete: {fck: 30, poisson: 0}
        slab: {outline: [[0, 0], [6, 0], [6, 8], [0, 8]], thickness: 0.22}
        walls: [{from: [0, 0], to: [0, 8], thickness: 0.2}, {from: [2.6, 0], to: [2.6, 8], thickness: 0.2}]
    ";
    // By the statics of a strip. A wall above W1 adds its own weight, and no shear.
    let behind = 10.0 * (1.3 - 3.4 * 3.4 / 5.2);
    let above = Load::Line { intensity: 4.0, from: Point::ZERO, to: Point::new(0.0, 8.0) };
    for method in METHODS {
        let floor = read(yaml, method, 0.35);
        let loaded = Loaded::new(&floor, &[Load::Area(10.0), above.clone()]);
        assert_near(reactions(&floor, &loaded, 0)[3], behind + 4.0, 0.1);
        assert_near(reactions(&floor, &loaded, 1)[3], 60.0 - behind, 0.02);
        assert_near(shears(&floor, &loaded, 0)[7], behind - 10.0 * (0.1 + DEPTH), 0.03);
    }
}
