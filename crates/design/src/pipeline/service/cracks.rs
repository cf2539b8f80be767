//! The widest crack of a face.

use base::Trace;
use concrete::Face;

use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::{Steel, StripMoments};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Crack {
    pub width: f64,
    pub segment: usize,
    pub moment: f64,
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
        for (index, segment) in steel.strips.segments.iter().enumerate() {
            let layers = steel.by_segment[index];
            if layers[face].area > 0.0 {
                let profile = steel.profile(segment.part);
                let moment = moments[index][face];
                let width = basis.crack_width(&profile, face, layers, moment, &mut Trace::off());
                cracks.push(Crack { width, segment: index, moment });
            }
        }
    }
    cracks.into_iter().max_by(|a, b| a.width.total_cmp(&b.width))
}
