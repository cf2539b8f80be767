# OpenSees gives what each support applies to the slab, and displacements upward.
format: 1
negate: [mx, my, w]
cases:
  ULS: 1.4 G + 1.4 Q
tolerance: 1 %
