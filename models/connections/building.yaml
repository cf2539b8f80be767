# Two columns of a three-storey building, from its frame model's unfactored end forces.
format: 1
name: Slabs from a building model
table: end-forces.csv
building:
  storeys: [first, second, roof]
  cases:
    - {name: dead, kind: permanent}
    - {name: live, kind: variable, use: residential}
    - {name: wind x, kind: wind}
thickness: 20 cm
top_steel: {bar: 16, spacing: 12.5 cm}
fck: 35
connections:
  - {name: P4, column: {size: [30 cm, 50 cm]}, edges: {west: 0}}
  - {name: P5, column: {size: 40 cm}}
  - {name: P5 @ roof, column: {size: 35 cm}}
