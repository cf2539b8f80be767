//! The rules for the bars at a joint, through `flatslab punch`.

use serde_json::Value;

use crate::support::{Run, Scratch, flatslab, number};

/// A 40 cm column flush with the west edge, under EN 1992-1-1. d = 25 − 2.5 − 1.2 = 21.3 cm.
const EDGE_COLUMN: &str = "
code: ec2-2004
connections:
  - name: P1
    column: {size: 40 cm}
    edges: {west: 0}
    thickness: 25 cm
    fck: 30
    top_steel: {bar: 12, spacing: 20 cm}
    forces: {n: 200, my: 40}
";

/// `settings` are keys of the connection.
fn punch(settings: &[&str], more: &[&str]) -> Run {
    let scratch = Scratch::new();
    let mut arguments = vec!["punch".to_owned(), scratch.write("edge.yaml", EDGE_COLUMN)];
    for setting in settings {
        arguments.extend(["--set".to_owned(), format!("connections.P1.{setting}")]);
    }
    arguments.extend(more.iter().map(|&argument| argument.to_owned()));
    flatslab(arguments)
}

fn connection(settings: &[&str]) -> Value {
    punch(settings, &["--format", "json"]).json()["connections"][0].clone()
}

/// 9.4.2. be = 0.8 m holds 4.524 cm², or 196.7 kN. The block is 196.7/(20000 × 0.8) = 1.23 cm
/// deep, so MRd = 196.7 × 0.2069 = 40.7 kN.m.
#[test]
fn a_moment_that_the_bars_cannot_carry_fails_with_the_shear_passing() {
    assert_eq!(punch(&[], &[]).status, 0);
    assert_eq!(punch(&["forces.my=41"], &[]).status, 1);
    let found = connection(&["forces.my=41"]);
    let rule = &found["rules"][0];
    assert!(rule["name"] == "moment_transfer" && rule["direction"] == "x");
    assert!((number(&rule["capacity"]) - 40.7).abs() < 0.05);
    assert_eq!(found["failures"][0], rule["failure"]);
    assert!(number(&found["utilisation"]) < 1.0);
}

/// 150 kN.m need a block 4.98 cm deep, so 22.9 cm²/m or 1.08 %. The bars take 40.7/150 = 27 %.
#[test]
fn the_remedies_of_a_rule_pass_when_they_are_given() {
    let text = punch(&["forces.my=150"], &[]).stdout;
    assert!(text.contains("top steel of at least 1.10 % each way"), "{text}");
    assert_eq!(punch(&["forces.my=150", "rho=1.10%"], &[]).status, 0);
    assert_eq!(punch(&["forces.my=150", "rho=1.05%"], &[]).status, 1);
    assert!(text.contains("moments of 27 %"), "{text}");
    assert_eq!(punch(&["forces.my=40.5"], &[]).status, 0);
}

#[test]
fn a_failing_rule_is_worked_out_in_both_languages() {
    let english = punch(&["forces.my=150"], &[]).stdout;
    assert!(english.contains("Moment that the bars resist") && english.contains("40.69"));
    let portuguese = punch(&["forces.my=150"], &["--lang", "pt"]).stdout;
    assert!(portuguese.contains("Momento resistente") && portuguese.contains("40,69"));
    assert!(portuguese.contains("(9.4.2)"), "{portuguese}");
}

#[test]
fn the_report_works_out_the_rules_that_pass_too() {
    let scratch = Scratch::new();
    assert_eq!(punch(&[], &["--out", &scratch.path("out")]).status, 0);
    let page = scratch.read("out/report.html");
    assert!(page.contains("Moment that the bars resist") && page.contains("Mt,max"));
}

/// ACI 318-19, 8.7.4.2: 30 cm of core are sure of two bars at 15 cm, and of one at 20 cm.
#[test]
fn the_bottom_mesh_s_spacing_decides_the_bars_to_add() {
    let added = |mesh: &str| connection(&["code=aci318-2019", mesh])["collapse"]["bars"].clone();
    let bars = added("bottom_steel={bar: 16, spacing: [15 cm, 20 cm]}");
    assert_eq!(bars, serde_json::json!([0, 1]));
}

#[test]
fn the_level_of_wind_is_stated_under_aci() {
    let scratch = Scratch::new();
    let table = "column,storey,case,n_top,my_top,n_bottom,my_bottom\n\
        P1,roof,dead,200,0,210,0\nP1,roof,wind,0,60,0,0\n";
    scratch.write("forces.csv", table);
    let file = scratch.write(
        "building.yaml",
        "{table: forces.csv, column: {size: 40 cm}, thickness: 24 cm, depth: 20 cm, rho: 1 %, fck: 30}",
    );
    let run = flatslab(["punch", &file, "--code", "aci318-2019", "--format", "json"]);
    assert!(run.stdout.contains("service level"), "{run:?}");
    assert!(
        (number(&run.json()["connections"][0]["governing"]["my_knm"]).abs() - 96.0).abs() < 1e-9
    );
    assert!(!flatslab(["punch", &file]).stderr.contains("service level"));
}
