//! Spans are read off each drawing, by the rules in the manual's page on the method.

use base::{Point, Stress, plane};
use model::{Column, Floor, Opening, Shape, Wall};

use crate::{PanelKind, SupportLayout};

type Xy = (f64, f64);

fn floor(outline: &[Xy], columns: &[Xy], walls: &[[Xy; 2]]) -> Floor {
    let outline = outline.iter().map(|&corner| corner.into()).collect();
    let mut floor = Floor::new(outline, 0.2, Stress::from_mpa(30.0));
    floor.columns.extend(columns.iter().map(|&at| Column::new("P", at.into(), Shape::Circle(0.4))));
    floor.walls.extend(walls.iter().map(|&[from, to]| Wall::new("W", from.into(), to.into(), 0.2)));
    floor
}

fn rectangle(x: f64, y: f64) -> [Xy; 4] {
    [(0.0, 0.0), (x, 0.0), (x, y), (0.0, y)]
}

fn grid(xs: &[f64], ys: &[f64]) -> Vec<Xy> {
    ys.iter().flat_map(|&y| xs.iter().map(move |&x| (x, y))).collect()
}

fn walls_around(ring: [Xy; 4]) -> [[Xy; 2]; 4] {
    [0, 1, 2, 3].map(|corner| [ring[corner], ring[(corner + 1) % 4]])
}

fn span_at(floor: &Floor, at: Xy) -> f64 {
    let panels = SupportLayout::of(floor).panels(floor, &[at.into()]);
    panels.iter().map(|panel| panel.samples[0].span).fold(f64::INFINITY, f64::min)
}

#[track_caller]
fn assert_span(floor: &Floor, at: Xy, expected: f64) {
    let span = span_at(floor, at);
    assert!((span / expected - 1.0).abs() < 0.01, "{span} is not {expected}");
}

/// How many bays and cantilevers there are. Every point off the walls must be in one.
fn panel_counts(floor: &Floor) -> [usize; 2] {
    let steps: Vec<f64> = (0..=80).map(|step| f64::from(step) / 4.0).collect();
    let lattice = grid(&steps, &steps).into_iter().map(Point::from);
    let points: Vec<Point> = lattice.filter(|&at| floor.slab.covers(at, 1e-9)).collect();
    let panels = SupportLayout::of(floor).panels(floor, &points);
    let mut is_placed = vec![false; points.len()];
    panels
        .iter()
        .flat_map(|panel| &panel.samples)
        .for_each(|sample| is_placed[sample.index] = true);
    for (at, is_placed) in points.into_iter().zip(is_placed) {
        assert!(
            is_placed || floor.walls.iter().any(|wall| plane::covers(&wall.outline(), at, 0.15)),
            "{at}"
        );
    }
    [PanelKind::Bay, PanelKind::Cantilever]
        .map(|kind| panels.iter().filter(|panel| panel.kind == kind).count())
}

#[test]
fn a_bay_has_its_shorter_span_and_a_cantilever_twice_its_length() {
    let floor = floor(&rectangle(15.0, 6.5), &grid(&[0.0, 8.0, 13.0], &[0.0, 6.0]), &[]);
    assert_span(&floor, (4.0, 3.0), 6.0);
    assert_span(&floor, (10.0, 3.0), 5.0);
    assert_span(&floor, (15.0, 3.0), 4.0);
    assert_eq!(panel_counts(&floor)[0], 2);
}

#[test]
fn a_notch_is_no_panel() {
    let outline = [(0.0, 0.0), (12.0, 0.0), (12.0, 6.0), (6.0, 6.0), (6.0, 12.0), (0.0, 12.0)];
    let columns = [&outline[..], &[(6.0, 0.0), (0.0, 6.0)]].concat();
    assert_eq!(panel_counts(&floor(&outline, &columns, &[])), [3, 0]);
}

#[test]
fn columns_off_their_lines_still_make_four_bays_in_two_rows() {
    let columns = [
        (0.3, 0.2),
        (6.2, 0.5),
        (12.6, 0.3),
        (0.4, 6.8),
        (6.9, 6.3),
        (12.8, 6.6),
        (0.2, 12.7),
        (6.4, 12.5),
        (12.7, 12.8),
    ];
    let floor = floor(&rectangle(13.0, 13.0), &columns, &[]);
    assert_eq!(panel_counts(&floor), [4, 0]);
    let layout = SupportLayout::of(&floor);
    let bays = layout.pattern_bays();
    let place = |at: Xy| bays.places[bays.at(at.into())].into_array();
    assert_eq!(
        [(3.0, 3.0), (10.0, 3.0), (3.0, 10.0), (10.0, 10.0)].map(place),
        [[0, 0], [1, 0], [0, 1], [1, 1]]
    );
    assert!((5.6..6.6).contains(&span_at(&floor, (3.0, 3.0))));
}

