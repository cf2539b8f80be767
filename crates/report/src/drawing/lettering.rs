//! Texts on a sketch, placed so that none covers another.

use base::{Point, plane};
use geo::Intersects;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::sketch::{Pen, Shape, Sketch, Text};

/// The usual height of a capital, in mm on paper.
pub(crate) const LETTER: f64 = 2.5;
/// What leaving its place costs a text, in mm of the pens that it would rather lie over.
const LEADER: f64 = 0.9;
/// A text moves no further than this many letters, unless other texts leave no room.
const NEAR_RINGS: u32 = 4;

enum Obstacle {
    /// With its pen's weight.
    Line(geo::Line, f64),
    Text(geo::Polygon),
}

/// What is drawn already.
#[derive(Default)]
pub(super) struct Obstacles(RTree<GeomWithData<Rectangle<[f64; 2]>, Obstacle>>);

impl Obstacles {
    fn add(&mut self, corners: &[Point], obstacle: Obstacle) {
        let (low, high) = plane::bounds(corners.iter().copied());
        self.0
            .insert(GeomWithData::new(Rectangle::from_corners(low.into(), high.into()), obstacle));
    }

    pub fn add_line(&mut self, from: Point, to: Point, weight: f64) {
        self.add(
            &[from, to],
            Obstacle::Line(geo::Line::new(from.to_array(), to.to_array()), weight),
        );
    }

    /// The weight of the lines within a ring; infinite if a text is.
    fn within(&self, ring: &[Point]) -> f64 {
        let (low, high) = plane::bounds(ring.iter().copied());
        let area = plane::to_polygon(ring);
        let near =
            self.0.locate_in_envelope_intersecting(&AABB::from_corners(low.into(), high.into()));
        near.map(|entry| match &entry.data {
            Obstacle::Line(line, weight) if area.intersects(line) => *weight,
            Obstacle::Text(other) if area.intersects(other) => f64::INFINITY,
            Obstacle::Line(..) | Obstacle::Text(_) => 0.0,
        })
        .sum()
    }
}

/// A generous guess in heights, since the reader's font is not known.
pub(crate) fn text_length(words: &str) -> f64 {
    let width = |letter: char| match letter {
        ' ' | '.' | ',' | '\'' | '-' | '/' | 'i' | 'l' | '(' | ')' => 0.6,
        'M' | 'W' | 'm' | 'w' | '@' | '%' | '\u{2e80}'.. => 1.45,
        _ if letter.is_uppercase() => 1.05,
        _ => 0.9,
    };
    words.chars().map(width).sum()
}

pub(super) fn text_box(text: &Text) -> Vec<Point> {
    let length = text_length(&text.words);
    let upright = plane::rectangle(Point::new(length / 2.0, 0.45), Point::new(length + 0.3, 1.7));
    upright.into_iter().map(|corner| text.start + text.along.rotate(corner) * text.height).collect()
}

impl Sketch {
    fn add_text(&mut self, pen: Pen, text: Text) {
        let outline = text_box(&text);
        self.obstacles.add(&outline, Obstacle::Text(plane::to_polygon(&outline)));
        self.shapes.push((pen, Shape::Text(text)));
    }

    /// A level text, from the left end of its base line. Its height is in mm on paper.
    pub fn text(&mut self, pen: Pen, start: Point, height: f64, words: &str) {
        if !words.is_empty() {
            self.add_text(
                pen,
                Text { start, along: Point::X, height: height * self.mm, words: words.into() },
            );
        }
    }

    /// A text beside whichever of some `places` is the clearest, the earlier the better. If none
    /// is clear it stands further off, on a leader.
    pub fn label(&mut self, pen: Pen, places: &[Point], along: Point, height: f64, words: &str) {
        let reads_backward = along.x < -1e-6 || (along.x < 1e-6 && along.y < 0.0);
        let along = if reads_backward { -along } else { along };
        let height = height * self.mm;
        let half = Point::new(text_length(words) / 2.0, 0.5);
        let centred = |at: Point, offset: Point| Text {
            start: at + along.rotate(offset - half) * height,
            along,
            height,
            words: words.into(),
        };
        let mut best: Option<(f64, Text, Option<Point>)> = None;
        for ring in 0.. {
            let is_settled =
                |(cost, ..): &(f64, _, _)| ring > NEAR_RINGS || (ring > 0 && *cost < LEADER);
            if best.as_ref().is_some_and(is_settled) {
                break;
            }
            let rise = 1.15 + 1.8 * f64::from(ring);
            let slides: &[f64] = if ring == 0 { &[0.0] } else { &[0.0, 1.0, -1.0] };
            for (&at, rank) in places.iter().zip(0..) {
                for offset in slides
                    .iter()
                    .flat_map(|slide| [rise, -rise].map(|rise| Point::new(slide * half.x, rise)))
                {
                    let text = centred(at, offset);
                    let distance = if ring == 0 { 0.0 } else { LEADER + 0.1 * f64::from(ring) };
                    let cost =
                        self.obstacles.within(&text_box(&text)) + distance + 0.01 * f64::from(rank);
                    if cost < best.as_ref().map_or(f64::INFINITY, |(least, ..)| *least) {
                        best = Some((cost, text, (ring > 0).then_some(at)));
                    }
                }
            }
        }
        let (_, text, leader) = best.expect("there is always room further out");
        if let Some(at) = leader {
            let thin = Pen { weight: 0.1, ..pen };
            let start = text.start - along.perp() * 0.3 * height;
            let end = start + along * 1.6 * half.x * height;
            self.line(thin, start, end);
            self.line(thin, at, plane::nearest_on_segment(at, start, end));
            self.tick(thin, at, along);
        }
        self.add_text(pen, text);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_of_one_place_never_cover_each_other() {
        let pen = Pen { layer: "0", colour: 7, ink: "#000", weight: 0.2 };
        let mut sketch = Sketch::new(50.0);
        for turn in 0..30 {
            sketch.label(
                pen,
                &[Point::ZERO],
                Point::from_angle(f64::from(turn)),
                LETTER,
                "N1 12 ø10 c/15",
            );
        }
        let outline = |(_, shape): &(Pen, Shape)| {
            if let Shape::Text(text) = shape { Some(text_box(text)) } else { None }
        };
        let boxes: Vec<_> = sketch.shapes.iter().filter_map(outline).collect();
        assert_eq!(boxes.len(), 30);
        for (index, own) in boxes.iter().enumerate() {
            assert!(boxes[..index].iter().all(|other| plane::gap(own, other) > 0.0));
        }
    }
}
