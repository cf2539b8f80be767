//! The values that are read whole: words, numbers, points, sizes, outlines and series.

use base::{Point, plane};

use super::arcs;
use super::entry::Content;
use super::keys::{Kind, flattened};
use crate::measures::COORDINATE;
use crate::number::{DecimalMark, split_number};
use crate::problem::suggestion;
use crate::yaml::{Node, Value, same_word};
use crate::{Measure, Problem, limits};

const MAX_TEXT_LENGTH: usize = 500;
pub(super) const DIAMETER: Measure = COORDINATE.within(0.01, limits::EXTENT);

pub(super) fn read(node: &Node, kind: Kind) -> Result<Content, Problem> {
    let text = || node.text().map(str::trim).ok_or_else(|| expected(kind));
    Ok(match kind {
        Kind::Text if text()?.chars().count() > MAX_TEXT_LENGTH => {
            return Err(Problem::new(format!(
                "it is over the limit of {MAX_TEXT_LENGTH} characters"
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
        Kind::Code => Content::Code(text()?.parse().map_err(Problem::new)?),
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
    Problem::new(format!("expected {}", form(kind)))
}

pub(super) fn form(kind: Kind) -> String {
    match kind {
        Kind::Text | Kind::Code => "a text".into(),
        Kind::Flag => "true or false".into(),
        Kind::Count(minimum, maximum) if minimum == maximum => minimum.to_string(),
        Kind::Count(minimum, maximum) => format!("a whole number from {minimum} to {maximum}"),
        Kind::Quantity(measure) => format!("a number ({})", measure.range()),
        Kind::Choice(words) => words.join(", "),
        Kind::Point => "two numbers, [x, y]".into(),
        Kind::Size(_) => "a size, [along x, along y]".into(),
        Kind::Outline | Kind::Path => {
            "a list of corners, such as [[0, 0], [8, 0], [8, 6], [0, 6]]".into()
        }
        Kind::Series(_) => "a list of values, or {from, to, step}".into(),
        Kind::List(_) => "a list, with each item after a `-` or all within [ ]".into(),
        Kind::Record(keys) => {
            let names: Vec<_> = flattened(keys).iter().map(|key| key.name).collect();
            format!("`key: value` pairs ({})", names.join(", "))
        }
        Kind::Map(_) => "`name: value` pairs".into(),
        Kind::Either(_) | Kind::Anything => "another kind of value".into(),
    }
}

fn flag(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "true" | "yes" | "on" | "sim" => Some(true),
        "false" | "no" | "off" | "não" | "nao" => Some(false),
        _ => None,
    }
}

fn choice(text: &str, words: &[&'static str]) -> Result<&'static str, Problem> {
    words.iter().copied().find(|word| same_word(word, text)).ok_or_else(|| {
        Problem::new(format!("unknown option `{text}`"))
            .help(suggestion(text, words.iter().copied()))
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
            Problem::new(format!("expected two numbers and found {}", many.len()))
                .help("a decimal comma splits a number in two: write 0.25, or quote it as \"0,25\"")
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
                let problem = Problem::new("an arc needs a corner before it and after it");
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
            return Err(Problem::new(format!("its corners are over the limit of {maximum}")));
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
        return Err(Problem::new("an outline needs at least three different corners"));
    }
    if plane::area(&ring) < 0.0 {
        ring[1..].reverse();
    }
    Ok(ring)
}

fn series(node: &Node, measure: Measure) -> Result<Vec<f64>, Problem> {
    let too_many = || Problem::new(format!("it is over the limit of {} values", limits::SERIES));
    let pairs = match &*node.value {
        Value::List(items) if items.len() > limits::SERIES => return Err(too_many()),
        Value::List(items) if splits_a_number(items) => {
            let problem = Problem::new("some commas have a space after them and some do not");
            return Err(problem.help("a decimal comma splits a number in two: write 7.5, not 7,5"));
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
        steps if steps < 0.0 => Err(Problem::new("`to` is less than `from`")),
        steps if steps < 1.0 && to > from => {
            Err(Problem::new("`step` is longer than the whole range").help("check its unit"))
        }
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
