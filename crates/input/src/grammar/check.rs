//! Reading a YAML tree against tables of keys, with every problem listed.

use std::collections::HashSet;
use std::ops::Range;

use base::{Phrase, phrase};

use super::entry::{Content, Entry};
use super::keys::{Key, Kind, Need, flattened};
use super::leaves;
use crate::problem::suggest;
use crate::yaml::{Node, Pair, Value, same_word};
use crate::{Problem, limits};

pub(crate) fn check(root: &Node, keys: &'static [Key]) -> (Entry, Vec<Problem>) {
    let mut problems = Vec::new();
    let entry = read(root, Kind::Record(keys), Place::default(), &mut problems);
    (entry, problems)
}

#[derive(Clone, Default)]
struct Place {
    key: String,
    span: Option<Range<usize>>,
}

impl Place {
    fn inner(&self, step: &str, span: Option<Range<usize>>) -> Self {
        let key =
            if self.key.is_empty() { step.to_owned() } else { format!("{}.{step}", self.key) };
        Self { key, span }
    }

    /// A single value is pointed at itself, and a list or a map at its key.
    fn of_value(&self, pair: &Pair) -> Self {
        let own = pair.node.text().and(pair.node.span.clone());
        self.inner(&pair.key, own.or(pair.span.clone()))
    }

    fn locate(&self, problem: Problem) -> Problem {
        let span = problem.span.clone().or(self.span.clone());
        problem.at_key(&self.key).at_span(span)
    }

    fn holding(self, content: Content) -> Entry {
        Entry { key: self.key, span: self.span, content, default: None }
    }
}

fn read(node: &Node, kind: Kind, place: Place, problems: &mut Vec<Problem>) -> Entry {
    let content = match (kind, &*node.value) {
        (Kind::Record(keys), Value::Map(pairs)) => Ok(record(pairs, keys, &place, problems)),
        (Kind::Map(kind), Value::Map(pairs)) => Ok(map(pairs, *kind, &place, problems)),
        (Kind::List(kind), Value::List(items)) => list(items, *kind, &place, problems),
        (Kind::Either(kinds), _) => return either(node, kinds, place, problems),
        // `leaves::read` names every kind, and refuses a value of the wrong form.
        _ => leaves::read(node, kind),
    };
    let content = content.unwrap_or_else(|problem| {
        problems.push(place.locate(problem));
        Content::Wrong
    });
    place.holding(content)
}

fn record(
    pairs: &[Pair],
    keys: &'static [Key],
    place: &Place,
    problems: &mut Vec<Problem>,
) -> Content {
    let keys = flattened(keys);
    let mut given: Vec<Option<&Pair>> = vec![None; keys.len()];
    let mut hints = Vec::new();
    for pair in pairs {
        let problem = match keys.iter().position(|key| same_word(key.name, &pair.key)) {
            Some(index) if given[index].is_none() => {
                given[index] = Some(pair);
                continue;
            }
            Some(_) => repeated_key(pair),
            None if place.key.is_empty() && pair.key.starts_with("x-") => continue,
            None => unknown_key(pair, &keys, problems.len()),
        };
        hints.extend(problem.help.clone());
        problems.push(place.inner(&pair.key, pair.span.clone()).locate(problem));
    }
    let field = |(key, pair): (&&Key, Option<&Pair>)| {
        let absent = || place.inner(key.name, place.span.clone());
        let entry = match (pair.filter(|pair| !pair.node.is_empty()), key.need) {
            (Some(pair), _) => read(&pair.node, key.kind, place.of_value(pair), problems),
            (None, Need::Default(text)) => Entry {
                default: Some(text),
                ..read(&Node::of_text(text), key.kind, absent(), problems)
            },
            (None, Need::Section) => {
                let empty = Node::new(Value::Map(Vec::new()));
                Entry { default: Some("{}"), ..read(&empty, key.kind, absent(), problems) }
            }
            // A misspelt key is not missing as well.
            (None, _) if hints.contains(&format!("did you mean `{}`?", key.name)) => {
                absent().holding(Content::Wrong)
            }
            (None, Need::Required) => {
                let missing =
                    Problem::new(phrase!("`{key}` is missing", "falta `{key}`", key = key.name));
                problems.push(place.locate(missing.help(wanted(key))));
                absent().holding(Content::Wrong)
            }
            (None, Need::Optional | Need::Included) => absent().holding(Content::Absent),
        };
        (key.name, entry)
    };
    Content::Record(keys.iter().zip(given).map(field).collect())
}

