use std::sync::OnceLock;

use base::{Point, Stress};
use model::Floor;
use solver::Pattern;

use crate::beams::BeamBuilder;
use crate::bearers::Bearers;
use crate::cell_map::CellMap;
use crate::cut::Links;
use crate::element::Elasticity;
use crate::mesh::{Elements, Mesh};
use crate::supports::Supports;
use crate::{BeamPiece, Error, Layout, stability};

/// A floor's mesh, supports and beams, ready to be factored.
#[derive(Debug)]
pub struct Structure {
    /// The slab's shape, and the cells that results are averaged over.
    pub layout: Layout,
    pub(crate) mesh: Mesh,
    pub(crate) elements: Elements,
    pub(crate) supports: Supports,
    pub(crate) beam_pieces: Vec<BeamPiece>,
    pub(crate) pattern: Pattern,
    pub(crate) bearers: Bearers,
    /// Beams' webs below the slab: their weight for each metre, and their ends.
    pub(crate) webs: Vec<(f64, Point, Point)>,
    pub(crate) unit_weight: f64,
    pub(crate) load_rotation: f64,
    pub(crate) cell_map: OnceLock<CellMap>,
    pub(crate) links: OnceLock<Links>,
}

impl Structure {
    /// `modulus` is the concrete's secant modulus.
    pub fn new(floor: &Floor, modulus: Stress) -> Result<Self, Error> {
        Self::on(Layout::new(floor)?, floor, modulus)
    }

    /// The same on a layout that has been laid for the floor.
    pub fn on(layout: Layout, floor: &Floor, modulus: Stress) -> Result<Self, Error> {
        let elasticity = Elasticity { modulus: modulus.kpa(), poisson: floor.concrete.poisson };
        let mut mesh = Mesh::new(floor, &layout)?;
        let mut supports = Supports::new(floor, &layout, &mesh, elasticity.modulus)?;
        let mut elements =
            mesh.elements(floor, &layout, elasticity, |nodes| supports.is_rigid(nodes));
        let builder =
            BeamBuilder { layout: &layout, mesh: &mut mesh, supports: &mut supports, elasticity };
        let beam_pieces = builder.build(floor, &mut elements.bars)?;

        let sides = elements.triangles.iter().flat_map(|triangle| {
            [[0, 1], [1, 2], [2, 0]].map(|side| side.map(|k| triangle.nodes[k]))
        });
        let links = elements.bars.iter().map(|bar| bar.nodes).chain(sides);
        let links: Vec<[u32; 2]> =
            links.map(|link| link.map(|node| supports.ties.master(node))).collect();
        let (stability, points) = rayon::join(
            || stability::check(&mesh.nodes, &links, &supports),
            || mesh.cutting_points(&layout),
        );
        stability?;
        let pattern = Pattern::new(&points, &links).map_err(|_| Error::OutOfMemory)?;

        let unit_weight = floor.concrete.unit_weight;
        let weighed = |(area, from, to)| (area * unit_weight, from, to);
        let webs = layout.webs(floor).into_iter().map(weighed).collect();
        let bearers = Bearers::new(&elements, &supports);
        Ok(Self {
            layout,
            mesh,
            elements,
            supports,
            beam_pieces,
            pattern,
            bearers,
            webs,
            unit_weight,
            load_rotation: floor.load_rotation,
            cell_map: OnceLock::new(),
            links: OnceLock::new(),
        })
    }

    /// Their positions, in the order of every list of displacements.
    pub fn nodes(&self) -> &[Point] {
        &self.mesh.nodes
    }

    /// The unknowns that the supports leave.
    pub fn freedoms(&self) -> usize {
        let unused =
            self.supports.ties.unused().flat_map(|(_, unused)| unused).filter(|&unused| unused);
        3 * self.mesh.nodes.len() - unused.count()
    }

    /// The bars, or the triangles' sides, each once.
    pub fn edges(&self) -> Vec<[u32; 2]> {
        let sides = self.elements.triangles.iter().flat_map(|triangle| {
            [0, 1, 2].map(|k| [triangle.nodes[k], triangle.nodes[(k + 1) % 3]])
        });
        let bars = self.elements.bars[..self.slab_bar_count()].iter().map(|bar| bar.nodes);
        let mut edges: Vec<[u32; 2]> =
            bars.chain(sides).map(|[a, b]| [a.min(b), a.max(b)]).collect();
        edges.sort_unstable();
        edges.dedup();
        edges
    }

    pub(crate) fn slab_bar_count(&self) -> usize {
        self.elements.bar_widths.len()
    }

    /// How many stiffness ratios there are: one for each bar, then two for each triangle.
    pub fn section_count(&self) -> usize {
        self.elements.bars.len() + 2 * self.elements.triangles.len()
    }
}
