//! The model file: its keys, and how they become a [`Floor`].

mod columns;
mod economy;
mod grid;
pub(crate) mod history;
mod loads;
mod materials;
mod names;
mod options;
mod outlines;
pub(crate) mod reinforcement;
pub(crate) mod shared;
mod slab;
mod walls;

use base::{Code, phrase};
use input::{DefaultUsed, Document, Entry, FORMAT, InputError, Key, Kind, Problem, json_schema};

use crate::{Floor, Method, Probe, StripDirection, StripOverride, validate};
use names::{NAME, named};

const PROBE: &[Key] = &[NAME, Key::required("at", Kind::Point, "Its place.")];

const STRIP: &[Key] = &[
    NAME,
    Key::required("direction", Kind::Choice(&["x", "y"]), "The bars that run along it: x or y."),
    Key::required("outline", Kind::Outline, "Its corners, in order."),
];

const MODEL: &[Key] = &[
    FORMAT,
    Key::optional("name", Kind::Text, "The floor's name; the file's when not given."),
    Key::defaulted("code", Kind::Code, "nbr6118-2023", "The design code."),
    Key::required("concrete", Kind::Record(materials::CONCRETE), "The concrete: {fck: 30}."),
    Key::section("steel", materials::STEEL, "The reinforcing steel."),
    Key::required("slab", Kind::Record(slab::SLAB), "The slab's outline and thickness."),
    Key::section("storey", walls::FLOOR_STOREY, "The heights of columns and walls."),
    Key::optional("columns", Kind::List(&Kind::Record(columns::COLUMN)), "Columns, one by one."),
    Key::optional("column_grid", Kind::Record(columns::GRID), "Like columns on a grid."),
    Key::optional("walls", Kind::List(&Kind::Record(walls::WALL)), "Walls under the slab."),
    Key::optional("cores", Kind::List(&Kind::Record(walls::CORE)), "Chains of walls."),
    Key::optional("beams", Kind::List(&Kind::Record(walls::BEAM)), "Beams cast with the slab."),
    Key::defaulted("self_weight", Kind::Flag, "true", "Adds the load case \"self-weight\"."),
    Key::optional("load_cases", Kind::List(&Kind::Record(loads::CASE)), "The other loads."),
    Key::optional(
        "combinations",
        Kind::List(&Kind::Record(loads::COMBINATION)),
        "They replace the code's combinations for each limit state that has one here.",
    ),
    Key::optional(
        "reinforcement",
        Kind::Record(reinforcement::REINFORCEMENT),
        "Flexural steel to check. What is not given is designed.",
    ),
    Key::optional(
        "strips",
        Kind::List(&Kind::Record(STRIP)),
        "Design strips, in place of those that would be found there.",
    ),
    Key::section("punching", options::FLOOR_PUNCHING, "Choices for the punching checks."),
    Key::section("deflection", options::DEFLECTION, "Choices for the serviceability checks."),
    Key::section("analysis", options::ANALYSIS, "The structural model."),
    Key::optional("probes", Kind::List(&Kind::Record(PROBE)), "Points where results are wanted."),
    Key::optional("prices", economy::PRICES_OR_FILE, "A price list, or the file that holds one."),
    Key::optional("optimize", Kind::Record(economy::BOUNDS), "What `optimize` may try."),
    Key::optional("definitions", Kind::Anything, "Not read: a place for YAML anchors."),
];

/// The JSON Schema of the model file.
pub fn schema() -> String {
    json_schema("flatslab model, format 1", MODEL)
}

/// The floor that this model describes, or everything that is wrong with it.
pub(crate) fn floor(file: &Document) -> Result<Floor, InputError> {
    if file.has("connections") && !file.has("slab") {
        let problem = Problem::new(phrase!(
            "this is a connection file, not a floor",
            "este é um arquivo de ligações, e não um pavimento"
        ));
        return Err(file.error(vec![
            problem.help(phrase!("run `flatslab punch` on it", "use `flatslab punch` nele")),
        ]));
    }
    let (model, mut problems) = file.check(MODEL);
    let mut floor = build(&model, &mut problems);
    if floor.name.is_empty() {
        floor.name = file.path().file_stem().unwrap_or_default().to_string_lossy().into();
    }
    floor.prices = economy::prices(file, &model["prices"], &mut problems);

    let supports_are_whole =
        ["columns", "column_grid", "walls", "cores"].iter().all(|&key| !model[key].is_wrong());
    let scope = validate::Scope { values: problems.is_empty(), supports: supports_are_whole };
    let found = validate::problems(&floor, scope);
    problems.extend(found.into_iter().map(|problem| in_file_terms(file, problem)));
    file.refuse(problems).map(|()| floor)
}

