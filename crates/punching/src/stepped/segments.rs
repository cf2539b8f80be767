//! Divides a perimeter into segments, each at its own depth and its own distance from the support.
//!
//! A crack leaves the support along each ray square to its face, and surfaces a number of depths
//! away. Where the slab thins it may start at the step instead, and the nearer end holds. The
//! thinnest section on the way resists. NBR 6118 (19.5.2.5) does the same around a head.

use base::Point;

use super::relief::{Relief, Stretch};
use crate::Section;
use crate::geometry::{Corners, Hull, Perimeter, Piece, Segment};

/// Thin slab that a crack misses by less than this, in m, counts in proportion. A perimeter that
/// runs along a step would otherwise change its depth all at once.
const FRINGE: f64 = 0.06;
/// The same for thin slab that ends behind the support's face, which changes the crack's length too.
const FRINGE_BEHIND: f64 = 0.15;
/// The rays around one perimeter, at least.
const RAYS: f64 = 160.0;
/// The offset, in m, along which rays are spaced before the perimeter's own distance is known.
const TRIAL_DISTANCE: f64 = 0.3;

/// How a crack runs from a hull to a perimeter around it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Crack {
    /// Its length in plan over the effective depth.
    pub run: f64,
    /// How far beyond the hull it starts.
    pub start: f64,
    /// How far the support's face lies behind that start.
    pub behind: f64,
    /// What stands for the connection's own section, which a head deepens.
    pub own: Section,
    /// The depth that sets the crack's length in that section.
    pub own_depth: f64,
}

/// Where the crack surfaces on one ray.
struct Surfacing {
    /// From the hull.
    distance: f64,
    /// The sections that resist, with shares that add up to one.
    shares: Vec<(Section, f64)>,
    /// Whether a step that it just misses counts in part.
    is_near_step: bool,
}

/// The segments of some pieces.
#[derive(Default)]
struct Division {
    segments: Vec<Segment>,
    line: Vec<Piece>,
    /// ∫ distance dl.
    distance_sum: f64,
    is_near_step: bool,
}

impl Crack {
    /// One of no length, for the support's own face.
    pub fn at_face(own: Section) -> Self {
        Self { run: 0.0, start: 0.0, behind: 0.0, own, own_depth: own.depth }
    }

    fn section(&self, relief: &Relief, section: Section) -> Section {
        if section == relief.slab { self.own } else { section }
    }

    fn length_in(&self, relief: &Relief, section: Section) -> f64 {
        self.run * if section == relief.slab { self.own_depth } else { section.depth }
    }

    fn longest(&self, relief: &Relief) -> f64 {
        self.run * relief.deepest().max(self.own_depth)
    }

    /// None where the ray finds no slab.
    fn surfacing(&self, relief: &Relief, foot: Point, way: Point) -> Option<Surfacing> {
        let range = [-self.behind - FRINGE_BEHIND, self.longest(relief) + FRINGE];
        let stretches = relief.along(foot + way * self.start, way, range);
        let at_start = stretches.iter().find(|stretch| stretch.end > 0.0)?;
        let past_face = |stretch: &Stretch| {
            1.0 - ((stretch.end + self.behind).min(0.0) / FRINGE_BEHIND).powi(2)
        };

        let mut length = self.length_in(relief, at_start.section);
        for stretch in &stretches {
            let from_step = stretch.start.max(0.0) + self.length_in(relief, stretch.section);
            length -= past_face(stretch) * (length - from_step).max(0.0);
        }
        let mut shares = vec![(self.section(relief, at_start.section), 1.0)];
        let mut is_near_step = false;
        for stretch in &stretches {
            let section = self.section(relief, stretch.section);
            let before_end = (1.0 - (stretch.start - length) / FRINGE).clamp(0.0, 1.0);
            let weight = past_face(stretch).min(before_end);
            let mut taken = 0.0;
            for (_, share) in shares.iter_mut().filter(|(other, _)| other.depth > section.depth) {
                taken += weight * *share;
                *share *= 1.0 - weight;
            }
            if taken > 0.0 {
                shares.push((section, taken));
                is_near_step |= weight < 0.999;
            }
        }
        Some(Surfacing { distance: self.start + length, shares, is_near_step })
    }

