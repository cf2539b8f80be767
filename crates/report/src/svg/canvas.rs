//! Shapes and text in drawing units, written as SVG.

use std::fmt::Write;

use base::Point;
use input::printable;
use minijinja::HtmlEscape;

/// The widths of a figure across the page and across half of it, so that type is of one size.
pub(crate) const WIDE: f64 = 900.0;
pub(crate) const HALF: f64 = 440.0;
pub(super) const TYPE_SIZE: f64 = 12.0;

/// A drawing whose y runs downward.
#[derive(Debug, Clone)]
pub(crate) struct Svg {
    pub(super) size: Point,
    pub(super) body: String,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Style<'a> {
    fill: &'a str,
    stroke: &'a str,
    width: f64,
    dashed: bool,
    opacity: f64,
}

impl<'a> Style<'a> {
    pub const fn fill(colour: &'a str) -> Self {
        Self { fill: colour, stroke: "none", width: 0.0, dashed: false, opacity: 1.0 }
    }

    pub const fn line(colour: &'a str, width: f64) -> Self {
        Self::fill("none").edged(colour, width)
    }

    pub const fn edged(self, colour: &'a str, width: f64) -> Self {
        Self { stroke: colour, width, ..self }
    }

    pub const fn dashed(self) -> Self {
        Self { dashed: true, ..self }
    }

    pub const fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    fn attributes(self) -> String {
        let Self { fill, stroke, width, dashed, opacity } = self;
        let mut text = format!(r#"fill="{fill}""#);
        text.extend((width > 0.0).then(|| format!(r#" stroke="{stroke}" stroke-width="{width}""#)));
        text.extend(dashed.then_some(r#" stroke-dasharray="5 4""#));
        text.extend((opacity < 1.0).then(|| format!(r#" fill-opacity="{opacity}""#)));
        text
    }
}

/// Which part of a text stands at its point.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
    /// The middle, of a text that reads upward.
    Upright,
}

impl Svg {
    pub fn new(size: Point) -> Self {
        Self { size, body: String::new() }
    }

    pub fn finish(self) -> String {
        format!(
            r#"<svg viewBox="0 0 {:.0} {:.0}" font-size="{TYPE_SIZE}" fill-rule="evenodd" stroke-linejoin="round">{}</svg>"#,
            self.size.x, self.size.y, self.body
        )
    }

    /// Closed rings as one shape, in which an inner ring is a hole.
    pub fn rings<R: IntoIterator<Item = Point>>(
        &mut self,
        rings: impl IntoIterator<Item = R>,
        style: Style<'_>,
    ) {
        self.path(&rings.into_iter().map(|ring| path_data(ring, "z")).collect::<String>(), style);
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, style: Style<'_>) {
        self.path(&path_data(points, ""), style);
    }

    pub(super) fn path(&mut self, data: &str, style: Style<'_>) {
        if !data.is_empty() {
            self.body += &format!(r#"<path d="{data}" {}/>"#, style.attributes());
        }
    }

    pub fn rectangle(&mut self, low: Point, high: Point, style: Style<'_>) {
        self.rings([[low, Point::new(high.x, low.y), high, Point::new(low.x, high.y)]], style);
    }

    pub fn circle(&mut self, at: Point, radius: f64, style: Style<'_>) {
        let style = style.attributes();
        self.body +=
            &format!(r#"<circle cx="{:.1}" cy="{:.1}" r="{radius:.1}" {style}/>"#, at.x, at.y);
    }

    /// A line of text, centred on `at` in height.
    pub fn text(&mut self, at: Point, anchor: Anchor, text: &str, colour: &str) {
        self.styled_text(at, anchor, text, &format!(r#"fill="{colour}""#));
    }

    pub(super) fn styled_text(&mut self, at: Point, anchor: Anchor, text: &str, attributes: &str) {
        if text.is_empty() {
            return;
        }
        let placing = match anchor {
            Anchor::Start => String::new(),
            Anchor::Middle => r#" text-anchor="middle""#.to_owned(),
            Anchor::End => r#" text-anchor="end""#.to_owned(),
            Anchor::Upright => {
                format!(r#" text-anchor="middle" transform="rotate(-90 {:.1} {:.1})""#, at.x, at.y)
            }
        };
        let x = at.x;
        let y = at.y + 0.35 * TYPE_SIZE;
        let text = escaped(text);
        self.body += &format!(r#"<text x="{x:.1}" y="{y:.1}"{placing} {attributes}>{text}</text>"#);
    }

    /// Opens a group with a tip, which may lead to a section of the page. Gives its closing tag.
    pub(super) fn open_group(&mut self, link: Option<&str>, tip: &str) -> &'static str {
        let opening =
            link.map_or("<g>".to_owned(), |id| format!(r##"<a href="#{}">"##, escaped(id)));
        self.body += &format!("{opening}<title>{}</title>", escaped(tip));
        if link.is_some() { "</a>" } else { "</g>" }
    }
}

fn escaped(text: &str) -> String {
    HtmlEscape(&printable(text)).to_string()
}

pub(super) fn path_data(points: impl IntoIterator<Item = Point>, ending: &str) -> String {
    let mut data = String::new();
    let mut last = Point::NAN;
    for point in points.into_iter().filter(|point| point.is_finite()) {
        let point = (point * 10.0).round() / 10.0;
        if point != last {
            let lead = if data.is_empty() { 'M' } else { ' ' };
            write!(data, "{lead}{} {}", point.x, point.y).expect("writing to a string cannot fail");
        }
        last = point;
    }
    if data.is_empty() { data } else { data + ending }
}

/// A generous guess at a text's width, since the reader's font is not known.
pub(super) fn text_width(text: &str) -> f64 {
    let width = |c: char| match c {
        ' ' | '.' | ',' | ':' | '\'' | 'i' | 'l' | 'j' | 't' | 'f' | 'r' | '(' | ')' | '/'
        | '-' => 0.38,
        'm' | 'w' | 'M' | 'W' | '%' | '\u{2e80}'.. => 1.0,
        c if c.is_uppercase() => 0.74,
        _ => 0.6,
    };
    TYPE_SIZE * text.chars().map(width).sum::<f64>()
}

/// The text, cut short if it is wider than `room`.
pub(super) fn fitted(text: &str, room: f64) -> String {
    if text_width(text) <= room {
        return text.to_owned();
    }
    let fits = |&(end, _): &(usize, char)| text_width(&text[..end]) + TYPE_SIZE <= room;
    let end = text.char_indices().take_while(fits).last().map_or(0, |(end, _)| end);
    format!("{}…", &text[..end])
}
