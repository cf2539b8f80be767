//! Outlines that cross themselves, and things that are off the slab.
//!
//! Whatever is not finite is passed over here: reading or the check of ranges has refused it.

use base::{Point, plane};
use geo::Intersects;
use input::limits;

use super::findings::{Findings, written};
use super::index::{MARGIN, SlabIndex, Whereabouts, is_sound, self_crossing};
use crate::{FittingPlace, Floor, Load, Shape};

pub(super) fn check(floor: &Floor, found: &mut Findings) {
    let slab = &floor.slab;
    let index = is_simple("slab.outline", &slab.outline, found).then(|| SlabIndex::new(slab));
    let (low, high) = plane::bounds(slab.outline.iter().copied());
    if (high - low).max_element() > limits::EXTENT {
        let message = format!("the slab is over the limit of {} m across", limits::EXTENT);
        found.add("slab.outline", message, "coordinates are in metres unless they carry a unit");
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
        let message = format!("the outline crosses itself at {}", written(at));
        found.add(key, message, "list the corners in order around it");
    } else if plane::area(ring).abs() < MARGIN * MARGIN {
        found.add(key, "the outline has no area", "");
    } else if plane::area(ring) < 0.0 {
        found.add(key, "the outline runs clockwise", "reverse it");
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
        for fitting in &floor.deflection.fittings {
            let key = format!("deflection.fittings.{}", fitting.name);
            match &fitting.place {
                FittingPlace::Everywhere => {}
                FittingPlace::Along(from, to) => self.line(key, "the wall", *from, *to),
                FittingPlace::Over(outline) => self.region(key + ".over", outline),
            }
        }
    }

    fn members(&mut self) {
        let floor = self.floor;
        for column in &floor.columns {
            self.point(format!("columns.{}.at", column.name), "the column's centre", column.at);
            if let Shape::Polygon(ring) = &column.shape {
                is_simple(&format!("columns.{}.outline", column.name), ring, self.found);
            }
        }
        for wall in &floor.walls {
            self.line(format!("walls.{}", wall.name), "the wall's centre line", wall.from, wall.to);
        }
        for beam in &floor.beams {
            self.line(format!("beams.{}", beam.name), "the beam's centre line", beam.from, beam.to);
        }
        for probe in &floor.probes {
            self.point(format!("probes.{}.at", probe.name), "the probe", probe.at);
        }
        for (span, place) in floor.deflection.spans.iter().zip(1..) {
            self.point(format!("deflection.spans.{place}.at"), "the point", span.at);
        }
    }

    fn loads(&mut self) {
        for case in &self.floor.load_cases {
            for (load, place) in case.loads.iter().zip(1..) {
                let key = format!("load_cases.{}.loads.{place}", case.name);
                match load {
                    Load::Patch { over, .. } => self.region(key + ".over", over),
                    Load::Line { from, to, .. } => self.line(key, "the line load", *from, *to),
                    Load::Point { at, .. } => self.point(key + ".at", "the point load", *at),
                    Load::SelfWeight | Load::Area(_) | Load::AtColumn { .. } => {}
                }
            }
        }
    }

    /// "off the slab" or "in the opening …", for a point that is not on the slab.
    fn fault(&self, p: Point) -> Option<String> {
        match self.index.as_ref().filter(|_| p.is_finite())?.whereabouts(p) {
            Whereabouts::OnSlab => None,
            Whereabouts::Outside => Some("off the slab, outside its outline".to_owned()),
            Whereabouts::InOpening(index) => Some(format!(
                "off the slab, in the opening `{}`",
                self.floor.slab.openings[index].name
            )),
        }
    }

    fn point(&mut self, key: String, what: &str, at: Point) {
        if let Some(fault) = self.fault(at) {
            self.found.add(
                key,
                format!("{what}, {}, is {fault}", written(at)),
                "move it onto the slab",
            );
        }
    }

    fn line(&mut self, key: String, what: &str, from: Point, to: Point) {
        if from.distance(to) < 10.0 * MARGIN {
            return self.found.add(key, format!("{what} has no length"), "move `from` or `to`");
        }
        let Some(index) = self.index.as_ref().filter(|_| (from + to).is_finite()) else { return };
        let stray = index.samples(from, to).into_iter().find_map(|p| Some((p, self.fault(p)?)));
        if let Some((at, fault)) = stray {
            let help = "keep it on the slab from end to end, in several pieces if need be";
            self.found.add(key, format!("at {}, {what} is {fault}", written(at)), help);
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
                "it lies wholly off the slab",
                "check its coordinates and their units",
            );
        }
    }
}
