//! A floor as the rest of flatslab sees it: every default filled in, everything in kN, m, kPa,
//! radians and days, and every ring anticlockwise with no repeated corner.

mod economy;
mod labels;
mod loads;
mod materials;
mod moving;
mod options;
mod reinforcement;
mod slab;
mod supports;

use base::shear::PunchingOptions;
use base::{Code, Point, Stress};
use input::DefaultUsed;

pub use economy::*;
pub use loads::*;
pub use materials::*;
pub use options::*;
pub use reinforcement::*;
pub use slab::*;
pub use supports::*;

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Floor {
    pub name: String,
    /// One for which [`Code::covers_floors`] holds.
    pub code: Code,
    /// The code for punching, where it is not the floor's.
    pub punching_code: Option<Code>,
    pub punching: PunchingOptions,
    pub concrete: Concrete,
    pub steel: Steel,
    pub slab: Slab,
    pub columns: Vec<Column>,
    pub walls: Vec<Wall>,
    pub beams: Vec<Beam>,
    /// Holds the case named [`SELF_WEIGHT`] first, unless the model turns it off.
    pub load_cases: Vec<LoadCase>,
    /// The user's combinations. They replace the code's for each limit state that has one.
    pub combinations: Vec<Combination>,
    pub reinforcement: Reinforcement,
    pub deflection: DeflectionOptions,
    pub analysis: AnalysisOptions,
    pub probes: Vec<Probe>,
    pub prices: Option<PriceList>,
    pub optimize: SearchBounds,
    /// What the file left unsaid.
    pub defaults: Vec<DefaultUsed>,
}

impl Floor {
    /// A slab under its own weight, with no supports yet.
    pub fn new(outline: Vec<Point>, thickness: f64, fck: Stress) -> Self {
        Self {
            name: String::new(),
            code: Code::default(),
            punching_code: None,
            punching: PunchingOptions::default(),
            concrete: Concrete::new(fck),
            steel: Steel::default(),
            slab: Slab::new(outline, thickness),
            columns: Vec::new(),
            walls: Vec::new(),
            beams: Vec::new(),
            load_cases: vec![LoadCase::new(
                SELF_WEIGHT,
                LoadKind::Permanent,
                vec![Load::SelfWeight],
            )],
            combinations: Vec::new(),
            reinforcement: Reinforcement::default(),
            deflection: DeflectionOptions::default(),
            analysis: AnalysisOptions::default(),
            probes: Vec::new(),
            prices: None,
            optimize: SearchBounds::default(),
            defaults: Vec::new(),
        }
    }
}

/// A point at which results are wanted.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Probe {
    pub name: String,
    pub at: Point,
}

impl Probe {
    pub fn new(name: impl Into<String>, at: Point) -> Self {
        Self { name: name.into(), at }
    }
}
