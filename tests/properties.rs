//! What must hold on any floor.

use std::f64::consts::FRAC_PI_2;

use base::plane;
use design::model::{Bars, Floor, Load, Method, Probe, Source};
use design::{Options, Point, Results};

use crate::random_floors::Dice;
use crate::reference::assert_near;
use crate::support::in_repository;

const FLOORS: u32 = 10;

fn whole(floor: &Floor) -> Results {
    design::analyze(floor, &Options::default()).unwrap()
}

fn linear(floor: &Floor) -> Results {
    let mut options = Options::default();
    options.linear = true;
    design::analyze(floor, &options).unwrap()
}

fn loads(floor: &mut Floor) -> impl Iterator<Item = &mut Load> {
    floor.load_cases.iter_mut().flat_map(|case| &mut case.loads)
}

fn mirrored(floor: &Floor) -> Floor {
    let mut floor = floor.clone();
    let flip =
        |ring: &mut Vec<Point>| *ring = ring.iter().rev().map(|p| Point::new(-p.x, p.y)).collect();
    flip(&mut floor.slab.outline);
    floor.slab.openings.iter_mut().for_each(|opening| flip(&mut opening.outline));
    floor.columns.iter_mut().for_each(|column| column.at.x *= -1.0);
    for load in loads(&mut floor) {
        match load {
            Load::Patch { over, .. } => flip(over),
            Load::Line { from, to, .. } => (from.x, to.x) = (-from.x, -to.x),
            Load::Point { at, .. } => at.x *= -1.0,
            _ => {}
        }
    }
    floor
}

/// The verdict and utilisation of each column by name, then of the panels by size.
fn verdicts(results: &Results) -> Vec<(String, bool, f64)> {
    let mut columns: Vec<_> = results
        .columns
        .iter()
        .filter_map(|column| {
            column
                .punching
                .as_ref()
                .map(|found| (column.name.clone(), found.passed, found.concrete_utilisation))
        })
        .collect();
    columns.sort_by(|a, b| a.0.cmp(&b.0));
    let mut panels: Vec<_> = results
        .panels
        .iter()
        .map(|panel| (panel.supports.join(" "), panel.passed, panel.utilisation))
        .collect();
    panels.sort_by(|a, b| a.0.cmp(&b.0).then(a.2.total_cmp(&b.2)));
    [columns, panels, vec![("floor".into(), results.passed, 1.0)]].concat()
}

#[test]
fn mirroring_shifting_and_reordering_change_no_verdict() {
    for seed in 0..FLOORS {
        let floor = Dice::new(seed).floor(Method::Grillage);
        let mut reordered = floor.clone();
        reordered.columns.reverse();
        reordered.load_cases.reverse();
        reordered.slab.outline.rotate_left(1);
        let original = verdicts(&whole(&floor));
        for (how, other) in [
            ("mirrored", mirrored(&floor)),
            ("shifted", floor.moved(Point::new(1234.5, -876.1), 0.0)),
            ("reordered", reordered),
        ] {
            let other = verdicts(&whole(&other));
            assert_eq!(original.len(), other.len(), "{seed} {how}");
            for (a, b) in original.iter().zip(&other) {
                assert!(
                    (&a.0, a.1) == (&b.0, b.1) && (a.2 / b.2 - 1.0).abs() < 2e-3,
                    "{seed} {how}: {a:?} {b:?}"
                );
            }
        }
    }
}

#[test]
fn reactions_balance_the_load_and_its_moments() {
    for (seed, method) in
        (0..FLOORS).flat_map(|seed| [(seed, Method::Grillage), (seed, Method::Plate)])
    {
        let floor = Dice::new(seed).floor(method);
        let [(area, moment), (hole, hole_moment)] =
            [&floor.slab.outline, &floor.slab.openings[0].outline]
                .map(|ring| plane::area_and_moment(ring, Point::ZERO));
        let pressure = 25.0 * floor.slab.section.thickness;
        let mut force = 0.0;
        let mut turning = Point::ZERO;
        for column in linear(&floor).columns {
            let case = column.cases["self-weight"];
            force += case.n_kn;
            turning = turning + column.at_m * case.n_kn + Point::new(case.my_knm, -case.mx_knm);
        }
        assert_near(force, pressure * (area - hole), 1e-6);
        assert!(
            turning.distance(pressure * (moment - hole_moment)) < 1e-6 * turning.length(),
            "{seed} {method:?}"
        );
    }
}

