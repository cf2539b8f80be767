//! What passes, what fails and what is said, on cases worked out by hand.

use std::f64::consts::PI;

use base::{Code, Phrase, Point, Stress};
use flatslab_punching::CheckName::*;
use flatslab_punching::*;

use crate::samples::*;

/// A 40 cm square column in C30, with h = 24 cm, d = 20 cm and ρ = 1 %.
fn square(code: Code, n: f64) -> Connection {
    column(code, [0.4; 2], (0.24, 0.2, 0.01), [n, 0.0, 0.0])
}

#[test]
fn older_codes_resist_as_their_formulas_say() {
    let root = 30f64.cbrt();
    let cases = [
        (Code::Mc90, 1.6 + 0.8 * PI, 0.12 * 2.0 * root),
        (Code::Ec2_1992, 1.6 + 0.6 * PI, 0.34 * 1.4 * 1.6),
        (Code::Aci1995, 2.4, 0.85 * 30f64.sqrt() / 3.0),
        (Code::Bs8110, 4.0, 0.79 * 2f64.powf(0.25) * 1.5f64.cbrt() / 1.25),
    ];
    for (code, perimeter, resistance) in cases {
        let control = made(&square(code, 300.0), Control);
        assert_near(control.perimeter_m, perimeter, 1e-9);
        assert_near(control.resistance_mpa, resistance, 1e-9);
    }
}

#[test]
fn fibres_that_make_no_sense_are_refused() {
    type Spoiler = fn(&mut Fibres);
    let spoilers: [Spoiler; 5] = [
        |f| f.residual = Some((Stress::from_mpa(3.0), Stress::from_mpa(f64::INFINITY))),
        |f| f.residual = Some((Stress::from_mpa(-3.0), Stress::from_mpa(-3.0))),
        |f| f.dosage = Some(f64::NAN),
        |f| f.dosage = Some(5000.0),
        |f| f.aspect = Some(-65.0),
    ];
    for spoil in spoilers {
        let mut connection = square(Code::Mc2010, 900.0);
        spoil(connection.fibres.insert(Fibres::default()));
        assert_eq!(verdict(&connection).unwrap_err().field, "fibres");
    }
}

#[test]
fn each_check_finds_its_own_governing_combination() {
    let mut connection = square(Code::Nbr2023, 600.0);
    connection.combinations.push(Combination::new("wind", 450.0, 0.0, 80.0));
    assert_eq!(made(&connection, Face).forces.combination, "wind");
    assert_eq!(made(&connection, Control).forces.combination, "design");
}

#[test]
fn an_outward_moment_adds_to_the_perimeter_s_eccentricity() {
    let mut connection = column(Code::Nbr2023, [0.4; 2], (0.24, 0.2, 0.01), [200.0, 0.0, -20.0]);
    connection.outline = slab(-0.2, -50.0);
    let control = made(&connection, Control);
    assert_near(step(&control, "M1*"), 20.0 + 200.0 * step(&control, "e1"), 1e-9);
}

#[test]
fn uplift_is_resisted_by_the_other_face() {
    let mut connection = square(Code::Nbr2023, -300.0);
    assert_near(made(&connection, Control).resistance_mpa, 0.26 * 3f64.cbrt(), 1e-9);
    assert!(says(&check(&connection).unwrap().warnings, "reverses the force"));
    connection.section.rho_reversed = Some([0.005; 2]);
    assert_near(made(&connection, Control).resistance_mpa, 0.26 * 15f64.cbrt(), 1e-9);
}

#[test]
fn steel_that_breaks_a_spacing_rule_is_not_counted() {
    for (steel, fault) in [
        (studs(20.0, 0.12, 0.15, 5), "first ring"),
        (studs(20.0, 0.1, 0.16, 5), "apart"),
        (studs(20.0, 0.1, 0.15, 2), "3 rings"),
    ] {
        let mut connection = square(Code::Nbr2023, 750.0);
        connection.shear_steel = steel;
        let result = check(&connection).unwrap();
        assert!(!result.passed && says(&result.failures, fault), "{:?}", result.failures);
        assert_eq!(result.utilisation, result.concrete_utilisation);
        assert!(result.remedies[0].advice.to_string().starts_with("radial studs"));
    }
}

