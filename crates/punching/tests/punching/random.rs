//! Seeded random connections of every shape, place and code.

use std::f64::consts::{FRAC_PI_2, TAU};

use base::shear::{ShearKind, ShearLayout};
use base::{Code, Point, Stress, plane};
use flatslab_punching::*;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::samples::{opening, slab};

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(6118),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    }
}

fn footprints() -> impl Strategy<Value = Footprint> {
    (0..6u8, 0.25..0.9, 0.25..0.6, 0.0..TAU).prop_map(|(kind, a, b, angle): (u8, f64, f64, f64)| {
        let ring = match kind {
            0 => return Footprint::Circle { centre: Point::ZERO, diameter: a },
            1 => [
                (0.0, 0.0),
                (a + 0.2, 0.0),
                (a + 0.2, 0.2),
                (0.2, 0.2),
                (0.2, b + 0.2),
                (0.0, b + 0.2),
            ]
            .map(Point::from)
            .to_vec(),
            2 => plane::rectangle(Point::ZERO, Point::new(a, b))
                .into_iter()
                .map(|p| Point::from_angle(angle).rotate(p))
                .collect(),
            _ => plane::rectangle(Point::ZERO, Point::new(a, b)),
        };
        let centre = plane::centroid(&ring);
        Footprint::Polygon(ring.into_iter().map(|corner| corner - centre).collect())
    })
}

/// The slab's outline around a support that reaches `low` toward the south-west.
fn outline(kind: u8, low: Point, gap: Point) -> Vec<Point> {
    let Point { x, y } = low - gap;
    let corners = match kind {
        0 | 1 => return Vec::new(),
        2 | 3 => return slab(x, -50.0),
        4 | 5 => return slab(x, y),
        // A re-entrant corner, then a corner of 120°.
        6 => vec![(x, y), (x, -50.0), (50.0, -50.0), (50.0, 50.0), (-50.0, 50.0), (-50.0, y)],
        _ => vec![(x, y), (50.0, y), (50.0, 50.0), (x - 28.9, 50.0)],
    };
    corners.into_iter().map(Point::from).collect()
}

pub fn connections() -> impl Strategy<Value = Connection> {
    let gap = || prop_oneof![3 => Just(0.0), 1 => -0.1..0.0, 2 => 0.0..1.2];
    let place = (
        footprints(),
        0..8u8,
        gap(),
        gap(),
        proptest::option::weighted(0.35, (0.7..1.4, -0.1..1.2, 0.2..0.7)),
    );
    let slab = (select(Code::ALL), 0.2..0.36, 0.005..0.018, 0.005..0.018, 25.0..50.0, 0..12u8);
    let loads = (0.6..1.7, proptest::collection::vec((0.7..1.0, -0.2..0.3, -0.2..0.3), 1..4));
    (place, slab, loads).prop_map(
        |(
            (footprint, kind, gap_x, gap_y, hole),
            (code, h, rho_x, rho_y, fck, extra),
            (level, loads),
        )| {
            let low = match &footprint {
                Footprint::Polygon(ring) => plane::bounds(ring.iter().copied()).0,
                Footprint::Circle { diameter, .. } => Point::splat(-diameter / 2.0),
                _ => unreachable!(),
            };
            let section = Section::new(h, h - 0.04, [rho_x, rho_y]);
            let mut connection =
                Connection::new(code, Support::Column(footprint), section, Stress::from_mpa(fck));
            connection.outline = outline(kind, low, Point::new(gap_x, gap_y));
            connection.openings.extend(hole.map(|(x, y, size)| opening([x + 0.3, y], [size, 0.3])));
            connection.spans = Some([7.0, 6.0]);
            match extra {
                0 | 1 => connection.options.system.layout = ShearLayout::Cross,
                2 => connection.options.system.kind = ShearKind::Stirrups,
                3 => {
                    connection.options.system.kind = ShearKind::Stirrups;
                    connection.options.system.angle = FRAC_PI_2 / 1.5;
                }
                4 | 5 => {
                    let area = Footprint::rectangle(Point::ZERO, Point::splat(1.9));
                    let section = Section::new(h + 0.1, h + 0.06, [rho_x, rho_y]);
                    connection.head = Some(if extra == 4 {
                        Head::drop_panel(area, section)
                    } else {
                        Head::capital(area, section)
                    });
                }
                _ => {}
            }
            let combination = |(index, &(n, ex, ey)): (usize, &(f64, f64, f64))| {
                Combination::new(index.to_string(), 100.0 * n, -100.0 * ey, 100.0 * ex)
            };
            connection.combinations = loads.iter().enumerate().map(combination).collect();
            // The forces are set near what the concrete can carry, where the steel is at work.
            (0..3).fold(connection, |connection, _| {
                let utilisation = verdict(&connection).unwrap().concrete_utilisation;
                scaled(&connection, f64::powf(level / utilisation, 0.8))
            })
        },
    )
}

pub fn scaled(connection: &Connection, factor: f64) -> Connection {
    let mut scaled = connection.clone();
    for forces in &mut scaled.combinations {
        forces.n *= factor;
        forces.mx *= factor;
        forces.my *= factor;
    }
    scaled
}

/// Mirrored about the x axis if `mirror`, then turned and shifted, with its forces and its bars.
pub fn moved(connection: &Connection, mirror: bool, angle: f64, shift: Point) -> Connection {
    let turn =
        |p: Point| Point::from_angle(angle).rotate(if mirror { Point::new(p.x, -p.y) } else { p });
    let ring = |ring: &Vec<Point>| ring.iter().map(|&p| turn(p) + shift).collect::<Vec<_>>();
    let area = |area: &Footprint| match area {
        Footprint::Polygon(corners) => Footprint::Polygon(ring(corners)),
        Footprint::Circle { centre, diameter } => {
            Footprint::Circle { centre: turn(*centre) + shift, diameter: *diameter }
        }
        _ => unreachable!(),
    };
    let mut moved = connection.clone();
    let Support::Column(footprint) = &connection.support else { unreachable!() };
    moved.support = Support::Column(area(footprint));
    moved.head.iter_mut().for_each(|head| head.footprint = area(&head.footprint));
    moved.outline = ring(&connection.outline);
    moved.openings = connection.openings.iter().map(ring).collect();
    moved.direction = angle;
    for forces in &mut moved.combinations {
        let moment = turn(Point::new(forces.my, -forces.mx));
        forces.mx = -moment.y;
        forces.my = moment.x;
    }
    moved
}
