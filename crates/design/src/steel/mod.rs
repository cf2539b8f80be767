//! Flexural steel: designed by strips from the ultimate envelope, or given by the model.

mod bars;
mod designed;
mod given;
mod strips;

use analysis::{Structure, profile_of};
use base::Point;
use concrete::{Face, Layer, Profile};

pub(crate) use bars::bar_mass;
pub(crate) use given::is_given;
pub(crate) use strips::{Run, Strips, bending_alone, envelop, wood_armer};

use crate::SteelZone;
use crate::subject::Subject;

/// Indexed by axis, then by face.
pub(crate) type Layers = [[Layer; 2]; 2];

pub(crate) struct Steel<'a> {
    pub structure: &'a Structure,
    pub strips: Strips<'a>,
    /// For each run, the design moment that stretches each face.
    pub demand: Vec<[f64; 2]>,
    /// The same in the states that limit crack width.
    in_service: Vec<[f64; 2]>,
    /// For each cell.
    pub layers: Vec<Layers>,
    pub zones: Vec<SteelZone>,
}

impl<'a> Steel<'a> {
    pub fn new(
        subject: &Subject,
        structure: &'a Structure,
        strips: Strips<'a>,
        demand: Vec<[f64; 2]>,
        in_service: Vec<[f64; 2]>,
    ) -> Self {
        let layers = vec![Layers::default(); structure.layout.grid.cell_count()];
        let mut steel = Self { structure, strips, demand, in_service, layers, zones: Vec::new() };
        steel.place(subject);
        steel
    }

    /// Designs again, for the crack width under these moments too. Tells whether any bar changed.
    pub fn redesign(&mut self, subject: &Subject, states: &[Vec<[f64; 2]>]) -> bool {
        states.iter().for_each(|moments| envelop(&mut self.in_service, moments));
        let bare = vec![Layers::default(); self.layers.len()];
        let before = std::mem::replace(&mut self.layers, bare);
        self.zones.clear();
        self.place(subject);
        self.layers != before
    }

    fn place(&mut self, subject: &Subject) {
        // The x bars lie outermost, so the y bars' depth depends on them.
        for (face, axis) in Face::BOTH.into_iter().flat_map(|face| [(face, 0), (face, 1)]) {
            if given::is_given(&subject.floor, axis, face) {
                self.place_given(subject, axis, face);
            } else {
                self.design(subject, axis, face);
            }
        }
    }

    pub fn profile(&self, part: usize) -> Profile {
        profile_of(&self.structure.layout.parts[part].section)
    }

    /// The diameter of the bars that lie between a layer and its face.
    fn outer_diameter(&self, cell: usize, axis: usize, face: Face) -> f64 {
        if axis == 0 { 0.0 } else { self.layers[cell][0][face as usize].diameter }
    }

    /// The mean steel of some cells, each with a weight.
    pub fn mean(&self, cells: impl Iterator<Item = (usize, f64)>) -> Layers {
        let (mut sums, mut total) = (Layers::default(), 0.0);
        for (cell, weight) in cells {
            total += weight;
            for (sum, layer) in
                sums.as_flattened_mut().iter_mut().zip(self.layers[cell].as_flattened())
            {
                let steel = weight * layer.area;
                *sum = Layer {
                    area: sum.area + steel,
                    depth: sum.depth + steel * layer.depth,
                    diameter: sum.diameter + steel * layer.diameter,
                };
            }
        }
        let mean = |sum: Layer| Layer {
            area: sum.area / total,
            depth: sum.depth / sum.area,
            diameter: sum.diameter / sum.area,
        };
        sums.map(|faces| faces.map(|sum| if sum.area > 0.0 { mean(sum) } else { Layer::default() }))
    }

    pub fn of_run(&self, run: &Run) -> [Layer; 2] {
        self.mean(self.strips.cells(run))[run.axis]
    }

    /// The mean steel of the slab within a box, over the parts that `counts` accepts.
    pub fn within(&self, low: Point, high: Point, counts: impl Fn(usize) -> bool) -> Layers {
        let layout = &self.structure.layout;
        let weigh = |cell: usize| {
            let (a, b) = layout.grid.cell_bounds(cell);
            (
                cell,
                layout.area(cell)
                    * ((b.min(high) - a.max(low)).max(Point::ZERO) / (b - a)).element_product(),
            )
        };
        self.mean(
            layout.grid.cells_in(low, high).filter(|&cell| counts(layout.part_of(cell))).map(weigh),
        )
    }
}

pub(crate) fn face_name(face: Face) -> &'static str {
    ["bottom", "top"][face as usize]
}

pub(crate) const AXIS_NAMES: [&str; 2] = ["x", "y"];
