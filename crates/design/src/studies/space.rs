//! The values that a search tries, and the settings that make each of them.

use base::Stress;
use model::{Floor, Rates, SearchBounds, Shape};

use super::variant::Change;

/// One value of one bound.
#[derive(Debug, Clone)]
pub(super) struct Step {
    /// As the results name it.
    pub shown: Change,
    pub settings: Vec<Change>,
    /// Whether the elastic forces are the same for every value of its bound.
    pub keeps_forces: bool,
}

impl Step {
    fn of_key(key: &str, value: String) -> Self {
        let shown = Change::new(key, value);
        Self { settings: vec![shown.clone()], shown, keeps_forces: false }
    }

    fn keeping_forces(self) -> Self {
        Self { keeps_forces: true, ..self }
    }
}

fn centimetres(metres: f64) -> String {
    format!("{} cm", (metres * 1e4).round() / 100.0)
}

/// A list for each bound that is in use, ascending.
pub(super) fn steps(floor: &Floor, rates: &Rates) -> Vec<Vec<Step>> {
    let bounds = if floor.optimize == SearchBounds::default() {
        around(floor, rates)
    } else {
        floor.optimize.clone()
    };
    let each = |values: &[f64], step: &dyn Fn(f64) -> Step| {
        let mut values = values.to_vec();
        values.sort_by(f64::total_cmp);
        values.into_iter().map(step).collect::<Vec<_>>()
    };
    let share = |key: &str, share: f64| {
        Step::of_key(key, format!("{} %", (share * 1e4).round() / 100.0)).keeping_forces()
    };
    let lists = [
        each(&bounds.thickness, &|thickness| {
            Step::of_key("slab.thickness", centimetres(thickness))
        }),
        each(&bounds.fck.iter().map(|fck| fck.mpa()).collect::<Vec<_>>(), &|fck| {
            // Slab, beams and supports all have the one modulus.
            Step::of_key("concrete.fck", fck.to_string()).keeping_forces()
        }),
        each(&bounds.column_growth, &|growth| grown(floor, growth)),
        each(&bounds.drop_depth, &|depth| dropped(floor, bounds.drop_size, depth)),
        each(&bounds.extra_top, &|extra| share("reinforcement.extra_top", extra)),
        each(&bounds.extra_bottom, &|extra| share("reinforcement.extra_bottom", extra)),
        // Camber costs nothing and `auto` uses only what is needed, so there is nothing to choose.
        bounds
            .camber
            .then(|| Step::of_key("deflection.camber", "auto".into()))
            .into_iter()
            .collect(),
    ];
    lists.into_iter().filter(|list| !list.is_empty()).collect()
}

/// From 6 cm thinner to 4 cm thicker, in the priced classes from the model's own less 5 MPa.
fn around(floor: &Floor, rates: &Rates) -> SearchBounds {
    let section = floor.slab.section;
    let own = floor.concrete.fck;
    let mut bounds = SearchBounds::default();
    let whole = (section.thickness * 100.0).round();
    bounds.thickness = (-6..=4)
        .map(|step| (whole + f64::from(step)) / 100.0)
        .filter(|&thickness| thickness >= 0.1)
        .collect();
    let priced = rates.concrete.iter().filter_map(|(class, _)| *class);
    bounds.fck = priced.filter(|&class| class >= own - Stress::from_mpa(5.0)).collect();
    if !floor.columns.is_empty() {
        bounds.column_growth = vec![0.0, 0.05, 0.1];
        bounds.extra_top = vec![0.0, 0.3];
        if section.ribs.is_none() && floor.columns.iter().all(|column| column.head.is_none()) {
            bounds.drop_depth = vec![0.0, 0.1];
        }
    }
    bounds.camber = true;
    bounds
}

/// Polygonal columns keep their size.
fn grown(floor: &Floor, growth: f64) -> Step {
    let setting = |name: &str, shape: &Shape| match *shape {
        Shape::Rectangle(size) => Some(Change::new(
            format!("columns.{name}.size"),
            format!("[{}, {}]", centimetres(size.x + growth), centimetres(size.y + growth)),
        )),
        Shape::Circle(diameter) => {
            Some(Change::new(format!("columns.{name}.diameter"), centimetres(diameter + growth)))
        }
        _ => None,
    };
    let settings = match floor.columns.first() {
        _ if growth == 0.0 => Vec::new(),
        Some(first) if floor.columns.iter().all(|column| column.shape == first.shape) => {
            setting("*", &first.shape).into_iter().collect()
        }
        _ => {
            floor.columns.iter().filter_map(|column| setting(&column.name, &column.shape)).collect()
        }
    };
    Step { shown: Change::new("column_growth", centimetres(growth)), settings, keeps_forces: false }
}

/// No depth takes a solid slab's drop panels away, and leaves a waffle slab its solid heads.
fn dropped(floor: &Floor, size: Option<f64>, depth: f64) -> Step {
    let has_drops = floor.columns.iter().any(|column| column.head.is_some());
    let value = if depth > 0.0 {
        let size = centimetres(size.unwrap_or_else(|| third_of_span(floor)));
        Some(format!("{{size: {size}, depth: {}}}", centimetres(depth)))
    } else {
        (floor.slab.section.ribs.is_none() && has_drops).then(String::new)
    };
    Step {
        shown: Change::new("drop_depth", centimetres(depth)),
        settings: value.map(|value| Change::new("columns.*.drop", value)).into_iter().collect(),
        keeps_forces: false,
    }
}

/// Rounded up to 10 cm.
fn third_of_span(floor: &Floor) -> f64 {
    (analysis::typical_span(floor) / 0.3).ceil() / 10.0
}
