# One connection of each kind, in a 24 cm slab. Try --code all, and --out for the drawings.
format: 1
name: Connections of an office floor
thickness: 24 cm
top_steel: {bar: 16, spacing: 10 cm}
bottom_steel: {bar: 10, spacing: 15 cm}
fck: 35
spans: [7.5, 7]
connections:
  - name: interior
    column: {size: [40 cm, 50 cm]}
    forces:
      - {name: gravity, n: 880, mx: -15, my: 22}
      - {name: wind, n: 740, mx: -12, my: 95}
  - name: edge
    column: {size: [30 cm, 60 cm]}
    edges: {west: 0}
    forces: {n: 420, mx: 10, my: 130}
  - name: corner
    column: {size: 40 cm}
    edges: {west: 0, south: 0}
    forces: {n: 190, mx: -70, my: 80}
  - name: overhang
    column: {diameter: 45 cm}
    edges: {north: 50 cm}
    forces: {n: 610, mx: 40}
  - name: re-entrant
    column: {size: 45 cm}
    outline: [[-9, -9], [9, -9], [9, 0.225], [0.225, 0.225], [0.225, 9], [-9, 9]]
    forces: {n: 700, mx: 35, my: -35}
  - name: shaft
    column: {size: [25 cm, 90 cm], rotation: 20 deg}
    openings:
      - {at: [0.75, 0.2], size: [40 cm, 60 cm]}
      - {at: [-0.6, -0.7], diameter: 15 cm}
    forces: {n: 720, mx: 30, my: -20}
  - name: L-shaped
    column: {l_shape: {size: [70 cm, 60 cm], thickness: 20 cm}}
    punching: {reinforcement: stirrups}
    forces: {n: 850, mx: 25, my: 25}
  - name: cross
    column: {size: 50 cm}
    punching: {layout: cross}
    forces: {n: 900, my: 15}
  - name: drop
    column: {size: 50 cm}
    drop: {size: 2.4, thickness: 38 cm}
    forces: {n: 1500, my: 60}
  - name: wall end
    wall_end: {thickness: 25 cm, length: 35 cm}
    forces: {n: 330}
  - name: machine
    load: {size: 20 cm}
    forces: {n: 140}
