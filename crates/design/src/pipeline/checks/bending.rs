//! Bending resistance and minimum reinforcement, on every design strip.

use std::collections::BTreeMap;

use base::{Direction, Trace, phrase};
use concrete::Face;

use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use super::strip_layer::StripLayer;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::named::PROVIDED;
use crate::pipeline::steel::{Addition, Steel, is_given};
use crate::results::{StripResult, StripSection};

pub(super) fn check(basis: &DesignBasis, steel: &Steel) -> Findings {
    let mut findings = Findings::default();
    let mut sections = BTreeMap::<usize, Vec<StripSection>>::new();
    let mut past_given_steel = Vec::new();
    for face in Face::BOTH {
        for direction in Direction::BOTH {
            let layer = StripLayer { basis, steel, direction, face };
            if is_given(&basis.floor, direction, face) {
                let plain = layer.segments().filter(|&index| layer.is_left_to_concrete(index));
                past_given_steel.extend(plain.map(|index| layer.moment(index)));
            }
            for (strip, section) in governing_sections(&layer) {
                sections.entry(strip).or_default().push(section);
            }
            findings = findings.and(answer(&layer));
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
            "where the given top steel stops, hogging of up to {moment:.1} kN.m/m from twist or patterns is left to the concrete, within 0.8 of its design tensile strength",
            "onde a armadura superior dada termina, momentos negativos de até {moment:.1} kN.m/m, de torção ou alternância, ficam com o concreto, dentro de 0.8 de sua resistência de cálculo à tração"
        ));
    }
    findings
}

/// Where bars have come out a little light, as when thick ones lie lower than was assumed.
pub(super) fn additions(basis: &DesignBasis, steel: &Steel) -> Vec<Addition> {
    let mut additions = Vec::new();
    for (index, segment) in steel.strips.segments.iter().enumerate() {
        for face in Face::BOTH {
            let layer = StripLayer { basis, steel, direction: segment.direction, face };
            let is_weak =
                layer.resistance(index, &mut Trace::off()).is_some_and(|rating| !rating.passes());
            let light = minimum(&layer, index, &mut Trace::off()).filter(|rating| !rating.passes());
            if is_weak || light.is_some() {
                let area = layer
                    .steel_for(index, layer.moment(index))
                    .max(light.map_or(0.0, |rating| rating.demand / 1e4));
                additions.extend(segment.at_least(face, 1.01 * area));
            }
        }
    }
    additions
}

/// The soffit of a column's head is in compression, and has no minimum.
pub(super) fn minimum(layer: &StripLayer, index: usize, trace: &mut Trace) -> Option<Rating> {
    let StripLayer { basis, steel, face, .. } = *layer;
    let segment = &steel.strips.segments[index];
    let applies = match face {
        Face::Top => !layer.may_be_plain(index),
        Face::Bottom => segment.part <= basis.floor.slab.zones.len(),
    };
    if !applies {
        return None;
    }
    let profile = steel.profile(segment.part);
    let role = steel.demand.roles[index];
    let depth = layer.depth_of(steel.by_segment[index][face], segment.part);
    Some(Rating {
        demand: basis.code.minimum_steel(&profile, face, depth, role, trace) * 1e4,
        capacity: trace.given(PROVIDED, "As", steel.by_segment[index][face].area * 1e4),
        at: Some(segment.centre),
        clause: basis.code.minimum_steel_clause(),
    })
}

/// Each strip's most used section, if any moment stretches that face.
fn governing_sections(layer: &StripLayer) -> Vec<(usize, StripSection)> {
    let StripLayer { basis, steel, face, .. } = *layer;
    let rated = |index: usize| Some((index, layer.resistance(index, &mut Trace::off())?));
    let ratings: Vec<(usize, Rating)> = layer.segments().filter_map(rated).collect();
    let strip_of = |&(index, _): &(usize, Rating)| steel.strips.segments[index].strip;
    let section = |&(index, rating): &(usize, Rating)| {
        let segment = &steel.strips.segments[index];
        let bars = steel.in_bending(index, face);
        let mut trace = Trace::new(!basis.verdicts_only);
        layer.resistance(index, &mut trace);
        let section = StripSection {
            name: match face {
                Face::Bottom => "span",
                Face::Top => "support",
            },
            face: face.name(),
            at_m: basis.axes.global(segment.centre),
            width_m: segment.width(),
            depth_m: layer.depth_of(bars, segment.part),
            moment_knm: rating.demand * segment.width(),
            required_cm2: layer.steel_for(index, rating.demand) * segment.width() * 1e4,
            provided_cm2: bars.area * segment.width() * 1e4,
            utilisation: rating.utilisation(),
            steps: trace.into_steps(),
        };
        (segment.strip, section)
    };
    let by_strip = ratings.chunk_by(|a, b| strip_of(a) == strip_of(b));
    let worst = by_strip
        .flat_map(|own| own.iter().max_by(|a, b| a.1.utilisation().total_cmp(&b.1.utilisation())));
    worst.filter(|(_, rating)| rating.demand > 0.0).map(section).collect()
}

fn answer(layer: &StripLayer) -> Findings {
    let StripLayer { basis, direction, face, .. } = *layer;
    let unrated = if layer.segments().next().is_none() {
        Reply::NotMade(phrase!(
            "bending not checked: no design strip was found",
            "flexão não verificada: nenhuma faixa de cálculo foi encontrada"
        ))
    } else {
        Reply::NotNeeded(phrase!(
            "equilibrium needs no moment on this face, and the concrete takes what there is",
            "o equilíbrio não exige momento nesta face, e o concreto absorve o que há"
        ))
    };
    let check = Check::of_slab(CheckKind::Bending(face, direction));
    let resistance = SlabRule { check, unit: "kN.m/m" }.worst_of(
        basis,
        layer.segments(),
        |&index, trace| layer.resistance(index, trace),
        unrated.clone(),
    );
    let check = Check::of_slab(CheckKind::MinimumSteel(face, direction));
    let minimum = SlabRule { check, unit: "cm²/m" }.worst_of(
        basis,
        layer.segments(),
        |&index, trace| minimum(layer, index, trace),
        unrated,
    );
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
            let moments = vec![ByFace { bottom, top: 0.0 }; strips.segments.len()];
            let demand = StripDemand::new(&basis, &strips, moments.clone(), &moments);
            let findings = check(&basis, &Steel::new(&basis, &strips, demand));
            assert_eq!(findings.answers.len(), 8);
            findings.answers[0].reply == Reply::Passed
        };
        assert!(passes(54.5) && !passes(55.2));
    }
}
