//! Places every bar of a floor, and adds bars until the check finds none missing.

use analysis::Region;
use base::{Direction, Point};
use concrete::Face;
use model::Bars;
use rayon::prelude::*;

use crate::bars::{Purpose, Schedule, unit_mass};
use crate::changes::Changes;
use crate::check::{self, Found, Section};
use crate::edges;
use crate::marks::{Piece, rounded, scheduled};
use crate::runs::{Family, Line, Run};
use crate::site::Site;
use crate::zones::BarZone;

const MAX_REPAIRS: usize = 4;
/// The thinnest bar that is added, since it may be walked on.
const ADDED_BAR: f64 = 0.01;
/// From a section at the very edge, this reaches concrete that a bar may lie in.
const PAST_COVER: f64 = 0.2;

/// The bottom bars to add through one column in one direction.
#[derive(Debug, Clone, Copy)]
pub struct IntegrityBars {
    /// Of the bars.
    pub direction: Direction,
    /// The corners of the box around the column.
    pub column: (Point, Point),
    /// φ.
    pub diameter: f64,
    /// At least one.
    pub count: usize,
    /// How far they run past each face.
    pub beyond_face: f64,
}

/// What the bars are placed for.
pub struct Demand<'a, 's> {
    /// Those of all four layers.
    pub zones: &'a [BarZone],
    /// Through the columns.
    pub integrity: &'a [IntegrityBars],
    /// What the check will ask of them.
    pub sections: &'s [Section],
}

fn line(direction: Direction, offset: f64) -> Line {
    Line { origin: direction.point(0.0, offset), along: direction.unit() }
}

fn of_zone(site: &Site, index: usize, zone: &BarZone) -> Vec<Run> {
    let BarZone { face, direction, bars: Bars { diameter, spacing, .. }, .. } = *zone;
    let purpose = if zone.is_mat { Purpose::Mat } else { Purpose::Extra };
    let family =
        Family { purpose, face, diameter, spacing: Some(spacing), zone: Some(index), number: 0 };
    let (low, high) = zone.bounds();
    let [first, last] = [low, high].map(|corner| direction.across().of(corner));
    let count = if zone.is_mat {
        site.bars_across(last - first, spacing)
    } else {
        ((last - first) / spacing - 1e-3).ceil()
    };
    let start = first.midpoint(last) - count * spacing / 2.0;
    let [from, to] = [direction.of(low) - 1.0, direction.of(high) + 1.0];
    let outline = Region::of_ring(&zone.outline);
    let changes = Changes::of([&outline], direction);
    let offset = |row: usize| start + (row as f64 + 0.5) * spacing;
    let mut runs: Vec<Run> = Vec::new();
    let mut first_of_last_row = 0;
    for row in 0..count as usize {
        let line = line(direction, offset(row));
        let last_row = std::mem::replace(&mut first_of_last_row, runs.len())..runs.len();
        let between = [offset(row) - spacing, offset(row)];
        if row > 0 && changes.none_within(between) && site.changes[direction].none_within(between) {
            runs.extend_from_within(last_row);
            runs[first_of_last_row..].iter_mut().for_each(|run| (run.row, run.line) = (row, line));
            continue;
        }
        let within = outline.stretches(line.at(from), line.at(to), 1e-4);
        let needs: Vec<[f64; 2]> =
            within.iter().map(|shares| shares.map(|share| from + share * (to - from))).collect();
        runs.extend(site.runs(
            family,
            row,
            line,
            &needs,
            |depth| zone.lies_in(&depth.section),
            |bar| site.run_out(bar),
        ));
    }
    runs
}

