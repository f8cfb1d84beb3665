import { parameter } from "@parkland/coupler";
import { parParameters } from "../par.ts";

const microclimate = { value: 0.5, unit: "-", range: [0, 1], from: "printed" } as const;

export const parameters = {
  ...parParameters,
  solitaryGain: parameter.number({
    value: 1.7,
    unit: "-",
    range: [1, 5],
    symbol: "RAPFST",
    from: "printed",
    description: "Light absorbed by a solitary tree, relative to the same tree in a closed canopy",
  }),
  shadePattern: parameter.table({
    value: [
      [0, 0],
      [1, 0.25],
      [4, 0.8],
      [7, 1],
    ],
    against: "distance from the stem (crown radii)",
    unit: "-",
    range: [0, 1],
    symbol: "SHADE",
    from: "printed",
    description: "Share of a solitary tree's shade that falls within a distance",
  }),
  shortwaveExtinctionRatio: parameter.number({
    value: 0.75,
    unit: "-",
    range: [0.1, 1],
    symbol: "q_K",
    from: "printed",
    description: "Extinction of short-wave radiation in the crowns, relative to that of PAR",
  }),
  crownAlbedo: parameter.number({
    value: 0.25,
    unit: "-",
    range: [0, 1],
    symbol: "r_0,v",
    from: "printed",
    description: "Short-wave reflection of a dense canopy",
  }),
  maxCooling: parameter.number({
    ...microclimate,
    symbol: "TMCMX",
    description: "Relative fall of the air temperature in °C in full shade",
    note: "Large: air of 28 °C is cooled by 3.5 °C under a lone tree",
  }),
  maxHumidifying: parameter.number({
    ...microclimate,
    symbol: "VPCMX",
    description: "Relative rise of the vapour pressure in full shade",
  }),
  maxShelter: parameter.number({
    ...microclimate,
    symbol: "WNCMX",
    description: "Relative fall of the wind speed in full shade",
  }),
};
