//! The sizes of ribs, their topping and their stirrups.

use super::model::{Model, assert_figures, status};
use crate::reference::number;

/// Ribs that span 4 m one way, with no self-weight. d = 30 − 2.5 − 0.8 = 26.7 cm.
const RIBS: Model = Model(
    "
concrete: {fck: 30}
self_weight: false
slab:
  outline: [[0, 0], [4, 0], [4, 4], [0, 4]]
  thickness: 30 cm
  ribs: {spacing: 60 cm, width: 12 cm, topping: 6 cm}
walls:
  - {name: W1, from: [0, 0], to: [0, 4], thickness: 20 cm}
  - {name: W2, from: [4, 0], to: [4, 4], thickness: 20 cm}
load_cases: [{name: dead, kind: permanent, loads: [{area: 5}]}]
",
);

#[test]
fn nbrs_sizes_are_absolute() {
    RIBS.limit(("slab", "rib_topping"), "slab.ribs.topping={}", ["4cm", "3.9cm"]);
    // a/15 = 90/15.
    RIBS.limit(
        ("slab", "rib_topping"),
        "slab.ribs.spacing=102cm; slab.ribs.topping={}",
        ["6cm", "5.9cm"],
    );
    RIBS.limit(("slab", "rib_width"), "slab.ribs.width={}", ["5cm", "4.9cm"]);
}

#[test]
fn beyond_the_other_limits_the_floor_is_a_slab_on_beams_and_is_not_checked() {
    let limits = [
        ("nbr6118-2023", "rib_spacing", "slab.ribs.spacing", ["110cm", "111cm"]),
        ("ec2-2004", "rib_topping", "slab.ribs.topping", ["5cm", "4.9cm"]),
        ("ec2-2004", "rib_depth", "slab.thickness", ["54cm", "55cm"]),
        ("ec2-2004", "rib_spacing", "slab.ribs.spacing", ["150cm", "151cm"]),
        ("aci318-2019", "rib_width", "slab.ribs.width", ["10cm", "9.9cm"]),
        ("aci318-2019", "rib_depth", "slab.thickness", ["48cm", "49cm"]),
        ("aci318-2019", "rib_spacing", "slab.ribs.spacing", ["87cm", "88cm"]),
    ];
    for (code, check, key, sizes) in limits {
        for (size, expected) in sizes.into_iter().zip(["passed", "not_made"]) {
            let results = RIBS.with(&format!("code={code}; {key}={size}"));
            assert_eq!(status(&results, "slab", check), expected, "{code} {check} {size}");
        }
    }
}

#[test]
fn a_topping_on_wide_ribs_is_checked_in_bending() {
    // 0.0513 × 1.4 × 12 × 0.88² = 0.667, against 0.8 × 1448 × 0.06²/6 = 0.695 kN.m/m.
    let settings = "slab.ribs.spacing=1m; load_cases.dead.loads.1.area={}";
    let results = RIBS.limit(("slab", "topping_bending"), settings, ["12", "13"]);
    assert_figures(&results, "topping_bending", [0.667, 0.695]);
}

#[test]
fn stirrups_are_designed_only_where_the_concrete_is_not_enough() {
    assert_eq!(RIBS.with("")["rib_stirrups"], serde_json::json!([]));
    let loaded = RIBS.with("load_cases.dead.loads.1.area=25");
    assert!(
        status(&loaded, "slab", "rib_shear") == "passed"
            && status(&loaded, "W1", "shear") == "passed"
    );
    let zones = loaded["rib_stirrups"].as_array().unwrap();
    assert!(zones.len() == 2 && zones.iter().all(|zone| zone["direction"] == "x"), "{zones:?}");
    // 18.3.3.2: 0.6 d.
    assert!(number(&zones[0], "spacing_m") <= 0.6 * 0.267);
}

#[test]
fn ribs_with_given_bars_have_only_the_stirrups_that_are_given() {
    let bars = "load_cases.dead.loads.1.area=38; reinforcement.bottom={x: {bar: 16, per_rib: 2}}";
    assert_eq!(status(&RIBS.with(bars), "slab", "rib_shear"), "failed");
    // Vc = 0.6 × 1448 × 0.12 × 0.267 = 27.8 kN. fywd is 389 MPa at h = 30 cm, so two legs of 5 mm at
    // 12 cm add 0.9 × 0.267 × 389 × 0.327 = 30.6 kN: 97.4 kN/m. At 15 cm they give 87.2.
    let settings = format!(
        "{bars}; reinforcement.top={{x: {{bar: 16, spacing: 20cm}}}}; reinforcement.rib_stirrups={{bar: 5, spacing: {{}}}}"
    );
    let results = RIBS.limit(("W1", "shear"), &settings, ["12cm", "15.5cm"]);
    assert_figures(&results, "shear:W1", [1.4 * 38.0 * (2.0 - 0.1 - 0.275), 97.4]);
}
