//! Inputs that are large, or wrong by a large factor.

use crate::support::{Scratch, flatslab};

use super::{SLAB, axial, punch};

#[test]
fn a_long_list_keeps_every_row_and_a_report_of_the_critical_ones() {
    let rows: String =
        (1..=520).map(|n| format!("P{n},{},0,0\n", if n == 510 { 1950 } else { 200 })).collect();
    let table = format!("column,n,mx,my\n{rows}");
    let run = punch(&table, "t.csv", &[]);
    assert_eq!((run.status, axial(&run).len()), (1, 520));
    assert!(!run.json()["connections"][519]["checks"][0]["steps"].as_array().unwrap().is_empty());

    let folder = Scratch::new();
    let arguments =
        ["punch".into(), folder.write("t.csv", table), format!("--out={}", folder.path("out"))];
    let summary =
        flatslab(arguments.into_iter().chain(SLAB.map(|setting| format!("--set={setting}"))))
            .stdout;
    assert!(summary.contains("P520") && summary.contains("FAILS: 1 of 520"));
    let report = folder.read("out/report.html");
    assert!(report.contains("P510") && !report.contains("P520"));
    assert_eq!(folder.read("out/columns.csv").lines().count(), 521);
    assert_eq!(folder.read("out/results.json"), run.stdout);
}

#[test]
fn a_plan_in_centimetres_or_millimetres_is_refused_with_its_unit() {
    for (side, unit) in [("600", "600 cm"), ("6000", "6000 mm")] {
        let folder = Scratch::new();
        let floor = format!(
            "concrete: {{fck: 30}}\nslab: {{outline: [[0, 0], [{side}, 0], [{side}, {side}], [0, {side}]], thickness: 20 cm}}\n\
             column_grid: {{x: [0, {side}], y: [0, {side}], size: 40 cm}}"
        );
        flatslab(["analyze", &folder.write("f.yaml", floor)]).assert_refused(&[unit]);
    }
}

#[test]
fn a_folder_holds_one_runs_results_and_keeps_other_files() {
    let folder = Scratch::new();
    let model = folder.path("bay.yaml");
    assert_eq!(flatslab(["new", &model, "--spans=1x4,1x4"]).status, 0);
    let analyze = |more: &str| flatslab(["analyze", &model, "--out", &folder.path(""), more]);
    assert!(analyze("--lang=en").status < 2);
    folder.write("notes.txt", "mine");
    let exists = |name: &str| std::path::Path::new(&folder.path(name)).exists();
    assert!(exists("bars.csv"));
    assert_eq!(analyze("--linear").status, 0);
    assert!(!exists("bars.csv") && exists("notes.txt") && exists("bay.yaml"));
}
