//! Shear in ribs, with stirrups where the concrete is not enough.

use std::collections::{BTreeMap, BTreeSet};

use base::{Direction, Point, STEEL_DENSITY, Trace, phrase, plane};
use concrete::Face;
use model::Bars;

use super::cuts::{LoadedCut, Slab};
use super::rib_sections::{RibSection, rib_sections};
use super::stirrups::{StirrupResistance, choose};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::rating::{Rating, SlabRule};
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::named::DESIGN_SHEAR;
use crate::pipeline::steel::is_given;
use crate::pipeline::subjects::has_ribs;
use crate::results::RibStirrups;

/// Of one hook, in diameters.
const HOOK: f64 = 10.0;

/// Ribs of one direction that have the same stirrups.
struct Zone<'a> {
    sections: Vec<&'a RibSection>,
    stirrups: Bars,
}

pub(super) fn check<'a>(
    slab: &Slab,
    cuts: impl Iterator<Item = &'a LoadedCut>,
) -> (Findings, StirrupResistance) {
    let basis = slab.basis;
    let mut resistance = StirrupResistance::default();
    if !has_ribs(&basis.floor) {
        return (Findings::default(), resistance);
    }
    let sections = rib_sections(slab, cuts);
    let zones: Vec<Zone> =
        Direction::BOTH.into_iter().flat_map(|along| zones(slab, &sections, along)).collect();
    let mut stirrups = BTreeMap::new();
    for zone in &zones {
        for section in &zone.sections {
            let (force, _) = section.resistance_with(basis, zone.stirrups, &mut Trace::off());
            resistance.0.entry(section.cell).or_default()[section.along] = force;
            stirrups.insert((section.cell, section.along), zone.stirrups);
        }
    }
    let rate = |section: &&RibSection, trace: &mut Trace| {
        Some(rate(basis, section, stirrups.get(&(section.cell, section.along)).copied(), trace))
    };
    let covered = phrase!("solid slab covers every rib", "a laje maciça cobre todas as nervuras");
    let rule = SlabRule { check: Check::of_slab(CheckKind::RibShear), unit: "kN/m" };
    let mut findings = rule.worst_of(basis, &sections, rate, Reply::NotNeeded(covered));
    findings.rib_stirrups =
        zones.iter().zip(1..).map(|(zone, number)| zone.result(slab, number)).collect();
    (findings, resistance)
}

/// With its stirrups or without them, whichever is the better.
fn rate(
    basis: &DesignBasis,
    section: &RibSection,
    stirrups: Option<Bars>,
    trace: &mut Trace,
) -> Rating {
    let plain = |trace: &mut Trace| {
        let [shear, moment] = section.worst;
        Rating {
            demand: trace.given(DESIGN_SHEAR, "VSd", shear),
            capacity: section.section.resistance(basis, moment, trace),
            at: Some(section.at),
            clause: basis.code.shear_clause(),
        }
    };
    let reinforced = |stirrups: Bars, trace: &mut Trace| {
        let demand = trace.given(DESIGN_SHEAR, "VSd", section.greatest);
        let (capacity, clause) = section.resistance_with(basis, stirrups, trace);
        Rating { demand, capacity, at: Some(section.at), clause }
    };
    let without = plain(&mut Trace::off()).utilisation();
    match stirrups.filter(|&own| reinforced(own, &mut Trace::off()).utilisation() <= without) {
        Some(stirrups) => reinforced(stirrups, trace),
        None => plain(trace),
    }
}

/// A box around each patch that needs more than the minimum, and then the rest that needs any.
fn zones<'a>(slab: &Slab, all: &'a [RibSection], along: Direction) -> Vec<Zone<'a>> {
    let basis = slab.basis;
    let mut left: Vec<&RibSection> = all.iter().filter(|section| section.along == along).collect();
    if let Some(stirrups) = basis.floor.reinforcement.rib_stirrups {
        return (!left.is_empty())
            .then_some(Zone { sections: left, stirrups })
            .into_iter()
            .collect();
    }
    if is_given(&basis.floor, along, Face::Bottom) {
        return Vec::new();
    }
    let needs_any = |section: &RibSection| {
        section.fails_in_a_cut
            || basis.code.plain_rib_factor(&section.ribs).is_none()
            || !rate(basis, section, None, &mut Trace::off()).passes()
    };
    let needs_more =
        |section: &RibSection| needs_any(section) && !section.needs_only_the_minimum(basis);
    let mut zones = Vec::new();
    for needs in [&needs_more as &dyn Fn(&RibSection) -> bool, &needs_any] {
        let cells = left.iter().filter(|section| needs(section)).map(|section| section.cell);
        for (low, high) in patches(slab, cells.collect()) {
            let is_inside = |section: &&RibSection| section.at.clamp(low, high) == section.at;
            let sections: Vec<&RibSection>;
            (sections, left) = left.into_iter().partition(is_inside);
            if !sections.is_empty() {
                zones.push(Zone { stirrups: choose(basis, &sections), sections });
            }
        }
    }
    zones
}

/// The bounds of each group of cells that touch.
fn patches(slab: &Slab, mut cells: BTreeSet<usize>) -> Vec<(Point, Point)> {
    let grid = &slab.steel.layout().grid;
    let mut found = Vec::new();
    while let Some(first) = cells.pop_first() {
        let mut bounds = grid.cell_bounds(first);
        let mut open = vec![first];
        while let Some(cell) = open.pop() {
            let (low, high) = grid.cell_bounds(cell);
            bounds = (bounds.0.min(low), bounds.1.max(high));
            open.extend(grid.cells_in(low - 1e-4, high + 1e-4).filter(|next| cells.remove(next)));
        }
        found.push(bounds);
    }
    found
}

impl Zone<'_> {
    fn result(&self, slab: &Slab, number: usize) -> RibStirrups {
        let basis = slab.basis;
        let layout = slab.steel.layout();
        let cover = basis.floor.slab.cover;
        let rib_length = |section: &RibSection| layout.area(section.cell) / section.ribs.spacing;
        let deepest = self
            .sections
            .iter()
            .max_by(|a, b| a.thickness.total_cmp(&b.thickness))
            .unwrap_or(&self.sections[0]);
        let legs = deepest.legs(basis);
        let [height, width] = [deepest.thickness, deepest.ribs.width]
            .map(|size| ((size - 2.0 * cover) * 200.0).round() / 200.0);
        let hook = (HOOK * self.stirrups.diameter * 200.0).ceil() / 200.0;
        let legs_m = if legs == 2 {
            vec![hook, height, width, height, width, hook]
        } else {
            vec![hook, height, hook]
        };
        let rib_length_m: f64 = self.sections.iter().map(|section| rib_length(section)).sum();
        let corners = self
            .sections
            .iter()
            .flat_map(|section| <[Point; 2]>::from(layout.grid.cell_bounds(section.cell)));
        let (low, high) = plane::bounds(corners);
        RibStirrups {
            name: format!("S{number}"),
            direction: self.sections[0].along.name(),
            designed: basis.floor.reinforcement.rib_stirrups.is_none(),
            outline_m: basis.axes.global_ring(&plane::rectangle(low.midpoint(high), high - low)),
            bar_mm: self.stirrups.diameter * 1e3,
            legs,
            spacing_m: self.stirrups.spacing,
            rib_length_m,
            mass_kg: STEEL_DENSITY
                * self.stirrups.area()
                * legs_m.iter().sum::<f64>()
                * rib_length_m,
            legs_m,
        }
    }
}
