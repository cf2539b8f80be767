//! Puts rails of studs around a support, clear of edges and openings.

use base::Point;
use base::shear::ShearLayout;

use crate::codes::Steel;
use crate::geometry::{Corners, Hull, Perimeter, Piece, Site, contour};
use crate::validation::MAX_PER_RING;
use crate::zone::Zone;

/// From a stud's axis to an edge or an opening, beyond the cover.
const HEAD_ROOM: f64 = 0.015;

/// A straight line of studs, one in each ring.
#[derive(Debug, Clone)]
pub(super) struct Rail {
    studs: Vec<Point>,
    /// Rails in one group follow each other with no edge, opening or corner of a cross between.
    group: usize,
}

#[derive(Debug, Clone)]
pub(super) struct Layout {
    pub rails: Vec<Rail>,
    /// How many of them cross the part of the control perimeter that counts.
    pub counted: f64,
    /// The widest spacing along the last ring.
    pub pitch: f64,
    /// Whether the rings go all round the support.
    pub is_closed: bool,
}

impl Layout {
    /// `count` rails, or as near as the place allows. The same arguments give the same layout,
    /// whether it is being designed or checked.
    pub fn new(zone: &Zone, steel: &Steel, count: usize) -> Self {
        let mut layout = Self::on(zone, &zone.site, steel, count, |_| true);
        // Rails that make way for an opening crowd the rest of the perimeter, which earns nothing.
        if zone.control.iter().any(|perimeter| perimeter.is_shaded) {
            for site in zone.site.with_fewer_openings(steel.reach()) {
                let undisturbed = Self::on(zone, &site, steel, count, |each| !each.is_shaded);
                layout.counted = layout.counted.min(undisturbed.counted);
            }
        }
        layout
    }

    /// Its rails are counted on the control perimeters that are `wanted`.
    fn on(
        zone: &Zone,
        site: &Site,
        steel: &Steel,
        count: usize,
        wanted: fn(&&Perimeter) -> bool,
    ) -> Self {
        let rings = Rings::new(zone, site, steel);
        let mut layout = match steel.system.layout {
            ShearLayout::Cross => rings.cross(count),
            _ => rings.radial(count),
        };
        let counted = zone.around_support().filter(wanted).map(|perimeter| {
            let counts = |rail: &&Rail| {
                let inner = rail.studs[0];
                let way = rail.heading();
                contour::hit(&perimeter.counted, inner - way * steel.first, way).is_some()
            };
            layout.rails.iter().filter(counts).count()
        });
        // A cross takes whole sets of rails, but no more are counted than were given.
        let share = (count as f64 / layout.rails.len().max(1) as f64).min(1.0);
        layout.counted = counted.min().unwrap_or(0) as f64 * share;
        layout
    }

    /// The two outer rails of each arm of a cross, which are all that its outer perimeter needs.
    pub fn arms(zone: &Zone, steel: &Steel) -> Self {
        Rings::new(zone, &zone.site, steel).cross(1)
    }

    /// The length of the last ring where studs can stand.
    pub fn last_ring_length(zone: &Zone, steel: &Steel) -> f64 {
        contour::length(&Rings::new(zone, &zone.site, steel).usable())
    }

    pub fn ring(&self, index: usize) -> impl Iterator<Item = Point> {
        self.rails.iter().map(move |rail| rail.studs[index])
    }

    /// The distances between neighbouring studs of a ring.
    pub fn gaps(&self, index: usize) -> impl Iterator<Item = f64> {
        let wraps = usize::from(self.is_closed && self.rails.len() > 1);
        let next = self.rails.iter().chain(self.rails.iter().take(wraps)).skip(1);
        let pairs = self.rails.iter().zip(next).filter(|(a, b)| a.group == b.group);
        pairs.map(move |(a, b)| a.studs[index].distance(b.studs[index]))
    }
}

impl Rail {
    fn heading(&self) -> Point {
        (self.studs[self.studs.len() - 1] - self.studs[0])
            .try_normalize()
            .unwrap_or(self.studs[0].normalize_or_zero())
    }
}

/// The closed curves that the rings lie on.
struct Rings<'a> {
    site: &'a Site,
    /// The part of the support that is on the slab.
    hull: Hull,
    curves: Vec<Vec<Piece>>,
    reach: f64,
    clearance: f64,
    /// The direction of the arms of a cross.
    frame: Point,
}

impl<'a> Rings<'a> {
    fn new(zone: &Zone, site: &'a Site, steel: &Steel) -> Self {
        let hull = site.seated();
        let curve =
            |ring: usize| hull.offset(steel.first + steel.spacing * ring as f64, Corners::Rounded);
        // Where directions tie, the choice must rest on the shape alone and not on how it is drawn.
        let ways = hull.frames().into_iter().flat_map(|way| [way, -way]);
        let merit =
            |way: &Point| hull.width(*way) + 1e-3 * (hull.reach(*way) - hull.centre().dot(*way));
        let longest =
            ways.reduce(|best, way| if merit(&way) > merit(&best) + 1e-9 { way } else { best });
        let frame = longest.unwrap_or(zone.control[0].axes[0].direction);
        Self {
            site,
            curves: (0..steel.rings).map(curve).collect(),
            hull,
            reach: steel.reach(),
            clearance: zone.connection.cover + HEAD_ROOM,
            frame,
        }
    }

