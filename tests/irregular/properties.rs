//! What must hold on any irregular floor. `FLATSLAB_FLOORS=2000` runs that many, and prints the
//! table of the verification page. `FLATSLAB_SEEDS=7,12` runs just those.

use std::collections::BTreeMap;

use base::plane;
use design::model::{Bars, Floor, Layers, Load, Method, Opening, Source, SteelZone};
use design::{Options, Point, Results, SlabCheck, Status, Topic};

use super::drawing::irregular_floor;

/// In 212 a section lies at a skew edge, outside the bars' cover. In 1311 a band meets a column askew.
const SEEDS_IN_CI: [u32; 8] = [0, 1, 2, 3, 4, 5, 212, 1311];

/// One property's effect on one floor, as a share, and the share that it may have.
struct Effect {
    property: &'static str,
    size: f64,
    allowed: f64,
    /// Where bars that were chosen afresh took it past that, the size with the first run's bars.
    with_same_bars: Option<f64>,
    detail: String,
}

fn run(floor: &Floor) -> Results {
    let mut options = Options::default();
    options.verdicts_only = true;
    design::analyze(floor, &options).unwrap()
}

fn changed(floor: &Floor, change: impl FnOnce(&mut Floor)) -> Results {
    let mut floor = floor.clone();
    change(&mut floor);
    run(&floor)
}

/// The largest utilisation, and its check. Designed bars and studs are always nearly used up, so
/// punching counts with the concrete alone, and bending and cracks only where the bars are given.
fn governing(results: &Results, is_given: bool) -> (f64, String) {
    let punching = results.punching().map(|(name, found)| (found.concrete_utilisation, name));
    let panels = results.panels.iter().map(|panel| (panel.utilisation, panel.name.as_str()));
    let counts = |check: &&SlabCheck| {
        check.topic == Topic::Shear
            || (is_given && ["bending", "crack_width"].contains(&check.rule))
    };
    let checks = results.checks.iter().filter(counts);
    let all =
        punching.chain(panels).chain(checks.map(|check| (check.utilisation, check.name.as_str())));
    all.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(share, name)| (share, name.to_owned())).unwrap()
}

fn has_given_bars(results: &Results) -> bool {
    results.steel.iter().any(|zone| !zone.designed)
}

fn with_its_bars(floor: &Floor, results: &Results) -> Floor {
    let mut floor = floor.clone();
    for zone in results.steel.iter().filter(|zone| zone.designed) {
        let mut layers = Layers::default();
        let face = if zone.face == "top" { &mut layers.top } else { &mut layers.bottom };
        face[usize::from(zone.direction == "y")] =
            Some(Bars::new(zone.bar_mm / 1e3, zone.spacing_m));
        let mut given = SteelZone::new(&zone.name, zone.outline_m.clone(), layers);
        given.tier = zone.tier;
        floor.reinforcement.zones.push(given);
    }
    floor
}

fn mirrored(floor: &mut Floor) {
    let flip = |at: &mut Point| at.x = -at.x;
    let flip_ring = |ring: &mut Vec<Point>| {
        ring.iter_mut().for_each(flip);
        ring.reverse();
    };
    flip_ring(&mut floor.slab.outline);
    floor.slab.openings.iter_mut().for_each(|opening| flip_ring(&mut opening.outline));
    floor.slab.zones.iter_mut().for_each(|zone| flip_ring(&mut zone.outline));
    floor.reinforcement.zones.iter_mut().for_each(|zone| flip_ring(&mut zone.outline));
    floor.columns.iter_mut().for_each(|column| flip(&mut column.at));
    floor.walls.iter_mut().flat_map(|wall| [&mut wall.from, &mut wall.to]).for_each(flip);
    floor.beams.iter_mut().flat_map(|beam| [&mut beam.from, &mut beam.to]).for_each(flip);
    for load in floor.load_cases.iter_mut().flat_map(|case| &mut case.loads) {
        if let Load::Point { at, .. } = load {
            flip(at);
        }
    }
}

