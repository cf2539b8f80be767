//! Bottom bars through a column, which hang the slab if it is punched.

use base::{Direction, STEEL_DENSITY, phrase};

use super::added_bars::AddedBars;
use super::findings::{self, Findings};
use super::lanes::Side;
use super::layout::Joint;
use super::passage::Passage;
use crate::codes::{Hanging, Integrity};
use crate::geometry::Hull;
use crate::steel::bar_area;
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};
use crate::{CollapseSteel, Position, RuleCheck, RuleName};

const REQUIRED: Quantity =
    Quantity("Steel needed across the faces", "Armadura necessária nas faces", "cm²");
const AVAILABLE: Quantity =
    Quantity("Bottom mesh across the faces", "Malha inferior nas faces", "cm²");
const ADDED: Quantity =
    Quantity("Added bars across the faces", "Barras adicionais nas faces", "cm²");
const PROVIDED: Quantity =
    Quantity("All the steel across the faces", "Armadura total nas faces", "cm²");
const ANCHORED_WIDTH: Quantity = Quantity(
    "Width of the faces with slab to anchor in",
    "Largura das faces com laje onde ancorar",
    "m",
);
const LEAD: Quantity =
    Quantity("From the face to the outermost perimeter", "Da face ao contorno mais externo", "m");
const RUN: Quantity = Quantity("Length beyond the face", "Comprimento além da face", "m");
const CORE: Quantity =
    Quantity("Width inside the column's own bars", "Largura por dentro das barras do pilar", "m");
const MESH_SPACING: Quantity =
    Quantity("Spacing of the bottom mesh", "Espaçamento da malha inferior", "m");
const SURE: Quantity = Quantity(
    "Bars of the mesh sure to pass through: whole spacings in that width",
    "Barras da malha que certamente passam: espaçamentos inteiros nessa largura",
    "",
);
const ADDED_COUNT: Quantity = Quantity("Added bars", "Barras adicionais", "");
const THROUGH: Quantity = Quantity("Bars through the column", "Barras através do pilar", "");

/// The codes all ask for this many bars.
const FEWEST: usize = 2;
/// The diameter taken for the anchorage of a mesh whose bars are not known, in m.
const UNKNOWN_BAR: f64 = 0.0125;

/// The outermost perimeter around the support, as a distance from a hull.
pub(crate) struct Outermost<'a> {
    pub hull: &'a Hull,
    pub distance: f64,
}

/// A column's bottom bars: those of the mesh, and those to add.
struct BottomBars<'a> {
    joint: &'a Joint<'a>,
    code: Integrity,
    passages: [Passage; 2],
    /// Of the mesh's bars.
    anchorages: [f64; 2],
    detailed: bool,
}

pub(super) fn check(joint: &Joint, outermost: &Outermost, detailed: bool) -> Findings {
    let code = joint.rules.integrity();
    if !code.at_edges && joint.perimeters[0].position != Position::Interior {
        let excused = Direction::BOTH.map(|bars| {
            count_rule(&code, bars).excused(phrase!(
                "the code asks for them at inner columns only",
                "a norma só as exige em pilares internos"
            ))
        });
        return Findings { rules: excused.to_vec(), ..Findings::default() };
    }
    let bars = BottomBars::new(joint, code, outermost, detailed);

    let mut trace = Trace::new(detailed);
    let force = code.hanging.map_or(0.0, |_| trace.given(FORCE, "F", hung_force(joint)));
    let required = code.hanging.map_or(0.0, |rule| bars.required(&rule, force, &mut trace));
    let available = code.hanging.and_then(|rule| bars.available(&rule, &mut trace));
    let added = bars.choose((required - available.unwrap_or(0.0)).max(0.0) / 1e4);
    bars.describe(&added, &mut trace);

    let mut found = Findings::default();
    let mut steel = bars.report(&added);
    steel.force_kn = force;
    steel.required_cm2 = required;
    steel.available_cm2 = available;
    steel.steps = trace.clone().into_steps();
    found.rules.extend(code.hanging.map(|rule| area_rule(&rule, &steel, trace)));
    found.rules.extend(Direction::BOTH.map(|direction| bars.count(direction, &added)));
    found.collapse = Some(steel);
    if added.rooms.iter().any(|room| room.faces == 1) {
        found.not_checked.push(findings::anchorage_at_edge());
    }
    found
}

