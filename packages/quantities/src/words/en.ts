import { addWords } from "@parkland/coupler";

export const en = {
  owner: "quantities",
  names: {
    evaporation: "Evaporative demand",
    radiation: "Light",
    tree: "Trees",
    "lisa-g": "LISA soil G",
    tai: "Taï forest soil",
    "sahel-sand": "Sahelian sand",
    "sudan-loam": "Sudan-zone loam",
    tmin: "Minimum temperature",
    tmax: "Maximum temperature",
    pH: "pH",
    cec: "CEC",
  },
} as const;

addWords("en", [en]);
