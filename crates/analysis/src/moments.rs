//! Slab moments averaged over the layout's cells, alike for both methods, and the reverse: values
//! of cells averaged onto the elements' sections.

use base::Point;
use solver::{Triple, zeroed_sums};

use crate::cell_map::{Across, CellMap};
use crate::element::{Bar, Triangle};
use crate::mesh::Overlap;
use crate::{Stiffness, Structure};

/// A slab's internal forces for each metre of width.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Moments {
    /// mxx and myy, sagging positive.
    pub bending: Point,
    /// mxy, in kN.m/m.
    pub twisting: f64,
    /// qx and qy.
    pub shear: Point,
}

impl Moments {
    /// Superposes `factor` times another's forces.
    pub fn add(&mut self, factor: f64, other: &Self) {
        self.bending += other.bending * factor;
        self.twisting += other.twisting * factor;
        self.shear += other.shear * factor;
    }
}

/// A slab bar runs along x or along y.
fn axis(bar: &Bar) -> usize {
    usize::from(bar.along().y > 0.5)
}

impl Structure {
    fn cell_map(&self) -> &CellMap {
        let build = || CellMap::new(&self.layout, &self.mesh, &self.elements, &self.supports);
        self.cell_map.get_or_init(build)
    }

    /// A side's force holds the twisting moment along it, which its neighbour's cancels; what is
    /// left of the two is shear, and balances the load exactly.
    fn triangle_shears(&self, displacements: &[Triple], stiffness: &Stiffness) -> Vec<Point> {
        let triangles = &self.elements.triangles;
        let side_forces = |(index, triangle): (usize, &Triangle)| {
            triangle.side_forces(
                &triangle.strain(&triangle.gather(displacements)),
                self.triangle_ratios(stiffness, index),
            )
        };
        let forces: Vec<_> = triangles.iter().enumerate().map(side_forces).collect();
        let shear = |(index, across): (usize, &[Across; 3])| {
            triangles[index].shear([0, 1, 2].map(|side| match across[side] {
                Across::Neighbour(other, other_side) => {
                    (forces[index][side] - forces[other as usize][usize::from(other_side)]) / 2.0
                }
                Across::Nothing => forces[index][side],
                Across::Support => 0.0,
            }))
        };
        self.cell_map().across.iter().enumerate().map(shear).collect()
    }

    /// The area of each cell that is slab and not a rigid footprint.
    pub fn flexible_areas(&self) -> &[f64] {
        &self.cell_map().areas
    }

    /// A triangle's moments for each metre, or a slab bar's forces for its whole width.
    pub(crate) fn element_moments(
        &self,
        element: usize,
        displacements: &[Triple],
        stiffness: &Stiffness,
    ) -> Moments {
        if self.mesh.is_plate() {
            let triangle = &self.elements.triangles[element];
            let ratios = self.triangle_ratios(stiffness, element);
            let strain = triangle.strain(&triangle.gather(displacements));
            let [mxx, myy, twisting] = triangle.moments(&strain, ratios);
            return Moments { bending: Point::new(mxx, myy), twisting, shear: Point::ZERO };
        }
        let bar = &self.elements.bars[element];
        let stress = bar.stress(&bar.gather(displacements), stiffness.ratio(element));
        // The twisting moment is the mean of what the bars in the two directions carry.
        let along = bar.along();
        let twisting = stress.torque * (along.x - along.y) / 2.0;
        Moments { bending: along * stress.moment, twisting, shear: along * stress.shear }
    }

    /// The mean over each cell's flexible area.
    pub fn cell_moments(&self, displacements: &[Triple], stiffness: &Stiffness) -> Vec<Moments> {
        let map = self.cell_map();
        let mut cells = vec![Moments::default(); map.areas.len()];
        let shears = self.triangle_shears(displacements, stiffness);
        for overlaps in map.overlaps.chunk_by(|a, b| a.element == b.element) {
            let element = overlaps[0].element as usize;
            let mut moments = self.element_moments(element, displacements, stiffness);
            moments.shear += shears.get(element).unwrap_or(&Point::ZERO);
            for &Overlap { cell, weight, .. } in overlaps {
                cells[cell as usize].add(weight / map.areas[cell as usize], &moments);
            }
        }
        cells
    }

    /// The sections of a slab element, each with its axis.
    fn sections_of(&self, element: usize) -> impl Iterator<Item = (usize, usize)> {
        let first = self.elements.bars.len() + 2 * element;
        let pair = if self.mesh.is_plate() {
            [Some((first, 0)), Some((first + 1, 1))]
        } else {
            [Some((element, axis(&self.elements.bars[element]))), None]
        };
        pair.into_iter().flatten()
    }

    /// For each section, the mean of the values of the cells that it lies in, along its axis.
    /// `of_beams` has one entry for each piece of beam.
    pub fn by_section<const N: usize>(
        &self,
        of_cells: &[[[f64; N]; 2]],
        of_beams: &[[f64; N]],
    ) -> Vec<[f64; N]> {
        let mut sections = zeroed_sums::<[f64; N]>(self.section_count());
        sections[self.slab_bar_count()..self.elements.bars.len()].copy_from_slice(of_beams);
        for overlaps in self.cell_map().overlaps.chunk_by(|a, b| a.element == b.element) {
            let total: f64 = overlaps.iter().map(|overlap| overlap.weight).sum();
            for (section, axis) in self.sections_of(overlaps[0].element as usize) {
                for overlap in overlaps {
                    let values = &of_cells[overlap.cell as usize][axis];
                    (0..N).for_each(|k| sections[section][k] += values[k] * overlap.weight / total);
                }
            }
        }
        sections
    }

    /// For each cell, the mean stiffness ratio along x and along y.
    pub fn cell_ratios(&self, stiffness: &Stiffness) -> Vec<[f64; 2]> {
        let map = self.cell_map();
        let mut sums = vec![[(0.0, 0.0); 2]; map.areas.len()];
        for overlap in &map.overlaps {
            for (section, axis) in self.sections_of(overlap.element as usize) {
                let (sum, total) = &mut sums[overlap.cell as usize][axis];
                *sum += overlap.weight * stiffness.ratio(section);
                *total += overlap.weight;
            }
        }
        sums.iter()
            .map(|pair| pair.map(|(sum, total)| if total > 0.0 { sum / total } else { 1.0 }))
            .collect()
    }
}