fn hung_force(joint: &Joint) -> f64 {
    let forces = joint.connection.combinations.iter().map(|combination| combination.n);
    joint.connection.collapse_force.unwrap_or_else(|| forces.fold(0.0, f64::max)).max(0.0)
}

fn count_rule(code: &Integrity, bars: Direction) -> RuleCheck {
    let rule = RuleCheck::new(RuleName::Integrity, Some(bars), code.clause, "");
    RuleCheck { face: Some("bottom"), ..rule }
}

fn area_rule(code: &Hanging, steel: &CollapseSteel, mut trace: Trace) -> RuleCheck {
    let mesh = steel.available_cm2.unwrap_or(0.0);
    let provided = trace.step(
        PROVIDED,
        code.clause,
        "As,tot = {As} + {As,add}",
        &[mesh, steel.added_cm2],
        mesh + steel.added_cm2,
    );
    let required = steel.required_cm2;
    let rule = RuleCheck::new(RuleName::Integrity, None, code.clause, "cm²");
    RuleCheck { face: Some("bottom"), ..rule }.rated(required, provided, trace, || {
        phrase!(
            "{required:.2} cm² must cross the column's faces, and only {provided:.2} cm² fit in one layer and have slab to be anchored in",
            "{required:.2} cm² devem atravessar as faces do pilar, e só {provided:.2} cm² cabem em uma camada e têm laje onde ancorar"
        )
    })
}

impl<'a> BottomBars<'a> {
    fn new(joint: &'a Joint<'a>, code: Integrity, outermost: &Outermost, detailed: bool) -> Self {
        let anchorage = |bar: f64| joint.rules.anchorage(bar, &mut Trace::off());
        let mesh = joint.connection.bottom_bar.unwrap_or([UNKNOWN_BAR; 2]);
        let thickest = code.bars.iter().chain(&mesh).copied().fold(0.0, f64::max);
        let passages = Direction::BOTH.map(|bars| {
            let frame = joint.frame(bars);
            let lead = Side::BOTH.map(|side| {
                let way = frame.along * side.sign();
                let to_perimeter = outermost.hull.reach(way) + outermost.distance;
                code.hanging.map_or(0.0, |_| to_perimeter - joint.zone.site.hull.reach(way))
            });
            Passage::new(&frame, code.margin, lead, anchorage(thickest))
        });
        Self { joint, code, passages, anchorages: mesh.map(anchorage), detailed }
    }

    /// As,ccp, in cm².
    fn required(&self, rule: &Hanging, force: f64, trace: &mut Trace) -> f64 {
        trace.step(
            REQUIRED,
            rule.clause,
            "As,ccp = 10 × {a} × {F} / {fyd}",
            &[rule.factor, force, rule.steel_stress],
            10.0 * rule.factor * force / rule.steel_stress,
        )
    }

    /// What the mesh gives across the faces, in cm².
    fn available(&self, rule: &Hanging, trace: &mut Trace) -> Option<f64> {
        let [x, y] = self.joint.connection.bottom_steel?.map(|steel| steel * 1e4);
        let width = |axis: usize| self.passages[axis].anchored_width(self.anchorages[axis]);
        let across_x = trace.given(ANCHORED_WIDTH, "bx", width(0));
        let across_y = trace.given(ANCHORED_WIDTH, "by", width(1));
        Some(trace.step(
            AVAILABLE,
            rule.clause,
            "As = {asx} × {bx} + {asy} × {by}",
            &[x, across_x, y, across_y],
            x * across_x + y * across_y,
        ))
    }

    /// How many bars of the mesh pass through, wherever the first is laid.
    fn sure(&self, axis: usize, trace: &mut Trace) -> usize {
        let core =
            trace.given(CORE, "bc", self.passages[axis].unbroken_core(self.anchorages[axis]));
        let spacing = self.joint.connection.bottom_spacing.map(|both| both[axis]);
        let count = spacing
            .map_or(0.0, |spacing| (core / trace.given(MESH_SPACING, "s", spacing) + 1e-6).floor());
        trace.given(SURE, "nm", count) as usize
    }

