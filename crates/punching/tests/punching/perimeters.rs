//! The engine's integrals against the closed forms of NBR 6118 (19.5.2) and ACI 318 (R8.4.4.2.3),
//! and against lengths worked out by hand.

use std::f64::consts::PI;

use base::{Code, Point};
use flatslab_punching::CheckName::{Control, Face, Outer};
use flatslab_punching::*;
use proptest::prelude::*;

use crate::random::seeded;
use crate::samples::*;

/// Each NBR check of a C1 × C2 column, with its distance from the face.
fn nbr_checks(c1: f64, c2: f64, d: f64, outline: Vec<Point>) -> [(Check, f64); 3] {
    let mut connection = column(Code::Nbr2023, [c1, c2], (d + 0.04, d, 0.01), [300.0, -20.0, 30.0]);
    connection.outline = outline;
    connection.shear_steel = studs(5.0, 0.5 * d, 0.75 * d, 3);
    [(Face, 0.0), (Control, 2.0 * d), (Outer, 4.0 * d)]
        .map(|(name, r)| (made(&connection, name), r))
}

/// The symbol's suffix for the axis that runs along x.
fn along_x(check: &Check) -> u8 {
    if step(check, "θ1").to_radians().sin().abs() < 0.5 { 1 } else { 2 }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn interior(c1 in 0.2..1.2, c2 in 0.2..1.2, d in 0.1..0.4) {
        for (check, r) in nbr_checks(c1, c2, d, Vec::new()) {
            let modulus = |a: f64, b: f64| a * a / 2.0 + a * b + 2.0 * b * r + 4.0 * r * r + PI * a * r;
            assert_near(check.perimeter_m, 2.0 * (c1 + c2) + 2.0 * PI * r, 1e-4);
            assert_near(step(&check, &format!("W{}", along_x(&check))), modulus(c1, c2), 1e-4);
            assert_near(step(&check, &format!("W{}", 3 - along_x(&check))), modulus(c2, c1), 1e-4);
        }
    }

    #[test]
    fn edge(c1 in 0.2..1.2f64, c2 in 0.2..1.2, d in 0.1..0.4f64) {
        let a = (1.5 * d).min(c1 / 2.0);
        for (check, r) in nbr_checks(c1, c2, d, slab(-c1 / 2.0, -50.0)) {
            let reduced = 2.0 * a + c2 + PI * r;
            let front = c1 * c2 / 2.0 + c2 * r + 2.0 * r * r + PI * c1 * r / 2.0;
            assert_near(check.perimeter_m, reduced, 1e-4);
            assert_near(step(&check, "W1"), c1 * c1 / 2.0 + front, 1e-4);
            assert_near(step(&check, "W2"), c2 * c2 / 4.0 + c1 * c2 + 2.0 * c1 * r + 2.0 * r * r + PI * c2 * r / 2.0, 1e-4);
            assert_near(step(&check, "e1"), (c1 * a - a * a + front) / reduced, 1e-4);
        }
    }

    #[test]
    fn corner(c1 in 0.2..1.2f64, c2 in 0.2..1.2f64, d in 0.1..0.4f64) {
        let a1 = (1.5 * d).min(c1 / 2.0);
        let a2 = (1.5 * d).min(c2 / 2.0);
        for (check, r) in nbr_checks(c1, c2, d, slab(-c1 / 2.0, -c2 / 2.0)) {
            let reduced = a1 + a2 + PI * r / 2.0;
            let axis = along_x(&check);
            let offset = (c1 * a1 - a1 * a1 + a2 * c1 + 2.0 * a2 * r + 2.0 * r * r + PI * c1 * r / 2.0) / (2.0 * reduced);
            assert_near(check.perimeter_m, reduced, 1e-4);
            assert_near(step(&check, &format!("W{axis}")), c1 * c1 / 4.0 + c1 * c2 / 2.0 + c2 * r + r * r + PI * c1 * r / 4.0, 1e-4);
            assert_near(step(&check, &format!("e{axis}")), offset, 1e-4);
        }
    }

    #[test]
    fn round(diameter in 0.2..1.2, d in 0.1..0.4) {
        let mut connection = column(Code::Nbr2023, [1.0; 2], (d + 0.04, d, 0.01), [300.0, -20.0, 30.0]);
        connection.support = Support::Column(Footprint::Circle { centre: Point::ZERO, diameter });
        let check = made(&connection, Control);
        assert_near(check.perimeter_m, PI * (diameter + 4.0 * d), 1e-9);
        assert_near(step(&check, "W"), (diameter + 4.0 * d).powi(2), 1e-9);
    }

    #[test]
    fn aci_polar_moment(c1 in 0.2..1.2, c2 in 0.2..1.2, d in 0.1..0.4f64) {
        let check = made(&column(Code::Aci2019, [c1, c2], (d + 0.04, d, 0.01), [300.0, 0.0, 30.0]), Control);
        let b1: f64 = c1 + d;
let b2: f64 = c2 + d;
        let polar = d * b1.powi(3) / 6.0 + b1 * d.powi(3) / 6.0 + d * b2 * b1 * b1 / 2.0;
        assert_near(step(&check, &format!("J{}", along_x(&check))), polar, 1e-6);
    }
}

