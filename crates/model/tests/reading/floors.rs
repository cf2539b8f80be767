use base::{Point, Stress, plane};
use flatslab_model::input::decode;
use flatslab_model::{Column, Floor, Shape, Starter};

use crate::{BAY, assert_near, assert_refused, floor};

#[test]
fn a_file_reads_alike_however_it_is_saved() {
    let text = format!("name: Térreo nº 1\n{BAY}");
    let utf16 = |order: fn(u16) -> [u8; 2], mark: &str| -> Vec<u8> {
        format!("{mark}{text}").encode_utf16().flat_map(order).collect()
    };
    let encodings = [
        format!("\u{feff}{text}").into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.chars().map(|c| u8::try_from(c).unwrap()).collect(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        [text.as_bytes(), b"# pasted: a\xe7\xe3o"].concat(),
    ];
    for bytes in encodings {
        assert_eq!(floor(&decode(&bytes).unwrap(), &[]), floor(&text, &[]));
    }
}

#[test]
fn a_floor_reads_alike_however_it_is_written() {
    let rewritings = [
        ("[[0, 0], [8, 0], [8, 6], [0, 6]]", "[[0, 0], [0, 6], [8, 6], [8, 0]]"),
        ("[0, 6]]", "[0, 6], [0, 0]]"),
        ("thickness: 25 cm", "Thickness: 0,25"),
        ("fck: 30", "fck: C30"),
        ("[40 cm, 40 cm]", "40x40 cm"),
        ("  thickness", "\u{a0}\u{a0}thickness"),
        (
            "- {name: P2, at: [8, 0], size: [40 cm, 40 cm]}",
            "- {<<: {name: X, size: 0.4}, name: P2, at: [8, 0]}",
        ),
    ];
    let plain = floor(BAY, &[]).unwrap();
    for (from, to) in rewritings {
        assert!(BAY.contains(from));
        assert_eq!(floor(&BAY.replace(from, to), &[]).as_ref(), Ok(&plain), "{to}");
    }
    let anchored =
        BAY.replacen("size: [40 cm, 40 cm]", "size: &s 0.4", 1).replace("[40 cm, 40 cm]", "*s");
    assert_eq!(floor(&anchored, &[]), Ok(plain));
}

#[test]
fn a_name_keeps_its_spelling() {
    let names = floor(&BAY.replace("P1", "1.10").replace("P2", "007").replace("P3", "no"), &[])
        .unwrap()
        .columns;
    assert_eq!([&names[0].name, &names[1].name, &names[2].name], ["1.10", "007", "no"]);
}

#[test]
fn what_is_ambiguous_is_named_with_its_line() {
    let cases = [
        ("at: [8, 0]", "at: [0,25, 3]", ["line 7", "decimal comma"]),
        ("{fck: 30}", "{fck: 30,5}", ["line 1", "decimal comma"]),
        (
            "  thickness: 25 cm",
            "  thickness: 25 cm\n  thickness: 20 cm",
            ["line 5", "duplicate key"],
        ),
        ("  thickness", "\tthickness", ["line 4", "tab"]),
        ("name: P3", "name: P1", ["line 8", "`P1` is repeated"]),
        ("thickness", "thikness", ["line 4", "did you mean `thickness`?"]),
        ("{fck: 30}", "{fck:30}", ["line 1", "space after the colon"]),
        (
            "columns:",
            "column_grid: {x: [1, 2,5, 7], y: 3, size: 0.3}\ncolumns:",
            ["line 5", "decimal comma"],
        ),
        ("25 cm", ".nan", ["line 4", "not a number"]),
    ];
    for (from, to, parts) in cases {
        assert_refused(floor(&BAY.replace(from, to), &[]), &parts);
    }
}

#[test]
fn all_problems_come_at_once() {
    let text = BAY
        .replace("25 cm", "25")
        .replace("at: [8, 0]", "at: [9, 0]")
        .replace("diameter", "diamter");
    assert_refused(floor(&text, &[]), &["3 problems", "25 cm?", "off the slab", "`diameter`?"]);
}

#[test]
fn impossible_floors_are_refused() {
    let shaft = "slab.openings=[{name: shaft, outline: [[3, 2], [5, 2], [5, 4], [3, 4]]}]";
    let cases: [(&[&str], &str); 16] = [
        (&["slab.outline=[[0, 0], [8, 6], [8, 0], [0, 6]]"], "crosses itself at [4, 3]"),
        (&[shaft, "columns.P1.at=[4, 3]"], "in the opening `shaft`"),
        (
            &[shaft, "beams=[{from: [0, 3], to: [4, 3], size: [0.2, 0.5]}]"],
            "in the opening `shaft`",
        ),
        (&["columns.P1.at=[7.9, 0.1]"], "overlaps `P1`"),
        (&["columns="], "no supports"),
        (&["columns.P3=", "columns.P4=", "columns.*.connection=pinned"], "in a line"),
        (&["walls=[{from: [8.2, 0], to: [8.2, 6], thickness: 0.2}]"], "off the slab"),
        (&["probes=[{at: [-1, 0]}]"], "off the slab"),
        (
            &["load_cases=[{name: a, kind: permanent, loads: [{point: 5, at: [9, 9]}]}]"],
            "off the slab",
        ),
        (
            &["load_cases=[{name: a, kind: permanent, loads: [{area: 5, at: [1, 1]}]}]"],
            "goes with `point`",
        ),
        (&["load_cases=[{name: a, kind: wind, loads: [{column: P9}]}]"], "no column `P9`"),
        (&["load_cases=[{name: self-weight, kind: permanent, loads: []}]"], "is repeated"),
        (
            &["combinations=[{state: rare, factors: {selfweight: 1}}]"],
            "did you mean `self-weight`?",
        ),
        (&["code=mc2010"], "punching.code=mc2010"),
        (&["columns.P1.drop={size: 2, thickness: 10 cm}"], "no thicker than the slab"),
        (&["self_weight=false"], "no load"),
    ];
    for (settings, part) in cases {
        assert_refused(floor(BAY, settings), &[part]);
    }
    let cantilever =
        ["columns=", "walls=[{from: [0, 0], to: [0, 6], thickness: 0.2, connection: fixed}]"];
    assert!(floor(BAY, &cantilever).is_ok());
}

#[test]
fn a_grid_names_moves_and_amends_its_columns() {
    let settings = [
        "slab.outline=[[0, 0], [8, 0], [8, 3], [4, 3], [4, 6], [0, 6]]",
        "columns=[{name: P2, size: 60 cm}]",
        "column_grid={x: {from: 0, to: 8, step: 4}, y: [0, 6], size: 40 cm, flush: true, skip: [P4]}",
    ];
    let columns = floor(BAY, &settings).unwrap().columns;
    let expected = [("P1", 0.2, 0.2), ("P2", 4.0, 0.3), ("P3", 7.8, 0.2), ("P5", 3.8, 5.8)];
    assert_eq!(columns.len(), expected.len());
    for (column, (name, x, y)) in columns.iter().zip(expected) {
        assert!(column.name == name && column.at.distance(Point::new(x, y)) < 1e-9, "{column:?}");
    }
}

#[test]
fn a_repeated_name_is_found_among_a_grids_columns() {
    let text = format!(
        "{BAY}  - {{name: P4, at: [4, 3], size: 0.3}}\ncolumn_grid: {{x: [2, 6], y: [3], size: 0.3, prefix: G}}"
    );
    assert_refused(floor(&text, &[]), &["line 10", "`P4` is repeated"]);
}

#[test]
fn an_l_is_placed_by_its_outer_corner() {
    let l = "columns.P2={at: [8, 0], l_shape: {size: 60 cm, thickness: 20 cm}, rotation: 90}";
    let column = &floor(BAY, &[l]).unwrap().columns[1];
    // (0.12 m² × 0.3 m + 0.08 m² × 0.1 m) / 0.2 m² from each outer face.
    assert!(column.at.distance(Point::new(8.0 - 0.22, 0.22)) < 1e-9);
    assert_near(plane::area(&column.outline()), 0.2);
}

#[test]
fn a_height_below_alone_means_nothing_above() {
    let settings = [
        "storey={below: 3.2, above: 2.8}",
        "columns.P1.storey={below: 4}",
        "columns.P2.storey.far_end=pinned",
    ];
    let columns = floor(BAY, &settings).unwrap().columns;
    assert_eq!((columns[0].storey.below, columns[0].storey.above), (Some(4.0), None));
    assert_eq!((columns[1].storey.below, columns[1].storey.above), (Some(3.2), Some(2.8)));
}

#[test]
fn defaults_are_recorded_and_are_those_of_a_floor_built_in_rust() {
    let mut read = floor(BAY, &[]).unwrap();
    let recorded = |key: &str| {
        read.defaults.iter().find(|used| used.key == key).map(|used| used.value.clone())
    };
    assert_eq!(recorded("slab.cover").as_deref(), Some("25 mm"));
    assert_eq!(recorded("storey.below").as_deref(), Some("3 m"));
    assert_eq!(recorded("slab.thickness"), None);

    let mut built = Floor::new(read.slab.outline.clone(), 0.25, Stress::from_mpa(30.0));
    built.columns =
        read.columns.iter().map(|c| Column::new(&c.name, c.at, c.shape.clone())).collect();
    read.name.clear();
    read.defaults.clear();
    assert_eq!(read, built);
}

#[test]
fn a_floor_built_in_rust_is_validated_too() {
    let mut floor = floor(BAY, &[]).unwrap();
    assert_eq!(floor.validate(), Ok(()));
    floor.slab.section.thickness = f64::NAN;
    floor.slab.outline.reverse();
    floor.columns[0].shape = Shape::Circle(-1.0);
    assert_refused(floor.validate(), &["slab.thickness", "clockwise", "columns.P1"]);
}

#[test]
fn limits_are_enforced() {
    let level = |n: usize| {
        format!("x-{}: &a{} [{}]\n", n + 1, n + 1, vec![format!("*a{n}"); 30].join(", "))
    };
    let aliases = format!("x-0: &a0 [1]\n{}{BAY}", (0..9).map(level).collect::<String>());
    assert_refused(floor(&aliases, &[]), &["limit"]);
    assert_refused(
        floor(&format!("name: {}", "[".repeat(500_000)), &[]),
        &["nested past the limit"],
    );
    assert_refused(
        floor(&format!("name:\n  {}x", "- ".repeat(5_000)), &[]),
        &["nested past the limit"],
    );
    assert_refused(
        floor(&format!("name: {}", "[\"]\", ".repeat(200_000)), &[]),
        &["nested past the limit"],
    );
    assert_refused(
        floor(&BAY.replace("30}", &("111 ".repeat(200_000) + "}")), &[]),
        &["not a number"],
    );
    assert!(floor(&format!("name: \"{0}\"\n# it's {0}\n{BAY}", "[".repeat(400)), &[]).is_ok());
    let corners = format!("slab.outline=[{}]", vec!["[0, 0]"; 5_001].join(","));
    assert_refused(floor(BAY, &[&corners]), &["limit of 5000"]);
    let grid =
        "column_grid={x: {from: 0, to: 8, step: 1 cm}, y: {from: 0, to: 6, step: 1 cm}, size: 0.3}";
    assert_refused(floor(BAY, &[grid]), &["limit of 10000"]);
    assert_refused(floor(BAY, &["analysis.spacing=0.0001"]), &["analysis.spacing"]);
}

#[test]
fn ten_thousand_columns_are_read() {
    let yaml = Starter::new("99x6,99x6").unwrap().to_yaml();
    assert_eq!(floor(&yaml, &[]).unwrap().columns.len(), 10_000);
}
