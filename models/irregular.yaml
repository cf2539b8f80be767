# A residential floor off the grid: a core, a balcony, a bathroom recess, a band, and a column from
# the floor above that stands on that band.
format: 1
name: Irregular floor
code: nbr6118-2023
concrete: {fck: 35}
slab:
  outline: [[0, 0], [3.5, 0], [3.5, -1.8], [10, -1.8], [10, 0], [22, 0], [23.5, 13.5], [0, 13.5]]
  thickness: 22 cm
  openings:
    - {name: lift, outline: [[9.1, 7.1], [12.4, 7.1], [12.4, 9.9], [9.1, 9.9]]}
  zones:
    - {name: bathroom, outline: [[1.5, 8.6], [4.2, 8.6], [4.2, 11], [1.5, 11]], thickness: 17 cm, level: -5 cm}
storey: {below: 2.9, above: 2.9, stiffness_factor: 0.8}
columns:
  - {name: P1, at: [0.25, 0.25], size: 50 cm}
  - {name: P2, at: [5.6, 0.3], size: [40 cm, 60 cm]}
  - {name: P3, at: [11.2, 0.3], size: [40 cm, 60 cm]}
  - {name: P4, at: [16.3, 0.3], size: [40 cm, 60 cm]}
  - {name: P5, at: [21.7, 0.3], size: 50 cm}
  - {name: P6, at: [0.25, 6.4], size: 50 cm}
  - {name: P7, at: [5, 5.7], diameter: 50 cm}
  - {name: P8, at: [16.6, 6.6], size: 50 cm}
  - {name: P9, at: [22.4, 6.6], size: 50 cm}
  - {name: P10, at: [0.25, 13.25], size: 50 cm}
  - {name: P11, at: [6.1, 13.2], size: [40 cm, 60 cm]}
  - {name: P12, at: [11.8, 13.2], size: [40 cm, 60 cm]}
  - {name: P13, at: [17.6, 13.2], size: [40 cm, 60 cm]}
  - {name: P14, at: [23.1, 13.2], size: 50 cm}
cores:
  - {name: core, path: [[9, 7], [12.5, 7], [12.5, 10], [9, 10]], closed: true, thickness: 20 cm, connection: rigid}
beams:
  - {name: band, from: [16.6, 6.6], to: [22.4, 6.6], size: [1.4, 40 cm]}
load_cases:
  - name: finishes
    kind: permanent
    loads:
      - {area: 2.0}
  - name: column above
    kind: permanent
    loads:
      - {point: 160, at: [19.2, 6.6], size: [25 cm, 40 cm], mx: 8, my: 0}
  - name: occupancy
    kind: variable
    use: residential
    loads:
      - {area: 1.5}
      - {area: 1.0, over: [[3.5, -1.8], [10, -1.8], [10, 0], [3.5, 0]]}
prices: prices-2016.yaml
