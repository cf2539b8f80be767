//! Where each value of a YAML text starts and ends. This is the only user of saphyr-parser, which
//! gives the places of brackets and quotes too.

use std::ops::Range;

use saphyr_parser::{Event, Parser, ScalarStyle};

#[derive(Debug)]
pub(super) struct Placed {
    /// In bytes, with its quotes or brackets. Empty for a key with no value.
    pub range: Range<usize>,
    pub form: Form,
    /// A list's items, or a map's keys and values in turn.
    pub children: Vec<Placed>,
    pub is_in_brackets: bool,
}

#[derive(Debug, PartialEq)]
pub(super) enum Form {
    Text(String),
    Alias,
    List,
    Map,
}

/// None if the text is not one YAML document.
pub(super) fn places(text: &str) -> Option<Placed> {
    let offsets: Vec<usize> = text.char_indices().map(|(at, _)| at).chain([text.len()]).collect();
    let mut open: Vec<Placed> = Vec::new();
    for event in Parser::new_from_str(text) {
        let (event, span) = event.ok()?;
        let [start, end] =
            [span.start, span.end].map(|at| offsets.get(at.index()).copied().unwrap_or(text.len()));
        let new = |form, range| Placed { range, form, children: Vec::new(), is_in_brackets: false };
        let opening = |form| Placed {
            is_in_brackets: end > start && text[start..].starts_with(['[', '{']),
            ..new(form, start..end)
        };
        let closed = match event {
            Event::Scalar(value, style, ..) => {
                let end = start + scalar_length(text.get(start..end)?, style, &value);
                new(Form::Text(value.into()), start..end)
            }
            Event::Alias(_) => new(Form::Alias, start..end),
            Event::SequenceStart(..) => {
                open.push(opening(Form::List));
                continue;
            }
            Event::MappingStart(..) => {
                open.push(opening(Form::Map));
                continue;
            }
            Event::SequenceEnd | Event::MappingEnd => closed(open.pop()?, start, text)?,
            _ => continue,
        };
        match open.last_mut() {
            Some(parent) => parent.adopt(closed, text),
            None => return Some(closed),
        }
    }
    None
}

/// A span may run on over the blanks and the comment after a closing quote.
fn scalar_length(spanned: &str, style: ScalarStyle, value: &str) -> usize {
    let mut bytes = spanned.bytes().enumerate().skip(1).peekable();
    let quote = match style {
        ScalarStyle::DoubleQuoted => b'"',
        ScalarStyle::SingleQuoted => b'\'',
        ScalarStyle::Plain if ["", "~"].contains(&value) && !spanned.starts_with('~') => return 0,
        _ => return spanned.trim_end().len(),
    };
    while let Some((at, byte)) = bytes.next() {
        let doubles = byte == b'\'' && bytes.peek().is_some_and(|&(_, next)| next == b'\'');
        if quote == b'"' && byte == b'\\' || quote == b'\'' && doubles {
            bytes.next();
        } else if byte == quote {
            return at + 1;
        }
    }
    spanned.len()
}

/// `at` is where the parser met the end.
fn closed(mut collection: Placed, at: usize, text: &str) -> Option<Placed> {
    if collection.is_in_brackets {
        collection.range.end = at + text[at..].find([']', '}'])? + 1;
    } else {
        let first = collection.children.first()?.range.start;
        let start = if collection.form == Form::List { text[..first].rfind('-')? } else { first };
        collection.range = start..collection.children.last()?.range.end;
    }
    Some(collection)
}

impl Placed {
    /// An absent value is placed just after its key's colon.
    fn adopt(&mut self, mut child: Self, text: &str) {
        if let Some(key) =
            self.children.last().filter(|_| child.range.is_empty() && self.form == Form::Map)
        {
            let after =
                key.range.end + text[key.range.end..].find(':').map_or(0, |colon| colon + 1);
            child.range = after..after;
        }
        self.children.push(child);
    }
}
