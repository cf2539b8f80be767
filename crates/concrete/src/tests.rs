use base::{Code, Stress};

use crate::creep::Exposure;
use crate::*;

fn c30(code: Code) -> Materials {
    Materials::new(code, Stress::from_mpa(30.0), Stress::from_mpa(500.0), 1.0)
}

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value / expected - 1.0).abs() <= tolerance, "{value} is not {expected}");
}

const INDOORS: Exposure = Exposure { compression_ratio: 0.0, humidity: 0.5, notional_size: 0.2 };
const BARS: Layer = Layer { area: 7.54e-4, depth: 0.169, diameter: 0.012 };

#[test]
fn moduli_match_the_codes_tables() {
    assert_near(c30(Code::Nbr2003).modulus.mpa(), 26072.0, 1e-4); // Calixto (2016)
    assert_near(c30(Code::Nbr2014).modulus.mpa(), 27e3, 0.01); // table 8.1
    assert_near(c30(Code::Ec2_2004).modulus.mpa(), 33e3, 0.01); // table 3.1
}

#[test]
fn nbr_creep_matches_ferreira() {
    assert_near(c30(Code::Nbr2003).creep(&INDOORS, 14.0, f64::INFINITY), 1.47, 0.005);
    assert_near(c30(Code::Nbr2003).creep(&INDOORS, 7.0, f64::INFINITY), 1.58, 0.005);
}

#[test]
fn eurocode_creep_and_shrinkage_match_structuralcodes() {
    assert_near(c30(Code::Ec2_2004).creep(&INDOORS, 28.0, f64::INFINITY), 2.3664, 1e-3);
    assert_near(c30(Code::Ec2_2004).shrinkage(&INDOORS), 4.599e-4, 1e-3);
}

#[test]
fn curvature_laws_invert_the_moment_laws() {
    let laws = [2.0, 3.0, 4.0, 6.0].map(|exponent| Softening::Branson { exponent });
    for law in laws.into_iter().chain([Softening::Interpolated]) {
        for (overload, cracked) in [(1.01, 0.02), (1.5, 0.1), (3.0, 0.02), (3.0, 0.4), (20.0, 0.2)]
        {
            let ratio = law.ratio_at_moment(overload, cracked);
            assert_near(law.ratio_at_curvature(overload / ratio, cracked), ratio, 1e-6);
        }
    }
}

#[test]
fn cracked_rectangle_matches_the_closed_form() {
    // k = √(2ρn + (ρn)²) − ρn and III = n As d² (1 − k)(1 − k/3).
    let (n, d) = (8.0, BARS.depth);
    let rn = BARS.area / d * n;
    let k = (2.0 * rn + rn * rn).sqrt() - rn;
    let cracked = Profile::solid(0.2).cracked(Face::Bottom, [BARS, Layer::default()], n);
    assert_near(cracked.inertia, n * BARS.area * d * d * (1.0 - k) * (1.0 - k / 3.0), 1e-12);
}

#[test]
fn steel_matches_the_dimensionless_design_table() {
    // KMD = M/(b d² fcd) = 0.15 has the lever arm KZ = 0.9023 (Carvalho and Figueiredo Filho).
    let moment = 0.15 * 0.2 * 0.2 * 30e3 / 1.4;
    let area = c30(Code::Nbr2014).steel_for(&Profile::solid(0.25), Face::Bottom, 0.2, moment);
    assert_near(area, moment / (0.9023 * 0.2 * 500e3 / 1.15), 1e-3);
}

#[test]
fn designed_steel_resists_its_moment_up_to_the_ductile_limit() {
    let ribbed = Profile { depth: 0.35, web_width: 0.15, flange_width: 1.0, flange_depth: 0.04 };
    for code in [Code::Nbr2023, Code::Ec2_2004, Code::Aci2019] {
        let resisted = |face, moment| {
            let area = c30(code).steel_for(&ribbed, face, 0.31, moment);
            c30(code).moment_resistance(&ribbed, face, Layer { area, depth: 0.31, diameter: 0.02 })
        };
        for (face, moment) in [(Face::Top, 40.0), (Face::Bottom, 100.0), (Face::Bottom, 235.0)] {
            assert_near(resisted(face, moment), moment, 1e-9);
        }
        assert!(resisted(Face::Top, 200.0) < 100.0);
    }
}

#[test]
fn crack_width_and_shear_match_hand_calculations() {
    // x = 39.1 mm, so σs = 30 / (As (d − x/3)) = 255.1 MPa; 3σs/fctm = 264.2 governs.
    let nbr = c30(Code::Nbr2014);
    let width = nbr.crack_width(&Profile::solid(0.2), Face::Bottom, [BARS, Layer::default()], 30.0);
    assert_near(width * 1e3, 12.0 / 28.125 * 255.1 / 210e3 * 264.2, 0.003);
    // τRd = 0.362 MPa for C30, k = 1.431, ρ = 0.446 %.
    assert_near(nbr.shear_resistance(1.0, BARS), 362.0 * 1.431 * 1.3785 * 0.169, 0.002);
}
