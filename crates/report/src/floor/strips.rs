//! The design strips: a plan for each direction, and the sections over supports.

use base::{Language, phrase};
use design::{StripResult, StripSection};

use super::report::FloorReport;
use crate::connection::working;
use crate::layout::{Cell, Figure, Section, Table, Words, rounded_up};
use crate::svg::{FAINT, INK, RED, Style, WIDE};

/// Over a support's line, beside it, and the rest.
const BANDS: [&str; 3] = ["#9dbbdc", "#cfdded", "#f1f5f9"];

impl FloorReport<'_> {
    pub(super) fn strips_section(self, language: Language) -> Section {
        let mut section = Section::new("strips", ("Design strips", "Faixas de cálculo"));
        for direction in ["x", "y"] {
            let strips = self.results.strips.iter().filter(|strip| strip.direction == direction);
            let strips: Vec<&StripResult> = strips.collect();
            if !strips.is_empty() {
                section = section
                    .heading(phrase!("Strips along {direction}", "Faixas em {direction}"))
                    .figure(self.strips_plan(&strips, language))
                    .table("", sections_table(&strips));
            }
        }
        section
    }

    /// The most used section of each face of every strip, worked out.
    pub(super) fn strip_calculations(self) -> Section {
        let title = ("Strip calculations", "Cálculo das faixas");
        let calculations = self.results.strips.iter().flat_map(calculation);
        Section::new("strip-calculations", title).on_new_sheet().with(calculations)
    }

    fn strips_plan(self, strips: &[&StripResult], language: Language) -> Figure {
        let mut plan = self.blank_plan(WIDE, language);
        plan.clipped(Some(&self.floor.slab.outline), |plan| {
            for strip in strips {
                let fill = Style::fill(BANDS[(strip.band.unsigned_abs() as usize).min(2)]);
                let style = if strip.given { fill.edged(RED, 1.4) } else { fill.edged(FAINT, 0.5) };
                plan.group(None, &strip.name, |plan| plan.polygon(&strip.outline_m, style));
            }
        });
        self.draw_structure(&mut plan);
        for strip in strips.iter().filter(|strip| strip.band == 0) {
            let colour = if strip.given { RED } else { INK };
            plan.label(&[self.label_point(&strip.outline_m, 0.0)], &[&strip.name], colour);
        }
        Figure::new(
            plan.finish(),
            (
                "Moments are averaged across each strip. The table has the dark strips over the supports, and any that the model gives, which are edged in red; the strip calculations have them all.",
                "Os momentos são médias na largura de cada faixa. A tabela traz as faixas escuras sobre os apoios e as dadas no modelo, com borda vermelha; o cálculo das faixas traz todas.",
            ),
        )
    }
}

pub(super) fn calculation(strip: &StripResult) -> Vec<crate::layout::Block> {
    let of_section = |own: &StripSection| {
        let place = phrase!(
            "at {at} m, {width:.2} m wide · Md/MRd = {share:.2}",
            "em {at} m, com {width:.2} m de largura · Md/MRd = {share:.2}",
            share = rounded_up(own.utilisation),
            at = super::tables::point(own.at_m),
            width = own.width_m,
        );
        let heading = (&strip.name).phrase().join(" · ", &face(own).phrase()).join(" · ", &place);
        working(heading, &own.steps, &[])
    };
    strip.sections.iter().flat_map(of_section).collect()
}

fn face(section: &StripSection) -> (&'static str, &'static str) {
    if section.face == "top" { ("top", "superior") } else { ("bottom", "inferior") }
}

fn sections_table(strips: &[&StripResult]) -> Table {
    let mut rows: Vec<(&StripResult, &StripSection)> = Vec::new();
    for strip in strips.iter().filter(|strip| strip.band == 0) {
        rows.extend(strip.sections.iter().map(|section| (*strip, section)));
    }

    Table::of(rows)
        .text(("Strip", "Faixa"), |(strip, _)| &strip.name)
        .text(
            ("Origin", "Origem"),
            |(strip, _)| if strip.given { ("given", "informada") } else { ("", "") },
        )
        .text("Face", |(_, section)| face(section))
        .cells(("At", "Em"), "m", |(_, section)| Cell::Figures(super::tables::point(section.at_m)))
        .number("b", "m", 2, |(_, section)| section.width_m)
        .number("d", "cm", 1, |(_, section)| section.depth_m * 100.0)
        .number("Md", "kN.m", 1, |(_, section)| section.moment_knm)
        .number(("As needed", "As nec."), "cm²", 2, |(_, section)| section.required_cm2)
        .number(("As provided", "As ef."), "cm²", 2, |(_, section)| section.provided_cm2)
        .utilisation(("Utilisation", "Utilização"), |(_, section)| section.utilisation)
        .build()
}
