//! The plans of a drawing, side by side or one above another, and the choice of one.

use base::{Phrase, Point, phrase};
use input::{Problem, plain_name};

use crate::drawing::{Drawing, Label};
use crate::figure::Figure;
use crate::layers::Role;
use crate::lengths::metres;
use crate::notes::Notes;
use crate::outlines::{self, Outlined, is_support};

/// Slabs whose z differ by less than this, in m, are one floor with a step.
const STEP: f64 = 1.5;
const TITLE_WORDS: [&str; 19] = [
    "plan",
    "planta",
    "floor",
    "level",
    "storey",
    "story",
    "roof",
    "pavimento",
    "pav",
    "andar",
    "nivel",
    "piso",
    "cobertura",
    "terreo",
    "tipo",
    "forma",
    "formas",
    "title",
    "titulo",
];

pub(crate) struct Plans {
    /// From the lowest, and then as a page is read.
    pub all: Vec<Found>,
    levels: Vec<f64>,
}

pub(crate) struct Found {
    pub slab: Outlined,
    label: Option<String>,
    /// Its place among the levels.
    level: usize,
}

impl Plans {
    pub fn find(drawing: &Drawing, gap: f64, notes: &mut Notes) -> Self {
        let mut plans = Self { all: Vec::new(), levels: levels(&drawing.figures) };
        for level in 0..plans.levels.len() {
            let own: Vec<&Figure> = drawing
                .figures
                .iter()
                .filter(|figure| plans.level_of(figure.level) == level)
                .collect();
            let mut slabs = outlines::find(&own, gap, notes);
            let is_held = |slab: &Outlined| {
                own.iter()
                    .any(|figure| is_support(figure) && slab.distance_to(figure.middle()) < 1.0)
            };
            if slabs.iter().any(is_held) {
                for slab in slabs.extract_if(.., |slab| !is_held(slab)) {
                    let cause = phrase!(
                        "skipped outlines that have no support, at",
                        "foram ignorados contornos sem apoio, em"
                    );
                    notes.at(cause, base::plane::centroid(&slab.pieces[0].outline));
                }
            }
            let boxes: Vec<(Point, Point)> = slabs.iter().map(Outlined::bounds).collect();
            let rows_above =
                |slab: &Outlined| boxes.iter().filter(|(low, _)| low.y > slab.bounds().1.y).count();
            slabs.sort_by(|a, b| {
                rows_above(a).cmp(&rows_above(b)).then(a.bounds().0.x.total_cmp(&b.bounds().0.x))
            });
            plans.all.extend(slabs.into_iter().map(|slab| Found { slab, label: None, level }));
        }
        for place in 0..plans.all.len() {
            plans.all[place].label = plans.title(place, &drawing.labels);
        }
        plans
    }

    fn level_of(&self, z: f64) -> usize {
        level_among(&self.levels, z)
    }

    /// Whether a plan is the nearest to a place, of those at its own level.
    pub fn is_nearest(&self, plan: usize, at: Point) -> bool {
        let own = &self.all[plan];
        let mut others = self
            .all
            .iter()
            .enumerate()
            .filter(|(place, other)| *place != plan && other.level == own.level)
            .peekable();
        others.peek().is_none() || {
            let distance = own.slab.distance_to(at);
            others.all(|(_, other)| other.slab.distance_to(at) >= distance)
        }
    }

    /// Leaves only what belongs to one plan. Texts that all lie at one z serve every level.
    pub fn isolate(&self, plan: usize, drawing: &mut Drawing) {
        let level = self.all[plan].level;
        for figures in [&mut drawing.figures, &mut drawing.background] {
            figures.retain(|figure| {
                self.level_of(figure.level) == level && self.is_nearest(plan, figure.middle())
            });
        }
        let has_own = drawing.labels.iter().any(|label| self.level_of(label.level) == level);
        drawing.labels.retain(|label| {
            (!has_own || self.level_of(label.level) == level) && self.is_nearest(plan, label.at)
        });
    }

    /// The text that reads most like a title: by its words or its layer's, then by its size.
    fn title(&self, plan: usize, labels: &[Label]) -> Option<String> {
        let Found { slab, level, .. } = &self.all[plan];
        let (low, high) = slab.bounds();
        let mut heights: Vec<f64> = labels.iter().map(|label| label.height).collect();
        heights.sort_by(f64::total_cmp);
        let usual = *heights.get(heights.len() / 2)?;
        let has_a_title_word =
            |text: &str| plain_name(text).split('_').any(|word| TITLE_WORDS.contains(&word));
        let merit = |label: &Label| {
            let own_layer = label.layer.name.rsplit('$').next().unwrap_or_default();
            (has_a_title_word(&label.text) || has_a_title_word(own_layer), label.height)
        };
        let candidates = labels.iter().filter(|label| {
            let (is_worded_so, height) = merit(label);
            (is_worded_so || height > 1.5 * usual)
                && self.level_of(label.level) == *level
                && slab.distance_to(label.at) < low.distance(high).max(30.0)
                && self.is_nearest(plan, label.at)
        });
        let best = candidates
            .max_by(|a, b| merit(a).0.cmp(&merit(b).0).then(merit(a).1.total_cmp(&merit(b).1)));
        best.map(|label| label.text.clone())
    }

