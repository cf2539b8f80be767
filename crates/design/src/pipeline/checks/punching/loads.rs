//! Punching under concentrated loads.

use base::{Phrase, Point, phrase, plane};
use concrete::Face;
use model::Floor;
use punching::{Combination, Footprint, Support};

use super::answer::elsewhere;
use super::connection::connection;
use super::sections::punch_in;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::forces::UltimateForces;
use crate::pipeline::coverage::{Check, CheckKind, Reply};
use crate::pipeline::steel::Steel;
use crate::pipeline::subjects::{LoadedArea, loaded_areas};

pub(super) fn check(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    let areas = loaded_areas(basis.drawn);
    areas.iter().map(|area| under_area(basis, steel, forces, area, &areas)).collect()
}

/// The member that takes a load past the slab. A beam wider than it is deep can be punched.
fn bearer(floor: &Floor, at: Point) -> Option<&str> {
    let columns = floor.columns.iter().map(|column| (&column.name, column.outline()));
    let walls = floor.walls.iter().map(|wall| (&wall.name, wall.outline()));
    let narrow_beams = floor.beams.iter().filter(|beam| beam.width <= beam.depth);
    let beams = narrow_beams.map(|beam| (&beam.name, beam.outline()));
    let mut members = columns.chain(walls).chain(beams);
    members.find(|(_, outline)| plane::contains(outline, at)).map(|(name, _)| name.as_str())
}

fn under_area(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    area: &LoadedArea,
    all: &[LoadedArea],
) -> Findings {
    let check = Check::new(&area.name, CheckKind::LoadPunching);
    if let Some(member) = bearer(basis.drawn, area.at) {
        let reason = phrase!("it stands on", "apoia-se em").join(" ", &Phrase::verbatim(member));
        return Findings::of(check, Reply::NotNeeded(reason));
    }
    let layout = steel.layout();
    let outline = area.outline();
    let build = |section| {
        let support = Support::Load(Footprint::Polygon(outline.clone()));
        let mut connection = connection(basis, support, section);
        connection.spans = Some([layout.bays.typical_span; 2]);
        // No pattern raises a load above its full value.
        for each in forces.iter().map(|each| each.combination).filter(|each| each.pattern.is_none())
        {
            let force = area.force(&each.factors);
            connection.combinations.push(Combination::new(&each.name, force, 0.0, 0.0));
        }
        connection
    };
    let ring: Vec<Point> = outline.iter().map(|&corner| basis.axes.local(corner)).collect();
    let part = layout.part_at(basis.axes.local(area.at));
    let attempt = punch_in(basis, steel, &ring, part, Face::Bottom, build).map(|mut punching| {
        punching.warnings.extend(cautions(basis.drawn, area, all));
        punching
    });
    elsewhere(check, "load", area.at, attempt)
}

fn cautions(floor: &Floor, area: &LoadedArea, all: &[LoadedArea]) -> Vec<Phrase> {
    let mut cautions = Vec::new();
    if area.size.is_none() {
        cautions.push(phrase!(
            "with no `size`, the load was taken to bear on 10 x 10 cm",
            "sem `size`, a carga foi tomada sobre 10 x 10 cm"
        ));
    }
    let reach = 4.0 * (floor.slab.section.thickness - floor.slab.cover);
    let mut others = all.iter().filter(|other| other.name != area.name);
    if others.any(|other| plane::gap(&area.outline(), &other.outline()) < reach) {
        cautions.push(phrase!(
            "its control perimeter meets another load's, and the perimeter around both was not checked",
            "seu contorno crítico encontra o de outra carga, e o contorno em torno de ambas não foi verificado"
        ));
    }
    cautions
}
