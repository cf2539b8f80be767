//! The floors that are regular enough for equivalent frames. An error completes "`frames` needs …".

use analysis::Layout;
use base::{Point, plane};
use model::{Floor, Load};

use crate::pipeline::basis::DesignBasis;

/// How far a column may stand off its line, as a share of the span (ACI 318-14, 8.10.2.4).
const MAX_OFFSET: f64 = 0.1;

fn need(is_met: bool, what: &str) -> Result<(), String> {
    if is_met { Ok(()) } else { Err(what.to_owned()) }
}

pub(super) fn check(basis: &DesignBasis) -> Result<(), String> {
    let floor = &basis.floor;
    let slab = &floor.slab;
    need(basis.code.has_equivalent_frames(), "an edition of NBR 6118")?;
    let (low, high) = plane::bounds(slab.outline.iter().copied());
    let fills_its_box = plane::area(&slab.outline) > (high - low).element_product() * (1.0 - 1e-4);
    need(fills_its_box, "a rectangular slab, square to its steel")?;
    need(
        floor.walls.is_empty() && floor.beams.is_empty(),
        "a floor on columns alone, with no walls or beams",
    )?;
    let has_heads = floor.columns.iter().any(|column| column.head.is_some());
    need(
        slab.section.ribs.is_none() && slab.zones.is_empty() && !has_heads,
        "a solid slab of one thickness, with no ribs, zones, drop panels or capitals",
    )?;
    let mut loads = floor.load_cases.iter().flat_map(|case| &case.loads);
    need(
        loads.all(|load| matches!(load, Load::SelfWeight | Load::Area(_))),
        "loads that are uniform over the whole slab",
    )
}

/// The column at each crossing of the lines of supports: by the line across x, then across y.
pub(super) fn crossings(floor: &Floor, layout: &Layout) -> Result<Vec<Vec<usize>>, String> {
    const REGULAR: &str =
        "a regular grid, with one column at every crossing of at least two lines each way";
    let bays = &layout.bays;
    let mut found = vec![vec![None; bays.lines[1].len()]; bays.lines[0].len()];
    for (index, column) in floor.columns.iter().enumerate() {
        let [i, j] = [0, 1].map(|axis| *bays.nearest(axis, column.at[axis]).start());
        let offset = column.at - Point::new(bays.lines[0][i], bays.lines[1][j]);
        if offset.abs().max_element() > MAX_OFFSET * bays.typical_span {
            return Err(format!("a regular grid, and column {} stands off its lines", column.name));
        }
        need(found[i][j].replace(index).is_none(), REGULAR)?;
    }
    let (low, high) = layout.region.bounds();
    for (axis, lines) in bays.lines.iter().enumerate() {
        need(lines.len() >= 2, REGULAR)?;
        let is_short = |overhang: f64, bay: usize| overhang <= bays.span(axis, bay) / 8.0 + 1e-6;
        let first = is_short(lines[0] - low[axis], 0);
        let last = is_short(high[axis] - lines[lines.len() - 1], lines.len());
        need(first && last, "overhangs of at most an eighth of the span")?;
    }
    for opening in &floor.slab.openings {
        if plane::area(&opening.outline) > bays.typical_span.powi(2) / 4.0 {
            let name = &opening.name;
            return Err(format!("openings of at most a quarter of a bay, and {name} is larger"));
        }
    }
    let filled = |line: Vec<Option<usize>>| line.into_iter().collect::<Option<Vec<usize>>>();
    found.into_iter().map(filled).collect::<Option<_>>().ok_or_else(|| REGULAR.to_owned())
}
