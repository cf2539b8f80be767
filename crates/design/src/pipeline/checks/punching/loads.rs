//! Punching under concentrated loads, alone and where their perimeters overlap.

use analysis::ColumnForces;
use base::{Phrase, Point, phrase, plane};
use concrete::Face;
use punching::{Combination, Connection, Footprint, Section, Support};

use super::answer::{Attempt, elsewhere, of_rule};
use super::connection::connection;
use super::crossing::referred;
use super::placing::{joints_within, punch_in};
use super::sections::Vicinity;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::forces::UltimateForces;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::{Addition, Steel};
use crate::pipeline::subjects::{Bearing, LoadedArea, load_group_name, load_groups, loaded_areas};

/// A loaded area as it was drawn, and the share of its load that the slab takes.
type Punch<'a> = (&'a LoadedArea, f64);

pub(super) fn check(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    let layout = steel.layout();
    let areas = loaded_areas(basis.drawn);
    let local = loaded_areas(&basis.floor);
    let bearings: Vec<Bearing> =
        local.iter().map(|area| area.bearing(&basis.floor, layout)).collect();
    let punch = |index: usize| (&areas[index], bearings[index].on_slab);

    let alone = |(index, area): (usize, &LoadedArea)| {
        let check = Check::new(&area.name, CheckKind::LoadPunching);
        let members = Phrase::verbatim(bearings[index].members.join(", "));
        if bearings[index].is_direct() {
            let reason = phrase!("it stands on", "apoia-se em").join(" ", &members);
            let bars = Check::new(&area.name, CheckKind::JointSteel);
            let reply = Reply::NotNeeded(reason);
            return Findings::of(check, reply.clone()).and(Findings::of(bars, reply));
        }
        let attempt = punch_as_one(basis, steel, forces, &[punch(index)]).map(|mut punching| {
            punching.warnings.extend(cautions(punch(index), &members));
            punching
        });
        let bars = of_rule(Check::new(&area.name, CheckKind::JointSteel), &attempt);
        elsewhere(check, "load", area.at, attempt).and(bars)
    };
    let together = |group: Vec<usize>| {
        let check = Check::new(load_group_name(&areas, &group), CheckKind::GroupPunching);
        let punches: Vec<Punch> = group.into_iter().map(punch).collect();
        let attempt = punch_as_one(basis, steel, forces, &punches);
        elsewhere(check, "loads", plane::centroid(&outline_of(&punches)), attempt)
    };
    let groups = load_groups(&basis.floor, layout).into_iter().map(together);
    areas.iter().enumerate().map(alone).chain(groups).collect()
}

fn outline_of(punches: &[Punch]) -> Vec<Point> {
    plane::hull(punches.iter().flat_map(|(area, _)| area.outline()))
}

/// What each load asks of the designed bars under it.
pub(super) fn additions(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
) -> Vec<Addition> {
    let layout = steel.layout();
    let mut additions = Vec::new();
    for (area, local) in loaded_areas(basis.drawn).iter().zip(loaded_areas(&basis.floor)) {
        let bearing = local.bearing(&basis.floor, layout);
        if bearing.is_direct() {
            continue;
        }
        let ring = &local.outline();
        let vicinity = Vicinity::new(basis, steel, ring, Face::Bottom);
        let build = |section| under(basis, forces, &[(area, bearing.on_slab)], section);
        for joint in joints_within(&vicinity, layout.part_at(local.at), build) {
            additions.extend(joint.additions(&vicinity));
        }
    }
    additions
}

fn punch_as_one(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    punches: &[Punch],
) -> Attempt {
    let ring: Vec<Point> =
        outline_of(punches).iter().map(|&corner| basis.axes.local(corner)).collect();
    let part = steel.layout().part_at(plane::centroid(&ring));
    punch_in(basis, steel, &ring, part, Face::Bottom, |section| {
        under(basis, forces, punches, section)
    })
}

fn under(
    basis: &DesignBasis,
    forces: &UltimateForces,
    punches: &[Punch],
    section: Section,
) -> Connection {
    let outline = outline_of(punches);
    let centre = plane::centroid(&outline);
    let mut connection = connection(basis, Support::Load(Footprint::Polygon(outline)), section);
    connection.spans = Some(basis.longer_spans(basis.axes.local(centre)));
    connection.shear_only = punches.len() > 1;
    // No pattern raises a load above its full value.
    let combinations = forces.iter().map(|each| each.combination);
    for each in combinations.filter(|each| each.pattern.is_none()) {
        let ColumnForces { n, mx, my } = resultant(punches, &each.factors, centre);
        // The engine takes the moments that the slab applies to the load.
        connection.combinations.push(Combination::new(&each.name, n, 0.0 - mx, 0.0 - my));
    }
    connection
}

/// What the loads apply to the slab, about `centre`. `factors` has one for each load case.
fn resultant(punches: &[Punch], factors: &[f64], centre: Point) -> ColumnForces {
    let mut sum = ColumnForces::default();
    for (area, on_slab) in punches {
        let arm = ((area.at - centre) * 1e6).round() / 1e6;
        for load in &area.loads {
            let ColumnForces { n, mx, my } = referred(load.forces, arm);
            let factor = on_slab * factors[load.case];
            sum.n += factor * n;
            sum.mx += factor * mx;
            sum.my += factor * my;
        }
    }
    sum
}

fn cautions((area, on_slab): Punch, members: &Phrase) -> Vec<Phrase> {
    let mut cautions = Vec::new();
    if area.size.is_none() {
        cautions.push(phrase!(
            "with no `size`, the load was taken to bear on 10 x 10 cm",
            "sem `size`, a carga foi tomada sobre 10 x 10 cm"
        ));
    }
    if on_slab < 1.0 {
        let lead = phrase!(
            "{share:.0} % of the load was checked, since the rest stands on",
            "{share:.0} % da carga foi verificada, pois o resto se apoia em",
            share = 100.0 * on_slab
        );
        cautions.push(lead.join(" ", members));
    }
    cautions
}
