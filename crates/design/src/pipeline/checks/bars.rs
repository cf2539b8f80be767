//! The codes' limits on the bars themselves: spacing, gaps, diameter, most steel and ductility.

use std::collections::BTreeMap;

use base::{Direction, Phrase, Point, Quantity, Trace, phrase, plane};
use codes::{BarPlace, BarRole};
use concrete::Face;
use model::Section;

use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use super::strip_layer::StripLayer;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::named::THICKNESS;
use crate::pipeline::steel::{BarSet, Steel};

const DIAMETER: Quantity = Quantity("Thickest bar", "Maior bitola", "mm");
const GAP: Quantity = Quantity("Clear gap", "Espaço livre", "mm");
const NEUTRAL_AXIS: Quantity =
    Quantity("Depth of the neutral axis", "Profundidade da linha neutra", "");
const RATIO: Quantity = Quantity("Ratio of steel", "Taxa de armadura", "%");
const SPACING: Quantity =
    Quantity("Spacing of all the bars together", "Espaçamento de todas as barras", "cm");

/// A moment of at least this share of its strip's largest is at a peak.
const PEAK: f64 = 0.75;

/// Some bars, where they lie.
struct Placed {
    at: Point,
    bars: BarSet,
    section: Section,
    /// Their role, and whether the moment is at a peak. None where they carry no moment.
    duty: Option<(BarRole, bool)>,
}

pub(super) fn check(basis: &DesignBasis, steel: &Steel) -> Findings {
    let mut findings = most_steel(basis, steel);
    for face in Face::BOTH {
        for direction in Direction::BOTH {
            let layer = StripLayer { basis, steel, direction, face };
            let places = places(&layer);
            findings = findings
                .and(spacing(&layer, &places))
                .and(gap(&layer, &places))
                .and(diameter(&layer, &places))
                .and(ductility(&layer));
        }
    }
    findings
}

fn places(layer: &StripLayer) -> Vec<Placed> {
    let StripLayer { steel, direction, face, .. } = *layer;
    let layout = steel.layout();
    let segments = &steel.strips.segments;
    let mut peaks = BTreeMap::<usize, f64>::new();
    for index in layer.segments() {
        let peak = peaks.entry(segments[index].strip).or_default();
        *peak = peak.max(layer.moment(index));
    }
    let mut places = Vec::new();
    for index in layer.segments() {
        let segment = &segments[index];
        let role = steel.demand.roles[index];
        let is_secondary = face == Face::Bottom && role == BarRole::Secondary;
        // Secondary bars spread the moment of the main ones, wherever that peaks.
        let is_at_peak = is_secondary || layer.moment(index) >= PEAK * peaks[&segment.strip];
        let duty = (is_secondary || layer.is_stretched(index)).then_some((role, is_at_peak));
        let section = layout.parts[segment.part].section;
        let sets = steel.bar_sets(index, face).into_iter();
        places.extend(sets.map(|(at, bars)| Placed { at, bars, section, duty }));
    }
    // A zone may be smaller than a cell, or lie over a column.
    let centres = steel.zones.iter().map(|zone| plane::centroid(&zone.bars.outline));
    for at in centres.filter(|&at| layout.covers(at)) {
        let bars = steel.bars_at(at, direction, face);
        let section = layout.parts[layout.part_at(at)].section;
        places.extend((!bars.0.is_empty()).then_some(Placed { at, bars, section, duty: None }));
    }
    places
}

/// `otherwise` is why the rule applies to none of the bars that there are.
fn unrated(places: &[Placed], otherwise: Phrase) -> Reply {
    let bare = phrase!("this layer has no bars", "esta camada não tem barras");
    Reply::NotNeeded(if places.is_empty() { bare } else { otherwise })
}

fn no_limit() -> Phrase {
    phrase!("the code sets no limit", "a norma não fixa limite")
}

fn spacing(layer: &StripLayer, places: &[Placed]) -> Findings {
    let StripLayer { basis, direction, face, .. } = *layer;
    let rate = |placed: &&Placed, trace: &mut Trace| {
        let Placed { at, bars, section, duty } = placed;
        let (role, is_at_peak) = duty.filter(|_| bars.in_a_rib(section, face).is_none())?;
        let place = BarPlace {
            thickness: section.thickness,
            cover: basis.floor.slab.cover,
            diameter: bars.thinnest(),
            role,
            is_at_peak,
        };
        let limit = basis.code.max_bar_spacing(&place, trace)?;
        let demand = trace.given(SPACING, "s", bars.spacing() * 100.0);
        Some(Rating { demand, capacity: limit.value * 100.0, at: Some(*at), clause: limit.clause })
    };
    let idle = phrase!(
        "these bars lie in ribs, or carry no moment",
        "estas barras ficam em nervuras ou não recebem momento"
    );
    let check = Check::of_slab(CheckKind::BarSpacing(face, direction));
    SlabRule { check, unit: "cm" }.worst_of(basis, places, rate, unrated(places, idle))
}

