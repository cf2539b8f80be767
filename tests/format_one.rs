//! Model format 1 is released: its frozen sample must always read the same.

use base::shear::{ShearKind, ShearLayout};
use base::{Code, Point};
use model::*;

use crate::support::{flatslab, in_repository};

const SAMPLE: &str = "tests/samples/format-1.yaml";

fn sample() -> Source {
    Source::open(in_repository(SAMPLE)).unwrap()
}

#[track_caller]
fn assert_near<const N: usize>(found: [f64; N], expected: [f64; N]) {
    assert!(
        found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-9),
        "{found:?} is not {expected:?}"
    );
}

#[test]
fn its_materials_and_slab_read_as_written() {
    let Floor { code, concrete, steel, slab, .. } = sample().floor().unwrap();
    let fibres = concrete.fibres.unwrap();
    assert_eq!(
        (code, concrete.aggregate, fibres.shape),
        (Code::Nbr2014, Aggregate::Basalt, FibreShape::Crimped)
    );
    assert_near(
        [concrete.fck, concrete.modulus.unwrap(), steel.fyk].map(|s| s.mpa()),
        [35.0, 29e3, 600.0],
    );
    assert_near(
        [concrete.poisson, concrete.unit_weight, concrete.aggregate_size],
        [0.15, 24.0, 0.016],
    );
    assert_near(
        [fibres.dosage, fibres.aspect, fibres.length].map(Option::unwrap),
        [40.0, 65.0, 0.05],
    );
    assert_near(<[_; 2]>::from(fibres.residual.unwrap()).map(|s| s.mpa()), [3.5, 3.0]);
    let ribs = slab.section.ribs.unwrap();
    assert_near(
        [slab.section.thickness, slab.cover, ribs.spacing, ribs.width, ribs.topping],
        [0.3, 0.03, 0.8, 0.15, 0.075],
    );
    assert_eq!(slab.zones[0].section, Section::solid(0.32));
    assert_near(
        [slab.zones[1].section.thickness, slab.zones[1].section.ribs.unwrap().width],
        [0.3, 0.12],
    );
}

#[test]
fn its_supports_read_as_written() {
    let Floor { columns, walls, beams, .. } = sample().floor().unwrap();
    let names: Vec<&str> = columns.iter().map(|column| column.name.as_str()).collect();
    assert_eq!(names, ["G1", "G2", "G3", "G4", "G5", "G6", "G7", "G8", "L1", "T1", "S1"]);
    let [first, round, l, triangle, pin] = [0, 4, 8, 9, 10].map(|index| &columns[index]);
    assert_near([first.at.x, first.at.y, l.at.x, l.at.y], [0.2, 0.25, 17.78, 0.22]);
    assert_near(
        [first, round, triangle].map(|c| c.head.as_ref().unwrap().thickness),
        [0.3, 0.45, 0.4],
    );
    assert_eq!(
        (&round.shape, round.head.as_ref().unwrap().kind),
        (&Shape::Circle(0.5), HeadKind::Capital)
    );
    assert_eq!(
        (triangle.connection, pin.connection),
        (ColumnConnection::Point, ColumnConnection::Pinned)
    );
    let storeys = [first, l, pin]
        .map(|c| (c.storey.below, c.storey.above, c.storey.far_end, c.storey.stiffness_factor));
    assert_eq!(
        storeys,
        [
            (Some(3.2), Some(2.8), FarEnd::Pinned, 0.8),
            (Some(4.0), None, FarEnd::Fixed, 1.0),
            (Some(3.2), None, FarEnd::Pinned, 0.8),
        ]
    );
    let steel = round.shear_steel.as_ref().unwrap();
    assert_eq!(
        (steel.system.kind, steel.system.layout, steel.per_ring, steel.rings),
        (ShearKind::Stirrups, ShearLayout::Cross, Some(16), 4)
    );
    assert_near(
        [steel.system.angle.to_degrees(), steel.bar.unwrap(), steel.first, steel.spacing],
        [60.0, 0.008, 0.1, 0.15],
    );
    assert_eq!(
        (walls.len(), walls[0].connection, walls[4].connection),
        (5, WallConnection::Fixed, WallConnection::Rigid)
    );
    assert_eq!((walls[4].name.as_str(), walls[4].to), ("C1-4", Point::new(13.9, 7.9)));
    assert_near([beams[0].width, beams[0].depth, beams[0].torsion_factor], [0.2, 0.6, 0.1]);
}

