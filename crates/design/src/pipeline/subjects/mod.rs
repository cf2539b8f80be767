//! The places of a floor that checks are about, found from the model alone. Each list leaves
//! nothing out; whether a place needs its check is for the check to say, with its reason.

mod beams;
mod column_groups;
mod drops;
mod line_loads;
mod point_loads;
mod wall_nodes;

pub(crate) use beams::share_past_the_slab;
pub(crate) use column_groups::{Reach, group_name, groups_within};
pub(crate) use drops::{Thickening, thickenings};
pub(crate) use line_loads::{LineLoad, has_local_load, line_loads};
pub(crate) use point_loads::{
    Bearing, ConcentratedLoad, LoadedArea, Overlap, concentrated_loads, load_group_name,
    load_groups, loaded_areas,
};
pub(crate) use wall_nodes::{WallEnd, WallNode, WallTip, wall_nodes};

/// Whether the slab or any of its zones is ribbed.
pub(crate) fn has_ribs(floor: &model::Floor) -> bool {
    let mut sections = floor.slab.zones.iter().map(|zone| zone.section).chain([floor.slab.section]);
    sections.any(|section| section.ribs.is_some())
}
