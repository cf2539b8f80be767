concrete: {fck: C30}
slab:
  outline: [[0, 0], [12, 0], [12, 6], [6, 6], [6, 12], [0, 12]]
  thickness: 22 cm
storey: {below: 3, above: 3}
column_grid: {x: [0, 6, 12], y: [0, 6, 12], size: 40 cm, flush: true}
columns:
  - {name: P5, at: [6.51, 5.8]}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1.5}]}
  - {name: occupancy, kind: variable, loads: [{area: 3}]}
