//! Least steel, bar sizes, spacings and anchorage.

use base::Code;

use crate::creep::interpolate;
use crate::{Face, Family, Materials, Profile};

/// ρmin in % by fck, for CA-50 (NBR 6118:2014, table 17.3).
const NBR_LEAST_RATIO: [(f64, f64); 13] = [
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

impl Materials {
    /// NBR 6118, table 19.1; EN 1992-1-1, 9.2.1.1; ACI 318, 8.6.1.1.
    pub fn least_steel(&self, profile: &Profile, tension: Face, depth: f64, two_way: bool) -> f64 {
        match self.family {
            Family::Nbr => {
                let ratio = match self.code {
                    Code::Nbr2003 => 0.035 * (self.fck / self.fyk) * 1.15 / 1.4,
                    _ => {
                        let weaker_steel = (500.0 / self.fyk.mpa()).max(1.0);
                        interpolate(&NBR_LEAST_RATIO, self.fck.mpa()) / 100.0 * weaker_steel
                    }
                };
                let relief = if two_way && tension == Face::Bottom { 0.67 } else { 1.0 };
                relief * ratio.max(0.0015) * profile.area()
            }
            Family::Eurocode => {
                let width = if tension == Face::Top {
                    profile.area() / profile.depth
                } else {
                    profile.web_width
                };
                (0.26 * (self.tensile_strength / self.fyk)).max(0.0013) * width * depth
            }
            Family::Aci => 0.0018 * profile.area(),
        }
    }

    /// The diameters on sale where the code is used, in m.
    pub fn bar_diameters(&self) -> &'static [f64] {
        match self.family {
            Family::Nbr => &[0.0063, 0.008, 0.010, 0.0125, 0.016, 0.020, 0.025],
            Family::Eurocode => &[0.008, 0.010, 0.012, 0.016, 0.020, 0.025],
            Family::Aci => &[0.0095, 0.0127, 0.0159, 0.0191, 0.0222, 0.0254],
        }
    }

    /// NBR 6118, 20.1; EN 1992-1-1, 9.3.1.1; ACI 318, 8.7.2.2.
    pub fn greatest_bar_spacing(&self, thickness: f64) -> f64 {
        (2.0 * thickness).min(match self.family {
            Family::Nbr => 0.20,
            Family::Eurocode => 0.25,
            Family::Aci => 0.45,
        })
    }

    /// Of a straight ribbed bar in good bond: NBR 6118, 9.4.2.4; EN 1992-1-1, 8.4.3; ACI 318, 25.4.2.3.
    pub fn anchorage_length(&self, diameter: f64) -> f64 {
        if self.family == Family::Aci {
            let size = if diameter < 0.020 { 2.1 } else { 1.7 };
            return (diameter * self.fyk.mpa() / (size * self.fck.mpa().sqrt())).max(0.3);
        }
        let bond = self.design_tensile_strength() * 2.25;
        diameter * (self.fyk / bond / 1.15 / 4.0).max(25.0)
    }
}
