//! What makes a floor impossible, whether it came from a file or was built in Rust.

mod findings;
mod geometry;
mod index;
mod supports;
mod values;

use std::collections::HashSet;

use base::{Code, phrase};
use input::{InputError, Problem, limits};

use crate::Floor;
use findings::Findings;

pub(crate) use findings::written;
pub(crate) use index::{MARGIN, SlabIndex, self_crossing};

/// The checks that can be trusted on a floor that was read only in part.
#[derive(Clone, Copy)]
pub(crate) struct Scope {
    pub values: bool,
    pub supports: bool,
}

impl Floor {
    /// Refuses a floor that cannot be analysed, with every reason. Each problem's key is the one
    /// that a model file would use.
    pub fn validate(&self) -> Result<(), InputError> {
        let problems = problems(self, Scope { values: true, supports: true });
        if problems.is_empty() { Ok(()) } else { Err(InputError::new("", problems)) }
    }
}

pub(crate) fn problems(floor: &Floor, scope: Scope) -> Vec<Problem> {
    let mut found = Findings(Vec::new());
    counts(floor, &mut found);
    if !found.0.is_empty() {
        return found.0;
    }
    code(floor, &mut found);
    names(floor, &mut found);
    if scope.values {
        values::ranges(floor, &mut found);
    }
    values::proportions(floor, &mut found);
    values::steps(floor, &mut found);
    geometry::check(floor, &mut found);
    supports::overlaps(floor, &mut found);
    if scope.supports {
        supports::stability(floor, &mut found);
        if found.0.is_empty() {
            supports::reach(floor, &mut found);
        }
    }
    found.0
}

fn counts(floor: &Floor, found: &mut Findings) {
    let loads = floor.load_cases.iter().map(|case| case.loads.len()).sum();
    let lists = [
        ("columns", floor.columns.len(), limits::ITEMS),
        ("walls", floor.walls.len(), limits::ITEMS),
        ("beams", floor.beams.len(), limits::ITEMS),
        ("reinforcement.zones", floor.reinforcement.zones.len(), limits::ITEMS),
        ("load_cases", floor.load_cases.len(), limits::LOAD_CASES),
        ("load_cases", loads, 5 * limits::ITEMS),
        ("combinations", floor.combinations.len(), limits::LOAD_CASES),
    ];
    for (key, count, maximum) in lists.into_iter().filter(|&(_, count, maximum)| count > maximum) {
        found.add(
            key,
            phrase!(
                "{count} items are over the limit of {maximum}",
                "{count} itens passam do limite de {maximum}"
            ),
            "",
        );
    }
}

fn code(floor: &Floor, found: &mut Findings) {
    if !floor.code.covers_floors() {
        let whole = Code::ALL.iter().filter(|code| code.covers_floors()).map(|code| code.name());
        let codes = whole.collect::<Vec<_>>().join(", ");
        let help = phrase!(
            "give the floor one of {codes}, and set `punching.code` (--set punching.code={code})",
            "dê ao pavimento uma destas: {codes}, e defina `punching.code` (--set punching.code={code})",
            code = floor.code
        );
        found.add(
            "code",
            phrase!(
                "{code} is covered for punching only",
                "{code} só é coberta para punção",
                code = floor.code
            ),
            help,
        );
    }
}

fn names(floor: &Floor, found: &mut Findings) {
    let mut unique = |list: &str, names: Vec<&String>| {
        let mut seen = HashSet::new();
        for name in names.into_iter().filter(|&name| !seen.insert(name)) {
            let message = phrase!("the name `{name}` is repeated", "o nome `{name}` está repetido");
            found.add(
                format!("{list}.{name}.name"),
                message,
                phrase!("give each its own name", "dê a cada um o seu próprio nome"),
            );
        }
    };
    unique("columns", floor.columns.iter().map(|item| &item.name).collect());
    unique("walls", floor.walls.iter().map(|item| &item.name).collect());
    unique("beams", floor.beams.iter().map(|item| &item.name).collect());
    unique("strips", floor.strips.iter().map(|item| &item.name).collect());
    unique("probes", floor.probes.iter().map(|item| &item.name).collect());
    unique("load_cases", floor.load_cases.iter().map(|item| &item.name).collect());
    unique("combinations", floor.combinations.iter().map(|item| &item.name).collect());
    unique("slab.openings", floor.slab.openings.iter().map(|item| &item.name).collect());
    unique("slab.zones", floor.slab.zones.iter().map(|item| &item.name).collect());
    unique(
        "deflection.fittings",
        floor.deflection.fittings.iter().map(|item| &item.name).collect(),
    );
}
