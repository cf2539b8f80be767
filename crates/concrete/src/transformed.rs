//! A section with its bars counted, uncracked and cracked, at one modular ratio.

use crate::{ByFace, Face, Layer, Profile};

/// One state of a section, in terms of concrete.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Transformed {
    /// From the top face to the neutral axis.
    pub axis: f64,
    /// About that axis.
    pub inertia: f64,
    /// n S/I, sagging positive: the curvature for a unit of shrinkage.
    pub warping: f64,
}

/// Each face's area, and its depth from the top.
fn bars(profile: &Profile, steel: ByFace<Layer>) -> [(f64, f64); 2] {
    [(steel.bottom.area, steel.bottom.depth), (steel.top.area, profile.depth - steel.top.depth)]
}

impl Transformed {
    fn new(
        profile: &Profile,
        steel: ByFace<Layer>,
        modular_ratio: f64,
        axis: f64,
        inertia: f64,
    ) -> Self {
        let first_moment: f64 =
            bars(profile, steel).iter().map(|(area, depth)| area * (depth - axis)).sum();
        let warping = if inertia > 0.0 { modular_ratio * first_moment / inertia } else { 0.0 };
        Self { axis, inertia, warping }
    }

    /// With the stiffness of the concrete alone.
    pub fn gross(profile: &Profile, steel: ByFace<Layer>, modular_ratio: f64) -> Self {
        Self::new(
            profile,
            steel,
            modular_ratio,
            profile.centroid_from(Face::Top),
            profile.inertia(),
        )
    }

    /// The concrete, and n − 1 times the bars of both faces.
    pub fn uncracked(profile: &Profile, steel: ByFace<Layer>, modular_ratio: f64) -> Self {
        let [bottom, top] =
            bars(profile, steel).map(|(area, depth)| ((modular_ratio - 1.0) * area, depth));
        let parts = [(profile.area(), profile.centroid_from(Face::Top)), bottom, top];
        let area: f64 = parts.iter().map(|(area, _)| area).sum();
        let axis = parts.iter().map(|(area, depth)| area * depth).sum::<f64>() / area;
        let offsets: f64 = parts.iter().map(|(area, depth)| area * (depth - axis).powi(2)).sum();
        Self::new(profile, steel, modular_ratio, axis, profile.inertia() + offsets)
    }

    /// With no concrete in tension.
    pub fn cracked(
        profile: &Profile,
        tension: Face,
        steel: ByFace<Layer>,
        modular_ratio: f64,
    ) -> Self {
        let section = profile.cracked(tension, steel, modular_ratio);
        let axis = match tension {
            Face::Bottom => section.neutral_axis,
            Face::Top => profile.depth - section.neutral_axis,
        };
        Self::new(profile, steel, modular_ratio, axis, section.inertia)
    }

    /// W at a face.
    pub fn section_modulus(&self, profile: &Profile, face: Face) -> f64 {
        match face {
            Face::Bottom => self.inertia / (profile.depth - self.axis),
            Face::Top => self.inertia / self.axis,
        }
    }
}
