//! A floor as the rest of flatslab sees it: every default filled in, everything in kN, m, kPa,
//! radians and days, and every ring anticlockwise with no repeated corner.

mod by_kind;
mod economy;
mod history;
mod labels;
mod loads;
mod materials;
mod moving;
mod options;
mod reinforcement;
mod slab;
mod strips;
mod supports;

use base::shear::PunchingOptions;
use base::{Code, Phrase, Point, Stress, plane};
use input::DefaultUsed;

pub use by_kind::*;
pub use economy::*;
pub use history::*;
pub use loads::*;
pub use materials::*;
pub use options::*;
pub use reinforcement::*;
pub use slab::*;
pub use strips::*;
pub use supports::*;

/// One storey's slab with its supports, loads and design choices, in kN, m, kPa, radians and days.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Floor {
    /// The title of its reports. A model that gives none takes its file's name.
    pub name: String,
    /// One for which [`Code::covers_floors`] holds.
    pub code: Code,
    /// The code for punching, where it is not the floor's.
    pub punching_code: Option<Code>,
    /// The shear reinforcement to design, and national parameters.
    pub punching: PunchingOptions,
    /// One mix for the whole floor.
    pub concrete: Concrete,
    /// The grade of the reinforcement.
    pub steel: Steel,
    /// Its outline, openings and sections.
    pub slab: Slab,
    /// Those listed and those of a grid, each with its own name.
    pub columns: Vec<Column>,
    /// A core is here as its straight walls.
    pub walls: Vec<Wall>,
    /// Those cast with the slab.
    pub beams: Vec<Beam>,
    /// Holds the case named [`SELF_WEIGHT`] first, unless the model turns it off.
    pub load_cases: Vec<LoadCase>,
    /// The user's combinations. They replace the code's for each limit state that has one.
    pub combinations: Vec<Combination>,
    /// The flexural steel to check. What is not given is designed.
    pub reinforcement: Reinforcement,
    /// Ages, camber and limits for the serviceability checks.
    pub deflection: DeflectionOptions,
    /// The method and its mesh.
    pub analysis: AnalysisOptions,
    /// Points at which deflections and moments are reported.
    pub probes: Vec<Probe>,
    /// Without them there are quantities, but no cost or carbon.
    pub prices: Option<PriceList>,
    /// What the search for the cheapest floor may try.
    pub optimize: SearchBounds,
    /// What the file left unsaid.
    pub defaults: Vec<DefaultUsed>,
    /// The design strips that the model gives.
    pub strips: Vec<StripOverride>,
    /// What reading did that the engineer should be warned of.
    pub notices: Vec<Phrase>,
    /// The angle from the x axis to the first side of each concentrated load's `size`. It is zero
    /// until the floor is [moved](Self::moved).
    pub load_rotation: f64,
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
            strips: Vec::new(),
            notices: Vec::new(),
            load_rotation: 0.0,
        }
    }

    /// The corners of the area that a concentrated load of this `size` bears on.
    pub fn loaded_area(&self, at: Point, size: Point) -> Vec<Point> {
        let turn = Point::from_angle(self.load_rotation);
        plane::rectangle(Point::ZERO, size).into_iter().map(|p| at + turn.rotate(p)).collect()
    }
}

/// A point at which results are wanted.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Probe {
    /// Unique among the floor's probes.
    pub name: String,
    /// A point on the slab, in m.
    pub at: Point,
}

impl Probe {
    /// A probe at `at`, in m.
    pub fn new(name: impl Into<String>, at: Point) -> Self {
        Self { name: name.into(), at }
    }
}
