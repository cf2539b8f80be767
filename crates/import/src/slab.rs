//! One plan's slab: its outlines, thickness, zones and openings.

use base::{Point, phrase, plane};

use crate::drawing::Drawing;
use crate::labels::Labels;
use crate::layers::Role;
use crate::lengths::metres;
use crate::loops::{self, Ring};
use crate::notes::Notes;
use crate::options::Options;
use crate::outlines::{Outlined, is_support};
use crate::shapes;

const USUAL_THICKNESS: f64 = 0.2;

#[derive(Default)]
pub(crate) struct Slab {
    /// More than one where joints part it.
    pub outlines: Vec<Vec<Point>>,
    pub thickness: f64,
    /// Each with its thickness, the largest first.
    pub zones: Vec<(Vec<Point>, f64)>,
    /// Of unknown depth.
    pub drops: Vec<Vec<Point>>,
    pub openings: Vec<Vec<Point>>,
}

impl Slab {
    pub fn of(
        drawn: &Outlined,
        drawing: &Drawing,
        labels: &Labels<'_>,
        options: &Options,
        notes: &mut Notes,
    ) -> Self {
        let named = drawn.outer.first().and_then(|ring| ring.layer.thickness);
        let mut slab = Self {
            outlines: drawn.pieces.iter().map(|piece| piece.outline.clone()).collect(),
            thickness: thickness(drawn, labels, options, notes),
            openings: drawn.pieces.iter().flat_map(|piece| piece.holes.clone()).collect(),
            ..Self::default()
        };
        let has_its_own =
            |ring: &&Ring| ring.layer.thickness.is_some() && ring.layer.thickness != named;
        let drops = slab
            .on_it(loops::rings(&drawing.of(Role::Drops), Role::Drops, options.gap, notes), notes);
        for ring in drawn.outer.iter().chain(&drawn.inner).filter(has_its_own).chain(&drops) {
            match ring.layer.thickness {
                Some(thickness) => slab.zones.push((ring.corners.clone(), thickness)),
                None => slab.add_drop(ring, notes),
            }
        }
        slab.zones.sort_by(|a, b| plane::area(&b.0).abs().total_cmp(&plane::area(&a.0).abs()));
        for ring in drawn.inner.iter().filter(|ring| !has_its_own(ring)) {
            slab.add_inner(ring, drawing, notes);
        }
        for ring in slab.on_it(
            loops::rings(&drawing.of(Role::Openings), Role::Openings, options.gap, notes),
            notes,
        ) {
            slab.add_opening(ring.corners, notes);
        }
        slab
    }

    pub fn touches(&self, ring: &[Point]) -> bool {
        self.outlines.iter().any(|outline| plane::gap(outline, ring) <= 0.001)
    }

    fn on_it(&self, mut rings: Vec<Ring>, notes: &mut Notes) -> Vec<Ring> {
        let is_off = |ring: &mut Ring| !self.touches(&ring.corners);
        for ring in rings.extract_if(.., is_off) {
            let cause = phrase!(
                "skipped outlines that are off the slab, at",
                "foram ignorados contornos fora da laje, em"
            );
            notes.at(cause, plane::centroid(&ring.corners));
        }
        rings
    }

    fn add_drop(&mut self, ring: &Ring, notes: &mut Notes) {
        let cause = phrase!(
            "the drawing does not give the depth of these drops, so they are left out: give their thickness in the model, where they stand as comments",
            "o desenho não dá a altura destes ábacos ou rebaixos, que ficaram de fora: dê a espessura no modelo, onde estão como comentários"
        );
        notes.at(cause, plane::centroid(&ring.corners));
        self.drops.push(ring.corners.clone());
    }

    /// An outline that holds a support, or runs along the slab's edge, is a part of the slab.
    fn add_inner(&mut self, ring: &Ring, drawing: &Drawing, notes: &mut Notes) {
        let on_the_edge = |(a, b): (Point, Point)| {
            self.outlines
                .iter()
                .any(|outline| plane::distance_to_ring(a.midpoint(b), outline) < 0.02)
        };
        let mut supports = drawing.figures.iter().filter(|figure| is_support(figure));
        let is_well_within = |at: Point| {
            plane::contains(&ring.corners, at) && plane::distance_to_ring(at, &ring.corners) > 0.3
        };
        let at = plane::centroid(&ring.corners);
        if plane::sides(&ring.corners).any(on_the_edge)
            || supports.any(|support| is_well_within(support.middle()))
        {
            notes.at(
                phrase!(
                    "took these outlines within the slab as parts of it",
                    "estes contornos dentro da laje foram tomados como partes dela"
                ),
                at,
            );
        } else {
            notes.at(
                phrase!(
                    "took these outlines within the slab as openings",
                    "estes contornos dentro da laje foram tomados como aberturas"
                ),
                at,
            );
            self.openings.push(ring.corners.clone());
        }
    }

    /// A zone that is drawn over an opening fills it.
    fn add_opening(&mut self, ring: Vec<Point>, notes: &mut Notes) {
        let filling: Vec<&Vec<Point>> = self
            .zones
            .iter()
            .map(|(zone, _)| zone)
            .filter(|zone| shapes::lies_within(zone, &ring))
            .collect();
        let left = shapes::difference(&ring, filling.iter().copied());
        if filling.is_empty() || left.iter().any(|piece| !piece.holes.is_empty()) {
            return self.openings.push(ring);
        }
        let cause = phrase!(
            "a zone of slab fills all or part of the openings at",
            "uma zona de laje preenche, no todo ou em parte, as aberturas em"
        );
        notes.at(cause, plane::centroid(&ring));
        let is_no_sliver =
            |ring: &Vec<Point>| plane::area(ring).abs() > 0.01 * plane::perimeter(ring);
        self.openings.extend(left.into_iter().map(|piece| piece.outline).filter(is_no_sliver));
    }
}

fn thickness(drawn: &Outlined, labels: &Labels<'_>, options: &Options, notes: &mut Notes) -> f64 {
    if let Some(given) = options.thickness {
        return given;
    }
    if let Some((thickness, layer)) =
        drawn.outer.first().and_then(|ring| Some((ring.layer.thickness?, &ring.layer.name)))
    {
        let written = metres(thickness);
        notes.say(phrase!(
            "took the slab's thickness, {written} m, from the name of the layer `{layer}`",
            "a espessura da laje, {written} m, veio do nome da camada `{layer}`"
        ));
        return thickness;
    }
    labels.thickness(notes).unwrap_or_else(|| {
        notes.say(phrase!(
            "assumed a slab 20 cm thick: give --thickness",
            "admitiu-se laje de 20 cm: use --thickness"
        ));
        USUAL_THICKNESS
    })
}
