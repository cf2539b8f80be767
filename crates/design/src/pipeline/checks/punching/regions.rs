//! The zones, heads and band beams near a support, as the punching engine's regions.

use analysis::Part;
use base::{Point, plane};
use model::Beam;
use punching::{Connection, Region, Section, Support};

use super::sections::Vicinity;
use crate::pipeline::subjects::share_past_the_slab;

/// In the order in which they are laid over each other; none where all is as `connection`'s own.
pub(super) fn regions(
    vicinity: &Vicinity,
    connection: &Connection,
    own_part: usize,
) -> Vec<Region> {
    let parts = &vicinity.steel.layout().parts;
    let range = vicinity.range();
    let (low, high) = plane::bounds(vicinity.ring.iter().copied());
    let everywhere = plane::rectangle(low.midpoint(high), high - low + 2.0 * range);
    let is_near = |outline: &[Point]| {
        let (start, end) = plane::bounds(outline.iter().copied());
        (start - high).max(low - end).max_element() < range
    };
    // A wall's force leaves out what beams bring to it, so their depth is left out too.
    let takes_beams = matches!(connection.support, Support::Column(_) | Support::Load(_));
    let beams = vicinity.basis.floor.beams.iter();
    let mut beams: Vec<&Beam> =
        beams.filter(|beam| takes_beams && is_near(&beam.outline())).collect();
    beams.sort_by(|a, b| a.depth.total_cmp(&b.depth));
    let capital = connection.head.as_ref().map(|_| vicinity.central_part());

    let mut known = vec![(parts[own_part].section, connection.section)];
    let mut regions = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        let outline = if index == 0 { &everywhere } else { &part.outline };
        if capital == Some(index) || !is_near(outline) {
            continue;
        }
        let section = match known.iter().find(|(drawn, _)| *drawn == part.section) {
            Some(&(_, section)) => section,
            // A perimeter that reaches ribs is refused afterwards.
            None if part.section.ribs.is_some() => connection.section,
            None => vicinity.section(index),
        };
        known.push((part.section, section));
        let mut lay = |ring: &[Point], section: Section| {
            let mut region = Region::new(vicinity.basis.axes.global_ring(ring), section);
            region.level = part.level;
            regions.push(region);
        };
        if index > 0 || section != connection.section {
            lay(outline, section);
        }
        for beam in &beams {
            let Some(deepened) = band_section(beam, part, section) else { continue };
            let shared = analysis::Region::of_ring(outline).within(&beam.outline());
            let rings = shared.rings.iter().filter(|ring| plane::area(ring) > 1e-4);
            rings.for_each(|ring| lay(ring, deepened));
        }
    }
    if regions.iter().all(|region| region.section == connection.section && region.level == 0.0) {
        regions.clear();
    }
    regions
}

/// The slab's bars at a beam's depth. A beam deepens the slab only as far as it does not take the
/// load past it, so that it is never counted twice. Its own bars are not known.
fn band_section(beam: &Beam, part: &Part, mut slab: Section) -> Option<Section> {
    let thickness = part.section.thickness;
    let added = (beam.depth - thickness) * (1.0 - share_past_the_slab(beam, thickness));
    if added < 1e-3 || part.section.ribs.is_some() {
        return None;
    }
    let dilution = slab.depth / (slab.depth + added);
    slab.rho = slab.rho.map(|rho| rho * dilution);
    slab.rho_reversed = slab.rho_reversed.map(|both| both.map(|rho| rho * dilution));
    slab.thickness += added;
    slab.depth += added;
    Some(slab)
}
