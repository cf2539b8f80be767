concrete: {fck: C30}
slab:
  outline: [[0, 0], [14, 0], [14, 14], [0, 14]]
  thickness: 22 cm
  zones:
    - {name: drop, outline: [[6.75, 6.75], [9.2, 6.75], [9.2, 9.2], [6.75, 9.2]], thickness: 48 cm}
storey: {below: 3, above: 3}
cores:
  - {name: R, path: [[0, 0], [14, 0], [14, 14], [0, 14]], closed: true, thickness: 20 cm}
columns:
  - {name: P1, at: [7, 7], size: 50 cm, connection: pinned}
reinforcement:
  top: {x: {bar: 20, spacing: 10 cm}, y: {bar: 20, spacing: 10 cm}}
punching: {reinforcement: none}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 2}]}
  - {name: occupancy, kind: variable, loads: [{area: 4}]}
