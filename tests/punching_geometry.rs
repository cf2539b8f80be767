//! Punching on floors with bands, recesses, joints and columns that stand on the slab. Each
//! expected value is worked out beside it, from statics and the code's formulas.

use serde_json::Value;

use crate::floors::{analyze, items};
use crate::support::{named, number};

fn floor(name: &str, settings: &[&str]) -> Value {
    analyze(&format!("tests/punching_geometry/{name}.yaml"), "", settings)
}

#[track_caller]
fn column(name: &str, settings: &[&str], column: &str) -> Value {
    named(&floor(name, settings)["columns"], column)["punching"].clone()
}

#[track_caller]
fn other(results: &Value, name: &str) -> Value {
    named(&results["other_punching"], name)["punching"].clone()
}

#[track_caller]
fn assert_close(found: &Value, expected: f64, tolerance: f64) {
    let found = number(found);
    assert!((found / expected - 1.0).abs() <= tolerance, "{found} against {expected}");
}

/// The force over Σ u τRd1 d, with NBR 6118's τRd1 for 20 mm bars at 10 cm.
#[test]
fn each_segment_resists_at_its_own_depth() {
    let quadrant = column("drop-one-quadrant", &[], "P1");
    let resistance = 2.65 * 171.0 + 2.37 * 265.0;
    let force = number(&quadrant["governing"]["n_kn"]);
    assert_close(&quadrant["concrete_utilisation"], force / resistance, 0.01);

    let smaller = "slab.zones.drop.outline=[[6.9,6.9],[9.2,6.9],[9.2,9.2],[6.9,9.2]]";
    assert!(number(&column("drop-one-quadrant", &[smaller], "P1")["utilisation"]) > 1.1);

    // The thin part lies 2d beyond the step, which is 5 cm from the face and more round the corners.
    let recess = column("recess-in-drop", &[], "P1");
    let force = number(&recess["governing"]["n_kn"]);
    assert_close(&recess["concrete_utilisation"], force / (1.9 * 178.0 + 3.43 * 241.0), 0.02);
}

#[test]
fn the_same_concrete_written_in_three_ways_gives_one_answer() {
    let bars = "reinforcement={top: {x: {bar: 16, spacing: 0.1}, y: {bar: 16, spacing: 0.1}}}";
    let as_zone = number(&column("recess-as-drop", &[bars], "P1")["utilisation"]);
    assert_close(&column("recess-round-column", &[bars], "P1")["utilisation"], as_zone, 0.005);
    let as_head = [bars, "slab.zones.drop=", "columns.P1.drop={size: 1.5, thickness: 0.3}"];
    assert_close(&column("recess-as-drop", &as_head, "P1")["utilisation"], as_zone, 0.005);
}

#[test]
fn a_band_along_a_row_of_columns_is_checked_at_each() {
    let results = floor("band-zone", &[]);
    assert!(items(&results, "columns").iter().all(|each| each["punching"]["passed"] == true));
}

#[test]
fn a_centimetre_changes_little() {
    for (name, moved) in [("near-notch", "[6.52,5.8]"), ("near-recess", "[5.99,6]")] {
        let before = number(&column(name, &[], "P5")["concrete_utilisation"]);
        let after = column(name, &[&format!("columns.P5.at={moved}")], "P5");
        assert_close(&after["concrete_utilisation"], before, 0.05);
    }
}

#[test]
fn a_load_over_a_column_crosses_no_perimeter() {
    let without = column("planted-over-column", &["load_cases.planted="], "P5");
    let crossing = number(&without["governing"]["n_kn"]);
    for kind in ["permanent", "variable"] {
        let results = floor("planted-over-column", &[&format!("load_cases.planted.kind={kind}")]);
        let column = named(&results["columns"], "P5");
        assert_close(&column["punching"]["governing"]["n_kn"], crossing, 0.03);
        assert!(number(&column["greatest"]["n_kn"]) > crossing + 0.9 * 700.0);
    }
}

#[test]
fn the_part_of_a_load_beside_a_column_punches() {
    // Half of the 40 cm square lies beyond the face of the 50 cm column.
    let results = floor("planted-over-column", &["load_cases.planted.loads.1.at=[6.25,6]"]);
    assert_close(&other(&results, "planted:1")["governing"]["n_kn"], 1.4 * 700.0 / 2.0, 1e-3);
}

#[test]
fn shallow_bands_send_all_across_and_deep_beams_do_not() {
    let share = |size: &str| {
        let results = floor("band-beam", &[&format!("beams.*.size={size}")]);
        let column = named(&results["columns"], "P1");
        number(&column["punching"]["governing"]["n_kn"]) / number(&column["greatest"]["n_kn"])
    };
    assert!(share("[2.4,0.28]") > 0.99);
    assert!(share("[0.25,0.8]") < 0.1);
    assert!((share("[0.5,0.5]") - share("[0.51,0.5]")).abs() < 0.01);
    // 955/(4.0 × 0.24) = 1.0 MPa, against at most 0.75.
    assert_eq!(column("band-beam", &[], "P1")["passed"], false);
}

