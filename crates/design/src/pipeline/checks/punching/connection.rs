//! A floor's supports as the punching engine wants them, in the axes that the user drew.

use analysis::ColumnForces;
use base::{Phrase, Point, plane};
use model::{LimitState, Shape, Wall};
use punching::{Combination, Connection, Footprint, Position, Section, Support};

use super::answer::Attempt;
use crate::pipeline::basis::DesignBasis;

/// From the cover to the mean depth of two layers whose bars are not known.
pub(super) const NOMINAL_BAR: f64 = 0.0125;

/// A connection with no forces yet.
pub(super) fn connection(basis: &DesignBasis, support: Support, section: Section) -> Connection {
    let floor = basis.drawn;
    let openings = floor.slab.openings.iter();
    let mut connection =
        Connection::new(basis.punching_code(), support, section, floor.concrete.fck);
    connection.outline = floor.slab.outline.clone();
    connection.openings = openings.map(|opening| opening.outline.clone()).collect();
    connection.walls = floor.walls.iter().map(Wall::outline).collect();
    connection.direction = floor.slab.direction;
    connection.cover = floor.slab.cover;
    connection.fyk = floor.steel.fyk;
    connection.aggregate_size = floor.concrete.aggregate_size;
    connection.fibres = floor.concrete.fibres;
    connection.options = floor.punching.clone();
    connection
}

pub(super) fn footprint(shape: &Shape, outline: Vec<Point>) -> Footprint {
    if let Shape::Circle(diameter) = *shape {
        Footprint::Circle { centre: (plane::centroid(&outline) * 1e9).round() / 1e9, diameter }
    } else {
        Footprint::Polygon(outline)
    }
}

pub(super) fn column_support(basis: &DesignBasis, index: usize) -> Support {
    let column = &basis.drawn.columns[index];
    Support::Column(footprint(&column.shape, column.outline()))
}

/// `forces` are in the analysis's axes.
pub(super) fn combination(basis: &DesignBasis, name: &str, forces: ColumnForces) -> Combination {
    let ColumnForces { n, mx, my } = basis.axes.global_forces(forces);
    Combination::new(name, n, mx, my)
}

/// The largest reaction under the code's own factor against progressive collapse. None where the
/// user set the factors, or where either code has no such factor.
pub(super) fn collapse_force(basis: &DesignBasis, combinations: &[Combination]) -> Option<f64> {
    let floor = &basis.floor;
    if floor.combinations.iter().any(|given| given.state == LimitState::Ultimate) {
        return None;
    }
    let of_floor = codes::collapse_load_factor(floor.code)?;
    let of_punching = codes::collapse_load_factor(basis.punching_code())?;
    let ultimate = basis.code.load_factors().permanent;
    let factor = of_floor.max(of_punching);
    let largest = combinations.iter().map(|each| each.n).fold(0.0, f64::max);
    (factor < ultimate).then_some(largest * factor / ultimate)
}

pub(super) fn punch(basis: &DesignBasis, connection: &Connection) -> Attempt {
    let found = if basis.verdicts_only {
        punching::verdict(connection)
    } else {
        punching::calculate(connection)
    };
    found.map_err(in_words)
}

pub(super) fn in_words(error: punching::Error) -> Phrase {
    Phrase::verbatim(error.to_string())
}

/// A column with a nominal depth and a unit force, for questions of geometry.
pub(super) fn nominal_connection(basis: &DesignBasis, index: usize) -> Connection {
    let slab = &basis.floor.slab;
    let depth = (slab.section.thickness - slab.cover - NOMINAL_BAR).max(0.01);
    let section = Section::new(slab.section.thickness, depth, [0.01; 2]);
    let mut connection = connection(basis, column_support(basis, index), section);
    connection.combinations.push(Combination::new("", 1.0, 0.0, 0.0));
    connection.shear_only = true;
    connection
}

/// Where a column stands, judged with a nominal depth; its punching check may correct it.
pub(crate) fn nominal_position(basis: &DesignBasis, index: usize) -> Position {
    let mut connection = nominal_connection(basis, index);
    connection.code = Default::default();
    connection.options = Default::default();
    connection.fibres = None;
    punching::verdict(&connection).map_or(Position::Interior, |found| found.position)
}
