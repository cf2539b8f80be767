concrete: {fck: C30}
slab:
  outline: [[0, 0], [6, 0], [6, 6], [0, 6]]
  thickness: 33 cm
cores:
  - {name: R, path: [[0, 0], [6, 0], [6, 6], [0, 6]], closed: true, thickness: 20 cm}
beams:
  - {name: V1, from: [0, 3], to: [6, 3], size: [2, 38 cm]}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1}]}
  - {name: occupancy, kind: variable, loads: [{area: 2}]}
  - {name: planted, kind: permanent, loads: [{point: 1150, at: [3, 3], size: 20 cm}]}
