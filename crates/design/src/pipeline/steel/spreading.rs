//! One layer's zones, spread onto the cells and the strips.

use analysis::Layout;
use base::{Direction, Point};
use concrete::{Face, Layer};
use detailing::BarZone;

use super::layers::CellLayers;
use super::strips::{StripSegment, Strips};
use crate::pipeline::basis::DesignBasis;

/// A zone that covers less of a cell than this only touches it.
const SLIVER: f64 = 1e-3;

/// The share of a box that lies within another.
fn share_within((start, end): (Point, Point), (low, high): (Point, Point)) -> f64 {
    ((end.min(high) - start.max(low)).max(Point::ZERO) / (end - start)).element_product()
}

/// Each cell that a zone reaches, with the share of it that the zone covers.
pub(super) fn shares(layout: &Layout, zone: &BarZone) -> Vec<(usize, f64)> {
    let mut shares = Vec::new();
    let (low, high) = zone.bounds();
    if zone.is_box() {
        let share = |cell: usize| {
            if zone.is_mat { 1.0 } else { share_within(layout.grid.cell_bounds(cell), (low, high)) }
        };
        shares.extend(layout.grid.cells_in(low, high).map(|cell| (cell, share(cell))));
    } else {
        layout.grid.spread(&layout.region.within(&zone.outline), |cell, areas| {
            let covered = areas.iter().sum::<f64>();
            shares.push((cell, covered / layout.area(cell).max(covered)));
        });
    }
    shares.retain(|&(cell, share)| {
        share > SLIVER
            && layout.area(cell) > 0.0
            && zone.lies_in(&layout.parts[layout.part_of(cell)].section)
    });
    shares
}

/// Adds the zones' bars to `cells`, with no depth yet. It gives each cell that a zone reaches, with
/// that zone's index and its share of the cell.
pub(super) fn cover(
    layout: &Layout,
    zones: &[&BarZone],
    cells: &mut CellLayers,
) -> Vec<(usize, usize, f64)> {
    let mut covers = Vec::new();
    for (index, zone) in zones.iter().enumerate() {
        let layer = Layer { area: zone.bars.area(), diameter: zone.bars.diameter, depth: 0.0 };
        for (cell, share) in shares(layout, zone) {
            cells.add(cell, zone.direction, zone.face, layer, share);
            covers.push((cell, index, share));
        }
    }
    covers
}

/// Puts one layer into `cells`, and gives the bars that cross each strip segment of its direction.
/// A box's side may run through a cell, so what crosses a segment is found from the box itself.
pub(super) fn spread(
    basis: &DesignBasis,
    strips: &Strips,
    zones: &[&BarZone],
    (direction, face): (Direction, Face),
    cells: &mut CellLayers,
) -> Vec<Layer> {
    let layout = &strips.structure.layout;
    let mut covers = cover(layout, zones, cells);
    covers.sort_by_key(|&(cell, ..)| cell);
    let mut in_cells = vec![&covers[..0]; layout.grid.cell_count()];
    for own in covers.chunk_by(|a, b| a.0 == b.0) {
        in_cells[own[0].0] = own;
    }
    let depth = |cells: &CellLayers, cell: usize, diameter: f64| {
        let thickness = layout.parts[layout.part_of(cell)].section.thickness;
        let inset = basis.floor.slab.cover + cells.outer_diameter(cell, direction, face);
        (thickness - inset - diameter / 2.0).max(0.1 * thickness)
    };
    for cell in 0..layout.grid.cell_count() {
        cells.0[cell][direction][face].depth =
            depth(cells, cell, cells.0[cell][direction][face].diameter);
    }

    let boxes: Vec<_> =
        zones.iter().map(|zone| (zone.is_box() && !zone.is_mat).then(|| zone.bounds())).collect();
    let crossing = |segment: &StripSegment| {
        let mut sum = Layer::default();
        let mut total = 0.0;
        for &(cell, weight) in segment.cells.iter().filter(|_| segment.direction == direction) {
            let (start, end) = layout.grid.cell_bounds(cell);
            let [from, to] = segment.window;
            let part = (
                start.max(direction.point(f64::MIN, from)),
                end.min(direction.point(f64::MAX, to)),
            );
            total += weight;
            for &(_, index, share) in in_cells[cell] {
                let bars = zones[index].bars;
                let steel = weight
                    * bars.area()
                    * boxes[index].map_or(share, |bounds| share_within(part, bounds));
                sum.area += steel;
                sum.depth += steel * depth(cells, cell, bars.diameter);
                sum.diameter += steel * bars.diameter;
            }
        }
        if sum.area <= 1e-6 * total * 1e-4 {
            return Layer::default();
        }
        Layer {
            area: sum.area / total,
            depth: sum.depth / sum.area,
            diameter: sum.diameter / sum.area,
        }
    };
    strips.segments.iter().map(crossing).collect()
}
