//! `flatslab punch`.

use serde_json::Value;

use crate::support::{Scratch, flatslab, in_repository, named, number};

fn punch(arguments: &[&str]) -> Value {
    flatslab(["punch", "--format", "json"].iter().chain(arguments)).json()
}

fn connection<'a>(results: &'a Value, name: &str) -> &'a Value {
    named(&results["connections"], name)
}

const SLAB: [&str; 10] = [
    "--set",
    "column.size=40cm",
    "--set",
    "thickness=24cm",
    "--set",
    "depth=20cm",
    "--set",
    "rho=1%",
    "--set",
    "fck=30",
];

/// A table of forces alone, on a 40 cm column in one slab.
fn punch_table(table: &str, more: &[&str]) -> crate::support::Run {
    let scratch = Scratch::new();
    let path = scratch.write("forces.csv", table);
    flatslab(["punch", &path, "--format", "json"].iter().chain(&SLAB).chain(more))
}

#[test]
fn every_example_passes() {
    for file in ["calixto-p7.yaml", "gallery.yaml", "fibres.yaml", "forces.csv", "building.yaml"] {
        let run = flatslab(["punch", &format!("models/connections/{file}")]);
        assert_eq!(run.status, 0, "{file}: {}{}", run.stdout, run.stderr);
    }
}

#[test]
fn format_1_is_still_read() {
    let results = punch(&["tests/samples/connections-format-1.yaml"]);
    assert_eq!(results["connections"].as_array().unwrap().len(), 8);
    assert_eq!(results["passed"], true);
    assert_eq!(connection(&results, "given")["position"], "edge");
    assert_eq!(connection(&results, "capital")["code"], "ec2-2004");
    // 24 cm, less the cover, less the mean distance to the axes of 16 and 12.5 mm bars, plus 12 cm.
    let depth = number(&named(&connection(&results, "drop")["checks"], "control")["depth_m"]);
    assert!((depth - (0.24 - 0.025 - 0.015_125 + 0.12)).abs() < 1e-9);
}

/// The peers' own values are in `peers.csv`, as `crosscheck/peers.py` wrote them.
#[test]
fn three_other_programs_agree() {
    let results = punch(&["tests/crosscheck/connections.yaml"]);
    assert!(results["connections"].as_array().unwrap().len() >= 30);
    for row in
        csv::Reader::from_path(in_repository("tests/crosscheck/peers.csv")).unwrap().records()
    {
        let row = row.unwrap();
        let ours = number(&named(&connection(&results, &row[0])["checks"], &row[2])[&row[3]]);
        let theirs: f64 = if row[5].is_empty() { &row[4] } else { &row[5] }.parse().unwrap();
        assert!((ours / theirs - 1.0).abs() < 0.003, "{row:?}: {ours}");
    }
}

#[test]
fn all_the_codes_stand_side_by_side() {
    let results = punch(&["models/connections/gallery.yaml", "--code", "all"]);
    let all = results["connections"].as_array().unwrap();
    assert_eq!(all.len(), 11 * 13);
    assert!(all.iter().all(|checked| (0.1..5.0).contains(&number(&checked["utilisation"]))));
    assert!(
        all.iter()
            .all(|checked| checked["passed"] == checked["failures"].as_array().unwrap().is_empty())
    );
}

#[test]
fn a_failure_gives_status_1_and_remedies_that_work() {
    let file = "models/connections/calixto-p7.yaml";
    let overloaded =
        ["--set", "connections.P7.forces.n=1800", "--set", "connections.P7.shear_reinforcement="];
    let run = flatslab(["punch", file].iter().chain(&overloaded));
    assert_eq!(run.status, 1);
    assert!(run.stdout.contains("45 × 45 cm"), "{}", run.stdout);
    let larger = ["--set", "connections.P7.column.size=45cm"];
    assert_eq!(flatslab(["punch", file].iter().chain(&overloaded).chain(&larger)).status, 0);
}

#[test]
fn a_table_reports_the_governing_combination_in_any_units() {
    let plain = punch_table(
        "column,case,n_kn,mx_knm,my_knm\nP1,a,490.3325,0,9.80665\nP1,b,392.266,0,117.6798\n",
        &[],
    )
    .json();
    let brazilian = punch_table("Esforços\n\nPilar;Combinação;N (tf);Mx (tf.m);My (tf.m)\nP1;a;50,0;0;1,0\n;b;40,0;0;12,0\nTotal;;900,0;0;13,0\n", &[]).json();
    assert_eq!(connection(&plain, "P1")["governing"]["combination"], "b");
    assert_eq!(brazilian["connections"].as_array().unwrap().len(), 1);
    let [a, b] =
        [plain, brazilian].map(|results| number(&connection(&results, "P1")["utilisation"]));
    assert!((a - b).abs() < 1e-9);
}

