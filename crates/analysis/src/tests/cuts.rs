//! Forces across cuts, and what passes a joint. Every expected value is from statics.

use base::{Point, plane};
use model::{Beam, Load, Method};

use super::{Loaded, METHODS, assert_near, read};

const UNIFORM: &[Load] = &[Load::Area(10.0)];
const EXACT: f64 = 1e-3;

/// A 6 m span, 4 m wide.
const SPAN: &str = "
    concrete: {fck: 30, poisson: 0}
    slab: {outline: [[0, 0], [6, 0], [6, 4], [0, 4]], thickness: 0.2}
    walls: [{from: [0, 0], to: [0, 4], thickness: 0.2}, {from: [6, 0], to: [6, 4], thickness: 0.2}]
";

const BAYS: &str = "
    concrete: {fck: 30}
    slab:
      outline: [[0, 0], [11, 0], [12, 10], [0, 10]]
      thickness: 0.2
      openings: [{outline: [[5.5, 3.5], [5.7, 3.5], [5.7, 3.7], [5.5, 3.7]]}]
    column_grid: {x: [0.2, 5, 10.5], y: [0.2, 4, 9.8], size: 0.4}
";

#[test]
fn a_simple_span_has_the_moment_and_shear_of_a_beam() {
    for method in METHODS {
        let span = Loaded::new(&read(SPAN, method, 0.5), UNIFORM);
        for x in [0.1, 1.37, 3.0] {
            let found = span.across(&[(x, 0.0), (x, 4.0)]).slab;
            assert_near(found.moment, 40.0 * x * (6.0 - x) / 2.0, EXACT);
            assert!((found.shear - 40.0 * (3.0 - x)).abs() < 0.01, "{found:?}");
            let reversed = span.across(&[(x, 5.0), (x, -1.0)]).slab;
            assert_near(reversed.moment, found.moment, EXACT);
            assert!((reversed.shear + found.shear).abs() < 0.01);
        }
    }
}

#[test]
fn a_cut_that_ends_inside_the_slab_takes_its_share() {
    for method in METHODS {
        let span = Loaded::new(&read(SPAN, method, 0.4), UNIFORM);
        for (x, from, to) in [(1.37, 1.13, 2.31), (0.28, 0.9, 1.83), (2.0, 0.0, 1.0)] {
            let found = span.across(&[(x, from), (x, to)]).slab;
            assert_near(found.shear, (to - from) * 10.0 * (3.0 - x), 0.05);
            if x > 1.0 {
                assert_near(found.moment, (to - from) * 5.0 * x * (6.0 - x), 0.03);
            }
        }
        // On a skew line, the shear of its width at its middle.
        assert_near(span.across(&[(0.8, 1.1), (1.9, 2.6)]).slab.shear, 1.5 * 16.5, 0.03);
    }
}

#[test]
fn a_skew_cut_across_a_cantilever_carries_what_lies_beyond() {
    let cantilever = "
        concrete: {fck: 30}
        slab: {outline: [[0, 0], [4, 0.7], [4, 2.6], [0, 3]], thickness: 0.2}
        walls: [{from: [0, 0], to: [0, 3], thickness: 0.2, connection: fixed}]
    ";
    let from = Point::new(1.0, 0.175);
    let to = Point::new(2.2, 2.78);
    let beyond = [from, Point::new(4.0, 0.7), Point::new(4.0, 2.6), to];
    // One point load on each side of the cut, both within an element of it.
    let at = from.midpoint(to) + Point::new(0.05, 0.0);
    let point = |at| Load::Point { force: 7.0, at, size: None };
    let loads = [Load::Area(10.0), point(at), point(at - Point::new(0.1, 0.0))];
    for method in METHODS {
        let loaded = Loaded::new(&read(cantilever, method, 0.5), &loads);
        let cut = loaded.structure.cut(&[from, to]);
        let (area, moment) = plane::area_and_moment(&beyond, cut.centre());
        let couple = 10.0 * moment + 7.0 * (at - cut.centre());
        let along = (to - from).normalize();
        let found = loaded.forces(&cut).slab;
        assert_near(found.shear, 10.0 * area + 7.0, EXACT);
        assert_near(found.moment, couple.dot(along.perp()), EXACT);
        assert_near(found.torsion, couple.dot(along), EXACT);
    }
}

#[test]
fn a_ring_round_a_column_carries_its_forces_less_the_load_inside() {
    let centre = Point::new(5.0, 4.0);
    for method in METHODS {
        let bays = Loaded::new(&read(BAYS, method, 0.5), UNIFORM);
        let column = bays.solution.reactions.column(4);
        // At the face, within the footprint, and through the sleeve.
        for (side, hole) in [(0.4, 0.0), (0.2, 0.0), (1.2, 0.02)] {
            let mut ring = plane::rectangle(centre, Point::splat(side));
            ring.push(ring[0]);
            let cut = bays.structure.cut(&ring);
            let found = bays.forces(&cut).slab;
            let arm = centre - cut.centre();
            assert_near(found.shear, column.n - 10.0 * (side * side - hole), 1e-5);
            let inside = 10.0 * hole * Point::new(0.55, -0.4) + found.shear * arm;
            assert_near(found.my, column.my + inside.x, EXACT);
            assert_near(found.mx, column.mx - inside.y, EXACT);
        }
        let empty = bays.across(&[(1.0, 5.0), (3.3, 5.4), (2.0, 8.0), (1.0, 5.0)]);
        assert_near(empty.slab.shear, -10.0 * 3.25, EXACT);
    }
}

