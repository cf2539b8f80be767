//! Outlines that cross themselves, and things that are off the slab.
//!
//! Whatever is not finite is passed over here: reading or the check of ranges has refused it.

use base::{Phrase, Point, phrase, plane};
use geo::Intersects;
use input::limits;

use super::findings::{Findings, written};
use super::index::{MARGIN, SlabIndex, Whereabouts, is_sound, self_crossing};
use crate::{Beam, Column, FittingPlace, Floor, Load, Shape, Wall};

pub(super) fn check(floor: &Floor, found: &mut Findings) {
    let slab = &floor.slab;
    let index = is_simple("slab.outline", &slab.outline, found).then(|| SlabIndex::new(slab));
    let (low, high) = plane::bounds(slab.outline.iter().copied());
    if (high - low).max_element() > limits::EXTENT {
        let message = phrase!(
            "the slab is over the limit of {maximum} m across",
            "a laje passa do limite de {maximum} m de extensão",
            maximum = limits::EXTENT
        );
        let help = super::supports::likely_unit(high.x - low.x);
        found.add("slab.outline", message, help);
    }
    let mut plan = Plan { floor, index: index.flatten(), found };
    plan.regions();
    plan.members();
    plan.loads();
}

fn is_simple(key: &str, ring: &[Point], found: &mut Findings) -> bool {
    if !is_sound(ring) {
        return false;
    }
    if let Some(at) = self_crossing(ring) {
        let message = phrase!(
            "the outline crosses itself at {at}",
            "o contorno cruza a si mesmo em `{at}`",
            at = written(at)
        );
        found.add(
            key,
            message,
            phrase!(
                "list the corners in order around it",
                "liste os vértices em ordem, ao redor dele"
            ),
        );
    } else if plane::area(ring).abs() < MARGIN * MARGIN {
        found.add(key, phrase!("the outline has no area", "o contorno não tem área"), "");
    } else if plane::area(ring) < 0.0 {
        found.add(
            key,
            phrase!("the outline runs clockwise", "o contorno está em sentido horário"),
            phrase!("reverse it", "inverta-o"),
        );
    } else {
        return true;
    }
    false
}

struct Plan<'a> {
    floor: &'a Floor,
    index: Option<SlabIndex>,
    found: &'a mut Findings,
}

