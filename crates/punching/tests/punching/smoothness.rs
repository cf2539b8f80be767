//! Small changes to seeded random connections, in plain and in stepped slabs.

use base::{Point, plane};
use flatslab_punching::*;
use proptest::prelude::*;

use crate::properties::at_fixed_steel;
use crate::random::{connections, scaled, seeded};
use crate::samples::opening;

/// With no shear reinforcement, and in half of the cases with a thinner or a thicker region.
fn stepped() -> impl Strategy<Value = Connection> {
    let region = (-1.5..1.5, -1.5..1.5, 0.8..4.0, 0.8..4.0, 0.7..1.5);
    (connections(), proptest::option::of(region)).prop_map(|(mut connection, region)| {
        connection.options.concrete_only = true;
        if let Some((x, y, width, height, ratio)) = region {
            let mut section = connection.section;
            section.thickness *= ratio;
            section.depth = section.thickness - 0.04;
            connection.head = None;
            connection.regions.push(Region::new(opening([x, y], [width, height]), section));
        }
        connection
    })
}

fn utilisation(connection: &Connection) -> f64 {
    verdict(connection).unwrap().utilisation
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_centimetre_changes_little(connection in stepped(), angle in 0.0..6.3) {
        let before = utilisation(&connection);
        let shift = |ring: &mut Vec<Point>| {
            ring.iter_mut().for_each(|corner| *corner += Point::from_angle(angle) * 0.01);
        };
        let mut changes = [connection.clone(), connection.clone(), connection];
        shift(&mut changes[0].outline);
        changes[1].openings.iter_mut().for_each(shift);
        changes[2].regions.iter_mut().for_each(|region| shift(&mut region.outline));
        for changed in changes {
            let after = utilisation(&changed);
            prop_assert!((after / before - 1.0).abs() < 0.05, "{before} against {after}");
        }
    }

    #[test]
    fn more_load_never_helps(mut connection in stepped(), factor in 1.0..1.5) {
        connection.options.concrete_only = false;
        let fixed = at_fixed_steel(&connection);
        prop_assert!(utilisation(&scaled(&fixed, factor)) >= utilisation(&fixed));
    }

    #[test]
    fn a_sleeve_never_helps(mut connection in stepped(), with_studs: bool, angle in 0.0..6.3, distance in 0.5..2.0) {
        if with_studs {
            connection.options.concrete_only = false;
            connection = at_fixed_steel(&connection);
        }
        let mut holed = connection.clone();
        let centre = Point::from_angle(angle) * distance;
        prop_assume!(holed.outline.is_empty() || plane::contains(&holed.outline, centre));
        holed.openings.push(opening(centre.into(), [0.15, 0.15]));
        let before = utilisation(&connection);
        let after = utilisation(&holed);
        // A sleeve that displaces a rail gives other steel, which may lie a little better.
        let studs = |connection: &Connection| calculate(connection).unwrap().reinforcement.map(|steel| steel.studs_m);
        let slack = if studs(&connection) == studs(&holed) { 1e-6 } else { 5e-3 };
        prop_assert!(after > before * (1.0 - slack), "{before} against {after}");
    }
}
