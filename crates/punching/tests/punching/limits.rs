//! The codes' limits on materials, thickness and shear reinforcement, from each side.

use base::shear::ShearKind;
use base::{Code, Stress};
use flatslab_punching::CheckName::Reinforced;
use flatslab_punching::*;

use crate::samples::*;

/// A 40 cm square column in C30, with h = 24 cm, d = 20 cm and ρ = 1 %.
fn square(code: Code, n: f64) -> Connection {
    column(code, [0.4; 2], (0.24, 0.2, 0.01), [n, 0.0, 0.0])
}

fn fails_for(connection: &Connection, words: &str) -> bool {
    let result = verdict(connection).unwrap();
    !result.passed && says(&result.failures, words)
}

#[test]
fn concrete_outside_a_code_s_range_fails() {
    let limits = [
        (Code::Nbr2003, 50.0, 55.0),
        (Code::Nbr2026, 20.0, 18.0),
        (Code::Ec2_2004, 90.0, 95.0),
        (Code::Aci2019, 17.0, 16.0),
    ];
    for (code, within, outside) in limits {
        let mut connection = square(code, 100.0);
        connection.fck = Stress::from_mpa(within);
        assert!(verdict(&connection).unwrap().passed, "{code}");
        connection.fck = Stress::from_mpa(outside);
        assert!(fails_for(&connection, "outside the code's range"), "{code}");
    }
}

/// NBR 6118, 13.2.4.1: 16 cm.
#[test]
fn a_flat_slab_thinner_than_the_minimum_fails() {
    let of = |h: f64| column(Code::Nbr2023, [0.4; 2], (h, h - 0.04, 0.01), [100.0, 0.0, 0.0]);
    assert!(verdict(&of(0.16)).unwrap().passed);
    let mut thin = of(0.15);
    assert!(fails_for(&thin, "13.2.4.1"));
    thin.under_beams = true;
    assert!(verdict(&thin).unwrap().passed);
}

/// ENV 1992-1-1, 4.3.4.1: 0.5 %.
#[test]
fn the_old_eurocode_fails_light_top_steel() {
    let mut connection = square(Code::Ec2_1992, 100.0);
    connection.section.rho = [0.005; 2];
    assert!(verdict(&connection).unwrap().passed);
    connection.section.rho[1] = 0.0049;
    assert!(fails_for(&connection, "0.5 %"));
}

/// mRd = 0.002 × 434.8 × 200² × (1 − 0.0217) = 34.0 kN.m/m, which V/8 reaches at 272 kN.
#[test]
fn the_model_code_fails_outside_the_range_of_its_rotation() {
    let mut connection = square(Code::Mc2010, 270.0);
    connection.section.rho = [0.002; 2];
    connection.spans = Some([4.0, 2.0]);
    assert!(verdict(&connection).unwrap().passed);
    connection.combinations[0].n = 275.0;
    assert!(fails_for(&connection, "flexural strength"));
    connection.spans = Some([4.1, 2.0]);
    assert!(fails_for(&connection, "use level 3"));
}

/// NBR 6118, 20.4. h/20 = 12 mm, and from 2026 no more than the bars in the corners.
#[test]
fn from_2026_a_stirrup_is_no_thicker_than_the_bars_that_it_holds() {
    let with = |code: Code, bottom: Option<f64>| {
        let mut connection = square(code, 750.0);
        connection.top_bar = Some([0.016; 2]);
        connection.bottom_bar = bottom.map(|bar| [bar; 2]);
        let mut steel = studs(0.0, 0.1, 0.15, 4).unwrap();
        steel.system.kind = ShearKind::Stirrups;
        steel.area_per_ring = None;
        steel.bar = Some(0.010);
        steel.per_ring = Some(16);
        connection.shear_steel = Some(steel);
        connection
    };
    assert!(verdict(&with(Code::Nbr2026, Some(0.010))).unwrap().passed);
    assert!(fails_for(&with(Code::Nbr2026, Some(0.008)), "at most 8.0 mm"));
    assert!(verdict(&with(Code::Nbr2023, Some(0.008))).unwrap().passed);
    assert!(says(&verdict(&with(Code::Nbr2026, None)).unwrap().not_checked, "(20.4)"));
}

/// At h = 24 cm the line from 300 gives 300 + 135 × 0.45 = 360.75 MPa, and that from 250 gives
/// 250 + 185 × 0.45 = 333.25. At 19 cm it gives 287, and studs keep their 300.
#[test]
fn the_lower_reading_of_the_studs_stress_is_a_parameter() {
    let mut connection = square(Code::Nbr2023, 750.0);
    connection.shear_steel = studs(10.0, 0.07, 0.11, 4);
    let stress = |connection: &Connection| step(&made(connection, Reinforced), "σsw");
    assert_near(stress(&connection), 360.75, 1e-9);
    connection.options.parameters.insert("fywd_stud_start".into(), 250.0);
    assert_near(stress(&connection), 333.25, 1e-9);
    connection.section = Section::new(0.19, 0.15, [0.01; 2]);
    assert_near(stress(&connection), 300.0, 1e-9);
}

/// Under EN 1992-1-1, 9.4.3, studs within 2d are at most 1.5d = 30 cm apart. The last ring is
/// 4.11 m long, so the 16 studs of 10 mm in 12.56 cm² are close enough, and 4 of 20 mm are not.
#[test]
fn an_area_and_a_bar_imply_a_count_that_is_checked() {
    let mut connection = square(Code::Ec2_2004, 680.0);
    connection.shear_steel = studs(12.56, 0.1, 0.15, 3);
    assert!(says(&verdict(&connection).unwrap().not_checked, "per_ring"));
    connection.shear_steel.as_mut().unwrap().bar = Some(0.010);
    assert!(verdict(&connection).unwrap().passed);
    connection.shear_steel.as_mut().unwrap().bar = Some(0.020);
    assert!(fails_for(&connection, "apart"));
}

/// Sixteen legs give 16 cm² with bars of 11.3 mm, and 20 cm² with 12.6 mm, over h/20 = 12 mm.
#[test]
fn an_area_and_a_count_imply_a_bar_that_is_checked() {
    for (area, passes) in [(16.0, true), (20.0, false)] {
        let mut connection = square(Code::Nbr2023, 750.0);
        let steel = connection.shear_steel.insert(studs(area, 0.1, 0.15, 4).unwrap());
        steel.system.kind = ShearKind::Stirrups;
        steel.per_ring = Some(16);
        assert_eq!(verdict(&connection).unwrap().passed, passes);
    }
}

/// Equation 9.11 asks for 0.08 √30/500 × 0.15 u/1.5 in a ring. With the edge 0.6 m away, the
/// shortest perimeter is 3.66 m long and asks for 3.20 cm²; the closed one is 4.11 m, and 3.60 cm².
#[test]
fn the_minimum_of_shear_steel_holds_on_every_perimeter() {
    for (area, is_short) in [(3.65, false), (3.55, true)] {
        let mut connection = square(Code::Ec2_2004, 520.0);
        connection.outline = slab(-0.8, -50.0);
        connection.shear_steel = studs(area, 0.1, 0.15, 4);
        assert_eq!(fails_for(&connection, "a ring needs at least"), is_short);
    }
}
