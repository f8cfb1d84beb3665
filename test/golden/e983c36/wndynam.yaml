formatVersion: 1
model: wndynam
from: 2001-01-01
to: 2002-12-31
seed: 3
site:
  latitude: 14.5
  altitude: 277
  soil: niono-loam
weather:
  use: generator
  climate: niono
  rainFactor: 1
evaporation:
  use: constant
  demand: 3
radiation:
  use: single-canopy
  parFraction: 0.47
  parReflection: 0.08
soil-water:
  use: wetting-front
  layerThickness: [0.1, 0.2, 0.7, 3]
  initialWettingDepth: 0
  surfaceFlow: none
  runoffShare: 0.2
  stormFactor: [[0, 0], [5, 0.2], [10, 0.5], [20, 1.2], [30, 1.55], [70, 1.7]]
soil-nutrients:
  use: fresh-residue
  initialLitter: 1000
  initialDeadRoots: 500
  initialLitterNitrogen: 0.003
  initialRootNitrogen: 0.003
  initialMineralNitrogen: 10
  rootProfile: [[0, 0], [0.1, 650], [0.2, 850], [0.3, 980], [0.4, 1050], [0.5, 1070], [0.8, 1091], [1, 1101], [2, 1113]]
  litterDecay: 0.006
  rootDecay: 0.006
  woodDecay: 0.002
  decayFollows: wetting-depth
  moistureFactor: [[0, 0], [0.25, 0.05], [0.5, 0.3], [0.75, 0.75], [1, 1], [1.5, 0.5]]
  litterWettingDepth: 0.1
  rootWettingDepth: 0.3
  rainNitrogen: 0.0125
  rainNitrogenFrom: rain
  leachingEfficiency: 0
  litterNitrogenLoss: 0.3
  lossPerUptake: 0.1
tree: none
grass:
  use: perennial-grass
  initialShoot: 50
  initialRoot: 2000
  initialShootNitrogen: 0.02
  initialRootNitrogen: 0.01
  startDay: 130
  wakingRain: 5
  droughtDays: 30
  developmentRate: 0.016666666666666666
  relativeGrowthRate: 0.12
  youngGrowthNitrogen: 0.014
  closedSward: 1000
  growthRate: 120
  growthByNitrogen: [[0.005, 0], [0.006, 1]]
  rootGrowth: competition
  rootShootRatio: [[0, 1.49], [1, 0.71], [2, 0.29]]
  shootDeath: 0.01
  diebackTime: 30
  rootDeath: 0.005
  rootDeathFrom: 1
  rootDeathUntil: 2
  rootLossPerShootLoss: 0.1
  regenerationTime: 30
  optimumShootNitrogen: [[0, 0.045], [2000, 0.03], [10000, 0.02]]
  minShootNitrogen: 0.005
  minRootNitrogen: 0.005
  maxRootNitrogen: 0.03
  deadShootNitrogen: 0.003
  deadRootNitrogen: 0.003
  redistributionTime: 2
  uptakeTime: 4
  maxUptake: 5
  uptakeWhenRipe: false
  rootDepth: 4
  stepsPerDay: 1
  shootPerLeafArea: [[250, 500], [400, 600]]
  extinction: 0.5
  interception: 1
management:
  use: events
  events:
    - kind: fertiliser
      date: 08-05
      nitrogen: 20
