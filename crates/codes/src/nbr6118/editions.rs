//! What differs between editions. Each states only what it changed in the one before.

use base::Code;
use concrete::Materials;
use model::ByActivity;

use super::load_factors::LOAD_FACTORS;
use crate::interpolation::interpolate;

/// The rules that have changed. Strengths are in MPa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Edition {
    /// Ecs from fck and αE (8.2.8).
    pub secant_modulus: fn(f64, f64) -> f64,
    /// fctm above C50 (8.2.5).
    pub high_tensile_strength: fn(f64) -> f64,
    /// ηc (8.2.10.1).
    pub brittleness: fn(f64) -> f64,
    /// The limit of ductility on x/d (14.6.4.3).
    pub max_neutral_axis: fn(f64) -> f64,
    /// ρmin (table 17.3).
    pub minimum_ratio: fn(&Materials) -> f64,
    /// γf on the force against progressive collapse (19.5.4).
    pub collapse_load_factor: f64,
    pub deflection_clause: &'static str,
    /// η1 of CA-60 wire (9.3.2.1; table 8.2 from 2023).
    pub wire_bond: f64,
    /// Of a slab on beams or walls (13.2.4.1).
    pub minimum_thickness: ByActivity<f64>,
    pub minimum_cantilever: f64,
    /// Whether thin cantilevers take γn (13.2.4.1).
    pub has_cantilever_factor: bool,
    /// Whether bars of 20 mm and over may lie 15 diameters apart (20.1).
    pub spaces_thick_bars_wider: bool,
    /// δ in a frame that sways (14.6.4.3).
    pub least_moment_share_in_sway: f64,
    /// The limit on masonry's distortion, in radians (table 13.3).
    pub masonry_rotation: Option<f64>,
    /// In Hz (23.3).
    pub minimum_frequency: Option<f64>,
    /// The clause on a cantilever's bottom bars.
    pub cantilever_bottom_clause: Option<&'static str>,
}

const NBR_2003: Edition = Edition {
    secant_modulus: |fck, _| 0.85 * 5600.0 * fck.sqrt(),
    high_tensile_strength: |fck| 2.12 * (1.0 + 0.11 * fck).ln(),
    brittleness: |_| 1.0,
    max_neutral_axis: |fck| if fck <= 35.0 { 0.5 } else { 0.4 },
    minimum_ratio: |materials| 0.035 * (materials.fck / materials.fyk) * 1.15 / 1.4,
    collapse_load_factor: LOAD_FACTORS.permanent,
    deflection_clause: "13.3, T13.2",
    wire_bond: 1.4,
    minimum_thickness: ByActivity { roof: 0.05, floor: 0.07, cars: 0.10, lorries: 0.12 },
    minimum_cantilever: 0.07,
    has_cantilever_factor: false,
    spaces_thick_bars_wider: false,
    least_moment_share_in_sway: 0.9,
    masonry_rotation: Some(0.0017),
    minimum_frequency: None,
    cantilever_bottom_clause: None,
};

const NBR_2014: Edition = Edition {
    secant_modulus: secant_modulus_by_aggregate,
    max_neutral_axis: |fck| if fck <= 50.0 { 0.45 } else { 0.35 },
    minimum_ratio: tabled_minimum_ratio,
    collapse_load_factor: 1.2,
    deflection_clause: "13.3, T13.3",
    minimum_thickness: ByActivity { roof: 0.07, floor: 0.08, cars: 0.10, lorries: 0.12 },
    minimum_cantilever: 0.10,
    has_cantilever_factor: true,
    ..NBR_2003
};

const NBR_2023: Edition = Edition {
    high_tensile_strength: |fck| 2.12 * (1.0 + 0.1 * (fck + 8.0)).ln(),
    brittleness: |fck| (40.0 / fck).cbrt().min(1.0),
    wire_bond: 1.0,
    spaces_thick_bars_wider: true,
    ..NBR_2014
};

/// The 2023 edition with its Amendment 1.
const NBR_2026: Edition = Edition {
    least_moment_share_in_sway: 0.75,
    masonry_rotation: None,
    minimum_frequency: Some(3.0),
    cantilever_bottom_clause: Some("20.6"),
    ..NBR_2023
};

impl Edition {
    pub fn of(code: Code) -> Option<Self> {
        let editions = [
            (Code::Nbr2003, NBR_2003),
            (Code::Nbr2014, NBR_2014),
            (Code::Nbr2023, NBR_2023),
            (Code::Nbr2026, NBR_2026),
        ];
        editions.into_iter().find(|(name, _)| *name == code).map(|(_, edition)| edition)
    }
}

fn secant_modulus_by_aggregate(fck: f64, aggregate_factor: f64) -> f64 {
    let initial =
        if fck <= 50.0 { 5600.0 * fck.sqrt() } else { 21500.0 * (fck / 10.0 + 1.25).cbrt() };
    (0.8 + 0.2 * fck / 80.0).min(1.0) * aggregate_factor * initial
}

fn tabled_minimum_ratio(materials: &Materials) -> f64 {
    /// In %, by fck, for CA-50.
    const TABLE: [(f64, f64); 13] = [
        (30.0, 0.150),
        (35.0, 0.164),
        (40.0, 0.179),
        (45.0, 0.194),
        (50.0, 0.208),
        (55.0, 0.211),
        (60.0, 0.219),
        (65.0, 0.226),
        (70.0, 0.233),
        (75.0, 0.239),
        (80.0, 0.245),
        (85.0, 0.251),
        (90.0, 0.256),
    ];
    let weaker_steel = (500.0 / materials.fyk.mpa()).max(1.0);
    interpolate(&TABLE, materials.fck.mpa()) / 100.0 * weaker_steel
}
