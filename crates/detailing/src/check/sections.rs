//! The steel that crosses a section, as far as it is anchored.
//!
//! A bar is spread over its spacing. It counts in full beyond its anchorage length from a straight
//! end, in proportion nearer than that, and not at all within the minimum anchorage. A bent end is
//! fully anchored, and so is a straight one as far as U-bars lap with it.

use std::collections::BTreeMap;

use analysis::Region;
use base::{Direction, Point};
use codes::{AnchoredBar, FloorCode};
use concrete::Face;
use model::{Bars, Floor};
use rayon::prelude::*;

use crate::bars::{Bar, Group, Purpose, Schedule};

/// A bar that an edge stops stands for the slab up to that edge, which is within this of its end.
const TO_EDGE: f64 = 0.35;
/// The width that a lone bar is spread over.
const ALONE: f64 = 0.1;
/// Slab that is narrower or shorter than this holds no bar of its own.
const SLIVER: [f64; 2] = [0.15, 0.45];

/// A cross-section of a strip, and what it needs. Areas are in m²/m.
#[derive(Debug, Clone, Copy)]
pub struct Section {
    /// In tension.
    pub face: Face,
    /// Of the bars.
    pub direction: Direction,
    /// Along the bars.
    pub station: f64,
    /// Across them.
    pub window: [f64; 2],
    /// The slab's.
    pub thickness: f64,
    /// Anchored, here and as far as the code's shift to each side.
    pub required: f64,
    /// Anchored or not: the minimum steel, or what the code's extents bring here.
    pub present: f64,
}

/// What crosses a section. Areas are in m²/m.
#[derive(Debug, Clone, Copy)]
pub struct Found {
    /// The least of the section and its two shifted ones.
    pub anchored: f64,
    /// Anchored or not.
    pub present: f64,
    /// The widest spacing of the bars that cross it; nil with fewer than two.
    pub spacing: f64,
    /// The narrowest clear gap between the bars of zones, and the thicker of those two bars.
    pub gap: Option<[f64; 2]>,
}

impl Found {
    /// Takes in the spacings and the gaps of some bars, in order across.
    fn measure_gaps<'a>(&mut self, bars: impl Iterator<Item = &'a Straight>) {
        let mut last: Option<&Straight> = None;
        let mut last_of_a_zone: Option<&Straight> = None;
        for bar in bars {
            if let Some(before) = last.replace(bar) {
                self.spacing = self.spacing.max(bar.offset - before.offset);
            }
            let before = if bar.is_of_a_zone { last_of_a_zone.replace(bar) } else { None };
            // Bars on one line are lapped, and touch.
            let Some(before) = before.filter(|before| bar.offset - before.offset > 1e-3) else {
                continue;
            };
            let gap = bar.offset - before.offset - before.diameter.midpoint(bar.diameter);
            if self.gap.is_none_or(|[least, _]| gap < least) {
                self.gap = Some([gap, before.diameter.max(bar.diameter)]);
            }
        }
    }

    /// The area that a section lacks, or nil.
    pub fn lacking(&self, section: &Section) -> f64 {
        let lacking = (section.required - self.anchored).max(section.present - self.present);
        if lacking > 1e-9 { lacking } else { 0.0 }
    }
}

/// A straight bar along x or y.
struct Straight {
    offset: f64,
    stations: [f64; 2],
    diameter: f64,
    spacing: f64,
    /// On each metre of its spacing.
    area: f64,
    is_of_a_zone: bool,
    /// At each end, the share of it that a bend or U-bars anchor; none for an end in mid-slab.
    held: [Option<f64>; 2],
    anchorage: f64,
    minimum_anchorage: f64,
}

/// A schedule's bars, sorted for reading.
pub struct Placed<'a> {
    floor: &'a Floor,
    code: &'a dyn FloorCode,
    slab: Region,
    /// By their offsets.
    layers: BTreeMap<(Face, Direction), Vec<Straight>>,
    widest_spacing: f64,
    thickest_bar: f64,
}

