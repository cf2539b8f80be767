use base::Point;
use input::{printable, scalar, short, shortened};
use model::Starter;

use crate::lengths::{metres, written};
use crate::members::Member;
use crate::plan::Plan;
use crate::sections::{ColumnSection, Shape};

const MAX_NOTES: usize = 100;
const CORNERS_ON_A_LINE: usize = 4;

impl Plan {
    pub(crate) fn to_yaml(&self, name: &str) -> String {
        let note = |note: &String| format!("#   {}\n", printable(&shortened(note, 300)));
        let notes: String = self.notes.iter().take(MAX_NOTES).map(note).collect();
        let opening = |(ring, n): (&Vec<Point>, usize)| {
            format!("name: opening {n}, outline: {}", outline(ring))
        };
        let wall =
            |wall: &Member| format!("{}, thickness: {}", ends(wall), centimetres(wall.width));
        let beam = |beam: &Member| {
            format!("{}, size: {}", ends(beam), size(Point::new(beam.width, beam.depth)))
        };
        format!(
            "\
# Imported from a drawing. It tells nothing of materials, storeys or loads: check those below.
{notes}format: 1
name: {}
code: {}

concrete: {{fck: 30}}
storey: {{below: 2.8, above: 2.8}}

slab:
  outline: {}
  thickness: {}
{}
{}{}{}
{}",
            scalar(name),
            Starter::CODE,
            outline(&self.outline),
            centimetres(self.thickness),
            list("  ", "openings", self.openings.iter().zip(1..).map(opening)),
            list("", "columns", self.columns.iter().map(column)),
            list("", "walls", self.walls.iter().map(wall)),
            list("", "beams", self.beams.iter().map(beam)),
            Starter::USUAL_ENDING,
        )
    }
}

fn list(margin: &str, key: &str, items: impl Iterator<Item = String>) -> String {
    let lines: String = items.map(|item| format!("{margin}  - {{{item}}}\n")).collect();
    if lines.is_empty() { lines } else { format!("{margin}{key}:\n{lines}") }
}

fn column((name, section): &(String, ColumnSection)) -> String {
    let name = scalar(name);
    let at = written(section.at);
    let degrees = (section.rotation.to_degrees() * 100.0).round() / 100.0;
    let rotation =
        if degrees == 0.0 { String::new() } else { format!(", rotation: {}", short(degrees)) };
    match &section.shape {
        Shape::Rectangle(sides) => {
            format!("name: {name}, at: {at}, size: {}{rotation}", size(*sides))
        }
        Shape::Circle(diameter) => {
            format!("name: {name}, at: {at}, diameter: {}", centimetres(*diameter))
        }
        Shape::Polygon(ring) => format!("name: {name}, outline: {}", outline(ring)),
    }
}

fn ends(member: &Member) -> String {
    format!(
        "name: {}, from: {}, to: {}",
        scalar(&member.name),
        written(member.from),
        written(member.to)
    )
}

fn outline(ring: &[Point]) -> String {
    let line =
        |corners: &[Point]| corners.iter().copied().map(written).collect::<Vec<_>>().join(", ");
    format!(
        "[{}]",
        ring.chunks(CORNERS_ON_A_LINE).map(line).collect::<Vec<_>>().join(",\n        ")
    )
}

fn size(sides: Point) -> String {
    format!("[{}, {}]", centimetres(sides.x), centimetres(sides.y))
}

fn centimetres(length: f64) -> String {
    format!("{} cm", metres((length * 1e3).round() / 10.0))
}
