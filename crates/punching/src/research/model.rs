//! The list of models, their ranges, and what they answer.

use base::{Phrase, phrase};
use serde::Serialize;

use super::slab::Slab;
use super::{Specimen, crack, empirical, moraes_neto};

/// A published way to predict the mean punching load.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Model {
    /// The critical shear crack theory with its power-law rotation (Muttoni 2008).
    Csct,
    /// The same with the four-branch moment-curvature law.
    CsctFull,
    /// Concrete, dowel and pull-out stresses summed (1987).
    NarayananDarwish,
    /// ACI's section with a term for the fibres' weight (1994).
    ShaabanGesund,
    /// ACI's section with a term for the fibres' volume (Harajli, Maalouf and Khatib 1995).
    Harajli,
    /// An empirical formula in the mechanical steel ratio and the fibres' volume (2002).
    Holanda,
    /// The compression zone's strength, and fibres across the rest (Choi et al. 2007).
    Choi,
    /// The crack theory, with fibres that bridge the critical crack (2010).
    MuttoniRuiz,
    /// The Japanese code's formula with a pull-out stress (Higashiyama et al. 2011).
    Higashiyama,
    /// The Model Code 2010's fibre term (7.7.3.5.3), with mean strengths.
    Mc2010Fibres,
    /// The full load-rotation curve against a criterion fitted to fibre slabs (2013).
    MoraesNetoFull,
    /// That criterion against a power law, at the plastic neutral axis.
    MoraesNetoSimplified,
    /// That criterion against a power law, at the balanced neutral axis.
    MoraesNetoBalanced,
    /// The plain resistance, and the fibres' tension integrated over the crack.
    MoraesNetoFibreIntegral,
    /// The plain resistance, and a uniform fibre tension within d/2 of the column.
    MoraesNetoFibreSimplified,
}

/// One model's mean failure load.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Prediction {
    /// The one that predicts it; `name` in JSON.
    #[serde(rename = "name")]
    pub model: Model,
    /// With no safety factor.
    pub load_kn: f64,
    /// Where the slab lies outside the model's range.
    pub cautions: Vec<Phrase>,
}

/// What the research models say about a connection.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Predictions {
    /// One for each model that applies and gives a load.
    pub models: Vec<Prediction>,
    /// The crack theory's two curves, for a chart.
    pub curve: LoadRotation,
    /// How the connection was turned into a specimen.
    pub assumptions: Vec<Phrase>,
}

/// The slab's load and the failure criterion at each rotation. It punches where they cross.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LoadRotation {
    /// The one whose criterion is drawn.
    pub model: Model,
    /// Ascending, from zero to twice the rotation at failure.
    pub rotation_rad: Vec<f64>,
    /// The load that causes each rotation.
    pub load_kn: Vec<f64>,
    /// The punching resistance at each rotation.
    pub criterion_kn: Vec<f64>,
    /// The rotation at which the curves cross.
    pub failure_rotation_rad: f64,
    /// The load at which they cross.
    pub failure_load_kn: f64,
}

impl Model {
    /// Those for plain concrete first, then those for fibres by date.
    pub const ALL: &[Model] = &[
        Self::Csct,
        Self::CsctFull,
        Self::NarayananDarwish,
        Self::ShaabanGesund,
        Self::Harajli,
        Self::Holanda,
        Self::Choi,
        Self::MuttoniRuiz,
        Self::Higashiyama,
        Self::Mc2010Fibres,
        Self::MoraesNetoFull,
        Self::MoraesNetoSimplified,
        Self::MoraesNetoBalanced,
        Self::MoraesNetoFibreIntegral,
        Self::MoraesNetoFibreSimplified,
    ];

