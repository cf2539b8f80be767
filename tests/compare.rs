//! `flatslab compare`. The tables are OpenSees's results, laid out as other programs print theirs.

use serde_json::Value;

use crate::support::{Run, Scratch, flatslab, in_repository, named, number};

const FLOOR: &str = "models/comparison/floor.yaml";
const TABLE: &str = "models/comparison/opensees.csv";

/// One column's live-load forces, in our signs.
struct Reaction {
    number: usize,
    at: [f64; 2],
    n: f64,
    mx: f64,
    my: f64,
}

fn table(heading: &str, row: impl Fn(&Reaction) -> String) -> String {
    let text = std::fs::read_to_string(in_repository(TABLE)).unwrap();
    let lines = text.lines().filter(|line| line.contains(",Live,") && line.ends_with(','));
    let rows = lines.zip(1..).map(|(line, number)| {
        let cells: Vec<f64> =
            line.split(',').skip(2).take(5).map(|cell| cell.parse().unwrap()).collect();
        row(&Reaction {
            number,
            at: [cells[0], cells[1]],
            n: cells[2],
            mx: -cells[3],
            my: -cells[4],
        }) + "\n"
    });
    format!("{heading}\n{}", rows.collect::<String>())
}

fn plain(case: &str, factor: f64) -> String {
    table("column,case,n_kn,mx_knm,my_knm", |r| {
        format!("P{},{case},{},{},{}", r.number, r.n * factor, r.mx * factor, r.my * factor)
    })
}

fn compare(table: &str, mapping: &str, more: &[&str]) -> Run {
    let scratch = Scratch::new();
    let table = scratch.write("table.csv", table);
    let mapping = scratch.write("map.yaml", format!("format: 1\n{mapping}"));
    flatslab(["compare", FLOOR, &table, "--map", &mapping, "--format", "json"].iter().chain(more))
}

