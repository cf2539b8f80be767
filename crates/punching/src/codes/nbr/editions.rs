//! What differs between editions. Each states only what it changed in the one before.

/// The rules that have changed. Strengths are in MPa.
#[derive(Debug, Clone, Copy)]
pub struct Edition {
    /// The strongest concrete that it covers (1.2).
    pub max_strength: f64,
    /// Whether ke is held to 2 and ρ to 2 % (19.5.3.2).
    pub caps_size_and_rho: bool,
    /// On the force that the bars against progressive collapse hang (19.5.4).
    pub collapse_factor: f64,
    /// Whether a stirrup may be no thicker than the flexural bars in its corners (20.4).
    pub stirrups_match_bars: bool,
}

pub const NBR_2003: Edition = Edition {
    max_strength: 50.0,
    caps_size_and_rho: false,
    collapse_factor: 1.0,
    stirrups_match_bars: false,
};

pub const NBR_2014: Edition = Edition { max_strength: 90.0, collapse_factor: 1.5, ..NBR_2003 };

pub const NBR_2023: Edition = Edition { caps_size_and_rho: true, ..NBR_2014 };

/// The 2023 edition with its Amendment 1.
pub const NBR_2026: Edition = Edition { stirrups_match_bars: true, ..NBR_2023 };
