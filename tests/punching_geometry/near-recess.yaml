concrete: {fck: C30}
slab:
  outline: [[0, 0], [12, 0], [12, 12], [0, 12]]
  thickness: 24 cm
  zones:
    - {name: recess, outline: [[7, 5], [10, 5], [10, 7], [7, 7]], thickness: 17 cm}
storey: {below: 3, above: 3}
column_grid: {x: [0, 6, 12], y: [0, 6, 12], size: 40 cm, flush: true}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1.5}]}
  - {name: occupancy, kind: variable, loads: [{area: 3}]}
