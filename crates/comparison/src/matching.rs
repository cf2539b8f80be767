//! Finds our column, wall or point for each row, and our value for each of its quantities.

use std::collections::{HashMap, HashSet};

use base::{Phrase, Point, phrase};
use design::Results;
use model::{Floor, Probe};

use crate::cases::{Factors, Meaning, Resolved};
use crate::convention::Convention;
use crate::mapping::{Mapping, same};
use crate::rows::Row;
use crate::{Difference, Quantity, Unmatched};

/// Each holds a place in the floor's list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Target {
    Column(usize),
    Wall(usize),
    Probe(usize),
}

pub(crate) struct Located {
    /// With a probe at each of the table's points.
    pub floor: Floor,
    /// For each row: where its forces act, and where its slab values are.
    targets: Vec<[Result<Target, Phrase>; 2]>,
    convention: Convention,
}

/// One value of ours, and the row that holds theirs.
pub(crate) struct Pair<'a> {
    pub row: &'a Row,
    pub target: Target,
    pub name: String,
    pub at: Point,
    pub quantity: Quantity,
    pub ours: f64,
}

impl Pair<'_> {
    pub fn judged(&self, convention: Convention, mapping: &Mapping) -> Difference {
        let theirs = convention.read(&self.row.values, self.quantity).unwrap_or(0.0);
        let difference = self.ours - theirs;
        let allowed = (mapping.tolerance * theirs.abs()).max(mapping.floor(self.quantity));
        Difference {
            name: self.name.clone(),
            case: self.row.case.clone(),
            line: self.row.line,
            sheet: self.row.sheet.clone(),
            at_m: self.at,
            quantity: self.quantity,
            unit: self.quantity.unit(),
            ours: self.ours,
            theirs,
            difference,
            // A share of a value that is itself below the floor would mean nothing.
            difference_percent: (theirs.abs() > mapping.floor(self.quantity))
                .then(|| 100.0 * difference / theirs.abs()),
            allowed,
            usage: difference.abs() / allowed.max(1e-9),
            passed: difference.abs() <= allowed + 1e-9,
        }
    }
}

pub(crate) fn locate(floor: &Floor, rows: &[Row], mapping: &Mapping) -> Located {
    let mut probed = floor.clone();
    let mut added = HashMap::new();
    let mut targets = Vec::new();
    for row in rows {
        let name = mapping.get("names", &row.name).unwrap_or(&row.name);
        let has_slab_values =
            Quantity::ALL.iter().any(|&q| !q.is_at_a_support() && row.values[q as usize].is_some());
        let named_probe = || floor.probes.iter().find(|probe| same(&probe.name, name));
        let at = row.at.or_else(|| named_probe().map(|probe| probe.at));
        let point = match at {
            Some(_) if !has_slab_values => Err(Phrase::default()),
            Some(at) if floor.slab.covers(at, 1e-3) => {
                let place = *added.entry([at.x, at.y].map(f64::to_bits)).or_insert_with(|| {
                    probed
                        .probes
                        .push(Probe::new(format!("table point {}", probed.probes.len()), at));
                    probed.probes.len() - 1
                });
                Ok(Target::Probe(place))
            }
            Some(_) => Err(phrase!(
                "the point is off the slab; check the mapping's `origin`",
                "o ponto está fora da laje; confira `origin` no mapeamento"
            )),
            None => Err(phrase!(
                "the model has no probe `{name}`, and the row has no x and y",
                "o modelo não tem o ponto `{name}`, e a linha não tem x e y"
            )),
        };
        targets.push([support(floor, name, row.at, mapping), point]);
    }
    Located { floor: probed, targets, convention: mapping.convention }
}

/// A position prevails over a name, since two programs often number the same columns differently.
fn support(
    floor: &Floor,
    name: &str,
    at: Option<Point>,
    mapping: &Mapping,
) -> Result<Target, Phrase> {
    let nearest = at.and_then(|at| {
        let distances = floor.columns.iter().map(|column| column.at.distance(at)).enumerate();
        distances
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .filter(|(_, distance)| *distance <= mapping.reach)
    });
    let named = || floor.columns.iter().position(|column| same(&column.name, name));
    let wall = || floor.walls.iter().position(|wall| same(&wall.name, name)).map(Target::Wall);
    let reach = mapping.reach;
    let column = nearest.map(|(place, _)| place).or_else(named);
    let support = column.map(Target::Column).or_else(wall);
    support.ok_or_else(|| match at {
Some(_) => phrase!("no column has this name or lies within {reach} m", "nenhum pilar tem este nome nem fica a menos de {reach} m"),
        None => phrase!(
            "the model has no column or wall `{name}`; give ours under `names` in a --map file",
            "o modelo não tem pilar nem parede `{name}`; indique o nosso em `names`, num arquivo --map"
        ),
    })
}

