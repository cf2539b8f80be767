//! Bending resistance, least steel and crack width, on every design strip.

use base::{Phrase, phrase};
use concrete::Face;

use super::{Heading, Rating};
use crate::steel::{AXIS_NAMES, Steel, face_name, is_given};
use crate::subject::Subject;
use crate::{Results, Topic};

fn layer_label(axis: usize, face: Face) -> Phrase {
    let axis = AXIS_NAMES[axis];
    match face {
        Face::Bottom => phrase!("bottom bars along {axis}", "armadura inferior em {axis}"),
        Face::Top => phrase!("top bars along {axis}", "armadura superior em {axis}"),
    }
}

pub(crate) fn bending_heading(subject: &Subject, axis: usize, face: Face) -> Heading {
    Heading {
        name: format!("bending_{}_{}", face_name(face), AXIS_NAMES[axis]),
        topic: Topic::Bending,
        label: phrase!("bending", "flexão").join(", ", &layer_label(axis, face)),
        clause: subject.by_family(["17.2", "6.1", "22.2"]),
        unit: "kN.m/m",
        remedy: if is_given(&subject.floor, axis, face) {
            phrase!(
                "give more steel there, or leave this layer out so that it is designed",
                "aumente a armadura ali, ou omita esta camada para que seja dimensionada"
            )
        } else {
            phrase!(
                "the section is past its limit of ductility: thicken it, or raise fck",
                "a seção passa do limite de dutilidade: aumente a espessura ou o fck"
            )
        },
    }
}

pub(crate) fn check_bending(subject: &Subject, steel: &Steel, results: &mut Results) {
    let materials = &subject.materials;
    let mut on_concrete: Option<f64> = None;
    for (face, axis) in Face::BOTH.into_iter().flat_map(|face| [(face, 0), (face, 1)]) {
        let (is_given, mut strength, mut least) =
            (is_given(&subject.floor, axis, face), Vec::new(), Vec::new());
        for (run, demand) in
            steel.strips.runs.iter().zip(&steel.demand).filter(|(run, _)| run.axis == axis)
        {
            let (profile, demand, at) =
                (steel.profile(run.part), demand[face as usize], Some(steel.strips.centre(run)));
            let layer = steel.of_run(run)[face as usize];
            let capacity = materials.moment_resistance(&profile, face, layer);
            // Twist and patterns leave a little hogging almost everywhere, which the concrete takes.
            let is_slight = face == Face::Top
                && demand
                    <= materials.design_tensile_strength().kpa() * profile.section_modulus(face);
            if is_slight && demand > capacity {
                on_concrete = on_concrete.or(is_given.then_some(0.0)).map(|most| most.max(demand));
                continue;
            }
            strength.push(Rating { demand, capacity, at });
            if is_given && !is_slight && (face == Face::Top || run.part == 0) {
                let section = &steel.structure.layout.parts[run.part].section;
                least.push(Rating {
                    demand: subject.least_steel(section, face, layer.depth) * 1e4,
                    capacity: layer.area * 1e4,
                    at,
                });
            }
        }
        let heading = bending_heading(subject, axis, face);
        let minimum = Heading {
            name: heading.name.replace("bending", "least_steel"),
            label: phrase!("least steel", "armadura mínima").join(", ", &layer_label(axis, face)),
            clause: subject.by_family(["19.3.3.2", "9.2.1.1", "8.6.1.1"]),
            unit: "cm²/m",
            ..bending_heading(subject, axis, face)
        };
        results.rate(subject, heading, Rating::worst(strength));
        results.rate(subject, minimum, Rating::worst(least));
    }
    results.warnings.extend(on_concrete.map(|moment| {
        phrase!(
            "where the given top steel stops, hogging of up to {moment:.1} kN.m/m is left to the concrete, within its design tensile strength",
            "onde a armadura superior dada termina, momentos negativos de até {moment:.1} kN.m/m ficam com o concreto, dentro de sua resistência de cálculo à tração"
        )
    }));
}

/// The widest crack of each face, if there is a limit. `states` gives, for each state that limits
/// crack width, each run's sagging and hogging moments.
pub(crate) fn widest_cracks(
    subject: &Subject,
    steel: &Steel,
    states: &[Vec<[f64; 2]>],
) -> Option<[Option<Rating>; 2]> {
    let limit = subject.crack_width_limit()?;
    let mut ratings = [Vec::new(), Vec::new()];
    for moments in states {
        for (run, moments) in steel.strips.runs.iter().zip(moments) {
            let (profile, layers) = (steel.profile(run.part), steel.of_run(run));
            // A cracked face with no steel at all fails in bending.
            for face in Face::BOTH.into_iter().filter(|&face| layers[face as usize].area > 0.0) {
                let width =
                    subject.materials.crack_width(&profile, face, layers, moments[face as usize]);
                ratings[face as usize].push(Rating {
                    demand: width * 1e3,
                    capacity: limit * 1e3,
                    at: Some(steel.strips.centre(run)),
                });
            }
        }
    }
    Some(ratings.map(Rating::worst))
}

pub(crate) fn check_crack_width(
    subject: &Subject,
    widest: Option<[Option<Rating>; 2]>,
    results: &mut Results,
) {
    let Some(widest) = widest else {
        return results.not_checked.push(phrase!(
            "crack width, which ACI 318 does not limit; `deflection.crack_width_limit` sets a limit",
            "abertura de fissuras, que o ACI 318 não limita; `deflection.crack_width_limit` fixa um limite"
        ));
    };
    for (face, widest) in Face::BOTH.into_iter().zip(widest) {
        let name = face_name(face);
        let heading = Heading {
            name: format!("crack_width_{name}"),
            topic: Topic::CrackWidth,
            label: match face {
                Face::Bottom => {
                    phrase!("crack width, bottom face", "abertura de fissuras, face inferior")
                }
                Face::Top => {
                    phrase!("crack width, top face", "abertura de fissuras, face superior")
                }
            },
            clause: subject.by_family(["17.3.3.2", "7.3.4", "R24.3.2"]),
            unit: "mm",
            remedy: phrase!(
                "use more or thinner bars there: see `reinforcement.extra_{name}`",
                "use mais barras ou barras mais finas ali: veja `reinforcement.extra_{name}`"
            ),
        };
        results.rate(subject, heading, widest);
    }
}
