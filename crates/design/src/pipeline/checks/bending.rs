//! Bending resistance and minimum reinforcement, on every design strip.

use std::collections::BTreeMap;

use base::{Direction, phrase};
use concrete::Face;

use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::{Steel, is_given};
use crate::results::{StripResult, StripSection};

/// One layer, segment by segment.
#[derive(Default)]
struct LayerRatings {
    /// By the segment's index.
    resistance: Vec<(usize, Rating)>,
    minimum: Vec<Rating>,
    /// The largest hogging moment that is left to the concrete.
    on_concrete: Option<f64>,
}

pub(super) fn check(basis: &DesignBasis, steel: &Steel) -> Findings {
    let mut findings = Findings::default();
    let mut sections = BTreeMap::<usize, Vec<StripSection>>::new();
    let mut past_given_steel = Vec::new();
    for face in Face::BOTH {
        for direction in Direction::BOTH {
            let ratings = rate_layer(basis, steel, direction, face);
            if is_given(&basis.floor, direction, face) {
                past_given_steel.extend(ratings.on_concrete);
            }
            for (strip, section) in governing_sections(basis, steel, face, &ratings.resistance) {
                sections.entry(strip).or_default().push(section);
            }
            findings = findings.and(answer(basis, direction, face, ratings));
        }
    }
    for (index, sections) in sections {
        let strip = &steel.strips.list[index];
        findings.strips.push(StripResult {
            name: strip.name.clone(),
            direction: strip.direction.name(),
            outline_m: basis.axes.global_ring(&strip.outline),
            given: strip.given,
            band: strip.band,
            sections,
        });
    }
    for given in &basis.floor.strips {
        if findings.strips.iter().all(|strip| !strip.given || strip.name != given.name) {
            let warning = phrase!(
                "this strip holds the centre of no cell of the mesh, and was not used; widen it or refine the mesh",
                "esta faixa não contém o centro de nenhuma célula da malha e não foi usada; alargue-a ou refine a malha"
            );
            findings.warnings.push(warning.about(&given.name));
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
    let segments = steel.strips.segments.iter().enumerate();
    for (index, segment) in segments.filter(|(_, segment)| segment.direction == direction) {
        let profile = steel.profile(segment.part);
        let layer = steel.by_segment[index][face];
        let at = Some(segment.centre);
        let demand = steel.demand.ultimate[index][face];
        let capacity = basis.stress_block.moment_resistance(&profile, face, layer);

        // Twist and patterns leave a little hogging almost everywhere, which the concrete takes.
        let is_slight =
            face == Face::Top && demand <= tensile_strength * profile.section_modulus(face);
        if is_slight && demand > capacity {
            ratings.on_concrete = Some(demand.max(ratings.on_concrete.unwrap_or(0.0)));
        } else {
            ratings.resistance.push((index, Rating { demand, capacity, at }));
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

/// Each strip's most used section at one face, if any moment stretches that face.
fn governing_sections(
    basis: &DesignBasis,
    steel: &Steel,
    face: Face,
    ratings: &[(usize, Rating)],
) -> Vec<(usize, StripSection)> {
    let strip_of = |&(index, _): &(usize, Rating)| steel.strips.segments[index].strip;
    let section = |&(index, rating): &(usize, Rating)| {
        let segment = &steel.strips.segments[index];
        let profile = steel.profile(segment.part);
        let layer = steel.by_segment[index][face];
        let depth =
            if layer.area > 0.0 { layer.depth } else { profile.depth - basis.floor.slab.cover };
        let required = basis.stress_block.steel_for(&profile, face, depth, rating.demand);
        let section = StripSection {
            name: match face {
                Face::Bottom => "span",
                Face::Top => "support",
            },
            face: face.name(),
            at_m: basis.axes.global(segment.centre),
            width_m: segment.width(),
            depth_m: depth,
            moment_knm: rating.demand * segment.width(),
            required_cm2: required * segment.width() * 1e4,
            provided_cm2: layer.area * segment.width() * 1e4,
            utilisation: rating.utilisation(),
        };
        (segment.strip, section)
    };
    let by_strip = ratings.chunk_by(|a, b| strip_of(a) == strip_of(b));
    let worst = by_strip
        .flat_map(|own| own.iter().max_by(|a, b| a.1.utilisation().total_cmp(&b.1.utilisation())));
    worst.filter(|(_, rating)| rating.demand > 0.0).map(section).collect()
}

fn answer(
    basis: &DesignBasis,
    direction: Direction,
    face: Face,
    ratings: LayerRatings,
) -> Findings {
    let is_given = is_given(&basis.floor, direction, face);
    let unrated = if ratings.resistance.is_empty() && ratings.on_concrete.is_none() {
        Reply::NotMade(phrase!(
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
    };
    let minimum = SlabRule {
        check: Check::of_slab(CheckKind::MinimumSteel(face, direction)),
        clause: basis.code.minimum_steel_clause(),
        unit: "cm²/m",
    };
    let resistances = ratings.resistance.into_iter().map(|(_, rating)| rating);
    let resistance = resistance.worst_of(basis, resistances, unrated.clone());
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
        let strips = Strips::new(&basis, &structure);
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
