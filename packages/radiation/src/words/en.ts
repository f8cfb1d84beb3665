import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "radiation",
  cautions: {
    "crowns-overlap":
      "crowns overlap far within the rows, so results under the crowns include ground beside them. Lower <path>radiation.rowSpacing</path> or <path>tree.density</path>",
  },
  messages: {
    "shade-must-rise": "must rise from 0 to 1.",
    "lone-trees-too-dark":
      "trees that are said to stand alone would absorb more light than a closed canopy. Lower <path>tree.solitaryDensity</path> or <path>radiation.solitaryGain</path>.",
    "map-needs-trees": "A map of the light needs trees with a density, a cover and a top above their crown's base.",
  },
  names: {
    "crown-rays": "Rays through crowns",
  },
} as const;

export const { say, notice } = wordsOf(en);
