//! The rules for the bars at a column or under a load, with the floor's own bars.

use base::{Direction, Phrase, Point, plane};
use concrete::Face;
use punching::{BandSteel, Connection, JointNeed};

use super::answer::Attempt;
use super::connection::{in_words, punch};
use super::sections::Vicinity;
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::column_band::ColumnBand;
use crate::pipeline::steel::Addition;

/// A connection under the code that rules its bars, and what that asks of them.
pub(super) struct Joint {
    connection: Connection,
    pub needs: [JointNeed; 2],
}

impl Joint {
    /// The floor's code rules the bars, where none of the punching code's rules for them is built.
    pub fn new(basis: &DesignBasis, mut connection: Connection) -> Result<Self, Phrase> {
        if !punching::has_joint_rules(&connection).map_err(in_words)? {
            connection.code = basis.floor.code;
            connection.options = Default::default();
            connection.fibres = None;
            connection.shear_steel = None;
        }
        let needs = punching::joint_needs(&connection).map_err(in_words)?;
        Ok(Self { connection, needs })
    }

    fn band(&self, vicinity: &Vicinity, direction: Direction) -> ColumnBand {
        let sides = self.needs[direction.axis()].band;
        ColumnBand {
            at: plane::centroid(vicinity.ring),
            outline: vicinity.ring.to_vec(),
            direction,
            sides,
        }
    }

    /// The connection with the bars that its bands have now.
    fn with_bars(&self, vicinity: &Vicinity) -> Connection {
        let in_band = |direction: Direction| {
            let band = self.band(vicinity, direction);
            let top = band.bars(vicinity.steel, Face::Top);
            let bottom = band.bars(vicinity.steel, Face::Bottom);
            BandSteel::new(top.area, top.depth, bottom.area, bottom.depth)
        };
        let mut connection = self.connection.clone();
        connection.band_steel = Some(Direction::BOTH.map(in_band));
        connection
    }

    pub fn additions(&self, vicinity: &Vicinity) -> Vec<Addition> {
        // A band's own bars may lie lower than the slab's mean, and then more are needed.
        let needs = punching::joint_needs(&self.with_bars(vicinity)).unwrap_or(self.needs);
        let mut additions = Vec::new();
        for direction in Direction::BOTH {
            let need = needs[direction.axis()];
            let band = self.band(vicinity, direction);
            additions.extend(band.additions(vicinity.steel, Face::Top, need.top_area));
            additions.extend(band.additions(vicinity.steel, Face::Bottom, need.bottom_area));
        }
        additions
    }

    /// The largest moment that the bars work from, hogging toward a unit vector of the analysis.
    pub fn hogging(&self, inward: Point) -> f64 {
        let inward = Point::from_angle(self.connection.direction).rotate(inward);
        let for_bars = self.connection.combinations.iter().filter(|each| !each.shear_only);
        for_bars.map(|each| Point::new(each.my, -each.mx).dot(inward)).fold(0.0, f64::max)
    }
}

/// Checks a connection in shear, and by the rules for its bars unless it is for shear only.
pub(super) fn punch_with_bars(vicinity: &Vicinity, connection: Connection) -> Attempt {
    let basis = vicinity.basis;
    if connection.shear_only {
        return punch(basis, &connection);
    }
    let joint = Joint::new(basis, connection.clone())?;
    let with_bars = punch(basis, &joint.with_bars(vicinity))?;
    if joint.connection.code == connection.code {
        return Ok(with_bars);
    }
    let mut found = punch(basis, &connection)?;
    found.failures.extend(with_bars.rules.iter().filter_map(|rule| rule.failure.clone()));
    found.passed = found.failures.is_empty();
    found.rules = with_bars.rules;
    found.collapse = with_bars.collapse;
    Ok(found)
}