#[test]
fn a_slab_spans_between_facing_walls_however_narrow_it_is() {
    for width in [2.0, 4.0] {
        let outline = rectangle(6.0, width);
        let [south, east, north, west] = walls_around(outline);
        assert_span(&floor(&outline, &[], &[east, west]), (3.0, 1.0), 6.0);
        assert_span(&floor(&outline, &[], &[south, east, north, west]), (3.0, width / 2.0), width);
        assert_span(&floor(&outline, &[], &[south]), (3.0, width), 2.0 * width);
    }
}

#[test]
fn a_slab_spans_between_rows_of_close_supports_and_not_along_them() {
    let xs = [0.0, 2.4, 4.8, 7.2];
    assert_span(&floor(&rectangle(7.2, 7.0), &grid(&xs, &[0.0, 7.0]), &[]), (3.6, 3.5), 7.0);
    let blades: Vec<[Xy; 2]> =
        grid(&xs, &[0.0, 8.2]).into_iter().map(|(x, y)| [(x, y), (x, y + 1.2)]).collect();
    assert_span(&floor(&rectangle(7.2, 9.4), &[], &blades), (3.6, 4.7), 7.0);
}

#[test]
fn a_gallery_round_an_atrium_is_a_cantilever_and_a_hatch_changes_nothing() {
    let outline = rectangle(14.0, 14.0);
    let with_hole = |side: f64| {
        let mut floor = floor(&outline, &[], &walls_around(outline));
        floor
            .slab
            .openings
            .push(Opening::new("hole", plane::rectangle(Point::splat(7.0), Point::splat(side))));
        floor
    };
    assert_span(&with_hole(8.0), (7.0, 3.0), 6.0);
    assert_eq!(panel_counts(&with_hole(8.0)), [0, 4]);
    assert_span(&with_hole(1.0), (7.0, 6.5), 14.0);
}

#[test]
fn a_balcony_that_ends_at_a_column_is_one_cantilever() {
    let outline = [(0.0, 0.0), (16.0, 0.0), (16.0, 6.0), (8.25, 6.0), (8.25, 8.0), (0.0, 8.0)];
    let floor = floor(&outline, &grid(&[0.0, 8.0, 16.0], &[0.0, 6.0]), &[]);
    assert_eq!(panel_counts(&floor), [2, 1]);
    assert_span(&floor, (8.2, 8.0), 4.0);
}

#[test]
fn nothing_spans_across_a_joint() {
    let mut floor = floor(&rectangle(15.0, 6.0), &grid(&[0.0, 5.5, 10.0, 15.0], &[0.0, 6.0]), &[]);
    floor
        .slab
        .openings
        .push(Opening::new("joint", plane::rectangle(Point::new(8.0, 3.0), Point::new(0.02, 7.0))));
    assert_span(&floor, (7.9, 3.0), 2.0 * 2.49);
}

#[test]
fn no_span_jumps_as_an_overhang_grows_or_a_column_moves() {
    let columns = grid(&[0.0, 8.0, 16.0], &[0.0, 6.0, 12.0]);
    let with_overhang = |length: f64| {
        span_at(&floor(&rectangle(16.0 + length, 12.0), &columns, &[]), (16.0 + length, 3.0))
    };
    let with_shift = |shift: f64| {
        let mut moved = columns.clone();
        moved[4] = (8.0 + shift, 6.0 + shift);
        span_at(&floor(&rectangle(16.0, 12.0), &moved, &[]), (3.0, 2.0))
    };
    for step in 0..300 {
        let at = f64::from(step) / 100.0;
        assert!((with_overhang(at + 0.01) / with_overhang(at) - 1.0).abs() < 0.02, "{at}");
        assert!((with_shift(at + 0.01) / with_shift(at) - 1.0).abs() < 0.02, "{at}");
    }
}

#[test]
fn a_column_strip_is_a_quarter_of_the_span_wide_and_no_strip_is_long_across() {
    let regular = floor(&rectangle(16.0, 14.0), &grid(&[0.0, 8.0, 16.0], &[0.0, 7.0, 14.0]), &[]);
    let layout = SupportLayout::of(&regular);
    let strips = layout.design_strips(&regular);
    let around = &strips.list[strips.around(Point::new(8.5, 7.5)).x];
    let windows: Vec<[f64; 2]> = around.iter().map(|strip| strip.window).collect();
    assert_eq!(windows, [[3.5, 5.25], [5.25, 6.125], [6.125, 7.875], [7.875, 8.75], [8.75, 10.5]]);

    let outline = rectangle(60.0, 5.0);
    let [south, _, north, _] = walls_around(outline);
    let long = floor(&outline, &[], &[south, north]);
    let layout = SupportLayout::of(&long);
    assert!(
        layout
            .design_strips(&long)
            .list
            .iter()
            .all(|strip| strip.window[1] - strip.window[0] < 1.6)
    );
}
