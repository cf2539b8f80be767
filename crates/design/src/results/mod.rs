//! What a run gives. A field's name ends in its unit, as its JSON key does. Positions and column
//! moments are in the floor's own axes; slab moments and bars are along its steel's.

mod checks;
mod fields;
mod frames;
mod items;
mod quantities;

use std::collections::BTreeMap;

use base::{Code, Phrase};
use model::{DefaultUsed, LimitState, Method};
use serde::Serialize;

pub use checks::*;
pub use deflection::{PanelCheck, PanelKind, PanelResult};
pub use fields::*;
pub use frames::*;
pub use items::*;
pub use quantities::*;

use crate::Phase;

/// Everything found about a floor. A linear run fills in only what the elastic solve gives.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Results {
    pub format: u32,
    pub name: String,
    pub code: Code,
    pub punching_code: Code,
    pub method: Method,
    /// Whether the run stopped after the elastic solve, so that nothing was checked.
    pub linear: bool,
    /// Whether `failures` is empty.
    pub passed: bool,
    /// Each check that fails or could not be made.
    pub failures: Vec<Failure>,
    pub warnings: Vec<Phrase>,
    /// What lies outside flatslab's scope, and is left to the engineer.
    pub not_checked: Vec<Phrase>,
    pub defaults: Vec<DefaultUsed>,
    /// The material values and creep factor that were used.
    pub values: Vec<Value>,
    pub mesh: MeshSummary,
    /// Each load case, then each cracked state.
    pub equilibrium: Vec<Equilibrium>,
    pub combinations: Vec<CombinationResult>,
    pub cracking: Vec<CrackingSummary>,
    pub columns: Vec<ColumnResult>,
    pub walls: Vec<WallResult>,
    pub beams: Vec<BeamResult>,
    /// Punching elsewhere than at columns: walls' ends and corners, and concentrated loads.
    pub other_punching: Vec<OtherPunching>,
    pub probes: Vec<ProbeResult>,
    pub panels: Vec<PanelResult>,
    pub steel: Vec<SteelZone>,
    /// Bending, crack width, one-way shear, thickness and frequency, each at its worst place.
    pub checks: Vec<SlabCheck>,
    pub first_frequency_hz: Option<f64>,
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

#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct MeshSummary {
    pub nodes: usize,
    pub dof: usize,
    pub spacing_m: f64,
    pub slab_area_m2: f64,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Equilibrium {
    pub name: String,
    pub applied_kn: f64,
    pub reactions_kn: f64,
}

#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct CombinationResult {
    /// A punching check names it with ` elastic` or ` cracked` after it.
    pub name: String,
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
    pub name: String,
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
    pub label: Phrase,
    pub symbol: &'static str,
    pub value: f64,
    pub unit: &'static str,
    /// Empty where the model gives the value.
    pub clause: &'static str,
}
