//! The failure load that a code or a research model predicts for one test.

use base::{Code, Phrase, phrase};
use punching::{CheckName, Combination, Connection, Section, Support};

use crate::reading::Test;
use crate::{Mode, ModeLoad, Prediction, Predictor};

/// Far more steel in a ring, in m², than any formula can use.
const UNLIMITED_AREA: f64 = 10.0;

impl Predictor {
    /// The prediction, or why the model does not apply.
    pub(crate) fn predict(
        self,
        test: &Test,
        printed_coefficients: bool,
    ) -> Result<Prediction, Phrase> {
        let (load, modes, cautions) = match self {
            Self::Code(code) => by_code(test, code, printed_coefficients)?,
            Self::Research(_) if test.steel.is_some() => {
                return Err(phrase!(
                    "the research models take no shear reinforcement",
                    "os modelos de pesquisa não admitem armadura de punção"
                ));
            }
            Self::Research(model) if model.is_for_fibres() && !test.specimen.has_fibres() => {
                return Err(phrase!(
                    "the fibre models are run on fibre slabs only",
                    "os modelos de fibras só se aplicam a lajes com fibras"
                ));
            }
            Self::Research(model) => {
                let prediction = model.predict(&test.specimen)?;
                (Some(prediction.load_kn), Vec::new(), prediction.cautions)
            }
        };
        Ok(Prediction {
            model: self,
            load_kn: load,
            ratio: load.map(|load| test.load / load),
            modes,
            cautions,
        })
    }
}

/// The test as a connection with every safety factor at 1.
fn connection(test: &Test, code: Code, printed_coefficients: bool) -> Connection {
    let slab = &test.specimen;
    let section = Section::new(slab.thickness, slab.depth, [slab.rho; 2]);
    let mut connection =
        Connection::new(code, Support::Column(test.footprint.clone()), section, slab.fc);
    connection.fyk = slab.fy;
    connection.cover = (slab.thickness - slab.depth).min(0.025).min(slab.thickness / 4.0);
    connection.aggregate_size = if slab.lightweight { 0.0 } else { slab.aggregate_size };
    connection.spans = Some([slab.support_radius / 0.22; 2]);
    connection.beta = Some(1.0);
    connection.options.concrete_only = true;
    connection.shear_only = true;
    let keeps_gamma = printed_coefficients && (code.is_nbr() || code == Code::Mc90);
    let mean = |parameter: punching::Parameter| match parameter.name {
        "gamma_c" if keeps_gamma => None,
        "fck_max" | "fcu_max" => Some((parameter.name.to_owned(), parameter.range[1])),
        name => (name.starts_with("gamma") || name == "phi").then(|| (name.to_owned(), 1.0)),
    };
    connection.options.parameters =
        punching::parameters(code).into_iter().filter_map(mean).collect();
    connection
}

/// The load at which one check is just met. Most are proportional to the load, and take one step.
fn failure_load(
    mut connection: Connection,
    name: CheckName,
    start: f64,
) -> Result<Option<f64>, Phrase> {
    let mut load = start;
    let mut bracket = [0.0, f64::INFINITY];
    let mut last = None;
    for _ in 0..60 {
        connection.combinations = vec![Combination::new("", load, 0.0, 0.0)];
        let result =
            punching::verdict(&connection).map_err(|error| Phrase::verbatim(error.to_string()))?;
        let Some(utilisation) = result.check(name).map(|check| check.utilisation) else {
            return Ok(None);
        };
        if (utilisation - 1.0).abs() < 1e-7 {
            break;
        }
        bracket[usize::from(utilisation > 1.0)] = load;
        // The secant rule on logarithms, where a power law is a straight line.
        let power = last.map_or(1.0, |(before, then): (f64, f64)| {
            (utilisation / then).ln() / (load / before).ln()
        });
        last = Some((load, utilisation));
        let next = load / utilisation.powf(1.0 / if power > 0.2 { power } else { 0.2 });
        load = if next > bracket[0] && next < bracket[1] {
            next
        } else {
            bracket[0].midpoint(bracket[1].min(4.0 * load))
        };
    }
    Ok(Some(load))
}

type Outcome = (Option<f64>, Vec<ModeLoad>, Vec<Phrase>);

/// A slab with no shear reinforcement is predicted by its control perimeter, as the literature
/// does. With it, the weakest mode governs, but never below the concrete alone.
fn by_code(test: &Test, code: Code, printed_coefficients: bool) -> Result<Outcome, Phrase> {
    let plain = connection(test, code, printed_coefficients);
    let mut wanted = vec![
        (Mode::Face, CheckName::Face, plain.clone()),
        (Mode::Control, CheckName::Control, plain.clone()),
    ];
    if let Some(steel) = &test.steel {
        let with = |steel| {
            let mut connection = plain.clone();
            connection.shear_steel = Some(steel);
            connection
        };
        let mut unlimited = steel.clone();
        unlimited.area_per_ring = Some(UNLIMITED_AREA);
        if steel.area_per_ring.is_some() || steel.bar.and(steel.per_ring).is_some() {
            wanted.push((Mode::Reinforced, CheckName::Reinforced, with(steel.clone())));
        }
        wanted.push((Mode::Ceiling, CheckName::Reinforced, with(unlimited.clone())));
        wanted.push((Mode::Outer, CheckName::Outer, with(unlimited)));
    }
    let mut modes = Vec::new();
    for (mode, check, connection) in wanted {
        // A code with no ceiling gives one that is as endless as the steel.
        let load = failure_load(connection, check, test.load)?
            .filter(|&load| mode != Mode::Ceiling || load < 100.0 * test.load);
        modes.extend(load.map(|load_kn| ModeLoad {
            name: mode,
            load_kn,
            ratio: test.load / load_kn,
        }));
    }
    let load =
        |mode: Mode| modes.iter().find(|found| found.name == mode).map(|found| found.load_kn);
    let with_steel = |reinforced: f64| {
        let held = reinforced
            .min(load(Mode::Outer).unwrap_or(f64::MAX))
            .max(load(Mode::Control).unwrap_or(0.0));
        held.min(load(Mode::Face).unwrap_or(f64::MAX))
    };
    let predicted = if test.steel.is_some() {
        load(Mode::Reinforced).map(with_steel)
    } else {
        load(Mode::Control)
    };
    Ok((predicted, modes, Vec::new()))
}
