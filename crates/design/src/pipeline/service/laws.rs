//! How each section of the structure cracks, given its steel.

use analysis::BeamPiece;
use base::Stress;
use concrete::{ByFace, Cracking, Face, Layer, Profile, Transformed};
use rayon::prelude::*;

use super::distribution::Warping;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::{Layers, Steel};
use crate::results::BeamExtremes;

/// From a beam's face to its bars.
const BEAM_INSET: f64 = 0.05;
const BEAM_MINIMUM_RATIO: f64 = 0.0015;
/// A face with no steel keeps this share of its stiffness, so that the slab stays solvable.
const MIN_CRACKED_RATIO: f64 = 0.02;

/// The slab's steel, and what the beams are taken to have.
pub(crate) struct SectionLaws<'a> {
    basis: &'a DesignBasis<'a>,
    steel: &'a Steel<'a>,
    /// For each piece of beam.
    beam_steel: Vec<ByFace<Layer>>,
}

impl<'a> SectionLaws<'a> {
    /// Beams are not designed, so each span gets just the steel that its ultimate moments need.
    /// `beam_demand` has one entry for each piece.
    pub fn new(basis: &'a DesignBasis, steel: &'a Steel, beam_demand: &[BeamExtremes]) -> Self {
        let pieces: Vec<_> = steel.structure().beam_pieces().iter().zip(beam_demand).collect();
        let mut beam_steel = Vec::new();
        for span in pieces.chunk_by(|(a, _), (b, _)| a.beam == b.beam && a.span == b.span) {
            let moments = span
                .iter()
                .map(|(_, demand)| ByFace { bottom: demand.sagging_knm, top: demand.hogging_knm });
            let largest = moments.fold(ByFace::default(), ByFace::max);
            beam_steel.extend(span.iter().map(|(piece, _)| beam_bars(basis, piece, largest)));
        }
        Self { basis, steel, beam_steel }
    }

    /// Evaluates a function of a profile and its steel at every section.
    fn at_sections<const N: usize>(
        &self,
        value: impl Fn(&Profile, ByFace<Layer>) -> [f64; N] + Sync,
    ) -> Vec<[f64; N]> {
        let structure = self.steel.structure();
        let of_cell = |(cell, layers): (usize, &Layers)| {
            let profile = self.steel.profile(structure.layout.part_of(cell));
            layers.map(|faces| value(&profile, faces)).into_array()
        };
        let of_cells: Vec<_> = self.steel.cells.0.par_iter().enumerate().map(of_cell).collect();
        let beams = structure.beam_pieces().iter().zip(&self.beam_steel);
        let of_beams: Vec<_> = beams.map(|(piece, &steel)| value(&piece.profile, steel)).collect();
        structure.by_section(&of_cells, &of_beams)
    }

    /// With the concrete's modulus divided by 1 + `creep`.
    pub fn cracking(&self, creep: f64) -> Vec<ByFace<Cracking>> {
        let materials = self.basis.materials();
        let onset = self.basis.tension_stiffening().onset;
        let modular_ratio = materials.modular_ratio() * (1.0 + creep);
        let of_section = |profile: &Profile, steel: ByFace<Layer>| {
            let gross = profile.inertia();
            let curvature = |face| {
                onset * self.basis.code.cracking_moment(profile, face)
                    / (materials.modulus.kpa() * gross)
            };
            let ratio = |face| cracked_ratio(profile, face, steel, modular_ratio);
            [curvature(Face::Bottom), ratio(Face::Bottom), curvature(Face::Top), ratio(Face::Top)]
        };
        let named = |[sagging, bottom_ratio, hogging, top_ratio]: [f64; 4]| ByFace {
            bottom: Cracking::new(sagging, bottom_ratio),
            top: Cracking::new(hogging, top_ratio),
        };
        self.at_sections(of_section).into_iter().map(named).collect()
    }

    /// With the bars counted in the uncracked section too, at the modular ratio `lasting`. A section
    /// starts to crack at `onset`, a stress on its W at the ratio `fresh`. Curvatures are at the
    /// structure's own modulus.
    pub fn transformed(&self, lasting: f64, fresh: f64, onset: Stress) -> Vec<ByFace<Cracking>> {
        let modulus = self.basis.materials().modulus.kpa();
        let of_section = |profile: &Profile, steel: ByFace<Layer>| {
            let when_loaded = Transformed::uncracked(profile, steel, fresh);
            let uncracked = Transformed::uncracked(profile, steel, lasting).inertia;
            let curvature = |face| {
                onset.kpa() * when_loaded.section_modulus(profile, face) / (modulus * uncracked)
            };
            let ratio = |face| {
                (profile.cracked(face, steel, lasting).inertia / uncracked)
                    .clamp(MIN_CRACKED_RATIO, 1.0)
            };
            let stiffened = uncracked / profile.inertia();
            [
                curvature(Face::Bottom),
                ratio(Face::Bottom),
                curvature(Face::Top),
                ratio(Face::Top),
                stiffened,
            ]
        };
        let named = |[sagging, bottom_ratio, hogging, top_ratio, uncracked_ratio]: [f64; 5]| {
            let gross = ByFace {
                bottom: Cracking::new(sagging, bottom_ratio),
                top: Cracking::new(hogging, top_ratio),
            };
            gross.map(|law| Cracking { uncracked_ratio, max_ratio: uncracked_ratio, ..law })
        };
        self.at_sections(of_section).into_iter().map(named).collect()
    }

    /// `uncracked` gives the section before it cracks (EN 1992-1-1, 7.4.3(6)).
    pub fn warping(
        &self,
        modular_ratio: f64,
        uncracked: fn(&Profile, ByFace<Layer>, f64) -> Transformed,
    ) -> Vec<Warping> {
        let of_section = |profile: &Profile, steel: ByFace<Layer>| {
            let cracked = |face| Transformed::cracked(profile, face, steel, modular_ratio).warping;
            [
                cracked(Face::Bottom),
                cracked(Face::Top),
                uncracked(profile, steel, modular_ratio).warping,
            ]
        };
        let named = |[bottom, top, uncracked]: [f64; 3]| Warping {
            uncracked,
            cracked: ByFace { bottom, top },
        };
        self.at_sections(of_section).into_iter().map(named).collect()
    }
}

/// III/Ic.
pub(crate) fn cracked_ratio(
    profile: &Profile,
    tension: Face,
    steel: ByFace<Layer>,
    modular_ratio: f64,
) -> f64 {
    let cracked = profile.cracked(tension, steel, modular_ratio);
    (cracked.inertia / profile.inertia()).clamp(MIN_CRACKED_RATIO, 1.0)
}

fn beam_bars(basis: &DesignBasis, piece: &BeamPiece, moments: ByFace<f64>) -> ByFace<Layer> {
    let profile = &piece.profile;
    let depth = (profile.depth - BEAM_INSET).max(profile.depth / 2.0);
    let minimum = BEAM_MINIMUM_RATIO * profile.web_width * profile.depth;
    ByFace::from_fn(|face| {
        let required = basis.stress_block.steel_for(profile, face, depth, moments[face]);
        Layer { area: required.max(minimum), depth, diameter: 0.016 }
    })
}
