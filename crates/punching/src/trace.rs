//! Records each formula with its numbers, at no cost when nobody is reading.

use base::Phrase;

use crate::Step;

/// The name of a quantity in English and in Portuguese, and its unit.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Quantity(pub &'static str, pub &'static str, pub &'static str);

#[derive(Debug, Clone, Default)]
pub(crate) struct Trace(Option<Vec<Step>>);

impl Trace {
    pub fn off() -> Self {
        Self(None)
    }

    pub fn new(on: bool) -> Self {
        Self(on.then(Vec::new))
    }

    /// Notes a value that is given, or measured on the drawing, and returns it.
    #[inline]
    pub fn given(&mut self, what: Quantity, symbol: &str, value: f64) -> f64 {
        self.step(what, "", symbol, &[], value)
    }

    /// Notes `value` and returns it. `equation` reads `symbol = formula`, and the formula's names
    /// in braces take `numbers` in the order in which they first appear.
    #[inline]
    pub fn step(
        &mut self,
        what: Quantity,
        clause: &'static str,
        equation: &str,
        numbers: &[f64],
        value: f64,
    ) -> f64 {
        if let Some(steps) = &mut self.0 {
            record(steps, what, clause, equation, numbers, value);
        }
        value
    }

    /// Notes the steps of `work` with `[number]` after each symbol.
    pub fn numbered(&mut self, number: usize, work: impl FnOnce(&mut Self) -> f64) -> f64 {
        let Some(steps) = &mut self.0 else { return work(self) };
        let mut own = Self::new(true);
        let value = work(&mut own);
        let mark = |step: Step| Step { symbol: format!("{}[{number}]", step.symbol), ..step };
        steps.extend(own.into_steps().into_iter().map(mark));
        value
    }

    /// Notes the steps of `work` as far as its design stress.
    pub fn demand_of<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.part_of(work, |steps, demand| steps.truncate(demand))
    }

    /// Notes the steps of `work` that follow its design stress.
    pub fn resistance_of<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.part_of(work, |steps, demand| drop(steps.drain(..demand)))
    }

    fn part_of<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> T,
        keep: impl FnOnce(&mut Vec<Step>, usize),
    ) -> T {
        let Some(steps) = &mut self.0 else { return work(self) };
        let mut own = Self::new(true);
        let value = work(&mut own);
        let mut own = own.into_steps();
        let label = Phrase::new(named::DEMAND.0, named::DEMAND.1);
        let demand = own.iter().rposition(|step| step.label == label).map_or(0, |last| last + 1);
        keep(&mut own, demand);
        own.retain(|step| !steps.contains(step));
        steps.extend(own);
        value
    }

    pub fn is_on(&self) -> bool {
        self.0.is_some()
    }

    pub fn into_steps(self) -> Vec<Step> {
        self.0.unwrap_or_default()
    }
}

fn record(
    steps: &mut Vec<Step>,
    Quantity(english, portuguese, unit): Quantity,
    clause: &'static str,
    equation: &str,
    numbers: &[f64],
    value: f64,
) {
    let (symbol, formula) = equation.split_once(" = ").unwrap_or((equation, ""));
    if steps.iter().any(|step| step.symbol == symbol && step.value == value) {
        return;
    }
    steps.push(Step {
        label: Phrase::new(english, portuguese),
        symbol: symbol.to_owned(),
        formula: formula.replace(['{', '}'], ""),
        numbers: substitute(formula, numbers),
        value: value + 0.0,
        unit,
        clause,
    });
}

fn substitute(formula: &str, numbers: &[f64]) -> String {
    let mut names = Vec::new();
    let mut text = String::new();
    for (index, part) in formula.split(['{', '}']).enumerate() {
        if index % 2 == 0 {
            text.push_str(part);
            continue;
        }
        if !names.contains(&part) {
            names.push(part);
        }
        let number = names.iter().position(|name| *name == part).and_then(|at| numbers.get(at));
        text.push_str(&number.map_or_else(|| part.to_owned(), |&number| figure(number)));
    }
    text
}

