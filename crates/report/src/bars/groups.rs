//! How a group of bars is shown in plan: which bar is drawn, and where its range crosses.

use base::{Point, plane};
use design::{BarGroup, BarUse, PlacedBar};

/// Where along its bar a range may cross, the likeliest first.
const CROSSINGS: [f64; 9] = [0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.5, 0.1, 0.9];
/// Lines that run side by side should be this many mm apart on paper.
const APART: f64 = 9.0;

pub(super) struct Shown<'a> {
    pub group: &'a BarGroup,
    /// The one that carries the call-off.
    pub bar: &'a PlacedBar,
    /// Where the range crosses each bar, as a share of it. None if every bar is drawn.
    pub crossing: Option<f64>,
}

/// On a curved bar it goes by the corners, and not by length.
pub(super) fn point_on(bar: &PlacedBar, share: f64) -> Point {
    let sides = bar.path_m.len() - 1;
    let side = ((share * sides as f64) as usize).min(sides - 1);
    bar.path_m[side].lerp(bar.path_m[side + 1], share * sides as f64 - side as f64)
}

pub(super) fn ends(bar: &PlacedBar) -> [Point; 2] {
    [0.0, 1.0].map(|share| point_on(bar, share))
}

pub(super) fn heading(bar: &PlacedBar) -> Point {
    (point_on(bar, 0.501) - point_on(bar, 0.499)).normalize()
}

/// With its bends turned flat, towards the other face.
pub(super) fn laid_flat(bar: &PlacedBar, face: &str) -> Vec<Point> {
    let along = heading(bar);
    let upward = if along.x + along.y > 0.0 { along.perp() } else { -along.perp() };
    let sideways = if face == "top" { -upward } else { upward };
    let [start, end] = [(0, along), (1, -along)].map(|(side, inward)| {
        let corners = |[rise, leg]: [f64; 2]| {
            [0.0, leg].map(|back| ends(bar)[side] + sideways * rise + inward * back)
        };
        bar.bends_m[side].map(corners).into_iter().flatten()
    });
    start.rev().chain(bar.path_m.iter().copied()).chain(end).collect()
}

/// How much a line would be mistaken for others that run beside it.
fn crowding([from, to]: [Point; 2], others: &[[Point; 2]], mm: f64) -> f64 {
    let along = (to - from).normalize_or_zero();
    let nearness = |&[start, end]: &[Point; 2]| {
        let is_parallel = along.perp_dot((end - start).normalize_or_zero()).abs() < 0.2;
        let gaps = [(start, from, to), (end, from, to), (from, start, end)]
            .map(|(at, a, b)| plane::distance_to_segment(at, a, b));
        let gap = gaps.into_iter().fold(f64::INFINITY, f64::min) / mm;
        if is_parallel { (1.0 - gap / APART).max(0.0).powi(2) } else { 0.0 }
    };
    others.iter().map(nearness).sum()
}

/// The narrowest groups choose first. `lines` are those that are drawn already.
pub(super) fn chosen<'a>(
    mut groups: Vec<&'a BarGroup>,
    mut lines: Vec<[Point; 2]>,
    mm: f64,
) -> Vec<Shown<'a>> {
    let is_all_drawn = |group: &BarGroup| {
        group.count == 1
            || matches!(group.purpose, BarUse::Edge | BarUse::Integrity | BarUse::Diagonal)
    };
    groups.sort_by_key(|group| (!is_all_drawn(group), group.count));
    let mut shown = Vec::new();
    for group in groups {
        let bars = &group.bars;
        if is_all_drawn(group) {
            lines.extend(bars.iter().map(ends));
            shown.push(Shown { group, bar: &bars[0], crossing: None });
            continue;
        }
        let off_centre = |index: usize| (index as f64 / (bars.len() - 1) as f64 - 0.5).abs();
        let costs = bars
            .iter()
            .enumerate()
            .map(|(index, bar)| (crowding(ends(bar), &lines, mm) + 0.1 * off_centre(index), bar));
        let (_, bar) = costs.min_by(|a, b| a.0.total_cmp(&b.0)).expect("a drawn group has bars");
        let range = |share: f64| [&bars[0], &bars[bars.len() - 1]].map(|bar| point_on(bar, share));
        let costs = CROSSINGS.map(|share| (crowding(range(share), &lines, mm), share));
        let (_, share) =
            costs.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).expect("there are crossings");
        lines.extend([ends(bar), range(share)]);
        shown.push(Shown { group, bar, crossing: Some(share) });
    }
    shown
}
