code: ec2-2004
concrete: {fck: C30}
slab:
  outline: [[0, 0], [12, 0], [12, 2.4], [0, 2.4]]
  thickness: 22 cm
storey: {below: 3, above: 3}
columns:
  - {name: P1, at: [1.2, 1.2], size: 40 cm, drop: {size: 2.4, depth: 10 cm}}
  - {name: P2, at: [6.5, 1.2], size: 40 cm}
walls:
  - {name: W1, from: [12, 0], to: [12, 2.4], thickness: 20 cm}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1.5}]}
  - {name: occupancy, kind: variable, loads: [{area: 3}]}
