//! What the bars must give as they are placed, and whether they do.

use base::{Direction, Quantity, Trace, phrase};
use codes::{BarPlace, BarRole};
use concrete::Face;
use detailing::Schedule;
use detailing::check::{Found, Section, least_cover};

use super::bending;
use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use super::strip_layer::StripLayer;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::named::REQUIRED;
use crate::pipeline::steel::{Steel, is_given, top_extents};

const ANCHORED: Quantity = Quantity(
    "Steel that is anchored here, and at the shift to each side",
    "Armadura ancorada aqui e à distância da decalagem para cada lado",
    "cm²/m",
);
const COVER: Quantity = Quantity("Least cover at an edge", "Menor cobrimento em uma borda", "mm");
const GAP: Quantity = Quantity("Narrowest clear gap", "Menor espaço livre", "mm");
const LONGEST: Quantity = Quantity("Longest bar", "Maior barra", "m");
const PRESENT: Quantity =
    Quantity("Steel that crosses the section", "Armadura que atravessa a seção", "cm²/m");
const SPACING: Quantity = Quantity("Widest spacing", "Maior espaçamento", "cm");

/// Every strip segment that a moment stretches or a minimum applies to, and the ends of the code's
/// extents. No more is asked than the zones have, since the checks of bending judge that.
pub(crate) fn sections(basis: &DesignBasis, steel: &Steel) -> Vec<Section> {
    let mut sections = Vec::new();
    for direction in Direction::BOTH {
        for face in Face::BOTH {
            let layer = StripLayer { basis, steel, direction, face };
            let provided = |index: usize| steel.by_segment[index][face].area;
            let required = |index: usize| {
                let needed = if layer.is_stretched(index) {
                    layer.steel_for(index, layer.moment(index))
                } else {
                    0.0
                };
                needed.min(provided(index))
            };
            let of_segment = |index: usize| {
                let segment = &steel.strips.segments[index];
                let minimum = bending::minimum(&layer, index, &mut Trace::off())
                    .map_or(0.0, |rating| rating.demand / 1e4);
                Section {
                    face,
                    direction,
                    station: direction.of(segment.centre),
                    window: segment.window,
                    thickness: steel
                        .profile(segment.part)
                        .depth
                        .min(basis.floor.slab.section.thickness),
                    required: required(index),
                    present: minimum.min(provided(index)),
                }
            };
            sections.extend(
                layer.segments().map(of_segment).filter(|each| each.required + each.present > 0.0),
            );
            if face == Face::Top && !is_given(&basis.floor, direction, face) {
                for extent in top_extents(basis, steel.strips, &steel.demand, direction, &required)
                {
                    let present = extent.share * required(extent.segment);
                    let ends = [-extent.reach, extent.reach].map(|reach| extent.centre + reach);
                    let own = of_segment(extent.segment);
                    let is_unbroken = |&station: &f64| {
                        let line = own.window.map(|side| {
                            [own.station, station].map(|at| {
                                direction
                                    .point(at, side.midpoint(own.window[0].midpoint(own.window[1])))
                            })
                        });
                        line.iter().all(|&[from, to]| {
                            steel.layout().region.stretches(from, to, 0.0) == [[0.0, 1.0]]
                        })
                    };
                    sections.extend(ends.into_iter().filter(is_unbroken).map(|station| Section {
                        station,
                        required: 0.0,
                        present,
                        ..own
                    }));
                }
            }
        }
    }
    sections
}

/// `found` is what crosses each section.
pub(crate) fn check(
    basis: &DesignBasis,
    schedule: &Schedule,
    found: &[(&Section, Found)],
) -> Findings {
    let mut findings = Findings::default();
    for face in Face::BOTH {
        for direction in Direction::BOTH {
            let own = found
                .iter()
                .filter(|(section, _)| section.face == face && section.direction == direction);
            findings = findings.and(steel(basis, CheckKind::PlacedSteel(face, direction), own));
        }
    }
    // A model's own zones need not interleave as they are drawn, and have their own checks.
    let designed = || {
        found.iter().filter(|(section, _)| !is_given(&basis.floor, section.direction, section.face))
    };
    findings
        .and(spacing(basis, designed()))
        .and(gap(basis, designed()))
        .and(cover(basis, schedule))
        .and(stock(basis, schedule))
}

fn at(section: &Section) -> Option<base::Point> {
    Some(section.direction.point(section.station, section.window[0].midpoint(section.window[1])))
}

