use crate::{ByFace, EffectiveInertia, Face, Layer, Profile};

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value / expected - 1.0).abs() <= tolerance, "{value} is not {expected}");
}

#[test]
fn curvature_laws_invert_the_moment_laws() {
    let laws = [2.0, 3.0, 4.0, 6.0].map(|exponent| EffectiveInertia::Branson { exponent });
    let states = [(1.01, 0.02), (1.5, 0.1), (3.0, 0.02), (3.0, 0.4), (20.0, 0.2)];
    for law in laws.into_iter().chain([EffectiveInertia::Interpolated]) {
        for (overload, cracked) in states {
            let ratio = law.ratio_at_moment(overload, cracked);
            assert_near(law.ratio_at_curvature(overload / ratio, cracked), ratio, 1e-6);
        }
    }
}

#[test]
fn cracked_rectangle_matches_the_closed_form() {
    // k = √(2ρn + (ρn)²) − ρn and III = n As d² (1 − k)(1 − k/3).
    let bars = Layer { area: 7.54e-4, depth: 0.169, diameter: 0.012 };
    let n = 8.0;
    let d = bars.depth;
    let rn = bars.area / d * n;
    let k = (2.0 * rn + rn * rn).sqrt() - rn;
    let steel = ByFace { bottom: bars, top: Layer::default() };
    let cracked = Profile::solid(0.2).cracked(Face::Bottom, steel, n);
    assert_near(cracked.inertia, n * bars.area * d * d * (1.0 - k) * (1.0 - k / 3.0), 1e-12);
}
