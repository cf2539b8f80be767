//! Chooses the bottom bars to add through a column.

use super::passage::{Passage, Room};
use crate::steel::bar_area;

/// Bars of one size along x and y.
#[derive(Debug, Clone, Copy)]
pub(super) struct AddedBars {
    pub bar: f64,
    pub anchorage: f64,
    pub rooms: [Room; 2],
    pub counts: [usize; 2],
}

impl AddedBars {
    /// As many as fit of those that give `area` over the faces, and number `fewest` each way.
    pub fn new(
        passages: &[Passage; 2],
        bar: f64,
        anchorage: f64,
        area: f64,
        fewest: [usize; 2],
    ) -> Self {
        let rooms = [0, 1].map(|axis| passages[axis].room(bar, anchorage));
        // Each direction takes bars in proportion to the room that it has for them.
        let all_faces: f64 = rooms.iter().map(|room| room.width * room.faces as f64).sum();
        let counts = [0, 1].map(|axis| {
            let share = area / bar_area(bar) * rooms[axis].width / all_faces.max(1e-9);
            ((share - 1e-6).ceil() as usize).max(fewest[axis]).min(rooms[axis].bars)
        });
        let mut added = Self { bar, anchorage, rooms, counts };
        for (axis, room) in rooms.iter().enumerate() {
            while added.area() < area && added.counts[axis] < room.bars {
                added.counts[axis] += 1;
            }
        }
        added
    }

    /// Summed over the faces that they cross.
    pub fn area(&self) -> f64 {
        let crossings: usize = (0..2).map(|axis| self.counts[axis] * self.rooms[axis].faces).sum();
        bar_area(self.bar) * crossings as f64
    }

    /// Of one bar. An end with no slab beyond it is bent into the column over an anchorage.
    pub fn length(&self, passage: &Passage, axis: usize) -> f64 {
        let lead = passage.lead[0].max(passage.lead[1]);
        passage.length + self.rooms[axis].faces as f64 * lead + 2.0 * self.anchorage
    }
}
