//! Values at the layout's grid points, for contour plots.

use analysis::{Stiffness, Structure};
use base::{Phrase, Point, phrase};
use concrete::Face;
use model::LimitState;

use crate::actions::{Actions, Response};
use crate::service::{Sampled, Service};
use crate::steel::{AXIS_NAMES, Steel};
use crate::subject::Subject;
use crate::{FieldMap, Fields};

pub(crate) struct Painter<'a> {
    structure: &'a Structure,
    sampled: Sampled<'a>,
    /// The layout's cell behind each of the fields' cells.
    cells: Vec<usize>,
    pub fields: Fields,
}

impl<'a> Painter<'a> {
    /// Paints what the elastic solve gives.
    pub fn new(
        subject: &Subject,
        structure: &'a Structure,
        actions: &Actions,
        elastic: &Response,
    ) -> Self {
        let (layout, axes) = (&structure.layout, &subject.axes);
        let cells: Vec<usize> =
            (0..layout.grid.cell_count()).filter(|&cell| layout.area(cell) > 0.0).collect();
        let (mut numbers, mut points) = (vec![None; layout.grid.node_count()], Vec::new());
        let mut number = |node: usize| {
            *numbers[node].get_or_insert_with(|| {
                points.push(layout.grid.position(node));
                points.len() as u32 - 1
            })
        };
        let quads = cells
            .iter()
            .map(|&cell| layout.grid.corners(cell))
            .map(|[a, b, c, d]| [a, b, d, c].map(&mut number))
            .collect();
        let fields = Fields {
            points: axes.global_ring(&points),
            cells: quads,
            outline: layout.region.rings.iter().map(|ring| axes.global_ring(ring)).collect(),
            mesh: structure
                .edges()
                .into_iter()
                .map(|edge| edge.map(|node| axes.global(structure.nodes()[node as usize])))
                .collect(),
            maps: Vec::new(),
        };
        let mut painter =
            Self { structure, sampled: Sampled::at(structure, points), cells, fields };

        let sustained = actions.of_state(LimitState::QuasiPermanent)[0];
        let deflections = painter.sampled.read(&elastic.displacements(sustained));
        painter.paint_deflection(
            "elastic",
            phrase!("elastic deflection", "flecha elástica").about(&sustained.name),
            deflections,
        );
        let ultimate = actions.of_state(LimitState::Ultimate)[0];
        let moments = structure.cell_moments(&elastic.displacements(ultimate), &Stiffness::ELASTIC);
        for (axis, name) in ["mxx", "myy"].into_iter().enumerate() {
            let label = phrase!(
                "elastic moment {name}, sagging positive",
                "momento elástico {name}, positivo se traciona embaixo"
            );
            painter.paint_cells(name, label.about(&ultimate.name), "kN.m/m", |cell| {
                moments[cell].bending[axis]
            });
        }
        painter
    }

    /// Paints what the whole design adds.
    pub fn paint_design(
        &mut self,
        subject: &Subject,
        actions: &Actions,
        elastic: &Response,
        steel: &Steel,
        service: &Service,
    ) {
        let long_term = self.sampled.deflections(subject, actions, elastic, service).long_term;
        self.paint_deflection(
            "long_term",
            phrase!(
                "long-term deflection, before camber",
                "flecha total diferida, sem a contraflecha"
            ),
            long_term,
        );
        if let Some(state) = service.sustained() {
            let ratios = self.structure.cell_ratios(&state.stiffness);
            let label = phrase!(
                "cracking: I/Ic in the weaker direction, quasi-permanent",
                "fissuração: I/Ic na direção mais fraca, quase permanente"
            );
            self.paint_cells("stiffness", label, "", |cell| {
                Point::from(ratios[cell]).min_element()
            });
        }
        let names = [["steel_bottom_x", "steel_bottom_y"], ["steel_top_x", "steel_top_y"]];
        for (face, axis) in Face::BOTH.into_iter().flat_map(|face| [(face, 0), (face, 1)]) {
            let mut required = vec![0.0_f64; steel.layers.len()];
            for (run, demand) in
                steel.strips.runs.iter().zip(&steel.demand).filter(|(run, _)| run.axis == axis)
            {
                let (profile, layer) = (steel.profile(run.part), steel.of_run(run)[face as usize]);
                let depth = if layer.area > 0.0 {
                    layer.depth
                } else {
                    profile.depth - subject.floor.slab.cover
                };
                let area =
                    subject.materials.steel_for(&profile, face, depth, demand[face as usize]) * 1e4;
                steel
                    .strips
                    .cells(run)
                    .for_each(|(cell, _)| required[cell] = required[cell].max(area));
            }
            let direction = AXIS_NAMES[axis];
            let label = match face {
                Face::Bottom => phrase!(
                    "bottom steel that the moments need along {direction}",
                    "armadura inferior exigida pelos momentos em {direction}"
                ),
                Face::Top => phrase!(
                    "top steel that the moments need along {direction}",
                    "armadura superior exigida pelos momentos em {direction}"
                ),
            };
            self.paint_cells(names[face as usize][axis], label, "cm²/m", |cell| required[cell]);
        }
    }

    fn paint_deflection(&mut self, name: &'static str, label: Phrase, metres: Vec<f64>) {
        self.fields.maps.push(FieldMap {
            name,
            label,
            unit: "mm",
            values: metres.into_iter().map(|value| value * 1e3).collect(),
        });
    }

    /// A point takes the mean of the cells around it. Rigid cells count only where all are rigid.
    fn paint_cells(
        &mut self,
        name: &'static str,
        label: Phrase,
        unit: &'static str,
        value: impl Fn(usize) -> f64,
    ) {
        let mut sums = vec![(0.0, 0.0); self.fields.points.len()];
        for (&cell, corners) in self.cells.iter().zip(&self.fields.cells) {
            let weight = self.structure.flexible_areas()[cell].max(1e-12);
            for &corner in corners {
                let (sum, total) = &mut sums[corner as usize];
                (*sum, *total) = (*sum + weight * value(cell), *total + weight);
            }
        }
        self.fields.maps.push(FieldMap {
            name,
            label,
            unit,
            values: sums.into_iter().map(|(sum, total)| sum / total).collect(),
        });
    }
}