impl Straight {
    fn anchored_share(&self, station: f64, reach: f64) -> f64 {
        let from_end = |side: usize| {
            let inside =
                if side == 0 { station - self.stations[0] } else { self.stations[1] - station };
            if inside >= self.anchorage && inside >= self.minimum_anchorage {
                return 1.0;
            }
            let by_bond =
                if inside >= self.minimum_anchorage { inside / self.anchorage } else { 0.0 };
            let by_end = self.held[side].filter(|_| inside >= -reach).unwrap_or(0.0);
            (by_bond + by_end).min(1.0)
        };
        from_end(0).min(from_end(1))
    }

    fn crosses(&self, station: f64) -> bool {
        let [before, after] = self.held.map(|held| held.map_or(0.0, |_| TO_EDGE));
        (self.stations[0] - before..=self.stations[1] + after).contains(&station)
    }
}

/// A group of U-bars.
struct UBars<'a> {
    group: &'a Group,
    bars: Bars,
    /// No bar's end outside this box laps with them.
    reach: (Point, Point),
}

impl<'a> UBars<'a> {
    fn new(schedule: &Schedule, group: &'a Group) -> Self {
        let bars = Bars::new(schedule.marks[group.mark].diameter, group.spacing.unwrap_or(ALONE));
        let corners = group.bars.iter().flat_map(|bar| bar.path.iter().copied());
        let (low, high) = base::plane::bounds(corners);
        let margin = bars.spacing + TO_EDGE;
        Self { group, bars, reach: (low - margin, high + margin) }
    }

    /// Whether their legs lap a bar's end by at least `lap`, or fill the slab.
    fn lap(&self, end: Point, lap: f64) -> bool {
        let sideways = self.bars.spacing + TO_EDGE / 2.0;
        let laps = |bar: &Bar| {
            let [bend, tip] = [bar.path[0], bar.path[1]];
            let leg = tip - bend;
            if leg.perp_dot(end - bend).powi(2) > sideways.powi(2) * leg.length_squared() {
                return false;
            }
            let behind = leg.normalize().dot(end - bend);
            behind >= -0.05 && behind <= (leg.length() - lap).max(0.05) + 1e-3
        };
        let (low, high) = self.reach;
        end.cmpge(low).all() && end.cmple(high).all() && self.group.bars.iter().any(laps)
    }
}

impl<'a> Placed<'a> {
    /// Bars that are skew or curved are not counted on.
    pub fn new(floor: &'a Floor, code: &'a dyn FloorCode, schedule: &Schedule) -> Self {
        let (u_bars, others): (Vec<&Group>, Vec<&Group>) =
            schedule.groups.iter().partition(|group| group.purpose == Purpose::UBar);
        let u_bars: Vec<UBars> = u_bars.iter().map(|group| UBars::new(schedule, group)).collect();
        let slab = super::concrete::slab(floor);
        let mut layers = BTreeMap::<_, Vec<Straight>>::new();
        let mut widest_spacing: f64 = 0.0;
        for group in others {
            let Group { face, direction, .. } = *group;
            let diameter = schedule.marks[group.mark].diameter;
            let spacing = group.spacing.unwrap_or(ALONE);
            widest_spacing = widest_spacing.max(spacing);
            for bar in &group.bars {
                let [from, to] = bar.path[..] else { continue };
                if direction.across().of(to - from).abs() > 1e-4 {
                    continue;
                }
                let zone = floor
                    .slab
                    .zones
                    .iter()
                    .rfind(|zone| base::plane::contains(&zone.outline, from.midpoint(to)));
                let thickness = zone.map_or(floor.slab.section, |zone| zone.section).thickness;
                let cover = floor.slab.cover;
                let height = if face == Face::Top { thickness - cover - diameter } else { cover };
                let own = AnchoredBar {
                    diameter,
                    height,
                    thickness,
                    cover,
                    gap: spacing / 2.0 - diameter,
                };
                let lap_length = code.lap_length(&own);
                let held = |(end, bend): (Point, Option<_>)| {
                    let is_near_edge =
                        group.purpose == Purpose::Mat && slab.distance_to_edge(end) < TO_EDGE;
                    let lapping =
                        u_bars.iter().filter(|each| is_near_edge && each.lap(end, lap_length));
                    let lapped = lapping.map(|each| each.bars.area()).reduce(f64::max);
                    bend.map(|_| 1.0)
                        .or(lapped.map(|area| area / Bars::new(diameter, spacing).area()))
                };
                let mut ends = [(from, bar.bends[0]), (to, bar.bends[1])];
                ends.sort_by(|a, b| direction.of(a.0).total_cmp(&direction.of(b.0)));
                layers.entry((face, direction)).or_default().push(Straight {
                    offset: direction.across().of(from),
                    stations: ends.map(|(end, _)| direction.of(end)),
                    diameter,
                    spacing,
                    area: Bars::new(diameter, spacing).area(),
                    is_of_a_zone: group.zone.is_some(),
                    held: ends.map(held),
                    anchorage: code.anchorage_length(&own),
                    minimum_anchorage: code.minimum_anchorage(&own),
                });
            }
        }
        layers.values_mut().for_each(|bars| bars.sort_by(|a, b| a.offset.total_cmp(&b.offset)));
        let thickest_bar = schedule.marks.iter().map(|mark| mark.diameter).fold(0.0, f64::max);
        Self { floor, code, slab, layers, widest_spacing, thickest_bar }
    }