/// A 40 cm square column with d = 20 cm and no moment.
fn square(code: Code) -> Connection {
    column(code, [0.4; 2], (0.24, 0.2, 0.01), [300.0, 0.0, 0.0])
}

const CLOSED: f64 = 1.6 + 0.8 * PI;

#[test]
fn an_opening_removes_its_shadow_within_8d() {
    let with_opening_at = |near: f64| {
        let mut connection = square(Code::Nbr2023);
        connection.openings.push(opening([near + 0.15, 0.0], [0.3, 0.3]));
        made(&connection, Control).perimeter_m
    };
    assert_near(with_opening_at(1.0), CLOSED - 0.3 * 0.6 / 1.0, 1e-9);
    assert_near(with_opening_at(1.79), CLOSED - 0.3 * 0.6 / 1.79, 1e-9);
    // Past 8d the shadow narrows over one more depth: halfway, the opening counts as 15 cm wide.
    assert_near(with_opening_at(1.9), CLOSED - 0.15 * 0.6 / 1.975, 1e-4);
    assert_near(with_opening_at(2.01), CLOSED, 1e-9);
}

/// EN 1992-1-1:2004, figure 6.14: 0.8 by 0.2 m counts as √(0.8 × 0.2) = 0.4 m wide.
#[test]
fn eurocode_widens_an_opening_that_points_at_the_column() {
    let mut connection = square(Code::Ec2_2004);
    connection.openings.push(opening([1.4, 0.0], [0.8, 0.2]));
    assert_near(made(&connection, Control).perimeter_m, CLOSED - 0.4 * 0.6, 1e-9);
}

#[test]
fn an_opening_against_a_face_removes_a_quarter() {
    let mut connection = square(Code::Nbr2023);
    connection.openings.push(opening([0.35, 0.0], [0.3, 0.4]));
    assert_near(made(&connection, Control).perimeter_m, 0.75 * CLOSED, 1e-6);
    assert_near(made(&connection, Face).perimeter_m, 1.2, 1e-4);
}

#[test]
fn a_long_opening_beside_the_column_is_an_edge() {
    let mut connection = square(Code::Mc2010);
    connection.openings.push(opening([2.2, 0.0], [4.0, 8.0]));
    assert_eq!(check(&connection).unwrap().position, Position::Edge);
}

#[test]
fn a_re_entrant_corner_removes_one_arc() {
    let mut connection = square(Code::Nbr2023);
    connection.outline =
        [(-9.0, -9.0), (9.0, -9.0), (9.0, 0.2), (0.2, 0.2), (0.2, 9.0), (-9.0, 9.0)]
            .map(Point::from)
            .to_vec();
    assert_eq!(check(&connection).unwrap().position, Position::Interior);
    assert_near(made(&connection, Control).perimeter_m, CLOSED - 0.2 * PI, 1e-6);
}

#[test]
fn only_the_part_of_a_column_that_is_on_the_slab_counts() {
    let mut connection = square(Code::Nbr2023);
    connection.outline = slab(0.0, -50.0);
    assert_near(made(&connection, Control).perimeter_m, 2.0 * 0.1 + 0.4 + 0.4 * PI, 1e-6);
    connection.outline = slab(0.0, 0.0);
    assert_near(made(&connection, Control).perimeter_m, 2.0 * 0.1 + 0.2 * PI, 1e-6);
}

