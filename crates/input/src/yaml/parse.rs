//! The only user of serde_yaml.
//!
//! serde_yaml gives neither places nor a number's spelling. So a first pass learns the document's
//! shape, and a second asks for every scalar as a string, which comes borrowed from the source.

use std::cell::Cell;
use std::collections::HashSet;
use std::fmt;
use std::ops::Range;

use base::{Phrase, phrase};
use serde::de;
use serde::de::{DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::node::{Node, Pair, Value};
use crate::{Problem, limits};

/// What each value costs of the budget for expanded aliases, beside the bytes of its text.
const VALUE_COST: usize = 64;

pub(crate) fn parse(text: &str) -> Result<Node, Problem> {
    refuse_deep_brackets(text)?;
    let budget = Cell::new(limits::YAML_VALUES * VALUE_COST);
    let document = || serde_yaml::Deserializer::from_str(text);
    let survey = Survey { depth: 0, budget: &budget };
    let shape = survey.deserialize(document()).map_err(|error| explain(&error, text))?;
    Reader { shape: &shape, text }.deserialize(document()).map_err(|error| explain(&error, text))
}

/// The scanner's time grows with the square of the depth, before any visitor can refuse it.
fn refuse_deep_brackets(text: &str) -> Result<(), Problem> {
    let mut depth = 0_usize;
    let mut closing = None;
    let mut last = b'\n';
    let mut bytes = text.bytes().enumerate();
    while let Some((at, byte)) = bytes.next() {
        match (closing, byte) {
            (Some(b'"'), b'\\') => drop(bytes.next()),
            (Some(end), _) => closing = Some(end).filter(|&end| end != byte),
            (None, b'"' | b'\'') if b"[{,:-'\n".contains(&last) => closing = Some(byte),
            (None, b'#') if text[..at].ends_with([' ', '\n']) => closing = Some(b'\n'),
            (None, b'[' | b'{') => depth += 1,
            (None, b']' | b'}') => depth = depth.saturating_sub(1),
            (None, _) => {}
        }
        last = if byte == b' ' { last } else { byte };
        // Brackets in unquoted names count too, hence the margin.
        if depth > 8 * limits::NESTING {
            return Err(Problem::new(too_deep()).at_span(Some(at..at + 1)));
        }
    }
    Ok(())
}

fn too_many() -> Phrase {
    phrase!(
        "with aliases expanded, the file is over the limit of {maximum} values",
        "com os aliases expandidos, o arquivo passa do limite de {maximum} valores",
        maximum = limits::YAML_VALUES
    )
}

fn too_deep() -> Phrase {
    phrase!(
        "lists and maps are nested past the limit of {maximum}",
        "listas e mapas estão aninhados além do limite de {maximum}",
        maximum = limits::NESTING
    )
}

fn explain(error: &serde_yaml::Error, text: &str) -> Problem {
    let at = error.location().map(|place| place.index().min(text.len()));
    let line_start = at.and_then(|at| Some(text.get(..at)?.rfind('\n').map_or(0, |end| end + 1)));
    let line = line_start.and_then(|start| text[start..].lines().next()).unwrap_or_default();
    let indent = &line[..line.len() - line.trim_start().len()];
    let message = error.to_string();
    let problem = if indent.contains('\t') {
        Problem::new(phrase!(
            "this line is indented with a tab",
            "esta linha está recuada com tabulação"
        ))
        .help(phrase!("indent with spaces", "recue com espaços"))
    } else if line.starts_with("```") {
        Problem::new(phrase!(
            "this is a Markdown fence, not YAML",
            "isto é uma cerca de Markdown, e não YAML"
        ))
        .help(phrase!("remove the lines of backticks", "apague as linhas de crases"))
    } else if message.contains("more than one document") {
        Problem::new(phrase!(
            "the file holds more than one YAML document",
            "o arquivo contém mais de um documento YAML"
        ))
        .help(phrase!("remove the second `---`", "apague o segundo `---`"))
    } else if message.contains("repetition limit") || message.contains(&too_many().to_string()) {
        Problem::new(too_many())
    } else if message.contains(&too_deep().to_string()) {
        Problem::new(too_deep())
    } else if message.contains("mapping values are not allowed") {
        Problem::new(phrase!(
            "a `key: value` cannot start here",
            "um par `chave: valor` não pode começar aqui"
        ))
        .help(phrase!(
            "check the indentation and the line above, or quote a text that holds `: `",
            "confira o recuo e a linha de cima, ou ponha entre aspas o texto que contém `: `"
        ))
    } else if message.contains("while parsing a flow") {
        Problem::new(phrase!("not valid YAML: {message}", "não é YAML válido: {message}")).help(
            phrase!(
                "a bracket or a comma is missing",
                "falta um colchete, uma chave ou uma vírgula"
            ),
        )
    } else if message.contains("while parsing a block") {
        Problem::new(phrase!("not valid YAML: {message}", "não é YAML válido: {message}"))
            .help(phrase!("check the indentation", "confira o recuo"))
    } else {
        Problem::new(phrase!("not valid YAML: {message}", "não é YAML válido: {message}"))
    };
    problem.at_span(at.map(|at| at..at + 1))
}

enum Shape {
    Empty,
    Scalar,
    List(Vec<Shape>),
    Map(Vec<Shape>),
}

#[derive(Clone, Copy)]
struct Survey<'a> {
    depth: usize,
    budget: &'a Cell<usize>,
}

