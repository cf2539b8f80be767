//! Finding and replacing values by a dotted key, such as `columns.P7.size`.

use std::ops::Range;
use std::sync::Arc;

use base::phrase;

use super::node::{Node, Pair, Value, same_word};
use crate::problem::suggest;
use crate::{Problem, limits};

/// Ways of giving one section: setting one of them removes the others.
const RIVALS: [&[&str]; 3] =
    [&["size", "diameter", "l_shape", "outline"], &["drop", "capital"], &["thickness", "depth"]];

impl Node {
    /// The node at `key`, or else the nearest one on the way there, and whether it is the former.
    pub fn find(&self, key: &str) -> (&Node, Option<Range<usize>>, bool) {
        if key.is_empty() {
            return (self, self.span.clone(), true);
        }
        let (step, rest) = first_step(key);
        let next = match self.pairs().iter().find(|pair| same_word(&pair.key, step)) {
            Some(pair) => Some((&pair.node, rest, pair.span.clone())),
            None => {
                item_at(self.items(), key).map(|(index, rest)| (&self.items()[index], rest, None))
            }
        };
        let Some((child, rest, key_span)) = next else { return (self, self.span.clone(), false) };
        let (node, span, whole) = child.find(rest);
        (node, span.or(key_span), whole)
    }

    /// Puts `new` at `key`, making the maps on the way. An empty `new` removes what is there.
    pub fn set(&mut self, key: &str, new: &Node) -> Result<(), Problem> {
        if key.split('.').count() > limits::NESTING || key.split('.').any(str::is_empty) {
            return Err(Problem::new(phrase!("this is not a key", "isto não é uma chave"))
                .help(phrase!("write one like slab.thickness", "escreva-a como slab.thickness")));
        }
        self.set_within("", key, new)
    }

    fn set_within(&mut self, parent: &str, key: &str, new: &Node) -> Result<(), Problem> {
        if key.is_empty() {
            *self = new.clone();
            return Ok(());
        }
        let (step, rest) = first_step(key);
        let value = Arc::make_mut(&mut self.value);
        if matches!(value, Value::Empty) {
            let is_list = step == "*" || step == "+";
            *value = if is_list { Value::List(Vec::new()) } else { Value::Map(Vec::new()) };
        }
        match value {
            Value::List(items) => set_in_list(items, parent, key, new),
            Value::Map(pairs) => {
                if rest.is_empty() && !new.is_empty() {
                    remove_rivals(pairs, parent, step);
                }
                let found = pairs.iter().position(|pair| same_word(&pair.key, step));
                let index = found.unwrap_or_else(|| {
                    pairs.push(Pair { key: step.to_owned(), span: None, node: Node::default() });
                    pairs.len() - 1
                });
                if rest.is_empty() {
                    pairs[index].span = None;
                }
                pairs[index].node.set_within(step, rest, new)
            }
            Value::Empty | Value::Text(_) => Err(Problem::new(phrase!(
                "`{parent}` is a single value, with no `{step}` in it",
                "`{parent}` é um valor simples, e não contém `{step}`"
            ))),
        }
    }

    /// Forgets the places, for a value that does not come from the file.
    pub fn unplaced(mut self) -> Self {
        let forget = |node: &mut Node| *node = std::mem::take(node).unplaced();
        match Arc::make_mut(&mut self.value) {
            Value::List(items) => items.iter_mut().for_each(forget),
            Value::Map(pairs) => pairs.iter_mut().for_each(|pair| {
                pair.span = None;
                forget(&mut pair.node);
            }),
            Value::Empty | Value::Text(_) => {}
        }
        Self { span: None, ..self }
    }
}

fn set_in_list(items: &mut Vec<Node>, list: &str, key: &str, new: &Node) -> Result<(), Problem> {
    match (first_step(key), item_at(items, key)) {
        (_, Some((index, ""))) if new.is_empty() => drop(items.remove(index)),
        (_, Some((index, rest))) => items[index].set_within(list, rest, new)?,
        (("*", _), _) if items.is_empty() => {
            return Err(Problem::new(phrase!("`{list}` has no items", "`{list}` não tem itens")));
        }
        (("*", rest), _) => {
            items.iter_mut().try_for_each(|item| item.set_within(list, rest, new))?
        }
        (("+", ""), _) => items.push(new.clone()),
        ((step, _), None) => {
            let labels: Vec<_> =
                items.iter().enumerate().map(|(at, item)| item.label(at)).collect();
            let problem = Problem::new(phrase!(
                "`{list}` has no item `{step}`",
                "`{list}` não tem o item `{step}`"
            ));
            return Err(problem.help(suggest(step, labels.iter().map(String::as_str))));
        }
    }
    Ok(())
}

fn remove_rivals(pairs: &mut Vec<Pair>, parent: &str, key: &str) {
    let rivals = match parent {
        "columns" | "column" | "column_grid" => &RIVALS[..2],
        "drop" | "capital" => &RIVALS[..],
        _ => &[],
    };
    for group in rivals.iter().filter(|group| group.contains(&key)) {
        pairs.retain(|pair| pair.key == key || !group.contains(&pair.key.as_str()));
    }
}

fn first_step(key: &str) -> (&str, &str) {
    key.split_once('.').unwrap_or((key, ""))
}

/// The item that `key` starts with, by its name (which may hold dots) or its place from 1.
/// Of two with one name it is the later, which is the one at fault.
fn item_at<'k>(items: &[Node], key: &'k str) -> Option<(usize, &'k str)> {
    let after_name = |(index, item): (usize, &Node)| {
        let rest = key.strip_prefix(item.get("name")?.text()?.trim())?;
        Some((index, if rest.is_empty() { rest } else { rest.strip_prefix('.')? }))
    };
    let named =
        items.iter().enumerate().rev().filter_map(after_name).min_by_key(|(_, rest)| rest.len());
    named.or_else(|| {
        let (step, rest) = first_step(key);
        let index = step.parse::<usize>().ok()?.checked_sub(1)?;
        (index < items.len()).then_some((index, rest))
    })
}
