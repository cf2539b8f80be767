//! Limits are NBR 6118's table 13.3.

use base::{Point, Stress, plane};
use layout::SupportLayout;
use model::{Camber, Column, Fitting, FittingKind, FittingPlace, Floor, Shape};

use crate::{Deflections, PanelResult, check_panel};

fn bay() -> Floor {
    let outline = plane::rectangle(Point::new(4.0, 3.0), Point::new(8.0, 6.0));
    let mut floor = Floor::new(outline.clone(), 0.2, Stress::from_mpa(30.0));
    floor.columns.extend(outline.into_iter().map(|at| Column::new("P", at, Shape::Circle(0.4))));
    floor
}

fn samples() -> Vec<Point> {
    (0..=32).flat_map(|i| (0..=24).map(move |j| Point::new(i.into(), j.into()) / 4.0)).collect()
}

/// The 8 x 6 m bay sagging as a sine along x: 30 mm in all, 12 mm of it after any fitting.
fn checked(floor: &Floor) -> PanelResult {
    let points = samples();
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
        transient: None,
        creep: vec![1.5; points.len()],
        estimate: None,
        after_fittings: vec![sag(12.0); floor.deflection.fittings.len()],
    };
    let code = codes::floor_code(floor.code, &floor.concrete, &floor.steel).unwrap();
    check_panel(
        floor,
        code.as_ref(),
        &SupportLayout::of(floor).panels(floor, &points)[0],
        &points,
        &deflections,
    )
}

#[test]
fn camber_is_proposed_and_counts_only_when_asked_for() {
    let mut floor = bay();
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
    let mut floor = bay();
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
