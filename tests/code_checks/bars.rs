//! The limits on given bars.

use super::model::{ONE_WAY, assert_figures, status};
use crate::support::{Scratch, flatslab};

const ACI: &str = "code=aci318-2019; steel.fyk=420";

#[test]
fn main_bars_keep_each_codes_spacing() {
    // NBR 20.1: 20 cm. EN 9.3.1.1(3): 25 cm. ACI 24.3.2: 300 × 280/280 mm.
    let codes =
        [("", ["20cm", "21cm"]), ("code=ec2-2004", ["25cm", "26cm"]), (ACI, ["30cm", "31cm"])];
    for (code, spacings) in codes {
        let settings = format!("{code}; reinforcement.bottom.x.spacing={{}}");
        ONE_WAY.limit(("slab", "bar_spacing_bottom_x"), &settings, spacings);
    }
}

#[test]
fn secondary_bars_keep_their_spacing_and_a_fifth_of_the_main_steel() {
    // NBR 20.1: 33 cm.
    ONE_WAY.limit(
        ("slab", "bar_spacing_bottom_y"),
        "reinforcement.bottom.y.spacing={}",
        ["33cm", "34cm"],
    );
    // EN 9.3.1.1(2): 0.2 × 11.31 = 2.262 cm²/m, and 8 mm at 22 cm give 2.285.
    let settings = "code=ec2-2004; reinforcement.bottom.x={bar: 12, spacing: 10cm}; reinforcement.bottom.y.spacing={}";
    let results = ONE_WAY.limit(("slab", "secondary_steel"), settings, ["22cm", "22.5cm"]);
    assert_figures(&results, "secondary_steel", [2.262, 2.285]);
}

#[test]
fn designed_secondary_bars_follow_given_main_ones() {
    // A fifth of 31.42 cm²/m.
    let results = ONE_WAY.with("reinforcement.bottom={x: {bar: 20, spacing: 10cm}}");
    assert_eq!(status(&results, "slab", "secondary_steel"), "passed");
    assert!(crate::reference::number(&results, "checks/secondary_steel/capacity") >= 0.2 * 31.415);
}

#[test]
fn a_zone_adds_its_bars_to_the_gap_of_the_mesh() {
    // EN 8.2: 19 + 5 mm. Two sets of 20 mm bars at 8.8 cm leave 24 mm.
    let settings = "code=ec2-2004; reinforcement.bottom.x={bar: 20, spacing: 8.8cm};
        reinforcement.zones=[{over: [[1, 1], [3, 1], [3, 3], [1, 3]], bottom: {x: {bar: 20, spacing: {}}}}]";
    ONE_WAY.limit(("slab", "bar_gap_bottom_x"), settings, ["8.8cm", "8.6cm"]);
}

#[test]
fn no_bar_is_thicker_than_an_eighth_of_the_slab_under_nbr() {
    ONE_WAY.limit(
        ("slab", "bar_diameter_bottom_x"),
        "reinforcement.bottom.x.bar={}",
        ["20", "20.5"],
    );
}

#[test]
fn steel_is_at_most_four_percent_of_the_concrete() {
    // 64 cm²/m, which 25 mm bars give at 7.67 cm. NBR adds the top bars to it.
    let settings = "code=ec2-2004; reinforcement.bottom.x={bar: 25, spacing: {}}";
    ONE_WAY.limit(("slab", "maximum_steel"), settings, ["7.7cm", "7.6cm"]);
    let both = "reinforcement.bottom.x={bar: 20, spacing: 10cm}; reinforcement.top={x: {bar: 20, spacing: {}}}";
    ONE_WAY.limit(("slab", "maximum_steel"), both, ["9.7cm", "9.5cm"]);
}

#[test]
fn a_brittle_section_fails_under_aci_and_is_warned_of_elsewhere() {
    // c/d ≤ 0.003/0.0081 = 0.370: As ≤ 0.370 × 0.125 × 0.85 × 30 × 0.836/420 = 23.5 cm²/m.
    let settings = format!("{ACI}; reinforcement.bottom.x={{bar: 20, spacing: {{}}}}");
    ONE_WAY.limit(("slab", "ductility_bottom_x"), &settings, ["13.5cm", "13.2cm"]);
    let under_nbr = ONE_WAY.with("reinforcement.bottom.x={bar: 20, spacing: 10cm}");
    assert!(under_nbr["warnings"].to_string().contains("left out of the resistance"));
}

#[test]
fn an_edge_with_no_continuity_has_top_steel() {
    // NBR 19.3.3.2: 0.67 × 0.15 % × 16 = 1.608 cm²/m, and 6.3 mm at 19 cm give 1.641.
    let settings = "reinforcement.top={x: {bar: 6.3, spacing: {}}}";
    let results = ONE_WAY.limit(("W1", "restraint_steel"), settings, ["19cm", "20cm"]);
    assert_figures(&results, "restraint_steel:W1", [1.608, 1.641]);
    assert_eq!(status(&ONE_WAY.with(""), "W1", "restraint_steel"), "passed");
}

#[test]
fn a_pinned_wall_has_top_steel_for_a_share_of_the_span_under_eurocode_2() {
    // 9.3.1.2(2): 0.15 × (1.35 × 24 + 1.5 × 1.5) × 2 = 10.4 kN.m/m. With d = 13.2 cm, 1.84 cm²/m.
    let settings = "code=ec2-2004; load_cases.dead.loads.1.area=20; reinforcement.top={x: {bar: 6, spacing: {}}}";
    let results = ONE_WAY.limit(("W1", "restraint_steel"), settings, ["15cm", "16cm"]);
    assert_figures(&results, "restraint_steel:W1", [1.84, 1.885]);
}

#[test]
fn the_report_works_a_rule_out_in_both_languages() {
    let scratch = Scratch::new();
    let model = scratch.write("floor.yaml", ONE_WAY.0);
    for (language, words, figure) in
        [("en", "Force across the cut", "94.17"), ("pt", "Força que atravessa o corte", "94,17")]
    {
        assert_eq!(
            flatslab(["analyze", &model, "--lang", language, "--out", &scratch.path(language)])
                .status,
            0
        );
        let page = scratch.read(&format!("{language}/report.html"));
        assert!(page.contains(words) && page.contains(figure) && page.contains("19.4.1"));
    }
}
