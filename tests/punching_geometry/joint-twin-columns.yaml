concrete: {fck: C30}
slab:
  outline: [[0, 0], [12, 0], [12, 12], [0, 12]]
  thickness: 24 cm
  openings:
    - {name: joint, outline: [[5.99, -0.1], [6.01, -0.1], [6.01, 12.1], [5.99, 12.1]]}
storey: {below: 3, above: 3}
column_grid: {x: [0.2, 5.79, 6.21, 11.8], y: [0.2, 6, 11.8], size: 40 cm}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1}]}
  - {name: occupancy, kind: variable, loads: [{area: 2}]}
