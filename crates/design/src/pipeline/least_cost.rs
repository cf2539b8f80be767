//! What a floor will cost at least, found far sooner than its design.
//!
//! It counts the concrete, the formwork, and the bars that the elastic moments ask for, anchored,
//! lapped and with the bars of their edges. It leaves out the rounding up of lengths, the bars and
//! studs of the joints, and whatever later rules and cracking ask for.

use analysis::Stiffness;
use base::Stress;
use concrete::Face;
use detailing::{BarZone, Site, least_masses};
use model::{Floor, Method, Reinforcement};

use super::actions::{Actions, LoadPlan};
use super::basis::DesignBasis;
use super::memory::structure_that_fits;
use super::quantities::{concrete_and_formwork, priced};
use super::steel::{StripDemand, StripEnvelope, Strips, zones_of_face};
use crate::results::{SteelQuantity, SteelUse};

/// For floors that differ only in their concrete's strength and their extra steel, so that one
/// elastic analysis serves them all. It is nil for one that cannot be analysed or priced so.
pub(crate) fn least_costs(floors: &[Floor]) -> Vec<f64> {
    on_one_mesh(floors).unwrap_or_else(|| vec![0.0; floors.len()])
}

fn on_one_mesh(floors: &[Floor]) -> Option<Vec<f64>> {
    let first = floors.first().filter(|first| first.analysis.method != Method::Frames)?;
    let basis = DesignBasis::new(first, true).ok()?;
    let plan = LoadPlan::new(&basis, false);
    let structure = structure_that_fits(&basis, &plan).ok()?;
    let actions = Actions::new(plan, &structure);
    let elastic = actions.respond(&structure, &structure.factor(Stiffness::ELASTIC).ok()?).ok()?;
    let strips = Strips::new(&basis, &structure);
    let envelope = StripEnvelope::on_mesh(&basis, &strips, &elastic);
    let mut designer = Designer { strips: &strips, envelope: &envelope, known: Vec::new() };
    Some(floors.iter().map(|floor| designer.least_cost(floor).unwrap_or(0.0)).collect())
}

/// All that one face's zones depend on, among such floors: the face, fck and its extra steel.
type FaceKey = (Face, Stress, f64);

struct Designer<'a> {
    strips: &'a Strips<'a>,
    envelope: &'a StripEnvelope,
    known: Vec<(FaceKey, Vec<BarZone>)>,
}

impl Designer<'_> {
    fn zones(&mut self, basis: &DesignBasis, site: &Site) -> Vec<BarZone> {
        let demand = StripDemand::of(basis, self.strips, self.envelope);
        let fck = basis.floor.concrete.fck;
        let Reinforcement { extra_bottom, extra_top, .. } = basis.floor.reinforcement;
        let mut zones = Vec::new();
        for key in [(Face::Bottom, fck, extra_bottom), (Face::Top, fck, extra_top)] {
            let index =
                self.known.iter().position(|(other, _)| *other == key).unwrap_or_else(|| {
                    self.known.push((key, zones_of_face(basis, site, self.strips, &demand, key.0)));
                    self.known.len() - 1
                });
            zones.extend_from_slice(&self.known[index].1);
        }
        zones
    }

    fn least_cost(&mut self, floor: &Floor) -> Option<f64> {
        let basis = DesignBasis::new(floor, true).ok()?;
        let layout = &self.strips.structure.layout;
        let site = Site::new(&basis.floor, layout, basis.code.as_ref());
        let zones = self.zones(&basis, &site);
        let quantity = |(diameter, mass_kg): (f64, f64)| SteelQuantity {
            purpose: SteelUse::Flexural,
            bar_mm: Some(diameter * 1e3),
            mass_kg,
        };
        let bars = least_masses(&site, &zones).into_iter().map(quantity).collect();
        let concrete = concrete_and_formwork(&basis.floor, layout);
        Some(priced(&basis.floor, concrete, bars).cost?.total)
    }
}