/// Points a problem with a grid's column or a core's wall at the grid or the core.
fn in_file_terms(file: &Document, problem: Problem) -> Problem {
    let mut steps = problem.key.split('.');
    let (Some(list), Some(name)) = (steps.next(), steps.next()) else { return problem };
    let origin = match (list, name.rsplit_once('-')) {
        ("columns", _) => "column_grid".to_owned(),
        ("walls", Some((core, _))) => format!("cores.{core}"),
        _ => return problem,
    };
    if !file.has(&origin) || file.has(&format!("{list}.{name}")) {
        return problem;
    }
    let message = problem.phrase().about(name);
    problem.saying(message).at_key(origin)
}

fn build(model: &Entry, problems: &mut Vec<Problem>) -> Floor {
    let slab = slab::slab(&model["slab"], problems);
    let storey = walls::storey(&model["storey"], Default::default());
    let (columns, notices) = columns::columns(model, &slab, storey, problems);
    let load_cases = loads::cases(model, &columns, problems);
    let probe = |(name, probe): (String, &Entry)| Probe::new(name, probe["at"].value());
    let mut floor = Floor {
        name: model["name"].value(),
        code: model["code"].value(),
        punching_code: model["punching"]["code"].optional(),
        punching: shared::punching_options(&model["punching"]),
        concrete: materials::concrete(&model["concrete"], problems),
        steel: materials::steel(&model["steel"]),
        walls: walls::walls(model, storey, problems),
        beams: walls::beams(&model["beams"]),
        combinations: loads::combinations(&model["combinations"], &load_cases, problems),
        reinforcement: reinforcement::reinforcement(
            &model["reinforcement"],
            &slab,
            &columns,
            problems,
        ),
        deflection: options::deflection(&model["deflection"], problems),
        analysis: options::analysis(&model["analysis"]),
        probes: named(&model["probes"], "probe ").map(probe).collect(),
        prices: None,
        optimize: economy::bounds(&model["optimize"]),
        defaults: Vec::new(),
        strips: named(&model["strips"], "strip ").map(strip).collect(),
        load_rotation: 0.0,
        notices,
        slab,
        columns,
        load_cases,
    };
    floor.defaults = defaults(model, &floor);
    floor
}

fn strip((name, entry): (String, &Entry)) -> StripOverride {
    let along_y = entry["direction"].word() == "y";
    let direction = if along_y { StripDirection::Y } else { StripDirection::X };
    StripOverride::new(name, direction, entry["outline"].value())
}

/// The defaults that bear on this floor's results.
fn defaults(model: &Entry, floor: &Floor) -> Vec<DefaultUsed> {
    let mut used = model.defaults();
    used.extend(columns::defaults(model));
    used.extend(loads::defaults(model));
    let unsaid = [
        ("concrete.modulus", "from fck, by the code", floor.concrete.modulus.is_none()),
        ("storey.above", "none", !model["storey"]["above"].is_given()),
        ("analysis.spacing", "from the spans", floor.analysis.spacing.is_none()),
    ];
    for (key, value, is_used) in unsaid {
        used.extend(is_used.then(|| DefaultUsed::new(key, value)));
    }
    used.retain(|default| match default.key.as_str() {
        key if key.starts_with("analysis.grillage") => floor.analysis.method == Method::Grillage,
        key if key.starts_with("analysis.plate") => floor.analysis.method == Method::Plate,
        "deflection.humidity" => floor.code == Code::Ec2_2004,
        "punching.global_stability" | "punching.face_bonus" => {
            floor.punching_code.unwrap_or(floor.code).is_nbr()
        }
        key => !key.starts_with("optimize") && !key.starts_with("prices"),
    });
    used.sort_by(|a, b| a.key.cmp(&b.key));
    used
}