pub(crate) fn pair<'a>(
    rows: &'a [Row],
    located: &Located,
    cases: &[Resolved],
    results: &Results,
) -> (Vec<Pair<'a>>, Vec<Unmatched>) {
    let mut pairs = Vec::new();
    let mut unmatched = Vec::new();
    let mut seen = HashSet::new();
    for (row, targets) in rows.iter().zip(&located.targets) {
        let Some(case) = cases.iter().find(|case| case.name == row.case) else { continue };
        let mut one = |quantity: Quantity| {
            if row.is_envelope {
                return Err(phrase!(
                    "it is an envelope, not one case",
                    "é uma envoltória, e não um caso"
                ));
            }
            let meaning = case.meaning.as_ref().map_err(Phrase::clone)?;
            let target = targets[usize::from(!quantity.is_at_a_support())].clone()?;
            // A slab's moments are listed once for each element at a node, and may differ.
            if quantity.is_at_a_support() && !seen.insert((target, &row.case, quantity)) {
                return Err(phrase!(
                    "an earlier row has this support and case; choose one storey with `where` in a --map file",
                    "uma linha anterior tem este apoio e este caso; escolha um pavimento com `where`, num arquivo --map"
                ));
            }
            let (name, at) = describe(target, row, &located.floor);
            Ok(ours(target, quantity, meaning, results)?.map(|ours| Pair {
                row,
                target,
                name,
                at,
                quantity,
                ours,
            }))
        };
        let given = Quantity::ALL
            .iter()
            .filter(|&&quantity| located.convention.read(&row.values, quantity).is_some());
        let mut reason = None;
        for &quantity in given {
            match one(quantity) {
                Ok(pair) => pairs.extend(pair),
                Err(why) => reason = reason.or(Some(why)),
            }
        }
        unmatched.extend(reason.map(|reason| Unmatched {
            line: row.line,
            sheet: row.sheet.clone(),
            name: row.name.clone(),
            case: row.case.clone(),
            reason,
        }));
    }
    (pairs, unmatched)
}

fn describe(target: Target, row: &Row, floor: &Floor) -> (String, Point) {
    match target {
        Target::Column(place) => (floor.columns[place].name.clone(), floor.columns[place].at),
        Target::Wall(place) => (
            floor.walls[place].name.clone(),
            floor.walls[place].from.midpoint(floor.walls[place].to),
        ),
        Target::Probe(place) => {
            let at = floor.probes[place].at;
            let unnamed =
                || format!("({}; {})", (at.x * 1e3).round() / 1e3, (at.y * 1e3).round() / 1e3);
            (if row.name.is_empty() { unnamed() } else { row.name.clone() }, at)
        }
    }
}

pub(crate) fn combined<T>(
    factors: &Factors,
    cases: &std::collections::BTreeMap<String, T>,
    value: impl Fn(&T) -> f64,
) -> f64 {
    factors.iter().filter_map(|(name, factor)| Some(factor * value(cases.get(name)?))).sum()
}

/// None for a wall's moments, which are not among our results.
fn ours(
    target: Target,
    quantity: Quantity,
    meaning: &Meaning,
    results: &Results,
) -> Result<Option<f64>, Phrase> {
    let lacking = || {
        phrase!(
            "our results do not have this value for this case",
            "os nossos resultados não têm este valor para este caso"
        )
    };
    let place = quantity as usize % 3;
    Ok(Some(match (target, meaning) {
        (Target::Column(column), Meaning::Elastic(factors)) => {
            combined(factors, &results.columns[column].cases, |case| {
                [case.n_kn, case.mx_knm, case.my_knm][place]
            })
        }
        (Target::Wall(_), Meaning::Elastic(_)) if quantity != Quantity::N => return Ok(None),
        (Target::Wall(wall), Meaning::Elastic(factors)) => {
            combined(factors, &results.walls[wall].cases, |case| case.n_kn)
        }
        (Target::Probe(probe), _) => {
            let solved = results.probes.get(probe).filter(|probe| !probe.cases.is_empty());
            let probe = solved.ok_or_else(lacking)?;
            match (meaning, quantity) {
                (Meaning::Elastic(factors), _) => combined(factors, &probe.cases, |case| {
                    [case.w_mm, case.mxx_knm_per_m, case.myy_knm_per_m][place]
                }),
                (Meaning::Immediate, Quantity::W) => probe.immediate_mm.ok_or_else(lacking)?,
                (Meaning::LongTerm, Quantity::W) => probe.long_term_mm.ok_or_else(lacking)?,
                (Meaning::Immediate | Meaning::LongTerm, _) => return Err(lacking()),
            }
        }
        (Target::Column(_) | Target::Wall(_), Meaning::Immediate | Meaning::LongTerm) => {
            return Err(lacking());
        }
    }))
}

/// A warning when a table of reactions leaves columns out.
pub(crate) fn absent_columns(floor: &Floor, pairs: &[Pair]) -> Option<Phrase> {
    let reactions = pairs.iter().filter(|pair| pair.quantity.is_at_a_support());
    let matched: HashSet<Target> = reactions.map(|pair| pair.target).collect();
    let absent = floor
        .columns
        .iter()
        .enumerate()
        .filter(|(place, _)| !matched.contains(&Target::Column(*place)));
    let absent: Vec<&str> = absent.map(|(_, column)| column.name.as_str()).collect();
    let names =
        absent[..absent.len().min(12)].join(", ") + if absent.len() > 12 { "…" } else { "" };
    (!matched.is_empty() && !absent.is_empty())
        .then(|| phrase!("the table has no row for {names}", "a tabela não tem linha para {names}"))
}
