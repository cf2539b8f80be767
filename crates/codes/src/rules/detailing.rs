use concrete::{Face, Profile};

/// How a slab is carried, which sets its minimum thickness.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SlabSystem {
    /// No column bears it directly.
    OnBeamsOrWalls,
    /// Every column that bears it has a drop panel or a capital.
    OnColumnHeads,
    /// Some column bears it with neither.
    OnBareColumns,
}

/// The thinnest slab that a code allows.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MinimumThickness {
    /// Overall.
    pub thickness: f64,
    /// Where the code says so.
    pub clause: &'static str,
}

/// Minimum dimensions and steel, bar sizes, spacings and anchorage.
pub trait DetailingRules {
    /// None if the code sets no minimum.
    fn minimum_thickness(&self, system: SlabSystem) -> Option<MinimumThickness>;

    /// The minimum area of a face's bars, at an effective depth.
    fn minimum_steel(&self, profile: &Profile, tension: Face, depth: f64, two_way: bool) -> f64;

    /// The clause on that minimum.
    fn minimum_steel_clause(&self) -> &'static str;

    /// The diameters on sale where the code is used, thinnest first.
    fn bar_diameters(&self) -> &'static [f64];

    /// Of main bars, in a slab of this thickness.
    fn max_bar_spacing(&self, thickness: f64) -> f64;

    /// Of a straight ribbed bar in good bond.
    fn anchorage_length(&self, diameter: f64) -> f64;
}
