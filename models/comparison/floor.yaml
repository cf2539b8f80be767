# The floor that opensees.py builds: 32 x 21 m, on 20 columns that are springs at their centres.
#   flatslab compare models/comparison/floor.yaml models/comparison/opensees.csv --map models/comparison/opensees.yaml
format: 1
name: 32 x 21 m floor on point columns
concrete: {fck: 30, modulus: 26072}
slab:
  outline: [[0, 0], [32, 0], [32, 21], [0, 21]]
  thickness: 25 cm
storey: {below: 2.8}
column_grid: {x: [0, 8, 16, 24, 32], y: [0, 7, 14, 21], size: 40 cm, connection: point}
load_cases:
  - {name: finishes, kind: permanent, loads: [{area: 1.0}]}
  - {name: occupancy, kind: variable, use: office, loads: [{area: 4.0}]}
analysis: {spacing: 0.25}
