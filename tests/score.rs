//! `flatslab score`, against the predictions and statistics that its sources publish.

use std::collections::HashMap;

use serde_json::Value;

use crate::support::{Scratch, flatslab, in_repository, named, number};

fn score(arguments: &[&str]) -> Value {
    flatslab(["score", "--format", "json"].iter().chain(arguments)).json()
}

/// Each row of a built-in table, beside our predictions for it.
fn rows(table: &str) -> Vec<(HashMap<String, String>, Value)> {
    let scores = score(&["--printed-coefficients", "--filter", &format!("source={table}")]);
    let mut reader =
        csv::Reader::from_path(in_repository(&format!("crates/scoring/data/{table}.csv"))).unwrap();
    let predictions =
        scores["specimens"].as_array().unwrap().iter().map(|test| test["predictions"].clone());
    reader.deserialize().map(Result::unwrap).zip(predictions).collect()
}

/// Moraes Neto (2013). Each margin is the one left by the equations that had to be rebuilt, and
/// half a point.
#[test]
fn the_published_predictions_are_matched() {
    let margins = [
        ("aci318-2008", 0.0),
        ("mc90", 0.0),
        ("ec2-2004", 0.0),
        ("nbr6118-2003", 0.0),
        ("csct", 0.3),
        ("narayanan_darwish", 3.2),
        ("shaaban_gesund", 0.1),
        ("harajli", 0.4),
        ("holanda", 2.9),
        ("choi", 5.5),
        ("muttoni_ruiz", 2.0),
        ("higashiyama", 0.1),
        ("moraes_neto_full", 5.3),
        ("moraes_neto_simplified", 2.0),
        ("moraes_neto_balanced", 3.0),
        ("moraes_neto_fibre_integral", 6.8),
        ("moraes_neto_fibre_simplified", 0.6),
    ];
    let mut compared = 0;
    for (row, predictions) in rows("fibre_slab_predictions") {
        for (model, margin) in margins {
            let Ok(published) = row[&format!("{}_kn", model.replace('-', "_"))].parse::<f64>()
            else {
                continue;
            };
            let ours = number(&named(&predictions, model)["load_kn"]);
            assert!(
                100.0 * (ours / published - 1.0).abs() <= margin + 0.5,
                "{model}: {ours} against {published}"
            );
            compared += 1;
        }
    }
    assert_eq!(compared, 8 * 5 + 6 * 12);
}

/// Dias (2009).
#[test]
fn the_nbr_loads_of_the_shear_reinforced_slabs_are_matched() {
    let rows = rows("shear_reinforced_tests");
    assert_eq!(rows.len(), 18);
    for (row, predictions) in rows {
        for mode in ["face", "control"] {
            let published: f64 = row[&format!("nbr6118_2003_{mode}_kn")].parse().unwrap();
            let ours =
                number(&named(&named(&predictions, "nbr6118-2003")["modes"], mode)["load_kn"]);
            assert!((ours / published - 1.0).abs() < 0.005, "{mode}: {ours} against {published}");
        }
    }
}

/// Moraes Neto (2013).
#[test]
fn the_plain_slabs_score_as_published() {
    let filters = ["source=fibre_slab_tests", "fibre_volume_percent=0", "d_mm>=80"]
        .map(|filter| ["--filter", filter]);
    let scores = score(&[filters.as_flattened(), &["--printed-coefficients"]].concat());
    for (model, mean, variation) in [
        ("aci318-2008", 1.28, 25.3),
        ("mc90", 1.42, 20.9),
        ("ec2-2004", 1.16, 21.3),
        ("nbr6118-2003", 1.31, 20.9),
    ] {
        let ours = named(&scores["models"], model);
        assert_eq!(ours["count"], 24);
        assert!((number(&ours["mean"]) - mean).abs() <= 0.02, "{ours}");
        assert!((number(&ours["variation_percent"]) - variation).abs() <= 1.0, "{ours}");
    }
}

#[test]
fn it_says_what_it_left_out_and_what_it_assumed() {
    let scores = score(&["--model", "ec2-2004,holanda", "--group", "source"]);
    assert_eq!(scores["specimens"].as_array().unwrap().len(), 180 - 17);
    assert_eq!(scores["left_out"][0]["reason"], "it has no flexural steel");
    assert_eq!(scores["groups"].as_array().unwrap().len(), 3);
    assert!(
        scores["assumptions"]
            .as_array()
            .unwrap()
            .iter()
            .any(|assumed| assumed["what"] == "fy = 500 MPa")
    );
    assert_eq!(named(&named(&scores["modes"], "outer")["models"], "ec2-2004")["count"], 16);
}

/// EN 1992-1-1:2004 with γc = 1: 0.18 × 2 × 30^(1/3) MPa over π (0.3 + 0.8) × 0.2 m² is 773.1 kN.
#[test]
fn a_table_of_one_s_own_is_read_through_a_mapping() {
    let scratch = Scratch::new();
    let table = scratch.write("tests.csv", "Laje;Pmax;deff;c1 (mm);shape;fc;rho (%)\nA;0,85;200;300;round;30;1,0\nB;0,85;200;300;round;x;1,0\n");
    flatslab(["score", &table]).assert_refused(&["`load`", "columns.load"]);
    let mapping =
        scratch.write("map.yaml", "columns: {load: Pmax, depth: deff}\nunits: {load: MN}");
    flatslab(["score", &table, "--map", &mapping]).assert_refused(&["deff", "200 mm"]);
    let scores = score(&[&table, "--map", &mapping, "--set", "units.depth=mm"]);
    assert!((number(&named(&scores["models"], "ec2-2004")["mean"]) - 850.0 / 773.1).abs() < 1e-3);
    assert_eq!(scores["left_out"][0]["name"], "B");
    flatslab(["score", "--filter", "depht>1"]).assert_refused(&["`depht`"]);
}

/// NBR 6118 with γc = 1 and eight 8 mm studs: 0.14 × 2 × 30^(1/3) MPa over 3.313 × 0.2 m² is
/// 576.5 kN, and 2 × 4.021 cm² at 350.6 MPa adds 282.0 kN.
#[test]
fn a_known_count_of_studs_gives_the_reinforced_mode() {
    let scratch = Scratch::new();
    let table = "specimen,v_test,d_mm,column_mm,fc,rho_pct,reinforcement,rings,ring_spacing_mm,bar,per_ring\nA,900,200,200,30,1,studs,6,150,8,8\n";
    let scores = score(&[&scratch.write("tests.csv", table), "--model", "nbr6118-2014"]);
    let prediction = &scores["specimens"][0]["predictions"][0];
    assert!(
        (number(&named(&prediction["modes"], "reinforced")["load_kn"]) - 858.5).abs() < 0.2,
        "{prediction}"
    );
    assert_eq!(prediction["load_kn"], named(&prediction["modes"], "reinforced")["load_kn"]);
}

#[test]
fn the_files_hold_every_prediction_and_the_plots() {
    let scratch = Scratch::new();
    let run = flatslab([
        "score",
        "--filter",
        "series~Holanda",
        "--model",
        "mc2010,choi",
        "--out",
        &scratch.path("out"),
    ]);
    assert_eq!(run.status, 0, "{}", run.stderr);
    assert_eq!(scratch.read("out/predictions.csv").lines().count(), 1 + 8 + 6);
    let page = scratch.read("out/score.html");
    assert!(
        ["the quartiles", "Below the line is unsafe", "Trend with fc"]
            .iter()
            .all(|words| page.contains(words))
    );
}
