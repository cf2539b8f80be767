//! Walls and beams, from pairs of faces or from centre lines.

use base::{Point, phrase, plane};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use crate::figure::Figure;
use crate::labels::{Labels, Target};
use crate::layers::Role;
use crate::loops::{self, TOUCHING, distinct};
use crate::nearby::envelope;
use crate::notes::Notes;
use crate::sections::ColumnSection;
use crate::slab::Slab;

/// Parallel lines this far apart are a member's faces, in m.
const MIN_WIDTH: f64 = 0.07;
const MAX_WALL_THICKNESS: f64 = 0.6;
const MAX_BEAM_WIDTH: f64 = 1.0;
const USUAL_WIDTH: f64 = 0.2;
const USUAL_DEPTH: f64 = 0.5;
/// The sine of the angle within which lines are parallel.
const PARALLEL: f64 = 0.005;
/// Bounds the work on a drawing with lines piled on each other.
const MAX_NEIGHBOURS: usize = 200;

#[derive(Debug, Clone, Default)]
pub(crate) struct Member {
    pub name: String,
    pub from: Point,
    pub to: Point,
    /// Zero until it is known, as the depth is.
    pub width: f64,
    pub depth: f64,
}

impl Member {
    fn new(from: Point, to: Point, width: f64) -> Self {
        let (from, to) =
            if (to - from).dot(Point::new(1.0, 0.9)) < 0.0 { (to, from) } else { (from, to) };
        Self { from, to, width, ..Self::default() }
    }

    pub fn footprint(&self) -> Vec<Point> {
        let width = if self.width > 0.0 { self.width } else { USUAL_WIDTH };
        let aside = self.along().perp() * width / 2.0;
        vec![self.from - aside, self.to - aside, self.to + aside, self.from + aside]
    }

    fn length(&self) -> f64 {
        self.from.distance(self.to)
    }

    fn along(&self) -> Point {
        (self.to - self.from).normalize_or_zero()
    }

    /// `p` as its distance along this line and to the left of it.
    fn local(&self, p: Point) -> Point {
        Point::new((p - self.from).dot(self.along()), self.along().perp_dot(p - self.from))
    }

    fn is_parallel_to(&self, other: &Self) -> bool {
        self.along().perp_dot(other.along()).abs() < PARALLEL
    }
}

/// The members that the figures show, with no names yet. Each size has its own faces.
pub(crate) fn find(
    figures: &[&Figure],
    role: Role,
    columns: &[ColumnSection],
    notes: &mut Notes,
) -> Vec<Member> {
    let size = |figure: &Figure| {
        figure.layer.section.unwrap_or(Point::new(figure.layer.thickness.unwrap_or(0.0), 0.0))
    };
    let mut figures = distinct(figures);
    figures.sort_by(|a, b| size(a).x.total_cmp(&size(b).x).then(size(a).y.total_cmp(&size(b).y)));
    let widest = if role == Role::Walls { MAX_WALL_THICKNESS } else { MAX_BEAM_WIDTH };
    let mut members = Vec::new();
    for alike in figures.chunk_by(|a, b| size(a) == size(b)) {
        let Point { x: width, y: depth } = size(alike[0]);
        let sides = alike.iter().flat_map(|figure| {
            figure.points.windows(2).map(|ends| Member::new(ends[0], ends[1], figure.width))
        });
        let (wide, thin): (Vec<_>, Vec<_>) =
            sides.filter(|side| side.length() > TOUCHING).partition(|side| side.width >= MIN_WIDTH);
        let found = joined(
            [wide, paired(&thin, if width > 0.0 { 1.5 * width } else { widest }, role, notes)]
                .concat(),
        );
        members.extend(found.into_iter().map(|member| Member {
            width: if member.width > 0.0 { member.width } else { width },
            depth,
            ..member
        }));
    }
    meet(&mut members, widest);
    if role == Role::Beams {
        members.iter_mut().for_each(|beam| reach_columns(beam, columns));
    }
    members
}

