//! What a run gives. A field's name ends in its unit, as its JSON key does. Positions and column
//! moments are in the floor's own axes; slab moments and bars are along its steel's.

mod bars;
mod checks;
mod coverage;
mod estimate;
mod fields;
mod frames;
mod items;
mod quantities;
mod strips;

use std::collections::BTreeMap;

use base::{Code, Phrase};
use model::{BarConvention, DefaultUsed, LimitState, Method};
use serde::Serialize;

pub use bars::*;
pub use checks::*;
pub use coverage::*;
pub use deflection::{PanelCheck, PanelResult, PointEstimate};
pub use estimate::*;
pub use fields::*;
pub use frames::*;
pub use items::*;
pub use layout::PanelKind;
pub use quantities::*;
pub use strips::*;

use crate::options::Phase;

/// Everything found about a floor. A linear run fills in only what the elastic solve gives.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Results {
    /// The version of the JSON.
    pub format: u32,
    /// The floor's.
    pub name: String,
    /// The floor's design code.
    pub code: Code,
    /// The code that punching was checked to.
    pub punching_code: Code,
    /// The structural model.
    pub method: Method,
    /// Whether the run stopped after the elastic solve, so that nothing was checked.
    pub linear: bool,
    /// Whether every entry of `coverage` passed or was not needed; `failures` is then empty.
    pub passed: bool,
    /// Each check that fails or could not be made.
    pub failures: Vec<Failure>,
    /// Every check that the floor requires, and how it ended. A linear run requires none.
    pub coverage: Vec<Coverage>,
    /// What was assumed, or should be looked at. None of it fails the floor.
    pub warnings: Vec<Phrase>,
    /// What lies outside flatslab's scope, and is left to the engineer.
    pub not_checked: Vec<Phrase>,
    /// The keys that the model left out, with the values taken.
    pub defaults: Vec<DefaultUsed>,
    /// The material values and creep factor that were used.
    pub values: Vec<Value>,
    /// The size of the structural model.
    pub mesh: MeshSummary,
    /// Each load case, then each cracked state.
    pub equilibrium: Vec<Equilibrium>,
    /// Every combination, with each of its patterns.
    pub combinations: Vec<CombinationResult>,
    /// How each cracked state converged.
    pub cracking: Vec<CrackingSummary>,
    /// In the model's order.
    pub columns: Vec<ColumnResult>,
    /// In the model's order.
    pub walls: Vec<WallResult>,
    /// In the model's order.
    pub beams: Vec<BeamResult>,
    /// Punching elsewhere than at columns: walls' ends and corners, and concentrated loads.
    pub other_punching: Vec<OtherPunching>,
    /// In the model's order.
    pub probes: Vec<ProbeResult>,
    /// Bays, then cantilevers.
    pub panels: Vec<PanelResult>,
    /// The stages of the best estimate of deflection. None if it was not made.
    pub best_estimate: Option<EstimateSummary>,
    /// The design strips of both directions.
    pub strips: Vec<StripResult>,
    /// Zones of flexural bars, designed or given.
    pub steel: Vec<SteelZone>,
    /// The bar list.
    pub bar_marks: Vec<BarMark>,
    /// The call-offs, which add up to it.
    pub bar_groups: Vec<BarGroup>,
    /// For each diameter of that list.
    pub bar_lengths: Vec<BarLengths>,
    /// How bars are called off under the floor's code.
    pub bar_convention: BarConvention,
    /// The punching reinforcement, as it is ordered.
    pub stud_rails: Vec<StudRail>,
    /// In the ribs of a waffle slab.
    pub rib_stirrups: Vec<RibStirrups>,
    /// Every check but punching and deflection, each at its worst place.
    pub checks: Vec<SlabCheck>,
    /// With the quasi-permanent mass on the cracked stiffness.
    pub first_frequency_hz: Option<f64>,
    /// Materials, cost and carbon.
    pub quantities: Option<Quantities>,
    /// The equivalent frames, under that method only.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub frames: Vec<Frame>,
    /// For drawings, when [`Options::fields`](crate::Options::fields) asks for them.
    #[serde(skip)]
    pub fields: Option<Fields>,
    /// The seconds that each phase took.
    #[serde(skip)]
    pub timings: Vec<(Phase, f64)>,
}

impl Results {
    /// Every punching check, with the name of its column, wall or load.
    pub fn punching(&self) -> impl Iterator<Item = (&str, &punching::Punching)> {
        let columns = self
            .columns
            .iter()
            .filter_map(|column| Some((column.name.as_str(), column.punching.as_ref()?)));
        columns
            .chain(self.other_punching.iter().map(|other| (other.name.as_str(), &other.punching)))
    }
}

/// The size of the structural model.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct MeshSummary {
    /// Of the mesh, or the frames' joints.
    pub nodes: usize,
    /// The unknowns that the supports leave.
    pub dof: usize,
    /// The mesh's longest step.
    pub spacing_m: f64,
    /// Less openings.
    pub slab_area_m2: f64,
}

/// The balance of one solve.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Equilibrium {
    /// The load case or cracked state.
    pub name: String,
    /// The downward load, from its geometry.
    pub applied_kn: f64,
    /// The sum of the supports' reactions.
    pub reactions_kn: f64,
}

/// One load combination in one pattern.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct CombinationResult {
    /// A punching check names it with ` elastic` or ` cracked` after it.
    pub name: String,
    /// The limit state that it serves.
    pub state: LimitState,
    /// By load case; those that do not act are left out.
    pub factors: BTreeMap<String, f64>,
    /// The bays that carry the patterned cases; all of them if there is none.
    pub pattern: Option<Phrase>,
}

/// How one service state's stiffness converged.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct CrackingSummary {
    /// Its combination, with what it is for.
    pub name: String,
    /// How many it took.
    pub iterations: usize,
    /// The share of bars, or of elements' directions, that have cracked.
    pub cracked_share: f64,
    /// The lowest secant stiffness over the elastic one.
    pub least_ratio: f64,
}

/// A value that the calculation used.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Value {
    /// What it is.
    pub label: Phrase,
    /// As the code writes it.
    pub symbol: &'static str,
    /// In `unit`.
    pub value: f64,
    /// Empty for a ratio.
    pub unit: &'static str,
    /// Empty where the model gives the value.
    pub clause: &'static str,
}
