//! Bending at the ultimate limit state, with a rectangular stress block and tension steel only.

use crate::{Face, Layer, Profile};

/// A code's rectangular stress block.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct StressBlock {
    /// On the concrete, in kPa.
    pub stress: f64,
    /// The block's depth over the effective depth, at the limit of ductility.
    pub max_depth_ratio: f64,
    /// On the yielding steel, in kPa.
    pub steel_stress: f64,
    /// φ, for a code that factors the resistance rather than the stresses.
    pub reduction: f64,
}

impl StressBlock {
    /// The design moment that a layer resists. Steel past the limit of ductility adds nothing.
    pub fn moment_resistance(&self, profile: &Profile, tension: Face, layer: Layer) -> f64 {
        let outstand = profile.compressed_outstand(tension);
        let compressed_area = layer.area * self.steel_stress / self.stress;
        let in_flange = compressed_area / (profile.web_width + outstand);
        let in_web = (compressed_area - outstand * profile.flange_depth) / profile.web_width;
        let block = in_flange.max(in_web).min(self.max_depth_ratio * layer.depth);
        let about_steel = |width: f64, block: f64| width * block * (layer.depth - block / 2.0);
        let web = about_steel(profile.web_width, block);
        let flange = about_steel(outstand, block.min(profile.flange_depth));
        self.reduction * self.stress * (web + flange)
    }

    /// The steel for a design moment, or for the most that the section takes if that is less.
    pub fn steel_for(&self, profile: &Profile, tension: Face, depth: f64, moment: f64) -> f64 {
        let outstand = profile.compressed_outstand(tension);
        let moment = moment / (self.reduction * self.stress);
        let block_depth = |width: f64, moment: f64| {
            let block = depth - (depth * depth - 2.0 * moment / width).max(0.0).sqrt();
            block.min(self.max_depth_ratio * depth)
        };
        let block = block_depth(profile.web_width + outstand, moment);
        let compressed_area = if outstand == 0.0 || block <= profile.flange_depth {
            block * (profile.web_width + outstand)
        } else {
            let flange = outstand * profile.flange_depth;
            let rest = moment - flange * (depth - profile.flange_depth / 2.0);
            flange + profile.web_width * block_depth(profile.web_width, rest)
        };
        compressed_area * self.stress / self.steel_stress
    }
}
