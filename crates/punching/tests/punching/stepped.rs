//! Perimeters that cross slab of different depths, and sections from edge to edge. Expected values
//! are worked out here from NBR 6118 (19.5.3.2) and EN 1992-1-1 (6.2.2).

use std::f64::consts::PI;

use base::{Code, Point};
use flatslab_punching::CheckName::*;
use flatslab_punching::*;

use crate::arithmetic::evaluate;
use crate::samples::{assert_near, column, made, opening, slab};

const THIN: (f64, f64, f64) = (0.22, 0.18, 0.015);
const THICK: (f64, f64, f64) = (0.40, 0.36, 0.008);

fn region([west, south, east, north]: [f64; 4], (h, d, rho): (f64, f64, f64)) -> Region {
    let corners = [(west, south), (east, south), (east, north), (west, north)];
    Region::new(corners.map(Point::from).to_vec(), Section::new(h, d, [rho; 2]))
}

/// A 40 cm column with 900 kN, and no shear reinforcement.
fn bare(code: Code, section: (f64, f64, f64), regions: Vec<Region>) -> Connection {
    let mut connection = column(code, [0.4, 0.4], section, [900.0, 0.0, 0.0]);
    connection.options.concrete_only = true;
    connection.regions = regions;
    connection
}

/// τRd1 d in C30, in kN/m.
fn per_metre((_, d, rho): (f64, f64, f64)) -> f64 {
    130.0 * (1.0 + (0.2 / d).sqrt()).min(2.0) * (3000.0 * rho).cbrt() * d
}

fn utilisation(connection: &Connection) -> f64 {
    verdict(connection).unwrap().utilisation
}

#[test]
fn a_drop_on_one_quadrant_deepens_two_sides_and_one_arc() {
    let connection = bare(Code::Nbr2023, THIN, vec![region([-0.2, -0.2, 2.0, 2.0], THICK)]);
    let control = made(&connection, Control);
    let thick = 0.8 + PI * 0.36;
    let thin = 0.8 + 3.0 * PI * 0.18;
    assert_near(control.segments[0].length_m, thick, 1e-3);
    assert_near(control.segments[1].length_m, thin, 1e-3);
    let resistance = thick * per_metre(THICK) + thin * per_metre(THIN);
    assert_near(control.utilisation, 900.0 / resistance, 1e-3);
}

#[test]
fn every_step_of_a_sum_can_be_redone_by_hand() {
    for &code in Code::ALL {
        let mut connection = bare(code, THICK, vec![region([0.22, -2.0, 3.0, 2.0], THIN)]);
        connection.options.concrete_only = false;
        connection.combinations[0].n = 1400.0;
        let result = check(&connection).unwrap();
        assert_eq!(result.check(Control).unwrap().segments.len(), 2, "{code}");
        for step in result.checks.iter().flat_map(|check| &check.steps) {
            if !step.formula.is_empty() {
                assert_near(evaluate(&step.numbers), step.value, 2e-3);
            }
        }
    }
}

#[test]
fn a_drop_panel_is_the_same_as_a_head_a_region_or_four_recesses() {
    for &code in Code::ALL {
        let drop = region([-1.2, -1.2, 1.2, 1.2], THICK);
        let mut as_head = bare(code, THIN, Vec::new());
        as_head.head =
            Some(Head::drop_panel(Footprint::Polygon(drop.outline.clone()), drop.section));
        as_head.spans = Some([7.0; 2]);
        let around = [
            [-9.0, -9.0, 9.0, -1.2],
            [-9.0, 1.2, 9.0, 9.0],
            [-9.0, -1.2, -1.2, 1.2],
            [1.2, -1.2, 9.0, 1.2],
        ];
        let as_recesses = bare(code, THICK, around.map(|side| region(side, THIN)).to_vec());
        for mut other in [bare(code, THIN, vec![drop]), as_recesses] {
            other.spans = as_head.spans;
            for name in [Control, RimControl] {
                assert_near(made(&other, name).utilisation, made(&as_head, name).utilisation, 1e-4);
            }
        }
    }
}

#[test]
fn the_slab_beside_a_band_is_checked_beyond_its_width() {
    let connection = bare(Code::Nbr2023, THIN, vec![region([-20.0, -0.9, 20.0, 0.9], THICK)]);
    let resistance = 2.0 * 1.8 * per_metre(THICK) + (0.8 + 4.0 * PI * 0.18) * per_metre(THIN);
    assert_near(made(&connection, RimControl).utilisation, 900.0 / resistance, 5e-3);
}

