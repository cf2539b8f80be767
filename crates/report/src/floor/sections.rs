//! The report's sections of results.

use base::{Language, Phrase, phrase};
use design::PanelResult;

use super::anchors::panel_id;
use super::report::FloorReport;
use super::{slab_checks, tables};
use crate::connection;
use crate::layout::{Block, Cell, Section, Table, Words, fixed, rounded_up};

/// The load cases that fit side by side on a sheet.
const CASES_ACROSS: usize = 6;

impl FloorReport<'_> {
    pub(super) fn results_section(self) -> Section {
        let results = self.results;
        let section = Section::new("results", ("Results", "Resultados"))
            .on_new_sheet()
            .list(("What fails", "O que não atende"), self.findings())
            .table(
                ("Punching at columns", "Punção nos pilares"),
                connection::summary(("Column", "Pilar"), &self.column_checks()),
            )
            .table(
                ("Punching elsewhere", "Punção em outros pontos"),
                connection::summary(("Place", "Local"), &self.other_checks()),
            )
            .table(("Deflection", "Flechas"), tables::panels(&results.panels))
            .table(
                (
                    "Other checks, the worst of each kind",
                    "Outras verificações, a pior de cada tipo",
                ),
                slab_checks::that_govern(&results.checks),
            );
        section.with(self.frequency())
    }

    pub(super) fn analysis_section(self, language: Language) -> Section {
        let results = self.results;
        let mesh = &self.results.mesh;
        let facts = Table::facts([
            (("method", "método").phrase(), Cell::Text(results.method.label())),
            (
                ("longest step", "maior passo").phrase(),
                Cell::Figures(format!("{:.3} m", mesh.spacing_m)),
            ),
            (("nodes", "nós").phrase(), Cell::Number(mesh.nodes as f64, 0)),
            (
                ("degrees of freedom", "graus de liberdade").phrase(),
                Cell::Number(mesh.dof as f64, 0),
            ),
            (
                ("slab's area", "área da laje").phrase(),
                Cell::Figures(format!("{:.2} m²", mesh.slab_area_m2)),
            ),
        ]);
        let figure = self.mesh_plan(language).map(Block::Figure).into_iter().collect();
        let mut section = Section::new("analysis", ("Analysis", "Análise"))
            .with([Block::Beside(vec![Block::Table(facts)], figure)])
            .table(("Equilibrium", "Equilíbrio"), tables::equilibrium(results))
            .table(("Cracking", "Fissuração"), tables::cracking(results))
            .table(("Equivalent frames", "Pórticos equivalentes"), tables::frames(&results.frames));
        let cases: Vec<&str> =
            self.floor.load_cases.iter().map(|case| case.name.as_str()).collect();
        for some in cases.chunks(CASES_ACROSS) {
            section = section.table(
                ("Loads on the supports", "Cargas nos apoios"),
                tables::support_loads(results, some),
            );
        }
        section
            .note((
                "A load case's forces are elastic and unfactored.",
                "Os esforços de cada caso são elásticos e sem majoração.",
            ))
            .table(("Probes", "Pontos de leitura"), tables::probe_cases(results))
            .table(
                (
                    "Beams' ultimate forces; beams are not designed",
                    "Esforços últimos nas vigas, que não são dimensionadas",
                ),
                tables::beams(results),
            )
    }

    pub(super) fn deflection_section(self) -> Section {
        let mut section = Section::new("deflection", ("Deflection by panel", "Flechas por painel"))
            .table(
                ("Deflection at probes", "Flechas nos pontos de leitura"),
                tables::probes(self.results),
            );
        for (index, panel) in self.results.panels.iter().enumerate() {
            let mut blocks = vec![
                Block::Heading(format!("{} · {}", panel.name, panel.supports.join(", ")).phrase()),
                Block::Paragraph(history(panel)),
                Block::Table(tables::panel_checks(panel)),
            ];
            for check in &panel.checks {
                blocks.extend(connection::worked_in_full(check.label.clone(), &check.steps));
            }
            section = section.with([Block::Group(panel_id(index), blocks)]);
        }
        section
    }

    pub(super) fn quantities_section(self) -> Section {
        let section = Section::new("quantities", ("Quantities", "Quantitativos"));
        let Some(taken) = &self.results.quantities else { return section };
        let [materials, steel] = [tables::materials(taken), tables::steel_by_diameter(taken)]
            .map(|table| vec![Block::Table(table)]);
        let source = (!taken.source.is_empty())
            .then(|| ("Prices", "Preços").phrase().join(": ", &(&taken.source).phrase()));
        section
            .with([Block::Beside(materials, steel)])
            .note((
                "Walls, and the steel of columns and beams, are left out.",
                "Não inclui as paredes nem a armadura dos pilares e das vigas.",
            ))
            .note((
                "Steel is net, as it is cut. Waste is priced apart, and is not in the total.",
                "O aço é o líquido, conforme o corte. As perdas têm custo à parte, fora do total.",
            ))
            .with(source.map(Block::Note))
            .list("", &taken.unpriced)
    }

    /// The index of the pages that follow it.
    pub(super) fn punching_section(self) -> Section {
        let checks: Vec<_> = self.column_checks().into_iter().chain(self.other_checks()).collect();
        let index = Table::of(&checks)
            .cells(("Place", "Local"), "", |c| c.link())
            .text(("Combination", "Combinação"), |c| {
                connection::combination(&c.punching.governing.combination)
            })
            .text(("Governing check", "Verificação crítica"), |c| {
                c.punching.governing_check.label()
            })
            .number(("Concrete alone", "Só o concreto"), "", 2, |c| {
                rounded_up(c.punching.concrete_utilisation)
            })
            .utilisation(("Utilisation", "Utilização"), |c| c.punching.utilisation)
            .verdict(|c| c.punching.passed);
        Section::new("punching", ("Punching", "Punção")).table("", index.build())
    }

    pub(super) fn caveats_section(self) -> Section {
        let results = self.results;
        let section =
            Section::new("caveats", ("Warnings and limits", "Avisos e limites")).on_new_sheet();
        let section = if results.warnings.is_empty() {
            section.paragraph(("There are no warnings.", "Não há avisos."))
        } else {
            section
        };
        section
            .list(("Warnings", "Avisos"), &results.warnings)
            .list(("Not checked", "Não verificado"), &results.not_checked)
    }
}