#[test]
fn a_beam_is_reported_apart_from_the_slab() {
    for method in METHODS {
        let mut floor = read(SPAN, method, 0.5);
        floor.beams.push(Beam::new("V", Point::new(0.0, 1.8), Point::new(6.0, 2.2), 0.3, 0.8));
        let found = Loaded::new(&floor, UNIFORM).across(&[(2.1, 0.0), (2.1, 4.0)]);
        assert_near(found.total().moment, 20.0 * 2.1 * 3.9, EXACT);
        assert!(found.beams.moment > 3.0 * found.slab.moment && found.slab.moment > 0.0);
    }
}

#[test]
fn a_load_with_a_size_and_moments_converges() {
    let at = Point::new(3.0, 2.0);
    let size = Some(Point::splat(0.6));
    let loads =
        [Load::Point { force: 100.0, at, size }, Load::Moment { mx: 0.0, my: 30.0, at, size }];
    for method in METHODS {
        let [coarse, fine] =
            [0.2, 0.1].map(|spacing| Loaded::new(&read(SPAN, method, spacing), &loads));
        // The east wall takes P/2 + M/L, and the moment under the load is P (L/4 - a/8).
        assert_near(fine.structure.wall_force(1, &fine.solution.reactions), 55.0, EXACT);
        assert_near(fine.across(&[(3.0, 0.0), (3.0, 4.0)]).slab.moment, 142.5, EXACT);
        let under = |loaded: &Loaded| loaded.across(&[(3.0, 1.7), (3.0, 2.3)]).slab.moment;
        assert_near(under(&coarse), under(&fine), 0.05);
    }
}

/// Two slabs with a joint from (`south`, 0) to (`north`, 6), each on four columns.
fn jointed(south: f64, north: f64, width: f64, method: Method) -> model::Floor {
    let [south_east, north_east] = [south, north].map(|x| x + width);
    let [west_column, east_column] = [south.min(north) - 0.2, south_east.max(north_east) + 0.2];
    let yaml = format!(
        "
        concrete: {{fck: 30}}
        slab:
          outlines:
            - [[0, 0], [{south}, 0], [{north}, 6], [0, 6]]
            - [[{south_east}, 0], [14, 0], [14, 6], [{north_east}, 6]]
          thickness: 0.24
        column_grid: {{x: [0.2, {west_column}, {east_column}, 13.8], y: [0.2, 5.8], size: 0.4}}
        beams: [{{from: [0, 3], to: [14, 3], size: [0.2, 0.5]}}]
        "
    );
    read(&yaml, method, 0.45)
}

#[test]
fn nothing_passes_a_joint() {
    for (south, north, width) in
        [(7.0, 7.0, 0.02), (7.0, 7.0, 0.001), (6.0, 8.3, 0.002), (7.0, 7.1, 0.02)]
    {
        let west = [(0.0, 0.0), (south, 0.0), (north, 6.0), (0.0, 6.0)].map(Point::from);
        for method in METHODS {
            let floor = jointed(south, north, width, method);
            let loaded =
                Loaded::new(&floor, &[Load::Patch { pressure: 10.0, over: west.to_vec() }]);
            for east in [2, 3, 6, 7] {
                let forces = loaded.solution.reactions.column(east);
                assert!(
                    forces.n.abs() + forces.my.abs() < 1e-3,
                    "{method:?} {south} {width}: {forces:?}"
                );
            }
            // A cut that ends at the joint takes nothing from the slab beyond it.
            let both = Loaded::new(&floor, UNIFORM);
            let line = [(0.0, 1.5), (south + (north - south) / 4.0, 1.5)];
            assert_near(
                both.across(&line).total().moment,
                loaded.across(&line).total().moment,
                EXACT,
            );
        }
    }
}

#[test]
fn a_column_under_a_joint_passes_no_bending() {
    let shared = "
        concrete: {fck: 30}
        slab:
          outlines: [[[0, 0], [5.99, 0], [5.99, 6], [0, 6]], [[6.01, 0], [12, 0], [12, 6], [6.01, 6]]]
          thickness: 0.24
        columns:
          - {at: [6, 0.25], size: 0.5}
          - {at: [6, 5.75], size: 0.5}
        walls: [{from: [0, 0], to: [0, 6], thickness: 0.2}, {from: [12, 0], to: [12, 6], thickness: 0.2}]
    ";
    let over = plane::rectangle(Point::new(3.0, 3.0), Point::splat(6.0));
    for method in METHODS {
        let loaded = Loaded::new(
            &read(shared, method, 0.4),
            &[Load::Patch { pressure: 10.0, over: over.clone() }],
        );
        let reactions = &loaded.solution.reactions;
        assert!(loaded.structure.wall_force(1, reactions).abs() < 1e-6);
        let mut slabs = loaded.structure.column_from_slabs(0, reactions);
        slabs.sort_by(|a, b| a.0.x.total_cmp(&b.0.x));
        assert_near(slabs[0].1.n, reactions.column(0).n, 1e-9);
        assert!(slabs[1].1.n.abs() < 1e-6 && slabs[1].0.x > 6.0);
    }
}
