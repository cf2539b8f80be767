//! Cracks the floor stage by stage, and reads its deflection at the ages that are wanted.

use std::sync::Arc;

use analysis::{Error, Loading, ServiceState, Stiffness, Structure, Triple, combine};
use base::{Phrase, Point, Stress};
use codes::{AgeingConcrete, Exposure};
use concrete::{ByFace, Cracking, EffectiveInertia, Transformed};
use deflection::Estimate;
use model::{GovernedBy, LimitState, Load, Section};

use super::remarks;
use super::stages::{Loads, Stage, stages};
use crate::pipeline::actions::{Actions, Combination};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::service::{
    Distribution, KeptSolver, Sampled, SectionLaws, envelope, pointwise,
};
use crate::pipeline::steel::Steel;
use crate::results::{BeamExtremes, EstimateSummary, StageResult};

/// β of equation 7.19. It stands for lasting load and for restrained shrinkage.
const BETA: f64 = 0.5;
/// On a plot, each age is at most this many times the one before.
const PLOT_STEP: f64 = 2.5;

/// What the estimate gives. It has no figures if it was not wanted, or could not be made.
#[derive(Default)]
pub(crate) struct BestEstimate {
    pub on_slab: Option<Estimate>,
    pub at_probes: Option<Estimate>,
    pub summary: Option<EstimateSummary>,
    pub warnings: Vec<Phrase>,
}

/// An age at which the deflection is read, once a number of stages have acted.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Reading {
    age: f64,
    stages: usize,
}

struct AgeingFloor<'a> {
    basis: &'a DesignBasis<'a>,
    structure: &'a Structure,
    actions: &'a Actions<'a>,
    laws: SectionLaws<'a>,
    concrete: AgeingConcrete,
    weight: Loading,
    unit_pressure: Loading,
    stages: Vec<Stage>,
}

/// At `points` and at the probes. With `for_plots`, at many ages too.
pub(crate) fn estimate(
    basis: &DesignBasis,
    steel: &Steel,
    beam_demand: &[BeamExtremes],
    actions: &Actions,
    elastic: KeptSolver,
    points: &Sampled,
    for_plots: bool,
) -> Result<BestEstimate, Error> {
    let decides = basis.floor.deflection.governed_by != GovernedBy::Code;
    if basis.verdicts_only && !decides {
        return Ok(BestEstimate::default());
    }
    match AgeingFloor::new(basis, steel, beam_demand, actions).estimate(elastic, points, for_plots)
    {
        Err(Error::NoConvergence { .. }) if !decides => {
            Ok(BestEstimate { warnings: vec![remarks::not_converged()], ..BestEstimate::default() })
        }
        found => found,
    }
}

/// h₀ = 2 Ac/u, with the sides of any ribs in u.
fn notional_size(section: &Section) -> f64 {
    let sides = section.ribs.map_or(0.0, |ribs| {
        4.0 * (ribs.spacing - ribs.width) * (section.thickness - ribs.topping)
            / ribs.spacing.powi(2)
    });
    2.0 * section.mean_thickness() / (2.0 + sides)
}

impl<'a> AgeingFloor<'a> {
    fn new(
        basis: &'a DesignBasis,
        steel: &'a Steel,
        beam_demand: &[BeamExtremes],
        actions: &'a Actions,
    ) -> Self {
        let floor = &basis.floor;
        let structure = steel.structure();
        let exposure =
            Exposure { notional_size: notional_size(&floor.slab.section), ..basis.exposure() };
        let options = &floor.deflection;
        let mut own = Self {
            basis,
            structure,
            actions,
            laws: SectionLaws::new(basis, steel, beam_demand),
            concrete: AgeingConcrete::new(
                &floor.concrete,
                options.creep_model,
                exposure,
                options.struck_at(),
            ),
            weight: structure.loading(&[Load::SelfWeight]),
            unit_pressure: structure.loading(&[Load::Area(1.0)]),
            stages: Vec::new(),
        };
        own.stages = stages(floor, &own.concrete, |loads| own.force(loads));
        own.stages.retain(|stage| stage.age <= options.at_age);
        own
    }

    fn force(&self, loads: &Loads) -> f64 {
        let cases = self.actions.forces(&Combination::unnamed(loads.factors.clone(), None));
        let propped = loads.propped_weight * self.weight.total()
            + loads.propped_pressure * self.unit_pressure.total();
        cases.iter().sum::<f64>() + propped
    }

    fn loading(&self, loads: &Loads, pattern: Option<usize>) -> Loading {
        let cases = self.actions.loading(&Combination::unnamed(loads.factors.clone(), pattern));
        Loading::sum(&[
            (1.0, &cases),
            (loads.propped_weight, &self.weight),
            (loads.propped_pressure, &self.unit_pressure),
        ])
    }

