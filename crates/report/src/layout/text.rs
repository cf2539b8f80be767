//! Pages and tables for a terminal.

use base::{Language, Phrase};
use input::printable;
use unicode_width::UnicodeWidthStr;

use super::{Block, Page, Table};

impl Page {
    pub fn to_text(&self, language: Language) -> String {
        let line = |phrase: &Phrase| printable(phrase.text(language));
        let mut parts = vec![format!("{}\n{}", line(&self.title), line(&self.subtitle))];
        for section in &self.sections {
            let title = Block::Heading(section.title.clone());
            let titled = Some(&title).filter(|_| section.title != Phrase::default());
            write_blocks(titled.into_iter().chain(&section.blocks), language, &mut parts);
        }
        let parts = parts.iter().map(|part| part.trim_end()).filter(|part| !part.is_empty());
        parts.collect::<Vec<_>>().join("\n\n") + "\n"
    }
}

fn write_blocks<'a>(
    blocks: impl IntoIterator<Item = &'a Block>,
    language: Language,
    parts: &mut Vec<String>,
) {
    let line = |phrase: &Phrase| printable(phrase.text(language)) + "\n";
    let mut heading = String::new();
    for block in blocks {
        let body = match block {
            Block::Heading(words) => {
                heading += &line(words);
                continue;
            }
            Block::Beside(left, right) => {
                parts.push(std::mem::take(&mut heading));
                write_blocks(left.iter().chain(right).collect::<Vec<_>>(), language, parts);
                continue;
            }
            Block::Group(_, blocks) => {
                parts.push(std::mem::take(&mut heading));
                write_blocks(blocks.iter().collect::<Vec<_>>(), language, parts);
                continue;
            }
            Block::Figure(_) => continue,
            Block::Paragraph(words) | Block::Note(words) | Block::Verdict(_, words) => line(words),
            Block::List(items) => items.iter().map(|item| format!("  - {}", line(item))).collect(),
            Block::Table(table) | Block::Working(table) => table.to_text(language),
        };
        parts.push(std::mem::take(&mut heading) + &body);
    }
}

impl Table {
    /// Aligned columns, under a line of headings and a line of units.
    fn to_text(&self, language: Language) -> String {
        let columns = self.filled_columns();
        let line = |text: &dyn Fn(usize) -> String| -> Vec<String> {
            columns.iter().map(|&(column, _)| printable(&text(column))).collect()
        };
        let mut lines = Vec::new();
        if !self.headings.is_empty() {
            lines.push(line(&|column| self.headings[column].words.text(language).to_owned()));
            lines.push(line(&|column| self.headings[column].unit.clone()));
        }
        lines.extend(self.rows.iter().map(|row| line(&|column| row[column].shown(language))));
        lines.retain(|line| line.iter().any(|text| !text.is_empty()));
        let widest = |place: usize| lines.iter().map(|line| line[place].width()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..columns.len()).map(widest).collect();
        let aligned = |line: &Vec<String>| {
            let padded =
                line.iter().zip(&widths).zip(&columns).map(|((text, width), (_, right))| {
                    let padding = " ".repeat(width - text.width());
                    if *right { format!("  {padding}{text}") } else { format!("  {text}{padding}") }
                });
            padded.collect::<String>().trim_end().to_owned() + "\n"
        };
        lines.iter().map(aligned).collect()
    }
}
