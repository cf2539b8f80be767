//! The plastic distribution of shear from a moment: Model Code 1990 (6.4.2), NBR 6118 (19.5.2)
//! and EN 1992-1-1:2004 (6.4.3).

use super::Case;
use super::shared::{fixed_beta, stress_with_beta};
use crate::geometry::Situation;
use crate::trace::Trace;
use crate::trace::named::*;

/// The codes switch formula as a moment passes through zero. The term that appears is brought
/// in at this multiple of the moment until it is whole, so that rounding cannot flip a verdict.
pub const RAMP: f64 = 10.0;

/// The share K of a moment that is taken in shear, for a ratio of the support's sides
/// (NBR 6118, table 19.2; EN 1992-1-1:2004, table 6.1).
pub fn moment_share(ratio: f64) -> f64 {
    match ratio.clamp(0.5, 3.0) {
        low if low < 1.0 => 0.3 + 0.3 * low,
        high => 0.5 + 0.1 * high,
    }
}

/// The symbols of one axis.
struct Names {
    moment: &'static str,
    offset: &'static str,
    share: &'static str,
    modulus: &'static str,
    relieved: &'static str,
    outward: &'static str,
    shifted: &'static str,
    stress: &'static str,
}

const NAMES: [Names; 2] = [
    Names {
        moment: "M1",
        offset: "e1",
        share: "K1",
        modulus: "W1",
        relieved: "M1* = max({M1} − {F} × {e1}; 0)",
        outward: "M1* = |{M1}| + min({F} × {e1}; 10 × |{M1}|)",
        shifted: "M1* = |{M1} − {F} × {e1}|",
        stress: "τM1 = {K1} × {M1*} / (1000 × {W1} × {d})",
    },
    Names {
        moment: "M2",
        offset: "e2",
        share: "K2",
        modulus: "W2",
        relieved: "M2* = max({M2} − {F} × {e2}; 0)",
        outward: "M2* = |{M2}| + min({F} × {e2}; 10 × |{M2}|)",
        shifted: "M2* = |{M2} − {F} × {e2}|",
        stress: "τM2 = {K2} × {M2*} / (1000 × {W2} × {d})",
    },
];

/// How the moment along one axis is taken.
#[derive(Debug, Clone, Copy)]
pub struct Term {
    pub axis: usize,
    /// The ratio of sides at which K is read.
    pub ratio: f64,
    /// The perimeter's own eccentricity toward the inside, when the axis is normal to an edge.
    pub offset: Option<f64>,
    pub modulus: f64,
}

impl Term {
    /// Along an axis on which the perimeter is taken as centred.
    pub fn centred(case: &Case, axis: usize) -> Self {
        let on = &case.perimeter.axes[axis];
        Self { axis, ratio: on.along / on.across, offset: None, modulus: on.modulus }
    }

    /// Normal to a free edge, on the reduced perimeter.
    fn normal(case: &Case, axis: usize) -> Self {
        Self { offset: Some(case.perimeter.axes[axis].offset), ..Self::centred(case, axis) }
    }

    /// K.
    pub fn share(&self, case: &Case) -> f64 {
        if case.perimeter.round { 0.6 } else { moment_share(self.ratio) }
    }

    /// K M/(W d).
    pub fn stress(&self, case: &Case, clause: &'static str, trace: &mut Trace) -> f64 {
        let names = &NAMES[self.axis];
        let force = case.force;
        let moment = case.moment.dot(case.perimeter.axes[self.axis].direction);
        trace.given(MOMENT, names.moment, moment);
        let offset = self.offset.map_or(0.0, |offset| trace.given(OFFSET, names.offset, offset));
        let (equation, net) = if offset <= 0.0 || case.perimeter.situation == Situation::Strip {
            (names.shifted, (moment - force * offset).abs())
        } else if moment >= 0.0 {
            (names.relieved, (moment - force * offset).max(0.0))
        } else {
            (names.outward, -moment + (force * offset).min(-RAMP * moment))
        };
        trace.step(NET_MOMENT, clause, equation, &[moment, force, offset], net);
        let share = trace.given(MOMENT_SHARE, names.share, self.share(case));
        trace.given(MODULUS, names.modulus, self.modulus);
        let stress = share * net / (1000.0 * self.modulus * case.depth);
        trace.step(
            MOMENT_STRESS,
            clause,
            names.stress,
            &[share, net, self.modulus, case.depth],
            stress,
        )
    }
}

/// The stress around a round interior column, from the resultant moment.
pub fn round_demand(case: &Case, clause: &'static str, trace: &mut Trace) -> f64 {
    let moment = trace.given(MOMENT, "M", case.moment.length());
    let modulus = case.perimeter.modulus_along(case.moment.normalize_or(base::Point::X));
    trace.given(MODULUS, "W", modulus);
    trace.step(
        DEMAND,
        clause,
        "τSd = ({F} / {u} + 0.6 × {M} / {W}) / (1000 × {d})",
        &[case.force, case.perimeter.length, moment, modulus, case.depth],
        case.spread(case.force) + 0.6 * moment / (1000.0 * modulus * case.depth),
    )
}

/// How NBR 6118 takes the moment along each axis.
pub fn terms(case: &Case) -> [Term; 2] {
    let centred = |axis| Term::centred(case, axis);
    let normal = |axis| Term::normal(case, axis);
    match case.perimeter.situation {
        Situation::Edge => [normal(0), Term { ratio: centred(1).ratio / 2.0, ..centred(1) }],
        Situation::Corner | Situation::Strip => [normal(0), normal(1)],
        Situation::Interior | Situation::WallEnd | Situation::WallCorner => {
            [centred(0), centred(1)]
        }
    }
}

/// τSd (NBR 6118, 19.5.2.2 to 19.5.2.4). `clauses` are for interior, edge and corner columns.
pub fn demand(case: &Case, clauses: [&'static str; 3], trace: &mut Trace) -> f64 {
    if let Some(beta) = fixed_beta(case, None) {
        return stress_with_beta(case, beta, "", trace);
    }
    let clause = match case.perimeter.situation {
        Situation::Edge | Situation::Strip => clauses[1],
        Situation::Corner => clauses[2],
        Situation::Interior | Situation::WallEnd | Situation::WallCorner => {
            if case.perimeter.round {
                return round_demand(case, clauses[0], trace);
            }
            clauses[0]
        }
    };
    let [first, second] = terms(case).map(|term| term.stress(case, clause, trace));
    let (equation, from_moments) = match case.perimeter.situation {
        Situation::Corner => {
            ("τSd = {F} / (1000 × {u} × {d}) + max({τM1}; {τM2})", first.max(second))
        }
        Situation::Interior
        | Situation::Edge
        | Situation::Strip
        | Situation::WallEnd
        | Situation::WallCorner => {
            ("τSd = {F} / (1000 × {u} × {d}) + {τM1} + {τM2}", first + second)
        }
    };
    let numbers = [case.force, case.perimeter.length, case.depth, first, second];
    trace.step(DEMAND, clause, equation, &numbers, case.spread(case.force) + from_moments)
}