/// Spread over the column's core, 5 cm inside its sides.
fn through_columns(site: &Site, all: &[IntegrityBars]) -> Vec<Run> {
    let mut runs = Vec::new();
    for &IntegrityBars { direction, column: (low, high), diameter, count, beyond_face } in all {
        let number = direction.axis();
        let family = Family {
            purpose: Purpose::Integrity,
            face: Face::Bottom,
            diameter,
            spacing: None,
            zone: None,
            number,
        };
        let middle = direction.across().of(low.midpoint(high));
        let core = (direction.across().of(high - low) - 0.1).max(0.05);
        for row in 0..count {
            let share = if count > 1 { row as f64 / (count - 1) as f64 - 0.5 } else { 0.0 };
            let needs = [[direction.of(low), direction.of(high)]];
            runs.extend(site.runs(
                family,
                row,
                line(direction, middle + share * core),
                &needs,
                |_| true,
                |_| beyond_face,
            ));
        }
    }
    runs.sort_by(|a, b| {
        a.family.number.cmp(&b.family.number).then(a.family.diameter.total_cmp(&b.family.diameter))
    });
    runs
}

/// Bars for the sections that fall short, each given with the area that it lacks on a metre.
fn added(site: &Site, first_number: usize, mut short: Vec<(Section, f64)>) -> Vec<Run> {
    let place = |section: &Section| {
        (section.face, section.direction, section.window.map(|side| (side * 1e3) as i64))
    };
    short.sort_by(|a, b| place(&a.0).cmp(&place(&b.0)).then(a.0.station.total_cmp(&b.0.station)));
    let adjoin = |a: &(Section, f64), b: &(Section, f64)| {
        place(&a.0) == place(&b.0) && b.0.station - a.0.station < 1.5
    };
    let mut runs = Vec::new();
    for (cluster, number) in short.chunk_by(adjoin).zip(first_number..) {
        let Section { face, direction, window: [from, to], thickness, station, .. } = cluster[0].0;
        let lacking = cluster.iter().map(|(_, area)| *area).fold(0.0, f64::max);
        let for_area = (lacking * 0.15 / std::f64::consts::FRAC_PI_4).sqrt();
        let diameter = site.bar_from(for_area.max(ADDED_BAR), thickness);
        let count = (lacking * (to - from) / Bars::new(diameter, 1.0).area()).ceil();
        let spacing = (to - from) / count;
        let family = Family {
            purpose: Purpose::Added,
            face,
            diameter,
            spacing: Some(spacing),
            zone: None,
            number,
        };
        let needs = [[station - PAST_COVER, cluster[cluster.len() - 1].0.station + PAST_COVER]];
        // They go where the section has slab, which beside a skew edge may be little of its window.
        let ends = [from, to].map(|offset| direction.point(station, offset));
        let on_slab = site.room.stretches(ends[0], ends[1], 0.0);
        let widest = on_slab.iter().max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
        let [first, last] =
            widest.copied().unwrap_or([0.0, 1.0]).map(|share| from + share * (to - from));
        for row in 0..count as usize {
            let line = line(direction, first + (last - first) * (row as f64 + 0.5) / count);
            runs.extend(site.runs(family, row, line, &needs, |_| true, |bar| site.run_out(bar)));
        }
    }
    runs
}

/// How hard one family's bars work along their length: the steel that nearby sections need.
fn effort(sections: &[Section], family: &[Run]) -> impl Fn(f64) -> f64 + use<> {
    const BIN: f64 = 0.25;
    /// In bins.
    const REACH: i64 = 8;
    let first = &family[0];
    let direction = Direction::nearest_to(first.line.along);
    let offsets = family.iter().map(|run| Point::splat(direction.across().of(run.line.origin)));
    let (low, high) = base::plane::bounds(offsets);
    let mut bins = std::collections::BTreeMap::<i64, f64>::new();
    for section in
        sections.iter().filter(|each| each.face == first.family.face && each.direction == direction)
    {
        if section.window[1] >= low.x && section.window[0] <= high.x {
            let bin = bins.entry((section.station / BIN).round() as i64).or_default();
            *bin = bin.max(section.required);
        }
    }
    let around = |middle: i64| {
        let near = bins
            .range(middle - REACH..=middle + REACH)
            .map(|(bin, area)| (*area, 1.0 / (1 + (bin - middle).abs()) as f64));
        let (sum, total) = near.fold((0.0, 1e-9), |(sum, total), (area, weight)| {
            (sum + area * weight, total + weight)
        });
        sum / total
    };
    let start = bins.keys().next().map_or(0, |bin| bin - REACH);
    let end = bins.keys().next_back().map_or(0, |bin| bin + REACH);
    let smoothed: Vec<f64> = (start..=end).map(around).collect();
    let line = first.line;
    move |station: f64| {
        let middle = (direction.of(line.at(station)) / BIN).round() as i64;
        let index = usize::try_from(middle - start).ok();
        index.and_then(|index| smoothed.get(index)).copied().unwrap_or(0.0)
    }
}

