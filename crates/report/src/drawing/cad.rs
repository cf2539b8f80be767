//! A DXF drawing, in metres.

use base::{Point, plane};
use dxf::entities::{Circle, Entity, EntityType, Line, Polyline, Text, Vertex};
use dxf::enums::AcadVersion;
use dxf::tables::Layer;
use dxf::{Color, Drawing};
use input::printable;

use super::sketch::{Shape, Sketch};

pub(crate) struct Cad(Drawing);

impl Cad {
    pub fn new((low, high): (Point, Point)) -> Self {
        let mut drawing = Drawing::new();
        // Every CAD program opens R12, and the library's later versions fail an audit.
        drawing.header.version = AcadVersion::R12;
        drawing.header.minimum_drawing_extents = place(low);
        drawing.header.maximum_drawing_extents = place(high);
        Self(drawing)
    }

    /// With AutoCAD's index of its colour.
    pub fn layer(&mut self, name: &str, colour: u8) {
        if self.0.layers().all(|layer| layer.name != name) {
            self.0.add_layer(Layer {
                name: name.into(),
                color: Color::from_index(colour),
                ..Layer::default()
            });
        }
    }

    fn add(&mut self, layer: &str, shape: EntityType) {
        let mut entity = Entity::new(shape);
        entity.common.layer = layer.to_owned();
        self.0.add_entity(entity);
    }

    pub fn polyline(&mut self, layer: &str, points: &[Point], closed: bool) {
        let mut line = Polyline::default();
        points.iter().for_each(|&p| line.add_vertex(&mut self.0, Vertex::new(place(p))));
        line.set_is_closed(closed);
        self.add(layer, EntityType::Polyline(line));
    }

    pub fn circle(&mut self, layer: &str, centre: Point, diameter: f64) {
        self.add(layer, EntityType::Circle(Circle::new(place(centre), diameter / 2.0)));
    }

    pub fn text(&mut self, layer: &str, at: Point, along: Point, height: f64, text: &str) {
        self.coded_text(layer, at, along, height, plain(text));
    }

    fn coded_text(&mut self, layer: &str, at: Point, along: Point, height: f64, value: String) {
        let rotation = along.to_angle().to_degrees();
        let text =
            Text { location: place(at), text_height: height, rotation, value, ..Text::default() };
        self.add(layer, EntityType::Text(text));
    }

    pub fn finish(self) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.0.save(&mut bytes).expect("writing to memory cannot fail");
        bytes
    }
}

/// `%%` opens a control code, and `%%%` is a plain percent sign.
fn plain(text: &str) -> String {
    printable(text).replace("%%", "%%%%%%")
}

fn place(p: Point) -> dxf::Point {
    dxf::Point::new(p.x, p.y, 0.0)
}

/// The first sketch keeps its coordinates, and each of the others lies to the right of the last.
pub(crate) fn side_by_side<'a>(sketches: impl IntoIterator<Item = &'a Sketch>) -> Vec<u8> {
    let mut all = Sketch::default();
    let mut next: Option<Point> = None;
    for sketch in sketches {
        let (low, high) = sketch.bounds();
        // By whole metres, so that coordinates stay round.
        let by = next.map_or(Point::ZERO, |corner| (corner - low.with_y(high.y)).round());
        all.insert(sketch, by);
        next = Some(high + by + Point::X * (1.0 + 40.0 * sketch.mm));
    }
    let mut cad = Cad::new(plane::bounds(<[Point; 2]>::from(all.bounds())));
    for (pen, shape) in &all.shapes {
        let layer = pen.layer;
        cad.layer(layer, pen.colour);
        match shape {
            Shape::Line([from, to]) => {
                cad.add(layer, EntityType::Line(Line::new(place(*from), place(*to))))
            }
            Shape::Polyline(corners, closed) => cad.polyline(layer, corners, *closed),
            Shape::Dot(at, diameter) => cad.circle(layer, *at, *diameter),
            Shape::Text(text) => {
                let value = plain(&text.words).replace('ø', "%%c");
                cad.coded_text(layer, text.start, text.along, text.height, value);
            }
        }
    }
    cad.finish()
}
