# Written by Parkland 0.1.0
formatVersion: 1
model: recafs
from: 2001-01-01
to: 2002-12-31
seed: 3
site:
  latitude: 13.4
  altitude: 289
  calendar: printed
  yearStart: 01-01
  soil: sahel-sand
spinUp:
  years: 3
  without: [management]
  treeAge: 40
  carbon: keep-own
weather:
  use: generator
  climate: segou
  variedYears: false
  rainFactor: 1
  warming: 0
  monthlyRainFactor: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
  monthlyWarming: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
evaporation:
  use: penman
  method: subareas
  vegetationAlbedo: 0.25
  soilAlbedo: 0.15
  shortwaveExtinctionRatio: 0.75
  waterAlbedo: 0.08
  waterConductance: 0.005
radiation:
  use: tree-shade
  parFraction: 0.47
  parReflection: 0.08
  solitaryGain: 1.7
  shadePattern: [[0, 0], [1, 0.25], [4, 0.8], [7, 1]]
  shortwaveExtinctionRatio: 0.75
  crownAlbedo: 0.25
  maxCooling: 0.5
  maxHumidifying: 0.5
  maxShelter: 0.5
soil-water:
  use: tipping-bucket
  layerThickness: [0.05, 0.05, 0.2, 0.2, 0.5, 0.5, 0.5, 2, 2, 2]
  initialWetness: listed
  initialMoisture: [0.017, 0.017, 0.017, 0.021, 0.021, 0.064, 0.064, 0.1, 0.14, 0.17]
  initialDryDays: 100
  evaporationExtinction: 20
  evaporationDepth: 100
  evaporation: share-of-demand
  showersEvaporate: false
  dryingRate: 3.3
  surfaceFlow: runoff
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
  use: four-pool
  initialCarbon: [0, 0, 2000, 38000]
  initialNitrogen: [0, 0, 200, 3800]
  initialMineralNitrogen: 0
  decompositionRate: [0.1, 0.01, 0.001, 0.0001]
  microbialEfficiency: [0.3, 0.3, 0.3, 0.3]
  criticalNitrogen: [0.03, 0.03, 0.02, 0.02]
  nitrogenShortage: slows-all
  organicDepth: 2
  organicThinning: 1.5
  decompositionStops: 0.064
  decompositionSlows: 0.126
  softLitterToPool3: 0.4
  softLitterToPool4: 0.1
  woodyLitterToPool3: 0.6
  woodyLitterToPool4: 0.3
  litterCarbonToNitrogen: [6, 150, 100, 10]
  rainNitrogen: 0.0125
  leachingEfficiency: 0.9
  phosphorus: false
  initialInorganicPhosphorus: [100, 55, 4.5]
  labileToSolution: 0.3
  labileToStable: 0.223
  stableToLabile: 0.034
  phosphorusDeposition: 0.897
  labileFertiliserShare: 0.8
  solutionToLabile: 1
  availableFertiliserShare: 0.2
  organicNitrogenToPhosphorus: 12
  phosphorusDepth: 0.3
tree:
  use: parkland-tree
  species: none
  density: 10
  initialStem: 200
  initialBranches: 140
  initialRoots: 330
  initialLeaves: 0
  initialFruit: 0
  initialReserves: 34
  initialStemNitrogen: 1
  initialBranchNitrogen: 0.7
  initialRootNitrogen: 1.65
  initialLeafNitrogen: 0
  initialFruitNitrogen: 0
  seedlingStem: 2
  stemDiameter: 0
  crownDiameter: 0
  stemAllometry: 0.05
  crownLeafArea: 0
  fullCrownBranches: 0.5
  crownArea: [[0, 0], [50, 15], [100, 30], [200, 60], [400, 100], [1000, 200]]
  solitaryDensity: 15
  leafExtinction: 0.7
  woodExtinction: 0.7
  specificLeafArea: 0.0008
  specificWoodArea: [[0, 0.00005], [100, 0.000025], [400, 0.0000125]]
  trunkHeight: 2
  crownShape: 1
  closedToRainAt: 2
  lightShower: 2
  heavyShower: 20
  minInterception: 0.1
  stemFlowShare: 0.4
  litterFall: under-crown
  flushDay: 150
  leafFallDay: 240
  leafSeason: wet
  flushShift: -4
  leafFallShift: -38
  flushTrigger: rain
  flushRain: 20
  longestFlush: 60
  flushLeaves: [[0, 0], [140, 6], [400, 11], [1000, 22]]
  budShare: 0.05
  flushGrowthRate: 0.15
  leafFallRate: [[0, 0.001], [30, 0.005], [60, 0.01], [90, 1]]
  leafHabit: deciduous
  leafLifespan: 365
  stressThreshold: 0.1
  droughtDeathRate: [[0, 0], [5, 0], [15, 0.05], [22.5, 0.1], [30, 1]]
  droughtLeafFallAt: 0.05
  lightUseEfficiency: [[0, 3], [400, 2], [800, 1.5], [2400, 1]]
  solitaryWaterUse: 10
  closedWaterUse: 30
  interceptionRelief: 0.5
  shootShare: [[0, 0.6]]
  shootShareUnderStress: [[0, 0.5], [0.5, 1], [1, 1]]
  leafShare: [[0, 0.2]]
  stemShare: [[0, 0.3]]
  branchShare: [[0, 0.4]]
  leafMassReuse: 0
  reserveCost: 1.4
  maxReserves: 0.15
  maxReserveShare: 1
  branchDeath: 0.03
  rootDeath: 0.05
  rootSpread: 13
  widestRootSpread: 1000
  rootDepth: 4
  rootlessDepth: 0.05
  verticalRootThinning: 6.9
  lateralRootThinning: 3.5
  woodyRootShare: 0.1
  specificRootLength: 0.5
  characteristicTranspiration: 4
  maxWaterUptake: 0.5
  maxNitrogenUptake: 0.0005
  diffusionThreshold: 0.5
  maxLeafNitrogen: 0.03
  maxFruitNitrogen: 0.025
  maxBranchNitrogen: 0.015
  maxStemNitrogen: 0.015
  maxRootNitrogen: 0.015
  minLeafNitrogen: 0.01
  minBranchNitrogen: 0.002
  minStemNitrogen: 0.002
  optimumNitrogenShare: 0.8
  leafNitrogenReuse: 0.6
  branchNitrogenReuse: 0.2
  stemNitrogenReuse: 0.2
  rootNitrogenReuse: 0.2
  leafPhosphorus: 0.0012
  fruitPhosphorus: 0.001
  branchPhosphorus: 0.0003
  stemPhosphorus: 0.0003
  rootPhosphorus: 0.0003
  minPhosphorusToNitrogen: 0.04
  nitrogenFixation: 0
  storedNitrogen: 0
  tapRootDepth: 0
  groundwaterShare: 0.6
  waterTableDepth: 6
  tapRootNitrogen: 0
  tapRootPhosphorus: 0
  phosphorusUptake: false
  phosphorusReach: 0.0005
  leafPhosphorusReuse: 0.4
  litterDrift: 0
  ripeningDays: 0
  fruitGathered: 0
  deadWoodGathered: 0
  browseShare: 0
  podShare: 0
  browseDigestibility: 0.5
  podDigestibility: 0.6
  ageing: false
  mortality: 0.005
  lifespan: 150
  initialAge: 50
  planting: 0
