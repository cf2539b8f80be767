//! Values at the layout's grid points, for contour plots.

use analysis::{Stiffness, Structure};
use base::{Direction, Phrase, phrase};
use concrete::Face;
use model::LimitState;

use super::actions::Response;
use super::basis::DesignBasis;
use super::service::{CrackedFloor, Sampled, deflections_at};
use super::steel::Steel;
use crate::results::{FieldMap, Fields};

pub(crate) struct ContourFields<'a> {
    structure: &'a Structure,
    sampled: Sampled<'a>,
    /// The layout's cell behind each of the fields' cells.
    cells: Vec<usize>,
    fields: Fields,
}

impl<'a> ContourFields<'a> {
    /// What the elastic solve gives.
    pub fn elastic(basis: &DesignBasis, structure: &'a Structure, uncracked: &Response) -> Self {
        let mut contours = Self::blank(basis, structure);
        let sustained = uncracked.actions.sustained();
        let deflections = contours.sampled.read(&uncracked.displacements(sustained));
        let label = phrase!("elastic deflection", "flecha elástica").about(&sustained.name);
        contours.add_deflection("elastic", label, deflections);

        let ultimate = uncracked.actions.of_state(LimitState::Ultimate)[0];
        let moments =
            structure.cell_moments(&uncracked.displacements(ultimate), &Stiffness::ELASTIC);
        for (direction, name) in [(Direction::X, "mxx"), (Direction::Y, "myy")] {
            let label = phrase!(
                "elastic moment {name}, sagging positive",
                "momento elástico {name}, positivo se traciona embaixo"
            );
            let moment = |cell: usize| direction.of(moments[cell].bending);
            contours.add_by_cell(name, label.about(&ultimate.name), "kN.m/m", moment);
        }
        contours
    }

    /// Adds what the whole design gives.
    pub fn with_design(
        mut self,
        basis: &DesignBasis,
        uncracked: &Response,
        steel: &Steel,
        cracked: &CrackedFloor,
    ) -> Self {
        let long_term = deflections_at(&self.sampled, basis, uncracked, cracked).long_term;
        let label = phrase!(
            "long-term deflection, before camber",
            "flecha total diferida, sem a contraflecha"
        );
        self.add_deflection("long_term", label, long_term);

        let ratios = self.structure.cell_ratios(&cracked.sustained().stiffness);
        let label = phrase!(
            "cracking: I/Ic in the weaker direction, quasi-permanent",
            "fissuração: I/Ic na direção mais fraca, quase permanente"
        );
        self.add_by_cell("stiffness", label, "", |cell| ratios[cell][0].min(ratios[cell][1]));

        let layers = [
            (Face::Bottom, Direction::X, "steel_bottom_x"),
            (Face::Bottom, Direction::Y, "steel_bottom_y"),
            (Face::Top, Direction::X, "steel_top_x"),
            (Face::Top, Direction::Y, "steel_top_y"),
        ];
        for (face, direction, name) in layers {
            let required = required_steel(basis, steel, face, direction);
            self.add_by_cell(name, steel_label(face, direction), "cm²/m", |cell| required[cell]);
        }
        self
    }

    pub fn finish(self) -> Fields {
        self.fields
    }

    fn blank(basis: &DesignBasis, structure: &'a Structure) -> Self {
        let layout = &structure.layout;
        let axes = &basis.axes;
        let cells: Vec<usize> =
            (0..layout.grid.cell_count()).filter(|&cell| layout.area(cell) > 0.0).collect();
        let mut numbers = vec![None; layout.grid.node_count()];
        let mut points = Vec::new();
        let mut number = |node: usize| {
            *numbers[node].get_or_insert_with(|| {
                points.push(layout.grid.position(node));
                points.len() as u32 - 1
            })
        };
        let anticlockwise = |&cell: &usize| {
            let [south_west, south_east, north_west, north_east] = layout.grid.corners(cell);
            [south_west, south_east, north_east, north_west].map(&mut number)
        };
        let rectangles = cells.iter().map(anticlockwise).collect();
        let ends = |edge: [u32; 2]| edge.map(|node| axes.global(structure.nodes()[node as usize]));
        let fields = Fields {
            points: axes.global_ring(&points),
            cells: rectangles,
            outline: layout.region.rings.iter().map(|ring| axes.global_ring(ring)).collect(),
            mesh: structure.edges().into_iter().map(ends).collect(),
            maps: Vec::new(),
        };
        Self { structure, sampled: Sampled::at(structure, points), cells, fields }
    }

    fn add_deflection(&mut self, name: &'static str, label: Phrase, metres: Vec<f64>) {
        let values = metres.into_iter().map(|value| value * 1e3).collect();
        self.fields.maps.push(FieldMap { name, label, unit: "mm", values });
    }

    /// A point takes the mean of the cells around it. Rigid cells count only where all are rigid.
    fn add_by_cell(
        &mut self,
        name: &'static str,
        label: Phrase,
        unit: &'static str,
        value: impl Fn(usize) -> f64,
    ) {
        let mut sums = vec![0.0; self.fields.points.len()];
        let mut weights = sums.clone();
        for (&cell, corners) in self.cells.iter().zip(&self.fields.cells) {
            let weight = self.structure.flexible_areas()[cell].max(1e-12);
            for &corner in corners {
                sums[corner as usize] += weight * value(cell);
                weights[corner as usize] += weight;
            }
        }
        let values = sums.into_iter().zip(weights).map(|(sum, weight)| sum / weight).collect();
        self.fields.maps.push(FieldMap { name, label, unit, values });
    }
}

/// For each cell, in cm²/m.
fn required_steel(
    basis: &DesignBasis,
    steel: &Steel,
    face: Face,
    direction: Direction,
) -> Vec<f64> {
    let mut required = vec![0.0_f64; steel.layout().grid.cell_count()];
    let segments = steel.strips.segments.iter().zip(&steel.demand.ultimate);
    for (segment, moments) in segments.filter(|(segment, _)| segment.direction == direction) {
        let profile = steel.profile(segment.part);
        let layer = steel.of_segment(segment)[face];
        let depth =
            if layer.area > 0.0 { layer.depth } else { profile.depth - basis.floor.slab.cover };
        let area = basis.stress_block.steel_for(&profile, face, depth, moments[face]) * 1e4;
        for (cell, _) in steel.strips.cells(segment) {
            required[cell] = required[cell].max(area);
        }
    }
    required
}

fn steel_label(face: Face, direction: Direction) -> Phrase {
    let direction = direction.name();
    match face {
        Face::Bottom => phrase!(
            "bottom steel that the moments need along {direction}",
            "armadura inferior exigida pelos momentos em {direction}"
        ),
        Face::Top => phrase!(
            "top steel that the moments need along {direction}",
            "armadura superior exigida pelos momentos em {direction}"
        ),
    }
}
