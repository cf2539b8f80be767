//! Arcs, several outlines, steps, off-centre drops, strips, and a grid among openings.

use std::f64::consts::{FRAC_PI_2, PI};

use base::{Point, plane};
use flatslab_model::{Load, StripDirection};

use crate::{BAY, assert_refused, floor};

#[test]
fn arcs_become_chords_in_either_sense() {
    for outline in [
        "[[0, 0], [8, 0], {through: [11, 3]}, [8, 6], [0, 6]]",
        "[[8, 0], [0, 0], [0, 6], [8, 6], {through: [11, 3]}]",
    ] {
        let read = floor(BAY, &[&format!("slab.outline={outline}")]).unwrap();
        // A rectangle and half a circle, of which the chords lose 0.3 %.
        assert!((plane::area(&read.slab.outline) - 48.0 - 0.997 * 4.5 * PI).abs() < 0.01);
    }
    let core = "cores=[{path: {centre: [4, 3], diameter: 2}, thickness: 0.2}]";
    let walls = floor(BAY, &[core]).unwrap().walls;
    let length: f64 = walls.iter().map(|wall| wall.from.distance(wall.to)).sum();
    assert!((length - 2.0 * PI).abs() < 0.01);
    let straight = "slab.outline=[[0, 0], [8, 0], {through: [8, 3]}, [8, 6], [0, 6]]";
    assert_refused(floor(BAY, &[straight]), &["lie in a line"]);
    let first = "slab.outline=[{through: [4, -1]}, [8, 0], [8, 6], [0, 0]]";
    assert_refused(floor(BAY, &[first]), &["a corner before it"]);
}

#[test]
fn several_outlines_leave_their_gaps_open() {
    let west = "[[0, 0], [3, 0], [3, 6], [0, 6]]";
    let island = "[[3.5, 2], [4.5, 2], [4.5, 4], [3.5, 4]]";
    let east = "[[5, 0], [8, 0], [8, 6], [5, 6]]";
    let outlines = format!("slab.outlines=[{west}, {island}, {east}]");
    let slab = floor(BAY, &["slab.outline=", &outlines]).unwrap().slab;
    let covered = [1.0, 3.2, 4.0, 4.7, 6.0].map(|x| slab.covers(Point::new(x, 3.0), 0.0));
    assert_eq!(covered, [true, false, true, false, true]);
    assert!(!slab.covers(Point::new(4.0, 1.0), 0.0));
    let touching = format!("slab.outlines=[{west}, [[3, 0], [8, 0], [8, 6], [3, 6]]]");
    assert_refused(floor(BAY, &["slab.outline=", &touching]), &["meets outline 1", "joint"]);
    assert_refused(floor(BAY, &["slab.outline="]), &["`outline` is missing"]);
}

#[test]
fn a_step_needs_a_common_depth() {
    let zone = "slab.zones=[{name: wet, outline: [[2, 2], [4, 2], [4, 4], [2, 4]], level: -0.1}]";
    assert_eq!(floor(BAY, &[zone]).unwrap().slab.zones[0].level, -0.1);
    for level in ["-25 cm", "25 cm"] {
        let step = format!("slab.zones.wet.level={level}");
        assert_refused(floor(BAY, &[zone, &step]), &["no depth in common"]);
    }
}

#[test]
fn drops_strips_and_moments_turn_with_the_floor() {
    let settings = [
        "columns.P1.drop={size: 2, depth: 0.1, offset: [0.8, 0]}",
        "strips=[{direction: y, outline: [[1, 0], [2, 0], [2, 6], [1, 6]]}]",
        "load_cases=[{name: a, kind: permanent, loads: [{point: 9, at: [4, 3], mx: 3}, {area: 1}]}]",
    ];
    let turned = floor(BAY, &settings).unwrap().moved(Point::ZERO, FRAC_PI_2);
    let is_at = |p: Point, x, y| p.distance(Point::new(x, y)) < 1e-9;
    assert!(is_at(plane::centroid(&turned.columns[0].head_outline().unwrap()), 0.0, 0.8));
    assert_eq!(turned.strips[0].direction, StripDirection::Y);
    assert!(is_at(turned.strips[0].outline[0], 0.0, 1.0));
    let Load::Moment { mx, my, at, .. } = turned.load_cases[1].loads[2] else { panic!() };
    assert!(is_at(Point::new(mx, my), 0.0, 3.0) && is_at(at, -3.0, 4.0));
    assert!(is_at(turned.loaded_area(Point::ZERO, Point::new(2.0, 4.0))[2], -2.0, 1.0));
    let adrift = "columns.P1.drop={size: 2, depth: 0.1, offset: [0.9, 0]}";
    assert_refused(floor(BAY, &[adrift]), &["does not cover its column"]);
}

#[test]
fn a_grid_keeps_a_column_at_a_sleeve_and_names_one_in_a_shaft() {
    let grid = "column_grid={x: [0, 4, 8], y: [0, 3, 6], size: 40 cm}";
    let hole =
        |diameter| format!("slab.openings=[{{outline: {{centre: [4, 3], diameter: {diameter}}}}}]");
    let sleeved = floor(BAY, &["columns=", grid, &hole(0.1)]).unwrap();
    assert_eq!(
        (sleeved.columns[8].name.as_str(), sleeved.columns[8].at),
        ("P9", Point::new(4.0, 3.0))
    );
    let holed = floor(BAY, &["columns=", grid, &hole(2.0)]).unwrap();
    assert_eq!(holed.columns.len(), 8);
    assert!(holed.notices[0].to_string().ends_with("off the slab: [4, 3]"));
    let by_hand = floor(BAY, &["columns=[{at: [4.1, 3], size: 0.5}]", grid, &hole(0.1)]).unwrap();
    assert_eq!((by_hand.columns.len(), by_hand.notices.len()), (9, 0));
}
