//! Which section holds where: the slab's own, a zone's or a column head's.

use base::{Point, plane};
use concrete::Profile;
use model::{Column, Floor, HeadKind, Section};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::{Region, envelope};

/// A part of the slab with one section.
#[derive(Debug, Clone)]
pub struct Part {
    /// A capital's is that of a drop panel of the same volume.
    pub section: Section,
    /// How far its top lies above the slab's, in m. The analysis takes all parts as in one plane.
    pub level: f64,
    /// As the model draws it; empty for the slab's own section.
    pub outline: Vec<Point>,
    /// What is on the slab and under no later part; the whole slab for its own section.
    pub region: Region,
}

#[derive(Debug)]
pub(super) struct PartIndex(RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>);

impl PartIndex {
    pub fn find(&self, parts: &[Part], p: Point) -> usize {
        let near = self.0.locate_all_at_point(&p.into()).map(|entry| entry.data);
        near.filter(|&part| plane::covers(&parts[part].outline, p, 1e-9)).max().unwrap_or(0)
    }
}

pub(super) fn of_floor(floor: &Floor, slab: &Region) -> (Vec<Part>, PartIndex) {
    let zones =
        floor.slab.zones.iter().map(|zone| (zone.section, zone.outline.clone(), zone.level));
    let mut heads: Vec<_> = floor.columns.iter().filter_map(|column| head(floor, column)).collect();
    // Where heads overlap the thickest holds, whatever the order of the columns.
    heads.sort_by(|a, b| a.0.thickness.total_cmp(&b.0.thickness));
    let drawn: Vec<_> = zones.chain(heads).collect();
    let boxes = drawn.iter().map(|(_, outline, _)| envelope(outline, 1e-9).into());
    let entries = boxes.zip(1..).map(|(bounds, part)| GeomWithData::new(bounds, part));
    let index = RTree::bulk_load(entries.collect());

    let mut parts = vec![Part {
        section: floor.slab.section,
        level: 0.0,
        outline: Vec::new(),
        region: slab.clone(),
    }];
    for ((section, outline, level), part) in drawn.iter().zip(1..) {
        let near = index.locate_in_envelope_intersecting(&envelope(outline, 0.0));
        let later =
            near.filter(|entry| entry.data > part).map(|entry| drawn[entry.data - 1].1.as_slice());
        parts.push(Part {
            section: *section,
            level: *level,
            outline: outline.clone(),
            region: slab.within(outline).without(later),
        });
    }
    (parts, PartIndex(index))
}

/// A capital counts as a drop panel of the same volume.
fn head(floor: &Floor, column: &Column) -> Option<(Section, Vec<Point>, f64)> {
    let head = column.head.as_ref()?;
    let outline = column.head_outline()?;
    let zone = floor.slab.zones.iter().rev().find(|zone| plane::contains(&zone.outline, column.at));
    let slab = zone.map_or(floor.slab.section, |zone| zone.section).thickness;
    let fullness = if head.kind == HeadKind::Capital {
        let top = (plane::area(&column.outline()) / plane::area(&outline)).min(1.0);
        (1.0 + top + top.sqrt()) / 3.0
    } else {
        1.0
    };
    let section = Section::solid(slab + fullness * (head.thickness - slab).max(0.0));
    Some((section, outline, zone.map_or(0.0, |zone| zone.level)))
}

/// A metre's width of a section.
pub fn profile_of(section: &Section) -> Profile {
    let solid = Profile::solid(section.thickness);
    section.ribs.map_or(solid, |ribs| Profile {
        web_width: ribs.width / ribs.spacing,
        flange_depth: ribs.topping,
        ..solid
    })
}
