formatVersion: 1
model: recafs
name: Faidherbia
description: A tree that is in leaf through the dry season and bare in the rains.

# Only the calendar and the deep roots are those of Faidherbia albida, and both are estimates.
# Its nitrogen fixation is not simulated.
tree:
  flushTrigger: date
  flushDay: 290 # mid-October
  leafFallDay: 110 # from late April, and bare by the end of June
  rootDepth: 8
  verticalRootThinning: 2
