use std::fmt;
use std::ops::Range;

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
    pub(crate) quote: Option<Box<Quote>>,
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
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }

    /// Names the key or the table's column at fault.
    #[must_use]
    pub fn at_key(self, key: impl Into<String>) -> Self {
        Self { key: key.into(), ..self }
    }

    /// Says what would mend it, in place of any earlier help.
    #[must_use]
    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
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
        Self { line: Some(line), quote: Some(quote.into()), ..self }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.key.is_empty() {
            write!(f, "{}: ", printable(&self.key))?;
        }
        f.write_str(&printable(&shortened(&self.message, 400)))?;
        self.help.iter().try_for_each(|help| write!(f, "; {}", printable(help)))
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

    fn write_problem(&self, f: &mut fmt::Formatter<'_>, problem: &Problem) -> fmt::Result {
        match (printable(&self.file).as_str(), problem.line) {
            ("", _) => write!(f, "{problem}")?,
            (file, Some(line)) => write!(f, "{file}, line {line}: {problem}")?,
            (file, None) => write!(f, "{file}: {problem}")?,
        }
        let (Some(line), Some(quote)) = (problem.line, &problem.quote) else { return Ok(()) };
        let [before, marked, after] =
            [&quote.before, &quote.marked, &quote.after].map(|part| printable(part));
        write!(f, "\n{line:>6} | {before}{marked}{after}")?;
        if !(before.is_empty() && marked.is_empty()) {
            let indent = before.chars().count();
            let carets = marked.chars().count().max(1);
            write!(f, "\n       | {}{}", " ".repeat(indent), "^".repeat(carets))?;
        }
        Ok(())
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.problems.len() > 1 {
            write!(f, "{} problems\n\n", self.problems.len())?;
        }
        for (index, problem) in self.problems.iter().take(MAX_SHOWN).enumerate() {
            f.write_str(if index > 0 { "\n\n" } else { "" })?;
            self.write_problem(f, problem)?;
        }
        match self.problems.len().saturating_sub(MAX_SHOWN) {
            0 => Ok(()),
            more => write!(f, "\n\nand {more} more"),
        }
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
    let known: Vec<&str> = known.into_iter().collect();
    let word = shortened(word, 60).to_lowercase();
    let likeness = |name: &&str| {
        let name = name.to_lowercase();
        let shares_a_part = word.len() > 2 && name.split('_').any(|part| part == word);
        let alike = strsim::normalized_damerau_levenshtein(&word, &name);
        if shares_a_part { alike.max(0.7) } else { alike }
    };
    let nearest = known.iter().rev().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    match nearest {
        Some(name) if likeness(name) >= 0.6 => format!("did you mean `{name}`?"),
        Some(_) => format!("use one of {}", shortened(&known.join(", "), 300)),
        None => "there are none".to_owned(),
    }
}