#[test]
fn close_rings_count_only_as_many_as_there_are() {
    let mut connection = square(Code::Nbr2023, 750.0);
    connection.shear_steel = studs(2.0, 0.05, 0.03, 3);
    assert_eq!(step(&made(&connection, Reinforced), "n"), 3.0);
}

#[test]
fn global_stability_asks_for_steel_that_carries_half_the_force() {
    let mut connection = square(Code::Nbr2023, 400.0);
    assert!(check(&connection).unwrap().reinforcement.is_none());
    connection.options.global_stability = true;
    let steel = check(&connection).unwrap().reinforcement.unwrap();
    let fywd = 300.0 + 135.0 * 0.09 / 0.2;
    assert_near(
        steel.required_per_ring_cm2.unwrap(),
        10.0 * 200.0 / (1.5 * 0.2 / 0.15 * fywd),
        1e-5,
    );
    connection.options.concrete_only = true;
    assert!(!check(&connection).unwrap().passed);
}

#[test]
fn a_remedy_is_the_least_change_that_passes() {
    let connection = square(Code::Nbr2023, 1800.0);
    let result = check(&connection).unwrap();
    assert_eq!((result.passed, result.governing_check), (false, Face));
    // τRd2 = 5.09 MPa needs u0 d ≥ 0.354 m²: d = 22.1 cm, or sides of 44.2 cm; or 5.63 MPa, C35.
    let advice: Vec<Phrase> = result.remedies.into_iter().map(|remedy| remedy.advice).collect();
    for words in ["27 cm thick", "45 × 45 cm", "35 MPa"] {
        assert!(says(&advice, words), "{words} is not in {advice:?}");
    }
}

#[test]
fn a_perimeter_that_is_wholly_shadowed_fails_with_finite_numbers() {
    for &code in Code::ALL {
        let mut connection = square(code, 100.0);
        let sides = [
            ([0.4, 0.0], [0.2, 1.0]),
            ([-0.4, 0.0], [0.2, 1.0]),
            ([0.0, 0.4], [0.6, 0.2]),
            ([0.0, -0.4], [0.6, 0.2]),
        ];
        connection.openings = sides.map(|(centre, size)| opening(centre, size)).to_vec();
        let result = check(&connection).unwrap();
        assert!(!result.passed && says(&result.failures, "leave nothing"), "{code}");
        assert!(result.utilisation.is_finite() && result.utilisation > 1.0, "{code}");
    }
}

/// NBR 6118, 19.5.2.5, with d = 20 cm and dc = 35 cm.
#[test]
fn a_capital_s_length_decides_its_perimeters() {
    let with_capital = |length: f64| {
        let mut connection = square(Code::Nbr2023, 600.0);
        let area = Footprint::rectangle(Point::ZERO, Point::splat(0.4 + 2.0 * length));
        connection.head = Some(Head::capital(area, Section::new(0.39, 0.35, [0.01; 2])));
        check(&connection).unwrap()
    };
    let short = with_capital(0.2);
    assert_near(short.check(Control).unwrap().perimeter_m, 3.2 + 0.8 * PI, 1e-9);
    assert_near(short.check(Face).unwrap().depth_m, 0.35, 1e-9);
    let middling = with_capital(0.5);
    assert_near(middling.check(Control).unwrap().perimeter_m, 1.6 + 1.4 * PI, 1e-9);
    assert_near(middling.check(Control).unwrap().depth_m, 0.2, 1e-9);
    let long = with_capital(1.4);
    assert_near(long.check(Control).unwrap().depth_m, 0.275, 1e-9);
    assert_near(long.check(RimControl).unwrap().perimeter_m, 12.8 + 0.8 * PI, 1e-9);
}

/// Its perimeter stops level with the column's centre, as the column's own does.
#[test]
fn a_drop_panel_at_an_edge_keeps_its_depth() {
    let mut connection = square(Code::Nbr2023, 400.0);
    connection.outline = slab(-0.2, -50.0);
    let area = Footprint::rectangle(Point::ZERO, Point::splat(2.4));
    connection.head = Some(Head::drop_panel(area, Section::new(0.39, 0.35, [0.01; 2])));
    assert_near(made(&connection, Control).depth_m, 0.35, 1e-9);
    assert_near(made(&connection, RimControl).perimeter_m, 2.4 + 2.0 * 1.2 + 0.4 * PI, 1e-6);
}

