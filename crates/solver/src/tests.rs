use crate::*;

const SIDE: u32 = 12;
const COUPLING: [Triple; 3] = [[2.0, 0.5, 0.1], [0.5, 3.0, -0.4], [0.1, -0.4, 1.0]];

fn lattice() -> Vec<[u32; 2]> {
    let across = (0..SIDE * SIDE).filter(|n| n % SIDE > 0).map(|n| [n - 1, n]);
    across.chain((SIDE..SIDE * SIDE).map(|n| [n, n - SIDE])).collect()
}

/// The blocks of a lattice of springs, grounded at node 0.
fn blocks() -> Vec<(u32, u32, [Triple; 3])> {
    let opposite = COUPLING.map(|column| column.map(|entry| -entry));
    let spring =
        |[a, b]: [u32; 2]| [(a, a, COUPLING), (b, b, COUPLING), (a, b, opposite), (b, a, opposite)];
    lattice().into_iter().flat_map(spring).chain([(0, 0, COUPLING)]).collect()
}

#[test]
fn recovers_a_known_solution_whatever_the_batch() {
    let points: Vec<Point> =
        (0..SIDE * SIDE).map(|n| [n % SIDE, n / SIDE].map(f64::from)).collect();
    let pattern = Pattern::new(&points, &lattice()).unwrap();
    assert_eq!((pattern.halves.len(), pattern.separator.len()), (2, SIDE as usize));
    let known: Vec<Triple> =
        (0..SIDE * SIDE).map(f64::from).map(|n| [n.sin(), n.cos(), 0.01 * n]).collect();
    let mut load = vec![[0.0; 3]; known.len()];
    for (row, column, block) in blocks() {
        for (i, j) in (0..9).map(|k| (k / 3, k % 3)) {
            load[row as usize][i] += block[j][i] * known[column as usize][j];
        }
    }
    let assembly = |matrix: &mut Matrix| {
        blocks().iter().for_each(|(row, column, block)| matrix.add(*row, *column, block))
    };
    let factor = pattern.factor(&assembly).unwrap();
    let error = |found: &[Triple]| {
        let pairs = found.as_flattened().iter().zip(known.as_flattened());
        pairs.map(|(a, b)| (a - b).abs()).fold(0.0, f64::max)
    };
    let rounded = pattern.factor(&assembly).unwrap().rounded();
    let half_by_half = pattern.rounded_factor(&assembly).unwrap();
    for (factor, tolerance) in [(factor, 1e-10), (rounded, 1e-3), (half_by_half, 1e-3)] {
        let mut sides = vec![load.clone(); 25];
        factor.solve(&mut sides.iter_mut().map(Vec::as_mut_slice).collect::<Vec<_>>());
        assert!(error(&sides[0]) < tolerance);
        assert_eq!(sides[0], sides[24]);
        let mut alone = load.clone();
        factor.solve_alone(&mut alone);
        assert!(error(&alone) < tolerance);
    }
}

#[test]
fn the_triplets_hold_each_entry_once() {
    let points: Vec<Point> =
        (0..SIDE * SIDE).map(|n| [n % SIDE, n / SIDE].map(f64::from)).collect();
    let pattern = Pattern::new(&points, &lattice()).unwrap();
    let triplets = pattern.triplets(&|matrix| {
        blocks().iter().for_each(|(row, column, block)| matrix.add(*row, *column, block))
    });
    // Six of a node's own nine entries lie in the lower triangle, and all nine of a link's.
    assert_eq!(triplets.len(), 6 * points.len() + 9 * lattice().len());
    assert!(triplets.contains(&(4, 0, -COUPLING[0][1])));
}

#[test]
fn a_singular_matrix_is_an_error() {
    let pattern = Pattern::new(&[[0.0, 0.0], [1.0, 0.0]], &[[0, 1]]).unwrap();
    assert!(matches!(pattern.factor(&|_| ()), Err(Error::NotPositive { .. })));
}

#[test]
fn anderson_solves_a_linear_problem_in_as_many_steps_as_it_has_unknowns() {
    // Like GMRES (Walker and Ni, 2011). The plain iteration would still be 75 % short.
    let stiffness = [0.05, 0.3, 0.6, 1.0];
    let mut x = [0.0; 4];
    let mut anderson = Anderson::default();
    for _ in 0..5 {
        let residual: [f64; 4] = std::array::from_fn(|k| 1.0 - stiffness[k] * x[k]);
        anderson.step(&mut x, &residual, &residual);
    }
    assert!(x.iter().zip(stiffness).all(|(x, k)| (x * k - 1.0).abs() < 1e-4), "{x:?}");
}
