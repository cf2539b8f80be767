//! A rounded factor, refined, against a closed form.

use solver::Pattern;

use super::*;

#[test]
fn a_rounded_factor_is_refined_to_a_beams_exact_reactions_and_deflection() {
    // Shears are sums of large terms that cancel, so they show an error first.
    let mut floor = slab(Point::new(12.0, 1.0), 0.2, Method::Grillage, 0.125);
    add_walls(&mut floor, &[1, 3]);
    let structure = Structure::new(&floor, MODULUS).unwrap();
    let rounded = structure.factor_by(Pattern::rounded_factor, Stiffness::ELASTIC).unwrap();
    let pressures = [10.0, 0.0, -3.0, 1.0, 7.0];
    let loadings = pressures.map(|pressure| structure.loading(&[Load::Area(pressure)]));
    assert!(rounded.refined(&loadings.each_ref()).is_some());

    let exact = structure.factor(Stiffness::ELASTIC).unwrap().solve(&[&loadings[0]]).unwrap();
    let sag = |solution: &Solution| {
        structure.samples([Point::ZERO]).deflections(&solution.displacements)[0]
    };
    assert_near(sag(&exact[0]), 5.0 * 10.0 * 12f64.powi(4) / (384.0 * 20_000.0), 1e-3);
    for (solution, pressure) in rounded.solve(&loadings.each_ref()).unwrap().iter().zip(pressures) {
        assert!((structure.wall_force(0, &solution.reactions) - 6.0 * pressure).abs() < 1e-6);
        assert!((sag(solution) / sag(&exact[0]) - pressure / 10.0).abs() < 1e-7);
    }
}
