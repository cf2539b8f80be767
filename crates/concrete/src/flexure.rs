//! Bending at the ultimate limit state, with a rectangular stress block and tension steel only.

use base::Code;

use crate::{Face, Family, Layer, Materials, Profile};

struct StressBlock {
    stress: f64,
    /// The block's depth over the effective depth, at the limit of ductility.
    greatest_depth: f64,
    steel_stress: f64,
    /// ACI's φ; the other codes put their factors in the stresses.
    reduction: f64,
}

impl Materials {
    /// NBR 6118, 17.2.2 and 14.6.4.3; EN 1992-1-1, 3.1.7 and 5.6.3; ACI 318, 22.2 and 21.2.2.
    fn stress_block(&self) -> StressBlock {
        let (fck, fyk) = (self.fck.mpa(), self.fyk.kpa());
        if self.family == Family::Aci {
            let beta = (0.85 - 0.05 * (fck - 28.0) / 7.0).clamp(0.65, 0.85);
            let axis = 0.003 / (0.006 + self.fyk / self.steel_modulus);
            let stress = 0.85 * self.fck.kpa();
            return StressBlock {
                stress,
                greatest_depth: beta * axis,
                steel_stress: fyk,
                reduction: 0.9,
            };
        }
        let excess = (fck - 50.0).max(0.0);
        let intensity = match self.code {
            Code::Ec2_2004 => 1.0 / 1.5,
            Code::Nbr2023 => 0.85 / 1.4 * (40.0 / fck).cbrt().min(1.0),
            _ => 0.85 / 1.4,
        };
        let axis = match self.code {
            Code::Nbr2003 if fck <= 35.0 => 0.5,
            Code::Nbr2003 => 0.4,
            _ if fck <= 50.0 => 0.45,
            _ => 0.35,
        };
        StressBlock {
            stress: intensity * (1.0 - excess / 200.0) * self.fck.kpa(),
            greatest_depth: (0.8 - excess / 400.0) * axis,
            steel_stress: fyk / 1.15,
            reduction: 1.0,
        }
    }

    /// The design moment that a layer resists. Steel past the limit of ductility adds nothing.
    pub fn moment_resistance(&self, profile: &Profile, tension: Face, layer: Layer) -> f64 {
        let block = self.stress_block();
        let outstand = profile.compressed_outstand(tension);
        let needed = layer.area * block.steel_stress / block.stress;
        let in_flange = needed / (profile.web_width + outstand);
        let in_web = (needed - outstand * profile.flange_depth) / profile.web_width;
        let a = in_flange.max(in_web).min(block.greatest_depth * layer.depth);
        let part = |width: f64, a: f64| width * a * (layer.depth - a / 2.0);
        let moment = part(profile.web_width, a) + part(outstand, a.min(profile.flange_depth));
        block.reduction * block.stress * moment
    }

    /// The steel for a design moment, or for the most that the section takes if that is less.
    pub fn steel_for(&self, profile: &Profile, tension: Face, depth: f64, moment: f64) -> f64 {
        let block = self.stress_block();
        let outstand = profile.compressed_outstand(tension);
        let moment = moment / (block.reduction * block.stress);
        let block_depth = |width: f64, moment: f64| {
            let a = depth - (depth * depth - 2.0 * moment / width).max(0.0).sqrt();
            a.min(block.greatest_depth * depth)
        };
        let a = block_depth(profile.web_width + outstand, moment);
        let compressed = if outstand == 0.0 || a <= profile.flange_depth {
            a * (profile.web_width + outstand)
        } else {
            let flange = outstand * profile.flange_depth;
            let rest = moment - flange * (depth - profile.flange_depth / 2.0);
            flange + profile.web_width * block_depth(profile.web_width, rest)
        };
        compressed * block.stress / block.steel_stress
    }
}
