//! Sketches on sheets of paper, each with a title block, as one HTML file.

use base::{Language, Point};
use input::printable;
use minijinja::{Environment, Value, context};

use super::sketch::{Shape, Sketch};
use crate::layout::Words;

/// In mm: what the frame and the title block take from a sheet.
const MARGINS: Point = Point::new(45.0, 56.0);
/// Between the blocks on a sheet, in mm.
const GUTTER: f64 = 12.0;
/// A capital's height over the font's size.
const CAPITAL: f64 = 0.72;

/// A sheet's size, and the scale that is drawn on it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Paper {
    pub name: &'static str,
    /// In mm.
    pub size: Point,
    pub scale: f64,
}

pub(crate) struct Sheet {
    pub title: String,
    pub sketch: Sketch,
}

/// What every sheet says.
pub(crate) struct TitleBlock {
    pub project: String,
    pub code: String,
    pub verdict: String,
    pub passed: bool,
}

impl Paper {
    /// The largest scale at which a plan fits with a border of so many mm, on the smallest sheet.
    pub fn fitting(plan: Point, border: f64) -> Self {
        const SIZES: [(&str, f64, f64); 3] =
            [("A2", 594.0, 420.0), ("A1", 841.0, 594.0), ("A0", 1189.0, 841.0)];
        let scales = [50, 75].into_iter().chain((100..).step_by(50));
        let at_scale = |scale: u32| {
            SIZES.map(|(name, width, height)| Self {
                name,
                size: Point::new(width, height),
                scale: f64::from(scale),
            })
        };
        let fits =
            |paper: &Self| (plan * 1e3 / paper.scale + 2.0 * border).cmple(paper.room()).all();
        scales.flat_map(at_scale).find(fits).expect("some scale is small enough")
    }

    /// In mm.
    pub fn room(self) -> Point {
        self.size - MARGINS
    }
}

/// Blocks in columns, from the top down, on as many sheets as they need.
pub(crate) fn packed(paper: Paper, blocks: Vec<Sketch>) -> Vec<Sketch> {
    let mut sheets = vec![Sketch::new(paper.scale)];
    let mut corner = Point::ZERO;
    let mut right = 0.0_f64;
    for block in blocks {
        let (low, high) = block.bounds();
        let size = (high - low) / block.mm;
        if corner.y > 0.0 && corner.y + size.y > paper.room().y {
            corner = Point::new(right + GUTTER, 0.0);
        }
        if corner.x > 0.0 && corner.x + size.x > paper.room().x {
            sheets.push(Sketch::new(paper.scale));
            corner = Point::ZERO;
            right = 0.0;
        }
        let sheet = sheets.last_mut().expect("there is a sheet");
        sheet.insert(&block, Point::new(corner.x, -corner.y) * block.mm - low.with_y(high.y));
        right = right.max(corner.x + size.x);
        corner.y += size.y + GUTTER;
    }
    sheets
}

/// The shapes in mm, in the middle of the room, with y downward.
fn on_paper(paper: Paper, sketch: &Sketch) -> Vec<Value> {
    let (low, high) = sketch.bounds();
    let printed = |at: Point| {
        (at - low.midpoint(high)) * Point::new(1.0, -1.0) / sketch.mm + paper.room() / 2.0
    };
    let rounded = |value: f64| (value * 100.0).round() / 100.0;
    let pair = |at: Point| printed(at).to_array().map(rounded);
    let path = |corners: &[Point]| {
        corners
            .iter()
            .flat_map(|&at| pair(at))
            .map(|value| value.to_string())
            .collect::<Vec<_>>()
            .join(" ")
    };
    let shapes = sketch.shapes.iter().map(|(pen, shape)| {
        let own = match shape {
            Shape::Line(ends) => context!(path => path(ends)),
            Shape::Polyline(corners, closed) => context!(path => path(corners), closed),
            Shape::Dot(at, diameter) => {
                context!(at => pair(*at), radius => rounded(diameter / sketch.mm / 2.0))
            }
            Shape::Text(text) => context! {
                at => pair(text.start),
                words => printable(&text.words),
                size => rounded(text.height / sketch.mm / CAPITAL),
                turn => rounded(-text.along.to_angle().to_degrees()),
            },
        };
        context!(ink => pen.ink, weight => pen.weight, ..own)
    });
    shapes.collect()
}

pub(crate) fn to_html(
    paper: Paper,
    block: &TitleBlock,
    sheets: &[Sheet],
    language: Language,
) -> Vec<u8> {
    let labels = [
        ("Project", "Obra"),
        ("Drawing", "Desenho"),
        ("Scale", "Escala"),
        ("Sheet", "Folha"),
        ("Engineer and registration", "Responsável técnico, CREA / ART"),
        ("Date and revision", "Data e revisão"),
    ];
    let sheets = sheets
        .iter()
        .map(|sheet| context!(title => sheet.title, shapes => on_paper(paper, &sheet.sketch)));
    let page = context! {
        language => if language == Language::Portuguese { "pt-BR" } else { "en" },
        version => env!("CARGO_PKG_VERSION"),
        project => printable(&block.project),
        code => block.code,
        verdict => printable(&block.verdict),
        passed => block.passed,
        labels => labels.map(|label| label.phrase().text(language).to_owned()),
        scale => format!("1:{} · {}", paper.scale, paper.name),
        size => paper.size.to_array(),
        room => paper.room().to_array(),
        sheets => sheets.collect::<Vec<_>>(),
    };
    let mut templates = Environment::new();
    templates.set_trim_blocks(true);
    let html = templates.render_named_str(
        "sheets.html",
        include_str!("../../templates/sheets.html"),
        page,
    );
    html.expect("the built-in template is valid").into_bytes()
}
