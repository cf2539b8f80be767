use base::{Point, plane};

/// Clips rings to convex windows (Sutherland and Hodgman), reusing its buffers.
#[derive(Debug, Default)]
pub(crate) struct Clipper {
    kept: Vec<Point>,
    next: Vec<Point>,
}

impl Clipper {
    /// The signed area of a ring within an anticlockwise convex window, and its first moment about
    /// the window's first corner. Both are right for a concave ring too.
    pub fn area_and_moment(&mut self, ring: &[Point], window: &[Point]) -> (f64, Point) {
        ring.clone_into(&mut self.kept);
        for (a, b) in plane::sides(window) {
            let depth = |p: Point| (b - a).perp_dot(p - a);
            self.next.clear();
            let Some(mut p) = self.kept.last().copied() else { break };
            for &q in &self.kept {
                let from = depth(p);
                let to = depth(q);
                if (from >= 0.0) != (to >= 0.0) {
                    self.next.push(p.lerp(q, from / (from - to)));
                }
                if to >= 0.0 {
                    self.next.push(q);
                }
                p = q;
            }
            std::mem::swap(&mut self.kept, &mut self.next);
        }
        plane::area_and_moment(&self.kept, window[0])
    }
}
