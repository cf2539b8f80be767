# A waffle slab with solid heads at its columns and a solid band around its edge.
format: 1
name: Waffle slab
concrete: {fck: 35}
slab:
  outline: [[0, 0], [24.5, 0], [24.5, 16.5], [0, 16.5]]
  thickness: 35 cm
  ribs: {spacing: 80 cm, width: 16 cm, topping: 7.5 cm}
  zones:
    - {name: south band, outline: [[0, 0], [24.5, 0], [24.5, 0.5], [0, 0.5]], thickness: 35 cm}
    - {name: north band, outline: [[0, 16], [24.5, 16], [24.5, 16.5], [0, 16.5]], thickness: 35 cm}
    - {name: west band, outline: [[0, 0], [0.5, 0], [0.5, 16.5], [0, 16.5]], thickness: 35 cm}
    - {name: east band, outline: [[24, 0], [24.5, 0], [24.5, 16.5], [24, 16.5]], thickness: 35 cm}
storey: {below: 3.2, above: 3.2}
column_grid:
  x: [0.25, 8.25, 16.25, 24.25]
  y: [0.25, 8.25, 16.25]
  size: [50 cm, 50 cm]
  drop: {size: 4.8}           # with no depth, a solid head as thick as the slab
load_cases:
  - name: finishes
    kind: permanent
    loads:
      - {area: 1.0}
  - name: occupancy
    kind: variable
    use: office
    loads:
      - {area: 2.5}
deflection:
  camber: auto
prices: prices-2016.yaml
