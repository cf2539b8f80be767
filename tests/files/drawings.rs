//! Each drawing is a 12 x 10 m plan on nine columns, in cm, with one thing changed.

use model::{Floor, Source};

use crate::support::{Run, Scratch, flatslab};

fn rectangle(layer: &str, [x, y, width, height]: [f64; 4], more: &str) -> String {
    let corners = [(x, y), (x + width, y), (x + width, y + height), (x, y + height)];
    let corners: String = corners.iter().map(|(x, y)| format!("10\n{x}\n20\n{y}\n")).collect();
    format!("0\nLWPOLYLINE\n8\n{layer}\n70\n1\n{more}{corners}")
}

fn text(layer: &str, words: &str, x: f64, y: f64) -> String {
    format!("0\nTEXT\n8\n{layer}\n10\n{x}\n20\n{y}\n40\n15\n1\n{words}\n")
}

fn columns(shift: f64, more: &str) -> String {
    let row = |y: f64| {
        [0.0, 580.0, 1160.0]
            .map(|x| rectangle("PILARES", [x + shift, y, 40.0, 40.0], more))
            .concat()
    };
    [0.0, 480.0, 960.0].map(row).concat()
}

fn plan(shift: f64, more: &str) -> String {
    rectangle("LAJE", [shift, 0.0, 1200.0, 1000.0], more) + &columns(shift, more)
}

/// `unit` is the header's code: 5 for cm, 1 for inches.
fn drawing(unit: u8, entities: &str) -> String {
    format!(
        "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n{unit}\n0\nENDSEC\n\
         0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nLAYER\n0\nLAYER\n2\nPILARES-ANTIGOS\n70\n1\n62\n7\n\
         0\nLAYER\n2\nPAREDES\n70\n0\n62\n-7\n0\nENDTAB\n0\nENDSEC\n\
         0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nFUROS\n70\n4\n1\nfuros.dwg\n0\nENDBLK\n0\nENDSEC\n\
         0\nSECTION\n2\nENTITIES\n{entities}0\nENDSEC\n0\nEOF\n"
    )
}

fn import(entities: &str, more: &[&str]) -> Run {
    let folder = Scratch::new();
    flatslab(["import", &folder.write("plan.dxf", drawing(5, entities))].iter().chain(more))
}

fn floor(run: &Run) -> Floor {
    assert_eq!(run.status, 0, "{}", run.stderr);
    Source::parse("plan.yaml", &run.stdout).unwrap().floor().unwrap()
}

/// The slab's area in m², and how many openings, columns, walls and beams it has.
fn tally(run: &Run) -> (f64, [usize; 4]) {
    let floor = floor(run);
    let counts =
        [floor.slab.openings.len(), floor.columns.len(), floor.walls.len(), floor.beams.len()];
    (base::plane::area(&floor.slab.outline).round(), counts)
}

const TWIN: (f64, [usize; 4]) = (120.0, [0, 9, 0, 0]);

#[test]
fn what_does_not_show_and_what_is_no_member_is_not_read() {
    for extra in [
        rectangle("PILARES-ANTIGOS", [300.0, 300.0, 40.0, 40.0], ""),
        rectangle("PAREDES", [300.0, 300.0, 300.0, 20.0], ""),
        rectangle("PILARES", [300.0, 300.0, 40.0, 40.0], "60\n1\n"),
        rectangle("BORDA", [-100.0, -100.0, 1500.0, 1200.0], ""),
        rectangle("LAJE", [-700.0, -500.0, 2970.0, 2100.0], "")
            + &rectangle("LAJE", [1700.0, -500.0, 570.0, 200.0], ""),
        rectangle("FLOOR$0$S-BEAM-NAME", [300.0, 300.0, 300.0, 20.0], ""),
    ] {
        assert_eq!(tally(&import(&(plan(0.0, "") + &extra), &[])), TWIN, "{extra}");
    }
    let referring = import(&(plan(0.0, "") + "0\nINSERT\n2\nFUROS\n"), &[]);
    assert!(
        referring.stderr.contains("external references") && referring.stderr.contains("furos.dwg")
    );
}

#[test]
fn one_of_several_plans_must_be_chosen() {
    let titles = text("TEXTO", "PLANTA TIPO", 0.0, -200.0)
        + &text("TEXTO", "PLANTA COBERTURA", 2000.0, -200.0);
    let core = rectangle("WALLS", [2200.0, 200.0, 300.0, 20.0], "");
    let side_by_side = plan(0.0, "") + &plan(2000.0, "") + &titles + &core;
    import(&side_by_side, &[]).assert_refused(&[
        "2 plans",
        "#1 `PLANTA TIPO`",
        "#2 `PLANTA COBERTURA`",
        "--plan",
    ]);
    assert_eq!(tally(&import(&side_by_side, &["--plan=1"])), TWIN);
    assert_eq!(tally(&import(&side_by_side, &["--plan=cobertura"])), (120.0, [0, 9, 1, 0]));

    let upper_only = rectangle("PILARES", [300.0, 300.0, 40.0, 40.0], "38\n600\n");
    let stacked = plan(0.0, "38\n300\n") + &plan(0.0, "38\n600\n") + &upper_only;
    import(&stacked, &[]).assert_refused(&["2 plans", "z = 3 m", "z = 6 m"]);
    assert_eq!(tally(&import(&stacked, &["--plan=1"])), TWIN);
    assert_eq!(tally(&import(&stacked, &["--plan=2"])).1[1], 10);
}

