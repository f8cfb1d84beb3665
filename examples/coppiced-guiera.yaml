formatVersion: 2
model: cropland
name: Coppiced Guiera
description: Millet among shrubs that are cut to the ground before each season, with the cuttings left as mulch.

tree:
  species: guiera
  density: 600

management:
  events:
    - { kind: pruning, date: 05-15, share: 1, woodRemoved: 0 }
