//! How much steel a ring needs.

use std::f64::consts::FRAC_PI_4;

use crate::codes::Steel;
use crate::geometry::Perimeter;
use crate::trace::Trace;
use crate::zone::{Governing, Zone};

/// More than any slab could hold, in m² for a ring.
pub(super) const UNLIMITED_AREA: f64 = 1.0;

pub(crate) fn bar_area(diameter: f64) -> f64 {
    FRAC_PI_4 * diameter * diameter
}

pub(crate) fn governing_reinforced(zone: &Zone, steel: &Steel) -> Governing {
    zone.governing(&zone.control, |perimeter, combination, trace| {
        zone.reinforced(perimeter, combination, steel, trace)
    })
}

/// The code's minimum area in a ring, on the control perimeter that asks for the most.
pub(super) fn minimum_area(zone: &Zone, steel: &Steel) -> f64 {
    let on = |perimeter: &Perimeter| {
        let case = zone.case(perimeter, &zone.section, zone.unreinforced.combination);
        perimeter.weight * zone.rules.minimum_area(&case, steel)
    };
    zone.around_support().map(on).fold(0.0, f64::max)
}

/// The minimum area in a ring that passes at this spacing: zero where no steel is needed, and none
/// where no area is enough.
pub(super) fn required_area(zone: &Zone, steel: &Steel) -> Option<f64> {
    if !zone.needs_steel() {
        return Some(0.0);
    }
    let mut area = minimum_area(zone, steel);
    let others = (0..zone.control.len())
        .flat_map(|p| (0..zone.connection.combinations.len()).map(move |c| (p, c)));
    // The case that governs the concrete goes first, so that the others seldom need a search.
    for (perimeter, combination) in
        [(zone.unreinforced.perimeter, zone.unreinforced.combination)].into_iter().chain(others)
    {
        let passes = |area| {
            let perimeter = &zone.control[perimeter];
            let steel = Steel { area, ..*steel };
            let (demand, resistance) =
                zone.reinforced(perimeter, combination, &steel, &mut Trace::off());
            demand <= resistance
        };
        if passes(area) {
            continue;
        }
        if !passes(UNLIMITED_AREA) {
            return None;
        }
        let mut low = area;
        let mut high = UNLIMITED_AREA;
        while high - low > 1e-10 {
            let middle = low.midpoint(high);
            *(if passes(middle) { &mut high } else { &mut low }) = middle;
        }
        area = high;
    }
    Some(area)
}
