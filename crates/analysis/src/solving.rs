use solver::{Factor, Triple};

use crate::{Balance, Error, Loading, Reactions, Stiffness, Structure};

/// A structure with one stiffness factored.
#[derive(Debug)]
pub struct Factored<'a> {
    pub(crate) structure: &'a Structure,
    pub(crate) stiffness: Stiffness,
    factor: Factor<'a>,
}

/// The answer to one loading, whose balance has been checked.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Solution {
    /// Each node's deflection in m, and its slopes along x and y.
    pub displacements: Vec<Triple>,
    /// What the floor applies to its columns and walls.
    pub reactions: Reactions,
    /// The totals that were compared.
    pub balance: Balance,
}

impl Structure {
    /// Assembles the stiffness matrix and factors it.
    pub fn factor(&self, stiffness: Stiffness) -> Result<Factored<'_>, Error> {
        let factor = self.pattern.factor(&|matrix| self.assemble(&stiffness, matrix));
        let factor = factor.map_err(|error| match error {
            solver::Error::NotPositive { node } => Error::Mechanism { near: self.nodes()[node] },
            solver::Error::TooLarge => Error::OutOfMemory,
        })?;
        Ok(Factored { structure: self, stiffness, factor })
    }

    /// The elastic stiffness matrix for another solver: the row, column and value of each nonzero
    /// of its lower triangle, with three freedoms at each node.
    pub fn stiffness_triplets(&self) -> Vec<(usize, usize, f64)> {
        self.pattern.triplets(&|matrix| self.assemble(&Stiffness::ELASTIC, matrix))
    }
}

impl Factored<'_> {
    /// The one that was factored.
    pub fn stiffness(&self) -> &Stiffness {
        &self.stiffness
    }

    /// A linear solution for each loading, in order. They share their passes over the factor.
    pub fn solve(&self, loadings: &[&Loading]) -> Result<Vec<Solution>, Error> {
        let mut sides: Vec<Vec<Triple>> =
            loadings.iter().map(|loading| loading.nodal.clone()).collect();
        match &mut sides[..] {
            [side] => self.displace_alone(side),
            all => self.displace(&mut all.iter_mut().map(Vec::as_mut_slice).collect::<Vec<_>>()),
        }
        let solution = |(displacements, loading): (Vec<Triple>, &&Loading)| {
            let reactions =
                self.structure.reactions(&displacements, &self.stiffness, Some(loading));
            Ok(Solution {
                balance: self.structure.balance(loading, &reactions)?,
                displacements,
                reactions,
            })
        };
        sides.into_iter().zip(loadings).map(solution).collect()
    }

    /// In single precision, to correct an iteration.
    pub(crate) fn rounded(self) -> Self {
        Self { factor: self.factor.rounded(), ..self }
    }

    /// As `displace`, and sooner for one side.
    pub(crate) fn displace_alone(&self, side: &mut [Triple]) {
        let ties = &self.structure.supports.ties;
        ties.reduce(side);
        self.factor.solve_alone(side);
        ties.expand(side);
    }

    /// Replaces nodal forces by the displacements that they cause.
    pub(crate) fn displace(&self, sides: &mut [&mut [Triple]]) {
        let ties = &self.structure.supports.ties;
        sides.iter_mut().for_each(|side| ties.reduce(side));
        self.factor.solve(sides);
        sides.iter_mut().for_each(|side| ties.expand(side));
    }
}
