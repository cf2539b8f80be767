//! The forces that the checks at the ultimate limit state work from.

use analysis::{ColumnForces, Moments, Reactions, Structure};
use base::Point;
use model::LimitState;

use crate::pipeline::actions::{Combination, Response};
use crate::pipeline::basis::DesignBasis;
use crate::results::{BeamExtremes, DesignForces};

/// An ultimate combination on the cracked or the elastic stiffness.
pub(crate) struct Ultimate<'a> {
    pub name: String,
    pub combination: &'a Combination,
    pub reactions: Reactions,
    /// None under the frame method.
    response: Option<&'a Response<'a>>,
}

/// Every ultimate combination; there is at least one.
pub(crate) struct UltimateForces<'a>(pub Vec<Ultimate<'a>>);

/// The largest ultimate forces on what the slab rests on. Each list follows the floor's.
#[derive(Debug, Clone)]
pub(crate) struct MemberForces {
    pub columns: Vec<Option<DesignForces>>,
    pub walls: Vec<Option<f64>>,
    pub beams: Vec<Option<BeamExtremes>>,
}

impl Ultimate<'_> {
    /// The factor on a load case's load at a point. A pattern's edge is spread over `blur`.
    pub fn factor_at(&self, case: usize, at: Point, blur: f64) -> f64 {
        match self.response {
            Some(response) => response.actions.factor_at(self.combination, case, at, blur),
            None => self.combination.factors[case],
        }
    }

    /// None under the frame method.
    pub fn cell_moments(&self, structure: &Structure) -> Option<Vec<Moments>> {
        let response = self.response?;
        Some(structure.cell_moments(&response.displacements(self.combination), &response.stiffness))
    }
}

impl<'a> UltimateForces<'a> {
    pub fn on_mesh(uncracked: &'a Response, cracked: &'a Response) -> Self {
        let mut all = Vec::new();
        for combination in uncracked.actions.of_state(LimitState::Ultimate) {
            for (stiffness, response) in [("elastic", uncracked), ("cracked", cracked)] {
                all.push(Ultimate {
                    name: format!("{} {stiffness}", combination.name),
                    combination,
                    reactions: response.reactions(combination),
                    response: Some(response),
                });
            }
        }
        Self(all)
    }

    /// For a method that gives elastic forces on columns, and nothing else.
    pub fn on_columns(
        combinations: Vec<&'a Combination>,
        forces: impl Fn(&Combination) -> Vec<ColumnForces>,
    ) -> Self {
        let ultimate = |combination: &'a Combination| Ultimate {
            name: format!("{} elastic", combination.name),
            combination,
            reactions: Reactions::of_columns(forces(combination)),
            response: None,
        };
        Self(combinations.into_iter().map(ultimate).collect())
    }

    pub fn iter(&self) -> std::slice::Iter<'_, Ultimate<'a>> {
        self.0.iter()
    }

    pub fn on_members(&self, basis: &DesignBasis, structure: &Structure) -> MemberForces {
        let floor = &basis.floor;
        let on_wall = |wall| {
            self.iter().map(|each| structure.wall_force(wall, &each.reactions)).reduce(f64::max)
        };
        MemberForces {
            columns: (0..floor.columns.len()).map(|column| self.greatest(basis, column)).collect(),
            walls: (0..floor.walls.len()).map(on_wall).collect(),
            beams: self.on_beams(floor.beams.len(), structure),
        }
    }

    /// The whole forces on a column, in the first combination that compresses it most.
    fn greatest(&self, basis: &DesignBasis, column: usize) -> Option<DesignForces> {
        let compression = |each: &Ultimate| each.reactions.column(column).n;
        let most = self
            .iter()
            .reduce(|most, next| if compression(next) > compression(most) { next } else { most })?;
        let ColumnForces { n, mx, my } = basis.axes.global_forces(most.reactions.column(column));
        Some(DesignForces { combination: most.name.clone(), n_kn: n, mx_knm: mx, my_knm: my })
    }

    fn on_beams(&self, count: usize, structure: &Structure) -> Vec<Option<BeamExtremes>> {
        let mut beams: Vec<Option<BeamExtremes>> = vec![None; count];
        for each in self.iter().filter(|_| count > 0) {
            let response = each.response.expect("the frame method refuses a floor with beams");
            let displacements = response.displacements(each.combination);
            let forces = structure.beam_forces(&displacements, &response.stiffness);
            for (piece, forces) in structure.beam_pieces().iter().zip(forces) {
                beams[piece.beam].get_or_insert_default().include(&forces);
            }
        }
        beams
    }
}
