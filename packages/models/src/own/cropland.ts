import type { Model } from "../model.ts";

const setting = (value: unknown) => ({ value, from: "setting" }) as const;
const toHumus = (value: number) =>
  ({ value, from: "calibrated", note: "To 1.2 to 1.5 times the open field's carbon under a crown" }) as const;
const toProtected = (value: number) => ({ value, from: "estimated", note: "A sand protects little humus" }) as const;
const mildAir = {
  maxCooling: { value: 0.1, from: "estimated", note: "About 1.5 °C under a dense crown, where RECAFS's would give 7" },
  maxHumidifying: { value: 0.1, from: "estimated", note: "Wind mixes the air under a lone tree" },
} as const;

export const cropland: Model = {
  id: "cropland",
  kind: "own",
  description: "Millet under scattered Faidherbia, limited by rain, nitrogen and phosphorus",
  source: "Parkland's own assembly of published parts: SARRA-H, LINTUL-3, WOFOST, RECAFS and DYNAMITE",
  limits: [
    "It is calibrated to typical millet yields near Niamey and to the yields under three kinds of tree, and not validated on any field's own series of yields.",
    "It has no weeds, pests or sand blasting, so good years and well-fed crops yield more than on most farms.",
    "Nitrogen and phosphorus are about equally short, so either alone adds little. On many real sands phosphorus alone adds much.",
  ],
  site: {
    name: "Niamey, Niger",
    latitude: 13.5,
    altitude: 216,
    soil: "sahel-sand",
    place: "niamey",
    calendar: "from-rain",
  },
  years: 30,
  spinUp: { years: 15, without: ["management", "herd"], carbon: "keep" },
  components: [
    { slot: "weather", use: "generator" },
    {
      slot: "evaporation",
      use: "fao56",
      set: { cropFactor: { value: 1.15, from: "elsewhere", note: "SARRA-H's Kcmax" } },
    },
    {
      slot: "radiation",
      use: "tree-shade",
      set: {
        ...mildAir,
        shadePattern: {
          value: [
            [0, 0],
            [1, 0.34],
            [4, 0.85],
            [7, 1],
          ],
          from: "calibrated",
          note: "Wide, low crowns keep more of their shade beneath them. To the light measured under shea and néré",
        },
      },
    },
    {
      slot: "soil-water",
      use: "tipping-bucket",
      set: {
        layerThickness: {
          value: [0.05, 0.05, 0.2, 0.2, 0.5, 0.5, 0.5, 2],
          from: "setting",
          note: "RECAFS's layers down to 4 m",
        },
        initialWetness: setting("moist-subsoil"),
        surfaceFlow: setting("crust"),
        bareCurveNumber: {
          value: 80,
          from: "estimated",
          note: "A hoed field, which sheds about a tenth of Niamey's rain",
        },
        rootsOpenSoil: setting(true),
        evaporation: { value: "rain-first", from: "setting", note: "As on the sands of SAHEL" },
        dryingRate: { value: 2.1, from: "estimated", note: "A dune sand, whose surface dries within a day" },
      },
    },
    {
      slot: "soil-nutrients",
      use: "four-pool",
      set: {
        phosphorus: setting(true),
        nitrogenShortage: setting("slows-poor-pools"),
        decompositionRate: {
          value: [0.1, 0.02, 0.001, 0.00001],
          from: "calibrated",
          note: "The third pool is humus that turns over in about a decade. The fourth is protected, and all but inert",
        },
        litterCarbonToNitrogen: { value: [6, 150, 20, 10], from: "estimated", note: "The third pool is humus" },
        softLitterToPool3: toHumus(0.25),
        woodyLitterToPool3: toHumus(0.5),
        softLitterToPool4: toProtected(0.02),
        woodyLitterToPool4: toProtected(0.04),
        initialInorganicPhosphorus: {
          value: [150, 270, 36],
          from: "calibrated",
          note: "So that nitrogen and phosphorus both limit millet at Niamey. It is 95 mg/kg in the top 0.3 m",
        },
        labileToSolution: { value: 0.105, from: "elsewhere", note: "Noij et al. (1993)" },
        solutionToLabile: { value: 2, from: "calibrated", note: "So that crops recover under half of fertiliser P" },
      },
    },
    {
      slot: "tree",
      use: "parkland-tree",
      set: {
        species: setting("faidherbia"),
        density: { value: 5, from: "setting", note: "Sparse enough to leave open ground as the trees grow" },
        litterDrift: {
          value: 0.6,
          from: "estimated",
          note: "Most litter falls in the dry season, on bare, windy ground",
        },
        deadWoodGathered: { value: 0.8, from: "estimated", note: "Farmers gather it for fuel" },
        rootSpread: {
          value: 15,
          from: "estimated",
          note: "Millet feels these trees to 17 m at Niakhar (Roupsard et al. 2020)",
        },
      },
    },
    { slot: "crop", use: "annual-crop" },
  ],
  alternatives: [
    {
      slot: "radiation",
      use: "crown-rays",
      set: { ...mildAir, lightHeight: { value: 2, from: "estimated", note: "The upper leaves of a tall cereal" } },
    },
  ],
  highlights: {
    rain: "Rain",
    sowingDay: "Sown",
    grainYield: "Grain",
    "grainYield.crown": "under\ncrown",
    "grainYield.open": "in the\nopen",
    strawYield: "Straw",
    "strawYield.crown": "under\ncrown",
    "strawYield.open": "in the\nopen",
    waterLimitedDays: "Short\nof water",
    nitrogenLimitedDays: "of N",
    phosphorusLimitedDays: "of P",
  },
};
