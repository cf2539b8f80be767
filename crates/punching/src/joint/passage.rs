//! The room that straight bottom bars have through a column, and the slab that anchors them.

use super::lanes::{Frame, Lane, Side};

/// The clear gap between bars, in m, unless they are thicker.
const GAP: f64 = 0.025;

/// The lanes through a column along one set of bars.
pub(super) struct Passage {
    lanes: Vec<Lane>,
    /// The offsets between which a bar passes inside the column's own bars.
    core: [f64; 2],
    /// From each face to where the anchorage starts.
    pub lead: [f64; 2],
    /// The column's size along the bars, c1.
    pub length: f64,
}

/// Where added bars can lie.
#[derive(Debug, Clone, Copy)]
pub(super) struct Room {
    /// The faces beyond which they are anchored.
    pub faces: usize,
    pub width: f64,
    /// How many fit side by side.
    pub bars: usize,
}

impl Passage {
    /// `margin` is from the column's faces to its core, and no anchorage is longer than `longest`.
    pub fn new(frame: &Frame, margin: f64, lead: [f64; 2], longest: f64) -> Self {
        // The core of a turned column lies farther inside its outermost corners.
        let turned =
            frame.seat.frames().first().map_or(1.0, |side| {
                side.dot(frame.across).abs() + side.perp_dot(frame.across).abs()
            });
        let sides = frame.sides();
        Self {
            lanes: frame.lanes(sides, &[], lead[0].max(lead[1]) + longest),
            core: [sides[0] + margin * turned, sides[1] - margin * turned],
            lead,
            length: frame.seat.width(frame.along),
        }
    }

    fn anchors(&self, lane: &Lane, side: Side, anchorage: f64) -> bool {
        lane.to_edge[side].min(lane.to_opening[side]) >= self.lead[side] + anchorage
    }

    fn within_core(&self, lane: &Lane) -> f64 {
        let low = (lane.offset - lane.width / 2.0).max(self.core[0]);
        let high = (lane.offset + lane.width / 2.0).min(self.core[1]);
        (high - low).max(0.0)
    }

    /// Whether free edges leave any span along these bars, whatever openings lie in it.
    pub fn has_span(&self, anchorage: f64) -> bool {
        let runs_on = |lane: &Lane, side: Side| lane.to_edge[side] >= self.lead[side] + anchorage;
        self.lanes.iter().any(|lane| Side::BOTH.into_iter().any(|side| runs_on(lane, side)))
    }

    /// The width of the two faces, summed, over which bars are anchored.
    pub fn anchored_width(&self, anchorage: f64) -> f64 {
        let at = |side: Side| {
            let anchored = self.lanes.iter().filter(|lane| self.anchors(lane, side, anchorage));
            anchored.map(|lane| lane.width).sum::<f64>()
        };
        at(Side::Behind) + at(Side::Ahead)
    }

    /// The widest unbroken part of the core whose bars are anchored beyond one face at least.
    pub fn unbroken_core(&self, anchorage: f64) -> f64 {
        let is_anchored =
            |lane: &Lane| Side::BOTH.into_iter().any(|side| self.anchors(lane, side, anchorage));
        let parts = self.lanes.split(|lane| !is_anchored(lane));
        let widths = parts.map(|part| part.iter().map(|lane| self.within_core(lane)).sum());
        widths.fold(0.0, f64::max)
    }

    /// The place that anchors the most bars: right through, or out of one face alone.
    pub fn room(&self, bar: f64, anchorage: f64) -> Room {
        let gap = bar.max(GAP);
        let through = |sides: &[Side]| {
            let is_anchored =
                |lane: &Lane| sides.iter().all(|&side| self.anchors(lane, side, anchorage));
            let mut room = Room { faces: sides.len(), width: 0.0, bars: 0 };
            for part in self.lanes.split(|lane| !is_anchored(lane)) {
                let core: f64 = part.iter().map(|lane| self.within_core(lane)).sum();
                room.bars += ((core + gap) / (bar + gap) + 1e-6) as usize;
                room.width += part.iter().map(|lane| lane.width).sum::<f64>();
            }
            room
        };
        let choices = [through(&[Side::Behind]), through(&[Side::Ahead]), through(&Side::BOTH)];
        let merit = |room: &Room| (room.bars.min(2), room.bars * room.faces, room.faces);
        let best = choices.into_iter().max_by_key(merit).filter(|room| room.bars > 0);
        best.unwrap_or(Room { faces: 0, width: 0.0, bars: 0 })
    }
}
