//! The part of a column's forces that crosses the perimeters around it.

use analysis::ColumnForces;
use base::{Point, plane};
use model::Beam;

use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::forces::Ultimate;
use crate::pipeline::steel::Steel;
use crate::pipeline::subjects::{
    ConcentratedLoad, Overlap, concentrated_loads, share_past_the_slab,
};

/// A beam this near to a column, in m, bears on it.
const BEARING_GAP: f64 = 0.05;

/// What reaches one column without crossing the slab.
pub(super) struct Bypass {
    column: usize,
    centre: Point,
    /// The share of what beams bring that they take past the slab.
    by_beams: f64,
    /// The loads that stand over it.
    overhead: Vec<(ConcentratedLoad, Overlap)>,
    /// The side of the square over which a pattern's edge is spread.
    pattern_blur: f64,
}

impl Bypass {
    pub fn at(basis: &DesignBasis, steel: &Steel, index: usize) -> Self {
        let layout = steel.layout();
        let column = &basis.floor.columns[index];
        let outline = column.outline();
        let over_column = |load: ConcentratedLoad| {
            let overlap = Overlap::of(&load.outline(), &outline)?;
            Some((load, overlap))
        };
        let thickness = layout.parts[layout.part_at(column.at)].section.thickness;
        let bears = |beam: &&Beam| plane::gap(&beam.outline(), &outline) < BEARING_GAP;
        let mut stiffness = 0.0;
        let mut past = 0.0;
        for beam in basis.floor.beams.iter().filter(bears) {
            // Beams share the load by the stiffness that each adds to the slab.
            let added = beam.width * (beam.depth.powi(3) - thickness.powi(3)).max(0.0);
            stiffness += added;
            past += added * share_past_the_slab(beam, thickness);
        }
        Self {
            column: index,
            centre: column.at,
            by_beams: if stiffness > 0.0 { past / stiffness } else { 0.0 },
            overhead: concentrated_loads(&basis.floor).filter_map(over_column).collect(),
            pattern_blur: layout.spacing,
        }
    }

    /// What `from_slab` becomes with the part of the beams' forces that crosses the slab.
    pub fn with_bands(&self, ultimate: &Ultimate, from_slab: ColumnForces) -> ColumnForces {
        let whole = ultimate.reactions.column(self.column);
        let of_slabs = ultimate.reactions.column_from_slab(self.column);
        let share = 1.0 - self.by_beams;
        ColumnForces {
            n: from_slab.n + share * (whole.n - of_slabs.n),
            mx: from_slab.mx + share * (whole.mx - of_slabs.mx),
            my: from_slab.my + share * (whole.my - of_slabs.my),
        }
    }

    /// The column's forces less all that bypasses the slab, in the analysis's axes.
    pub fn crossing(&self, ultimate: &Ultimate) -> ColumnForces {
        let from_slab = ultimate.reactions.column_from_slab(self.column);
        self.with_bands(ultimate, self.less_overhead(ultimate, from_slab))
    }

    /// Whether beams take most of their load past the slab.
    pub fn is_under_beams(&self) -> bool {
        self.by_beams > 0.5
    }

    /// Some forces less the loads that stand over the column.
    pub fn less_overhead(&self, ultimate: &Ultimate, mut forces: ColumnForces) -> ColumnForces {
        for (load, overlap) in &self.overhead {
            let factor = ultimate.factor_at(load.case, overlap.centre, self.pattern_blur);
            let direct = referred(load.forces, overlap.centre - self.centre);
            forces.n -= factor * overlap.share * direct.n;
            forces.mx -= factor * overlap.share * direct.mx;
            forces.my -= factor * overlap.share * direct.my;
        }
        forces
    }
}

/// Forces that act at `arm` from a point, about that point.
pub(super) fn referred(ColumnForces { n, mx, my }: ColumnForces, arm: Point) -> ColumnForces {
    ColumnForces { n, mx: mx - n * arm.y, my: my + n * arm.x }
}
