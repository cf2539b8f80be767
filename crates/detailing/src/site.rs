//! The concrete that bars must stay inside, and the code that they follow.

use analysis::{Layout, Region};
use base::{ByDirection, Point, plane};
use codes::{AnchoredBar, FloorCode};
use concrete::Face;
use model::{Floor, Section};

use crate::bars::Bend;
use crate::changes::Changes;

/// Bars are moved aside at an opening that is smaller than this each way, and are not cut.
pub(crate) const SLEEVE: f64 = 0.25;
/// Half of the thickest usual bar.
const HALF_BAR: f64 = 0.0125;

/// Whether an opening is so small that bars are moved aside at it.
pub fn is_sleeve(ring: &[Point]) -> bool {
    let (low, high) = plane::bounds(ring.iter().copied());
    (high - low).max_element() < SLEEVE
}

/// A floor, ready to take bars.
pub struct Site<'a> {
    pub(crate) floor: &'a Floor,
    pub(crate) layout: &'a Layout,
    pub(crate) code: &'a dyn FloorCode,
    /// The slab, with its sleeves filled.
    pub(crate) concrete: Region,
    /// Where a bar's centre line may lie.
    pub(crate) room: Region,
    /// The outline of each zone and head, with the box around it.
    parts: Vec<(Region, (Point, Point))>,
    /// Those that may be used in a thick slab, thinnest first.
    diameters: Vec<f64>,
    /// Those of the room and the parts.
    pub(crate) changes: ByDirection<Changes>,
}

/// The slab at one place. A drop's depth is left out, since the bottom bars run on above it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Depth {
    pub top: f64,
    pub soffit: f64,
    pub section: Section,
}

impl Depth {
    pub fn thickness(&self) -> f64 {
        self.top - self.soffit
    }

    pub fn level(&self, face: Face) -> f64 {
        match face {
            Face::Bottom => self.soffit,
            Face::Top => self.top,
        }
    }
}

impl<'a> Site<'a> {
    /// `layout` must be that of `floor`.
    pub fn new(floor: &'a Floor, layout: &'a Layout, code: &'a dyn FloorCode) -> Self {
        let openings = floor.slab.openings.iter().map(|opening| opening.outline.as_slice());
        let concrete =
            Region::of_ring(&floor.slab.outline).without(openings.filter(|ring| !is_sleeve(ring)));
        let room = concrete.inset(floor.slab.cover + HALF_BAR);
        let outlines = layout.parts[1..].iter().map(|part| Region::of_ring(&part.outline));
        let parts: Vec<_> = outlines.map(|outline| (outline.clone(), outline.bounds())).collect();
        let own = &floor.reinforcement.detailing.diameters;
        let mut diameters =
            if own.is_empty() { code.bar_diameters().to_vec() } else { own.clone() };
        diameters.sort_by(f64::total_cmp);
        let outlines = || parts.iter().map(|(outline, _)| outline).chain([&room]);
        let changes = ByDirection::from_fn(|direction| Changes::of(outlines(), direction));
        Self { floor, layout, code, concrete, room, parts, diameters, changes }
    }

    /// From an edge to the nearest centre line.
    pub(crate) fn margin(&self) -> f64 {
        self.floor.slab.cover + HALF_BAR
    }

    /// How many bars of a mat fit across a width of slab, within its covers.
    pub fn bars_across(&self, width: f64, spacing: f64) -> f64 {
        ((width - 2.0 * self.margin()) / spacing - 1e-3).ceil().max(1.0)
    }

    pub(crate) fn stock_length(&self) -> f64 {
        self.floor.reinforcement.detailing.stock_length
    }

    pub(crate) fn depth_at(&self, at: Point) -> Depth {
        let slab = &self.floor.slab;
        let zone = slab.zones.iter().rfind(|zone| plane::contains(&zone.outline, at));
        let (top, own) = zone.map_or((0.0, slab.section), |zone| (zone.level, zone.section));
        let section = self.layout.parts[self.layout.part_at(at)].section;
        Depth { top, soffit: top - own.thickness, section }
    }

    /// Where a line passes from one part to another, as shares of it.
    pub(crate) fn steps(&self, from: Point, to: Point) -> Vec<f64> {
        let [start, end] = [from.min(to) - 1e-5, from.max(to) + 1e-5];
        let near = (self.parts.iter())
            .filter(|(_, (low, high))| low.cmple(end).all() && high.cmpge(start).all());
        near.flat_map(|(outline, _)| outline.stretches(from, to, 0.0)).flatten().collect()
    }

    /// The diameters that may be used, thinnest first. There is at least one.
    pub fn diameters(&self, thickness: f64) -> &[f64] {
        let fitting = self.diameters.partition_point(|&bar| bar <= thickness / 8.0 + 1e-9);
        &self.diameters[..fitting.max(1)]
    }

    /// The thinnest usable bar of at least this size, or else the thickest.
    pub(crate) fn bar_from(&self, diameter: f64, thickness: f64) -> f64 {
        let all = self.diameters(thickness);
        all.iter().copied().find(|&bar| bar >= diameter - 1e-9).unwrap_or(all[all.len() - 1])
    }

    /// Other bars may lie halfway between those of one spacing.
    pub fn anchored(&self, diameter: f64, spacing: f64, face: Face, thickness: f64) -> AnchoredBar {
        let cover = self.floor.slab.cover;
        let height = match face {
            Face::Bottom => cover,
            Face::Top => thickness - cover - diameter,
        };
        AnchoredBar { diameter, height, thickness, cover, gap: spacing / 2.0 - diameter }
    }

    /// How far a bar runs past the last place that needs it: the shift, and then its anchorage.
    pub fn run_out(&self, bar: &AnchoredBar) -> f64 {
        self.code.shift(bar.thickness - bar.cover, bar.diameter) + self.code.anchorage_length(bar)
    }

    /// An end that returns inside the other face's bars. Where the mandrel needs more than the
    /// depth, the bend is fixed on the tilt.
    pub(crate) fn bend(&self, bar: &AnchoredBar) -> Bend {
        let available = round_down(bar.thickness - 2.0 * bar.cover - 2.0 * HALF_BAR, 0.01);
        let needed = round_up(self.code.mandrel(bar.diameter) + 2.0 * bar.diameter, 0.01);
        let leg = round_up(self.code.hooked_length(bar).max(2.0 * bar.thickness), 0.05);
        Bend { rise: available.max(needed), leg }
    }
}

pub(crate) fn round_up(length: f64, step: f64) -> f64 {
    (length / step - 1e-3).ceil() * step
}

pub(crate) fn round_down(length: f64, step: f64) -> f64 {
    (length / step + 1e-3).floor() * step
}
