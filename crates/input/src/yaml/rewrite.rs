//! A changed tree written into the text that it came from. Only the values that differ are
//! touched, so comments, order and spelling stay.

use std::ops::Range;

use super::emit::scalar;
use super::node::{Node, Pair, Value, same_word};
use super::parse::parse;
use super::places::{Form, Placed, places};

/// None if the result would not read back as `new`, as when an alias repeats a changed value.
pub(crate) fn rewritten(text: &str, old: &Node, new: &Node) -> Option<String> {
    let mut rewriting = Rewriting { text, splices: Vec::new() };
    rewriting.value(&places(text)?, old, new);
    rewriting.splices.sort_by_key(|(range, _)| (range.start, range.end));
    let mut result = String::new();
    let mut copied = 0;
    for (range, replacement) in rewriting.splices {
        result += text.get(copied..range.start.max(copied))?;
        result += &replacement;
        copied = copied.max(range.end);
    }
    result += text.get(copied..)?;
    is_same(&parse(&result).ok()?, new).then_some(result)
}

fn given(node: &Node) -> impl Iterator<Item = &Pair> {
    node.pairs().iter().filter(|pair| !pair.node.is_empty())
}

/// In any order of keys.
fn is_same(a: &Node, b: &Node) -> bool {
    match (&*a.value, &*b.value) {
        (Value::Empty, Value::Empty) => true,
        (Value::Text(a), Value::Text(b)) => a == b,
        (Value::List(a), Value::List(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_same(a, b))
        }
        (Value::Map(_), Value::Map(_)) => {
            let is_in_b =
                |pair: &Pair| b.get(&pair.key).is_some_and(|other| is_same(&pair.node, other));
            given(a).count() == given(b).count() && given(a).all(is_in_b)
        }
        _ => false,
    }
}

struct Rewriting<'a> {
    text: &'a str,
    splices: Vec<(Range<usize>, String)>,
}

