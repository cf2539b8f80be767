//! The checks that a floor requires, from its model alone.

use analysis::Layout;
use base::Direction;
use concrete::Face;
use deflection::Panel;
use model::Floor;

use super::check::{Check, CheckKind};
use crate::pipeline::subjects::{
    Reach, group_name, groups_within, load_group_name, load_groups, loaded_areas, wall_nodes,
};

/// In the order of the report. `layout` and `panels` are geometry, and hold no result.
pub(crate) fn required_checks(floor: &Floor, layout: &Layout, panels: &[Panel]) -> Vec<Check> {
    [punching(floor, layout), deflection(floor, panels), flexure(), shear(floor), whole_slab()]
        .concat()
}

fn punching(floor: &Floor, layout: &Layout) -> Vec<Check> {
    let mut checks = Vec::new();
    for column in &floor.columns {
        checks.push(Check::new(&column.name, CheckKind::ColumnPunching));
    }
    for group in groups_within(&Reach::of_columns(floor, layout), layout) {
        checks.push(Check::new(group_name(floor, &group), CheckKind::GroupPunching));
    }
    for node in wall_nodes(floor) {
        checks.push(Check::new(node.name, CheckKind::WallPunching));
    }
    let areas = loaded_areas(floor);
    for area in &areas {
        checks.push(Check::new(&area.name, CheckKind::LoadPunching));
    }
    for group in load_groups(floor, layout) {
        checks.push(Check::new(load_group_name(&areas, &group), CheckKind::GroupPunching));
    }
    checks
}

fn deflection(floor: &Floor, panels: &[Panel]) -> Vec<Check> {
    let mut checks = Vec::new();
    for panel in panels {
        checks.push(Check::new(&panel.name, CheckKind::PanelDeflection));
    }
    // A slab in which no panel was found still deflects.
    if panels.is_empty() {
        checks.push(Check::of_slab(CheckKind::PanelDeflection));
    }
    for fitting in &floor.deflection.fittings {
        checks.push(Check::new(&fitting.name, CheckKind::FittingDeflection));
    }
    checks
}

fn flexure() -> Vec<Check> {
    let mut kinds = Vec::new();
    for face in Face::BOTH {
        for direction in Direction::BOTH {
            kinds.push(CheckKind::Bending(face, direction));
            kinds.push(CheckKind::MinimumSteel(face, direction));
        }
    }
    kinds.extend(Face::BOTH.map(CheckKind::CrackWidth));
    kinds.into_iter().map(Check::of_slab).collect()
}

fn shear(floor: &Floor) -> Vec<Check> {
    let mut checks = Vec::new();
    for wall in &floor.walls {
        checks.push(Check::new(&wall.name, CheckKind::WallShear));
    }
    let mut sections = floor.slab.zones.iter().map(|zone| zone.section).chain([floor.slab.section]);
    if sections.any(|section| section.ribs.is_some()) {
        checks.extend([CheckKind::RibShear, CheckKind::RibSpacing].map(Check::of_slab));
    }
    checks
}

fn whole_slab() -> Vec<Check> {
    [CheckKind::Thickness, CheckKind::Frequency].map(Check::of_slab).to_vec()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pipeline::fixtures;

    #[test]
    fn every_member_load_and_fitting_is_listed_with_nothing_solved() {
        let floor = fixtures::floor_with_a_wall();
        let checks = required_checks(&floor, &Layout::new(&floor).unwrap(), &[]);
        let named = checks.iter().filter(|check| check.item != "slab");
        let items: Vec<&str> = named.map(|check| check.item.as_str()).collect();
        assert_eq!(items, ["P1", "P2", "P3", "P4", "W1:from", "W1:to", "use:2", "ceiling", "W1"]);
        assert!(checks.contains(&Check::of_slab(CheckKind::PanelDeflection)));
    }
}
