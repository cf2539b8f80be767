//! The values that are read whole: words, numbers, points, sizes, outlines and series.

use base::{Phrase, Point, phrase, plane};

use super::arcs;
use super::entry::Content;
use super::keys::{Kind, flattened};
use crate::measures::COORDINATE;
use crate::number::{DecimalMark, split_number};
use crate::problem::suggest;
use crate::yaml::{Node, Value, same_word};
use crate::{Measure, Problem, limits};

const MAX_TEXT_LENGTH: usize = 500;
pub(super) const DIAMETER: Measure = COORDINATE.within(0.01, limits::EXTENT);

pub(super) fn read(node: &Node, kind: Kind) -> Result<Content, Problem> {
    let text = || node.text().map(str::trim).ok_or_else(|| expected(kind));
    Ok(match kind {
        Kind::Text if text()?.chars().count() > MAX_TEXT_LENGTH => {
            return Err(Problem::new(phrase!(
                "it is over the limit of {MAX_TEXT_LENGTH} characters",
                "passa do limite de {MAX_TEXT_LENGTH} caracteres"
            )));
        }
        Kind::Text => Content::Text(text()?.to_owned()),
        Kind::Flag => Content::Flag(flag(text()?).ok_or_else(|| expected(kind))?),
        Kind::Count(minimum, maximum) => match split_number(text()?, DecimalMark::Point) {
            Ok((n, "")) if n.fract() == 0.0 && (minimum as f64..=maximum as f64).contains(&n) => {
                Content::Number(n)
            }
            _ => return Err(expected(kind)),
        },
        Kind::Quantity(measure) => Content::Number(quantity(node, measure)?),
        Kind::Choice(words) => Content::Text(choice(text()?, words)?.to_owned()),
        Kind::Code => Content::Code(code(text()?)?),
        Kind::Point => Content::Point(pair(node, COORDINATE)?),
        Kind::Size(measure) => Content::Point(size(node, measure)?),
        Kind::Outline => Content::Ring(ring(node)?),
        Kind::Path => Content::Ring(corners(node)?),
        Kind::Series(measure) => Content::Series(series(node, measure)?),
        Kind::Anything => Content::Absent,
        Kind::List(_) | Kind::Record(_) | Kind::Map(_) | Kind::Either(_) => {
            return Err(expected(kind));
        }
    })
}

pub(super) fn expected(kind: Kind) -> Problem {
    let form = form(kind);
    Problem::new(phrase!("expected {form}", "esperava-se {form}"; form))
}

pub(super) fn form(kind: Kind) -> Phrase {
    match kind {
        Kind::Text | Kind::Code => phrase!("a text", "um texto"),
        Kind::Flag => phrase!("true or false", "true ou false"),
        Kind::Count(minimum, maximum) if minimum == maximum => minimum.to_string().into(),
        Kind::Count(minimum, maximum) => phrase!(
            "a whole number from {minimum} to {maximum}",
            "um número inteiro de {minimum} a {maximum}"
        ),
        Kind::Quantity(measure) => {
            let range = measure.range();
            phrase!("a number ({range})", "um número ({range})"; range)
        }
        Kind::Choice(words) => words.join(", ").into(),
        Kind::Point => phrase!("two numbers, [x, y]", "dois números, [x, y]"),
        Kind::Size(_) => phrase!("a size, [along x, along y]", "uma dimensão, [em x, em y]"),
        Kind::Outline | Kind::Path => {
            phrase!(
                "a list of corners, such as [[0, 0], [8, 0], [8, 6], [0, 6]]",
                "uma lista de vértices, como [[0, 0], [8, 0], [8, 6], [0, 6]]"
            )
        }
        Kind::Series(_) => Phrase::new(
            "a list of values, or {from, to, step}",
            "uma lista de valores, ou {from, to, step}",
        ),
        Kind::List(_) => phrase!(
            "a list, with each item after a `-` or all within [ ]",
            "uma lista, com cada item depois de um `-` ou todos entre [ ]"
        ),
        Kind::Record(keys) => {
            let names: Vec<_> = flattened(keys).iter().map(|key| key.name).collect();
            phrase!(
                "`key: value` pairs ({names})",
                "pares `chave: valor` ({names})",
                names = names.join(", ")
            )
        }
        Kind::Map(_) => phrase!("`name: value` pairs", "pares `nome: valor`"),
        Kind::Either(_) | Kind::Anything => phrase!("another kind of value", "outro tipo de valor"),
    }
}

