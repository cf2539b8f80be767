//! Mean predictions by research models, which never decide a verdict.

use base::{Language, Phrase, Point};
use punching::research::{LoadRotation, Predictions};

use crate::layout::{Block, Figure, Table, Words};
use crate::svg::{Axis, Chart, HALF, INK, Style, series_colour};

pub(crate) const HEADING: (&str, &str) = (
    "Mean failure loads by research models, with no safety factors; they decide nothing",
    "Cargas médias de ruptura por modelos de pesquisa, sem coeficientes de segurança; não decidem nada",
);

pub(crate) fn predictions(research: &Predictions) -> Table {
    let remarks =
        |cautions: &[Phrase]| cautions.iter().cloned().reduce(|all, next| all.join("; ", &next));
    Table::of(&research.models)
        .text(("Model", "Modelo"), |row| row.model.title())
        .number(("Load", "Carga"), "kN", 0, |row| row.load_kn)
        .text(("Cautions", "Ressalvas"), |row| remarks(&row.cautions).unwrap_or_default())
        .build()
}

/// Whether the concrete has fibres, so that there is more to show than the plain slab's theory.
pub(crate) fn has_fibres(research: &&Predictions) -> bool {
    research.models.iter().any(|row| row.model.is_for_fibres())
}

pub(crate) fn blocks(research: Option<&Predictions>, language: Language) -> Vec<Block> {
    let Some(research) = research else { return Vec::new() };
    let figure = Block::Figure(load_rotation(&research.curve, language));
    vec![
        Block::Heading(HEADING.phrase()),
        Block::Beside(vec![figure], vec![Block::List(research.assumptions.clone())]),
        Block::Table(predictions(research)),
    ]
}

fn load_rotation(curve: &LoadRotation, language: Language) -> Figure {
    let against_rotation = |loads: &[f64]| -> Vec<Point> {
        let points = curve.rotation_rad.iter().zip(loads);
        points.map(|(rotation, &load)| Point::new(rotation * 1e3, load)).collect()
    };
    let failure = Point::new(curve.failure_rotation_rad * 1e3, curve.failure_load_kn);
    let rotation = Axis::new(("Rotation ψ, mrad", "Rotação ψ, mrad")).reaching(0.0);
    let chart = Chart::new(rotation, Axis::new(("Load, kN", "Carga, kN")).reaching(0.0))
        .line(
            ("load", "carga"),
            against_rotation(&curve.load_kn),
            Style::line(series_colour(0), 2.0),
        )
        .line(
            ("failure criterion", "critério de ruptura"),
            against_rotation(&curve.criterion_kn),
            Style::line(series_colour(1), 2.0),
        )
        .dots(("failure", "ruptura"), [(failure, format!("{:.0} kN", failure.y))], INK);
    Figure::new(chart.draw(HALF, 260.0, language), curve.model.title())
}