#[test]
fn its_loads_and_steel_read_as_written() {
    let Floor { load_cases, combinations, reinforcement, .. } = sample().floor().unwrap();
    let [_, finishes, storage, wind] = &load_cases[..] else { panic!("{load_cases:?}") };
    assert!(
        matches!(finishes.loads[0], Load::Area(pressure) if (pressure - 0.980_665).abs() < 1e-9)
    );
    assert_eq!(
        finishes.loads[2],
        Load::Line { intensity: 5.0, from: Point::new(3.0, 1.0), to: Point::new(3.0, 5.0) }
    );
    assert_eq!(
        (finishes.applied_at, storage.occupancy, storage.pattern),
        (Some(60.0), Occupancy::Storage, false)
    );
    assert_eq!(wind.loads, [Load::AtColumn { column: 4, n: 4.0, mx: -3.0, my: 12.0 }]);
    assert_eq!(
        combinations,
        [Combination::new("heavy", LimitState::Ultimate, vec![1.35, 1.35, 1.5, 0.9])]
    );
    assert_eq!(reinforcement.base.bottom, [Some(Bars::new(0.016, 0.4)); 2]);
    assert_eq!(reinforcement.zones[0].layers.top[1], Some(Bars::new(0.01, 0.125)));
    assert_eq!(reinforcement.zones[0].outline[0], Point::new(4.5, 5.0));
    assert_near([reinforcement.extra_top, reinforcement.extra_bottom], [0.25, 0.1]);
}

#[test]
fn its_options_read_as_written() {
    let Floor { punching_code, punching, deflection: d, analysis, prices, optimize, .. } =
        sample().floor().unwrap();
    assert_eq!(
        (punching_code, punching.level, punching.system.kind),
        (Some(Code::Ec2_2004), Some(2), ShearKind::Stirrups)
    );
    assert!(
        punching.global_stability
            && punching.face_bonus
            && d.rare_total
            && analysis.full_edge_bars
            && optimize.camber
    );
    assert_near(
        [punching.parameters["gamma_c"], d.loaded_at, d.exponent, d.humidity, d.spans[0].span],
        [1.45, 21.0, 3.0, 0.7, 6.5],
    );
    assert_near(
        [d.construction_load, d.crack_width_limit, d.least_frequency].map(Option::unwrap),
        [2.0, 0.0004, 4.0],
    );
    assert_eq!(
        (d.camber, d.fittings[0].kind, d.fittings[1].kind),
        (Camber::Given(0.01), FittingKind::Masonry, FittingKind::FlatFloor)
    );
    assert_eq!(
        (analysis.method, analysis.theory, analysis.spacing),
        (Method::Plate, PlateTheory::Thin, Some(0.5))
    );
    assert_near([analysis.shear_modulus_ratio, analysis.inertia_factor], [0.2, 0.9]);
    let cost = prices.unwrap().cost.unwrap();
    assert_eq!(
        (cost.steel, cost.studs, cost.formwork),
        (vec![(Some(0.01), 8.0), (None, 7.0)], Some(20.0), 60.0)
    );
    assert_eq!(
        (optimize.thickness, optimize.extra_top),
        (vec![0.26, 0.28, 0.3, 0.32], vec![0.0, 0.25])
    );
}

#[test]
fn it_is_written_back_without_loss() {
    let written = Source::parse(SAMPLE, &sample().to_yaml()).unwrap();
    assert_eq!(written.floor(), sample().floor());
}

#[test]
fn it_is_analysed_by_both_methods() {
    for method in ["grillage", "plate"] {
        let run = flatslab(["analyze", SAMPLE, "--method", method, "--format", "json"]);
        assert_eq!(run.json()["columns"].as_array().unwrap().len(), 11);
    }
}
