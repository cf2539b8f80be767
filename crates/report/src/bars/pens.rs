//! The layers of the reinforcement drawings.

use crate::drawing::Pen;

const fn pen(layer: &'static str, colour: u8, ink: &'static str, weight: f64) -> Pen {
    Pen { layer, colour, ink, weight }
}

pub(super) const OUTLINE: Pen = pen("SLAB-OUTLINE", 8, "#888", 0.35);
pub(super) const STEPS: Pen = pen("ZONES", 9, "#aaa", 0.18);
pub(super) const SUPPORTS: Pen = pen("SUPPORTS", 8, "#777", 0.35);
pub(super) const AXES: Pen = pen("AXES", 9, "#aaa", 0.1);
pub(super) const EDGE: Pen = pen("REBAR-EDGE", 30, "#a45200", 0.35);
pub(super) const INTEGRITY: Pen = pen("REBAR-INTEGRITY", 6, "#8a1b8a", 0.35);
pub(super) const STUDS: Pen = pen("REBAR-STUDS", 1, "#b00", 0.35);
pub(super) const DIMENSIONS: Pen = pen("REBAR-DIMS", 7, "#444", 0.13);
pub(super) const TABLE: Pen = pen("REBAR-TABLE", 7, "#000", 0.18);
pub(super) const NOTES: Pen = pen("REBAR-NOTES", 7, "#000", 0.18);
pub(super) const SECTIONS: Pen = pen("REBAR-SECTIONS", 4, "#000", 0.5);

/// One of the four layers of bars.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct BarLayer {
    pub name: &'static str,
    pub face: &'static str,
    pub direction: &'static str,
    pub bars: Pen,
    pub ranges: Pen,
    pub texts: Pen,
}

macro_rules! bar_layer {
    ($name:literal, $face:literal, $direction:literal, $colour:literal) => {
        BarLayer {
            name: $name,
            face: $face,
            direction: $direction,
            bars: pen(concat!("REBAR-", $name), $colour, "#000", 0.5),
            ranges: pen(concat!("REBAR-", $name, "-RANGE"), $colour, "#1f5fa8", 0.18),
            texts: pen(concat!("REBAR-", $name, "-TEXT"), 7, "#000", 0.18),
        }
    };
}

/// In the order that they are fixed.
pub(super) const BAR_LAYERS: [BarLayer; 4] = [
    bar_layer!("B1", "bottom", "x", 5),
    bar_layer!("B2", "bottom", "y", 150),
    bar_layer!("T2", "top", "y", 92),
    bar_layer!("T1", "top", "x", 3),
];

impl BarLayer {
    pub fn holds(&self, group: &design::BarGroup) -> bool {
        (self.face, self.direction) == (group.face, group.direction)
    }
}
