//! A first model, for a regular grid of columns.

use base::{Code, phrase};
use input::measures::SPAN;
use input::{Problem, limits, short};

/// What `flatslab new` is told. What is not given is sized from the spans.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Starter {
    /// The spans along x and along y.
    spans: [Vec<f64>; 2],
    /// The slab's, in m. When not given, 1/30 of the longest span and at least 16 cm.
    pub thickness: Option<f64>,
    /// The side of the square columns.
    pub column: Option<f64>,
    /// [`Self::CODE`] by default.
    pub code: Code,
}

impl Starter {
    /// What a new model is written with: the edition of NBR 6118 in force.
    pub const CODE: Code = Code::Nbr2026;

    /// The loads and options that a new model starts with, an imported one too.
    #[doc(hidden)]
    pub const USUAL_ENDING: &str = "\
# The floor's own weight is added for you. Area loads are in kN/m2.
load_cases:
  - name: finishes
    kind: permanent
    loads:
      - {area: 1.0}
      # - {line: 5, from: [1, 1], to: [1, 4]}    # a wall, in kN/m
      # - {point: 20, at: [2, 2], size: 30 cm}   # in kN
  - name: occupancy
    kind: variable
    use: office                  # or residential, storage, garage, roof: sets the psi factors
    loads:
      - {area: 2.5}

deflection:
  loaded_at: 28 days             # when the props come out
  camber: auto                   # none, auto or a length

analysis:
  method: grillage               # or plate
";

    /// Reads spans along x, then along y: `3x7.5,2x6`, or `6+7.5+6,2x6`.
    pub fn new(spans: &str) -> Result<Self, Problem> {
        let Some((x, y)) = spans.split_once(',').filter(|(_, y)| !y.contains(',')) else {
            return Err(Problem::new(phrase!(
                "expected the spans along x, a comma, and those along y",
                "esperavam-se os vãos em x, uma vírgula, e os vãos em y"
            ))
            .help(phrase!(
                "write 3x7.5,2x6 or 6+7.5+6,2x6, with decimal points",
                "escreva `3x7.5,2x6` ou `6+7.5+6,2x6`, com ponto decimal"
            )));
        };
        let spans = [spans_of(x)?, spans_of(y)?];
        if (spans[0].len() + 1) * (spans[1].len() + 1) > limits::ITEMS {
            return Err(Problem::new(phrase!(
                "it is over the limit of {maximum} columns",
                "passa do limite de {maximum} pilares",
                maximum = limits::ITEMS
            )));
        }
        Ok(Self { spans, thickness: None, column: None, code: Self::CODE })
    }

    /// The model, with comments.
    pub fn to_yaml(&self) -> String {
        let longest = self.spans.iter().flatten().copied().fold(0.0, f64::max);
        // Rules of thumb, in cm: the checks say whether they hold.
        let thickness =
            self.thickness.map_or((longest * 100.0 / 30.0).ceil().max(16.0), |h| h * 100.0);
        let column =
            self.column.map_or((longest * 20.0 / 15.0).ceil().max(6.0) * 5.0, |c| c * 100.0);
        let lines = |spans: &Vec<f64>| -> Vec<String> {
            (0..=spans.len()).map(|count| short(spans[..count].iter().sum())).collect()
        };
        let [xs, ys] = self.spans.each_ref().map(lines);
        let width = &xs[xs.len() - 1];
        let depth = &ys[ys.len() - 1];
        let thickness = short(thickness);
        let column = short(column);
        let code = self.code;
        let xs = xs.join(", ");
        let ys = ys.join(", ");
        format!(
            "\
# Run it with: flatslab analyze THIS-FILE --out report
# Bare numbers are in m, kN and MPa. Any may carry its unit: 22 cm, 200 kgf/m2, 4000 psi.
format: 1
name: {width} x {depth} m floor
code: {code}

concrete: {{fck: 30}}
steel: {{fyk: 500}}

slab:
  outline: [[0, 0], [{width}, 0], [{width}, {depth}], [0, {depth}]]
  thickness: {thickness} cm
  cover: 25 mm
  # openings:
  #   - {{name: shaft, outline: [[2, 2], [3, 2], [3, 3], [2, 3]]}}

# The heights of the columns. Leave out `above` for a roof.
storey: {{below: 2.8, above: 2.8}}

# Named P1, P2, ... row by row from the origin. Edge columns are moved in, flush with the edge.
column_grid:
  x: [{xs}]
  y: [{ys}]
  size: {column} cm
  flush: true
# To change one of them, or add another:
# columns:
#   - {{name: P2, size: [30 cm, 70 cm]}}

{}",
            Self::USUAL_ENDING
        )
    }
}

fn spans_of(text: &str) -> Result<Vec<f64>, Problem> {
    let mut spans = Vec::new();
    for run in text.split('+') {
        let (count, span) = run.split_once(['x', 'X', '×', '*']).unwrap_or(("1", run));
        let fits =
            |count: &usize| (1..=limits::SERIES.saturating_sub(spans.len() + 1)).contains(count);
        let Some(count) = count.trim().parse().ok().filter(fits) else {
            let problem = Problem::new(phrase!(
                "`{count}` is not a usable number of spans",
                "`{count}` não serve como número de vãos"
            ));
            return Err(problem.help(phrase!(
                "write the count first: 3x7.5",
                "escreva primeiro a quantidade: `3x7.5`"
            )));
        };
        spans.extend(std::iter::repeat_n(SPAN.within(1.0, 30.0).parse(span)?, count));
    }
    Ok(spans)
}
