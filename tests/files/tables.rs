use rust_xlsxwriter::Format;

use super::{axial, forces, punch, workbook};
use crate::support::{Scratch, flatslab};

/// 1 tf is 9.80665 kN.
const TWO_HUNDRED_TF: f64 = 1961.3;

#[test]
fn every_sheet_is_read_or_named() {
    let sheets = [
        ("Notes", "Revision|2"),
        ("Typical", "column|n_kn\nP1|300"),
        ("Roof", "column|n_kn\nP1|1950"),
    ];
    let book = workbook(&sheets, |_| {});
    let run = punch(&book, "t.xlsx", &[]);
    let names: Vec<String> = forces(&run).into_iter().map(|(name, ..)| name).collect();
    assert_eq!((run.status, names), (1, vec!["P1 @ Typical".into(), "P1 @ Roof".into()]));
    assert!(run.json()["reading"].to_string().contains("left out (--sheet chooses): `Notes`"));
    assert_eq!(axial(&punch(&book, "t.xlsx", &["--sheet=typical"])), [300.0]);
    punch(&book, "t.xlsx", &["--sheet=Rooof"]).assert_refused(&["did you mean `Roof`?"]);

    let hidden = workbook(&sheets, |roof| _ = roof.set_hidden(true));
    assert!(
        punch(hidden, "t.xlsx", &[])
            .stderr
            .contains("hidden sheets hold such a table too, and were left out: `Roof`")
    );
}

#[test]
fn sheets_named_as_loads_are_combined() {
    let sheets = [("Dead", "column|n_kn\nP1|700"), ("Live", "column|n_kn\nP1|450")];
    // NBR 6118, table 11.1: 1.4 (700 + 450).
    assert_eq!(axial(&punch(workbook(&sheets, |_| {}), "t.xlsx", &[])), [1610.0]);
    assert_eq!(axial(&punch("column,case,n\nP1,G,700\nP1,Q,450\n", "t.csv", &[])), [1610.0]);
}

#[test]
fn compare_and_score_read_every_sheet() {
    let folder = Scratch::new();
    let table =
        |force: &str| format!("column|n_kn\nP1|{force}\nP2|{force}\nP3|{force}\nP4|{force}");
    let book = workbook(&[("self-weight", &table("45")), ("live", &table("27"))], |_| {});
    let floor = "concrete: {fck: 30}\nslab: {outline: [[0, 0], [6, 0], [6, 6], [0, 6]], thickness: 20 cm}\n\
                 column_grid: {x: [0, 6], y: [0, 6], size: 40 cm, flush: true}\n\
                 load_cases: [{name: live, kind: variable, loads: [{area: 2}]}]";
    let files = [folder.write("f.yaml", floor), folder.write("t.xlsx", book)];
    // Each column takes 36 × 2/4 = 18 kN of the live load.
    let run = flatslab(["compare", &files[0], &files[1]]);
    assert!(run.status == 1 && run.stdout.contains("4 of 8 values differ"), "{run:?}");

    let tests = |name: &str| {
        format!("specimen|d_mm|fc_mpa|rho_percent|c_mm|Vu (kN)\n{name}|120|30|1|200|390")
    };
    let score = |second: &str| {
        let book = workbook(&[("A", &tests("A1")), ("B", &tests(second))], |_| {});
        flatslab(["score", &folder.write("s.xlsx", book)])
    };
    assert!(score("B1").stdout.contains("2 tests"));
    score("A1").assert_refused(&["sheet B, line 2", "A1 is listed twice"]);
}