fn gap(layer: &StripLayer, places: &[Placed]) -> Findings {
    let StripLayer { basis, direction, face, .. } = *layer;
    let cover = basis.floor.slab.cover;
    let rate = |placed: &&Placed, trace: &mut Trace| {
        let Placed { at, bars, section, .. } = placed;
        let gap = bars.clear_gap(section, face, cover)? * 1e3;
        let diameter = bars.diameter() * 1e3;
        match section.ribs.zip(bars.in_a_rib(section, face)) {
            Some((ribs, count)) => {
                let equation = "a = ({bw} − 2 × {c} − {n} × {φ}) / ({n} − 1)";
                trace.step(
                    GAP,
                    "",
                    equation,
                    &[ribs.width * 1e3, cover * 1e3, count, diameter],
                    gap,
                )
            }
            None => trace.step(GAP, "", "a = {s} − {φ}", &[bars.spacing() * 1e3, diameter], gap),
        };
        let aggregate = basis.floor.concrete.aggregate_size;
        let limit = basis.code.min_clear_gap(bars.thickest(), aggregate, trace);
        let demand = limit.value * 1e3;
        Some(Rating { demand, capacity: gap.max(0.0), at: Some(*at), clause: limit.clause })
    };
    let alone = phrase!("each rib has one bar", "cada nervura tem uma barra");
    let check = Check::of_slab(CheckKind::BarGap(face, direction));
    SlabRule { check, unit: "mm" }.worst_of(basis, places, rate, unrated(places, alone))
}

fn diameter(layer: &StripLayer, places: &[Placed]) -> Findings {
    let StripLayer { basis, direction, face, .. } = *layer;
    let rate = |placed: &&Placed, trace: &mut Trace| {
        let limit = basis.code.max_bar_diameter(placed.section.thickness, trace)?;
        trace.given(THICKNESS, "h", placed.section.thickness * 100.0);
        Some(Rating {
            demand: trace.given(DIAMETER, "φ", placed.bars.thickest() * 1e3),
            capacity: limit.value * 1e3,
            at: Some(placed.at),
            clause: limit.clause,
        })
    };
    let check = Check::of_slab(CheckKind::BarDiameter(face, direction));
    SlabRule { check, unit: "mm" }.worst_of(basis, places, rate, unrated(places, no_limit()))
}

/// Where the code limits only the steel that the moment needs, the rest is left out of the
/// resistance, with a warning.
fn ductility(layer: &StripLayer) -> Findings {
    let StripLayer { basis, steel, direction, face } = *layer;
    let rule = basis.code.ductility();
    let rate = |&index: &usize, trace: &mut Trace| {
        let segment = &steel.strips.segments[index];
        let bars = steel.in_bending(index, face);
        if bars.area <= 0.0 || !layer.is_stretched(index) {
            return None;
        }
        let profile = steel.profile(segment.part);
        let block = basis.stress_block.worked_block(&profile, face, bars.area, trace);
        let demand = block / (rule.block_ratio * bars.depth);
        let numbers = [block, rule.block_ratio, bars.depth];
        let clause = rule.limit.clause;
        trace.step(NEUTRAL_AXIS, clause, "x/d = {y} / ({λ} × {d})", &numbers, demand);
        Some(Rating { demand, capacity: rule.limit.value, at: Some(segment.centre), clause })
    };
    let idle = phrase!(
        "no bars of this layer carry a moment",
        "nenhuma barra desta camada recebe momento"
    );
    let check = Check::of_slab(CheckKind::Ductility(face, direction));
    let findings = SlabRule { check, unit: "" }.worst_of(
        basis,
        layer.segments(),
        rate,
        Reply::NotNeeded(idle),
    );
    if rule.binds_all_bars {
        return findings;
    }
    findings.waived(&phrase!(
        "the steel past this limit is left out of the resistance",
        "a armadura além deste limite não entra na resistência"
    ))
}

fn most_steel(basis: &DesignBasis, steel: &Steel) -> Findings {
    let layout = steel.layout();
    let rate = |&(cell, direction): &(usize, Direction), trace: &mut Trace| {
        let limit = basis.code.maximum_steel().filter(|_| layout.area(cell) > 0.0)?;
        let areas = steel.cells.0[cell][direction].map(|layer| layer.area * 1e4);
        let concrete = steel.profile(layout.part_of(cell)).area() * 1e4;
        let (equation, area) = if limit.is_for_both_faces {
            ("ρ = 100 × ({As} + {As'}) / {Ac}", areas.bottom + areas.top)
        } else {
            ("ρ = 100 × max({As}; {As'}) / {Ac}", areas.bottom.max(areas.top))
        };
        let clause = limit.ratio.clause;
        let numbers = [areas.bottom, areas.top, concrete];
        let demand = trace.step(RATIO, clause, equation, &numbers, 100.0 * area / concrete);
        let at = Some(layout.grid.centre(cell));
        Some(Rating { demand, capacity: 100.0 * limit.ratio.value, at, clause })
    };
    let cells = 0..layout.grid.cell_count();
    let places = cells.flat_map(|cell| Direction::BOTH.map(|direction| (cell, direction)));
    let check = Check::of_slab(CheckKind::MaximumSteel);
    SlabRule { check, unit: "%" }.worst_of(basis, places, rate, Reply::NotNeeded(no_limit()))
}
