//! Bars as they are cut, bent and fixed.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use base::{Direction, Point, STEEL_DENSITY};
use concrete::Face;

/// What bars are there for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Purpose {
    /// All over a face.
    Mat,
    /// A zone's, over a column or between a mat's.
    Extra,
    /// Around a free edge, lapped with the mats.
    UBar,
    /// Along a free edge.
    Edge,
    /// Along an opening, for the bars that it cuts.
    Trimmer,
    /// Across a re-entrant corner.
    Diagonal,
    /// Through a column.
    Integrity,
    /// Where the others fell short as placed.
    Added,
}

/// An end that is bent through the slab's depth and back, on outside dimensions.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bend {
    /// Across the depth.
    pub rise: f64,
    /// Back along the other face.
    pub leg: f64,
}

/// One diameter, shape and length.
#[derive(Debug, Clone, PartialEq)]
pub struct Mark {
    /// φ.
    pub diameter: f64,
    /// The inner diameter of its bends.
    pub mandrel: f64,
    /// In plan, from end to end.
    pub span: f64,
    /// None, one or two.
    pub bends: Vec<Bend>,
}

/// One bar, in plan.
#[derive(Debug, Clone, PartialEq)]
pub struct Bar {
    /// Two points, or more along a curved edge.
    pub path: Vec<Point>,
    /// At its start and at its end.
    pub bends: [Option<Bend>; 2],
}

/// The bars of one call-off.
#[derive(Debug, Clone, PartialEq)]
pub struct Group {
    /// Its index in the schedule.
    pub mark: usize,
    /// What they are there for.
    pub purpose: Purpose,
    /// A U-bar counts with the bottom.
    pub face: Face,
    /// The one that they run most nearly along.
    pub direction: Direction,
    /// None for bars that lie alone.
    pub spacing: Option<f64>,
    /// The index of the zone that they come from.
    pub zone: Option<usize>,
    /// In order across the group.
    pub bars: Vec<Bar>,
}

/// All the bars of a floor.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Schedule {
    /// By diameter, shape and length.
    pub marks: Vec<Mark>,
    /// Each has at least one bar.
    pub groups: Vec<Group>,
}

/// In kg/m.
pub(crate) fn unit_mass(diameter: f64) -> f64 {
    STEEL_DENSITY * FRAC_PI_4 * diameter * diameter
}

impl Mark {
    /// Along its centre line: the legs, less what each right-angled bend cuts off.
    pub fn length(&self) -> f64 {
        let radius = self.mandrel / 2.0;
        let corner = 2.0 * (radius + self.diameter) - FRAC_PI_2 * (radius + self.diameter / 2.0);
        self.span + self.bends.iter().map(|bend| bend.rise + bend.leg - 2.0 * corner).sum::<f64>()
    }

    /// Of one bar, in kg.
    pub fn mass(&self) -> f64 {
        self.length() * unit_mass(self.diameter)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_u_bar_is_cut_as_bs_8666_has_it() {
        // Shape 21 gives A + B + C − r − 2φ = 1160 mm, and the centre line is 1158.5.
        let bends = vec![Bend { rise: 0.2, leg: 0.5 }];
        let mark = Mark { diameter: 0.01, mandrel: 0.04, span: 0.5, bends };
        assert!((mark.length() - 1.1585).abs() < 1e-4);
        let straight = Mark { span: 4.5, bends: Vec::new(), ..mark };
        assert!((12.0 * straight.mass() - 33.29).abs() < 0.01);
    }
}
