concrete: {fck: C30}
slab:
  outline: [[0, 0], [12, 0], [12, 12], [0, 12]]
  thickness: 24 cm
storey: {below: 3, above: 3}
column_grid: {x: [0, 6, 12], y: [0, 6, 12], size: 45 cm, flush: true, skip: [P4]}
columns:
  - {name: Q, at: [-0.05, 6], size: 50 cm}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1}]}
  - {name: occupancy, kind: variable, loads: [{area: 2}]}