    /// Ē = Σ ΔQ / Σ ΔQ J (Concrete Society, TR 58). Where the loads cancel, it is the first one's.
    fn modulus(&self, Reading { age, stages }: Reading) -> Stress {
        let mut force = 0.0;
        let mut strain = 0.0;
        let mut largest: f64 = 0.0;
        for stage in &self.stages[..stages] {
            let now = self.force(&stage.loads);
            strain += (now - force) * self.concrete.compliance(stage.age, age);
            force = now;
            largest = largest.max(now.abs());
        }
        let of_first = self.concrete.compliance(self.basis.floor.deflection.struck_at(), age);
        let compliance = if force.abs() > 1e-3 * largest { strain / force } else { of_first };
        Stress::from_kpa(compliance.max(self.concrete.compliance(age, age)).recip())
    }

    fn modular_ratio(&self, modulus: Stress) -> f64 {
        self.concrete.materials().steel_modulus / modulus
    }

    /// Each section's law at a reading, as earlier stages have cracked it.
    fn sections(&self, reading: Reading, cracks: &Distribution) -> Vec<ByFace<Cracking>> {
        let lasting = self.modular_ratio(self.modulus(reading));
        let fresh = self.modular_ratio(self.concrete.modulus(reading.age));
        let onset = self.concrete.tensile_strength(reading.age) * BETA.sqrt();
        let laws = self.laws.transformed(lasting, fresh, onset).into_iter().zip(&cracks.zeta);
        laws.map(|(laws, zeta)| ByFace::from_fn(|face| laws[face].after(zeta[face]))).collect()
    }

    /// The cracks after each number of stages, from none.
    fn crack(&self, mut elastic: KeptSolver) -> Result<Vec<Arc<Distribution>>, Error> {
        let mut all = vec![Arc::new(Distribution::uncracked(self.structure))];
        let mut last: Option<(f64, Vec<Triple>)> = None;
        for (index, stage) in self.stages.iter().enumerate() {
            let before = all[index].clone();
            if stage.is_relief {
                all.push(before);
                continue;
            }
            let force = self.force(&stage.loads);
            let scaled = |(earlier, moved): (f64, Vec<Triple>)| {
                combine(&[((force / earlier).clamp(0.0, 2.0), &moved)])
            };
            let start = last.take().filter(|(earlier, _)| *earlier > 0.0).map(scaled);
            let state = ServiceState {
                loading: &self.loading(&stage.loads, None),
                effective_inertia: EffectiveInertia::Interpolated,
                sections: &self.sections(Reading { age: stage.age, stages: index + 1 }, &before),
                strength_factor: 1.0,
                history: &Stiffness::ELASTIC,
                start: start.as_deref(),
            };
            let moved = elastic.get()?.crack_alone(&state)?.solution.displacements;
            all.push(Distribution::clone(&before).after(self.structure, &state, &moved).into());
            last = Some((force, moved));
        }
        Ok(all)
    }

    /// With the cracks held.
    fn stiffness(&self, reading: Reading, cracks: &Distribution) -> Stiffness {
        let ratio = |(laws, &face): (&ByFace<Cracking>, _)| -> f64 { laws[face].max_ratio };
        let sections = self.sections(reading, cracks);
        Stiffness::of_ratios(sections.iter().zip(&cracks.stretched).map(ratio).collect())
    }

    /// The loads that stand for the shrinkage since striking.
    fn shrinkage(&self, reading: Reading, cracks: &Distribution, stiffness: &Stiffness) -> Loading {
        let shrinkage = self.concrete.shrinkage(reading.age);
        let on_props = self.concrete.shrinkage(self.basis.floor.deflection.struck_at());
        let modular_ratio = self.modular_ratio(self.modulus(reading));
        let warping = self.laws.warping(modular_ratio, Transformed::uncracked);
        let curvatures: Vec<f64> = (warping.iter().enumerate())
            .map(|(section, own)| {
                cracks.warping(section, own) * shrinkage - own.uncracked * on_props
            })
            .collect();
        self.structure.imposed(&curvatures, stiffness)
    }

