# Written by Parkland 0.1.0
formatVersion: 1
model: sahel
from: 2001-01-01
to: 2002-12-31
seed: 3
site:
  latitude: 14.5
  altitude: 277
  calendar: from-rain
  yearStart: 01-01
  soil: niono-sand
weather:
  use: generator
  climate: niamey
  variedYears: false
  rainFactor: 1
  warming: 0
  monthlyRainFactor: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
  monthlyWarming: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
evaporation:
  use: seasonal-table
  dryDayDemand: [[105, 6.3], [135, 7], [166, 6.9], [196, 6.1], [227, 5.9], [258, 5.8], [288, 5.3]]
  rainyDayDemand: [[105, 4.3], [135, 5], [166, 4.9], [196, 4.1], [227, 3.9], [258, 3.8], [288, 3.3]]
radiation:
  use: single-canopy
  parFraction: 0.47
  parReflection: 0.08
soil-water:
  use: tipping-bucket
  layerThickness: [0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.1, 0.1, 0.1, 0.1, 0.1, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25]
  initialWetness: air-dry
  initialMoisture: [0.017, 0.017, 0.017, 0.021, 0.021, 0.064, 0.064, 0.1, 0.14, 0.17]
  initialDryDays: 89
  evaporationExtinction: 15
  evaporationDepth: 100
  evaporation: rain-first
  showersEvaporate: false
  dryingRate: 3.3
  surfaceFlow: storm-runoff
  runoffShare: 0.2
  stormFactor: [[0, 0], [5, 0.2], [10, 0.5], [20, 1.2], [30, 1.55], [70, 1.7]]
  bareCurveNumber: 85
  coveredCurveNumber: 76
  bareInfiltration: 30
  coveredInfiltration: 50
  fullSwardLeafArea: 5
  surroundingInfiltration: 20
  catchmentRatio: 2
  stemFlowSpread: 0.1
  rootsOpenSoil: false
  openingRootLength: 100
  openedInfiltration: 1.35
  macroporeShare: 0.2
soil-nutrients:
  use: fresh-residue
  initialLitter: 500
  initialDeadRoots: 1113
  initialLitterNitrogen: 0.0075
  initialRootNitrogen: 0.0092
  initialMineralNitrogen: 14.469
  rootProfile: [[0, 0], [0.1, 650], [0.2, 850], [0.3, 980], [0.4, 1050], [0.5, 1070], [0.8, 1091], [1, 1101], [2, 1113]]
  litterDecay: 0.05
  rootDecay: 0.05
  woodDecay: 0.002
  decayFollows: water-content
  moistureFactor: [[0, 0], [0.25, 0.05], [0.5, 0.3], [0.75, 0.75], [1, 1], [1.5, 0.5]]
  litterWettingDepth: 0.1
  rootWettingDepth: 0.3
  rainNitrogen: 0.0125
  rainNitrogenFrom: infiltration
  leachingEfficiency: 0.7
  litterNitrogenLoss: 0
  lossPerUptake: 0
tree: none
grass:
  use: rangeland-annuals
  seedDepth: 0.05
  germinationTime: 1.5
  seedlingShoot: 15
  seedlingNitrogen: 0.025
  relativeGrowthRate: 0.15
  growthRate: 35
  potentialGrowthRate: 250
  closedSward: 2500
  shootPerLeafArea: [[250, 500], [400, 600]]
  extinction: 0.5
  interception: 1
  seedlingRootDepth: 0.075
  rootExtension: 0.04
  maxRootDepth: 1.5
  activeRootThreshold: 0.4
  uptakeThreshold: 0.4
  droughtTolerance: 4
  uptakeEfficiency: 0.9
  maxNitrogen: 0.06
  endOfGrowthDay: 0
  lifeSpan: 160
  wateredStartDay: 170
  rootShootRatio: 0.4
  deadRootNitrogen: 0.0092
  strawNitrogenLoss: 0.3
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
management: none
