//! An engineer's own table: a row for each column and case, on one sheet or several.

use std::collections::HashMap;

use base::{Phrase, phrase};
use input::measures::{FORCE, MOMENT};
use input::{Account, Book, Entry, Heading, InputError, Problem, Row, Table, plain_name};

use super::dimensions::Cells;
use super::headings::{self, Columns, no_column};
use super::position::Position;
use super::{End, Given, Listing};
use crate::building::{AXIAL, CaseKind, means_service};

struct Sheet {
    table: Table,
    columns: Columns,
}

/// What the names of a workbook's sheets stand for, where no column says.
#[derive(Clone, Copy, PartialEq)]
enum SheetNames {
    Nothing,
    Storeys,
    Cases,
}

pub(super) fn read(
    book: &mut Book,
    building: &Entry,
    account: &mut Account,
) -> Result<Listing, InputError> {
    let mut sheets = Vec::new();
    for table in book.tables(&headings::is_known, &headings::suffice)? {
        let columns = Columns::find(&table).map_err(|problems| table.error(problems))?;
        sheets.push(Sheet { table, columns });
    }
    if building["factored"].optional() != Some(true) {
        leave_out_service_forces(&mut sheets, account)?;
    }
    let names = sheet_names(&sheets);
    account.reading.extend(match names {
        SheetNames::Nothing => None,
        SheetNames::Storeys => {
            Some(phrase!("each sheet is a storey", "cada planilha é um pavimento"))
        }
        SheetNames::Cases => {
            Some(phrase!("each sheet is a load case", "cada planilha é um caso de carga"))
        }
    });
    let mut listing = Listing::of(book.file());
    listing.is_factored = sheets.iter().any(|sheet| sheet.columns.is_factored(&sheet.table));
    for sheet in &sheets {
        sheet.table.refuse(sheet.lacks(names, &sheets[0]))?;
        sheet.list(names, &mut listing, account)?;
    }
    let repeats = listing.repeats();
    if repeats.is_empty() { Ok(listing) } else { Err(InputError::new(book.file(), repeats)) }
}

/// Forces that their title calls unfactored are never checked as design forces.
fn leave_out_service_forces(
    sheets: &mut Vec<Sheet>,
    account: &mut Account,
) -> Result<(), InputError> {
    if let Some(said) = sheets[0].service_title()
        && sheets.iter().all(|sheet| sheet.service_title().is_some())
    {
        let problem = Problem::new(phrase!(
            "`{said}` says that these are service forces, and design forces are needed",
            "`{said}` indica esforços característicos, e são necessários os de cálculo"
        ));
        return Err(sheets[0].table.error([problem.help(phrase!(
            "factor them, or give the load cases under `case`; if they are factored, head the force `Nd`, or set building.factored=true",
            "majore-os, ou dê os casos de carga em `case`; se já estão majorados, chame a força de `Nd`, ou use building.factored=true"
        ))]));
    }
    for sheet in sheets.extract_if(.., |sheet| sheet.service_title().is_some()) {
        let name = sheet.table.sheet.unwrap_or_default();
        account.warnings.push(phrase!(
            "the sheet `{name}` holds service forces, and is not checked",
            "a planilha `{name}` traz esforços de serviço, e não foi verificada"
        ));
    }
    Ok(())
}

fn sheet_names(sheets: &[Sheet]) -> SheetNames {
    let lack =
        |field: &str| sheets.len() > 1 && sheets.iter().all(|sheet| !sheet.columns.has(field));
    if lack("case") && sheets.iter().all(|sheet| CaseKind::named(sheet.name()).is_some()) {
        return SheetNames::Cases;
    }
    let mut owners = HashMap::new();
    let mut shares_a_row = false;
    for (place, sheet) in sheets.iter().enumerate().filter(|_| lack("storey")) {
        for row in sheet.table.rows.iter().filter(|row| !sheet.text(row, "column").is_empty()) {
            let key = ["column", "case"].map(|field| sheet.text(row, field).to_lowercase());
            shares_a_row |= *owners.entry(key).or_insert(place) != place;
        }
    }
    if shares_a_row { SheetNames::Storeys } else { SheetNames::Nothing }
}

impl Sheet {
    fn name(&self) -> &str {
        self.table.sheet.as_deref().unwrap_or_default()
    }

