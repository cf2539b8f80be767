//! Bending over a drop panel, where the code counts only part of its depth.

use base::{Direction, Trace, phrase};
use concrete::Face;

use super::findings::Findings;
use super::rating::{Rating, SlabRule};
use super::strip_layer::StripLayer;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::{Steel, counted_drop};
use crate::pipeline::subjects::{Thickening, thickenings};

pub(super) fn check(basis: &DesignBasis, steel: &Steel) -> Findings {
    let all = thickenings(&basis.floor, steel.layout());
    all.iter().map(|thickening| of_drop(basis, steel, thickening)).collect()
}

fn of_drop(basis: &DesignBasis, steel: &Steel, thickening: &Thickening) -> Findings {
    let segments = &steel.strips.segments;
    let within = (0..segments.len()).filter(|&index| segments[index].part == thickening.part);
    let limit = |along: Direction, trace: &mut Trace| {
        counted_drop(basis, steel.layout(), thickening, along, trace).map(|(_, counted)| counted)
    };
    let limits = base::ByDirection::from_fn(|along| limit(along, &mut Trace::off()));
    let rate = |&index: &usize, trace: &mut Trace| {
        let direction = segments[index].direction;
        let clause = limits[direction]?.clause;
        if trace.is_on() {
            limit(direction, trace);
        }
        let layer = StripLayer { basis, steel, direction, face: Face::Top };
        Some(Rating { clause, ..layer.resistance(index, trace)? })
    };
    let whole = phrase!("its whole depth counts in bending", "toda a sua altura conta na flexão");
    let check = Check::new(&basis.floor.columns[thickening.column].name, CheckKind::DropBending);
    SlabRule { check, unit: "kN.m/m" }.worst_of(basis, within, rate, Reply::NotNeeded(whole))
}
