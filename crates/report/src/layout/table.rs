use base::{Language, Phrase};

use super::words::{Words, decimal, fixed, rounded_up};

#[derive(Debug, Clone, Default)]
pub(crate) struct Table {
    pub(super) headings: Vec<Heading>,
    pub(super) rows: Vec<Vec<Cell>>,
}

#[derive(Debug, Clone)]
pub(super) struct Heading {
    pub words: Phrase,
    pub unit: String,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Cell {
    Empty,
    Text(Phrase),
    /// Numbers among symbols, such as `40 × 62.5`. It takes the language's decimal mark.
    Figures(String),
    /// A value and its decimals.
    Number(f64, usize),
    /// Demand over resistance, coloured in HTML.
    Utilisation(f64),
    Verdict(bool),
    /// A name, and the id of the section that it leads to.
    Link(String, String),
}

impl Cell {
    pub fn text(words: impl Words) -> Self {
        Self::Text(words.phrase())
    }

    pub(super) fn shown(&self, language: Language) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Text(phrase) => phrase.text(language).to_owned(),
            Self::Figures(text) => decimal(text, language),
            Self::Number(value, decimals) => decimal(&fixed(*value, *decimals), language),
            Self::Utilisation(value) => decimal(&fixed(rounded_up(*value), 2), language),
            Self::Verdict(true) => ("passes", "atende").phrase().text(language).to_owned(),
            Self::Verdict(false) => ("FAILS", "NÃO ATENDE").phrase().text(language).to_owned(),
            Self::Link(name, _) => name.clone(),
        }
    }
}

impl Table {
    /// A table with a row for each item, to which columns are then added.
    pub fn of<T>(items: impl IntoIterator<Item = T>) -> Builder<T> {
        let items: Vec<T> = items.into_iter().collect();
        Builder { table: Self { headings: Vec::new(), rows: vec![Vec::new(); items.len()] }, items }
    }

    /// Labels and their values, with no headings.
    pub fn facts(facts: impl IntoIterator<Item = (Phrase, Cell)>) -> Self {
        let rows = facts.into_iter().filter(|(_, value)| *value != Cell::Empty);
        Self {
            headings: Vec::new(),
            rows: rows.map(|(label, value)| vec![Cell::Text(label), value]).collect(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub(super) fn headings_with_units(&self, language: Language) -> Vec<String> {
        let worded = |heading: &Heading| match heading.unit.as_str() {
            "" => heading.words.text(language).to_owned(),
            unit => format!("{} ({unit})", heading.words.text(language)),
        };
        self.headings.iter().map(worded).collect()
    }

    /// The headings and then each row, less the empty columns.
    pub fn texts(&self, language: Language) -> Vec<Vec<String>> {
        let columns = self.filled_columns();
        let rows =
            self.rows.iter().map(|row| row.iter().map(|cell| cell.shown(language)).collect());
        let filled =
            |row: Vec<String>| columns.iter().map(|&(column, _)| row[column].clone()).collect();
        [self.headings_with_units(language)].into_iter().chain(rows).map(filled).collect()
    }

    /// The columns that hold something, and whether each holds numbers.
    pub(super) fn filled_columns(&self) -> Vec<(usize, bool)> {
        let cells = |column: usize| self.rows.iter().map(move |row| &row[column]);
        let is_number = |cell: &Cell| matches!(cell, Cell::Number(..) | Cell::Utilisation(_));
        (0..self.rows.first().map_or(0, Vec::len))
            .filter(|&column| cells(column).any(|cell| *cell != Cell::Empty))
            .map(|column| (column, !self.headings.is_empty() && cells(column).any(is_number)))
            .collect()
    }
}

pub(crate) struct Builder<T> {
    items: Vec<T>,
    table: Table,
}

impl<T> Builder<T> {
    pub fn cells(mut self, heading: impl Words, unit: &str, cell: impl Fn(&T) -> Cell) -> Self {
        self.table.headings.push(Heading { words: heading.phrase(), unit: unit.to_owned() });
        self.table.rows.iter_mut().zip(&self.items).for_each(|(row, item)| row.push(cell(item)));
        self
    }

    /// A column of texts. An empty one is an empty cell.
    pub fn text<W: Words>(self, heading: impl Words, words: impl Fn(&T) -> W) -> Self {
        self.cells(heading, "", |item| match words(item).phrase() {
            phrase if phrase == Phrase::default() => Cell::Empty,
            phrase => Cell::Text(phrase),
        })
    }

    /// A column of numbers, or of optional ones.
    pub fn number<N: Into<Option<f64>>>(
        self,
        heading: impl Words,
        unit: &str,
        decimals: usize,
        value: impl Fn(&T) -> N,
    ) -> Self {
        let cell =
            |value: f64| if value.is_nan() { Cell::Empty } else { Cell::Number(value, decimals) };
        self.cells(heading, unit, |item| value(item).into().map_or(Cell::Empty, cell))
    }

    pub fn utilisation<N: Into<Option<f64>>>(
        self,
        heading: impl Words,
        value: impl Fn(&T) -> N,
    ) -> Self {
        self.cells(heading, "", |item| value(item).into().map_or(Cell::Empty, Cell::Utilisation))
    }

    pub fn verdict<B: Into<Option<bool>>>(self, passed: impl Fn(&T) -> B) -> Self {
        let cell = |item: &T| passed(item).into().map_or(Cell::Empty, Cell::Verdict);
        self.cells(("Verdict", "Situação"), "", cell)
    }

    pub fn build(self) -> Table {
        self.table
    }
}