    fn text<'r>(&self, row: &'r Row, field: &str) -> &'r str {
        self.columns.get(field).map_or("", |column| row.text(column))
    }

    /// The title, footnote or name by which a sheet of single forces says that they are unfactored.
    fn service_title(&self) -> Option<&str> {
        let is_a_load_case = |row: &Row| {
            let kind = ["kind", "case"]
                .into_iter()
                .find_map(|field| CaseKind::named(self.text(row, field)));
            kind == Some(CaseKind::Permanent)
        };
        let notes = self.table.titles.iter().chain(&self.table.remarks).flat_map(Row::filled);
        let said = notes.chain([self.name()]).find(|text| means_service(text))?;
        let is_explained = self.columns.has_end_forces()
            || self.columns.is_factored(&self.table) && said != self.name()
            || CaseKind::named(self.name()).is_some_and(CaseKind::is_a_load)
            || self.table.rows.iter().any(is_a_load_case);
        (!is_explained).then_some(said)
    }

    fn lacks(&self, names: SheetNames, first: &Self) -> Vec<Problem> {
        if self.columns.has_end_forces() != first.columns.has_end_forces() {
            let problem = Problem::new(phrase!(
                "some sheets hold column end forces, and others the slab's own",
                "algumas planilhas trazem esforços nas extremidades dos pilares, e outras os da laje"
            ));
            return vec![problem.help(phrase!("choose with --sheet", "escolha com --sheet"))];
        }
        let needed = [("storey", SheetNames::Storeys), ("case", SheetNames::Cases)].into_iter();
        let lacking = needed.filter(|&(field, by_name)| {
            self.columns.has_end_forces() && !self.columns.has(field) && names != by_name
        });
        let help = phrase!(
            "end forces have the headings column,storey,case,end,n_kn,mx_knm,my_knm",
            "esforços de extremidade têm os cabeçalhos column,storey,case,end,n_kn,mx_knm,my_knm"
        );
        lacking.map(|(field, _)| no_column(field).help(help.clone())).collect()
    }

    fn list(
        &self,
        names: SheetNames,
        listing: &mut Listing,
        account: &mut Account,
    ) -> Result<(), InputError> {
        let mut cells = Cells::new(&self.table, &self.columns);
        let implied = |by_name: SheetNames| if names == by_name { self.name() } else { "" };
        let mut column = "";
        let mut storey = implied(SheetNames::Storeys);
        let mut named_again = Vec::new();
        let (totals, rows): (Vec<&Row>, _) =
            self.table.rows.iter().partition(|row| self.is_total(row));
        for &row in &rows {
            // A spreadsheet often names a column on its first row alone.
            for (current, field) in [(&mut column, "column"), (&mut storey, "storey")] {
                *current =
                    Some(cells.text(row, field)).filter(|text| !text.is_empty()).unwrap_or(current);
            }
            if column.is_empty() {
                cells.problems.push(
                    row.problem(phrase!("the row names no column", "a linha não diz o pilar")),
                );
            }
            let listed = listing.at(column, storey, row);
            let before = cells.problems.len();
            let draft = cells.dimensions(row);
            if cells.problems.len() == before {
                cells.problems.extend(listed.amend(&draft, row).err());
            }
            let position = Some(cells.text(row, "position")).filter(|text| !text.is_empty());
            listed.position = listed.position.max(position.map(claimed));
            let case =
                [cells.text(row, "case"), implied(SheetNames::Cases), cells.text(row, "step")];
            let case =
                case.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ");
            if case.is_empty() && !listed.given.is_empty() && !cells.text(row, "column").is_empty()
            {
                named_again.push(column);
            }
            listed.given.extend(self.forces(&mut cells, row, &case));
        }
        cells.problems.extend(
            rows.is_empty().then(|| {
                Problem::new(phrase!("the table has only totals", "a tabela só tem totais"))
            }),
        );
        account.add(&self.table, &cells.taken);
        account.warnings.extend(self.warnings(&totals, named_again));
        self.table.refuse(cells.problems)
    }

    fn is_total(&self, row: &Row) -> bool {
        ["total", "totals", "totais", "sum", "soma"]
            .contains(&plain_name(self.text(row, "column")).as_str())
    }

    fn forces(&self, cells: &mut Cells<'_>, row: &Row, case: &str) -> Vec<Given> {
        const PLAIN: [&str; 3] = ["n", "mx", "my"];
        let ends: &[(Option<End>, [&str; 3])] = match plain_name(cells.text(row, "end")).as_str() {
            _ if self.columns.has("n_top") => &[
                (Some(End::Top), ["n_top", "mx_top", "my_top"]),
                (Some(End::Foot), ["n_bottom", "mx_bottom", "my_bottom"]),
            ],
            _ if !self.columns.has("end") => &[(None, PLAIN)],
            "top" | "head" | "j" | "topo" | "cabeca" => &[(Some(End::Top), PLAIN)],
            "bottom" | "foot" | "base" | "i" | "pe" => &[(Some(End::Foot), PLAIN)],
            _ => {
                let problem = phrase!(
                    "the end must be `top` or `bottom`",
                    "a extremidade deve ser `topo` ou `base`"
                );
                cells.problems.push(row.problem(problem).at_key("end"));
                &[]
            }
        };
        let given = |&(end, [n, mx, my]): &(Option<End>, [&str; 3])| Given {
            case: case.to_owned(),
            kind: CaseKind::named(cells.text(row, "kind")),
            end,
            forces: [
                cells.force(row, n, if end.is_some() { AXIAL } else { FORCE }),
                cells.force(row, mx, MOMENT),
                cells.force(row, my, MOMENT),
            ],
            row: row.clone(),
        };
        ends.iter().map(given).collect()
    }

    fn warnings(&self, totals: &[&Row], mut named_again: Vec<&str>) -> Vec<Phrase> {
        let unread = self.columns.unread(&self.table).map(|Heading { text, .. }| {
            phrase!(
                "the table's column `{text}` is not used",
                "a coluna `{text}` da tabela não foi usada"
            )
        });
        let absent =
            self.columns.moments().iter().filter(|field| !self.columns.has(field)).map(|field| {
                phrase!(
                    "the table has no column `{field}`, so that moment is taken as zero",
                    "a tabela não tem a coluna `{field}`; esse momento foi tomado como nulo"
                )
            });
        let totals = totals.iter().map(|row| row.place()).map(|place| {
            phrase!("{place} is taken as a remark", "{place} foi tomada como comentário"; place)
        });
        named_again.dedup();
        let names = input::shortened(&named_again.join(", "), 200);
        let again = (!named_again.is_empty()).then(|| phrase!(
            "{names}: the name is repeated with no case, so each row is taken as a combination of one connection",
            "{names}: o nome se repete sem caso, e cada linha foi tomada como uma combinação da mesma ligação"
        ));
        unread.chain(absent).chain(totals).chain(again).collect()
    }
}

/// A word that is not understood is not taken for interior.
fn claimed(text: &str) -> Position {
    let name = plain_name(text);
    let is_interior = name.is_empty() || name.starts_with("int") || name.starts_with("cent");
    Position::named(text).unwrap_or(if is_interior { Position::Interior } else { Position::Edge })
}