impl Survey<'_> {
    fn spend<E: de::Error>(self, cost: usize) -> Result<(), E> {
        let left = self.budget.get().checked_sub(cost).ok_or_else(|| E::custom(too_many()))?;
        self.budget.set(left);
        Ok(())
    }

    fn inside<E: de::Error>(self) -> Result<Self, E> {
        let inner = Self { depth: self.depth + 1, ..self };
        if inner.depth > limits::NESTING { Err(E::custom(too_deep())) } else { Ok(inner) }
    }
}

impl<'de> DeserializeSeed<'de> for Survey<'_> {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        self.spend(VALUE_COST)?;
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_scalars {
    ($($method:ident($kind:ty)),*) => {
        $(fn $method<E: de::Error>(self, _: $kind) -> Result<Shape, E> {
            Ok(Shape::Scalar)
        })*
    };
}

impl<'de> Visitor<'de> for Survey<'_> {
    type Value = Shape;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value with no `!` tag")
    }

    visit_scalars!(visit_bool(bool), visit_f64(f64), visit_i64(i64), visit_u64(u64));
    visit_scalars!(visit_i128(i128), visit_u128(u128));

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Shape, E> {
        self.spend(text.len()).map(|()| Shape::Scalar)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Shape, E> {
        Ok(Shape::Empty)
    }

    fn visit_none<E: de::Error>(self) -> Result<Shape, E> {
        Ok(Shape::Empty)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Shape, A::Error> {
        let inner = self.inside()?;
        let items = std::iter::from_fn(|| list.next_element_seed(inner).transpose());
        items.collect::<Result<_, _>>().map(Shape::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Shape, A::Error> {
        let inner = self.inside()?;
        let values = std::iter::from_fn(|| map.next_entry_seed(inner, inner).transpose());
        values.map(|pair| Ok(pair?.1)).collect::<Result<_, _>>().map(Shape::Map)
    }
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    shape: &'a Shape,
    text: &'a str,
}

impl<'a> Reader<'a> {
    fn children(self) -> impl Iterator<Item = Reader<'a>> {
        let shapes = match self.shape {
            Shape::List(shapes) | Shape::Map(shapes) => shapes.as_slice(),
            Shape::Empty | Shape::Scalar => &[],
        };
        shapes.iter().map(move |shape| Self { shape, ..self })
    }

    fn span_of(self, part: &str) -> Option<Range<usize>> {
        let start = part.as_ptr().addr().checked_sub(self.text.as_ptr().addr())?;
        (start + part.len() <= self.text.len()).then(|| start..start + part.len())
    }
}

impl<'de> DeserializeSeed<'de> for Reader<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        match self.shape {
            Shape::Empty => {
                deserializer.deserialize_ignored_any(de::IgnoredAny).map(|_| Node::default())
            }
            Shape::Scalar => deserializer.deserialize_str(self),
            Shape::List(_) => deserializer.deserialize_seq(self),
            Shape::Map(_) => deserializer.deserialize_map(self),
        }
    }
}

impl<'de> Visitor<'de> for Reader<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a plain key")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        Ok(Node { span: self.span_of(text), ..Node::of_text(text) })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let items = self.children().filter_map(|item| list.next_element_seed(item).transpose());
        let items: Vec<Node> = items.collect::<Result<_, _>>()?;
        let mut spans = items.iter().filter_map(|item| item.span.clone());
        let span = spans.next().map(|first| {
            first.start..spans.next_back().map_or(first.end, |last| last.end.max(first.end))
        });
        Ok(Node { span, ..Node::new(Value::List(items)) })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let mut pairs = Vec::new();
        for value in self.children() {
            let key = Self { shape: &Shape::Scalar, ..self };
            if let Some((key, node)) = map.next_entry_seed(key, value)? {
                pairs.push(Pair {
                    key: key.text().unwrap_or_default().into(),
                    span: key.span,
                    node,
                });
            }
        }
        let span = pairs.first().and_then(|pair| pair.span.clone());
        Ok(Node { span, ..Node::new(Value::Map(merged(pairs))) })
    }
}

/// Replaces each `<<` by the pairs that it brings, where the map does not give them itself.
fn merged(pairs: Vec<Pair>) -> Vec<Pair> {
    let is_map = |node: &Node| matches!(*node.value, Value::Map(_));
    let is_merge = |pair: &Pair| {
        let maps = pair.node.items();
        pair.key == "<<" && (is_map(&pair.node) || !maps.is_empty() && maps.iter().all(is_map))
    };
    let (merges, mut own): (Vec<_>, Vec<_>) = pairs.into_iter().partition(is_merge);
    if !merges.is_empty() {
        let mut seen: HashSet<String> = own.iter().map(|pair| pair.key.clone()).collect();
        let maps = merges.iter().flat_map(|merge| merge.node.items().iter().chain([&merge.node]));
        own.extend(maps.flat_map(Node::pairs).filter(|p| seen.insert(p.key.clone())).cloned());
    }
    own
}
