use std::ops::{Index, Range};

use base::{Code, Phrase, Point, Stress, phrase};

use crate::{DefaultUsed, Problem};

/// A checked value in kN, m, kPa, radians or days. Index a record by key; a key that is absent or
/// wrong gives an entry with no value.
#[derive(Debug, Clone)]
pub struct Entry {
    pub(super) key: String,
    pub(super) span: Option<Range<usize>>,
    pub(super) content: Content,
    /// The text that stood in for a value that the file did not give.
    pub(super) default: Option<&'static str>,
}

#[derive(Debug, Clone)]
pub(super) enum Content {
    Absent,
    /// Given but refused: its problem is already listed.
    Wrong,
    Number(f64),
    Flag(bool),
    Text(String),
    Code(Code),
    Point(Point),
    Ring(Vec<Point>),
    Series(Vec<f64>),
    List(Vec<Entry>),
    Record(Vec<(&'static str, Entry)>),
    Map(Vec<(String, Entry)>),
}

static ABSENT: Entry =
    Entry { key: String::new(), span: None, content: Content::Absent, default: None };

impl Entry {
    /// Whether the file gives it, rightly or not.
    pub fn is_given(&self) -> bool {
        !matches!(self.content, Content::Absent) && self.default.is_none()
    }

    /// Whether it, or something in it, was refused.
    pub fn is_wrong(&self) -> bool {
        matches!(self.content, Content::Wrong) || self.children().any(Entry::is_wrong)
    }

    /// The value, unless it is absent, refused or of another kind.
    pub fn optional<T: FromEntry>(&self) -> Option<T> {
        T::from_entry(self)
    }

    /// The value of a required or defaulted key. Where that was refused, a placeholder (NaN for a
    /// number) lets reading go on to the file's other problems.
    pub fn value<T: FromEntry>(&self) -> T {
        self.optional().unwrap_or_else(T::placeholder)
    }

    /// A text, or a choice as its table spells it. Empty when there is none.
    pub fn word(&self) -> &str {
        if let Content::Text(text) = &self.content { text } else { "" }
    }

    /// A list's items.
    pub fn items(&self) -> &[Entry] {
        if let Content::List(items) = &self.content { items } else { &[] }
    }

    /// A map's keys and values.
    pub fn pairs(&self) -> &[(String, Entry)] {
        if let Content::Map(pairs) = &self.content { pairs } else { &[] }
    }

    /// A problem that points at this entry.
    pub fn problem(&self, message: impl Into<Phrase>) -> Problem {
        Problem::new(message).at_key(&self.key).at_span(self.span.clone())
    }

    /// Which of `keys` this record gives. More than one is a problem.
    pub fn one_of(
        &self,
        keys: &[&'static str],
        problems: &mut Vec<Problem>,
    ) -> Option<&'static str> {
        let mut given = keys.iter().copied().filter(|&key| self[key].is_given());
        let first = given.next()?;
        if let Some(second) = given.next() {
            let problem = self[second]
                .problem(phrase!("`{first}` is given too", "`{first}` também foi dado"));
            problems.push(problem.help(phrase!("keep one of them", "mantenha só um")));
        }
        Some(first)
    }

    /// Lists a problem for each of `keys` that this record lacks, since `user` needs it.
    pub fn require(
        &self,
        keys: &[&'static str],
        user: impl Into<Phrase>,
        problems: &mut Vec<Problem>,
    ) {
        let user = user.into();
        let missing = keys.iter().filter(|&&key| !self[key].is_given());
        problems.extend(missing.map(|key| {
            self.problem(phrase!("{user} needs `{key}`", "{user} precisa de `{key}`"; user))
        }));
    }

    /// The defaults that were filled in, with `*` for the items of a list.
    pub fn defaults(&self) -> Vec<DefaultUsed> {
        let mut used = Vec::new();
        self.collect_defaults("", &mut used);
        used
    }

    fn collect_defaults(&self, key: &str, used: &mut Vec<DefaultUsed>) {
        let inner = |step: &str| format!("{key}.{step}").trim_start_matches('.').to_owned();
        if let Content::Record(fields) = &self.content {
            let holding = |field: &Entry| field.default.is_some() || field.children().count() > 0;
            for (name, field) in fields.iter().filter(|(_, field)| holding(field)) {
                field.collect_defaults(&inner(name), used);
            }
        } else if let Content::List(items) = &self.content {
            items.iter().for_each(|item| item.collect_defaults(&inner("*"), used));
        } else if let Some(text) = self.default
            && used.iter().all(|known| known.key != key)
        {
            used.push(DefaultUsed::new(key, text));
        }
    }

    fn children(&self) -> impl Iterator<Item = &Entry> {
        let fields = if let Content::Record(fields) = &self.content { &fields[..] } else { &[] };
        let values = self.pairs().iter().map(|(_, value)| value);
        fields.iter().map(|(_, field)| field).chain(self.items()).chain(values)
    }
}

impl Index<&str> for Entry {
    type Output = Entry;

    fn index(&self, key: &str) -> &Entry {
        let Content::Record(fields) = &self.content else { return &ABSENT };
        fields.iter().find(|(name, _)| *name == key).map_or(&ABSENT, |(_, field)| field)
    }
}

/// What an [`Entry`] can be read as.
pub trait FromEntry: Sized {
    /// None unless the entry holds a value of this type.
    fn from_entry(entry: &Entry) -> Option<Self>;
    /// What stands in for a refused value, so that reading can go on.
    fn placeholder() -> Self;
}

macro_rules! from_entry {
    ($kind:ty, $variant:ident($inner:ident) => $value:expr, $placeholder:expr) => {
        impl FromEntry for $kind {
            fn from_entry(entry: &Entry) -> Option<Self> {
                if let Content::$variant($inner) = &entry.content { Some($value) } else { None }
            }

            fn placeholder() -> Self {
                $placeholder
            }
        }
    };
}

from_entry!(f64, Number(number) => *number, f64::NAN);
from_entry!(usize, Number(number) => *number as usize, 0);
from_entry!(Stress, Number(kpa) => Stress::from_kpa(*kpa), Stress::from_kpa(f64::NAN));
from_entry!(bool, Flag(flag) => *flag, false);
from_entry!(String, Text(text) => text.clone(), String::new());
from_entry!(Code, Code(code) => *code, Code::default());
from_entry!(Point, Point(point) => *point, Point::NAN);
from_entry!(Vec<Point>, Ring(ring) => ring.clone(), Vec::new());
from_entry!(Vec<f64>, Series(values) => values.clone(), Vec::new());
