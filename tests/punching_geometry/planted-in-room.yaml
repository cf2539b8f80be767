code: aci318-2019
concrete: {fck: C30}
slab:
  outline: [[0, 0], [5, 0], [5, 5], [0, 5]]
  thickness: 32 cm
cores:
  - {name: R, path: [[0, 0], [5, 0], [5, 5], [0, 5]], closed: true, thickness: 20 cm}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1}]}
  - {name: occupancy, kind: variable, loads: [{area: 2}]}
  - {name: planted, kind: permanent, loads: [{point: 900, at: [2.5, 2.5], size: 40 cm}]}
