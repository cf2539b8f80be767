# An example price list from 2016. Replace it with your own before you decide anything.
currency: R$
source: Calixto (2016, UEPB), prices of February 2016. His steel runs from 4.37 to 5.26 per kg; this list takes the dearest for every bar.
cost:
  concrete: {C30: 270.46, C35: 282.01, C40: 294.57, C45: 336.29}  # per m³
  steel: 5.26                                                     # per kg
  formwork: 21.99                                                 # per m²
