concrete: {fck: C30}
slab:
  outline: [[0, 0], [14, 0], [14, 14], [0, 14]]
  thickness: 30 cm
  zones:
    - {name: recess, outline: [[1, 1], [13, 1], [13, 13], [1, 13]], thickness: 16 cm}
    - {name: drop, outline: [[6.25, 6.25], [7.75, 6.25], [7.75, 7.75], [6.25, 7.75]], thickness: 30 cm}
storey: {below: 3, above: 3}
cores:
  - {name: R, path: [[0, 0], [14, 0], [14, 14], [0, 14]], closed: true, thickness: 20 cm}
columns:
  - {name: P1, at: [7, 7], size: 40 cm}
punching: {reinforcement: none}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 2}]}
  - {name: occupancy, kind: variable, loads: [{area: 2}]}
