//! Strips, walls, beams and columns, by both methods.

use std::f64::consts::FRAC_PI_2;

use model::{Beam, Column, Opening, PlateTheory, Ribs, Shape, WallConnection, Zone};

use super::*;
use crate::Error;
use crate::frames::{ContinuousBeam, column_stiffness};

const BOTH: [Method; 2] = [Method::Grillage, Method::Plate];
const SPAN: f64 = 6.0;
/// EI of a metre of the strip.
const RIGIDITY: f64 = MODULUS.kpa() * 0.008 / 12.0;
const UNIFORM: &[Load] = &[Load::Area(10.0)];

/// 20 cm thick, between walls at its ends. With ν = 0 it is a beam.
fn strip(method: Method) -> Floor {
    let mut floor = slab(Point::new(SPAN, 3.0), 0.2, method, 0.125);
    floor.concrete.poisson = 0.0;
    floor.analysis.theory = PlateTheory::Thin;
    floor.analysis.shear_modulus_ratio = 0.5;
    add_walls(&mut floor, &[1, 3]);
    floor
}

#[test]
fn walls_give_a_beams_deflections() {
    let unit = 10.0 * SPAN.powi(4) / (384.0 * RIGIDITY);
    // A rigid wall of the slab's thickness has the spring 4EI/H, and so takes 1/(1 + H/2L) of the fixed moment.
    for (connection, multiple) in [
        (WallConnection::Pinned, 5.0),
        (WallConnection::Fixed, 1.0),
        (WallConnection::Rigid, 5.0 - 4.0 / 1.25),
    ] {
        for mut floor in BOTH.map(strip) {
            floor.walls.iter_mut().for_each(|wall| wall.connection = connection);
            assert_near(deflection(&floor, UNIFORM, Point::ZERO), multiple * unit, 0.003);
        }
    }
}

#[test]
fn walls_askew_to_the_grid_do_too() {
    for (method, tolerance) in [(Method::Grillage, 0.04), (Method::Plate, 0.003)] {
        for degrees in [10.0_f64, 27.0, 45.0] {
            let floor = strip(method).moved(Point::ZERO, degrees.to_radians());
            let (structure, solution) = solved(&floor, UNIFORM);
            assert_near(solution.balance.reactions, 180.0, 1e-6);
            assert_near(structure.wall_force(0, &solution.reactions), 90.0, 0.002);
            assert_near(
                deflection(&floor, UNIFORM, Point::ZERO),
                50.0 * SPAN.powi(4) / (384.0 * RIGIDITY),
                tolerance,
            );
        }
    }
}

#[test]
fn line_patch_and_point_loads_reach_the_walls_by_the_lever_rule() {
    let wedge = [(-1.0, -1.0), (2.0, -1.0), (2.0, 1.0)].map(Point::from).to_vec();
    let loads = [
        (
            Load::Line { intensity: 4.0, from: Point::new(-1.1, -1.0), to: Point::new(0.4, 1.0) },
            10.0,
            -0.35,
        ),
        (Load::Patch { pressure: 5.0, over: wedge }, 15.0, 1.0),
        (Load::Point { force: 7.0, at: Point::new(1.234, 0.567), size: None }, 7.0, 1.234),
    ];
    for (floor, (load, force, x)) in
        BOTH.map(strip).iter().flat_map(|floor| loads.iter().map(move |load| (floor, load)))
    {
        let (structure, solution) = solved(floor, std::slice::from_ref(load));
        assert_near(structure.wall_force(0, &solution.reactions), force * (0.5 + x / SPAN), 1e-6);
    }
}

#[test]
fn a_strips_cells_hold_its_static_moment_and_its_walls_its_shear() {
    for floor in BOTH.map(strip) {
        let (structure, solution) = solved(&floor, UNIFORM);
        let grid = &structure.layout.grid;
        let cells = structure.cell_moments(&solution.displacements, &Stiffness::ELASTIC);
        let cut: Vec<usize> =
            grid.cells_in(Point::new(1.55, -2.0), Point::new(1.55, 2.0)).collect();
        let x = grid.centre(cut[0]).x;
        let count = cut.len() as f64;
        assert_near(
            cut.iter().map(|&cell| cells[cell].bending.x).sum::<f64>() / count,
            5.0 * (9.0 - x * x),
            0.003,
        );
        assert_near(
            cut.iter().map(|&cell| cells[cell].shear.x).sum::<f64>() / count,
            -10.0 * x,
            0.01,
        );
    }
}

