//! The tables of ETABS and SAFE, as they are saved: column forces, or else reactions.
//!
//! Their axial force is negative in compression, and station 0 is a column's foot. A column's
//! axis 2 lies along x unless it is turned. M2 and M3 have the signs of a bending diagram.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use base::{Phrase, Point, phrase};
use input::measures::{COORDINATE, MOMENT};
use input::{Account, Book, Heading, InputError, Problem, Row, Table, plain_name};

use super::dimensions::Cells;
use super::headings::Columns;
use super::sizes::Definitions;
use super::{End, Given, Listing};
use crate::building::{AXIAL, CaseKind};

type Fields = &'static [(&'static str, &'static [&'static str])];

const SHARED: Fields = &[
    ("storey", &["story"]),
    ("object", &["unique_name"]),
    ("case", &["output_case", "load_case_combo"]),
    ("type", &["case_type"]),
    ("step", &["step_type"]),
    ("step_number", &["step_number", "step_num"]),
];
const COLUMN_FORCES: Fields = &[
    ("column", &["column"]),
    ("station", &["station"]),
    ("p", &["p"]),
    ("m2", &["m2"]),
    ("m3", &["m3"]),
];
const REACTIONS: Fields = &[
    ("column", &["label", "joint_label", "point", "joint", "node"]),
    ("n", &["fz", "f3"]),
    ("mx", &["mx", "m1"]),
    ("my", &["my", "m2"]),
];

pub(super) fn is_known(heading: &Heading) -> bool {
    let fields = [SHARED, COLUMN_FORCES, REACTIONS].into_iter().flatten();
    fields.flat_map(|(_, names)| *names).any(|name| heading.is(name))
}

/// None if the file is no such export.
pub(super) fn read(book: &mut Book, account: &mut Account) -> Result<Option<Listing>, InputError> {
    let of_columns = sheets_with(book, COLUMN_FORCES);
    let mut of_reactions = sheets_with(book, REACTIONS);
    of_reactions.retain(|&sheet| holds_reactions(book, sheet));
    if of_columns.is_empty() && of_reactions.is_empty() {
        return Ok(None);
    }
    let definitions = Definitions::read(book)?;
    let mut export = Export {
        listing: Listing::of(book.file()),
        definitions: &definitions,
        objects: HashMap::new(),
        skipped: BTreeMap::new(),
    };
    if of_columns.is_empty() {
        for sheet in of_reactions {
            let table = book.table(sheet, &is_known)?;
            refuse_base_reactions(&table, &definitions, book.has_choice(), account)?;
            export.reactions(&table, account)?;
        }
    } else {
        for sheet in of_columns {
            export.column_forces(&book.table(sheet, &is_known)?, account)?;
        }
    }
    export.finish(account).map(Some)
}

fn sheets_with(book: &Book, fields: Fields) -> Vec<usize> {
    let has_all = |&sheet: &usize| {
        let headings = book.headings(sheet, &is_known);
        let has = |names: &[&str]| {
            headings.iter().any(|heading| names.iter().any(|name| heading.is(name)))
        };
        let is_an_export =
            book.export_title(sheet).is_some() || has(&["case_type"]) || has(&["station"]);
        is_an_export && fields.iter().all(|(_, names)| has(names))
    };
    book.offered().into_iter().filter(has_all).collect()
}

/// Joint forces and design reactions have the same headings, and would give each row twice.
fn holds_reactions(book: &Book, sheet: usize) -> bool {
    let title = book.export_title(sheet).map(plain_name).unwrap_or("reactions".into());
    let is_alone = book.offered().len() == 1;
    title.contains("reactions") && (is_alone || !title.contains("design")) || book.has_choice()
}

fn columns_of(table: &Table, fields: Fields) -> Result<Columns, InputError> {
    let mut columns = Vec::new();
    for (field, names) in fields.iter().chain(SHARED) {
        let found = table.find(names).map_err(|problem| table.error([problem]))?;
        columns.extend(found.map(|column| (*field, column)));
    }
    Ok(Columns(columns))
}

