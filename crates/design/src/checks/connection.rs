//! What columns, walls' ends and concentrated loads share: the slab around them as the punching
//! engine wants it, and the recording of its verdict.

use analysis::Layout;
use base::{Phrase, Point, phrase, plane};
use concrete::Face;
use punching::{Connection, Punching, Section, Support};

use super::Checker;
use crate::steel::Layers;
use crate::subject::Subject;
use crate::{Results, Topic};

/// A verdict, or why there is none.
pub(crate) type Verdict = Result<Punching, Phrase>;

impl Subject<'_> {
    /// A connection of this floor, in the axes that the user drew, with no forces yet.
    pub fn connection(&self, support: Support, section: Section) -> Connection {
        let floor = self.drawn;
        let mut connection =
            Connection::new(self.punching_code(), support, section, floor.concrete.fck);
        connection.outline = floor.slab.outline.clone();
        connection.openings =
            floor.slab.openings.iter().map(|opening| opening.outline.clone()).collect();
        connection.direction = floor.slab.direction;
        connection.cover = floor.slab.cover;
        connection.fyk = floor.steel.fyk;
        connection.aggregate_size = floor.concrete.aggregate_size;
        connection.fibres = floor.concrete.fibres;
        connection.options = floor.punching.clone();
        connection
    }

    pub fn punch(&self, connection: &Connection) -> Verdict {
        let found = if self.verdicts_only {
            punching::verdict(connection)
        } else {
            punching::check(connection)
        };
        found.map_err(|error| Phrase::verbatim(error.to_string()))
    }
}

/// A section from the steel over a support, `tension` being the face that punching stretches.
pub(crate) fn section_of(thickness: f64, layers: Layers, tension: Face) -> Result<Section, Phrase> {
    let [pulled, pushed] =
        [tension, tension.opposite()].map(|face| layers.map(|faces| faces[face as usize]));
    if pulled.iter().any(|layer| layer.area <= 0.0) {
        return Err(phrase!(
            "there is no tension steel over it in one direction or both; give some in `reinforcement`",
            "não há armadura tracionada sobre ele em uma ou nas duas direções; informe-a em `reinforcement`"
        ));
    }
    let ratios = |layers: [concrete::Layer; 2]| {
        layers.map(|layer| if layer.area > 0.0 { layer.area / layer.depth } else { 0.0 })
    };
    let mut section =
        Section::new(thickness, (pulled[0].depth + pulled[1].depth) / 2.0, ratios(pulled));
    section.rho_reversed = Some(ratios(pushed));
    Ok(section)
}

/// From the support's face, or its head's rim, to the last ring of shear reinforcement.
pub(super) fn outermost_ring(found: &Punching, has_head: bool) -> f64 {
    let steel = if has_head { &found.rim_reinforcement } else { &found.reinforcement };
    steel.as_ref().map_or(0.0, |steel| steel.first_m + steel.spacing_m * (steel.rings - 1) as f64)
}

/// The parts of the slab within `reach` of a ring.
fn parts_near(layout: &Layout, ring: &[Point], reach: f64) -> Vec<usize> {
    let (low, high) = plane::bounds(ring.iter().copied());
    let is_near = |&cell: &usize| {
        let (a, b) = layout.grid.cell_bounds(cell);
        let nearest_in_cell = ((low + high) / 2.0).clamp(a, b);
        layout.area(cell) > 0.0 && plane::covers(ring, nearest_in_cell, reach - 1e-4)
    };
    let mut parts: Vec<usize> = layout
        .grid
        .cells_in(low - reach, high + reach)
        .filter(is_near)
        .map(|cell| layout.part_of(cell))
        .collect();
    parts.sort_unstable();
    parts.dedup();
    parts
}

impl Checker<'_> {
    /// The steel of one part's thickness over a ring's width and three depths to each side.
    pub(super) fn layers_around(&self, ring: &[Point], part: usize) -> Layers {
        let parts = &self.steel.structure.layout.parts;
        let ((low, high), margin) = (
            plane::bounds(ring.iter().copied()),
            3.0 * (parts[part].section.thickness - self.subject.floor.slab.cover - 0.0125),
        );
        self.steel.within(low - margin, high + margin, |other| {
            parts[other].section == parts[part].section
        })
    }

    /// Checks a connection whose outer perimeters lie around `ring`, in `part` of the slab. If they
    /// reach a thinner part it is checked again as if all were that thin, and ribs stop the check.
    pub(super) fn punch_in(
        &self,
        ring: &[Point],
        mut part: usize,
        tension: Face,
        build: impl Fn(Section) -> Connection,
    ) -> Verdict {
        let (layout, first) = (&self.steel.structure.layout, part);
        let thickness = |part: usize| layout.parts[part].section.thickness;
        let ribbed = || {
            phrase!(
                "its perimeters reach ribs; it needs a solid area that holds them (a `drop` or a zone)",
                "seus contornos alcançam as nervuras; é preciso um maciço que os contenha (`drop` ou uma zona)"
            )
        };
        loop {
            if layout.parts[part].section.ribs.is_some() {
                return Err(ribbed());
            }
            let section = section_of(thickness(part), self.layers_around(ring, part), tension)?;
            let connection = build(section);
            let mut found = self.subject.punch(&connection)?;
            let studded = outermost_ring(&found, connection.head.is_some());
            let near = parts_near(layout, ring, studded + 2.0 * section.depth);
            if near.iter().any(|&other| layout.parts[other].section.ribs.is_some()) {
                return Err(ribbed());
            }
            match near
                .into_iter()
                .filter(|&other| thickness(other) < thickness(part))
                .min_by(|&a, &b| thickness(a).total_cmp(&thickness(b)))
            {
                Some(thinner) => part = thinner,
                None => {
                    found.warnings.extend((part != first).then(|| {
                        phrase!("its perimeters reach thinner slab, whose thickness was taken throughout", "seus contornos alcançam laje mais fina, cuja espessura foi adotada em todos")
                    }));
                    return Ok(found);
                }
            }
        }
    }
}

impl Results {
    /// Records a verdict's failures and remarks, and hands it back.
    pub(crate) fn note_punching(&mut self, item: &str, verdict: Verdict) -> Option<Punching> {
        let found = match verdict {
            Ok(found) => found,
            Err(reason) => {
                self.fail(
                    Topic::Punching,
                    item,
                    phrase!("punching not checked", "punção não verificada").join(": ", &reason),
                    Vec::new(),
                );
                return None;
            }
        };
        if let Some(reason) =
            found.failures.iter().cloned().reduce(|all, next| all.join("; ", &next))
        {
            self.fail(
                Topic::Punching,
                item,
                reason,
                found.remedies.iter().map(|remedy| remedy.advice.clone()).collect(),
            );
        }
        for left in &found.not_checked {
            if !self.not_checked.contains(left) {
                self.not_checked.push(left.clone());
            }
        }
        Some(found)
    }

    /// Each punching warning once, with the items that it applies to.
    pub(crate) fn gather_punching_warnings(&mut self) {
        let mut gathered: Vec<(&Phrase, Vec<&str>)> = Vec::new();
        for (item, warning) in self
            .punching()
            .flat_map(|(item, found)| found.warnings.iter().map(move |warning| (item, warning)))
        {
            match gathered.iter_mut().find(|known| known.0 == warning) {
                Some((_, items)) => items.push(item),
                None => gathered.push((warning, vec![item])),
            }
        }
        let warnings: Vec<Phrase> = gathered
            .into_iter()
            .map(|(warning, items)| warning.about(&crate::remarks::listed(&items)))
            .collect();
        self.warnings.extend(warnings);
    }
}
