//! From an edition's name to its rules. [`Code`] may grow, so an edition that is not listed here
//! gets no rules rather than another's.

use base::Code;
use model::{Concrete, Occupancy, Steel};

use crate::aci318::{self, Aci318};
use crate::en1992::{self, En1992};
use crate::nbr6118::{self, Edition, Nbr6118};
use crate::rules::{FloorCode, TableFactors};
use crate::superseded;

/// A code's rules for these materials. None for an edition that covers only punching.
pub fn floor_code(code: Code, concrete: &Concrete, steel: &Steel) -> Option<Box<dyn FloorCode>> {
    if let Some(edition) = Edition::of(code) {
        Some(Box::new(Nbr6118::new(edition, concrete, steel)))
    } else if code == Code::Ec2_2004 {
        Some(Box::new(En1992::new(concrete, steel)))
    } else if code == Code::Aci2019 {
        Some(Box::new(Aci318::new(concrete, steel)))
    } else {
        None
    }
}

/// The ultimate combinations for a table of forces. Their number does not depend on `imposed`.
pub fn table_factors(code: Code, imposed: Occupancy) -> Option<Vec<TableFactors>> {
    // The Model Codes follow EN 1990.
    const EN_1990: [Code; 5] =
        [Code::Ec2_1992, Code::Ec2_2004, Code::Ec2_2023, Code::Mc90, Code::Mc2010];
    if Edition::of(code).is_some() {
        Some(nbr6118::table_factors(imposed))
    } else if EN_1990.contains(&code) {
        Some(en1992::table_factors(imposed))
    } else if [Code::Aci2008, Code::Aci2019].contains(&code) {
        Some(aci318::table_factors())
    } else if code == Code::Aci1995 {
        Some(superseded::ACI_318_95.to_vec())
    } else if code == Code::Bs8110 {
        Some(superseded::BS_8110.to_vec())
    } else {
        None
    }
}

/// The factor on the gravity load that bars against progressive collapse must hang, for an
/// edition that has one of its own.
pub fn collapse_load_factor(code: Code) -> Option<f64> {
    Edition::of(code).map(|edition| edition.collapse_load_factor)
}