/// A column, an edge or the opening, by the seed.
fn nudged(floor: &mut Floor, seed: u32) {
    let step = Point::from_angle(f64::from(seed)) * 0.01;
    let column = seed as usize / 3 % floor.columns.len();
    match seed % 3 {
        0 => floor.columns[column].at += step,
        1 => floor.slab.outline.iter_mut().rev().take(2).for_each(|corner| *corner += step),
        _ => floor.slab.openings[0].outline.iter_mut().for_each(|corner| *corner += step),
    }
}

fn heavier(floor: &mut Floor) {
    floor.concrete.unit_weight *= 1.1;
    for load in floor.load_cases.iter_mut().flat_map(|case| &mut case.loads) {
        if let Load::Area(size) | Load::Point { force: size, .. } = load {
            *size *= 1.1;
        }
    }
}

/// Nothing is missing, nothing is absurd, and designed bars meet the rules that more bars can meet.
fn is_sound(floor: &Floor, results: &Results) -> bool {
    let columns = floor.columns.iter().map(|column| &column.name);
    let walls = floor.walls.iter().map(|wall| &wall.name);
    let mut items = columns.chain(walls).chain(results.panels.iter().map(|panel| &panel.name));
    let is_listed = items.all(|name| results.coverage.iter().any(|entry| entry.item == *name));
    let is_made = results.coverage.iter().all(|entry| entry.status != Status::NotMade);
    let checks = results.checks.iter().map(|check| check.utilisation);
    let mut shares = checks
        .chain(results.punching().map(|(_, found)| found.utilisation))
        .chain([governing(results, has_given_bars(results)).0]);
    let is_of_bars = |check: &&SlabCheck| {
        check.topic == Topic::Detailing || ["bending", "least_steel"].contains(&check.rule)
    };
    let has_its_bars = has_given_bars(results)
        || results.checks.iter().filter(is_of_bars).all(|check| check.passed);
    is_listed && is_made && has_its_bars && shares.all(|share| (0.0..100.0).contains(&share))
}

fn effects(seed: u32) -> Vec<Effect> {
    let floor = Source::parse("floor.yaml", &irregular_floor(seed)).unwrap().floor().unwrap();
    let plain = run(&floor);
    let is_given = has_given_bars(&plain);
    let (before, check) = governing(&plain, is_given);
    let moves = |property, allowed, change: &dyn Fn(&mut Floor)| {
        let (after, other) = governing(&changed(&floor, change), is_given);
        let detail = format!("{check} {before:.3}, then {other} {after:.3}");
        let size = (after / before - 1.0).abs();
        // One bar size is a step of a third or more in steel, which punching feels.
        let with_same_bars = (size > allowed && !is_given).then(|| {
            let (after, _) = governing(&changed(&with_its_bars(&floor, &plain), change), false);
            (after / before - 1.0).abs()
        });
        Effect { property, size, allowed, with_same_bars, detail }
    };
    let halved = |floor: &mut Floor| floor.analysis.spacing = Some(plain.mesh.spacing_m / 2.0);
    let unsound = f64::from(!is_sound(&floor, &plain));
    let mut effects = vec![
        moves("halve the spacing", 0.05, &halved),
        moves("grillage to plate", 0.2, &|floor| floor.analysis.method = Method::Plate),
        moves("move by 1 cm", 0.05, &|floor| nudged(floor, seed)),
        moves("turn and shift", 0.05, &|floor| {
            *floor = floor.moved(Point::new(700.0, -90.0), f64::from(seed))
        }),
        moves("mirror", 0.05, &mirrored),
        Effect {
            property: "be sound",
            size: unsound,
            allowed: 0.0,
            with_same_bars: None,
            detail: format!("{:?}", plain.failures),
        },
    ];
    if seed % 2 == 1 {
        let index = seed as usize / 2 % floor.columns.len();
        let punching = |results: &Results| {
            results.columns[index].punching.as_ref().unwrap().concrete_utilisation
        };
        let improves = |property, results: Results| Effect {
            property,
            size: (1.0 - punching(&results) / punching(&plain)).max(0.0),
            allowed: 0.0,
            with_same_bars: None,
            detail: floor.columns[index].name.clone(),
        };
        let around =
            |turn: u32| floor.columns[index].at + Point::from_angle(f64::from(seed + turn)) * 0.55;
        let is_on_slab = |&at: &Point| {
            plane::contains(&floor.slab.outline, at)
                && !floor.slab.openings.iter().any(|opening| plane::contains(&opening.outline, at))
        };
        let beside = (0..44).map(around).find(is_on_slab).unwrap();
        let sleeve = Opening::new("sleeve", plane::rectangle(beside, Point::splat(0.15)));
        effects.push(improves(
            "add a sleeve",
            changed(&floor, |floor| floor.slab.openings.push(sleeve)),
        ));
        effects.push(improves("raise every load", changed(&floor, heavier)));
    }
    effects
}

