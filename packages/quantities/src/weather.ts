// Written by the weather slot: the open field, above any crowns.
import { defineQuantity } from "@parkland/coupler";
import { CHARTS } from "./charts.ts";
import { water } from "./elements.ts";

export const rain = defineQuantity({
  name: "rain",
  description: "Rainfall",
  unit: "mm/d",
  shape: "field",
  kind: "flux",
  flow: { element: water, from: "outside", to: "radiation" },
  report: {
    daily: "rain",
    range: [0],
    yearly: { rain: "sum" },
    labels: { rain: "Rain" },
    charts: [
      { ...CHARTS.waterUse, yearly: "rain", colour: "black" },
      { title: "Rain", about: "Before interception", place: 80, colour: "blue" },
    ],
  },
});

export const minTemperature = defineQuantity({
  name: "minTemperature",
  description: "Minimum air temperature",
  unit: "°C",
  shape: "field",
  kind: "state",
});

export const maxTemperature = defineQuantity({
  name: "maxTemperature",
  description: "Maximum air temperature",
  unit: "°C",
  shape: "field",
  kind: "state",
});

export const shortwave = defineQuantity({
  name: "shortwave",
  description: "Short-wave radiation",
  unit: "MJ/m²/d",
  shape: "field",
  kind: "flux",
});

export const vapourPressure = defineQuantity({
  name: "vapourPressure",
  description: "Vapour pressure",
  unit: "kPa",
  shape: "field",
  kind: "state",
});

export const wind = defineQuantity({
  name: "wind",
  description: "Wind speed at 2 m",
  unit: "m/s",
  shape: "field",
  kind: "state",
});
