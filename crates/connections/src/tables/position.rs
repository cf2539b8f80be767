//! The position that a table claims for a column, against the edges that it has.

use base::{Phrase, phrase};
use input::{Problem, plain_name};

use super::Listed;
use crate::draft::Boundary;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Position {
    Interior,
    Edge,
    Corner,
}

impl Position {
    /// In English, Portuguese or Spanish, alone or as in `pilar de canto`.
    pub fn named(text: &str) -> Option<Self> {
        const WORDS: [(Position, &str); 3] = [
            (Position::Corner, "corner canto esquina"),
            (
                Position::Edge,
                "edge borda bordo borde extremidade lateral exterior externo external perimeter",
            ),
            (
                Position::Interior,
                "interior interno internal inner int central centro centre center intermediario",
            ),
        ];
        let name = plain_name(text);
        let has = |words: &str| name.split('_').any(|word| words.split(' ').any(|own| own == word));
        WORDS.into_iter().find(|(_, words)| has(words)).map(|(position, _)| position)
    }

    /// How many sides at right angles have an edge.
    fn of(sides: [bool; 4]) -> Self {
        let [west, east, south, north] = sides;
        match (west || east, south || north) {
            (true, true) => Self::Corner,
            (false, false) => Self::Interior,
            _ => Self::Edge,
        }
    }
}

impl Listed {
    /// A problem where its position and its final edges contradict each other.
    pub fn contradiction(&self, edges: Option<&Boundary>) -> Option<Problem> {
        let claimed = self.position?;
        let gaps = match edges {
            Some(Boundary::Outline(_)) => return None,
            Some(Boundary::Edges(gaps)) => *gaps,
            None => [None; 4],
        };
        let given = Position::of(gaps.map(|gap| gap.is_some()));
        let flush = Position::of(gaps.map(|gap| gap.is_some_and(|gap| gap <= 0.0)));
        let name = self.name();
        let said: Phrase = if given == Position::Interior && claimed > given {
            phrase!(
                "{name} is not interior, and no edge is given",
                "{name} não é interno, e nenhuma borda foi dada"
            )
        } else if claimed > given {
            phrase!(
                "{name} is a corner column, and two edges that meet are not given",
                "{name} é de canto, e não foram dadas duas bordas que se encontrem"
            )
        } else if claimed < flush && edges == self.draft.edges.as_ref() {
            phrase!(
                "{name} is flush with more edges than its position says",
                "{name} está rente a mais bordas do que diz a sua posição"
            )
        } else {
            return None;
        };
        Some(self.row.problem(said).help(phrase!(
            "give its edges in the columns edge_west, edge_east, edge_south and edge_north: 0 where it is flush",
            "dê as bordas nas colunas edge_west, edge_east, edge_south e edge_north: 0 onde ele está rente"
        )))
    }
}