fn steel<'a>(
    basis: &DesignBasis,
    kind: CheckKind,
    found: impl Iterator<Item = &'a (&'a Section, Found)>,
) -> Findings {
    let rate = |&&(section, found): &&(&Section, Found), trace: &mut Trace| {
        let is_anchorage = section.required * found.present >= section.present * found.anchored
            && section.required > 0.0;
        let (needed, what, has) = if is_anchorage {
            (section.required, ANCHORED, found.anchored)
        } else {
            (section.present, PRESENT, found.present)
        };
        // The repair stops at the same shortfall.
        let has = if found.lacking(section) > 0.0 { has } else { has.max(needed) };
        Some(Rating {
            demand: trace.given(REQUIRED, "As,req", needed * 1e4),
            capacity: trace.given(what, "As", has * 1e4),
            at: at(section),
            clause: basis.code.anchorage_clause(),
        })
    };
    let idle = phrase!("no section needs these bars", "nenhuma seção precisa destas barras");
    SlabRule { check: Check::of_slab(kind), unit: "cm²/m" }.worst_of(
        basis,
        found,
        rate,
        Reply::NotNeeded(idle),
    )
}

fn none_designed() -> Reply {
    Reply::NotNeeded(phrase!(
        "it bears on designed bars in solid slab, and there are none",
        "refere-se a barras dimensionadas em laje maciça, e não há"
    ))
}

/// Against the code's limit away from peaks; the zones' own check has the one at peaks.
fn spacing<'a>(
    basis: &DesignBasis,
    found: impl Iterator<Item = &'a (&'a Section, Found)>,
) -> Findings {
    let has_ribs = crate::pipeline::subjects::has_ribs(&basis.floor);
    let rate = |&&(section, found): &&(&Section, Found), trace: &mut Trace| {
        if section.required <= 0.0 || (has_ribs && section.face == Face::Bottom) {
            return None;
        }
        let cover = basis.floor.slab.cover;
        let place = BarPlace {
            thickness: section.thickness,
            cover,
            diameter: 0.0,
            role: BarRole::Secondary,
            is_at_peak: false,
        };
        let limit = basis.code.max_bar_spacing(&place, trace)?;
        let demand = trace.given(SPACING, "s", found.spacing * 100.0);
        Some(Rating {
            demand,
            capacity: limit.value * 100.0,
            at: at(section),
            clause: limit.clause,
        })
    };
    SlabRule { check: Check::of_slab(CheckKind::PlacedSpacing), unit: "cm" }.worst_of(
        basis,
        found,
        rate,
        none_designed(),
    )
}

fn gap<'a>(basis: &DesignBasis, found: impl Iterator<Item = &'a (&'a Section, Found)>) -> Findings {
    let has_ribs = crate::pipeline::subjects::has_ribs(&basis.floor);
    let rate = |&&(section, found): &&(&Section, Found), trace: &mut Trace| {
        let [gap, diameter] = found.gap.filter(|_| !has_ribs || section.face == Face::Top)?;
        let limit = basis.code.min_clear_gap(diameter, basis.floor.concrete.aggregate_size, trace);
        let capacity = trace.given(GAP, "a", (gap * 1e6).round().max(0.0) / 1e3);
        Some(Rating { demand: limit.value * 1e3, capacity, at: at(section), clause: limit.clause })
    };
    SlabRule { check: Check::of_slab(CheckKind::PlacedGap), unit: "mm" }.worst_of(
        basis,
        found,
        rate,
        none_designed(),
    )
}

fn no_bars() -> Reply {
    Reply::NotMade(phrase!(
        "no bar could be placed in this slab",
        "não foi possível colocar barra alguma nesta laje"
    ))
}

fn cover(basis: &DesignBasis, schedule: &Schedule) -> Findings {
    let rate = |least: &detailing::check::Cover, trace: &mut Trace| {
        let capacity = trace.given(COVER, "c", (least.distance * 1e4).round().max(0.0) / 10.0);
        Some(Rating {
            demand: basis.floor.slab.cover * 1e3,
            capacity,
            at: Some(least.at),
            clause: "",
        })
    };
    let rule = SlabRule { check: Check::of_slab(CheckKind::PlacedCover), unit: "mm" };
    rule.worst_of(basis, least_cover(&basis.floor, schedule), rate, no_bars())
}

fn stock(basis: &DesignBasis, schedule: &Schedule) -> Findings {
    let rate = |mark: &&detailing::Mark, trace: &mut Trace| {
        let capacity = basis.floor.reinforcement.detailing.stock_length;
        Some(Rating {
            demand: trace.given(LONGEST, "L", mark.length()),
            capacity,
            at: None,
            clause: "",
        })
    };
    SlabRule { check: Check::of_slab(CheckKind::StockLength), unit: "m" }.worst_of(
        basis,
        &schedule.marks,
        rate,
        no_bars(),
    )
}