    /// The thinnest bars that give `area` and the count, or else those that come nearest.
    fn choose(&self, area: f64) -> AddedBars {
        let fewest = [0, 1].map(|axis| FEWEST.saturating_sub(self.sure(axis, &mut Trace::off())));
        // Where no area is set, the bars are the span's own, and so no thinner than its mesh.
        let mesh = self.joint.connection.bottom_bar.filter(|_| self.code.hanging.is_none());
        let thinnest = mesh.map_or(0.0, |[x, y]| x.max(y));
        let of_size = |bar: f64| {
            let bar = bar.max(thinnest);
            let anchorage = self.joint.rules.anchorage(bar, &mut Trace::off());
            AddedBars::new(&self.passages, bar, anchorage, area, fewest)
        };
        let merit = |added: &AddedBars| {
            let counted = (0..2).filter(|&axis| added.counts[axis] >= fewest[axis]).count();
            (added.area().min(area), counted)
        };
        let sizes = self.code.bars[1..].iter().map(|&bar| of_size(bar));
        let better = |best, next| if merit(&next) > merit(&best) { next } else { best };
        sizes.fold(of_size(self.code.bars[0]), better)
    }

    fn describe(&self, added: &AddedBars, trace: &mut Trace) {
        let clause = self.code.hanging.map_or(self.code.clause, |rule| rule.clause);
        let anchorage = self.joint.rules.anchorage(added.bar, trace);
        if self.code.hanging.is_some() {
            let lead = trace.given(LEAD, "r", self.lead());
            trace.step(RUN, clause, "l = {r} + {lb}", &[lead, anchorage], lead + anchorage);
        }
        let [x, y] = added.counts.map(|count| count as f64);
        let [faces_x, faces_y] = added.rooms.map(|room| room.faces as f64);
        trace.step(
            ADDED,
            clause,
            "As,add = ({nx} × {fx} + {ny} × {fy}) × π × {φ}^2 / 400",
            &[x, faces_x, y, faces_y, added.bar * 1e3],
            1e4 * added.area(),
        );
    }

    fn lead(&self) -> f64 {
        self.passages.iter().flat_map(|passage| passage.lead).fold(0.0, f64::max)
    }

    fn report(&self, added: &AddedBars) -> CollapseSteel {
        let lengths = [0, 1].map(|axis| added.length(&self.passages[axis], axis));
        let total: f64 = (0..2).map(|axis| added.counts[axis] as f64 * lengths[axis]).sum();
        CollapseSteel {
            clause: self.code.hanging.map_or(self.code.clause, |rule| rule.clause),
            force_kn: 0.0,
            required_cm2: 0.0,
            available_cm2: None,
            bar_mm: (added.bar * 1e4).round() / 10.0,
            bars: added.counts,
            added_cm2: 1e4 * added.area(),
            beyond_face_m: self.lead() + added.anchorage,
            length_m: lengths,
            mass_kg: STEEL_DENSITY * bar_area(added.bar) * total,
            steps: Vec::new(),
        }
    }

    /// The rule on two bars, along one direction.
    fn count(&self, bars: Direction, added: &AddedBars) -> RuleCheck {
        let rule = count_rule(&self.code, bars);
        let through = |axis: usize| self.sure(axis, &mut Trace::off()) + added.counts[axis];
        let axis = bars.axis();
        if through(axis) < FEWEST && through(1 - axis) >= FEWEST {
            if !self.passages[axis].has_span(added.anchorage) {
                return rule.excused(phrase!(
                    "the slab has no span in this direction",
                    "a laje não tem vão nesta direção"
                ));
            }
            if !self.code.each_way {
                return rule.excused(phrase!(
                    "two bars cannot be anchored in this direction, and pass in the other",
                    "duas barras não podem ser ancoradas nesta direção, e passam na outra"
                ));
            }
        }
        let mut trace = Trace::new(self.detailed);
        let sure = self.sure(axis, &mut trace) as f64;
        let more = trace.given(ADDED_COUNT, "na", added.counts[axis] as f64);
        let count = trace.step(THROUGH, rule.clause, "n = {nm} + {na}", &[sure, more], sure + more);
        rule.rated(FEWEST as f64, count, trace, || {
            phrase!(
                "two bottom bars must pass through the column, and only {count} can be placed and anchored",
                "duas barras inferiores devem atravessar o pilar, e só é possível colocar e ancorar {count}"
            )
        })
    }
}
