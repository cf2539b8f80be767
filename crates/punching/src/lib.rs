//! Punching of a slab at a column, a wall's end or a concentrated load, under thirteen editions of
//! NBR 6118, Eurocode 2, ACI 318, the fib Model Codes and BS 8110.
//!
//! Perimeters are found from the true outline of the support, the slab and its openings, by one
//! engine that all the codes share. Shear reinforcement is designed where it is needed, or
//! checked when it is given. The bars that carry a column's moment and hold the joint together are
//! checked too. Inputs are in kN and m.
//!
//! ```
//! use base::{Code, Point, Stress};
//! use flatslab_punching::{Combination, Connection, Footprint, Section, Support, check};
//!
//! let column = Footprint::rectangle(Point::ZERO, Point::new(0.4, 0.4));
//! let section = Section::new(0.25, 0.209, [0.016; 2]);
//! let mut connection =
//!     Connection::new(Code::Nbr2023, Support::Column(column), section, Stress::from_mpa(30.0));
//! connection.combinations.push(Combination::new("ultimate", 996.0, -11.7, 9.2));
//!
//! let result = check(&connection)?;
//! assert!(result.concrete_utilisation > 1.0);
//! assert!(result.passed && result.reinforcement.is_some());
//! # Ok::<(), flatslab_punching::Error>(())
//! ```

mod assembly;
mod codes;
mod connection;
mod drawing;
mod error;
mod fibres;
mod geometry;
mod joint;
mod notes;
mod outcome;
mod profile;
mod rating;
mod remedy;
pub mod research;
mod steel;
mod stepped;
mod summing;
mod support;
mod trace;
mod validation;
mod zone;
mod zoning;

pub use base::{FibreShape, Fibres, Step};
pub use codes::{Parameter, parameters};
pub use connection::{
    BandSteel, Combination, Connection, Footprint, Head, Region, Section, Support,
};
pub use error::Error;
pub use outcome::{
    Check, CheckName, CollapseSteel, Drawing, Forces, JointNeed, Position, Punching, Reinforcement,
    Remedy, RuleCheck, RuleName, Segment,
};

/// Checks a connection under every combination, with all that a report needs.
pub fn check(connection: &Connection) -> Result<Punching, Error> {
    let mut result = calculate(connection)?;
    if !result.passed {
        result.remedies = remedy::remedies(connection);
    }
    Ok(result)
}

/// The same with no remedies, for a caller that finds its own.
pub fn calculate(connection: &Connection) -> Result<Punching, Error> {
    assembly::assemble(connection, true)
}

/// The same numbers as [`check`], sooner: no steps, drawing, stud positions or remedies.
pub fn verdict(connection: &Connection) -> Result<Punching, Error> {
    assembly::assemble(connection, false)
}

/// Whether the rules for the bars are built for the connection's code.
pub fn has_joint_rules(connection: &Connection) -> Result<bool, Error> {
    assembly::has_joint_rules(connection)
}

/// What the rules of the joint ask of the x bars and of the y bars. It designs no shear
/// reinforcement, and does not depend on how much steel the connection has.
///
/// Nothing is asked at a wall, or under a code whose rules for the bars are not built.
pub fn joint_needs(connection: &Connection) -> Result<[JointNeed; 2], Error> {
    assembly::joint_needs(connection)
}

/// The Model Code 2010's support strips for the x bars and the y bars, as [`JointNeed::band`]
/// gives a band: the width over which level III takes its mean moment.
///
/// They follow from `contraflexure` where it is given, and else from `spans`. The connection's own
/// code, level and forces are not used.
pub fn support_strips(connection: &Connection) -> Result<[[f64; 2]; 2], Error> {
    assembly::support_strips(connection)
}
