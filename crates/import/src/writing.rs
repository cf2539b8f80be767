use base::Point;
use input::{printable, scalar, short, shortened};
use model::Starter;

use crate::labels::Course;
use crate::lengths::{metres, written};
use crate::members::Member;
use crate::plan::{Column, Plan};
use crate::sections::Shape;

const MAX_NOTES: usize = 100;
const CORNERS_ON_A_LINE: usize = 4;

impl Plan {
    pub(crate) fn to_yaml(&self, name: &str, notes: &[String]) -> String {
        let note = |note: &String| format!("#   {}\n", printable(&shortened(note, 600)));
        let notes: String = notes.iter().take(MAX_NOTES).map(note).collect();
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
  {}
  thickness: {}
{}{}
{}{}{}
{}",
            scalar(name),
            Starter::CODE,
            self.outlines(),
            centimetres(self.slab.thickness),
            list("  ", "openings", self.slab.openings.iter().zip(1..).map(opening)),
            self.zones(),
            list("", "columns", self.columns.iter().map(column))
                + &self.planted.iter().map(planted).collect::<String>(),
            list("", "walls", self.walls.iter().map(wall)),
            list("", "beams", self.beams.iter().map(beam)),
            Starter::USUAL_ENDING,
        )
    }

    fn outlines(&self) -> String {
        match &self.slab.outlines[..] {
            [only] => format!("outline: {}", outline(only)),
            all => format!(
                "outlines:{}",
                all.iter().map(|ring| format!("\n    - {}", outline(ring))).collect::<String>()
            ),
        }
    }

    fn zones(&self) -> String {
        let zone = |((ring, thickness), n): (&(Vec<Point>, f64), usize)| {
            format!(
                "name: zone {n}, thickness: {}, outline: {}",
                centimetres(*thickness),
                outline(ring)
            )
        };
        let zones = list("  ", "zones", self.slab.zones.iter().zip(1..).map(zone));
        let drop = |(ring, n): (&Vec<Point>, usize)| {
            format!(
                "    # - {{name: drop {n}, thickness: ? cm, outline: {}}}\n",
                outline(ring).replace("\n        ", " ")
            )
        };
        let drops: String = self.slab.drops.iter().zip(1..).map(drop).collect();
        if zones.is_empty() && !drops.is_empty() {
            format!("  # zones:\n{drops}")
        } else {
            zones + &drops
        }
    }
}

fn planted(Column { name, section, .. }: &Column) -> String {
    let (low, high) = base::plane::bounds(section.corners.iter().copied());
    let load = format!("{{point: ?, at: {}, size: {}}}", written(section.at), size(high - low));
    format!("# {} starts on the slab. Give its load in each case: {load}\n", printable(name))
}

fn list(margin: &str, key: &str, items: impl Iterator<Item = String>) -> String {
    let lines: String = items.map(|item| format!("{margin}  - {{{item}}}\n")).collect();
    if lines.is_empty() { lines } else { format!("{margin}{key}:\n{lines}") }
}

fn column(Column { name, section, course }: &Column) -> String {
    let storey = if *course == Course::Ends { ", storey: {above: none}" } else { "" };
    let name = scalar(name);
    let at = written(section.at);
    let degrees = (section.rotation.to_degrees() * 100.0).round() / 100.0;
    let rotation =
        if degrees == 0.0 { String::new() } else { format!(", rotation: {}", short(degrees)) };
    let keys = match &section.shape {
        Shape::Rectangle(sides) => {
            format!("name: {name}, at: {at}, size: {}{rotation}", size(*sides))
        }
        Shape::Circle(diameter) => {
            format!("name: {name}, at: {at}, diameter: {}", centimetres(*diameter))
        }
        Shape::Polygon(ring) => format!("name: {name}, outline: {}", outline(ring)),
    };
    keys + storey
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
