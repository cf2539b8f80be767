//! Cantilevers, thickness, bond, vibration and deflection.

use serde_json::Value;

use super::model::{Model, ONE_WAY, assert_figures, status};
use crate::reference::{assert_near, number};

/// 1.2 m out from a fixed wall, under 3 + 1 + 2.5 kN/m². Its root takes 1.4 × 6.5 × 0.72 = 6.55 kN.m/m.
const BALCONY: Model = Model(
    "
concrete: {fck: 30}
slab: {outline: [[0, 0], [1.2, 0], [1.2, 4], [0, 4]], thickness: 12 cm}
walls: [{name: W1, from: [0, 0], to: [0, 4], thickness: 20 cm, connection: fixed}]
load_cases:
  - {name: dead, kind: permanent, loads: [{area: 1.0}]}
  - {name: live, kind: variable, use: residential, loads: [{area: 2.5}]}
",
);

#[test]
fn a_thin_cantilevers_forces_are_raised_under_nbr() {
    // γn = 1.95 − 0.05 × 12. 8 mm at 21 cm, 104.1 kN on a lever of 88.1 mm, carry 9.17 kN.m/m.
    let settings = "reinforcement.top={x: {bar: 8, spacing: {}}}";
    let results = BALCONY.limit(("slab", "bending_top_x"), settings, ["21cm", "22.5cm"]);
    assert_figures(&results, "bending_top_x", [1.35 * 6.552, 9.17]);
    assert_near(number(&results, "checks/shear:W1/demand"), 1.35 * 9.1 * (1.1 - 0.095), 0.01);
    let root = |settings| number(&BALCONY.with(settings), "checks/bending_top_x/demand");
    assert_near(root("slab.thickness=19cm"), 1.4 * 8.25 * 0.72, 0.01);
    assert_near(root("code=nbr6118-2003"), 6.552, 0.01);
}

#[test]
fn a_cantilever_needs_top_bars_however_small_its_moment() {
    // 0.8 fctd W is 12 kN.m/m at 25 cm, more than the root's 9.8.
    let elsewhere = "reinforcement.zones=[{over: [[1, 0], [1.2, 0], [1.2, 4], [1, 4]], top: {x: {bar: 8, spacing: 15cm}}}]";
    let results = BALCONY.with(&format!("slab.thickness=25cm; {elsewhere}"));
    assert_eq!(status(&results, "slab", "bending_top_x"), "failed");
    assert_eq!(BALCONY.with("slab.thickness=25cm")["passed"], true);
}

#[test]
fn a_cantilever_has_bottom_steel_from_2026() {
    // 20.6: ρmin gives 1.8 cm²/m, more than the 0.73 for 4 × 0.72 kN.m/m.
    let settings = "code=nbr6118-2026; reinforcement.bottom={x: {bar: 6.3, spacing: {}}}";
    BALCONY.limit(("slab", "cantilever_bottom_steel"), settings, ["17cm", "18cm"]);
    assert_eq!(BALCONY.with("code=nbr6118-2026")["passed"], true);
    assert_eq!(status(&BALCONY.with(""), "slab", "cantilever_bottom_steel"), "not_needed");
}

#[test]
fn the_minimum_thickness_follows_the_use() {
    let uses = [
        ("roof", ["7cm", "6.9cm"]),
        ("office", ["8cm", "7.9cm"]),
        ("garage", ["10cm", "9.9cm"]),
        ("heavy-garage", ["12cm", "11.9cm"]),
    ];
    for (used, thicknesses) in uses {
        let settings = format!(
            "slab.cover=15mm; load_cases.live.loads.1.area=0.1; load_cases.live.use={used}; slab.thickness={{}}"
        );
        ONE_WAY.limit(("slab", "thickness"), &settings, thicknesses);
    }
    BALCONY.limit(("slab", "thickness"), "slab.thickness={}", ["10cm", "9.9cm"]);
}

#[test]
fn crack_width_goes_by_the_grade_of_steel() {
    // wk varies as 1/η1: 2.25 for CA-50; for CA-60, 1.0 from 2023 and 1.4 before.
    for (code, bond) in [("nbr6118-2023", 1.0), ("nbr6118-2014", 1.4)] {
        let width = |grade: &str| {
            let results = ONE_WAY
                .with(&format!("code={code}; steel.fyk={grade}; load_cases.dead.loads.1.area=4"));
            number(&results, "checks/crack_width_bottom/demand")
        };
        assert_near(width("CA-60") / width("CA-50"), 2.25 / bond, 0.001);
    }
}

fn spanning(span: f64, more: &str) -> Value {
    ONE_WAY.with(&format!(
        "slab.outline=[[0, 0], [{span}, 0], [{span}, 4], [0, 4]]; walls.W2.from=[{span}, 0]; walls.W2.to=[{span}, 4];
         self_weight=false; load_cases.live.loads.1.area=0.01; {more}"
    ))
}

#[test]
fn a_slow_floor_is_warned_of_and_fails_under_3_hz_from_2026() {
    // Uncracked, f = π/2 × √(9160 × 9.81/1.003)/L² = 470/L²: 4.8 Hz at 9.9 m, and 3 Hz at 12.5 m.
    // A strong concrete with the same modulus keeps it so.
    let uncracked = "concrete={fck: 90, modulus: 26838}; load_cases.live.use=office";
    let is_warned = |span| spanning(span, uncracked)["warnings"].to_string().contains("23.3");
    assert!(!is_warned(9.8) && is_warned(10.0));
    let from_2026 = format!("code=nbr6118-2026; {uncracked}");
    assert_eq!(status(&spanning(12.4, &from_2026), "slab", "frequency"), "passed");
    assert_eq!(status(&spanning(12.6, &from_2026), "slab", "frequency"), "failed");
    assert_eq!(status(&spanning(12.6, uncracked), "slab", "frequency"), "not_needed");
}

const MASONRY: &str =
    "deflection.fittings=[{name: wall, kind: masonry, built_at: 60, from: [0, 2], to: [4, 2]}]";

#[test]
fn masonrys_rotation_is_free_from_2026() {
    let has_rotation = |code: &str| {
        ONE_WAY.with(&format!("code={code}; {MASONRY}"))["panels"]
            .to_string()
            .contains("masonry_rotation")
    };
    assert!(has_rotation("nbr6118-2023") && !has_rotation("nbr6118-2026"));
}

#[test]
fn aci_adds_the_live_load_that_is_not_sustained_to_what_partitions_feel() {
    // Uncracked, with Ec = 25743 MPa: 5 × 4⁴/(384 × 25743 × 0.25³/12) = 0.0994 mm for each kN/m².
    // One more of live load adds 0.3 × (1 + λΔ) of it sustained, with λΔ = 2, and 0.7 that passes.
    let felt = |live: f64| {
        let results = ONE_WAY.with(&format!(
            "code=aci318-2019; slab.thickness=25cm; load_cases.live.loads.1.area={live}; {MASONRY}"
        ));
        number(&results, "panels/L1/checks/masonry/value_mm")
    };
    assert_near(felt(2.0) - felt(1.0), 0.0994 * (0.3 * 3.0 + 0.7), 0.02);
}