/// The outlines of a level's columns, walls and beams.
pub(crate) fn footprints(figures: &[&Figure], gap: f64) -> Vec<Vec<Point>> {
    let of = |role| {
        figures.iter().copied().filter(|figure| figure.layer.role == Some(role)).collect::<Vec<_>>()
    };
    let unheard = &mut Notes::default();
    let columns: Vec<ColumnSection> = loops::rings(&of(Role::Columns), Role::Columns, gap, unheard)
        .into_iter()
        .map(ColumnSection::of)
        .collect();
    let members = [Role::Beams, Role::Walls].map(|role| find(&of(role), role, &columns, unheard));
    members
        .iter()
        .flatten()
        .map(Member::footprint)
        .chain(columns.into_iter().map(|column| column.corners))
        .collect()
}

pub(crate) fn keep_on(slab: &Slab, members: &mut Vec<Member>, role: Role, notes: &mut Notes) {
    let what = role.label();
    for member in members.extract_if(.., |member| !slab.touches(&member.footprint())) {
        let cause = phrase!("skipped {what} that are off the slab, at", "foram ignoradas {what} fora da laje, em"; what);
        notes.at(cause, member.from.midpoint(member.to));
    }
}

/// Gives each its name, and from its label the sizes that its lines and its layer do not give.
pub(crate) fn label(members: &mut [Member], role: Role, labels: &Labels<'_>, notes: &mut Notes) {
    let targets: Vec<Target> = members.iter().map(|m| (m.from, m.to, m.width / 2.0)).collect();
    let names = labels.names(&targets, role, notes);
    let sizes = labels.beam_sizes(&targets);
    for ((member, name), size) in members.iter_mut().zip(names).zip(sizes) {
        let size = size.filter(|_| role == Role::Beams);
        if member.width == 0.0 && size.is_none() {
            notes.about(phrase!("assumed to be 20 cm wide", "largura admitida de 20 cm"), &name);
        }
        if member.depth == 0.0 && size.is_none() && role == Role::Beams {
            notes.about(phrase!("assumed to be 50 cm deep", "altura admitida de 50 cm"), &name);
        }
        let size = size.unwrap_or(Point::new(USUAL_WIDTH, USUAL_DEPTH));
        member.width = if member.width > 0.0 { member.width } else { size.x };
        member.depth = if member.depth > 0.0 { member.depth } else { size.y };
        member.name = name;
    }
}

/// For each line, the others that come within `reach` of its box.
fn neighbours(lines: &[Member], reach: f64) -> Vec<Vec<usize>> {
    let boxed = |(index, line): (usize, &Member)| {
        GeomWithData::new(Rectangle::from(envelope([line.from, line.to], 0.0)), index)
    };
    let tree = RTree::bulk_load(lines.iter().enumerate().map(boxed).collect());
    let around = |(index, line): (usize, &Member)| {
        let near = tree.locate_in_envelope_intersecting(&envelope([line.from, line.to], reach));
        let neighbours = near.map(|other| other.data).filter(|&other| other != index);
        let mut others: Vec<usize> = neighbours.take(MAX_NEIGHBOURS).collect();
        others.sort_unstable();
        others
    };
    lines.iter().enumerate().map(around).collect()
}

/// A member between each two faces, nearest first. A line with no partner is a centre line.
fn paired(lines: &[Member], widest: f64, role: Role, notes: &mut Notes) -> Vec<Member> {
    let near = neighbours(lines, widest);
    let mut candidates = Vec::new();
    for (first, others) in near.iter().enumerate() {
        let later = others.iter().filter(|&&second| second > first);
        candidates.extend(later.filter_map(|&second| {
            Some((between(&lines[first], &lines[second], widest)?, [first, second]))
        }));
    }
    candidates.sort_by(|a, b| a.0.width.total_cmp(&b.0.width));
    let mut members: Vec<Member> = Vec::new();
    let mut faces_of: Vec<Vec<usize>> = vec![Vec::new(); lines.len()];
    for (member, faces) in candidates {
        let middle = member.from.midpoint(member.to);
        let alongside = |&other: &usize| {
            (0.0..members[other].length()).contains(&members[other].local(middle).x)
        };
        if !faces.iter().any(|&face| faces_of[face].iter().any(alongside)) {
            faces.iter().for_each(|&face| faces_of[face].push(members.len()));
            members.push(member);
        }
    }
    for (index, line) in lines.iter().enumerate().filter(|&(index, _)| faces_of[index].is_empty()) {
        // An end face, or an axis drawn between the faces.
        let middle = line.from.midpoint(line.to);
        let mut nearby =
            near[index].iter().flat_map(|&other| &faces_of[other]).map(|&m| &members[m]);
        let is_part = nearby.any(|member| {
            plane::distance_to_segment(middle, member.from, member.to) < member.width
                && (line.length() < 1.5 * member.width || line.is_parallel_to(member))
        });
        if is_part {
            continue;
        } else if line.length() > 2.0 * USUAL_WIDTH {
            members.push(Member { width: 0.0, ..line.clone() });
        } else {
            let what = role.label();
            notes.at(phrase!("skipped short lines of the {what} at", "foram ignoradas linhas curtas de {what} em"; what), middle);
        }
    }
    members
}

