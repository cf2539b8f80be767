//! Names and sizes from the texts near each member.

use std::collections::HashSet;

use base::{Point, phrase, plane};
use input::measures::THICKNESS;
use rstar::RTree;
use rstar::primitives::GeomWithData;

use crate::drawing::Label;
use crate::layers::Role;
use crate::lengths::{metres, size_in};
use crate::nearby::envelope;
use crate::notes::Notes;
use crate::sections::ColumnSection;

/// How far from a member's face its label may stand, in m.
const REACH: f64 = 1.2;

/// A member, as the segment that labels are measured from and its half width.
pub(crate) type Target = (Point, Point, f64);

/// What a column does at this floor.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Course {
    Continues,
    /// It stands on the slab.
    Starts,
    /// There is none above.
    Ends,
}

impl Course {
    fn named(word: &str) -> Option<Self> {
        match input::plain_name(word).as_str() {
            "nasce" | "nace" | "starts" | "planted" => Some(Self::Starts),
            "morre" | "muere" | "ends" | "stops" => Some(Self::Ends),
            "passa" | "segue" | "continua" | "continues" => Some(Self::Continues),
            _ => None,
        }
    }
}

pub(crate) struct Labels<'a> {
    all: &'a [Label],
    places: RTree<GeomWithData<[f64; 2], usize>>,
}

impl<'a> Labels<'a> {
    pub fn new(all: &'a [Label]) -> Self {
        let place = |(index, label): (usize, &Label)| GeomWithData::new(label.at.to_array(), index);
        Self { all, places: RTree::bulk_load(all.iter().enumerate().map(place).collect()) }
    }

    /// What `read` makes of each target's label. The nearest pairs are matched first, once each.
    fn matched<T>(&self, targets: &[Target], read: impl Fn(&Label) -> Option<T>) -> Vec<Option<T>> {
        let mut pairs = Vec::new();
        for (target, &(from, to, half)) in targets.iter().enumerate() {
            let near = self.places.locate_in_envelope(&envelope([from, to], half + REACH));
            let gap =
                |label: usize| plane::distance_to_segment(self.all[label].at, from, to) - half;
            let gaps = near.map(|place| (gap(place.data), target, place.data));
            pairs.extend(gaps.filter(|pair| pair.0 <= REACH).take(200));
        }
        pairs.sort_by(|a, b| a.0.total_cmp(&b.0).then((a.1, a.2).cmp(&(b.1, b.2))));
        let mut found: Vec<Option<T>> = targets.iter().map(|_| None).collect();
        let mut used = HashSet::new();
        for (_, target, label) in pairs {
            if found[target].is_none() && !used.contains(&label) {
                found[target] = read(&self.all[label]);
                used.extend(found[target].is_some().then_some(label));
            }
        }
        found
    }

    /// A name for each target: its label's, or else the first free number.
    pub fn names(&self, targets: &[Target], role: Role, notes: &mut Notes) -> Vec<String> {
        let prefixes: &[&str] = match role {
            Role::Columns => &["P", "C", "COL", "PL"],
            Role::Walls => &["W", "PAR", "PA", "M", "SW"],
            _ => &["V", "B", "VG"],
        };
        let mut taken = HashSet::new();
        let mut found = self.matched(targets, |label| name_in(label, role, prefixes));
        found
            .iter_mut()
            .for_each(|name| *name = name.take().filter(|name| taken.insert(name.clone())));
        let mut free =
            (1..).map(|n| format!("{}{n}", prefixes[0])).filter(|name| !taken.contains(name));
        let mut made = Vec::new();
        let mut make = || {
            made.extend(free.next());
            made.last().cloned().unwrap_or_default()
        };
        let names = found.into_iter().map(|name| name.unwrap_or_else(&mut make)).collect();
        let what = role.label();
        for name in made {
            notes.about(phrase!("named {what} that have no label of their own", "{what} sem rótulo próprio receberam os nomes"; what), name);
        }
        names
    }

    pub fn column_names(&self, columns: &[ColumnSection], notes: &mut Notes) -> Vec<String> {
        let targets: Vec<Target> = columns.iter().map(|c| (c.at, c.at, c.reach())).collect();
        self.names(&targets, Role::Columns, notes)
    }

    /// From a word such as `NASCE` in a column's label, or beside it.
    pub fn courses(&self, columns: &[ColumnSection]) -> Vec<Course> {
        let targets: Vec<Target> = columns.iter().map(|c| (c.at, c.at, c.reach())).collect();
        let said = self
            .matched(&targets, |label| label.text.split([' ', '(', '-']).find_map(Course::named));
        said.into_iter().map(|course| course.unwrap_or(Course::Continues)).collect()
    }

    /// Each beam's width and depth, from a label such as `V1 20x60`.
    pub fn beam_sizes(&self, targets: &[Target]) -> Vec<Option<Point>> {
        self.matched(targets, |label| {
            let is_a_column = name_in(label, Role::Columns, &["P", "C"]).is_some();
            let is_foreign = label.layer.role.is_some_and(|role| role != Role::Beams);
            size_in(&label.text).filter(|_| !is_a_column && !is_foreign)
        })
    }

    /// The slab's thickness, if notes such as `h=22` agree on it.
    pub fn thickness(&self, notes: &mut Notes) -> Option<f64> {
        let read = |label: &Label| {
            let (before, after) = label.text.split_once('=')?;
            let symbol = before.split_whitespace().last()?.to_lowercase();
            let value = after.trim().trim_end_matches(')');
            let readings = [value.to_owned(), format!("{value} cm"), format!("{value} mm")];
            let thickness =
                readings.iter().find_map(|text| THICKNESS.within(0.07, 0.69).parse(text).ok());
            thickness.filter(|_| ["h", "e", "t", "(h"].contains(&symbol.as_str()))
        };
        let mut found: Vec<f64> = self.all.iter().filter_map(read).collect();
        found.sort_by(f64::total_cmp);
        found.dedup_by(|a, b| (*a - *b).abs() < 1e-6);
        if found.len() > 1 {
            let all: Vec<String> = found.iter().map(|&thickness| metres(thickness)).collect();
            let all = all.join("; ");
            notes.say(phrase!(
                "took the least of the thicknesses noted: {all} m",
                "tomou-se a menor das espessuras anotadas: {all} m"
            ));
        }
        found.first().copied()
    }
}

/// Any text on the role's own layers names a member; elsewhere it must look like `P12`.
fn name_in(label: &Label, role: Role, prefixes: &[&str]) -> Option<String> {
    let is_name = |word: &&str| {
        size_in(word).is_none()
            && !word.starts_with(['ø', 'Ø', '⌀', '('])
            && Course::named(word).is_none()
    };
    let words: Vec<&str> = label.text.split_whitespace().take_while(is_name).collect();
    let first = words.first()?;
    if label.layer.role == Some(role) {
        return Some(words.join(" "));
    }
    let (letters, _) = first.split_at(first.find(|c: char| c.is_ascii_digit())?);
    let fits = prefixes
        .iter()
        .any(|prefix| prefix.eq_ignore_ascii_case(letters.trim_end_matches(['-', '.'])));
    (fits && label.layer.role.is_none()).then(|| (*first).to_owned())
}
