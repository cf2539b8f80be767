//! Checks on the slab as a whole: ribs, least thickness and natural frequency; and beams' forces.

use base::{Point, phrase};
use concrete::Family;
use rayon::prelude::*;

use super::{Checker, Heading, Rating};
use crate::subject::Subject;
use crate::{Results, Topic};

/// Ribs farther apart than this are beams, which need stirrups (NBR 6118, 13.2.4.2).
const WIDEST_RIB_SPACING: f64 = 0.9;

impl Checker<'_> {
    /// One-way shear in ribs, averaged over the width that one rib stands for.
    pub fn check_ribs(&self, results: &mut Results) {
        let (structure, layout) = (self.steel.structure, &self.steel.structure.layout);
        let ribs_of = |cell: usize| {
            layout.parts[layout.part_of(cell)]
                .section
                .ribs
                .filter(|_| structure.flexible_areas()[cell] > 0.0)
        };
        let ribbed: Vec<(usize, model::Ribs)> =
            (0..layout.grid.cell_count()).filter_map(|cell| Some((cell, ribs_of(cell)?))).collect();
        if ribbed.is_empty() {
            return;
        }
        let mut ribs = Vec::new();
        for (&(cell, rib), axis) in ribbed.iter().flat_map(|entry| [(entry, 0), (entry, 1)]) {
            let (at, half) = (layout.grid.centre(cell), Point::AXES[1 - axis] * rib.spacing / 2.0);
            let width = |other: usize| {
                let (low, high) = layout.grid.cell_bounds(other);
                let within = (high.min(at + half) - low.max(at - half))[1 - axis];
                (
                    other,
                    within * structure.flexible_areas()[other]
                        / (high - low).element_product()
                        / rib.spacing,
                )
            };
            let cells: Vec<(usize, f64)> = layout
                .grid
                .cells_in(at - half, at + half)
                .filter(|&other| ribs_of(other).is_some())
                .map(width)
                .collect();
            ribs.push((axis, cells, self.shear_capacity(cell, Point::AXES[axis]), at));
        }
        let worst_in = |each: &super::Ultimate| {
            let moments = each.cell_moments(structure)?;
            Rating::worst(ribs.iter().map(|(axis, cells, capacity, at)| {
                let (shear, width) = cells.iter().fold((0.0, 0.0), |sums, (cell, share)| {
                    (sums.0 + share * moments[*cell].shear[*axis], sums.1 + share)
                });
                Rating {
                    demand: shear.abs() / f64::max(width, 0.5),
                    capacity: *capacity,
                    at: Some(*at),
                }
            }))
        };
        let worst: Vec<Rating> = self.ultimates.par_iter().filter_map(worst_in).collect();
        let heading = Heading {
            name: "rib_shear".into(),
            topic: Topic::Shear,
            label: phrase!("shear in ribs", "força cortante nas nervuras"),
            clause: self.subject.materials.shear_clause(),
            unit: "kN/m",
            remedy: phrase!(
                "enlarge the solid area, widen the ribs, or design stirrups by hand",
                "aumente o maciço, alargue as nervuras ou dimensione estribos à parte"
            ),
        };
        results.rate(self.subject, heading, Rating::worst(worst));

        let slab_like = |rib: &model::Ribs| {
            rib.spacing <= if rib.width > 0.12 { WIDEST_RIB_SPACING } else { 0.65 } + 1e-9
        };
        if self.subject.materials.family == Family::Nbr
            && !ribbed.iter().all(|(_, rib)| slab_like(rib))
        {
            let reason = phrase!(
                "ribs over 65 cm apart (90 cm if wider than 12 cm) must be checked in shear as beams, which was not done",
                "nervuras a mais de 65 cm (90 cm se mais largas que 12 cm) devem ser verificadas ao cisalhamento como vigas, o que não foi feito"
            );
            let remedy = phrase!(
                "use closer or wider ribs, or design stirrups by hand",
                "use nervuras mais próximas ou mais largas, ou dimensione estribos à parte"
            );
            results.fail(Topic::Shear, "", reason, vec![remedy]);
        }
    }

    pub fn record_beams(&self, results: &mut Results) {
        let structure = self.steel.structure;
        for each in self.ultimates.iter().filter(|_| !structure.beam_pieces().is_empty()) {
            let Some(response) = each.response else { continue };
            let forces = structure
                .beam_forces(&response.displacements(each.combination), &response.stiffness);
            for (piece, forces) in structure.beam_pieces().iter().zip(forces) {
                results.beams[piece.beam].design.get_or_insert_default().include(&forces);
            }
        }
    }
}

/// NBR 6118, 13.2.4.1; ACI 318, 8.3.1.1. Eurocode 2 sets none.
pub(crate) fn check_thickness(subject: &Subject, results: &mut Results) {
    let floor = &subject.floor;
    let reaches_slab = |column: &&model::Column| {
        !floor
            .beams
            .iter()
            .any(|beam| base::plane::distance_to_ring(column.at, &beam.outline()) < 0.5)
    };
    let bare: Vec<_> = floor.columns.iter().filter(reaches_slab).collect();
    let least = match (bare.is_empty(), bare.iter().all(|column| column.head.is_some())) {
        (true, _) => subject.by_family([0.08, 0.0, 0.0]),
        (false, true) => subject.by_family([0.14, 0.0, 0.1]),
        (false, false) => subject.by_family([0.16, 0.0, 0.125]),
    };
    let sections = floor.slab.zones.iter().map(|zone| zone.section).chain([floor.slab.section]);
    let thinnest = sections.map(|section| section.thickness).fold(f64::INFINITY, f64::min);
    let heading = Heading {
        name: "thickness".into(),
        topic: Topic::Thickness,
        label: phrase!("least thickness", "espessura mínima"),
        clause: subject.by_family(["13.2.4.1", "", "8.3.1.1"]),
        unit: "cm",
        remedy: phrase!(
            "thicken the slab to {cm} cm",
            "aumente a espessura para {cm} cm",
            cm = (least * 1e3_f64).round() / 10.0
        ),
    };
    results.rate(
        subject,
        heading,
        (least > 0.0).then_some(Rating {
            demand: least * 100.0,
            capacity: thinnest * 100.0,
            at: None,
        }),
    );
}

pub(crate) fn check_frequency(subject: &Subject, results: &mut Results) {
    let Some(least) = subject.floor.deflection.least_frequency else { return };
    let Some(found) = results.first_frequency_hz else {
        let reason = phrase!(
            "the natural frequency could not be found",
            "a frequência natural não pôde ser obtida"
        );
        return results.fail(Topic::Frequency, "", reason, Vec::new());
    };
    let heading = Heading {
        name: "frequency".into(),
        topic: Topic::Frequency,
        label: phrase!("least natural frequency", "frequência natural mínima"),
        clause: subject.by_family(["23.3", "", ""]),
        unit: "Hz",
        remedy: phrase!(
            "thicken the slab, or shorten its spans",
            "aumente a espessura ou reduza os vãos"
        ),
    };
    results.rate(subject, heading, Some(Rating { demand: least, capacity: found, at: None }));
}