    /// The name used in JSON and on the command line.
    pub fn name(self) -> &'static str {
        self.names().0
    }

    /// Its authors and year, for a report.
    pub fn title(self) -> Phrase {
        let (_, english, portuguese) = self.names();
        Phrase::new(english, portuguese)
    }

    fn names(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Csct => ("csct", "Muttoni 2008, simplified", "Muttoni 2008, simplificado"),
            Self::CsctFull => {
                ("csct_full", "Muttoni 2008, full curve", "Muttoni 2008, curva completa")
            }
            Self::NarayananDarwish => {
                ("narayanan_darwish", "Narayanan and Darwish 1987", "Narayanan e Darwish 1987")
            }
            Self::ShaabanGesund => {
                ("shaaban_gesund", "Shaaban and Gesund 1994", "Shaaban e Gesund 1994")
            }
            Self::Harajli => ("harajli", "Harajli et al. 1995", "Harajli et al. 1995"),
            Self::Holanda => ("holanda", "Holanda 2002", "Holanda 2002"),
            Self::Choi => ("choi", "Choi et al. 2007", "Choi et al. 2007"),
            Self::MuttoniRuiz => ("muttoni_ruiz", "Muttoni and Ruiz 2010", "Muttoni e Ruiz 2010"),
            Self::Higashiyama => {
                ("higashiyama", "Higashiyama et al. 2011", "Higashiyama et al. 2011")
            }
            Self::Mc2010Fibres => {
                ("mc2010_fibres", "Model Code 2010, mean fibres", "Model Code 2010, fibras médias")
            }
            Self::MoraesNetoFull => {
                ("moraes_neto_full", "Moraes Neto, full", "Moraes Neto, completo")
            }
            Self::MoraesNetoSimplified => {
                ("moraes_neto_simplified", "Moraes Neto, simplified", "Moraes Neto, simplificado")
            }
            Self::MoraesNetoBalanced => {
                ("moraes_neto_balanced", "Moraes Neto, balanced", "Moraes Neto, balanceado")
            }
            Self::MoraesNetoFibreIntegral => (
                "moraes_neto_fibre_integral",
                "Moraes Neto, fibre integral",
                "Moraes Neto, integral das fibras",
            ),
            Self::MoraesNetoFibreSimplified => (
                "moraes_neto_fibre_simplified",
                "Moraes Neto, fibre simplified",
                "Moraes Neto, fibras simplificado",
            ),
        }
    }

    /// Whether it gives steel fibres any credit.
    pub fn is_for_fibres(self) -> bool {
        !matches!(self, Self::Csct | Self::CsctFull)
    }

    /// The mean failure load, or why this model has none for the slab.
    pub fn predict(self, specimen: &Specimen) -> Result<Prediction, Phrase> {
        self.predict_on(&Slab::new(specimen))
    }

    pub(super) fn predict_on(self, slab: &Slab) -> Result<Prediction, Phrase> {
        let by_strengths = matches!(
            self,
            Self::Mc2010Fibres | Self::MoraesNetoFibreIntegral | Self::MoraesNetoFibreSimplified
        );
        let by_volume = matches!(self, Self::ShaabanGesund | Self::Harajli | Self::Holanda);
        let is_described = slab.factor > 0.0
            || (by_volume && slab.volume > 0.0)
            || (by_strengths && slab.measured.is_some());
        if self.is_for_fibres() && !is_described && (slab.volume > 0.0 || slab.measured.is_some()) {
            return Err(phrase!(
                "the model needs the fibres' volume and aspect",
                "o modelo exige o volume e o fator de forma das fibras"
            ));
        }
        if slab.rq <= slab.column_radius() {
            return Err(phrase!(
                "the supports lie within the column",
                "os apoios ficam dentro do pilar"
            ));
        }
        let newtons = match self {
            Self::Csct => crack::simplified(slab).load,
            Self::CsctFull => crack::full(slab).load,
            Self::NarayananDarwish => empirical::narayanan_darwish(slab),
            Self::ShaabanGesund => empirical::shaaban_gesund(slab),
            Self::Harajli => empirical::harajli(slab),
            Self::Holanda => empirical::holanda(slab),
            Self::Choi => empirical::choi(slab),
            Self::MuttoniRuiz => crack::muttoni_ruiz(slab).load,
            Self::Higashiyama => empirical::higashiyama(slab),
            Self::Mc2010Fibres => crack::model_code(slab),
            Self::MoraesNetoFull => moraes_neto::full(slab),
            Self::MoraesNetoSimplified => moraes_neto::simplified(slab),
            Self::MoraesNetoBalanced => moraes_neto::balanced(slab),
            Self::MoraesNetoFibreIntegral => moraes_neto::fibre_integral(slab),
            Self::MoraesNetoFibreSimplified => moraes_neto::fibre_simplified(slab),
        };
        if !(newtons.is_finite() && newtons > 1.0) {
            return Err(phrase!(
                "the slab is so far outside the model's range that it gives no load",
                "a laje está tão fora do domínio do modelo que ele não fornece carga"
            ));
        }
        Ok(Prediction {
            model: self,
            load_kn: newtons / 1e3,
            cautions: self.cautions(slab, newtons),
        })
    }

    /// The depth in mm, strength in MPa and fibre volume in % over which it has been tested: for
    /// the fibre models, the 50 slabs on which Moraes Neto (2013) judged them.
    pub fn range(self) -> [[f64; 2]; 3] {
        if self.is_for_fibres() {
            [[80.0, 150.0], [19.0, 82.0], [0.38, 2.0]]
        } else {
            [[30.0, 500.0], [9.0, 125.0], [0.0, 0.0]]
        }
    }

    fn cautions(self, slab: &Slab, newtons: f64) -> Vec<Phrase> {
        let values = [("d", "mm", slab.d), ("fc", "MPa", slab.fc), ("Vf", "%", slab.volume)];
        let outside = values.into_iter().zip(self.range()).filter(|((.., value), [low, high])| {
            high > low && *value > 0.0 && !(low - 1e-6..=high + 1e-6).contains(value)
        });
        let mut cautions = Vec::new();
        for ((symbol, unit, _), [low, high]) in outside {
            cautions.push(phrase!(
                "{symbol} is outside the tested range, {low} to {high} {unit}",
                "{symbol} está fora do intervalo ensaiado, de {low} a {high} {unit}"
            ));
        }
        if !self.is_for_fibres() && (slab.volume > 0.0 || slab.measured.is_some()) {
            cautions.push(phrase!(
                "the model gives the fibres no credit",
                "o modelo não considera as fibras"
            ));
        }
        if self == Self::Csct && newtons > slab.flexural_load(slab.plain_moment()) {
            cautions.push(phrase!(
                "the bars yield first, so bending governs",
                "as barras escoam antes, e a flexão governa"
            ));
        }
        if self == Self::Mc2010Fibres {
            cautions.push(phrase!(
                "with mean strengths this model is unsafe: tests reach 0.73 of it (Moraes Neto 2013)",
                "com resistências médias este modelo é inseguro: os ensaios atingem 0.73 dele (Moraes Neto 2013)"
            ));
        }
        cautions
    }
}

impl Serialize for Model {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