fn refuse_base_reactions(
    table: &Table,
    definitions: &Definitions,
    is_chosen: bool,
    account: &mut Account,
) -> Result<(), InputError> {
    let storeys = definitions.storey_count();
    let story = table.find(&["story"]).ok().flatten();
    if storeys > 1 && !is_chosen {
        let problem = Problem::new(phrase!(
            "these are the base reactions of a building of {storeys} storeys, and no floor's",
            "estas são as reações de base de um edifício de {storeys} pavimentos, e não as de uma laje"
        ));
        return Err(table.error([problem.help(phrase!(
            "export the table \"Element Forces - Columns\" too, which gives each floor's; to check a raft on these reactions, name their sheet with --sheet",
            "exporte também a tabela \"Element Forces - Columns\", que dá as de cada laje; para verificar um radier com estas reações, indique a planilha com --sheet"
        ))]));
    }
    let is_base =
        |row: &Row| story.is_some_and(|story| row.text(story).eq_ignore_ascii_case("base"));
    account.warnings.extend((storeys > 1 || table.rows.iter().any(is_base)).then(|| phrase!(
        "these are base reactions: they are a floor's only if the model has that floor alone, and their moments are those at the columns' feet",
        "estas são reações de base: só são as de uma laje se o modelo tiver apenas essa laje, e os momentos são os do pé dos pilares"
    )));
    Ok(())
}

/// Why a case's rows are not checked.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Skipped {
    Mode,
    Envelope,
}

struct Export<'a> {
    listing: Listing,
    definitions: &'a Definitions,
    /// The program's own number for each connection's column.
    objects: HashMap<String, String>,
    skipped: BTreeMap<Skipped, BTreeSet<String>>,
}

