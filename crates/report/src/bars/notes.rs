//! What a steel fixer must know beside the plans.

use base::{Phrase, Point, phrase};

use super::blocks::{ROW, wrapped};
use super::{Drawings, pens};
use crate::drawing::{LETTER, Sketch};
use crate::layout::Words;

impl Drawings<'_> {
    pub(super) fn notes(&self, verdict: &Phrase) -> Sketch {
        let mut sketch = self.headed_block(&self.worded(("Notes", "Notas")));
        let notes = [verdict.clone()].into_iter().chain(self.materials()).chain(practice());
        let numbered = notes
            .zip(1..)
            .flat_map(|(note, number)| wrapped(&format!("{number}. {}", self.worded(note))));
        for (line, row) in numbered.chain(self.lengths()).zip(1..) {
            sketch.text(
                pens::NOTES,
                Point::NEG_Y * ROW * f64::from(row) * sketch.mm,
                LETTER,
                &line,
            );
        }
        sketch
    }

    fn materials(&self) -> [Phrase; 2] {
        let slab = &self.floor.slab;
        let code = self.results.code.title();
        let fck = self.floor.concrete.fck.mpa();
        let fyk = self.floor.steel.fyk.mpa();
        let [thickness, cover] =
            [slab.section.thickness, slab.cover].map(|size| format!("{:.0} mm", size * 1e3));
        let dimensions = match self.calloffs.unit() {
            "" => ("Dimensions are in feet and inches.", "Cotas em pés e polegadas.").phrase(),
            unit => phrase!(
                "Dimensions are in {unit}, and bar sizes in mm.",
                "Cotas em {unit} e bitolas em mm."
            ),
        };
        let materials = phrase!(
            "{code}. Concrete of {fck:.0} MPa and steel of {fyk:.0} MPa. The slab is {thickness} thick where no other thickness is shown. Cover is {cover} at every face and edge.",
            "{code}. Concreto de {fck:.0} MPa e aço de {fyk:.0} MPa. Laje de {thickness} onde não há outra espessura indicada. Cobrimento de {cover} em todas as faces e bordas."
        );
        [materials, dimensions]
    }

    /// A line for each size of bar.
    fn lengths(&self) -> Vec<String> {
        let line = |own: &design::BarLengths| {
            let size = self.calloffs.size(own.bar_mm);
            let [anchorage, lap] = [own.anchorage_m, own.lap_m]
                .map(|faces| faces.map(|length| self.calloffs.length(length)).join(" / "));
            let mandrel = self.calloffs.small(own.mandrel_mm / 1e3);
            self.worded(phrase!(
                "{size}: anchorage {anchorage}, lap {lap}, mandrel {mandrel}",
                "{size}: ancoragem {anchorage}, traspasse {lap}, pino {mandrel}"
            ))
        };
        self.results.bar_lengths.iter().map(line).collect()
    }
}

fn practice() -> [Phrase; 8] {
    [
        (
            "Fix the layers in the order B1, B2, T2, T1. Stand the top bars on chairs about 1 m apart; the list has no chairs.",
            "Montar as camadas na ordem B1, B2, T2, T1. Apoiar a armadura negativa em caranguejos a cada 1 m, que não constam da tabela.",
        ),
        (
            "One bar of each group is drawn, with its bends turned flat. A dot joins it to its range, which runs from the first bar to the last. Where ranges overlap, the bars of one lie between those of the other; in a waffle slab, beside them in the nearest rib.",
            "Desenha-se uma barra de cada grupo, com as dobras rebatidas. Um ponto a liga à sua faixa, que vai da primeira barra à última. Onde as faixas se sobrepõem, as barras se intercalam; em laje nervurada, ficam lado a lado na nervura mais próxima.",
        ),
        (
            "Bars along edges, across corners and through columns are all drawn, and called off once. A number and mark in brackets repeat that call-off.",
            "As barras de borda, de canto e contra o colapso progressivo estão todas desenhadas e têm uma só chamada. Quantidade e posição entre parênteses repetem essa chamada.",
        ),
        (
            "Edge bars lie in the corners of the U-bars. Bars through a column pass inside its cage, on the bottom mat.",
            "As barras de borda ficam nos cantos dos grampos. As barras contra o colapso passam por dentro da armadura do pilar, sobre a malha inferior.",
        ),
        (
            "At an opening under 250 mm each way, move the bars aside and cut none. Lap bars only where drawn.",
            "Em furos com menos de 250 mm, desviar as barras sem cortá-las. Emendar somente onde indicado.",
        ),
        (
            "Shapes: 00 is straight, 21 has one end returned, 41 has both, and 51 is a stirrup. Legs are outside dimensions. Cut lengths follow the centre line, and are rounded up. Tilt a bend that is deeper than the room between the covers.",
            "Formas: 00 é reta, 21 tem uma ponta dobrada em U, 41 tem as duas e 51 é estribo. Os trechos são medidas externas. O comprimento de corte segue o eixo da barra, arredondado para cima. Inclinar a dobra que não couber entre os cobrimentos.",
        ),
        (
            "The steel of columns, walls and beams, and the mesh in a waffle slab's topping, are not on these drawings.",
            "Estes desenhos não trazem a armadura de pilares, paredes e vigas, nem a tela da capa de lajes nervuradas.",
        ),
        (
            "Least lengths, at the bottom / at the top:",
            "Comprimentos mínimos, na face inferior / superior:",
        ),
    ]
    .map(Words::phrase)
}
