//! What differs between editions. Each states only what it changed in the one before.

/// The rules that have changed. Strengths are in MPa.
#[derive(Debug, Clone, Copy)]
pub struct Edition {
    /// The strongest concrete that it covers (1.2).
    pub max_strength: f64,
    /// Whether ke is held to 2 and ρ to 2 % (19.5.3.2).
    pub caps_size_and_rho: bool,
    /// fctm above C50 (8.2.5).
    pub high_tensile_strength: fn(f64) -> f64,
    /// ηc (8.2.10.1).
    pub brittleness: fn(f64) -> f64,
    /// The limit of ductility on x/d (14.6.4.3).
    pub max_neutral_axis: fn(f64) -> f64,
    /// η1 of CA-60, which went by its indented surface until it went by its grade (table 8.2).
    pub ca60_bond: f64,
    /// On the force that the bars against progressive collapse hang (19.5.4).
    pub collapse_factor: f64,
    /// Whether a stirrup may be no thicker than the flexural bars in its corners (20.4).
    pub stirrups_match_bars: bool,
}

pub const NBR_2003: Edition = Edition {
    max_strength: 50.0,
    caps_size_and_rho: false,
    high_tensile_strength: |fck| 2.12 * (1.0 + 0.11 * fck).ln(),
    brittleness: |_| 1.0,
    max_neutral_axis: |fck| if fck <= 35.0 { 0.5 } else { 0.4 },
    ca60_bond: 1.4,
    collapse_factor: 1.0,
    stirrups_match_bars: false,
};

pub const NBR_2014: Edition = Edition {
    max_strength: 90.0,
    max_neutral_axis: |fck| if fck <= 50.0 { 0.45 } else { 0.35 },
    collapse_factor: 1.5,
    ..NBR_2003
};

pub const NBR_2023: Edition = Edition {
    caps_size_and_rho: true,
    high_tensile_strength: |fck| 2.12 * (1.0 + 0.1 * (fck + 8.0)).ln(),
    brittleness: |fck| (40.0 / fck).cbrt().min(1.0),
    ca60_bond: 1.0,
    ..NBR_2014
};

/// The 2023 edition with its Amendment 1.
pub const NBR_2026: Edition = Edition { stirrups_match_bars: true, ..NBR_2023 };
