use std::fmt;
use std::ops::Range;

use base::{Language, Phrase, phrase};

/// How many problems a message spells out.
const MAX_SHOWN: usize = 50;
/// How much of a long line is quoted to each side of the place.
const QUOTED_CHARACTERS: usize = 70;

/// One thing wrong with an input.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
#[non_exhaustive]
pub struct Problem {
    /// The key, as `--set` would name it, or a table's column. It may be empty.
    pub key: String,
    /// What is wrong, as a clause in lower case.
    pub message: String,
    /// What would mend it.
    pub help: Option<String>,
    /// Counted from 1. In a spreadsheet, the row.
    pub line: Option<usize>,
    pub(crate) span: Option<Range<usize>>,
    wording: Box<Wording>,
}

/// `message` and `help` in every language, the source's own words, and the sheet of a workbook that
/// has several.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
struct Wording {
    sheet: Option<String>,
    quote: Option<Quote>,
    message: Phrase,
    help: Option<Phrase>,
}

/// A source line, cut around the place of a problem.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Quote {
    pub before: String,
    pub marked: String,
    pub after: String,
}

impl Problem {
    /// A problem with no key, place or help yet.
    pub fn new(message: impl Into<Phrase>) -> Self {
        Self::default().saying(message.into())
    }

    /// Its message in every language.
    pub fn phrase(&self) -> Phrase {
        current(&self.message, Some(&self.wording.message))
    }

    /// Its help in every language.
    pub fn help_phrase(&self) -> Option<Phrase> {
        self.help.as_ref().map(|help| current(help, self.wording.help.as_ref()))
    }

    /// Another message, with the same key, place and help.
    #[must_use]
    pub fn saying(mut self, message: Phrase) -> Self {
        self.message = message.to_string();
        self.wording.message = message;
        self
    }

    /// This problem with the help of `other`, if that has any.
    #[must_use]
    pub fn helped_as(self, other: &Self) -> Self {
        other.help_phrase().into_iter().fold(self, Self::help)
    }

    /// Its key, message and help on one line. `Display` gives the English.
    pub fn text(&self, language: Language) -> String {
        let mut text = String::new();
        if !self.key.is_empty() {
            text += &format!("{}: ", self.key);
        }
        text += &shortened(self.phrase().text(language), 400);
        if let Some(help) = self.help_phrase() {
            text += &format!("; {}", help.text(language));
        }
        printable(&text)
    }

    /// Names the key or the table's column at fault.
    #[must_use]
    pub fn at_key(self, key: impl Into<String>) -> Self {
        Self { key: key.into(), ..self }
    }

    /// Says what would mend it, in place of any earlier help.
    #[must_use]
    pub fn help(mut self, help: impl Into<Phrase>) -> Self {
        let help = help.into();
        self.help = Some(help.to_string());
        self.wording.help = Some(help);
        self
    }

    /// Its message and help, at the place that `place` gives them.
    #[must_use]
    pub fn told_by(&self, place: impl FnOnce(Phrase) -> Self) -> Self {
        place(self.phrase()).helped_as(self)
    }

    /// Its key, message and help, to be quoted in another message.
    pub fn in_full(&self) -> Phrase {
        Phrase::worded(|language| self.text(language))
    }

    pub(crate) fn on_sheet(mut self, sheet: Option<&str>) -> Self {
        self.wording.sheet = self.wording.sheet.take().or(sheet.map(str::to_owned));
        self
    }

    pub(crate) fn at_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(crate) fn quoted(mut self, quote: Quote) -> Self {
        self.wording.quote = Some(quote);
        self
    }

    pub(crate) fn at_span(self, span: Option<Range<usize>>) -> Self {
        Self { span, ..self }
    }

    /// Finds the line of its span in `text`, and quotes it.
    pub(crate) fn quoting(self, text: &str) -> Self {
        let Some((before, rest)) = self.span.as_ref().and_then(|s| text.split_at_checked(s.start))
        else {
            return self;
        };
        let line = before.bytes().filter(|&byte| byte == b'\n').count() + 1;
        let before = before.rsplit('\n').next().unwrap_or_default();
        let rest = rest.lines().next().unwrap_or_default();
        let length = self.span.as_ref().map_or(0, Range::len);
        let (marked, after) = rest.split_at_checked(length).unwrap_or((rest, ""));
        let hidden = before.chars().count().saturating_sub(QUOTED_CHARACTERS);
        let dots = if hidden > 0 { "…" } else { "" };
        let quote = Quote {
            before: dots.chars().chain(before.chars().skip(hidden)).collect(),
            marked: shortened(marked, QUOTED_CHARACTERS),
            after: shortened(after, QUOTED_CHARACTERS),
        };
        self.at_line(line).quoted(quote)
    }
}

/// A caller may have rewritten the English, which then has no translation.
fn current(english: &str, worded: Option<&Phrase>) -> Phrase {
    let worded = worded.filter(|worded| worded.text(Language::English) == english);
    worded.cloned().unwrap_or_else(|| english.into())
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text(Language::English))
    }
}

impl std::error::Error for Problem {}

/// Everything that is wrong with one input. `Display` gives each problem with its source line.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct InputError {
    /// Empty for a floor built in Rust.
    pub file: String,
    /// In the file's order. `Display` spells out the first 50.
    pub problems: Vec<Problem>,
}

impl InputError {
    /// Lists the problems as they are, without looking up their source lines.
    pub fn new(file: impl fmt::Display, problems: impl IntoIterator<Item = Problem>) -> Self {
        Self { file: file.to_string(), problems: problems.into_iter().collect() }
    }

