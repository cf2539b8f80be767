//! Checks on the slab as a whole: minimum thickness and natural frequency.

use base::{Direction, Phrase, Quantity, Trace, phrase, plane};
use codes::{SlabDuty, SlabSystem};
use model::{LoadCase, LoadKind};

use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::named::THICKNESS;
use crate::pipeline::steel::{Steel, counted_drop};
use crate::pipeline::subjects::thickenings;

const FREQUENCY: Quantity =
    Quantity("First natural frequency", "Primeira frequência natural", "Hz");
const MIN_FREQUENCY: Quantity = Quantity("Minimum frequency", "Frequência mínima", "Hz");
const MIN_THICKNESS: Quantity =
    Quantity("Minimum for its supports and its use", "Mínimo para seus apoios e seu uso", "cm");

/// A head that the code does not count in bending is no head here either.
fn slab_system(basis: &DesignBasis, steel: &Steel) -> SlabSystem {
    let floor = &basis.floor;
    let layout = steel.layout();
    let mut has_head = vec![false; floor.columns.len()];
    for thickening in thickenings(floor, layout) {
        let counts = |along: Direction| {
            let counted = counted_drop(basis, layout, &thickening, along, &mut Trace::off());
            counted.is_none_or(|(_, counted)| counted.value > 0.0)
        };
        has_head[thickening.column] = Direction::BOTH.into_iter().all(counts);
    }
    let bears_the_slab = |&index: &usize| {
        let at = floor.columns[index].at;
        floor.beams.iter().all(|beam| plane::distance_to_ring(at, &beam.outline()) >= 0.5)
    };
    let bearing: Vec<usize> = (0..floor.columns.len()).filter(bears_the_slab).collect();
    if bearing.is_empty() {
        SlabSystem::OnBeamsOrWalls
    } else if bearing.iter().all(|&index| has_head[index]) {
        SlabSystem::OnColumnHeads
    } else {
        SlabSystem::OnBareColumns
    }
}

fn variable_cases<'a>(basis: &'a DesignBasis) -> impl Iterator<Item = &'a LoadCase> {
    basis.floor.load_cases.iter().filter(|case| case.kind == LoadKind::Variable)
}

/// Of each part, and again where it is in a cantilever. The heaviest use sets it for all of them.
pub(super) fn thickness(basis: &DesignBasis, steel: &Steel) -> Findings {
    let system = slab_system(basis, steel);
    let activity = variable_cases(basis).map(|case| case.activity).max().unwrap_or_default();
    let parts = (0..=basis.floor.slab.zones.len()).map(|part| (part, None));
    let segments = steel.strips.segments.iter();
    let overhanging = segments.filter(|each| each.spanning.is_some_and(|at| at.is_cantilever()));
    let places = overhanging.map(|segment| (segment.part, Some(segment.centre))).chain(parts);
    let rate = |&(part, at): &(usize, Option<_>), trace: &mut Trace| {
        let duty = SlabDuty { system, activity, is_cantilever: at.is_some() };
        let minimum = basis.code.minimum_thickness(duty)?;
        Some(Rating {
            demand: trace.given(MIN_THICKNESS, "hmin", minimum.value * 100.0),
            capacity: trace.given(THICKNESS, "h", steel.profile(part).depth * 100.0),
            at,
            clause: minimum.clause,
        })
    };
    let none = phrase!(
        "the code sets no minimum for such a slab",
        "a norma não fixa mínimo para esta laje"
    );
    let check = Check::of_slab(CheckKind::Thickness);
    SlabRule { check, unit: "cm" }.worst_of(basis, places, rate, Reply::NotNeeded(none))
}

pub(super) fn frequency(basis: &DesignBasis, first_frequency: Option<f64>) -> Findings {
    let check = Check::of_slab(CheckKind::Frequency);
    let clause = basis.code.frequency_clause();
    let warnings = first_frequency.and_then(|found| discomfort(basis, found)).into_iter().collect();
    let Some(minimum) = basis.minimum_frequency() else {
        let reason = phrase!(
            "neither the code nor `deflection.least_frequency` sets a minimum",
            "nem a norma nem `deflection.least_frequency` fixam um mínimo"
        );
        return Findings { warnings, ..Findings::of(check, Reply::NotNeeded(reason)) };
    };
    let rate = |&found: &f64, trace: &mut Trace| {
        let demand = trace.given(MIN_FREQUENCY, "fmin", minimum);
        Some(Rating { demand, capacity: trace.given(FREQUENCY, "f", found), at: None, clause })
    };
    let unknown = phrase!(
        "the natural frequency could not be found; the grillage and the plate find it",
        "a frequência natural não pôde ser obtida; a grelha e a placa a obtêm"
    );
    let rule = SlabRule { check, unit: "Hz" };
    Findings { warnings, ..rule.worst_of(basis, first_frequency, rate, Reply::NotMade(unknown)) }
}

/// The code's simple test of comfort is the designer's option, so it only warns.
fn discomfort(basis: &DesignBasis, found: f64) -> Option<Phrase> {
    let wanted =
        variable_cases(basis).filter_map(|case| basis.code.comfortable_frequency(case.occupancy));
    let wanted = wanted.reduce(f64::max).filter(|&wanted| found < wanted)?;
    let warning = phrase!(
        "vibration: the first frequency, {found:.1} Hz, is under the {wanted:.1} Hz that this use asks for, so the floor needs more stiffness or a dynamic study",
        "vibração: a primeira frequência, {found:.1} Hz, fica abaixo dos {wanted:.1} Hz que este uso pede; o pavimento precisa de mais rigidez ou de análise dinâmica"
    );
    Some(warning.join(" ", &Phrase::verbatim(format!("[{}]", basis.code.frequency_clause()))))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pipeline::fixtures;

    #[test]
    fn a_frequency_that_was_asked_for_and_not_found_is_not_made() {
        let mut floor = fixtures::one_way_slab();
        floor.deflection.least_frequency = Some(4.0);
        let basis = DesignBasis::new(&floor, true).unwrap();
        let reply = |found| frequency(&basis, found).answers.remove(0).reply;
        assert_eq!(reply(Some(4.1)), Reply::Passed);
        assert!(matches!(reply(Some(3.9)), Reply::Failed(_)));
        assert!(matches!(reply(None), Reply::NotMade(_)));
    }
}
