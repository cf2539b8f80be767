//! Files as people save them. A clear one gives its clean twin's result, and a doubtful one a
//! message that names the cause.

mod drawings;
mod exports;
mod growth;
mod tables;

use rust_xlsxwriter::{Workbook, Worksheet};
use serde_json::Value;

use crate::support::{Run, Scratch, flatslab};

const SLAB: [&str; 5] = ["column.size=40cm", "thickness=22cm", "depth=18cm", "rho=1%", "fck=30"];

/// `punch` on a table of forces alone, with JSON out.
fn punch(content: impl AsRef<[u8]>, name: &str, more: &[&str]) -> Run {
    let folder = Scratch::new();
    let settings = SLAB.map(|setting| format!("--set={setting}"));
    let arguments = ["punch", &folder.write(name, content), "--format=json"].map(str::to_owned);
    flatslab(arguments.into_iter().chain(settings).chain(more.iter().map(|&more| more.into())))
}

/// Each connection's name, position and governing forces.
fn forces(run: &Run) -> Vec<(String, String, [f64; 3])> {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let row = |connection: &Value| {
        let force = |key| (connection["governing"][key].as_f64().unwrap() * 10.0).round() / 10.0;
        (
            text(&connection["name"]),
            text(&connection["position"]),
            ["n_kn", "mx_knm", "my_knm"].map(force),
        )
    };
    run.json()["connections"].as_array().unwrap().iter().map(row).collect()
}

fn axial(run: &Run) -> Vec<f64> {
    forces(run).into_iter().map(|(.., [n, ..])| n).collect()
}

/// Rows of cells between bars, as numbers where they are such.
fn fill(sheet: &mut Worksheet, rows: &str) {
    for (line, row) in rows.lines().zip(0..) {
        for (text, column) in line.trim().split('|').zip(0..).filter(|(text, _)| !text.is_empty()) {
            match text.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, text).unwrap(),
            };
        }
    }
}

fn workbook(sheets: &[(&str, &str)], finish: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut book = Workbook::new();
    for (name, rows) in sheets {
        fill(book.add_worksheet().set_name(*name).unwrap(), rows);
    }
    finish(book.worksheet_from_index(sheets.len() - 1).unwrap());
    book.save_to_buffer().unwrap()
}

#[test]
fn input_errors_follow_the_language() {
    let run = flatslab(["analyze", "models/office.yaml", "--lang=pt", "--set=slab.thickness=25"]);
    run.assert_refused(&[
        "erro: ",
        "fora da faixa plausível, 0,03 a 3 m",
        "você quis dizer 25 cm?",
    ]);
    let run = punch("pilar;nd\nP1;muito\n", "t.csv", &["--lang=pt"]);
    run.assert_refused(&["linha 2", "`muito` não é um número"]);
    flatslab(["import", "models/office.yaml", "--lang=pt"])
        .assert_refused(&["não é um arquivo DXF"]);
}