    /// The parts of a section's window that are slab. None for a sliver.
    fn on_slab(&self, section: &Section) -> Option<Vec<[f64; 2]>> {
        let Section { direction, station, window: [from, to], .. } = *section;
        let across =
            self.slab.stretches(direction.point(station, from), direction.point(station, to), 0.0);
        let mut parts: Vec<[f64; 2]> =
            across.iter().map(|shares| shares.map(|share| from + share * (to - from))).collect();
        parts.retain(|&[first, last]| {
            let ends = [-SLIVER[1], SLIVER[1]]
                .map(|step| direction.point(station + step, first.midpoint(last)));
            let along = self.slab.stretches(ends[0], ends[1], 0.0);
            last - first >= SLIVER[0]
                && along
                    .iter()
                    .any(|[start, end]| *start <= 0.5 && *end >= 0.5 && end - start >= 0.5)
        });
        (!parts.is_empty()).then_some(parts)
    }

    /// What crosses each section, but for those that are only a sliver of slab.
    pub fn at_each<'s>(&self, sections: &'s [Section]) -> Vec<(&'s Section, Found)> {
        sections.par_iter().filter_map(|section| Some((section, self.at(section)?))).collect()
    }

    fn at(&self, section: &Section) -> Option<Found> {
        let Section { face, direction, station, window: [from, to], .. } = *section;
        let parts = self.on_slab(section)?;
        let width: f64 = parts.iter().map(|[first, last]| last - first).sum();
        let all = self.layers.get(&(face, direction)).map_or(&[][..], Vec::as_slice);
        let first = all.partition_point(|bar| bar.offset < from - self.widest_spacing / 2.0);
        let last = all.partition_point(|bar| bar.offset <= to + self.widest_spacing / 2.0);
        let depth = section.thickness - self.floor.slab.cover;
        let reach = TO_EDGE + 2.0 * self.code.shift(depth, self.thickest_bar);
        let is_near = |bar: &&Straight| {
            (bar.stations[0] - reach..=bar.stations[1] + reach).contains(&station)
        };
        let near = all[first..last].iter().filter(is_near);
        let mut found = Found { anchored: 0.0, present: 0.0, spacing: 0.0, gap: None };
        let mut anchored = [0.0; 3];
        for bar in near.clone() {
            let overlap = |&[first, last]: &[f64; 2]| {
                (last.min(bar.offset + bar.spacing / 2.0)
                    - first.max(bar.offset - bar.spacing / 2.0))
                .max(0.0)
            };
            let area = bar.area * parts.iter().map(overlap).sum::<f64>() / width;
            let shift = self.code.shift(depth, bar.diameter);
            for (sum, step) in anchored.iter_mut().zip([-shift, 0.0, shift]) {
                *sum += area * bar.anchored_share(station + step, TO_EDGE + step.abs());
            }
            found.present += if bar.crosses(station) { area } else { 0.0 };
        }
        found.anchored = anchored.into_iter().fold(f64::INFINITY, f64::min);

        for [first_side, last_side] in parts {
            let is_within = |bar: &&Straight| {
                bar.crosses(station) && (first_side..=last_side).contains(&bar.offset)
            };
            found.measure_gaps(near.clone().filter(is_within));
        }
        Some(found)
    }
}
