//! A drawing to scale, in the floor's coordinates.

use base::{Language, Point, plane};

use super::bands::Bands;
use super::canvas::{Anchor, Style, Svg, TYPE_SIZE, fitted, path_data, text_width};
use super::colours::{FAINT, INK, UTILISATIONS};
use super::labels::Room;
use super::levels::round_step;
use crate::layout::{decimal, significant};

const MARGIN: f64 = 26.0;
const LINE_HEIGHT: f64 = TYPE_SIZE + 3.0;
const LEGEND_ROW: f64 = 20.0;
const MAX_LABEL_WIDTH: f64 = 130.0;

/// What stands beside a text in a legend.
#[derive(Clone, Copy)]
pub(crate) enum Swatch<'a> {
    Area(Style<'a>),
    Line(Style<'a>),
    Dot(Style<'a>),
}

pub(crate) struct Plan {
    svg: Svg,
    language: Language,
    /// The floor's point at the drawing's top left.
    origin: Point,
    /// Drawing units to a metre.
    scale: f64,
    room: Room,
}

impl Plan {
    /// A drawing `width` wide and at most `tallest` high that holds `points`.
    pub fn new(
        points: impl IntoIterator<Item = Point>,
        width: f64,
        tallest: f64,
        language: Language,
    ) -> Self {
        let (low, high) = plane::bounds(points);
        let extent = (high - low).max(Point::splat(0.01));
        let scale = ((Point::new(width, tallest) - 2.0 * MARGIN) / extent).min_element();
        let size = Point::new(width, extent.y * scale + 2.0 * MARGIN);
        let origin =
            Point::new(low.x.midpoint(high.x) - width / 2.0 / scale, high.y + MARGIN / scale);
        Self { svg: Svg::new(size), language, origin, scale, room: Room::new(size) }
    }

    pub fn scale(&self) -> f64 {
        self.scale
    }

    /// The least and greatest corners of what the drawing shows.
    pub fn window(&self) -> (Point, Point) {
        let far = self.origin + self.svg.size * Point::new(1.0, -1.0) / self.scale;
        (self.origin.min(far), self.origin.max(far))
    }

    fn placing(&self) -> impl Fn(&Point) -> Point + Copy + use<> {
        let origin = self.origin;
        let scale = self.scale;
        move |p| (p - origin) * Point::new(scale, -scale)
    }

    pub fn polygon(&mut self, ring: &[Point], style: Style<'_>) {
        self.rings([ring], style);
    }

    pub fn rings<'a>(&mut self, rings: impl IntoIterator<Item = &'a [Point]>, style: Style<'_>) {
        let place = self.placing();
        self.svg.rings(rings.into_iter().map(|ring| ring.iter().map(place)), style);
    }

    pub fn line(&mut self, points: &[Point], style: Style<'_>) {
        self.svg.line(points.iter().map(self.placing()), style);
    }

    /// An opening, crossed as on a formwork plan if it has four corners.
    pub fn opening(&mut self, ring: &[Point], style: Style<'_>) {
        self.polygon(ring, style);
        if let [a, b, c, d] = *ring {
            self.lines([[a, c], [b, d]], Style::line(FAINT, 0.5));
        }
    }

    /// Many lines of one style, as one element.
    pub fn lines(&mut self, lines: impl IntoIterator<Item = [Point; 2]>, style: Style<'_>) {
        let place = self.placing();
        let data = lines.into_iter().map(|ends| path_data(ends.iter().map(place), ""));
        self.svg.path(&data.collect::<String>(), style);
    }

    /// A dot whose `radius` is in drawing units. Labels keep off it.
    pub fn dot(&mut self, at: Point, radius: f64, style: Style<'_>) {
        let at = self.placing()(&at);
        self.svg.circle(at, radius, style);
        self.room.take(at - 0.7 * radius, at + 0.7 * radius);
    }

    /// Keeps labels off the box around `points`.
    pub fn keep_clear(&mut self, points: &[Point]) {
        let (low, high) = plane::bounds(points.iter().map(self.placing()));
        self.room.take(low, high);
    }

    /// Draws with a tip, and with a link to the section `link`.
    pub fn group(&mut self, link: Option<&str>, tip: &str, draw: impl FnOnce(&mut Self)) {
        let closing = self.svg.open_group(link, tip);
        draw(self);
        self.svg.body += closing;
    }

    /// Hides whatever `draw` draws outside the drawing, and outside `ring` if one is given.
    pub fn clipped(&mut self, ring: Option<&[Point]>, draw: impl FnOnce(&mut Self)) {
        let frame = plane::rectangle(self.svg.size / 2.0, self.svg.size);
        let ring = ring.map_or(frame, |ring| ring.iter().map(self.placing()).collect());
        let corners: Vec<String> =
            ring.iter().map(|p| format!("{:.1}px {:.1}px", p.x, p.y)).collect();
        self.svg.body +=
            &format!(r#"<g style="clip-path:polygon({}) view-box">"#, corners.join(","));
        draw(self);
        self.svg.body += "</g>";
    }

    /// Sets lines of text beside `thing`, or on it if it is one point, clear of other labels.
    /// With no room for all, the first line is set alone, or nothing.
    pub fn label(&mut self, thing: &[Point], lines: &[&str], colour: &str) {
        let (low, high) = plane::bounds(thing.iter().map(self.placing()));
        let lines: Vec<String> = lines.iter().map(|line| fitted(line, MAX_LABEL_WIDTH)).collect();
        for count in (1..=lines.len()).rev() {
            let width = lines[..count].iter().map(|line| text_width(line)).fold(0.0, f64::max);
            let size = Point::new(width + 2.0, count as f64 * LINE_HEIGHT);
            let Some(centre) = self.room.find(low.midpoint(high), (high - low) / 2.0, size) else {
                continue;
            };
            let style = format!(
                r##"fill="{colour}" stroke="#fff" stroke-opacity=".8" stroke-width="2.5" paint-order="stroke""##
            );
            for (line, row) in lines[..count].iter().zip(0..) {
                let down = (f64::from(row) + 0.5) * LINE_HEIGHT - size.y / 2.0;
                self.svg.styled_text(centre + Point::Y * down, Anchor::Middle, line, &style);
            }
            return;
        }
    }

    /// Adds a row under the drawing, and gives the height of its middle.
    fn new_row(&mut self) -> f64 {
        self.svg.size.y += LEGEND_ROW;
        self.svg.size.y - LEGEND_ROW / 2.0
    }

    pub fn legend<'a>(&mut self, entries: impl IntoIterator<Item = (Swatch<'a>, String)>) {
        legend(&mut self.svg, entries);
    }

    pub fn utilisation_legend(&mut self) {
        let texts =
            ["≤ 0.6", "≤ 0.8", "≤ 0.9", "≤ 1.0", "> 1.0"].map(|text| decimal(text, self.language));
        self.legend(
            UTILISATIONS
                .map(|(_, colour)| Swatch::Area(Style::fill(colour)))
                .into_iter()
                .zip(texts),
        );
    }

    /// The colours of `bands`, with their levels and `unit`.
    pub fn colour_bar(&mut self, bands: &Bands, unit: &str) {
        let bar = self.new_row();
        let numbers = self.new_row() - 4.0;
        let room = self.svg.size.x - 2.0 * MARGIN - text_width(unit) - 10.0;
        let step = (room / bands.colours.len() as f64).min(52.0);
        let x = |index: usize| MARGIN + index as f64 * step;
        for (index, colour) in bands.colours.iter().enumerate() {
            let low = Point::new(x(index), bar - 6.0);
            let high = Point::new(x(index + 1), bar + 6.0);
            self.svg.rectangle(low, high, Style::fill(colour).edged(FAINT, 0.3));
        }
        let texts: Vec<String> = bands.levels.iter().map(|&level| self.number(level)).collect();
        let widest = texts.iter().map(|text| text_width(text)).fold(0.0, f64::max);
        for (index, text) in
            texts.iter().enumerate().step_by(((widest + 4.0) / step).ceil() as usize)
        {
            self.svg.text(Point::new(x(index), numbers), Anchor::Middle, text, INK);
        }
        self.svg.text(Point::new(x(bands.colours.len()) + 10.0, bar), Anchor::Start, unit, INK);
    }

    pub fn number(&self, value: f64) -> String {
        decimal(&significant(value, 3), self.language)
    }

    /// Ends with a scale bar and the directions of the axes.
    pub fn finish(mut self) -> Svg {
        let y = self.new_row();
        let length = round_step(0.08 * self.svg.size.x / self.scale);
        let left = MARGIN;
        let right = MARGIN + length * self.scale;
        let bar = [(left, y - 4.0), (left, y + 2.0), (right, y + 2.0), (right, y - 4.0)];
        self.svg.line(bar.map(Point::from), Style::line(FAINT, 1.2));
        self.svg.text(
            Point::new(right + 6.0, y),
            Anchor::Start,
            &format!("{} m", self.number(length)),
            FAINT,
        );
        self.svg.text(
            Point::new(self.svg.size.x - MARGIN, y),
            Anchor::End,
            "x →\u{2003}y ↑",
            FAINT,
        );
        self.svg
    }
}

/// Adds rows of swatches and texts under a drawing.
pub(super) fn legend<'a>(svg: &mut Svg, entries: impl IntoIterator<Item = (Swatch<'a>, String)>) {
    let mut x = f64::INFINITY;
    for (swatch, text) in entries {
        let text = fitted(&text, svg.size.x - 2.0 * MARGIN - 22.0);
        let width = 22.0 + text_width(&text);
        if x + width > svg.size.x - 4.0 {
            x = MARGIN;
            svg.size.y += LEGEND_ROW;
        }
        let at = Point::new(x + 8.0, svg.size.y - LEGEND_ROW / 2.0);
        match swatch {
            Swatch::Area(style) => {
                svg.rectangle(at - Point::new(8.0, 5.5), at + Point::new(8.0, 5.5), style)
            }
            Swatch::Line(style) => svg.line([at - Point::X * 8.0, at + Point::X * 8.0], style),
            Swatch::Dot(style) => svg.circle(at, 3.5, style),
        }
        svg.text(at + Point::X * 13.0, Anchor::Start, &text, INK);
        x += width + 12.0;
    }
}
