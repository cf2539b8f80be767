//! Seeded random floors: irregular but sound ones, and ones drawn to trip a mesher.

use design::model::{
    Beam, Column, ColumnConnection, Floor, Load, LoadCase, LoadKind, Method, Opening, Shape, Wall,
    WallConnection, Zone,
};
use design::{Point, Stress};
use proptest::test_runner::{RngAlgorithm, TestRng};

use base::plane;
use proptest::prelude::RngExt;

pub struct Dice(TestRng);

impl Dice {
    pub fn new(seed: u32) -> Self {
        let [low, rest @ ..] = seed.to_le_bytes();
        let mut bytes = [low; 32];
        bytes.iter_mut().zip(rest).for_each(|(byte, high)| *byte ^= high);
        Self(TestRng::from_seed(RngAlgorithm::ChaCha, &bytes))
    }

    /// To the millimetre, as people draw.
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        (self.0.random_range(low..high) * 1e3).round() / 1e3
    }

    pub fn chance(&mut self, share: f64) -> bool {
        self.between(0.0, 1.0) < share
    }

    pub fn one_of<T: Copy>(&mut self, values: &[T]) -> T {
        values[self.0.random_range(0..values.len())]
    }

    pub fn point(&mut self, low: f64, high: f64) -> Point {
        Point::new(self.between(low, high), self.between(low, high))
    }

    /// Two or three bays each way, columns off their lines, skew edges, and every kind of load.
    pub fn floor(&mut self, method: Method) -> Floor {
        let span = self.point(4.5, 7.0);
        let counts = [0; 2].map(|_| self.one_of(&[2, 3]));
        let size = span * Point::from(counts.map(f64::from));
        let corners = plane::rectangle(size / 2.0, size).into_iter();
        let outline = corners
            .map(|corner| corner + (corner - size / 2.0).signum() * self.point(0.7, 1.6))
            .collect();
        let mut floor = Floor::new(outline, self.between(0.17, 0.27), Stress::from_mpa(30.0));
        for (i, j) in (0..=counts[0]).flat_map(|i| (0..=counts[1]).map(move |j| (i, j))) {
            let at = span * Point::new(i.into(), j.into()) + self.point(-0.3, 0.3);
            let shape = if self.chance(0.3) {
                Shape::Circle(self.between(0.35, 0.6))
            } else {
                Shape::Rectangle(self.point(0.25, 0.6))
            };
            floor.columns.push(Column::new(format!("P{i}{j}"), at, shape));
        }
        floor
            .slab
            .openings
            .push(Opening::new("hole", plane::rectangle(span / 2.0, self.point(0.5, 2.0))));
        let a = span + self.point(0.5, 2.0);
        let b = span * 2.0 - self.point(0.5, 2.0);
        let permanent = vec![
            Load::Area(self.between(0.5, 2.0)),
            Load::Line { intensity: self.between(2.0, 8.0), from: a, to: b },
            Load::Point { force: self.between(5.0, 40.0), at: Point::new(a.x, b.y), size: None },
        ];
        let variable = vec![
            Load::Area(self.between(1.5, 5.0)),
            Load::Patch { pressure: 2.0, over: vec![a, b, Point::new(-3.0, b.y)] },
        ];
        floor.load_cases.push(LoadCase::new("dead", LoadKind::Permanent, permanent));
        floor.load_cases.push(LoadCase::new("live", LoadKind::Variable, variable));
        floor.analysis.method = method;
        floor.analysis.spacing = Some(0.55);
        floor
    }

    /// The same with near-coincident points, openings against columns, and members at any angle.
    pub fn awkward_floor(&mut self, method: Method) -> Floor {
        let mut floor = self.floor(method);
        let hair =
            |dice: &mut Self| dice.one_of(&[0.0, 0.0, 1e-9, 1e-6, 1e-4, -1e-4, 1e-3, -1e-3, 0.015]);
        let corner = floor.slab.outline[1];
        floor
            .slab
            .outline
            .insert(2, corner + Point::new(hair(self), self.one_of(&[2e-3, 0.01, 0.05])));
        for index in [1, floor.columns.len() / 2] {
            let (_, high) = plane::bounds(floor.columns[index].outline());
            let size = self.point(0.2, 1.2);
            let centre =
                Point::new(high.x + size.x / 2.0 + hair(self), high.y - size.y / 2.0 + hair(self));
            floor
                .slab
                .openings
                .push(Opening::new(format!("beside {index}"), plane::rectangle(centre, size)));
        }
        let last = floor.columns.len() - 1;
        let [start, end] = [0, 1].map(|k| floor.slab.outline[k]);
        // A column against the skew south edge.
        let reach = self.one_of(&[0.0, 0.2]) + hair(self).abs();
        let inward = (end - start).normalize().perp();
        let mut edgy = Column::new(
            "edgy",
            start.lerp(end, 0.3) + inward * reach,
            Shape::Rectangle(Point::splat(0.4)),
        );
        edgy.rotation = self.one_of(&[0.0, inward.to_angle()]);
        floor.columns.push(edgy);
        floor.columns[2].rotation = self.between(0.0, 3.0);
        floor.columns[0].connection = self.one_of(&[
            ColumnConnection::Point,
            ColumnConnection::Pinned,
            ColumnConnection::Rigid,
        ]);
        let from = floor.columns[last].at;
        let to = floor.columns[last - 1].at;
        if self.chance(0.6) {
            floor.beams.push(Beam::new("V", from + hair(self), to, 0.2, 0.55));
        }
        if self.chance(0.6) {
            let mut wall = Wall::new(
                "W",
                from - self.point(1.0, 1.5),
                to - Point::new(self.between(0.0, 2.0), hair(self)),
                0.2,
            );
            wall.connection = self.one_of(&[
                WallConnection::Pinned,
                WallConnection::Rigid,
                WallConnection::Fixed,
            ]);
            floor.walls.push(wall);
        }
        if self.chance(0.5) {
            let outline = vec![start + hair(self), end, floor.columns[last / 2].at + hair(self)];
            floor.slab.zones.push(Zone::new("Z", outline, design::model::Section::solid(0.3)));
        }
        floor
    }
}

