//! The cracked strip under each code and option, against virtual work on its statically known
//! moments. The formulas here are written from the codes, and share nothing with the program's.

use serde_json::Value;

use crate::floors::analyze;
use crate::reference::{assert_near, number};

const SPAN: f64 = 6.0;
const MODULUS: f64 = 26e6;
const GROSS: f64 = 0.008 / 12.0;
const MODULUS_OF_SECTION: f64 = 0.04 / 6.0;
/// 12 mm bars at 15 cm.
const STEEL: f64 = 7.5398e-4;
const DEPTH: f64 = 0.169;
const FCTM: f64 = 2896.5;
/// Self-weight 5, finishes 2, and 3 of residential use.
const SUSTAINED: f64 = 7.9;
const RARE: f64 = 10.0;

fn strip(code: &str, settings: &[&str]) -> Value {
    analyze("tests/reference/floors/one-way-strip.yaml", &format!("--code {code}"), settings)
}

/// The neutral axis and III.
fn cracked(modular_ratio: f64) -> (f64, f64) {
    let area = modular_ratio * STEEL;
    let x = (area * area + 2.0 * area * DEPTH).sqrt() - area;
    (x, x.powi(3) / 3.0 + area * (DEPTH - x).powi(2))
}

/// ∫ κ m dx in mm, with κ given the moment that a unit load causes at that section.
fn midspan(curvature: impl Fn(f64) -> f64) -> f64 {
    let stations = (0..3000).map(|step| (f64::from(step) + 0.5) / 1000.0);
    stations.map(|x| curvature(x * (SPAN - x) / 2.0) * x).sum()
}

/// Under `load`, with the stiffness that `cracking_load` leaves.
fn branson(load: f64, cracking_load: f64, strength: f64) -> f64 {
    midspan(|unit| {
        let share = (1.5 * strength * MODULUS_OF_SECTION / (cracking_load * unit)).min(1.0).powi(4);
        load * unit / (MODULUS * (share * GROSS + (1.0 - share) * cracked(210.0 / 26.0).1))
    })
}

/// NBR 6118's ξ.
fn xi(days: f64) -> f64 {
    0.68 * 0.996_f64.powf(days / 30.0) * (days / 30.0).powf(0.32)
}

#[test]
fn range_vibration_and_frequency() {
    let results = strip("nbr6118-2014", &[]);
    let growth = 3.0 - xi(14.0);
    let range = &results["panels"][0]["likely_range_mm"];
    assert_near(
        range[0].as_f64().unwrap(),
        growth * branson(SUSTAINED, SUSTAINED, 1.3 * FCTM),
        0.01,
    );
    assert_near(range[1].as_f64().unwrap(), growth * branson(SUSTAINED, RARE, 0.7 * FCTM), 0.01);
    assert_near(
        number(&results, "panels/L1/checks/vibration/value_mm"),
        branson(3.0, RARE, FCTM),
        0.01,
    );
    // The rule of thumb 18/√δ, with δ in mm.
    assert_near(
        number(&results, "first_frequency_hz"),
        18.0 / branson(SUSTAINED, RARE, FCTM).sqrt(),
        0.03,
    );
    let at_a_depth = 1.4 * RARE * (SPAN / 2.0 - 0.1 - 0.175);
    assert_near(number(&results, "checks/shear:W1/demand"), at_a_depth, 0.01);
    assert_near(
        number(&results, "checks/bending_bottom_x/demand"),
        1.4 * RARE * SPAN * SPAN / 8.0,
        0.002,
    );
}

#[test]
fn construction_load_and_ferreiras_total() {
    let propped = strip("nbr6118-2014", &["deflection.construction_load=2.3"]);
    assert_near(
        number(&propped, "probes/mid/immediate_mm"),
        branson(SUSTAINED, 2.3 * 5.0, FCTM),
        0.01,
    );
    let stricter = strip("nbr6118-2014", &["deflection.rare_total=true"]);
    let expected =
        branson(RARE, RARE, FCTM) + (2.0 - xi(14.0)) * branson(SUSTAINED, SUSTAINED, FCTM);
    assert_near(number(&stricter, "probes/mid/long_term_mm"), expected, 0.01);
}