impl Export<'_> {
    /// A row's case with its step, and its kind if that is known.
    fn case(&self, cells: &Cells<'_>, row: &Row) -> Result<(String, Option<CaseKind>), Skipped> {
        let name = cells.text(row, "case");
        let case_type = plain_name(cells.text(row, "type"));
        let step = cells.text(row, "step");
        let is_modal = ["mod", "buck"].iter().any(|mark| case_type.contains(mark))
            && !case_type.contains("hist");
        if is_modal
            || step.eq_ignore_ascii_case("mode")
            || case_type.is_empty() && name.starts_with("Modal")
        {
            return Err(Skipped::Mode);
        }
        let kind = if case_type.starts_with("comb") {
            Some(CaseKind::Combination)
        } else {
            let by_pattern = self.definitions.pattern_type(name).and_then(CaseKind::named);
            by_pattern.or(Some(CaseKind::Load).filter(|_| !case_type.is_empty()))
        };
        let is_bound = ["max", "min"].contains(&plain_name(step).as_str());
        let step = if is_bound { step } else { cells.text(row, "step_number") };
        Ok((format!("{name} {step}").trim().to_owned(), kind))
    }

    fn skip(&mut self, why: Skipped, case: &str) {
        self.skipped.entry(why).or_default().insert(case.to_owned());
    }

    fn reactions(&mut self, table: &Table, account: &mut Account) -> Result<(), InputError> {
        let mut cells = Cells::new(table, &columns_of(table, REACTIONS)?);
        let mut has_bounds = false;
        for row in &table.rows {
            let (case, kind) = match self.case(&cells, row) {
                Ok(case) => case,
                Err(why) => {
                    self.skip(why, cells.text(row, "case"));
                    continue;
                }
            };
            has_bounds |= is_a_bound(&case);
            // The slab applies to the column the opposite of the support's moment on the slab.
            let [mx, my] = ["mx", "my"].map(|field| 0.0 - cells.force(row, field, MOMENT));
            let forces = [cells.force(row, "n", AXIAL), mx, my];
            let listed = self.listing.at(cells.text(row, "column"), cells.text(row, "storey"), row);
            listed.given.push(Given { case, kind, end: None, forces, row: row.clone() });
        }
        account.add(table, &cells.taken);
        account.reading.push(phrase!(
            "signs: an upward reaction is compression; its moments are reversed, to give what the slab applies to the column",
            "sinais: reação para cima é compressão; os momentos foram invertidos, para dar o que a laje aplica ao pilar"
        ));
        account.warnings.extend(has_bounds.then(|| phrase!(
            "the rows Max and Min are checked as they stand, though their forces need not act together",
            "as linhas Max e Min foram verificadas como estão, embora os seus esforços possam não ser simultâneos"
        )));
        table.refuse(cells.problems)
    }

    fn column_forces(&mut self, table: &Table, account: &mut Account) -> Result<(), InputError> {
        let mut cells = Cells::new(table, &columns_of(table, COLUMN_FORCES)?);
        for lift in self.lifts(&mut cells, table) {
            let row = lift.top.1;
            if lift.top.0 <= lift.foot.0 {
                cells.problems.push(row.problem(phrase!(
                    "this column has one station in this case, and both its ends are needed",
                    "este pilar tem uma só seção neste caso, e são necessárias as duas extremidades"
                )));
            }
            let object = cells.text(row, "object");
            let turn = Point::from_angle(self.definitions.angle(object));
            let listed = self.listing.at(cells.text(row, "column"), cells.text(row, "storey"), row);
            self.objects.insert(listed.name(), object.to_owned());
            for (end, (_, row), sign) in [(End::Top, lift.top, 1.0), (End::Foot, lift.foot, -1.0)] {
                let [m2, m3] = ["m2", "m3"].map(|field| cells.force(row, field, MOMENT));
                let moments = turn.rotate(Point::new(-m2, m3)) * sign + 0.0;
                let forces = [0.0 - cells.force(row, "p", AXIAL), moments.x, moments.y];
                let case = lift.case.clone();
                listed.given.push(Given {
                    case,
                    kind: lift.kind,
                    end: Some(end),
                    forces,
                    row: row.clone(),
                });
            }
        }
        account.add(table, &cells.taken);
        account.reading.push(phrase!(
            "signs: P is negative in compression, and station 0 is the foot; at the top mx = −M2 and my = M3, and at the foot the opposite, turned by the column's local axes",
            "sinais: P é negativa na compressão, e a seção 0 é o pé; no topo mx = −M2 e my = M3, e no pé o oposto, girados pelos eixos locais do pilar"
        ));
        table.refuse(cells.problems)
    }

    /// The lowest and the highest row of each column, storey and case.
    fn lifts<'t>(&mut self, cells: &mut Cells<'_>, table: &'t Table) -> Vec<Lift<'t>> {
        let mut lifts: Vec<Lift<'t>> = Vec::new();
        let mut places = HashMap::new();
        for row in &table.rows {
            // One envelope less another is no envelope of the difference.
            let concurrent = |case: (String, _)| {
                if is_a_bound(&case.0) { Err(Skipped::Envelope) } else { Ok(case) }
            };
            let (case, kind) = match self.case(cells, row).and_then(concurrent) {
                Ok(case) => case,
                Err(why) => {
                    self.skip(why, cells.text(row, "case"));
                    continue;
                }
            };
            let here = (cells.force(row, "station", COORDINATE), row);
            let key =
                (["column", "storey", "object"].map(|field| cells.text(row, field)), case.clone());
            let place = *places.entry(key).or_insert(lifts.len());
            match lifts.get_mut(place) {
                Some(lift) if here.0 >= lift.top.0 => lift.top = here,
                Some(lift) if here.0 < lift.foot.0 => lift.foot = here,
                Some(_) => {}
                None => lifts.push(Lift { case, kind, foot: here, top: here }),
            }
        }
        lifts
    }

    fn finish(mut self, account: &mut Account) -> Result<Listing, InputError> {
        let mut problems = self.listing.repeats();
        for (why, cases) in &self.skipped {
            let cases = Phrase::listed(cases.iter().map(|case| format!("`{case}`").into()), ", ");
            match why {
                Skipped::Mode => account.reading.push(phrase!("modes, left out: {cases}", "modos, não lidos: {cases}"; cases)),
                Skipped::Envelope => account.warnings.push(phrase!(
                    "not checked, since envelopes give no difference between storeys: {cases}",
                    "não verificados, pois envoltórias não dão a diferença entre pavimentos: {cases}"; cases
                )),
            }
        }
        problems.extend(self.listing.listed.is_empty().then(|| {
            Problem::new(phrase!(
                "the table holds only modes and envelopes",
                "a tabela só traz modos e envoltórias"
            ))
            .help(phrase!("export the load cases", "exporte os casos de carga"))
        }));
        if !problems.is_empty() {
            return Err(InputError::new(&self.listing.file, problems));
        }
        for listed in &mut self.listing.listed {
            if let Some(object) = self.objects.get(&listed.name()) {
                *listed.draft =
                    self.definitions.draft(object, listed.storey.as_deref().unwrap_or_default());
            }
        }
        self.definitions.account_for(&self.listing.listed, account);
        self.listing.storeys = self.definitions.storeys();
        self.listing.has_own_signs = true;
        Ok(self.listing)
    }
}

/// One storey of a column in one case: the station and the row at each end.
struct Lift<'a> {
    case: String,
    kind: Option<CaseKind>,
    foot: (f64, &'a Row),
    top: (f64, &'a Row),
}

fn is_a_bound(case: &str) -> bool {
    case.ends_with(" Max") || case.ends_with(" Min")
}
