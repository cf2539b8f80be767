//! Connections and comparisons that the tests share.

use base::shear::GivenShearSteel;
use base::{Code, Phrase, Point, Stress, plane};
use flatslab_punching::*;

/// A rectangular interior column at the origin, in C30.
pub fn column(
    code: Code,
    size: [f64; 2],
    (h, d, rho): (f64, f64, f64),
    [n, mx, my]: [f64; 3],
) -> Connection {
    let support = Support::Column(Footprint::rectangle(Point::ZERO, size.into()));
    let mut connection =
        Connection::new(code, support, Section::new(h, d, [rho; 2]), Stress::from_mpa(30.0));
    connection.combinations.push(Combination::new("design", n, mx, my));
    connection
}

/// A slab whose west and south edges lie at these coordinates.
pub fn slab(west: f64, south: f64) -> Vec<Point> {
    [(west, south), (50.0, south), (50.0, 50.0), (west, 50.0)].map(Point::from).to_vec()
}

pub fn opening(centre: [f64; 2], size: [f64; 2]) -> Vec<Point> {
    plane::rectangle(centre.into(), size.into())
}

pub fn studs(area_cm2: f64, first: f64, spacing: f64, rings: usize) -> Option<GivenShearSteel> {
    let mut steel = GivenShearSteel::default();
    steel.area_per_ring = Some(area_cm2 / 1e4);
    steel.first = first;
    steel.spacing = spacing;
    steel.rings = rings;
    Some(steel)
}

pub fn made(connection: &Connection, name: CheckName) -> Check {
    check(connection).unwrap().check(name).unwrap_or_else(|| panic!("no {name:?} check")).clone()
}

pub fn step(check: &Check, symbol: &str) -> f64 {
    value(&check.steps, symbol)
}

pub fn says(phrases: &[Phrase], words: &str) -> bool {
    phrases.iter().any(|phrase| phrase.to_string().contains(words))
}

pub fn rule(connection: &Connection, name: RuleName, direction: Option<&str>) -> RuleCheck {
    let mut rules = calculate(connection).unwrap().rules.into_iter();
    let found = rules.find(|rule| rule.name == name && rule.direction == direction);
    found.unwrap_or_else(|| panic!("no {name:?} along {direction:?}"))
}

pub fn value(steps: &[Step], symbol: &str) -> f64 {
    let found = steps.iter().find(|step| step.symbol == symbol);
    found.unwrap_or_else(|| panic!("no {symbol}")).value
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, tolerance: f64) {
    let error = (found - expected).abs();
    assert!(
        error <= tolerance * expected.abs() + 1e-9,
        "{found} is not within {tolerance} of {expected}"
    );
}
