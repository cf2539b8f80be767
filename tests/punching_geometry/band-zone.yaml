concrete: {fck: C30}
slab:
  outline: [[0, 0], [12, 0], [12, 12], [0, 12]]
  thickness: 20 cm
  zones:
    - {name: band, outline: [[0, 5.2], [12, 5.2], [12, 6.8], [0, 6.8]], thickness: 32 cm}
storey: {below: 3, above: 3}
column_grid: {x: [0, 6, 12], y: [0, 6, 12], size: 50 cm, flush: true}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1}]}
  - {name: occupancy, kind: variable, loads: [{area: 2}]}
