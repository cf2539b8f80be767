//! Bottom bars against progressive collapse (NBR 6118, 19.5.4).

use base::{Code, STEEL_DENSITY};

use crate::steel::bar_area;
use crate::trace::named::FORCE;
use crate::trace::{Quantity, Trace};
use crate::zone::Zone;
use crate::{CollapseSteel, Support};

const CLAUSE: &str = "19.5.4";
const REQUIRED: Quantity =
    Quantity("Steel needed across the faces", "Armadura necessária nas faces", "cm²");
const AVAILABLE: Quantity =
    Quantity("Bottom mesh across the faces", "Malha inferior nas faces", "cm²");
const ADDED: Quantity =
    Quantity("Added bars across the faces", "Barras adicionais nas faces", "cm²");

const BARS: [f64; 6] = [0.010, 0.0125, 0.016, 0.020, 0.025, 0.032];
/// The anchorage past the control perimeter, in diameters: that of CA-50 in C20, in good bond.
const ANCHORAGE: f64 = 44.0;

/// The steel, and whether its bars fit side by side within the column.
pub(crate) fn steel(
    zone: &Zone,
    gamma_s: impl FnOnce() -> f64,
    detailed: bool,
) -> Option<(CollapseSteel, bool)> {
    let connection = zone.connection;
    if !connection.code.is_nbr() || !matches!(connection.support, Support::Column(_)) {
        return None;
    }
    let mut trace = Trace::new(detailed);
    let largest =
        connection.combinations.iter().map(|combination| combination.n).fold(0.0, f64::max);
    let force = trace.given(FORCE, "F", connection.collapse_force.unwrap_or(largest).max(0.0));
    let factor = if connection.code == Code::Nbr2003 { 1.0 } else { 1.5 };
    let fyd = connection.fyk.mpa() / gamma_s();
    let required = 10.0 * factor * force / fyd;
    trace.step(
        REQUIRED,
        CLAUSE,
        "As,ccp = 10 × {a} × {F} / {fyd}",
        &[factor, force, fyd],
        required,
    );

    // Bars count at a face only if there is slab beyond it to anchor them in.
    let site = &zone.site;
    let hull = zone.site.seated();
    let ways = [site.bars, site.bars.perp()];
    let control = 2.0 * connection.section.depth;
    let anchored = |way: &base::Point| {
        let past_face =
            |run: f64| hull.centre() + *way * (hull.reach(*way) - hull.centre().dot(*way) + run);
        (1..=8).all(|step| site.is_clear(past_face((control + 0.3) * f64::from(step) / 8.0), 0.0))
    };
    let faces = ways.map(|way| [way, -way].into_iter().filter(anchored).count() as f64);
    let widths = ways.map(|way| hull.width(way.perp()));
    let available = connection.bottom_steel.map(|[x, y]| {
        let numbers = [x * 1e4, widths[0], faces[0], y * 1e4, widths[1], faces[1]];
        let area = 1e4 * (x * widths[0] * faces[0] + y * widths[1] * faces[1]);
        trace.step(
            AVAILABLE,
            CLAUSE,
            "As = {asx} × {cy} × {nx} + {asy} × {cx} × {ny}",
            &numbers,
            area,
        )
    });

    // Each direction takes bars in proportion to the room that it has for them.
    let missing = (required - available.unwrap_or(0.0)).max(0.0) / 1e4;
    let room = (widths[0] * faces[0] + widths[1] * faces[1]).max(1e-9);
    let counts = |bar: f64| {
        [0, 1].map(|way| {
            (faces[way].min(1.0) * missing / bar_area(bar) * widths[way] / room - 1e-9)
                .ceil()
                .max(0.0)
        })
    };
    let fits = |bar: &f64| {
        (0..2)
            .all(|way| counts(*bar)[way] * (bar + bar.max(0.025)) <= (widths[way] - 0.04).max(0.0))
    };
    let fitting = BARS.into_iter().find(fits);
    let bar = fitting.unwrap_or(BARS[BARS.len() - 1]);
    let [x, y] = counts(bar);
    let added = trace.step(
        ADDED,
        CLAUSE,
        "As,add = ({bx} × {nx} + {by} × {ny}) × π × {φ}^2 / 400",
        &[x, faces[0], y, faces[1], bar * 1e3],
        1e4 * bar_area(bar) * (x * faces[0] + y * faces[1]),
    );
    let length = |way: usize| widths[1 - way] + faces[way] * control + 2.0 * ANCHORAGE * bar;
    let steel = CollapseSteel {
        clause: CLAUSE,
        force_kn: force,
        required_cm2: required,
        available_cm2: available,
        bar_mm: bar * 1e3,
        bars: [x as usize, y as usize],
        added_cm2: added,
        mass_kg: STEEL_DENSITY * bar_area(bar) * (x * length(0) + y * length(1)),
        steps: trace.into_steps(),
    };
    Some((steel, fitting.is_some() && added >= missing * 1e4 - 1e-6))
}
