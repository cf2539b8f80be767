//! A metre of slab in one-way shear, with no stirrups.

use base::{Point, Quantity, Trace};
use concrete::{ByFace, Face, Layer};
use model::Ribs;

use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::Steel;

const AS_RIBS: Quantity = Quantity("Resistance of the ribs", "Resistência das nervuras", "kN/m");

/// From the cover to the centre of bars that are not there.
const NOMINAL_INSET: f64 = 0.01;

#[derive(Debug, Clone)]
pub(super) struct ShearSection {
    pub ribs: Option<Ribs>,
    web_width: f64,
    /// Square to the cut.
    bars: ByFace<Layer>,
    /// The moment that the concrete takes alone.
    plain_moment: f64,
}

impl ShearSection {
    /// Of a cut square to `normal`, with the mean steel of some weighted cells of one part.
    pub fn new(basis: &DesignBasis, steel: &Steel, cells: &[(usize, f64)], normal: Point) -> Self {
        let layout = steel.layout();
        let part = layout.part_of(cells[0].0);
        let profile = steel.profile(part);
        let layers = steel.cells.mean(cells.iter().copied());
        let nominal = (profile.depth - basis.floor.slab.cover - NOMINAL_INSET).max(NOMINAL_INSET);
        let bars = ByFace::from_fn(|face| {
            let along_x = layers.x[face].area * normal.x.powi(2);
            let along_y = layers.y[face].area * normal.y.powi(2);
            let main = if along_x > along_y { layers.x[face] } else { layers.y[face] };
            let depth = if main.area > 0.0 { main.depth } else { nominal };
            Layer { area: along_x + along_y, depth, ..main }
        });
        Self {
            ribs: layout.parts[part].section.ribs,
            web_width: profile.web_width,
            bars,
            plain_moment: basis.plain_resistance(&profile),
        }
    }

    /// The same where only this effective depth runs on.
    pub fn no_deeper_than(self, depth: f64) -> Self {
        Self { bars: self.bars.map(|bars| Layer { depth: bars.depth.min(depth), ..bars }), ..self }
    }

    /// The bars in tension under a moment, sagging positive. While hogging leaves the slab
    /// uncracked, or sagging a face with no bars, the heavier face counts.
    pub fn tension(&self, moment: f64) -> Layer {
        let own = self.bars[Face::stretched_by(moment)];
        let other = self.bars[Face::stretched_by(moment).opposite()];
        let may_choose = moment.abs() <= self.plain_moment && (moment < 0.0 || own.area <= 0.0);
        if may_choose && other.area > own.area { other } else { own }
    }

    /// Nil for ribs that count as beams, which must have stirrups.
    pub fn resistance(&self, basis: &DesignBasis, moment: f64, trace: &mut Trace) -> f64 {
        let as_slab = basis.code.shear_resistance(self.web_width, self.tension(moment), trace);
        let Some(ribs) = &self.ribs else { return as_slab };
        let factor = basis.code.plain_rib_factor(ribs).unwrap_or(0.0);
        if factor == 1.0 {
            return as_slab;
        }
        let clause = basis.code.shear_clause();
        trace.step(AS_RIBS, clause, "VRd,n = {k} × {VRd}", &[factor, as_slab], factor * as_slab)
    }
}
