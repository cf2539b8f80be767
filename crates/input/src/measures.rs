//! The usual kinds of quantity, each with the unit of a bare number and its plausible range.

use super::Dimension::{
    Angle, Area, Force, Length, LineLoad, Moment, Ratio, Stress, Time, UnitWeight,
};
use super::Measure;

/// Wide enough for survey coordinates.
pub const COORDINATE: Measure = Measure::new(Length, "m", -2e7, 2e7);
pub const THICKNESS: Measure = COORDINATE.within(0.03, 3.0);
pub const COVER: Measure = COORDINATE.within(0.005, 0.15);
/// A side or the diameter of a column.
pub const SECTION: Measure = COORDINATE.within(0.03, 8.0);
pub const SPAN: Measure = COORDINATE.within(0.2, 60.0);
pub const BAR_SPACING: Measure = COORDINATE.within(0.02, 1.5);
pub const BAR: Measure = Measure::new(Length, "mm", 3.0, 60.0);
pub const AGGREGATE_SIZE: Measure = COORDINATE.within(0.0, 0.08);
pub const STEEL_AREA: Measure = Measure::new(Area, "m2", 1e-5, 0.05);
pub const CONCRETE_STRENGTH: Measure = Measure::new(Stress, "MPa", 10.0, 120.0);
pub const STEEL_STRENGTH: Measure = CONCRETE_STRENGTH.within(200.0, 1000.0);
pub const MODULUS: Measure = CONCRETE_STRENGTH.within(3_000.0, 100_000.0);
pub const UNIT_WEIGHT: Measure = Measure::new(UnitWeight, "kN/m3", 10.0, 50.0);
pub const FORCE: Measure = Measure::new(Force, "kN", -50_000.0, 50_000.0);
pub const MOMENT: Measure = Measure::new(Moment, "kN.m", -20_000.0, 20_000.0);
pub const LINE_LOAD: Measure = Measure::new(LineLoad, "kN/m", -500.0, 500.0);
pub const PRESSURE: Measure = Measure::new(Stress, "kN/m2", -200.0, 200.0);
pub const ANGLE: Measure = Measure::new(Angle, "deg", -360.0, 360.0);
pub const AGE: Measure = Measure::new(Time, "days", 1.0, 36_500.0);
/// From 0 to 1.
pub const SHARE: Measure = Measure::new(Ratio, "", 0.0, 1.0);
pub const NUMBER: Measure = SHARE.within(-1e12, 1e12);
