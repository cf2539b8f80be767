//! The forces that the checks at the ultimate limit state work from.

use analysis::{ColumnForces, Loading, Moments, Reactions, Stiffness, Structure, Triple};
use base::{Direction, Point};
use model::LimitState;

use crate::pipeline::actions::{Combination, Response};
use crate::results::BeamExtremes;

/// An ultimate combination on the cracked or the elastic stiffness.
pub(crate) struct Ultimate<'a> {
    pub name: String,
    pub combination: &'a Combination,
    pub reactions: Reactions,
    /// Whether it is in balance with the moments that the bars are designed for.
    pub is_elastic: bool,
    /// None under the frame method.
    response: Option<&'a Response<'a>>,
}

/// The shear and the moment on each metre of the frame that runs in a direction through a point.
pub(crate) type AcrossFrame<'a> = &'a (dyn Fn(&Combination, Direction, Point) -> [f64; 2] + Sync);

pub(crate) struct UltimateForces<'a> {
    /// Every ultimate combination; there is at least one.
    pub all: Vec<Ultimate<'a>>,
    /// Under the frame method, which has no cuts.
    pub across_frame: Option<AcrossFrame<'a>>,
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
    pub fn on_mesh(uncracked: &'a Response, cracked: Option<&'a Response>) -> Self {
        let responses = [("elastic", Some(uncracked)), ("cracked", cracked)];
        let mut all = Vec::new();
        for combination in uncracked.actions.of_state(LimitState::Ultimate) {
            for (stiffness, response) in responses {
                let Some(response) = response else { continue };
                all.push(Ultimate {
                    name: format!("{} {stiffness}", combination.name),
                    combination,
                    reactions: response.reactions(combination),
                    is_elastic: std::ptr::eq(response, uncracked),
                    response: Some(response),
                });
            }
        }
        Self { all, across_frame: None }
    }

    /// For a method that gives elastic forces on columns and across frames, and nothing else.
    pub fn on_frames(
        combinations: Vec<&'a Combination>,
        forces: impl Fn(&Combination) -> Vec<ColumnForces>,
        across_frame: AcrossFrame<'a>,
    ) -> Self {
        let ultimate = |combination: &'a Combination| Ultimate {
            name: format!("{} elastic", combination.name),
            combination,
            reactions: Reactions::of_columns(forces(combination)),
            is_elastic: true,
            response: None,
        };
        let all = combinations.into_iter().map(ultimate).collect();
        Self { all, across_frame: Some(across_frame) }
    }

    pub fn iter(&self) -> std::slice::Iter<'_, Ultimate<'a>> {
        self.all.iter()
    }

    /// A linear measure, such as the forces across a cut, under each combination. It is taken once
    /// for each loading and stiffness, and summed.
    pub fn measure<const N: usize>(
        &self,
        measure: impl Fn(&[Triple], &Stiffness, &Loading) -> [f64; N],
    ) -> Vec<[f64; N]> {
        let mut taken: Vec<(&Response, Vec<[f64; N]>)> = Vec::new();
        let mut under = |each: &Ultimate<'a>| {
            let response = each.response.expect("the frame method refuses a floor with walls");
            let known = taken.iter().position(|(other, _)| std::ptr::eq(*other, response));
            let index = known.unwrap_or_else(|| {
                taken.push((response, response.measure(&measure)));
                taken.len() - 1
            });
            let mut sum = [0.0; N];
            for (factor, solution) in response.multiples(each.combination) {
                sum = std::array::from_fn(|k| sum[k] + factor * taken[index].1[solution][k]);
            }
            sum
        };
        self.iter().map(&mut under).collect()
    }

    pub fn on_beams(&self, count: usize, structure: &Structure) -> Vec<Option<BeamExtremes>> {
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
