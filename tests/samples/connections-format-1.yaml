# Every key of the connection format 1. Files like this must keep working: add to it, never change it.
format: 1
name: Every key
code: nbr6118-2014
thickness: 24 cm
cover: 25 mm
fck: C30
fyk: CA-50
aggregate_size: 16 mm
spans: [7, 6]
depth: 20 cm
rho: 1 %
punching: {reinforcement: studs, layout: radial, angle: 90 deg, global_stability: false, face_bonus: false, parameters: {gamma_s: 1.15}}
connections:
  - name: given
    column: {size: [30 cm, 40 cm], rotation: 0 deg}
    edges: {west: 0, east: 15, south: 15, north: 15}
    rho: [0.9 %, 1.1 %]
    collapse_force: 250
    forces:
      - {name: gravity, n: 320, mx: 0, my: 90}
      - {name: wind, n: 280, mx: 20, my: 110}
    shear_reinforcement: {kind: studs, layout: radial, angle: 90, bar: 10, per_ring: 9, first: 10 cm, spacing: 15 cm, rings: 3}
  - name: by area
    column: {diameter: 40 cm}
    openings:
      - {name: duct, at: [0.8, 0], size: [20 cm, 30 cm]}
      - {at: [0, 0.9], diameter: 10 cm}
      - {outline: [[-1.2, -0.1], [-1, -0.1], [-1, 0.1]]}
    forces: {n: 600}
    shear_reinforcement: {area_per_ring: 8 cm2, first: 10 cm, spacing: 15 cm, rings: 4}
  - name: drop
    column: {l_shape: {size: [60 cm, 50 cm], thickness: 20 cm}}
    drop: {size: [2.4, 2.4], thickness: 36 cm, rho: 0.8 %}
    top_steel: {bar: [16, 12.5], spacing: [10 cm, 8 cm]}
    bottom_steel: {bar: 10, spacing: 15 cm}
    forces: {n: 900}
  - name: capital
    code: ec2-2004
    column: {outline: [[0, 0], [0.4, 0], [0.5, 0.3], [0, 0.4]]}
    capital: {diameter: 1.6, thickness: 40 cm}
    outline: [[-6, -6], [6, -6], [6, 6], [-6, 6]]
    beta: 1.15
    forces: {n: 700}
  - name: level 3
    code: mc2010
    column: {size: 40 cm}
    level: 3
    contraflexure: [1.5, 1.3]
    strip_resistance: [170, 160]
    fibres: {dosage: 40, shape: hooked, aspect: 65, length: 50 mm, fr1: 3.5, fr3: 3.2}
    forces: {n: 650, strip_moments: [95, 90]}
  - {name: load, load: {size: 25 cm}, forces: {n: 200}}
  - {name: wall end, wall_end: {thickness: 20 cm, length: 30 cm, rotation: 30}, forces: {n: 180}}
  - {name: wall corner, wall_corner: {thickness: 20 cm}, forces: {n: 150}}
