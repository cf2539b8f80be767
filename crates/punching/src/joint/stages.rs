//! Applies a code's rules to a joint: to check its bars, or to say what they must be.

use base::Direction;
use concrete::Face;

use super::findings::Findings;
use super::flexure::Strip;
use super::integrity::{self, Outermost};
use super::lanes::{Frame, Side};
use super::layout::Joint;
use super::limit::{self, Limit};
use super::minimum;
use super::transfer::Transfer;
use crate::JointNeed;
use crate::codes::JointRules;
use crate::stepped::Relief;
use crate::zone::Zone;

/// None for a wall, for shear alone, and under a code whose rules for the bars are not built.
fn rules_of<'a>(zone: &Zone<'a>) -> Option<&'a dyn JointRules> {
    let applies = zone.connection.support.footprint().is_some() && !zone.connection.shear_only;
    zone.rules.joint().filter(|_| applies)
}

pub(crate) fn check(
    zone: &Zone,
    relief: &Relief,
    outermost: &Outermost,
    detailed: bool,
) -> Findings {
    let mut found = Findings::default();
    let Some(rules) = rules_of(zone) else { return found };
    let joint = &Joint::new(zone, relief, rules);
    let loadings = &joint.loadings();
    let bands = joint.bands();
    if joint.is_column() {
        let limits = &Limit::at_edges(joint);
        for bars in Direction::BOTH {
            let band = &bands[bars];
            found.add(Transfer { joint, loadings, limits, bars, band }.check(detailed));
        }
        for bars in Direction::BOTH {
            found.add(limit::check(joint, loadings, limits, bars, detailed));
        }
    }
    for bars in Direction::BOTH {
        found.add(minimum::check(joint, loadings, bars, &bands[bars], detailed));
    }
    if joint.is_column() {
        found.add(integrity::check(joint, outermost, detailed));
    }
    found
}

pub(crate) fn needs(zone: &Zone, relief: &Relief) -> [JointNeed; 2] {
    let Some(rules) = rules_of(zone) else {
        return Direction::BOTH.map(|bars| JointNeed::nothing(frame(zone, bars).sides()));
    };
    let joint = &Joint::new(zone, relief, rules);
    let loadings = &joint.loadings();
    let limits = &Limit::at_edges(joint);
    let bands = joint.bands();
    Direction::BOTH.map(|bars| {
        let band = &bands[bars];
        let transfer =
            joint.is_column().then_some(Transfer { joint, loadings, limits, bars, band });
        let area = |face: Face| {
            let for_moment = transfer.as_ref().map_or(0.0, |transfer| transfer.area_needed(face));
            for_moment.max(minimum::area_needed(joint, loadings, band, face))
        };
        let greatest = |transfer: &Transfer| transfer.greatest_moment(Strip::greatest_resistance);
        JointNeed {
            band: band.limits,
            top_area: area(Face::Top),
            bottom_area: area(Face::Bottom),
            greatest_moment: transfer.as_ref().and_then(greatest),
            inward: joint.inward(bars).map(Side::sign),
        }
    })
}

fn frame<'a>(zone: &'a Zone, bars: Direction) -> Frame<'a> {
    let along = |bars: Direction| zone.site.bars.rotate(bars.unit());
    Frame::new(&zone.site, along(bars), along(bars.across()))
}

/// The Model Code's support strips, of width `whole` where no edge narrows them.
pub(crate) fn support_strips(zone: &Zone, whole: f64) -> [[f64; 2]; 2] {
    Direction::BOTH.map(|bars| {
        let frame = frame(zone, bars);
        let perimeter = zone.around_support().next().unwrap_or(&zone.control[0]);
        let reach = perimeter.support_strip(frame.along, whole);
        let sides = frame.sides();
        let slab = frame.slab_beside();
        let middle = sides[0].midpoint(sides[1]);
        let low = (middle - reach.half).max(sides[0] - slab[0]);
        let high = (middle + reach.half).min(sides[1] + slab[1]);
        [low, high]
    })
}
