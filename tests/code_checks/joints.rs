//! The bars at a floor's columns.

use serde_json::Value;

use super::model::{Model, status};
use crate::reference::{assert_near, at, number};

/// One span between edge columns, under 7 + 4.5 kN/m².
const END_SPAN: Model = Model(
    "
code: ec2-2004
concrete: {fck: 20}
slab: {outline: [[0, 0], [9, 0], [9, 7], [0, 7]], thickness: 28 cm}
storey: {below: 2.4, above: 2.4}
column_grid: {x: [0.3, 8.7], y: [1.5, 5.5], size: [60 cm, 65 cm]}
load_cases: [{name: dead, kind: permanent, loads: [{area: 4.5}]}]
",
);

/// Two bays by two, on nine columns.
const FOUR_BAYS: Model = Model(
    "
concrete: {fck: 30}
steel: {fyk: 420}
slab: {outline: [[-1, -1], [13, -1], [13, 13], [-1, 13]], thickness: 24 cm}
column_grid: {x: [0, 6, 12], y: [0, 6, 12], size: 50 cm}
load_cases: [{name: dead, kind: permanent, loads: [{area: 5}]}]
",
);

fn rule<'a>(results: &'a Value, column: &str, name: &str) -> &'a Value {
    at(results, &format!("columns/{column}/punching/rules/{name}"))
}

#[test]
fn a_capped_moment_goes_to_the_span() {
    let results = END_SPAN.with("");
    for check in ["moment_transfer", "redistribution"] {
        assert_eq!(status(&results, "P1", check), "passed", "{check}");
    }
    let kept = number(rule(&results, "P1", "moment_limit"), "demand");
    assert!(kept < -number(&results, "columns/P2/greatest/my_knm"));
    // Between the columns' centres the span must carry w L²/8, less what the joints keep.
    let free = 1.35 * 11.5 * 7.0 * (8.4 * 8.4 / 8.0 - 0.3 * 0.3 / 2.0);
    let strips = results["strips"].as_array().unwrap().iter();
    let of_one_end = strips.filter(|strip| {
        ["X:P1", "X:P3"].iter().any(|own| strip["name"].as_str().unwrap().starts_with(own))
    });
    let sagging: f64 = of_one_end.map(|strip| number(strip, "sections/span/moment_knm")).sum();
    assert!((1.0..1.15).contains(&(sagging / (free - 2.0 * kept))), "{sagging} {free} {kept}");
}

#[test]
fn a_distant_second_edge_does_not_widen_an_edge_columns_band() {
    // The slab ends 1.3 m beside the column, so be stays c2 + y.
    let results = END_SPAN.with("");
    let steps = at(rule(&results, "P1", "moment_limit"), "steps").as_array().unwrap();
    assert_near(
        number(steps.iter().find(|step| step["symbol"] == "b").unwrap(), "value"),
        0.65 + 0.6,
        1e-6,
    );
}

#[test]
fn no_more_is_handed_over_than_the_code_allows() {
    // On a 45 cm column Mt,max = 0.17 × 1.05 × 0.237² × 20000 = 201 kN.m, under 0.7 of the moment.
    let results =
        END_SPAN.limit(("P1", "redistribution"), "column_grid.size=[60cm, {}]", ["65cm", "45cm"]);
    assert_near(number(&results, "checks/redistribution:P1/capacity"), 30.0, 1e-9);
}

#[test]
fn given_top_bars_must_carry_the_moment_that_goes_by_bending() {
    // bslab = 0.65 + 3 × 0.28 = 1.49 m. 16 mm at 20 cm are 629 kN, on a block 24.8 mm deep.
    let settings = "code=aci318-2019; steel.fyk=420; reinforcement.top={x: {bar: 16, spacing: {}}, y: {bar: 16, spacing: 15cm}}";
    END_SPAN.limit(("P1", "moment_transfer"), settings, ["12cm", "20cm"]);
    let weak = END_SPAN.with(&settings.replace("{}", "20cm"));
    assert_near(
        number(rule(&weak, "P1", "moment_transfer"), "capacity"),
        0.9 * 629.1 * (0.247 - 0.0124),
        0.01,
    );
    assert_eq!(status(&END_SPAN.with("code=aci318-2019"), "P1", "moment_transfer"), "passed");
}

