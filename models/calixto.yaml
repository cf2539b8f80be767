# The floor of Calixto's (2016, UEPB) cost study. His edge columns' exact places are not known, so
# they stand flush with the edge, where they fail in punching. docs/studies.md runs his variants.
format: 1
name: Calixto's floor
code: nbr6118-2014
concrete: {fck: 30}
slab:
  outline: [[0, 0], [32, 0], [32, 21], [0, 21]]
  thickness: 25 cm
  cover: 25 mm
storey: {below: 2.8}
column_grid:
  x: [0, 8, 16, 24, 32]
  y: [0, 7, 14, 21]
  flush: true
  size: [40 cm, 40 cm]
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1.0}]}
  - {name: occupancy, kind: variable, use: office, loads: [{area: 4.0}]}
deflection: {camber: auto}
prices: prices-2016.yaml
