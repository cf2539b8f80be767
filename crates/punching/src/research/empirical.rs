//! Closed formulas for fibre slabs, in N, mm and MPa.

use std::f64::consts::PI;

use super::slab::{Slab, root};

/// The pull-out stress of the fibres, 0.41 τ F with τ = 4.15 MPa, and F with their bond.
fn pull_out(slab: &Slab) -> (f64, f64) {
    let factor = slab.factor * slab.shape.bond();
    (0.41 * 4.15 * factor, factor)
}

/// ACI's critical section times √fc.
fn square_section(slab: &Slab) -> f64 {
    4.0 * (slab.c + slab.d) * slab.d * slab.fc.sqrt()
}

/// Narayanan and Darwish (1987).
pub(super) fn narayanan_darwish(slab: &Slab) -> f64 {
    let (fibres, factor) = pull_out(slab);
    let stress = (0.24 * slab.tensile_strength() + 16.0 * slab.rho + fibres)
        * (1.6 - 0.002 * slab.h).max(0.0);
    stress * (1.0 - 0.55 * factor) * (4.0 * slab.c + 3.0 * PI * slab.h) * slab.d
}

/// Shaaban and Gesund (1994). The fibres' share by weight is 3.27 times that by volume.
pub(super) fn shaaban_gesund(slab: &Slab) -> f64 {
    0.6 * (0.025 * 3.27 * slab.volume + 0.567) * square_section(slab)
}

/// Harajli, Maalouf and Khatib (1995).
pub(super) fn harajli(slab: &Slab) -> f64 {
    (1.0 / 3.0 + 0.033 + 0.075 * slab.volume) * square_section(slab)
}

/// Holanda (2002), whose formula is in kN, cm and MPa, with ρ in %.
pub(super) fn holanda(slab: &Slab) -> f64 {
    let c = slab.c / 10.0;
    let d = slab.d / 10.0;
    let omega = 100.0 * slab.rho * slab.fy / slab.fc;
    let fibres = (0.15 * slab.volume + 0.51) * slab.fc.sqrt();
    1e3 * 0.0035 * d * (c * d * slab.fc * omega * (170.0 - omega) * fibres).sqrt()
}

/// Choi, Reda Taha, Park and Maji (2007): the compression zone, and fibres across the rest.
pub(super) fn choi(slab: &Slab) -> f64 {
    const STRAIN: f64 = 0.00196;
    let Slab { c, d, h, fc, factor, .. } = *slab;
    let tensile = 0.292 * fc.sqrt();
    let fibres = 0.36 * factor * tensile;
    let strength = fc + 1.9 * factor;
    let alpha = STRAIN / (0.00079 * factor + 0.0041 * strength / fc);
    let compression = (alpha - alpha * alpha / 3.0) * strength;
    let bars = |zone: f64| slab.rho * d * (slab.es * STRAIN * (d - zone) / zone).min(slab.fy);
    let zone = root(d, |zone| compression * zone - bars(zone) - fibres * (h - zone));
    let slope = 3f64.sqrt();
    let cracking = 0.9 * tensile;
    (400.0 / d).powf(0.25)
        * (cracking * (cracking + compression)).sqrt()
        * 4.0
        * (c + slope * zone)
        * zone
        + slope * fibres * 4.0 * (c + slope * d) * (d - zone)
}

/// Higashiyama, Ota and Mizukoshi (2011), on the Japanese code's formula.
pub(super) fn higashiyama(slab: &Slab) -> f64 {
    let (fibres, factor) = pull_out(slab);
    let size = (1000.0 / slab.d).powf(0.25).min(1.5);
    let steel = (100.0 * slab.rho).cbrt().min(1.5);
    let column = 1.0 + 1.0 / (1.0 + slab.c / slab.d);
    let stress = (0.2 * slab.fc.sqrt()).min(1.2) + fibres;
    size * steel * column * stress * slab.perimeter() * (1.0 - 0.32 * factor) * slab.d
}
