//! The moment that goes by bending, against the bars in the code's width.

use base::{Direction, Phrase, phrase};
use concrete::Face;

use super::band::Band;
use super::bending::{Bending, bending};
use super::findings::{self, Findings};
use super::flexure::Strip;
use super::lanes::Side;
use super::layout::{Joint, Loading};
use super::limit::Limit;
use crate::codes::Case;
use crate::trace::Trace;
use crate::trace::named::*;
use crate::{RuleCheck, RuleName};

/// No joint takes this much, in kN.m.
const UNREACHED_MOMENT: f64 = 1e6;

/// One set of bars under every loading.
pub(super) struct Transfer<'a> {
    pub joint: &'a Joint<'a>,
    pub loadings: &'a [Loading<'a>],
    pub limits: &'a [Limit],
    pub bars: Direction,
    pub band: &'a Band,
}

impl<'a> Transfer<'a> {
    fn demands(&self) -> impl Iterator<Item = (&'a Loading<'a>, Bending)> {
        self.loadings.iter().flat_map(|loading| {
            let found = bending(self.joint, loading, self.bars, self.band);
            found.into_iter().map(move |bending| (loading, bending))
        })
    }

    fn strip(&self, side: Side, face: Face) -> Strip {
        Strip {
            block: self.joint.rules.stress_block(),
            width: self.band.cuts[side].width,
            bars: self.joint.bars(self.bars, self.band, side, face),
        }
    }

    /// The steel that the whole band needs on one face, in m².
    pub fn area_needed(&self, face: Face) -> f64 {
        let strips = Side::BOTH.map(|side| self.strip(side, face));
        let on_face = self.demands().filter(|(_, bending)| bending.face == face);
        let steel = on_face.map(|(_, bending)| strips[bending.side].steel_for(bending.moment));
        steel.fold(0.0, f64::max) * self.band.width()
    }

    /// The largest hogging moment along the bars, about the column's centre, that the joint takes
    /// if its top bars resist `resistance`. The rest of the worst loading is held.
    pub fn greatest_moment(&self, resistance: fn(&Strip) -> f64) -> Option<f64> {
        let inward = self.joint.inward(self.bars)?;
        let way = self.joint.along(self.bars) * inward.sign();
        let hogging = |loading: &Loading| {
            let found = bending(self.joint, loading, self.bars, self.band);
            let on_top = found.iter().find(|each| each.face == Face::Top && each.side == inward);
            on_top.map_or(0.0, |bending| bending.moment)
        };
        let rank = |loading: &Loading| hogging(loading) + 1e-6 * loading.case.moment.dot(way);
        let downward = self.loadings.iter().filter(|loading| loading.stretched == Face::Top);
        let worst = downward.max_by(|a, b| rank(a).total_cmp(&rank(b)))?;

        let resistance = resistance(&self.strip(inward, Face::Top));
        let is_taken = |size: f64| {
            let moment = worst.case.moment + way * (size - worst.case.moment.dot(way));
            let mut limits = self.limits.iter().filter(|limit| limit.binds(way));
            hogging(&Loading { case: Case { moment, ..worst.case }, ..*worst }) <= resistance
                && limits.all(|limit| moment.dot(limit.inward) <= limit.moment)
        };
        let mut taken = 0.0;
        let mut refused = UNREACHED_MOMENT;
        while refused - taken > 1e-6 {
            let middle = f64::midpoint(taken, refused);
            *(if is_taken(middle) { &mut taken } else { &mut refused }) = middle;
        }
        Some(taken)
    }

    pub fn check(&self, detailed: bool) -> Findings {
        let at_edge = self.joint.inward(self.bars).is_some();
        let clause = self.joint.rules.transfer_clause(at_edge);
        let mut rule = RuleCheck::new(RuleName::MomentTransfer, Some(self.bars), clause, "kN.m");
        rule.greatest_moment_knm = self.greatest_moment(Strip::resistance);

        let rated = self.demands().map(|(loading, bending)| {
            let strip = self.strip(bending.side, bending.face);
            (bending.moment / strip.resistance().max(1e-9), loading, bending, strip)
        });
        let rated: Vec<_> = rated.collect();
        let Some((_, loading, bending, strip)) = rated.iter().max_by(|a, b| a.0.total_cmp(&b.0))
        else {
            let why =
                phrase!("no moment goes by bending", "nenhum momento é transferido por flexão");
            return Findings::of(rule.excused(why));
        };

        let mut trace = Trace::new(detailed);
        if detailed {
            trace.given(FORCE, "F", loading.case.force);
            bending.describe(self.joint, loading, &mut trace);
            self.band.describe(clause, &mut trace);
            strip.describe(&mut trace);
        }
        rule.face = Some(findings::face_name(bending.face));
        rule.forces = Some(self.joint.forces(loading));
        let why = || self.shortfall(bending, strip);
        let mut found = Findings::of(rule.rated(bending.moment, strip.resistance(), trace, why));
        let assumed = rated.iter().find(|(.., strip)| strip.bars.is_assumed);
        let warning = assumed.map(|(.., bending, _)| findings::assumed(self.joint, bending.face));
        found.warnings.extend(warning);
        if at_edge {
            found.not_checked.push(findings::anchorage_at_edge());
        }
        found
    }

    fn shortfall(&self, bending: &Bending, strip: &Strip) -> Phrase {
        let moment = bending.moment;
        let width = strip.width;
        if width <= 0.0 {
            return phrase!(
                "{moment:.1} kN.m go by bending, and edges or openings cut every bar that could carry them",
                "{moment:.1} kN.m são transferidos por flexão, e bordas ou aberturas cortam todas as barras que os levariam"
            );
        }
        let resistance = strip.resistance();
        let excess = phrase!(
            "{moment:.1} kN.m go by bending, and the bars in {width:.2} m carry {resistance:.1} kN.m",
            "{moment:.1} kN.m são transferidos por flexão, e as barras em {width:.2} m resistem a {resistance:.1} kN.m"
        );
        let needed = 1e4 * strip.steel_for(moment);
        let cure = if needed.is_finite() {
            findings::steel_needed(bending.face, needed)
        } else {
            phrase!(
                "and no steel gives a ductile section more than {most:.1} kN.m",
                "e nenhuma armadura dá a uma seção dúctil mais de {most:.1} kN.m",
                most = strip.greatest_resistance()
            )
        };
        excess.join(", ", &cure)
    }
}
