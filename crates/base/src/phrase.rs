use std::fmt;

/// A language that results are printed in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Language {
    /// The language of the JSON too.
    #[default]
    English,
    /// Brazilian Portuguese.
    Portuguese,
}

/// A finding worded in every language. JSON and `Display` give the English.
#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord, Default)]
pub struct Phrase {
    english: String,
    portuguese: String,
}

/// A [`Phrase`] from an English and a Portuguese format string, which share the named arguments.
///
/// Decimal numbers in the Portuguese get a comma, so a clause such as 13.3 belongs elsewhere.
/// The variables named after a `;` are phrases themselves, and follow the language.
#[macro_export]
macro_rules! phrase {
    ($english:literal, $portuguese:literal $(, $name:ident = $value:expr)* ; $($part:ident),+) => {
        $crate::Phrase::new(
            {
                $(let $part = $part.text($crate::Language::English);)+
                format!($english $(, $name = $value)*)
            },
            {
                $(let $part = $part.text($crate::Language::Portuguese);)+
                format!($portuguese $(, $name = $value)*)
            },
        )
    };
    ($english:literal, $portuguese:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::Phrase::new(
            format!($english $(, $name = $value)*),
            format!($portuguese $(, $name = $value)*),
        )
    };
}

impl Phrase {
    /// Decimal numbers in the Portuguese get a comma.
    pub fn new(english: impl Into<String>, portuguese: impl AsRef<str>) -> Self {
        Self { english: english.into(), portuguese: with_decimal_commas(portuguese.as_ref()) }
    }

    /// Text that reads the same in every language, such as a user's name for an item.
    pub fn verbatim(text: impl Into<String>) -> Self {
        let english = text.into();
        Self { portuguese: english.clone(), english }
    }

    /// Its wording in one language.
    pub fn text(&self, language: Language) -> &str {
        match language {
            Language::English => &self.english,
            Language::Portuguese => &self.portuguese,
        }
    }

    /// This phrase, then `separator`, then `other`.
    pub fn join(&self, separator: &str, other: &Phrase) -> Self {
        Self {
            english: format!("{}{separator}{}", self.english, other.english),
            portuguese: format!("{}{separator}{}", self.portuguese, other.portuguese),
        }
    }

    /// Worded in each language by `wording`, for a sentence that holds other phrases.
    pub fn worded(wording: impl Fn(Language) -> String) -> Self {
        Self { english: wording(Language::English), portuguese: wording(Language::Portuguese) }
    }

    /// The phrases with `separator` between them.
    pub fn listed(phrases: impl IntoIterator<Item = Phrase>, separator: &str) -> Self {
        let phrases: Vec<Phrase> = phrases.into_iter().collect();
        Self::worded(|language| {
            phrases.iter().map(|phrase| phrase.text(language)).collect::<Vec<_>>().join(separator)
        })
    }

    /// This phrase, led by the name of the item that it is about.
    pub fn about(&self, item: &str) -> Self {
        Self::verbatim(item).join(": ", self)
    }
}

impl<Text: Into<String>> From<Text> for Phrase {
    fn from(text: Text) -> Self {
        Self::verbatim(text)
    }
}

/// What stands between backticks is quoted from a file, and stays as it is.
fn with_decimal_commas(text: &str) -> String {
    let parts = text.split_inclusive('`').zip([false, true].into_iter().cycle());
    parts.map(|(part, is_quoted)| if is_quoted { part.into() } else { commas_in(part) }).collect()
}

/// Rewrites only words that are plain decimals: `P1.2`, `19.5.3` and `key=0.5` stay.
fn commas_in(text: &str) -> String {
    let digits = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
    let ends_word = |c: char| !(c.is_alphanumeric() || matches!(c, '.' | '=' | '_'));
    text.split_inclusive(ends_word)
        .map(|word| match word.trim_end_matches(ends_word).trim_end_matches('.').split_once('.') {
            Some((whole, fraction)) if digits(whole) && digits(fraction) => {
                word.replacen('.', ",", 1)
            }
            _ => word.to_owned(),
        })
        .collect()
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.english)
    }
}

impl serde::Serialize for Phrase {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.english)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn portuguese_takes_commas_in_numbers_only() {
        let said = phrase!("{x}", "P1.2 (19.5.3): {x} mm, 0.5.", x = 2.5);
        assert_eq!(said.text(Language::Portuguese), "P1.2 (19.5.3): 2,5 mm, 0,5.");
        assert_eq!(phrase!("", "`1.950` ou 1.5").text(Language::Portuguese), "`1.950` ou 1,5");
    }
}