    /// Its number, its label, its size and its level.
    pub fn describe(&self, plan: usize) -> Phrase {
        let Found { slab, label, level } = &self.all[plan];
        let (low, high) = slab.bounds();
        let Point { x, y } = high - low;
        let label = label.as_ref().map(|label| format!(" `{label}`")).unwrap_or_default();
        let z = (self.levels.len() > 1).then(|| format!(", z = {} m", metres(self.levels[*level])));
        let number = plan + 1;
        phrase!(
            "#{number}{label} ({x:.1} x {y:.1} m{z})",
            "#{number}{label} ({x:.1} x {y:.1} m{z})",
            z = z.as_deref().unwrap_or_default()
        )
    }

    /// By label, else by number, else by a part of one label.
    pub fn choose(&self, wanted: Option<&str>) -> Result<usize, Problem> {
        let count = self.all.len();
        let problem = match wanted {
            None if count == 1 => return Ok(0),
            None => phrase!("the drawing has {count} plans", "o desenho tem {count} plantas"),
            Some(wanted) => match self.named(wanted) {
                Some(plan) => return Ok(plan),
                None => phrase!(
                    "no one plan is labelled or numbered `{wanted}`",
                    "nenhuma planta, sozinha, tem o rótulo ou o número `{wanted}`"
                ),
            },
        };
        let list = Phrase::listed((0..count.min(100)).map(|plan| self.describe(plan)), "; ");
        let help = phrase!(
            "choose with --plan, by label or by number",
            "escolha com --plan, pelo rótulo ou pelo número"
        );
        Err(Problem::new(problem).help(help.join(": ", &list)))
    }

    fn named(&self, wanted: &str) -> Option<usize> {
        let name = plain_name(wanted);
        let only = |fits: &dyn Fn(&str) -> bool| {
            let is_it = |&plan: &usize| {
                self.all[plan].label.as_deref().is_some_and(|label| fits(&plain_name(label)))
            };
            let mut found = (0..self.all.len()).filter(is_it);
            found.next().filter(|_| found.next().is_none() && !wanted.starts_with('#'))
        };
        let numbered =
            name.parse::<usize>().ok().filter(|number| (1..=self.all.len()).contains(number));
        only(&|label| label == name)
            .or(numbered.map(|number| number - 1))
            .or_else(|| only(&|label| label.contains(&name)))
    }
}

/// What lies under a slab is that slab's.
fn level_among(levels: &[f64], z: f64) -> usize {
    levels.iter().position(|level| z < level + STEP).unwrap_or(levels.len().saturating_sub(1))
}

/// The z of each slab that has supports of its own, from the lowest. There is at least one.
fn levels(figures: &[Figure]) -> Vec<f64> {
    let has_outlines = figures.iter().any(|figure| figure.layer.role == Some(Role::Slab));
    let marker = if has_outlines { Role::Slab } else { Role::Beams };
    let mut levels: Vec<f64> = figures
        .iter()
        .filter(|figure| figure.layer.role == Some(marker))
        .map(|figure| figure.level)
        .collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup_by(|upper, lower| *upper - *lower < STEP);
    let held: std::collections::BTreeSet<usize> = figures
        .iter()
        .filter(|figure| is_support(figure))
        .map(|figure| level_among(&levels, figure.level))
        .collect();
    let extent = |level: usize| {
        let own = figures.iter().filter(|figure| {
            figure.layer.role == Some(marker) && level_among(&levels, figure.level) == level
        });
        let (low, high) = base::plane::bounds(own.flat_map(|figure| &figure.points).copied());
        (high - low).element_product()
    };
    // A stray z on a small outline makes no storey.
    let largest = (0..levels.len().min(200)).map(extent).fold(0.0, f64::max);
    let storeys = (0..levels.len().min(200))
        .filter(|&level| held.contains(&level) || extent(level) > largest / 2.0);
    let storeys: Vec<f64> = storeys.map(|level| levels[level]).collect();
    if storeys.is_empty() { vec![0.0] } else { storeys }
}
