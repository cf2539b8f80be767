//! What is asked: one support, the slab around it and the forces between them.

use base::shear::{GivenShearSteel, PunchingOptions};
use base::{Code, Fibres, Point, Stress, plane};

/// One place where a slab can be punched. Positions are in the floor's own axes.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Connection {
    /// The edition whose rules apply.
    pub code: Code,
    /// The column, wall or load that punches.
    pub support: Support,
    /// The slab's free edge. Empty for a slab that runs on in every direction.
    pub outline: Vec<Point>,
    /// Far ones do no harm, so all of a floor's may be given.
    pub openings: Vec<Vec<Point>>,
    /// The slab around the support, or beyond its head.
    pub section: Section,
    /// Where the slab has another section. Of two that overlap, the later holds.
    pub regions: Vec<Region>,
    /// The outlines of walls under the slab. An edge beyond one is not free.
    pub walls: Vec<Vec<Point>>,
    /// A drop panel or a capital; only a column may have one.
    pub head: Option<Head>,
    /// The angle of the x bars from the x axis. Pairs of values are along the x and y bars.
    pub direction: f64,
    /// To the outermost bars, in m.
    pub cover: f64,
    /// The concrete's characteristic cylinder strength.
    pub fck: Stress,
    /// Of the flexural and the shear reinforcement.
    pub fyk: Stress,
    /// The maximum size, dg, in m.
    pub aggregate_size: f64,
    /// Steel fibres, which only the Model Code 2010 counts.
    pub fibres: Option<Fibres>,
    /// The longer adjoining span in each direction.
    pub spans: Option<[f64; 2]>,
    /// Replaces the moments, in the codes that have such a factor.
    pub beta: Option<f64>,
    /// From the support's centre to where the radial moment vanishes, rs, found by analysis.
    pub contraflexure: Option<[f64; 2]>,
    /// mRd of the support strips, in kN.m/m. Found from the section when not given.
    pub strip_resistance: Option<[f64; 2]>,
    /// The kind of shear reinforcement to design, and choices within the code.
    pub options: PunchingOptions,
    /// Checked when given. Otherwise steel is designed where it is needed.
    pub shear_steel: Option<GivenShearSteel>,
    /// Design values, each with its concurrent forces.
    pub combinations: Vec<Combination>,
    /// The force that bars against progressive collapse must hang; the largest `n` if not given.
    pub collapse_force: Option<f64>,
    /// The bottom bars that run through the support, in m²/m.
    pub bottom_steel: Option<[f64; 2]>,
    /// The spacing of those bars, in m. Without it, none is sure to pass through a column.
    pub bottom_spacing: Option<[f64; 2]>,
    /// The diameter of the bottom bars, in m.
    pub bottom_bar: Option<[f64; 2]>,
    /// The diameter of the top bars, in m.
    pub top_bar: Option<[f64; 2]>,
    /// The real bars in each [`JointNeed::band`](crate::JointNeed::band). When not given, they
    /// follow from the sections' ratios of steel.
    pub band_steel: Option<[BandSteel; 2]>,
    /// Leaves out the rules for the bars, as for several columns that are checked as one.
    pub shear_only: bool,
    /// Whether beams carry the slab here, so that a flat slab's minimum thickness does not apply.
    pub under_beams: bool,
}

impl Connection {
    /// An interior connection with no forces yet: CA-50 steel, 25 mm cover, 19 mm aggregate.
    pub fn new(code: Code, support: Support, section: Section, fck: Stress) -> Self {
        Self {
            code,
            support,
            outline: Vec::new(),
            openings: Vec::new(),
            section,
            regions: Vec::new(),
            walls: Vec::new(),
            head: None,
            direction: 0.0,
            cover: 0.025,
            fck,
            fyk: Stress::from_mpa(500.0),
            aggregate_size: 0.019,
            fibres: None,
            spans: None,
            beta: None,
            contraflexure: None,
            strip_resistance: None,
            options: PunchingOptions::default(),
            shear_steel: None,
            combinations: Vec::new(),
            collapse_force: None,
            bottom_steel: None,
            bottom_spacing: None,
            bottom_bar: None,
            top_bar: None,
            band_steel: None,
            shear_only: false,
            under_beams: false,
        }
    }
}