#[test]
fn a_unit_may_stand_in_a_title_a_heading_a_cell_or_a_format() {
    for table in [
        "Forças em tf, momentos em tf.m\npilar;nd\nP1;200\n",
        "column,n\nP1,200\nUnits: tf and m\n",
        "column,n (tf)\nP1,200\n",
        "column,n\nP1,200 tf\n",
    ] {
        assert_eq!(axial(&punch(table, "t.csv", &[])), [TWO_HUNDRED_TF], "{table}");
    }
    let formatted = |heading: &str| {
        workbook(&[("S", &format!("column|{heading}\nP1"))], |sheet| {
            sheet
                .write_with_format(1, 1, 200, &Format::new().set_num_format(r#"0.00" tf""#))
                .unwrap();
        })
    };
    assert_eq!(axial(&punch(formatted("n"), "t.xlsx", &[])), [TWO_HUNDRED_TF]);
    punch(formatted("n (kN)"), "t.xlsx", &[])
        .assert_refused(&["format shows tf", "heading says kN"]);
    punch("column,n_tf,mx\nP1,50,3\n", "t.csv", &[]).assert_refused(&["no unit", "tf elsewhere"]);
}

#[test]
fn a_thousands_mark_is_proved_or_questioned() {
    assert_eq!(axial(&punch("pilar;nd\nP1;380,5\nP2;1.950\n", "t.csv", &[])), [380.5, 1950.0]);
    let beside_a_point = "pilar;nd;beta\nP1;380;1.0\nP2;1.950;1.0\n";
    punch(beside_a_point, "t.csv", &[]).assert_refused(&["`1.950` is ambiguous", "1950"]);
    let typed = workbook(&[("S", "pilar|nd\nP1|1.950 kN")], |_| {});
    punch(typed, "t.xlsx", &[]).assert_refused(&["ambiguous"]);
}

#[test]
fn a_merged_cell_holds_for_its_rows_and_an_unsaved_formula_is_refused() {
    let sheet = [("S", "column|n|edge_west\nP1|300\nP2|300")];
    let merged = workbook(&sheet, |sheet| {
        sheet.merge_range(1, 2, 2, 2, "", &Format::new()).unwrap().write(1, 2, 0).unwrap();
    });
    assert!(
        forces(&punch(merged, "t.xlsx", &[])).iter().all(|(_, position, _)| position == "edge")
    );
    let unsaved = workbook(&sheet, |sheet| _ = sheet.write_formula(2, 1, "=B2*6").unwrap());
    punch(unsaved, "t.xlsx", &[]).assert_refused(&["line 3", "formula with no saved value"]);
}

#[test]
fn what_contradicts_itself_is_refused() {
    for (table, cause) in [
        ("column,position,n,edge_west\nP1,corner,300,0\n", "two edges that meet"),
        ("column,position,n,edge_west,edge_east\nP1,corner,300,0,0\n", "two edges that meet"),
        ("column,position,n,edge_west\nP1,interior,300,0\n", "flush with more edges"),
        ("pilar;tipo;nd\nP1;canto;300\n", "not interior"),
        ("pilar;situação;nd\nP1;pilar de borda;300\n", "not interior"),
        ("Cargas características\npilar;n\nP1;1100\n", "service forces"),
        ("column,case,n\nP1,SLS,1100\n", "only service combinations"),
        ("pilar;nk\nP1;1100\n", "characteristic force"),
        ("column,case,nd\nP1,dead,700\nP1,live,450\n", "forces are factored"),
        ("column,case,n\nP2,ULS,420\nP2,ULS,600\n", "listed twice"),
        ("column,n,m2_knm\nP1,420,60\n", "it holds a moment"),
    ] {
        punch(table, "t.csv", &[]).assert_refused(&[cause]);
    }
    assert_eq!(axial(&punch("pilar;N;Nd\nP1;1100;1540\n", "t.csv", &[])), [1540.0]);
    let vouched = punch("column,case,n\nP1,SLS,100\n", "t.csv", &["--set=building.factored=true"]);
    assert_eq!(axial(&vouched), [100.0]);
}

#[test]
fn legacy_code_pages_are_detected_or_given() {
    let cases: [(&[u8], &str, &str); 4] = [
        (b"\xbf\xf2\xbc\xdc\xd6\xf9", "gbk", "框架柱"),
        (b"\x8a\x4f\x95\x94\x82\xcc\x92\x8c", "shift_jis", "外部の柱"),
        (b"\xca\xee\xeb\xee\xed\xed\xe0", "cp1251", "Колонна"),
        (b"Funda\xe7\xe3o", "windows-1252", "Fundação"),
    ];
    for (name, encoding, expected) in cases {
        let table = [b"column,n,mx,my\n", name, b",300,0,0\n"].concat();
        let given = punch(&table, "t.csv", &["--encoding", encoding]);
        assert_eq!(forces(&given)[0].0, expected);
        let guessed = punch(&table, "t.csv", &[]);
        let is_questioned = guessed.stderr.contains("--encoding");
        assert_eq!(is_questioned, encoding != "windows-1252", "{guessed:?}");
        assert!(is_questioned || forces(&guessed)[0].0 == expected);
    }
}
