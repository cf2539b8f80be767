//! Designed steel, in tiles: one band wide, and as long as a bay for bottom bars or from midspan to
//! midspan for top bars. Top bars are kept only where there is hogging, and over supports.

use std::collections::BTreeMap;
use std::ops::Range;

use analysis::{Layout, profile_of};
use base::{Direction, Point, plane};
use concrete::Face;

use super::bars::{Choice, Need, bar_mass, choose_bars};
use super::envelope::StripDemand;
use super::layers::CellLayers;
use super::strips::Strips;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::subjects::wall_nodes;
use crate::results::SteelZone;

/// Hogging below this share of the cracking moment needs no top steel.
const NEGLIGIBLE: f64 = 0.01;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct TilePlace {
    /// The first station of the length of bar that it belongs to.
    start: usize,
    part: usize,
    band: usize,
}

#[derive(Debug)]
struct Tile {
    moment: f64,
    service_moment: f64,
    stations: Range<usize>,
}

/// Bars over a block of cells.
struct Block {
    part: usize,
    choice: Choice,
    moment: f64,
    low: Point,
    high: Point,
    area: f64,
}

/// Puts one layer into `cells`, and gives its zones.
pub(super) fn place(
    basis: &DesignBasis,
    strips: &Strips,
    demand: &StripDemand,
    direction: Direction,
    face: Face,
    cells: &mut CellLayers,
) -> Vec<SteelZone> {
    let layout = &strips.structure.layout;
    let mut blocks: Vec<Block> = Vec::new();
    for (TilePlace { part, band, .. }, tile) in tiles(basis, strips, demand, direction, face) {
        let rows = &strips.bands[direction][band];
        let row_at = |station| rows.clone().map(move |row| strips.cell(direction, station, row));
        let is_own = |&cell: &usize| layout.area(cell) > 0.0 && layout.part_of(cell) == part;
        let own: Vec<usize> = tile.stations.flat_map(row_at).filter(is_own).collect();
        let outer_bars = own.iter().map(|&cell| cells.outer_diameter(cell, direction, face));
        let need = Need {
            section: layout.parts[part].section,
            face,
            moment: tile.moment,
            service_moment: tile.service_moment,
            outer_diameter: outer_bars.fold(0.0, f64::max),
        };
        let choice = choose_bars(basis, need);
        for &cell in &own {
            cells.0[cell][direction][face] = choice.layer;
        }
        let corners =
            own.iter().flat_map(|&cell| <[Point; 2]>::from(layout.grid.cell_bounds(cell)));
        let (low, high) = plane::bounds(corners);
        let area = own.iter().map(|&cell| layout.area(cell)).sum();
        let next = Block { part, choice, moment: tile.moment, low, high, area };
        match blocks.last_mut().filter(|last| last.adjoins(&next, direction)) {
            Some(last) => last.absorb(next),
            None => blocks.push(next),
        }
    }
    let initials = format!("{}{}", &face.name()[..1], direction.name()).to_uppercase();
    let zone = |(block, number): (Block, usize)| SteelZone {
        name: format!("{initials}{number}"),
        face: face.name(),
        direction: direction.name(),
        designed: true,
        bar_mm: block.choice.bars.diameter * 1e3,
        spacing_m: block.choice.bars.spacing,
        provided_cm2_per_m: block.choice.layer.area * 1e4,
        moment_knm_per_m: Some(block.moment),
        required_cm2_per_m: Some(block.choice.required * 1e4),
        depth_m: Some(block.choice.layer.depth),
        outline_m: basis.axes.global_ring(&block.outline()),
        thickness_m: Some(layout.parts[block.part].section.thickness),
        area_m2: block.area,
        mass_kg: bar_mass(basis, block.choice.bars, block.area, direction.of(block.size())),
    };
    blocks.into_iter().zip(1..).map(zone).collect()
}