/// What presses on the slab.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Support {
    /// A column of this cross-section, under the slab.
    Column(Footprint),
    /// A concentrated load. The section's steel is then the bottom steel.
    Load(Footprint),
    /// The last `length` of a wall, whose reaction is the force. `tip` is the middle of its end
    /// face, and `along` points from there into the wall.
    WallEnd {
        /// The middle of the end face.
        tip: Point,
        /// From the tip into the wall; of any length.
        along: Point,
        /// Of the wall, in m.
        thickness: f64,
        /// How much of the wall counts, in m.
        length: f64,
    },
    /// Two walls that leave `corner`, where their centre lines meet, in the directions `along`.
    /// The force is the reaction on `length` of each.
    WallCorner {
        /// Where the centre lines meet.
        corner: Point,
        /// From the corner into each wall; of any length.
        along: [Point; 2],
        /// Of both walls, in m.
        thickness: f64,
        /// How much of each wall counts, in m.
        length: f64,
    },
}

/// An area in plan.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Footprint {
    /// A true circle, whose perimeters stay round.
    Circle {
        /// In the floor's axes.
        centre: Point,
        /// In m.
        diameter: f64,
    },
    /// In either sense, convex or not.
    Polygon(Vec<Point>),
}

impl Footprint {
    /// With its sides along x and y.
    pub fn rectangle(centre: Point, size: Point) -> Self {
        Self::Polygon(plane::rectangle(centre, size))
    }

    /// The centroid, about which the moments are taken.
    pub fn centre(&self) -> Point {
        match self {
            Self::Circle { centre, .. } => *centre,
            Self::Polygon(ring) => plane::centroid(ring),
        }
    }
}

/// The slab's section.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Section {
    /// The overall depth h, in m.
    pub thickness: f64,
    /// The mean of the two effective depths.
    pub depth: f64,
    /// The ratios of tension steel, as fractions.
    pub rho: [f64; 2],
    /// Those of the other face, which a negative `n` stretches. At most 0.1 % if not given.
    pub rho_reversed: Option<[f64; 2]>,
}

impl Section {
    /// With the other face's steel unknown.
    pub fn new(thickness: f64, depth: f64, rho: [f64; 2]) -> Self {
        Self { thickness, depth, rho, rho_reversed: None }
    }
}

/// The bars of one direction in a joint's band. An area is their mean per metre times the band's
/// width, since the share that openings cut is taken off afterwards.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct BandSteel {
    /// In m².
    pub top_area: f64,
    /// The effective depth of the top bars, in m; zero for that of the sections.
    pub top_depth: f64,
    /// In m².
    pub bottom_area: f64,
    /// The effective depth of the bottom bars, in m; zero for that of the sections.
    pub bottom_depth: f64,
}

impl BandSteel {
    /// From areas in m² and effective depths in m.
    pub fn new(top_area: f64, top_depth: f64, bottom_area: f64, bottom_depth: f64) -> Self {
        Self { top_area, top_depth, bottom_area, bottom_depth }
    }
}

/// A part of the slab with a section of its own: a drop panel, a band, a recess or a step.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Region {
    /// In either sense, convex or not. It may reach past the slab's edge.
    pub outline: Vec<Point>,
    /// One that equals the connection's own is deepened by a head, as that is.
    pub section: Section,
    /// How far its top lies above the slab's, in m. At a step only the common depth resists.
    pub level: f64,
}

impl Region {
    /// With its top level with the slab's.
    pub fn new(outline: Vec<Point>, section: Section) -> Self {
        Self { outline, section, level: 0.0 }
    }
}

/// A drop panel or a capital.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Head {
    /// It may reach past the slab's edge.
    pub footprint: Footprint,
    /// At the column's face.
    pub section: Section,
    /// Whether it tapers to the slab's thickness at its rim.
    pub tapered: bool,
}

impl Head {
    /// A head of constant thickness.
    pub fn drop_panel(footprint: Footprint, section: Section) -> Self {
        Self { footprint, section, tapered: false }
    }

    /// A head that has `section` at the column's face, and tapers to the slab at its rim.
    pub fn capital(footprint: Footprint, section: Section) -> Self {
        Self { footprint, section, tapered: true }
    }
}

/// Concurrent design forces.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Combination {
    /// Reported with each check that it governs.
    pub name: String,
    /// Positive when it compresses a support, or when a concentrated load acts downward.
    pub n: f64,
    /// What the slab applies to the support about the x axis, by the right-hand rule.
    pub mx: f64,
    /// The same about the y axis. Both are in kN.m.
    pub my: f64,
    /// The size of the mean moment mEd in each support strip, in kN.m/m, found by analysis.
    pub strip_moments: Option<[f64; 2]>,
    /// Leaves it out of moment transfer and minimum steel, as for forces that the bars were not
    /// designed for. At least one combination must be left in.
    pub shear_only: bool,
}

impl Combination {
    /// From a force in kN and moments in kN.m, with no strip moments.
    pub fn new(name: impl Into<String>, n: f64, mx: f64, my: f64) -> Self {
        Self { name: name.into(), n, mx, my, strip_moments: None, shear_only: false }
    }
}
