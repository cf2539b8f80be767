use base::Phrase;

use super::{Table, Words};

/// A document, for a browser or a terminal. A terminal leaves out the figures.
#[derive(Debug, Clone, Default)]
pub(crate) struct Page {
    pub title: Phrase,
    pub subtitle: Phrase,
    pub sections: Vec<Section>,
    /// Whether it ends with lines for an engineer to sign on.
    pub signed: bool,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Section {
    /// What links lead to. It never holds a user's text.
    pub id: String,
    pub title: Phrase,
    /// Whether it is one of many, such as a column's page: those are not in the contents.
    pub minor: bool,
    /// Whether it starts a sheet when printed.
    pub new_sheet: bool,
    /// Whether it ends with the lines to sign on too.
    pub signed: bool,
    pub blocks: Vec<Block>,
}

#[derive(Debug, Clone)]
pub(crate) enum Block {
    Heading(Phrase),
    Paragraph(Phrase),
    /// A remark in small print.
    Note(Phrase),
    /// Passed, failed, or not judged.
    Verdict(Option<bool>, Phrase),
    List(Vec<Phrase>),
    Table(Table),
    /// A table of a hand calculation: what, the formula with its numbers, and the clause.
    Working(Table),
    Figure(Figure),
    /// Two groups of blocks side by side.
    Beside(Vec<Block>, Vec<Block>),
    /// Blocks that stay on one sheet, and the id that links lead to.
    Group(String, Vec<Block>),
}

#[derive(Debug, Clone)]
pub(crate) struct Figure {
    /// Markup made by `Svg`, which escapes every text.
    pub(super) svg: String,
    pub(super) caption: Phrase,
}

impl Figure {
    pub fn new(svg: crate::svg::Svg, caption: impl Words) -> Self {
        Self { svg: svg.finish(), caption: caption.phrase() }
    }

    /// With what a page would otherwise give it.
    pub fn into_document(self) -> String {
        let own = r#"<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif" style="background:#fff" "#;
        self.svg.replacen("<svg ", own, 1)
    }
}

impl Page {
    pub fn new(title: impl Words, subtitle: impl Words) -> Self {
        Self { title: title.phrase(), subtitle: subtitle.phrase(), ..Self::default() }
    }

    /// Adds a section, unless it is empty.
    pub fn add(&mut self, section: Section) {
        self.sections.extend(Some(section).filter(|section| !section.blocks.is_empty()));
    }
}

impl Section {
    pub fn new(id: impl Into<String>, title: impl Words) -> Self {
        Self { id: id.into(), title: title.phrase(), ..Self::default() }
    }

    pub fn on_new_sheet(self) -> Self {
        Self { new_sheet: true, ..self }
    }

    pub fn with(mut self, blocks: impl IntoIterator<Item = Block>) -> Self {
        self.blocks.extend(blocks);
        self
    }

    pub fn heading(self, words: impl Words) -> Self {
        self.with([Block::Heading(words.phrase())])
    }

    pub fn paragraph(self, words: impl Words) -> Self {
        self.with([Block::Paragraph(words.phrase())])
    }

    pub fn note(self, words: impl Words) -> Self {
        self.with([Block::Note(words.phrase())])
    }

    pub fn verdict(self, passed: impl Into<Option<bool>>, words: impl Words) -> Self {
        self.with([Block::Verdict(passed.into(), words.phrase())])
    }

    pub fn figure(self, figure: Figure) -> Self {
        self.with([Block::Figure(figure)])
    }

    /// Figures two to a row.
    pub fn figures(self, figures: impl IntoIterator<Item = Figure>) -> Self {
        let mut figures = figures.into_iter().map(Block::Figure);
        let pair =
            || Some(Block::Beside(vec![figures.next()?], figures.next().into_iter().collect()));
        self.with(std::iter::from_fn(pair))
    }

    /// A table under a heading, which may be empty. Nothing is added for a table with no rows.
    pub fn table(self, heading: impl Words, table: Table) -> Self {
        if table.is_empty() { self } else { self.headed(heading.phrase(), Block::Table(table)) }
    }

    /// A list under a heading, which may be empty. Nothing is added for an empty list.
    pub fn list<W: Words>(self, heading: impl Words, items: impl IntoIterator<Item = W>) -> Self {
        let items: Vec<Phrase> = items.into_iter().map(Words::phrase).collect();
        if items.is_empty() { self } else { self.headed(heading.phrase(), Block::List(items)) }
    }

    fn headed(self, heading: Phrase, block: Block) -> Self {
        let heading = (heading != Phrase::default()).then_some(Block::Heading(heading));
        self.with(heading.into_iter().chain([block]))
    }
}
