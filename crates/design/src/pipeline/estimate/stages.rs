//! From a floor's history to the loads that it carries at each age.

use base::{Phrase, phrase};
use codes::{AgeingConcrete, Psi};
use model::{Cycle, Floor, History, LimitState, Load, LoadKind};

/// The formwork of the floor above, and the people and plant on it, in kPa (BRE report 463).
const FORMWORK: f64 = 0.5;
const POURING: f64 = 0.75;
/// The share of a new floor that slack back-props leave on the top one, as measured at Cardington.
const TOP_SHARE: f64 = 0.7;
const SHORTEST_CYCLE: f64 = 7.0;

/// The loads from one age on.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Stage {
    pub label: Phrase,
    pub age: f64,
    pub loads: Loads,
    /// Whether it only takes off a load that has just acted, and so cracks nothing.
    pub is_relief: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Loads {
    /// One for each load case.
    pub factors: Vec<f64>,
    /// From the floor above: a multiple of this one's weight, and a pressure.
    pub propped_weight: f64,
    pub propped_pressure: f64,
}

enum Change {
    Case { case: usize, factor: f64 },
    Props { weight: f64, pressure: f64 },
}

/// At one age they act in this order, so that a passing load meets all the others.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Order {
    PropsOff,
    Lasting,
    PropsOn,
    PassingOn,
    PassingOff,
}

struct Event {
    age: f64,
    order: Order,
    label: Phrase,
    change: Change,
}

/// The model's, the default one for a floor, and none for a member with no weight of its own.
fn history(floor: &Floor) -> Option<History> {
    let has_weight = floor.load_cases.iter().any(|case| case.loads.contains(&Load::SelfWeight));
    floor.deflection.history.or(has_weight.then(History::default))
}

/// The next floor's pour and its striking (Grundy and Kabaila, 1963).
fn propping(floor: &Floor, history: &History) -> Vec<Event> {
    let struck_at = floor.deflection.struck_at();
    let cycle = match history.cycle {
        Cycle::Given(days) => days,
        Cycle::AtStriking => struck_at.max(SHORTEST_CYCLE),
        _ => return Vec::new(),
    };
    let equal_share = 1.0 / (history.back_propped_floors + 1) as f64;
    let share = if history.preloaded { equal_share } else { equal_share.max(TOP_SHARE) };
    // Props that are never eased bring a slab to twice its weight, however many levels there are.
    let is_eased = history.back_propped_floors > 0 && cycle >= struck_at;
    let peak = match floor.deflection.construction_load {
        Some(multiple) => Change::Props { weight: multiple - 1.0, pressure: 0.0 },
        None if is_eased => Change::Props { weight: share, pressure: FORMWORK + share * POURING },
        None => Change::Props { weight: 1.0, pressure: 0.0 },
    };
    vec![
        Event {
            age: (struck_at / cycle - 1e-9).ceil() * cycle,
            order: Order::PropsOn,
            label: phrase!("the floor above is poured", "concretagem do pavimento superior"),
            change: peak,
        },
        Event {
            age: cycle + struck_at,
            order: Order::PropsOff,
            label: phrase!("the floor above is struck", "desforma do pavimento superior"),
            change: Change::Props { weight: 0.0, pressure: 0.0 },
        },
    ]
}

/// The largest factor that the model's own combinations of a state give a case.
fn given_factor(floor: &Floor, state: LimitState, case: usize) -> Option<f64> {
    let own = floor.combinations.iter().filter(|each| each.state == state);
    own.map(|each| each.factors[case]).reduce(f64::max)
}

fn events(floor: &Floor, concrete: &AgeingConcrete) -> Vec<Event> {
    let struck_at = floor.deflection.struck_at();
    let history = history(floor);
    let mut events = history.map(|history| propping(floor, &history)).unwrap_or_default();
    let props_gone = events.last().map_or(struck_at, |event| event.age);
    // A case with no age may be a fitting's weight, so it comes no sooner than any of them.
    let fittings = floor.deflection.fittings.iter().map(|fitting| fitting.built_at);
    let finished_at = history.map_or(struck_at, |_| fittings.fold(props_gone, f64::max));
    let occupied_at = history.map_or(struck_at, |history| history.occupied_at);
    for (case, own) in floor.load_cases.iter().enumerate() {
        let name = Phrase::verbatim(&own.name);
        let mut add = |otherwise: f64, order: Order, label: Phrase, factor: f64| {
            let age = own.applied_at.unwrap_or(otherwise).max(struck_at);
            events.push(Event { age, order, label, change: Change::Case { case, factor } });
        };
        let lasting = given_factor(floor, LimitState::QuasiPermanent, case);
        if own.loads.contains(&Load::SelfWeight) {
            add(struck_at, Order::Lasting, phrase!("striking", "desforma"), lasting.unwrap_or(1.0));
        } else if own.kind == LoadKind::Permanent {
            add(finished_at, Order::Lasting, name, lasting.unwrap_or(1.0));
        } else if own.kind == LoadKind::Variable {
            let Psi { frequent, quasi_permanent, .. } = concrete.psi(own.occupancy);
            let lasting = lasting.unwrap_or(quasi_permanent);
            let passing =
                given_factor(floor, LimitState::Frequent, case).unwrap_or(frequent).max(lasting);
            add(
                occupied_at,
                Order::PassingOn,
                name.join(", ", &phrase!("frequent", "frequente")),
                passing,
            );
            let label = name.join(", ", &phrase!("quasi-permanent", "quase permanente"));
            add(occupied_at, Order::PassingOff, label, lasting);
        }
    }
    events.sort_by(|a, b| a.age.total_cmp(&b.age).then(a.order.cmp(&b.order)));
    events
}

/// In order. `force` is the whole downward force of some loads. Loads of one age make one stage for
/// as long as they all add, or all take away.
pub(super) fn stages(
    floor: &Floor,
    concrete: &AgeingConcrete,
    force: impl Fn(&Loads) -> f64,
) -> Vec<Stage> {
    let mut loads = Loads {
        factors: vec![0.0; floor.load_cases.len()],
        propped_weight: 0.0,
        propped_pressure: 0.0,
    };
    let mut stages: Vec<Stage> = Vec::new();
    let mut was_adding = true;
    for Event { age, order, label, change } in events(floor, concrete) {
        let before = loads.clone();
        match change {
            Change::Case { case, factor } => loads.factors[case] = factor,
            Change::Props { weight, pressure } => {
                loads.propped_weight = weight;
                loads.propped_pressure = pressure;
            }
        }
        if loads == before {
            continue;
        }
        let is_adding = force(&loads) >= force(&before);
        let is_relief = matches!(order, Order::PropsOff | Order::PassingOff);
        match stages.last_mut().filter(|last| last.age == age && is_adding == was_adding) {
            Some(last) => {
                last.label = last.label.join("; ", &label);
                last.loads = loads.clone();
                last.is_relief &= is_relief;
            }
            None => stages.push(Stage { label, age, loads: loads.clone(), is_relief }),
        }
        was_adding = is_adding;
    }
    stages
}
