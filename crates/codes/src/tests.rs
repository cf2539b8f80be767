use base::{Code, Stress, Trace};
use concrete::{ByFace, Face, Layer, Profile};
use model::{Concrete, Occupancy, Steel};

use crate::{CrackedFace, Exposure, FloorCode, LongTermMethod, floor_code, table_factors};

fn rules(code: Code) -> Option<Box<dyn FloorCode>> {
    floor_code(code, &Concrete::new(Stress::from_mpa(30.0)), &Steel::default())
}

fn c30(code: Code) -> Box<dyn FloorCode> {
    rules(code).unwrap()
}

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value / expected - 1.0).abs() <= tolerance, "{value} is not {expected}");
}

const INDOORS: Exposure = Exposure { compression_ratio: 0.0, humidity: 0.5, notional_size: 0.2 };
const BARS: Layer = Layer { area: 7.54e-4, depth: 0.169, diameter: 0.012 };

#[test]
fn every_edition_has_the_rules_that_it_claims() {
    for &code in Code::ALL {
        assert_eq!(rules(code).is_some(), code.covers_floors(), "{code}");
        assert!(table_factors(code, Occupancy::Office).is_some(), "{code}");
    }
}

#[test]
fn moduli_match_the_codes_tables() {
    let modulus = |code| c30(code).materials().modulus.mpa();
    assert_near(modulus(Code::Nbr2003), 26072.0, 1e-4); // Calixto (2016)
    assert_near(modulus(Code::Nbr2014), 27e3, 0.01); // table 8.1
    assert_near(modulus(Code::Ec2_2004), 33e3, 0.01); // table 3.1
}

#[test]
fn nbr_creep_matches_ferreira() {
    assert_near(c30(Code::Nbr2003).creep(&INDOORS, 14.0, f64::INFINITY), 1.47, 0.005);
    assert_near(c30(Code::Nbr2003).creep(&INDOORS, 7.0, f64::INFINITY), 1.58, 0.005);
}

#[test]
fn nothing_creeps_before_it_is_loaded() {
    for code in [Code::Nbr2023, Code::Ec2_2004, Code::Aci2019] {
        assert_eq!(c30(code).creep(&INDOORS, 28.0, 14.0), 0.0, "{code}");
    }
}

#[test]
fn eurocode_creep_and_shrinkage_match_structuralcodes() {
    let code = c30(Code::Ec2_2004);
    assert_near(code.creep(&INDOORS, 28.0, f64::INFINITY), 2.3664, 1e-3);
    let LongTermMethod::EffectiveModulus { shrinkage, .. } = code.long_term_method(&INDOORS) else {
        panic!("Eurocode 2 counts shrinkage apart");
    };
    assert_near(shrinkage, 4.599e-4, 1e-3);
}

#[test]
fn steel_matches_the_dimensionless_design_table() {
    // KMD = M/(b d² fcd) = 0.15 has the lever arm KZ = 0.9023 (Carvalho and Figueiredo Filho).
    let moment = 0.15 * 0.2 * 0.2 * 30e3 / 1.4;
    let block = c30(Code::Nbr2014).stress_block();
    let area = block.steel_for(&Profile::solid(0.25), Face::Bottom, 0.2, moment);
    assert_near(area, moment / (0.9023 * 0.2 * 500e3 / 1.15), 1e-3);
}

#[test]
fn designed_steel_resists_its_moment_up_to_the_ductile_limit() {
    let ribbed = Profile { depth: 0.35, web_width: 0.15, flange_width: 1.0, flange_depth: 0.04 };
    for code in [Code::Nbr2023, Code::Ec2_2004, Code::Aci2019] {
        let block = c30(code).stress_block();
        let resisted = |face, moment| {
            let area = block.steel_for(&ribbed, face, 0.31, moment);
            block.moment_resistance(&ribbed, face, Layer { area, depth: 0.31, diameter: 0.02 })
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
    let steel = ByFace { bottom: BARS, top: Layer::default() };
    let face = CrackedFace::new(nbr.materials(), &Profile::solid(0.2), Face::Bottom, steel, 30.0);
    assert_near(
        nbr.crack_width(&face, &mut Trace::off()) * 1e3,
        12.0 / 28.125 * 255.1 / 210e3 * 264.2,
        0.003,
    );
    // τRd = 0.362 MPa for C30, k = 1.431, ρ = 0.446 %.
    assert_near(
        nbr.shear_resistance(1.0, BARS, &mut Trace::off()),
        362.0 * 1.431 * 1.3785 * 0.169,
        0.002,
    );
}
