use base::{Language, Phrase};

/// A phrase, a pair of English and Portuguese texts, or one text for both.
pub(crate) trait Words {
    fn phrase(self) -> Phrase;

    fn capitalised(self) -> Phrase
    where
        Self: Sized,
    {
        let phrase = self.phrase();
        let [english, portuguese] = [Language::English, Language::Portuguese].map(|language| {
            let mut letters = phrase.text(language).chars();
            letters
                .next()
                .into_iter()
                .flat_map(char::to_uppercase)
                .chain(letters)
                .collect::<String>()
        });
        Phrase::new(english, portuguese)
    }
}

impl Words for Phrase {
    fn phrase(self) -> Phrase {
        self
    }
}

impl Words for &Phrase {
    fn phrase(self) -> Phrase {
        self.clone()
    }
}

impl Words for (&str, &str) {
    fn phrase(self) -> Phrase {
        Phrase::new(self.0, self.1)
    }
}

impl Words for &str {
    fn phrase(self) -> Phrase {
        Phrase::verbatim(self)
    }
}

impl Words for &String {
    fn phrase(self) -> Phrase {
        Phrase::verbatim(self)
    }
}

impl Words for String {
    fn phrase(self) -> Phrase {
        Phrase::verbatim(self)
    }
}

/// A text made only of numbers and symbols, with the language's decimal mark.
pub(crate) fn decimal(text: &str, language: Language) -> String {
    if language != Language::Portuguese {
        return text.to_owned();
    }
    let is_digit_at = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    let is_mark = |at: usize| at > 0 && is_digit_at(at - 1) && is_digit_at(at + 1);
    text.char_indices().map(|(at, c)| if c == '.' && is_mark(at) { ',' } else { c }).collect()
}

/// With this many decimals, and no sign on a zero.
pub(crate) fn fixed(value: f64, decimals: usize) -> String {
    if value.is_infinite() {
        return if value > 0.0 { "∞" } else { "-∞" }.to_owned();
    }
    let text = format!("{value:.decimals$}");
    match text.strip_prefix('-') {
        Some(size) if size.bytes().all(|byte| matches!(byte, b'0' | b'.')) => size.to_owned(),
        _ => text,
    }
}

/// With at least this many significant digits, less trailing zeros.
pub(crate) fn significant(value: f64, digits: usize) -> String {
    let leading = if value.is_normal() { value.abs().log10().floor() as i32 + 1 } else { 1 };
    let text = fixed(value, (digits as i32 - leading).clamp(0, 8) as usize);
    if text.contains('.') {
        text.trim_end_matches('0').trim_end_matches('.').to_owned()
    } else {
        text
    }
}

/// A utilisation to two decimals. One over the limit never reads as 1.00.
pub(crate) fn rounded_up(utilisation: f64) -> f64 {
    if utilisation > 1.0 + 1e-9 { utilisation.max(1.01) } else { utilisation }
}

/// A variant that another crate has added, shown as itself so that it is never taken for another.
pub(crate) fn unworded(variant: impl std::fmt::Debug) -> Phrase {
    Phrase::verbatim(format!("{variant:?}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_as_an_engineer_writes_them() {
        assert_eq!(fixed(-0.04, 1), "0.0");
        assert_eq!(fixed(rounded_up(1.002), 2), "1.01");
        assert_eq!(significant(0.012_345, 3), "0.0123");
        assert_eq!(significant(26_071.6, 3), "26072");
        assert_eq!(decimal("0.13 × (1.5; 2) kN.m", Language::Portuguese), "0,13 × (1,5; 2) kN.m");
    }
}
