//! The usual kinds of quantity, each with the unit of a bare number and its plausible range.

use super::Dimension::{
    Angle, Area, Force, Length, LineLoad, Moment, Ratio, Stress, Time, UnitWeight,
};
use super::Measure;

/// Wide enough for survey coordinates.
pub const COORDINATE: Measure = Measure::new(Length, "m", -2e7, 2e7);
/// Of a slab, a head or a wall: 3 cm to 3 m.
pub const THICKNESS: Measure = COORDINATE.within(0.03, 3.0);
/// Concrete over the outer bars: 5 to 150 mm.
pub const COVER: Measure = COORDINATE.within(0.005, 0.15);
/// A side or the diameter of a column.
pub const SECTION: Measure = COORDINATE.within(0.03, 8.0);
/// Between supports: 0.2 to 60 m.
pub const SPAN: Measure = COORDINATE.within(0.2, 60.0);
/// Between bars, or rings of studs: 2 cm to 1.5 m.
pub const BAR_SPACING: Measure = COORDINATE.within(0.02, 1.5);
/// A bar's diameter: 3 to 60 mm. A bare number is in mm.
pub const BAR: Measure = Measure::new(Length, "mm", 3.0, 60.0);
/// The largest aggregate: up to 80 mm. A bare number is in m.
pub const AGGREGATE_SIZE: Measure = COORDINATE.within(0.0, 0.08);
/// Of a group of bars: 0.1 to 500 cm². A bare number is in m².
pub const STEEL_AREA: Measure = Measure::new(Area, "m2", 1e-5, 0.05);
/// In compression: 10 to 120 MPa, or a class such as `C30`.
pub const CONCRETE_STRENGTH: Measure = Measure::new(Stress, "MPa", 10.0, 120.0);
/// At yield: 200 to 1000 MPa, or a class such as `CA-50`.
pub const STEEL_STRENGTH: Measure = CONCRETE_STRENGTH.within(200.0, 1000.0);
/// The concrete's modulus of elasticity: 3 to 100 GPa. A bare number is in MPa.
pub const MODULUS: Measure = CONCRETE_STRENGTH.within(3_000.0, 100_000.0);
/// Of concrete: 10 to 50 kN/m³.
pub const UNIT_WEIGHT: Measure = Measure::new(UnitWeight, "kN/m3", 10.0, 50.0);
/// Up to 50,000 kN, of either sign.
pub const FORCE: Measure = Measure::new(Force, "kN", -50_000.0, 50_000.0);
/// Up to 20,000 kN.m, of either sign.
pub const MOMENT: Measure = Measure::new(Moment, "kN.m", -20_000.0, 20_000.0);
/// Up to 500 kN/m, of either sign.
pub const LINE_LOAD: Measure = Measure::new(LineLoad, "kN/m", -500.0, 500.0);
/// An area load: up to 200 kN/m², of either sign.
pub const PRESSURE: Measure = Measure::new(Stress, "kN/m2", -200.0, 200.0);
/// Up to a full turn either way. A bare number is in degrees.
pub const ANGLE: Measure = Measure::new(Angle, "deg", -360.0, 360.0);
/// Of the concrete: a day to a century. A bare number is in days.
pub const AGE: Measure = Measure::new(Time, "days", 1.0, 36_500.0);
/// From 0 to 1.
pub const SHARE: Measure = Measure::new(Ratio, "", 0.0, 1.0);
/// Any plain number, to be narrowed with [`Measure::within`].
pub const NUMBER: Measure = SHARE.within(-1e12, 1e12);
