formatVersion: 2
model: recafs
name: Parkland above a shallow water table
description: A dense parkland in a dry valley bottom, on the soil water of Brolsma et al. (2010).

site:
  soil: sandy-loam

weather:
  rainFactor: 0.6 # about 430 mm a year

tree:
  density: 40

soil-water:
  use: groundwater
  groundwaterDepth: 0.6