#[test]
fn a_column_that_stands_on_a_band_is_checked_at_the_band_s_depth() {
    let planted = other(&floor("planted-on-band", &[]), "planted:1");
    // 1.4 × 1150/(0.8 × 0.334) = 6.03 against τRd2 = 5.09 MPa.
    assert_close(&named(&planted["checks"], "face")["utilisation"], 6.03 / 5.09, 0.02);
}

#[test]
fn its_moments_raise_the_stress() {
    let turning = ["load_cases.planted.loads.1.my=100", "code=nbr6118-2023"];
    let planted = other(&floor("planted-in-room", &turning), "planted:1");
    // F/(u d) + K M/(W d) on the face of a 40 cm square, where W = 1.5 × 0.4².
    let face = named(&planted["checks"], "face");
    let stress = 1.4 * (0.9 / 1.6 + 0.6 * 0.1 / 0.24) / number(&face["depth_m"]);
    assert_close(&face["demand_mpa"], stress, 1e-3);
}

#[test]
fn loads_whose_perimeters_overlap_punch_as_one() {
    let pair = "load_cases.planted.loads=[{point: 300, at: [2.2,2.5], size: 0.3}, \
        {point: 300, at: [2.8,2.5], size: 0.3}]";
    let both = other(&floor("planted-in-room", &[pair]), "planted:1+planted:2");
    assert_close(&both["governing"]["n_kn"], 1.4 * 600.0, 1e-6);
}

#[test]
fn edges_on_walls_are_not_free() {
    assert_eq!(other(&floor("planted-in-room", &[]), "planted:1")["passed"], true);
    let centred = column("drop-centred", &[], "P1");
    // 4 × 2.4 + 4π × 0.183.
    assert_close(&named(&centred["checks"], "rim_control")["perimeter_m"], 11.9, 0.01);
    assert_eq!(centred["passed"], true);
    assert!(number(&column("drop-two-bays", &[], "P1")["utilisation"]) < 1.0);
}

#[test]
fn the_end_of_a_walkway_is_a_beam() {
    for (settings, name) in [(&[][..], "rim_control"), (&["columns.P1.drop="], "control")] {
        let punching = column("walkway-end", settings, "P1");
        let check = named(&punching["checks"], name);
        let stress = number(&check["forces"]["n_kn"]) / (2400.0 * number(&check["depth_m"]));
        assert_close(&check["demand_mpa"], stress, 0.02);
        assert_eq!(check["clause"], "6.2.2(1)");
        assert_eq!(punching["passed"], true);
    }
}

#[test]
fn twin_columns_at_a_joint_hold_their_own_slabs() {
    let results = floor("joint-twin-columns", &[]);
    assert!(results["other_punching"].as_array().is_none_or(Vec::is_empty));
    let west = [
        "slab.outline=[[0,0],[5.99,0],[5.99,12],[0,12]]",
        "slab.openings=",
        "column_grid.x=[0.2,5.79]",
    ];
    let alone = number(&column("joint-twin-columns", &west, "P4")["concrete_utilisation"]);
    let twin = &named(&results["columns"], "P6")["punching"];
    assert_eq!(twin["position"], "edge");
    assert_close(&twin["concrete_utilisation"], alone, 0.05);
}

#[test]
fn a_column_under_a_joint_is_checked_with_one_slab_s_force() {
    let results = floor("joint-twin-columns", &["column_grid.x=[0.2,6,11.8]"]);
    let is_shared = |column: &&Value| column["at_m"] == serde_json::json!([6.0, 6.0]);
    let shared = items(&results, "columns").iter().find(is_shared).unwrap();
    let whole = number(&shared["greatest"]["n_kn"]);
    assert_close(&shared["punching"]["governing"]["n_kn"], whole / 2.0, 0.05);
}

#[test]
fn a_column_partly_off_the_slab_counts_what_is_under_it() {
    // 20 cm of each side and the 50 cm face, less 10 cm of each side (NBR 6118, 19.5.2.3).
    let past_edge = column("column-past-edge", &[], "Q");
    assert_close(&named(&past_edge["checks"], "face")["perimeter_m"], 0.7, 1e-3);
    // The two outer faces of 1.2 m and the two ends of 20 cm.
    let at_shaft = column("l-column-at-shaft", &[], "Q");
    assert_close(&named(&at_shaft["checks"], "face")["perimeter_m"], 2.8, 0.01);
}
