//! Quantities, `study` and `optimize`.

use serde_json::Value;

use crate::floors::{analyze, items};
use crate::reference::{assert_near, number};
use crate::support::{Scratch, flatslab};

const BAYS: &str = "
concrete: {fck: 30}
slab: {outline: [[0, 0], [14, 0], [14, 13], [0, 13]], thickness: 22 cm}
column_grid: {x: [0, 7, 14], y: [0, 6.5, 13], flush: true, size: 35 cm}
load_cases: [{name: use, kind: variable, loads: [{area: 4}]}]
analysis: {spacing: 0.7}
optimize: {thickness: [17 cm, 19 cm, 21 cm, 23 cm, 25 cm, 27 cm], fck: [30, 35, 45], extra_top: [0, 50 %]}
";

fn study(file: &str, variations: &[&str], more: &[&str]) -> Value {
    let varied = variations.iter().flat_map(|variation| ["--vary", variation]);
    flatslab(
        ["study", file, "--format", "json"].into_iter().chain(varied).chain(more.iter().copied()),
    )
    .json()
}

#[test]
fn calixtos_twelve_variants_need_his_studs() {
    let variations = [
        "connections.P7.fck=30,35,40,45",
        "connections.P7.thickness=25cm,26cm,27cm,28cm",
        "connections.P7.column.size=40cm,45cm,50cm,55cm",
    ];
    let his = [4.44, 4.05, 3.71, 3.39, 4.44, 3.81, 3.25, 2.74, 4.44, 4.08, 3.72, 3.37];
    let ours = study("models/connections/calixto-p7.yaml", &variations, &[]);
    assert_eq!(items(&ours, "variants").len(), his.len());
    for (variant, area) in items(&ours, "variants").iter().zip(his) {
        println!("{:.2} against {area}", number(variant, "stud_area_per_ring_cm2"));
        assert_near(number(variant, "stud_area_per_ring_cm2"), area, 0.03);
    }
}

#[test]
fn calixtos_floor_has_his_concrete_and_formwork() {
    let results = analyze("models/calixto.yaml", "", &[]);
    assert_near(number(&results, "quantities/concrete_m3"), 168.0, 0.01);
    assert_near(number(&results, "quantities/formwork_m2"), 698.1, 0.01);
    assert_near(number(&results, "quantities/cost/concrete"), 168.0 * 270.46, 1e-9);
    // A model with no prices is studied with the same list.
    let unpriced = study("models/calixto.yaml", &["concrete.fck=30"], &["--set", "prices="]);
    assert_near(
        number(&unpriced["variants"][0], "cost"),
        number(&results, "quantities/cost/total"),
        1e-9,
    );
}

#[test]
fn a_given_mesh_weighs_its_bars_as_placed() {
    // 12 mm bars weigh 0.888 kg/m. A strip of 6 × 2 m has 13 at 15 cm, 5.9 m long, and 12 U-bars at
    // each end. Their legs are 0.9 m and their rise 0.13, less 3.25 cm at each bend.
    let carbon = "prices={carbon: {concrete: 300, steel: 2}}";
    let results = analyze("tests/reference/floors/one-way-strip.yaml", "", &[carbon]);
    let twelves = results["quantities"]["steel"]
        .as_array()
        .unwrap()
        .iter()
        .find(|each| each["bar_mm"] == 12.0)
        .unwrap();
    assert_near(
        number(twelves, "mass_kg"),
        (13.0 * 5.9 + 24.0 * (2.0 * 0.9 + 0.13 - 0.065)) * 0.888,
        0.002,
    );
    assert_near(
        number(&results, "quantities/carbon_kg/total"),
        2.4 * 300.0 + 2.0 * number(&results, "quantities/steel_kg"),
        1e-9,
    );
}

