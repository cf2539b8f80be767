//! Strips whose deflection was worked apart from flatslab, by virtual work over 4,000 sections.

use serde_json::Value;

use crate::code_checks::model::Model;
use crate::reference::{assert_near, at, number};

/// 5 m, simply supported. Its loads include its own 5 kN/m².
const STRIP: Model = Model(
    "
self_weight: false
concrete: {fck: 30, poisson: 0}
slab: {outline: [[0, 0], [5, 0], [5, 1], [0, 1]], thickness: 20 cm}
walls:
  - {name: W1, from: [0, 0], to: [0, 1], thickness: 10 cm}
  - {name: W2, from: [5, 0], to: [5, 1], thickness: 10 cm}
reinforcement: {bottom: {x: {bar: 12.5, spacing: 15 cm}, y: {bar: 12.5, spacing: 15 cm}}}
load_cases: [{name: all, kind: permanent, loads: [{area: 8}]}]
deflection: {loaded_at: 14, fittings: [{name: partitions, kind: masonry, built_at: 60}]}
analysis: {spacing: 0.125}
probes: [{name: mid, at: [2.5, 0.5]}, {name: third, at: [1.666667, 0.5]}]
",
);
const TOP_BARS: &str =
    "reinforcement.top={x: {bar: 10, spacing: 20cm}, y: {bar: 10, spacing: 20cm}}";

/// Each is an age and the load that is added then.
fn staged(changes: &[(u32, f64)]) -> String {
    let case = |(index, (age, load)): (usize, &(u32, f64))| {
        format!("{{name: c{index}, kind: permanent, applied_at: {age}, loads: [{{area: {load}}}]}}")
    };
    format!("load_cases=[{}]", changes.iter().enumerate().map(case).collect::<Vec<_>>().join(", "))
}

fn at_midspan(results: &Value) -> f64 {
    number(results, "probes/mid/best_estimate_mm")
}

#[track_caller]
fn assert_course(settings: &str, course: &[(f64, f64)], after_partitions: f64) {
    for method in ["grillage", "plate"] {
        let settings = format!("{settings}; analysis.method={method}; analysis.plate.theory=thin");
        for &(age, expected) in course {
            assert_near(
                at_midspan(&STRIP.with(&format!("{settings}; deflection.at_age={age}"))),
                expected,
                0.01,
            );
        }
        let results = STRIP.with(&settings);
        assert_near(
            number(&results, "probes/mid/best_estimate_after_mm/partitions"),
            after_partitions,
            0.01,
        );
        assert_near(
            number(&results, "panels/L1/checks/masonry/best_estimate_mm"),
            after_partitions,
            0.01,
        );
    }
}

#[test]
fn a_strip_loaded_in_stages_with_a_passing_load() {
    let settings = staged(&[(14, 5.0), (60, 2.0), (180, 2.0), (180, -1.0)]);
    assert_course(
        &settings,
        &[(14.0, 3.89), (59.999, 6.33), (60.0, 11.98), (18_250.0, 23.96)],
        17.63,
    );
}

const PROPPING: [(f64, f64); 5] =
    [(7.0, 5.45), (14.0, 20.80), (21.0, 12.66), (59.999, 13.72), (18_250.0, 25.86)];

#[test]
fn a_strip_that_props_the_floor_above() {
    let loads = staged(&[(7, 5.0), (14, 5.0), (21, -5.0), (60, 2.0), (180, 1.0)]);
    assert_course(&format!("{loads}; {TOP_BARS}; deflection.loaded_at=7"), &PROPPING, 12.14);
}

#[test]
fn a_history_gives_those_same_stages() {
    let history =
        "self_weight=true; deflection.history={struck_at: 7, cycle: 14, back_propped_floors: 0}";
    assert_course(
        &format!("{}; {TOP_BARS}; {history}", staged(&[(60, 2.0), (180, 1.0)])),
        &PROPPING,
        12.14,
    );
    let roof = STRIP.with(&format!(
        "{}; {TOP_BARS}; {history}; deflection.history.cycle=none",
        staged(&[(60, 2.0), (180, 1.0)])
    ));
    assert_near(at_midspan(&roof), 21.16, 0.01);
}

#[test]
fn the_default_history_props_a_floor_and_then_occupies_it() {
    let cases = "load_cases=[{name: finishes, kind: permanent, loads: [{area: 1}]}, {name: live, kind: variable, loads: [{area: 2}]}]";
    let stages = |more: &str| -> Vec<[f64; 2]> {
        let results = STRIP.with(&format!("self_weight=true; {cases}; {more}"));
        let all = at(&results, "best_estimate/stages").as_array().unwrap().iter();
        all.map(|stage| {
            ["age_days", "load_kn_per_m2"].map(|key| (number(stage, key) * 1e3).round() / 1e3)
        })
        .collect()
    };
    // g + 0.5 + 0.7 (g + 0.75), and EN 1990's ψ1 = 0.5 and ψ2 = 0.3.
    assert_eq!(stages(""), [[14.0, 9.525], [28.0, 5.0], [60.0, 6.0], [180.0, 7.0], [180.0, 6.6]]);
    let tightened = stages(
        "deflection.history={struck_at: 4, cycle: 7, back_propped_floors: 1, preloaded: true}",
    );
    assert_eq!(tightened[..3], [[4.0, 5.0], [7.0, 8.375], [11.0, 5.0]]);
}

