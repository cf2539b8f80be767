//! Creep and shrinkage. Ages are in days; an infinite age is the end of the structure's life.

use crate::{Face, Family, Layer, Materials, Profile};

/// ξ(t) (NBR 6118, 17.3.2.1.2).
fn nbr_time_function(days: f64) -> f64 {
    let months = days / 30.0;
    if months > 70.0 { 2.0 } else { (0.68 * 0.996_f64.powf(months) * months.powf(0.32)).min(2.0) }
}

/// ξ for a load's duration, straight between the rows of ACI 318-19, table 24.2.4.1.3.
fn aci_time_function(days: f64) -> f64 {
    const TABLE: [(f64, f64); 5] = [(0.0, 0.0), (3.0, 1.0), (6.0, 1.2), (12.0, 1.4), (60.0, 2.0)];
    interpolate(&TABLE, days / 30.0)
}

/// Straight between the rows of a table, and level beyond its ends.
pub(crate) fn interpolate(table: &[(f64, f64)], at: f64) -> f64 {
    let next = table.partition_point(|row| row.0 < at).clamp(1, table.len() - 1);
    let ((x0, y0), (x1, y1)) = (table[next - 1], table[next]);
    y0 + (y1 - y0) * ((at - x0) / (x1 - x0)).clamp(0.0, 1.0)
}

/// What creep and shrinkage depend on, beside the concrete.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Exposure {
    /// ρ', which restrains creep in NBR 6118 and ACI 318.
    pub compression_ratio: f64,
    /// From 0 to 1.
    pub humidity: f64,
    /// h₀ = 2 Ac/u.
    pub notional_size: f64,
}

impl Materials {
    /// αf, λΔ or φ: the creep between two ages, as a multiple of the immediate deformation.
    pub fn creep(&self, exposure: &Exposure, loaded_at: f64, age: f64) -> f64 {
        let restraint = 1.0 + 50.0 * exposure.compression_ratio;
        match self.family {
            _ if age <= loaded_at => 0.0,
            Family::Nbr => (nbr_time_function(age) - nbr_time_function(loaded_at)) / restraint,
            Family::Aci => aci_time_function(age - loaded_at) / restraint,
            Family::Eurocode => self.eurocode_creep(exposure, loaded_at, age),
        }
    }

    /// φ(t, t₀) with class N cement (EN 1992-1-1, B.1).
    fn eurocode_creep(&self, exposure: &Exposure, loaded_at: f64, age: f64) -> f64 {
        let (fcm, size) = (self.fck.mpa() + 8.0, exposure.notional_size * 1e3);
        let [a1, a2, a3] = [0.7, 0.2, 0.5].map(|power| (35.0 / fcm).min(1.0).powf(power));
        let humidity = (1.0 + a1 * (1.0 - exposure.humidity) / (0.1 * size.cbrt())) * a2;
        let notional = humidity * 16.8 / fcm.sqrt() / (0.1 + loaded_at.powf(0.2));
        let delay = 1.5 * (1.0 + (1.2 * exposure.humidity).powi(18)) * size + 250.0 * a3;
        notional * (1.0 + delay.min(1500.0 * a3) / (age - loaded_at)).powf(-0.3)
    }

    /// The final εcs with class N cement (EN 1992-1-1, 3.1.4 and B.2).
    pub fn shrinkage(&self, exposure: &Exposure) -> f64 {
        const SIZE_FACTOR: [(f64, f64); 4] = [(0.1, 1.0), (0.2, 0.85), (0.3, 0.75), (0.5, 0.7)];
        let fcm = self.fck.mpa() + 8.0;
        let drying = 0.85 * 660.0 * (-0.012 * fcm).exp() * 1.55 * (1.0 - exposure.humidity.powi(3));
        let autogenous = 2.5 * (self.fck.mpa() - 10.0);
        (interpolate(&SIZE_FACTOR, exposure.notional_size) * drying + autogenous) * 1e-6
    }

    /// αe S/I, sagging positive: the curvature for a unit of shrinkage (EN 1992-1-1, 7.21), of the
    /// section cracked at `tension`, or uncracked.
    pub fn shrinkage_warping(
        &self,
        profile: &Profile,
        tension: Option<Face>,
        layers: [Layer; 2],
        creep: f64,
    ) -> f64 {
        let modular_ratio = self.modular_ratio() * (1.0 + creep);
        let (axis_from_top, inertia) = match tension {
            None => (profile.centroid_from(Face::Top), profile.inertia()),
            Some(face) => {
                let cracked = profile.cracked(face, layers, modular_ratio);
                let x = cracked.neutral_axis;
                (if face == Face::Bottom { x } else { profile.depth - x }, cracked.inertia)
            }
        };
        let [bottom, top] = layers;
        let moment = bottom.area * (bottom.depth - axis_from_top)
            + top.area * (profile.depth - top.depth - axis_from_top);
        if inertia > 0.0 { modular_ratio * moment / inertia } else { 0.0 }
    }
}
