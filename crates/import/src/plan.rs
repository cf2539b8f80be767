//! The slab and its members, from the figures and labels of one plan.

use base::{Phrase, phrase, plane};

use crate::drawing::Drawing;
use crate::labels::{Course, Labels};
use crate::layers::Role;
use crate::loops;
use crate::members::{self, Member};
use crate::notes::Notes;
use crate::options::Options;
use crate::outlines::Outlined;
use crate::sections::{self, ColumnSection};
use crate::slab::Slab;

pub(crate) struct Column {
    pub name: String,
    pub section: ColumnSection,
    pub course: Course,
}

/// A floor as far as a drawing tells, in m.
pub(crate) struct Plan {
    pub slab: Slab,
    /// Those under the slab.
    pub columns: Vec<Column>,
    /// Those that start on it.
    pub planted: Vec<Column>,
    pub walls: Vec<Member>,
    pub beams: Vec<Member>,
}

impl Plan {
    pub fn of(drawn: &Outlined, drawing: &Drawing, options: &Options, notes: &mut Notes) -> Self {
        let labels = Labels::new(&drawing.labels);
        let slab = Slab::of(drawn, drawing, &labels, options, notes);
        let rings = loops::rings(&drawing.of(Role::Columns), Role::Columns, options.gap, notes);
        let sections = sections::on_slab(rings, &slab, notes);
        let mut members = |role| {
            let mut found = members::find(&drawing.of(role), role, &sections, notes);
            members::keep_on(&slab, &mut found, role, notes);
            members::label(&mut found, role, &labels, notes);
            found
        };
        let beams = members(Role::Beams);
        let walls = members(Role::Walls);
        let names = labels.column_names(&sections, notes);
        let courses = labels.courses(&sections);
        let columns = names
            .into_iter()
            .zip(courses)
            .zip(sections)
            .map(|((name, course), section)| Column { name, section, course });
        let (planted, columns): (Vec<Column>, _) =
            columns.partition(|column| column.course == Course::Starts);
        for column in &planted {
            let cause = phrase!(
                "these columns start on the slab (nasce) and do not hold it up; their load is missing: add it to `load_cases`",
                "estes pilares nascem na laje e não a apoiam; falta a sua carga: acrescente-a em `load_cases`"
            );
            notes.about(cause, &column.name);
        }
        Self { slab, columns, planted, walls, beams }
    }

    pub fn summary(&self) -> Phrase {
        let (low, high) = plane::bounds(self.slab.outlines.iter().flatten().copied());
        let base::Point { x, y } = high - low;
        let Self { slab: Slab { openings, zones, drops, .. }, columns, walls, beams, .. } = self;
        let [openings, zones, drops, columns, walls, beams] =
            [openings.len(), zones.len(), drops.len(), columns.len(), walls.len(), beams.len()];
        let usual = phrase!(
            "slab {x:.2} x {y:.2} m, openings {openings}, columns {columns}, walls {walls}, beams {beams}",
            "laje de {x:.2} x {y:.2} m, aberturas {openings}, pilares {columns}, paredes {walls}, vigas {beams}"
        );
        let zones = (zones > 0).then(|| phrase!("zones {zones}", "zonas {zones}"));
        let drops = (drops > 0).then(|| phrase!("drops {drops}", "ábacos {drops}"));
        Phrase::listed([Some(usual), zones, drops].into_iter().flatten(), ", ")
    }

    /// What the drawing must hold, and the model lacks.
    pub fn omissions(&self, drawing: &Drawing) -> Vec<Phrase> {
        let is_drawn = |role: Role| !drawing.of(role).is_empty() || drawing.unread.contains(&role);
        let has_no_support = self.columns.is_empty() && self.walls.is_empty();
        let unsupported = has_no_support.then(|| phrase!(
            "no column or wall was found: name their layers with --layer columns=NAME",
            "nenhum pilar nem parede foi encontrado: indique as camadas com --layer columns=NOME"
        ));
        let counts = [
            (Role::Beams, self.beams.len()),
            (Role::Walls, self.walls.len()),
            (Role::Columns, self.columns.len()),
        ];
        let lost = counts.into_iter().filter(|&(role, count)| count == 0 && is_drawn(role)).map(|(role, _)| {
            let what = role.label();
            phrase!(
                "the drawing has layers of {what}, and all were skipped: redraw them as lines, or leave them out with --layer none=NAME",
                "o desenho tem camadas de {what}, e tudo nelas foi ignorado: redesenhe com linhas, ou exclua-as com --layer none=NOME"; what
            )
        });
        unsupported.into_iter().chain(lost).collect()
    }
}
