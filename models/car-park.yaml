# A car park on round columns with drop panels, with a skew end and wind from a building model.
format: 1
name: Car park
concrete: {fck: 35}
slab:
  outline: [[-0.6, -0.6], [24.6, -0.6], [26.1, 24.6], [-0.6, 24.6]]
  thickness: 24 cm
  cover: 30 mm
storey: {below: 3.0, above: 3.0}
column_grid:
  x: [0, 8, 16, 24]
  y: [0, 8, 16, 24]
  diameter: 60 cm
  drop: {size: 2.8, depth: 14 cm}
columns:                      # the east line follows the skew edge
  - {name: P8, at: [24.5, 8]}
  - {name: P12, at: [25.0, 16]}
  - {name: P16, at: [25.45, 24]}
load_cases:
  - name: surfacing
    kind: permanent
    loads:
      - {area: 0.5}
  - name: cars
    kind: variable
    use: storage
    loads:
      - {area: 3.0}
      - {point: 20, at: [12, 12], size: [20 cm, 20 cm]}   # a jack
  - name: wind
    kind: wind
    loads:
      - {column: P5, my: 30}
      - {column: P6, my: 45}
      - {column: P7, my: 45}
      - {column: P8, my: 30}
      - {column: P9, my: 30}
      - {column: P10, my: 45}
      - {column: P11, my: 45}
      - {column: P12, my: 30}
deflection:
  camber: auto
analysis:
  method: plate
prices: prices-2016.yaml
