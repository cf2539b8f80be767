//! Charts of points, lines and boxes on two axes.

use base::{Language, Point, plane};

use super::canvas::{Anchor, Style, Svg, fitted, text_width};
use super::colours::{FAINT, INK, RULE};
use super::levels::round_levels;
use super::plan::{Swatch, legend};
use crate::layout::{Words, decimal, significant};

const RIGHT_MARGIN: f64 = 24.0;
const TOP_MARGIN: f64 = 10.0;
const BOTTOM_MARGIN: f64 = 44.0;

#[derive(Debug, Clone)]
pub(crate) struct Axis {
    title: base::Phrase,
    /// Values that the axis must reach, beside those plotted.
    reach: Vec<f64>,
    /// Names for the places 0, 1, 2 and so on. A vertical axis lists them from the top.
    categories: Vec<String>,
    /// Whether places are the logarithms of the values that it shows.
    is_logarithmic: bool,
}

impl Axis {
    /// The title gives the unit too.
    pub fn new(title: impl Words) -> Self {
        Self {
            title: title.phrase(),
            reach: Vec::new(),
            categories: Vec::new(),
            is_logarithmic: false,
        }
    }

    /// Its points are given as logarithms to base ten.
    pub fn logarithmic(title: impl Words) -> Self {
        Self { is_logarithmic: true, ..Self::new(title) }
    }

    pub fn reaching(mut self, value: f64) -> Self {
        self.reach.push(value);
        self
    }

    pub fn of_categories(title: impl Words, names: impl IntoIterator<Item = String>) -> Self {
        Self { categories: names.into_iter().collect(), ..Self::new(title) }
    }

    /// The values at its two ends, and its ticks.
    fn ticks(&self, low: f64, high: f64, language: Language) -> ([f64; 2], Vec<(f64, String)>) {
        if !self.categories.is_empty() {
            let ticks = self
                .categories
                .iter()
                .enumerate()
                .map(|(place, name)| (place as f64, name.clone()));
            return ([-0.5, self.categories.len() as f64 - 0.5], ticks.collect());
        }
        let (low, high) = self.reach.iter().fold((low, high), |(l, h), &v| (l.min(v), h.max(v)));
        if self.is_logarithmic {
            let ends = [low - 0.1, high + 0.05];
            let values = (0..6).flat_map(|power| [1, 3].map(|lead| lead * 10_u32.pow(power)));
            let ticks = values.map(|value| (f64::from(value).log10(), value.to_string()));
            return (
                ends,
                ticks.filter(|(place, _)| (ends[0]..=ends[1]).contains(place)).collect(),
            );
        }
        let levels = round_levels(low, high, 6.0);
        let ticks = levels.iter().map(|&level| (level, decimal(&significant(level, 6), language)));
        ([levels[0], levels[levels.len() - 1]], ticks.collect())
    }
}