impl Rewriting<'_> {
    fn line_start(&self, at: usize) -> usize {
        self.text[..at].rfind('\n').map_or(0, |end| end + 1)
    }

    fn line_end(&self, at: usize) -> usize {
        self.text[at..].find('\n').map_or(self.text.len(), |length| at + length)
    }

    fn column(&self, at: usize) -> usize {
        self.text[self.line_start(at)..at].chars().count()
    }

    fn value(&mut self, placed: &Placed, old: &Node, new: &Node) {
        match (&placed.form, &*new.value) {
            _ if is_same(old, new) => {}
            (Form::Map, Value::Map(_))
                if given(new).next().is_some() && !placed.children.is_empty() =>
            {
                self.map(placed, old, new)
            }
            (Form::List, Value::List(items))
                if !items.is_empty() && !placed.children.is_empty() =>
            {
                self.list(placed, old.items(), items)
            }
            _ => self.replace(placed, new),
        }
    }

    fn replace(&mut self, placed: &Placed, new: &Node) {
        let is_block = matches!(placed.form, Form::List | Form::Map) && !placed.is_in_brackets;
        // A list under a key may start in the key's own column, and a value in brackets may not.
        let lead =
            if placed.range.is_empty() || is_block && placed.form == Form::List { " " } else { "" };
        self.splices.push((placed.range.clone(), format!("{lead}{}", new.to_flow())));
    }

    fn map(&mut self, placed: &Placed, old: &Node, new: &Node) {
        let pairs: Vec<&[Placed]> = placed.children.chunks_exact(2).collect();
        let mut own = Vec::new();
        let mut removed = Vec::new();
        for (index, pair) in pairs.iter().enumerate() {
            let Form::Text(key) = &pair[0].form else { continue };
            own.push(key);
            match (old.get(key), new.get(key)) {
                (Some(_), None) => removed.push(index),
                (old, Some(new)) => self.value(&pair[1], old.unwrap_or(&Node::default()), new),
                (None, None) => {}
            }
        }
        let is_new = |pair: &&Pair| {
            let is_merged_in = old.get(&pair.key).is_some_and(|old| is_same(old, &pair.node));
            !is_merged_in && !own.iter().any(|key| same_word(key, &pair.key))
        };
        let added: Vec<&Pair> = given(new).filter(is_new).collect();
        let entries: Vec<Range<usize>> =
            pairs.iter().map(|pair| pair[0].range.start..pair[1].range.end).collect();
        let indent = self.column(entries[0].start);
        let written = |pair: &&Pair| match placed.is_in_brackets {
            true => format!("{}: {}", scalar(&pair.key), pair.node.to_flow()),
            false => Node::new(Value::Map(vec![(*pair).clone()])).to_block(indent),
        };
        self.change(
            placed,
            &entries,
            &removed,
            (entries.len(), added.iter().map(written).collect()),
        );
    }

    /// Items are matched from both ends, and those between in order.
    fn list(&mut self, placed: &Placed, old: &[Node], new: &[Node]) {
        let leading = old.iter().zip(new).take_while(|(a, b)| is_same(a, b)).count();
        let from_the_end = old[leading..].iter().rev().zip(new[leading..].iter().rev());
        let trailing = from_the_end.take_while(|(a, b)| is_same(a, b)).count();
        let paired = old.len().min(new.len()) - trailing;
        for ((item, old), new) in placed.children.iter().zip(old).zip(new).take(paired) {
            self.value(item, old, new);
        }
        let with_its_dash = |item: &Placed| {
            let dash = self.text[..item.range.start].rfind('-').filter(|_| !placed.is_in_brackets);
            dash.unwrap_or(item.range.start)..item.range.end
        };
        let entries: Vec<Range<usize>> = placed.children.iter().map(with_its_dash).collect();
        let written = |item: &Node| {
            format!("{}{}", if placed.is_in_brackets { "" } else { "- " }, item.to_flow())
        };
        let added = new[paired..new.len() - trailing].iter().map(written).collect();
        let removed: Vec<usize> = (paired..(old.len() - trailing).min(entries.len())).collect();
        self.change(placed, &entries, &removed, (paired.min(entries.len()), added));
    }

    /// Removes some of a list's or a map's entries, and adds others before the one at `place`.
    fn change(
        &mut self,
        placed: &Placed,
        entries: &[Range<usize>],
        removed: &[usize],
        (place, added): (usize, Vec<String>),
    ) {
        let between = match placed.is_in_brackets {
            true => ", ".to_owned(),
            false => format!("\n{}", " ".repeat(self.column(entries[0].start))),
        };
        if removed.len() == entries.len() {
            return self
                .splices
                .push((entries[0].start..entries[entries.len() - 1].end, added.join(&between)));
        }
        for &index in removed {
            let entry = &entries[index];
            let opens_its_line =
                self.text[self.line_start(entry.start)..entry.start].trim().is_empty();
            let is_followed = (index + 1..entries.len()).any(|later| !removed.contains(&later));
            let range = match (!placed.is_in_brackets && opens_its_line, is_followed) {
                (true, _) => {
                    self.line_start(entry.start).saturating_sub(1)..self.line_end(entry.end)
                }
                (false, true) => entry.start..entries[index + 1].start,
                (false, false) => entries[index.saturating_sub(1)].end..entry.end,
            };
            self.splices.push((range, String::new()));
        }
        let (at, text) = match place.checked_sub(1).map(|before| entries[before].end) {
            _ if added.is_empty() => return,
            Some(end) => (
                if placed.is_in_brackets { end } else { self.line_end(end) },
                between.clone() + &added.join(&between),
            ),
            None => (entries[0].start, added.join(&between) + &between),
        };
        self.splices.push((at..at, text));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MODEL: &str = "\
# Pavimento tipo
slab:   # a laje
  outline: [[0, 0], [8 m, 0],
            [8, 6]]
  thickness: '22 cm'  # espessura
  cover:
columns:
- {name: Térreo, at: [1, 1], size: 40 cm}   # first
# between
- name: P2
  size: &side 50 cm
  at: [5, 1]   # second
walls: []
x-same: *side
";

    fn set(key: &str, value: &str) -> Option<String> {
        let old = parse(MODEL).unwrap();
        let mut new = old.clone();
        new.set(key, &parse(value).unwrap()).unwrap();
        rewritten(MODEL, &old, &new)
    }

    #[test]
    fn an_edit_changes_only_its_own_characters() {
        for (key, value, before, after) in [
            ("slab.thickness", "24 cm", "'22 cm'", "24 cm"),
            ("slab.cover", "3 cm", "cover:", "cover: 3 cm"),
            ("slab.thickness", "", "\n  thickness: '22 cm'  # espessura", ""),
            ("slab.direction", "30", "  cover:", "  cover:\n  direction: 30"),
            ("slab.outline.2.2", "1", "[8 m, 0]", "[8 m, 1]"),
            ("slab.outline.2", "", "[8 m, 0],\n            ", ""),
            ("slab.outline", "[[0, 0], [4, 0], [8 m, 0], [8, 6]]", "[0, 0], ", "[0, 0], [4, 0], "),
            ("columns.Térreo.at", "[2, 1]", "[1, 1]", "[2, 1]"),
            ("columns.Térreo.diameter", "0.5", ", size: 40 cm", ", diameter: 0.5"),
            ("columns.Térreo", "", "\n- {name: Térreo, at: [1, 1], size: 40 cm}   # first", ""),
            ("columns.P2.name", "", "name: P2\n  ", ""),
            ("columns.+", "{name: P3}", "# second", "# second\n- {name: P3}"),
            ("walls.+", "{name: W1}", "[]", "[{name: W1}]"),
            ("beams.+", "{name: V1}", "*side", "*side\nbeams:\n  - {name: V1}"),
        ] {
            assert_eq!(set(key, value), Some(MODEL.replacen(before, after, 1)), "{key}={value}");
        }
    }

    #[test]
    fn a_value_that_an_alias_repeats_is_not_changed_behind_its_back() {
        assert_eq!(set("columns.P2.size", "60 cm"), None);
        assert_eq!(set("x-same", "60 cm"), Some(MODEL.replace("*side", "60 cm")));
    }
}
