use crate::{ByFace, Face};

/// A T with its flange on top: a beam, or a metre's width of a solid or ribbed slab.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Profile {
    /// Overall, h.
    pub depth: f64,
    /// bw; for ribs, their share of the width.
    pub web_width: f64,
    /// bf, the web included.
    pub flange_width: f64,
    /// hf.
    pub flange_depth: f64,
}

/// The bars near one face.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Layer {
    /// In m² for the profile's width.
    pub area: f64,
    /// From the opposite face to their centre: the effective depth.
    pub depth: f64,
    /// Of one bar; the mean by area where sizes are mixed.
    pub diameter: f64,
}

/// A section in stage II.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct CrackedSection {
    /// From the compressed face.
    pub neutral_axis: f64,
    /// III, in terms of concrete.
    pub inertia: f64,
}

impl Profile {
    /// A metre's width of solid slab.
    pub fn solid(thickness: f64) -> Self {
        Self { depth: thickness, web_width: 1.0, flange_width: 1.0, flange_depth: thickness }
    }

    /// Whether it has no outstands.
    pub fn is_rectangle(&self) -> bool {
        self.flange_width <= self.web_width || self.flange_depth >= self.depth
    }

    fn outstand(&self) -> f64 {
        self.flange_width - self.web_width
    }

    /// Of the gross concrete section.
    pub fn area(&self) -> f64 {
        self.web_width * self.depth + self.outstand() * self.flange_depth
    }

    /// The distance from a face to the gross section's centroid.
    pub fn centroid_from(&self, face: Face) -> f64 {
        let moment =
            self.web_width * self.depth.powi(2) + self.outstand() * self.flange_depth.powi(2);
        let from_top = moment / 2.0 / self.area();
        if face == Face::Top { from_top } else { self.depth - from_top }
    }

    /// Of the gross concrete section.
    pub fn inertia(&self) -> f64 {
        let about_top =
            self.web_width * self.depth.powi(3) + self.outstand() * self.flange_depth.powi(3);
        about_top / 3.0 - self.area() * self.centroid_from(Face::Top).powi(2)
    }

    /// W = Ic/y at a face.
    pub fn section_modulus(&self, face: Face) -> f64 {
        self.inertia() / self.centroid_from(face)
    }

    /// Saint-Venant's constant of the web as a solid rectangle (Roark).
    pub fn web_torsion_constant(depth: f64, width: f64) -> f64 {
        let long = depth.max(width);
        let short = depth.min(width);
        let aspect = short / long;
        long * short.powi(3) * (1.0 / 3.0 - 0.21 * aspect * (1.0 - aspect.powi(4) / 12.0))
    }

    /// The width of the outstands that lie on the compressed side.
    pub(crate) fn compressed_outstand(&self, tension: Face) -> f64 {
        if tension == Face::Bottom { self.outstand() } else { 0.0 }
    }

    /// The section with no concrete in tension.
    pub fn cracked(
        &self,
        tension: Face,
        layers: ByFace<Layer>,
        modular_ratio: f64,
    ) -> CrackedSection {
        let pulled = layers[tension];
        let pushed = layers[tension.opposite()];
        let steel = [
            (modular_ratio * pulled.area, pulled.depth),
            ((modular_ratio - 1.0) * pushed.area, self.depth - pushed.depth),
        ];
        let outstand = self.compressed_outstand(tension);
        let in_flange = cracked_rectangle(self.web_width + outstand, steel, (0.0, 0.0));
        if outstand == 0.0 || in_flange.neutral_axis <= self.flange_depth {
            return in_flange;
        }
        let flange = (outstand * self.flange_depth, self.flange_depth / 2.0);
        let in_web = cracked_rectangle(self.web_width, steel, flange);
        let own = outstand * self.flange_depth.powi(3) / 12.0;
        CrackedSection { inertia: in_web.inertia + own, ..in_web }
    }
}

/// Solves b x²/2 + Σ A (x − depth) = 0, for transformed areas at their depths.
fn cracked_rectangle(width: f64, steel: [(f64, f64); 2], flange: (f64, f64)) -> CrackedSection {
    let parts = [steel[0], steel[1], flange];
    let area: f64 = parts.iter().map(|(area, _)| area).sum();
    let moment: f64 = parts.iter().map(|(area, depth)| area * depth).sum();
    let x = ((area * area + 2.0 * width * moment).sqrt() - area) / width;
    let offsets: f64 = parts.iter().map(|(area, depth)| area * (depth - x).powi(2)).sum();
    CrackedSection { neutral_axis: x, inertia: width * x.powi(3) / 3.0 + offsets }
}