fn between(first: &Member, second: &Member, widest: f64) -> Option<Member> {
    let a = first.local(second.from);
    let b = first.local(second.to);
    let start = a.x.min(b.x).max(0.0);
    let end = a.x.max(b.x).min(first.length());
    let offset = a.y.midpoint(b.y);
    let at =
        |distance: f64| first.from + first.along() * distance + first.along().perp() * offset / 2.0;
    let fits =
        (MIN_WIDTH..=widest + TOUCHING).contains(&offset.abs()) && end - start > offset.abs();
    (fits && first.is_parallel_to(second)).then(|| Member::new(at(start), at(end), offset.abs()))
}

/// Joins pieces of one member that a junction broke apart.
fn joined(mut pieces: Vec<Member>) -> Vec<Member> {
    let order = |piece: &Member| piece.from.dot(Point::new(1.0, 0.9));
    pieces.sort_by(|a, b| order(a).total_cmp(&order(b)));
    let near = neighbours(&pieces, MAX_WALL_THICKNESS);
    let mut head: Vec<usize> = (0..pieces.len()).collect();
    for index in 0..pieces.len() {
        let piece = pieces[index].clone();
        let continues = |&earlier: &usize| {
            let run = &pieces[earlier];
            let start = run.local(piece.from);
            run.is_parallel_to(&piece)
                && (run.width - piece.width).abs() < 0.005
                && start.y.abs() < 0.005
                && start.x - run.length() <= 1.5 * run.width + TOUCHING
        };
        let earlier = near[index].iter().filter(|&&other| other < index).map(|&other| head[other]);
        if let Some(run) = earlier.into_iter().find(continues) {
            head[index] = run;
            if pieces[run].local(piece.to).x > pieces[run].length() {
                pieces[run].to = piece.to;
            }
        }
    }
    let heads = pieces.into_iter().enumerate().filter(|&(index, _)| head[index] == index);
    heads.map(|(_, run)| run).collect()
}

/// Moves each end that stops at another member's face to where their centre lines cross.
fn meet(members: &mut [Member], widest: f64) {
    let drawn = members.to_vec();
    for (member, others) in members.iter_mut().zip(neighbours(&drawn, widest)) {
        let along = member.along();
        let width = member.width;
        for end in [&mut member.from, &mut member.to] {
            let crossing = |other: &Member| {
                let at = *end + along * other.local(*end).y / along.perp_dot(other.along());
                let slack = 0.75 * width.max(other.width);
                (at.distance(*end) <= slack
                    && plane::distance_to_segment(at, other.from, other.to) <= slack)
                    .then_some(at)
            };
            let askew = others
                .iter()
                .map(|&other| &drawn[other])
                .filter(|other| along.perp_dot(other.along()).abs() > 0.2);
            *end = askew.filter_map(crossing).next().unwrap_or(*end);
        }
    }
}

/// Carries each end that stops at a column's face on to the column's middle.
fn reach_columns(beam: &mut Member, columns: &[ColumnSection]) {
    let along = beam.along();
    for end in [&mut beam.from, &mut beam.to] {
        let touches = |column: &&ColumnSection| {
            column.at.distance(*end) < 8.0 && plane::covers(&column.corners, *end, 0.02)
        };
        if let Some(column) = columns.iter().find(touches) {
            *end += along * (column.at - *end).dot(along);
        }
    }
}