    fn usable(&self) -> Vec<Piece> {
        self.site.unshaded(&self.site.on_slab(&self.curves[self.curves.len() - 1]), self.reach)
    }

    /// The rail along a ray from inside the support, if all its studs have room.
    fn rail(&self, origin: Point, way: Point, group: usize) -> Option<Rail> {
        let stud = |curve: &Vec<Piece>| {
            contour::hit(curve, origin, way).filter(|&p| self.site.is_clear(p, self.clearance))
        };
        Some(Rail { studs: self.curves.iter().map(stud).collect::<Option<_>>()?, group })
    }

    /// The rail that ends at `end`. Rails fan out from the support's long axis, so that they stand
    /// square to its long sides; next to an opening they follow its shadow instead.
    fn rail_to(&self, end: Point, group: usize) -> Option<Rail> {
        let middle = self.hull.centre();
        let along = self.frame;
        let half = (self.hull.width(along) - self.hull.width(along.perp())).max(0.0) / 2.0;
        let root = middle + along * (end - middle).dot(along).clamp(-half, half);
        [root, self.site.viewpoint]
            .into_iter()
            .find_map(|origin| self.rail(origin, end - origin, group))
    }

    /// Rails evenly spaced along the last ring.
    fn radial(&self, count: usize) -> Layout {
        let usable = self.usable();
        let is_closed = contour::is_closed(&usable);
        let runs = if is_closed { vec![self.opened(&usable)] } else { contour::runs(&usable) };
        let lengths: Vec<f64> = runs.iter().map(|run| contour::length(run)).collect();
        let pitch = |length: f64, rails: usize| length / (rails as f64).max(0.5);
        let mut shares = vec![0; runs.len()];
        for _ in 0..count {
            let widest = (0..runs.len()).max_by(|&a, &b| {
                pitch(lengths[a], shares[a]).total_cmp(&pitch(lengths[b], shares[b]))
            });
            if let Some(run) = widest {
                shares[run] += 1;
            }
        }
        let mut rails = Vec::with_capacity(count);
        let mut widest = 0.0;
        for (group, run) in runs.iter().enumerate() {
            let step = pitch(lengths[group], shares[group]);
            let before = rails.len();
            let start = if is_closed { 0.0 } else { step / 2.0 };
            let ends =
                (0..shares[group]).map(|index| contour::point_at(run, start + step * index as f64));
            rails.extend(ends.filter_map(|end| self.rail_to(end, group)));
            let whole = rails.len() - before == shares[group];
            widest = f64::max(widest, if whole { step } else { f64::INFINITY });
        }
        Layout { rails, counted: 0.0, pitch: widest, is_closed }
    }

    /// A closed ring as one run that starts on the support's long axis.
    fn opened(&self, ring: &[Piece]) -> Vec<Piece> {
        let middle = self.hull.centre();
        let along = self.frame;
        let half = |side: f64| {
            contour::runs(&contour::keep(ring, &[(middle, along)], |p| {
                along.perp_dot(p - middle) * side > 0.0
            }))
        };
        [1.0, -1.0].into_iter().flat_map(half).flatten().collect()
    }

    /// Parallel rails square to each face: at its corners, then between them until there are
    /// at least `count`.
    fn cross(&self, count: usize) -> Layout {
        let ways = [self.frame, self.frame.perp(), -self.frame, -self.frame.perp()];
        let middle = self.hull.centre();
        let widths = ways.map(|way| {
            let width = self.hull.width(way.perp()) * if self.hull.is_round() { 0.7 } else { 1.0 };
            (width - 2.0 * self.clearance - 1e-4).max(width / 3.0)
        });
        let mut shares = [2usize; 4];
        loop {
            let arm = |arm: usize| {
                let across = ways[arm].perp() * widths[arm];
                let place = move |index: usize| {
                    middle + across * (index as f64 / (shares[arm] - 1) as f64 - 0.5)
                };
                (0..shares[arm])
                    .filter_map(move |index| self.arm_rail(place(index), ways[arm], arm))
            };
            let rails: Vec<Rail> = (0..4).flat_map(arm).collect();
            if rails.len() >= count
                || rails.is_empty()
                || shares.iter().sum::<usize>() > 2 * MAX_PER_RING
            {
                return Layout { rails, counted: 0.0, pitch: f64::INFINITY, is_closed: false };
            }
            let pitch = |arm: usize| widths[arm] / (shares[arm] - 1) as f64;
            let widest = (0..4).map(pitch).fold(0.0, f64::max);
            shares = [0, 1, 2, 3].map(|arm| shares[arm] + usize::from(pitch(arm) > widest - 1e-6));
        }
    }

    /// A rail of a cross. Its line may miss a support that is not a rectangle.
    fn arm_rail(&self, origin: Point, way: Point, arm: usize) -> Option<Rail> {
        let stud = |curve: &Vec<Piece>| {
            let crossings =
                curve.iter().flat_map(|piece| piece.crossings(origin, way).map(|t| piece.at(t)));
            let outermost = crossings.max_by(|a, b| a.dot(way).total_cmp(&b.dot(way)));
            outermost.filter(|&stud| self.site.is_clear(stud, self.clearance))
        };
        Some(Rail { studs: self.curves.iter().map(stud).collect::<Option<_>>()?, group: arm })
    }
}
