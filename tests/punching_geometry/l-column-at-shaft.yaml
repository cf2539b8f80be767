concrete: {fck: C30}
slab:
  outline: [[0, 0], [12, 0], [12, 12], [0, 12]]
  thickness: 24 cm
  openings:
    - {name: shaft, outline: [[6.2, 6.2], [8, 6.2], [8, 8], [6.2, 8]]}
storey: {below: 3, above: 3}
column_grid: {x: [0, 6, 12], y: [0, 6, 12], size: 45 cm, flush: true, skip: [P5]}
columns:
  - {name: Q, at: [6, 6], l_shape: {size: [1.2, 1.2], thickness: 20 cm}}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1}]}
  - {name: occupancy, kind: variable, loads: [{area: 2}]}
