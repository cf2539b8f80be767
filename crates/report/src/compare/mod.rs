//! The report on another program's results beside ours.

mod figures;
mod report;

use base::{Language, Phrase, phrase};
use comparison::{Comparison, Difference, Unmatched};

use crate::json::json;
use crate::layout::{Cell, Page, Section, Table, Words};
use crate::{File, Report};

pub use report::ComparisonReport;

/// How many of the largest differences are listed apart.
const WORST: usize = 5;

impl ComparisonReport<'_> {
    fn page(self) -> Page {
        let ours = Phrase::verbatim(&self.comparison.name);
        let theirs = Phrase::verbatim(&self.comparison.table);
        Page::new(("Comparison", "Comparação"), ours.join(" × ", &theirs))
    }

    fn verdict(self) -> Section {
        let Comparison { differences, unmatched, balance, tolerance_percent, .. } = self.comparison;
        let count = differences.len();
        let beyond = differences.iter().filter(|each| !each.passed).count();
        let tolerance = crate::layout::significant(*tolerance_percent, 3);
        let rows = unmatched.len();
        let values = match beyond {
            0 => phrase!(
                "All {count} values agree within {tolerance} %",
                "Os {count} valores concordam dentro de {tolerance} %"
            ),
            _ => phrase!(
                "{beyond} of {count} values differ by more than {tolerance} %",
                "{beyond} de {count} valores diferem mais de {tolerance} %"
            ),
        };
        let unbalanced = balance.iter().any(|case| case.passed == Some(false));
        let others = [
            unbalanced.then(|| {
                phrase!(
                    "the table's reactions do not balance our load",
                    "as reações da tabela não equilibram a nossa carga"
                )
            }),
            (rows > 0).then(|| {
                phrase!("rows that match nothing: {rows}", "linhas sem correspondência: {rows}")
            }),
        ];
        let verdict = others.into_iter().flatten().fold(values, |all, next| all.join("; ", &next));
        let applied = Some(&self.comparison.applied).filter(|applied| !applied.is_empty());
        let applied = applied.map(|options| {
            ("The table was read with", "A tabela foi lida com")
                .phrase()
                .join(" ", &options.phrase())
        });
        Section::new("verdict", ("Verdict", "Resultado"))
            .verdict(self.comparison.passed, verdict)
            .list(
                "",
                applied
                    .into_iter()
                    .chain(self.comparison.diagnoses.iter().map(|each| each.finding.clone())),
            )
    }

    fn balance(self) -> Section {
        let Comparison { balance, cases, .. } = self.comparison;
        let table = Table::of(balance)
            .text(("Case", "Caso"), |case| &case.name)
            .number("flatslab", "kN", 1, |case| case.ours_kn)
            .number(("Table", "Tabela"), "kN", 1, |case| case.theirs_kn)
            .number(("Difference", "Diferença"), "%", 2, |case| case.difference_percent)
            .verdict(|case| case.passed);
        let remarks =
            balance.iter().filter_map(|case| Some(case.remark.as_ref()?.about(&case.name)));
        let meanings = cases
            .iter()
            .map(|case| Phrase::verbatim(format!("`{}`", case.name)).join(" = ", &case.meaning));
        Section::new("balance", ("Loads", "Cargas"))
            .list(crate::remarks::READING, &self.comparison.reading)
            .table(("Sum of the reactions", "Soma das reações"), table.build())
            .list("", remarks)
            .list(("The table's cases", "Os casos da tabela"), meanings)
    }

    fn overview(self) -> Section {
        let Comparison { quantities, differences, unmatched, .. } = self.comparison;
        let summary = Table::of(quantities)
            .text(("Quantity", "Grandeza"), |each| each.name.label())
            .number(("Values", "Valores"), "", 0, |each| each.count as f64)
            .number(("Beyond", "Fora"), "", 0, |each| each.beyond as f64)
            .number(("Largest", "Maior"), "%", 2, |each| each.largest_percent)
            .number(("Largest", "Maior"), "", 2, |each| each.largest)
            .number(("Always allowed", "Sempre admitido"), "", 2, |each| each.floor)
            .text(("Unit", "Unidade"), |each| each.unit);
        let mut worst: Vec<&Difference> = differences.iter().collect();
        worst.sort_by(|a, b| b.usage.total_cmp(&a.usage));
        worst.truncate(WORST);
        Section::new("overview", ("Overview", "Resumo"))
            .table("", summary.build())
            .table(
                ("The worst, against what is allowed", "As piores, em relação ao admitido"),
                table_of(worst),
            )
            .list(("Rows that match nothing", "Linhas sem correspondência"), by_reason(unmatched))
    }

    fn each_difference(self) -> Section {
        Section::new(
            "differences",
            ("Each difference: flatslab less the table", "Cada diferença: flatslab menos a tabela"),
        )
        .table("", table_of(&self.comparison.differences))
    }
}

