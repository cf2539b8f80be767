concrete: {fck: C30}
slab:
  outline: [[0, 0], [14, 0], [14, 14], [0, 14]]
  thickness: 22 cm
storey: {below: 3, above: 3}
cores:
  - {name: R, path: [[0, 0], [14, 0], [14, 14], [0, 14]], closed: true, thickness: 20 cm}
columns:
  - {name: P1, at: [7, 7], size: 25 cm}
beams:
  - {name: V1, from: [0, 7], to: [14, 7], size: [2.4, 28 cm]}
  - {name: V2, from: [7, 0], to: [7, 14], size: [2.4, 28 cm]}
punching: {reinforcement: none}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1}]}
  - {name: occupancy, kind: variable, loads: [{area: 2}]}
