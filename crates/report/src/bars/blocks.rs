//! Tables and paragraphs on a drawing.

use base::{Phrase, Point};

use super::{Drawings, pens};
use crate::drawing::{LETTER, Sketch, text_length};
use crate::layout::Table;

/// In mm on paper.
pub(super) const HEADING: f64 = 4.0;
pub(super) const ROW: f64 = 5.0;
const PADDING: f64 = 1.5;
/// The letters on a line of a paragraph.
const MEASURE: usize = 105;

/// Words in lines that are no longer than the measure, unless one word is.
pub(super) fn wrapped(paragraph: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in paragraph.split(' ') {
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < MEASURE)
        {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}

impl Drawings<'_> {
    /// With its heading just above the origin.
    pub(super) fn headed_block(&self, heading: &str) -> Sketch {
        let mut sketch = Sketch::new(self.paper.scale);
        sketch.text(pens::NOTES, Point::Y * 3.0 * sketch.mm, HEADING, heading);
        sketch
    }

    /// In as many parts as the sheet's height asks for.
    pub(super) fn table(&self, title: &Phrase, table: &Table) -> Vec<Sketch> {
        let texts = table.texts(self.language);
        let width = |column: usize| {
            let longest = texts.iter().map(|row| text_length(&row[column])).fold(0.0, f64::max);
            longest * LETTER + 2.0 * PADDING
        };
        let mut rules = vec![0.0];
        (0..texts[0].len()).for_each(|column| rules.push(rules[column] + width(column)));
        let part = |rows: &[Vec<String>]| {
            let mut sketch = self.headed_block(&self.worded(title));
            let mm = sketch.mm;
            let at = |across: f64, row: usize| Point::new(across, -ROW * row as f64) * mm;
            for (row, cells) in texts[..1].iter().chain(rows).enumerate() {
                for (cell, rule) in cells.iter().zip(&rules) {
                    sketch.text(
                        pens::TABLE,
                        at(rule + PADDING, row + 1) + Point::Y * 1.25 * mm,
                        LETTER,
                        cell,
                    );
                }
            }
            let last = rows.len() + 1;
            (0..=last).for_each(|row| {
                sketch.line(pens::TABLE, at(0.0, row), at(rules[rules.len() - 1], row))
            });
            rules.iter().for_each(|&rule| sketch.line(pens::TABLE, at(rule, 0), at(rule, last)));
            sketch
        };
        texts[1..].chunks((self.paper.room().y / ROW) as usize - 4).map(part).collect()
    }
}