fn cut_to_stock(site: &Site, sections: &[Section], runs: Vec<Run>) -> Vec<Run> {
    let stock = site.stock_length();
    let mut pieces = Vec::new();
    for family in runs.chunk_by(|a, b| a.family == b.family) {
        if family.iter().all(|run| run.span() <= run.longest(stock)) {
            pieces.extend_from_slice(family);
        } else {
            let effort = effort(sections, family);
            pieces.extend(family.iter().flat_map(|run| run.clone().cut_to_stock(stock, &effort)));
        }
    }
    pieces
}

/// Before any repair: the runs, which are still to be rounded, and the pieces of a fixed shape.
fn first_bars(site: &Site, demand: &Demand) -> (Vec<Run>, Vec<Piece>) {
    let zones = demand.zones.par_iter().enumerate();
    let mut runs: Vec<Run> =
        zones.flat_map_iter(|(index, zone)| of_zone(site, index, zone)).collect();
    let (along_edges, curved) = edges::along_edges(site, demand.zones);
    runs.extend(along_edges);
    runs.extend(through_columns(site, demand.integrity));
    let mut fixed = edges::u_bars(site, demand.zones);
    fixed.extend(curved);
    fixed.extend(edges::diagonals(site));
    (cut_to_stock(site, demand.sections, runs), fixed)
}

/// A diameter and a mass for each bar that these zones bring, with the fewest laps and at its
/// shortest. [`detail`] can only add to them.
pub fn least_masses(site: &Site, zones: &[BarZone]) -> Vec<(f64, f64)> {
    let (runs, fixed) = first_bars(site, &Demand { zones, integrity: &[], sections: &[] });
    let of_runs = runs.iter().map(|run| (run.family.diameter, run.least_length()));
    let of_fixed = fixed.iter().map(|piece| (piece.family.diameter, piece.least_length()));
    of_runs
        .chain(of_fixed)
        .map(|(diameter, length)| (diameter, length * unit_mass(diameter)))
        .collect()
}

/// The bars of the zones, with those of edges, openings and columns; and what the check finds of
/// them at each section.
pub fn detail<'s>(site: &Site, demand: &Demand<'_, 's>) -> (Schedule, Vec<(&'s Section, Found)>) {
    let (mut runs, mut fixed) = first_bars(site, demand);
    let mut repairs = 0;
    loop {
        let mut pieces = rounded(site, runs.clone());
        let own = pieces.len();
        pieces.append(&mut fixed);
        let schedule = scheduled(site, &pieces);
        fixed = pieces.split_off(own);

        let placed = check::Placed::new(site.floor, site.code, &schedule);
        let found = placed.at_each(demand.sections);
        let lacking = found.iter().map(|&(section, found)| (*section, found.lacking(section)));
        let more = added(site, runs.len(), lacking.filter(|(_, area)| *area > 0.0).collect());
        if more.is_empty() || repairs == MAX_REPAIRS {
            return (schedule, found);
        }
        runs.extend(cut_to_stock(site, demand.sections, more));
        repairs += 1;
    }
}
