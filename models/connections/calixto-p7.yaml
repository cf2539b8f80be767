# Interior column P7 of Calixto (2016, UEPB), with his design forces and his studs.
# The depth and the steel ratio follow from the bars, so the thickness can be varied:
#   flatslab study models/connections/calixto-p7.yaml --vary 'connections.*.thickness=25cm,26cm,27cm,28cm'
format: 1
name: Calixto's column P7
code: nbr6118-2014
connections:
  - name: P7
    column: {size: [40 cm, 40 cm]}
    thickness: 25 cm
    cover: 25 mm
    top_steel: {bar: 16, spacing: 6 cm}
    fck: 30
    spans: [8, 7]
    forces: {n: 995.9, mx: -11.7, my: 9.2}
    shear_reinforcement: {kind: studs, area_per_ring: 4.44 cm2, first: 10 cm, spacing: 13 cm, rings: 4}
