//! The widest crack of a face.

use base::Point;
use concrete::Face;

use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::{Steel, StripMoments};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Crack {
    pub width: f64,
    pub at: Point,
}

/// Over the strips that have bars at that face, in some states. None if there are none.
pub(crate) fn widest_crack(
    basis: &DesignBasis,
    steel: &Steel,
    states: &[StripMoments],
    face: Face,
) -> Option<Crack> {
    let mut cracks = Vec::new();
    for moments in states {
        for (segment, moments) in steel.strips.segments.iter().zip(moments) {
            let layers = steel.of_segment(segment);
            if layers[face].area > 0.0 {
                let profile = steel.profile(segment.part);
                let width = basis.crack_width(&profile, face, layers, moments[face]);
                cracks.push(Crack { width, at: steel.strips.centre(segment) });
            }
        }
    }
    cracks.into_iter().max_by(|a, b| a.width.total_cmp(&b.width))
}
