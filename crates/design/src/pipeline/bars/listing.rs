//! The bar list and the call-offs.

use std::f64::consts::FRAC_PI_4;

use base::{Direction, STEEL_DENSITY};
use concrete::Face;
use detailing::{Group, Mark, Purpose, Schedule, Site};

use model::BarConvention;

use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::Steel;
use crate::results::{BarGroup, BarLengths, BarMark, BarUse, PlacedBar, RibStirrups};

const CARRIER_SPACING: f64 = 0.3;
/// For their laps and offcuts.
const CARRIER_ALLOWANCE: f64 = 1.1;

fn to_millimetre(length: f64) -> f64 {
    (length * 1e3).round() / 1e3
}

/// With no name or count yet.
fn unnamed(
    diameter: f64,
    shape: &'static str,
    legs_m: Vec<f64>,
    mandrel: Option<f64>,
    length: f64,
) -> BarMark {
    let in_millimetres = |size: f64| (size * 1e6).round() / 1e3;
    BarMark {
        mark: String::new(),
        bar_mm: in_millimetres(diameter),
        shape,
        legs_m: legs_m.into_iter().map(to_millimetre).collect(),
        mandrel_mm: mandrel.map(in_millimetres),
        length_m: to_millimetre(length),
        count: 0,
        mass_kg: 0.0,
    }
}

fn of_mark(mark: &Mark) -> BarMark {
    let (shape, legs) = match mark.bends[..] {
        [] => ("00", vec![mark.span]),
        [bend] => ("21", vec![mark.span, bend.rise, bend.leg]),
        [first, .., last] => ("41", vec![first.leg, first.rise, mark.span, last.rise, last.leg]),
    };
    unnamed(mark.diameter, shape, legs, (shape != "00").then_some(mark.mandrel), mark.length())
}

fn of_group(basis: &DesignBasis, group: &Group) -> BarGroup {
    let placed = |bar: &detailing::Bar| PlacedBar {
        path_m: basis.axes.global_ring(&bar.path),
        bends_m: bar.bends.map(|bend| bend.map(|bend| [bend.rise, bend.leg])),
    };
    let bars: Vec<PlacedBar> = group.bars.iter().map(placed).collect();
    let ends = |bar: &PlacedBar| [bar.path_m[0], bar.path_m[bar.path_m.len() - 1]];
    BarGroup {
        mark: String::new(),
        purpose: match group.purpose {
            Purpose::Mat => BarUse::Mat,
            Purpose::Extra => BarUse::Extra,
            Purpose::UBar => BarUse::UBar,
            Purpose::Edge => BarUse::Edge,
            Purpose::Trimmer => BarUse::Trimmer,
            Purpose::Diagonal => BarUse::Diagonal,
            Purpose::Integrity => BarUse::Integrity,
            Purpose::Added => BarUse::Added,
        },
        face: group.face.name(),
        direction: group.direction.name(),
        count: bars.len(),
        spacing_m: group.spacing.map(|spacing| (spacing * 1e6).round() / 1e6),
        range_m: bars.first().into_iter().chain(bars.last()).map(ends).collect(),
        bars,
    }
}

fn undrawn(
    purpose: BarUse,
    face: Face,
    direction: &'static str,
    count: f64,
    spacing: f64,
) -> BarGroup {
    BarGroup {
        mark: String::new(),
        purpose,
        face: face.name(),
        direction,
        count: count.ceil() as usize,
        spacing_m: Some(spacing),
        range_m: Vec::new(),
        bars: Vec::new(),
    }
}

/// Stock lengths of the thinnest bar, wherever the top has bars in only the other direction.
fn carriers(
    basis: &DesignBasis,
    site: &Site,
    steel: &Steel,
    direction: Direction,
) -> (BarMark, BarGroup) {
    let layout = steel.layout();
    let is_alone = |&cell: &usize| {
        let layers = steel.cells.0[cell];
        layers[direction].top.area <= 0.0 && layers[direction.across()].top.area > 0.0
    };
    let area: f64 =
        (0..layout.grid.cell_count()).filter(is_alone).map(|cell| layout.area(cell)).sum();
    let stock = basis.floor.reinforcement.detailing.stock_length;
    let count = CARRIER_ALLOWANCE * area / (CARRIER_SPACING * stock);
    let mark = unnamed(site.diameters(1.0)[0], "00", vec![stock], None, stock);
    (mark, undrawn(BarUse::Carrier, Face::Top, direction.name(), count, CARRIER_SPACING))
}

