//! The best estimate of deflection: its stages, and its course in the panels that govern.

use base::{Language, Phrase, Point, phrase};
use design::{EstimateSummary, PanelCheck, PanelResult, PointEstimate};
use model::GovernedBy;

use super::report::FloorReport;
use crate::layout::{Figure, Section, Table, Words};
use crate::svg::{Axis, Chart, FAINT, RED, Style, WIDE, series_colour};

const PLOTTED_PANELS: usize = 3;

pub(super) fn title(summary: &EstimateSummary) -> Phrase {
    let days = summary.at_age_days;
    let age = if days >= 730.0 {
        phrase!("{years:.0} years", "{years:.0} anos", years = days / 365.0)
    } else {
        phrase!("{days:.0} days", "{days:.0} dias")
    };
    phrase!("Stages of the best estimate, to", "Etapas da melhor estimativa, até").join(" ", &age)
}

pub(super) fn stages(summary: &EstimateSummary) -> Table {
    Table::of(&summary.stages)
        .number(("Age", "Idade"), "d", 0, |stage| stage.age_days)
        .number(("Load", "Carga"), "kN/m²", 2, |stage| stage.load_kn_per_m2)
        .number("Ē", "MPa", 0, |stage| stage.modulus_mpa)
        .number("fct", "MPa", 2, |stage| stage.tensile_strength_mpa)
        .number("εcs", "‰", 3, |stage| stage.shrinkage * 1e3)
        .text(("Stage", "Etapa"), |stage| &stage.label)
        .build()
}

fn method(summary: &EstimateSummary) -> Phrase {
    let EstimateSummary { modulus_mpa, creep, .. } = *summary;
    let shrinkage = summary.shrinkage * 1e3;
    let method = phrase!(
        "The best estimate follows EN 1992-1-1, 7.4.3, through these stages, under any code. It ends with φ = {creep:.2} from striking, Ē = {modulus_mpa:.0} MPa and εcs = {shrinkage:.3} ‰. Its range holds nine in ten one-way laboratory members; a real floor is less certain.",
        "A melhor estimativa segue a EN 1992-1-1, 7.4.3, por estas etapas, qualquer que seja a norma. Termina com φ = {creep:.2} desde a desforma, Ē = {modulus_mpa:.0} MPa e εcs = {shrinkage:.3} ‰. Sua faixa contém nove em dez peças de laboratório armadas em uma direção; um pavimento real é mais incerto."
    );
    let decides = if summary.governed_by == GovernedBy::Code {
        phrase!("The code's figure decides.", "Decide o valor da norma.")
    } else if summary.governed_by == GovernedBy::BestEstimate {
        phrase!("The best estimate decides.", "Decide a melhor estimativa.")
    } else {
        phrase!("The worse of the two figures decides.", "Decide o pior dos dois valores.")
    };
    method.join(" ", &decides)
}

impl FloorReport<'_> {
    pub(super) fn estimate_section(self, language: Language) -> Section {
        let section = Section::new("estimate", ("The deflection to expect", "A flecha esperada"));
        let Some(summary) = &self.results.best_estimate else { return section };
        let most_used = |panel: &PanelResult| {
            panel
                .checks
                .iter()
                .filter_map(|check| check.best_estimate_utilisation)
                .fold(0.0, f64::max)
        };
        let mut panels: Vec<&PanelResult> = self.results.panels.iter().collect();
        panels.retain(|panel| !panel.estimate.over_time_mm.is_empty());
        panels.sort_by(|a, b| most_used(b).total_cmp(&most_used(a)));
        let section = section.paragraph(method(summary)).table(title(summary), stages(summary));
        let figures = panels
            .into_iter()
            .take(PLOTTED_PANELS)
            .map(|panel| self.course(panel, summary, language));
        figures.fold(section, Section::figure)
    }

    fn course(self, panel: &PanelResult, summary: &EstimateSummary, language: Language) -> Figure {
        let course = &panel.estimate.over_time_mm;
        let at = |age: f64, mm: f64| Point::new(age.log10(), mm);
        let along = |value: &dyn Fn(f64) -> f64| {
            course.iter().map(|&[age, mm]| at(age, value(mm))).collect::<Vec<_>>()
        };
        let level = |from: f64, mm: f64| [at(from, mm), at(summary.at_age_days, mm)];
        let first_age = course[0][0];
        let band = Style::line(FAINT, 0.8);
        let mut chart = Chart::new(
            Axis::logarithmic(("age (days)", "idade (dias)")),
            Axis::new(("deflection (mm)", "flecha (mm)")).reaching(0.0),
        );
        chart =
            summary.stages.iter().fold(chart, |chart, stage| chart.upright(stage.age_days.log10()));
        chart = chart
            .line(("range", "faixa"), along(&|mm| PointEstimate::range_of(mm)[0]), band)
            .line("", along(&|mm| PointEstimate::range_of(mm)[1]), band)
            .line(
                ("best estimate", "melhor estimativa"),
                along(&|mm| mm),
                Style::line(series_colour(0), 2.0),
            )
            .dots(
                ("code's figure", "valor da norma"),
                [(
                    at(summary.at_age_days, panel.long_term_mm),
                    format!("{:.1} mm", panel.long_term_mm),
                )],
                series_colour(6),
            );

        let sense = panel.estimate.best_estimate_mm.map_or(1.0, f64::signum);
        let named = |check: &PanelCheck| check.label.join(", ", &check.rule.as_str().phrase());
        let appearance = &panel.checks[0];
        let limit = level(first_age, panel.camber_mm + sense * appearance.limit_mm);
        chart = chart.line(
            ("limit", "limite").phrase().join(" ", &appearance.rule.as_str().phrase()),
            limit,
            Style::line(RED, 1.5),
        );
        for (index, fitting) in self.floor.deflection.fittings.iter().enumerate() {
            let check = panel.checks.iter().find(|check| check.fitting == Some(index));
            if let Some(check) = check.filter(|_| fitting.built_at < summary.at_age_days) {
                let total = panel.estimate.best_estimate_mm.unwrap_or_default();
                let when_built = total - panel.estimate.best_estimate_after_mm[&fitting.name];
                let limit = level(fitting.built_at, when_built + sense * check.limit_mm);
                chart =
                    chart.line(named(check), limit, Style::line(series_colour(2 + index % 3), 1.5));
            }
        }
        let caption = phrase!(
            "Upright lines are the stages. The limit is raised by any camber, and a fitting's starts from the deflection when it is built.",
            "As linhas verticais são as etapas. O limite é acrescido da contraflecha, e o de um elemento sensível parte da flecha na sua execução."
        );
        Figure::new(chart.draw(WIDE, 300.0, language), caption.about(&panel.name))
    }
}
