//! The plan as a DXF drawing, in metres.

use std::f64::consts::FRAC_PI_2;

use base::{Point, plane};
use model::Shape;

use super::report::FloorReport;
use crate::drawing::Cad;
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
        let mut sheet = Cad::new(plane::bounds(self.floor.slab.outline.iter().copied()));
        LAYERS.into_iter().for_each(|(name, colour)| sheet.layer(name, colour));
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
            label_within(&mut sheet, &layer, &zone.outline_m, along, zone.face == "top", &bars);
        }
        sheet.finish()
    }

    fn draw_formwork(self, sheet: &mut Cad) {
        let floor = self.floor;
        let slab = &self.floor.slab;
        let centimetres = |length: f64| significant(length * 100.0, 4);
        sheet.polyline("SLAB-OUTLINE", &slab.outline, true);
        let under_the_plan = plane::bounds(slab.outline.iter().copied()).0 - 2.0 * Point::Y;
        label(
            sheet,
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
            label(sheet, "COLUMN-NAMES", plane::bounds(outline).1 + 0.05, &column.name);
        }
        for wall in &floor.walls {
            sheet.polyline("WALLS", &wall.outline(), true);
            label(
                sheet,
                "WALL-NAMES",
                wall.from.midpoint(wall.to) + wall.thickness / 2.0 + 0.05,
                &wall.name,
            );
        }
        for beam in &floor.beams {
            let name =
                format!("{} {}x{}", beam.name, centimetres(beam.width), centimetres(beam.depth));
            sheet.polyline("BEAMS", &beam.outline(), true);
            label(
                sheet,
                "BEAM-NAMES",
                beam.from.midpoint(beam.to) + beam.width / 2.0 + 0.05,
                &name,
            );
        }
    }
}

fn label(sheet: &mut Cad, layer: &str, at: Point, text: &str) {
    sheet.text(layer, at, Point::X, TEXT_HEIGHT, text);
}

/// Text that runs `along` a ring, just above or below its middle, and small enough to fit.
fn label_within(
    sheet: &mut Cad,
    layer: &str,
    ring: &[Point],
    along: Point,
    above: bool,
    text: &str,
) {
    let letters = text.chars().count() as f64;
    let middle = plane::centroid(ring);
    let fits = |&height: &f64| {
        let room = plane::rectangle(Point::ZERO, Point::new(letters, 3.0) * height);
        room.into_iter().all(|corner| plane::covers(ring, middle + along.rotate(corner), 1e-6))
    };
    let mut heights = (0..40).map(|step| TEXT_HEIGHT * 0.9_f64.powi(step));
    let height = heights.find(fits).unwrap_or(TEXT_HEIGHT / 100.0);
    let start = Point::new(-0.4 * letters, if above { 0.25 } else { -1.25 }) * height;
    sheet.text(layer, middle + along.rotate(start), along, height, text);
}