#[test]
fn collapse_bars_make_up_what_the_mesh_lacks() {
    let mut connection = square(Code::Nbr2023, 600.0);
    connection.collapse_force = Some(500.0);
    connection.bottom_steel = Some([5e-4; 2]);
    let steel = check(&connection).unwrap().collapse.unwrap();
    assert_near(steel.required_cm2, 1.5 * 500.0 / 43.478, 1e-4);
    assert_near(steel.available_cm2.unwrap(), 4.0 * 0.4 * 5.0, 1e-9);
    assert_eq!((steel.bar_mm, steel.bars), (10.0, [3, 3]));
    connection.outline = slab(-0.2, -0.2);
    assert_near(
        check(&connection).unwrap().collapse.unwrap().available_cm2.unwrap(),
        2.0 * 0.4 * 5.0,
        1e-9,
    );
}

/// Model Code 2010, 7.7.3.5.3: fFtuk = 1.8 − 0.6 (1.8 − 1.5 + 0.8) = 1.14 MPa, over γF = 1.5.
#[test]
fn only_the_model_code_credits_fibres() {
    let mut fibres = Fibres::default();
    fibres.residual = Some((Stress::from_mpa(4.0), Stress::from_mpa(3.0)));
    for &code in Code::ALL {
        let plain = square(code, 500.0);
        let mut fibrous = square(code, 500.0);
        fibrous.fibres = Some(fibres);
        let gain = made(&fibrous, Control).resistance_mpa - made(&plain, Control).resistance_mpa;
        assert_near(gain, if code == Code::Mc2010 { 0.76 } else { 0.0 }, 1e-9);
        assert_eq!(says(&check(&fibrous).unwrap().warnings, "no credit"), code != Code::Mc2010);
    }
}

#[test]
fn level_3_takes_its_moments_from_the_analysis() {
    let mut connection = square(Code::Mc2010, 500.0);
    connection.options.level = Some(3);
    assert_eq!(check(&connection).unwrap_err().field, "level");
    connection.contraflexure = Some([1.5, 1.2]);
    connection.strip_resistance = Some([160.0; 2]);
    connection.combinations[0].strip_moments = Some([90.0, 80.0]);
    let rotation = 1.2 * 1.5 / 0.2 * (500.0 / 1.15) / 200e3 * (90f64 / 160.0).powf(1.5);
    assert_near(step(&made(&connection, Control), "ψ"), rotation, 1e-9);
}

#[test]
fn the_load_rotation_curve_crosses_its_criterion_at_the_prediction() {
    let research = check(&square(Code::Nbr2023, 500.0)).unwrap().research.unwrap();
    let curve = research.curve;
    assert_near(curve.failure_load_kn, research.models[0].load_kn, 1e-9);
    for ((rotation, load), criterion) in
        curve.rotation_rad.iter().zip(&curve.load_kn).zip(&curve.criterion_kn)
    {
        assert_eq!(load > criterion, *rotation > curve.failure_rotation_rad);
    }
}

#[test]
fn national_parameters_are_used_and_misspelt_ones_refused() {
    let mut connection = square(Code::Ec2_2004, 300.0);
    connection.options.parameters.insert("gamma_c".into(), 1.2);
    assert_near(made(&connection, Control).resistance_mpa, 0.3 * 30f64.cbrt(), 1e-9);
    connection.options.parameters.insert("gama_s".into(), 1.0);
    assert_eq!(check(&connection).unwrap_err().field, "parameters.gama_s");
}

#[test]
fn nonsense_is_refused() {
    type Spoiler = fn(&mut Connection);
    let spoilers: [(&str, Spoiler); 6] = [
        ("forces", |c| c.combinations.clear()),
        ("forces", |c| c.combinations[0].mx = f64::NAN),
        ("depth", |c| c.section.depth = 0.3),
        ("rho", |c| c.section.rho = [0.0; 2]),
        ("column", |c| c.outline = slab(1.0, 1.0)),
        ("column", |c| c.openings.push(opening([0.0; 2], [2.0; 2]))),
    ];
    for (field, spoil) in spoilers {
        let mut connection = square(Code::Nbr2023, 300.0);
        spoil(&mut connection);
        assert_eq!(check(&connection).unwrap_err().field, field);
    }
}
