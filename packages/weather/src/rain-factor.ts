import { parameter } from "@parkland/coupler";

export const rainFactor = parameter.number({
  value: 1,
  unit: "-",
  range: [0, 10],
  symbol: "ISOHC",
  from: "setting",
  description: "Multiplies every day's rain; the wet days stay the same",
});
