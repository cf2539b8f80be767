//! What a floor will cost at least, found far sooner than its design.
//!
//! It counts the concrete, the formwork, and the bars that the elastic moments ask for, anchored,
//! lapped and with the bars of their edges. It leaves out the rounding up of lengths, the bars and
//! studs of the joints, and whatever later rules and cracking ask for.

use analysis::Stiffness;
use detailing::{BarZone, Site, least_masses};
use model::{Floor, Method};
use rayon::prelude::*;

use super::actions::{Actions, LoadPlan};
use super::basis::DesignBasis;
use super::memory::structure_that_fits;
use super::quantities::{concrete_and_formwork, priced};
use super::steel::{Steel, StripDemand, StripEnvelope, Strips};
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
    let of_floor = |floor| least_cost(floor, &strips, &envelope).unwrap_or(0.0);
    Some(floors.par_iter().map(of_floor).collect())
}

fn least_cost(floor: &Floor, strips: &Strips, envelope: &StripEnvelope) -> Option<f64> {
    let basis = DesignBasis::new(floor, true).ok()?;
    let steel = Steel::new(&basis, strips, StripDemand::of(&basis, strips, envelope));
    let site = Site::new(&basis.floor, steel.layout(), basis.code.as_ref());
    let zones: Vec<BarZone> = steel.zones.iter().map(|zone| zone.bars.clone()).collect();
    let quantity = |(diameter, mass_kg): (f64, f64)| SteelQuantity {
        purpose: SteelUse::Flexural,
        bar_mm: Some(diameter * 1e3),
        mass_kg,
    };
    let bars = least_masses(&site, &zones).into_iter().map(quantity).collect();
    let concrete = concrete_and_formwork(&basis.floor, steel.layout());
    Some(priced(&basis.floor, concrete, bars).cost?.total)
}