#[test]
fn faces_or_beams_alone_bound_a_slab() {
    let face = |x: f64| {
        let right = x + 600.0;
        format!(
            "0\n3DFACE\n8\nLAJE\n10\n{x}\n20\n0\n11\n{right}\n21\n0\n12\n{right}\n22\n1000\n13\n{x}\n23\n1000\n"
        )
    };
    assert_eq!(tally(&import(&(face(0.0) + &face(600.0) + &columns(0.0, "")), &[])), TWIN);
    let sides = [
        [40.0, 0.0, 1120.0, 20.0],
        [40.0, 980.0, 1120.0, 20.0],
        [0.0, 40.0, 20.0, 920.0],
        [1180.0, 40.0, 20.0, 920.0],
    ];
    let beams = sides.map(|side| rectangle("VIGAS", side, "")).concat();
    assert_eq!(tally(&import(&(beams + &columns(0.0, "")), &[])), (120.0, [0, 9, 0, 4]));
}

#[test]
fn layers_give_sizes() {
    let bathroom = [100.0, 100.0, 200.0, 200.0];
    let entities = [
        rectangle("Slab250", [0.0, 0.0, 1200.0, 1000.0], ""),
        rectangle("Slab160", bathroom, ""),
        rectangle("Opening", bathroom, ""),
        rectangle("Beam30X70", [40.0, 0.0, 1120.0, 30.0], ""),
        columns(0.0, ""),
    ];
    let Floor { slab, beams, .. } = floor(&import(&entities.concat(), &[]));
    let sizes =
        [slab.section.thickness, slab.zones[0].section.thickness, beams[0].width, beams[0].depth];
    assert_eq!(
        (sizes.map(|size| (size * 100.0).round()), slab.openings.len()),
        ([25.0, 16.0, 30.0, 70.0], 0)
    );
}

#[test]
fn columns_are_read_with_their_marks_and_fills() {
    let entities = [
        plan(0.0, ""),
        rectangle("PILARES", [280.0, 730.0, 40.0, 40.0], "") + &text("TEXTO", "P10 (NASCE)", 330.0, 780.0),
        text("PILARES", r"P5-Funda\U+00E7\U+00E3o MORRE", 630.0, 530.0),
        "0\nLWPOLYLINE\n8\nPILARES\n70\n1\n43\n25\n10\n287.5\n20\n250\n42\n1\n10\n312.5\n20\n250\n42\n1\n".into(),
        "0\nHATCH\n8\nPILARES\n91\n1\n92\n1\n93\n1\n72\n2\n10\n900\n20\n250\n40\n30\n50\n0\n51\n360\n73\n1\n97\n0\n75\n0\n".into(),
    ];
    let run = import(&entities.concat(), &[]);
    let columns = floor(&run).columns;
    assert!(
        columns.len() == 11
            && run.stderr.contains("their load is missing: add it to `load_cases`: P10")
    );
    assert!(
        columns.iter().any(|column| column.name == "P5-Fundação" && column.storey.above.is_none())
    );
    assert!(
        run.stdout.contains("at: [3, 2.5], diameter: 50 cm")
            && run.stdout.contains("at: [9, 2.5], diameter: 60 cm")
    );
}

#[test]
fn a_wrong_header_gives_way_to_the_sizes_and_a_picture_is_drawn() {
    let folder = Scratch::new();
    let named = plan(0.0, "") + &text("PILARES", "<b>&", 50.0, 50.0);
    let run = flatslab([
        "import",
        &folder.write("plan.dxf", drawing(1, &named)),
        &folder.path("floor.yaml"),
    ]);
    assert!(
        run.stderr.contains("slab 12.00 x 10.00 m") && run.stderr.contains("--units"),
        "{run:?}"
    );
    assert!(folder.read("floor.import.svg").contains(">&lt;b&gt;&amp;</text>"));
}

#[test]
fn a_drawing_with_no_supports_or_none_of_its_beams_does_not_pass() {
    let unsupported = import(&rectangle("LAJE", [0.0, 0.0, 1200.0, 1000.0], ""), &["--units=cm"]);
    assert!(
        unsupported.status == 1 && unsupported.stderr.contains("no column or wall"),
        "{unsupported:?}"
    );
    let unread = plan(0.0, "") + "0\nSPLINE\n8\nVIGAS\n";
    let run = import(&unread, &[]);
    assert!(run.status == 1 && run.stderr.contains("layers of beams, and all were skipped"));
    assert_eq!(tally(&import(&unread, &["--layer=none=VIGAS"])), TWIN);
}
