//! The zones of steel, as the results give them.

use base::plane;
use detailing::Schedule;
use model::SlabKind;

use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::{Steel, Zone};
use crate::results::SteelZone;

pub(super) fn described(basis: &DesignBasis, steel: &Steel, schedule: &Schedule) -> Vec<SteelZone> {
    let layout = steel.layout();
    let mut masses = vec![0.0; steel.zones.len()];
    for group in &schedule.groups {
        if let Some(zone) = group.zone {
            masses[zone] += group.bars.len() as f64 * schedule.marks[group.mark].mass();
        }
    }
    let describe = |(zone, mass_kg): (&Zone, f64)| {
        let own = &zone.bars;
        let middle = layout.region.nearest(plane::centroid(&own.outline));
        let thickness = layout.parts[layout.part_at(middle)].section.thickness;
        let outer =
            steel.cells.outer_diameter(layout.grid.cell_at(middle), own.direction, own.face);
        let depth = thickness - basis.floor.slab.cover - outer - own.bars.diameter / 2.0;
        SteelZone {
            name: own.name.clone(),
            face: own.face.name(),
            direction: own.direction.name(),
            designed: zone.designed_for.is_some(),
            bar_mm: (own.bars.diameter * 1e6).round() / 1e3,
            spacing_m: own.bars.spacing,
            provided_cm2_per_m: own.bars.area() * 1e4,
            moment_knm_per_m: zone.designed_for.map(|[moment, _]| moment),
            required_cm2_per_m: zone.designed_for.map(|[_, required]| required * 1e4),
            depth_m: zone.designed_for.map(|_| depth),
            outline_m: basis.axes.global_ring(&own.outline),
            only: own.only.map(|kind| if kind == SlabKind::Ribbed { "ribs" } else { "solid" }),
            tier: own.tier,
            mat: own.is_mat,
            thickness_m: zone.designed_for.map(|_| thickness),
            area_m2: steel.covered_by(zone),
            mass_kg,
        }
    };
    steel.zones.iter().zip(masses).map(describe).collect()
}