#[test]
fn only_the_common_depth_resists_at_a_step_in_level() {
    let mut lowered = region([0.2, -9.0, 9.0, 9.0], THICK);
    lowered.level = -0.18;
    let control = made(&bare(Code::Nbr2023, THICK, vec![lowered]), Control);
    let across = 0.4 + 2.0 * PI * 0.18;
    let rest = 1.2 + 2.0 * PI * 0.36;
    let resistance = across * per_metre((0.22, 0.18, 0.008)) + rest * per_metre(THICK);
    assert_near(control.utilisation, 900.0 / resistance, 5e-3);
}

/// From beyond the column's far face to five metres away, a centimetre at a time.
#[test]
fn a_recess_moves_away_smoothly() {
    for code in [Code::Nbr2023, Code::Ec2_2004, Code::Aci2019, Code::Mc2010] {
        let at = |cm: i32| {
            let recess = region([f64::from(cm) / 100.0, -1.5, 9.0, 1.5], (0.28, 0.24, 0.012));
            let mut connection = bare(code, THICK, vec![recess]);
            connection.combinations[0].n = 500.0;
            connection.combinations[0].my = 60.0;
            utilisation(&connection)
        };
        let found: Vec<f64> = (-100..560).map(at).collect();
        for (pair, cm) in found.windows(2).zip(-100..) {
            assert!((pair[1] / pair[0] - 1.0).abs() < 0.05, "{code} at {cm} cm: {pair:?}");
        }
    }
}

#[test]
fn a_section_from_edge_to_edge_is_checked_as_a_beam() {
    let mut connection =
        column(Code::Ec2_2004, [0.4, 0.4], (0.22, 0.18, 0.005), [150.0, 0.0, 30.0]);
    connection.outline = opening([9.7, 0.0], [20.0, 1.2]);
    let control = made(&connection, Control);
    assert_eq!(control.clause, "6.2.2(1)");
    assert_near(control.demand_mpa, 0.150 / (1.2 * 0.18), 1e-3);
    assert_near(control.resistance_mpa, 0.12 * 2.0 * 15.0_f64.cbrt(), 1e-6);
}

/// ACI 318-19, table 22.5.5.1(c): far below the two-way stress, so the longer section governs.
#[test]
fn a_walkway_is_checked_as_a_beam_where_a_closed_perimeter_fits() {
    let mut connection = column(Code::Aci2019, [0.4, 0.4], (0.22, 0.18, 0.008), [300.0, 0.0, 0.0]);
    connection.outline = opening([0.0, 0.0], [40.0, 2.4]);
    let resistance = 0.75 * 0.66 * 0.2 * 30.0_f64.sqrt();
    assert_near(made(&connection, Control).utilisation, 0.3 / (4.8 * 0.18) / resistance, 1e-3);
}

#[test]
fn an_edge_behind_a_wall_is_not_free() {
    let mut connection = bare(Code::Nbr2023, THIN, Vec::new());
    let endless = utilisation(&connection);
    connection.outline = slab(-1.0, -1.0);
    assert!(utilisation(&connection) > 1.05 * endless);
    connection.walls = vec![opening([-0.9, 9.0], [0.2, 20.0]), opening([9.0, -0.9], [20.0, 0.2])];
    assert_near(utilisation(&connection), endless, 1e-9);
}

#[test]
fn an_l_round_a_shaft_loses_only_the_side_toward_it() {
    let corners = [(0.0, 0.0), (1.2, 0.0), (1.2, 0.2), (0.2, 0.2), (0.2, 1.2), (0.0, 1.2)];
    let mut connection = bare(Code::Nbr2023, THIN, Vec::new());
    connection.support = Support::Column(Footprint::Polygon(corners.map(Point::from).to_vec()));
    connection.openings = vec![opening([1.1, 1.1], [1.8, 1.8])];
    let length = made(&connection, Control).perimeter_m;
    // The two outer faces and their arc at least, and at most the two ends with theirs.
    assert!((2.4 + PI * 0.18..2.8 + 3.0 * PI * 0.18).contains(&length), "{length}");
}
