//! Plans of the floor: its utilisation, its formwork, its loads and its mesh.

use base::{Language, Point, phrase, plane};
use model::{Column, Load, LoadCase};

use super::anchors::{column_id, other_id, panel_id};
use super::report::FloorReport;
use super::{inputs, tables};
use crate::layout::{Figure, Words, decimal, fixed, rounded_up};
use crate::svg::{FAINT, HALF, INK, Plan, RED, Style, WIDE, utilisation_colour};

const SLAB: Style = Style::fill("#f6f8fa");
const HEAD: Style = Style::line(FAINT, 0.8).dashed();
const BEAM: Style = Style::fill("#c9d1db").edged(FAINT, 0.6).faded(0.7);
const SUPPORT: Style = Style::fill("#4a5462").edged(INK, 0.6);
/// The radius of the disc that shows a column's utilisation, unless columns are crowded.
const DISC: f64 = 11.0;
/// A mesh with more lines than this is shown in part.
const MESH_LINES: usize = 16_000;
/// How many points are tried across an outline, to find one on the slab for its label.
const LABEL_TRIALS: u32 = 6;
/// Half the size of a panel's label, in drawing units.
const LABEL_CLEARANCE: f64 = 18.0;

impl FloorReport<'_> {
    pub(super) fn blank_plan(self, width: f64, language: Language) -> Plan {
        let columns = self.floor.columns.iter().flat_map(Column::outline);
        let tallest = if width == WIDE { 640.0 } else { 310.0 };
        Plan::new(self.floor.slab.outline.iter().copied().chain(columns), width, tallest, language)
    }

    /// Openings, the edge, heads, beams, walls and columns, over whatever has been painted.
    pub(super) fn draw_structure(self, plan: &mut Plan) {
        let floor = self.floor;
        plan.clipped(Some(&floor.slab.outline), |plan| {
            let zones = floor.slab.zones.iter().map(|zone| zone.outline.clone());
            let heads = floor.columns.iter().filter_map(Column::head_outline);
            zones.chain(heads).for_each(|ring| plan.polygon(&ring, HEAD));
            for opening in &floor.slab.openings {
                plan.opening(&opening.outline, Style::fill("#fff").edged(INK, 1.0));
            }
        });
        plan.polygon(&floor.slab.outline, Style::line(INK, 1.4));
        floor.beams.iter().for_each(|beam| plan.polygon(&beam.outline(), BEAM));
        floor.walls.iter().for_each(|wall| plan.polygon(&wall.outline(), SUPPORT));
        for outline in floor.columns.iter().map(Column::outline) {
            plan.polygon(&outline, SUPPORT);
            plan.keep_clear(&outline);
        }
    }

    pub(super) fn utilisation_plan(self, language: Language) -> Figure {
        let floor = self.floor;
        let results = self.results;
        let share = |utilisation: f64| decimal(&fixed(rounded_up(utilisation), 2), language);
        // A rule of detailing can fail whatever the utilisation.
        let colour =
            |passed: bool, utilisation| if passed { utilisation_colour(utilisation) } else { RED };
        let mut plan = self.blank_plan(WIDE, language);
        plan.polygon(&floor.slab.outline, SLAB);
        plan.clipped(Some(&floor.slab.outline), |plan| {
            for (index, panel) in results.panels.iter().enumerate() {
                let tint = tinted(colour(panel.passed, panel.utilisation));
                let tip = format!("{}: {}", panel.name, share(panel.utilisation));
                plan.group(Some(&panel_id(index)), &tip, |plan| {
                    plan.polygon(&panel.outline_m, Style::fill(&tint).edged("#fff", 1.5))
                });
            }
        });
        self.draw_structure(&mut plan);

        let pitch = (plane::area(&floor.slab.outline) / floor.columns.len().max(1) as f64).sqrt();
        let radius = DISC.min(0.2 * pitch * plan.scale());
        for (index, other) in results.other_punching.iter().enumerate() {
            let check = &other.punching;
            let id = other_id(index);
            let style = Style::fill(colour(check.passed, check.utilisation)).edged(INK, 0.8);
            let tip = format!("{}: {}", other.name, share(check.utilisation));
            plan.group(Some(&id), &tip, |plan| plan.dot(other.at_m, 0.55 * radius, style));
        }
        let mut labels = Vec::new();
        for ((index, result), column) in results.columns.iter().enumerate().zip(&floor.columns) {
            let radii = column.outline().into_iter().map(|corner| corner.distance(column.at));
            let reach = radii.fold(0.0, f64::max);
            let radius = radius.max(reach.min(0.45) * plan.scale() + 0.3 * radius);
            let unchecked = (!results.linear)
                .then(|| ("not checked", "não verificado").phrase().text(language).to_owned());
            let check = result.punching.as_ref();
            let value = check.map(|check| share(check.utilisation)).or(unchecked);
            if let Some(value) = &value {
                let fill = check.map_or(RED, |check| colour(check.passed, check.utilisation));
                let link = check.map(|_| column_id(index));
                plan.group(link.as_deref(), &format!("{}: {value}", column.name), |plan| {
                    plan.dot(column.at, radius, Style::fill(fill).edged(INK, 0.8));
                    plan.polygon(&column.outline(), SUPPORT);
                });
            }
            labels.push((column, 0.75 * radius / plan.scale(), value));
        }
        for (column, half, value) in &labels {
            let lines: Vec<&str> =
                [column.name.as_str()].into_iter().chain(value.as_deref()).collect();
            plan.label(&[column.at - half, column.at + half], &lines, INK);
        }
        for panel in &results.panels {
            let at = self.label_point(&panel.outline_m, LABEL_CLEARANCE / plan.scale());
            plan.label(&[at], &[&panel.name, &share(panel.utilisation)], "#23405e");
        }
        for other in &results.other_punching {
            let half = 0.45 * radius / plan.scale();
            plan.label(
                &[other.at_m - half, other.at_m + half],
                &[&share(other.punching.utilisation)],
                INK,
            );
        }
        if results.linear {
            return Figure::new(plan.finish(), ("Plan", "Planta"));
        }
        plan.utilisation_legend();
        Figure::new(
            plan.finish(),
            (
                "Utilisation: discs for punching, with the shear reinforcement listed below; panels for deflection. Each leads to its page.",
                "Utilização: círculos para a punção, com a armadura listada abaixo; painéis para as flechas. Cada um leva à sua página.",
            ),
        )
    }

    /// The point of a convex outline that is nearest to its middle and on the slab: with
    /// `clearance` all round, if there is one.
    pub(super) fn label_point(self, outline: &[Point], clearance: f64) -> Point {
        let middle = plane::centroid(outline);
        let rim: Vec<Point> = plane::sides(outline).flat_map(|(a, b)| [a.midpoint(b), a]).collect();
        let spokes = (0..LABEL_TRIALS).map(|step| f64::from(step) / f64::from(LABEL_TRIALS));
        let trials = spokes.flat_map(|share| rim.iter().map(move |&end| middle.lerp(end, share)));
        let is_clear = |at: Point, room: f64| {
            let around = plane::rectangle(at, Point::splat(2.0 * room));
            around.into_iter().chain([at]).all(|p| self.floor.slab.covers(p, 0.0))
        };
        let with = |room: f64| trials.clone().find(|&at| is_clear(at, room));
        with(clearance).or_else(|| with(0.0)).unwrap_or(middle)
    }

    pub(super) fn formwork_plan(self, language: Language) -> Figure {
        let floor = self.floor;
        let mut plan = self.blank_plan(WIDE, language);
        plan.polygon(&floor.slab.outline, SLAB);
        self.draw_structure(&mut plan);
        floor.probes.iter().for_each(|probe| plan.dot(probe.at, 3.0, Style::fill(RED)));
        for column in &floor.columns {
            plan.label(
                &column.outline(),
                &[&column.name, &decimal(&inputs::shape(&column.shape), language)],
                INK,
            );
        }
        let walls = floor.walls.iter().map(|wall| (&wall.name, wall.from, wall.to, wall.thickness));
        let beams = floor.beams.iter().map(|beam| (&beam.name, beam.from, beam.to, beam.width));
        for (name, from, to, width) in walls.chain(beams) {
            let at = from.lerp(to, 0.4);
            plan.label(&[at - width / 2.0, at + width / 2.0], &[name], FAINT);
        }
        let openings = floor.slab.openings.iter().map(|opening| (&opening.name, &opening.outline));
        for (name, outline) in
            openings.chain(floor.slab.zones.iter().map(|zone| (&zone.name, &zone.outline)))
        {
            plan.label(&[plane::centroid(outline)], &[name], FAINT);
        }
        floor.probes.iter().for_each(|probe| plan.label(&[probe.at], &[&probe.name], RED));
        let (low, high) = plane::bounds(floor.slab.outline.iter().copied());
        let low = tables::point(low);
        let high = tables::point(high);
        Figure::new(
            plan.finish(),
            phrase!(
                "Formwork plan, from {low} to {high} m. Sections are in cm; brackets give a polygon's extent.",
                "Planta de fôrmas, de {low} a {high} m. Seções em cm; entre colchetes, as dimensões externas de um polígono."
            ),
        )
    }

    /// None for a case that has only loads on the whole slab or on columns.
    pub(super) fn load_plan(self, case: &LoadCase, language: Language) -> Option<Figure> {
        let outline = &self.floor.slab.outline;
        let mut plan = self.blank_plan(HALF, language);
        plan.polygon(outline, SLAB);
        let mut labels = Vec::new();
        plan.clipped(Some(outline), |plan| {
            for load in &case.loads {
                if let Load::Patch { pressure, over } = load {
                    plan.polygon(over, Style::fill(RED).faded(0.15).edged(RED, 0.6));
                    labels.push((plane::centroid(over), *pressure));
                }
            }
        });
        self.draw_structure(&mut plan);
        for load in &case.loads {
            match *load {
                Load::Line { intensity, from, to } => {
                    plan.line(&[from, to], Style::line(RED, 2.2));
                    labels.push((from.midpoint(to), intensity));
                }
                Load::Point { force, at, .. } => {
                    plan.dot(at, 3.5, Style::fill(RED));
                    labels.push((at, force));
                }
                // Patches are drawn above, and the table of loads lists every kind.
                _ => {}
            }
        }
        for &(at, value) in &labels {
            plan.label(&[at], &[&plan.number(value)], INK);
        }
        let units = (
            "patches in kN/m², lines in kN/m, points in kN",
            "áreas em kN/m², linhas em kN/m, pontos em kN",
        );
        (!labels.is_empty()).then(|| Figure::new(plan.finish(), units.phrase().about(&case.name)))
    }

    pub(super) fn mesh_plan(self, language: Language) -> Option<Figure> {
        let mesh = &self.results.fields.as_ref().filter(|fields| !fields.mesh.is_empty())?.mesh;
        let (low, high) = plane::bounds(self.floor.slab.outline.iter().copied());
        let shown = if mesh.len() > MESH_LINES { MESH_LINES / 4 } else { mesh.len() };
        let share = (shown as f64 / mesh.len() as f64).sqrt();
        let start = mesh[0][0].min(high - (high - low) * share).max(low);
        let window = [start, start + (high - low) * share];
        let mut plan = Plan::new(window, HALF, 360.0, language);
        let (near, far) = plan.window();
        let is_shown = |line: &&[Point; 2]| {
            line.iter().any(|end| end.cmpge(near).all() && end.cmple(far).all())
        };
        plan.clipped(None, |plan| {
            plan.lines(mesh.iter().filter(is_shown).copied(), Style::line("#7f95ad", 0.25));
            self.draw_structure(plan);
        });
        let caption = if share < 1.0 {
            ("Part of the mesh", "Parte da malha")
        } else {
            ("The mesh", "A malha")
        };
        Some(Figure::new(plan.finish(), caption))
    }
}

/// A colour written `#rrggbb`, mixed with white.
fn tinted(colour: &str) -> String {
    let channel = |at: usize| {
        u8::from_str_radix(&colour[at..at + 2], 16).map_or(255, |value| 255 - (255 - value) / 5 * 2)
    };
    format!("#{:02x}{:02x}{:02x}", channel(1), channel(3), channel(5))
}
