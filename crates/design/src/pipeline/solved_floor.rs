//! The last stage on a mesh: with its steel settled, a floor gets its bars and its other checks.

use layout::Panel;

use super::actions::Response;
use super::assembly::Design;
use super::basis::DesignBasis;
use super::checks::{self, Findings, MemberForces, UltimateForces};
use super::coverage::required_checks;
use super::estimate::BestEstimate;
use super::service::{CrackedFloor, PanelDeflections, Sampled, ServiceSummary, deflections_at};
use super::steel::Steel;
use super::{bars, quantities};

/// A reinforced floor with all its states, and its check of punching.
pub(super) struct SolvedFloor<'a> {
    pub basis: &'a DesignBasis<'a>,
    pub steel: &'a Steel<'a>,
    pub uncracked: Response<'a>,
    pub cracked: CrackedFloor<'a>,
    pub punching: Findings,
}

/// A design whose panels still wait for the best estimate.
pub(super) struct CheckedFloor {
    design: Design,
    deflections: PanelDeflections,
}

impl SolvedFloor<'_> {
    /// The states' memory is free once it is done.
    pub fn checked(self, sampled: &Sampled, panels: Vec<Panel>) -> CheckedFloor {
        let Self { basis, steel, uncracked, cracked, punching } = self;
        let structure = steel.structure();
        let forces = UltimateForces::on_mesh(&uncracked, Some(&cracked.secant));
        let in_strength = || {
            let strength =
                checks::strength(basis, steel, &cracked.strip_moments, &forces, punching);
            let (detailed, as_placed) = bars::place(basis, steel, &strength);
            (detailed, strength.and(as_placed))
        };
        let in_service = || {
            let summary = ServiceSummary::of(basis, structure, &uncracked, &cracked);
            (summary, deflections_at(sampled, basis, &uncracked, &cracked))
        };
        let ((detailed, findings), (service, deflections)) = rayon::join(in_strength, in_service);
        let design = Design {
            required: required_checks(&basis.floor, &structure.layout, &panels),
            findings,
            forces: MemberForces::of(basis, structure, &forces),
            service,
            concrete: quantities::concrete_and_formwork(&basis.floor, &structure.layout),
            steel: detailed,
            frames: Vec::new(),
            estimate: None,
            estimate_at_probes: None,
            warnings: Vec::new(),
        };
        let points = sampled.points.clone();
        CheckedFloor { design, deflections: PanelDeflections { panels, points, deflections } }
    }
}

impl CheckedFloor {
    pub fn with_estimate(self, basis: &DesignBasis, best: BestEstimate) -> Design {
        let Self { design, mut deflections } = self;
        deflections.deflections.estimate = best.on_slab;
        let frequency = design.service.first_frequency;
        Design {
            findings: design.findings.and(checks::serviceability(basis, &deflections, frequency)),
            estimate: best.summary,
            estimate_at_probes: best.at_probes,
            warnings: best.warnings,
            ..design
        }
    }
}
