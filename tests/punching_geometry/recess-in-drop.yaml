concrete: {fck: C30}
slab:
  outline: [[0, 0], [14, 0], [14, 14], [0, 14]]
  thickness: 22 cm
  zones:
    - {name: drop, outline: [[5.5, 5.5], [8.5, 5.5], [8.5, 8.5], [5.5, 8.5]], thickness: 40 cm}
    - {name: recess, outline: [[7.25, 5.7], [8.5, 5.7], [8.5, 8.3], [7.25, 8.3]], thickness: 23 cm}
storey: {below: 3, above: 3}
cores:
  - {name: R, path: [[0, 0], [14, 0], [14, 14], [0, 14]], closed: true, thickness: 20 cm}
columns:
  - {name: P1, at: [7, 7], size: 40 cm, connection: pinned}
reinforcement:
  top: {x: {bar: 20, spacing: 10 cm}, y: {bar: 20, spacing: 10 cm}}
punching: {reinforcement: none}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 2}]}
  - {name: occupancy, kind: variable, loads: [{area: 4}]}
