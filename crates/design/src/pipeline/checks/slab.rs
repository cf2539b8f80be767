//! Checks on the slab as a whole: minimum thickness and natural frequency.

use base::{phrase, plane};
use codes::SlabSystem;
use model::{Column, Floor};

use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};

fn slab_system(floor: &Floor) -> SlabSystem {
    let bears_the_slab = |column: &&Column| {
        floor.beams.iter().all(|beam| plane::distance_to_ring(column.at, &beam.outline()) >= 0.5)
    };
    let bearing: Vec<&Column> = floor.columns.iter().filter(bears_the_slab).collect();
    if bearing.is_empty() {
        SlabSystem::OnBeamsOrWalls
    } else if bearing.iter().all(|column| column.head.is_some()) {
        SlabSystem::OnColumnHeads
    } else {
        SlabSystem::OnBareColumns
    }
}

pub(super) fn thickness(basis: &DesignBasis) -> Findings {
    let check = Check::of_slab(CheckKind::Thickness);
    let Some(minimum) = basis.code.minimum_thickness(slab_system(&basis.floor)) else {
        let reason = phrase!(
            "the code sets no minimum for such a slab",
            "a norma não fixa mínimo para esta laje"
        );
        return Findings::of(check, Reply::NotNeeded(reason));
    };
    let slab = &basis.floor.slab;
    let zones = slab.zones.iter().map(|zone| zone.section.thickness);
    let thinnest = zones.fold(slab.section.thickness, f64::min);
    let cm = (minimum.thickness * 1e3).round() / 10.0;
    let remedy = phrase!("thicken the slab to {cm} cm", "aumente a espessura para {cm} cm");
    let rating = Rating { demand: minimum.thickness * 100.0, capacity: thinnest * 100.0, at: None };
    SlabRule { check, clause: minimum.clause, unit: "cm", remedy }.rated(basis, rating)
}

pub(super) fn frequency(basis: &DesignBasis, first_frequency: Option<f64>) -> Findings {
    let check = Check::of_slab(CheckKind::Frequency);
    let Some(minimum) = basis.floor.deflection.least_frequency else {
        let reason = phrase!(
            "the model sets no `deflection.least_frequency`",
            "o modelo não fixa `deflection.least_frequency`"
        );
        return Findings::of(check, Reply::NotNeeded(reason));
    };
    let remedy =
        phrase!("thicken the slab, or shorten its spans", "aumente a espessura ou reduza os vãos");
    let rule = SlabRule { check, clause: basis.code.frequency_clause(), unit: "Hz", remedy };
    let rating = first_frequency.map(|found| Rating { demand: minimum, capacity: found, at: None });
    let unknown = phrase!(
        "the natural frequency could not be found",
        "a frequência natural não pôde ser obtida"
    );
    rule.worst_of(basis, rating, Reply::not_made(unknown))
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
