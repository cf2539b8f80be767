//! The layers that the model gives.

use base::Direction;
use concrete::{ByFace, Face};
use model::Floor;

/// A layer that the model gives anywhere is not designed at all.
pub(crate) fn is_given(floor: &Floor, direction: Direction, face: Face) -> bool {
    let zones = floor.reinforcement.zones.iter().map(|zone| &zone.layers);
    let mut all = zones.chain([&floor.reinforcement.base]);
    all.any(|layers| {
        ByFace { bottom: layers.bottom, top: layers.top }[face][direction.axis()].is_some()
    })
}
