//! The bars as they are placed, listed and written back into the model.

use serde_json::Value;

use crate::support::{Scratch, flatslab, named, number};

const BAY: &str = "
concrete: {fck: 30}
slab:
  outline: [[0, 0], [14, 0], [15.5, 11], [0, 11]]
  thickness: 22 cm
  openings: [{outline: [[2.5, 2], [4, 2], [4, 3.5], [2.5, 3.5]]}]
column_grid: {x: [0.25, 7, 13.6], y: [0.25, 5.5, 10.75], size: 50 cm}
load_cases: [{name: live, kind: variable, loads: [{area: 3}]}]
";

fn analysed(model: &str, options: &[&str]) -> Value {
    flatslab(["analyze", model, "--format=json"].iter().chain(options)).json()
}

fn list<'a>(results: &'a Value, key: &str) -> &'a [Value] {
    results[key].as_array().unwrap()
}

fn mass(results: &Value) -> f64 {
    list(results, "bar_marks").iter().map(|mark| number(&mark["mass_kg"])).sum()
}

/// A regular floor is detailed with 30 to 60 marks. The masses are 1.5 times what the strips'
/// peak moments need.
#[test]
fn the_examples_take_few_marks_few_groups_and_little_steel() {
    for (name, most_mass) in [("office", 14_000.0), ("calixto", 18_200.0)] {
        let results = analysed(&format!("models/{name}.yaml"), &[]);
        assert!(list(&results, "bar_marks").len() <= 45, "{name}");
        assert!(list(&results, "bar_groups").len() <= 170, "{name}");
        assert!(number(&results["quantities"]["steel_kg"]) <= most_mass, "{name}");
    }
}

#[test]
fn a_model_with_its_bars_written_in_gives_the_same_bars_and_verdict() {
    for name in ["apartments", "irregular", "waffle"] {
        let folder = Scratch::new();
        let designed = analysed(&format!("models/{name}.yaml"), &["--out", &folder.path("")]);
        let given = analysed(&folder.path("reinforced.yaml"), &[]);
        assert_eq!((&designed["passed"], &given["passed"]), (&true.into(), &true.into()), "{name}");
        assert!(list(&designed, "bar_marks").len() <= 120);
        assert!(list(&given, "steel").iter().all(|zone| zone["designed"] == false));
        assert!((mass(&given) / mass(&designed) - 1.0).abs() < 0.01, "{name}");
        for column in list(&given, "columns") {
            assert_ne!(column["punching"]["reinforcement"]["designed"], true);
        }
        let edit = "--set=reinforcement.zones.*.top={x: {bar: 5, spacing: 30 cm}}";
        assert_eq!(analysed(&folder.path("reinforced.yaml"), &[edit])["passed"], false, "{name}");
    }
}

#[test]
fn groups_add_up_to_the_list_and_every_use_is_there() {
    let folder = Scratch::new();
    let results = analysed(&folder.write("bay.yaml", BAY), &[]);
    let groups = list(&results, "bar_groups");
    for mark in list(&results, "bar_marks") {
        let own = groups.iter().filter(|group| group["mark"] == mark["mark"]);
        let count: f64 = own.map(|group| number(&group["count"])).sum();
        assert_eq!(count, number(&mark["count"]));
        // 7850 π φ²/4 is 0.006165 φ² kg/m, with φ in mm.
        let by_hand =
            count * number(&mark["length_m"]) * 0.006_165 * number(&mark["bar_mm"]).powi(2);
        assert!((number(&mark["mass_kg"]) / by_hand - 1.0).abs() < 1e-3);
    }
    for purpose in ["mat", "extra", "u_bar", "edge", "trimmer", "diagonal", "integrity"] {
        assert!(groups.iter().any(|group| group["use"] == purpose), "{purpose}");
    }
    let quantities = &results["quantities"];
    assert!((number(&quantities["steel_waste_kg"]) - 0.1 * mass(&results)).abs() < 0.1);
    assert!(number(&quantities["steel_kg"]) >= mass(&results) - 0.1);
}

#[test]
fn the_model_chooses_the_sizes_the_stock_and_a_top_mat() {
    let folder = Scratch::new();
    let habits = "--set=reinforcement.detailing={diameters: [10, 16], spacings: [15 cm], stock_length: 6 m, top_mat: true}";
    let results = analysed(&folder.write("bay.yaml", BAY), &[habits]);
    for mark in list(&results, "bar_marks") {
        assert!([10.0, 16.0].contains(&number(&mark["bar_mm"])), "{mark}");
        assert!(number(&mark["length_m"]) <= 6.0, "{mark}");
    }
    let mats: Vec<_> = list(&results, "steel").iter().filter(|zone| zone["mat"] == true).collect();
    assert_eq!(mats.len(), 4);
    assert!(mats.iter().all(|mat| mat["spacing_m"] == 0.15));
    assert_eq!(results["passed"], true, "{}", results["failures"]);
}

#[test]
fn designed_bars_carry_an_edge_columns_moment_at_their_own_depth() {
    let results = analysed("models/car-park.yaml", &["--code=ec2-2004"]);
    assert_eq!(results["passed"], true, "{}", results["failures"]);
}

/// Resistance goes with the cube root of ρ, so twice the steel gives a quarter more.
#[test]
fn top_steel_is_added_where_that_makes_a_column_pass_without_studs() {
    let folder = Scratch::new();
    let model = folder.write("bay.yaml", BAY);
    let middle =
        |options: &[&str]| named(&analysed(&model, options)["columns"], "P5")["punching"].clone();
    let load = "--set=load_cases.live.loads=[{area: 5.5}]";
    let with_studs = middle(&[
        load,
        "--set=prices={cost: {concrete: 400, formwork: 50, steel: 8, studs: 0.01}}",
    ]);
    assert!(
        number(&with_studs["concrete_utilisation"]) > 1.0,
        "{}",
        with_studs["concrete_utilisation"]
    );
    let without = middle(&[load, "--set=punching.reinforcement=none"]);
    assert_eq!(without["passed"], true, "{}", with_studs["concrete_utilisation"]);
}
