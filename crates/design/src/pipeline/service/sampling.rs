//! The points at which deflections are read.

use analysis::{Layout, Samples, Structure, Triple};
use base::{Point, plane};
use model::FittingPlace;

use crate::pipeline::basis::DesignBasis;

/// Points on the slab: some of the structure's nodes, then points between them.
pub(crate) struct Sampled<'a> {
    pub points: Vec<Point>,
    nodes: Vec<usize>,
    between: Samples<'a>,
}

impl<'a> Sampled<'a> {
    pub fn at(structure: &'a Structure, points: Vec<Point>) -> Self {
        Self { between: structure.samples(points.iter().copied()), points, nodes: Vec::new() }
    }

    /// Every node on the slab, and points along its lines.
    pub fn everywhere(basis: &DesignBasis, structure: &'a Structure) -> Self {
        let places = structure.nodes();
        let between = along_lines(basis, &structure.layout);
        let on_slab = |&node: &usize| structure.layout.covers(places[node]);
        let nodes: Vec<usize> = (0..places.len()).filter(on_slab).collect();
        let points =
            nodes.iter().map(|&node| places[node]).chain(between.iter().copied()).collect();
        Self { points, nodes, between: structure.samples(between) }
    }

    pub fn read(&self, displacements: &[Triple]) -> Vec<f64> {
        let at_nodes = self.nodes.iter().map(|&node| displacements[node][0]);
        at_nodes.chain(self.between.deflections(displacements)).collect()
    }
}

/// Points along the slab's edges, its lines of support and its partitions.
pub(crate) fn along_lines(basis: &DesignBasis, layout: &Layout) -> Vec<Point> {
    let mut inner_lines: Vec<(Point, Point)> =
        basis.supports().lines_of_support().into_iter().map(Into::into).collect();
    for fitting in &basis.floor.deflection.fittings {
        if let FittingPlace::Along(from, to) = fitting.place {
            inner_lines.push((from, to));
        } else if let FittingPlace::Over(outline) = &fitting.place {
            inner_lines.extend(plane::sides(outline));
        }
    }
    let divide = |(from, to): (Point, Point)| {
        let steps = (2.0 * from.distance(to) / layout.spacing - 1e-4).ceil().max(1.0);
        (0..=steps as u32).map(move |step| from.lerp(to, f64::from(step) / steps))
    };
    let mut points: Vec<Point> = layout.region.sides().flat_map(divide).collect();
    points.extend(inner_lines.into_iter().flat_map(divide).filter(|&point| layout.covers(point)));
    points
}
