//! A connection's perimeters, openings and studs, to scale.

use base::{Language, Point, plane};
use punching::{Check, CheckName, Punching};

use crate::layout::{Figure, Words};
use crate::svg::{FAINT, HALF, INK, Plan, Style, Swatch, series_colour};

const HEIGHT: f64 = 330.0;
const SUPPORT: Style = Style::fill("#aab3bf").edged(INK, 1.0);
const HEAD: Style = Style::fill("#e3e8ee").edged(FAINT, 1.0);
const REGION: Style = Style::line(FAINT, 1.0);
const OPENING: Style = Style::fill("#fff").edged(INK, 1.0);
const EDGE: Style = Style::line(INK, 2.5);
const LEFT_OUT: Style = Style::line(FAINT, 1.0).dashed();
const STUD: Style = Style::fill(INK);

pub(super) fn figure(punching: &Punching, language: Language) -> Figure {
    let drawing = &punching.drawing;
    let [low, high] = drawing.window_m;
    let mut plan = Plan::new(drawing.window_m, HALF, HEIGHT, language);
    // The steel is checked on the control perimeter, which is drawn once.
    let is_own =
        |check: &&Check| !matches!(check.name, CheckName::Reinforced | CheckName::RimReinforced);
    let styles = (0..).map(|n| Style::line(series_colour(n), 2.0));
    let perimeters = punching.checks.iter().filter(is_own).zip(styles);
    let perimeters: Vec<(&Check, Style)> = perimeters.collect();
    let studs: Vec<Point> =
        punching.layouts().flat_map(|steel| steel.studs_m.iter().copied()).collect();

    plan.clipped(Some(&plane::rectangle(low.midpoint(high), high - low)), |plan| {
        drawing.head_m.iter().for_each(|head| plan.polygon(head, HEAD));
        drawing.regions_m.iter().for_each(|region| plan.polygon(region, REGION));
        for opening in &drawing.openings_m {
            plan.opening(opening, OPENING);
        }
        plan.lines(drawing.edges_m.iter().copied(), EDGE);
        plan.polygon(&drawing.support_m, SUPPORT);
        plan.lines(drawing.tangents_m.iter().copied(), Style::line(FAINT, 0.6));
        for (check, style) in &perimeters {
            check.ineffective_m.iter().for_each(|line| plan.line(line, LEFT_OUT));
            check.effective_m.iter().for_each(|line| plan.line(line, *style));
        }
        studs.iter().for_each(|&stud| plan.dot(stud, 2.2, STUD));
    });

    let has_left_out = perimeters.iter().any(|(check, _)| !check.ineffective_m.is_empty());
    let others = [
        (has_left_out, Swatch::Line(LEFT_OUT), ("does not count", "trecho descontado")),
        (
            !drawing.regions_m.is_empty(),
            Swatch::Line(REGION),
            ("change of section", "mudança de seção"),
        ),
        (!drawing.edges_m.is_empty(), Swatch::Line(EDGE), ("free edge", "borda livre")),
        (!studs.is_empty(), Swatch::Dot(STUD), ("stud or leg", "conector ou ramo")),
    ];
    let keys = perimeters.iter().map(|(check, style)| (Swatch::Line(*style), check.name.label()));
    let keys =
        keys.chain(others.into_iter().filter(|key| key.0).map(|key| (key.1, key.2.phrase())));
    plan.legend(keys.map(|(swatch, name)| (swatch, name.text(language).to_owned())));
    Figure::new(plan.finish(), ("Perimeters, to scale", "Contornos críticos, em escala"))
}