fn flag(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "true" | "yes" | "on" | "sim" => Some(true),
        "false" | "no" | "off" | "não" | "nao" => Some(false),
        _ => None,
    }
}

fn code(text: &str) -> Result<base::Code, Problem> {
    text.parse().map_err(|_| {
        let names: Vec<_> = base::Code::ALL.iter().map(|code| code.name()).collect();
        let names = names.join(", ");
        Problem::new(phrase!("unknown code `{text}`", "a norma `{text}` não é conhecida"))
            .help(phrase!("use one of {names}", "use uma destas: {names}"))
    })
}

fn choice(text: &str, words: &[&'static str]) -> Result<&'static str, Problem> {
    words.iter().copied().find(|word| same_word(word, text)).ok_or_else(|| {
        Problem::new(phrase!("unknown option `{text}`", "a opção `{text}` não existe"))
            .help(suggest(text, words.iter().copied()))
    })
}

fn quantity(node: &Node, measure: Measure) -> Result<f64, Problem> {
    let text = node.text().ok_or_else(|| expected(Kind::Quantity(measure)));
    text.and_then(|text| measure.parse(text)).map_err(|problem| problem.at_span(node.span.clone()))
}

fn pair(node: &Node, measure: Measure) -> Result<Point, Problem> {
    let problem = match node.items() {
        [x, y] => return Ok(Point::new(quantity(x, measure)?, quantity(y, measure)?)),
        many @ ([_, _, _] | [_, _, _, _]) if many.iter().all(|item| item.text().is_some()) => {
            Problem::new(phrase!(
                "expected two numbers and found {count}",
                "esperavam-se dois números, e há {count}",
                count = many.len()
            ))
            .help(phrase!(
                "a decimal comma splits a number in two: write 0.25, or quote it as \"0,25\"",
                "a vírgula decimal parte o número em dois: escreva `0.25`, ou \"0,25\" entre aspas"
            ))
        }
        _ => expected(Kind::Point),
    };
    Err(problem.at_span(node.span.clone()))
}

fn size(node: &Node, measure: Measure) -> Result<Point, Problem> {
    let Some(text) = node.text() else { return pair(node, measure) };
    let Some((first, second)) = text.split_once(['x', 'X', '×']) else {
        return measure.parse(text).map(Point::splat);
    };
    // In `40x60 cm` the unit serves both sides.
    let unit = |side| split_number(side, DecimalMark::Either).map(|(_, unit)| unit);
    let shared = if unit(first)?.is_empty() { unit(second)? } else { "" };
    Ok(Point::new(measure.parse(&format!("{} {shared}", first.trim()))?, measure.parse(second)?))
}

/// Arcs become chords. A circle, or a list that ends with an arc, returns to its first corner.
fn corners(node: &Node) -> Result<Vec<Point>, Problem> {
    let has_keys =
        |node: &Node, count| matches!(&*node.value, Value::Map(pairs) if pairs.len() == count);
    if let Some((centre, diameter)) = node.get("centre").zip(node.get("diameter"))
        && has_keys(node, 2)
    {
        let mut corners = arcs::circle(pair(centre, COORDINATE)?, quantity(diameter, DIAMETER)?)?;
        corners.push(corners[0]);
        return Ok(corners);
    }
    let items = node.items();
    if items.first().is_none_or(|corner| corner.text().is_some()) {
        return Err(expected(Kind::Outline));
    }
    let mut corners = Vec::new();
    for (place, item) in items.iter().enumerate() {
        if let Some(through) = item.get("through").filter(|_| has_keys(item, 1)) {
            let next = items.get(place + 1).unwrap_or(&items[0]);
            let Some(&from) = corners.last().filter(|_| next.get("through").is_none()) else {
                let problem = Problem::new(phrase!(
                    "an arc needs a corner before it and after it",
                    "um arco precisa de um vértice antes e outro depois"
                ));
                return Err(problem.at_span(item.span.clone()));
            };
            let to = pair(next, COORDINATE)?;
            let arc = arcs::arc(from, pair(through, COORDINATE)?, to);
            corners.extend(arc.map_err(|problem| problem.at_span(item.span.clone()))?);
            corners.extend((place + 1 == items.len()).then_some(to));
        } else {
            corners.push(pair(item, COORDINATE)?);
        }
        if corners.len() > limits::VERTICES {
            let maximum = limits::VERTICES;
            return Err(Problem::new(phrase!(
                "its corners are over the limit of {maximum}",
                "os vértices passam do limite de {maximum}"
            )));
        }
    }
    Ok(corners)
}

fn ring(node: &Node) -> Result<Vec<Point>, Problem> {
    let mut ring = corners(node)?;
    let same = |a: Point, b: Point| a.distance(b) < 1e-6;
    ring.dedup_by(|a, b| same(*a, *b));
    while ring.len() > 1 && same(ring[0], ring[ring.len() - 1]) {
        ring.pop();
    }
    if ring.len() < 3 {
        return Err(Problem::new(phrase!(
            "an outline needs at least three different corners",
            "um contorno precisa de pelo menos três vértices diferentes"
        )));
    }
    if plane::area(&ring) < 0.0 {
        ring[1..].reverse();
    }
    Ok(ring)
}

fn series(node: &Node, measure: Measure) -> Result<Vec<f64>, Problem> {
    let too_many = || {
        Problem::new(phrase!(
            "it is over the limit of {maximum} values",
            "passa do limite de {maximum} valores",
            maximum = limits::SERIES
        ))
    };
    let pairs = match &*node.value {
        Value::List(items) if items.len() > limits::SERIES => return Err(too_many()),
        Value::List(items) if splits_a_number(items) => {
            let problem = Problem::new(phrase!(
                "some commas have a space after them and some do not",
                "algumas vírgulas são seguidas de espaço, e outras não"
            ));
            return Err(problem.help(phrase!(
                "a decimal comma splits a number in two: write 7.5, not 7,5",
                "a vírgula decimal parte o número em dois: escreva `7.5`, e não 7,5"
            )));
        }
        Value::List(items) => return items.iter().map(|item| quantity(item, measure)).collect(),
        Value::Map(pairs) => pairs,
        Value::Empty | Value::Text(_) => return Ok(vec![quantity(node, measure)?]),
    };
    let [Some(from), Some(to), Some(step)] = ["from", "to", "step"].map(|key| node.get(key)) else {
        return Err(expected(Kind::Series(measure)));
    };
    if pairs.len() != 3 {
        return Err(expected(Kind::Series(measure)));
    }
    let from = quantity(from, measure)?;
    let to = quantity(to, measure)?;
    let step = quantity(step, measure.within(1e-6, 1e6))?;
    match ((to - from) / step + 1e-6).floor() {
        steps if steps < 0.0 => {
            Err(Problem::new(phrase!("`to` is less than `from`", "`to` é menor que `from`")))
        }
        steps if steps < 1.0 && to > from => Err(Problem::new(phrase!(
            "`step` is longer than the whole range",
            "`step` é maior que o intervalo inteiro"
        ))
        .help(phrase!("check its unit", "confira a unidade"))),
        steps if steps >= limits::SERIES as f64 => Err(too_many()),
        // Rounding keeps 0.2 + 3 × 0.02 equal to a 0.26 that is written out.
        steps => Ok((0..=steps as u32)
            .map(|n| ((from + f64::from(n) * step) * 1e9).round() / 1e9)
            .collect()),
    }
}

/// Whether a list is spaced as `[0, 7,5, 15]` is.
fn splits_a_number(items: &[Node]) -> bool {
    let gap = |pair: &[Node]| pair[1].span.as_ref()?.start.checked_sub(pair[0].span.as_ref()?.end);
    let is_whole = |item: &Node| item.text().is_some_and(|text| text.parse::<i64>().is_ok());
    items.windows(2).any(|pair| gap(pair) == Some(1) && is_whole(&pair[0]))
        && items.windows(2).any(|pair| gap(pair) > Some(1))
}
