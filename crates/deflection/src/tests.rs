//! Spans are read off each drawing; limits are NBR 6118's table 13.3.

use base::{Point, Stress, plane};
use model::{Camber, Column, Fitting, FittingKind, FittingPlace, Floor, Shape, Wall};

use crate::*;

fn floor(outline: &[(f64, f64)], columns: &[(f64, f64)], walls: &[[(f64, f64); 2]]) -> Floor {
    let mut floor =
        Floor::new(outline.iter().map(|&p| p.into()).collect(), 0.2, Stress::from_mpa(30.0));
    floor.columns.extend(columns.iter().map(|&at| Column::new("P", at.into(), Shape::Circle(0.4))));
    floor.walls.extend(walls.iter().map(|&[from, to]| Wall::new("W", from.into(), to.into(), 0.2)));
    floor
}

fn samples(floor: &Floor) -> Vec<Point> {
    let lattice =
        (0..=80).flat_map(|i| (0..=80).map(move |j| Point::new(i.into(), j.into()) / 4.0));
    lattice.filter(|&p| plane::covers(&floor.slab.outline, p, 1e-9)).collect()
}

/// Each panel's initial and span, such as `L6`. Every sample off the walls must be in some panel.
fn spans(floor: &Floor) -> String {
    let points = samples(floor);
    let panels = find_panels(floor, &points, 6.0);
    let on_wall = |p: Point| {
        floor.walls.iter().any(|wall| plane::distance_to_segment(p, wall.from, wall.to) == 0.0)
    };
    let is_placed = |sample: usize| panels.iter().any(|panel| panel.samples.contains(&sample));
    assert!((0..points.len()).all(|sample| is_placed(sample) || on_wall(points[sample])));
    panels
        .iter()
        .map(|panel| format!("{}{}", &panel.name[..1], (panel.span * 100.0).round() / 100.0))
        .collect::<Vec<_>>()
        .join(" ")
}

const BAY: &[(f64, f64)] = &[(0.0, 0.0), (8.0, 0.0), (8.0, 6.0), (0.0, 6.0)];

#[test]
fn a_bay_has_its_shorter_span_and_a_cantilever_twice_its_length() {
    let outline = [(0.0, 0.0), (15.0, 0.0), (15.0, 6.5), (0.0, 6.5)];
    assert_eq!(
        spans(&floor(&outline, &[BAY, &[(13.0, 0.0), (13.0, 6.0)]].concat(), &[])),
        "L6 L5 C4 C4.12"
    );
}

#[test]
fn a_notch_is_no_panel() {
    let outline = [(0.0, 0.0), (12.0, 0.0), (12.0, 6.0), (6.0, 6.0), (6.0, 12.0), (0.0, 12.0)];
    assert_eq!(
        spans(&floor(&outline, &[&outline[..], &[(6.0, 0.0), (0.0, 6.0)]].concat(), &[])),
        "L6 L6 L6"
    );
}

#[test]
fn columns_off_their_lines_still_make_four_bays() {
    let outline = [(0.0, 0.0), (13.0, 0.0), (13.0, 13.0), (0.0, 13.0)];
    let columns = [
        (0.3, 0.2),
        (6.2, 0.5),
        (12.6, 0.3),
        (0.4, 6.8),
        (6.9, 6.3),
        (12.8, 6.6),
        (0.2, 12.7),
        (6.4, 12.5),
        (12.7, 12.8),
    ];
    let floor = floor(&outline, &columns, &[]);
    let panels = find_panels(&floor, &samples(&floor), 6.0);
    assert!(
        panels.len() == 4 && panels.iter().all(|panel| (5.8..6.6).contains(&panel.span)),
        "{}",
        spans(&floor)
    );
}

#[test]
fn a_slab_spans_between_facing_walls_however_narrow_it_is() {
    let outline = [(0.0, 0.0), (6.0, 0.0), (6.0, 2.0), (0.0, 2.0)];
    let sides = [
        [outline[1], outline[2]],
        [outline[3], outline[0]],
        [outline[0], outline[1]],
        [outline[2], outline[3]],
    ];
    assert_eq!(spans(&floor(&outline, &[], &sides[..2])), "L6");
    assert_eq!(spans(&floor(&outline, &[], &sides)), "L2");
    assert_eq!(spans(&floor(&outline, &[], &sides[2..3])), "C4");
}

#[test]
fn a_balcony_that_ends_at_a_column_is_one_cantilever() {
    let outline = [(0.0, 0.0), (16.0, 0.0), (16.0, 6.0), (8.25, 6.0), (8.25, 7.5), (0.0, 7.5)];
    assert_eq!(
        spans(&floor(&outline, &[BAY, &[(16.0, 0.0), (16.0, 6.0)]].concat(), &[])),
        "L6 L6 C3"
    );
}

/// The 8 x 6 m bay sagging as a sine along x: 30 mm in all, 12 mm of it after any fitting.
fn checked(floor: &Floor) -> PanelResult {
    let points = samples(floor);
    let sag = |mm: f64| {
        points
            .iter()
            .map(|p| mm / 1e3 * (std::f64::consts::PI * p.x / 8.0).sin())
            .collect::<Vec<_>>()
    };
    let deflections = Deflections {
        elastic: sag(8.0),
        immediate: sag(12.0),
        long_term: sag(30.0),
        if_strong: sag(25.0),
        if_weak: sag(40.0),
        variable: sag(5.0),
        after_fittings: vec![sag(12.0); floor.deflection.fittings.len()],
    };
    let code = codes::floor_code(floor.code, &floor.concrete, &floor.steel).unwrap();
    check_panel(floor, code.as_ref(), &find_panels(floor, &points, 6.0)[0], &points, &deflections)
}

#[test]
fn camber_is_proposed_and_counts_only_when_asked_for() {
    let mut floor = floor(BAY, BAY, &[]);
    let bare = checked(&floor);
    assert_eq!(
        (bare.passed, bare.checks[0].limit_mm, bare.proposed_camber_mm),
        (false, 24.0, Some(6.0))
    );
    floor.deflection.camber = Camber::Auto;
    assert!(checked(&floor).passed);
    floor.deflection.camber = Camber::Given(0.018);
    assert!(checked(&floor).checks.iter().any(|check| check.name == "camber" && !check.passed));
}

#[test]
fn each_fitting_has_its_limit() {
    let mut floor = floor(BAY, BAY, &[]);
    let kinds = [
        FittingKind::Masonry,
        FittingKind::LightPartition,
        FittingKind::FlatFloor,
        FittingKind::GluedCeiling,
        FittingKind::HungCeiling,
    ];
    floor.deflection.fittings.extend(kinds.map(|kind| Fitting::new("F", kind, 60.0)));
    floor.deflection.fittings[1].place =
        FittingPlace::Along(Point::new(0.0, 3.0), Point::new(8.0, 3.0));
    let found: Vec<String> = checked(&floor)
        .checks
        .iter()
        .map(|check| format!("{} {:.1} {}", check.name, check.limit_mm, check.passed))
        .collect();
    let expected = [
        "appearance 24.0 false",
        "vibration 17.1 true",
        "masonry 10.0 false",
        "masonry_rotation 5.1 false",
        "light_partition 25.0 true",
        "flat_floor 10.0 false",
        "flat_floor_total 17.1 false",
        "glued_ceiling 17.1 true",
        "hung_ceiling 34.3 true",
    ];
    assert_eq!(found, expected);
}
