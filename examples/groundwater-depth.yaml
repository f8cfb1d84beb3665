# Two tree species above a water table, for the 900 years of Brolsma et al. (2010). Try other depths:
#
#   parkland run examples/groundwater-depth.yaml --set soil-water.groundwaterDepth=0.2
#
# groundwater-depth.js runs this file at many depths, and draws the wood against the depth.
model: brolsma
name: Groundwater depth
years: 900

site:
  # Or loamy-sand, sandy-clay-loam, silty-clay-loam.
  soil: sandy-loam

soil-water:
  # m below the surface. Also: none; 12 monthly depths; or depths by date, {2001-01-15: 0.4, 2001-08-15: 1.2}.
  groundwaterDepth: 0.6