#[test]
fn shrinkage_alone_bends_a_strip_as_the_closed_forms_do() {
    // At Ē = 1/J = 9798 MPa, n = 20.41. The centroid is 105.06 mm down and I1 = 736.2e6 mm⁴, so
    // s1 = 20.41 × 818.1 × 63.69/736.2e6 = 1.445/m, and κ0 = 1.445 × (415.0 − 47.7)e-6.
    let curvature = 1.445 * 367.3e-6;
    for method in ["grillage", "plate"] {
        // Bars across the strip would curl it that way too.
        let next_to_none = "{bar: 3, spacing: 1.5}";
        let bare_top = format!(
            "load_cases.all.loads.1.area=0.0001; analysis.method={method}; reinforcement.bottom.y={next_to_none};
             reinforcement.top={{x: {next_to_none}, y: {next_to_none}}}"
        );
        assert_near(at_midspan(&STRIP.with(&bare_top)), curvature * 25e3 / 8.0, 0.01);
        let propped = STRIP.with(&format!("{bare_top}; walls.W2.connection=fixed"));
        assert_near(
            number(&propped, "probes/third/best_estimate_mm"),
            curvature * 25e3 / 27.0,
            0.01,
        );
        assert!(
            at_midspan(&STRIP.with(&format!("{bare_top}; walls.*.connection=fixed"))).abs() < 0.005
        );
    }
}

#[test]
fn measured_values_scale_their_curves() {
    // Uncracked, with no creep to speak of and no shrinkage: 5 q L⁴/(384 E I1), I1 = 686e6 mm⁴.
    let settings = "concrete.modulus=32000; deflection.loaded_at=28; concrete.measured={tensile_strength: 9, creep: 0.1, shrinkage: 0}";
    let modulus = 32e6 / (1.0 + 0.1 / 1.05);
    assert_near(
        at_midspan(&STRIP.with(settings)),
        1e3 * 5.0 * 8.0 * 625.0 / (384.0 * modulus * 689e-6),
        0.01,
    );
}

#[test]
fn heavy_steel_keeps_its_cracked_shrinkage_under_eurocode_2() {
    // Shrinkage's share is what dry air adds. With 25 mm at 7 cm, III passes Ic, so the load's share
    // is 5 q L⁴ (1 + φ)/(384 Ecm Ic) whatever ζ is.
    let results = STRIP.with("code=ec2-2004; reinforcement.bottom.x={bar: 25, spacing: 7cm}; load_cases.all.loads.1.area=20");
    let value = |symbol: &str| {
        let values = results["values"].as_array().unwrap().iter();
        values
            .filter(|each| each["symbol"] == symbol)
            .map(|each| number(each, "value"))
            .sum::<f64>()
    };
    let softened = 1.0 + value("φ");
    let steel = 200e3 / value("Ecm") * softened * 7.0125e-3;
    let x = (steel * steel + 2.0 * steel * 0.1625).sqrt() - steel;
    let cracked = steel * (0.1625 - x) / (x.powi(3) / 3.0 + steel * (0.1625 - x).powi(2));
    let uncracked = steel * 0.0625 / (0.008 / 12.0);
    let warped = |station: f64| {
        let zeta = (1.0 - 0.5 * (19.31 / (10.0 * station * (5.0 - station))).powi(2)).max(0.0);
        value("εcs") * (zeta * cracked + (1.0 - zeta) * uncracked) * station / 1000.0
    };
    let shrinkage: f64 = (0..2500).map(|step| warped((f64::from(step) + 0.5) / 1000.0)).sum();
    let load = 5.0 * 20.0 * 625.0 * softened / (384.0 * value("Ecm") * 0.008 / 12.0);
    assert_near(number(&results, "probes/mid/long_term_mm"), load + shrinkage, 0.01);
}

#[test]
fn compression_steel_counts_in_the_direction_of_the_span() {
    // ACI 318-19, 24.2.4.1: λΔ = 2/(1 + 50 ρ′), with ρ′ = 7.854/(100 × 16.875).
    let growth = |top: &str| {
        let results = STRIP.with(&format!(
            "code=aci318-2019; reinforcement.top={{{top}: {{bar: 10, spacing: 10cm}}}}"
        ));
        number(&results, "probes/mid/long_term_mm") / number(&results, "probes/mid/immediate_mm")
            - 1.0
    };
    assert_near(growth("x"), 2.0 / (1.0 + 50.0 * 0.004_654), 0.001);
    assert_near(growth("y"), 2.0, 0.001);
}
