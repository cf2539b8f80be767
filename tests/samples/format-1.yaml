# Model format 1 with every key. This file is frozen: each release must read it the same way.
format: 1
name: Every key
code: nbr6118-2014
definitions:
  mesh: &mesh {x: {bar: 12.5, spacing: 15 cm}, y: {bar: 10, spacing: 12.5 cm}}
concrete:
  fck: C35
  modulus: 29 GPa
  poisson: 0.15
  unit_weight: 24
  aggregate: basalt
  aggregate_size: 16 mm
  fibres: {dosage: 40, shape: crimped, aspect: 65, length: 50 mm, fr1: 3.5, fr3: 3.0}
steel: {fyk: CA-60}
slab:
  outline: [[0, 0], [18, 0], [18, 12], [0, 12]]
  thickness: 30 cm
  cover: 30 mm
  direction: 0
  ribs: {spacing: 80 cm, width: 15 cm, topping: 7.5 cm}
  openings:
    - {name: lift, outline: [[14, 8], [16, 8], [16, 10], [14, 10]]}
  zones:
    - {name: band, outline: [[0, 0], [18, 0], [18, 1], [0, 1]], thickness: 32 cm}
    - name: light
      outline: [[2, 8], [4, 8], [4, 10], [2, 10]]
      ribs: {spacing: 80 cm, width: 12 cm, topping: 6 cm}
storey: {below: 3.2, above: 2.8, far_end: pinned, stiffness_factor: 0.8}
column_grid:
  x: {from: 0, to: 12, step: 6}
  y: [0, 6, 12]
  prefix: G
  flush: true
  skip: [G9]
  size: 40x50 cm
  drop: {size: 2.4}
columns:
  - name: G5
    diameter: 50 cm
    capital: {diameter: 1.6, thickness: 45 cm}
    shear_reinforcement:
      {kind: stirrups, layout: cross, angle: 60, bar: 8, per_ring: 16, first: 10 cm, spacing: 15 cm, rings: 4}
  - name: G2
    shear_reinforcement: {area_per_ring: 5 cm2, first: 10 cm, spacing: 15 cm, rings: 3}
  - name: L1
    at: [18, 0]
    l_shape: {size: [60 cm, 60 cm], thickness: 20 cm}
    rotation: 90
    storey: {below: 4, far_end: fixed, stiffness_factor: 1}
  - name: T1
    at: [17.5, 5.7]
    outline: [[0, 0], [0.5, 0], [0.5, 0.6]]
    connection: point
    drop: {size: [2, 3], depth: 10 cm}
  - {name: S1, at: [11.8, 11.8], size: 30 cm, connection: pinned, storey: {above: none}}
walls:
  - {name: W1, from: [18, 8], to: [18, 12], thickness: 20 cm, connection: fixed}
cores:
  - name: C1
    path: [[13.9, 7.9], [16.1, 7.9], [16.1, 10.1], [13.9, 10.1]]
    closed: true
    thickness: 20 cm
    connection: rigid
    storey: {below: 3}
beams:
  - {name: V1, from: [0.2, 0.25], to: [0.2, 11.75], size: [20 cm, 60 cm], torsion_factor: 0.1}
self_weight: true
load_cases:
  - name: finishes
    kind: permanent
    applied_at: 2 months
    loads:
      - {area: 100 kgf/m2}
      - {area: 0.5, over: [[0, 0], [6, 0], [6, 6], [0, 6]]}
      - {line: 5, from: [3, 1], to: [3, 5]}
      - {point: 20, at: [9, 0.6], size: [30 cm, 20 cm]}
  - {name: use, kind: variable, use: storage, pattern: false, loads: [{area: 3}]}
  - {name: wind, kind: wind, loads: [{column: G5, n: 4, mx: -3, my: 12}]}
combinations:
  - {name: heavy, state: ultimate, factors: {self-weight: 1.35, finishes: 1.35, use: 1.5, wind: 0.9}}
reinforcement:
  bottom: {x: {bar: 16, per_rib: 2}, y: {bar: 16, per_rib: 2}}
  top: *mesh
  zones:
    - {name: over G5, around: G5, size: [3, 2], top: *mesh}
    - {name: bay, over: [[6, 0], [12, 0], [12, 6], [6, 6]], bottom: *mesh}
  extra_top: 25 %
  extra_bottom: 0.1
punching:
  code: ec2-2004
  reinforcement: stirrups
  layout: cross
  angle: 75
  level: 2
  global_stability: true
  face_bonus: true
  parameters: {gamma_c: 1.45}
deflection:
  loaded_at: 21 days
  camber: 10 mm
  fittings:
    - {name: partition, kind: masonry, built_at: 60, from: [3, 1], to: [3, 5]}
    - {name: tiles, kind: flat-floor, built_at: 90, over: [[6, 0], [12, 0], [12, 6], [6, 6]]}
  construction_load: 2
  rare_total: true
  exponent: 3
  spans: [{at: [9, 9], span: 6.5}]
  humidity: 70 %
  crack_width_limit: 0.4 mm
  least_frequency: 4 Hz
analysis:
  method: plate
  spacing: 0.5
  grillage: {edge_bars: full, shear_modulus_ratio: 0.2, inertia_factor: 0.9}
  plate: {theory: thin}
probes:
  - {name: A, at: [3, 3]}
prices:
  currency: R$
  source: Round figures for this sample
  cost: {concrete: {C35: 500, other: 550}, steel: {10: 8, other: 7}, studs: 20, formwork: 60}
  carbon: {concrete: 320, steel: 1.2}
optimize:
  thickness: {from: 26 cm, to: 32 cm, step: 2 cm}
  fck: [C30, C35]
  column_growth: [0, 5 cm]
  drop_depth: [0, 10 cm]
  drop_size: 2.4
  camber: true
  extra_top: [0, 25 %]
  extra_bottom: 0
