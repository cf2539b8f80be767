//! Two-way floors, and the figure that decides.

use crate::code_checks::model::{Model, status};
use crate::reference::{assert_near, number};
use crate::support::{Scratch, flatslab};

/// NBR 6118 finds it hardly cracked.
const FLOOR: Model = Model(
    "
concrete: {fck: 30}
slab: {outline: [[0, 0], [12.4, 0], [12.4, 12.4], [0, 12.4]], thickness: 19 cm}
storey: {below: 3, above: 3}
column_grid: {x: [0.2, 6.2, 12.2], y: [0.2, 6.2, 12.2], size: 40 cm}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1}]}
  - {name: live, kind: variable, use: residential, loads: [{area: 1.5}]}
deflection: {history: {struck_at: 7, cycle: 7}, loaded_at: 7}
probes: [{name: bay, at: [3.2, 3.2]}]
",
);

#[test]
fn the_grillage_the_plate_and_the_frames_agree_on_a_two_way_floor() {
    let by = |method: &str| {
        number(&FLOOR.with(&format!("analysis.method={method}")), "probes/bay/best_estimate_mm")
    };
    let grillage = by("grillage");

    assert_near(by("plate"), grillage, 0.05);
    // Frames give other bars, and the estimate is the grillage's with those.
    assert_near(by("frames"), grillage, 0.2);
}

#[test]
fn the_code_decides_unless_the_model_says_otherwise() {
    let by_code = FLOOR.with("");
    let [code, expected] = ["long_term_mm", "best_estimate_mm"]
        .map(|key| number(&by_code, &format!("panels/L1/{key}")));
    assert!(code < 24.0 && expected > 24.0, "{code} {expected}");
    assert_eq!(status(&by_code, "L1", "deflection"), "passed");
    let warnings = by_code["warnings"].to_string();
    assert!(
        warnings.contains(&format!("{code:.1} mm and the best estimate {expected:.1} mm")),
        "{warnings}"
    );
    assert_eq!(number(&by_code, "panels/L1/proposed_camber_mm"), (expected - 24.0).ceil());

    for choice in ["best-estimate", "worse"] {
        let results = FLOOR.with(&format!("deflection.governed_by={choice}"));
        assert_eq!(status(&results, "L1", "deflection"), "failed");
        let cambered =
            FLOOR.with(&format!("deflection.governed_by={choice}; deflection.camber=auto"));
        assert_eq!(status(&cambered, "L1", "deflection"), "passed");
    }
    let young = FLOOR
        .with("deflection.governed_by=worse; deflection.at_age=7; deflection.history.cycle=none");
    assert_near(number(&young, "panels/L1/checks/appearance/value_mm"), code, 1e-9);
}

#[test]
fn a_study_is_judged_by_the_figure_that_governs() {
    let scratch = Scratch::new();
    let model = scratch.write("floor.yaml", FLOOR.0);
    let run = flatslab([
        "study",
        &model,
        "--vary",
        "deflection.governed_by=code,worse",
        "--format",
        "json",
    ]);
    let variants = run.json()["variants"].clone();
    let shares: Vec<f64> = variants
        .as_array()
        .unwrap()
        .iter()
        .map(|each| number(each, "deflection_utilisation"))
        .collect();
    assert!(shares[shares.len() - 2] < 1.0 && shares[shares.len() - 1] > 1.0, "{shares:?}");
}

#[test]
fn an_age_before_striking_is_refused() {
    let scratch = Scratch::new();
    let model = scratch.write("floor.yaml", FLOOR.0);
    flatslab(["analyze", &model, "--set", "deflection.at_age=3"])
        .assert_refused(&["at_age", "formwork"]);
}
