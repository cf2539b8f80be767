//! What gets one set of designed bars: a strip from support to support at the bottom, or from
//! midspan to midspan at the top. Top bars are kept only where there is hogging, and over supports.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use analysis::Layout;
use base::{Direction, Point, plane};
use codes::BarRole;
use concrete::Face;

use super::demand::StripDemand;
use super::strips::{CellShare, StripSegment, Strips};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::subjects::wall_nodes;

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
    /// What other rules ask for.
    pub least_area: f64,
    /// Of the segments that it covers.
    pub roles: BTreeSet<BarRole>,
    pub stations: Range<usize>,
    pub shares: Vec<CellShare>,
}

#[derive(Default)]
struct Tiles(BTreeMap<TilePlace, Tile>);

impl Tiles {
    /// The tile at a place, made or stretched to reach a station.
    fn reaching(&mut self, place: TilePlace, station: usize) -> &mut Tile {
        let tile = self.0.entry(place).or_insert(Tile {
            moment: 0.0,
            service_moment: 0.0,
            least_area: 0.0,
            roles: BTreeSet::new(),
            stations: station..station + 1,
            shares: Vec::new(),
        });
        tile.stations = tile.stations.start.min(station)..tile.stations.end.max(station + 1);
        tile
    }

    fn covering(&mut self, place: TilePlace, station: usize) -> Option<&mut Tile> {
        self.0.get_mut(&place).filter(|tile| tile.stations.contains(&station))
    }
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
    let mut tiles = Tiles::default();
    let segments = strips.segments.iter().enumerate();
    let segments = segments.filter(|(_, segment)| segment.direction == direction);
    let place_of = |segment: &StripSegment| {
        TilePlace::new(strips, face, segment.strip, segment.station, segment.part)
    };
    for (index, segment) in segments.clone() {
        let moment = demand.ultimate[index][face];
        let is_needed = face == Face::Top && demand.needs_top_steel[index];
        if is_needed || moment > basis.negligible_moment(&strips.profile(segment.part), face) {
            let tile = tiles.reaching(place_of(segment), segment.station);
            tile.moment = tile.moment.max(moment);
            tile.service_moment = tile.service_moment.max(demand.service[index][face]);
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
    for share in shares.clone() {
        let least_area = demand.least_areas.get(&(direction, face, share.cell));
        if always_reinforced[share.cell] || least_area.is_some() {
            let tile = tiles.reaching(place(share), share.station);
            tile.least_area = least_area.map_or(tile.least_area, |area| area.max(tile.least_area));
        }
    }
    for share in shares {
        if let Some(tile) = tiles.covering(place(share), share.station) {
            tile.shares.push(*share);
        }
    }
    for (index, segment) in segments {
        if let Some(tile) = tiles.covering(place_of(segment), segment.station) {
            tile.roles.insert(demand.roles[index]);
        }
    }
    tiles.0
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
