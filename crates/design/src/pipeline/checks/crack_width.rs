//! Crack width, on every design strip.

use base::phrase;
use concrete::Face;

use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::service::widest_crack;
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
        return Findings::of(check, Reply::not_made(reason));
    }
    let name = face.name();
    let rule = SlabRule {
        check,
        clause: basis.code.crack_width_clause(),
        unit: "mm",
        remedy: phrase!(
            "use more or thinner bars there: see `reinforcement.extra_{name}`",
            "use mais barras ou barras mais finas ali: veja `reinforcement.extra_{name}`"
        ),
    };
    let widest = widest_crack(basis, steel, states, face).map(|crack| Rating {
        demand: crack.width * 1e3,
        capacity: limit * 1e3,
        at: Some(crack.at),
    });
    let bare = phrase!(
        "this face has no bars; if it cracks, it fails in bending",
        "esta face não tem barras; se fissurar, não atende à flexão"
    );
    rule.worst_of(basis, widest, Reply::NotNeeded(bare))
}
