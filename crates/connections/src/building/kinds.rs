//! What the name of a case says that it is.

use input::plain_name;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum CaseKind {
    Permanent,
    Variable,
    Wind,
    Seismic,
    /// A load case, of a kind that is not said.
    Load,
    /// Already factored.
    Combination,
    Ignored,
}

const WORDS: [(CaseKind, &str); 4] = [
    (
        CaseKind::Permanent,
        "permanent permanente dead dl sdl sidl g pp peso self finishes revestimento alvenaria",
    ),
    (CaseKind::Variable, "variable variavel live ll q imposed acidental sobrecarga occupancy snow"),
    (CaseKind::Wind, "wind vento w wx wy"),
    (CaseKind::Seismic, "seismic quake earthquake sismo eq eqx eqy"),
];
const COMBINED: &str =
    "uls elu comb combo combination combinacao ultimate design factored envelope envoltoria";
const SERVICE: &str = "sls els service servico servicio serviceability characteristic caracteristica \
                       caracteristicas caracteristico caracteristicos unfactored";

/// A name's words, without the numbers that end them.
fn has_word(name: &str, words: &str) -> bool {
    let mut own = name.split('_').map(|word| word.trim_end_matches(|c: char| c.is_ascii_digit()));
    own.any(|word| words.split_whitespace().any(|known| known == word))
}

/// Whether a title or a case's name says that its forces are not factored.
pub(crate) fn means_service(text: &str) -> bool {
    let name = plain_name(text);
    let phrases = [
        "sem_majoracao",
        "nao_majorad",
        "sem_ponderacao",
        "not_factored",
        "working_load",
        "quase_permanente",
        "quasi_permanent",
    ];
    has_word(&name, SERVICE) || phrases.iter().any(|words| name.contains(words))
}

impl CaseKind {
    /// The kind that a text names, in English or Portuguese or as programs shorten it.
    pub fn named(text: &str) -> Option<Self> {
        if text.is_empty() {
            return None;
        }
        let name = plain_name(text);
        let mut kinds =
            WORDS.iter().filter(|(_, words)| has_word(&name, words)).map(|(kind, _)| *kind);
        let has_a_factor = matches!(text.as_bytes(), [b'0'..=b'9', b'.' | b',', b'0'..=b'9', ..]);
        if has_a_factor || has_word(&name, COMBINED) {
            return Some(Self::Combination);
        }
        // A name such as `G + Q` may or may not be factored, and is left for the user to explain.
        kinds.next().filter(|_| kinds.next().is_none())
    }

    /// As `building.cases` spells it.
    pub fn declared(word: &str) -> Self {
        match word {
            "permanent" => Self::Permanent,
            "variable" => Self::Variable,
            "wind" => Self::Wind,
            "combination" => Self::Combination,
            _ => Self::Ignored,
        }
    }

    pub fn is_a_load(self) -> bool {
        !matches!(self, Self::Combination | Self::Ignored)
    }
}
