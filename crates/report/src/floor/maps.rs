//! Contour plots over the slab.

use base::{Language, Phrase};
use design::{FieldMap, Fields};

use super::report::FloorReport;
use crate::layout::{Figure, Section, Words, significant};
use crate::svg::{Bands, HALF, Palette};

/// The share of points left beyond each end of a moment's scale. Peaks at supports grow without
/// bound as the mesh is refined, and would flatten the rest.
const PEAK_SHARE: f64 = 0.005;

impl FloorReport<'_> {
    pub(super) fn maps_section(self, language: Language) -> Section {
        let section = Section::new("maps", ("Contour plots", "Isovalores"));
        let Some(fields) = &self.results.fields else { return section };
        let halves = |&[a, b, c, d]: &[u32; 4]| {
            [[a, b, c], [a, c, d]].map(|corners| corners.map(|corner| corner as usize))
        };
        let triangles: Vec<[usize; 3]> = fields.cells.iter().flat_map(halves).collect();
        section.figures(
            fields.maps.iter().filter_map(|map| self.map(fields, &triangles, map, language)),
        )
    }

    fn map(
        self,
        fields: &Fields,
        triangles: &[[usize; 3]],
        map: &FieldMap,
        language: Language,
    ) -> Option<Figure> {
        let mut sorted: Vec<f64> =
            map.values.iter().copied().filter(|value| value.is_finite()).collect();
        sorted.sort_unstable_by(f64::total_cmp);
        let (&minimum, &maximum) = sorted.first().zip(sorted.last())?;
        let peaks = (sorted.len() as f64 * PEAK_SHARE) as usize;
        let low = sorted[peaks];
        let high = sorted[sorted.len() - 1 - peaks];
        let bands = match map.name {
            "stiffness" => Bands::new(minimum.min(0.9), 1.0, Palette::Falling),
            "mxx" | "myy" => Bands::new(low, high, Palette::Signed),
            name if name.starts_with("steel") => Bands::new(0.0, high, Palette::Warm),
            _ => Bands::new(low.min(0.0), maximum, Palette::Rising),
        };
        let mut plan = self.blank_plan(HALF, language);
        plan.contours(&self.floor.slab.outline, (&fields.points, triangles), &map.values, &bands);
        self.draw_structure(&mut plan);
        plan.colour_bar(&bands, map.unit);
        let [minimum, maximum] =
            [minimum, maximum].map(|value| significant((value * 100.0).round() / 100.0, 3));
        let unit = map.unit;
        let range = Phrase::new(
            format!("{minimum} to {maximum} {unit}"),
            format!("de {minimum} a {maximum} {unit}"),
        );
        Some(Figure::new(plan.finish(), (&map.label).capitalised().join(": ", &range)))
    }
}
