//! Rounds pieces to a few lengths, and gathers them into marks and groups.

use std::collections::BTreeMap;

use base::{Direction, Point, plane};

use crate::bars::{Bar, Bend, Group, Mark, Purpose, Schedule, unit_mass};
use crate::runs::{End, Family, Run};
use crate::site::{Site, round_down, round_up};

/// What one more mark is worth, in kg of steel.
const MARK_CHARGE: f64 = 25.0;
const LENGTH_STEP: f64 = 0.25;
/// A piece that is shorter than this is left out.
const SHORTEST: f64 = 0.3;
/// No bar grows by more than this to share a mark.
const MAX_GROWTH: f64 = 2.0;

/// A bar with its family, and its number across that.
pub(crate) struct Piece {
    pub family: Family,
    pub row: usize,
    pub bar: Bar,
}

/// In millimetres: the diameter, and the rise and leg of each bend.
type Shape = (i64, Vec<[i64; 2]>);

fn millimetres(length: f64) -> i64 {
    (length * 1e3).round() as i64
}

fn shape(diameter: f64, bends: impl Iterator<Item = Bend>) -> Shape {
    let mut bends: Vec<[i64; 2]> =
        bends.map(|bend| [bend.rise, bend.leg].map(millimetres)).collect();
    bends.sort_unstable();
    (millimetres(10.0 * diameter), bends)
}

impl Run {
    fn shape(&self) -> Shape {
        shape(self.family.diameter, self.ends.iter().filter_map(|end| end.bend()))
    }

    fn spare(&self) -> [f64; 2] {
        self.ends.map(|end| if let End::Free(spare) = end { spare } else { 0.0 })
    }

    /// The most that it may be cut short by, where it has no room to grow.
    fn shortfall(&self) -> f64 {
        let [start, end] =
            self.ends.map(|end| if let End::AtEdge(allowed) = end { allowed } else { 0.05 });
        start.max(end)
    }

    /// However it is rounded. A bend's rise is left out, which is more than its corners save.
    pub(crate) fn least_length(&self) -> f64 {
        let shortest = self.span() - self.shortfall();
        if shortest < SHORTEST {
            return 0.0;
        }
        let bends = self.ends.iter().filter_map(|end| end.bend());
        shortest + bends.map(|bend| bend.leg.min(shortest / 2.0)).sum::<f64>()
    }

    /// Its own round length, and the most that it may grow to.
    fn lengths(&self, stock: f64) -> [f64; 2] {
        let spare: f64 = self.spare().iter().sum();
        let most = (self.span() + spare.min(MAX_GROWTH)).min(self.longest(stock));
        let rounded = round_up(self.span(), LENGTH_STEP);
        if rounded <= most + 1e-6 {
            return [rounded, round_down(most, LENGTH_STEP)];
        }
        [round_down(self.span() + spare.min(LENGTH_STEP), self.shortfall()); 2]
    }

    /// Free ends share the growth. The end that may fall the shortest takes any loss.
    fn into_piece(self, length: f64) -> Piece {
        let [before, after] = self.spare();
        let change = length - self.span();
        let at_start = if change >= 0.0 {
            (change / 2.0).max(change - after).min(before)
        } else {
            let allowed =
                self.ends.map(|end| if let End::AtEdge(allowed) = end { allowed } else { 0.0 });
            if allowed[0] == allowed[1] {
                change / 2.0
            } else {
                change * f64::from(allowed[0] > allowed[1])
            }
        };
        let start = self.stations[0] - at_start;
        let within = |bend: Bend| Bend { leg: bend.leg.min(round_down(length, 0.05)), ..bend };
        let bends = self.ends.map(|end| end.bend().map(within));
        let path = vec![self.line.at(start), self.line.at(start + length)];
        Piece { family: self.family, row: self.row, bar: Bar { path, bends } }
    }
}

/// A rare length that cannot grow is cheaper as two lapped pieces that can.
fn with_rare_lengths_lapped(runs: Vec<Run>, stock: f64) -> Vec<Run> {
    let key = |run: &Run| (run.shape(), millimetres(run.lengths(stock)[0]));
    let mut counts = BTreeMap::<_, f64>::new();
    for run in &runs {
        *counts.entry(key(run)).or_default() += 1.0;
    }
    let mut found = Vec::new();
    for run in runs {
        let is_fixed = run.spare() == [0.0; 2];
        let has_skew_end = run.ends.contains(&End::AtEdge(crate::runs::SHORTFALL[1]))
            || run.family.purpose != Purpose::Mat;
        let lapping =
            counts[&key(&run)] * (run.lap + MAX_GROWTH / 2.0) * unit_mass(run.family.diameter);
        if is_fixed
            && has_skew_end
            && run.span() > 4.0 * run.lap.max(1.0)
            && lapping < MARK_CHARGE / 8.0
        {
            found.extend(run.lapped_at(run.stations[0].midpoint(run.stations[1])));
        } else {
            found.push(run);
        }
    }
    found
}

