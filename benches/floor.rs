//! The main job on the 32 x 21 m office floor, from its file to its results.

use criterion::{Criterion, criterion_group, criterion_main};
use model::{Setting, Source};

const FLOOR: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/models/office.yaml");

fn whole_design(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("office floor");
    group.sample_size(10);
    for method in ["grillage", "plate", "frames"] {
        group.bench_function(method, |bencher| {
            bencher.iter(|| {
                let source = Source::open(FLOOR).expect("the file is there");
                let setting = Setting::new("analysis.method", method);
                let source = source.with(&[setting]).expect("the key exists");
                let floor = source.floor().expect("the model is valid");
                design::analyze(&floor, &design::Options::default()).expect("it solves")
            });
        });
    }
}

criterion_group!(benches, whole_design);
criterion_main!(benches);
