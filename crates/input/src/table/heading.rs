use crate::Dimension;

/// Units that are likelier to be a subscript, as in `f_t` or `V_d`, unless they are in brackets.
const SUBSCRIPTS: [&str; 5] = ["n", "t", "k", "d", "dia"];

/// The top of a table's column.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Heading {
    /// As the file has it.
    pub text: String,
    /// Its [`plain_name`] without the unit: `mx` for `Mx (kN.m)`, `MX [tf.m]` and `mx_knm`.
    pub name: String,
    /// From the heading itself, or from a row of units under it.
    pub unit: Option<String>,
}

impl Heading {
    /// Parts a heading into its name and the unit that ends it, if one does.
    pub fn new(text: &str) -> Self {
        let text = text.trim();
        let (name, unit) = bracketed(text).or_else(|| suffixed(text)).unzip();
        Self {
            text: text.into(),
            name: plain_name(name.unwrap_or(text)),
            unit: unit.map(str::to_owned),
        }
    }

    /// Whether `name` is this heading, with or without its unit, in any case and accents.
    pub fn is(&self, name: &str) -> bool {
        let letters = |text: &str| text.bytes().filter(|&byte| byte != b'_').collect::<Vec<u8>>();
        let is_plain = name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'));
        let wanted = if is_plain { letters(name) } else { letters(&plain_name(name)) };
        letters(&self.name) == wanted
            || self.unit.is_some() && letters(&plain_name(&self.text)) == wanted
    }
}

fn bracketed(text: &str) -> Option<(&str, &str)> {
    let (name, unit) = text.strip_suffix([')', ']'])?.rsplit_once(['(', '['])?;
    Dimension::any_has(unit).then(|| (name, unit.trim()))
}

/// The longest unit that ends the text after a separator: `knm_per_m` in `mxx_knm_per_m`.
fn suffixed(text: &str) -> Option<(&str, &str)> {
    let separators = text.match_indices([' ', '_', '-', ',', '\n']).filter(|&(at, _)| at > 0);
    let mut splits = separators.take(20).map(|(at, _)| (&text[..at], text[at + 1..].trim()));
    splits.find(|(_, unit)| {
        let first = unit.split([' ', '_']).next().unwrap_or_default().to_lowercase();
        Dimension::any_has(unit) && !SUBSCRIPTS.contains(&first.as_str())
    })
}

/// The text in lower case, without accents, its words joined by `_`: `Reação Z` is `reacao_z`.
pub fn plain_name(text: &str) -> String {
    let unaccented = |c: char| match c {
        'à'..='å' => Some('a'),
        'ç' => Some('c'),
        'è'..='ë' => Some('e'),
        'ì'..='ï' => Some('i'),
        'ñ' => Some('n'),
        'ò'..='ö' => Some('o'),
        'ù'..='ü' => Some('u'),
        '\u{300}'..='\u{36f}' => None,
        c => Some(c),
    };
    let letters: String = text.to_lowercase().chars().filter_map(unaccented).collect();
    let words = letters.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("_")
}
