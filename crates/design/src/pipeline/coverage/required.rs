//! The checks that a floor requires, from its model alone.

use analysis::Layout;
use base::Direction;
use codes::RibDimension;
use concrete::Face;
use layout::Panel;
use model::Floor;

use super::check::Check;
use super::kind::CheckKind;
use crate::pipeline::subjects::{
    Reach, group_name, groups_within, has_ribs, line_loads, load_group_name, load_groups,
    loaded_areas, thickenings, wall_nodes,
};

/// In the order of the report. `layout` and `panels` are geometry, and hold no result.
pub(crate) fn required_checks(floor: &Floor, layout: &Layout, panels: &[Panel]) -> Vec<Check> {
    [
        punching(floor, layout),
        joints(floor, layout),
        deflection(floor, panels),
        flexure(),
        bars(floor),
        shear(floor),
        ribs(floor),
        whole_slab(),
    ]
    .concat()
}

fn joints(floor: &Floor, layout: &Layout) -> Vec<Check> {
    let kinds = [
        CheckKind::MomentTransfer,
        CheckKind::Redistribution,
        CheckKind::JointSteel,
        CheckKind::Integrity,
        CheckKind::ColumnStripSteel,
    ];
    let mut checks = Vec::new();
    for kind in kinds {
        checks.extend(floor.columns.iter().map(|column| Check::new(&column.name, kind)));
    }
    for area in loaded_areas(floor) {
        checks.push(Check::new(area.name, CheckKind::JointSteel));
    }
    for thickening in thickenings(floor, layout) {
        checks.push(Check::new(&floor.columns[thickening.column].name, CheckKind::DropBending));
    }
    checks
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

fn bars(floor: &Floor) -> Vec<Check> {
    let mut kinds = Vec::new();
    for kind in [
        CheckKind::BarSpacing,
        CheckKind::BarGap,
        CheckKind::BarDiameter,
        CheckKind::Ductility,
        CheckKind::PlacedSteel,
    ] {
        for face in Face::BOTH {
            kinds.extend(Direction::BOTH.map(|direction| kind(face, direction)));
        }
    }
    kinds.extend([
        CheckKind::MaximumSteel,
        CheckKind::SecondarySteel,
        CheckKind::CantileverBottomSteel,
    ]);
    kinds.extend([
        CheckKind::PlacedSpacing,
        CheckKind::PlacedGap,
        CheckKind::PlacedCover,
        CheckKind::StockLength,
    ]);
    let members =
        floor.walls.iter().map(|wall| &wall.name).chain(floor.beams.iter().map(|beam| &beam.name));
    let along_members = members.map(|name| Check::new(name, CheckKind::RestraintSteel));
    kinds.into_iter().map(Check::of_slab).chain(along_members).collect()
}

fn shear(floor: &Floor) -> Vec<Check> {
    let mut checks = Vec::new();
    checks.extend(floor.walls.iter().map(|wall| Check::new(&wall.name, CheckKind::WallShear)));
    checks.extend(floor.beams.iter().map(|beam| Check::new(&beam.name, CheckKind::BeamShear)));
    checks.extend(floor.columns.iter().map(|column| Check::new(&column.name, CheckKind::RowShear)));
    checks.extend(floor.slab.zones.iter().map(|zone| Check::new(&zone.name, CheckKind::StepShear)));
    let loads = line_loads(floor).into_iter();
    checks.extend(loads.map(|load| Check::new(load.name, CheckKind::LineLoadShear)));
    checks
}

fn ribs(floor: &Floor) -> Vec<Check> {
    let sizes = RibDimension::ALL.map(CheckKind::RibSize);
    let kinds = [CheckKind::RibShear, CheckKind::ToppingBending].into_iter().chain(sizes);
    kinds.filter(|_| has_ribs(floor)).map(Check::of_slab).collect()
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
        let items = |name: &str| -> Vec<&str> {
            let named = checks.iter().filter(|check| check.kind.name() == name);
            named.map(|check| check.item.as_str()).collect()
        };
        assert_eq!(items("punching"), ["P1", "P2", "P3", "P4", "W1:from", "W1:to", "use:2"]);
        assert_eq!(items("deflection"), ["slab", "ceiling"]);
        assert_eq!(items("moment_transfer"), items("row_shear"));
        assert_eq!(items("shear"), ["W1"]);
        assert!(checks.contains(&Check::of_slab(CheckKind::PanelDeflection)));
    }
}