enum Mark {
    Line(Vec<Point>, Style<'static>),
    /// Each with its tip.
    Dots(Vec<(Point, String)>, &'static str),
    /// y = slope x + intercept, across the chart.
    Guide(f64, f64),
    /// x = constant.
    Upright(f64),
    /// A height, and five values along x: whisker, quartile, median, quartile, whisker.
    Spread(f64, [f64; 5], &'static str),
}

pub(crate) struct Chart {
    axes: [Axis; 2],
    marks: Vec<Mark>,
    keys: Vec<(Swatch<'static>, base::Phrase)>,
}

impl Chart {
    pub fn new(x: Axis, y: Axis) -> Self {
        Self { axes: [x, y], marks: Vec::new(), keys: Vec::new() }
    }

    /// A chart of one value against another that should equal it, with its diagonal.
    pub fn parity(x: Axis, y: Axis, values: impl IntoIterator<Item = f64>) -> Self {
        let (low, high) = values.into_iter().fold((0.0, 0.0), |(l, h), v| (v.min(l), v.max(h)));
        Self::new(x.reaching(low).reaching(high), y.reaching(low).reaching(high)).guide(1.0, 0.0)
    }

    /// A line. One with an empty `name` is not in the legend.
    pub fn line(
        self,
        name: impl Words,
        points: impl IntoIterator<Item = Point>,
        style: Style<'static>,
    ) -> Self {
        self.with(Mark::Line(points.into_iter().collect(), style), Swatch::Line(style), name)
    }

    /// Points, each with the tip that a pointer shows.
    pub fn dots(
        self,
        name: impl Words,
        points: impl IntoIterator<Item = (Point, String)>,
        colour: &'static str,
    ) -> Self {
        self.with(
            Mark::Dots(points.into_iter().collect(), colour),
            Swatch::Dot(Style::fill(colour)),
            name,
        )
    }

    /// The dashed line y = `slope` x + `intercept`.
    pub fn guide(mut self, slope: f64, intercept: f64) -> Self {
        self.marks.push(Mark::Guide(slope, intercept));
        self
    }

    /// The dashed line x = `x`.
    pub fn upright(mut self, x: f64) -> Self {
        self.marks.push(Mark::Upright(x));
        self
    }

    /// A box and whiskers along x, at a place of the y axis.
    pub fn spread(mut self, place: usize, five: [f64; 5], colour: &'static str) -> Self {
        self.marks.push(Mark::Spread(place as f64, five, colour));
        self
    }

    fn with(mut self, mark: Mark, swatch: Swatch<'static>, name: impl Words) -> Self {
        self.marks.push(mark);
        self.keys
            .extend(Some((swatch, name.phrase())).filter(|key| key.1 != base::Phrase::default()));
        self
    }

    fn points(&self) -> Vec<Point> {
        let of_mark = |mark: &Mark| match mark {
            Mark::Line(points, _) => points.clone(),
            Mark::Dots(dots, _) => dots.iter().map(|dot| dot.0).collect(),
            Mark::Spread(y, five, _) => five.map(|x| Point::new(x, *y)).to_vec(),
            Mark::Guide(..) | Mark::Upright(_) => Vec::new(),
        };
        self.marks.iter().flat_map(of_mark).filter(|point| point.is_finite()).collect()
    }

    pub fn draw(self, width: f64, height: f64, language: Language) -> Svg {
        let (low, high) = plane::bounds(self.points());
        let [(xs, x_ticks), (mut ys, y_ticks)] =
            [0, 1].map(|a| self.axes[a].ticks(low[a], high[a], language));
        if !self.axes[1].categories.is_empty() {
            ys.reverse();
        }
        let widest =
            y_ticks.iter().map(|tick| text_width(&tick.1)).fold(0.0, f64::max).min(0.4 * width);
        let frame = Frame {
            values: [Point::new(xs[0], ys[0]), Point::new(xs[1], ys[1])],
            places: [
                Point::new(widest + 30.0, height - BOTTOM_MARGIN),
                Point::new(width - RIGHT_MARGIN, TOP_MARGIN),
            ],
        };
        let [start, end] = frame.places;
        let mut svg = Svg::new(Point::new(width, height));
        let pitch = (end.x - start.x) / x_ticks.len() as f64;
        for (x, text) in &x_ticks {
            let x = frame.place(Point::new(*x, 0.0)).x;
            svg.line([Point::new(x, start.y), Point::new(x, end.y)], Style::line(RULE, 1.0));
            svg.text(
                Point::new(x, start.y + 13.0),
                Anchor::Middle,
                &fitted(text, pitch + 2.0),
                INK,
            );
        }
        for (y, text) in &y_ticks {
            let y = frame.place(Point::new(0.0, *y)).y;
            svg.line([Point::new(start.x, y), Point::new(end.x, y)], Style::line(RULE, 1.0));
            svg.text(Point::new(start.x - 6.0, y), Anchor::End, &fitted(text, widest), INK);
        }
        svg.rectangle(start, end, Style::line(FAINT, 0.8));
        let title =
            |axis: usize| fitted(self.axes[axis].title.text(language), svg.size[axis] - 50.0);
        let x_title = title(0);
        let y_title = title(1);
        let middle = start.midpoint(end);
        svg.text(Point::new(middle.x, height - 12.0), Anchor::Middle, &x_title, INK);
        svg.text(Point::new(10.0, middle.y), Anchor::Upright, &y_title, INK);
        self.marks.iter().for_each(|mark| frame.draw(mark, &mut svg));
        legend(
            &mut svg,
            self.keys.iter().map(|(swatch, name)| (*swatch, name.text(language).to_owned())),
        );
        svg
    }
}

/// The values at a chart's two far corners, and where those lie.
struct Frame {
    values: [Point; 2],
    places: [Point; 2],
}

impl Frame {
    fn place(&self, value: Point) -> Point {
        let share = (value - self.values[0]) / (self.values[1] - self.values[0]);
        self.places[0] + share * (self.places[1] - self.places[0])
    }

    fn draw(&self, mark: &Mark, svg: &mut Svg) {
        let (low, high) = plane::bounds(self.values);
        let at = |x: f64, y: f64| self.place(Point::new(x, y));
        let dashes = Style::line(FAINT, 1.2).dashed();
        match *mark {
            Mark::Line(ref points, style) => svg.line(points.iter().map(|&p| self.place(p)), style),
            Mark::Dots(ref dots, colour) => {
                for (point, tip) in dots.iter().filter(|dot| dot.0.is_finite()) {
                    let closing = svg.open_group(None, tip);
                    svg.circle(self.place(*point), 3.2, Style::fill(colour).faded(0.75));
                    svg.body += closing;
                }
            }
            Mark::Guide(slope, intercept) => {
                let a = (low.y - intercept) / slope;
                let b = (high.y - intercept) / slope;
                let (first, last) = if slope == 0.0 {
                    (low.x, high.x)
                } else {
                    (a.min(b).max(low.x), a.max(b).min(high.x))
                };
                if first < last && (slope != 0.0 || (low.y..=high.y).contains(&intercept)) {
                    svg.line([first, last].map(|x| at(x, slope * x + intercept)), dashes);
                }
            }
            Mark::Upright(x) if (low.x..=high.x).contains(&x) => {
                svg.line([at(x, low.y), at(x, high.y)], dashes)
            }
            Mark::Upright(_) => {}
            Mark::Spread(y, [minimum, lower, median, upper, maximum], colour) => {
                svg.line([at(minimum, y), at(maximum, y)], Style::line(INK, 1.0));
                svg.rectangle(
                    at(lower, y - 0.3),
                    at(upper, y + 0.3),
                    Style::fill(colour).edged(INK, 0.8),
                );
                svg.line([at(median, y - 0.3), at(median, y + 0.3)], Style::line(INK, 2.0));
            }
        }
    }
}
