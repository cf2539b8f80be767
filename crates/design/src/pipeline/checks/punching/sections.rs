//! The depth and steel of each part of the slab around a support.

use base::{Phrase, Point, phrase, plane};
use concrete::{Face, Layer};
use punching::Section;

use super::connection::NOMINAL_BAR;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::Steel;

/// The ratio of steel taken where there is none, which leaves a small resistance.
const BARE_RHO: f64 = 1e-4;

/// The slab around one support.
pub(super) struct Vicinity<'a> {
    pub basis: &'a DesignBasis<'a>,
    pub steel: &'a Steel<'a>,
    /// The support's outline, in the analysis's axes.
    pub ring: &'a [Point],
    /// The face that punching stretches.
    pub tension: Face,
    /// A point of the one slab that is meant, where a joint runs across the support.
    pub slab_at: Option<Point>,
    /// On the tension steel, to try more of it.
    pub steel_factor: f64,
}

impl<'a> Vicinity<'a> {
    pub fn new(
        basis: &'a DesignBasis<'a>,
        steel: &'a Steel<'a>,
        ring: &'a [Point],
        tension: Face,
    ) -> Self {
        Self { basis, steel, ring, tension, slab_at: None, steel_factor: 1.0 }
    }
    /// How far from the support a change of section can matter: the engine looks 14 depths out
    /// for a step, and a perimeter lies beyond that.
    pub fn range(&self) -> f64 {
        let parts = self.steel.layout().parts.iter().map(|part| part.section.thickness);
        let beams = self.basis.floor.beams.iter().map(|beam| beam.depth);
        18.0 * parts.chain(beams).fold(0.0, f64::max)
    }

    /// The part of the slab at the support's centre.
    pub fn central_part(&self) -> usize {
        self.steel.layout().part_at(plane::centroid(self.ring))
    }

    /// One part's section, with its mean steel as far as three depths into it.
    pub fn section(&self, part: usize) -> Section {
        let layout = self.steel.layout();
        let own = layout.parts[part].section;
        let nominal = (own.thickness - self.basis.floor.slab.cover - NOMINAL_BAR).max(0.01);
        let (low, high) = self.inner_box(part);
        let window = (low - 3.0 * nominal, high + 3.0 * nominal);
        let is_alike = |other: usize| layout.parts[other].section == own;
        let layers = self.steel.cells.within(layout, window, is_alike);

        let stretched = layers.map(|faces| faces[self.tension]);
        let compressed = layers.map(|faces| faces[self.tension.opposite()]);
        let ratio = |layer: Layer| if layer.area > 0.0 { layer.area / layer.depth } else { 0.0 };
        let depths = stretched.map(|layer| if layer.area > 0.0 { layer.depth } else { nominal });
        let rho =
            stretched.map(|layer| (self.steel_factor * ratio(layer)).max(BARE_RHO)).into_array();
        let mut section = Section::new(own.thickness, (depths.x + depths.y) / 2.0, rho);
        section.rho_reversed = Some(compressed.map(ratio).into_array());
        section
    }

    /// The box around the support that just reaches a part's section, and holds a thicker head.
    fn inner_box(&self, part: usize) -> (Point, Point) {
        let layout = self.steel.layout();
        let section = layout.parts[part].section;
        let (low, high) = plane::bounds(self.ring.iter().copied());
        let central = self.central_part();
        if layout.parts[central].section == section {
            return (low, high);
        }
        let range = self.range();
        let cells = layout.grid.cells_in(low - range, high + range);
        let alike = cells.filter(|&cell| {
            layout.area(cell) > 0.0 && layout.parts[layout.part_of(cell)].section == section
        });
        let gap_to = |cell: usize| {
            let (start, end) = layout.grid.cell_bounds(cell);
            (start - high).max(low - end).max_element().max(0.0)
        };
        let gap = alike.map(gap_to).fold(range, f64::min);
        let is_head = central > self.basis.floor.slab.zones.len();
        let holds = is_head && layout.parts[central].section.thickness > section.thickness;
        let head = layout.parts[central].outline.iter().copied().filter(|_| holds);
        plane::bounds(head.chain([low - gap, high + gap]))
    }
}

/// Refuses a slab none of whose sections has tension steel both ways.
pub(super) fn require_steel(mut sections: impl Iterator<Item = Section>) -> Result<(), Phrase> {
    if sections.any(|section| section.rho.iter().all(|&rho| rho > BARE_RHO)) {
        return Ok(());
    }
    Err(phrase!(
        "there is no tension steel over it in one direction or both; give some in `reinforcement`",
        "não há armadura tracionada sobre ele em uma ou nas duas direções; informe-a em `reinforcement`"
    ))
}