impl Report for ComparisonReport<'_> {
    /// A terminal shows the end, so the verdict comes last.
    fn text(&self, language: Language) -> String {
        let mut page = self.page();
        [self.balance(), self.each_difference(), self.overview(), self.verdict()]
            .into_iter()
            .for_each(|section| page.add(section));
        page.to_text(language)
    }

    fn json(&self) -> String {
        json(self.comparison)
    }

    fn files(&self, language: Language) -> Vec<File> {
        let mut page = self.page();
        let verdict = self.verdict().list(("Warnings", "Avisos"), &self.comparison.warnings);
        let sections = [
            verdict,
            self.balance(),
            self.overview(),
            self.plans(language),
            self.parity(language),
            self.each_difference(),
        ];
        sections.into_iter().for_each(|section| page.add(section));
        vec![
            File::new("compare.html", page.to_html(language)),
            File::new("compare.json", self.json()),
            File::new("differences.csv", table_of(&self.comparison.differences).to_csv(language)),
        ]
    }

    fn warnings(&self) -> Vec<Phrase> {
        self.comparison.warnings.clone()
    }
}

fn table_of<'a>(differences: impl IntoIterator<Item = &'a Difference>) -> Table {
    Table::of(differences)
        .text(("Name", "Nome"), |each| &each.name)
        .text(("Case", "Caso"), |each| &each.case)
        .text(("Value", "Valor"), |each| each.quantity.name())
        .text(("Unit", "Unidade"), |each| each.unit)
        .number("flatslab", "", 2, |each| each.ours)
        .number(("Table", "Tabela"), "", 2, |each| each.theirs)
        .number(("Difference", "Diferença"), "", 2, |each| each.difference)
        .number("", "%", 1, |each| each.difference_percent)
        .cells(("Verdict", "Situação"), "", |each| Cell::Verdict(each.passed))
        .build()
}

/// Each reason once, after the lines that it is about.
fn by_reason(unmatched: &[Unmatched]) -> Vec<Phrase> {
    let mut lines: std::collections::BTreeMap<(Option<&str>, &Phrase), Vec<usize>> =
        Default::default();
    unmatched.iter().for_each(|row| {
        lines.entry((row.sheet.as_deref(), &row.reason)).or_default().push(row.line)
    });
    let mut lines: Vec<_> = lines.into_iter().collect();
    lines.sort_by_key(|((sheet, _), lines)| (*sheet, lines[0]));
    let told = |((sheet, reason), lines): ((Option<&str>, &Phrase), Vec<usize>)| {
        let sheet = sheet.map(|sheet| format!(" ({sheet})")).unwrap_or_default();
        let shown: Vec<String> = lines.iter().take(8).map(usize::to_string).collect();
        let more = if lines.len() > shown.len() {
            format!("… ({})", lines.len())
        } else {
            String::new()
        };
        ("line", "linha")
            .phrase()
            .join(" ", &(shown.join(", ") + &more + &sheet).phrase())
            .join(": ", reason)
    };
    lines.into_iter().map(told).collect()
}
