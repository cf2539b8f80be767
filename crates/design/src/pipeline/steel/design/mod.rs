//! Chooses the zones of one layer: a mat, and up to three tiers of rectangles whose bars interleave.
//!
//! Everything is priced in kg of steel, with a charge for each group, so that few groups result.

mod choices;
mod merging;
mod needs;
mod tiers;

use base::Direction;
use concrete::Face;
use detailing::{BarZone, Site};
use rayon::prelude::*;

use self::needs::{Need, needs};
use self::tiers::Lattice;
use super::demand::StripDemand;
use super::layers::CellLayers;
use super::strips::Strips;
use crate::pipeline::basis::DesignBasis;

/// Lattices whose rough price is within this of the least are worked out in full.
const LIKELY: f64 = 1.3;

/// One layer that is to be designed.
#[derive(Clone, Copy)]
pub(super) struct LayerDesign<'a> {
    pub basis: &'a DesignBasis<'a>,
    pub site: &'a Site<'a>,
    pub strips: &'a Strips<'a>,
    pub demand: &'a StripDemand,
    /// With the outer layer in them already.
    pub cells: &'a CellLayers,
    pub direction: Direction,
    pub face: Face,
}

/// A zone, and what it was chosen for.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct DesignedZone {
    pub zone: BarZone,
    /// The largest within it.
    pub moment: f64,
    /// The most that it supplies of what is needed.
    pub required: f64,
}

impl LayerDesign<'_> {
    pub fn zones(&self) -> Vec<DesignedZone> {
        let mut zones = Vec::new();
        for (kind, mut needs) in needs(self) {
            needs.sort_by(|a, b| a.source.cmp(&b.source).then(a.low.x.total_cmp(&b.low.x)));
            zones.extend(self.cheapest(Lattice::options(self, kind, &needs), needs));
        }
        let initials =
            format!("{}{}", &self.face.name()[..1], self.direction.name()).to_uppercase();
        for (own, number) in zones.iter_mut().zip(1..) {
            own.zone.name = format!("{initials}{number}");
        }
        zones
    }

    /// `needs` are in the order of their sources, and then along the bars.
    fn cheapest(&self, lattices: Vec<Lattice>, needs: Vec<Need>) -> Vec<DesignedZone> {
        let estimates: Vec<f64> =
            lattices.par_iter().map(|lattice| lattice.estimate(&needs)).collect();
        let least = estimates.iter().copied().fold(f64::INFINITY, f64::min);
        let Some(best) = estimates.iter().position(|&estimate| estimate == least) else {
            return Vec::new();
        };
        // The likeliest is worked out first, so that the others can be given up once they cost more.
        let to_beat = lattices[best].cover(&needs, f64::INFINITY);
        let ceiling = to_beat.as_ref().map_or(f64::INFINITY, |(price, _)| *price);
        let is_rival = |&index: &usize| index != best && estimates[index] <= LIKELY * least;
        let mut covers: Vec<_> = (0..lattices.len())
            .into_par_iter()
            .map(|index| is_rival(&index).then(|| lattices[index].cover(&needs, ceiling)).flatten())
            .collect();
        covers[best] = to_beat;
        let cheapest = covers.into_iter().flatten().min_by(|a, b| a.0.total_cmp(&b.0));
        cheapest.map(|(_, zones)| zones).unwrap_or_default()
    }
}
