//! From cracked states to long-term deflections at sample points.

use base::Point;
use deflection::Deflections;
use layout::Panel;
use model::LimitState;

use super::cracked_floor::CrackedFloor;
use super::fittings::{acting_before, first_alike};
use super::sampling::Sampled;
use super::states::Role;
use crate::pipeline::actions::{Combination, Response};
use crate::pipeline::basis::DesignBasis;

/// Deflections all over the slab, and the panels that their points fall in.
pub(crate) struct PanelDeflections {
    pub panels: Vec<Panel>,
    pub points: Vec<Point>,
    pub deflections: Deflections,
}

/// Two fields combined point by point.
pub(crate) fn pointwise(a: &[f64], b: &[f64], with: impl Fn(f64, f64) -> f64) -> Vec<f64> {
    a.iter().zip(b).map(|(&a, &b)| with(a, b)).collect()
}

/// At each point, the value farthest from zero among several fields.
pub(crate) fn envelope(sampled: &Sampled, fields: impl Iterator<Item = Vec<f64>>) -> Vec<f64> {
    let farther = |a: f64, b: f64| if b.abs() > a.abs() { b } else { a };
    let farthest = fields.reduce(|a, b| pointwise(&a, &b, farther));
    farthest.unwrap_or_else(|| vec![0.0; sampled.points.len()])
}

/// Without the best estimate.
pub(crate) fn deflections_at(
    sampled: &Sampled,
    basis: &DesignBasis,
    uncracked: &Response,
    cracked: &CrackedFloor,
) -> Deflections {
    let actions = uncracked.actions;
    let of_role =
        |role| cracked.of_role(role).map(|state| sampled.read(&state.solution.displacements));
    let worst = |role| envelope(sampled, of_role(role));
    let linear = |response: &Response, combinations: Vec<&Combination>| {
        let fields =
            combinations.into_iter().map(|each| sampled.read(&response.displacements(each)));
        envelope(sampled, fields)
    };

    let immediate = worst(Role::Immediate);
    let lasting = if cracked.shrinkage.is_some() { Role::Crept } else { Role::Immediate };
    let shares = cracked.restraint.shares(basis, &sampled.points);
    let grown = |field: &[f64], creep: f64| {
        pointwise(field, &shares, |value, share| value * (1.0 + share * creep))
    };
    let shrinkage = envelope(sampled, cracked.shrinkage.iter().map(|field| sampled.read(field)));
    let mut long_term =
        pointwise(&grown(&worst(lasting), cracked.creep), &shrinkage, |load, warp| load + warp);
    if basis.floor.deflection.rare_total {
        let passing = pointwise(&worst(Role::Rare), &immediate, |rare, sustained| rare - sustained);
        long_term = pointwise(&long_term, &passing, |total, passing| total + passing);
    }

    let unpatterned = envelope(sampled, of_role(lasting).take(1));
    let varied = |role| match of_role(role).next() {
        Some(varied) => {
            let change = pointwise(&varied, &unpatterned, |varied, mean| varied - mean);
            pointwise(&long_term, &grown(&change, cracked.creep), |total, change| total + change)
        }
        None => long_term.clone(),
    };
    let after_fitting = |fitting: usize| {
        let before = worst(Role::Before(first_alike(&basis.floor, fitting)));
        let before = grown(&before, creep_before(basis, cracked, fitting));
        pointwise(&long_term, &before, |total, before| total - before)
    };
    // A rare total has it already.
    let counts_transient =
        basis.code.fittings_feel_all_live_load() && !basis.floor.deflection.rare_total;
    Deflections {
        elastic: linear(uncracked, actions.of_state(LimitState::QuasiPermanent)),
        variable: linear(&cracked.secant, actions.variable_loads().iter().collect()),
        after_fittings: (0..basis.floor.deflection.fittings.len()).map(after_fitting).collect(),
        transient: counts_transient
            .then(|| linear(&cracked.secant, actions.transient_loads().iter().collect())),
        if_strong: varied(Role::Strong),
        if_weak: varied(Role::Weak),
        creep: shares.iter().map(|share| share * cracked.creep).collect(),
        estimate: None,
        immediate,
        long_term,
    }
}

/// How much the deflection under the earlier loads has grown when a fitting is built.
fn creep_before(basis: &DesignBasis, cracked: &CrackedFloor, fitting: usize) -> f64 {
    let earlier = cracked.secant.actions.forces(&acting_before(&basis.floor, fitting));
    let creep = basis.creep_until(&earlier, basis.floor.deflection.fittings[fitting].built_at);
    let overall = |state: &analysis::CrackedState| -> f64 {
        state.solution.displacements.iter().map(|node| node[0].abs()).sum()
    };
    let when_new = overall(cracked.sustained());
    // Steel does not creep, so on an effective modulus a cracked slab grows by less than φ.
    match cracked.of_role(Role::Crept).next() {
        Some(crept) if when_new > 0.0 => {
            creep / cracked.creep * ((1.0 + cracked.creep) * overall(crept) / when_new - 1.0)
        }
        Some(_) | None => creep,
    }
}

#[cfg(test)]
mod tests {
    use analysis::{Stiffness, Structure};

    use super::*;
    use crate::pipeline::actions::{Actions, LoadPlan};
    use crate::pipeline::fixtures;
    use crate::pipeline::service::{FloorCracker, KeptSolver};
    use crate::pipeline::steel::{Steel, Strips, elastic_demand};

    #[test]
    fn an_uncracked_span_sags_as_a_beam_and_creeps_by_the_codes_factor() {
        // p = 5 + 0.4 × 3 gives 19.4 kN.m/m, under Mr = 29. With Ecs = 26 838 MPa,
        // 5 p ℓ⁴/(384 EI) = 2.820 mm, and αf = 2 − ξ(28 days) = 1.337 (NBR 6118, 17.3.2.1.2).
        let floor = fixtures::one_way_slab();
        let basis = DesignBasis::new(&floor, true).unwrap();
        let structure = Structure::new(&basis.floor, basis.materials().modulus).unwrap();
        let actions = Actions::new(LoadPlan::new(&basis, false), &structure);
        let factored = structure.factor(Stiffness::ELASTIC).unwrap();
        let uncracked = actions.respond(&structure, &factored).unwrap();
        let strips = Strips::new(&basis, &structure);
        let reinforce = |demand| Steel::new(&basis, &strips, demand);
        let steel = reinforce(elastic_demand(&basis, &strips, &uncracked));
        let cracker = FloorCracker {
            basis: &basis,
            beam_demand: &[],
            uncracked: &uncracked,
            finds_likely_range: false,
        };
        let mut solver = KeptSolver::new(&structure, Some(factored));
        let (_, cracked) = cracker.crack(steel, &mut solver, &reinforce).unwrap();

        let midspan = Sampled::at(&structure, vec![Point::ZERO]);
        let found = deflections_at(&midspan, &basis, &uncracked, &cracked);
        assert!((found.immediate[0] / 2.820e-3 - 1.0).abs() < 0.005, "{found:?}");
        assert!((found.long_term[0] / found.immediate[0] - 2.337).abs() < 0.002, "{found:?}");
    }
}
