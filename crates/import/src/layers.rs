use std::fmt;
use std::str::FromStr;

use input::{Problem, plain_name, suggestion};

/// What a layer holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Role {
    /// Closed outlines of holes in the slab.
    Openings,
    /// Closed outlines of the columns' sections.
    Columns,
    /// The walls under the slab.
    Walls,
    /// The beams, whose labels may give their sections, as `V1 20x60` does.
    Beams,
    /// The slab's edge. The largest closed outline is taken.
    Slab,
}

/// In order of precedence, so that `SLAB-OPENINGS` holds openings: each role's name, then the
/// words that mark its layers in English, Portuguese and Spanish, the AIA's among them.
const ROLES: [(Role, &str, &str); 5] = [
    (Role::Openings, "openings", "opening opng open hole void shaft abertura furo vazio hueco"),
    (Role::Columns, "columns", "column col pilar pilare coluna columna"),
    (Role::Walls, "walls", "wall core parede nucleo muro pantalla"),
    (Role::Beams, "beams", "beam viga"),
    (Role::Slab, "slab", "slab outline edge laje contorno borda losa forjado"),
];

/// Words that mark a layer as annotation or detail, whatever else its name says.
const OTHER_THINGS: &str = "dim dimension cota hatch hachura patt axi axe eixo grid steel rebar \
    armadura ferro stud perimeter zone head drop capital capitel above acima nasce";

impl Role {
    pub(crate) fn of(layer: &str, chosen: &[(Role, String)]) -> Option<Self> {
        let is_it = |name: &str| name.to_lowercase() == layer.to_lowercase();
        if let Some((role, _)) = chosen.iter().find(|(_, name)| is_it(name)) {
            return Some(*role);
        }
        let plain = plain_name(layer);
        let singular = |word| str::trim_end_matches(word, |c: char| c == 's' || c.is_ascii_digit());
        let has = |marks: &str| {
            plain.split('_').map(singular).any(|word| marks.split(' ').any(|mark| mark == word))
        };
        let (role, ..) =
            ROLES.into_iter().find(|(_, _, marks)| has(marks) && !has(OTHER_THINGS))?;
        chosen.iter().all(|(taken, _)| *taken != role).then_some(role)
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ROLES.iter().filter(|(role, ..)| role == self).try_for_each(|(_, name, _)| f.pad(name))
    }
}

impl FromStr for Role {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Self, Problem> {
        let wanted = text.trim().to_lowercase();
        let is_it = |name: &str| name.trim_end_matches('s') == wanted.trim_end_matches('s');
        ROLES.into_iter().find(|(_, name, _)| is_it(name)).map(|(role, ..)| role).ok_or_else(|| {
            Problem::new(format!("unknown role `{text}`"))
                .help(suggestion(text, ROLES.map(|role| role.1)))
        })
    }
}
