//! Looks for a change of sign, axis or unit that would explain the differences.

use base::{Phrase, phrase};

use crate::Diagnosis;
use crate::Quantity::{self, *};
use crate::convention::Convention;
use crate::mapping::Mapping;
use crate::matching::Pair;

const FAMILIES: [&[Quantity]; 4] = [&[N], &[Mx, My], &[W], &[Mxx, Myy]];

/// A change explains the differences when it leaves no more than this share of them.
const MAX_UNEXPLAINED: f64 = 0.35;

/// How far the table is from us, summed, and how many of its values are beyond the tolerance.
fn misfit(pairs: &[&Pair], convention: Convention, mapping: &Mapping) -> (f64, usize) {
    let differences = pairs.iter().map(|pair| pair.judged(convention, mapping));
    differences.fold((0.0, 0), |(sum, beyond), each| {
        (sum + each.difference.abs(), beyond + usize::from(!each.passed))
    })
}

pub(crate) fn diagnose(pairs: &[Pair], mapping: &Mapping) -> Vec<Diagnosis> {
    let mut best = mapping.convention;
    let mut found = Vec::new();
    for family in FAMILIES {
        let own: Vec<&Pair> = pairs.iter().filter(|pair| family.contains(&pair.quantity)).collect();
        let (now, beyond) = misfit(&own, best, mapping);
        if beyond == 0 {
            continue;
        }
        let mut misfit_to_beat = MAX_UNEXPLAINED * now;
        for convention in best.alternatives(family) {
            // A plainer convention is kept unless this one is clearly better.
            let (sum, _) = misfit(&own, convention, mapping);
            if sum < 0.99 * misfit_to_beat {
                misfit_to_beat = sum;
                best = convention;
            }
        }
        found.extend(unit(&own, family, best));
    }
    if best != mapping.convention {
        let all: Vec<&Pair> = pairs.iter().collect();
        let [before, after] =
            [mapping.convention, best].map(|convention| misfit(&all, convention, mapping).1);
        let options = best.options();
        let remedy = match options.as_str() {
            "" => phrase!("with no swap or negation", "sem troca nem inversão de sinal"),
            options => phrase!("with {options}", "com {options}"),
        };
        let lead = phrase!(
            "other signs or axes would explain the differences: {after} values, not {before}, are beyond the tolerance",
            "outros sinais ou eixos explicariam as diferenças: {after} valores, e não {before}, ficam fora da tolerância"
        );
        found.insert(0, Diagnosis { finding: lead.join(" ", &remedy), options });
    }
    found
}

/// The table's values are near one of the multiples that a wrong unit gives.
fn unit(pairs: &[&Pair], family: &[Quantity], convention: Convention) -> Option<Diagnosis> {
    let values = pairs.iter().filter_map(|pair| convention.read(&pair.row.values, pair.quantity));
    let theirs: f64 = values.map(f64::abs).sum();
    let ratio = theirs / pairs.iter().map(|pair| pair.ours.abs()).sum::<f64>();
    let units: &[(&str, f64)] = match family[0] {
        N => &[("tf", 0.102), ("kip", 0.2248), ("kgf", 102.0), ("N", 1e3)],
        Mx | My => &[("tf.m", 0.102), ("kip-ft", 0.7376), ("kN.cm, kgf.m", 101.0), ("N.m", 1e3)],
        W => &[("in", 39.37), ("cm", 100.0), ("mm", 1e3)],
        Mxx | Myy => &[("tf.m/m", 0.102), ("kip-ft/ft", 0.2248), ("kgf.m/m", 102.0)],
    };
    let (unit, _) = units.iter().find(|(_, factor)| (ratio / factor - 1.0).abs() < 0.1)?;
    let finding = phrase!(
        "the table's values are {ratio:.3} times ours, as if they were in {unit}: put the unit in the heading, or under `units` in a --map file",
        "os valores da tabela são {ratio:.3} vezes os nossos, como se estivessem em {unit}: ponha a unidade no cabeçalho, ou em `units`, num arquivo --map"
    );
    let names: Vec<&str> = family.iter().map(|quantity| quantity.name()).collect();
    Some(Diagnosis {
        finding: Phrase::verbatim(names.join(", ")).join(": ", &finding),
        options: String::new(),
    })
}
