//! The shear in each rib of a waffle slab, cell by cell.

use analysis::Moments;
use base::{Direction, Point, Trace};
use model::Ribs;
use rayon::prelude::*;

use super::cuts::{LoadedCut, Slab};
use super::section::ShearSection;
use super::stirrups::StirrupResistance;
use crate::pipeline::checks::forces::Ultimate;
use crate::pipeline::steel::Steel;

/// The ribs of one direction in one cell.
pub(super) struct RibSection {
    pub cell: usize,
    pub along: Direction,
    pub at: Point,
    pub ribs: Ribs,
    pub thickness: f64,
    pub section: ShearSection,
    /// The shear and moment on a metre, in the combination that is worst with no stirrups.
    pub worst: [f64; 2],
    /// The most that any combination or any cut through it asks of stirrups, on a metre.
    pub greatest: f64,
    /// Whether a cut through it is too weak without stirrups.
    pub fails_in_a_cut: bool,
    /// Each cell of the width that one rib stands for, with its share.
    width: Vec<(usize, f64)>,
    cantilever_factor: f64,
}

/// None in solid slab, and where nothing bends.
fn ribs_in(steel: &Steel, cell: usize) -> Option<Ribs> {
    let layout = steel.layout();
    let bends = steel.structure().flexible_areas()[cell] > 0.0;
    layout.parts[layout.part_of(cell)].section.ribs.filter(|_| bends)
}

/// In the order of their cells, x before y.
pub(super) fn rib_sections<'a>(
    slab: &Slab,
    cuts: impl Iterator<Item = &'a LoadedCut>,
) -> Vec<RibSection> {
    let mut sections = Vec::new();
    for cell in 0..slab.steel.layout().grid.cell_count() {
        if let Some(ribs) = ribs_in(slab.steel, cell) {
            sections.extend(Direction::BOTH.map(|along| RibSection::new(slab, cell, ribs, along)));
        }
    }
    if sections.is_empty() {
        return sections;
    }
    let moments = |each: &Ultimate| {
        each.cell_moments(slab.steel.structure()).expect("the frame method refuses ribs")
    };
    for cells in slab.forces.iter().map(moments) {
        sections.par_iter_mut().for_each(|section| section.include(slab, &cells));
    }
    for cut in cuts {
        include_cut(slab, cut, &mut sections);
    }
    sections
}

/// The ribs in a cut that is too weak without stirrups must each take its mean shear.
fn include_cut(slab: &Slab, cut: &LoadedCut, sections: &mut [RibSection]) {
    let rating = cut.rate(slab.basis, &StirrupResistance::default(), &mut Trace::off());
    if rating.passes() {
        return;
    }
    for &(cell, _) in cut.parts.iter().flat_map(|part| &part.cells) {
        let first = sections.partition_point(|section| section.cell < cell);
        let own = sections[first..].iter_mut().take_while(|section| section.cell == cell);
        for section in own.filter(|section| section.along.of(cut.normal).abs() > 1e-3) {
            section.greatest = section.greatest.max(rating.demand);
            section.fails_in_a_cut = true;
        }
    }
}

impl RibSection {
    fn new(slab: &Slab, cell: usize, ribs: Ribs, along: Direction) -> Self {
        let Slab { basis, steel, .. } = *slab;
        let layout = steel.layout();
        let at = layout.grid.centre(cell);
        let half = along.across().unit() * ribs.spacing / 2.0;
        let with_share = |other: usize| {
            let (low, high) = layout.grid.cell_bounds(other);
            let width = along.across().of(high.min(at + half) - low.max(at - half));
            let flexible = steel.structure().flexible_areas()[other];
            (other, width * flexible / (high - low).element_product() / ribs.spacing)
        };
        let near = layout.grid.cells_in(at - half, at + half);
        let thickness = layout.parts[layout.part_of(cell)].section.thickness;
        let share = basis.supports().spanning_at(at).map_or(0.0, |at| at.cantilever_share());
        Self {
            cell,
            along,
            at,
            ribs,
            thickness,
            section: ShearSection::new(basis, steel, &[(cell, 1.0)], along.unit()),
            worst: [0.0; 2],
            greatest: 0.0,
            fails_in_a_cut: false,
            width: near.filter(|&other| ribs_in(steel, other).is_some()).map(with_share).collect(),
            cantilever_factor: basis.cantilever_factor(share, thickness, &mut Trace::off()),
        }
    }

    /// A rib at an edge is taken to stand for at least half of its width.
    fn include(&mut self, slab: &Slab, cells: &[Moments]) {
        let mut shear = 0.0;
        let mut moment = 0.0;
        let mut width: f64 = 0.0;
        for &(cell, share) in &self.width {
            shear += share * self.along.of(cells[cell].shear);
            moment += share * self.along.of(cells[cell].bending);
            width += share;
        }
        let forces = [self.cantilever_factor * shear.abs() / width.max(0.5), moment / width];
        let utilisation = |[shear, moment]: [f64; 2]| {
            shear / self.section.resistance(slab.basis, moment, &mut Trace::off()).max(1e-9)
        };
        if utilisation(forces) > utilisation(self.worst) {
            self.worst = forces;
        }
        self.greatest = self.greatest.max(forces[0]);
    }

    /// The lesser effective depth of its two faces' bars.
    pub fn depth(&self) -> f64 {
        self.section.tension(f64::MAX).depth.min(self.section.tension(f64::MIN).depth)
    }
}
