# Written by Parkland 0.1.0
formatVersion: 1
model: ndynam
from: 2001-01-01
to: 2002-12-31
seed: 3
site:
  latitude: 14.5
  altitude: 277
  calendar: printed
  yearStart: 01-01
  soil: niono-loam
weather:
  use: generator
  climate: niono
  variedYears: false
  rainFactor: 1
  warming: 0
  monthlyRainFactor: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
  monthlyWarming: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
evaporation:
  use: constant
  demand: 3
radiation:
  use: single-canopy
  parFraction: 0.47
  parReflection: 0.08
soil-water:
  use: unlimited
  layerThickness: [1]
soil-nutrients:
  use: fresh-residue
  initialLitter: 0
  initialDeadRoots: 0
  initialLitterNitrogen: 0.0075
  initialRootNitrogen: 0.0092
  initialMineralNitrogen: 10
  rootProfile: [[0, 0], [0.1, 650], [0.2, 850], [0.3, 980], [0.4, 1050], [0.5, 1070], [0.8, 1091], [1, 1101], [2, 1113]]
  litterDecay: 0
  rootDecay: 0
  woodDecay: 0.002
  decayFollows: water-content
  moistureFactor: [[0, 0], [0.25, 0.05], [0.5, 0.3], [0.75, 0.75], [1, 1], [1.5, 0.5]]
  litterWettingDepth: 0.1
  rootWettingDepth: 0.3
  rainNitrogen: 0.11
  rainNitrogenFrom: rain
  leachingEfficiency: 0
  litterNitrogenLoss: 0
  lossPerUptake: 0
tree: none
grass:
  use: perennial-grass
  initialShoot: 50
  initialRoot: 74.5
  initialShootNitrogen: 0.02
  initialRootNitrogen: 0.01
  startDay: 130
  wakingRain: 5
  droughtDays: 30
  developmentRate: 0.016666666666666666
  relativeGrowthRate: 0.1
  youngGrowthNitrogen: 0.014
  closedSward: 1000
  growthRate: 100
  growthByNitrogen: [[0, 1]]
  rootGrowth: fixed-ratio
  rootShootRatio: [[0, 1.49], [1, 0.71], [2, 0.29]]
  shootDeath: 0.01
  diebackTime: 30
  rootDeath: 0.005
  rootDeathFrom: 0.23
  rootDeathUntil: 1
  rootLossPerShootLoss: 0
  regenerationTime: 30
  optimumShootNitrogen: [[0, 0.045], [2000, 0.03], [10000, 0.02]]
  minShootNitrogen: 0.003
  minRootNitrogen: 0.003
  maxRootNitrogen: 1
  deadShootNitrogen: 0.003
  deadRootNitrogen: 0.003
  redistributionTime: 2
  uptakeTime: 4
  maxUptake: 5
  uptakeWhenRipe: true
  rootDepth: 4
  stepsPerDay: 10
  shootPerLeafArea: [[250, 500], [400, 600]]
  extinction: 0.5
  interception: 1
  greenDigestibility: [[0.005, 0.5], [0.01, 0.55], [0.025, 0.7]]
  standingStraw: false
  strawFall: 0.002
  strawFallByRain: 0.008
  strawBrittleAfter: 180
  strawWeathering: 0.01
  strawWeatheringByRain: 0.01
  weatheredStrawNitrogen: 0.004
  strawDigestibility: [[0.003, 0.32], [0.004, 0.38], [0.006, 0.48], [0.012, 0.55]]
crop: none
herd: none
management:
  use: events
  events:
    - kind: fertiliser
      date: 08-05
      nitrogen: 20
