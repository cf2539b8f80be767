//! The width of slab whose bars work with a support, and what is left of it at each face.

use super::lanes::{Frame, Lane, Side};
use super::soffit::Soffit;
use crate::Section;
use crate::trace::named::*;
use crate::trace::{Quantity, Trace};

const BESIDE_BY_THICKNESS: Quantity = Quantity(
    "Width beside the support: 1.5 h, as far as the slab's edge",
    "Largura ao lado do apoio: 1.5 h, até a borda da laje",
    "m",
);
const BESIDE_BY_INSET: Quantity = Quantity(
    "Width beside the support: y/2, or to the edge at a corner",
    "Largura ao lado do apoio: y/2, ou até a borda num canto",
    "m",
);
const INSET: Quantity =
    Quantity("From the edge to the inner face", "Da borda à face interna do apoio", "m");
const BAND: Quantity = Quantity("Width of the band", "Largura da faixa", "m");

/// Bars that an opening cuts within the first of these thicknesses of the face do not count, and
/// those that run past the second count in full.
const OPENING_RAMP: [f64; 2] = [1.5, 3.0];
/// A thicker part counts to this share of its length from the face (ACI 318-19, 8.5.2.2).
const DROP_SLOPE: f64 = 0.25;

/// How far a band reaches beyond the support's sides.
#[derive(Debug, Clone, Copy)]
pub(super) enum Reach {
    /// 1.5 h, and no more than 1.5 h of the thinner slab past a step (ACI 318-19, 8.4.2.2.3).
    ByThickness,
    /// Half of y, or all the way to the edge on one side (EN 1992-1-1:2004, figure 9.9).
    ByInset { inset: f64, to_edge: Option<Side> },
}

/// One lane where it crosses a face.
#[derive(Debug, Clone, Copy)]
struct Crossing {
    /// Less the share of its bars that an edge or an opening cuts short.
    width: f64,
    section: Section,
    /// The effective depth that counts in bending.
    depth: f64,
    /// That of the thinnest slab near it, in which the bottom bars run.
    thinnest: f64,
    /// That beside the support, where a beam along the edge is deeper than the slab in front.
    flank: f64,
}

/// The band where it crosses one face of the support.
#[derive(Debug, Clone)]
pub(super) struct Cut {
    /// Whose bars count.
    pub width: f64,
    crossings: Vec<Crossing>,
}

impl Cut {
    /// The mean over its width; zero if it has none.
    fn mean(&self, value: impl Fn(&Crossing) -> f64) -> f64 {
        let sum: f64 = self.crossings.iter().map(|each| each.width * value(each)).sum();
        if self.width > 0.0 { sum / self.width } else { 0.0 }
    }

    /// The mean of something that each section has.
    pub fn mean_of(&self, value: impl Fn(&Section) -> f64) -> f64 {
        self.mean(|each| value(&each.section))
    }

    pub fn top_depth(&self) -> f64 {
        self.mean(|each| each.depth)
    }

    /// Whether a thicker part is too short to count in full.
    pub fn is_depth_limited(&self) -> bool {
        self.top_depth() < self.mean_of(|section| section.depth) - 1e-6
    }

    pub fn bottom_depth(&self) -> f64 {
        self.mean(|each| each.thinnest)
    }

    /// The root mean square of the depth, with that of any beam beside the support.
    pub fn torsion_depth(&self) -> f64 {
        self.mean(|each| each.depth.max(each.flank).powi(2)).sqrt()
    }

    pub fn has_edge_beam(&self) -> bool {
        self.torsion_depth() > self.mean(|each| each.depth.powi(2)).sqrt() + 1e-6
    }
}

/// The code's width about a support, for one set of bars.
#[derive(Debug, Clone)]
pub(super) struct Band {
    reach: Reach,
    /// The support's size across the bars, c2.
    support: f64,
    beside: [f64; 2],
    /// As offsets from the support's centre.
    pub limits: [f64; 2],
    pub cuts: [Cut; 2],
}

