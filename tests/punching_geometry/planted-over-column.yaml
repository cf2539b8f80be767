concrete: {fck: C30}
slab:
  outline: [[0, 0], [12, 0], [12, 12], [0, 12]]
  thickness: 30 cm
storey: {below: 3, above: 3}
column_grid: {x: [0, 6, 12], y: [0, 6, 12], size: 50 cm, flush: true}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1.5}]}
  - {name: occupancy, kind: variable, loads: [{area: 3}]}
  - {name: planted, kind: permanent, loads: [{point: 700, at: [6, 6], size: 40 cm}]}
