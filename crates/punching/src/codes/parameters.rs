use std::collections::BTreeMap;

use base::{Code, phrase};

use crate::Error;
use crate::trace::{Quantity, Trace};

/// A safety factor or national choice that [`base::shear::PunchingOptions`] can override.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Parameter {
    /// Its key among the overrides, such as `gamma_c`.
    pub name: &'static str,
    /// The value that the code recommends.
    pub default: f64,
    /// The minimum and maximum values accepted.
    pub range: [f64; 2],
    label: (&'static str, &'static str),
}

const fn parameter(
    name: &'static str,
    default: f64,
    range: [f64; 2],
    english: &'static str,
    portuguese: &'static str,
) -> Parameter {
    Parameter { name, default, range, label: (english, portuguese) }
}

/// The parameters of a code, with their recommended values.
pub fn parameters(code: Code) -> Vec<Parameter> {
    let factor = |name, default, english, portuguese| {
        parameter(name, default, [1.0, 2.5], english, portuguese)
    };
    let gamma_c = |default| {
        factor(
            "gamma_c",
            default,
            "Partial factor for concrete",
            "Coeficiente de ponderação do concreto",
        )
    };
    let gamma_s =
        factor("gamma_s", 1.15, "Partial factor for steel", "Coeficiente de ponderação do aço");
    let phi = |default| {
        parameter(
            "phi",
            default,
            [0.5, 1.0],
            "Strength reduction factor",
            "Fator de redução da resistência",
        )
    };
    let cap = |name, default| {
        parameter(
            name,
            default,
            [20.0, 250.0],
            "Greatest strength that counts, in MPa",
            "Maior resistência considerada, em MPa",
        )
    };
    match code {
        Code::Nbr2003 | Code::Nbr2014 | Code::Nbr2023 | Code::Nbr2026 => vec![
            gamma_c(1.4),
            gamma_s,
            parameter(
                "fywd_max",
                435.0,
                [200.0, 435.0],
                "Greatest stress in shear steel, in MPa",
                "Maior tensão na armadura de punção, em MPa",
            ),
            parameter(
                "fywd_stud_start",
                300.0,
                [250.0, 300.0],
                "Where the line of the studs' stress starts, in MPa",
                "Início da reta da tensão nos conectores, em MPa",
            ),
        ],
        Code::Ec2_1992 => vec![gamma_c(1.5), gamma_s],
        Code::Ec2_2004 => vec![
            gamma_c(1.5),
            gamma_s,
            parameter(
                "alpha_cc",
                1.0,
                [0.8, 1.0],
                "Long-term factor on fcd",
                "Fator de longa duração sobre fcd",
            ),
            parameter("c_rd", 0.18, [0.1, 0.22], "CRd,c times γc", "CRd,c vezes γc"),
            parameter("v_min", 0.035, [0.0, 0.06], "Coefficient of vmin", "Coeficiente de vmin"),
            parameter("v_max", 0.4, [0.2, 0.6], "vRd,max over ν fcd", "vRd,max sobre ν fcd"),
            parameter(
                "k_max",
                1.5,
                [1.0, 2.5],
                "Greatest gain from shear steel",
                "Maior ganho com armadura de punção",
            ),
            parameter(
                "k_out",
                1.5,
                [0.5, 2.0],
                "Depths from the last ring to uout",
                "Alturas úteis da última linha até uout",
            ),
        ],
        Code::Ec2_2023 => vec![
            factor(
                "gamma_v",
                1.4,
                "Partial factor for shear",
                "Coeficiente de ponderação ao cisalhamento",
            ),
            gamma_s,
        ],
        Code::Aci1995 => vec![phi(0.85)],
        Code::Aci2008 | Code::Aci2019 => vec![phi(0.75)],
        Code::Mc90 => vec![gamma_c(1.5), gamma_s, cap("fck_max", 50.0)],
        Code::Mc2010 => vec![
            gamma_c(1.5),
            gamma_s,
            factor(
                "gamma_f",
                1.5,
                "Partial factor for fibres",
                "Coeficiente de ponderação das fibras",
            ),
            parameter(
                "k_sys_studs",
                2.8,
                [1.0, 3.5],
                "Greatest gain from studs",
                "Maior ganho com conectores",
            ),
            parameter(
                "k_sys_stirrups",
                2.4,
                [1.0, 3.5],
                "Greatest gain from stirrups",
                "Maior ganho com estribos",
            ),
            parameter(
                "f_bd",
                3.0,
                [0.0, 10.0],
                "Bond strength, in MPa",
                "Resistência de aderência, em MPa",
            ),
        ],
        Code::Bs8110 => vec![
            factor(
                "gamma_m",
                1.25,
                "Partial factor for shear",
                "Coeficiente de ponderação ao cisalhamento",
            ),
            gamma_s,
            cap("fcu_max", 40.0),
        ],
        _ => Vec::new(),
    }
}

/// A code's parameters with the user's overrides.
#[derive(Debug, Clone)]
pub(crate) struct Parameters {
    values: Vec<(Parameter, f64)>,
    /// Overrides that belong to other codes.
    pub unused: Vec<String>,
}

impl Parameters {
    pub fn resolve(code: Code, overrides: &BTreeMap<String, f64>) -> Result<Self, Error> {
        let mut values: Vec<_> = parameters(code).into_iter().map(|p| (p, p.default)).collect();
        let mut unused = Vec::new();
        for (name, &given) in overrides {
            let field = format!("parameters.{name}");
            if let Some((parameter, value)) = values.iter_mut().find(|(p, _)| p.name == name) {
                let [low, high] = parameter.range;
                if !(low..=high).contains(&given) {
                    return Err(Error::new(
                        field,
                        phrase!(
                            "{given} is not between {low} and {high}",
                            "{given} não está entre {low} e {high}"
                        ),
                    ));
                }
                *value = given;
            } else if Code::ALL.iter().flat_map(|&code| parameters(code)).any(|p| p.name == name) {
                unused.push(name.clone());
            } else {
                let names: Vec<_> = values.iter().map(|(p, _)| p.name).collect();
                let problem = phrase!(
                    "no code has it; {code} has {names}",
                    "nenhuma norma o tem; `{code}` tem {names}",
                    code = code.title(),
                    names = names.join(", ")
                );
                return Err(Error::new(field, problem));
            }
        }
        Ok(Self { values, unused })
    }

    /// # Panics
    /// If the code's table above lacks the name, which every test of that code would show.
    pub fn get(&self, name: &str) -> f64 {
        let found = self.values.iter().find(|(parameter, _)| parameter.name == name);
        found.expect("a code reads only its own parameters").1
    }

    pub fn describe(&self, trace: &mut Trace) {
        for (parameter, value) in &self.values {
            trace.given(Quantity(parameter.label.0, parameter.label.1, ""), parameter.name, *value);
        }
    }
}
