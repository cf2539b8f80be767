# An apartment floor: a lift and stair core, edge beams on the gables, two balconies and masonry.
format: 1
name: Apartment floor
concrete: {fck: 35}
slab:
  outline: [[0, 0], [5.4, 0], [5.4, -1.4], [10.6, -1.4], [10.6, 0], [21, 0], [21, 14.4],
            [15.6, 14.4], [15.6, 15.8], [10.4, 15.8], [10.4, 14.4], [0, 14.4]]
  thickness: 22 cm
  openings:
    - {name: shaft, outline: [[8.6, 5.3], [12.4, 5.3], [12.4, 9.1], [8.6, 9.1]]}
storey: {below: 2.9, above: 2.9, stiffness_factor: 0.8}
columns:
  - {name: P1, at: [0.15, 0.3], size: [30 cm, 60 cm]}
  - {name: P2, at: [5.4, 0.3], size: [30 cm, 60 cm]}
  - {name: P3, at: [10.5, 0.3], size: [30 cm, 60 cm]}
  - {name: P4, at: [15.6, 0.3], size: [30 cm, 60 cm]}
  - {name: P5, at: [20.85, 0.3], size: [30 cm, 60 cm]}
  - {name: P6, at: [0.15, 5.2], size: [30 cm, 60 cm]}
  - {name: P7, at: [4.6, 5.2], diameter: 45 cm}
  - {name: P8, at: [16.4, 5.2], diameter: 45 cm}
  - {name: P9, at: [20.85, 5.2], size: [30 cm, 60 cm]}
  - {name: P10, at: [0.15, 9.2], size: [30 cm, 60 cm]}
  - {name: P11, at: [4.6, 9.2], diameter: 45 cm}
  - {name: P12, at: [16.4, 9.2], diameter: 45 cm}
  - {name: P13, at: [20.85, 9.2], size: [30 cm, 60 cm]}
  - {name: P14, at: [0.15, 14.1], size: [30 cm, 60 cm]}
  - {name: P15, at: [5.4, 14.1], size: [30 cm, 60 cm]}
  - {name: P16, at: [10.5, 14.1], size: [30 cm, 60 cm]}
  - {name: P17, at: [15.6, 14.1], size: [30 cm, 60 cm]}
  - {name: P18, at: [20.85, 14.1], size: [30 cm, 60 cm]}
cores:
  - name: core
    path: [[8.5, 5.2], [12.5, 5.2], [12.5, 9.2], [8.5, 9.2]]
    closed: true
    thickness: 20 cm
    connection: rigid
beams:
  - {name: V1, from: [0.1, 0.3], to: [0.1, 14.1], size: [20 cm, 55 cm]}
  - {name: V2, from: [20.9, 0.3], to: [20.9, 14.1], size: [20 cm, 55 cm]}
load_cases:
  - name: masonry
    kind: permanent
    applied_at: 60 days
    loads:
      - {line: 5.5, from: [0.1, 0], to: [0.1, 14.4]}
      - {line: 5.5, from: [20.9, 0], to: [20.9, 14.4]}
      - {line: 4, from: [0.2, 0.1], to: [20.8, 0.1]}
      - {line: 4, from: [0.2, 14.3], to: [20.8, 14.3]}
      - {line: 5, from: [0.2, 7.2], to: [8.4, 7.2]}
      - {line: 5, from: [12.6, 7.2], to: [20.8, 7.2]}
      - {line: 4, from: [3, 0.2], to: [3, 5.2]}
      - {line: 4, from: [18, 9.2], to: [18, 14.2]}
  - name: finishes
    kind: permanent
    applied_at: 90 days
    loads:
      - {area: 1.2}
  - name: occupancy
    kind: variable
    use: residential
    loads:
      - {area: 1.5}
      - {area: 1.0, over: [[5.4, -1.4], [10.6, -1.4], [10.6, 0], [5.4, 0]]}
      - {area: 1.0, over: [[10.4, 14.4], [15.6, 14.4], [15.6, 15.8], [10.4, 15.8]]}
deflection:
  loaded_at: 21 days
  fittings:
    - {name: west party wall, kind: masonry, built_at: 60, from: [0.2, 7.2], to: [8.4, 7.2]}
    - {name: east party wall, kind: masonry, built_at: 60, from: [12.6, 7.2], to: [20.8, 7.2]}
    - {name: bedroom wall, kind: masonry, built_at: 60, from: [3, 0.2], to: [3, 5.2]}
    - {name: kitchen wall, kind: masonry, built_at: 60, from: [18, 9.2], to: [18, 14.2]}
prices: prices-2016.yaml
