formatVersion: 2
model: recafs
name: Pruned parkland
description: A dense parkland whose branches are lopped every third year, and which is thinned once.

tree:
  density: 40

management:
  events:
    - { kind: pruning, date: 2003-05-01, everyYears: 3, share: 0.5 }
    - { kind: thinning, date: 2016-03-01, share: 0.4 }
