//! A change to a floor, and its wording.

use std::collections::{BTreeMap, BTreeSet};

use base::{Direction, Phrase, phrase};
use concrete::Face;
use model::{Camber, Floor, Shape};

/// Everything that one remedy does. Lengths are whole centimetres.
#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Change {
    /// Added to the slab, its zones and its heads.
    pub thicker_cm: f64,
    /// Added to each side, or to the diameter, by the column's index.
    pub wider_cm: BTreeMap<usize, f64>,
    /// Shear reinforcement is designed, where the model forbids or gives it.
    pub shear_steel: bool,
    pub camber: bool,
    /// Given layers that are designed instead.
    pub designed: BTreeSet<(Face, Direction)>,
}

fn centimetres(metres: f64) -> f64 {
    (metres * 1e3).round() / 10.0
}

impl Change {
    pub fn applied_to(&self, floor: &Floor) -> Floor {
        let mut floor = floor.clone();
        let thicker = self.thicker_cm / 100.0;
        floor.slab.section.thickness += thicker;
        for zone in &mut floor.slab.zones {
            zone.section.thickness += thicker;
        }
        for (index, column) in floor.columns.iter_mut().enumerate() {
            let wider = self.wider_cm.get(&index).map_or(0.0, |cm| cm / 100.0);
            if let Shape::Rectangle(size) = &mut column.shape {
                *size += wider;
            } else if let Shape::Circle(diameter) = &mut column.shape {
                *diameter += wider;
            }
            if let Some(head) = &mut column.head {
                head.thickness += thicker;
            }
            if self.shear_steel {
                column.shear_steel = None;
            }
        }
        if self.shear_steel {
            floor.punching.concrete_only = false;
        }
        if self.camber {
            floor.deflection.camber = Camber::Auto;
        }
        let zones = floor.reinforcement.zones.iter_mut().map(|zone| &mut zone.layers);
        for layers in zones.chain([&mut floor.reinforcement.base]) {
            for &(face, direction) in &self.designed {
                let bars = match face {
                    Face::Bottom => &mut layers.bottom,
                    Face::Top => &mut layers.top,
                };
                bars[direction.axis()] = None;
            }
        }
        floor.reinforcement.zones.retain(|zone| zone.layers != Default::default());
        floor
    }

    /// `changed` is the floor with this change applied.
    pub fn described(&self, changed: &Floor) -> Phrase {
        let mut parts = Vec::new();
        if self.thicker_cm > 0.0 {
            parts.push(self.thickness(changed));
        }
        parts.extend(self.column_sizes(changed));
        if self.shear_steel {
            parts.push(phrase!(
                "designed shear reinforcement (leave out `punching.reinforcement: none` and any that is given)",
                "armadura de punção dimensionada (omita `punching.reinforcement: none` e a que for dada)"
            ));
        }
        if self.camber {
            parts.push(phrase!(
                "camber where it is needed (`deflection.camber: auto`)",
                "contraflecha onde for necessária (`deflection.camber: auto`)"
            ));
        }
        if !self.designed.is_empty() {
            let key =
                |(face, along): &(Face, Direction)| format!("`{}.{}`", face.name(), along.name());
            let keys = self.designed.iter().map(key).collect::<Vec<_>>().join(", ");
            parts.push(phrase!(
                "designed bars in place of the given {keys} of `reinforcement`",
                "barras dimensionadas em lugar de {keys} de `reinforcement`"
            ));
        }
        let and = phrase!(", and ", ", e ");
        parts.into_iter().reduce(|all, next| all.join("", &and).join("", &next)).unwrap_or_default()
    }

    fn thickness(&self, changed: &Floor) -> Phrase {
        let cm = centimetres(changed.slab.section.thickness);
        let slab = phrase!("a slab {cm} cm thick", "laje de {cm} cm");
        if changed.slab.zones.is_empty()
            && changed.columns.iter().all(|column| column.head.is_none())
        {
            return slab;
        }
        let more = self.thicker_cm;
        let rest = phrase!(
            "with each zone and column head {more} cm thicker too",
            "com cada zona e capitel também {more} cm mais espesso"
        );
        slab.join(", ", &rest)
    }

    /// Columns of one size are named together.
    fn column_sizes(&self, changed: &Floor) -> Vec<Phrase> {
        let mut by_size = BTreeMap::<Phrase, Vec<&str>>::new();
        for column in self.wider_cm.keys().map(|&index| &changed.columns[index]) {
            let size = if let Shape::Circle(diameter) = column.shape {
                phrase!(
                    "{cm} cm in diameter",
                    "com diâmetro de {cm} cm",
                    cm = centimetres(diameter)
                )
            } else {
                let (low, high) = base::plane::bounds(column.shape.ring());
                let [x, y] = (high - low).to_array().map(centimetres);
                phrase!("{x} × {y} cm", "com {x} × {y} cm")
            };
            by_size.entry(size).or_default().push(&column.name);
        }
        let of_size = |(size, names): (Phrase, Vec<&str>)| {
            let noun = match names.len() {
                1 => phrase!("column", "pilar"),
                _ => phrase!("columns", "pilares"),
            };
            let columns = noun.join(" ", &Phrase::verbatim(names.join(", ")));
            columns.join(" ", &size).join(" ", &phrase!("on the same centre", "no mesmo centro"))
        };
        by_size.into_iter().map(of_size).collect()
    }
}