#[test]
fn a_table_that_could_mislead_is_refused() {
    punch_table("column,n,mx,my,edge_wset\nP1,300,0,0,0\n", &[])
        .assert_refused(&["edge_wset", "edge_west"]);
    punch_table("column,n,mx,my,position\nP1,300,0,0,edge\n", &[])
        .assert_refused(&["line 2", "no edge is given"]);
    punch_table("column,n,mx,my\nP1,300,,0\n", &[]).assert_refused(&["line 2", "blank"]);
    punch_table("column,n,beta\nP1,300,1.15\nP1,200,1.4\n", &[])
        .assert_refused(&["line 3", "`beta` differs"]);
    let scratch = Scratch::new();
    flatslab(["punch", &scratch.write("bare.csv", "column,n\nP1,300\n")])
        .assert_refused(&["`thickness`", "--set"]);
}

/// Ferreira (2005): 30.72 − 14.31 = 16.41 tf, and 0.80 − 0.09 = 0.71 tf.m.
#[test]
fn end_forces_give_the_slab_s_force_and_moment() {
    let table = "column,storey,case,end,n (tf),mx (tf.m),my (tf.m)\n\
        P5,2,dead,top,14.0,0,0\nP5,2,dead,bottom,14.31,0,-0.09\nP5,1,dead,top,30.72,0,0.80\nP5,1,dead,bottom,31,0,0.4\n";
    let governing =
        |more: &[&str]| connection(&punch_table(table, more).json(), "P5 @ 1")["governing"].clone();
    let in_tf = |value: &Value| number(value) / 1.4 / 9.80665;
    assert!((in_tf(&governing(&[])["n_kn"]) - 16.41).abs() < 1e-9);
    assert!((in_tf(&governing(&[])["my_knm"]) - 0.71).abs() < 1e-9);
    assert!(
        (in_tf(&governing(&["--set", "building.moments=diagram"])["my_knm"]) - 0.89).abs() < 1e-9
    );
    punch_table(table, &["--set", "building.positive_axial=tension"])
        .assert_refused(&["in tension"]);
    punch_table(&table.replace("P5,2,dead,bottom,14.31,0,-0.09\n", ""), &[])
        .assert_refused(&["P5 @ 2 has no row for its bottom"]);
}

#[test]
fn wind_is_combined_both_ways_and_calls_for_stability_steel() {
    let table = "column,storey,case,n_top,my_top,n_bottom,my_bottom\nP1,roof,dead,200,-10,210,0\nP1,roof,live,50,0,50,0\nP1,roof,wind,0,60,0,0\n";
    let under = |more: &[&str]| connection(&punch_table(table, more).json(), "P1 @ roof").clone();
    // NBR 6118, table 11.2: ψ0 = 0.7 for offices. EN 1990, equation 6.10.
    assert_eq!(under(&[])["governing"]["combination"], "1.4 dead + 0.98 live - 1.4 wind");
    assert_eq!(
        under(&["--code", "ec2-2004"])["governing"]["combination"],
        "1.35 dead + 1.05 live - 1.5 wind"
    );
    assert!(under(&[])["reinforcement"].is_object());
    assert!(under(&["--set", "punching.global_stability=false"])["reinforcement"].is_null());
    assert!((number(&under(&[])["collapse"]["force_kn"]) - 1.2 * 250.0).abs() < 1e-9);
    punch_table(&table.replace("live", "mystery"), &[])
        .assert_refused(&["`mystery`", "building.cases"]);
}

#[test]
fn a_bad_connection_is_refused_at_its_line() {
    let with =
        |setting: &str| flatslab(["punch", "models/connections/calixto-p7.yaml", "--set", setting]);
    with("connections.P7.depth=30cm").assert_refused(&["depth", "less than the thickness"]);
    with("connections.P7.fck=").assert_refused(&["line 8", "needs `fck`"]);
    with("connections.P7.edges={west: -30 cm}").assert_refused(&["off the slab"]);
    with("connections.P7.outline=[[-3,-3],[3,3],[3,-3],[-3,4]]")
        .assert_refused(&["crosses itself"]);
    with("punching.parameters.gama_c=1.3").assert_refused(&["gama_c", "gamma_c"]);
    assert!(with("fck=40").stderr.contains("set connections.*.fck"));
}