/// From the longest down, bars grow to a length that is cut already wherever that costs less than
/// another mark. Those that cannot grow come first.
pub(crate) fn rounded(site: &Site, mut runs: Vec<Run>) -> Vec<Piece> {
    let stock = site.stock_length();
    runs.retain(|run| run.lengths(stock)[0] >= SHORTEST - 1e-6);
    let runs = with_rare_lengths_lapped(runs, stock);
    let key = |run: &Run| (run.shape(), run.lengths(stock).map(millimetres));
    let mut counts = BTreeMap::<(Shape, [i64; 2]), f64>::new();
    for run in &runs {
        *counts.entry(key(run)).or_default() += 1.0;
    }
    let mut cut = BTreeMap::<&Shape, Vec<i64>>::new();
    for (shape, [own, _]) in counts.keys().filter(|(_, [own, most])| own == most) {
        cut.entry(shape).or_default().push(*own);
    }
    let mut chosen = BTreeMap::new();
    // Of one length, those with the least room to grow decide first whether it must be cut.
    let mut in_order: Vec<_> = counts.iter().collect();
    in_order.sort_by_key(|((shape, [own, most]), _)| (shape, -own, *most));
    for (key @ (shape, [own, most]), _) in in_order {
        let alike =
            counts.iter().filter(|((other, [length, _]), _)| other == shape && length == own);
        let per_millimetre =
            alike.map(|(_, count)| count).sum::<f64>() * unit_mass(shape.0 as f64 / 1e4) / 1e3;
        let lengths = cut.entry(shape).or_default();
        let nearest = lengths.iter().copied().filter(|length| (own..=most).contains(&length)).min();
        let length = nearest
            .filter(|length| (length - own) as f64 * per_millimetre < MARK_CHARGE)
            .unwrap_or(*own);
        lengths.push(length);
        chosen.insert(key, length as f64 / 1e3);
    }
    let lengths: Vec<f64> = runs.iter().map(|run| chosen[&key(run)]).collect();
    runs.into_iter().zip(lengths).map(|(run, length)| run.into_piece(length)).collect()
}

impl Piece {
    fn span(&self) -> f64 {
        self.bar.path.windows(2).map(|side| side[0].distance(side[1])).sum()
    }

    /// Without its bends' rises.
    pub(crate) fn least_length(&self) -> f64 {
        self.span() + self.bar.bends.iter().flatten().map(|bend| bend.leg).sum::<f64>()
    }

    fn key(&self) -> (Shape, i64) {
        (
            shape(self.family.diameter, self.bar.bends.into_iter().flatten()),
            millimetres(self.span()),
        )
    }

    fn chord(&self) -> [Point; 2] {
        [self.bar.path[0], self.bar.path[self.bar.path.len() - 1]]
    }

    /// Whether it lies beside the last bar of a group.
    fn follows(&self, last: &Piece) -> bool {
        let [from, to] = last.chord();
        let middle = self.chord()[0].midpoint(self.chord()[1]);
        let foot = plane::nearest_on_segment(middle, from, to);
        let is_abreast = foot != from && foot != to;
        let is_alike =
            self.bar.bends.map(|bend| bend.is_some()) == last.bar.bends.map(|bend| bend.is_some());
        self.row == last.row + 1 && is_alike && (is_abreast || self.family.purpose == Purpose::UBar)
    }
}

/// `pieces` are in the order of their families, and then of their rows.
pub(crate) fn scheduled(site: &Site, pieces: &[Piece]) -> Schedule {
    let mut marks = BTreeMap::new();
    for piece in pieces {
        let diameter = piece.family.diameter;
        marks.entry(piece.key()).or_insert_with(|| Mark {
            diameter,
            mandrel: site.code.mandrel(diameter),
            span: millimetres(piece.span()) as f64 / 1e3,
            bends: piece.bar.bends.into_iter().flatten().collect(),
        });
    }
    let numbers: BTreeMap<_, usize> = marks.keys().cloned().zip(0..).collect();
    let mut groups: Vec<(&Piece, Group)> = Vec::new();
    for family in pieces.chunk_by(|a, b| a.family == b.family) {
        let first_of_family = groups.len();
        for piece in family {
            let mark = numbers[&piece.key()];
            let Family { purpose, face, spacing, zone, .. } = piece.family;
            let direction = Direction::nearest_to(piece.chord()[1] - piece.chord()[0]);
            // Bars that are the same at every column, corner or edge are called off once.
            let is_typical =
                matches!(purpose, Purpose::Integrity | Purpose::Diagonal | Purpose::Edge);
            let mut candidates = groups[if is_typical { 0 } else { first_of_family }..].iter_mut();
            let takes_it = |last: &Piece, group: &Group| {
                let is_alike =
                    (group.purpose, group.face, group.direction) == (purpose, face, direction);
                group.mark == mark && if is_typical { is_alike } else { piece.follows(last) }
            };
            if let Some((last, group)) = candidates.rfind(|(last, group)| takes_it(last, group)) {
                group.bars.push(piece.bar.clone());
                *last = piece;
            } else {
                let bars = vec![piece.bar.clone()];
                groups.push((piece, Group { mark, purpose, face, direction, spacing, zone, bars }));
            }
        }
    }
    Schedule {
        marks: marks.into_values().collect(),
        groups: groups.into_iter().map(|(_, group)| group).collect(),
    }
}
