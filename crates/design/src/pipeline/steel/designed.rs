//! Bars chosen for each tile, and the zones that they make.

use std::collections::{BTreeMap, BTreeSet};

use base::{Direction, Point, plane};
use codes::BarRole;
use concrete::{Face, Layer};

use super::bars::{Choice, Need, bar_mass, choose_bars};
use super::demand::StripDemand;
use super::layers::{CellLayers, PlacedLayer};
use super::strips::{StripSegment, Strips};
use super::tiles::{Tile, TilePlace, tiles};
use crate::pipeline::basis::DesignBasis;
use crate::results::SteelZone;

/// One set of bars over a convex outline.
struct Zone {
    part: usize,
    choice: Choice,
    moment: f64,
    outline: Vec<Point>,
    area: f64,
}

/// Puts one layer into `cells`. A cell that two strips share gets their mean.
pub(super) fn place(
    basis: &DesignBasis,
    strips: &Strips,
    demand: &StripDemand,
    direction: Direction,
    face: Face,
    cells: &mut CellLayers,
) -> PlacedLayer {
    let layout = &strips.structure.layout;
    let tiles = tiles(basis, strips, demand, direction, face);
    let mut chosen = BTreeMap::new();
    let mut zones = Vec::new();
    for (place, tile) in &tiles {
        let outer_bars =
            tile.shares.iter().map(|share| cells.outer_diameter(share.cell, direction, face));
        // Top bars serve punching too, whichever way their panel spans.
        let two_way = (face == Face::Top || tile.roles.is_empty()).then_some(BarRole::TwoWay);
        let uncounted = strips.uncounted_depths[place.part][direction];
        let need = Need {
            least_area: tile.least_area,
            roles: tile.roles.iter().copied().chain(two_way).collect(),
            uncounted_depth: if face == Face::Top { uncounted } else { 0.0 },
            section: layout.parts[place.part].section,
            face,
            moment: tile.moment,
            service_moment: tile.service_moment,
            outer_diameter: outer_bars.fold(0.0, f64::max),
        };
        let choice = choose_bars(basis, &need);
        for share in &tile.shares {
            cells.add(share.cell, direction, face, choice.layer, share.share);
        }
        chosen.insert(*place, choice.layer);
        zones.push(Zone {
            part: place.part,
            choice,
            moment: tile.moment,
            outline: outline(strips, tile, direction),
            area: tile.shares.iter().map(|share| share.share * layout.area(share.cell)).sum(),
        });
    }
    let crossing = |segment: &StripSegment| {
        let place = TilePlace::new(strips, face, segment.strip, segment.station, segment.part);
        let reaches =
            tiles.get(&place).is_some_and(|tile| tile.stations.contains(&segment.station));
        if reaches && segment.direction == direction { chosen[&place] } else { Layer::default() }
    };

    let initials = format!("{}{}", &face.name()[..1], direction.name()).to_uppercase();
    let result = |(zone, number): (Zone, usize)| SteelZone {
        name: format!("{initials}{number}"),
        face: face.name(),
        direction: direction.name(),
        designed: true,
        bar_mm: zone.choice.bars.diameter * 1e3,
        spacing_m: zone.choice.bars.spacing,
        provided_cm2_per_m: zone.choice.layer.area * 1e4,
        moment_knm_per_m: Some(zone.moment),
        required_cm2_per_m: Some(zone.choice.required * 1e4),
        depth_m: Some(zone.choice.layer.depth),
        outline_m: basis.axes.global_ring(&zone.outline),
        thickness_m: Some(layout.parts[zone.part].section.thickness),
        area_m2: zone.area,
        mass_kg: bar_mass(basis, zone.choice.bars, zone.area, zone.length(direction)),
    };
    PlacedLayer {
        zones: joined(zones, direction).into_iter().zip(1..).map(result).collect(),
        by_segment: strips.segments.iter().map(crossing).collect(),
    }
}

/// The tile's strips as far as its cells reach; those cells' box if they lie beside its strips.
fn outline(strips: &Strips, tile: &Tile, along: Direction) -> Vec<Point> {
    let grid = &strips.structure.layout.grid;
    let corners =
        tile.shares.iter().flat_map(|share| <[Point; 2]>::from(grid.cell_bounds(share.cell)));
    let (low, high) = plane::bounds(corners);
    let own: BTreeSet<usize> = tile.shares.iter().map(|share| share.strip).collect();
    let within_box = |strip: usize| {
        let mut ring = strips.list[strip].outline.clone();
        for normal in [along.unit(), along.across().unit()] {
            ring = plane::behind(&plane::behind(&ring, high, normal), low, -normal);
        }
        ring
    };
    let hull = plane::hull(own.into_iter().flat_map(within_box));
    if plane::area(&hull) > 1e-6 { hull } else { plane::rectangle(low.midpoint(high), high - low) }
}

/// Zones of the same bars and length that lie side by side become one.
fn joined(mut zones: Vec<Zone>, along: Direction) -> Vec<Zone> {
    let place = |zone: &Zone| {
        let (low, high) = plane::bounds(zone.outline.iter().copied());
        [along.of(low), along.of(high), along.across().of(low)].map(|at| (at * 1e4).round() as i64)
    };
    zones.sort_by_key(|zone| (zone.part, place(zone)));
    let mut joined: Vec<Zone> = Vec::new();
    for next in zones {
        let same_bars =
            |last: &&mut Zone| last.part == next.part && last.choice.bars == next.choice.bars;
        let same_length = |last: &&mut Zone| place(last)[..2] == place(&next)[..2];
        if let Some(last) = joined.last_mut().filter(same_bars).filter(same_length)
            && let Some(outline) = convex_union(&last.outline, &next.outline)
        {
            if next.moment > last.moment {
                last.moment = next.moment;
                last.choice = next.choice;
            }
            last.outline = outline;
            last.area += next.area;
        } else {
            joined.push(next);
        }
    }
    joined
}

/// None unless the two fill their hull.
fn convex_union(a: &[Point], b: &[Point]) -> Option<Vec<Point>> {
    let hull = plane::hull(a.iter().chain(b).copied());
    (plane::area(&hull) < plane::area(a) + plane::area(b) + 1e-4).then_some(hull)
}

impl Zone {
    fn length(&self, along: Direction) -> f64 {
        let (low, high) = plane::bounds(self.outline.iter().copied());
        along.of(high - low).max(0.1)
    }
}
