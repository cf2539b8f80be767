//! The stage that turns zones of steel into bars, checks those, and lists them.

mod listing;
mod rails;
mod zones;

use base::{Direction, plane};
use detailing::check::{Found, Section};
use detailing::{Demand, IntegrityBars, Schedule, Site, detail};

pub(crate) use rails::stud_rails;

use super::basis::DesignBasis;
use super::checks::{Findings, placed};
use super::steel::Steel;
use crate::results::{BarGroup, BarLengths, BarMark, SteelZone};

/// A floor's steel, in the axes that it was drawn in.
#[derive(Debug, Clone, Default)]
pub(crate) struct Detailed {
    pub zones: Vec<SteelZone>,
    pub marks: Vec<BarMark>,
    pub groups: Vec<BarGroup>,
    pub lengths: Vec<BarLengths>,
}

/// `strength` says which bars go through the columns, and which stirrups into the ribs.
pub(crate) fn place(
    basis: &DesignBasis,
    steel: &Steel,
    strength: &Findings,
) -> (Detailed, Findings) {
    let site = Site::new(&basis.floor, steel.layout(), basis.code.as_ref());
    let sections = placed::sections(basis, steel);
    let (schedule, found) = schedule(basis, &site, steel, strength, &sections);
    let (marks, groups) = listing::listed(basis, &site, steel, &schedule, &strength.rib_stirrups);
    let lengths = listing::lengths(basis, &site, &marks);
    let detailed =
        Detailed { zones: zones::described(basis, steel, &schedule), marks, groups, lengths };
    (detailed, placed::check(basis, &schedule, &found))
}

fn schedule<'a>(
    basis: &DesignBasis,
    site: &Site,
    steel: &Steel,
    strength: &Findings,
    sections: &'a [Section],
) -> (Schedule, Vec<(&'a Section, Found)>) {
    let mut integrity = Vec::new();
    for (&index, found) in &strength.column_punching {
        let Some(own) = &found.collapse else { continue };
        let column = plane::bounds(basis.floor.columns[index].outline());
        for direction in
            Direction::BOTH.into_iter().filter(|direction| own.bars[direction.axis()] > 0)
        {
            let count = own.bars[direction.axis()];
            integrity.push(IntegrityBars {
                direction,
                column,
                diameter: own.bar_mm / 1e3,
                count,
                beyond_face: own.beyond_face_m,
            });
        }
    }
    let zones: Vec<_> = steel.zones.iter().map(|zone| zone.bars.clone()).collect();
    detail(site, &Demand { zones: &zones, integrity: &integrity, sections })
}

#[cfg(test)]
mod tests {
    use analysis::{Stiffness, Structure};
    use concrete::Face;
    use detailing::check::Placed;
    use detailing::{Group, Purpose};

    use super::*;
    use crate::pipeline::actions::{Actions, LoadPlan};
    use crate::pipeline::coverage::Reply;
    use crate::pipeline::fixtures;
    use crate::pipeline::steel::{Strips, elastic_demand};

    #[test]
    fn the_check_fails_when_a_group_is_removed_shortened_or_moved_out_of_the_concrete() {
        let floor = fixtures::floor_with_a_wall();
        let basis = DesignBasis::new(&floor, true).unwrap();
        let structure = Structure::new(&basis.floor, basis.materials().modulus).unwrap();
        let actions = Actions::new(LoadPlan::new(&basis, false), &structure);
        let elastic =
            actions.respond(&structure, &structure.factor(Stiffness::ELASTIC).unwrap()).unwrap();
        let strips = Strips::new(&basis, &structure);
        let steel = Steel::new(&basis, &strips, elastic_demand(&basis, &strips, &elastic));
        let site = Site::new(&basis.floor, steel.layout(), basis.code.as_ref());
        let sections = placed::sections(&basis, &steel);
        let (whole, _) = schedule(&basis, &site, &steel, &Findings::default(), &sections);
        let failures = |change: &dyn Fn(&mut Group)| {
            let mut changed = whole.clone();
            let is_on_top =
                |group: &&mut Group| group.face == Face::Top && group.purpose == Purpose::Extra;
            change(
                changed
                    .groups
                    .iter_mut()
                    .filter(is_on_top)
                    .max_by_key(|group| group.bars.len())
                    .unwrap(),
            );
            let found = Placed::new(&basis.floor, basis.code.as_ref(), &changed).at_each(&sections);
            let answers = placed::check(&basis, &changed, &found).answers.into_iter();
            answers
                .filter(|answer| matches!(answer.reply, Reply::Failed(_)))
                .map(|answer| answer.check.kind.rule())
                .collect::<Vec<_>>()
        };
        assert_eq!(failures(&|_| {}), [""; 0]);
        assert!(failures(&|group| group.bars.clear()).contains(&"placed_steel"));
        let shortened = |group: &mut Group| {
            for bar in &mut group.bars {
                let side = usize::from(bar.bends[0].is_some());
                bar.path[side] = bar.path[side].midpoint(bar.path[1 - side]);
            }
        };
        assert!(failures(&shortened).contains(&"placed_steel"));
        assert!(failures(&|group| group.bars[0].path[0].x -= 50.0).contains(&"placed_cover"));
    }
}
