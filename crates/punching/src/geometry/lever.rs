//! The two directions in which a support's moment is resolved, and the free edges behind them.

use base::Point;

use super::Perimeter;

/// One of a perimeter's axes, turned into the slab where a free edge ends the slab on one side.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Lever {
    /// Which of the perimeter's axes it is.
    pub axis: usize,
    pub direction: Point,
    /// From that free edge to the support's inner face, y.
    pub inset: Option<f64>,
}

impl Lever {
    pub fn is_at_edge(&self) -> bool {
        self.inset.is_some()
    }
}

impl Perimeter {
    pub fn levers(&self) -> [Lever; 2] {
        [0, 1].map(|axis| {
            let direction = self.axes[axis].direction;
            match self.axes[axis].insets {
                [inset @ Some(_), None] => Lever { axis, direction, inset },
                [None, inset @ Some(_)] => Lever { axis, direction: -direction, inset },
                [None, None] | [Some(_), Some(_)] => Lever { axis, direction, inset: None },
            }
        })
    }
}
