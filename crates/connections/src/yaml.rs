//! Reads the entries of a connection file into drafts.

use base::{Point, phrase, plane};
use geo::Validation;
use input::{Entry, Problem};
use model::Shape;
use punching::Combination;

use crate::draft::{Boundary, Draft, HeadDraft, Mesh, SupportDraft};
use crate::keys::SIDES;

pub(crate) fn draft(entry: &Entry, problems: &mut Vec<Problem>) -> Draft {
    let options = &entry["punching"];
    let stability = &options["global_stability"];
    Draft {
        code: entry["code"].optional(),
        column: support(entry, problems),
        edges: boundary(entry, problems),
        openings: entry["openings"].is_given().then(|| {
            entry["openings"].items().iter().map(|item| opening(item, problems)).collect()
        }),
        head: head(entry, problems),
        thickness: entry["thickness"].optional(),
        cover: entry["cover"].optional(),
        depth: entry["depth"].optional(),
        rho: entry["rho"].optional(),
        top_steel: mesh(&entry["top_steel"]),
        bottom_steel: mesh(&entry["bottom_steel"]),
        fck: entry["fck"].optional(),
        fyk: entry["fyk"].optional(),
        aggregate_size: entry["aggregate_size"].optional(),
        fibres: model::input::fibres(&entry["fibres"], problems),
        spans: entry["spans"].optional(),
        beta: entry["beta"].optional(),
        level: entry["level"]
            .optional::<usize>()
            .or(options["level"].optional())
            .map(|level| level as u8),
        contraflexure: entry["contraflexure"].optional(),
        strip_resistance: entry["strip_resistance"].optional(),
        collapse_force: entry["collapse_force"].optional(),
        shear_reinforcement: model::input::shear_reinforcement(
            &entry["shear_reinforcement"],
            problems,
        ),
        punching: options.is_given().then(|| model::input::punching_options(options)),
        global_stability: stability.optional().filter(|_| stability.is_given()),
    }
}

pub(crate) fn combinations(forces: &Entry) -> Vec<Combination> {
    let one = |entry: &Entry, unnamed: String| {
        let name = entry["name"].optional().unwrap_or(unnamed);
        let mut combination =
            Combination::new(name, entry["n"].value(), entry["mx"].value(), entry["my"].value());
        combination.strip_moments = entry["strip_moments"].optional::<Point>().map(Into::into);
        combination
    };
    if forces["n"].is_given() {
        return vec![one(forces, "design".to_owned())];
    }
    forces.items().iter().zip(1..).map(|(entry, number)| one(entry, format!("{number}"))).collect()
}

fn support(entry: &Entry, problems: &mut Vec<Problem>) -> Option<(SupportDraft, f64)> {
    let key = entry.one_of(&["column", "load", "wall_end", "wall_corner"], problems)?;
    let entry = Some(&entry[key]).filter(|entry| !entry.is_wrong())?;
    let support = match key {
        "column" => SupportDraft::Column(shape(entry, problems)?),
        "load" => SupportDraft::Load(shape(entry, problems)?),
        _ => SupportDraft::Wall {
            corner: key == "wall_corner",
            thickness: entry["thickness"].value(),
            length: entry["length"].optional(),
        },
    };
    Some((support, entry["rotation"].optional().unwrap_or(0.0)))
}

fn shape(entry: &Entry, problems: &mut Vec<Problem>) -> Option<Shape> {
    let shape = model::input::shape(entry, problems).map(|(shape, _)| shape);
    match &shape {
        None => {
            problems.push(entry.problem(phrase!(
                "it needs `size` or `diameter`",
                "precisa de `size` ou `diameter`"
            )))
        }
        Some(_) => check_simple(&entry["outline"], problems),
    }
    shape
}

fn check_simple(outline: &Entry, problems: &mut Vec<Problem>) {
    if outline.optional::<Vec<Point>>().is_some_and(|ring| !plane::to_polygon(&ring).is_valid()) {
        problems.push(
            outline
                .problem(phrase!("the outline crosses itself", "o contorno cruza a si mesmo"))
                .help(phrase!("list its corners in order", "liste os vértices em ordem")),
        );
    }
}

fn boundary(entry: &Entry, problems: &mut Vec<Problem>) -> Option<Boundary> {
    check_simple(&entry["outline"], problems);
    match entry.one_of(&["edges", "outline"], problems)? {
        "edges" => Some(Boundary::Edges(SIDES.map(|(side, _)| entry["edges"][side].optional()))),
        _ => entry["outline"].optional().map(Boundary::Outline),
    }
}

fn opening(entry: &Entry, problems: &mut Vec<Problem>) -> Vec<Point> {
    check_simple(&entry["outline"], problems);
    let ring = match entry.one_of(&["size", "diameter", "outline"], problems) {
        Some("outline") => entry["outline"].value(),
        Some(key) => {
            entry.require(
                &["at"],
                phrase!("an opening with no `outline`", "uma abertura sem `outline`"),
                problems,
            );
            match key {
                "size" => Shape::Rectangle(entry["size"].value()).ring(),
                // The polygon lies around the circle, so that its shadow is not the narrower.
                _ => Shape::Circle(entry["diameter"].value::<f64>() * 1.005).ring(),
            }
        }
        None => {
            problems.extend((!entry.is_wrong()).then(|| {
                entry.problem(phrase!(
                    "an opening needs `size`, `diameter` or `outline`",
                    "uma abertura precisa de `size`, `diameter` ou `outline`"
                ))
            }));
            Vec::new()
        }
    };
    let at: Point = entry["at"].optional().unwrap_or_default();
    ring.into_iter().map(|corner| corner + at).collect()
}

fn head(entry: &Entry, problems: &mut Vec<Problem>) -> Option<HeadDraft> {
    let key = entry.one_of(&["drop", "capital"], problems)?;
    let entry = Some(&entry[key]).filter(|entry| !entry.is_wrong())?;
    Some(HeadDraft {
        shape: shape(entry, problems)?,
        thickness: entry["thickness"].value(),
        rho: entry["rho"].optional(),
        tapered: key == "capital",
    })
}

fn mesh(entry: &Entry) -> Option<Mesh> {
    Some(Mesh { bar: entry["bar"].optional()?, spacing: entry["spacing"].optional()? })
}
