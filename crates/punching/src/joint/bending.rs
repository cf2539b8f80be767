//! Which bars a loading's moment stretches, at which face of the column, and by how much.

use base::{Direction, Point};
use concrete::Face;

use super::band::Band;
use super::lanes::Side;
use super::layout::{Joint, Loading};
use crate::geometry::Lever;
use crate::trace::{Quantity, Trace};

const SKEW: Quantity =
    Quantity("Factor for the angle of the bars", "Fator do ângulo das barras", "");
const ON_BARS: Quantity = Quantity("Moment on these bars", "Momento nestas barras", "kN.m");

/// A smaller moment, in kN.m, is the rounding of an analysis.
const NEGLIGIBLE: f64 = 0.01;
/// A face with less than this share of the other's width is taken as a free edge.
const BARRED: f64 = 0.25;

/// The moment on one layer of bars at one face of the column.
#[derive(Debug, Clone, Copy)]
pub(super) struct Bending {
    pub face: Face,
    pub side: Side,
    /// In kN.m, above zero.
    pub moment: f64,
    /// On the moment along each lever.
    factors: [f64; 2],
}

impl Bending {
    /// Notes how the moment follows from the loading.
    pub fn describe(&self, joint: &Joint, loading: &Loading, trace: &mut Trace) {
        let levers = loading.case.perimeter.levers();
        let by_bending = |axis: usize, trace: &mut Trace| {
            joint.rules.by_bending(&loading.case, &levers[axis], trace)
        };
        let is_alone = |axis: &usize| {
            (self.factors[*axis].abs() - 1.0).abs() < 1e-6 && self.factors[1 - axis].abs() < 1e-6
        };
        if let Some(axis) = (0..2).find(is_alone) {
            let moment = by_bending(axis, trace);
            trace.step(ON_BARS, "", "MSd = |{Mb}|", &[moment], self.moment);
            return;
        }
        let [first, second] =
            [0, 1].map(|axis| trace.numbered(axis + 1, |trace| by_bending(axis, trace)));
        let a1 = trace.given(SKEW, "a1", self.factors[0]);
        let a2 = trace.given(SKEW, "a2", self.factors[1]);
        let equation = "MSd = {a1} × {Mb[1]} + {a2} × {Mb[2]}";
        trace.step(ON_BARS, "", equation, &[a1, first, a2, second], self.moment);
    }
}

/// What a loading asks of one set of bars: nothing, or a moment on one layer or on both.
pub(super) fn bending(
    joint: &Joint,
    loading: &Loading,
    bars: Direction,
    band: &Band,
) -> Vec<Bending> {
    let levers = loading.case.perimeter.levers();
    let moments =
        levers.map(|lever| joint.rules.by_bending(&loading.case, &lever, &mut Trace::off()));
    let shares = shares(&levers, joint.along(bars));
    let outward = joint.inward(bars).map(Side::opposite);

    let mut found: Vec<Bending> = Vec::new();
    for reverses in [false, true] {
        // Slab on both sides takes either sense on the stretched face. At an edge, a moment toward
        // the outside stretches the other.
        let acts = |axis: usize| (levers[axis].is_at_edge() && moments[axis] < 0.0) == reverses;
        let factors = [0, 1].map(|axis| if acts(axis) { shares[axis] } else { 0.0 });
        let component = factors[0] * moments[0] + factors[1] * moments[1];
        if component.abs() < NEGLIGIBLE {
            continue;
        }
        let mut own = Bending {
            face: loading.stretched,
            side: Side::of(component),
            moment: component.abs(),
            factors: factors.map(|factor| factor * component.signum()),
        };
        if reverses {
            own = at_other_face(own);
        }
        let beyond = own.side.opposite();
        if band.cuts[own.side].width < BARRED * band.cuts[beyond].width && outward != Some(beyond) {
            own = at_other_face(own);
        }
        match found.iter_mut().find(|other| other.face == own.face && other.side == own.side) {
            Some(other) => {
                other.moment += own.moment;
                other.factors = [0, 1].map(|axis| other.factors[axis] + own.factors[axis]);
            }
            None => found.push(own),
        }
    }
    found
}

/// Hogging at one face of a column turns it as sagging at the other does.
fn at_other_face(bending: Bending) -> Bending {
    Bending { face: bending.face.opposite(), side: bending.side.opposite(), ..bending }
}

/// What bars in the direction `along` take of a unit moment on each lever.
fn shares(levers: &[Lever; 2], along: Point) -> [f64; 2] {
    [0, 1].map(|axis| {
        let own = levers[axis].direction;
        // The levers of a skew corner are not square to each other.
        let free = levers[1 - axis].direction.perp();
        let component = free.dot(along) / free.dot(own);
        // Skew bars must also hold the twist that goes with a moment about the edge (Wood and Armer).
        let twist = own.dot(along).abs() + own.perp_dot(along).abs();
        if levers[axis].is_at_edge() { component * twist } else { component }
    })
}
