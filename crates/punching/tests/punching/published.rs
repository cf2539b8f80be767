//! Worked examples from outside the project.

use base::{Code, Stress};
use flatslab_punching::CheckName::{Control, Face, Outer, Reinforced};
use flatslab_punching::*;

use crate::samples::*;

/// Ferreira (2005), recomputed without the misprints in u* and in the corner's Wp.
#[test]
fn ferreira_s_columns() {
    let mut interior =
        column(Code::Nbr2003, [0.4, 0.4], (0.16, 0.1275, 0.0144), [542.78, -6.86, 2.52]);
    interior.shear_steel = studs(7.5, 0.06, 0.095, 3);
    let mut edge = column(Code::Nbr2003, [0.3, 0.4], (0.16, 0.1294, 0.0053), [194.88, 0.0, 60.48]);
    edge.outline = slab(-0.15, -50.0);
    edge.shear_steel = studs(5.3, 0.06, 0.095, 3);
    let mut corner =
        column(Code::Nbr2003, [0.3, 0.3], (0.16, 0.1275, 0.0089), [95.62, -15.26, 40.46]);
    corner.outline = slab(-0.15, -0.15);
    corner.shear_steel = studs(2.17, 0.06, 0.095, 3);
    let examples = [
        (interior, Position::Interior, [2.8446, 3.2022, 1.3725, 1.0274, 1.9247, 0.91111]),
        (edge, Position::Edge, [3.6009, 1.513, 1.0265, 0.7333, 2.2607, 0.65524]),
        (corner, Position::Corner, [4.5706, 0.70055, 1.3076, 0.87519, 2.1735, 0.68599]),
    ];
    for (connection, position, expected) in examples {
        let result = check(&connection).unwrap();
        let [face, control, reinforced, outer] =
            [Face, Control, Reinforced, Outer].map(|name| result.check(name).unwrap());
        let found = [
            face.demand_mpa,
            control.perimeter_m,
            control.demand_mpa,
            control.resistance_mpa,
            reinforced.resistance_mpa,
            outer.demand_mpa,
        ];
        for (found, expected) in found.into_iter().zip(expected) {
            assert_near(found, expected, 0.001);
        }
        assert_eq!((result.position, result.passed), (position, true));
    }
}

/// CSI's SAFE verification example RC-PN-001: 193 psi against 158 psi.
#[test]
fn safe_s_aci_example() {
    let mut connection =
        column(Code::Aci2008, [0.3048, 0.9144], (0.254, 0.2159, 0.01), [842.72, 35.660, 33.202]);
    connection.fck = Stress::from_mpa(27.579);
    let control = made(&connection, Control);
    assert_near(control.demand_mpa, 1.3307, 0.002);
    assert_near(control.resistance_mpa, 1.0894, 0.005);
}

/// Column B2 of the Joint Research Centre's report EUR 26566.
#[test]
fn jrc_s_eurocode_example() {
    let mut connection =
        column(Code::Ec2_2004, [0.5, 0.5], (0.21, 0.164, 0.0083), [705.0, 0.0, 0.0]);
    connection.fck = Stress::from_mpa(25.0);
    connection.beta = Some(1.15);
    let control = made(&connection, Control);
    assert_near(control.perimeter_m, 4.061, 0.001);
    assert_near(control.demand_mpa, 1.22, 0.005);
    assert_near(control.resistance_mpa, 0.66, 0.005);
}

/// The stud area in each ring of Calixto's (2016) column P7, its forces held, as the concrete,
/// the thickness and the column grow. He interpolates fywd up to 36 cm where the code has 35.
#[test]
fn calixto_s_stud_areas() {
    let variants = [
        (30.0, 0.25, 0.40, 4.44),
        (35.0, 0.25, 0.40, 4.05),
        (40.0, 0.25, 0.40, 3.71),
        (45.0, 0.25, 0.40, 3.39),
        (30.0, 0.26, 0.40, 3.81),
        (30.0, 0.27, 0.40, 3.25),
        (30.0, 0.28, 0.40, 2.74),
        (30.0, 0.25, 0.45, 4.08),
        (30.0, 0.25, 0.50, 3.72),
        (30.0, 0.25, 0.55, 3.37),
    ];
    for (fck, h, side, published) in variants {
        let d = h - 0.041;
        let mut connection =
            column(Code::Nbr2014, [side; 2], (h, d, 0.01604 * 0.209 / d), [995.9, -11.7, 9.2]);
        connection.fck = Stress::from_mpa(fck);
        connection.shear_steel = studs(4.44, 0.10, 0.13, 4);
        let required =
            check(&connection).unwrap().reinforcement.unwrap().required_per_ring_cm2.unwrap();
        assert_near(required, published, 0.015);
    }
}
