//! How another program's signs and axes differ from ours.

use crate::Quantity;

/// A row's values, in the order of [`Quantity::ALL`] and in their units.
pub(crate) type Values = [Option<f64>; 6];

/// Swapping comes first, so `negated` names our quantities.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) struct Convention {
    pub swap_moments: bool,
    pub swap_slab_moments: bool,
    pub negated: [bool; 6],
}

impl Convention {
    /// The table's value for one of our quantities.
    pub fn read(self, values: &Values, quantity: Quantity) -> Option<f64> {
        let source = match quantity {
            Quantity::Mx if self.swap_moments => Quantity::My,
            Quantity::My if self.swap_moments => Quantity::Mx,
            Quantity::Mxx if self.swap_slab_moments => Quantity::Myy,
            Quantity::Myy if self.swap_slab_moments => Quantity::Mxx,
            Quantity::N
            | Quantity::Mx
            | Quantity::My
            | Quantity::W
            | Quantity::Mxx
            | Quantity::Myy => quantity,
        };
        values[source as usize]
            .map(|value| if self.negated[quantity as usize] { -value } else { value })
    }

    /// The command-line options that ask for it.
    pub fn options(self) -> String {
        let negated: Vec<&str> =
            Quantity::ALL.iter().filter(|&&q| self.negated[q as usize]).map(|q| q.name()).collect();
        let options = [
            self.swap_moments.then(|| "--swap-moments".to_owned()),
            self.swap_slab_moments.then(|| "--swap-slab-moments".to_owned()),
            (!negated.is_empty()).then(|| format!("--negate {}", negated.join(","))),
        ];
        options.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    /// This convention with each choice for one family of quantities, the plainest first.
    pub fn alternatives(self, family: &[Quantity]) -> Vec<Self> {
        let choices: &[u8] = if family.len() == 1 { &[0, 1] } else { &[0, 1, 2, 3, 4, 5, 6, 7] };
        let with = |&bits: &u8| {
            let mut changed = self;
            for (place, &quantity) in family.iter().enumerate() {
                changed.negated[quantity as usize] = bits >> place & 1 == 1;
            }
            match family[0] {
                Quantity::Mx => changed.swap_moments = bits >= 4,
                Quantity::Mxx => changed.swap_slab_moments = bits >= 4,
                Quantity::N | Quantity::My | Quantity::W | Quantity::Myy => {}
            }
            changed
        };
        choices.iter().map(with).collect()
    }
}