#[test]
fn a_variant_that_cannot_run_is_a_row_that_says_why() {
    let scratch = Scratch::new();
    let model = scratch.write("bays.yaml", BAYS);
    let out = scratch.path("out");
    let found = study(
        &model,
        &["slab.thickness=22cm,25", "columns.*.size=[30cm,50cm],45cm"],
        &["--out", &out],
    );
    let errors: Vec<bool> =
        items(&found, "variants").iter().map(|variant| variant["error"].is_string()).collect();
    assert_eq!(errors, [false, true, false, false]);
    assert!(
        found["variants"][1]["error"].as_str().unwrap().contains("25 cm")
            && found["passed"] == false
    );
    assert!(
        scratch.read("out/study.csv").contains("25 cm")
            && scratch.read("out/study.html").contains("<svg")
    );
    flatslab(["study", &model, "--vary", "slab.thicknes=22cm,24cm"]).assert_refused(&["thickness"]);
}

#[test]
fn the_search_finds_what_an_exhaustive_one_does_and_saves_it() {
    let scratch = Scratch::new();
    let model = scratch.write("bays.yaml", BAYS);
    let saved = scratch.path("best.yaml");
    let variations = [
        "slab.thickness=17cm,19cm,21cm,23cm,25cm,27cm",
        "concrete.fck=30,35,45",
        "reinforcement.extra_top=0,50%",
    ];
    let all = study(&model, &variations, &["--grid"]);
    let mut costs: Vec<f64> = items(&all, "variants")
        .iter()
        .filter(|variant| variant["passed"] == true)
        .map(|variant| number(variant, "cost"))
        .collect();
    costs.sort_by(f64::total_cmp);
    assert!((6..36).contains(&costs.len()), "{costs:?}");

    let found = flatslab(["optimize", &model, "--format", "json", "--write", &saved]).json();
    let ranked: Vec<f64> = [&found["best"]]
        .into_iter()
        .chain(items(&found, "runners_up"))
        .map(|variant| number(variant, "cost"))
        .collect();
    assert_eq!(ranked, costs[..5]);
    // Its bars are as far apart as they may be, which limits no choice of the engineer's.
    assert!(!found["best"]["governs"].as_str().unwrap().contains("spacing"), "{}", found["best"]);
    let again = analyze(&saved, "", &[]);
    assert!(again["passed"] == true && number(&again, "quantities/cost/total") == costs[0]);
    flatslab(["optimize", &model, "--write", &saved]).assert_refused(&["already exists"]);
}

#[test]
fn columns_drops_and_camber_are_searched_and_saved() {
    let scratch = Scratch::new();
    let model = scratch.write("bays.yaml", BAYS);
    let saved = scratch.path("best.yaml");
    let bounds =
        "optimize={column_growth: [15 cm], drop_depth: [10 cm], drop_size: 1.6, camber: true}";
    let run = flatslab([
        "optimize",
        &model,
        "--set",
        bounds,
        "--set",
        "columns.P5.diameter=40cm",
        "--write",
        &saved,
    ]);
    assert_eq!(run.status, 0, "{run:?}");
    let floor = design::model::Source::open(&saved).unwrap().floor().unwrap();
    assert_eq!(floor.columns[4].shape, design::model::Shape::Circle(0.55));
    assert!(floor.columns.iter().all(|column| {
        column.head.as_ref().is_some_and(|head| (head.thickness - 0.32).abs() < 1e-9)
    }));
}

#[test]
fn where_nothing_passes_the_check_in_the_way_is_named() {
    let scratch = Scratch::new();
    let model = scratch.write("bays.yaml", BAYS);
    let saved = scratch.path("best.yaml");
    let run = flatslab([
        "optimize",
        &model,
        "--set",
        "optimize={thickness: [27 cm, 29 cm]}",
        "--set",
        "deflection.least_frequency=20",
        "--write",
        &saved,
    ]);
    assert!(run.status == 1 && run.stdout.contains("natural frequency"), "{run:?}");
    assert!(!std::path::Path::new(&saved).exists());
}
