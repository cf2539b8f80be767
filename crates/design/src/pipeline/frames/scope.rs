//! The floors that are regular enough for equivalent frames. An error completes "`frames` needs …".

use analysis::Layout;
use base::{ByDirection, Direction, Phrase, phrase, plane};
use model::{Floor, Load};

use crate::pipeline::basis::DesignBasis;

/// How far a column may stand off its line, as a share of the span (ACI 318-14, 8.10.2.4).
const MAX_OFFSET: f64 = 0.1;

fn need(is_met: bool, (english, portuguese): (&str, &str)) -> Result<(), Phrase> {
    if is_met { Ok(()) } else { Err(Phrase::new(english, portuguese)) }
}

pub(super) fn check(basis: &DesignBasis) -> Result<(), Phrase> {
    let floor = &basis.floor;
    let slab = &floor.slab;
    need(basis.code.has_equivalent_frames(), ("an edition of NBR 6118", "uma edição da NBR 6118"))?;
    let (low, high) = plane::bounds(slab.outline.iter().copied());
    let fills_its_box = plane::area(&slab.outline) > (high - low).element_product() * (1.0 - 1e-4);
    need(
        fills_its_box,
        ("a rectangular slab, square to its steel", "uma laje retangular, paralela à sua armadura"),
    )?;
    need(
        floor.walls.is_empty() && floor.beams.is_empty(),
        (
            "a floor on columns alone, with no walls or beams",
            "um pavimento só sobre pilares, sem paredes nem vigas",
        ),
    )?;
    let has_heads = floor.columns.iter().any(|column| column.head.is_some());
    need(
        slab.section.ribs.is_none() && slab.zones.is_empty() && !has_heads,
        (
            "a solid slab of one thickness, with no ribs, zones, drop panels or capitals",
            "uma laje maciça de uma só espessura, sem nervuras, zonas, ábacos nem capitéis",
        ),
    )?;
    let mut loads = floor.load_cases.iter().flat_map(|case| &case.loads);
    need(
        loads.all(|load| matches!(load, Load::SelfWeight | Load::Area(_))),
        ("loads that are uniform over the whole slab", "cargas uniformes em toda a laje"),
    )
}

/// The lines of columns across each direction, in order.
pub(super) fn column_lines(floor: &Floor, span: f64) -> ByDirection<Vec<f64>> {
    ByDirection::from_fn(|along| {
        let mut stations: Vec<f64> =
            floor.columns.iter().map(|column| along.of(column.at)).collect();
        stations.sort_by(f64::total_cmp);
        let lines = stations.chunk_by(|a, b| b - a < 3.0 * MAX_OFFSET * span);
        lines.map(|line| line[0].midpoint(line[line.len() - 1])).collect()
    })
}

/// The column at each crossing of those lines: by the line across x, then across y.
pub(super) fn crossings(
    floor: &Floor,
    layout: &Layout,
    lines: &ByDirection<Vec<f64>>,
) -> Result<Vec<Vec<usize>>, Phrase> {
    const REGULAR: (&str, &str) = (
        "a regular grid, with one column at every crossing of at least two lines each way",
        "uma malha regular, com um pilar em cada cruzamento de pelo menos duas linhas em cada direção",
    );
    let mut found = vec![vec![None; lines.y.len()]; lines.x.len()];
    for column in floor.columns.iter().enumerate() {
        let (index, model::Column { name, at, .. }) = column;
        let line_of = |along: Direction| {
            let is_near =
                |line: &f64| (along.of(*at) - line).abs() <= MAX_OFFSET * layout.typical_span;
            let line = lines[along].iter().position(is_near);
            line.ok_or_else(|| {
                phrase!(
                    "a regular grid, and column {name} stands off its lines",
                    "uma malha regular, e o pilar {name} está fora das suas linhas"
                )
            })
        };
        need(
            found[line_of(Direction::X)?][line_of(Direction::Y)?].replace(index).is_none(),
            REGULAR,
        )?;
    }
    let (low, high) = layout.region.bounds();
    for along in Direction::BOTH {
        let lines = &lines[along];
        need(lines.len() >= 2, REGULAR)?;
        let is_short = |edge: f64, outer: f64, inner: f64| {
            (edge - outer).abs() <= (outer - inner).abs() / 8.0 + 1e-6
        };
        let first = is_short(along.of(low), lines[0], lines[1]);
        let last = is_short(along.of(high), lines[lines.len() - 1], lines[lines.len() - 2]);
        need(
            first && last,
            (
                "overhangs of at most an eighth of the span",
                "balanços de no máximo um oitavo do vão",
            ),
        )?;
    }
    for opening in &floor.slab.openings {
        if plane::area(&opening.outline) > layout.typical_span.powi(2) / 4.0 {
            let name = &opening.name;
            return Err(phrase!(
                "openings of at most a quarter of a bay, and {name} is larger",
                "aberturas de no máximo um quarto de painel, e {name} é maior"
            ));
        }
    }
    let filled = |line: Vec<Option<usize>>| line.into_iter().collect::<Option<Vec<usize>>>();
    found
        .into_iter()
        .map(filled)
        .collect::<Option<_>>()
        .ok_or_else(|| Phrase::new(REGULAR.0, REGULAR.1))
}
