# A 32 x 21 m office floor on 20 columns, with a stair opening.
format: 1
name: Office floor
code: nbr6118-2023
concrete: {fck: 35}
slab:
  outline: [[0, 0], [32, 0], [32, 21], [0, 21]]
  thickness: 25 cm
  cover: 25 mm
  openings:
    - {name: stair, outline: [[2, 8.5], [4.5, 8.5], [4.5, 11.5], [2, 11.5]]}
storey: {below: 2.8, above: 2.8}
column_grid:
  x: [0, 8, 16, 24, 32]
  y: [0, 7, 14, 21]
  flush: true               # edge columns move in until their faces meet the slab's edge
  size: [50 cm, 50 cm]
load_cases:
  - name: finishes
    kind: permanent
    loads:
      - {area: 1.0}
  - name: occupancy
    kind: variable
    use: office
    loads:
      - {area: 3.0}
deflection:
  loaded_at: 28 days
  camber: auto
probes:
  - {name: corner bay, at: [4, 3.5]}
prices: prices-2016.yaml
