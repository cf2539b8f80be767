//! The plan as a DXF drawing, in metres.

use std::f64::consts::FRAC_PI_2;

use base::{Point, plane};
use dxf::entities::{Circle, Entity, EntityType, Polyline, Text, Vertex};
use dxf::enums::AcadVersion;
use dxf::tables::Layer;
use dxf::{Color, Drawing};
use input::printable;
use model::Shape;

use super::report::FloorReport;
use crate::layout::significant;

/// Each layer's name and its AutoCAD colour.
const LAYERS: [(&str, u8); 17] = [
    ("SLAB-OUTLINE", 7),
    ("SLAB-NOTES", 7),
    ("OPENINGS", 8),
    ("ZONES", 9),
    ("HEADS", 9),
    ("COLUMNS", 2),
    ("COLUMN-NAMES", 2),
    ("WALLS", 2),
    ("WALL-NAMES", 2),
    ("BEAMS", 4),
    ("BEAM-NAMES", 4),
    ("PERIMETERS", 6),
    ("STUDS", 1),
    ("STEEL-BOTTOM-X", 5),
    ("STEEL-BOTTOM-Y", 150),
    ("STEEL-TOP-X", 3),
    ("STEEL-TOP-Y", 92),
];
const TEXT_HEIGHT: f64 = 0.18;

impl FloorReport<'_> {
    pub(super) fn dxf(self) -> Vec<u8> {
        let mut sheet = Sheet::new(&self.floor.slab.outline);
        self.draw_formwork(&mut sheet);
        for (_, punching) in self.results.punching() {
            let mut lines: Vec<_> =
                punching.checks.iter().flat_map(|check| &check.effective_m).collect();
            lines.dedup();
            lines.into_iter().for_each(|line| sheet.polyline("PERIMETERS", line, false));
            for steel in punching.layouts() {
                let diameter = steel.bar_mm.unwrap_or(10.0) / 1e3;
                steel.studs_m.iter().for_each(|&stud| sheet.circle("STUDS", stud, diameter));
            }
        }
        for zone in &self.results.steel {
            let layer = format!("STEEL-{}-{}", zone.face, zone.direction).to_uppercase();
            let [bar, spacing] = [zone.bar_mm, zone.spacing_m * 100.0].map(|n| significant(n, 3));
            let bars = format!("{} ø{bar} c/{spacing}", zone.name);
            let turn = if zone.direction == "y" { FRAC_PI_2 } else { 0.0 };
            let along = Point::from_angle(self.floor.slab.direction + turn);
            sheet.polyline(&layer, &zone.outline_m, true);
            sheet.label_within(&layer, &zone.outline_m, along, zone.face == "top", &bars);
        }
        let mut bytes = Vec::new();
        sheet.0.save(&mut bytes).expect("writing to memory cannot fail");
        bytes
    }

    fn draw_formwork(self, sheet: &mut Sheet) {
        let floor = self.floor;
        let slab = &self.floor.slab;
        let centimetres = |length: f64| significant(length * 100.0, 4);
        sheet.polyline("SLAB-OUTLINE", &slab.outline, true);
        let under_the_plan = plane::bounds(slab.outline.iter().copied()).0 - 2.0 * Point::Y;
        sheet.text(
            "SLAB-NOTES",
            under_the_plan,
            &format!("h={} cm", centimetres(slab.section.thickness)),
        );
        slab.openings.iter().for_each(|opening| sheet.polyline("OPENINGS", &opening.outline, true));
        slab.zones.iter().for_each(|zone| sheet.polyline("ZONES", &zone.outline, true));
        for column in &floor.columns {
            let outline = column.outline();
            match column.shape {
                Shape::Circle(diameter) => sheet.circle("COLUMNS", column.at, diameter),
                // Every section has an outline.
                _ => sheet.polyline("COLUMNS", &outline, true),
            }
            column.head_outline().iter().for_each(|head| sheet.polyline("HEADS", head, true));
            sheet.text("COLUMN-NAMES", plane::bounds(outline).1 + 0.05, &column.name);
        }
        for wall in &floor.walls {
            sheet.polyline("WALLS", &wall.outline(), true);
            sheet.text(
                "WALL-NAMES",
                wall.from.midpoint(wall.to) + wall.thickness / 2.0 + 0.05,
                &wall.name,
            );
        }
        for beam in &floor.beams {
            let label =
                format!("{} {}x{}", beam.name, centimetres(beam.width), centimetres(beam.depth));
            sheet.polyline("BEAMS", &beam.outline(), true);
            sheet.text("BEAM-NAMES", beam.from.midpoint(beam.to) + beam.width / 2.0 + 0.05, &label);
        }
    }
}

struct Sheet(Drawing);

impl Sheet {
    fn new(outline: &[Point]) -> Self {
        let mut drawing = Drawing::new();
        let (low, high) = plane::bounds(outline.iter().copied());
        // Every CAD program opens R12, and the library's later versions fail an audit.
        drawing.header.version = AcadVersion::R12;
        drawing.header.minimum_drawing_extents = place(low);
        drawing.header.maximum_drawing_extents = place(high);
        for (name, colour) in LAYERS {
            drawing.add_layer(Layer {
                name: name.into(),
                color: Color::from_index(colour),
                ..Layer::default()
            });
        }
        Self(drawing)
    }

    fn add(&mut self, layer: &str, shape: EntityType) {
        let mut entity = Entity::new(shape);
        entity.common.layer = layer.to_owned();
        self.0.add_entity(entity);
    }

    fn polyline(&mut self, layer: &str, points: &[Point], closed: bool) {
        let mut line = Polyline::default();
        points.iter().for_each(|&p| line.add_vertex(&mut self.0, Vertex::new(place(p))));
        line.set_is_closed(closed);
        self.add(layer, EntityType::Polyline(line));
    }

    fn circle(&mut self, layer: &str, centre: Point, diameter: f64) {
        self.add(layer, EntityType::Circle(Circle::new(place(centre), diameter / 2.0)));
    }

    fn text(&mut self, layer: &str, at: Point, text: &str) {
        self.turned_text(layer, at, Point::X, TEXT_HEIGHT, text);
    }

    /// Text that runs `along` a ring, just above or below its middle, and small enough to fit.
    fn label_within(&mut self, layer: &str, ring: &[Point], along: Point, above: bool, text: &str) {
        let letters = text.chars().count() as f64;
        let middle = plane::centroid(ring);
        let fits = |&height: &f64| {
            let room = plane::rectangle(Point::ZERO, Point::new(letters, 3.0) * height);
            room.into_iter().all(|corner| plane::covers(ring, middle + along.rotate(corner), 1e-6))
        };
        let mut heights = (0..40).map(|step| TEXT_HEIGHT * 0.9_f64.powi(step));
        let height = heights.find(fits).unwrap_or(TEXT_HEIGHT / 100.0);
        let start = Point::new(-0.4 * letters, if above { 0.25 } else { -1.25 }) * height;
        self.turned_text(layer, middle + along.rotate(start), along, height, text);
    }

    fn turned_text(&mut self, layer: &str, at: Point, along: Point, height: f64, text: &str) {
        // `%%` opens a control code, and `%%%` is a plain percent sign.
        let value = printable(text).replace("%%", "%%%%%%");
        self.add(
            layer,
            EntityType::Text(Text {
                location: place(at),
                text_height: height,
                rotation: along.to_angle().to_degrees(),
                value,
                ..Text::default()
            }),
        );
    }
}

fn place(p: Point) -> dxf::Point {
    dxf::Point::new(p.x, p.y, 0.0)
}
