//! The solver of cracked states, which serves every redesign and the best estimate.

use analysis::{CrackingSolver, Error, Factored, Stiffness, Structure};

pub(crate) struct KeptSolver<'a> {
    structure: &'a Structure,
    solver: Option<CrackingSolver<'a>>,
}

impl<'a> KeptSolver<'a> {
    /// Without the `elastic` factor, it makes one when it is first used.
    pub fn new(structure: &'a Structure, elastic: Option<Factored<'a>>) -> Self {
        Self { structure, solver: elastic.map(CrackingSolver::new) }
    }

    pub fn get(&mut self) -> Result<&CrackingSolver<'a>, Error> {
        let solver = match self.solver.take() {
            Some(kept) => kept,
            None => CrackingSolver::new(self.structure.factor(Stiffness::ELASTIC)?),
        };
        Ok(self.solver.insert(solver))
    }

    /// To be called before another stiffness is factored.
    pub fn make_room(&mut self) {
        self.solver.take_if(|_| self.structure.is_large());
    }
}