/// How a panel's deflection builds up, in a sentence.
fn history(panel: &PanelResult) -> Phrase {
    let at = tables::point(panel.at_m);
    let creep = panel.creep_factor;
    let [elastic, cracked, total] =
        [panel.elastic_mm, panel.immediate_mm, panel.long_term_mm].map(|mm| fixed(mm, 1));
    let history = phrase!(
        "By the code, at {at} m: elastic {elastic} mm, cracked {cracked} mm, long-term {total} mm with a creep factor of {creep:.2}.",
        "Pela norma, em {at} m: elástica {elastic} mm; fissurada {cracked} mm; total {total} mm com coeficiente de fluência {creep:.2}."
    );
    let expected = panel.estimate.best_estimate_mm.zip(panel.estimate.best_estimate_range_mm).map(
        |(mm, [low, high])| {
            phrase!(
                "Best estimate {mm:.1} mm, from {low:.1} to {high:.1}.",
                "Melhor estimativa de {mm:.1} mm, entre {low:.1} e {high:.1}."
            )
        },
    );
    let built = (panel.camber_mm > 0.0).then(|| {
        phrase!("Camber {mm:.1} mm.", "Contraflecha de {mm:.1} mm.", mm = panel.camber_mm)
    });
    let proposed = panel.proposed_camber_mm.map(|mm| {
        phrase!("A camber of {mm:.0} mm is advised.", "Recomenda-se contraflecha de {mm:.0} mm.")
    });
    let given = panel
        .span_given
        .then(|| phrase!("The model gives its span.", "O vão é o informado no modelo."));
    expected
        .into_iter()
        .chain(built)
        .chain(proposed)
        .chain(given)
        .fold(history, |all, next| all.join(" ", &next))
}
