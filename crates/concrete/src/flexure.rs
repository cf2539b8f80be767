//! Bending at the ultimate limit state, with a rectangular stress block and tension steel only.

use base::{Quantity, Trace};

use crate::{Face, Layer, Profile};

const BLOCK: Quantity = Quantity("Depth of the stress block", "Altura do bloco de tensões", "m");
const DUCTILE_BLOCK: Quantity =
    Quantity("The same, at the limit of ductility", "A mesma, no limite de dutilidade", "m");
const FOR_MOMENT: Quantity =
    Quantity("Steel for that moment", "Armadura para esse momento", "cm²/m");
const LEVER_ARM: Quantity = Quantity("Lever arm", "Braço de alavanca", "m");
const RESISTANCE: Quantity = Quantity("Bending resistance", "Momento resistente", "kN.m/m");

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
    /// The depth of the block that balances this area of yielding steel.
    pub fn block_depth(&self, profile: &Profile, tension: Face, area: f64) -> f64 {
        let outstand = profile.compressed_outstand(tension);
        let compressed_area = area * self.steel_stress / self.stress;
        let in_flange = compressed_area / (profile.web_width + outstand);
        let in_web = (compressed_area - outstand * profile.flange_depth) / profile.web_width;
        in_flange.max(in_web)
    }

    /// [`Self::block_depth`] in a metre of slab, with its working.
    pub fn worked_block(
        &self,
        profile: &Profile,
        tension: Face,
        area: f64,
        trace: &mut Trace,
    ) -> f64 {
        let block = self.block_depth(profile, tension, area);
        let outstand = profile.compressed_outstand(tension);
        let [area, steel, stress] = [area * 1e4, self.steel_stress / 1e3, self.stress / 1e3];
        if outstand == 0.0 || block <= profile.flange_depth {
            let numbers = [area, steel, stress, profile.web_width + outstand];
            return trace.step(
                BLOCK,
                "",
                "y = {As} × {σs} / (10000 × {σc} × {b})",
                &numbers,
                block,
            );
        }
        let equation = "y = ({As} × {σs} / (10000 × {σc}) − {bo} × {hf}) / {bw}";
        let numbers = [area, steel, stress, outstand, profile.flange_depth, profile.web_width];
        trace.step(BLOCK, "", equation, &numbers, block)
    }

    /// The design moment that a layer resists. Steel past the limit of ductility adds nothing.
    pub fn moment_resistance(&self, profile: &Profile, tension: Face, layer: Layer) -> f64 {
        let outstand = profile.compressed_outstand(tension);
        let block = self.ductile_block(profile, tension, layer);
        let about_steel = |width: f64, block: f64| width * block * (layer.depth - block / 2.0);
        let web = about_steel(profile.web_width, block);
        let flange = about_steel(outstand, block.min(profile.flange_depth));
        self.reduction * self.stress * (web + flange)
    }

    fn ductile_block(&self, profile: &Profile, tension: Face, layer: Layer) -> f64 {
        self.block_depth(profile, tension, layer.area).min(self.max_depth_ratio * layer.depth)
    }

    /// [`Self::moment_resistance`] of a metre of slab, with its working.
    pub fn worked_resistance(
        &self,
        profile: &Profile,
        tension: Face,
        layer: Layer,
        clause: &'static str,
        trace: &mut Trace,
    ) -> f64 {
        let resistance = self.moment_resistance(profile, tension, layer);
        let block = self.ductile_block(profile, tension, layer);
        let outstand = profile.compressed_outstand(tension);
        let stress = self.stress / 1e3;
        let depth = layer.depth;
        if self.worked_block(profile, tension, layer.area, trace) > block {
            let equation = "y = {λ x/d} × {d}";
            trace.step(DUCTILE_BLOCK, clause, equation, &[self.max_depth_ratio, depth], block);
        }
        if outstand == 0.0 || block <= profile.flange_depth {
            let equation = "MRd = 1000 × {φ} × {σc} × {b} × {y} × ({d} − {y} / 2)";
            let numbers = [self.reduction, stress, profile.web_width + outstand, block, depth];
            return trace.step(RESISTANCE, clause, equation, &numbers, resistance);
        }
        let Profile { web_width, flange_depth, .. } = *profile;
        let equation = "MRd = 1000 × {φ} × {σc} × ({bw} × {y} × ({d} − {y} / 2) + {bo} × {hf} × ({d} − {hf} / 2))";
        let numbers = [self.reduction, stress, web_width, block, depth, outstand, flange_depth];
        trace.step(RESISTANCE, clause, equation, &numbers, resistance)
    }

    /// [`Self::steel_for`] a metre of slab, with its working.
    pub fn worked_steel(
        &self,
        profile: &Profile,
        tension: Face,
        depth: f64,
        moment: f64,
        trace: &mut Trace,
    ) -> f64 {
        let area = self.steel_for(profile, tension, depth, moment);
        if area > 0.0 {
            let stress = self.steel_stress / 1e3;
            let resisted =
                self.moment_resistance(profile, tension, Layer { area, depth, diameter: 0.0 });
            let lever = resisted / (self.reduction * self.steel_stress * area);
            trace.given(LEVER_ARM, "z", lever);
            let equation = "As,M = 10 × {M} / ({φ} × {σs} × {z})";
            let numbers = [resisted, self.reduction, stress, lever];
            trace.step(FOR_MOMENT, "", equation, &numbers, area * 1e4);
        }
        area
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