impl Plan<'_> {
    fn regions(&mut self) {
        let floor = self.floor;
        for opening in &floor.slab.openings {
            self.region(format!("slab.openings.{}.outline", opening.name), &opening.outline);
        }
        for zone in &floor.slab.zones {
            self.region(format!("slab.zones.{}.outline", zone.name), &zone.outline);
        }
        for zone in &floor.reinforcement.zones {
            self.region(format!("reinforcement.zones.{}.over", zone.name), &zone.outline);
        }
        for strip in &floor.strips {
            self.region(format!("strips.{}.outline", strip.name), &strip.outline);
        }
        for fitting in &floor.deflection.fittings {
            let key = format!("deflection.fittings.{}", fitting.name);
            match &fitting.place {
                FittingPlace::Everywhere => {}
                FittingPlace::Along(from, to) => {
                    self.line(key, phrase!("the wall", "a parede"), *from, *to)
                }
                FittingPlace::Over(outline) => self.region(key + ".over", outline),
            }
        }
    }

    fn members(&mut self) {
        let floor = self.floor;
        for column in &floor.columns {
            if !self.bears(column.at, &column.outline()) {
                self.point(
                    format!("columns.{}.at", column.name),
                    phrase!(
                        "all of the column around its centre",
                        "todo o pilar em torno do seu centro"
                    ),
                    column.at,
                );
            }
            if let Shape::Polygon(ring) = &column.shape {
                is_simple(&format!("columns.{}.outline", column.name), ring, self.found);
            }
        }
        floor.walls.iter().for_each(|wall| self.wall(wall));
        floor.beams.iter().for_each(|beam| self.beam(beam));
        for probe in &floor.probes {
            self.point(
                format!("probes.{}.at", probe.name),
                phrase!("the probe", "o ponto de leitura"),
                probe.at,
            );
        }
        for (span, place) in floor.deflection.spans.iter().zip(1..) {
            self.point(
                format!("deflection.spans.{place}.at"),
                phrase!("the point", "o ponto"),
                span.at,
            );
        }
    }

    /// Whether a section touches the slab. Most have their `centre` on it.
    fn bears(&self, centre: Point, ring: &[Point]) -> bool {
        self.fault(centre).is_none() || self.index.as_ref().is_some_and(|index| index.touches(ring))
    }

    /// A wall that parts a shaft may touch only the walls around it.
    fn wall(&mut self, wall: &Wall) {
        let key = format!("walls.{}", wall.name);
        let middle = wall.from.midpoint(wall.to);
        if self.found.is_full()
            || !self.has_length(
                &key,
                &phrase!("the wall's centre line", "o eixo da parede"),
                wall.from,
                wall.to,
            )
            || self.bears(middle, &wall.outline())
        {
            return;
        }
        let whereabouts = self.index.as_ref().map(|index| index.whereabouts(middle));
        let meets = |other: &Wall| {
            let reaches = |end| plane::covers(&other.outline(), end, MARGIN);
            other.name != wall.name && (reaches(wall.from) || reaches(wall.to))
        };
        if whereabouts == Some(Whereabouts::Outside) || !self.floor.walls.iter().any(meets) {
            self.point(
                key,
                phrase!("all of the wall around its middle", "toda a parede em torno do seu meio"),
                middle,
            );
        }
    }

    /// A beam may cross an opening, but each end needs the slab, or a support beside the slab.
    fn beam(&mut self, beam: &Beam) {
        let key = format!("beams.{}", beam.name);
        if self.found.is_full()
            || !self.has_length(
                &key,
                &phrase!("the beam's centre line", "o eixo da viga"),
                beam.from,
                beam.to,
            )
        {
            return;
        }
        for end in [beam.from, beam.to] {
            let is_beside_slab =
                |side: f64| self.bears(end, &plane::rectangle(end, Point::splat(side)));
            let in_column = |column: &Column| plane::covers(&column.outline(), end, MARGIN);
            let in_wall = |wall: &Wall| {
                plane::covers(&wall.outline(), end, MARGIN) && is_beside_slab(2.0 * wall.thickness)
            };
            if !is_beside_slab(beam.width)
                && !self.floor.columns.iter().any(in_column)
                && !self.floor.walls.iter().any(in_wall)
            {
                return self.point(key, phrase!("the beam's end", "a extremidade da viga"), end);
            }
        }
    }

    fn loads(&mut self) {
        for case in &self.floor.load_cases {
            for (load, place) in case.loads.iter().zip(1..) {
                let key = format!("load_cases.{}.loads.{place}", case.name);
                match load {
                    Load::Patch { over, .. } => self.region(key + ".over", over),
                    Load::Line { from, to, .. } => {
                        self.line(key, phrase!("the line load", "a carga linear"), *from, *to)
                    }
                    Load::Point { at, .. } => self.point(
                        key + ".at",
                        phrase!("the point load", "a carga concentrada"),
                        *at,
                    ),
                    Load::Moment { at, .. } => {
                        let shares_place = |other: &Load| matches!(other, Load::Point { at: own, .. } if own == at);
                        if !case.loads.iter().any(shares_place) {
                            self.point(key + ".at", phrase!("the moment", "o momento"), *at);
                        }
                    }
                    Load::SelfWeight | Load::Area(_) | Load::AtColumn { .. } => {}
                }
            }
        }
    }

    /// "off the slab" or "in the opening …", for a point that is not on the slab.
    fn fault(&self, p: Point) -> Option<Phrase> {
        match self.index.as_ref().filter(|_| p.is_finite())?.whereabouts(p) {
            Whereabouts::OnSlab => None,
            Whereabouts::Outside => Some(phrase!(
                "off the slab, outside its outline",
                "fora da laje, além do seu contorno"
            )),
            Whereabouts::InOpening(index) => Some(phrase!(
                "off the slab, in the opening `{name}`",
                "fora da laje, na abertura `{name}`",
                name = self.floor.slab.openings[index].name
            )),
        }
    }

    fn point(&mut self, key: String, what: Phrase, at: Point) {
        if let Some(fault) = self.fault(at) {
            self.found.add(
                key,
                phrase!("{what}, {at}, is {fault}", "{what}, `{at}`, está {fault}", at = written(at); what, fault),
                phrase!("move it onto the slab", "mova para cima da laje"),
            );
        }
    }

    fn has_length(&mut self, key: &str, what: &Phrase, from: Point, to: Point) -> bool {
        let is_short = from.distance(to) < 10.0 * MARGIN;
        if is_short {
            self.found.add(
                key,
                phrase!("{what} has no length", "{what} não tem comprimento"; what),
                phrase!("move `from` or `to`", "mova `from` ou `to`"),
            );
        }
        !is_short && (from + to).is_finite()
    }

    /// A line that the slab carries. It may bridge openings, but both its ends are on the slab.
    fn line(&mut self, key: String, what: Phrase, from: Point, to: Point) {
        if !self.has_length(&key, &what, from, to) {
            return;
        }
        let Some(index) = &self.index else { return };
        let is_outside = |p: &Point| index.whereabouts(*p) == Whereabouts::Outside;
        let outside = index.samples(from, to).into_iter().filter(is_outside);
        let stray = [from, to].into_iter().chain(outside).find_map(|p| Some((p, self.fault(p)?)));
        if let Some((at, fault)) = stray {
            let help = phrase!(
                "keep it within the outline, with both ends on the slab",
                "mantenha-a dentro do contorno, com as duas pontas sobre a laje"
            );
            self.found.add(key, phrase!("at {at}, {what} is {fault}", "em `{at}`, {what} está {fault}", at = written(at); what, fault), help);
        }
    }

    fn region(&mut self, key: String, ring: &[Point]) {
        let simple = is_simple(&key, ring, self.found);
        let Some(index) = self.index.as_ref().filter(|_| simple) else { return };
        let outline = || plane::to_polygon(&self.floor.slab.outline);
        if ring.iter().all(|&corner| index.whereabouts(corner) == Whereabouts::Outside)
            && !plane::to_polygon(ring).intersects(&outline())
        {
            self.found.add(
                key,
                phrase!("it lies wholly off the slab", "está inteiramente fora da laje"),
                phrase!(
                    "check its coordinates and their units",
                    "confira as coordenadas e as suas unidades"
                ),
            );
        }
    }
}
