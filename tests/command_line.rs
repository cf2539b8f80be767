//! What every run promises: its exit status, its streams and its files.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::support::{Scratch, command, flatslab};

const BAY: &str = "\
concrete: {fck: 30}
slab: {outline: [[0, 0], [4, 0], [4, 4], [0, 4]], thickness: 20 cm}
columns:
  - {name: P1, at: [0.2, 0.2], size: 40 cm}
  - {name: P2, at: [3.8, 0.2], size: 40 cm}
  - {name: P3, at: [0.2, 3.8], size: 40 cm}
  - {name: P4, at: [3.8, 3.8], size: 40 cm}
";
const OVERLOAD: &str = "--set=load_cases=[{name: silo, kind: permanent, loads: [{area: 150}]}]";
const FILES: [&str; 13] = [
    ".flatslab-files",
    "bars.csv",
    "bars.xlsx",
    "columns.csv",
    "panels.csv",
    "plan.dxf",
    "reactions.csv",
    "reinforced.yaml",
    "reinforcement.dxf",
    "reinforcement.html",
    "report.html",
    "results.json",
    "steel.csv",
];

fn bay() -> (Scratch, String) {
    let folder = Scratch::new();
    let model = folder.write("bay.yaml", BAY);
    (folder, model)
}

fn listing(folder: &str) -> Vec<String> {
    let names = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<String> = names.collect();
    names.sort();
    names
}

