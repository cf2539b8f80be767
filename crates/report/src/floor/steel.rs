//! The flexural steel: a plan and a table for each layer of bars.

use base::{Language, Phrase, phrase};
use design::SteelZone;

use super::report::FloorReport;
use super::{slab_checks, tables};
use crate::layout::{Figure, Section};
use crate::svg::{Bands, FAINT, INK, Palette, Style, WIDE};

impl FloorReport<'_> {
    pub(super) fn steel_section(self, language: Language) -> Section {
        let mut section = Section::new("steel", ("Flexural steel", "Armadura de flexão"));
        for (face, direction) in [("bottom", "x"), ("bottom", "y"), ("top", "x"), ("top", "y")] {
            let in_layer = |zone: &&SteelZone| zone.face == face && zone.direction == direction;
            let zones: Vec<&SteelZone> = self.results.steel.iter().filter(in_layer).collect();
            if !zones.is_empty() {
                section = section
                    .heading(layer_name(face, direction))
                    .figure(self.steel_plan(&zones, language))
                    .table("", tables::steel(zones));
            }
        }
        let stirrups = slab_checks::stirrups(&self.results.rib_stirrups);
        section.table(("Stirrups in ribs", "Estribos nas nervuras"), stirrups)
    }

    fn steel_plan(self, zones: &[&SteelZone], language: Language) -> Figure {
        let maximum = zones.iter().map(|zone| zone.provided_cm2_per_m).fold(0.0, f64::max);
        let bands = Bands::new(0.0, maximum, Palette::Rising);
        // Small zones lie over large ones, and so do their labels.
        let mut zones = zones.to_vec();
        zones.sort_by(|a, b| b.area_m2.total_cmp(&a.area_m2));
        let mut plan = self.blank_plan(WIDE, language);
        plan.clipped(Some(&self.floor.slab.outline), |plan| {
            for zone in &zones {
                let style =
                    Style::fill(bands.colour(zone.provided_cm2_per_m)).faded(0.7).edged(FAINT, 0.6);
                plan.group(None, &zone.name, |plan| plan.polygon(&zone.outline_m, style));
            }
        });
        self.draw_structure(&mut plan);
        zones.sort_by(|a, b| b.provided_cm2_per_m.total_cmp(&a.provided_cm2_per_m));
        for zone in zones {
            let at = self.label_point(&zone.outline_m, 0.0);
            plan.label(&[at], &[&zone.name], INK);
        }
        plan.colour_bar(&bands, "cm²/m");
        Figure::new(
            plan.finish(),
            (
                "Zones, coloured by the steel provided. Where they overlap, they add up. Bars are anchored beyond their zone; reinforcement.html draws them.",
                "Regiões, coloridas pela armadura efetiva. Onde se sobrepõem, somam-se. As barras são ancoradas além da região e estão desenhadas em reinforcement.html.",
            ),
        )
    }
}

fn layer_name(face: &str, direction: &str) -> Phrase {
    match face {
        "top" => phrase!("Top bars along {direction}", "Armadura superior em {direction}"),
        _ => phrase!("Bottom bars along {direction}", "Armadura inferior em {direction}"),
    }
}
