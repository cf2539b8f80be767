use std::io::{Cursor, Write};

use flatslab_input::InputError;
use flatslab_input::measures::FORCE;
use flatslab_input::{Heading, Table};
use zip::write::SimpleFileOptions;

use crate::assert_refused;

/// Each row's name and force.
fn forces(bytes: impl AsRef<[u8]>) -> Result<Vec<(String, f64)>, String> {
    let is_known = |heading: &Heading| heading.is("pilar") || heading.is("reacao");
    let table = Table::parse("t", bytes.as_ref(), is_known).map_err(|error| error.to_string())?;
    let shown = |problem| InputError::new("t", [problem]).to_string();
    let [name, force] = ["pilar", "reacao"].map(|name| table.find(&[name]).map_err(shown));
    let name = name?.unwrap();
    let force = force?.unwrap();
    let read =
        |row| table.quantity(row, force, FORCE).map(|n| (row.text(name).to_owned(), n.unwrap()));
    table.rows.iter().map(read).collect::<Result<_, _>>().map_err(shown)
}

fn expected() -> Result<Vec<(String, f64)>, String> {
    Ok(vec![("P1".into(), 1234.0), ("P2".into(), -56.5)])
}

/// A workbook whose one sheet has these `<row>` elements.
fn workbook(rows: &str) -> Vec<u8> {
    let relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |kind: &str, target: &str| {
        format!(
            r#"<Relationships><Relationship Id="r1" Type="{relations}/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    let parts = [
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/sheet1.xml")),
        (
            "xl/workbook.xml",
            format!(
                r#"<workbook xmlns:r="{relations}"><sheets><sheet name="S" r:id="r1"/></sheets></workbook>"#
            ),
        ),
        (
            "xl/worksheets/sheet1.xml",
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ),
    ];
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn text_cell(at: &str, text: &str) -> String {
    format!(r#"<c r="{at}" t="inlineStr"><is><t>{text}</t></is></c>"#)
}

#[test]
fn a_table_reads_alike_however_it_is_saved() {
    let variants = [
        "pilar,reacao_kn\nP1,1234\nP2,-56.5\n",
        "```\npilar,reacao_kn\nP1,1234\nP2,(56.5)\nTotal,1177.5\n```\n",
        "\u{feff}PILAR;Reação (kN)\r\nP1;1.234\r\nP2;-56,5\r\n",
        "sep=;\nEdifício A; bloco 2; torre 1\n\nPilar;Reação\n;[kN]\nP1;1234\n;\nP2;-56,50\nFonte: modelo global\n",
        "Pilar\tReação [N]\nP1\t1,234,000\nPilar\tReação [N]\nP2\t-5.65E+04\n",
        "Pilar , Reacao\nText,kN\nP1, \"1234\"\nP2,\"-56,5\"\n",
        "pilar|reacao_tf\nP1|1234 kN\nP2|−56.5 kN",
    ];
    for text in variants {
        assert_eq!(forces(text), expected(), "{text}");
    }
    assert_eq!(forces(b"Pilar;Rea\xe7\xe3o\nP1;1234\nP2;-56,5"), expected());
}

#[test]
fn a_workbook_mixes_numbers_and_texts() {
    let row = |n: u32, a: &str, b: String| {
        format!(r#"<row r="{n}">{}{b}</row>"#, text_cell(&format!("B{n}"), a))
    };
    let rows = [
        row(1, "Title", String::new()),
        row(3, "Pilar", text_cell("C3", "Reação (kN)")),
        row(4, "P1", r#"<c r="C4"><v>1234</v></c>"#.into()),
        row(900_000, "P2", text_cell("C900000", "-56,5")),
    ];
    assert_eq!(forces(workbook(&rows.concat())), expected());
}

#[test]
fn what_is_ambiguous_is_refused_with_its_line() {
    assert_refused(forces("pilar;reacao\n\nP1;1.234\n"), &["line 3", "ambiguous"]);
    assert_refused(forces("pilar,reacao\nP1,12,5\n"), &["line 2", "3 cells under 2 headings"]);
    assert_refused(forces("pilar,reacao_kn,reacao_tf\nP1,1,2\n"), &["two columns"]);
    assert_refused(forces("pilar,reacao_mm\nP1,12\n"), &["`mm` is not a unit that fits"]);
    assert_refused(forces("pilar,reacao\nP1,NaN\n"), &["not a number"]);
    assert_refused(forces("pilar,reacao\n"), &["no rows"]);
}

#[test]
fn headings_give_up_their_units() {
    let cases = [
        ("mxx_knm_per_m", "mxx", Some("knm_per_m")),
        ("Mx [tf.m]", "mx", Some("tf.m")),
        ("FZ kip-ft", "fz", Some("kip-ft")),
        ("rho_percent", "rho", Some("percent")),
        ("V_d", "v_d", None),
        ("N (máx)", "n_max", None),
    ];
    for (text, name, unit) in cases {
        let heading = Heading::new(text);
        assert_eq!((heading.name.as_str(), heading.unit.as_deref()), (name, unit));
    }
}

#[test]
fn limits_are_enforced() {
    assert_refused(forces(format!("pilar,reacao\n{}", "P,1\n".repeat(200_001))), &["200000 rows"]);
    assert_refused(forces(workbook(&" ".repeat(65 << 20))), &["64 MB"]);
    assert_refused(
        forces(workbook(&format!("<row>{}</row>", text_cell("XFD1", "x")))),
        &["500 columns"],
    );
}
