# The same column with no fibres, with a dosage, and with measured residual strengths.
format: 1
name: Steel fibres in place of studs
code: mc2010
column: {size: 35 cm}
thickness: 20 cm
top_steel: {bar: 16, spacing: 12.5 cm}
fck: 40
spans: [6, 6]
connections:
  - name: plain
    forces: &forces {n: 560, my: 12}
  - name: dosed
    fibres: {dosage: 50, shape: hooked, aspect: 65, length: 50 mm}
    forces: *forces
  - name: measured
    fibres: {dosage: 50, aspect: 65, length: 50 mm, fr1: 4.2, fr3: 3.9}
    forces: *forces