#[test]
fn aci_asks_for_top_steel_by_the_punching_stress() {
    let settings = "code=aci318-2019; reinforcement.top={x: {bar: 16, spacing: {}}, y: {bar: 16, spacing: 10cm}}";
    let results = FOUR_BAYS.limit(("P5", "minimum_tension_steel"), settings, ["12cm", "16cm"]);
    // 8.6.1.2: 5 Vu bslab/(d φ αs fy), with bslab = 1.22 m and d = 0.199 m.
    let force = number(&results, "columns/P5/cases/dead/n_kn") * 1.4 * 11.0 / 5.0;
    let needed = 1e4 * 5.0 * force * 1.22 / (0.199 * 0.75 * 40.0 * 420e3);
    let rules = at(&results, "columns/P5/punching/rules").as_array().unwrap();
    let own = rules.iter().find(|rule| rule["name"] == "minimum_top_steel").unwrap();
    assert_near(number(own, "demand"), needed, 0.01);
    assert_eq!(
        status(&FOUR_BAYS.with("code=aci318-2019"), "P5", "minimum_tension_steel"),
        "passed"
    );
}

#[test]
fn integrity_bars_are_added_where_the_mesh_is_not_sure_to_pass_through() {
    // 40 cm of core hold two spacings of 20 cm, and one of 21.
    let added = |spacing: &str| {
        let bars = format!("{{bar: 12, spacing: {spacing}}}");
        let results = FOUR_BAYS
            .with(&format!("code=ec2-2004; reinforcement.bottom={{x: {bars}, y: {bars}}}"));
        assert_eq!(status(&results, "P5", "integrity"), "passed");
        at(&results, "columns/P5/punching/collapse/bars").clone()
    };
    assert_eq!(
        [added("20cm"), added("21cm")],
        [serde_json::json!([0, 0]), serde_json::json!([1, 1])]
    );
}

#[test]
fn the_floors_code_rules_the_bars_where_the_punching_code_has_no_rules_for_them() {
    let results = END_SPAN.with("punching.code=mc2010");
    assert_eq!(rule(&results, "P1", "moment_limit")["clause"], "I.1.2(5)");
}

#[test]
fn eurocode_2_gathers_half_of_the_top_steel_over_an_inner_column() {
    let designed = FOUR_BAYS.with("code=ec2-2004");
    assert_eq!(status(&designed, "P5", "steel_over_column"), "passed");
    // An even mesh has 1.5 m of its bars there. Too light a one cracks widely, and is not excused.
    let mesh = "code=ec2-2004; deflection.crack_width_limit=0.05mm; reinforcement.top={x: {bar: 16, spacing: {}}, y: {bar: 16, spacing: 10cm}}";
    let results = FOUR_BAYS.limit(("P5", "steel_over_column"), mesh, ["10cm", "25cm"]);
    assert_near(number(&results, "checks/steel_over_column:P5/capacity"), 1.5 * 20.11, 0.01);
}

#[test]
fn aci_counts_a_drop_panel_to_a_quarter_of_its_overhang() {
    let with_drop = |size: f64, more: &str| {
        FOUR_BAYS.with(&format!(
            "code=aci318-2019; column_grid.drop={{size: {size}, depth: 60cm}}; {more}"
        ))
    };
    let counted = |size: f64| {
        let steps = at(&with_drop(size, ""), "checks/drop_bending:P5/steps").clone();
        number(
            steps.as_array().unwrap().iter().find(|step| step["symbol"] == "hd,ef").unwrap(),
            "value",
        )
    };
    // 8.5.2.2: (2.1 − 0.5)/2/4 = 20 cm of the 60 count. 8.2.4: one under 2 m across counts for nothing.
    assert_near(counted(2.1), 0.2, 1e-6);
    assert_eq!(counted(1.9), 0.0);
    let given = with_drop(1.9, "reinforcement.top={x: {bar: 16, spacing: 15cm}}");
    assert_eq!(status(&given, "P5", "drop_bending"), "failed");
    assert_near(number(&given, "strips/X:P5/sections/support/depth_m"), 0.207, 1e-6);
}

#[test]
fn wind_is_at_service_level_under_aci() {
    let results = FOUR_BAYS.with(
        "code=aci318-2019; load_cases.+={name: wind, kind: wind, loads: [{column: P5, my: 10}]}",
    );
    let factors = results["combinations"].as_array().unwrap().iter();
    assert_eq!(
        factors.filter_map(|each| each["factors"]["wind"].as_f64()).fold(0.0, f64::max),
        1.6
    );
    assert!(results["warnings"].to_string().contains("service level"));
}