#[track_caller]
fn assert_agrees(run: &Run, values: usize) {
    let results = run.json();
    assert_eq!(
        run.status, 0,
        "{} {} {}",
        results["diagnoses"], results["unmatched"], results["balance"]
    );
    assert_eq!(results["differences"].as_array().unwrap().len(), values);
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

#[test]
fn the_worked_comparison_agrees_with_opensees() {
    let scratch = Scratch::new();
    let options = [
        "--map",
        "models/comparison/opensees.yaml",
        "--tolerance",
        "0.1%",
        "--moment-floor",
        "0.01",
        "--format",
        "json",
    ];
    let run =
        flatslab(["compare", FLOOR, TABLE, "--out", &scratch.path("out")].iter().chain(&options));
    assert_agrees(&run, 3 * (20 * 3 + 12));
    // 1.4 × 11.25 kN/m² over 32 × 21 m.
    assert!((number(&named(&run.json()["balance"], "ULS")["ours_kn"]) - 10_584.0).abs() < 1e-3);
    assert!(
        ["Parity", "Differences in plan"]
            .iter()
            .all(|words| scratch.read("out/compare.html").contains(words))
    );
}

#[test]
fn other_signs_and_axes_are_named_and_not_applied() {
    // As CYPECAD has it: Mx bends the column in the xz plane.
    let swapped = table("Soporte;Hipótesis;N (t);Mx (t·m);My (t·m)", |r| {
        format!(
            "P{};Sobrecarga de uso;{:.3};{:.3};{:.3}",
            r.number,
            r.n / 9.80665,
            r.my / 9.80665,
            -r.mx / 9.80665
        )
    });
    let run = compare(&swapped, "", &[]);
    assert_eq!(
        (run.status, text(&run.json()["diagnoses"][0]["options"])),
        (1, "--swap-moments --negate mx")
    );
    assert_agrees(&compare(&swapped, "", &["--swap-moments", "--negate", "mx"]), 60);
    assert!(
        text(&compare(&plain("Q", 1.0), "negate: [n]", &[]).json()["diagnoses"][0]["finding"])
            .contains("no swap or negation")
    );
}

#[test]
fn a_missing_load_is_found_first() {
    let run = compare(&plain("total", 10.25 / 4.0), "", &[]);
    let balance = &run.json()["balance"][0];
    assert_eq!((run.status, &balance["passed"]), (1, &Value::Bool(false)));
    assert!(text(&balance["remark"]).contains("`finishes`"), "{balance}");
}

#[test]
fn a_wrong_unit_is_recognised() {
    let results = compare(&plain("occupancy", 1.0 / 9.80665), "", &[]).json();
    assert!(
        text(&results["diagnoses"][0]["finding"]).contains("in tf"),
        "{}",
        results["diagnoses"]
    );
}

#[test]
fn the_tolerance_and_the_floor_decide() {
    let off = plain("occupancy", 1.08);
    assert_eq!(compare(&off, "", &[]).status, 1);
    assert_agrees(&compare(&off, "", &["--tolerance", "10%"]), 60);
    let small = "column,case,mx_knm\nP8,occupancy,7\nP3,occupancy,-39\n";
    assert_agrees(&compare(small, "", &["--moment-floor", "3"]), 2);
    assert_eq!(compare(small, "", &["--moment-floor", "0.1"]).status, 1);
}

#[test]
fn an_etabs_table_is_matched_by_position_and_storey() {
    let heading = "TABLE:  Joint Reactions\nStory\tLabel\tUnique Name\tOutput Case\tCase Type\tStep Type\tFX\tFY\tFZ\tMX\tMY\tMZ\tX\tY\n\t\t\t\t\t\tkN\tkN\tkN\tkN-m\tkN-m\tkN-m\tmm\tmm";
    let etabs = table(heading, |r| {
        let [x, y] = r.at.map(|metres| 1000.0 * metres + 5000.0);
        let row = |storey| {
            format!(
                "{storey}\t{0}\t1{0}\tLive\tLinStatic\t\t0\t0\t{1}\t{2}\t{3}\t0\t{x}\t{y}",
                21 - r.number,
                r.n,
                -r.mx,
                -r.my
            )
        };
        format!("{}\n{}", row("Story1"), row("Story2"))
    });
    assert_agrees(
        &compare(&etabs, "origin: [5, 5]\nnegate: [mx, my]\nwhere: {Story: story2}", &[]),
        60,
    );
    let both = compare(&etabs, "origin: [5, 5]\nnegate: [mx, my]", &[]).json();
    assert!(text(&both["unmatched"][0]["reason"]).contains("choose one storey"));
}

#[test]
fn a_robot_table_has_node_and_case_in_one_cell() {
    let robot = table("Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm)", |r| {
        format!("{}/ 3 (C);0,0;0,0;{:.2};{:.2};{:.2}", r.number, r.n, r.mx, r.my).replace('.', ",")
    });
    let names: Vec<String> = (1..=20).map(|number| format!("{number}: P{number}")).collect();
    assert_agrees(
        &compare(&robot, &format!("names: {{{}}}", names.join(", ")), &["--case", "3=occupancy"]),
        60,
    );
}

#[test]
fn an_eberick_table_has_a_block_for_each_column() {
    let eberick = table("Cargas nas fundações", |r| {
        let row = |case, factor: f64| {
            format!(
                "{case};{:.2};{:.0};{:.0};0",
                factor * r.n / 9.80665,
                factor * r.mx / 0.009_806_65,
                factor * r.my / 0.009_806_65
            )
        };
        let heading = "Combinação;N (tf);Mx (kgf.m);My (kgf.m);Vx (tf)";
        format!(
            "Fundação P{}\n{heading}\n{}\n{}\n",
            r.number,
            row("Q", 1.0),
            row("G1+G2+0.5Q", 9.25 / 4.0)
        )
        .replace('.', ",")
        .replace("kgf,m", "kgf.m")
    });
    assert_agrees(&compare(&eberick, "", &[]), 120);
}

#[test]
fn rows_that_match_nothing_are_listed_and_fail() {
    let table = plain("occupancy", 1.0) + "P99,occupancy,0,0,0\nP1,Modal,1,1,1\n";
    let run = compare(&table, "", &[]);
    assert_eq!((run.status, run.json()["unmatched"].as_array().unwrap().len()), (1, 2));
    assert_agrees(&compare(&table, "", &["--allow-unmatched"]), 60);
    compare("column,case,n_kn\nC1,occupancy,10\n", "", &[])
        .assert_refused(&["no row matches", "`C1`"]);
    compare("column,case,size\nP1,occupancy,10\n", "", &[])
        .assert_refused(&["no column holds a reaction"]);
}

#[test]
fn slab_values_are_those_of_a_probe_there() {
    let probe = ["--set", "probes=[{name: A, at: [4, 3.5]}]"];
    let analysed = flatslab(["analyze", FLOOR, "--format", "json"].iter().chain(&probe)).json();
    let probe_a = &analysed["probes"][0];
    let live = &analysed["probes"][0]["cases"]["occupancy"];
    let table = format!(
        "point,case,x,y,w_mm,M11 (kN-m/m),M22 (kN-m/m)\n,occupancy,4,3.5,{},{},{}\nA,long-term,,,{},,\n",
        live["w_mm"], live["mxx_knm_per_m"], live["myy_knm_per_m"], probe_a["long_term_mm"]
    );
    assert_agrees(&compare(&table, "", &[&probe[..], &["--tolerance", "0.01%"]].concat()), 4);
}
