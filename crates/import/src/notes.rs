//! What was skipped or assumed, gathered by cause.

use base::{Phrase, Point};

use crate::lengths::written;

/// How many items one note spells out.
const MAX_ITEMS: usize = 12;

#[derive(Default)]
pub(crate) struct Notes(Vec<Note>);

struct Note {
    cause: Phrase,
    item: Phrase,
    at: Option<Point>,
}

impl Notes {
    pub fn say(&mut self, note: Phrase) {
        self.about(note, "");
    }

    pub fn about(&mut self, cause: Phrase, item: impl Into<Phrase>) {
        self.0.push(Note { cause, item: item.into(), at: None });
    }

    pub fn at(&mut self, cause: Phrase, at: Point) {
        self.0.push(Note { cause, item: written(at).into(), at: Some(at) });
    }

    /// Drops the notes about places that are not `wanted`.
    pub fn keep(&mut self, wanted: impl Fn(Point) -> bool) {
        self.0.retain(|note| note.at.is_none_or(&wanted));
    }

    /// A line for each cause.
    pub fn grouped(&self) -> Vec<Phrase> {
        let mut groups: Vec<(&Phrase, Vec<&Phrase>)> = Vec::new();
        for Note { cause, item, .. } in &self.0 {
            match groups.iter_mut().find(|(known, _)| *known == cause) {
                Some((_, items)) => items.push(item),
                None => groups.push((cause, vec![item])),
            }
        }
        let line = |(cause, mut items): (&Phrase, Vec<&Phrase>)| {
            items.retain(|item| **item != Phrase::default());
            items.dedup();
            let more = (items.len() > MAX_ITEMS).then(|| format!("… ({})", items.len()).into());
            let shown = items.iter().take(MAX_ITEMS).map(|&item| item.clone()).chain(more);
            if items.is_empty() {
                cause.clone()
            } else {
                cause.join(": ", &Phrase::listed(shown, "; "))
            }
        };
        groups.into_iter().map(line).collect()
    }
}
