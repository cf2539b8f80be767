//! Chooses the fewest rings, then the fewest rails, then the thinnest bar that pass.

use base::shear::ShearLayout;
use base::{Phrase, phrase};

use super::area::{UNLIMITED_AREA, bar_area, governing_reinforced, minimum_area};
use super::detailing::{forbidden, wide_gap};
use super::layout::Layout;
use super::placed::{Placed, outer_perimeters};
use crate::codes::{Detailing, Steel};
use crate::geometry::Perimeter;
use crate::trace::Trace;
use crate::validation::{MAX_PER_RING, MAX_RINGS};
use crate::zone::Zone;

/// Steel that reaches farther than this many depths from the face is no longer a local repair.
const MAX_REACH: f64 = 10.0;

/// Down to a multiple of 5 mm.
fn buildable(length: f64) -> f64 {
    ((length / 0.005 + 1e-6).floor() * 5.0).max(5.0) / 1000.0
}

/// The steel that passes, or why there is none.
pub(crate) fn design(zone: &Zone) -> Result<Placed, Phrase> {
    let system = zone.connection.options.system;
    let detailing = zone.detailing(system);
    if let Some(reason) = forbidden(system, &detailing) {
        return Err(reason);
    }
    // A stud's heads must fit between the covers, which a tenth of the thickness ensures.
    let largest = detailing.largest_bar.min(zone.section.thickness / 10.0) + 1e-6;
    let bars: Vec<f64> =
        detailing.bars.iter().map(|mm| mm / 1e3).filter(|&bar| bar <= largest).collect();
    let mut outcome = Err(phrase!(
        "the slab is too thin for the smallest bar of shear reinforcement",
        "a laje é fina demais para a menor barra de armadura de punção"
    ));
    for &spacing in detailing.spacings.iter().filter(|_| !bars.is_empty()) {
        let first = buildable(detailing.first[1]);
        let spacing = buildable(spacing);
        let steel =
            Steel { system, area: UNLIMITED_AREA, bar: bars[0], first, spacing, rings: MAX_RINGS };
        outcome = design_at(zone, &detailing, steel, &bars);
        if outcome.is_ok() {
            break;
        }
    }
    outcome
}

fn design_at(
    zone: &Zone,
    detailing: &Detailing,
    unlimited: Steel,
    bars: &[f64],
) -> Result<Placed, Phrase> {
    let ceiling = governing_reinforced(zone, &unlimited);
    if ceiling.utilisation() > 1.0 {
        return Err(phrase!(
            "no shear reinforcement is enough: the stress is {demand:.2} MPa and the code allows at most {maximum:.2} MPa",
            "nenhuma armadura de punção basta: a tensão é {demand:.2} MPa e a norma admite no máximo {maximum:.2} MPa",
            demand = ceiling.demand,
            maximum = ceiling.resistance,
        ));
    }
    let outer_utilisation = |steel: &Steel, perimeters: &[Perimeter]| {
        let distance = steel.reach() + detailing.outer;
        zone.governing(perimeters, |p, c, trace| zone.outer(p, c, distance, trace)).utilisation()
    };
    let trials = (detailing.minimum_rings..=MAX_RINGS).map(|rings| Steel { rings, ..unlimited });
    let mut crowded = false;
    for steel in trials.take_while(|steel| steel.reach() <= MAX_REACH * zone.section.depth) {
        // No layout has a longer outer perimeter than an even one, which is quick to try.
        let even = zone.outer_perimeters(&steel, detailing, &[]);
        if outer_utilisation(&steel, &even) > 1.0 {
            continue;
        }
        let Some((steel, layout)) = fill(zone, detailing, steel, bars) else {
            if std::mem::replace(&mut crowded, true) {
                break;
            }
            continue;
        };
        let outer = outer_perimeters(zone, &steel, detailing, Some(&layout));
        if outer_utilisation(&steel, &outer) <= 1.0 {
            let detailing = detailing.clone();
            let layout = Some(layout);
            return Ok(Placed {
                steel,
                detailing,
                layout,
                bar_is_known: true,
                designed: true,
                outer,
            });
        }
    }
    Err(if crowded {
        phrase!(
            "the shear reinforcement that is needed does not fit around the support",
            "a armadura de punção necessária não cabe ao redor do apoio"
        )
    } else {
        phrase!(
            "no layout of shear reinforcement within 10d of the face lets the outer perimeter pass",
            "nenhum arranjo de armadura de punção até 10d da face faz passar o contorno externo"
        )
    })
}

/// The rails and the bar for these rings.
fn fill(zone: &Zone, detailing: &Detailing, steel: Steel, bars: &[f64]) -> Option<(Steel, Layout)> {
    let radial = steel.system.layout == ShearLayout::Radial;
    let pitch = detailing.outer_gap.unwrap_or(f64::MAX).min(2.0 * zone.section.depth);
    let fewest = if radial {
        (Layout::last_ring_length(zone, &steel) / pitch - 1e-6).ceil() as usize
    } else {
        1
    };
    let mut count = fewest.max(2);
    while count <= MAX_PER_RING {
        let layout = Layout::new(zone, &steel, count);
        let placed = layout.rails.len();
        // A closed ring is kept symmetrical about both axes.
        let wanted = if layout.is_closed { count.next_multiple_of(4) } else { count.max(placed) };
        if wanted != count {
            count = wanted;
            continue;
        }
        let closest = layout.gaps(0).fold(f64::MAX, f64::min);
        let fits = |bar: f64| closest >= Steel { bar, ..steel }.room();
        if placed == 0 || !fits(bars[0]) {
            return None;
        }
        let spaced = (!radial || layout.pitch <= pitch + 1e-6)
            && wide_gap(&layout, &steel, detailing).is_none();
        let sized =
            bars.iter().map(|&bar| Steel { bar, area: layout.counted * bar_area(bar), ..steel });
        if placed == count
            && spaced
            && let Some(steel) =
                sized.filter(|steel| fits(steel.bar)).find(|steel| is_enough(zone, steel))
        {
            return Some((steel, layout));
        }
        count += 1;
    }
    None
}

fn is_enough(zone: &Zone, steel: &Steel) -> bool {
    let passes = |perimeter: &Perimeter, combination: usize| {
        let (demand, resistance) =
            zone.reinforced(perimeter, combination, steel, &mut Trace::off());
        demand <= resistance
    };
    // The combination that governs the concrete nearly always governs the steel, so it goes first.
    steel.area >= minimum_area(zone, steel)
        && passes(&zone.control[zone.unreinforced.perimeter], zone.unreinforced.combination)
        && governing_reinforced(zone, steel).utilisation() <= 1.0
}
