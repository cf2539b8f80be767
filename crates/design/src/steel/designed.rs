//! Designed steel, in tiles: one band wide, and as long as a bay for bottom bars or from midspan to
//! midspan for top bars. Top bars are kept only where there is hogging, and over supports.

use std::collections::BTreeMap;
use std::ops::Range;

use base::{Point, plane};
use concrete::Face;

use super::bars::{Choice, Need, bar_mass};
use super::{AXIS_NAMES, Steel, face_name};
use crate::SteelZone;
use crate::checks::walls::wall_tips;
use crate::subject::Subject;

/// Hogging below this share of the cracking moment needs no top steel.
const NEGLIGIBLE: f64 = 0.01;

/// The first station of its segment, its part and its band.
type TileKey = (usize, usize, usize);

#[derive(Debug)]
struct Tile {
    moment: f64,
    service_moment: f64,
    stations: Range<usize>,
}

/// Bars over a block of cells.
struct Placed {
    part: usize,
    choice: Choice,
    moment: f64,
    bounds: (Point, Point),
    area: f64,
}

impl Steel<'_> {
    pub(super) fn design(&mut self, subject: &Subject, axis: usize, face: Face) {
        let layout = &self.structure.layout;
        let mut placed: Vec<Placed> = Vec::new();
        for ((_, part, band), Tile { moment, service_moment, stations }) in
            self.tiles(subject, axis, face)
        {
            let block = stations.flat_map(|station| {
                self.strips.bands[axis][band].clone().map(move |row| (station, row))
            });
            let cells = block.map(|(station, row)| self.strips.cell(axis, station, row));
            let cells: Vec<usize> = cells
                .filter(|&cell| layout.area(cell) > 0.0 && layout.part_of(cell) == part)
                .collect();
            let outer_diameter =
                cells.iter().map(|&cell| self.outer_diameter(cell, axis, face)).fold(0.0, f64::max);
            let choice = subject.choose_bars(Need {
                section: layout.parts[part].section,
                face,
                moment,
                service_moment,
                outer_diameter,
            });
            cells.iter().for_each(|&cell| self.layers[cell][axis][face as usize] = choice.layer);
            let corners =
                cells.iter().flat_map(|&cell| <[Point; 2]>::from(layout.grid.cell_bounds(cell)));
            let next = Placed {
                part,
                choice,
                moment,
                bounds: plane::bounds(corners),
                area: cells.iter().map(|&cell| layout.area(cell)).sum(),
            };
            match placed.last_mut().filter(|last| last.adjoins(&next, axis)) {
                Some(last) => last.absorb(next),
                None => placed.push(next),
            }
        }
        for (placed, number) in placed.into_iter().zip(1..) {
            let (Choice { bars, layer, required }, (low, high)) = (placed.choice, placed.bounds);
            self.zones.push(SteelZone {
                name: format!("{}{}{number}", ["B", "T"][face as usize], ["X", "Y"][axis]),
                face: face_name(face),
                direction: AXIS_NAMES[axis],
                designed: true,
                bar_mm: bars.diameter * 1e3,
                spacing_m: bars.spacing,
                provided_cm2_per_m: layer.area * 1e4,
                moment_knm_per_m: Some(placed.moment),
                required_cm2_per_m: Some(required * 1e4),
                depth_m: Some(layer.depth),
                outline_m: subject
                    .axes
                    .global_ring(&plane::rectangle((low + high) / 2.0, high - low)),
                thickness_m: Some(layout.parts[placed.part].section.thickness),
                area_m2: placed.area,
                mass_kg: bar_mass(&subject.materials, bars, placed.area, (high - low)[axis]),
            });
        }
    }

    fn tiles(&self, subject: &Subject, axis: usize, face: Face) -> BTreeMap<TileKey, Tile> {
        let layout = &self.structure.layout;
        let segments = self.segments(axis, face);
        let mut tiles = BTreeMap::new();
        let mut need =
            |station: usize, part: usize, band: usize, [moment, service_moment]: [f64; 2]| {
                let tile = tiles.entry((segments[station], part, band)).or_insert(Tile {
                    moment,
                    service_moment,
                    stations: station..station + 1,
                });
                *tile = Tile {
                    moment: tile.moment.max(moment),
                    service_moment: tile.service_moment.max(service_moment),
                    stations: tile.stations.start.min(station)..tile.stations.end.max(station + 1),
                };
            };
        let negligible: Vec<f64> = (0..layout.parts.len())
            .map(|part| NEGLIGIBLE * subject.materials.cracking_moment(&self.profile(part), face))
            .collect();
        let runs = self.strips.runs.iter().zip(self.demand.iter().zip(&self.in_service));
        for (run, (demand, in_service)) in runs.filter(|(run, _)| run.axis == axis) {
            let moments = [demand[face as usize], in_service[face as usize]];
            if moments[0] > negligible[run.part] {
                need(run.station, run.part, run.band, moments);
            }
        }
        let windows = if face == Face::Bottom {
            vec![layout.region.bounds()]
        } else {
            self.over_supports(subject, axis)
        };
        for (low, high) in windows {
            for cell in layout
                .grid
                .cells_in(low + 1e-5, high - 1e-5)
                .filter(|&cell| layout.area(cell) > 0.0)
            {
                let indices = layout.grid.indices(cell);
                let band =
                    self.strips.bands[axis].partition_point(|rows| rows.end <= indices[1 - axis]);
                need(indices[axis], layout.part_of(cell), band, [0.0; 2]);
            }
        }
        tiles
    }

    /// For each station, the first one of the length of bar that it belongs to.
    fn segments(&self, axis: usize, face: Face) -> Vec<usize> {
        let (grid, bays) = (&self.structure.layout.grid, &self.structure.layout.bays);
        let group = |station: usize| {
            let at = (grid.lines[axis][station] + grid.lines[axis][station + 1]) / 2.0;
            let [first, last] = [-1e-5, 1e-5]
                .map(|nudge| bays.dividers[axis].partition_point(|&line| line < at + nudge));
            if face == Face::Bottom { first..=last } else { bays.nearest(axis, at) }
        };
        let mut segments = vec![0];
        for station in 1..grid.count(axis) {
            segments.push(if group(station) == group(station - 1) {
                segments[station - 1]
            } else {
                station
            });
        }
        segments
    }

    /// Where punching needs top bars whatever the moment: a quarter of the span along them
    /// (NBR 6118, 20.3.1), and the support's width and three thicknesses to each side.
    fn over_supports(&self, subject: &Subject, axis: usize) -> Vec<(Point, Point)> {
        let layout = &self.structure.layout;
        let columns =
            subject.floor.columns.iter().map(|column| {
                (column.at, column.head_outline().unwrap_or_else(|| column.outline()))
            });
        let tips = wall_tips(&subject.floor, layout).into_iter().map(|tip| (tip.at, vec![tip.at]));
        let window = |(at, ring): (Point, Vec<Point>)| {
            let ((low, high), margin) =
                (plane::bounds(ring), 3.0 * subject.floor.slab.section.thickness);
            let (mut low, mut high) = (low - margin, high + margin);
            let reach = |side: f64| {
                layout.bays.span(
                    axis,
                    layout.bays.bay(axis, at[axis] + side * layout.bays.typical_span / 4.0),
                ) / 4.0
            };
            (low[axis], high[axis]) =
                (low[axis].min(at[axis] - reach(-1.0)), high[axis].max(at[axis] + reach(1.0)));
            (low, high)
        };
        columns.chain(tips).map(window).collect()
    }
}

impl Placed {
    /// Whether `next` is the same bars, in the next band and over the same length.
    fn adjoins(&self, next: &Self, axis: usize) -> bool {
        let (own, other) = (self.bounds, next.bounds);
        (self.part, self.choice.bars) == (next.part, next.choice.bars)
            && (own.0[axis], own.1[axis], own.1[1 - axis])
                == (other.0[axis], other.1[axis], other.0[1 - axis])
    }

    fn absorb(&mut self, next: Self) {
        if next.moment > self.moment {
            (self.moment, self.choice) = (next.moment, next.choice);
        }
        self.bounds.1 = next.bounds.1;
        self.area += next.area;
    }
}
