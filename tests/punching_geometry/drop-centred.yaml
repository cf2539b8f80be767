concrete: {fck: C30}
slab:
  outline: [[0, 0], [14, 0], [14, 14], [0, 14]]
  thickness: 22 cm
storey: {below: 3, above: 3}
cores:
  - {name: R, path: [[0, 0], [14, 0], [14, 14], [0, 14]], closed: true, thickness: 20 cm}
columns:
  - {name: P1, at: [7, 7], size: 50 cm, drop: {size: 2.4, thickness: 34 cm}}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 2}]}
  - {name: occupancy, kind: variable, loads: [{area: 3}]}
