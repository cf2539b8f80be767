//! Prints the seconds that faer's own ordering, factorisation and solve take on the grillage that
//! `speed.py` times.

use std::time::{Duration, Instant};

use analysis::Structure;
use design::Stress;
use faer::linalg::solvers::Solve;
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Mat, Side};
use model::{Setting, Source};
use sprs::{CsMatI, TriMatI};

const FLOOR: &str =
    concat!(env!("CARGO_MANIFEST_DIR"), "/tests/reference/floors/grid-point-columns.yaml");

fn main() {
    let source = Source::open(FLOOR).expect("the file is there");
    let source = source.with(&[Setting::new("analysis.spacing", 0.125)]).expect("the key exists");
    let floor = source.floor().expect("the floor is valid");
    let structure = Structure::new(&floor, Stress::from_mpa(26_072.0)).expect("it meshes");
    println!("{}", time_to_solve(&lower_triangle(&structure)).as_secs_f64());
}

fn lower_triangle(structure: &Structure) -> CsMatI<f64, u32> {
    let size = 3 * structure.nodes().len();
    let mut entries = TriMatI::new((size, size));
    for (row, column, value) in structure.stiffness_triplets() {
        entries.add_triplet(row, column, value);
    }
    entries.to_csc()
}

fn time_to_solve(matrix: &CsMatI<f64, u32>) -> Duration {
    let size = matrix.rows();
    let starts = matrix.proper_indptr();
    let pattern = SymbolicSparseColMatRef::new_checked(size, size, &starts, None, matrix.indices());
    let mut side = Mat::<f64>::ones(size, 1);
    let start = Instant::now();
    let factor = SparseColMatRef::new(pattern, matrix.data()).sp_cholesky(Side::Lower);
    factor.expect("it factors").solve_in_place(&mut side);
    std::hint::black_box(&side);
    start.elapsed()
}
