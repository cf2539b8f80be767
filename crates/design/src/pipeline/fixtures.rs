//! Small floors for the stages' own tests.

use model::{Floor, Source};

pub(crate) fn floor(yaml: &str) -> Floor {
    Source::parse("fixture.yaml", yaml).unwrap().floor().unwrap()
}

/// A 5 m span on two walls, 2 m wide, under 5 kN/m² of its own weight and 3 of use.
pub(crate) fn one_way_slab() -> Floor {
    floor(
        "
        concrete: {fck: 30}
        slab: {outline: [[0, 0], [5, 0], [5, 2], [0, 2]], thickness: 20 cm}
        walls:
          - {name: W1, from: [0, 0], to: [0, 2], thickness: 20 cm}
          - {name: W2, from: [5, 0], to: [5, 2], thickness: 20 cm}
        load_cases: [{name: use, kind: variable, loads: [{area: 3}]}]
        analysis: {spacing: 0.25}
        ",
    )
}

/// Columns, a wall with a free end, a machine and a ceiling. It passes.
pub(crate) fn floor_with_a_wall() -> Floor {
    floor(
        "
        concrete: {fck: 30}
        slab: {outline: [[0, 0], [8, 0], [8, 5], [0, 5]], thickness: 24 cm}
        column_grid: {x: [0, 8], y: [0, 5], size: 50 cm, flush: true}
        walls: [{name: W1, from: [4, 0], to: [4, 3.5], thickness: 20 cm}]
        load_cases:
          - {name: use, kind: variable, loads: [{area: 2}, {point: 20, at: [2, 2], size: 30 cm}]}
        deflection: {fittings: [{name: ceiling, kind: hung_ceiling, built_at: 90}]}
        analysis: {spacing: 0.5}
        ",
    )
}