grass:
  use: annual-grass
  firstEmergenceDay: 180
  lastEmergenceDay: 240
  germinationDelay: 26
  emergenceTime: 5
  seedBedDepth: 0.3
  germinationWater: 15
  plantDensity: 10000000
  seedlingLeaf: 5e-7
  seedlingStem: 5e-7
  seedlingRoot: 5e-7
  seedlingLeafNitrogen: 2e-8
  seedlingStemNitrogen: 6e-9
  seedlingRootNitrogen: 6e-9
  seedlingLeafArea: 2.5e-9
  initialStage: 0
  finalStage: 1.5
  exportShare: 0.5
  vegetativeRate: 0.035
  reproductiveRate: 0.033
  vegetativeTemperatureEffect: [[0, 0], [26, 1], [44, 1.2], [50, 1.2]]
  reproductiveTemperatureEffect: [[0, 0], [26, 1], [44, 1.2], [50, 1.2]]
  latitudeEffect: [[12, 0.75], [14, 1], [16, 1.5]]
  dayLengthEffect: [[0, 1], [12.5, 1], [13.5, 0.43], [24, 0.43]]
  twilightSunHeight: -4
  stressEffect: [[0, 1.3], [0.5, 1.1], [1, 1]]
  leafExtinction: [[0, 0.6]]
  lightUseEfficiency: 3.5
  referenceRadiation: 23
  dimLightEfficiency: 5
  efficiencyWhenRipe: 0.5
  interceptionCapacity: 0.4
  interceptionRelief: 0.5
  shootShare: [[0, 0.6], [1, 0.9], [1.25, 1], [3, 1]]
  leafShare: [[0, 0.67], [1, 0.39], [1.25, 0.2], [1.5, 0], [3, 0]]
  stemShare: [[0, 0.33], [1, 0.61], [1.25, 0.5], [1.5, 0.5], [1.75, 0], [3, 0]]
  shootShareUnderStress: [[0, 0.5], [0.5, 1], [1, 1]]
  shootShareInShade: [[0, 1], [0.5, 1.2], [1, 1.5]]
  stemReserves: 0.15
  leafMassReuse: 0
  specificLeafArea: [[0, 0.002]]
  earlyLeafAreaGrowth: 0.008
  earlyGrowthEndsAt: 0.75
  ageingDeathRate: [[0, 0], [0.89, 0], [0.9, 0.005], [1.8, 0.005], [2, 0.1], [2.1, 1]]
  criticalLight: 0.05
  shadeDeathRate: 0.05
  stressThreshold: 0.01
  droughtDeathRate: [[0, 0], [2, 0], [5, 0.05], [7.5, 0.1], [10, 1]]
  rootsDieBelow: 0.5
  seedlingRootDepth: 0.075
  maxRootDepth: 2
  rootExtension: 0.04
  verticalRootThinning: 6.9
  specificRootLength: 200
  characteristicTranspiration: 7
  maxWaterUptake: 0.00125
  maxNitrogenUptake: 0.00005
  diffusionThreshold: 0.5
  maxLeafNitrogen: [[0, 0.05], [2, 0.025]]
  maxStemNitrogen: [[0, 0.015], [2, 0.01]]
  maxSeedNitrogen: [[0, 0.05], [2, 0.05]]
  maxRootNitrogen: [[0, 0.015], [2, 0.01]]
  minLeafNitrogen: 0.0075
  optimumNitrogenShare: 0.8
  leafNitrogenReuse: 0.4
  rootNitrogenReuse: 0
  leafPhosphorus: [[0, 0.002], [2, 0.001]]
  stemPhosphorus: [[0, 0.001], [2, 0.0005]]
  seedPhosphorus: [[0, 0.002]]
  rootPhosphorus: [[0, 0.001], [2, 0.0005]]
  minPhosphorusToNitrogen: 0.04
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