fn in_ribs(basis: &DesignBasis, stirrups: &RibStirrups) -> (BarMark, BarGroup) {
    let diameter = stirrups.bar_mm / 1e3;
    let shape = if stirrups.legs == 2 { "51" } else { "21" };
    let length = stirrups.legs_m.iter().sum();
    let mark = unnamed(
        diameter,
        shape,
        stirrups.legs_m.clone(),
        Some(basis.code.mandrel(diameter)),
        length,
    );
    let count = stirrups.rib_length_m / stirrups.spacing_m;
    (mark, undrawn(BarUse::Stirrup, Face::Bottom, stirrups.direction, count, stirrups.spacing_m))
}

fn mark_name(convention: BarConvention, number: usize) -> String {
    match convention {
        BarConvention::British => format!("{number:02}"),
        BarConvention::American => format!("A{number:02}"),
        // Brazilian marks serve any other too.
        _ => format!("N{number}"),
    }
}

/// Marks are numbered by diameter, shape and length.
pub(super) fn listed(
    basis: &DesignBasis,
    site: &Site,
    steel: &Steel,
    schedule: &Schedule,
    stirrups: &[RibStirrups],
) -> (Vec<BarMark>, Vec<BarGroup>) {
    let drawn = schedule
        .groups
        .iter()
        .map(|group| (of_mark(&schedule.marks[group.mark]), of_group(basis, group)));
    let mut all: Vec<(BarMark, BarGroup)> = drawn.collect();
    all.extend(Direction::BOTH.map(|direction| carriers(basis, site, steel, direction)));
    all.extend(stirrups.iter().map(|own| in_ribs(basis, own)));
    all.retain(|(_, group)| group.count > 0);

    let key = |mark: &BarMark| {
        let millimetres = |length: &f64| (length * 1e3).round() as i64;
        (
            millimetres(&mark.bar_mm),
            mark.shape,
            millimetres(&mark.length_m),
            mark.legs_m.iter().map(millimetres).collect::<Vec<_>>(),
        )
    };
    let mut marks: Vec<BarMark> = all.iter().map(|(mark, _)| mark.clone()).collect();
    marks.sort_by_cached_key(key);
    marks.dedup_by_key(|mark| key(mark));
    let mut groups = Vec::new();
    for (own, group) in all {
        let index = marks.partition_point(|mark| key(mark) < key(&own));
        let mark = &mut marks[index];
        mark.mark = mark_name(basis.code.convention(), index + 1);
        mark.count += group.count;
        mark.mass_kg = mark.count as f64
            * mark.length_m
            * STEEL_DENSITY
            * FRAC_PI_4
            * (mark.bar_mm / 1e3).powi(2);
        groups.push(BarGroup { mark: mark.mark.clone(), ..group });
    }
    (marks, groups)
}

/// In the slab's own thickness, at a spacing of 20 cm.
pub(super) fn lengths(basis: &DesignBasis, site: &Site, marks: &[BarMark]) -> Vec<BarLengths> {
    let of_diameter = |marks: &[BarMark]| {
        let bar_mm = marks[0].bar_mm;
        let bars = Face::BOTH
            .map(|face| site.anchored(bar_mm / 1e3, 0.2, face, basis.floor.slab.section.thickness));
        BarLengths {
            bar_mm,
            anchorage_m: bars.map(|bar| basis.code.anchorage_length(&bar)),
            lap_m: bars.map(|bar| basis.code.lap_length(&bar)),
            mandrel_mm: basis.code.mandrel(bar_mm / 1e3) * 1e3,
        }
    };
    marks.chunk_by(|a, b| a.bar_mm == b.bar_mm).map(of_diameter).collect()
}