#[test]
fn irregular_floors_keep_their_properties() {
    let seeds: Vec<u32> = match ["FLATSLAB_SEEDS", "FLATSLAB_FLOORS"].map(std::env::var) {
        [Ok(seeds), _] => seeds.split(',').map(|seed| seed.parse().unwrap()).collect(),
        [_, Ok(count)] => (0..count.parse().unwrap()).collect(),
        _ => SEEDS_IN_CI.to_vec(),
    };
    let half = |first: u32| {
        let seeds = seeds.clone();
        move || {
            seeds
                .into_iter()
                .filter(|seed| seed / 3 % 2 == first)
                .map(|seed| (seed, effects(seed)))
                .collect::<Vec<_>>()
        }
    };
    let floors = std::thread::scope(|scope| {
        [0, 1].map(|first| scope.spawn(half(first))).map(|thread| thread.join().unwrap())
    });

    let mut sizes = BTreeMap::<&str, Vec<(f64, bool)>>::new();
    let mut broken = Vec::new();
    for (seed, effects) in floors.into_iter().flatten() {
        for Effect { property, size, allowed, with_same_bars, detail } in effects {
            sizes.entry(property).or_default().push((size, size <= allowed));
            if let Some(held) = with_same_bars {
                println!(
                    "seed {seed}, {property}: {:.1} %, and {:.1} % with the same bars",
                    100.0 * size,
                    100.0 * held
                );
            }
            if with_same_bars.unwrap_or(size) > allowed {
                broken.push(format!("seed {seed}, {property}: {:.1} %, {detail}", 100.0 * size));
            }
        }
    }
    for (property, mut all) in sizes {
        all.sort_by(|a, b| a.0.total_cmp(&b.0));
        let [median, worst] = [all.len() / 2, all.len() - 1].map(|rank| 100.0 * all[rank].0);
        let holding = all.iter().filter(|(_, holds)| *holds).count();
        println!("| {property} | {holding} of {} | {median:.2} % | {worst:.1} % |", all.len());
    }
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}

/// The hole takes 0.15 % of the column's load away with it, and must bring no other gain.
#[test]
fn a_sleeve_that_notches_the_edge_does_not_pass_for_the_edge() {
    let sleeve = effects(779).into_iter().find(|effect| effect.property == "add a sleeve").unwrap();
    assert!(sleeve.size < 0.002, "{}", sleeve.size);
}

/// `FLATSLAB_SEED=7` prints that floor's model.
#[test]
fn a_seed_always_draws_the_same_floor() {
    let seed = std::env::var("FLATSLAB_SEED").map_or(0, |seed| seed.parse().unwrap());
    println!("{}", irregular_floor(seed));
    assert_eq!(irregular_floor(seed), irregular_floor(seed));
    assert_ne!(irregular_floor(seed), irregular_floor(seed + 256));
}