    /// With the cracks held, under each pattern of the variable loads. Columns creep with the slab.
    fn displacements(
        &self,
        reading: Reading,
        cracks: &Distribution,
    ) -> Result<Vec<Vec<Triple>>, Error> {
        let Some(stage) = self.stages[..reading.stages].last() else { return Ok(Vec::new()) };
        let factored = self.structure.factor(self.stiffness(reading, cracks))?;
        let mut patterns: Vec<Option<usize>> = self
            .actions
            .of_state(LimitState::QuasiPermanent)
            .iter()
            .map(|each| each.pattern)
            .collect();
        patterns.sort_unstable();
        patterns.dedup();
        let mut loadings = vec![self.shrinkage(reading, cracks, factored.stiffness())];
        loadings.extend(patterns.into_iter().map(|pattern| self.loading(&stage.loads, pattern)));
        let solved = factored.solve(&Vec::from_iter(&loadings))?;
        let softening = self.basis.materials().modulus / self.modulus(reading);
        let with_shrinkage = |load: &analysis::Solution| {
            combine(&[(softening, &load.displacements), (1.0, &solved[0].displacements)])
        };
        Ok(solved[1..].iter().map(with_shrinkage).collect())
    }

    /// With every stage up to that age.
    fn after(&self, age: f64) -> Reading {
        Reading { age, stages: self.stages.partition_point(|stage| stage.age <= age) }
    }

    /// With only the earlier ones.
    fn before(&self, age: f64) -> Reading {
        Reading { age, stages: self.stages.partition_point(|stage| stage.age < age) }
    }

    /// On each side of every stage, and between them.
    fn plotted(&self) -> Vec<Reading> {
        let last_age = self.basis.floor.deflection.at_age;
        let mut readings = Vec::from_iter(self.stages.first().map(|first| self.before(first.age)));
        for (index, stage) in self.stages.iter().enumerate() {
            let until = self.stages.get(index + 1).map_or(last_age, |next| next.age);
            let steps = (until / stage.age).log(PLOT_STEP).ceil();
            let age =
                |step: u32| stage.age * (until / stage.age).powf(f64::from(step) / steps.max(1.0));
            readings.extend(
                (0..=steps as u32).map(|step| Reading { age: age(step), stages: index + 1 }),
            );
        }
        readings
    }

    fn estimate(
        &self,
        elastic: KeptSolver,
        on_slab: &Sampled,
        for_plots: bool,
    ) -> Result<BestEstimate, Error> {
        let floor = &self.basis.floor;
        let cracks = self.crack(elastic)?;
        let places: Vec<Point> = floor.probes.iter().map(|probe| probe.at).collect();
        let probes = &Sampled::at(self.structure, places);
        let read = |reading: Reading| -> Result<[Vec<f64>; 2], Error> {
            let fields = self.displacements(reading, &cracks[reading.stages])?;
            Ok([on_slab, probes]
                .map(|points| envelope(points, fields.iter().map(|field| points.read(field)))))
        };
        let last_age = floor.deflection.at_age;
        let mut found =
            read(self.after(last_age))?.map(|total| Estimate { total, ..Estimate::default() });
        for fitting in &floor.deflection.fittings {
            let reading = if fitting.built_at < last_age {
                self.before(fitting.built_at)
            } else {
                self.after(last_age)
            };
            for (estimate, before) in found.iter_mut().zip(read(reading)?) {
                estimate.after_fittings.push(pointwise(
                    &estimate.total,
                    &before,
                    |total, before| total - before,
                ));
            }
        }
        for reading in self.plotted().into_iter().filter(|_| for_plots) {
            let [on_slab, _] = read(reading)?;
            found[0].over_time.push((reading.age, on_slab));
        }
        let [on_slab, at_probes] = found.map(Some);
        let warnings = remarks::warnings(floor, &self.concrete);
        Ok(BestEstimate { on_slab, at_probes, summary: Some(self.summary()), warnings })
    }

    fn summary(&self) -> EstimateSummary {
        let options = &self.basis.floor.deflection;
        let of_stage = |(stage, number): (&Stage, usize)| StageResult {
            label: stage.label.clone(),
            age_days: stage.age,
            load_kn: self.force(&stage.loads),
            load_kn_per_m2: self.force(&stage.loads) / self.structure.layout.region.area(),
            modulus_mpa: self.modulus(Reading { age: stage.age, stages: number }).mpa(),
            tensile_strength_mpa: self.concrete.tensile_strength(stage.age).mpa(),
            shrinkage: self.concrete.shrinkage(stage.age),
        };
        EstimateSummary {
            at_age_days: options.at_age,
            governed_by: options.governed_by,
            stages: self.stages.iter().zip(1..).map(of_stage).collect(),
            modulus_mpa: self.modulus(self.after(options.at_age)).mpa(),
            creep: self.concrete.creep(options.struck_at(), options.at_age),
            shrinkage: self.concrete.shrinkage(options.at_age),
        }
    }
}
