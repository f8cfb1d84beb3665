import { names, texts } from "./fr-declared.ts";

export const fr = {
  owner: "quantities",
  names,
  texts,
  units: {
    d: "j",
    yr: "an",
    TLU: "UBT",
    layer: "couche",
    "day of year": "jour de l’année",
    "day of the year": "jour de l’année",
  },
};
