//! Crack width, on every design strip.

use base::{Trace, phrase};
use concrete::Face;

use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::service::{Crack, widest_crack};
use crate::pipeline::steel::{Steel, StripMoments};

/// `states` are those that limit crack width.
pub(super) fn check(basis: &DesignBasis, steel: &Steel, states: &[StripMoments]) -> Findings {
    Face::BOTH.into_iter().map(|face| of_face(basis, steel, states, face)).collect()
}

fn of_face(basis: &DesignBasis, steel: &Steel, states: &[StripMoments], face: Face) -> Findings {
    let check = Check::of_slab(CheckKind::CrackWidth(face));
    let Some(limit) = basis.crack_width_limit() else {
        let reason = phrase!("the code sets no limit", "a norma não fixa limite");
        return Findings::of(check, Reply::NotNeeded(reason));
    };
    if states.is_empty() {
        let reason = phrase!(
            "crack width not checked: there is no service combination for it",
            "abertura de fissuras não verificada: não há combinação de serviço para ela"
        );
        return Findings::of(check, Reply::NotMade(reason));
    }
    let rate = |crack: &Crack, trace: &mut Trace| {
        let segment = &steel.strips.segments[crack.segment];
        let layers = steel.by_segment[crack.segment];
        let profile = steel.profile(segment.part);
        Some(Rating {
            demand: basis.crack_width(&profile, face, layers, crack.moment, trace) * 1e3,
            capacity: limit * 1e3,
            at: Some(segment.centre),
            clause: basis.code.crack_width_clause(),
        })
    };
    let widest = widest_crack(basis, steel, states, face);
    let bare = phrase!(
        "this face has no bars; if it cracks, it fails in bending",
        "esta face não tem barras; se fissurar, não atende à flexão"
    );
    SlabRule { check, unit: "mm" }.worst_of(basis, widest, rate, Reply::NotNeeded(bare))
}
