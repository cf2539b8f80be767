use std::f64::consts::{PI, TAU};

use base::Point;
use model::{Column, ColumnConnection, Floor, Load, Method, PlateTheory, Section, Shape};
use nalgebra::{Matrix3, Vector3};

use super::*;
use crate::element::{Elasticity, Triangle, add};

const SIDE: f64 = 6.0;
const POISSON: f64 = 0.2;

fn rigidity(thickness: f64) -> f64 {
    MODULUS.kpa() * thickness.powi(3) / 12.0 / (1.0 - POISSON * POISSON)
}

fn square(thickness: f64, theory: PlateTheory, divisions: f64) -> Floor {
    let mut floor = slab(Point::splat(SIDE), thickness, Method::Plate, SIDE / divisions);
    floor.analysis.theory = theory;
    floor
}

/// The slope of log error against log spacing, by least squares.
fn rate(divisions: &[f64], error: impl Fn(f64) -> f64) -> f64 {
    let points: Vec<Point> =
        divisions.iter().map(|&count| Point::new(-count.ln(), error(count).abs().ln())).collect();
    let mean = points.iter().sum::<Point>() / points.len() as f64;
    let sums: Point = points.iter().map(|&p| (p - mean) * (p - mean).x).sum();
    sums.y / sums.x
}

#[test]
fn passes_the_patch_test_on_a_distorted_mesh() {
    // MacNeal and Harder's (1985) patch, each quadrilateral cut in two.
    let nodes = [
        (0.0, 0.0),
        (0.24, 0.0),
        (0.24, 0.12),
        (0.0, 0.12),
        (0.04, 0.02),
        (0.18, 0.03),
        (0.16, 0.08),
        (0.08, 0.08),
    ]
    .map(Point::from);
    let faces = [
        [0, 1, 5],
        [0, 5, 4],
        [1, 2, 6],
        [1, 6, 5],
        [2, 3, 7],
        [2, 7, 6],
        [3, 0, 4],
        [3, 4, 7],
        [4, 5, 6],
        [4, 6, 7],
    ];
    let field = nodes.map(|Point { x, y }| {
        [
            1.0 + 2.0 * x - y + x * x + 3.0 * x * y - 2.0 * y * y,
            2.0 + 2.0 * x + 3.0 * y,
            -1.0 + 3.0 * x - 4.0 * y,
        ]
    });
    for (theory, thickness) in
        [(PlateTheory::Thin, 0.001), (PlateTheory::Thick, 0.001), (PlateTheory::Thick, 0.1)]
    {
        let plate = Elasticity { modulus: MODULUS.kpa(), poisson: POISSON }
            .of_plate(&Section::solid(thickness), theory);
        let exact = Vector3::new(-2.0 + 4.0 * POISSON, 4.0 - 2.0 * POISSON, -3.0 * (1.0 - POISSON))
            * rigidity(thickness);
        let mut forces = [[0.0; 3]; 8];
        for face in faces {
            let triangle = Triangle::new(face, face.map(|node| nodes[node as usize]), plate);
            let strain = triangle.strain(&triangle.gather(&field));
            let found = nalgebra::Vector3::from(triangle.moments(&strain, [1.0; 2]));
            assert!((found - exact).norm() < 1e-9 * exact.norm());
            for (node, force) in face.into_iter().zip(triangle.forces(&strain, [1.0; 2])) {
                add(&mut forces[node as usize], 1.0, force);
            }
        }
        assert!(
            forces[4..].as_flattened().iter().all(|force| force.abs() < 1e-8 * exact.norm()),
            "{forces:?}"
        );
    }
}

/// Navier's series for the centre of a simply supported square under a unit load. Mindlin's
/// theory adds D k²/(κ G h) to each term (Reddy, 2006).
fn navier(thickness: f64, theory: PlateTheory) -> f64 {
    let shear = 5.0 / 6.0 * MODULUS.kpa() / (2.0 + 2.0 * POISSON) * thickness;
    let odd = || (1..400).step_by(2).map(f64::from);
    let term = |m: f64, n: f64| {
        let wave = (m * m + n * n) * (PI / SIDE).powi(2);
        let shearing = if theory == PlateTheory::Thick { 1.0 / (shear * wave) } else { 0.0 };
        16.0 / (PI * PI * m * n)
            * (m * PI / 2.0).sin()
            * (n * PI / 2.0).sin()
            * (1.0 / (rigidity(thickness) * wave * wave) + shearing)
    };
    odd().flat_map(|m| odd().map(move |n| term(m, n))).sum()
}

