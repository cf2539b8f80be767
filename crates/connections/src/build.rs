//! Turns a finished draft into the connection that is checked. Its support's centre is the origin.

use base::{Phrase, Point, phrase, plane};
use input::Problem;
use model::Shape;
use punching::{Combination, Connection, Footprint, Head, Section, Support};

use crate::draft::{Boundary, Draft, HeadDraft, SupportDraft};
use crate::keys::SIDES;

/// Where the slab ends on a side with no free edge: far beyond any perimeter.
const FAR: f64 = 500.0;
const DEFAULT_COVER: f64 = 0.025;

pub(crate) fn connection(
    draft: Draft,
    combinations: Vec<Combination>,
) -> Result<Connection, Vec<Problem>> {
    let cover = draft.cover.unwrap_or(DEFAULT_COVER);
    let is_load = matches!(draft.column, Some((SupportDraft::Load(_), _)));
    let (tension, other) = if is_load {
        (draft.bottom_steel, draft.top_steel)
    } else {
        (draft.top_steel, draft.bottom_steel)
    };
    let depth = draft.depth.or_else(|| Some(tension?.depth(draft.thickness?, cover)));
    let rho = draft.rho.or_else(|| Some(tension?.area() / depth?));
    let (Some((support, rotation)), Some(thickness), Some(depth), Some(rho), Some(fck), false) =
        (&draft.column, draft.thickness, depth, rho, draft.fck, combinations.is_empty())
    else {
        let bars = if is_load { "`bottom_steel`" } else { "`top_steel`" };
        let lacking = [
            (draft.column.is_none(), "`column`".into()),
            (draft.thickness.is_none(), "`thickness`".into()),
            (
                draft.depth.is_none() && tension.is_none(),
                phrase!("`depth` or {bars}", "`depth` ou {bars}"),
            ),
            (
                draft.rho.is_none() && tension.is_none(),
                phrase!("`rho` or {bars}", "`rho` ou {bars}"),
            ),
            (draft.fck.is_none(), "`fck`".into()),
            (
                combinations.is_empty(),
                phrase!(
                    "`forces`, or rows of its name in the table",
                    "`forces`, ou linhas com o seu nome na tabela"
                ),
            ),
        ];
        let lacking = lacking.into_iter().filter_map(|(lacks, what)| lacks.then_some(what));
        let lacking = Phrase::listed(lacking, "; ");
        return Err(vec![Problem::new(
            phrase!("it needs {lacking}", "precisa de {lacking}"; lacking),
        )]);
    };

    let mut section = Section::new(thickness, depth, rho.into());
    section.rho_reversed = other.map(|mesh| (mesh.area() / depth).into());
    let turn = Point::from_angle(*rotation);
    let (support, reach) = place(support, turn, depth);
    let mut connection = Connection::new(draft.code.unwrap_or_default(), support, section, fck);
    connection.outline = match draft.edges {
        Some(Boundary::Edges(gaps)) => outline(gaps, &reach)?,
        Some(Boundary::Outline(ring)) => ring,
        None => Vec::new(),
    };
    connection.head = draft.head.map(|given| head(&given, &section, turn)).transpose()?;
    connection.openings = draft.openings.unwrap_or_default();
    connection.cover = cover;
    connection.fyk = draft.fyk.unwrap_or(connection.fyk);
    connection.aggregate_size = draft.aggregate_size.unwrap_or(connection.aggregate_size);
    connection.fibres = draft.fibres;
    connection.spans = draft.spans.map(Into::into);
    connection.beta = draft.beta;
    connection.contraflexure = draft.contraflexure.map(Into::into);
    connection.strip_resistance = draft.strip_resistance.map(Into::into);
    connection.options = draft.punching.unwrap_or_default();
    connection.options.level = draft.level;
    connection.options.global_stability = draft.global_stability.unwrap_or(false);
    connection.shear_steel = draft.shear_reinforcement;
    connection.collapse_force = draft.collapse_force;
    connection.bottom_steel = draft.bottom_steel.map(|mesh| mesh.area().into());
    connection.bottom_spacing = draft.bottom_steel.map(|mesh| mesh.spacing.into());
    connection.bottom_bar = draft.bottom_steel.map(|mesh| mesh.bar.into());
    connection.top_bar = draft.top_steel.map(|mesh| mesh.bar.into());
    connection.combinations = combinations;
    Ok(connection)
}