#[test]
fn ribs_and_zones_bring_their_own_stiffness_and_weight() {
    for mut floor in BOTH.map(strip) {
        // A T of 60 x 5 over 10 x 25 cm: area 0.055 m², I = 4.4328e-4 m⁴; 0.12639 m³ of concrete in a m².
        let mut section = model::Section::solid(0.3);
        section.ribs = Some(Ribs::new(0.6, 0.1, 0.05));
        floor.slab.zones.push(Zone::new(
            "ribbed",
            plane::rectangle(Point::ZERO, Point::splat(9.0)),
            section,
        ));
        let expected =
            5.0 * 25.0 * 0.12639 * SPAN.powi(4) / (384.0 * MODULUS.kpa() * 4.4328e-4 / 0.6);
        assert_near(deflection(&floor, &[Load::SelfWeight], Point::ZERO), expected, 0.003);
    }
}

#[test]
fn a_beam_and_its_flange_bend_as_one_t() {
    for method in BOTH {
        // The slab is exactly the flange: 0.2 + 2 × 0.07 × 6 m. The T has I = 6.7582e-3 m⁴.
        let mut floor = slab(Point::new(SPAN, 1.04), 0.1, method, 0.125);
        floor.concrete.poisson = 0.0;
        floor.analysis.theory = PlateTheory::Thin;
        add_walls(&mut floor, &[1, 3]);
        let from = Point::new(-3.0, 0.0);
        let to = Point::new(3.0, 0.0);
        floor.beams.push(Beam::new("V", from, to, 0.2, 0.6));
        let (structure, solution) = solved(&floor, &[Load::Line { intensity: 20.0, from, to }]);
        let sag = structure.samples([Point::ZERO]).deflections(&solution.displacements)[0];
        assert_near(sag, 100.0 * SPAN.powi(4) / (384.0 * MODULUS.kpa() * 6.7582e-3), 0.005);
        let forces = structure.beam_forces(&solution.displacements, &Stiffness::ELASTIC);
        assert_near(
            forces.iter().map(|each| each.moments[0]).fold(0.0, f64::max),
            20.0 * SPAN * SPAN / 8.0,
            0.005,
        );
    }
}

#[test]
fn the_first_frequency_is_a_simple_beams() {
    for floor in BOTH.map(strip) {
        let structure = Structure::new(&floor, MODULUS).unwrap();
        let factored = structure.factor(Stiffness::ELASTIC).unwrap();
        let found = factored.first_frequency(&structure.loading(UNIFORM));
        assert_near(
            found.unwrap(),
            FRAC_PI_2 / SPAN.powi(2) * (RIGIDITY * 9.81 / 10.0).sqrt(),
            0.003,
        );
    }
}

#[test]
fn an_imposed_curvature_gives_a_circular_arc() {
    for floor in BOTH.map(strip) {
        let structure = Structure::new(&floor, MODULUS).unwrap();
        let along_x = vec![[[1e-3], [0.0]]; structure.layout.grid.cell_count()];
        let loading = structure
            .imposed(structure.by_section(&along_x, &[]).as_flattened(), &Stiffness::ELASTIC);
        let solution =
            structure.factor(Stiffness::ELASTIC).unwrap().solve(&[&loading]).unwrap().remove(0);
        assert_near(
            structure.samples([Point::ZERO]).deflections(&solution.displacements)[0],
            1e-3 * SPAN * SPAN / 8.0,
            1e-6,
        );
    }
}

#[test]
fn a_part_that_an_opening_cuts_loose_is_a_mechanism() {
    for mut floor in BOTH.map(strip) {
        floor
            .slab
            .openings
            .push(Opening::new("joint", plane::rectangle(Point::ZERO, Point::new(1.0, 5.0))));
        assert!(matches!(Structure::new(&floor, MODULUS), Err(Error::Mechanism { .. })));
    }
}

#[test]
fn a_columns_spring_turns_with_it() {
    let mut column = Column::new("P", Point::new(7.0, 3.0), Shape::Rectangle(Point::new(0.6, 0.2)));
    assert_near(column_stiffness(&column, 0), 4.0 / 3.0 * 0.2 * 0.216 / 12.0, 1e-9);
    column.rotation = FRAC_PI_2;
    column.storey.far_end = model::FarEnd::Pinned;
    assert_near(column_stiffness(&column, 0), 3.0 / 3.0 * 0.6 * 0.008 / 12.0, 1e-9);
}

#[test]
fn three_equal_spans_have_the_tabulated_moments_and_reactions() {
    let beam = ContinuousBeam {
        stations: vec![0.0, 0.0, 5.0, 10.0, 15.0, 15.0],
        springs: vec![0.0; 4],
        rigidity: 1.0,
    };
    let loaded = beam.under(vec![1.0; 5]);
    assert_near(loaded.end_moments(1)[1], -0.1 * 25.0, 1e-9);
    assert_near(loaded.peak_moment(1), 0.08 * 25.0, 1e-9);
    assert_near(loaded.reaction(1), 1.1 * 5.0, 1e-9);
    assert_near(loaded.deflection_parts(1).iter().sum(), 0.00677 * 625.0, 1e-3);
}
