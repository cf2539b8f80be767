//! More top steel over a column, where that is what makes it pass, or is cheaper than studs.

use base::{Direction, STEEL_DENSITY, plane};
use concrete::Face;
use model::Floor;
use punching::Punching;

use super::columns::with_more_steel;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::forces::UltimateForces;
use crate::pipeline::steel::{Addition, Steel, is_given};

const FACTORS: [f64; 8] = [1.1, 1.2, 1.35, 1.5, 1.75, 2.0, 2.5, 3.0];
/// The new bars lie a little lower, and draw a little more moment.
const AIM: f64 = 0.98;
/// The ratio of steel beyond which no code's punching resistance grows.
const MAX_RATIO: f64 = 0.02;
/// From the width that counts to the bars' whole length, in m.
const RUN_OUT: f64 = 1.5;

/// What the studs are worth, in kg of bars.
fn worth_of_studs(floor: &Floor, found: &Punching) -> f64 {
    let rates = floor.prices.as_ref().and_then(|prices| prices.cost.as_ref());
    let of_bars =
        rates.and_then(|rates| rates.steel.iter().map(|&(_, rate)| rate).reduce(f64::max));
    let ratio =
        rates.and_then(|rates| rates.studs).zip(of_bars).map_or(1.0, |(studs, bars)| studs / bars);
    ratio
        * found.layouts().filter(|layout| layout.designed).map(|layout| layout.mass_kg).sum::<f64>()
}

/// `findings` have each column's check with the present bars.
pub(crate) fn top_steel_for_punching(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    findings: &Findings,
) -> Vec<Addition> {
    let floor = &basis.floor;
    let layout = steel.layout();
    let mut additions = Vec::new();
    if Direction::BOTH.into_iter().any(|direction| is_given(floor, direction, Face::Top)) {
        return additions;
    }
    for (&index, found) in &findings.column_punching {
        let column = &floor.columns[index];
        let thickness = layout.parts[layout.part_at(column.at)].section.thickness;
        let (low, high) = plane::bounds(column.head_outline().unwrap_or_else(|| column.outline()));
        let (low, high) = (low - 3.0 * thickness, high + 3.0 * thickness);
        let present = steel.cells.within(layout, (low, high), |_| true).map(|faces| faces.top);
        let size = high - low;
        let mass = STEEL_DENSITY * (present.x.area + present.y.area) * size.x * (size.y + RUN_OUT);
        let fails = found.utilisation > 1.0;
        let is_of_use = |factor: &f64| {
            let ratio =
                factor * (present.x.area / present.x.depth).max(present.y.area / present.y.depth);
            ratio <= MAX_RATIO && (fails || (factor - 1.0) * mass < worth_of_studs(floor, found))
        };
        let serves = |&factor: &f64| {
            with_more_steel(basis, steel, forces, index, factor).is_ok_and(|tried| {
                let share = if fails { tried.utilisation } else { tried.concrete_utilisation };
                share <= if fails && tried.reinforcement.is_some() { 1.0 } else { AIM }
            })
        };
        let factors: Vec<f64> = FACTORS.into_iter().filter(is_of_use).collect();
        let least = factors
            .last()
            .filter(|most| serves(most))
            .and_then(|_| factors.iter().copied().find(serves));
        for (direction, factor) in least
            .into_iter()
            .flat_map(|factor| Direction::BOTH.map(|direction| (direction, factor)))
        {
            let area = 1.03 * factor * present[direction].area;
            let cells = layout.grid.cells_in(low, high).filter(|&cell| layout.area(cell) > 0.0);
            additions.extend(cells.map(|cell| Addition::Area {
                cell,
                direction,
                face: Face::Top,
                area,
            }));
        }
    }
    additions
}