fn footprint(shape: &Shape, turn: Point) -> Footprint {
    match shape {
        Shape::Circle(diameter) => Footprint::Circle { centre: Point::ZERO, diameter: *diameter },
        // Every other section is its ring of corners.
        shape => {
            Footprint::Polygon(shape.ring().into_iter().map(|corner| turn.rotate(corner)).collect())
        }
    }
}

/// The support, and points on its faces from which `edges` are measured.
fn place(support: &SupportDraft, turn: Point, depth: f64) -> (Support, Vec<Point>) {
    let turned = |ring: Vec<Point>| ring.into_iter().map(|corner| turn.rotate(corner)).collect();
    let faces = |shape: &Shape| {
        if matches!(shape, Shape::Circle(_)) { shape.ring() } else { turned(shape.ring()) }
    };
    match *support {
        SupportDraft::Column(ref shape) => (Support::Column(footprint(shape, turn)), faces(shape)),
        SupportDraft::Load(ref shape) => (Support::Load(footprint(shape, turn)), faces(shape)),
        SupportDraft::Wall { corner, thickness, length } => {
            let length = length.unwrap_or(thickness.max(1.5 * depth));
            if corner {
                let faces = turned(plane::rectangle(Point::ZERO, Point::splat(thickness)));
                (
                    Support::WallCorner {
                        corner: Point::ZERO,
                        along: [-turn, -turn.perp()],
                        thickness,
                        length,
                    },
                    faces,
                )
            } else {
                let faces = turned(plane::rectangle(Point::ZERO, Point::new(length, thickness)));
                (
                    Support::WallEnd { tip: turn * length / 2.0, along: -turn, thickness, length },
                    faces,
                )
            }
        }
    }
}

fn outline(gaps: [Option<f64>; 4], faces: &[Point]) -> Result<Vec<Point>, Vec<Problem>> {
    let mut limits = [FAR; 4];
    for ((limit, gap), (side, way)) in limits.iter_mut().zip(gaps).zip(SIDES) {
        let reach = faces.iter().map(|point| point.dot(way.into())).fold(0.0, f64::max);
        *limit = gap.map_or(FAR, |gap| reach + gap);
        if *limit < -1e-9 {
            let problem = Problem::new(phrase!(
                "the {side} edge leaves the support's centre off the slab",
                "a borda `{side}` deixa o centro do apoio fora da laje"
            ));
            return Err(vec![problem.at_key("edges").help(phrase!(
                "it may stick out by at most {reach:.3} m",
                "ele pode avançar no máximo {reach:.3} m"
            ))]);
        }
    }
    let [west, east, south, north] = limits;
    Ok([(-west, -south), (east, -south), (east, north), (-west, north)].map(Point::from).to_vec())
}

/// The slab's bars run on through the head, at the same distance from its top.
fn head(given: &HeadDraft, slab: &Section, turn: Point) -> Result<Head, Vec<Problem>> {
    if given.thickness < slab.thickness {
        let key = if given.tapered { "capital" } else { "drop" };
        let problem =
            Problem::new(phrase!("it is thinner than the slab", "é mais fino que a laje"))
                .at_key(key);
        return Err(vec![problem.help(phrase!(
            "`thickness` is overall, slab included",
            "`thickness` é a espessura total, com a laje"
        ))]);
    }
    let depth = slab.depth + given.thickness - slab.thickness;
    let thinned = |rho: [f64; 2]| rho.map(|rho| rho * slab.depth / depth);
    let mut section =
        Section::new(given.thickness, depth, given.rho.map_or(thinned(slab.rho), Into::into));
    section.rho_reversed = slab.rho_reversed.map(thinned);
    let footprint = footprint(&given.shape, turn);
    Ok(if given.tapered {
        Head::capital(footprint, section)
    } else {
        Head::drop_panel(footprint, section)
    })
}
