//! Prints the seconds that faer's own ordering, factorisation and solve take on the grillage that
//! `speed.py` times.

use design::Stress;
use model::{Setting, Source};

fn main() {
    let path =
        concat!(env!("CARGO_MANIFEST_DIR"), "/tests/reference/floors/grid-point-columns.yaml");
    let source = Source::open(path)
        .and_then(|source| source.with(&[Setting::new("analysis.spacing", 0.125)]));
    let floor = source.and_then(|source| source.floor()).expect("the floor is valid");
    let structure =
        analysis::Structure::new(&floor, Stress::from_mpa(26_072.0)).expect("it meshes");
    println!("{}", structure.time_in_plain_faer().expect("it factors").as_secs_f64());
}
