//! Bending resistance and minimum reinforcement, on every design strip.

use base::{Direction, phrase};
use concrete::Face;

use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::{Steel, is_given};

/// One layer, segment by segment.
#[derive(Default)]
struct LayerRatings {
    resistance: Vec<Rating>,
    minimum: Vec<Rating>,
    /// The largest hogging moment that is left to the concrete.
    on_concrete: Option<f64>,
}

pub(super) fn check(basis: &DesignBasis, steel: &Steel) -> Findings {
    let mut findings = Findings::default();
    let mut past_given_steel = Vec::new();
    for face in Face::BOTH {
        for direction in Direction::BOTH {
            let ratings = rate_layer(basis, steel, direction, face);
            if is_given(&basis.floor, direction, face) {
                past_given_steel.extend(ratings.on_concrete);
            }
            findings = findings.and(answer(basis, direction, face, ratings));
        }
    }
    if let Some(moment) = past_given_steel.into_iter().reduce(f64::max) {
        findings.warnings.push(phrase!(
            "where the given top steel stops, hogging of up to {moment:.1} kN.m/m is left to the concrete, within its design tensile strength",
            "onde a armadura superior dada termina, momentos negativos de até {moment:.1} kN.m/m ficam com o concreto, dentro de sua resistência de cálculo à tração"
        ));
    }
    findings
}

fn rate_layer(
    basis: &DesignBasis,
    steel: &Steel,
    direction: Direction,
    face: Face,
) -> LayerRatings {
    let tensile_strength = basis.code.design_tensile_strength().kpa();
    let mut ratings = LayerRatings::default();
    let segments = steel.strips.segments.iter().zip(&steel.demand.ultimate);
    for (segment, moments) in segments.filter(|(segment, _)| segment.direction == direction) {
        let profile = steel.profile(segment.part);
        let layer = steel.of_segment(segment)[face];
        let at = Some(steel.strips.centre(segment));
        let demand = moments[face];
        let capacity = basis.stress_block.moment_resistance(&profile, face, layer);

        // Twist and patterns leave a little hogging almost everywhere, which the concrete takes.
        let is_slight =
            face == Face::Top && demand <= tensile_strength * profile.section_modulus(face);
        if is_slight && demand > capacity {
            ratings.on_concrete = Some(demand.max(ratings.on_concrete.unwrap_or(0.0)));
        } else {
            ratings.resistance.push(Rating { demand, capacity, at });
        }

        // The soffit of a column's head is in compression.
        let is_head = segment.part > basis.floor.slab.zones.len();
        if !is_slight && (face == Face::Top || !is_head) {
            let minimum = basis.minimum_steel(&profile, face, layer.depth);
            ratings.minimum.push(Rating { demand: minimum * 1e4, capacity: layer.area * 1e4, at });
        }
    }
    ratings
}

fn answer(
    basis: &DesignBasis,
    direction: Direction,
    face: Face,
    ratings: LayerRatings,
) -> Findings {
    let is_given = is_given(&basis.floor, direction, face);
    let remedy = if is_given {
        phrase!(
            "give more steel there, or leave this layer out so that it is designed",
            "aumente a armadura ali, ou omita esta camada para que seja dimensionada"
        )
    } else {
        phrase!(
            "the section is past its limit of ductility: thicken it, or raise fck",
            "a seção passa do limite de dutilidade: aumente a espessura ou o fck"
        )
    };
    let unrated = if ratings.resistance.is_empty() && ratings.on_concrete.is_none() {
        Reply::not_made(phrase!(
            "bending not checked: no design strip was found",
            "flexão não verificada: nenhuma faixa de cálculo foi encontrada"
        ))
    } else {
        Reply::NotNeeded(phrase!(
            "no moment on this face exceeds the concrete's design tensile strength",
            "nenhum momento nesta face supera a resistência de cálculo do concreto à tração"
        ))
    };
    let resistance = SlabRule {
        check: Check::of_slab(CheckKind::Bending(face, direction)),
        clause: basis.code.bending_clause(),
        unit: "kN.m/m",
        remedy: remedy.clone(),
    };
    let minimum = SlabRule {
        check: Check::of_slab(CheckKind::MinimumSteel(face, direction)),
        clause: basis.code.minimum_steel_clause(),
        unit: "cm²/m",
        remedy,
    };
    let resistance = resistance.worst_of(basis, ratings.resistance, unrated.clone());
    let mut minimum = minimum.worst_of(basis, ratings.minimum, unrated);
    // A designed zone shows its own required steel.
    minimum.slab_checks.retain(|check| is_given || !check.passed);
    resistance.and(minimum)
}

#[cfg(test)]
mod tests {
    use analysis::Structure;
    use concrete::ByFace;
    use model::Bars;

    use super::*;
    use crate::pipeline::fixtures;
    use crate::pipeline::steel::{StripDemand, Strips};

    #[test]
    fn given_bars_pass_up_to_their_resistance() {
        // 10 mm at 10 cm: 341.5 kN on a block 18.7 mm deep, so 341.5 × (0.170 − 0.0094) = 54.8.
        let mut floor = fixtures::one_way_slab();
        floor.reinforcement.base.bottom[0] = Some(Bars::new(0.01, 0.1));
        let basis = DesignBasis::new(&floor, true).unwrap();
        let structure = Structure::new(&basis.floor, basis.materials().modulus).unwrap();
        let strips = Strips::new(&structure);
        let passes = |bottom: f64| {
            let ultimate = vec![ByFace { bottom, top: 0.0 }; strips.segments.len()];
            let service = vec![ByFace::default(); strips.segments.len()];
            let findings =
                check(&basis, &Steel::new(&basis, &strips, StripDemand { ultimate, service }));
            assert_eq!(findings.answers.len(), 8);
            findings.answers[0].reply == Reply::Passed
        };
        assert!(passes(54.5) && !passes(55.2));
    }
}
