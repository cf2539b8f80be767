//! A page as one self-contained HTML file. The template escapes all but the figures.

use base::{Language, Phrase};
use input::printable;
use minijinja::{Environment, Value, context};

use super::{Block, Cell, Page, Table, Words};
use crate::svg::utilisation_colour;

/// Tables with more columns than this are set in smaller type.
const ROOMY_COLUMNS: usize = 10;
/// Tables with no more rows than this are kept on one sheet.
const SHORT_TABLE: usize = 14;
/// A longer word than this may be broken, so that a name cannot push a table off the sheet.
const LONG_WORD: usize = 20;

impl Page {
    pub fn to_html(&self, language: Language) -> Vec<u8> {
        let view = View(language);
        let sections = self.sections.iter().map(|section| {
            context! {
                id => section.id,
                title => view.text(&section.title),
                minor => section.minor,
                new_sheet => section.new_sheet,
                signed => section.signed,
                blocks => view.blocks(&section.blocks),
            }
        });
        let signature = [
            ("Engineer", "Engenheiro(a) responsável"),
            ("Registration", "CREA / ART"),
            ("Date", "Data"),
            ("Signature", "Assinatura"),
        ];
        let page = context! {
            language => if language == Language::Portuguese { "pt-BR" } else { "en" },
            version => env!("CARGO_PKG_VERSION"),
            style => Value::from_safe_string(include_str!("../../templates/page.css").into()),
            title => view.text(&self.title),
            subtitle => view.text(&self.subtitle),
            sections => sections.collect::<Vec<_>>(),
            signature => self.signed.then(|| signature.map(|label| view.text(&label.phrase()))),
        };
        let mut templates = Environment::new();
        templates.set_trim_blocks(true);
        templates.set_lstrip_blocks(true);
        let html = templates.render_named_str(
            "page.html",
            include_str!("../../templates/page.html"),
            page,
        );
        html.expect("the built-in template is valid").into_bytes()
    }
}

#[derive(Clone, Copy)]
struct View(Language);

impl View {
    fn text(self, phrase: &Phrase) -> String {
        printable(phrase.text(self.0))
    }

    fn blocks(self, blocks: &[Block]) -> Vec<Value> {
        blocks.iter().map(|block| self.block(block)).collect()
    }

    fn block(self, block: &Block) -> Value {
        match block {
            Block::Heading(words) => context!(kind => "heading", text => self.text(words)),
            Block::Paragraph(words) => {
                context!(kind => "paragraph", class => "", text => self.text(words))
            }
            Block::Note(words) => {
                context!(kind => "paragraph", class => "note", text => self.text(words))
            }
            Block::Verdict(passed, words) => {
                let class = format!("verdict {}", passed.map_or("", verdict_class));
                context!(kind => "paragraph", class, text => self.text(words))
            }
            Block::List(items) => {
                context!(kind => "list", lines => items.iter().map(|item| self.text(item)).collect::<Vec<_>>())
            }
            Block::Table(table) if table.headings.is_empty() => self.table(table, "facts"),
            Block::Table(table) => self.table(table, "grid"),
            Block::Working(table) => self.table(table, "working"),
            Block::Figure(figure) => context! {
                kind => "figure",
                svg => Value::from_safe_string(figure.svg.clone()),
                text => self.text(&figure.caption),
            },
            Block::Group(id, blocks) => {
                context!(kind => "group", id, blocks => self.blocks(blocks))
            }
            Block::Beside(left, right) => {
                context!(kind => "beside", sides => [self.blocks(left), self.blocks(right)])
            }
        }
    }

    fn table(self, table: &Table, class: &str) -> Value {
        let columns = table.filled_columns();
        let headings = columns.iter().filter_map(|&(column, right)| {
            let heading = table.headings.get(column)?;
            Some(context!(text => self.text(&heading.words), unit => heading.unit, right))
        });
        let row = |row: &Vec<Cell>| -> Vec<Value> {
            columns.iter().map(|&(column, right)| self.cell(&row[column], right)).collect()
        };
        context! {
            kind => "table",
            class,
            dense => columns.len() > ROOMY_COLUMNS,
            short => table.rows.len() <= SHORT_TABLE && class != "working",
            headings => headings.collect::<Vec<_>>(),
            rows => table.rows.iter().map(row).collect::<Vec<_>>(),
        }
    }

    fn cell(self, cell: &Cell, right: bool) -> Value {
        let text = printable(&cell.shown(self.0));
        let has_long_word =
            text.split([' ', '\u{2002}']).any(|word| word.chars().count() > LONG_WORD);
        let class = if right {
            "n"
        } else if has_long_word {
            "long"
        } else {
            ""
        };
        match cell {
            Cell::Utilisation(value) => context!(text, class, colour => utilisation_colour(*value)),
            Cell::Verdict(passed) => context!(text, class => verdict_class(*passed)),
            Cell::Link(_, id) => context!(text, class, link => id),
            Cell::Empty | Cell::Text(_) | Cell::Figures(_) | Cell::Number(..) => {
                context!(text, class)
            }
        }
    }
}

fn verdict_class(passed: bool) -> &'static str {
    if passed { "pass" } else { "fail" }
}
