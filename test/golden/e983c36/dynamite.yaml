formatVersion: 1
model: dynamite
from: 2001-01-01
to: 2002-12-31
seed: 3
site:
  latitude: 5.9
  altitude: 150
  soil: tai
weather:
  use: monthly
  rain: [21, 65, 148, 170, 215, 269, 124, 132, 293, 240, 108, 47]
  rainDays: [4, 4, 8, 10, 16, 22, 14, 8, 12, 14, 14, 8]
  panEvaporation: [110, 114, 130, 124, 116, 80, 82, 80, 82, 110, 116, 110]
  minTemperature: [16.6, 18.3, 20.4, 21.4, 21, 20.1, 19.9, 20.4, 20.6, 19.8, 17.9, 16.5]
  maxTemperature: [32.2, 32.8, 32.8, 32.1, 30.7, 29.2, 28.2, 28, 28.5, 29.4, 30.4, 31.3]
  radiation: [17, 18, 19, 18.8, 17.2, 15.1, 13.9, 14.3, 15.6, 16.7, 17, 16.8]
  vapourPressure: [2.02, 2.17, 2.45, 2.66, 2.68, 2.55, 2.47, 2.51, 2.6, 2.58, 2.37, 2.12]
  wind: [0.5, 0.68, 0.71, 0.63, 0.59, 0.65, 0.76, 0.77, 0.61, 0.37, 0.23, 0.3]
  wetSpell: 1
evaporation:
  use: pan
  cropFactor: 1.15
  wetCanopyOffset: 0.9
  panEvaporation: [110, 114, 130, 124, 116, 80, 82, 80, 82, 110, 116, 110]
radiation:
  use: single-canopy
  parFraction: 0.47
  parReflection: 0.08
soil-water:
  use: capillary-boxes
  layerThickness: [0.2, 0.8]
  topsoilMaxRise: 1.84
  subsoilMaxRise: 2.02
  topsoilMaxPercolation: 1456
  subsoilMaxPercolation: 4711
  riseFromBelow: true
  maxPonding: 1000
  initialAvailableWater: 0.95
soil-nutrients:
  use: ageing-pools
  stepsPerYear: 12
  activeDepth: 0.2
  initialLeafLitter: [787, 3.8, 0.72, 8.1]
  initialWoodLitter: [36940, 106, 20.14, 218]
  initialFineRootDebris: [1343, 9.8, 0.29, 5.9]
  initialCoarseRootDebris: [7462, 47.7, 4.55, 42.8]
  initialLabile: [863, 46.5, 3.73, 0]
  initialModeratelyLabile: [1270, 66.3, 5.4, 0]
  initialStable: [27000, 1898.5, 158.66, 0]
  initialInorganicPhosphorus: [41.65, 70.85, 7.77]
  initialSolution: [4.7, 0.2, 4.2]
  temperature: 27
  softLitterAge: 2.18
  woodyLitterAge: 4
  stableAge: 25.19
  woodyRemoval: 0.0667
  dissimilationRatio: 2
  microbialCarbonToNitrogen: 8.5
  microbialCarbonToPhosphorus: 100
  potassiumFlush: 0.5
  labileToSolution: 0.105
  labileToStable: 0.223
  stableToLabile: 0.034
  potassiumAdsorption: 100
  leachedShare: 0.5
  minNitrogenConcentration: 0.001
  minPhosphorusConcentration: 0.000006
  nitrogenDeposition: 30
  phosphorusDeposition: 0.897
  potassiumDeposition: 4
  potassiumWeathering: 20
  soilErosion: 0.001
  litterErosion: 0.15
  labileFertiliserShare: 0.8
  slashLife: 1
tree:
  use: tropical-forest
  stepsPerYear: 12
  start: mature
  woodLimit: published
  fixedLeafArea: 0
  matureLeaves: [2650, 16.5, 2.88, 31.2]
  matureWood: [450000, 711, 135, 1462]
  matureFineRoots: [3000, 17.2, 1.65, 15]
  matureCoarseRoots: [50000, 320, 30.5, 287]
  seedlingLeaves: [100, 2.5, 0.3, 2]
  seedlingWood: [100, 0.8, 0.1, 0.6]
  seedlingFineRoots: [100, 1, 0.15, 1]
  seedlingCoarseRoots: [10, 0.08, 0.01, 0.06]
  interceptionSquare: 0.000053214
  interceptionShare: 0.17959
  meanShower: 13.67
  meanPanEvaporation: 104.5
  extinction: 0.4
  uptakeProfile: [[0, 0], [0.2, 0.6], [1, 1]]
  minAirContent: 0.05
  nutrientDroughtRatio: 1
  nitrogenRatioIntercept: 0.3
  nitrogenRatioSlope: 0.7
  phosphorusRatioIntercept: -0.05
  phosphorusRatioSlope: 0.95
  ampleNitrogenUptake: 120
  leafMin: [0.0075, 0.0003, 0.004]
  leafMax: [0.025, 0.002, 0.02]
  fineRootIntercept: [0.00186, -0.00007, -0.00539]
  fineRootSlope: [0.441, 0.622, 1.255]
  fineRootMin: [0.005, 0.00012, 0.001]
  fineRootMax: [0.014, 0.0013, 0.0075]
  branchIntercept: [-0.001, -0.00085, 0.00106]
  branchSlope: [0.31, 1, 0.213]
  branchMin: [0.002, 0.00015, 0.0019]
  branchMax: [0.007, 0.00115, 0.005]
  stemIntercept: [0.00034, -0.0004, 0.00007]
  stemSlope: [0.115, 0.5, 0.243]
  stemMin: [0.0012, 0.0001, 0.001]
  stemMax: [0.0032, 0.0006, 0.005]
  resorptionIntercept: [0.85, 0.78, 0.15]
  resorptionSlope: [-20, -166.7, 0]
  fallenLeafMin: [0.0051, 0.00015, 0]
  longLivedLeaf: [0.01, 0.0005, 0.005]
  shortLivedLeaf: [0.02, 0.0015, 0.015]
  minUptakeRatio: [3, 0.04, 0.26]
  maxUptakeRatio: [20, 0.6, 2.6]
  transpirationRatio: 300
  branchShare: 0.33
  coarseRootRatio: 5
  slowestLeafFall: 0.8
  fastestLeafFall: 2
  criticalLeafArea: 4
  stressedLeafFall: 3
  leafWeightLoss: 0.28
  woodFall: [[5000, 0.27], [15000, 0.05], [50000, 0.01]]
  fineRootTurnover: 1
  coarseRootTurnover: 2
  matureHeight: 40
grass: none
management:
  use: events
  events:
    - kind: fertiliser
      date: 08-05
      nitrogen: 20
