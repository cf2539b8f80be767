//! What gets one set of designed bars: a strip from support to support at the bottom, or from
//! midspan to midspan at the top. Top bars are kept only where there is hogging, and over supports.

use std::collections::BTreeMap;
use std::ops::Range;

use analysis::{Layout, profile_of};
use base::{Direction, Point, plane};
use concrete::Face;

use super::envelope::StripDemand;
use super::strips::{CellShare, Strips};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::subjects::wall_nodes;

/// Hogging below this share of the cracking moment needs no top steel.
const NEGLIGIBLE: f64 = 0.01;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct TilePlace {
    /// The strip's index at the top; its span's number at the bottom.
    run: usize,
    band: i32,
    pub part: usize,
}

#[derive(Debug)]
pub(super) struct Tile {
    pub moment: f64,
    pub service_moment: f64,
    pub stations: Range<usize>,
    pub shares: Vec<CellShare>,
}

impl TilePlace {
    pub fn new(strips: &Strips, face: Face, index: usize, station: usize, part: usize) -> Self {
        let strip = &strips.list[index];
        let lines = &strips.structure.layout.grid.lines[strip.direction.axis()];
        let is_after = lines[station].midpoint(lines[station + 1]) > strip.support_station + 1e-6;
        let run = match face {
            Face::Top => index,
            Face::Bottom => strip.spans[usize::from(is_after)],
        };
        Self { run, band: strip.band, part }
    }
}

pub(super) fn tiles(
    basis: &DesignBasis,
    strips: &Strips,
    demand: &StripDemand,
    direction: Direction,
    face: Face,
) -> BTreeMap<TilePlace, Tile> {
    let layout = &strips.structure.layout;
    let mut tiles = BTreeMap::new();
    let mut need = |place: TilePlace, station: usize, moment: f64, service_moment: f64| {
        let stations = station..station + 1;
        let tile = tiles.entry(place).or_insert(Tile {
            moment,
            service_moment,
            stations,
            shares: Vec::new(),
        });
        tile.moment = tile.moment.max(moment);
        tile.service_moment = tile.service_moment.max(service_moment);
        tile.stations = tile.stations.start.min(station)..tile.stations.end.max(station + 1);
    };

    let cracking =
        |part: &analysis::Part| basis.code.cracking_moment(&profile_of(&part.section), face);
    let negligible: Vec<f64> =
        layout.parts.iter().map(|part| NEGLIGIBLE * cracking(part)).collect();
    for (index, segment) in strips.segments.iter().enumerate() {
        let moment = demand.ultimate[index][face];
        if segment.direction == direction && moment > negligible[segment.part] {
            let place = TilePlace::new(strips, face, segment.strip, segment.station, segment.part);
            need(place, segment.station, moment, demand.service[index][face]);
        }
    }

    let always_reinforced = match face {
        Face::Bottom => vec![true; layout.grid.cell_count()],
        Face::Top => over_supports(basis, layout, direction),
    };
    let shares =
        strips.shares.iter().filter(|share| strips.list[share.strip].direction == direction);
    let place = |share: &CellShare| {
        TilePlace::new(strips, face, share.strip, share.station, layout.part_of(share.cell))
    };
    for share in shares.clone().filter(|share| always_reinforced[share.cell]) {
        need(place(share), share.station, 0.0, 0.0);
    }
    for share in shares {
        if let Some(tile) =
            tiles.get_mut(&place(share)).filter(|tile| tile.stations.contains(&share.station))
        {
            tile.shares.push(*share);
        }
    }
    tiles
}

/// For each cell, whether punching needs top bars there whatever the moment: over a quarter of the
/// span along them (NBR 6118, 20.3.1), and the support's width and three thicknesses to each side.
fn over_supports(basis: &DesignBasis, layout: &Layout, along: Direction) -> Vec<bool> {
    let floor = &basis.floor;
    let mut is_over = vec![false; layout.grid.cell_count()];
    let mut cover = |at: Point, outline: Vec<Point>| {
        let thickness = layout.parts[layout.part_at(at)].section.thickness;
        let margin = 3.0 * thickness.max(floor.slab.section.thickness);
        let (low, high) = plane::bounds(outline);
        let [before, after] = basis.supports().adjoining_spans(at)[along];
        let low = (low - margin).min(at - along.unit() * before / 4.0);
        let high = (high + margin).max(at + along.unit() * after / 4.0);
        for cell in layout.grid.cells_in(low + 1e-5, high - 1e-5) {
            is_over[cell] = true;
        }
    };
    for column in &floor.columns {
        cover(column.at, column.head_outline().unwrap_or_else(|| column.outline()));
    }
    for node in wall_nodes(floor).iter().filter(|node| node.tip(floor, layout).is_ok()) {
        cover(node.at, vec![node.at]);
    }
    is_over
}
