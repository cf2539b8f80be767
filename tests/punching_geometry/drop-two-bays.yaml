concrete: {fck: C30}
slab:
  outline: [[0, 0], [14, 0], [14, 14], [0, 14]]
  thickness: 22 cm
  zones:
    - {name: strip, outline: [[1.5, 5.8], [12.5, 5.8], [12.5, 8.2], [1.5, 8.2]], thickness: 36 cm}
storey: {below: 3, above: 3}
cores:
  - {name: R, path: [[0, 0], [14, 0], [14, 14], [0, 14]], closed: true, thickness: 20 cm}
columns:
  - {name: P1, at: [7, 7], size: 70 cm}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1}]}
  - {name: occupancy, kind: variable, loads: [{area: 2}]}
