use std::fmt;
use std::str::FromStr;

use base::{Phrase, Point, phrase};
use input::{Problem, plain_name, suggest};

use crate::lengths::size_in;
use crate::options::Options;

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
    /// The slab's edge, and zones of another thickness.
    Slab,
    /// Drop panels and recesses. Those of unknown depth are left for the engineer to fill in.
    Drops,
}

/// What a layer's name says, or the user does.
#[derive(Debug, Clone, Default)]
pub(crate) struct Layer {
    pub name: String,
    pub role: Option<Role>,
    /// Whether only its texts count.
    pub holds_labels: bool,
    /// Whether its role rests on a word that a sheet's frame shares, such as `edge`.
    pub is_vague: bool,
    /// Frozen or switched off.
    pub is_hidden: bool,
    /// A slab's or a wall's, as in `Slab160`.
    pub thickness: Option<f64>,
    /// A beam's, as in `Beam30X70`.
    pub section: Option<Point>,
}

/// In order of precedence, so that `SLAB-OPENINGS` holds openings: each role's name, then the
/// words that mark its layers in English, Portuguese and Spanish, the AIA's among them.
const ROLES: [(Role, &str, &str); 6] = [
    (Role::Openings, "openings", "opening opng open hole void shaft abertura furo vazio hueco"),
    (Role::Drops, "drops", "drop abaco rebaixo"),
    (Role::Columns, "columns", "column col pilar pilare coluna columna"),
    (Role::Walls, "walls", "wall core parede nucleo muro pantalla"),
    (Role::Beams, "beams", "beam viga"),
    (Role::Slab, "slab", "slab outline edge laje contorno borda losa forjado"),
];

/// Words that mark a layer as annotation or detail, whatever else its name says.
const OTHER_THINGS: &str = "dim dimension cota patt axi axe eixo grid steel rebar armadura ferro stud \
    perimeter zone head capital capitel above acima nasce frame border moldura carimbo margem \
    title titulo";
const HATCHING: &str = "hatch hachura";
const LABELS: &str =
    "name label text txt tag anno iden id mark note nome texto rotulo nomenclatura";
const SLAB_ITSELF: &str = "slab laje losa forjado";

impl Layer {
    pub fn new(name: &str, is_hidden: bool, options: &Options) -> Self {
        // A bound reference puts its file's name before each of its layers'.
        let own = name.rsplit(['$', '|']).next().unwrap_or(name);
        let words = words(own);
        let has = |marks: &str| {
            words.iter().any(|word| marks.split(' ').any(|mark| mark == word.trim_end_matches('s')))
        };
        let is_it = |other: &str| other.to_lowercase() == name.to_lowercase();
        let chosen = options.layers.iter().find(|(_, other)| is_it(other)).map(|(role, _)| *role);
        let is_open = |role: &Role| options.layers.iter().all(|(taken, _)| taken != role);
        let is_other = has(OTHER_THINGS) || options.ignored.iter().any(|other| is_it(other));
        let named =
            ROLES.into_iter().find(|(_, _, marks)| has(marks) && !is_other).map(|(role, ..)| role);
        let named = named.filter(is_open).filter(|&role| role == Role::Columns || !has(HATCHING));
        let role = chosen.or(named);
        Self {
            name: name.to_owned(),
            role,
            holds_labels: chosen.is_none() && has(LABELS),
            is_vague: chosen.is_none() && !has(SLAB_ITSELF),
            is_hidden: is_hidden && chosen.is_none(),
            thickness: thickness_in(own, &words)
                .filter(|_| matches!(role, Some(Role::Slab | Role::Drops | Role::Walls))),
            section: size_in(own).filter(|_| role == Some(Role::Beams)),
        }
    }
}

/// A name's runs of letters and of digits, in lower case.
fn words(name: &str) -> Vec<String> {
    let plain = plain_name(name);
    let letters: Vec<char> = plain.chars().collect();
    let runs =
        letters.chunk_by(|a, b| *a != '_' && *b != '_' && a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(String::from_iter).filter(|word| word != "_").collect()
}

/// `Slab160`, `LAJE H22` or `SLAB-20CM`. A small number that stands apart is a storey's.
fn thickness_in(name: &str, words: &[String]) -> Option<f64> {
    let word =
        |place: Option<usize>| place.and_then(|place| words.get(place)).map_or("", String::as_str);
    words.iter().enumerate().find_map(|(place, digits)| {
        let number = f64::from(digits.parse::<u16>().ok().filter(|_| !digits.starts_with('0'))?);
        let before = word(place.checked_sub(1));
        let follows_its_role =
            ROLES.iter().any(|(.., marks)| marks.split(' ').any(|mark| mark == before));
        let has_a_symbol = ["h", "e", "t", "thk", "esp"].contains(&before);
        let is_attached = name.to_lowercase().contains(&format!("{before}{digits}"));
        let metres = match word(Some(place + 1)) {
            "cm" => number / 100.0,
            "mm" => number / 1000.0,
            _ if number >= 80.0 && number % 5.0 == 0.0 && (follows_its_role || has_a_symbol) => {
                number / 1000.0
            }
            _ if has_a_symbol || follows_its_role && is_attached && number >= 10.0 => {
                number / 100.0
            }
            _ => return None,
        };
        (0.07..=1.5).contains(&metres).then_some(metres)
    })
}

impl Role {
    /// What a note calls it.
    pub(crate) fn label(self) -> Phrase {
        let portuguese = match self {
            Self::Openings => "aberturas",
            Self::Columns => "pilares",
            Self::Walls => "paredes",
            Self::Beams => "vigas",
            Self::Slab => "laje",
            Self::Drops => "ábacos",
        };
        Phrase::new(self.to_string(), portuguese)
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
            Problem::new(phrase!("unknown role `{text}`", "a função `{text}` não existe"))
                .help(suggest(text, ROLES.map(|role| role.1)))
        })
    }
}