/// The largest change, as a share of the largest value, in the columns' `n` and in the probes.
fn change_on_turning(floor: &Floor, angle: f64, keep_axes: bool) -> [f64; 2] {
    let mut turned = floor.moved(Point::new(600.0, 800.0), angle);
    if keep_axes {
        turned.slab.direction = 0.0;
    }
    let [before, after] = [linear(floor), linear(&turned)].map(|results| {
        let forces: Vec<f64> = results
            .columns
            .iter()
            .flat_map(|column| column.cases.values().map(|case| case.n_kn))
            .collect();
        [
            forces,
            results
                .probes
                .iter()
                .flat_map(|probe| probe.cases.values().map(|case| case.w_mm))
                .collect(),
        ]
    });
    [0, 1].map(|k| {
        before[k]
            .iter()
            .zip(&after[k])
            .map(|(a, b)| (a - b).abs() / a.abs().max(1e-3))
            .fold(0.0, f64::max)
    })
}

#[test]
fn a_quarter_turn_changes_no_elastic_result() {
    for seed in 0..FLOORS {
        let mut floor = Dice::new(seed).floor(Method::Grillage);
        floor.probes.push(Probe::new("A", Point::new(7.0, 3.3)));
        assert!(
            change_on_turning(&floor, FRAC_PI_2, true).iter().all(|&change| change < 1e-4),
            "{seed}"
        );
        assert!(
            change_on_turning(&floor, 0.47, false).iter().all(|&change| change < 1e-4),
            "{seed}"
        );
    }
}

#[test]
fn a_plate_turned_27_degrees_and_moved_a_kilometre_changes_by_under_one_percent() {
    for name in ["l-shape", "grid-rigid-columns"] {
        let mut floor = Source::open(in_repository(&format!("tests/reference/floors/{name}.yaml")))
            .unwrap()
            .floor()
            .unwrap();
        floor.analysis.method = Method::Plate;
        floor.probes.push(Probe::new("A", Point::new(3.0, 3.5)));
        let changes = change_on_turning(&floor, 27.0_f64.to_radians(), true);
        println!("{name}: {changes:.4?}");
        assert!(changes.iter().all(|&change| change < 0.01), "{name}: {changes:?}");
    }
}

#[test]
fn at_fixed_steel_more_load_never_lowers_the_worst_utilisation() {
    for seed in 0..FLOORS {
        let mut floor = Dice::new(seed).floor(Method::Grillage);
        floor.reinforcement.base.top = [Some(Bars::new(0.0125, 0.1)); 2];
        floor.reinforcement.base.bottom = [Some(Bars::new(0.01, 0.15)); 2];
        floor.punching.concrete_only = true;
        let mut last = [0.0; 2];
        for factor in [1.0, 1.02, 1.2, 1.5] {
            floor.concrete.unit_weight *= factor;
            for load in loads(&mut floor) {
                if let Load::Area(value)
                | Load::Patch { pressure: value, .. }
                | Load::Line { intensity: value, .. }
                | Load::Point { force: value, .. } = load
                {
                    *value *= factor;
                }
            }
            let results = whole(&floor);
            let worst = [
                results.punching().map(|(_, found)| found.utilisation).fold(0.0, f64::max),
                results.panels.iter().map(|panel| panel.utilisation).fold(0.0, f64::max),
            ];
            assert!(worst[0] > last[0] && worst[1] > last[1], "{seed}: {last:?} then {worst:?}");
            last = worst;
        }
    }
}

#[test]
fn results_do_not_depend_on_the_number_of_threads() {
    let run = |threads: &str| {
        let arguments = ["analyze", "models/office.yaml", "--format", "json"];
        crate::support::command()
            .env("RAYON_NUM_THREADS", threads)
            .args(arguments)
            .output()
            .unwrap()
            .stdout
    };
    let single = run("1");
    assert!(single.len() > 10_000 && single == run("2") && single == run("5"));
}
