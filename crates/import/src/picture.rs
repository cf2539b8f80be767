//! What was understood, drawn over what was skipped.

use base::{Language, Phrase, Point, phrase, plane};

use crate::drawing::Drawing;
use crate::figure::Figure;
use crate::members::Member;
use crate::plan::Plan;

/// How every picture starts, so that a later import knows that it may replace it.
pub const PICTURE_MARK: &str = "<svg class=\"flatslab-import\"";

const WIDTH: f64 = 1000.0;
const MARGIN: f64 = 40.0;
const LEGEND_ROW: f64 = 22.0;
const LEGEND_COLUMNS: usize = 4;

/// From the plan's metres to the picture's pixels.
struct View {
    top_left: Point,
    scale: f64,
}

impl View {
    fn place(&self, at: Point) -> Point {
        (at - self.top_left) * Point::new(self.scale, -self.scale) + MARGIN
    }

    fn path(&self, lines: &[Vec<Point>], style: &str) -> String {
        let line = |points: &Vec<Point>| {
            let steps = points
                .iter()
                .map(|&at| self.place(at))
                .map(|at| format!("{:.1} {:.1}", at.x, at.y));
            format!("M{}", steps.collect::<Vec<_>>().join(" "))
        };
        format!("<path d=\"{}\" {style}/>\n", lines.iter().map(line).collect::<String>())
    }
}

fn text(at: Point, size: f64, words: &str) -> String {
    let words = input::printable(words).replace(['\u{fffe}', '\u{ffff}'], "");
    let words = words.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    format!("<text x=\"{:.1}\" y=\"{:.1}\" font-size=\"{size}\">{words}</text>\n", at.x, at.y)
}

/// Each kind of thing, from the bottom up: its name, its style and its lines.
fn layers(plan: &Plan, drawing: &Drawing) -> Vec<(Phrase, &'static str, Vec<Vec<Point>>)> {
    let closed = |rings: Vec<Vec<Point>>| {
        rings.into_iter().map(|ring| [&ring[..], &ring[..1]].concat()).collect()
    };
    let lines = |figures: &[Figure]| figures.iter().map(|figure| figure.points.clone()).collect();
    let members = |members: &[Member]| closed(members.iter().map(Member::footprint).collect());
    let columns = |columns: &[crate::plan::Column]| {
        closed(columns.iter().map(|column| column.section.corners.clone()).collect())
    };
    let slab = &plan.slab;
    vec![
        (
            phrase!("slab", "laje"),
            r##"fill="#eaf1f8" stroke="none""##,
            closed(slab.outlines.clone()),
        ),
        (
            phrase!("zone of another thickness", "zona de outra espessura"),
            r##"fill="#c5dcef" stroke="none""##,
            closed(slab.zones.iter().map(|zone| zone.0.clone()).collect()),
        ),
        (
            phrase!("skipped: no role", "ignorado: sem função"),
            r##"fill="none" stroke="#b5b5b5" stroke-width="0.6""##,
            lines(&drawing.background),
        ),
        (
            phrase!("drawn, but not in the model", "desenhado, mas fora do modelo"),
            r##"fill="none" stroke="#c62828" stroke-dasharray="4 3""##,
            lines(&drawing.figures),
        ),
        (
            phrase!("opening", "abertura"),
            r##"fill="#fff" stroke="#1d4e79" stroke-width="2""##,
            closed(slab.openings.clone()),
        ),
        (
            phrase!("edge of the slab or a zone", "borda da laje ou de zona"),
            r##"fill="none" stroke="#1d4e79" stroke-width="2""##,
            closed(
                slab.outlines
                    .iter()
                    .chain(slab.zones.iter().map(|zone| &zone.0))
                    .cloned()
                    .collect(),
            ),
        ),
        (
            phrase!("beam", "viga"),
            r##"fill="#f3d9a4" stroke="#8a6514" stroke-width="1.5""##,
            members(&plan.beams),
        ),
        (
            phrase!("wall", "parede"),
            r##"fill="#8d99a6" stroke="#39434d" stroke-width="1.5""##,
            members(&plan.walls),
        ),
        (
            phrase!("column", "pilar"),
            r##"fill="#111" stroke="#111" stroke-width="1.5""##,
            columns(&plan.columns),
        ),
        (
            phrase!("column that starts here", "pilar que nasce"),
            r##"fill="#fff" stroke="#111" stroke-width="1.5""##,
            columns(&plan.planted),
        ),
    ]
}

pub(crate) fn draw(plan: &Plan, drawing: &Drawing, language: Language) -> String {
    let (low, high) = plane::bounds(plan.slab.outlines.iter().flatten().copied());
    let spare = 0.08 * (high - low).max_element();
    let size = high - low + 2.0 * spare;
    let view = View {
        top_left: Point::new(low.x - spare, high.y + spare),
        scale: (WIDTH - 2.0 * MARGIN) / size.max_element(),
    };
    let bottom = size.y * view.scale + 2.0 * MARGIN;
    let mut layers = layers(plan, drawing);
    layers.retain(|(.., lines)| !lines.is_empty());

    let mut body: String = layers.iter().map(|(_, style, lines)| view.path(lines, style)).collect();
    for column in plan.columns.iter().chain(&plan.planted) {
        let (_, corner) = plane::bounds(column.section.corners.iter().copied());
        body += &text(view.place(corner) + Point::new(2.0, -3.0), 11.0, &column.name);
    }
    let mut legend =
        text(Point::new(MARGIN, bottom + LEGEND_ROW), 14.0, plan.summary().text(language));
    for (place, (name, style, _)) in layers.iter().enumerate() {
        let x = MARGIN
            + (place % LEGEND_COLUMNS) as f64 * (WIDTH - 2.0 * MARGIN) / LEGEND_COLUMNS as f64;
        let y = bottom + (place / LEGEND_COLUMNS + 2) as f64 * LEGEND_ROW;
        legend += &format!(
            "<rect x=\"{x}\" y=\"{:.1}\" width=\"22\" height=\"12\" {style}/>\n",
            y - 11.0
        );
        legend += &text(Point::new(x + 28.0, y), 12.0, name.text(language));
    }
    let height = bottom + (layers.len().div_ceil(LEGEND_COLUMNS) + 2) as f64 * LEGEND_ROW;
    format!(
        "{PICTURE_MARK} xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {WIDTH} {height:.0}\" font-family=\"sans-serif\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
         <svg width=\"{WIDTH}\" height=\"{bottom:.0}\">\n{body}</svg>\n{legend}</svg>\n"
    )
}