#[test]
fn loads_at_several_ages_and_the_deflection_after_masonry() {
    let masonry =
        "deflection.fittings=[{name: wall, kind: masonry, built_at: 60, from: [0, 1], to: [6, 1]}]";
    let results = strip(
        "nbr6118-2014",
        &[masonry, "load_cases.finishes.applied_at=90", "load_cases.occupancy.applied_at=180"],
    );
    let age = (5.0 * 14.0 + 2.0 * 90.0 + 0.9 * 180.0) / SUSTAINED;
    let total = (3.0 - xi(age)) * branson(SUSTAINED, SUSTAINED, FCTM);
    let after = total - (1.0 + xi(60.0) - xi(14.0)) * branson(5.0, 5.0, FCTM);
    assert_near(number(&results, "panels/L1/long_term_mm"), total, 0.01);
    assert_near(number(&results, "panels/L1/checks/masonry/value_mm"), after, 0.01);
    assert_near(
        number(&results, "panels/L1/checks/masonry_rotation/limit_mm"),
        0.0017 * 3000.0,
        1e-6,
    );
}

#[test]
fn eurocode_interpolates_curvature_and_adds_shrinkage() {
    // φ and εcs are structuralcodes 0.7.2's for C30, h₀ = 200 mm, 50 % humidity and 28 days.
    let creep = 2.3664;
    let shrinkage = 4.599e-4;
    let modular_ratio = 200.0 / 26.0 * (1.0 + creep);
    let (x, inertia) = cracked(modular_ratio);
    let expected = midspan(|unit| {
        let zeta = (1.0 - 0.5 * (FCTM * MODULUS_OF_SECTION / (SUSTAINED * unit)).powi(2)).max(0.0);
        let curvature = |inertia: f64, arm: f64| {
            (SUSTAINED * unit * (1.0 + creep) / MODULUS + shrinkage * modular_ratio * STEEL * arm)
                / inertia
        };
        zeta * curvature(inertia, DEPTH - x) + (1.0 - zeta) * curvature(GROSS, DEPTH - 0.1)
    });
    for method in ["analysis.method=grillage", "analysis.method=plate"] {
        let results =
            strip("ec2-2004", &["deflection.loaded_at=28", "deflection.humidity=50%", method]);
        assert_near(number(&results, "probes/mid/long_term_mm"), expected, 0.01);
        assert_near(
            number(&results, "checks/bending_bottom_x/demand"),
            (1.35 * 7.0 + 1.5 * 3.0) * 4.5,
            0.01,
        );
    }
}

#[test]
fn aci_cracks_at_two_thirds_of_its_moment_under_the_full_service_load() {
    let inertia = cracked(200.0 / 26.0).1;
    let immediate = midspan(|unit| {
        let share = (2.0 / 3.0 * 620.0 * 30.0_f64.sqrt() * MODULUS_OF_SECTION / (RARE * unit))
            .min(1.0)
            .powi(2);
        SUSTAINED * unit * (1.0 - share * (1.0 - inertia / GROSS)) / (MODULUS * inertia)
    });
    let results = strip("aci318-2019", &[]);
    assert_near(number(&results, "probes/mid/long_term_mm"), 3.0 * immediate, 0.01);
    assert_near(
        number(&results, "checks/bending_bottom_x/demand"),
        (1.2 * 7.0 + 1.6 * 3.0) * 4.5,
        0.002,
    );
}

#[test]
fn a_cracked_two_way_floor_matches_opensees() {
    // Printed by crosscheck/cracked_floor.py, with OpenSees 3.7.1.
    let expected = [("bay", 15.714), ("inner line", 15.086), ("edge", 12.065)];
    // The plate is another model of the same floor, and is held only to the analogy's margin.
    for (method, tolerance) in [("grillage", 0.001), ("plate", 0.12)] {
        let results =
            analyze("tests/crosscheck/cracked-floor.yaml", &format!("--method {method}"), &[]);
        for (probe, millimetres) in expected {
            assert_near(
                number(&results, &format!("probes/{probe}/immediate_mm")),
                millimetres,
                tolerance,
            );
        }
    }
}