fn tiles(
    basis: &DesignBasis,
    strips: &Strips,
    demand: &StripDemand,
    direction: Direction,
    face: Face,
) -> BTreeMap<TilePlace, Tile> {
    let layout = &strips.structure.layout;
    let starts = bar_starts(layout, direction, face);
    let mut tiles = BTreeMap::new();
    let mut need = |station: usize, part, band, moment: f64, service_moment: f64| {
        let place = TilePlace { start: starts[station], part, band };
        let stations = station..station + 1;
        let tile = tiles.entry(place).or_insert(Tile { moment, service_moment, stations });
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
            need(segment.station, segment.part, segment.band, moment, demand.service[index][face]);
        }
    }

    let always_reinforced = match face {
        Face::Bottom => vec![layout.region.bounds()],
        Face::Top => over_supports(basis, layout, direction),
    };
    for (low, high) in always_reinforced {
        let cells = layout.grid.cells_in(low + 1e-5, high - 1e-5);
        for cell in cells.filter(|&cell| layout.area(cell) > 0.0) {
            let indices = layout.grid.indices(cell);
            let row = indices[direction.across().axis()];
            let band = strips.bands[direction].partition_point(|rows| rows.end <= row);
            need(indices[direction.axis()], layout.part_of(cell), band, 0.0, 0.0);
        }
    }
    tiles
}

/// For each station, the first one of the length of bar that it belongs to.
fn bar_starts(layout: &Layout, direction: Direction, face: Face) -> Vec<usize> {
    let axis = direction.axis();
    let lines = &layout.grid.lines[axis];
    let length_of = |station: usize| {
        let at = (lines[station] + lines[station + 1]) / 2.0;
        let bay = |at: f64| layout.bays.dividers[axis].partition_point(|&line| line < at);
        match face {
            Face::Bottom => bay(at - 1e-5)..=bay(at + 1e-5),
            Face::Top => layout.bays.nearest(axis, at),
        }
    };
    let mut starts = vec![0];
    for station in 1..layout.grid.count(axis) {
        let runs_on = length_of(station) == length_of(station - 1);
        starts.push(if runs_on { starts[station - 1] } else { station });
    }
    starts
}

/// Where punching needs top bars whatever the moment: a quarter of the span along them
/// (NBR 6118, 20.3.1), and the support's width and three thicknesses to each side.
fn over_supports(
    basis: &DesignBasis,
    layout: &Layout,
    direction: Direction,
) -> Vec<(Point, Point)> {
    let floor = &basis.floor;
    let axis = direction.axis();
    let bays = &layout.bays;
    let window = |at: Point, outline: Vec<Point>| {
        let margin = 3.0 * floor.slab.section.thickness;
        let (low, high) = plane::bounds(outline);
        let mut low = low - margin;
        let mut high = high + margin;
        let quarter_span = |side: f64| {
            let bay = bays.bay(axis, at[axis] + side * bays.typical_span / 4.0);
            bays.span(axis, bay) / 4.0
        };
        low[axis] = low[axis].min(at[axis] - quarter_span(-1.0));
        high[axis] = high[axis].max(at[axis] + quarter_span(1.0));
        (low, high)
    };
    let mut windows = Vec::new();
    for column in &floor.columns {
        windows.push(window(column.at, column.head_outline().unwrap_or_else(|| column.outline())));
    }
    for node in wall_nodes(floor).iter().filter(|node| node.tip(floor, layout).is_ok()) {
        windows.push(window(node.at, vec![node.at]));
    }
    windows
}

impl Block {
    fn size(&self) -> Point {
        self.high - self.low
    }

    fn outline(&self) -> Vec<Point> {
        plane::rectangle((self.low + self.high) / 2.0, self.size())
    }

    /// Whether `next` is the same bars, in the next band and over the same length.
    fn adjoins(&self, next: &Self, along: Direction) -> bool {
        let same_bars = self.part == next.part && self.choice.bars == next.choice.bars;
        let same_start = along.of(self.low) == along.of(next.low);
        let same_end = along.of(self.high) == along.of(next.high);
        let touches = along.across().of(self.high) == along.across().of(next.low);
        same_bars && same_start && same_end && touches
    }

    fn absorb(&mut self, next: Self) {
        if next.moment > self.moment {
            self.moment = next.moment;
            self.choice = next.choice;
        }
        self.high = next.high;
        self.area += next.area;
    }
}
