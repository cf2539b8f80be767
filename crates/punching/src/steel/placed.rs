//! Shear reinforcement in its place, the perimeters beyond it, and what is reported of it.

use base::shear::{GivenShearSteel, ShearLayout};
use base::{Phrase, Point, STEEL_DENSITY, phrase};

use super::area::{bar_area, required_area};
use super::layout::Layout;
use crate::Reinforcement;
use crate::codes::{Detailing, Steel};
use crate::geometry::{Perimeter, TOLERANCE};
use crate::validation::MAX_PER_RING;
use crate::zone::Zone;

/// By how much a given area may have been rounded up, as tables of bars do.
const ROUNDING: f64 = 0.03;

/// Shear reinforcement in its place, given or designed.
pub(crate) struct Placed {
    pub steel: Steel,
    pub detailing: Detailing,
    /// Known when the count in a ring is given, or follows from the bar and the area.
    pub(super) layout: Option<Layout>,
    pub(super) bar_is_known: bool,
    pub(super) designed: bool,
    pub outer: Vec<Perimeter>,
}

impl Placed {
    pub fn given(zone: &Zone, given: &GivenShearSteel) -> Self {
        let detailing = zone.detailing(given.system);
        let GivenShearSteel { system, first, spacing, rings, .. } = *given;
        // A thick bar is the slowest to take up stress, so an unknown one is taken as thick.
        let bar = given.bar.unwrap_or(detailing.largest_bar.min(0.025));
        let mut steel = Steel { system, area: 0.0, bar, first, spacing, rings };
        let layout = match given.per_ring {
            Some(count) => Some(Layout::new(zone, &steel, count)),
            None => {
                given.bar.and(given.area_per_ring).map(|area| implied_layout(zone, &steel, area))
            }
        };
        let by_count = layout.as_ref().map_or(0.0, |layout| layout.counted * bar_area(bar));
        steel.area = given.area_per_ring.unwrap_or(by_count);
        if let Some((bar, count)) = given.bar.zip(given.per_ring) {
            steel.area = steel.area.min(count as f64 * bar_area(bar));
        }
        let outer = match &layout {
            None if system.layout == ShearLayout::Cross => {
                outer_perimeters(zone, &steel, &detailing, Some(&Layout::arms(zone, &steel)))
            }
            layout => outer_perimeters(zone, &steel, &detailing, layout.as_ref()),
        };
        Self { steel, detailing, layout, bar_is_known: given.bar.is_some(), designed: false, outer }
    }

    /// The bar, or else the thinnest with which the count in a ring gives the area.
    pub fn thinnest_bar(&self) -> Option<f64> {
        if self.bar_is_known {
            return Some(self.steel.bar);
        }
        let count = self.layout.as_ref()?.rails.len().max(1) as f64;
        Some((self.steel.area * (1.0 - ROUNDING) / count / bar_area(1.0)).sqrt())
    }

    /// From the support's face to the outer perimeter.
    pub fn outer_distance(&self) -> f64 {
        self.steel.reach() + self.detailing.outer
    }

    /// Where a given layout was not taken just as it was given.
    pub fn assumptions(&self, given: &GivenShearSteel) -> Option<Phrase> {
        let Some(layout) = &self.layout else {
            return (given.system.layout == ShearLayout::Radial).then(|| {
                phrase!(
                    "the count in a ring is not given, so the studs are taken as close enough for all of the outer perimeter to count",
                    "o número de pinos por linha não foi dado; admitiu-se que estão próximos o bastante para valer todo o contorno externo"
                )
            });
        };
        let wanted = given.per_ring?;
        let placed = layout.rails.len();
        (placed != wanted).then(|| {
            phrase!(
                "{wanted} in a ring do not suit the faces, edges and openings here: {placed} are drawn, and the lesser number counts",
                "{wanted} por linha não se ajustam às faces, bordas e aberturas: {placed} foram desenhados, e vale o menor número"
            )
        })
    }

    pub fn report(&self, zone: &Zone, centre: Option<Point>) -> Reinforcement {
        let Steel { system, area, bar, first, spacing, rings } = self.steel;
        let height = (zone.section_on(&zone.control[0], first).thickness
            - 2.0 * zone.connection.cover)
            / system.angle.sin();
        let per_ring = self.layout.as_ref().map(|layout| layout.rails.len());
        let placed_area = per_ring
            .filter(|_| self.bar_is_known)
            .map_or(area, |count| count as f64 * bar_area(bar));
        let studs = |(layout, centre): (&Layout, Point)| {
            (0..rings).flat_map(|ring| layout.ring(ring)).map(|stud| stud + centre).collect()
        };
        Reinforcement {
            kind: system.kind,
            layout: system.layout,
            angle_deg: system.angle.to_degrees(),
            designed: self.designed,
            bar_mm: self.bar_is_known.then_some((bar * 1e4).round() / 10.0),
            per_ring,
            counted_per_ring: self.layout.as_ref().map(|layout| (layout.counted + 1e-9) as usize),
            rings,
            first_m: first,
            spacing_m: spacing,
            required_per_ring_cm2: required_area(zone, &self.steel).map(|area| area * 1e4),
            provided_per_ring_cm2: area * 1e4,
            count: per_ring.map(|count| count * rings),
            height_m: height,
            mass_kg: placed_area * rings as f64 * height * STEEL_DENSITY,
            studs_m: self.layout.as_ref().zip(centre).map(studs).unwrap_or_default(),
        }
    }
}

/// The fewest rails with which a bar gives the area that counts.
fn implied_layout(zone: &Zone, steel: &Steel, area: f64) -> Layout {
    let wanted = area * (1.0 - ROUNDING) / bar_area(steel.bar);
    let fewest = (wanted.ceil() as usize).clamp(1, MAX_PER_RING);
    let mut layouts = (fewest..MAX_PER_RING).map(|count| Layout::new(zone, steel, count));
    let enough = layouts.find(|layout| layout.counted >= wanted);
    enough.unwrap_or_else(|| Layout::new(zone, steel, MAX_PER_RING))
}

pub(super) fn outer_perimeters(
    zone: &Zone,
    steel: &Steel,
    detailing: &Detailing,
    layout: Option<&Layout>,
) -> Vec<Perimeter> {
    let is_even = |layout: &Layout| {
        let close = detailing.outer_gap.is_some_and(|gap| layout.pitch <= gap + TOLERANCE);
        steel.system.layout == ShearLayout::Radial && close && !detailing.follows_studs
    };
    match layout.filter(|layout| !is_even(layout)) {
        Some(layout) if layout.rails.is_empty() => zone.control.clone(),
        Some(layout) => zone.outer_perimeters(
            steel,
            detailing,
            &layout.ring(steel.rings - 1).collect::<Vec<_>>(),
        ),
        None => zone.outer_perimeters(steel, detailing, &[]),
    }
}
