//! Concentrated loads, gathered by the place where they bear.

use analysis::{ColumnForces, Layout, Region};
use base::{Point, plane};
use model::{Floor, Load};

use super::beams::share_past_the_slab;
use super::column_groups::{Reach, groups_within};

/// The side of the area that a load with no `size` is taken to bear on.
const DEFAULT_SIDE: f64 = 0.1;

fn bearing_area(at: Point, size: Option<Point>) -> Vec<Point> {
    plane::rectangle(at, size.unwrap_or(Point::splat(DEFAULT_SIDE)))
}

/// One force, or one pair of moments, that a load case applies to the slab.
#[derive(Debug, Clone)]
pub(crate) struct ConcentratedLoad {
    pub case: usize,
    /// Its place in the case's list, from one.
    number: usize,
    at: Point,
    size: Option<Point>,
    pub forces: ColumnForces,
}

impl ConcentratedLoad {
    pub fn outline(&self) -> Vec<Point> {
        bearing_area(self.at, self.size)
    }
}

pub(crate) fn concentrated_loads(floor: &Floor) -> impl Iterator<Item = ConcentratedLoad> {
    floor.load_cases.iter().enumerate().flat_map(|(case, load_case)| {
        load_case.loads.iter().zip(1..).filter_map(move |(load, number)| {
            let placed = |at, size, forces| ConcentratedLoad { case, number, at, size, forces };
            if let Load::Point { force, at, size } = *load {
                Some(placed(at, size, ColumnForces { n: force, mx: 0.0, my: 0.0 }))
            } else if let Load::Moment { mx, my, at, size } = *load {
                Some(placed(at, size, ColumnForces { n: 0.0, mx, my }))
            } else {
                None
            }
        })
    })
}

/// The part of a loaded area that lies over a member.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Overlap {
    pub share: f64,
    pub centre: Point,
}

impl Overlap {
    pub fn of(loaded: &[Point], member: &[Point]) -> Option<Self> {
        let (low, high) = plane::bounds(loaded.iter().copied());
        let (start, end) = plane::bounds(member.iter().copied());
        if (start - high).max(low - end).max_element() >= 0.0 {
            return None;
        }
        let common = Region::of_ring(loaded).within(member);
        let area = common.area();
        let share = (area / plane::area(loaded).abs()).min(1.0);
        (share > 1e-4).then(|| Self { share, centre: common.first_moment() / area })
    }
}

/// How a load is shared between the slab and the members under it.
#[derive(Debug, Clone)]
pub(crate) struct Bearing {
    /// The share that can punch the slab.
    pub on_slab: f64,
    /// The columns, walls and deep beams that take the rest.
    pub members: Vec<String>,
}

impl Bearing {
    /// Whether members take all of it.
    pub fn is_direct(&self) -> bool {
        self.on_slab < 1e-3
    }
}

/// Loads at one place, such as a machine's weight and its charge, which punch together.
#[derive(Debug, Clone)]
pub(crate) struct LoadedArea {
    /// The first load's case and its number there, as `machine:1`.
    pub name: String,
    pub at: Point,
    /// The smallest that any of its loads gives.
    pub size: Option<Point>,
    pub loads: Vec<ConcentratedLoad>,
}

impl LoadedArea {
    pub fn outline(&self) -> Vec<Point> {
        bearing_area(self.at, self.size)
    }

    /// Its largest area counts, since that leaves the most for the slab. Where members cross, their
    /// common part counts once.
    pub fn bearing(&self, floor: &Floor, layout: &Layout) -> Bearing {
        let thickness = layout.parts[layout.part_at(self.at)].section.thickness;
        let columns = floor.columns.iter().map(|column| (&column.name, column.outline(), 1.0));
        let walls = floor.walls.iter().map(|wall| (&wall.name, wall.outline(), 1.0));
        let beams = floor.beams.iter();
        let beams =
            beams.map(|beam| (&beam.name, beam.outline(), share_past_the_slab(beam, thickness)));
        let outline = plane::hull(self.loads.iter().flat_map(ConcentratedLoad::outline));
        let mut under: Vec<_> = columns.chain(walls).chain(beams).collect();
        under.retain(|(_, member, share)| *share > 0.0 && Overlap::of(&outline, member).is_some());
        under.sort_by(|a, b| b.2.total_cmp(&a.2));

        let mut left = Region::of_ring(&outline);
        let whole = left.area();
        let mut bearing = Bearing { on_slab: 1.0, members: Vec::new() };
        for (name, member, share) in under {
            bearing.on_slab -= share * left.within(&member).area() / whole;
            bearing.members.push(name.clone());
            left = left.without([member.as_slice()].into_iter());
        }
        bearing
    }
}

/// Every concentrated load is in exactly one.
pub(crate) fn loaded_areas(floor: &Floor) -> Vec<LoadedArea> {
    let mut areas: Vec<LoadedArea> = Vec::new();
    for load in concentrated_loads(floor) {
        // The margin keeps loads just that far apart alike in any axes.
        match areas.iter_mut().find(|area| area.at.distance(load.at) < DEFAULT_SIDE - 1e-6) {
            Some(area) => {
                area.size = area.size.into_iter().chain(load.size).reduce(Point::min);
                area.loads.push(load);
            }
            None => {
                let name = format!("{}:{}", floor.load_cases[load.case].name, load.number);
                areas.push(LoadedArea { name, at: load.at, size: load.size, loads: vec![load] });
            }
        }
    }
    areas
}

/// The areas on the slab whose control perimeters overlap, as indices into [`loaded_areas`].
pub(crate) fn load_groups(floor: &Floor, layout: &Layout) -> Vec<Vec<usize>> {
    let areas = loaded_areas(floor);
    let punches = |&index: &usize| !areas[index].bearing(floor, layout).is_direct();
    let punching: Vec<usize> = (0..areas.len()).filter(punches).collect();
    let reach = |&index: &usize| Reach::of_control_perimeter(floor, layout, areas[index].outline());
    let reaches: Vec<Reach> = punching.iter().map(reach).collect();
    let groups = groups_within(&reaches, layout).into_iter();
    groups.map(|group| group.into_iter().map(|member| punching[member]).collect()).collect()
}

/// Such as `machine:1+machine:2`.
pub(crate) fn load_group_name(areas: &[LoadedArea], group: &[usize]) -> String {
    let names: Vec<&str> = group.iter().map(|&area| &*areas[area].name).collect();
    names.join("+")
}
