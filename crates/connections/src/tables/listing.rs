//! What a table says about each connection, whatever its layout.

use std::collections::HashMap;

use base::phrase;
use input::{Problem, Row};

use super::position::Position;
use crate::building::{CaseKind, Forces};
use crate::draft::Draft;

/// Where on a column's storey its forces are.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum End {
    Top,
    Foot,
}

/// One row's forces.
#[derive(Debug, Clone)]
pub(crate) struct Given {
    /// Empty if the table names none.
    pub case: String,
    /// What the table says of the case, apart from its name.
    pub kind: Option<CaseKind>,
    /// None where the forces are the slab's own.
    pub end: Option<End>,
    pub forces: Forces,
    pub row: Row,
}

/// One connection.
#[derive(Debug, Clone)]
pub(crate) struct Listed {
    pub column: String,
    pub storey: Option<String>,
    pub draft: Box<Draft>,
    pub given: Vec<Given>,
    /// Its first row, for messages.
    pub row: Row,
    pub position: Option<Position>,
}

impl Listed {
    pub fn name(&self) -> String {
        let in_storey = |storey| format!("{} @ {storey}", self.column);
        self.storey.as_ref().map_or_else(|| self.column.clone(), in_storey)
    }

    /// Takes a later row's dimensions, which must not differ from those that it has.
    pub fn amend(&mut self, draft: &Draft, row: &Row) -> Result<(), Problem> {
        if let Some(field) = self.draft.conflict(draft) {
            let name = self.name();
            let problem = row.problem(phrase!(
                "`{field}` differs from an earlier row of {name}",
                "`{field}` difere de uma linha anterior de {name}"
            ));
            return Err(problem.help(phrase!(
                "give each connection one value, or another name",
                "dê a cada ligação um só valor, ou outro nome"
            )));
        }
        *self.draft = std::mem::take(&mut *self.draft).or(draft);
        Ok(())
    }
}

/// The connections in the table's order, and what holds for them all.
#[derive(Debug, Default)]
pub(crate) struct Listing {
    pub file: String,
    pub listed: Vec<Listed>,
    /// From the lowest, if the file gives them.
    pub storeys: Vec<String>,
    /// Whether the forces already have our signs, so that `building` need not say.
    pub has_own_signs: bool,
    /// Whether the heading says that the forces are factored.
    pub is_factored: bool,
    places: HashMap<(String, String), usize>,
}

impl Listing {
    pub fn of(file: &str) -> Self {
        Self { file: file.to_owned(), ..Self::default() }
    }

    /// The connection of a column at a storey, which `row` opens if it is new.
    pub fn at(&mut self, column: &str, storey: &str, row: &Row) -> &mut Listed {
        let key = (column.to_lowercase(), storey.to_lowercase());
        let place = *self.places.entry(key).or_insert(self.listed.len());
        if place == self.listed.len() {
            self.listed.push(Listed {
                column: column.to_owned(),
                storey: (!storey.is_empty()).then(|| storey.to_owned()),
                draft: Box::default(),
                given: Vec::with_capacity(1),
                row: row.clone(),
                position: None,
            });
        }
        &mut self.listed[place]
    }

    /// The rows that repeat an earlier one's connection, case and end.
    pub fn repeats(&self) -> Vec<Problem> {
        let mut problems = Vec::new();
        for listed in self.listed.iter().filter(|listed| listed.given.len() > 1) {
            let mut first_rows = HashMap::new();
            for given in &listed.given {
                // Rows with no case are told apart by their forces.
                let forces = given.case.is_empty().then(|| given.forces.map(f64::to_bits));
                let key = (given.case.to_lowercase(), given.end, forces);
                if let Some(earlier) = first_rows.insert(key, &given.row) {
                    problems.push(repeated(listed, given, earlier));
                }
            }
        }
        problems
    }
}

fn repeated(listed: &Listed, given: &Given, earlier: &Row) -> Problem {
    let name = listed.name();
    let case = &given.case;
    let place = earlier.place();
    let problem = if case.is_empty() {
        phrase!(
            "{name} is listed twice: an earlier row, {place}, has the same forces",
            "{name} aparece duas vezes: {place} tem os mesmos esforços"; place
        )
    } else {
        phrase!(
            "{name} is listed twice in the case `{case}`: an earlier row, {place}, gives it too",
            "{name} aparece duas vezes no caso `{case}`: {place} também o traz"; place
        )
    };
    given.row.problem(problem).help(phrase!(
        "correct the name, remove one row, or give each row its own case",
        "corrija o nome, apague uma das linhas, ou dê a cada linha o seu caso"
    ))
}