#[test]
fn the_status_follows_the_verdict_and_results_are_written_either_way() {
    let (folder, model) = bay();
    let passing = flatslab(["analyze", &model]);
    assert!(passing.status == 0 && passing.stdout.contains("The checks made pass"), "{passing:?}");

    let failing = flatslab(["analyze", &model, OVERLOAD, "--out", &folder.path("out")]);
    assert!(failing.status == 1 && failing.stdout.contains("What fails"), "{failing:?}");
    assert!(!failing.stdout.contains("The checks made pass"));
    assert_eq!(listing(&folder.path("out")), FILES);
    assert!(folder.read("out/report.html").contains(r#"class="verdict fail">FAILS"#));
}

#[test]
fn a_linear_run_claims_no_pass() {
    let (_folder, model) = bay();
    let run = flatslab(["analyze", &model, "--linear", OVERLOAD]);
    assert!(
        run.status == 0
            && run.stdout.contains("nothing was checked")
            && !run.stdout.contains("passes")
    );
}

#[test]
fn json_stands_alone_on_standard_output_and_is_the_file() {
    let (folder, model) = bay();
    let run = flatslab([
        "analyze",
        &model,
        "--format",
        "JSON",
        "--timings",
        "--out",
        &folder.path("out"),
    ]);
    assert_eq!(run.json()["passed"], true);
    assert_eq!(run.stdout, folder.read("out/results.json"));
    assert!(run.stderr.contains("ms  total"));
}

#[test]
fn bad_input_is_status_2_with_its_line() {
    let (folder, model) = bay();
    let thick = folder.write("thick.yaml", BAY.replace("20 cm", "20"));
    flatslab(["analyze", &thick]).assert_refused(&["thick.yaml, line 2", "did you mean 20 cm?"]);
    flatslab(["analyze", "absent.yaml"]).assert_refused(&["absent.yaml", "no such file"]);
    flatslab(["analyze", &folder.path("")]).assert_refused(&["cannot be read"]);
    flatslab(["analyze", &model, "--spacing", "0.0001"]).assert_refused(&["analysis.spacing"]);
    flatslab(["analyze", "models/office.yaml", "--spacing", "5mm"]).assert_refused(&["spacing"]);
    flatslab(["analyze", &model, "--set", "slab.thickness"]).assert_refused(&["KEY=VALUE"]);
    flatslab(["analyze", &model, "--code", "nbr"]).assert_refused(&["nbr6118-2023"]);
    flatslab(["analyze", &folder.write("big.yaml", vec![b'#'; 3 << 20])]).assert_refused(&["2 MB"]);
    flatslab(["punch", &model]).assert_refused(&["bay.yaml"]);
}

#[test]
fn a_code_that_covers_only_punching_is_used_for_that() {
    let (_folder, model) = bay();
    let run = flatslab(["analyze", &model, "--code", "MC2010"]);
    assert!(run.stdout.contains("NBR 6118:2023, punching to fib Model Code 2010"), "{run:?}");
}

#[test]
fn only_our_own_unchanged_files_are_replaced() {
    let (folder, model) = bay();
    let out = folder.path("out");
    fs::create_dir(&out).unwrap();
    folder.write("out/plan.dxf", "the architect's");
    let refused = flatslab(["analyze", &model, "--out", &out]);
    assert!(refused.status == 2 && refused.stderr.contains("plan.dxf was not written by flatslab"));
    assert_eq!(
        (listing(&out), folder.read("out/plan.dxf")),
        (vec!["plan.dxf".into()], "the architect's".into())
    );

    fs::remove_file(folder.path("out/plan.dxf")).unwrap();
    for name in ["First", "Second", "Third"] {
        assert_eq!(
            flatslab(["analyze", &model, "--out", &out, &format!("--set=name={name}")]).status,
            0
        );
        assert!(folder.read("out/report.html").contains(&format!("<h1>{name}</h1>")));
    }
    let edited = folder.read("out/columns.csv") + "my note";
    folder.write("out/columns.csv", &edited);
    assert_eq!(flatslab(["analyze", &model, "--out", &out]).status, 2);
    assert_eq!(folder.read("out/columns.csv"), edited);
}

#[test]
fn an_unwritable_folder_is_reported() {
    let (folder, model) = bay();
    let run = flatslab(["analyze", &model, "--out", &format!("{model}/out")]);
    assert!(run.status == 2 && run.stderr.contains("cannot write to"), "{run:?}");
    assert_eq!(listing(&folder.path("")), ["bay.yaml"]);
}

#[test]
fn closed_pipes_change_neither_the_status_nor_the_files() {
    let (folder, model) = bay();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut run = command();
    run.args(["analyze", &model, OVERLOAD, "--format", "json", "--out", &folder.path("out")]);
    let status = run.stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap();
    assert_eq!(status.code(), Some(1));
    assert_eq!(listing(&folder.path("out")), FILES);
}

#[test]
fn a_users_text_stays_text_in_every_output() {
    let (folder, model) = bay();
    let names = [
        "P1.name=<script>alert(1)</script>",
        "P2.name='=1+1'",
        r#"P3.name="a;b,\"c\e[2J\n0\nEOF""#,
    ];
    let settings = names.map(|name| format!("--set=columns.{name}"));
    let run = flatslab(
        ["analyze", &model, "--out", &folder.path("out"), OVERLOAD]
            .into_iter()
            .chain(settings.iter().map(String::as_str)),
    );
    assert!(
        run.stdout.contains("<script>alert(1)</script>")
            && !(run.stdout + &run.stderr).contains('\x1b')
    );

    let html = folder.read("out/report.html");
    assert!(html.contains("&lt;script&gt;alert(1)") && !html.contains("<script"));
    assert_eq!(folder.read("out/plan.dxf").lines().filter(|line| line.trim() == "EOF").count(), 1);
    for table in ["columns", "reactions", "panels"] {
        let text = folder.read(&format!("out/{table}.csv"));
        let rows: Vec<_> =
            csv::Reader::from_reader(text.as_bytes()).into_records().map(Result::unwrap).collect();
        assert!(rows.iter().flatten().all(|cell| !cell.starts_with('=')), "{text}");
        assert!(table == "panels" || rows.iter().any(|row| &row[0] == "'=1+1"));
    }
}

#[test]
fn tables_follow_the_language() {
    let (folder, model) = bay();
    // A quarter of 4 × 4 × 0.2 m at 25 kN/m³ is 20 kN.
    for (language, start) in
        [("en", "\u{feff}Column,Case,N (kN),"), ("pt", "\u{feff}Pilar;Caso;N (kN);")]
    {
        let run =
            flatslab(["analyze", &model, "--lang", language, "--out", &folder.path(language)]);
        let table = folder.read(&format!("{language}/reactions.csv"));
        let row = if language == "en" {
            "\r\nP1,self-weight,20.00,"
        } else {
            "\r\nP1;self-weight;20,00;"
        };
        assert!(table.starts_with(start) && table.contains(row), "{table}");
        assert_eq!(run.stdout.contains("As verificações feitas são atendidas"), language == "pt");
    }
}

#[test]
fn watching_runs_again_on_each_save_and_outlives_a_mistake() {
    let (folder, model) = bay();
    let mut run = command();
    run.args(["analyze", &model, "--watch"]).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = run.spawn().unwrap();
    let mut said = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    let mut until_idle =
        || said.by_ref().take_while(|line| !line.starts_with("watching")).collect::<String>();
    until_idle();
    folder.write("bay.yaml", BAY.replace("fck", "fkc"));
    let complaint = until_idle();
    folder.write("bay.yaml", format!("name: Mended\n{BAY}"));
    until_idle();
    child.kill().unwrap();
    let printed = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    assert!(complaint.contains("did you mean `fck`?"), "{complaint}");
    assert!(printed.starts_with("bay\n") && printed.contains("\nMended\n"), "{printed}");
}

#[cfg(unix)]
#[test]
fn a_mesh_beyond_the_memory_is_refused_with_a_spacing_that_fits() {
    let under_a_cap = |spacing: &str| {
        let program = crate::support::command();
        let script = r#"ulimit -v 500000 && exec "$0" analyze "$1" --linear --spacing "$2""#;
        std::process::Command::new("sh")
            .env("RAYON_NUM_THREADS", "2")
            .args(["-c", script])
            .arg(program.get_program())
            .arg(crate::support::in_repository("models/office.yaml"))
            .arg(spacing)
            .output()
            .unwrap()
    };
    let refused = under_a_cap("0.02");
    let said = String::from_utf8(refused.stderr).unwrap();
    assert_eq!(refused.status.code(), Some(2), "{said}");
    let (_, advice) = said.split_once("`--spacing` to ").unwrap();
    let fitting = under_a_cap(advice.split(' ').next().unwrap());
    assert!(fitting.status.success(), "{fitting:?}");
}
