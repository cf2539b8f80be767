//! What an engineer should know of a best estimate.

use base::{Phrase, phrase};
use codes::AgeingConcrete;
use model::{DeflectionOptions, Floor, GovernedBy};

pub(super) fn not_converged() -> Phrase {
    phrase!(
        "there is no best estimate of deflection, since its cracking did not converge",
        "não há melhor estimativa de flecha, pois sua fissuração não convergiu"
    )
}

pub(super) fn warnings(floor: &Floor, concrete: &AgeingConcrete) -> Vec<Phrase> {
    let options = &floor.deflection;
    let mut warnings = Vec::new();
    let [driest, dampest] = concrete.humidities();
    if !(driest..=dampest).contains(&options.humidity) {
        warnings.push(phrase!(
            "the best estimate's creep and shrinkage hold for a humidity from {low:.0} to {high:.0} %",
            "a fluência e a retração da melhor estimativa valem para umidade de {low:.0} a {high:.0} %",
            low = 100.0 * driest,
            high = 100.0 * dampest
        ));
    }
    if options.struck_at() != options.loaded_at {
        warnings.push(phrase!(
            "the best estimate strikes the floor at {struck:.0} days, and the code's figure at {loaded:.0}; `deflection.loaded_at` sets the code's",
            "a melhor estimativa desforma o pavimento aos {struck:.0} dias, e o valor da norma aos {loaded:.0}; `deflection.loaded_at` fixa o da norma",
            struck = options.struck_at(),
            loaded = options.loaded_at
        ));
    }
    if options.governed_by == GovernedBy::BestEstimate
        && options.at_age < DeflectionOptions::default().at_age
    {
        warnings.push(phrase!(
            "deflection is judged at {age:.0} days, and goes on growing after that",
            "as flechas são verificadas aos {age:.0} dias, e continuam a crescer depois disso",
            age = options.at_age
        ));
    }
    warnings
}
