# Selective felling in the Taï forest for 200 years. Compare cycles by changing everyYears:
#
#   parkland run examples/felling-cycle.yaml --set management.events.0.everyYears=10
#
# The mean of the Timber column is the yield per year. docs/models/dynamite.md lists the results.
model: dynamite
name: Felling cycle
from: 2001-01-01
years: 200

tree:
  # A DEPARTURE from Noij et al. (1993): potassium does not limit the growth of wood.
  # With "published", the forest dwindles even when nothing is felled.
  woodLimit: without-potassium

management:
  events:
    # 30% of the trees are felled. Their stems leave the forest; branches, leaves and roots stay.
    - { kind: felling, date: 2001-01-01, everyYears: 25, share: 0.3, woodRemoved: 0.67 }
