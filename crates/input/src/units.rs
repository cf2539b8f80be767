use std::f64::consts::PI;

const KILOGRAM_FORCE: f64 = 0.009_806_65;
const POUND_FORCE: f64 = 0.004_448_221_615_260_5;
const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;

/// Spellings, and the size of the unit in kN, m, radians or days.
type Units = &'static [(&'static [&'static str], f64)];

const LENGTHS: Units = &[
    (&["m", "metre", "metres", "meter", "meters", "metro", "metros"], 1.0),
    (&["cm"], 0.01),
    (&["mm"], 0.001),
    (&["in", "inch", "inches", "\""], INCH),
    (&["ft", "foot", "feet", "'"], FOOT),
];
const FORCES: Units = &[
    (&["kn"], 1.0),
    (&["n"], 0.001),
    (&["dan"], 0.01),
    (&["mn"], 1000.0),
    (&["tf", "t", "tonf"], 1000.0 * KILOGRAM_FORCE),
    (&["kgf", "kg"], KILOGRAM_FORCE),
    (&["kip", "kips", "k"], 1000.0 * POUND_FORCE),
    (&["lb", "lbf", "lbs"], POUND_FORCE),
];
const STRESSES: Units = &[
    (&["pa"], 0.001),
    (&["kpa"], 1.0),
    (&["mpa"], 1e3),
    (&["gpa"], 1e6),
    (&["psi"], POUND_FORCE / (INCH * INCH)),
    (&["ksi"], 1000.0 * POUND_FORCE / (INCH * INCH)),
    (&["psf"], POUND_FORCE / (FOOT * FOOT)),
    (&["ksf"], 1000.0 * POUND_FORCE / (FOOT * FOOT)),
];
const LINE_LOADS: Units = &[(&["plf"], POUND_FORCE / FOOT), (&["klf"], 1e3 * POUND_FORCE / FOOT)];
const UNIT_WEIGHTS: Units = &[(&["pcf"], POUND_FORCE / (FOOT * FOOT * FOOT))];
const DENSITIES: Units = &[(&["kg/m3"], 1.0), (&["lb/yd3", "pcy"], 0.593_276_421)];
const TIMES: Units = &[
    (&["d", "day", "days", "dia", "dias"], 1.0),
    (&["week", "weeks", "semana", "semanas"], 7.0),
    (&["month", "months", "mês", "mes", "meses"], 30.0),
    (&["year", "years", "ano", "anos"], 365.0),
];
const ANGLES: Units =
    &[(&["deg", "degree", "degrees", "°", "º", "graus"], PI / 180.0), (&["rad"], 1.0)];
const RATIOS: Units = &[(&[""], 1.0), (&["%", "percent", "pct"], 0.01), (&["‰"], 0.001)];

/// What a quantity measures, and so which units it may carry.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dimension {
    /// In m.
    Length,
    /// In m².
    Area,
    /// In kN.
    Force,
    /// In kN/m.
    LineLoad,
    /// A pressure or a strength, in kPa.
    Stress,
    /// In kN/m³.
    UnitWeight,
    /// In kN.m.
    Moment,
    /// In kN.m/m.
    MomentPerWidth,
    /// In kg/m³.
    Density,
    /// In days. A month is 30, and a year 365.
    Time,
    /// In radians.
    Angle,
    /// In Hz.
    Frequency,
    /// A plain number or a percentage.
    Ratio,
}

impl Dimension {
    /// Whether `unit` is a unit of anything.
    pub(super) fn any_has(unit: &str) -> bool {
        use Dimension::*;
        let mechanical =
            [Length, Area, Force, LineLoad, Stress, UnitWeight, Moment, MomentPerWidth];
        let mut all = mechanical.into_iter().chain([Density, Time, Angle, Frequency, Ratio]);
        !plain(unit).is_empty() && all.any(|dimension| dimension.factor(unit).is_some())
    }