    /// Quotes the source lines of the problems that will be shown, in the file's order.
    pub(crate) fn in_text(file: &str, text: &str, mut problems: Vec<Problem>) -> Self {
        problems.sort_by_key(|problem| problem.span.as_ref().map(|span| span.start));
        // A value that an alias repeats is wrong once.
        problems.dedup_by(|a, b| a.span.is_some() && a.span == b.span && a.message == b.message);
        let quoted = |(index, problem): (usize, Problem)| {
            if index < MAX_SHOWN { problem.quoting(text) } else { problem }
        };
        Self::new(file, problems.into_iter().enumerate().map(quoted))
    }

    /// The first problem on one line, for a table's cell.
    pub fn summary(&self) -> String {
        self.problems.first().map(Problem::to_string).unwrap_or_default()
    }

    /// Each problem with its source line. `Display` gives the English.
    pub fn text(&self, language: Language) -> String {
        let count = self.problems.len();
        let heading = (count > 1).then(|| phrase!("{count} problems", "{count} problemas"));
        let more = count.saturating_sub(MAX_SHOWN);
        let ending = (more > 0).then(|| phrase!("and {more} more", "e mais {more}"));
        let worded = |phrase: Phrase| phrase.text(language).to_owned();
        let shown = self.problems.iter().take(MAX_SHOWN);
        let mut paragraphs: Vec<String> = heading.map(worded).into_iter().collect();
        paragraphs.extend(shown.map(|problem| self.paragraph(problem, language)));
        paragraphs.extend(ending.map(worded));
        paragraphs.join("\n\n")
    }

    /// As [`Self::text`], with one problem for each cause, and the keys of the others like it.
    pub fn by_cause(&self, language: Language) -> String {
        let cause = |problem: &Problem| {
            (problem.key.split('.').next().map(str::to_owned), problem.help.clone())
        };
        let mut groups: Vec<Vec<&Problem>> = Vec::new();
        for problem in &self.problems {
            match groups.iter_mut().find(|group| cause(group[0]) == cause(problem)) {
                Some(group) => group.push(problem),
                None => groups.push(vec![problem]),
            }
        }
        let told = |group: Vec<&Problem>| {
            let keys: Vec<&str> = group[1..].iter().map(|problem| problem.key.as_str()).collect();
            let count = keys.len();
            let keys = printable(&shortened(&keys.join(", "), 300));
            let likewise = phrase!("\nand {count} more like it: ", "\ne mais {count} como este: ");
            let likewise =
                if count > 0 { likewise.text(language).to_owned() + &keys } else { keys };
            self.paragraph(group[0], language) + &likewise
        };
        groups.into_iter().take(MAX_SHOWN).map(told).collect::<Vec<_>>().join("\n\n")
    }

    fn paragraph(&self, problem: &Problem, language: Language) -> String {
        let said = problem.text(language);
        let sheet = problem
            .wording
            .sheet
            .as_ref()
            .map(|name| phrase!("sheet", "planilha").join(" ", &name.into()));
        let line = problem.line.map(|line| phrase!("line {line}", "linha {line}"));
        let place =
            Phrase::listed([Some((&self.file).into()), sheet, line].into_iter().flatten(), ", ");
        let mut text = if self.file.is_empty() {
            said
        } else {
            format!("{}: {said}", printable(place.text(language)))
        };
        let (Some(line), Some(quote)) = (problem.line, &problem.wording.quote) else { return text };
        let [before, marked, after] =
            [&quote.before, &quote.marked, &quote.after].map(|part| printable(part));
        text += &format!("\n{line:>6} | {before}{marked}{after}");
        if !(before.is_empty() && marked.is_empty()) {
            let indent = before.chars().count();
            let carets = marked.chars().count().max(1);
            text += &format!("\n       | {}{}", " ".repeat(indent), "^".repeat(carets));
        }
        text
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text(Language::English))
    }
}

impl std::error::Error for InputError {}

/// The text on one line, with nothing that a terminal would act on.
pub fn printable(text: &str) -> String {
    let reorders = |c| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let shown = |c: char| match c {
        '\t' | '\n' | '\r' => ' ',
        c if c.is_control() || reorders(c) => char::REPLACEMENT_CHARACTER,
        c => c,
    };
    text.chars().map(shown).collect()
}

/// The text cut to so many characters, with `…` where it was longer.
pub fn shortened(text: &str, characters: usize) -> String {
    match text.char_indices().nth(characters) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// "did you mean …?" when one of `known` is near `word`, or else the list of them.
pub fn suggestion<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    suggest(word, known).to_string()
}

/// As [`suggestion`], in every language.
pub fn suggest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Phrase {
    let known: Vec<&str> = known.into_iter().collect();
    match nearest(word, known.iter().copied()) {
        Some(name) => phrase!("did you mean `{name}`?", "você quis dizer `{name}`?"),
        None if known.is_empty() => phrase!("there are none", "não há nenhum"),
        None => phrase!("use one of", "use um destes:")
            .join(" ", &shortened(&known.join(", "), 300).into()),
    }
}

/// The one of `known` that `word` is likely to be a misspelling of.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let known: Vec<&str> = known.into_iter().collect();
    let word = shortened(word, 60).to_lowercase();
    let likeness = |name: &&str| {
        let name = name.to_lowercase();
        let shares_a_part = word.len() > 2 && name.split('_').any(|part| part == word);
        let alike = strsim::normalized_damerau_levenshtein(&word, &name);
        if shares_a_part { alike.max(0.7) } else { alike }
    };
    let nearest = known.into_iter().rev().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    nearest.filter(|name| likeness(name) >= 0.6)
}