    /// `pieces` lie at `distance` from `core`.
    fn divide(&self, relief: &Relief, pieces: &[Piece], core: &Hull, distance: f64) -> Division {
        let pitch = pieces.iter().map(Piece::length).sum::<f64>() / RAYS;
        let mut division = Division::default();
        for piece in pieces {
            let count = (piece.length() / pitch - 1e-6).ceil().max(1.0);
            for index in 0..count as u32 {
                let part = piece.part(f64::from(index) / count, f64::from(index + 1) / count);
                let middle = part.at(0.5);
                let foot = core.nearest(middle);
                let square = -part.tangent(0.5).perp();
                let way =
                    if distance > 1e-3 { (middle - foot).normalize_or(square) } else { square };
                let Some(surfacing) = self.surfacing(relief, foot, way) else { continue };
                let scale = if distance > 1e-3 { surfacing.distance / distance } else { 1.0 };
                division.add(scaled(&part, core, scale), &surfacing);
            }
        }
        division.segments.retain(|segment| segment.length > 1e-4);
        division.segments.sort_by(|a, b| b.section.depth.total_cmp(&a.section.depth));
        division
    }

    /// Gives a perimeter its segments.
    pub fn cut(&self, relief: &Relief, perimeter: &mut Perimeter) {
        if relief.is_plain() {
            return;
        }
        let reach = self.start + self.longest(relief) + FRINGE;
        if let Some(section) = relief.uniform_around(&perimeter.core, reach) {
            let miss = self.start + self.length_in(relief, section) - perimeter.distance;
            if miss.abs() < 1e-6 {
                let section = self.section(relief, section);
                perimeter.segments = vec![Segment { section, length: perimeter.length }];
                return;
            }
        }
        let division = self.divide(relief, &perimeter.counted, &perimeter.core, perimeter.distance);
        perimeter.segments = division.segments;
        perimeter.stepped = division.line;
        perimeter.is_near_step = division.is_near_step;
    }

    /// The mean section of the perimeter around a hull, and its mean distance.
    pub fn mean_around(&self, relief: &Relief, hull: &Hull) -> (Section, f64) {
        let throughout = |section| (self.section(relief, section), self.length_in(relief, section));
        if let Some(section) = relief.uniform_around(hull, self.longest(relief) + FRINGE) {
            return throughout(section);
        }
        let trial = hull.offset(TRIAL_DISTANCE, Corners::Rounded);
        let division = self.divide(relief, &trial, hull, TRIAL_DISTANCE);
        let length: f64 = division.line.iter().map(Piece::length).sum();
        match mean_section(&division.segments) {
            Some(section) => (section, division.distance_sum / length),
            None => throughout(relief.slab),
        }
    }
}

impl Division {
    fn add(&mut self, part: Piece, surfacing: &Surfacing) {
        for &(section, share) in &surfacing.shares {
            let length = share * part.length();
            match self.segments.iter_mut().find(|segment| segment.section == section) {
                Some(segment) => segment.length += length,
                None => self.segments.push(Segment { section, length }),
            }
        }
        self.line.push(part);
        self.distance_sum += surfacing.distance * part.length();
        self.is_near_step |= surfacing.is_near_step;
    }
}

/// A short piece at `scale` times its distance from `core`.
fn scaled(piece: &Piece, core: &Hull, scale: f64) -> Piece {
    match *piece {
        Piece::Line { from, to } => {
            let [from, to] = [from, to].map(|end| core.nearest(end).lerp(end, scale));
            Piece::Line { from, to }
        }
        Piece::Arc { centre, radius, start, sweep } => {
            let radius = core.radius + (radius - core.radius) * scale;
            Piece::Arc { centre, radius, start, sweep }
        }
    }
}

/// Each section weighed by its length. None with no segments.
pub(crate) fn mean_section(segments: &[Segment]) -> Option<Section> {
    let first = segments.first()?.section;
    if segments.len() == 1 {
        return Some(first);
    }
    let length: f64 = segments.iter().map(|segment| segment.length).sum();
    let mean = |value: &dyn Fn(&Section) -> f64| {
        segments.iter().map(|each| each.length * value(&each.section)).sum::<f64>() / length
    };
    let reversed = |way: usize| mean(&|each| each.rho_reversed.map_or(0.0, |rho| rho[way]));
    Some(Section {
        thickness: mean(&|section| section.thickness),
        depth: mean(&|section| section.depth),
        rho: [0, 1].map(|way| mean(&|section| section.rho[way])),
        rho_reversed: first.rho_reversed.map(|_| [0, 1].map(reversed)),
    })
}
