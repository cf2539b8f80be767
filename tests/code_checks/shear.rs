//! One-way shear on cuts, where statics gives the force.

use super::model::{Model, ONE_WAY, assert_figures};
use crate::reference::{assert_near, number};

/// NBR 19.4.1: 0.25 × 1448 × (1.6 − 0.13) × (1.2 + 40 × 0.00403) × 0.13.
const RESISTANCE: f64 = 94.2;

#[test]
fn beside_a_wall_it_is_taken_at_a_depth_from_the_face() {
    let results = ONE_WAY.limit(("W1", "shear"), "load_cases.dead.loads.1.area={}", ["32", "33.3"]);
    assert_figures(&results, "shear:W1", [1.4 * 37.5 * (2.0 - 0.1 - 0.135), RESISTANCE]);
}

#[test]
fn a_load_nearer_than_a_depth_is_counted() {
    let results = ONE_WAY.with("load_cases.dead.loads.+={line: 50, from: [0.2, 0], to: [0.2, 4]}");
    let at_face = 1.4 * (50.0 * 3.8 / 4.0 + 6.5 * 1.9);
    assert_near(number(&results, "checks/shear:W1/demand"), at_face, 0.01);
}

#[test]
fn under_a_line_load_each_side_takes_its_share() {
    let settings = "load_cases.dead.loads.+={line: {}, from: [2, 0], to: [2, 4]}";
    let results = ONE_WAY.limit(("dead:2", "load_shear"), settings, ["130", "135"]);
    assert_figures(&results, "load_shear:dead:2", [1.4 * (65.0 + 6.5 * 0.135), RESISTANCE]);
}

#[test]
fn at_a_step_only_the_common_depth_counts() {
    // Both sides are 16 cm thick and share 12: 0.25 × 1448 × 1.505 × (1.2 + 40 × 0.00551) × 0.095.
    let settings = "slab.zones=[{name: Z, outline: [[1, 0], [3, 0], [3, 4], [1, 4]], thickness: 16cm, level: -4cm}];
        load_cases.dead.loads.1.area={}";
    let results = ONE_WAY.limit(("Z", "step_shear"), settings, ["42", "43.5"]);
    assert_figures(&results, "step_shear:Z", [1.4 * 47.5 * 1.095, 73.5]);
}

#[test]
fn a_row_of_close_columns_is_a_line_of_support() {
    // 0.25 × 1448 × (1.6 − 0.267) × (1.2 + 40 × 0.00602) × 0.267 = 185.7 kN/m.
    let row = Model(
        "
concrete: {fck: 30}
slab: {outline: [[0, 0], [4, 0], [4, 6], [0, 6]], thickness: 30 cm}
column_grid: {x: [2], y: [1, 3, 5], size: 60 cm}
load_cases: [{name: dead, kind: permanent, loads: [{area: 1}]}]
reinforcement: {top: {x: {bar: 16, spacing: 12.5 cm}, y: {bar: 16, spacing: 12.5 cm}}}
",
    );
    let results = row.limit(("P1", "row_shear"), "load_cases.dead.loads.1.area={}", ["82", "87"]);
    let shares =
        ["P1", "P2", "P3"].map(|name| number(&results, &format!("checks/row_shear:{name}/demand")));
    assert_near(shares.iter().sum::<f64>() / 3.0, 1.4 * 89.5 * (2.0 - 0.3 - 0.275), 0.005);
    assert_near(number(&results, "checks/row_shear:P1/capacity"), 185.7, 0.001);
}

#[test]
fn beside_a_deep_beam_the_slab_is_checked_as_at_a_wall() {
    let settings = "walls=; column_grid={x: [0.15, 3.85], y: [0.15, 3.85], size: 30cm, connection: pinned};
        beams=[{name: V1, from: [0.15, 0], to: [0.15, 4], size: [30cm, 200cm], torsion_factor: 0.001},
               {name: V2, from: [3.85, 0], to: [3.85, 4], size: [30cm, 200cm], torsion_factor: 0.001}];
        load_cases.dead.loads.1.area={}";
    let results = ONE_WAY.limit(("V1", "beam_shear"), settings, ["36", "39"]);
    assert_near(
        number(&results, "checks/beam_shear:V1/demand"),
        1.4 * 41.5 * (2.0 - 0.3 - 0.135),
        0.02,
    );
}