    /// The size of `unit` in kN, m, kPa, radians or days, if it is a unit of this dimension.
    /// Case, spaces and the sign between factors do not matter: `kN.m`, `KNm`, `kip-in`, `kN/m²`.
    pub fn factor(self, unit: &str) -> Option<f64> {
        let unit = plain(unit);
        let per = |above: fn(&str) -> Option<f64>, power: i32| {
            let (top, bottom) = unit.split_once('/')?;
            Some(above(top)? / length_to(bottom, power)?)
        };
        let force = |unit: &str| find(FORCES, unit);
        match self {
            Self::Length => length_to(&unit, 1),
            Self::Area => length_to(&unit, 2),
            Self::Force => force(&unit),
            Self::LineLoad => find(LINE_LOADS, &unit).or_else(|| per(force, 1)),
            Self::Stress => find(STRESSES, &unit).or_else(|| per(force, 2)),
            Self::UnitWeight => find(UNIT_WEIGHTS, &unit).or_else(|| per(force, 3)),
            Self::Moment => moment(&unit),
            Self::MomentPerWidth => per(moment, 1),
            Self::Density => find(DENSITIES, &unit),
            Self::Time => find(TIMES, &unit),
            Self::Angle => find(ANGLES, &unit),
            Self::Frequency => (unit == "hz").then_some(1.0),
            Self::Ratio => find(RATIOS, &unit),
        }
    }

    /// The size in kN of the force in a unit of force or of moment.
    pub(super) fn force_in(unit: &str) -> Option<f64> {
        let unit = plain(unit);
        find(FORCES, &unit).or_else(|| moment_parts(&unit).map(|(force, _)| force))
    }

    /// The usual units, likeliest first.
    pub(super) fn usual_units(self) -> &'static [&'static str] {
        match self {
            Self::Length => &["m", "cm", "mm", "in", "ft"],
            Self::Area => &["cm2", "mm2", "m2", "in2"],
            Self::Force => &["kN", "N", "tf", "kgf", "kip"],
            Self::LineLoad => &["kN/m", "kgf/m", "tf/m", "plf"],
            Self::Stress => &["MPa", "GPa", "kN/m2", "kgf/m2", "kgf/cm2", "psi", "ksi", "psf"],
            Self::UnitWeight => &["kN/m3", "kgf/m3", "tf/m3", "pcf"],
            Self::Moment => &["kN.m", "kN.cm", "tf.m", "kip-ft", "kip-in"],
            Self::MomentPerWidth => &["kN.m/m", "tf.m/m", "kip-ft/ft"],
            Self::Density => &["kg/m3", "lb/yd3"],
            Self::Time => &["days", "weeks", "months", "years"],
            Self::Angle => &["deg", "rad"],
            Self::Frequency => &["Hz"],
            Self::Ratio => &["%"],
        }
    }
}

fn plain(unit: &str) -> String {
    let kept = |c: char| match c {
        '²' => Some('2'),
        '³' => Some('3'),
        '.' | '·' | '⋅' | '*' | '×' | '-' | '^' | '_' => None,
        c => (!c.is_whitespace()).then_some(c),
    };
    unit.to_lowercase().replace("_per_", "/").chars().filter_map(kept).collect()
}

fn find(units: Units, unit: &str) -> Option<f64> {
    units.iter().find(|(names, _)| names.contains(&unit)).map(|&(_, size)| size)
}

fn length_to(unit: &str, power: i32) -> Option<f64> {
    let unit = if power == 1 { unit } else { unit.strip_suffix(&power.to_string())? };
    find(LENGTHS, unit).map(|size| size.powi(power))
}

fn moment(unit: &str) -> Option<f64> {
    moment_parts(unit).map(|(force, length)| force * length)
}

/// A force and a length, written in either order.
fn moment_parts(unit: &str) -> Option<(f64, f64)> {
    // `mn` is a force that has lost its length, not a metre-newton.
    if find(FORCES, unit).is_some() {
        return None;
    }
    let product = |force, length| Some((find(FORCES, force)?, find(LENGTHS, length)?));
    let mut halves = unit.char_indices().map(|(cut, _)| unit.split_at(cut));
    halves.find_map(|(first, second)| product(first, second).or_else(|| product(second, first)))
}
