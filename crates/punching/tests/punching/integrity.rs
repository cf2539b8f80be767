//! Bottom bars through a column, worked out by hand.

use base::{Code, Stress};
use flatslab_punching::RuleName::Integrity;
use flatslab_punching::*;

use crate::samples::*;

/// An inner column in C30, with h = 24 cm, d = 20 cm and ρ = 1 %.
fn inner(code: Code, side: f64, n: f64) -> Connection {
    column(code, [side; 2], (0.24, 0.2, 0.01), [n, 0.0, 0.0])
}

fn collapse(connection: &Connection) -> CollapseSteel {
    check(connection).unwrap().collapse.unwrap()
}

/// NBR 6118, 9.4.2.4. fctd = 0.7 × 2.896/1.4 = 1.448 MPa, and lb/φ = fyd/(4 η1 fctd): 33.4 for
/// CA-50 and 37.5 for CA-25; for CA-60, 90.1 with η1 = 1 and 64.3 with 1.4.
#[test]
fn the_bars_are_anchored_past_the_control_perimeter_by_their_grade() {
    let grades = [
        (Code::Nbr2023, 500.0, 33.4),
        (Code::Nbr2023, 250.0, 37.5),
        (Code::Nbr2026, 600.0, 90.1),
        (Code::Nbr2014, 600.0, 64.3),
    ];
    for (code, fyk, diameters) in grades {
        let mut connection = inner(code, 0.4, 200.0);
        connection.fyk = Stress::from_mpa(fyk);
        let steel = collapse(&connection);
        assert_near(steel.beyond_face_m, 0.4 + diameters * 0.01, 1e-3);
        assert_near(steel.length_m[0], 0.4 + 2.0 * steel.beyond_face_m, 1e-9);
    }
}

/// 19.5.4. The last of four rings is 0.1 + 3 × 0.15 = 0.55 m from the face, and C'' is 2d beyond.
#[test]
fn with_studs_they_run_past_the_outer_perimeter() {
    let mut connection = inner(Code::Nbr2023, 0.4, 750.0);
    connection.shear_steel = studs(10.0, 0.1, 0.15, 4);
    assert_near(value(&collapse(&connection).steps, "r"), 0.95, 1e-9);
}

/// A 10 mm bar runs 0.4 + 0.334 m past the face.
#[test]
fn bars_with_no_slab_to_be_anchored_in_fail() {
    for (gap, passes) in [(0.74, true), (0.73, false)] {
        let mut connection = inner(Code::Nbr2023, 0.3, 60.0);
        connection.outline = slab(-0.15, -0.15);
        let centre = 0.15 + gap + 0.1;
        connection.openings.push(opening([centre, 0.02], [0.2, 0.3]));
        connection.openings.push(opening([0.02, centre], [0.3, 0.2]));
        assert_eq!(rule(&connection, Integrity, None).passed, passes);
        assert_eq!(check(&connection).unwrap().passed, passes);
    }
}

/// The 14 cm core of a 20 cm column holds three bars of 25 mm each way, which give 12 × 4.909 =
/// 58.9 cm² and hang 58.9 × 43.48/1.5 = 1707 kN; of 32 mm it holds two, which hang 1865 kN.
#[test]
fn bars_that_do_not_fit_in_the_column_fail() {
    for (force, passes) in [(1860.0, true), (1870.0, false)] {
        let mut connection = inner(Code::Nbr2023, 0.2, 200.0);
        connection.collapse_force = Some(force);
        assert_eq!(check(&connection).unwrap().passed, passes);
    }
}

/// 20.3.1. The mesh gives 4 × 0.4 × 5 = 8 cm² where 3.45 are needed, but the 34 cm core is sure of
/// two bars only if they are at most 17 cm apart.
#[test]
fn two_bars_pass_even_where_the_mesh_has_the_area() {
    for (spacing, added) in [(0.17, 0), (0.18, 1)] {
        let mut connection = inner(Code::Nbr2023, 0.4, 100.0);
        connection.bottom_steel = Some([5e-4; 2]);
        connection.bottom_spacing = Some([spacing; 2]);
        assert_eq!(collapse(&connection).bars, [added; 2]);
    }
}

/// EN 1992-1-1, 9.4.1(3), and ACI 318-19, 8.7.4.2: the core is 40 − 2 × 5 = 30 cm wide.
#[test]
fn the_bars_that_the_mesh_is_not_sure_of_are_listed() {
    for code in [Code::Ec2_2004, Code::Aci1995, Code::Aci2008, Code::Aci2019] {
        let mut connection = inner(code, 0.4, 200.0);
        assert_eq!(collapse(&connection).bars, [2, 2]);
        connection.bottom_spacing = Some([0.15, 0.16]);
        connection.bottom_bar = Some([0.016; 2]);
        let steel = collapse(&connection);
        assert_eq!((steel.bars, steel.bar_mm), ([0, 1], 16.0));
        assert!(check(&connection).unwrap().passed);
    }
}

/// Two 12 mm bars and their gap of 25 mm take 49 mm.
#[test]
fn a_column_too_narrow_for_two_bars_fails() {
    assert!(check(&inner(Code::Ec2_2004, 0.15, 100.0)).unwrap().passed);
    assert!(!check(&inner(Code::Ec2_2004, 0.14, 100.0)).unwrap().passed);
}

#[test]
fn a_duct_before_an_edge_column_fails_only_the_code_that_names_both_directions() {
    for (code, passes) in [(Code::Aci2019, false), (Code::Nbr2023, true), (Code::Ec2_2004, true)] {
        let mut connection = inner(code, 0.4, 50.0);
        connection.outline = slab(-0.2, -50.0);
        connection.openings.push(opening([0.5, 0.0], [0.2, 0.4]));
        assert_eq!(rule(&connection, Integrity, Some("x")).passed, passes, "{code}");
    }
}
