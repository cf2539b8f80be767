//! The widest crack of a face.

use base::Trace;
use concrete::Face;

use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::{Addition, Steel, StripMoments};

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
    cracks(basis, steel, states, face).into_iter().max_by(|a, b| a.width.total_cmp(&b.width))
}

/// More steel wherever a crack is too wide, in the proportion that it is, and at most double.
pub(super) fn steel_for_cracks(
    basis: &DesignBasis,
    steel: &Steel,
    states: &[StripMoments],
) -> Vec<Addition> {
    let Some(limit) = basis.crack_width_limit() else { return Vec::new() };
    let mut additions = Vec::new();
    for face in Face::BOTH {
        for crack in cracks(basis, steel, states, face).iter().filter(|crack| crack.width > limit) {
            let segment = &steel.strips.segments[crack.segment];

            let area =
                steel.by_segment[crack.segment][face].area * (1.03 * crack.width / limit).min(2.0);
            additions.extend(segment.at_least(face, area));
        }
    }
    additions
}

fn cracks(basis: &DesignBasis, steel: &Steel, states: &[StripMoments], face: Face) -> Vec<Crack> {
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
    cracks
}