/// A key's description is in English alone, so the Portuguese gives the form of its value.
fn wanted(key: &Key) -> Phrase {
    let mut letters = key.about.trim_end_matches('.').chars();
    let first = letters.next().unwrap_or_default().to_lowercase();
    let form = leaves::form(key.kind);
    let form = form.text(base::Language::Portuguese);
    Phrase::new(format!("give {first}{}", letters.as_str()), format!("informe {form}"))
}

fn repeated_key(pair: &Pair) -> Problem {
    Problem::new(phrase!(
        "duplicate key: `{key}` is given twice",
        "chave repetida: `{key}` aparece duas vezes",
        key = pair.key
    ))
    .help(phrase!("keep one of them", "mantenha só uma"))
}

fn unknown_key(pair: &Pair, keys: &[&Key], problems_so_far: usize) -> Problem {
    let unknown =
        Problem::new(phrase!("unknown key `{key}`", "a chave `{key}` não existe", key = pair.key));
    if pair.node.is_empty() && pair.key.starts_with(|c: char| c.is_ascii_digit()) {
        Problem::new(phrase!(
            "a decimal comma within braces splits the number in two",
            "dentro de chaves, a vírgula decimal parte o número em dois"
        ))
        .help(phrase!(
            "write a decimal point, or quote the value: \"1,5\"",
            "use ponto decimal, ou ponha o valor entre aspas: \"1,5\""
        ))
    } else if pair.node.is_empty() && pair.key.contains(':') {
        unknown
            .help(phrase!("put a space after the colon", "ponha um espaço depois dos dois-pontos"))
    } else if problems_so_far > limits::SERIES {
        unknown
    } else {
        unknown.help(suggest(&pair.key, keys.iter().map(|key| key.name)))
    }
}

fn map(pairs: &[Pair], kind: Kind, place: &Place, problems: &mut Vec<Problem>) -> Content {
    let mut seen = HashSet::new();
    let mut entries = Vec::new();
    for pair in pairs {
        if !seen.insert(&pair.key) {
            problems.push(place.of_value(pair).locate(repeated_key(pair)));
        } else if !pair.node.is_empty() {
            entries
                .push((pair.key.clone(), read(&pair.node, kind, place.of_value(pair), problems)));
        } else if pair.span.is_some() {
            let problem = Problem::new(phrase!("it has no value", "está sem valor")).help(phrase!(
                "within braces, write a decimal point",
                "dentro de chaves, use ponto decimal"
            ));
            problems.push(place.of_value(pair).locate(problem));
        }
    }
    Content::Map(entries)
}

fn list(
    items: &[Node],
    kind: Kind,
    place: &Place,
    problems: &mut Vec<Problem>,
) -> Result<Content, Problem> {
    if items.len() > limits::ITEMS {
        let count = items.len();
        let maximum = limits::ITEMS;
        return Err(Problem::new(phrase!(
            "{count} items are over the limit of {maximum}",
            "{count} itens passam do limite de {maximum}"
        )));
    }
    let item = |(index, item): (usize, &Node)| {
        read(item, kind, place.inner(&item.label(index), item.span.clone()), problems)
    };
    Ok(Content::List(items.iter().enumerate().map(item).collect()))
}

/// Takes the first kind that fits. Failing that, reports on the last that has the value's form.
fn either(node: &Node, kinds: &[Kind], place: Place, problems: &mut Vec<Problem>) -> Entry {
    let has_form = |kind: &&Kind| match kind {
        Kind::Record(_) | Kind::Map(_) => matches!(*node.value, Value::Map(_)),
        Kind::List(_) | Kind::Point | Kind::Outline | Kind::Path => {
            matches!(*node.value, Value::List(_))
        }
        Kind::Size(_) | Kind::Series(_) | Kind::Either(_) | Kind::Anything => true,
        Kind::Text
        | Kind::Flag
        | Kind::Count(..)
        | Kind::Quantity(_)
        | Kind::Choice(_)
        | Kind::Code => node.text().is_some(),
    };
    let wrong_form = place.locate(leaves::expected(Kind::Anything));
    let mut entry = place.clone().holding(Content::Wrong);
    let mut found = vec![wrong_form];
    for &kind in kinds.iter().filter(has_form) {
        found.clear();
        entry = read(node, kind, place.clone(), &mut found);
        if found.is_empty() {
            break;
        }
    }
    if matches!(entry.content, Content::Wrong) {
        let forms = kinds.iter().map(|&kind| leaves::form(kind));
        let forms =
            forms.reduce(|all, next| phrase!("{all}, or {next}", "{all}, ou {next}"; all, next));
        let forms = forms.unwrap_or_default();
        for problem in found.iter_mut().filter(|problem| problem.help.is_none()) {
            *problem = problem.clone().help(phrase!("give {forms}", "informe {forms}"; forms));
        }
    }
    problems.append(&mut found);
    entry
}
