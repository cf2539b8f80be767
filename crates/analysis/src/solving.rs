use solver::{Assembly, Factor, Pattern, Triple};

use crate::{Balance, Error, Loading, Reactions, Stiffness, Structure};

/// With more nodes than this, memory is dearer than time.
pub const LARGE_MESH: usize = 250_000;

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
    /// Whether it has more nodes than [`LARGE_MESH`].
    pub fn is_large(&self) -> bool {
        self.nodes().len() > LARGE_MESH
    }

    /// Assembles the stiffness matrix and factors it. A large one's factor is rounded.
    pub fn factor(&self, stiffness: Stiffness) -> Result<Factored<'_>, Error> {
        let method = if self.is_large() { Pattern::rounded_factor } else { Pattern::factor };
        self.factor_by(method, stiffness)
    }

    pub(crate) fn exact_factor(&self, stiffness: Stiffness) -> Result<Factored<'_>, Error> {
        self.factor_by(Pattern::factor, stiffness)
    }

    pub(crate) fn factor_by<'a>(
        &'a self,
        method: fn(&'a Pattern, Assembly) -> Result<Factor<'a>, solver::Error>,
        stiffness: Stiffness,
    ) -> Result<Factored<'a>, Error> {
        let factor = method(&self.pattern, &|matrix| self.assemble(&stiffness, matrix));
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
        let sides = if !self.factor.is_rounded() {
            self.substituted(loadings)
        } else if let Some(refined) = self.refined(loadings) {
            refined
        } else {
            self.structure.exact_factor(self.stiffness.clone())?.substituted(loadings)
        };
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

    fn substituted(&self, loadings: &[&Loading]) -> Vec<Vec<Triple>> {
        let mut sides: Vec<Vec<Triple>> =
            loadings.iter().map(|loading| loading.nodal.clone()).collect();
        match &mut sides[..] {
            [side] => self.displace_alone(side),
            all => self.displace(&mut all.iter_mut().map(Vec::as_mut_slice).collect::<Vec<_>>()),
        }
        sides
    }

    /// In single precision: half the memory, and half the time of a pass over it. An iteration
    /// needs no more, but each linear solution then takes about three passes.
    pub fn rounded(self) -> Self {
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