/// The slab's moments of load and of reaction are checked inside every solve; this repeats the
/// check on forces from the results alone.
#[test]
fn two_hundred_awkward_floors_balance() {
    for seed in 0..200 {
        for method in [Method::Grillage, Method::Plate] {
            let floor = Dice::new(seed).awkward_floor(method);
            let mut options = design::Options::default();
            // Every fourth goes through the whole design, which keeps the test quick.
            options.linear = seed % 4 != 0;
            options.verdicts_only = seed % 100 != 0;
            let label = format!("{seed} {method:?}");
            let results = design::analyze(&floor, &options);
            assert_balances(&results.unwrap_or_else(|error| panic!("{label}: {error}")), &label);
        }
    }
}

fn assert_balances(results: &design::Results, label: &str) {
    for case in &results.equilibrium[..3] {
        let columns = results.columns.iter().map(|column| column.cases[&case.name].n_kn);
        let walls = results.walls.iter().map(|wall| wall.cases[&case.name].n_kn);
        let reactions: f64 = columns.chain(walls).sum();
        assert!((reactions / case.applied_kn - 1.0).abs() < 1e-5, "{label}: {case:?}");
    }
    assert!(results.panels.iter().all(|panel| panel.long_term_mm.abs() < 500.0), "{label}");
    assert!(results.linear || results.panels.len() >= 4, "{label}");
}

#[test]
fn an_awkward_floor_with_a_real_fault_is_refused_for_that_fault() {
    type Fault = fn(&mut Floor);
    let faults: [(Fault, &[&str]); 3] = [
        (|floor| floor.columns[0].at.x -= 9.0, &["P00", "slab"]),
        (|floor| floor.columns[1].at = floor.columns[0].at + 0.05, &["P00", "P01", "overlap"]),
        (|floor| floor.slab.outline.swap(0, 1), &["outline", "cross"]),
    ];
    for seed in 0..20 {
        for (fault, reasons) in faults {
            let mut floor = Dice::new(seed).awkward_floor(Method::Grillage);
            fault(&mut floor);
            let error = design::analyze(&floor, &design::Options::default()).unwrap_err();
            let message = error.to_string();
            assert!(reasons.iter().all(|part| message.contains(part)), "{seed}: {message}");
        }
    }
}
