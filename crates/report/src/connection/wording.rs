//! A check's combination and shear reinforcement, in a few words.

use base::Phrase;
use base::shear::{ShearKind, ShearLayout};
use punching::{Punching, Reinforcement};

use crate::layout::{Words, significant, unworded};

/// A combination's name, whose last word may tell which stiffness it was solved on.
pub(crate) fn combination(name: &str) -> Phrase {
    let stiffness = match name.rsplit_once(' ') {
        Some((own, "cracked")) => Some((own, ("cracked", "fissurada"))),
        Some((own, "elastic")) => Some((own, ("elastic", "elástica"))),
        Some((own, "slab")) => Some((own, ("slab", "laje"))),
        Some((own, "redistributed")) => Some((own, ("redistributed", "redistribuída"))),
        _ => None,
    };
    stiffness.map_or_else(|| name.phrase(), |(own, word)| own.phrase().join(" ", &word.phrase()))
}

pub(crate) fn steel_in_brief(punching: &Punching) -> Phrase {
    let layouts = punching.layouts().map(layout_in_brief);
    layouts.reduce(|inner, rim| inner.join(" + ", &rim)).unwrap_or(("none", "nenhuma").phrase())
}

pub(super) fn layout_in_brief(steel: &Reinforcement) -> Phrase {
    let rings = steel.rings;
    let ring = match steel.per_ring.zip(steel.bar_mm) {
        Some((count, bar)) => format!("{count} ø{}", significant(bar, 3)),
        None => format!("{:.2} cm²", steel.provided_per_ring_cm2),
    };
    Phrase::new(
        format!("{rings} rings of {ring}"),
        format!("{rings} linhas de {}", ring.replace('.', ",")),
    )
    .join(" ", &kind(steel))
}

fn kind(steel: &Reinforcement) -> Phrase {
    match steel.kind {
        ShearKind::Stirrups => ("stirrup legs", "(estribos)").phrase(),
        ShearKind::Studs => ("studs", "(conectores)").phrase(),
        other => unworded(other),
    }
}

pub(super) fn arrangement(steel: &Reinforcement) -> Phrase {
    let layout = if steel.layout == ShearLayout::Cross {
        ("cross", "em cruz")
    } else {
        ("radial", "radial")
    };
    let origin = if steel.designed { ("designed", "dimensionada") } else { ("given", "informada") };
    let angle = format!("{:.0}°", steel.angle_deg).phrase();
    layout.phrase().join(", ", &angle).join(", ", &origin.phrase())
}