/// Five significant digits, with a negative number in brackets.
fn figure(number: f64) -> String {
    if number.abs() < 1e-9 {
        return "0".to_owned();
    }
    let decimals = (4.0 - number.abs().log10().floor()).max(0.0) as usize;
    let digits = format!("{:.decimals$}", number.abs());
    let digits =
        if decimals > 0 { digits.trim_end_matches('0').trim_end_matches('.') } else { &digits };
    if number < 0.0 { format!("(−{digits})") } else { digits.to_owned() }
}

/// The quantities that the codes share.
pub(crate) mod named {
    use super::Quantity as Q;

    pub const ANCHORAGE: Q = Q("Anchorage length", "Comprimento de ancoragem", "m");
    pub const AREA: Q = Q("Steel that counts in a ring", "Armadura efetiva por contorno", "cm²");
    pub const BAND_STEEL: Q = Q("Steel in that width", "Armadura nessa largura", "cm²");
    pub const BETA: Q = Q("Factor for eccentricity", "Coeficiente de excentricidade", "");
    pub const CEILING: Q = Q("Greatest resistance", "Resistência máxima", "MPa");
    pub const CONCRETE: Q = Q("Resistance of the concrete", "Resistência do concreto", "MPa");
    pub const CONCRETE_SHARE: Q = Q("Share of the concrete", "Parcela do concreto", "MPa");
    pub const CRUSHING: Q = Q("Resistance to crushing", "Resistência à compressão diagonal", "MPa");
    pub const DEMAND: Q = Q("Design shear stress", "Tensão solicitante", "MPa");
    pub const DEPTH: Q = Q("Effective depth", "Altura útil", "m");
    pub const DISTANCE: Q = Q("Distance of the perimeter", "Distância do contorno", "m");
    pub const EFFECTIVE_FORCE: Q =
        Q("Force with its eccentricity", "Força majorada pela excentricidade", "kN");
    pub const EXTENT: Q = Q("Size of the perimeter", "Dimensão do contorno", "m");
    pub const FORCE: Q = Q("Punching force", "Força de punção", "kN");
    pub const LENGTH: Q = Q("Perimeter", "Perímetro", "m");
    pub const MODULUS: Q =
        Q("Plastic modulus of the perimeter", "Módulo plástico do contorno", "m²");
    pub const MOMENT: Q = Q("Moment along the axis", "Momento na direção do eixo", "kN.m");
    pub const MOMENT_SHARE: Q =
        Q("Share of the moment taken in shear", "Parcela do momento levada por cisalhamento", "");
    pub const MOMENT_STRESS: Q = Q("Stress from the moment", "Tensão devida ao momento", "MPa");
    pub const NET_MOMENT: Q = Q("Moment on the perimeter", "Momento no contorno", "kN.m");
    pub const OFFSET: Q = Q("Eccentricity of the perimeter", "Excentricidade do contorno", "m");
    pub const REDUCED_LENGTH: Q = Q("Reduced perimeter", "Perímetro reduzido", "m");
    pub const REINFORCED: Q = Q("Resistance with steel", "Resistência com armadura", "MPa");
    pub const RHO: Q = Q("Ratio of flexural steel", "Taxa de armadura de flexão", "");
    pub const RINGS: Q = Q("Rings that count", "Contornos de armadura efetivos", "");
    pub const SIDE: Q = Q("Side of the support", "Dimensão do apoio", "m");
    pub const SIZE_FACTOR: Q = Q("Size factor", "Fator de escala", "");
    pub const SPACING: Q = Q("Radial spacing", "Espaçamento radial", "m");
    pub const STEEL_SHARE: Q = Q("Share of the steel", "Parcela da armadura", "MPa");
    pub const STEEL_STRESS: Q =
        Q("Stress in the shear steel", "Tensão na armadura de punção", "MPa");
    pub const STRENGTH: Q =
        Q("Strength of the concrete", "Resistência à compressão do concreto", "MPa");
    pub const UNCUT_WIDTH: Q = Q(
        "Width whose bars no edge or opening cuts",
        "Largura cujas barras nenhuma borda ou abertura corta",
        "m",
    );
    pub const UTILISATION: Q = Q("Utilisation", "Taxa de utilização", "");
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_keeps_its_number() {
        let text = substitute("{a} × {b} / {a}", &[1234.5678, -0.000_123_456]);
        assert_eq!(text, "1234.6 × (−0.00012346) / 1234.6");
    }
}
