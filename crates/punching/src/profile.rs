//! The section that a control perimeter is drawn for, under a head or in a stepped slab.

use crate::Section;
use crate::codes::Rules;
use crate::geometry::{Hull, TOLERANCE};
use crate::stepped::{Crack, Relief};
use crate::support::minimum_width;

/// How the section changes with the distance from the support's face.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Profile {
    pub slab: Section,
    /// The head's section, how far it reaches, and whether it tapers.
    pub head: Option<(Section, f64, bool)>,
}

impl Profile {
    pub fn at(&self, distance: f64) -> Section {
        match self.head {
            Some((head, reach, tapered)) if distance <= reach + TOLERANCE => {
                let fallen = if tapered { distance / reach.max(TOLERANCE) } else { 0.0 };
                let depth = head.depth + (self.slab.depth - head.depth) * fallen;
                // The same bars run on through a taper, so their ratio would rise; it is held.
                Section { thickness: head.thickness + depth - head.depth, depth, ..head }
            }
            _ => self.slab,
        }
    }
}

/// The crack from a hull's face to its control perimeter.
pub(crate) fn control_crack(rules: &dyn Rules, hull: &Hull, profile: &Profile) -> Crack {
    let at_face = profile.at(0.0);
    let distance = rules.shape(at_face.thickness, at_face.depth, minimum_width(hull)).control;
    Crack {
        run: distance / at_face.depth,
        start: 0.0,
        behind: 0.0,
        own: profile.at(distance),
        own_depth: at_face.depth,
    }
}

/// The mean section on the control perimeter, and the one for which the code would draw that
/// perimeter at its mean distance.
pub(crate) fn control_section(
    rules: &dyn Rules,
    relief: &Relief,
    hull: &Hull,
    profile: &Profile,
) -> (Section, Section) {
    let crack = control_crack(rules, hull, profile);
    if relief.is_plain() {
        return (crack.own, profile.at(0.0));
    }
    let (section, distance) = crack.mean_around(relief, hull);
    let depth = distance / crack.run;
    (section, Section { thickness: section.thickness + depth - section.depth, depth, ..section })
}
