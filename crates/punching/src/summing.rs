//! A perimeter's resistance as the sum of its segments'.

use crate::Section;
use crate::geometry::Perimeter;
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};

const SEGMENT: Quantity = Quantity("Length of the segment", "Comprimento do trecho", "m");
const CARRIED: Quantity = Quantity("Resistance of the segment", "Resistência do trecho", "kN");
const SUMMED: Quantity =
    Quantity("Resistance of all the segments", "Resistência de todos os trechos", "MPa");

/// Whether its segments resist just as one section along its own length would.
pub(crate) fn is_uniform(perimeter: &Perimeter) -> bool {
    match perimeter.segments[..] {
        [] => true,
        [only] => (only.length - perimeter.length).abs() < 1e-4,
        _ => false,
    }
}

/// The resistance as a stress on the perimeter's length and the depth of its `mean` section, on
/// which the demand is found. `stress` gives the resistance of one section.
pub(crate) fn resistance(
    perimeter: &Perimeter,
    mean: &Section,
    trace: &mut Trace,
    stress: impl Fn(&Section, &mut Trace) -> f64,
) -> f64 {
    if is_uniform(perimeter) {
        return stress(mean, trace);
    }
    let mut forces = Vec::new();
    for (segment, number) in perimeter.segments.iter().zip(1..) {
        forces.push(trace.numbered(number, |trace| {
            let length = trace.given(SEGMENT, "u", segment.length);
            let depth = trace.given(DEPTH, "d", segment.section.depth);
            let stress = stress(&segment.section, trace);
            let force = 1000.0 * length * depth * stress;
            trace.step(
                CARRIED,
                "",
                "VRd = 1000 × {u} × {d} × {τRd}",
                &[length, depth, stress],
                force,
            )
        }));
    }
    let summed = forces.iter().sum::<f64>() / (1000.0 * perimeter.length * mean.depth);
    if trace.is_on() {
        let terms: Vec<String> =
            (1..=forces.len()).map(|each| format!("{{VRd[{each}]}}")).collect();
        let equation = format!("τRd = ({}) / (1000 × {{u}} × {{d}})", terms.join(" + "));
        forces.extend([perimeter.length, mean.depth]);
        trace.step(SUMMED, "", &equation, &forces, summed);
    }
    summed
}
