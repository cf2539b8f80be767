use base::Point;

use super::{FittingPlace, Floor, Load};

impl Floor {
    /// The same floor shifted by `shift`, then turned by `angle` about the origin.
    pub fn moved(&self, shift: Point, angle: f64) -> Self {
        let turn = Point::from_angle(angle);
        let mut floor = self.clone();
        floor.for_each_point(|p| *p = turn.rotate(*p + shift));
        floor.slab.direction += angle;
        floor.load_rotation += angle;
        for column in &mut floor.columns {
            column.rotation += angle;
        }
        for load in floor.load_cases.iter_mut().flat_map(|case| &mut case.loads) {
            if let Load::AtColumn { mx, my, .. } | Load::Moment { mx, my, .. } = load {
                let moment = turn.rotate(Point::new(*mx, *my));
                *mx = moment.x;
                *my = moment.y;
            }
        }
        floor
    }

    fn for_each_point(&mut self, visit: impl FnMut(&mut Point)) {
        let mut points: Vec<&mut Point> = self.slab.outline.iter_mut().collect();
        points.extend(self.slab.openings.iter_mut().flat_map(|opening| &mut opening.outline));
        points.extend(self.slab.zones.iter_mut().flat_map(|zone| &mut zone.outline));
        points.extend(self.reinforcement.zones.iter_mut().flat_map(|zone| &mut zone.outline));
        points.extend(self.strips.iter_mut().flat_map(|strip| &mut strip.outline));
        points.extend(self.columns.iter_mut().map(|column| &mut column.at));
        points.extend(self.walls.iter_mut().flat_map(|wall| [&mut wall.from, &mut wall.to]));
        points.extend(self.beams.iter_mut().flat_map(|beam| [&mut beam.from, &mut beam.to]));
        points.extend(self.probes.iter_mut().map(|probe| &mut probe.at));
        points.extend(self.deflection.spans.iter_mut().map(|span| &mut span.at));
        for fitting in &mut self.deflection.fittings {
            match &mut fitting.place {
                FittingPlace::Everywhere => {}
                FittingPlace::Along(from, to) => points.extend([from, to]),
                FittingPlace::Over(outline) => points.extend(outline),
            }
        }
        for load in self.load_cases.iter_mut().flat_map(|case| &mut case.loads) {
            match load {
                Load::SelfWeight | Load::Area(_) | Load::AtColumn { .. } => {}
                Load::Patch { over, .. } => points.extend(over),
                Load::Line { from, to, .. } => points.extend([from, to]),
                Load::Point { at, .. } | Load::Moment { at, .. } => points.push(at),
            }
        }
        points.into_iter().for_each(visit);
    }
}