#[test]
fn an_overhang_lengthens_the_legs() {
    let mut connection = square(Code::Aci2019);
    connection.outline = slab(-0.35, -50.0);
    assert_near(made(&connection, Control).perimeter_m, 0.6 + 2.0 * 0.65, 1e-6);
}

/// From flush to far inside, in steps of 1 cm, the utilisation has no cliff.
#[test]
fn a_column_moves_off_an_edge_smoothly() {
    for &code in Code::ALL {
        for corner in [false, true] {
            let at = |cm: i32| {
                let mut connection = square(code);
                let edge = -0.2 - f64::from(cm) / 100.0;
                connection.outline = slab(edge, if corner { edge } else { -50.0 });
                made(&connection, Control).utilisation
            };
            let steps: Vec<f64> = (0..300).map(at).collect();
            assert_near(steps[299], made(&square(code), Control).utilisation, 1e-9);
            let jump =
                steps.windows(2).map(|pair| (pair[1] / pair[0] - 1.0).abs()).fold(0.0, f64::max);
            assert!(jump < 0.07, "{code}, corner {corner}: a step of {jump}");
        }
    }
}

#[test]
fn a_narrow_strip_is_cut_straight_across() {
    let mut connection = square(Code::Nbr2023);
    connection.outline = opening([0.0, 0.0], [0.8, 40.0]);
    let result = check(&connection).unwrap();
    assert!(result.check(Control).unwrap().perimeter_m <= 1.6 + 1e-6);
    assert!(result.warnings.iter().any(|warning| warning.to_string().contains("opposite edges")));
}

#[test]
fn long_sides_count_for_3d_in_the_newer_codes() {
    for code in [Code::Mc2010, Code::Ec2_2023] {
        let connection = column(code, [1.5, 0.3], (0.24, 0.2, 0.01), [300.0, 0.0, 0.0]);
        assert_near(made(&connection, Control).perimeter_m, 2.0 * (0.6 + 0.3) + 0.2 * PI, 1e-9);
    }
}

#[test]
fn a_wall_s_perimeter_is_open_toward_the_wall() {
    let mut connection = square(Code::Nbr2023);
    connection.support =
        Support::WallEnd { tip: Point::ZERO, along: Point::NEG_X, thickness: 0.2, length: 0.3 };
    let end = made(&connection, Control);
    assert_near(end.perimeter_m, 0.2 + 0.6 + 0.4 * PI, 1e-9);
    assert_near(end.demand_mpa, 1.4 * 0.3 / (end.perimeter_m * 0.2), 1e-9);
    connection.support = Support::WallCorner {
        corner: Point::ZERO,
        along: [Point::X, Point::Y],
        thickness: 0.2,
        length: 0.3,
    };
    assert_near(made(&connection, Control).perimeter_m, 0.6 + 0.2 * PI, 1e-9);
}

/// A skew wall's corners are in line only to within rounding.
#[test]
fn a_wall_s_end_has_one_perimeter_at_every_angle() {
    let mut connection = square(Code::Nbr2023);
    for step in 0..2000 {
        let along = Point::from_angle(f64::from(step) * 0.003);
        connection.support =
            Support::WallEnd { tip: Point::ZERO, along, thickness: 0.2, length: 0.3 };
        let end = verdict(&connection).unwrap();
        assert_near(end.check(Control).unwrap().perimeter_m, 0.2 + 0.6 + 0.4 * PI, 1e-6);
    }
}

/// NBR 6118, figure 19.8: each arm gives its width, two arcs of 45° at 2d, and d to each side.
#[test]
fn a_cross_counts_only_d_beside_each_arm() {
    let mut connection = square(Code::Nbr2023);
    connection.shear_steel = studs(6.0, 0.1, 0.15, 5);
    connection.shear_steel.as_mut().unwrap().system.layout = base::shear::ShearLayout::Cross;
    assert_near(made(&connection, Outer).perimeter_m, 4.0 * (0.32 + 0.4) + 0.8 * PI, 1e-3);
}