fn navier_error(thickness: f64, theory: PlateTheory, divisions: f64) -> f64 {
    let mut floor = square(thickness, theory, divisions);
    add_walls(&mut floor, &[0, 1, 2, 3]);
    deflection(&floor, &[Load::Area(1.0)], Point::ZERO) / navier(thickness, theory) - 1.0
}

#[test]
fn converges_quadratically_to_naviers_series() {
    for (thickness, theory) in [(0.2, PlateTheory::Thin), (0.6, PlateTheory::Thick)] {
        let found =
            rate(&[8.0, 16.0, 32.0, 64.0], |divisions| navier_error(thickness, theory, divisions));
        println!(
            "{theory:?}: rate {found:.2}, error at 16: {:.4}",
            navier_error(thickness, theory, 16.0)
        );
        assert!(found > 1.8, "{theory:?}: {found}");
    }
}

#[test]
fn does_not_lock_at_a_span_of_a_thousand_thicknesses() {
    let error = navier_error(SIDE / 1000.0, PlateTheory::Thick, 16.0);
    println!("error {error:.4}");
    assert!(error.abs() < 0.01, "{error}");
}

#[test]
fn converges_quadratically_to_timoshenkos_plate_on_columns() {
    // An inner panel as a double Fourier series; Timoshenko's table has 0.00581 q a⁴/D.
    let waves = (-600..=600)
        .flat_map(|m| (-600..=600).map(move |n| (m, n)))
        .filter(|(m, n)| (m + n) % 2 != 0);
    let exact: f64 =
        waves.map(|(m, n): (i32, i32)| 2.0 / (TAU * TAU * f64::from(m * m + n * n)).powi(2)).sum();
    assert_near(exact, 0.00581, 0.002);
    let error = |divisions: f64| {
        let mut floor = square(0.2, PlateTheory::Thin, divisions);
        for &corner in &floor.slab.outline {
            floor.columns.push(Column::new("P", corner, Shape::Circle(0.3)));
        }
        floor.columns.iter_mut().for_each(|column| column.connection = ColumnConnection::Pinned);
        let mut structure = Structure::new(&floor, MODULUS).unwrap();
        // Symmetry: no slope across the panel's sides.
        structure.supports.ties = Default::default();
        for (place, node) in structure.mesh.nodes.iter().zip(0..) {
            let [x, y] =
                place.to_array().map(|at| f64::from(u8::from(at.abs() < SIDE / 2.0 - 1e-9)));
            structure.supports.ties.add(
                node,
                node,
                Matrix3::from_diagonal(&Vector3::new(x.max(y), x, y)),
            );
        }
        let mut side = structure.loading(&[Load::Area(1.0)]).nodal;
        structure.factor(Stiffness::ELASTIC).unwrap().displace(&mut [&mut side]);
        structure.samples([Point::ZERO]).deflections(&side)[0] * rigidity(0.2)
            / SIDE.powi(4)
            / exact
            - 1.0
    };
    // Under a point support the theoretical error is h² |ln h|.
    let found = rate(&[16.0, 32.0, 64.0, 128.0], |divisions| error(divisions) / divisions.ln());
    println!("rate {found:.2}, error at 16: {:.4}", error(16.0));
    assert!(found > 1.8, "{found}");
}

#[test]
fn keeps_its_angles_above_twenty_degrees() {
    let mut floor = square(0.2, PlateTheory::Thick, 16.0);
    for at in [(-2.8, -2.8), (2.1, -2.3), (0.3, 2.0)] {
        floor.columns.push(Column::new("P", at.into(), Shape::Rectangle(Point::new(0.4, 0.4))));
    }
    floor.columns[1].rotation = 0.5;
    floor
        .slab
        .openings
        .push(model::Opening::new("hole", plane::rectangle(Point::new(0.3, 1.3), Point::ONE)));
    let structure = Structure::new(&floor, MODULUS).unwrap();
    for triangle in &structure.elements.triangles {
        let [a, b, c] = triangle.nodes.map(|node| structure.nodes()[node as usize]);
        assert!(
            [(a, b, c), (b, c, a), (c, a, b)]
                .iter()
                .all(|&(p, q, r)| (q - p).angle_to(r - p) > 20.0_f64.to_radians())
        );
    }
}
