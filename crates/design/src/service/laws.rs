//! How each section of the structure cracks, given its steel.

use analysis::{Stiffness, Triple};
use concrete::{Cracking, Face, Layer, Profile};
use rayon::prelude::*;

use crate::BeamExtremes;
use crate::steel::Steel;
use crate::subject::Subject;

/// From a beam's face to its bars.
const BEAM_INSET: f64 = 0.05;
const BEAM_LEAST_RATIO: f64 = 0.0015;

/// The slab's steel, and what the beams are taken to have.
pub(crate) struct Laws<'a> {
    subject: &'a Subject<'a>,
    steel: &'a Steel<'a>,
    /// For each piece of beam.
    beam_layers: Vec<[Layer; 2]>,
}

impl<'a> Laws<'a> {
    /// Beams are not designed, so each span gets just the steel that its ultimate moments need.
    /// `beam_demand` has one entry for each piece.
    pub fn new(subject: &'a Subject, steel: &'a Steel, beam_demand: &[BeamExtremes]) -> Self {
        let pieces: Vec<_> = steel.structure.beam_pieces().iter().zip(beam_demand).collect();
        let mut beam_layers = Vec::new();
        for span in pieces.chunk_by(|a, b| (a.0.beam, a.0.span) == (b.0.beam, b.0.span)) {
            let moments = span.iter().fold([0.0_f64; 2], |most, (_, each)| {
                [most[0].max(each.sagging_knm), most[1].max(each.hogging_knm)]
            });
            beam_layers.extend(span.iter().map(|(piece, _)| {
                let (profile, depth) = (
                    &piece.profile,
                    (piece.profile.depth - BEAM_INSET).max(piece.profile.depth / 2.0),
                );
                Face::BOTH.map(|face| {
                    let area =
                        subject.materials.steel_for(profile, face, depth, moments[face as usize]);
                    Layer {
                        area: area.max(BEAM_LEAST_RATIO * profile.web_width * profile.depth),
                        depth,
                        diameter: 0.016,
                    }
                })
            }));
        }
        Self { subject, steel, beam_layers }
    }

    /// Evaluates a function of a profile and its bottom and top steel at every section.
    fn at_sections<const N: usize>(
        &self,
        value: impl Fn(&Profile, [Layer; 2]) -> [f64; N] + Sync,
    ) -> Vec<[f64; N]> {
        let structure = self.steel.structure;
        let of_cell = |(cell, layers): (usize, &[[Layer; 2]; 2])| {
            let profile = self.steel.profile(structure.layout.part_of(cell));
            layers.map(|faces| value(&profile, faces))
        };
        let of_cells: Vec<_> = self.steel.layers.par_iter().enumerate().map(of_cell).collect();
        let beams = structure.beam_pieces().iter().zip(&self.beam_layers);
        structure.by_section(
            &of_cells,
            &beams.map(|(piece, &layers)| value(&piece.profile, layers)).collect::<Vec<_>>(),
        )
    }

    /// In sagging and in hogging, with the concrete's modulus divided by 1 + `creep`.
    pub fn cracking(&self, creep: f64) -> Vec<[Cracking; 2]> {
        let flattened = self.at_sections(|profile, layers| {
            let [bottom, top] = Face::BOTH
                .map(|face| self.subject.materials.cracking(profile, face, layers, creep));
            [bottom.curvature, bottom.cracked_ratio, top.curvature, top.cracked_ratio]
        });
        flattened
            .into_iter()
            .map(|values| {
                [0, 2].map(|k| Cracking { curvature: values[k], cracked_ratio: values[k + 1] })
            })
            .collect()
    }

    /// Each section's shrinkage curvature in a cracked state, between its uncracked and its fully
    /// cracked value by the same ζ as its stiffness (EN 1992-1-1, 7.4.3).
    pub fn shrinkage_curvatures(
        &self,
        creep: f64,
        cracking: &[[Cracking; 2]],
        displacements: &[Triple],
        stiffness: &Stiffness,
    ) -> Vec<f64> {
        let materials = &self.subject.materials;
        let strain = materials.shrinkage(&self.subject.exposure());
        let warping = self.at_sections(|profile, layers| {
            [Some(Face::Bottom), Some(Face::Top), None]
                .map(|tension| materials.shrinkage_warping(profile, tension, layers, creep))
        });
        let curvature = |(section, bent): (usize, f64)| {
            let sense = usize::from(bent < 0.0);
            let fully = cracking[section][sense].cracked_ratio.recip() - 1.0;
            let zeta = ((stiffness.ratio(section).recip() - 1.0) / fully.max(1e-9)).clamp(0.0, 1.0);
            strain * (zeta * warping[section][sense] + (1.0 - zeta) * warping[section][2])
        };
        self.steel
            .structure
            .curvatures(displacements)
            .into_iter()
            .enumerate()
            .map(curvature)
            .collect()
    }
}
