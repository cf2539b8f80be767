concrete: {fck: C30}
slab:
  outline: [[0, 0], [14, 0], [14, 14], [0, 14]]
  thickness: 30 cm
  zones:
    - {name: south, outline: [[1, 1], [13, 1], [13, 6.25], [1, 6.25]], thickness: 16 cm}
    - {name: north, outline: [[1, 7.75], [13, 7.75], [13, 13], [1, 13]], thickness: 16 cm}
    - {name: west, outline: [[1, 6.25], [6.25, 6.25], [6.25, 7.75], [1, 7.75]], thickness: 16 cm}
    - {name: east, outline: [[7.75, 6.25], [13, 6.25], [13, 7.75], [7.75, 7.75]], thickness: 16 cm}
storey: {below: 3, above: 3}
cores:
  - {name: R, path: [[0, 0], [14, 0], [14, 14], [0, 14]], closed: true, thickness: 20 cm}
columns:
  - {name: P1, at: [7, 7], size: 40 cm}
punching: {reinforcement: none}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 2}]}
  - {name: occupancy, kind: variable, loads: [{area: 2}]}