impl Band {
    pub fn new(frame: &Frame, soffit: &Soffit, reach: Reach) -> Self {
        let sides = frame.sides();
        let slab = frame.slab_beside();
        let beside = Side::BOTH.map(|side| {
            let allowed = match reach {
                Reach::ByThickness => {
                    let origin = frame.abreast(sides[side]);
                    let way = frame.across * side.sign();
                    let sections = soffit.along(origin, way, 1.5 * soffit.thickest());
                    let limits = sections.iter().map(|(start, at)| start + 1.5 * at.thickness);
                    limits.fold(f64::INFINITY, f64::min)
                }
                // A second edge that is farther off than the first makes no corner, and its share
                // fades to that of a plain edge.
                Reach::ByInset { inset, to_edge } if to_edge == Some(side) => {
                    (2.0 * inset - slab[side]).max(inset / 2.0)
                }
                Reach::ByInset { inset, .. } => inset / 2.0,
            };
            allowed.min(slab[side])
        });
        let limits = Side::BOTH.map(|side| sides[side] + side.sign() * beside[side]);
        let lanes = frame.lanes(limits, &soffit.corners(), OPENING_RAMP[1] * soffit.thickest());
        let cuts = Side::BOTH.map(|side| {
            let crossing = |lane: &Lane| crossing(frame, soffit, lane, side);
            let crossings: Vec<Crossing> = lanes.iter().filter_map(crossing).collect();
            Cut { width: crossings.iter().map(|each| each.width).sum(), crossings }
        });
        Self { reach, support: sides[1] - sides[0], beside, limits, cuts }
    }

    pub fn width(&self) -> f64 {
        self.limits[1] - self.limits[0]
    }

    /// Notes how wide it is.
    pub fn describe(&self, clause: &'static str, trace: &mut Trace) {
        trace.given(SIDE, "ct", self.support);
        let beside = match self.reach {
            Reach::ByThickness => BESIDE_BY_THICKNESS,
            Reach::ByInset { inset, .. } => {
                trace.given(INSET, "y", inset);
                BESIDE_BY_INSET
            }
        };
        let first = trace.given(beside, "w1", self.beside[0]);
        let second = trace.given(beside, "w2", self.beside[1]);
        let numbers = [self.support, first, second];
        trace.step(BAND, clause, "bs = {ct} + {w1} + {w2}", &numbers, self.width());
    }
}

/// None for a lane whose bars do not count at that face.
fn crossing(frame: &Frame, soffit: &Soffit, lane: &Lane, side: Side) -> Option<Crossing> {
    if lane.to_edge[side].min(lane.to_opening[side]) < 1e-6 {
        return None;
    }
    let way = frame.along * side.sign();
    let face = lane.start + way * frame.to_face(side);
    let sections = soffit.along(face, way, soffit.thickest() / DROP_SLOPE);
    let least = |value: fn(&(f64, Section)) -> f64| {
        sections.iter().map(value).fold(f64::INFINITY, f64::min)
    };
    let thickness = least(|(_, section)| section.thickness);
    let [nearest, farthest] = OPENING_RAMP;
    let past_opening = (lane.to_opening[side] / thickness - nearest) / (farthest - nearest);
    // Bars are hooked at a free edge, which needs less room than a straight end.
    let share = past_opening.min(lane.to_edge[side] / thickness).min(1.0);
    if share <= 0.0 {
        return None;
    }
    let section = sections[0].1;
    let [low, high] = frame.sides();
    let is_beside = !(low..high).contains(&lane.offset);
    let abreast = is_beside.then(|| soffit.along(lane.start, way, 1e-3)[0].1.depth);
    Some(Crossing {
        width: share * lane.width,
        section,
        depth: least(|(start, section)| section.depth + DROP_SLOPE * start),
        thinnest: least(|(_, section)| section.depth),
        flank: abreast
            .filter(|&depth| depth > section.depth + 1e-6 && soffit.has_no_head())
            .unwrap_or(0.0),
    })
}
