# The floor that cracked_floor.py solves in OpenSees.
format: 1
code: nbr6118-2014
concrete: {fck: 30, modulus: 26000}
slab: {outline: [[0, 0], [12, 0], [12, 10], [0, 10]], thickness: 18 cm, cover: 25 mm}
column_grid: {x: [0, 6, 12], y: [0, 5, 10], size: 40 cm, connection: pinned}
self_weight: false
load_cases:
  - {name: load, kind: permanent, loads: [{area: 11}]}
reinforcement:
  bottom: {x: {bar: 12, spacing: 15 cm}, y: {bar: 10, spacing: 15 cm}}
  top: {x: {bar: 16, spacing: 15 cm}, y: {bar: 12, spacing: 12.5 cm}}
analysis: {spacing: 0.5}
probes:
  - {name: bay, at: [3, 2.5]}
  - {name: inner line, at: [3, 5]}
  - {name: edge, at: [3, 0]}
