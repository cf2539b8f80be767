//! Small irregular floors whose right answers come from statics, a series, or a twin floor.

use serde_json::Value;

use crate::support::{Run, flatslab, named, number};

fn analyze(name: &str, more: &[&str]) -> Run {
    let model = format!("tests/irregular/floors/{name}.yaml");
    flatslab([&["analyze", &model, "--format", "json"], more].concat())
}

fn largest(list: &Value, value: impl Fn(&Value) -> &Value) -> f64 {
    list.as_array().unwrap().iter().map(|item| number(value(item))).fold(f64::NAN, f64::max)
}

fn worst_panel(name: &str, more: &[&str]) -> f64 {
    largest(&analyze(name, more).json()["panels"], |panel| &panel["utilisation"])
}

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value / expected - 1.0).abs() <= tolerance, "{value} is not {expected}");
}

#[test]
fn a_sleeve_does_not_hide_a_walls_end() {
    let concrete = |run: Run| {
        number(&named(&run.json()["other_punching"], "W1:to")["punching"]["concrete_utilisation"])
    };
    let with_sleeve = analyze("wall-end-sleeve", &[]);
    assert_eq!(with_sleeve.status, 1);
    assert!(
        concrete(with_sleeve) >= concrete(analyze("wall-end-sleeve", &["--set", "slab.openings="]))
    );
}

#[test]
fn a_gallery_spans_twice_its_overhang() {
    let run = analyze("gallery", &[]);
    assert_near(largest(&run.json()["panels"], |panel| &panel["span_m"]), 6.0, 0.01);
    assert_eq!(run.status, 1);
}

#[test]
fn a_given_span_or_strip_is_used_and_said_to_be() {
    let span = "deflection.spans=[{at: [7, 1.5], span: 9}]";
    let strip = "strips=[{name: mine, direction: y, outline: [[6, 0], [8, 0], [8, 3], [6, 3]]}]";
    let results =
        analyze("gallery", &["--set", span, "--set", strip, "--set", "slab.thickness=22cm"]).json();
    let given =
        results["panels"].as_array().unwrap().iter().filter(|panel| panel["span_given"] == true);
    assert_eq!(given.map(|panel| number(&panel["span_m"])).collect::<Vec<_>>(), [9.0]);

    // As a lone cantilever the strip would take 1.4 × 10 × 3²/2 × 2 m = 126 kN.m; the corners help.
    let mine = named(&results["strips"], "mine");
    let root = named(&mine["sections"], "support");
    assert_eq!(mine["given"], true);
    assert_near(number(&root["width_m"]), 2.0, 1e-6);
    assert!((100.0..126.0).contains(&number(&root["moment_knm"])), "{root}");
}

#[test]
fn the_worst_pattern_is_no_milder_than_one_bay_loaded_alone() {
    let sag = |more: &[&str]| {
        number(&named(&analyze("off-grid", more).json()["probes"], "mid")["elastic_mm"])
    };
    let over = "load_cases.occupancy.loads.1.over=[[13,12.9],[17,11],[18,17.4],[11.4,17.9]]";
    assert!(
        sag(&[]) >= 0.95 * sag(&["--set", "load_cases.occupancy.pattern=false", "--set", over])
    );
}

#[test]
fn a_tank_on_a_long_slab_is_not_averaged_away() {
    // Lévy's series gives 32 to 35 kN.m/m under the tank, so 1.4 × (28 + 32) = 85 at the least.
    let run = analyze("long-walls", &[]);
    assert_near(number(&named(&run.json()["checks"], "bending_bottom_y")["demand"]), 85.0, 0.06);
    assert_eq!(run.status, 1);
}

#[test]
fn rows_of_close_supports_and_a_corridor_have_an_engineers_span() {
    let span = |name| largest(&analyze(name, &[]).json()["panels"], |panel| &panel["span_m"]);
    assert_near(span("facade-columns"), 7.0, 0.01);
    assert_near(span("corridor"), 8.0, 0.01);
    let as_column = ["--set", "walls=", "--set", "columns=[{name: W, at: [7, 7], size: [2, 0.2]}]"];
    assert_near(worst_panel("short-wall", &[]), worst_panel("short-wall", &as_column), 0.25);
}

#[test]
fn uplift_is_reported_only_where_a_balcony_lifts_the_wall() {
    // A strip's statics: 1.0 × 7.5 × 1.3 − (1.0 × 7.5 + 1.4 × 3) × 3.4²/5.2 is under zero.
    let lifted = analyze("balcony-on-walls", &[]);
    assert!(
        lifted.stderr.contains("W1: uplift") && !lifted.stderr.contains("W2: uplift"),
        "{}",
        lifted.stderr
    );
    assert!(number(&named(&lifted.json()["walls"], "W1")["least_kn_per_m"]) < 0.0);
    let plain =
        analyze("balcony-on-walls", &["--set", "slab.outline=[[0,0],[2.7,0],[2.7,16],[0,16]]"]);
    assert!(!plain.stderr.contains("uplift"), "{}", plain.stderr);
}

#[test]
fn a_walls_end_and_a_tee_have_forces_that_converge() {
    let force = |more: &[&str]| {
        largest(&analyze("wall-end", more).json()["other_punching"], |end| {
            &end["punching"]["governing"]["n_kn"]
        })
    };
    assert_near(force(&["--spacing", "0.5"]), force(&["--method", "plate"]), 0.15);
    let shear = |spacing| {
        number(
            &named(&analyze("wall-tee", &["--spacing", spacing]).json()["checks"], "shear:W1")["demand"],
        )
    };
    let fine = shear("0.125");
    assert_near(fine, shear("0.25"), 0.15);
    assert_near(fine, shear("0.5"), 0.25);
}

#[test]
fn a_remedy_passes_when_it_is_applied_and_gives_the_utilisation_that_it_says() {
    let results = analyze("remedy", &[]).json();
    let remedies = results["failures"][0]["remedies"].as_array().unwrap();
    let thicker =
        remedies.iter().find_map(|remedy| remedy.as_str()?.strip_prefix("a slab ")).unwrap();
    let (cm, rest) = thicker.split_once(" cm thick").unwrap();
    let applied = analyze("remedy", &["--set", &format!("slab.thickness={cm}cm")]);
    let share = number(&applied.json()["columns"][0]["punching"]["utilisation"]);
    assert_eq!(applied.status, 0);
    assert!(rest.contains(&format!("{share:.2}")), "{thicker}");
}

#[test]
fn a_floor_that_nothing_mends_says_so() {
    let run = analyze(
        "remedy",
        &["--set", "load_cases.finishes.loads.1.area=150", "--set", "columns.P1.size=20cm"],
    );
    assert_eq!(run.status, 1);
    assert!(run.stderr.contains("none that was tried passed"), "{}", run.stderr);
}

#[test]
fn every_member_and_panel_of_the_irregular_example_is_covered() {
    let run = flatslab(["analyze", "models/irregular.yaml", "--format", "json"]);
    let results = run.json();
    let coverage = results["coverage"].as_array().unwrap();
    for list in ["columns", "walls", "panels", "other_punching"] {
        for item in results[list].as_array().unwrap() {
            assert!(coverage.iter().any(|entry| entry["item"] == item["name"]), "{}", item["name"]);
        }
    }
    assert!(
        coverage.iter().all(|entry| (entry["status"] == "passed") == entry["reason"].is_null())
    );
    assert_eq!(run.status, 0, "{}", results["failures"]);
}
