//! One-way shear in the ribs of a waffle slab.

use base::{Direction, Point, phrase};
use model::Ribs;
use rayon::prelude::*;

use super::findings::Findings;
use super::forces::{Ultimate, UltimateForces};
use super::rating::{Rating, SlabRule};
use super::shear::ShearSection;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::Steel;

/// The width of slab that one rib stands for, at one place.
struct RibSection {
    along: Direction,
    at: Point,
    /// Each cell, with its share of that width.
    cells: Vec<(usize, f64)>,
    section: ShearSection,
}

pub(super) fn check(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    if steel.layout().parts.iter().all(|part| part.section.ribs.is_none()) {
        return Findings::default();
    }
    let cells = 0..steel.layout().grid.cell_count();
    let ribbed: Vec<(usize, Ribs)> =
        cells.filter_map(|cell| Some((cell, ribs_in(steel, cell)?))).collect();
    shear(basis, steel, forces, &ribbed).and(spacing(basis, &ribbed))
}

/// None in solid slab, and where nothing bends.
fn ribs_in(steel: &Steel, cell: usize) -> Option<Ribs> {
    let layout = steel.layout();
    let bends = steel.structure().flexible_areas()[cell] > 0.0;
    layout.parts[layout.part_of(cell)].section.ribs.filter(|_| bends)
}

fn shear(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    ribbed: &[(usize, Ribs)],
) -> Findings {
    let mut sections = Vec::new();
    for &(cell, ribs) in ribbed {
        sections.extend(Direction::BOTH.map(|along| rib_section(basis, steel, cell, ribs, along)));
    }
    let worst_under = |each: &Ultimate| {
        let moments = each.cell_moments(steel.structure()).expect("the frame method refuses ribs");
        Rating::worst(sections.iter().map(|section| section.rating(&moments)))
    };
    let worst: Vec<Option<Rating>> = forces.0.par_iter().map(worst_under).collect();
    let rule = SlabRule {
        check: Check::of_slab(CheckKind::RibShear),
        clause: basis.code.shear_clause(),
        unit: "kN/m",
    };
    let covered = phrase!("solid slab covers every rib", "a laje maciça cobre todas as nervuras");
    rule.worst_of(basis, worst.into_iter().flatten(), Reply::NotNeeded(covered))
}

fn rib_section(
    basis: &DesignBasis,
    steel: &Steel,
    cell: usize,
    ribs: Ribs,
    along: Direction,
) -> RibSection {
    let grid = &steel.layout().grid;
    let at = grid.centre(cell);
    let half = along.across().unit() * ribs.spacing / 2.0;
    let with_share = |other: usize| {
        let (low, high) = grid.cell_bounds(other);
        let width = along.across().of(high.min(at + half) - low.max(at - half));
        let flexible = steel.structure().flexible_areas()[other];
        (other, width * flexible / (high - low).element_product() / ribs.spacing)
    };
    let near = grid.cells_in(at - half, at + half);
    let cells = near.filter(|&other| ribs_in(steel, other).is_some()).map(with_share).collect();
    RibSection {
        along,
        at,
        cells,
        section: ShearSection::new(basis, steel, &[(cell, 1.0)], along.unit()),
    }
}

impl RibSection {
    /// A rib at an edge is taken to stand for at least half of its width.
    fn rating(&self, moments: &[analysis::Moments]) -> Rating {
        let mut shear = 0.0;
        let mut moment = 0.0;
        let mut width: f64 = 0.0;
        for &(cell, share) in &self.cells {
            shear += share * self.along.of(moments[cell].shear);
            moment += share * self.along.of(moments[cell].bending);
            width += share;
        }
        Rating {
            demand: shear.abs() / width.max(0.5),
            capacity: self.section.resistance(moment / width),
            at: Some(self.at),
        }
    }
}

fn spacing(basis: &DesignBasis, ribbed: &[(usize, Ribs)]) -> Findings {
    let reply = match ribbed.iter().find_map(|(_, ribs)| basis.code.ribs_count_as_beams(ribs)) {
        Some(reason) => Reply::NotMade(reason),
        None => Reply::NotNeeded(phrase!(
            "the code lets these ribs be checked in shear as a slab",
            "a norma permite verificar estas nervuras ao cisalhamento como laje"
        )),
    };
    Findings::of(Check::of_slab(CheckKind::RibSpacing), reply)
}
