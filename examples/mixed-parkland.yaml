formatVersion: 2
model: cropland
name: Mixed parkland
description: Sorghum under shea and néré in the Sudan zone, with results under each.

site:
  place: ouagadougou
  calendar: from-rain

tree:
  - { name: shea, species: shea, density: 8 }
  - { name: nere, species: nere, density: 2, crownDiameter: 16 }

crop:
  species: sorghum
